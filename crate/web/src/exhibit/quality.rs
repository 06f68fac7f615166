//! Gives up sharpness on a slow GPU, so that the picture keeps moving.

/// The share of the monitor's pixels, each way, at each step.
const SCALES: [f32; 6] = [1.0, 0.8, 0.64, 0.5, 0.36, 0.25];
/// Frames slower than the first cost a step, and frames quicker than the second earn one back.
const FRAME_MS: (f64, f64) = (55.0, 21.0);
/// A phone that is saving power gives only thirty frames a second. Those are quick too, if the GPU never falls behind.
const THROTTLED_MS: f64 = 36.0;
/// Each verdict waits for this long and this many frames, so that one stall decides nothing.
const TRIAL: (f64, u32) = (600.0, 3);
/// How many frames may wait on the GPU before the next is left undrawn.
pub const MOST_BEHIND: u32 = 2;

#[derive(Default)]
struct Trial {
    elapsed_ms: f64,
    drawn: u32,
    /// The time since the last drawn frame, and the longest such wait.
    waiting_ms: f64,
    longest_ms: f64,
    was_behind: bool,
}

pub struct Quality {
    step: usize,
    trial: Trial,
    quick_trials: u32,
    /// How many quick trials earn a step back. It doubles with every step lost, so the picture does not pump.
    proof: u32,
}

impl Default for Quality {
    fn default() -> Self {
        Self {
            step: 0,
            trial: Trial::default(),
            quick_trials: 0,
            proof: 2,
        }
    }
}

impl Quality {
    pub fn scale(&self) -> f32 {
        SCALES[self.step]
    }

    /// Counts a monitor frame, and says whether to draw it.
    pub fn frame(&mut self, elapsed_ms: f64, behind: u32) -> bool {
        let trial = &mut self.trial;
        trial.elapsed_ms += elapsed_ms;
        trial.waiting_ms += elapsed_ms;
        trial.was_behind |= behind > 0;
        if behind >= MOST_BEHIND {
            return false;
        }
        trial.longest_ms = trial.longest_ms.max(std::mem::take(&mut trial.waiting_ms));
        trial.drawn += 1;
        if trial.elapsed_ms >= TRIAL.0 && trial.drawn >= TRIAL.1 {
            self.judge();
        }
        true
    }

    fn judge(&mut self) {
        let trial = std::mem::take(&mut self.trial);
        let frame_ms = (trial.elapsed_ms - trial.longest_ms) / f64::from(trial.drawn - 1);
        let is_quick = frame_ms
            < if trial.was_behind {
                FRAME_MS.1
            } else {
                THROTTLED_MS
            };
        self.quick_trials = if is_quick { self.quick_trials + 1 } else { 0 };
        if frame_ms > FRAME_MS.0 && self.step + 1 < SCALES.len() {
            (self.step, self.proof) = (self.step + 1, (self.proof * 2).min(64));
        } else if self.quick_trials >= self.proof && self.step > 0 {
            (self.step, self.quick_trials) = (self.step - 1, 0);
        }
    }
}
