//! Plane geometry that the readers and the machines share.

mod clip;
mod dashes;
mod shape;

use afterglow_core::Point;
pub use clip::{Clip, Region};
pub use dashes::Dashes;
pub use shape::Shape;

/// The lowest and highest corners of a box.
pub type Bounds = [Point; 2];

/// The smallest box round some points. Round none, its corners are crossed.
pub fn bounds(points: impl IntoIterator<Item = Point>) -> Bounds {
    let mut low = Point::new(f32::MAX, f32::MAX);
    let mut high = Point::new(f32::MIN, f32::MIN);
    for at in points {
        low = Point::new(low.x.min(at.x), low.y.min(at.y));
        high = Point::new(high.x.max(at.x), high.y.max(at.y));
    }
    [low, high]
}

pub fn is_within(at: Point, [low, high]: Bounds) -> bool {
    (low.x..=high.x).contains(&at.x) && (low.y..=high.y).contains(&at.y)
}

/// Round a box, and back to the first corner.
pub fn rectangle([near, far]: Bounds) -> Vec<Point> {
    vec![
        near,
        Point::new(far.x, near.y),
        far,
        Point::new(near.x, far.y),
        near,
    ]
}

pub fn length(points: &[Point]) -> f32 {
    points
        .windows(2)
        .map(|pair| pair[0].distance(pair[1]))
        .sum()
}

/// Points along a cubic Bézier curve, after its start.
pub fn cubic([start, first, second, end]: [Point; 4], pieces: u32) -> impl Iterator<Item = Point> {
    let inner = (1..pieces).map(move |piece| {
        let share = piece as f32 / pieces as f32;
        let middle = first.towards(second, share);
        let before = start.towards(first, share).towards(middle, share);
        let after = middle.towards(second.towards(end, share), share);
        before.towards(after, share)
    });
    inner.chain([end])
}

/// Adds a piece to the last line if it starts where that one ends, and otherwise as a new line.
pub fn add_piece(lines: &mut Vec<Vec<Point>>, from: Point, to: Point) {
    match lines.last_mut() {
        Some(line) if line.last() == Some(&from) => line.push(to),
        _ => lines.push(vec![from, to]),
    }
}

/// The points that matter, by Ramer, Douglas and Peucker's method.
pub fn simplified(points: &[Point], tolerance: f32) -> Vec<Point> {
    // The method can take time in the square of a line's length, so a long one goes in pieces.
    const PIECE: usize = 256;
    let mut kept = points[..points.len().min(1)].to_vec();
    let mut first = 0;
    let mut ends: Vec<usize> = (1..points.len()).rev().step_by(PIECE).collect();
    while let Some(&last) = ends.last() {
        let stray = |index: usize| points[index].distance_to_segment(points[first], points[last]);
        let strays = (first + 1..last).map(|index| (index, stray(index)));
        match strays.max_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((furthest, stray)) if stray > tolerance => ends.push(furthest),
            _ => {
                kept.push(points[last]);
                first = last;
                ends.pop();
            }
        }
    }
    kept
}
