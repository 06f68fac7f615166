//! Plot words, with the display's own characters for any label that they can match.

use std::fmt::Write;

use afterglow_core::Point;
use afterglow_program::Message;
use afterglow_program::host::quoted;

use super::Target;
use super::scene::{Area, Scene};
use super::vectors::{self, Budget, Path};
use crate::{Label, Options, Picture};

pub const TARGET: Target = Target {
    id: "hp1349",
    ending: "hp1349",
    write,
};

const AREA: Area = Area {
    corners: [Point::new(24.0, 24.0), Point::new(2000.0, 2000.0)],
    point_shape: 4.0 / 3.0,
    is_round: false,
};
/// All of memory, less the Set Condition words and the jump at the end.
const MEMORY: usize = 8180;
const ADVANCE: f32 = 30.0;
/// The signs that its own font has besides ASCII.
const SIGNS: &str = "↑←↓→√πΔµ°Ωργθλβ";
/// How many points it can draw between two refreshes at 60 Hz, at each speed that it may choose.
const SPEEDS: [(&str, f32); 2] = [("slow", 500_000.0), ("fast", 750_000.0)];

/// An X word is needed only where X changes.
fn words(path: &Path) -> f32 {
    let changes = path
        .windows(2)
        .filter(|pair| pair[0].0 != pair[1].0)
        .count();
    (1 + path.len().max(2) + changes) as f32
}

fn write(picture: &Picture, options: Options, left_out: &mut Vec<Message>) -> String {
    let scene = Scene::new(picture, AREA);
    let mut text = String::new();
    let mut text_words = 0;
    let mut stroked = Vec::new();
    for label in &scene.labels {
        match lettered(label) {
            Some((statements, words)) if text_words + words <= MEMORY / 2 => {
                text += &statements;
                text_words += words;
            }
            _ => stroked.push(label.clone()),
        }
    }
    let room = (MEMORY - text_words) as f32;
    let budget = Budget {
        tolerance: 1.0,
        total: room,
        steady: room,
        cost: words,
        shading_cost: words,
        most_hatches: 400.0,
        for_edges: 0.18,
        has_line_types: true,
    };
    let plan = vectors::plan(&scene, &stroked, options, &budget, left_out);

    let pieces = plan.solid.iter().flat_map(|path| path.windows(2));
    let length: f32 = pieces
        .map(|ends| ((ends[1].0 - ends[0].0) as f32).hypot((ends[1].1 - ends[0].1) as f32))
        .sum();
    let speed = SPEEDS
        .iter()
        .find(|speed| length < speed.1)
        .map_or("fastest", |speed| speed.0);
    // A photograph has so many lines that at full strength they would run together.
    let [main, shading] = if picture.photograph.is_some() {
        ["dim", "dim"]
    } else {
        ["full", "half"]
    };
    let mut source = String::from("# machine: hp1349\n");
    for (paths, condition) in [
        (&plan.solid, format!("{main}, solid, {speed}")),
        (&plan.dotted, "full, short_dashes, slow".into()),
        (&plan.dashed, "full, long_dashes, slow".into()),
        (&plan.grid, "dim, short_dashes, fast".into()),
        (&plan.shading, format!("{shading}, solid, fast")),
    ] {
        if !paths.is_empty() || source.lines().count() == 1 {
            let _ = writeln!(source, "condition {condition}");
        }
        source.extend(paths.iter().map(statements));
    }
    if !text.is_empty() {
        source += "condition half, solid, slowest\n";
    }
    source + &text
}

fn statements(path: &Path) -> String {
    let (mut last_x, y) = path[0];
    let mut line = format!("move {last_x}, {y}");
    for (index, &(x, y)) in path.iter().skip(usize::from(path.len() > 1)).enumerate() {
        line += if index % 5 == 4 { "\n    " } else { "; " };
        let _ = if x == last_x {
            write!(line, "draw_y {y}")
        } else {
            write!(line, "draw {x}, {y}")
        };
        last_x = x;
    }
    line + "\n"
}

/// A label's statements and how many words they make, if it is level and about as large as one of the four sizes.
fn lettered(label: &Label) -> Option<(String, usize)> {
    let times = label.advance.x / ADVANCE;
    let is_plain = label.advance.y.abs() < 0.01 && label.up.y > 0.0 && label.up.x.abs() < 0.01;
    let has_characters = label
        .text
        .chars()
        .all(|c| c.is_ascii() || SIGNS.contains(c));
    if !is_plain || !has_characters || !(0.8..3.0).contains(&times) {
        return None;
    }
    let size = ((times * 2.0 + 0.3).floor() / 2.0).clamp(1.0, 2.5);
    // Wherever the display's own advance has drifted from the label's, the text is placed afresh.
    let in_step = ((4.0 / (label.advance.x - size * ADVANCE).abs()) as usize).clamp(1, 80);
    let mut statements = format!("size {size}");
    let mut words = 0;
    let characters: Vec<char> = label.text.chars().collect();
    for (index, piece) in characters.chunks(in_step).enumerate() {
        // These two codes are an underline and a box here.
        let piece = String::from_iter(piece)
            .replace('_', " _")
            .replace('~', "-");
        if !piece.trim().is_empty() {
            let at = label.at((index * in_step) as f32, 0.0);
            statements += if index % 3 == 2 { "\n    " } else { "; " };
            let _ = write!(
                statements,
                "move {:.0}, {:.0}; text {}",
                at.x,
                at.y,
                quoted(&piece)
            );
            words += 2 + piece.chars().count();
        }
    }
    Some((statements + "\n", words))
}
