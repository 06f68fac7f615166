//! Finds the grid behind a plot, since that is the first thing to give way when a machine is full.
//!
//! A grid is level or upright lines of one colour, at least four of them, each across much of the picture. A line may be
//! solid, or a row of evenly spaced dots or dashes.

use std::collections::BTreeMap;

use afterglow_core::Point;

use super::scene::Scene;
use crate::Line;
use crate::geometry;
use crate::picture::Role;

const FEWEST_LINES: usize = 4;
const FEWEST_MARKS: usize = 12;
/// The least share of the picture that one of its lines crosses.
const SHORTEST: f32 = 0.4;
/// The greatest share that one of its dashes covers.
const LONGEST_MARK: f32 = 0.04;
/// Places are told apart to this share of the picture.
const FINENESS: f32 = 1.0 / 4000.0;

/// A colour, which way a line runs, and where it lies.
type Track = (u8, Direction, i32);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Direction {
    Level,
    Upright,
}

pub struct Grid {
    /// For each of the scene's lines, whether it is a dot or dash of the grid.
    pub is_mark: Vec<bool>,
    /// How many solid lines of each colour run each way.
    solid: BTreeMap<(u8, Direction), usize>,
    size: Point,
}

impl Grid {
    pub fn find(scene: &Scene) -> Self {
        let [low, high] = scene.bounds();
        let size = Point::new((high.x - low.x).max(1.0), (high.y - low.y).max(1.0));
        let mut grid = Self {
            is_mark: vec![false; scene.lines.len()],
            solid: BTreeMap::new(),
            size,
        };
        let mut solid: Vec<Track> = Vec::new();
        let mut rows: BTreeMap<Track, Vec<(f32, usize)>> = BTreeMap::new();
        for (index, line) in scene.lines.iter().enumerate() {
            if scene.picture.style(index).role == Role::Outline {
                continue;
            }
            solid.extend(
                line.points
                    .windows(2)
                    .filter_map(|ends| grid.long_track(line.colour, ends)),
            );
            for direction in [Direction::Level, Direction::Upright] {
                if let Some((track, along)) = grid.mark_track(line, direction) {
                    rows.entry(track).or_default().push((along, index));
                }
            }
        }
        solid.sort_unstable();
        solid.dedup();
        grid.solid = count_alike(solid.iter());
        rows.retain(|_, marks| is_even(marks));
        let dotted = count_alike(rows.keys());
        for (&(colour, direction, _), marks) in &rows {
            if dotted[&(colour, direction)] >= FEWEST_LINES {
                for &(_, index) in marks {
                    grid.is_mark[index] = true;
                }
            }
        }
        grid
    }

    /// Whether a straight piece is one of the grid's solid lines.
    pub fn has_piece(&self, colour: u8, ends: &[Point]) -> bool {
        let track = self.long_track(colour, ends);
        let alike = track.and_then(|(colour, direction, _)| self.solid.get(&(colour, direction)));
        alike.is_some_and(|&count| count >= FEWEST_LINES)
    }

    /// A point as shares of the picture: along a direction in x, and across it in y.
    fn shares(&self, at: Point, direction: Direction) -> Point {
        match direction {
            Direction::Level => Point::new(at.x / self.size.x, at.y / self.size.y),
            Direction::Upright => Point::new(at.y / self.size.y, at.x / self.size.x),
        }
    }

    fn long_track(&self, colour: u8, ends: &[Point]) -> Option<Track> {
        [Direction::Level, Direction::Upright]
            .into_iter()
            .find_map(|direction| {
                let from = self.shares(ends[0], direction);
                let to = self.shares(ends[1], direction);
                let is_long = (to.x - from.x).abs() >= SHORTEST && (to.y - from.y).abs() < FINENESS;
                is_long.then_some((colour, direction, (from.y / FINENESS).round() as i32))
            })
    }

    /// The track that a dot or a short dash lies on, and how far along it.
    fn mark_track(&self, line: &Line, direction: Direction) -> Option<(Track, f32)> {
        let [low, high] =
            geometry::bounds(line.points.iter().map(|&at| self.shares(at, direction)));
        let is_mark = high.x - low.x < LONGEST_MARK && high.y - low.y < FINENESS;
        is_mark.then_some((
            (line.colour, direction, (low.y / FINENESS).round() as i32),
            low.x,
        ))
    }
}

fn count_alike<'a>(tracks: impl Iterator<Item = &'a Track>) -> BTreeMap<(u8, Direction), usize> {
    let mut counts = BTreeMap::new();
    for &(colour, direction, _) in tracks {
        *counts.entry((colour, direction)).or_default() += 1;
    }
    counts
}

/// Whether marks lie closely and evenly along much of their track. A scatter of readings does not.
fn is_even(marks: &mut [(f32, usize)]) -> bool {
    marks.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut gaps: Vec<f32> = marks
        .windows(2)
        .map(|pair| pair[1].0 - pair[0].0)
        .filter(|&gap| gap > FINENESS)
        .collect();
    if gaps.len() < FEWEST_MARKS || gaps.iter().sum::<f32>() < SHORTEST {
        return false;
    }
    gaps.sort_by(f32::total_cmp);
    gaps[gaps.len() - 1] < 3.0 * gaps[gaps.len() / 2]
}
