//! The digitizing table (thesis, 7.2 and chapter 9). The thesis says only that its resolution was high, so how it is read
//! is assumed.
//!
//! | device | IOP1 | IOP2 | IOP4 |
//! |---|---|---|---|
//! | 15, in the screen's points | TSD, skip if the stylus is down | TRX, read X | TRY, read Y |
//! | 16, in the table's own counts | | TFX, read X | TFY, read Y |

use super::{HEIGHT, WIDTH};
use crate::pdp8::Cpu;
use crate::{Point, Register};

const TSD: u16 = 0o6151;
const TRX: u16 = 0o6152;
const TRY: u16 = 0o6154;
const TFX: u16 = 0o6162;
const TFY: u16 = 0o6164;

/// A point is about twice as wide as a line is high, so these make the table's counts nearly square.
const COUNTS_IN_POINT: u16 = 8;
const COUNTS_IN_LINE: u16 = 4;

/// The stylus, and where it last touched, in the table's counts.
#[derive(Clone, Copy, Default)]
pub struct Table {
    is_down: bool,
    x: u16,
    y: u16,
}

/// A point's middle is at its whole number, and its counts lie on both sides of that.
fn counts(coordinate: f32, counts_in_point: u16, points: u16) -> u16 {
    let from_edge = (coordinate + 0.5) * f32::from(counts_in_point);
    (from_edge as u16).min(points * counts_in_point - 1)
}

impl Table {
    pub fn hold_stylus(&mut self, at: Option<Point>) {
        self.is_down = at.is_some();
        if let Some(Point { x, y }) = at {
            self.x = counts(x, COUNTS_IN_POINT, WIDTH);
            self.y = counts(y, COUNTS_IN_LINE, HEIGHT);
        }
    }

    /// Carries out an IOT, and says whether it was one of its own.
    pub fn iot(self, instruction: u16, cpu: &mut Cpu) -> bool {
        match instruction {
            TSD => cpu.skip_if(self.is_down),
            TRX => cpu.ac |= self.x / COUNTS_IN_POINT,
            TRY => cpu.ac |= self.y / COUNTS_IN_LINE,
            TFX => cpu.ac |= self.x,
            TFY => cpu.ac |= self.y,
            _ => return false,
        }
        true
    }

    pub fn registers(self) -> [Register; 3] {
        [
            Register::new("stylus_down", 1, self.is_down),
            Register::new("stylus_x", 9, self.x / COUNTS_IN_POINT),
            Register::new("stylus_y", 9, self.y / COUNTS_IN_LINE),
        ]
    }
}
