//! One band of bytes. A picture with a lot of line in it is drawn at a quicker pace.

use std::fmt::Write;

use afterglow_core::Point;
use afterglow_program::{Message, Request};

use super::Target;
use super::lines::{self, Budget, Path};
use crate::Picture;

pub const TARGET: Target = Target {
    id: "cdc270",
    ending: "cdc270",
    area: [Point::new(-2030.0, -2030.0), Point::new(2030.0, 2030.0)],
    point_shape: 1.0,
    is_round: true,
    write,
};

const BAND_BYTES: usize = afterglow_core::cdc270::BAND_BYTES;
const PACES: [u32; 4] = [14, 28, 56, 112];

fn write(picture: Picture, left_out: &mut Vec<Message>) -> String {
    let lines = lines::with_labels(picture.lines, &picture.labels);
    // The cost is an estimate at the quickest pace, so the assembler has the last word.
    let mut budget = Budget {
        tolerance: 2.0,
        total: 22_000.0,
        start: 5.0,
        piece: |dx, dy| 2.0 + (dx as f32).hypot(dy as f32) / 112.0,
    };
    loop {
        let mut lost = Vec::new();
        let paths = lines::fit(&lines, &budget, &mut lost);
        if let Some(source) = PACES
            .into_iter()
            .map(|pace| statements(&paths, pace))
            .find(|source| fits_one_band(source))
        {
            left_out.append(&mut lost);
            return source;
        }
        budget.total *= 0.8;
    }
}

fn fits_one_band(source: &str) -> bool {
    let program = afterglow_program::load(source.as_bytes(), &Request::default());
    program.is_ok_and(|program| program.assembly.image.words.len() <= BAND_BYTES)
}

/// Whether a line turns so little at its middle point that the beam need not stop there.
fn is_gentle([a, b, c]: [(i32, i32); 3]) -> bool {
    let [a, b, c] = [a, b, c].map(|(x, y)| Point::new(x as f32, y as f32));
    (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y) > 0.85 * a.distance(b) * b.distance(c)
}

fn statements(paths: &[Path], pace: u32) -> String {
    let mut source = format!(
        "# machine: cdc270\nintensity {}; pace {pace}\n",
        if pace > 28 { "bright" } else { "normal" }
    );
    for path in paths {
        let _ = write!(
            source,
            "move {}, {}{}",
            path[0].0,
            path[0].1,
            if path.len() == 1 {
                "; settle 2, lit"
            } else {
                ""
            }
        );
        for (index, (x, y)) in path.iter().enumerate().skip(1) {
            let verb = if path
                .get(index + 1)
                .is_some_and(|&next| is_gentle([path[index - 1], path[index], next]))
            {
                "sweep"
            } else {
                "draw"
            };
            let _ = write!(
                source,
                "{}{verb} {x}, {y}",
                if index % 5 == 0 { "\n    " } else { "; " }
            );
        }
        source.push('\n');
    }
    source
}
