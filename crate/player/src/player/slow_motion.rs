//! Slow motion at one press: the speed eases down in stages, to where this machine's spot can be followed by eye.

use afterglow_core::{Path, Time};

use super::Player;

/// The spot should cross the glass about this many times in a second of the visitor's.
const WIDTHS_A_SECOND: f32 = 2.0;
/// The speeds that it can settle at, fastest first.
const SUITABLE: [f64; 5] = [2e-3, 1e-3, 5e-4, 2e-4, 1e-4];
/// It slows tenfold in this long, and then stays for a while so that the stage can be seen.
const SLOWING_MS: f64 = 600.0;
const STAGE_MS: f64 = 900.0;
/// Coming back, it speeds up tenfold in this long.
const QUICKENING_MS: f64 = 250.0;

/// A change of speed that is under way.
pub struct Easing {
    target: f64,
    rests_until_ms: f64,
}

impl Player {
    /// Whether it is slowed, or on its way there.
    pub(super) fn is_slow_motion(&self) -> bool {
        let easing = self.easing.as_ref();
        easing.map_or(self.preferences.speed, |easing| easing.target) < 1.0
    }

    pub(super) fn ease(&mut self, is_slow: bool) {
        self.preferences.is_paused = false;
        self.easing = Some(Easing {
            target: if is_slow { self.suitable_speed() } else { 1.0 },
            rests_until_ms: 0.0,
        });
    }

    pub(super) fn follow_easing(&mut self, elapsed_ms: f64) {
        let Some(easing) = &mut self.easing else {
            return;
        };
        if self.wall_ms < easing.rests_until_ms {
            return;
        }
        let speed = &mut self.preferences.speed;
        if *speed > easing.target {
            let next_stage = [0.1, 0.01, 0.001].into_iter().find(|stage| stage < speed);
            let stop = next_stage.unwrap_or(0.0).max(easing.target);
            *speed = (*speed / tenfold(elapsed_ms / SLOWING_MS)).max(stop);
            if *speed <= stop {
                easing.rests_until_ms = self.wall_ms + STAGE_MS;
            }
        } else {
            *speed = (*speed * tenfold(elapsed_ms / QUICKENING_MS)).min(easing.target);
        }
        if speed.to_bits() == easing.target.to_bits() {
            self.easing = None;
        }
    }

    /// From how fast the lit beam has lately been moving.
    fn suitable_speed(&self) -> f64 {
        let session = &self.session;
        let screen = session.screen();
        let (mut millimetres, mut seconds) = (0.0, 0.0);
        for stroke in session
            .trace
            .between(session.unit, Time::ZERO, session.now())
        {
            let grid = screen.grids[usize::from(stroke.grid)];
            millimetres += grid
                .to_glass(stroke.from)
                .distance(grid.to_glass(stroke.to));
            // A run covers the whole of the cells at its ends.
            if matches!(stroke.path, Path::Run | Path::ChoppedRun) {
                millimetres += grid.pitch.x;
            }
            seconds += stroke.duration_ns as f32 * 1e-9;
        }
        let wanted = f64::from(WIDTHS_A_SECOND * screen.face.width * seconds / millimetres);
        let is_slow_enough = |speed: &f64| wanted.is_nan() || *speed <= wanted;
        let slowest = SUITABLE[SUITABLE.len() - 1];
        SUITABLE.into_iter().find(is_slow_enough).unwrap_or(slowest)
    }
}

/// Ten to a power.
fn tenfold(times: f64) -> f64 {
    (times * std::f64::consts::LN_10).exp()
}
