//! One band of bytes. A picture with a lot of line in it is drawn at a quicker pace.

use std::fmt::Write;

use afterglow_core::Point;
use afterglow_core::cdc270::BAND_BYTES;
use afterglow_program::{Message, Request};

use super::Target;
use super::scene::{Area, Scene};
use super::vectors::{self, Budget, Path, Plan};
use crate::{Options, Picture};

pub const TARGET: Target = Target {
    id: "cdc270",
    ending: "cdc270",
    write,
};

const AREA: Area = Area {
    corners: [Point::new(-2030.0, -2030.0), Point::new(2030.0, 2030.0)],
    point_shape: 1.0,
    is_round: true,
};
const PACES: [u32; 4] = [14, 28, 56, 112];
const SHADING_PACE: u32 = 56;

/// About how many bytes a path takes at a pace.
fn bytes(path: &Path, pace: u32) -> f32 {
    let piece = |ends: &[(i32, i32)]| 2.0 + point(ends[0]).distance(point(ends[1])) / pace as f32;
    5.0 + path.windows(2).map(piece).sum::<f32>()
}

fn point((x, y): (i32, i32)) -> Point {
    Point::new(x as f32, y as f32)
}

fn write(picture: &Picture, options: Options, left_out: &mut Vec<Message>) -> String {
    let scene = Scene::new(picture, AREA);
    // The cost is an estimate at the quickest pace, so the assembler has the last word.
    let mut budget = Budget {
        tolerance: 2.0,
        total: 22_000.0,
        steady: 18_000.0,
        cost: |path| bytes(path, 112),
        shading_cost: |path| 4.0 + bytes(path, SHADING_PACE),
        most_hatches: 480.0,
        for_edges: 0.12,
        has_line_types: false,
    };
    loop {
        let mut lost = Vec::new();
        let plan = vectors::plan(&scene, &scene.labels, options, &budget, &mut lost);
        let mut sources = PACES.into_iter().map(|pace| source(&plan, pace));
        if let Some(source) = sources.find(|source| fits_one_band(source)) {
            left_out.append(&mut lost);
            return source;
        }
        budget.total *= 0.9;
        budget.steady *= 0.9;
    }
}

fn fits_one_band(source: &str) -> bool {
    let program = afterglow_program::load(source.as_bytes(), &Request::default());
    program.is_ok_and(|program| program.assembly.image.words.len() <= BAND_BYTES)
}

fn source(plan: &Plan, pace: u32) -> String {
    let intensity = if pace > 28 { "bright" } else { "normal" };
    let mut source = format!("# machine: cdc270\nintensity {intensity}; pace {pace}\n");
    source.extend(plan.solid.iter().map(statements));
    if !plan.shading.is_empty() {
        let _ = writeln!(source, "intensity normal; pace {SHADING_PACE}");
        source.extend(plan.shading.iter().map(statements));
    }
    source
}

/// Whether a line turns so little at its middle point that the beam need not stop there.
fn is_gentle(corner: [(i32, i32); 3]) -> bool {
    let [a, b, c] = corner.map(point);
    (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y) > 0.85 * a.distance(b) * b.distance(c)
}

fn statements(path: &Path) -> String {
    let mut line = format!("move {}, {}", path[0].0, path[0].1);
    if path.len() == 1 {
        line += "; settle 2, lit";
    }
    for (index, &(x, y)) in path.iter().enumerate().skip(1) {
        let runs_on = path
            .get(index + 1)
            .is_some_and(|&next| is_gentle([path[index - 1], (x, y), next]));
        line += if index % 5 == 0 { "\n    " } else { "; " };
        let _ = write!(line, "{} {x}, {y}", if runs_on { "sweep" } else { "draw" });
    }
    line + "\n"
}
