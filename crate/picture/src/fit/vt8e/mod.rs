//! A bitmap. Labels too small to read in dots go into a page of text, and the two take turns on the screen.

mod page;

use std::fmt::Write;

use afterglow_core::Point;
use afterglow_program::Message;
use page::Page;

use super::{Target, raster};
use crate::{Label, Picture};

pub const TARGET: Target = Target {
    id: "vt8e",
    ending: "pal",
    area: [Point::new(0.0, 0.0), Point::new(188.0, 199.0)],
    // Wired for 64 columns, the graphics are 7 inches by 4.5.
    point_shape: (7.0 / 189.0) / (4.5 / 200.0),
    is_round: false,
    write,
};

/// The least advance, in dots, at which stroked letters can be read.
const LEGIBLE: f32 = 5.0;

const DOTS_ALONE: &str = "\tTAD (12); DPGO\t\t/ graphics, from field 1\n\tJMP .\n";
const BY_TURNS: &str = "TURN,\tDPLA; TAD (12); DPGO\t/ one frame of graphics, from field 1\n\tDPCL; JMP .-1\n\
                        \tTAD (PAGE1); DPLA; DPGO\t/ and one of text\n\tDPCL; JMP .-1\n\tJMP TURN\n*400\nPAGE1,\n";

fn write(picture: Picture, left_out: &mut Vec<Message>) -> String {
    let (small, large): (Vec<Label>, Vec<Label>) = picture
        .labels
        .into_iter()
        .partition(|label| label.is_level() && label.advance.x < LEGIBLE);
    let mut lines = picture.lines;
    lines.extend(large.iter().flat_map(raster::lettering));
    let mut rows = raster::rasterize(&lines, 192, 200);
    let mut source = format!(
        "/ machine: vt8e\n/ A picture, sixteen words to a line.\n{}",
        if small.is_empty() {
            DOTS_ALONE
        } else {
            BY_TURNS
        }
    );
    if !small.is_empty() {
        for row in Page::set(small, &mut rows, left_out).cells {
            let row = row.trim_ascii_end();
            let codes: String = row
                .iter()
                .fold(String::new(), |codes, code| codes + &format!("{code:o}; "));
            let _ = writeln!(
                source,
                "\t/ {}\n\t{codes}{}",
                String::from_utf8_lossy(row),
                if row.len() < 64 { "12" } else { "" }
            );
        }
    }
    source += "FIELD 1\n";
    for (row, dots) in rows.iter().rev().enumerate() {
        let words: Vec<String> = dots
            .chunks(12)
            .map(|dots| {
                format!(
                    "{:04o}",
                    dots.iter()
                        .fold(0, |word, &dot| word << 1 | u16::from(dot != 0))
                )
            })
            .collect();
        if dots.iter().any(|&dot| dot != 0) {
            let _ = writeln!(source, "*{:04o}; {}", row * 16, words.join("; "));
        }
    }
    source + "$\n"
}
