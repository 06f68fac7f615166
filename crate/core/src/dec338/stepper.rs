//! The binary rate multiplier, which turns a vector into steps.
//!
//! A counter runs through every value of the longer axis's width. Each count turns on exactly one bit: the lowest
//! every second count, the next every fourth, and so on. An axis steps when the mirror image of that bit is set in its
//! length. So a line ends exactly on its end point, and wobbles slightly on the way.

use super::format::Move;

#[derive(Clone, Debug, Default)]
pub struct Stepper {
    pub lit: bool,
    /// Vector continue: it starts over until it meets an edge.
    pub endless: bool,
    pub dx: i16,
    pub dy: i16,
    /// How many steps are to come, before it ends or starts over.
    pub left: u16,
    /// The counter's width in bits.
    width: u32,
    count: u16,
}

impl Stepper {
    pub fn none(lit: bool) -> Self {
        Self {
            lit,
            ..Self::default()
        }
    }

    pub fn new(vector: Move, endless: bool) -> Self {
        let mut stepper = Self {
            lit: vector.lit,
            endless,
            dx: vector.dx,
            dy: vector.dy,
            ..Self::default()
        };
        stepper.left = stepper.all_steps();
        stepper.width = u16::BITS - stepper.left.leading_zeros();
        stepper
    }

    /// Each bit of a length gives as many steps as it is worth, and the axes take those of a shared bit together.
    fn all_steps(&self) -> u16 {
        self.dx.unsigned_abs() | self.dy.unsigned_abs()
    }

    /// Takes this many of the steps that are left, and gives their sum.
    pub fn stride(&mut self, steps: u16) -> (i16, i16) {
        let before = self.seek(self.left);
        self.left -= steps;
        let after = self.seek(self.left);
        (after.0 - before.0, after.1 - before.1)
    }

    /// Sets the counter to where `left` steps are to come, and says how far the line has got by then.
    fn seek(&mut self, left: u16) -> (i16, i16) {
        if left == 0 {
            return (self.dx, self.dy);
        }
        let mut taken = self.all_steps() - left;
        self.count = 0;
        if taken == 0 {
            return (0, 0);
        }
        let mut x = 0;
        let mut y = 0;
        // The counter's top bit stands for half of a length, rounded up; the next for half of the lower half; and so on.
        for depth in 0..self.width {
            let share = |length: u16| (length >> depth).div_ceil(2);
            if let Some(rest) = taken.checked_sub(share(self.all_steps())) {
                taken = rest;
                self.count |= 1 << (self.width - 1 - depth);
                x += share(self.dx.unsigned_abs());
                y += share(self.dy.unsigned_abs());
            }
        }
        (x as i16 * self.dx.signum(), y as i16 * self.dy.signum())
    }
}

impl Iterator for Stepper {
    type Item = (i16, i16);

    #[inline]
    fn next(&mut self) -> Option<(i16, i16)> {
        if self.left == 0 && self.endless {
            self.left = self.all_steps();
            self.count = 0;
        }
        self.left = self.left.checked_sub(1)?;
        loop {
            self.count += 1;
            let bit = 1 << (self.width - 1 - self.count.trailing_zeros());
            if self.all_steps() & bit != 0 {
                let along = |delta: i16| {
                    if delta.unsigned_abs() & bit == 0 {
                        0
                    } else {
                        delta.signum()
                    }
                };
                return Some((along(self.dx), along(self.dy)));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn line(dx: i16, dy: i16) -> Stepper {
        let vector = Move {
            dx,
            dy,
            lit: true,
            escape: false,
        };
        Stepper::new(vector, false)
    }

    #[test]
    fn every_vector_ends_on_its_end_point() {
        for dx in (-1023..=1023).step_by(31) {
            for dy in (-1023..=1023).step_by(33) {
                let steps = line(dx, dy);
                assert_eq!(
                    steps.fold((0, 0), |(x, y), step| (x + step.0, y + step.1)),
                    (dx, dy)
                );
            }
        }
    }

    #[test]
    fn a_stride_goes_where_its_steps_would() {
        for (dx, dy) in [(1023, 0), (-700, 301), (5, -512), (37, 37), (-1, 2)] {
            let start = line(dx, dy);
            let steps: Vec<_> = start.clone().collect();
            for (from, to) in (0..=steps.len()).map(|to| (to / 3, to)) {
                let mut stepper = start.clone();
                stepper.by_ref().take(from).count();
                let sum = steps[from..to]
                    .iter()
                    .fold((0, 0), |(x, y), step| (x + step.0, y + step.1));
                assert_eq!(stepper.stride((to - from) as u16), sum);
                assert!(stepper.eq(steps[to..].iter().copied()));
            }
        }
    }
}
