//! Fits a drawing to a budget. The data matters most, so things give way in this order: a dotted grid, the gaps in
//! dashed lines, fine detail, and the smallest marks. Lettering goes last.

use std::collections::{BTreeMap, HashSet};

use afterglow_core::Point;
use afterglow_program::{Message, message};

use super::paths::{Path, distance, simplified};
use super::{Budget, Plan};
use crate::Label;
use crate::fit::grid::Grid;
use crate::fit::scene::Scene;
use crate::picture::Role;

/// The tolerances that are tried in turn, as multiples of the first.
const COARSER: [f32; 9] = [1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0];
const COARSEST: f32 = 10.0;
/// When marks must go, a long line is weighed in pieces of this many points.
const PIECE: usize = 256;

/// The layers of a plan, in the order of its fields.
const SOLID: usize = 0;
const DOTTED: usize = 1;
const DASHED: usize = 2;
const GRID: usize = 3;

type Points = Vec<Point>;

/// A drawing's lines, by how they can give way.
#[derive(Default)]
struct Layers {
    data: Vec<Points>,
    /// The dashes of each dashed line, by its index, with whether it is part of the grid.
    dashes: BTreeMap<usize, (Vec<Points>, bool)>,
    /// The grid's dots and dashes that the file gave one by one.
    grid: Vec<Points>,
}

impl Layers {
    fn of(scene: &Scene) -> Self {
        let grid = Grid::find(scene);
        let mut layers = Self::default();
        for (index, line) in scene
            .lines
            .iter()
            .enumerate()
            .filter(|(_, line)| !line.points.is_empty())
        {
            let points = line.points.clone();
            match (scene.picture.style(index).role, layers.data.last_mut()) {
                (Role::Dash(number), _) => {
                    let (dashes, is_grid) = layers.dashes.entry(number).or_default();
                    dashes.push(points);
                    *is_grid |= grid.is_mark[index];
                }
                _ if grid.is_mark[index] => layers.grid.push(points),
                (_, Some(last)) if last.last() == points.first() && last.first() != last.last() => {
                    last.extend(&points[1..]);
                }
                _ => layers.data.push(points),
            }
        }
        layers
    }

    fn dashes(&self, of_grid: bool) -> impl Iterator<Item = &Points> {
        self.dashes
            .values()
            .filter(move |line| line.1 == of_grid)
            .flat_map(|line| &line.0)
    }
}

/// Each line once, however often the file draws it.
fn paths<'a>(lines: impl IntoIterator<Item = &'a Points>, tolerance: f32) -> Vec<Path> {
    let mut seen = HashSet::new();
    let all = lines.into_iter().map(|line| simplified(line, tolerance));
    all.filter(|path| seen.insert(path.clone())).collect()
}

pub fn fit(scene: &Scene, labels: &[Label], budget: &Budget, left_out: &mut Vec<Message>) -> Plan {
    let layers = Layers::of(scene);
    let tolerance = budget.tolerance;
    let letters: Vec<Points> = labels
        .iter()
        .flat_map(Label::lines)
        .map(|line| line.points)
        .collect();
    let lettering = paths(&letters, tolerance);
    let data = paths(&layers.data, tolerance);
    let dashes = paths(layers.dashes(false), tolerance);
    let grid = paths(layers.grid.iter().chain(layers.dashes(true)), tolerance);
    let needed = budget.cost_of(&lettering) + budget.cost_of(&data) + budget.cost_of(&dashes);
    if needed + budget.cost_of(&grid) <= budget.total {
        return Plan {
            solid: [data, dashes, grid, lettering].concat(),
            ..Plan::default()
        };
    }

    let mut wholes = [layers.data.clone(), Vec::new(), Vec::new(), Vec::new()];
    let keeps_dashes = needed <= 0.9 * budget.total;
    for (&index, (dashes, is_grid)) in &layers.dashes {
        let line = &scene.picture.dashed[index];
        let whole = scene.place_within(&line.whole);
        match (is_grid, budget.has_line_types) {
            (true, true) => wholes[GRID].extend(whole),
            (true, false) => {}
            (false, _) if keeps_dashes => wholes[SOLID].extend_from_slice(dashes),
            (false, true) => wholes[if line.is_dotted { DOTTED } else { DASHED }].extend(whole),
            (false, false) => wholes[SOLID].extend(whole),
        }
    }
    if !keeps_dashes && !budget.has_line_types && !dashes.is_empty() {
        left_out.push(message!("picture-gaps-lost"));
    }
    let (mut plan, spent) = coarsened(&wholes, lettering, budget, left_out);
    let marks = if budget.has_line_types {
        paths(&layers.grid, tolerance)
    } else {
        grid
    };
    plan.solid.extend(thinned(
        &marks,
        budget,
        budget.room_for_extras(spent),
        left_out,
    ));
    plan
}

