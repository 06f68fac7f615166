//! Which strokes a frame shows, and how strongly.
//!
//! Showing whatever the beam hit during one monitor frame makes a still picture beat. So while a picture repeats faster
//! than the eye can follow, a frame holds a whole number of its refreshes. Otherwise it holds the light that the phosphor
//! really gave out during the last frame or two, and the picture flickers, or slows to a spot.

use afterglow_core::{Screen, Time, Trace};

use crate::phosphor::Decay;

/// How long the eye holds an image, in the visitor's time. A picture at 25 Hz just fits.
const PERSISTENCE: Time = Time::us(40_500);
/// For visitors who want no flicker, pictures as slow as this are held whole.
const CALM_PERSISTENCE: Time = Time::ms(500);
/// Refreshes that differ by less than this count as the same length.
const JITTER: Time = Time::us(40);
/// A steady window has soft ends, so that jitter does not drop or double a stroke there.
const SOFT_END: Time = Time::ms(2);
/// A steady window ends this long ago, so that every stroke in it is finished.
const SETTLED: Time = Time::us(400);
/// After this long, every fast layer has given out nearly all of its light.
const FLASH_TAIL: Time = Time::ms(8);
/// The refresh that slow motion is measured against when the picture has none.
const USUAL_REFRESH: Time = Time::ms(25);
const LONGEST_GHOST: Time = Time::ms(70);

/// One monitor frame of one screen.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    /// The machine's recent strokes.
    pub trace: &'a Trace,
    /// The screen whose strokes are shown.
    pub screen: &'a Screen,
    /// The emulated time at the end of the frame.
    pub now: Time,
    /// The emulated time since the last frame.
    pub step: Time,
    /// 1 is real time.
    pub speed: f64,
    /// Show no flicker.
    pub calm: bool,
}

/// How far back from now the strokes of the next frame may lie.
pub fn history_needed(trace: &Trace, unit: u8, now: Time) -> Time {
    let two_refreshes = trace
        .refreshes(unit, now)
        .nth(1)
        .map_or(Time::ZERO, |start| now - start);
    two_refreshes.clamp(PERSISTENCE + LONGEST_GHOST, CALM_PERSISTENCE * 2)
}

#[derive(Clone, Copy, Debug)]
pub enum Window {
    /// Whole refreshes, `length` in all, up to `end`, faded in and out over `soft`.
    Whole { end: Time, length: Time, soft: Time },
    /// The light given out over the last `length`.
    Sliding(Sliding),
}

#[derive(Clone, Copy, Debug)]
pub struct Sliding {
    pub now: Time,
    pub length: Time,
    /// How far the eye has adapted to slow motion, from 0 to 1.
    pub adaptation: f32,
    refresh: Time,
}

impl Scene<'_> {
    /// How many powers of ten slower than real time it is.
    pub(crate) fn slowness(&self) -> f32 {
        -(self.speed as f32).log10()
    }

    pub(crate) fn window(&self) -> Window {
        let scaled = |span: Time| Time::from_seconds(span.seconds() * self.speed);
        let marks = self.trace.refreshes(self.screen.unit, self.now);
        let mut periods = marks
            .clone()
            .zip(marks.clone().skip(1))
            .map(|(later, earlier)| later - earlier);
        let latest = marks.clone().next().unwrap_or_default();
        let period = periods.next().filter(|&period| {
            period > Time::ZERO && self.now - latest <= period + Time(period.0 / 2)
        });

        let persistence = if self.calm {
            CALM_PERSISTENCE
        } else {
            PERSISTENCE
        };
        let held = scaled(persistence).max(self.step);
        if let Some(period) = period.filter(|&period| period <= held) {
            // A step a shade longer than a refresh is not worth a second one.
            let covering = (self.step.0 - self.step.0 / 10)
                .div_ceil(period.0)
                .min(PERSISTENCE.0 / period.0)
                .max(1);
            let length = latest - marks.take(covering as usize + 1).last().unwrap_or(latest);
            let is_steady = periods
                .take(covering as usize)
                .all(|other| other.0.abs_diff(period.0) < JITTER.0);
            return if is_steady {
                Window::Whole {
                    end: self.now - SETTLED,
                    length,
                    soft: SOFT_END.min(length),
                }
            } else {
                Window::Whole {
                    end: latest,
                    length,
                    soft: Time(1),
                }
            };
        }

        // A whole number of steps, so that over several frames each stroke counts exactly once.
        let step = self.step.max(Time(1));
        let length = step * (scaled(PERSISTENCE).0 / step.0).max(1);
        let adaptation = (self.slowness() / 2.0 - 0.25).clamp(0.0, 1.0);
        Window::Sliding(Sliding {
            now: self.now,
            length,
            adaptation,
            refresh: period.unwrap_or(USUAL_REFRESH),
        })
    }
}

impl Window {
    /// The times between which strokes matter.
    pub fn span(&self) -> (Time, Time) {
        match *self {
            Self::Whole { end, length, soft } => (end - length - soft, end),
            Self::Sliding(Sliding {
                now,
                length,
                adaptation,
                refresh,
            }) => {
                let ghost = if adaptation > 0.0 {
                    refresh.min(LONGEST_GHOST)
                } else {
                    Time::ZERO
                };
                (now - length - FLASH_TAIL.max(ghost), now)
            }
        }
    }
}

/// How much of what was drawn at `time` counts in a window of whole refreshes: all of it, bar the soft ends.
#[inline]
pub fn whole_share(end: Time, length: Time, soft: Time, time: Time) -> f32 {
    let age = end - time;
    if soft <= age && age <= length {
        return 1.0;
    }
    let risen = |age: Time| age.0.min(soft.0) as f32 / soft.0 as f32;
    risen(age) - risen(age - length)
}

impl Sliding {
    /// The true power, for each second of beam time, of what was drawn `age` ago.
    pub fn weight(&self, decay: Decay, age: f64) -> f32 {
        let length = self.length.seconds();
        // In slow motion the two shares agree in more digits than an `f32` has.
        ((decay.remaining(age - length) - decay.remaining(age)) / length) as f32
    }

    /// What is shown for that. In slow motion the spot outshines its tail by ten million to one, so the range is squeezed.
    pub fn adapted(&self, weight: f32) -> f32 {
        let steady = 1.0 / self.refresh.seconds() as f32;
        steady * (weight / steady).powf(1.0 - 0.6 * self.adaptation)
    }
}
