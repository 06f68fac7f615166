//! "Which word drew this?" for the Digigraphic.

use super::byte::{self, Byte};
use super::controller::FROM_CORE;
use super::{BAND_BYTES, SECTOR_BYTES};
use crate::{Reading, Stroke};

pub fn explain(stroke: &Stroke, drum: &[u16]) -> Reading {
    let address = stroke.address as usize % drum.len();
    let word = if stroke.role == FROM_CORE {
        address as u16
    } else {
        drum[address]
    };
    let reading = match Byte::decode(word) {
        Byte::Increment { shift, dx, dy } => {
            let kind = match (dx, dy) {
                (0, 0) => "bright_point",
                (0 | 15, 0 | 15) => "dwell",
                _ if stroke.role == FROM_CORE => "step_from_core",
                _ => "step",
            };
            Reading::new(kind)
                .word(
                    word,
                    &[
                        ("lit", 1),
                        ("scale", 3),
                        ("minus", 1),
                        ("dx", 3),
                        ("minus", 1),
                        ("dy", 3),
                    ],
                )
                .figure("dx", byte::value(dx, 4) << shift)
                .figure("dy", byte::value(dy, 4) << shift)
        }
        Byte::Reset { .. } => {
            Reading::new("reset").word(word, &[("command", 4), ("x", 4), ("y", 4)])
        }
        _ => Reading::new("control_byte").word(word, &[("lit", 1), ("command", 3), ("value", 8)]),
    };
    reading
        .figure("band", (address / BAND_BYTES) as i32)
        .figure("sector", (address % BAND_BYTES / SECTOR_BYTES) as i32)
}
