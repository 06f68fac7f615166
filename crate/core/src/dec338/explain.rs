//! "Which word drew this?" for the 338. A stroke's role is its mode, and which part of the word was in hand.

use super::Type338;
use super::characters::SEVEN_BIT_CODE;
use super::format::{COORDINATE, GRAPH_SETS_X, LEFT_BYTE, Mode, Move, RIGHT_BYTE};
use crate::bits::Bits;
use crate::pdp8::{FIELD, WORD};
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

const SHORT_VECTOR: [(&str, u8); 6] = [
    ("lit", 1),
    ("minus", 1),
    ("dy", 4),
    ("escape", 1),
    ("minus", 1),
    ("dx", 4),
];

pub fn explain(stroke: &Stroke, core: &[u16]) -> Reading {
    let address = stroke.address as u16;
    let word_at = |address: u16| core[usize::from(address) % core.len()];
    let word = word_at(address);
    let second = word_at(address & FIELD | address.wrapping_add(1) & WORD);
    match Mode::from_bits(stroke.role.into()) {
        Mode::Point => Reading::new("point")
            .word(word, &[("lit", 1), ("keep", 1), ("y", 10)])
            .word(second, &[("escape", 1), ("keep", 1), ("x", 10)])
            .figure("x", stroke.to.x as i32)
            .figure("y", stroke.to.y as i32),
        Mode::Vector => vector("vector", word, second),
        Mode::VectorContinue => vector("vector_continue", word, second),
        Mode::ShortVector => with_move(
            Reading::new("short_vector").word(word, &SHORT_VECTOR),
            Move::short_vector(word),
        ),
        Mode::Increment => {
            let byte = [("lit", 1), ("count", 2), ("direction", 3)];
            Reading::new("increment").word(word, &[byte, byte].concat())
        }
        Mode::Character => character(word, stroke.role),
        Mode::GraphPlot | Mode::Spare => {
            let kind = if word.has(GRAPH_SETS_X) {
                "graph_x"
            } else {
                "graph_y"
            };
            Reading::new(kind)
                .word(word, &[("escape", 1), ("axis", 1), ("value", 10)])
                .figure("value", word.field(COORDINATE))
        }
    }
}

fn vector(kind: &'static str, first: u16, second: u16) -> Reading {
    let reading = Reading::new(kind)
        .word(first, &[("lit", 1), ("minus", 1), ("dy", 10)])
        .word(second, &[("escape", 1), ("minus", 1), ("dx", 10)]);
    with_move(reading, Move::vector(first, second))
}

fn with_move(reading: Reading, vector: Move) -> Reading {
    reading.figure("dx", vector.dx).figure("dy", vector.dy)
}

fn character(word: u16, role: u8) -> Reading {
    let reading = if role.has(SEVEN_BIT) {
        Reading::new("character").word(word, &[("unused", 5), ("character", 7)])
    } else {
        Reading::new("character_pair").word(word, &[("character", 6), ("character", 6)])
    };
    let code = word.field(match role & (SEVEN_BIT | RIGHT_HAND) {
        0 => LEFT_BYTE,
        RIGHT_HAND => RIGHT_BYTE,
        _ => SEVEN_BIT_CODE,
    });
    // In six bits, the codes below 40 are the capitals.
    let ascii = if code < 0o40 { code + 0o100 } else { code };
    reading.figure("code", code).figure("ascii", ascii)
}
