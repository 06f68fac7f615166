//! The frame's view of the construction grid, and two constructions.

use std::f32::consts::TAU;

use crate::Point;

/// Half the side of the frame, which is just under fourteen inches.
pub const FRAME: f32 = 1400.0;
pub const GRID_EDGE: i32 = 1_000_000;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct View {
    /// The point of the construction grid at the centre of the frame.
    pub centre: Point,
    /// Each step doubles the magnification.
    pub zoom_index: i32,
}

impl View {
    pub fn zoom(self) -> f32 {
        2f32.powi(self.zoom_index)
    }

    pub fn to_screen(self, point: Point) -> Point {
        Point::new(
            (point.x - self.centre.x) * self.zoom(),
            (point.y - self.centre.y) * self.zoom(),
        )
    }

    pub fn to_grid(self, point: Point) -> Point {
        let whole = |value: f32| value.round().clamp(-GRID_EDGE as f32, GRID_EDGE as f32);
        Point::new(
            whole(self.centre.x + point.x / self.zoom()),
            whole(self.centre.y + point.y / self.zoom()),
        )
    }

    /// The distance between the grid's dots, which is about an inch on the screen.
    pub fn spacing(self) -> f32 {
        200.0 / self.zoom()
    }
}

pub fn is_in_frame(point: Point) -> bool {
    point.x.abs() <= FRAME && point.y.abs() <= FRAME
}

/// The part of a line that lies in the frame.
pub fn clip(from: Point, to: Point) -> Option<(Point, Point)> {
    from.clipped(to, [Point::new(-FRAME, -FRAME), Point::new(FRAME, FRAME)])
}

/// The centre, starting angle and sweep of the arc through three points, unless they are nearly in line.
pub fn arc_through(start: Point, through: Point, end: Point) -> Option<(Point, f32, f32)> {
    let a = Point::new(through.x - start.x, through.y - start.y);
    let b = Point::new(end.x - start.x, end.y - start.y);
    let a_squared = a.x * a.x + a.y * a.y;
    let b_squared = b.x * b.x + b.y * b.y;
    let turn = a.x * b.y - a.y * b.x;
    if turn.abs() <= 0.005 * a_squared.max(b_squared) {
        return None;
    }
    let centre = Point::new(
        start.x + (b.y * a_squared - a.y * b_squared) / (2.0 * turn),
        start.y + (a.x * b_squared - b.x * a_squared) / (2.0 * turn),
    );
    let angle = |point: Point| (point.y - centre.y).atan2(point.x - centre.x);
    let anticlockwise = (angle(end) - angle(start)).rem_euclid(TAU);
    let sweep = if turn > 0.0 {
        anticlockwise
    } else {
        anticlockwise - TAU
    };
    Some((centre, angle(start), sweep))
}
