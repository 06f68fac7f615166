//! The scaling points P1 and P2, and the user's units that lie between them.

use afterglow_core::Point;

use crate::geometry::Bounds;

/// What `SC` has asked for.
#[derive(Clone, Copy)]
enum Scale {
    /// The user's coordinates for P1 and P2.
    Stretched(Bounds),
    /// The same, with units of one size each way, and the shares of the spare room that go to the left and below.
    Isotropic(Bounds, Point),
    /// The user's coordinates for P1, and plotter units to one of the user's.
    Factors(Point, Point),
}

#[derive(Clone, Copy)]
pub struct Scaling {
    /// P1 and P2, in plotter units of 0.025 mm.
    pub corners: Bounds,
    scale: Option<Scale>,
}

impl Scaling {
    pub fn new(corners: Bounds) -> Self {
        Self {
            corners,
            scale: None,
        }
    }

    /// Carries out `SC`, and says whether its numbers made sense.
    pub fn set(&mut self, numbers: &[f32]) -> bool {
        let [left, right, bottom, top, ref rest @ ..] = *numbers else {
            self.scale = None;
            return numbers.is_empty();
        };
        let limits = [Point::new(left, bottom), Point::new(right, top)];
        let kind = rest.first().map_or(0, |&kind| kind as i32);
        self.scale = Some(match (kind, rest) {
            (2, _) if right * top != 0.0 => Scale::Factors(limits[0], limits[1]),
            _ if kind == 2 || (right - left) * (top - bottom) == 0.0 => return false,
            (1, &[_, left, below, ..]) => {
                Scale::Isotropic(limits, Point::new(left / 100.0, below / 100.0))
            }
            (1, _) => Scale::Isotropic(limits, Point::new(0.5, 0.5)),
            _ => Scale::Stretched(limits),
        });
        true
    }

    /// From P1 to P2.
    pub fn span(&self) -> Point {
        let [first, second] = self.corners;
        Point::new(second.x - first.x, second.y - first.y)
    }

    /// Plotter units to one of the user's, each way.
    pub fn unit(&self) -> Point {
        let span = self.span();
        let stretched =
            |[low, high]: Bounds| Point::new(span.x / (high.x - low.x), span.y / (high.y - low.y));
        match self.scale {
            None => Point::new(1.0, 1.0),
            Some(Scale::Stretched(limits)) => stretched(limits),
            Some(Scale::Isotropic(limits, _)) => {
                let unit = stretched(limits);
                let size = unit.x.abs().min(unit.y.abs());
                Point::new(size.copysign(unit.x), size.copysign(unit.y))
            }
            Some(Scale::Factors(_, factors)) => factors,
        }
    }

    /// A place in the user's units, in the plotter's.
    pub fn place(&self, x: f32, y: f32) -> Point {
        let unit = self.unit();
        let mut start = self.corners[0];
        let low = match self.scale {
            None => return Point::new(x, y),
            Some(Scale::Stretched([low, _]) | Scale::Factors(low, _)) => low,
            Some(Scale::Isotropic([low, high], shares)) => {
                start.x += shares.x * (self.span().x - unit.x * (high.x - low.x));
                start.y += shares.y * (self.span().y - unit.y * (high.y - low.y));
                low
            }
        };
        self.step(start, x - low.x, y - low.y)
    }

    /// The place that is some of the user's units from another.
    pub fn step(&self, from: Point, dx: f32, dy: f32) -> Point {
        let unit = self.unit();
        Point::new(from.x + dx * unit.x, from.y + dy * unit.y)
    }
}
