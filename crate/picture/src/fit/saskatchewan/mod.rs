//! Points and runs of colour, within sixteen words to a scan line.

mod photograph;
mod runs;

use std::fmt::Write;

use afterglow_core::Point;
use afterglow_core::saskatchewan::{HEIGHT, PITCH, WIDTH, line_address};
use afterglow_program::{Message, message};
use runs::Runs;

use super::Target;
use super::raster::{Canvas, Guns, Ink, Rank};
use super::scene::{Area, Scene};
use crate::{Options, Picture};

pub const TARGET: Target = Target {
    id: "saskatchewan",
    ending: "pal",
    write,
};

const AREA: Area = Area {
    corners: [Point::new(2.0, 3.0), Point::new(291.0, 427.0)],
    point_shape: PITCH.x / PITCH.y,
    is_round: false,
};
const HEADING: &str = "/ machine: saskatchewan
/ A picture. A word is a colour and an X; colour 7 runs the last colour on to its own X.
\tDON
\tJMP .
";

fn write(picture: &Picture, _: Options, left_out: &mut Vec<Message>) -> String {
    let scene = Scene::new(picture, AREA);
    let rows = match &picture.photograph {
        Some(photograph) => photograph::rows(photograph, &scene),
        None => drawing(&scene, left_out),
    };
    let mut source = String::from(HEADING);
    for field in 0..2 {
        let _ = writeln!(source, "FIELD {field}");
        for (y, runs) in rows.iter().enumerate().skip(field).step_by(2) {
            let words: Vec<String> = runs.words().map(|word| format!("{word:04o}")).collect();
            if !words.is_empty() {
                let address = line_address(y as u16) & 0o7777;
                let _ = writeln!(source, "*{address:04o}; {}\t/ line {y}", words.join("; "));
            }
        }
    }
    source + "$\n"
}

fn drawing(scene: &Scene, left_out: &mut Vec<Message>) -> Vec<Runs> {
    let canvas = Canvas::paint(
        scene,
        &scene.labels,
        [WIDTH.into(), HEIGHT.into()],
        left_out,
    );
    let dots = canvas.inked(Guns::Three);
    let mut crowded = 0;
    let mut without_grid = 0;
    let mut rows = Vec::new();
    for (y, own) in dots.iter().enumerate() {
        // A point is twice as wide as it is high, so a level line also takes the scan line above, where that has room.
        let thickened = |(&below, &own): (&Ink, &Ink)| {
            if own.colour == 0 && matches!(below.rank, Rank::Grid | Rank::Line) {
                below
            } else {
                own
            }
        };
        let thickened: Vec<Ink> = dots[y.saturating_sub(1)]
            .iter()
            .zip(own)
            .map(thickened)
            .collect();
        let mut runs = Runs::of(&thickened);
        if !runs.fit() {
            runs = Runs::of(own);
        }
        without_grid += usize::from(runs.thin_grid(y));
        crowded += usize::from(runs.thin(y));
        rows.push(runs);
    }
    if without_grid > 0 {
        left_out.push(message!("picture-grid-crowded", count = without_grid));
    }
    if crowded > 0 {
        left_out.push(message!("picture-crowded-lines", count = crowded));
    }
    rows
}
