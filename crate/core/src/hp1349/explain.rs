//! "Which word drew this?" for the 1349.

use super::word::Word;
use crate::{Reading, Stroke};

pub fn explain(stroke: &Stroke, word: u16) -> Reading {
    let coordinate = [("command", 3), ("axis", 1), ("lit", 1), ("y", 11)];
    match Word::decode(word) {
        Word::PlotY { y, .. } => Reading::new("plot").word(word, &coordinate).figure("y", y),
        Word::GraphY { y, .. } => Reading::new("graph").word(word, &coordinate).figure("y", y),
        Word::Text { code, .. } => Reading::new(if (32..126).contains(&code) {
            "stroke_letter"
        } else {
            "stroke_symbol"
        })
        .word(
            word,
            &[
                ("command", 3),
                ("size", 2),
                ("turn", 2),
                ("set", 1),
                ("character", 8),
            ],
        )
        .figure("ascii", code)
        .figure("code", code),
        _ => Reading::new("rewritten").word(word, &[("command", 3), ("value", 13)]),
    }
    .figure("nanoseconds", stroke.duration_ns as i32)
}
