//! Plot words, with the display's own characters for any label that they can match.

use std::fmt::Write;

use afterglow_core::Point;
use afterglow_program::Message;
use afterglow_program::host::quoted;

use super::Target;
use super::lines::{self, Budget};
use crate::{Label, Picture};

pub const TARGET: Target = Target {
    id: "hp1349",
    ending: "hp1349",
    area: [Point::new(24.0, 24.0), Point::new(2000.0, 2000.0)],
    point_shape: 4.0 / 3.0,
    is_round: false,
    write,
};

const MEMORY: usize = 8180;
const ADVANCE: f32 = 30.0;

fn write(picture: Picture, left_out: &mut Vec<Message>) -> String {
    let (mut text, mut text_words, mut stroked) = (String::new(), 0, Vec::new());
    for label in picture.labels {
        match lettered(&label).filter(|&(_, words)| text_words + words <= MEMORY / 2) {
            Some((statements, words)) => {
                (text, text_words) = (text + &statements, text_words + words);
            }
            None => stroked.push(label),
        }
    }
    let budget = Budget {
        tolerance: 1.0,
        total: (MEMORY - text_words) as f32,
        start: 4.0,
        piece: |_, _| 2.0,
    };
    let mut source = String::from("# machine: hp1349\ncondition full, solid, slow\n");
    for path in lines::fit(
        &lines::with_labels(picture.lines, &stroked),
        &budget,
        left_out,
    ) {
        let _ = write!(source, "move {}, {}", path[0].0, path[0].1);
        for (index, (x, y)) in path.iter().skip(usize::from(path.len() > 1)).enumerate() {
            let _ = write!(
                source,
                "{}draw {x}, {y}",
                if index % 5 == 4 { "\n    " } else { "; " }
            );
        }
        source.push('\n');
    }
    if text.is_empty() {
        source
    } else {
        source + "condition half, solid, slowest\n" + &text
    }
}

/// A label's statements and how many words they make, if it is level and about as large as one of the four sizes.
fn lettered(label: &Label) -> Option<(String, usize)> {
    let times = label.advance.x / ADVANCE;
    let is_plain = label.advance.y.abs() < 0.01 && label.up.y > 0.0 && label.up.x.abs() < 0.01;
    if !is_plain || !(0.8..3.0).contains(&times) {
        return None;
    }
    let size = ((times * 2.0 + 0.3).floor() / 2.0).clamp(1.0, 2.5);
    // Wherever the display's own advance has drifted from the label's, the text is placed afresh.
    let in_step = ((4.0 / (label.advance.x - size * ADVANCE).abs()) as usize).clamp(1, 80);
    let (mut statements, mut words) = (format!("size {size}"), 0);
    for (piece, index) in label
        .text
        .as_bytes()
        .chunks(in_step)
        .zip(0..)
        .filter(|(piece, _)| !piece.trim_ascii().is_empty())
    {
        let at = label.at((index * in_step) as f32, 0.0);
        // These two codes are an underline and a box here.
        let piece = String::from_utf8_lossy(piece)
            .replace('_', " _")
            .replace('~', "-");
        let _ = write!(
            statements,
            "{}move {:.0}, {:.0}; text {}",
            if index % 3 == 2 { "\n    " } else { "; " },
            at.x,
            at.y,
            quoted(&piece)
        );
        words += 2 + piece.len();
    }
    Some((statements + "\n", words))
}
