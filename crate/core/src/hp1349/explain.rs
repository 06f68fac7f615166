//! "Which word drew this?" for the 1349.

use super::word::Word;
use crate::{Reading, Stroke};

const COORDINATE: [(&str, u8); 4] = [("command", 3), ("axis", 1), ("lit", 1), ("y", 11)];
const TEXT: [(&str, u8); 5] = [
    ("command", 3),
    ("size", 2),
    ("turn", 2),
    ("set", 1),
    ("character", 8),
];

pub fn explain(stroke: &Stroke, word: u16) -> Reading {
    let reading = match Word::decode(word) {
        Word::PlotY { y, .. } => Reading::new("plot").word(word, &COORDINATE).figure("y", y),
        Word::GraphY { y, .. } => Reading::new("graph").word(word, &COORDINATE).figure("y", y),
        Word::Text { code, .. } => {
            let kind = match code {
                b' '..=b'}' => "stroke_letter",
                _ => "stroke_symbol",
            };
            Reading::new(kind)
                .word(word, &TEXT)
                .figure("ascii", code)
                .figure("code", code)
        }
        _ => Reading::new("rewritten").word(word, &[("command", 3), ("value", 13)]),
    };
    reading.figure("nanoseconds", stroke.duration_ns as i32)
}
