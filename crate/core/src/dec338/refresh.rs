//! Finds where one refresh ends and the next begins. No hardware did this: the 338 has no frames, only a display
//! file that loops. The tube needs to know, to show whole pictures.
//!
//! The landmark is an address that the display keeps coming back to, by INIT or by a jump outside any subroutine,
//! with something drawn in between.

use crate::{Time, Trace};

/// A landmark that has not come round for this long, nor for three refreshes, is given up.
const OVERDUE: Time = Time::ms(100);
const MOST_CANDIDATES: usize = 64;

#[derive(Clone, Debug, Default)]
pub struct LoopFinder {
    landmark: Option<u16>,
    /// When the landmark was last passed, and how long the picture before that took.
    passed: Time,
    period: Option<Time>,
    /// Where the display has gone since, each with the count of lit steps at the time.
    visits: Vec<(u16, u64)>,
    lit_steps: u64,
    lit_steps_at_landmark: u64,
    /// How many subroutines deep the display is.
    pub depth: u32,
    /// The next jump closes a loop that counts its way across the paper or through the buttons.
    pub in_counted_loop: bool,
}

impl LoopFinder {
    #[inline]
    pub fn saw_drawing(&mut self, steps: u16) {
        self.lit_steps += u64::from(steps);
    }

    pub fn pushed(&mut self) {
        self.depth = self.depth.saturating_add(1);
    }

    pub fn popped(&mut self) {
        self.depth = self.depth.saturating_sub(1);
        self.in_counted_loop = false;
    }

    pub fn started(&mut self, address: u16, now: Time, trace: &mut Trace) {
        self.depth = 0;
        if self.landmark.is_none() {
            self.landmark = Some(address);
            self.passed = now;
            trace.refresh(u8::MAX, now);
        }
        // A program may start one part several times in a refresh, so a repeated INIT is slow to be believed.
        self.visit(address, now, false, trace);
    }

    pub fn jumped(&mut self, address: u16, now: Time, trace: &mut Trace) {
        if !std::mem::take(&mut self.in_counted_loop) && self.depth == 0 {
            self.visit(address, now, self.period.is_none(), trace);
        }
    }

    fn visit(&mut self, address: u16, now: Time, may_replace: bool, trace: &mut Trace) {
        let is_overdue = now - self.passed > OVERDUE.max(self.period.unwrap_or_default() * 3);
        if self.landmark == Some(address) {
            if self.lit_steps > self.lit_steps_at_landmark {
                self.period = Some(now - self.passed);
                self.pass(address, now, trace);
            }
            return;
        }
        match self.visits.iter().find(|visit| visit.0 == address) {
            Some(&(_, lit_steps)) if lit_steps < self.lit_steps && (may_replace || is_overdue) => {
                if self.period.take().is_none() {
                    // The mark that the first INIT made began no refresh of this loop.
                    trace.forget_refreshes();
                }
                self.pass(address, now, trace);
            }
            Some(_) => {}
            None => {
                if self.visits.len() == MOST_CANDIDATES {
                    // Keep the older half, which a long loop will come back to.
                    self.visits.truncate(MOST_CANDIDATES / 2);
                }
                self.visits.push((address, self.lit_steps));
            }
        }
    }

    fn pass(&mut self, landmark: u16, now: Time, trace: &mut Trace) {
        self.landmark = Some(landmark);
        self.passed = now;
        self.lit_steps_at_landmark = self.lit_steps;
        self.visits.clear();
        trace.refresh(u8::MAX, now);
    }
}
