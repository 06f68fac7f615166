//! "Which word drew this?" for the Digigraphic.

use super::byte::{self, Byte};
use super::controller::FROM_CORE;
use super::{BAND_BYTES, SECTOR_BYTES};
use crate::{Reading, Stroke};

const INCREMENT: &[(&str, u8)] = &[
    ("lit", 1),
    ("scale", 3),
    ("minus", 1),
    ("dx", 3),
    ("minus", 1),
    ("dy", 3),
];
const RESET: &[(&str, u8)] = &[("command", 4), ("x", 4), ("y", 4)];
const CONTROL: &[(&str, u8)] = &[("lit", 1), ("command", 3), ("value", 8)];

pub fn explain(stroke: &Stroke, drum: &[u16]) -> Reading {
    let address = stroke.address as usize % drum.len();
    let word = if stroke.role == FROM_CORE {
        address as u16
    } else {
        drum[address]
    };
    let reading = match Byte::decode(word) {
        Byte::Increment { shift, dx, dy } => {
            let across = byte::value(dx, 4) << shift;
            let up = byte::value(dy, 4) << shift;
            let kind = if dx == 0 && dy == 0 {
                "bright_point"
            } else if across == 0 && up == 0 {
                "dwell"
            } else if stroke.role == FROM_CORE {
                "step_from_core"
            } else {
                "step"
            };
            Reading::new(kind)
                .word(word, INCREMENT)
                .figure("dx", across)
                .figure("dy", up)
        }
        Byte::Reset { .. } => Reading::new("reset").word(word, RESET),
        _ => Reading::new("control_byte").word(word, CONTROL),
    };
    reading
        .figure("band", (address / BAND_BYTES) as i32)
        .figure("sector", (address % BAND_BYTES / SECTOR_BYTES) as i32)
}
