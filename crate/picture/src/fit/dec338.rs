//! A display file of vectors, or of short vectors where a whole line allows it.

use std::fmt::Write;

use afterglow_core::Point;
use afterglow_program::Message;

use super::Target;
use super::lines::{self, Budget};
use crate::Picture;

pub const TARGET: Target = Target {
    id: "dec338",
    ending: "pal",
    area: [Point::new(8.0, 8.0), Point::new(1015.0, 1015.0)],
    point_shape: 1.0,
    is_round: false,
    write,
};

/// In microseconds: a picture that took longer would flicker too much to read. No more than 15,000 words can pass in that time.
const BUDGET: Budget = Budget {
    tolerance: 0.5,
    total: 90_000.0,
    start: 26.0,
    piece: |dx, dy| 12.0 + 1.1 * (dx.abs() | dy.abs()) as f32,
};
/// Each field keeps room for the jump into the next.
const FIELD_WORDS: usize = 0o7700;
const LONGEST_RUN: usize = 24;

fn signed(value: i32, minus: u32) -> u32 {
    value.unsigned_abs() | if value < 0 { minus } else { 0 }
}

fn write(picture: Picture, left_out: &mut Vec<Message>) -> String {
    let mut source = String::from(
        "/ machine: dec338\n/ A picture. Each line is moves, in steps, with 4000 or 40 marking the last.\n\
         \tTAD (4400); LBF; CLA\t/ the display file is in field 1\n\tINIT\n\tJMP .\nFIELD 1\n*0\n\tSC1 INT7\n",
    );
    let (mut field, mut used, mut at) = (1, 1, None);
    for path in lines::fit(
        &lines::with_labels(picture.lines, &picture.labels),
        &BUDGET,
        left_out,
    ) {
        let is_short = |&(dx, dy, _): &(i32, i32, bool)| dx.abs().max(dy.abs()) <= 15;
        let hop = at
            .replace(path[path.len() - 1])
            .map(|(x, y)| (path[0].0 - x, path[0].1 - y, false));
        let hop = hop.filter(|hop| path.len() > 1 && hop.0.abs().max(hop.1.abs()) < 100);
        if hop.is_none() {
            let _ = writeln!(
                source,
                "\tPOINT EDS; {:o}; {:o}\t/ to {}, {}",
                0o4000 | path[0].1,
                0o4000 | path[0].0,
                path[0].0,
                path[0].1
            );
            used += 3;
        }
        let moves: Vec<_> = hop
            .into_iter()
            .chain(
                path.windows(2)
                    .map(|pair| (pair[1].0 - pair[0].0, pair[1].1 - pair[0].1, true)),
            )
            .collect();
        // A mode word goes with each run, so a lone short move among long ones stays long.
        for run in moves.chunks(LONGEST_RUN).map(Some).chain([None]) {
            if used > FIELD_WORDS {
                (field, used) = (field + 1, 0);
                let _ = writeln!(source, "\tJUMP {field}; 0\nFIELD {field}\n*0");
            }
            let Some(run) = run else { break };
            let are_short = run.iter().all(is_short);
            source += if are_short { "\tSVEC EDS" } else { "\tVEC EDS" };
            for (index, &(dx, dy, is_lit)) in run.iter().enumerate() {
                let (lit, last) = (u32::from(is_lit) << 11, u32::from(index + 1 == run.len()));
                source += if index % 6 == 5 { "\n\t" } else { "; " };
                let _ = if are_short {
                    write!(
                        source,
                        "{:o}",
                        lit | signed(dy, 0o20) << 6 | last << 5 | signed(dx, 0o20)
                    )
                } else {
                    write!(
                        source,
                        "{:o}; {:o}",
                        lit | signed(dy, 0o2000),
                        last << 11 | signed(dx, 0o2000)
                    )
                };
            }
            source.push('\n');
            used += 1 + run.len() * if are_short { 1 } else { 2 };
        }
    }
    source
        + "\tSACIF; JUMP "
        + &format!("{field}; .-2\t/ a quick picture waits for the mains\n\tCACIF; JUMP 1; 0\n$\n")
}
