//! The visitor's time to emulated time, and emulated time to frames for a tube.

use afterglow_core::{Session, Time};

use super::Player;
use crate::Preferences;

/// A longer gap is a stall or a sleeping computer. The machine lets it go, rather than race to catch up.
const LONGEST_TICK_MS: f64 = 400.0;
/// The most that a replay skips in one frame.
const LONGEST_HURRY: Time = Time::ms(300);
/// `advance` cuts a long frame into parts of this length.
const LONGEST_PART: Time = Time::ms(50);
/// It shows the tube only the parts that will still be glowing.
const STILL_GLOWING: Time = Time::ms(20_000);

/// A stretch of emulated time that a tube should show.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    /// The machine at its end.
    pub session: &'a Session,
    /// How long it is.
    pub step: Time,
    /// The speed that it passed at.
    pub speed: f64,
    /// Whether it begins on another machine or screen, so that no afterglow carries over.
    pub starts_dark: bool,
    /// How the exhibit is set.
    pub preferences: &'a Preferences,
}

/// What the tube has been told, and what it has yet to be.
pub struct Clock {
    unseen: Time,
    /// The speed to show that time at, where it did not pass at the dial's.
    unseen_speed: Option<f64>,
    starts_dark: bool,
    last_step: Time,
    last_speed: f64,
    /// The part of a nanosecond that the last frame left over.
    remainder_ns: f64,
    /// The part of a millisecond that the last frame in real time left over.
    owed: Time,
}

impl Default for Clock {
    fn default() -> Self {
        Self {
            unseen: Time::ZERO,
            unseen_speed: None,
            starts_dark: true,
            last_step: Time::ZERO,
            last_speed: 1.0,
            remainder_ns: 0.0,
            owed: Time::ZERO,
        }
    }
}

impl Clock {
    /// Notes time that has passed in a jump, and the speed that it should seem to have passed at.
    pub fn jump(&mut self, span: Time, speed: f64) {
        self.unseen += span;
        self.unseen_speed = Some(speed);
    }
}

impl Player {
    /// Lets some of the visitor's time pass. Unless it is paused, the machine runs for that long times the speed.
    pub fn tick(&mut self, elapsed_ms: f64) {
        let elapsed_ms = elapsed_ms.clamp(0.0, LONGEST_TICK_MS);
        self.wall_ms += elapsed_ms;
        self.follow_sticks(elapsed_ms);
        self.follow_pen();
        self.follow_easing(elapsed_ms);
        if !self.preferences.is_paused {
            let span = self.emulated(elapsed_ms) + self.hurry();
            let span = self.cut_at_whole_ms(span);
            self.run(span);
        }
        self.watch_tour();
        self.watch_work();
        self.renew_readout();
        self.watch_x_ray();
    }

    /// Runs one frame of any length, paused or not, and gives it to `show` in parts. A breakpoint cuts it short.
    pub fn advance(&mut self, ms: f64, mut show: impl FnMut(Frame)) {
        self.catch_up_with_pen();
        let mut left = self.emulated(ms);
        for parts in (1..=left.0.div_ceil(LONGEST_PART.0).max(1)).rev() {
            let part = Time(left.0 / parts);
            left = left - part;
            let has_stopped = self.run(part);
            if left >= STILL_GLOWING && !has_stopped {
                self.clock.unseen = Time::ZERO;
            } else if let Some(frame) = self.take_frame() {
                show(frame);
            }
            if has_stopped {
                break;
            }
        }
        self.watch_x_ray();
    }

    /// What the tube has yet to be shown, if anything.
    pub fn take_frame(&mut self) -> Option<Frame<'_>> {
        let clock = &mut self.clock;
        let starts_dark = std::mem::take(&mut clock.starts_dark);
        if clock.unseen == Time::ZERO && !starts_dark {
            return None;
        }
        clock.last_step = std::mem::take(&mut clock.unseen);
        clock.last_speed = clock.unseen_speed.take().unwrap_or(self.preferences.speed);
        Some(Frame {
            starts_dark,
            ..self.last_frame()
        })
    }

    /// The frame that was taken last, for drawing it again.
    pub fn last_frame(&self) -> Frame<'_> {
        Frame {
            session: &self.session,
            step: self.clock.last_step,
            speed: self.clock.last_speed,
            starts_dark: false,
            preferences: &self.preferences,
        }
    }

    /// A page that only repeats the present speed back does not stop an easing.
    pub(super) fn set_speed(&mut self, speed: f64) {
        if !speed.is_nan() && speed.to_bits() != self.preferences.speed.to_bits() {
            self.easing = None;
            self.preferences.speed = speed.clamp(Preferences::SLOWEST, 1.0);
        }
    }

    pub(super) fn skip_rest(&mut self) {
        const STEP: Time = Time::us(10);
        for _ in 0..LONGEST_PART.0 / STEP.0 {
            let is_resting = self.session.resting_for().is_some_and(|rest| rest >= STEP);
            if !is_resting || self.run(STEP) {
                break;
            }
        }
    }

    /// Does something to the session, and puts the afterglow out if that turns it to another screen.
    pub(super) fn watching_screen<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let unit = self.session.unit;
        let result = work(self);
        self.clock.starts_dark |= self.session.unit != unit;
        result
    }

    fn emulated(&mut self, ms: f64) -> Time {
        let nanoseconds = ms * 1e6 * self.preferences.speed + self.clock.remainder_ns;
        self.clock.remainder_ns = nanoseconds - nanoseconds.round();
        Time(nanoseconds.round() as u64)
    }

    /// The time that a replay skips in this frame.
    fn hurry(&mut self) -> Time {
        let lull = self.tour.as_mut().and_then(|tour| tour.lull.as_mut());
        let lull = lull.filter(|_| self.preferences.speed >= 1.0);
        lull.map_or(Time::ZERO, |lull| {
            lull.left(&self.session).min(LONGEST_HURRY)
        })
    }

    /// In real time a frame ends on a whole millisecond. So then does every input, whose moment takes less room in a link.
    fn cut_at_whole_ms(&mut self, span: Time) -> Time {
        if self.preferences.speed < 1.0 {
            return span;
        }
        let span = span + self.clock.owed;
        let over = span.min(Time((self.session.now() + span).0 % Time::ms(1).0));
        self.clock.owed = over;
        span - over
    }

    /// Says whether a breakpoint has paused it.
    fn run(&mut self, span: Time) -> bool {
        self.past.note(&mut self.session);
        let start = self.session.now();
        let history = (self.history_needed)(&self.session.trace, self.session.unit, start);
        self.session.trace.forget_before(start - history);
        self.buttons.repeat(&mut self.session, span);
        let has_stopped =
            self.watching_screen(|player| player.debugger.run(&mut player.session, span));
        self.clock.unseen += self.session.now() - start;
        self.preferences.is_paused |= has_stopped;
        self.collect_signals();
        self.collect_notices();
        has_stopped
    }
}
