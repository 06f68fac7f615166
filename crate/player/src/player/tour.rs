//! "Show me": the demo's tour plays on a fresh machine, while the visitor's own waits.

use afterglow_core::{Session, Time};
use afterglow_program::{Error, script};

use super::Player;
use crate::Event;

/// How long the last picture of a tour is left up, in the visitor's time.
const LINGER_MS: f64 = 2500.0;

pub struct Tour {
    /// The visitor's session, if they had done anything with it.
    pub set_aside: Option<Session>,
    ends_at_ms: f64,
}

impl Player {
    pub(super) fn start_tour(&mut self) -> Result<(), Error> {
        let mut fresh = self.program.power_up();
        let text = self.demo().map_or("", |demo| &demo.tour);
        let events = script::parse(text, fresh.model, fresh.unit)?;
        fresh.schedule(events);
        fresh.run_for(Time::ZERO);

        self.end_tour();
        self.let_go();
        self.save_work();
        let visitors = self.change_session(fresh);
        self.tour = Some(Tour {
            set_aside: self.work.is_touched.then_some(visitors),
            ends_at_ms: self.wall_ms + LINGER_MS,
        });
        self.easing = None;
        self.set_speed(1.0);
        self.preferences.is_paused = false;
        Ok(())
    }

    pub(super) fn end_tour(&mut self) {
        let Some(tour) = self.tour.take() else { return };
        self.session.cancel_script();
        if let Some(visitors) = tour.set_aside {
            self.change_session(visitors);
        }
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
