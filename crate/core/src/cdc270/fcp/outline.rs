//! The path that the beam takes round an entity.

use std::f64::consts::TAU;

use super::entity::{Entity, Shape};
use super::geometry::{Arc, Place};
use crate::Point;
use crate::cdc270::plotter;

/// How the beam goes to a point of an outline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Dark,
    Straight,
    Smooth,
    Dot,
}

/// Visits the outline of an entity that is not a group.
///
/// `zoom` says how finely curves must be cut. `gap` says how far a place is from anything that matters, so that the
/// unseen part of a magnified circle can be passed over.
pub fn trace(
    entity: &Entity,
    zoom: f64,
    gap: impl Fn(Place) -> f64,
    visit: &mut impl FnMut(Place, Reach),
) {
    match (&entity.shape, &entity.points[..]) {
        (Shape::Dot, &[at]) => visit(at, Reach::Dot),
        (&Shape::Circle { radius }, &[centre]) => {
            let whole = Arc {
                centre,
                radius,
                start: 0.0,
                sweep: TAU,
            };
            round(whole, zoom, gap, visit);
        }
        (Shape::Arc, &[start, middle, end]) => match Arc::through(start, middle, end) {
            Some(arc) => round(arc, zoom, gap, visit),
            None => along(&[start, end], Reach::Straight, visit),
        },
        (Shape::Polystring { is_smooth: true }, points) => along(points, Reach::Smooth, visit),
        (Shape::Lettering { height, text, .. }, &[origin]) => {
            if gap(origin) > height.abs() * (text.len() + 1) as f64 {
                return;
            }
            // At a height of six, a glyph's points are whole numbers.
            for (point, lit) in plotter::lettering(Point::default(), 6.0, text) {
                let place = origin + Place::new(point.x, point.y) * (height / 6.0);
                visit(place, if lit { Reach::Straight } else { Reach::Dark });
            }
        }
        (_, points) => along(points, Reach::Straight, visit),
    }
}

fn along(points: &[Place], reach: Reach, visit: &mut impl FnMut(Place, Reach)) {
    for (index, &point) in points.iter().enumerate() {
        visit(point, if index == 0 { Reach::Dark } else { reach });
    }
}

/// In sides that stray half a unit of the screen from the true arc.
fn round(arc: Arc, zoom: f64, gap: impl Fn(Place) -> f64, visit: &mut impl FnMut(Place, Reach)) {
    let sides = (arc.sweep.abs() * (arc.radius.abs() * zoom / 4.0).sqrt())
        .ceil()
        .max(4.0);
    let side_length = (arc.radius * arc.sweep).abs() / sides;
    let mut side = 0.0;
    let mut reach = Reach::Dark;
    while side <= sides {
        let place = arc.at(side / sides);
        visit(place, reach);
        let unseen_sides = (gap(place) / side_length).floor();
        if unseen_sides > 1.0 {
            side += unseen_sides;
            reach = Reach::Dark;
        } else {
            side += 1.0;
            reach = Reach::Smooth;
        }
    }
}
