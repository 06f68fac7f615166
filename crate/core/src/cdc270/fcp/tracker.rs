//! Finds the pen by core display, which stops the moment that the pen gains light.
//!
//! It first looks where the pen last was. Failing that it sweeps the whole face, fast and dim, and then closes in.
//! Last, four arms come in from outside: where they stop are the sides of the pen's view.

use crate::Point;
use crate::cdc270::Controller;
use crate::cdc270::byte::{self, Byte, DIM};
use crate::cdc270::channel::{self, Ab, Reject, Select};
use crate::cdc270::console::PEN_APERTURE;
use crate::cdc270::plotter::Plotter;

/// Lines this far apart cannot both miss the pen.
const SPACING: f32 = 1.75 * PEN_APERTURE;
const ARM: f32 = 2.6 * PEN_APERTURE;
const FACE_RADIUS: f32 = 2040.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Look {
    /// Round the last place. If that fails, `Everywhere`.
    Near,
    Everywhere,
    /// Round where the sweep stopped, which is only roughly right because the beam lags.
    Closer,
    /// From the left, right, below and above, and across once more.
    Arm(u8),
    Done,
}

#[derive(Clone)]
pub struct Tracker {
    look: Look,
    is_looking: bool,
    /// Whether a core display is out.
    has_sent: bool,
    at: Point,
    is_found: bool,
    /// Where the first arm of a pair stopped.
    side: Point,
    plotter: Plotter,
}

impl Default for Tracker {
    fn default() -> Self {
        Self {
            look: Look::Done,
            is_looking: false,
            has_sent: false,
            at: Point::default(),
            is_found: false,
            side: Point::default(),
            plotter: Plotter::default(),
        }
    }
}

impl Tracker {
    pub fn begin(&mut self, pen_is_enabled: bool) {
        self.is_looking = pen_is_enabled;
        self.is_found &= pen_is_enabled;
        self.look = match (pen_is_enabled, self.is_found) {
            (false, _) => Look::Done,
            (true, true) => Look::Near,
            (true, false) => Look::Everywhere,
        };
    }

    pub fn is_looking(&self) -> bool {
        self.is_looking
    }

    pub fn found(&self) -> Option<Point> {
        self.is_found.then_some(self.at)
    }

    /// Reads how the last look ended and starts the next. Says whether there was one.
    pub fn step(&mut self, controller: &mut Controller, unit: u8) -> Result<bool, Reject> {
        if std::mem::take(&mut self.has_sent) {
            let saw_light = controller.words_left() > 0;
            controller.inpw(1)?;
            let [x, y] = channel::bytes(controller.input().next().unwrap_or(0))
                .map(|axis| byte::value(axis, 12) as f32);
            self.learn(saw_light.then_some(Point::new(x, y)));
        }
        if self.look == Look::Done {
            return Ok(false);
        }
        self.plot();
        controller.sel(Select::console(unit, Ab::LightGained))?;
        controller.outw(channel::words(&self.plotter.bytes))?;
        self.has_sent = true;
        Ok(true)
    }

    fn learn(&mut self, stopped: Option<Point>) {
        let Some(stopped) = stopped else {
            self.look = if self.look == Look::Near {
                Look::Everywhere
            } else {
                Look::Done
            };
            return;
        };
        self.look = match self.look {
            Look::Everywhere => {
                self.side = stopped;
                Look::Closer
            }
            Look::Near | Look::Closer => {
                // The lines run rightward, so the pen's middle lies a little further on.
                self.at = Point::new(stopped.x + 4.0, stopped.y);
                self.is_found = true;
                Look::Arm(0)
            }
            Look::Arm(arm) => {
                if arm % 2 == 1 {
                    self.at = self.side.towards(stopped, 0.5);
                }
                self.side = stopped;
                if arm == 5 {
                    Look::Done
                } else {
                    Look::Arm(arm + 1)
                }
            }
            Look::Done => Look::Done,
        };
    }

    fn plot(&mut self) {
        let at = self.at;
        let plotter = &mut self.plotter;
        plotter.bytes.clear();
        plotter.lose_place();
        plotter.byte(Byte::Intensity(DIM).encode());
        match self.look {
            Look::Everywhere => {
                plotter.step = 224.0;
                for row in -20..=20 {
                    let y = row as f32 * SPACING;
                    let reach = (FACE_RADIUS.powi(2) - y * y).sqrt()
                        * if row % 2 == 0 { 1.0 } else { -1.0 };
                    plotter.leap(Point::new(-reach, y));
                    plotter.line_to(Point::new(reach, y));
                }
            }
            Look::Near | Look::Closer => {
                let (centre, reach) = if self.look == Look::Near {
                    (at, 100.0)
                } else {
                    (self.side, 560.0)
                };
                plotter.step = 28.0;
                for row in [0.0, 0.6, -0.6] {
                    plotter.move_to(Point::new(centre.x - reach, centre.y + row * SPACING));
                    plotter.line_to(Point::new(centre.x + reach, centre.y + row * SPACING));
                }
            }
            Look::Arm(arm) => {
                let (dx, dy) =
                    [(-ARM, 0.0), (ARM, 0.0), (0.0, -ARM), (0.0, ARM)][usize::from(arm % 4)];
                plotter.step = 7.0;
                plotter.move_to(Point::new(at.x + dx, at.y + dy));
                plotter.curve_to(Point::new(at.x - dx / 2.0, at.y - dy / 2.0));
            }
            Look::Done => {}
        }
        // Dark bytes at the end, so that words left over always mean that the pen saw light.
        plotter.wait(4, 0);
    }
}
