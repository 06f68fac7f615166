//! A display file of vectors, or of short vectors where a whole run allows it.

use std::fmt::Write;

use afterglow_core::Point;
use afterglow_program::Message;

use super::Target;
use super::scene::{Area, Scene};
use super::vectors::{self, Budget, Path};
use crate::{Options, Picture};

pub const TARGET: Target = Target {
    id: "dec338",
    ending: "pal",
    write,
};

const AREA: Area = Area {
    corners: [Point::new(8.0, 8.0), Point::new(1015.0, 1015.0)],
    point_shape: 1.0,
    is_round: false,
};
/// In microseconds: a picture that took longer would flicker too much to read. No more than 15,000 words can pass in that time.
const BUDGET: Budget = Budget {
    tolerance: 0.5,
    total: 90_000.0,
    steady: 33_000.0,
    cost: |path| 26.0 + time(path, 1),
    shading_cost: |path| 22.0 + time(path, SHADING_SCALE),
    most_hatches: 200.0,
    for_edges: 0.0,
    has_line_types: false,
};
/// A photograph needs more line than there is time for. So it is a little smaller, and its edges light every second point.
const PHOTOGRAPH_AREA: Area = Area {
    corners: [Point::new(112.0, 112.0), Point::new(911.0, 911.0)],
    ..AREA
};
const PHOTOGRAPH_BUDGET: Budget = Budget {
    steady: 42_000.0,
    cost: |path| 26.0 + time(path, 2),
    for_edges: 0.3,
    ..BUDGET
};
/// Shading lights only every fourth point, which is four times as quick.
const SHADING_SCALE: i32 = 4;
/// Each field keeps room for the jump into the next.
const FIELD_WORDS: usize = 0o7700;
const LONGEST_RUN: usize = 24;
/// A dark move of more steps than this is slower than going straight to the point.
const LONGEST_HOP: i32 = 100;
const HEADING: &str = "/ machine: dec338
/ A picture. Each line is moves, in steps, with 4000 or 40 marking the last.
\tTAD (4400); LBF; CLA\t/ the display file is in field 1
\tINIT
\tJMP .
FIELD 1
*0
";

fn time(path: &Path, scale: i32) -> f32 {
    let piece = |ends: &[(i32, i32)]| {
        12.0 + 1.1 * (Move::between(ends[0], ends[1], true).steps() / scale) as f32
    };
    path.windows(2).map(piece).sum()
}

#[derive(Clone, Copy)]
struct Move {
    dx: i32,
    dy: i32,
    is_lit: bool,
}

impl Move {
    fn between(from: (i32, i32), to: (i32, i32), is_lit: bool) -> Self {
        Self {
            dx: to.0 - from.0,
            dy: to.1 - from.1,
            is_lit,
        }
    }

    fn steps(self) -> i32 {
        self.dx.abs().max(self.dy.abs())
    }

    /// Its one word as a short vector, or its two as a vector.
    fn words(self, is_short: bool, is_last: bool) -> String {
        let signed =
            |value: i32, minus: u32| value.unsigned_abs() | if value < 0 { minus } else { 0 };
        let lit = u32::from(self.is_lit) << 11;
        let escape = u32::from(is_last);
        if is_short {
            format!(
                "{:o}",
                lit | signed(self.dy, 0o20) << 6 | escape << 5 | signed(self.dx, 0o20)
            )
        } else {
            format!(
                "{:o}; {:o}",
                lit | signed(self.dy, 0o2000),
                escape << 11 | signed(self.dx, 0o2000)
            )
        }
    }
}

struct DisplayFile {
    source: String,
    field: usize,
    /// How many words the field holds so far.
    used: usize,
}

impl DisplayFile {
    fn add(&mut self, line: &str, words: usize) {
        let _ = writeln!(self.source, "\t{line}");
        self.used += words;
        if self.used > FIELD_WORDS {
            self.field += 1;
            self.used = 0;
            let _ = writeln!(self.source, "\tJUMP {0}; 0\nFIELD {0}\n*0", self.field);
        }
    }

    /// A mode word goes with each run, so a lone short move among long ones stays long.
    fn add_moves(&mut self, moves: &[Move]) {
        for run in moves.chunks(LONGEST_RUN) {
            let are_short = run.iter().all(|step| step.steps() <= 15);
            let mut line = String::from(if are_short { "SVEC EDS" } else { "VEC EDS" });
            for (index, step) in run.iter().enumerate() {
                line += if index % 6 == 5 { "\n\t" } else { "; " };
                line += &step.words(are_short, index + 1 == run.len());
            }
            self.add(&line, 1 + run.len() * if are_short { 1 } else { 2 });
        }
    }

    fn add_paths(&mut self, paths: &[Path], scale: i32, intensity: u8) {
        self.add(&format!("SC{scale} INT{intensity}"), 1);
        let mut at = None;
        let mut moves = Vec::new();
        for path in paths {
            let path: Path = path
                .iter()
                .map(|(x, y)| ((x + scale / 2) / scale, (y + scale / 2) / scale))
                .collect();
            let hop = at.map(|at| Move::between(at, path[0], false));
            // Lines that are close together share a run when there are many short ones.
            let hop = hop.filter(|hop| path.len() > 1 && hop.steps() < LONGEST_HOP);
            if scale == 1 || hop.is_none() {
                self.add_moves(&std::mem::take(&mut moves));
            }
            if hop.is_none() {
                let x = path[0].0 * scale;
                let y = path[0].1 * scale;
                self.add(
                    &format!(
                        "POINT EDS; {:o}; {:o}\t/ to {x}, {y}",
                        0o4000 | y,
                        0o4000 | x
                    ),
                    3,
                );
            }
            moves.extend(hop);
            moves.extend(
                path.windows(2)
                    .map(|ends| Move::between(ends[0], ends[1], true)),
            );
            at = path.last().copied();
        }
        self.add_moves(&moves);
    }
}

fn write(picture: &Picture, options: Options, left_out: &mut Vec<Message>) -> String {
    let is_photograph = picture.photograph.is_some();
    let scene = Scene::new(picture, if is_photograph { PHOTOGRAPH_AREA } else { AREA });
    let budget = if is_photograph {
        &PHOTOGRAPH_BUDGET
    } else {
        &BUDGET
    };
    let plan = vectors::plan(&scene, &scene.labels, options, budget, left_out);
    let mut file = DisplayFile {
        source: HEADING.into(),
        field: 1,
        used: 0,
    };
    if is_photograph {
        file.add_paths(&plan.solid, 2, 6);
    } else {
        file.add_paths(&plan.solid, 1, 7);
    }
    if !plan.shading.is_empty() {
        file.add_paths(&plan.shading, SHADING_SCALE, 7);
    }
    let field = file.field;
    file.source
        + &format!(
            "\tSACIF; JUMP {field}; .-2\t/ a quick picture waits for the mains\n\tCACIF; JUMP 1; 0\n$\n"
        )
}
