//! An area, given by the rings round it.

use std::ops::RangeInclusive;

use afterglow_core::Point;

use super::{Bounds, bounds, is_within};

const MOST_BANDS: usize = 32;

#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    /// Each ends where it starts.
    pub rings: Vec<Vec<Point>>,
    pub bounds: Bounds,
    /// Whether it is one upright rectangle.
    pub is_rectangle: bool,
    /// Whether a ring within a ring is a hole whichever way it turns.
    is_even_odd: bool,
    /// The edges that reach into each of some level bands, so that a question need not try them all.
    bands: Vec<Vec<[Point; 2]>>,
}

impl Shape {
    /// Closes any open ring, and drops those that hold nothing.
    pub fn new(mut rings: Vec<Vec<Point>>, is_even_odd: bool) -> Self {
        rings.retain(|ring| has_area(ring));
        for ring in &mut rings {
            if ring.first() != ring.last() {
                ring.push(ring[0]);
            }
        }
        let edges: usize = rings.iter().map(Vec::len).sum();
        let mut shape = Self {
            bounds: bounds(rings.iter().flatten().copied()),
            rings: Vec::new(),
            is_rectangle: matches!(&rings[..], [ring] if fills_its_box(ring)),
            is_even_odd,
            bands: vec![Vec::new(); (edges / 8).clamp(1, MOST_BANDS)],
        };
        for edge in rings.iter().flat_map(|ring| ring.windows(2)) {
            for band in shape.bands_between(edge[0].y, edge[1].y) {
                shape.bands[band].push([edge[0], edge[1]]);
            }
        }
        Self { rings, ..shape }
    }

    fn band(&self, y: f32) -> usize {
        let [low, high] = self.bounds;
        let share = (y - low.y) / (high.y - low.y);
        ((share * self.bands.len() as f32) as usize).min(self.bands.len() - 1)
    }

    fn bands_between(&self, one: f32, other: f32) -> RangeInclusive<usize> {
        self.band(one.min(other))..=self.band(one.max(other))
    }

    /// About how many edges one question has to try.
    pub fn weight(&self) -> usize {
        1 + self.bands.iter().map(Vec::len).sum::<usize>() / self.bands.len()
    }

    /// Where each edge crosses a level line, with 1 if it is rising and -1 if not.
    fn level_crossings(&self, y: f32) -> impl Iterator<Item = (f32, i32)> {
        let edges = self.bands[self.band(y)].iter();
        edges
            .filter(move |[from, to]| (from.y <= y) != (to.y <= y))
            .map(move |[from, to]| {
                let x = from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
                (x, if to.y > from.y { 1 } else { -1 })
            })
    }

    fn is_inside(&self, winding: i32) -> bool {
        if self.is_even_odd {
            winding % 2 != 0
        } else {
            winding != 0
        }
    }

    pub fn contains(&self, at: Point) -> bool {
        let to_the_left = self.level_crossings(at.y).filter(|&(x, _)| x <= at.x);
        is_within(at, self.bounds) && self.is_inside(to_the_left.map(|(_, way)| way).sum())
    }

    /// The left and right ends of each stretch of a level line that lies inside.
    pub fn spans(&self, y: f32) -> Vec<[f32; 2]> {
        let mut crossings: Vec<(f32, i32)> = self.level_crossings(y).collect();
        crossings.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut winding = 0;
        let mut spans = Vec::new();
        for pair in crossings.windows(2) {
            winding += pair[0].1;
            if self.is_inside(winding) {
                spans.push([pair[0].0, pair[1].0]);
            }
        }
        spans
    }

    /// Adds the share of the way at which a straight piece meets each edge.
    pub fn add_crossings(&self, from: Point, to: Point, shares: &mut Vec<f32>) {
        let cross = |a: Point, b: Point, c: Point, d: Point| {
            (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x)
        };
        for &[start, end] in self.bands[self.bands_between(from.y, to.y)]
            .iter()
            .flatten()
        {
            let turn = cross(from, to, start, end);
            let along_piece = cross(from, start, start, end) / turn;
            let along_edge = cross(from, start, from, to) / turn;
            if along_piece > 0.0 && along_piece < 1.0 && (-1e-4..1.0001).contains(&along_edge) {
                shares.push(along_piece);
            }
        }
    }
}

/// Whether a ring's points are not all in one straight line.
fn has_area(ring: &[Point]) -> bool {
    let [low, high] = bounds(ring.iter().copied());
    let size = low.distance(high);
    let strays = |pair: &[Point]| {
        let first = Point::new(pair[0].x - ring[0].x, pair[0].y - ring[0].y);
        let second = Point::new(pair[1].x - ring[0].x, pair[1].y - ring[0].y);
        (first.x * second.y - first.y * second.x).abs() > 1e-6 * size * size
    };
    ring.windows(2).any(strays)
}

fn fills_its_box(ring: &[Point]) -> bool {
    let [low, high] = bounds(ring.iter().copied());
    let turned = |edge: &[Point]| {
        (edge[0].x - low.x) * (edge[1].y - low.y) - (edge[1].x - low.x) * (edge[0].y - low.y)
    };
    let area = ring.windows(2).map(turned).sum::<f32>().abs() / 2.0;
    area > 0.9995 * (high.x - low.x) * (high.y - low.y)
}
