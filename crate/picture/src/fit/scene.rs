//! A picture on a screen: as large as fits, centred, and with its shape kept.

use afterglow_core::Point;

use crate::geometry::{self, Bounds};
use crate::{Label, Line, Picture};

/// The part of a machine's screen that a picture may use.
#[derive(Clone, Copy)]
pub struct Area {
    /// In the machine's own coordinates.
    pub corners: Bounds,
    /// The width of one of its points over the height.
    pub point_shape: f32,
    /// The picture must keep within the circle that fits the corners' box.
    pub is_round: bool,
}

pub struct Scene<'a> {
    pub picture: &'a Picture,
    pub area: Area,
    /// The picture's lines and labels, in the machine's coordinates.
    pub lines: Vec<Line>,
    pub labels: Vec<Label>,
    /// The picture's middle, and the machine's points to one of the picture's units, upward.
    middle: Point,
    scale: f32,
}

impl<'a> Scene<'a> {
    pub fn new(picture: &'a Picture, area: Area) -> Self {
        let (low, high) = picture.bounds();
        let [left, right] = area.corners;
        let middle = low.towards(high, 0.5);
        let height = right.y - left.y;
        let scale = if area.is_round {
            height
                / 2.0
                / picture
                    .extremes()
                    .map(|at| at.distance(middle))
                    .fold(0.0, f32::max)
        } else {
            let width = (right.x - left.x) * area.point_shape;
            (width / (high.x - low.x)).min(height / (high.y - low.y))
        };
        // A picture that is one dot has no size to fit.
        let scale = if scale.is_finite() { scale } else { 0.0 };
        let mut scene = Self {
            picture,
            area,
            lines: Vec::new(),
            labels: Vec::new(),
            middle,
            scale,
        };
        let placed = |line: &Line| Line {
            points: scene.place_all(&line.points),
            colour: line.colour,
        };
        scene.lines = picture.lines.iter().map(placed).collect();
        scene.labels = picture
            .labels
            .iter()
            .map(|label| label.mapped(|at| scene.place(at)))
            .collect();
        scene
    }

    fn centre(&self) -> Point {
        self.area.corners[0].towards(self.area.corners[1], 0.5)
    }

    /// From the picture to the screen.
    pub fn place(&self, at: Point) -> Point {
        Point::new(
            self.centre().x + (at.x - self.middle.x) * self.scale / self.area.point_shape,
            self.centre().y + (at.y - self.middle.y) * self.scale,
        )
    }

    /// Rounding can take a point of a tiny, far-off picture off the screen, so each is kept on it.
    pub fn place_all(&self, points: &[Point]) -> Vec<Point> {
        let [low, high] = self.area.corners;
        let on_screen =
            |at: Point| Point::new(at.x.clamp(low.x, high.x), at.y.clamp(low.y, high.y));
        points.iter().map(|&at| on_screen(self.place(at))).collect()
    }

    /// The parts of lines that lie on the screen. A dashed line that ends in a gap reaches beyond its picture.
    pub fn place_within(&self, lines: &[Vec<Point>]) -> Vec<Vec<Point>> {
        let [low, high] = self.area.corners;
        let screen = [
            Point::new(low.x - 0.1, low.y - 0.1),
            Point::new(high.x + 0.1, high.y + 0.1),
        ];
        let mut parts = Vec::new();
        for ends in lines.iter().flat_map(|line| line.windows(2)) {
            if let Some((from, to)) = self.place(ends[0]).clipped(self.place(ends[1]), screen) {
                geometry::add_piece(&mut parts, from, to);
            }
        }
        parts
    }

    /// From the screen to the picture.
    pub fn source_of(&self, at: Point) -> Point {
        Point::new(
            self.middle.x + (at.x - self.centre().x) / self.scale * self.area.point_shape,
            self.middle.y + (at.y - self.centre().y) / self.scale,
        )
    }

    /// The box that the picture fills on the screen.
    pub fn bounds(&self) -> Bounds {
        let corners: Bounds = self.picture.bounds().into();
        geometry::bounds(self.place_all(&corners))
    }

    /// The first column and row of whole points that the picture fills, and how many there are of each.
    pub fn dots(&self) -> ([usize; 2], [usize; 2]) {
        let [low, high] = self
            .bounds()
            .map(|at| [at.x.round() as usize, at.y.round() as usize]);
        (low, [high[0] - low[0] + 1, high[1] - low[1] + 1])
    }
}
