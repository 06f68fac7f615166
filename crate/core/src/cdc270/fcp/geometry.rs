//! The construction grid, and a frame's view of it. A [`Place`] is on the grid, and a [`Point`] on the screen.

use std::f64::consts::TAU;
use std::ops::{Add, Mul, RangeInclusive, Sub};

use crate::Point;
use crate::cdc270::plotter::EDGE;

/// The largest coordinate on the construction grid. A distance across it still fits one of the 3200's 24-bit words.
pub const GRID_EDGE: i32 = 4_000_000;
/// From the whole grid in the frame, to one step of it five inches long.
pub const ZOOM_INDEXES: RangeInclusive<i32> = -12..=10;

/// A place on the construction grid, or a step between two. The deepest zoom needs more figures than a [`Point`] has.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Place {
    pub x: f64,
    pub y: f64,
}

impl Place {
    pub fn new(x: impl Into<f64>, y: impl Into<f64>) -> Self {
        Self {
            x: x.into(),
            y: y.into(),
        }
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// Positive if `other` points to the left of this.
    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub fn distance(self, other: Self) -> f64 {
        let step = other - self;
        step.dot(step).sqrt()
    }

    /// The nearest point that the grid has.
    pub fn on_grid(self) -> Self {
        let edge = f64::from(GRID_EDGE);
        let whole = |value: f64| value.round().clamp(-edge, edge);
        Self::new(whole(self.x), whole(self.y))
    }
}

impl Add for Place {
    type Output = Self;
    fn add(self, step: Self) -> Self {
        Self::new(self.x + step.x, self.y + step.y)
    }
}

impl Sub for Place {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Place {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// The working surface: the part of the screen that shows the drawing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub low: Point,
    pub high: Point,
}

impl Frame {
    /// Just under fourteen inches square, so that the corners are on the glass.
    pub const SQUARE: Self = Self {
        low: Point::new(-1400.0, -1400.0),
        high: Point::new(1400.0, 1400.0),
    };
    /// Eleven inches by seventeen, in the same measure.
    pub const WIDE: Self = Self {
        low: Point::new(-1700.0, -1100.0),
        high: Point::new(1700.0, 1100.0),
    };

    /// From two opposite corners, as far as the display grid reaches.
    pub fn between(a: Point, b: Point) -> Self {
        let within = |value: f32| value.round().clamp(-EDGE as f32, EDGE as f32);
        Self {
            low: Point::new(within(a.x.min(b.x)), within(a.y.min(b.y))),
            high: Point::new(within(a.x.max(b.x)), within(a.y.max(b.y))),
        }
    }

    pub fn centre(self) -> Point {
        self.low.towards(self.high, 0.5)
    }

    pub fn contains(self, point: Point) -> bool {
        self.nearest(point) == point
    }

    /// The nearest point that is in the frame.
    pub fn nearest(self, point: Point) -> Point {
        Point::new(
            point.x.clamp(self.low.x, self.high.x),
            point.y.clamp(self.low.y, self.high.y),
        )
    }
}

/// What one console sees of the grid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub frame: Frame,
    /// The place at the centre of the frame.
    pub centre: Place,
    /// Each step doubles the magnification.
    pub zoom_index: i32,
}

impl Default for View {
    fn default() -> Self {
        Self {
            frame: Frame::SQUARE,
            centre: Place::default(),
            zoom_index: 0,
        }
    }
}

impl View {
    pub fn zoom(self) -> f64 {
        2f64.powi(self.zoom_index)
    }

    pub fn set_zoom_index(&mut self, index: i32) {
        self.zoom_index = index.clamp(*ZOOM_INDEXES.start(), *ZOOM_INDEXES.end());
    }

    pub fn to_screen(self, place: Place) -> Point {
        let middle = self.frame.centre();
        let step = (place - self.centre) * self.zoom();
        Point::new(middle.x + step.x as f32, middle.y + step.y as f32)
    }

    /// The place under a point of the screen, which may lie between the grid's points.
    pub fn under(self, point: Point) -> Place {
        let middle = self.frame.centre();
        self.centre + Place::new(point.x - middle.x, point.y - middle.y) * self.zoom().recip()
    }

    /// Slides the grid until `held` lies under `at`.
    pub fn pan(&mut self, held: Place, at: Point) {
        let edge = f64::from(GRID_EDGE);
        let centre = self.centre + (held - self.under(at));
        self.centre = Place::new(centre.x.clamp(-edge, edge), centre.y.clamp(-edge, edge));
    }

    /// Takes another frame, and leaves the drawing where it is on the screen.
    pub fn reframe(&mut self, frame: Frame) {
        self.centre = self.under(frame.centre());
        self.frame = frame;
    }

    /// The distance between the grid's dots: about an inch on the screen, and never less than one step.
    pub fn spacing(self) -> f64 {
        let spacing = 200.0 / self.zoom();
        if spacing.fract() == 0.0 {
            spacing
        } else {
            (256.0 / self.zoom()).max(1.0)
        }
    }

    /// No place further than this from the centre is in the frame.
    fn reach(self) -> f64 {
        f64::from(self.frame.low.distance(self.frame.high) / 2.0 + 1.0) / self.zoom()
    }

    /// How far a place is from the frame, at least.
    pub fn gap(self, place: Place) -> f64 {
        (place.distance(self.centre) - self.reach()).max(0.0)
    }

    /// The part of a line that lies in the frame.
    pub fn clip(self, from: Place, to: Place) -> Option<(Point, Point)> {
        // A magnified line is first cut down on the grid, since its far ends would swamp a `Point`.
        let step = to - from;
        let share = self.reach() / from.distance(to);
        let mut ends = [from, to];
        if share < 0.25 {
            let nearest = (self.centre - from).dot(step) / step.dot(step);
            ends = [nearest - share, nearest + share].map(|at| from + step * at.clamp(0.0, 1.0));
        }
        let [from, to] = ends.map(|end| self.to_screen(end));
        from.clipped(to, [self.frame.low, self.frame.high])
    }
}

/// Part of a circle. Angles are in radians, anticlockwise.
#[derive(Clone, Copy, Debug)]
pub struct Arc {
    pub centre: Place,
    pub radius: f64,
    pub start: f64,
    pub sweep: f64,
}

impl Arc {
    /// The arc through three places, unless they are nearly in line.
    pub fn through(start: Place, middle: Place, end: Place) -> Option<Self> {
        let a = middle - start;
        let b = end - start;
        let turn = a.cross(b);
        if turn.abs() <= 0.005 * a.dot(a).max(b.dot(b)) {
            return None;
        }
        let across = b * a.dot(a) - a * b.dot(b);
        let centre = start + Place::new(across.y, -across.x) * (0.5 / turn);
        let angle = |place: Place| (place.y - centre.y).atan2(place.x - centre.x);
        let anticlockwise = (angle(end) - angle(start)).rem_euclid(TAU);
        Some(Self {
            centre,
            radius: centre.distance(start),
            start: angle(start),
            sweep: if turn > 0.0 {
                anticlockwise
            } else {
                anticlockwise - TAU
            },
        })
    }

    /// The place that lies `share` of the way along it.
    pub fn at(self, share: f64) -> Place {
        let (sine, cosine) = (self.start + self.sweep * share).sin_cos();
        self.centre + Place::new(cosine, sine) * self.radius
    }
}
