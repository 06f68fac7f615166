//! What a slow GPU gives up, and in which order: the detail of the glow, then the frame rate, and last the sharpness of the
//! beam's own line.

/// The share of the monitor's pixels, each way, at each step. From the second on, the glow is plain.
const SCALES: [f32; 7] = [1.0, 1.0, 0.8, 0.64, 0.5, 0.36, 0.25];
/// The smallest lettering, which is the Digigraphic's, needs this many pixels across the glass. No step goes below it.
const LEGIBLE_WIDTH: f32 = 720.0;
/// Frames slower than the first cost the glow's detail, and slower than the second a step of sharpness.
const SLOW_MS: f64 = 45.0;
const JERKY_MS: f64 = 85.0;
/// Frames quicker than this earn one back.
const QUICK_MS: f64 = 21.0;
/// A phone that is saving power gives only thirty frames a second. Those are quick too, if the GPU never falls behind.
const THROTTLED_MS: f64 = 36.0;
/// Each verdict waits for this long and this many frames, so that one stall decides nothing.
const TRIAL_MS: f64 = 600.0;
const TRIAL_FRAMES: u32 = 3;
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

/// Judges from the pace of frames how sharp a picture the GPU can keep up.
pub struct Quality {
    step: usize,
    trial: Trial,
    quick_trials: u32,
    /// How many quick trials earn a step back. It doubles with every step lost, so the picture does not pump.
    trials_needed: u32,
}

impl Default for Quality {
    fn default() -> Self {
        Self {
            step: 0,
            trial: Trial::default(),
            quick_trials: 0,
            trials_needed: 2,
        }
    }
}

impl Quality {
    /// The share of the monitor's pixels, each way, with which to draw a glass that is this many wide.
    pub fn scale(&self, width: u32) -> f32 {
        SCALES[self.step].max(LEGIBLE_WIDTH / width as f32).min(1.0)
    }

    /// Whether the halo and the afterglow should do without their detail.
    pub fn is_plain(&self) -> bool {
        self.step > 0
    }

    /// Counts a monitor frame, with the GPU so many frames `behind`, and says whether to draw it.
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
        if trial.elapsed_ms >= TRIAL_MS && trial.drawn >= TRIAL_FRAMES {
            self.judge();
        }
        true
    }

    fn judge(&mut self) {
        let trial = std::mem::take(&mut self.trial);
        let frame_ms = (trial.elapsed_ms - trial.longest_ms) / f64::from(trial.drawn - 1);
        let quick_ms = if trial.was_behind {
            QUICK_MS
        } else {
            THROTTLED_MS
        };
        if frame_ms < quick_ms {
            self.quick_trials += 1;
        } else {
            self.quick_trials = 0;
        }
        let slow_ms = if self.is_plain() { JERKY_MS } else { SLOW_MS };
        if frame_ms > slow_ms && self.step + 1 < SCALES.len() {
            self.step += 1;
            self.trials_needed = (self.trials_needed * 2).min(64);
        } else if self.quick_trials >= self.trials_needed && self.step > 0 {
            self.step -= 1;
            self.quick_trials = 0;
        }
    }
}
