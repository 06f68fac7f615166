//! "Which word drew this?" for the VT8-E.

use super::monitor::{GRAPHIC, TEXT};
use super::text::shown_as;
use crate::{Reading, Stroke};

pub fn explain(stroke: &Stroke, core: &[u16]) -> Reading {
    let word = core[stroke.address as usize % core.len()];
    match stroke.role {
        TEXT => Reading::new(
            [
                "letter",
                "letter_blinking",
                "letter_bright",
                "letter_cursor",
            ][usize::from(word >> 7 & 3)],
        )
        .word(
            word,
            &[("unused", 1), ("field", 2), ("style", 2), ("character", 7)],
        )
        .figure("ascii", shown_as(word)),
        GRAPHIC => Reading::new("dots")
            .word(word, &[("dots", 12)])
            .figure("count", word.count_ones() as i32)
            .figure("y", stroke.from.y as i32),
        _ => Reading::new("black_level"),
    }
}
