//! Gives up sharpness on a slow GPU, so that the picture keeps moving.

/// The share of the monitor's pixels, each way, at each step.
const SCALES: [f32; 6] = [1.0, 0.8, 0.64, 0.5, 0.36, 0.25];
/// Frames slower than the first cost a step, and frames quicker than the second earn one back.
const FRAME_MS: (f64, f64) = (55.0, 21.0);
/// Each verdict waits for this long and this many frames, so that one stall decides nothing.
const TRIAL: (f64, u32) = (600.0, 3);
/// How many frames may wait on the GPU before the next is left undrawn.
const MOST_BEHIND: u32 = 2;

pub struct Quality {
    step: usize,
    /// The present trial's length so far, its frames, and the longest of them.
    elapsed_ms: f64,
    frames: u32,
    longest_ms: f64,
    quick_trials: u32,
    /// How many quick trials earn a step back. It doubles with every step lost, so the picture does not pump.
    proof: u32,
}

impl Default for Quality {
    fn default() -> Self {
        Self { step: 0, elapsed_ms: 0.0, frames: 0, longest_ms: 0.0, quick_trials: 0, proof: 2 }
    }
}

impl Quality {
    pub fn scale(&self) -> f32 {
        SCALES[self.step]
    }

    /// Counts a monitor frame, and says whether to draw it.
    pub fn frame(&mut self, elapsed_ms: f64, behind: u32) -> bool {
        let draws = behind < MOST_BEHIND;
        self.elapsed_ms += elapsed_ms;
        self.longest_ms = self.longest_ms.max(elapsed_ms);
        self.frames += u32::from(draws);
        if self.elapsed_ms >= TRIAL.0 && self.frames >= TRIAL.1 {
            self.judge((self.elapsed_ms - self.longest_ms) / f64::from(self.frames - 1));
            (self.elapsed_ms, self.frames, self.longest_ms) = (0.0, 0, 0.0);
        }
        draws
    }

    fn judge(&mut self, frame_ms: f64) {
        self.quick_trials = if frame_ms < FRAME_MS.1 { self.quick_trials + 1 } else { 0 };
        if frame_ms > FRAME_MS.0 && self.step + 1 < SCALES.len() {
            (self.step, self.proof) = (self.step + 1, (self.proof * 2).min(64));
        } else if self.quick_trials >= self.proof && self.step > 0 {
            (self.step, self.quick_trials) = (self.step - 1, 0);
        }
    }
}
