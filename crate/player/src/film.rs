//! A stretch of a visit that is run again, one frame at a time, however long each takes to draw.

use afterglow_core::{Session, Time};

use crate::{Frame, Preferences};

/// Before its first frame the tube is shown this long, in emulated time, so that the afterglow has built up.
pub(crate) const LEAD_IN: Time = Time::ms(1500);
/// The most that one step runs without a picture.
const LONGEST_STEP: Time = Time::ms(100);
/// The tube looks no further back than this.
const HISTORY: Time = Time::SECOND;
/// A replay hurries through any wait that is longer than twice this.
const PATIENCE: Time = Time::ms(1500);

/// Finds the long waits in a replay, when nobody was doing anything.
#[derive(Clone, Copy, Default)]
pub(crate) struct Lull {
    /// When the cue that ends the present wait is due, and from when that wait may be skipped.
    next_cue: Option<Time>,
    from: Time,
}

impl Lull {
    /// How much time may be skipped just now.
    pub fn left(&mut self, session: &Session) -> Time {
        let now = session.now();
        let known = std::mem::replace(&mut self.next_cue, session.next_cue());
        if known != self.next_cue {
            self.from = now + PATIENCE;
        }
        match self.next_cue {
            Some(next_cue) if now >= self.from => next_cue - PATIENCE - now,
            _ => Time::ZERO,
        }
    }
}

/// What a film has done in one step.
pub enum Shot<'a> {
    /// Time has passed that would have faded from sight.
    Unseen,
    /// The tube should be shown this, but it is not one of the film's pictures.
    LeadIn(Frame<'a>),
    /// The next picture.
    Picture(Frame<'a>),
}

/// A machine of its own, and the part of its time that is to be filmed.
pub struct Film {
    session: Session,
    preferences: Preferences,
    start: Time,
    end: Time,
    pictures_left: u32,
    lull: Option<Lull>,
}

impl Film {
    /// Pictures in each second of the viewer's time. A GIF's clock can keep this rate exactly.
    pub const RATE: u32 = 25;
    /// No film is longer, in the viewer's seconds.
    pub const LONGEST: f64 = 120.0;

    /// Films for so many of the viewer's seconds from `start`, at the speed that `preferences` has.
    pub fn new(session: Session, start: Time, seconds: f64, preferences: Preferences) -> Self {
        let pictures = (seconds.min(Self::LONGEST) * f64::from(Self::RATE)).round();
        let mut film = Self {
            start: start.max(session.now()),
            end: Time::NEVER,
            pictures_left: (pictures as u32).max(1),
            lull: None,
            session,
            preferences,
        };
        film.end = film.start + film.picture_step() * film.pictures_left.into();
        film
    }

    /// Films a replay up to `end`, and leaves out its long waits.
    pub(crate) fn of_replay(
        session: Session,
        start: Time,
        end: Time,
        preferences: Preferences,
    ) -> Self {
        Self {
            end,
            lull: Some(Lull::default()),
            ..Self::new(session, start, Self::LONGEST, preferences)
        }
    }

    /// The machine, as far as it has run.
    pub fn session(&self) -> &Session {
        &self.session
    }

    /// How much of it has been shot, from 0 to 1.
    pub fn progress(&self) -> f64 {
        let by_time = (self.session.now() - self.start).seconds()
            / (self.end - self.start).max(Time(1)).seconds();
        let by_count =
            1.0 - f64::from(self.pictures_left) / (Self::LONGEST * f64::from(Self::RATE));
        if self.lull.is_some() {
            by_time.max(by_count)
        } else {
            by_time
        }
        .min(1.0)
    }

    /// Runs on by one short step, until the film is over.
    pub fn shoot(&mut self) -> Option<Shot<'_>> {
        let now = self.session.now();
        if self.pictures_left == 0 || now >= self.end {
            return None;
        }
        let lull = self
            .lull
            .as_mut()
            .map_or(Time::ZERO, |lull| lull.left(&self.session));
        let wait = lull.max(self.start - now);
        let is_picture = wait == Time::ZERO;
        let step = if is_picture {
            self.picture_step()
        } else {
            wait.min(LONGEST_STEP)
        };
        self.session.trace.forget_before(now - HISTORY);
        self.session.trace.signals.clear();
        self.session.run_for(step);
        self.pictures_left -= u32::from(is_picture);

        let frame = |speed| Frame {
            session: &self.session,
            step,
            speed,
            starts_dark: false,
            preferences: &self.preferences,
        };
        Some(match wait {
            Time::ZERO => Shot::Picture(frame(self.preferences.speed)),
            _ if wait <= LEAD_IN => Shot::LeadIn(frame(1.0)),
            _ => Shot::Unseen,
        })
    }

    fn picture_step(&self) -> Time {
        Time::from_seconds(self.preferences.speed / f64::from(Self::RATE)).max(Time(1))
    }
}
