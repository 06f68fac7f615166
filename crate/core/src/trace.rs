//! What a machine has lately given out.

use std::collections::VecDeque;

use crate::{Stroke, Time};

/// Output that is not light.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    /// A seven-bit character on a printer.
    Printed {
        /// Which printer: 0 is the Teletype.
        unit: u8,
        /// The character, in ASCII.
        code: u8,
    },
    /// A frame of paper tape.
    Punched(u8),
    /// A bell rings.
    Bell,
}

/// The strokes, refreshes and other output that a machine has given out.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    /// In order of their start, give or take [`Trace::DISORDER`]. The last few may lie just ahead of the machine.
    pub strokes: VecDeque<Stroke>,
    /// What has been printed, punched or rung, in order.
    pub signals: Vec<Signal>,
    /// When light last fell into a pen, whether or not the program was listening.
    pub pen_saw_light: Option<Time>,
    refreshes: [VecDeque<Time>; 8],
}

impl Trace {
    /// Screens that run side by side hand in their strokes a little out of turn, and no stroke lasts longer than this.
    pub const DISORDER: Time = Time::ms(1);
    const REFRESHES_KEPT: usize = 64;

    /// Adds a stroke. A dot that continues a row of dots joins that row.
    #[inline]
    pub fn draw(&mut self, stroke: Stroke) {
        let is_absorbed = self
            .strokes
            .back_mut()
            .is_some_and(|last| last.absorb(&stroke));
        if !is_absorbed {
            self.strokes.push_back(stroke);
        }
    }

    /// Notes that the picture on these screens starts over.
    pub fn refresh(&mut self, screens: u8, time: Time) {
        for (unit, times) in self.refreshes.iter_mut().enumerate() {
            if screens >> unit & 1 == 0 {
                continue;
            }
            if times.len() == Self::REFRESHES_KEPT {
                times.pop_front();
            }
            times.push_back(time);
        }
    }

    pub(crate) fn forget_refreshes(&mut self) {
        self.refreshes.iter_mut().for_each(VecDeque::clear);
    }

    /// When the last few refreshes up to `now` began, latest first.
    pub fn refreshes(&self, unit: u8, now: Time) -> impl Iterator<Item = Time> + Clone {
        self.refreshes[usize::from(unit & 7)]
            .iter()
            .rev()
            .copied()
            .filter(move |&time| time <= now)
    }

    /// The recent refresh rate, or 0 if the picture is not repeating.
    pub fn refresh_hz(&self, unit: u8, now: Time) -> f64 {
        let mut times = self.refreshes(unit, now);
        let Some(latest) = times.next() else {
            return 0.0;
        };
        let recent = times
            .enumerate()
            .take_while(|&(index, time)| index == 0 || latest - time <= Time::ms(250));
        let Some((index, earliest)) = recent.take(8).last() else {
            return 0.0;
        };
        let period = (latest - earliest).seconds() / (index + 1) as f64;
        let has_stopped = (now - latest).seconds() > 3.0 * period + 0.001;
        if has_stopped || period == 0.0 {
            0.0
        } else {
            1.0 / period
        }
    }

    /// The strokes on one screen that were lit at some time between `from` and `to`.
    pub fn between(
        &self,
        unit: u8,
        from: Time,
        to: Time,
    ) -> impl DoubleEndedIterator<Item = &Stroke> {
        let first = self
            .strokes
            .partition_point(|stroke| stroke.start + Self::DISORDER * 2 < from);
        self.strokes
            .range(first..)
            .filter(move |stroke| stroke.is_on(unit) && stroke.start < to && stroke.end() > from)
    }

    /// Drops the strokes that were over by `time`, bar the last few.
    pub fn forget_before(&mut self, time: Time) {
        let stale = self
            .strokes
            .partition_point(|stroke| stroke.start + Self::DISORDER * 2 < time);
        self.strokes.drain(..stale);
    }
}
