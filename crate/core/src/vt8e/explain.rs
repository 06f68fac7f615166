//! "Which word drew this?" for the VT8-E.

use super::monitor::{GRAPHIC, TEXT};
use super::text::{BLINK, BRIGHT, CURSOR, DISPLAY_MODE, shown_as};
use crate::{Reading, Stroke};

pub fn explain(stroke: &Stroke, core: &[u16]) -> Reading {
    let word = core[stroke.address as usize % core.len()];
    match stroke.role {
        TEXT => {
            let kind = match word & DISPLAY_MODE {
                BLINK => "letter_blinking",
                BRIGHT => "letter_bright",
                CURSOR => "letter_cursor",
                _ => "letter",
            };
            let layout = [("unused", 1), ("field", 2), ("style", 2), ("character", 7)];
            Reading::new(kind)
                .word(word, &layout)
                .figure("ascii", shown_as(word))
        }
        GRAPHIC => Reading::new("dots")
            .word(word, &[("dots", 12)])
            .figure("count", word.count_ones() as i32)
            .figure("y", stroke.from.y as i32),
        _ => Reading::new("black_level"),
    }
}