/// Gives up detail, and then marks, until the lines fit. Also says what they cost.
fn coarsened(
    lines: &[Vec<Points>; 4],
    mut lettering: Vec<Path>,
    budget: &Budget,
    left_out: &mut Vec<Message>,
) -> (Plan, f32) {
    let lettering_cost = budget.cost_of(&lettering);
    let attempt = |coarser: f32| {
        let tolerance = coarser * budget.tolerance;
        let layers = lines.each_ref().map(|lines| paths(lines, tolerance));
        let cost: f32 = layers.iter().map(|paths| budget.cost_of(paths)).sum();
        (tolerance, layers, lettering_cost + cost)
    };
    let fits = |(.., spent): &(_, _, f32)| *spent <= budget.total;
    // Where even the coarsest is too much, as in a huge plot, the others need not be tried.
    let mut chosen = attempt(COARSEST);
    if fits(&chosen) {
        chosen = COARSER
            .into_iter()
            .map(attempt)
            .find(fits)
            .unwrap_or(chosen);
    }
    let (tolerance, mut layers, mut spent) = chosen;
    if tolerance > budget.tolerance {
        left_out.push(message!(
            "picture-detail",
            size = (f64::from(tolerance) * 10.0).round() / 10.0
        ));
    }
    if spent > budget.total {
        let mut marks = in_pieces(&std::mem::take(&mut layers).concat());
        let count = marks.len() + lettering.len();
        let for_lettering = (budget.total - budget.cost_of(&marks)).max(budget.total / 2.0);
        let letters_spent = keep_within(&mut lettering, budget, for_lettering);
        marks.sort_by_cached_key(|path| {
            std::cmp::Reverse(path.iter().map(|&at| distance(at, path[0])).max())
        });
        spent = letters_spent + keep_within(&mut marks, budget, budget.total - letters_spent);
        left_out.push(message!(
            "picture-lines-lost",
            lost = count - marks.len() - lettering.len(),
            count
        ));
        layers[SOLID] = marks;
    }
    let [mut solid, dotted, dashed, grid] = layers;
    solid.append(&mut lettering);
    (
        Plan {
            solid,
            dotted,
            dashed,
            grid,
            shading: Vec::new(),
        },
        spent,
    )
}

fn in_pieces(paths: &[Path]) -> Vec<Path> {
    let mut pieces = Vec::new();
    for path in paths {
        for start in (0..path.len().max(2) - 1).step_by(PIECE) {
            pieces.push(path[start..path.len().min(start + PIECE + 1)].to_vec());
        }
    }
    pieces
}

/// Keeps each path in turn for which there is still room, and says what they cost.
pub fn keep_within(paths: &mut Vec<Path>, budget: &Budget, room: f32) -> f32 {
    let mut spent = 0.0;
    paths.retain(|path| {
        let cost = (budget.cost)(path);
        let fits = spent + cost <= room;
        spent += if fits { cost } else { 0.0 };
        fits
    });
    spent
}

/// Every second or third mark of a grid, or as few as it takes.
fn thinned(marks: &[Path], budget: &Budget, room: f32, left_out: &mut Vec<Message>) -> Vec<Path> {
    let step = (budget.cost_of(marks) / room.max(1.0)).ceil().max(1.0) as usize;
    let mut kept: Vec<Path> = marks.iter().step_by(step).cloned().collect();
    keep_within(&mut kept, budget, room);
    if kept.len() < marks.len() {
        left_out.push(message!(
            "picture-grid-thinned",
            lost = marks.len() - kept.len(),
            count = marks.len()
        ));
    }
    kept
}
