//! A bitmap. Labels too small to read in dots go into a page of text, and the two take turns on the screen.

mod page;

use std::fmt::Write;

use afterglow_core::Point;
use afterglow_program::Message;
use page::{Page, Wiring};

use super::Target;
use super::raster::{Canvas, Guns};
use super::scene::{Area, Scene};
use crate::photograph::Photograph;
use crate::{Label, Options, Picture};

pub const TARGET: Target = Target {
    id: "vt8e",
    ending: "pal",
    write,
};

/// Sixteen words make a line, of which 189 dots show.
const SIZE: [usize; 2] = [192, 200];
/// The least advance, in dots, at which stroked letters can be read.
const LEGIBLE: f32 = 5.0;

/// Small labels are enlarged to fit 32 columns only if they have so few characters in all, and none has more than a third of a row.
const MOST_ENLARGED: f32 = 60.0;

const DOTS_ALONE: &str = "/ A picture, sixteen words to a line.
\tTAD (12); DPGO\t\t/ graphics, from field 1
\tJMP .
";
const BY_TURNS: &str = "/ A picture, sixteen words to a line, and a page of text.
TURN,\tDPLA; TAD (12); DPGO\t/ one frame of graphics, from field 1
\tDPCL; JMP .-1
\tTAD (PAGE1); DPLA; DPGO\t/ and one of text
\tDPCL; JMP .-1
\tJMP TURN
*400
PAGE1,
";

/// The graphics are 7 inches wide.
const fn area(wiring: Wiring) -> Area {
    Area {
        corners: [Point::new(0.0, 0.0), Point::new(188.0, 199.0)],
        point_shape: (7.0 / 189.0) / (wiring.height / 200.0),
        is_round: false,
    }
}

fn is_small(label: &Label) -> bool {
    label.is_level() && label.advance.x < LEGIBLE
}

fn write(picture: &Picture, _: Options, left_out: &mut Vec<Message>) -> String {
    let scene = Scene::new(picture, area(Wiring::NARROW));
    let lengths: Vec<f32> = scene
        .labels
        .iter()
        .filter(|label| is_small(label))
        .map(Label::length)
        .collect();
    let are_few = lengths.iter().sum::<f32>() <= MOST_ENLARGED
        && lengths.iter().all(|&length| length <= 11.0);
    let wiring = if are_few {
        Wiring::NARROW
    } else {
        Wiring::WIDE
    };
    let mut source = format!("/ machine: vt8e\n/ option: columns={}\n", wiring.columns);
    let rows = if lengths.is_empty() {
        source += DOTS_ALONE;
        match &picture.photograph {
            Some(photograph) => dithered(photograph, &scene),
            None => dots(&scene, &scene.labels, left_out),
        }
    } else {
        source += BY_TURNS;
        with_text(
            &Scene::new(picture, area(wiring)),
            wiring,
            &mut source,
            left_out,
        )
    };
    source += "FIELD 1\n";
    let word = |dots: &[bool]| {
        format!(
            "{:04o}",
            dots.iter().fold(0, |word, &dot| word << 1 | u16::from(dot))
        )
    };
    for (row, dots) in rows
        .iter()
        .rev()
        .enumerate()
        .filter(|(_, dots)| dots.contains(&true))
    {
        let words: Vec<String> = dots.chunks(12).map(word).collect();
        let _ = writeln!(source, "*{:04o}; {}", row * 16, words.join("; "));
    }
    source + "$\n"
}

/// Rows from the bottom up.
fn dots(scene: &Scene, labels: &[Label], left_out: &mut Vec<Message>) -> Vec<Vec<bool>> {
    let rows = Canvas::paint(scene, labels, SIZE, left_out).inked(Guns::One);
    rows.iter()
        .map(|row| row.iter().map(|ink| ink.colour != 0).collect())
        .collect()
}

/// Adds the page of text to the source, and gives the dots.
fn with_text(
    scene: &Scene,
    wiring: Wiring,
    source: &mut String,
    left_out: &mut Vec<Message>,
) -> Vec<Vec<bool>> {
    let (small, large): (Vec<Label>, Vec<Label>) = scene.labels.iter().cloned().partition(is_small);
    let mut rows = dots(scene, &large, left_out);
    for row in Page::set(small, wiring, &mut rows, left_out).rows() {
        let _ = write!(source, "\t/ {row}\n\t");
        for code in row.bytes() {
            let _ = write!(source, "{code:o}; ");
        }
        *source += if row.len() < wiring.columns {
            "12\n"
        } else {
            "\n"
        };
    }
    rows
}

/// By Floyd and Steinberg's method, to and fro.
fn dithered(photograph: &Photograph, scene: &Scene) -> Vec<Vec<bool>> {
    let ([left, bottom], [width, height]) = scene.dots();
    // Lit dots add their light, so a middle tone needs far fewer than half of them.
    let mut light = photograph.tones(width, height).map(|tone| tone.powf(2.0));
    let mut rows = vec![vec![false; SIZE[0]]; SIZE[1]];
    for y in 0..height {
        let onward: isize = if y % 2 == 0 { 1 } else { -1 };
        for count in 0..width {
            let x = if onward > 0 { count } else { width - 1 - count };
            let is_lit = light.at(x, y) > 0.5;
            rows[bottom + y][left + x] = is_lit;
            let error = light.at(x, y) - f32::from(is_lit);
            for (ahead, above, sixteenths) in [(1, 0, 7.0), (-1, 1, 3.0), (0, 1, 5.0), (1, 1, 1.0)]
            {
                let next = x.wrapping_add_signed(ahead * onward);
                if next < width && y + above < height {
                    light.values[(y + above) * width + next] += error * sixteenths / 16.0;
                }
            }
        }
    }
    rows
}
