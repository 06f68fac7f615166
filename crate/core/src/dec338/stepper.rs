//! The binary rate multiplier, which turns a vector into steps.
//!
//! A counter runs through every value of the longer axis's width. Each count turns on exactly one bit: the lowest
//! every second count, the next every fourth, and so on. An axis steps when the mirror image of that bit is set in its
//! length. So a line ends exactly on its end point, and wobbles slightly on the way.

use super::format::Move;

#[derive(Clone, Copy, Debug)]
pub struct Stepper {
    pub lit: bool,
    /// Vector continue: it starts over until it meets an edge.
    pub endless: bool,
    dx: i16,
    dy: i16,
    top_bit: u16,
    count: u16,
}

impl Stepper {
    pub const fn none(lit: bool) -> Self {
        Self { lit, endless: false, dx: 0, dy: 0, top_bit: 0, count: 0 }
    }

    pub fn new(vector: Move, endless: bool) -> Self {
        let lengths = vector.dx.unsigned_abs() | vector.dy.unsigned_abs();
        let top_bit = (lengths + 1).next_power_of_two() / 2;
        Self { lit: vector.lit, endless, dx: vector.dx, dy: vector.dy, top_bit, count: 0 }
    }
}

#[expect(clippy::copy_iterator, reason = "the display copies its activity, of which this is part")]
impl Iterator for Stepper {
    type Item = (i16, i16);

    #[inline]
    fn next(&mut self) -> Option<(i16, i16)> {
        loop {
            if self.count + 1 >= self.top_bit * 2 {
                if !self.endless || self.top_bit == 0 {
                    return None;
                }
                self.count = 0;
            }
            self.count += 1;
            let bit = self.top_bit >> self.count.trailing_zeros();
            let along = |delta: i16| if delta.unsigned_abs() & bit == 0 { 0 } else { delta.signum() };
            let step = (along(self.dx), along(self.dy));
            if step != (0, 0) {
                return Some(step);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_vector_ends_on_its_end_point() {
        for dx in (-1023..=1023).step_by(31) {
            for dy in (-1023..=1023).step_by(33) {
                let steps = Stepper::new(Move { dx, dy, lit: true, escape: false }, false);
                assert_eq!(steps.fold((0, 0), |(x, y), step| (x + step.0, y + step.1)), (dx, dy));
            }
        }
    }
}
