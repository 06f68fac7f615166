//! Lines for a vector machine: simplified until they fit, and put in an order that keeps dark travel short.

use afterglow_core::Point;
use afterglow_program::{Message, message};

use crate::{Label, Line};

pub type Path = Vec<(i32, i32)>;

/// Simplifying a line can take time in the square of its length, so long ones go in pieces.
const PIECE: usize = 256;
/// The tolerances that are tried in turn, as multiples of the first.
const COARSER: [f32; 5] = [1.0, 2.0, 3.5, 6.0, 10.0];

pub struct Budget {
    /// How far a line may stray without anyone seeing, in the machine's points.
    pub tolerance: f32,
    /// What there is to spend, what a path costs to start, and what each of its pieces costs.
    pub total: f32,
    pub start: f32,
    pub piece: fn(i32, i32) -> f32,
}

impl Budget {
    pub fn cost(&self, path: &Path) -> f32 {
        self.start
            + path
                .windows(2)
                .map(|pair| (self.piece)(pair[1].0 - pair[0].0, pair[1].1 - pair[0].1))
                .sum::<f32>()
    }
}

pub fn with_labels(mut lines: Vec<Line>, labels: &[Label]) -> Vec<Line> {
    lines.extend(labels.iter().flat_map(Label::lines));
    lines
}

pub fn fit(lines: &[Line], budget: &Budget, left_out: &mut Vec<Message>) -> Vec<Path> {
    let mut paths = Vec::new();
    for (attempt, coarser) in COARSER.into_iter().enumerate() {
        paths = lines
            .iter()
            .flat_map(|line| pieces(&line.points))
            .map(|piece| simplified(piece, coarser * budget.tolerance))
            .collect();
        let fits = paths.iter().map(|path| budget.cost(path)).sum::<f32>() <= budget.total;
        if attempt > 0 && (fits || attempt + 1 == COARSER.len()) {
            left_out.push(message!(
                "picture-detail",
                size = (f64::from(coarser * budget.tolerance) * 10.0).round_ties_even() / 10.0
            ));
        }
        if fits {
            return ordered(paths);
        }
    }
    // What is left to give up is the smallest marks.
    let (count, mut spent) = (paths.len(), 0.0);
    paths.sort_by_cached_key(|path| {
        std::cmp::Reverse(path.iter().map(|&point| distance(point, path[0])).max())
    });
    paths.retain(|path| {
        let fits = spent + budget.cost(path) <= budget.total;
        spent += if fits { budget.cost(path) } else { 0.0 };
        fits
    });
    left_out.push(message!(
        "picture-lines-lost",
        lost = count - paths.len(),
        count
    ));
    ordered(paths)
}

fn pieces(points: &[Point]) -> impl Iterator<Item = &[Point]> {
    (0..points.len().max(2) - 1)
        .step_by(PIECE)
        .map(|start| &points[start..points.len().min(start + PIECE + 1)])
}

/// By Ramer, Douglas and Peucker's method, then rounded to whole points.
fn simplified(points: &[Point], tolerance: f32) -> Path {
    let whole = |point: Point| (point.x.round() as i32, point.y.round() as i32);
    let (mut path, mut first, mut ends) = (vec![whole(points[0])], 0, vec![points.len() - 1]);
    while let Some(&last) = ends.last() {
        let strays = (first + 1..last).map(|index| {
            (
                index,
                points[index].distance_to_segment(points[first], points[last]),
            )
        });
        if let Some((furthest, _)) = strays
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .filter(|&(_, stray)| stray > tolerance)
        {
            ends.push(furthest);
        } else {
            path.push(whole(points[last]));
            first = last;
            ends.pop();
        }
    }
    path.dedup();
    path
}

fn distance(a: (i32, i32), b: (i32, i32)) -> i32 {
    (a.0 - b.0).abs().max((a.1 - b.1).abs())
}

/// Always on to the nearest free end. The budget has already bounded how many paths there are.
fn ordered(mut paths: Vec<Path>) -> Vec<Path> {
    let mut ends: Vec<[(i32, i32); 2]> = paths
        .iter()
        .map(|path| [path[0], path[path.len() - 1]])
        .collect();
    let (mut done, mut at): (Vec<Path>, _) =
        (Vec::new(), ends.first().map_or((0, 0), |ends| ends[0]));
    while let Some(nearest) = (0..ends.len())
        .min_by_key(|&index| distance(at, ends[index][0]).min(distance(at, ends[index][1])))
    {
        let ([start, end], mut path) = (ends.swap_remove(nearest), paths.swap_remove(nearest));
        if distance(at, end) < distance(at, start) {
            path.reverse();
        }
        let joins = std::mem::replace(&mut at, path[path.len() - 1]) == path[0];
        match done.last_mut() {
            Some(last) if joins => last.extend(&path[1..]),
            _ => done.push(path),
        }
    }
    done
}
