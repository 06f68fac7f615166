//! "Show me": the demo's tour, or a link's replay, plays on a fresh machine, while the visitor's own waits.

use afterglow_core::{Session, Time};
use afterglow_program::{Error, script};

use super::{Player, replay};
use crate::Event;
use crate::film::Lull;

/// How long the last picture of a tour is left up, in the visitor's time.
const LINGER_MS: f64 = 2500.0;

pub struct Tour {
    /// The visitor's session, if they had done anything with it.
    pub set_aside: Option<Session>,
    ends_at_ms: f64,
    /// Only a replay hurries through its waits.
    pub lull: Option<Lull>,
}

impl Player {
    pub(super) fn start_tour(&mut self) -> Result<(), Error> {
        self.play_tour()?;
        self.easing = None;
        self.set_speed(1.0);
        self.preferences.is_paused = false;
        Ok(())
    }

    pub(super) fn play_tour(&mut self) -> Result<(), Error> {
        let mut fresh = replay::switched_on(&self.program, None);
        let own = self.demo().map_or("", |demo| &demo.tour);
        let text = self.setup.replay.as_deref().unwrap_or(own);
        fresh.play(script::read(text, fresh.model, fresh.unit)?);
        fresh.run_for(Time::ZERO);

        self.end_tour();
        self.let_go();
        self.save_work();
        let visitors = self.change_session(fresh);
        self.tour = Some(Tour {
            set_aside: self.work.is_touched.then_some(visitors),
            ends_at_ms: self.wall_ms + LINGER_MS,
            lull: self.setup.replay.as_ref().map(|_| Lull::default()),
        });
        Ok(())
    }

    pub(super) fn end_tour(&mut self) {
        let Some(tour) = self.tour.take() else { return };
        self.session.cancel_script();
        if let Some(visitors) = tour.set_aside {
            self.change_session(visitors);
        }
        // What a replay has drawn is now the visitor's, to go on with or to share.
        self.work.is_touched |= self.setup.replay.is_some();
    }

    pub(super) fn watch_tour(&mut self) {
        let Some(tour) = &mut self.tour else { return };
        if self.session.is_scripted() {
            tour.ends_at_ms = self.wall_ms + LINGER_MS;
        } else if self.wall_ms > tour.ends_at_ms {
            self.end_tour();
            self.events.push(Event::TourEnd);
        }
    }
}
