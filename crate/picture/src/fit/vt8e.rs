//! A bitmap. Labels too small to read in dots go into a page of text, and the two take turns on the screen.

use std::fmt::Write;

use afterglow_core::Point;

use super::{Target, lines, raster};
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
/// A column of text and a row of it, in graphic dots.
const CELL: Point = Point::new(3.5, 10.0 * 4.25 / 4.5);

const DOTS_ALONE: &str = "\tTAD (12); DPGO\t\t/ graphics, from field 1\n\tJMP .\n";
const BY_TURNS: &str = "TURN,\tDPLA; TAD (12); DPGO\t/ one frame of graphics, from field 1\n\tDPCL; JMP .-1\n\
                        \tTAD (PAGE1); DPLA; DPGO\t/ and one of text\n\tDPCL; JMP .-1\n\tJMP TURN\n*400\nPAGE1,\n";

fn write(picture: Picture, left_out: &mut Vec<String>) -> String {
    let (small, large): (Vec<Label>, Vec<Label>) = picture
        .labels
        .into_iter()
        .partition(|label| label.advance.y.abs() < 0.01 && (0.0..LEGIBLE).contains(&label.advance.x));
    let mut source = format!(
        "/ machine: vt8e\n/ A picture, sixteen words to a line.\n{}",
        if small.is_empty() { DOTS_ALONE } else { BY_TURNS }
    );
    if !small.is_empty() {
        for row in page(&small, left_out) {
            let row = row.trim_ascii_end();
            let codes: String = row.iter().fold(String::new(), |codes, code| codes + &format!("{code:o}; "));
            let _ = writeln!(
                source,
                "\t/ {}\n\t{codes}{}",
                String::from_utf8_lossy(row),
                if row.len() < 64 { "12" } else { "" }
            );
        }
    }
    source += "FIELD 1\n";
    for (row, dots) in raster::rasterize(&lines::with_labels(picture.lines, &large), 192, 200).iter().rev().enumerate()
    {
        let words: Vec<String> = dots
            .chunks(12)
            .map(|dots| format!("{:04o}", dots.iter().fold(0, |word, &dot| word << 1 | u16::from(dot != 0))))
            .collect();
        if dots.iter().any(|&dot| dot != 0) {
            let _ = writeln!(source, "*{:04o}; {}", row * 16, words.join("; "));
        }
    }
    source + "$\n"
}

/// Each label goes into the free cells nearest to its own place.
fn page(labels: &[Label], left_out: &mut Vec<String>) -> [[u8; 64]; 20] {
    let (mut page, mut lost) = ([[b' '; 64]; 20], 0);
    // The cells are wider than the labels were, so a long gap may close up.
    let phrases = labels.iter().flat_map(|label| {
        let parts = label.text.split("  ").map(str::trim).filter(|part| !part.is_empty());
        parts.map(move |part| {
            (part, label.at((part.as_ptr().addr() - label.text.as_ptr().addr()) as f32 + part.len() as f32 / 2.0, 0.5))
        })
    });
    for (text, middle) in phrases {
        let text = &text.to_ascii_uppercase().into_bytes()[..text.len().min(64)];
        let (column, row) =
            (32.0 + (middle.x - 94.0) / CELL.x - text.len() as f32 / 2.0, 9.35 - (middle.y - 99.5) / CELL.y);
        let (column, row) = (column.clamp(0.0, (64 - text.len()) as f32), row.clamp(0.0, 19.0));
        let is_free = |&(x, y): &(usize, usize)| {
            page[y][x.saturating_sub(1)..(x + text.len() + 1).min(64)].iter().all(|&cell| cell == b' ')
        };
        let cost =
            |&(x, y): &(usize, usize)| (10.0 * ((x as f32 - column).abs() + 4.0 * (y as f32 - row).abs())) as u32;
        let places = (0..20).flat_map(|y| (0..=64 - text.len()).map(move |x| (x, y)));
        match places.filter(|place| cost(place) < 130).filter(is_free).min_by_key(cost) {
            Some((x, y)) => page[y][x..x + text.len()]
                .iter_mut()
                .zip(text)
                .for_each(|(cell, &code)| *cell = if code > b'_' { b'!' } else { code }),
            None => lost += 1,
        }
    }
    left_out.extend((lost > 0).then(|| format!("{lost} labels, for want of room among the 64 × 20 characters")));
    page
}
