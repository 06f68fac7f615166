//! A photograph's edges, by Canny's method.

use afterglow_core::Point;

use super::plane::quantile;
use super::trace::Bitmap;
use super::{Photograph, Plane};
use crate::colour::Colour;
use crate::geometry;

/// Finer edges than a picture of this size has are only texture.
const SIDE: usize = 400;
/// In pixels of that size.
const SHORTEST: f32 = 6.0;

impl Photograph {
    /// Its edges, with those that say most first.
    pub fn edges(&self) -> Vec<Vec<Point>> {
        let luma = self.plane(Colour::luma).fitted(SIDE).blurred(1);
        let slope = |x: usize, y: usize| {
            Point::new(
                luma.at(x + 1, y) - luma.at(x.saturating_sub(1), y),
                luma.at(x, y + 1) - luma.at(x, y.saturating_sub(1)),
            )
        };
        let steepness = Plane::from_fn(luma.width, luma.height, |x, y| {
            Point::default().distance(slope(x, y))
        });
        let least = quantile(steepness.values.iter().copied(), 0.7).max(0.015);
        let crests = Plane::from_fn(luma.width, luma.height, |x, y| {
            let own = steepness.at(x, y);
            let slope = slope(x, y);
            let aside = |way: f32| {
                steepness.between(
                    x as f32 + 0.5 + way * slope.x / own,
                    y as f32 + 0.5 + way * slope.y / own,
                )
            };
            f32::from(own > least && own >= aside(1.0) && own > aside(-1.0))
        });

        let mut edges = Bitmap::of(&crests).thinned().lines();
        edges.retain(|edge| geometry::length(edge) >= SHORTEST);
        // People put what matters in the middle.
        let middle = Point::new(luma.width as f32 / 2.0, luma.height as f32 * 0.55);
        edges.sort_by_cached_key(|edge| {
            let worth = |at: &Point| {
                steepness.between(at.x, at.y) * (1.0 - at.distance(middle) / SIDE as f32).powi(3)
            };
            let worth = edge.iter().map(worth).sum::<f32>() / (edge.len() as f32).powf(0.85);
            std::cmp::Reverse((worth * 1e5) as u32)
        });
        let [_, far] = self.bounds();
        for at in edges.iter_mut().flatten() {
            *at = Point::new(
                at.x * far.x / luma.width as f32,
                at.y * far.y / luma.height as f32,
            );
        }
        edges
    }
}
