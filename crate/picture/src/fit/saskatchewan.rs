//! Points and lines, within sixteen words to a scan line.

use std::cmp::Reverse;
use std::fmt::Write;

use afterglow_core::Point;
use afterglow_core::saskatchewan::{HEIGHT, PITCH, WIDTH, WORDS_IN_LINE, line_address};
use afterglow_program::{Message, message};

use super::{Target, raster};
use crate::{Line, Picture};

pub const TARGET: Target = Target {
    id: "saskatchewan",
    ending: "pal",
    area: [Point::new(2.0, 3.0), Point::new(291.0, 427.0)],
    point_shape: PITCH.x / PITCH.y,
    is_round: false,
    write,
};

/// Added to the colour of a label's points.
const LETTERING: u8 = 8;
/// A run of this many points is a line, and the last thing to give up.
const LONG: usize = 7;

/// A colour, and its first and last X.
#[derive(Clone, Copy)]
struct Run(u8, usize, usize);

fn words(runs: &[Run]) -> Vec<usize> {
    runs.iter()
        .flat_map(|&Run(colour, from, to)| {
            [
                Some(usize::from(colour % LETTERING) << 9 | from),
                (to > from).then_some(0o7000 | to),
            ]
        })
        .flatten()
        .collect()
}

fn runs(dots: &[u8]) -> Vec<Run> {
    let mut x = 0;
    let all = dots.chunk_by(|a, b| a == b).map(|run| {
        x += run.len();
        Run(run[0], x - run.len(), x - 1)
    });
    all.filter(|run| run.0 != 0).collect()
}

/// Makes a full line fit, and says whether it had to. Neighbouring scan lines give up different marks, so that between
/// them every mark still shows: the eye joins them up.
fn thin(runs: &mut Vec<Run>, y: usize) -> bool {
    let was_full = words(runs).len() > WORDS_IN_LINE;
    // A run of two points costs two words, and its first point alone only one.
    if was_full {
        runs.iter_mut()
            .filter(|run| run.2 == run.1 + 1 && run.0 < LETTERING)
            .for_each(|run| run.2 = run.1);
    }
    while words(runs).len() > WORDS_IN_LINE {
        // A line that another colour crosses is one run again without the crossing.
        let is_crossing = |three: &[Run]| {
            let (before, after) = (three[0], three[2]);
            before.0 == after.0 && after.1 - before.2 <= 3 && before.2 - before.1 + 1 >= LONG
        };
        if let Some(first) = runs.windows(3).position(is_crossing) {
            runs[first].2 = runs[first + 2].2;
            runs.drain(first + 1..first + 3);
            continue;
        }
        // The colour with most marks gives way, so that a grid cannot crowd out a trace. A letter bears a loss worst.
        let mut crowds = [0; 2 * LETTERING as usize];
        for run in &*runs {
            crowds[usize::from(run.0)] += if run.0 < LETTERING { 3 } else { 1 };
        }
        let worth = |&Run(colour, from, to): &Run| {
            (
                (to - from + 1) / LONG,
                Reverse(crowds[usize::from(colour)]),
                (from / 3 * 37 + y * 101) % 64,
            )
        };
        let Some(least) = (0..runs.len()).min_by_key(|&index| worth(&runs[index])) else {
            break;
        };
        runs.remove(least);
    }
    was_full
}

fn write(picture: Picture, left_out: &mut Vec<Message>) -> String {
    let mut lines = picture.lines;
    let lettering = picture.labels.iter().flat_map(raster::lettering);
    lines.extend(lettering.map(|line| Line {
        colour: line.colour + LETTERING,
        ..line
    }));
    let rows = raster::rasterize(&lines, WIDTH.into(), HEIGHT.into());
    let mut source = String::from(
        "/ machine: saskatchewan\n/ A picture. A word is a colour and an X; colour 7 runs the last colour on to its own X.\n\tDON\n\tJMP .\n",
    );
    let mut crowded = 0;
    for field in 0..2 {
        let _ = writeln!(source, "FIELD {field}");
        for y in (field..rows.len()).step_by(2) {
            let mut marks = runs(&rows[y]);
            // A point is twice as wide as it is high, so a level line also takes the scan line above, where that has room.
            let below = rows[y.saturating_sub(1)]
                .iter()
                .zip(&rows[y])
                .map(|(&below, &own)| {
                    if own == 0 && below < LETTERING {
                        below
                    } else {
                        own
                    }
                });
            let thickened = runs(&below.collect::<Vec<_>>());
            if words(&thickened).len() <= WORDS_IN_LINE {
                marks = thickened;
            }
            crowded += usize::from(thin(&mut marks, y));
            let listed: Vec<String> = words(&marks)
                .iter()
                .map(|word| format!("{word:04o}"))
                .collect();
            if !listed.is_empty() {
                let _ = writeln!(
                    source,
                    "*{:04o}; {}\t/ line {y}",
                    line_address(y as u16) & 0o7777,
                    listed.join("; ")
                );
            }
        }
    }
    left_out.extend((crowded > 0).then(|| message!("picture-crowded-lines", count = crowded)));
    source + "$\n"
}
