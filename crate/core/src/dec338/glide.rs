//! A short cut, which changes no result. Most steps are *quiet*: they cross no sector's border and pass no pen, so they
//! can raise no flag. The computer need not take turns with those, and they are taken many at a time.

use super::Type338;
use super::format::COORDINATE;
use crate::{Time, Trace};

/// How far a coordinate can move along `delta` and stay in its sector. There is no limit if all of `delta` fits.
fn room_in_sector(coordinate: u16, delta: i16) -> u16 {
    let room = if delta < 0 { coordinate } else { !coordinate } & COORDINATE;
    if delta.unsigned_abs() > room {
        room
    } else {
        u16::MAX
    }
}

impl Type338 {
    pub(super) fn find_quiet_steps(&mut self) {
        let pace = self.pace();
        let scale = self.status.scale;
        let beam = self.beam;
        let room = match (self.is_lit(), beam.blink) {
            (false, _) => u16::MAX,
            (true, true) => 0,
            (true, false) => self.slaves.room_before_pens(beam.place()),
        };
        let room = room.min(room_in_sector(beam.x, self.steps.dx << scale));
        let room = room.min(room_in_sector(beam.y, self.steps.dy << scale));
        self.quiet_steps = self.steps.left.min(room >> scale);
        self.quiet_until = Time(self.clock.0 + pace.0 * u64::from(self.quiet_steps));
    }

    /// For when anything is about to change that they were found from.
    pub(super) fn forget_quiet_steps(&mut self) {
        self.quiet_steps = 0;
        self.quiet_until = Time::ZERO;
    }

    /// Takes the quiet steps that begin by `now`.
    pub(super) fn glide(&mut self, now: Time, trace: &mut Trace) {
        if self.quiet_steps == 0 || now < self.clock {
            return;
        }
        let pace = self.pace();
        let scale = self.status.scale;
        let count = if now < self.quiet_until {
            ((now - self.clock).0 / pace.0) as u16 + 1
        } else {
            self.quiet_steps
        };
        if self.is_lit() {
            self.loops.saw_drawing(count);
        }
        if self.is_lit() && self.is_seen() {
            self.lay_dots(count, trace);
        } else {
            self.beam.shift(self.steps.stride(count), scale);
        }
        self.clock.0 += pace.0 * u64::from(count);
        self.quiet_steps -= count;
    }

    /// Takes lit steps, each of which leaves a dot.
    fn lay_dots(&mut self, count: u16, trace: &mut Trace) {
        let mut dot = self.dot();
        for index in 0..count {
            let step = self.steps.next().unwrap_or_default();
            self.beam.shift(step, self.status.scale);
            let at = self.beam.place();
            // After the first, a dot differs from the last stroke only in its place.
            let row = trace.strokes.back_mut().filter(|_| index > 0);
            if !row.is_some_and(|row| row.lengthen(at, dot.duration_ns)) {
                (dot.from, dot.to) = (at, at);
                trace.draw(dot);
            }
            dot.start.0 += u64::from(dot.duration_ns);
        }
    }
}
