//! "Which word drew this?" for the 338. A stroke's role is its mode, and which part of the word was in hand.

use super::Type338;
use super::beam::COORDINATE;
use super::format::{Mode, Move};
use crate::{Reading, Stroke};

const RIGHT_HAND: u8 = 0o10;
const SEVEN_BIT: u8 = 0o20;

impl Type338 {
    #[inline]
    pub(super) fn role(&self) -> u8 {
        let part = match &self.characters {
            generator if generator.active && generator.seven_bit => SEVEN_BIT,
            generator if generator.active && generator.right_hand => RIGHT_HAND,
            _ => 0,
        };
        self.status.mode as u8 | part
    }
}

pub fn explain(stroke: &Stroke, core: &[u16]) -> Reading {
    let address = stroke.address as usize % core.len();
    let (word, second) = (
        core[address],
        core[address & 0o70000 | (address + 1) & 0o7777],
    );
    let moving =
        |reading: Reading, vector: Move| reading.figure("dx", vector.dx).figure("dy", vector.dy);
    // In six bits, the codes below 40 are the capitals.
    let character = |reading: Reading, code: u16| {
        reading
            .figure("code", code)
            .figure("ascii", if code < 0o40 { code + 0o100 } else { code })
    };
    match Mode::from_bits(stroke.role.into()) {
        Mode::Point => Reading::new("point")
            .word(word, &[("lit", 1), ("keep", 1), ("y", 10)])
            .word(second, &[("escape", 1), ("keep", 1), ("x", 10)])
            .figure("x", stroke.to.x as i32)
            .figure("y", stroke.to.y as i32),
        mode @ (Mode::Vector | Mode::VectorContinue) => {
            let reading = Reading::new(if mode == Mode::Vector {
                "vector"
            } else {
                "vector_continue"
            })
            .word(word, &[("lit", 1), ("minus", 1), ("dy", 10)])
            .word(second, &[("escape", 1), ("minus", 1), ("dx", 10)]);
            moving(reading, Move::vector(word, second))
        }
        Mode::ShortVector => {
            let layout = [
                ("lit", 1),
                ("minus", 1),
                ("dy", 4),
                ("escape", 1),
                ("minus", 1),
                ("dx", 4),
            ];
            moving(
                Reading::new("short_vector").word(word, &layout),
                Move::short_vector(word),
            )
        }
        Mode::Increment => {
            let byte = [("lit", 1), ("count", 2), ("direction", 3)];
            Reading::new("increment").word(word, &[byte, byte].concat())
        }
        Mode::Character if stroke.role & SEVEN_BIT != 0 => character(
            Reading::new("character").word(word, &[("unused", 5), ("character", 7)]),
            word & 0o177,
        ),
        Mode::Character => character(
            Reading::new("character_pair").word(word, &[("character", 6), ("character", 6)]),
            if stroke.role & RIGHT_HAND == 0 {
                word >> 6
            } else {
                word & 0o77
            },
        ),
        Mode::GraphPlot | Mode::Spare => Reading::new(if word & 0o2000 == 0 {
            "graph_y"
        } else {
            "graph_x"
        })
        .word(word, &[("escape", 1), ("axis", 1), ("value", 10)])
        .figure("value", word & COORDINATE),
    }
}
