//! The plotter's pen: line types, polygons, the window and rotation, on the way to the paper.

use std::collections::BTreeMap;

use afterglow_core::Point;

use crate::colour::Colour;
use crate::geometry::{self, Bounds, Clip, Dashes, Region, Shape};
use crate::picture::{Role, Style};
use crate::{Label, Picture};

const COLOURS: [u8; 6] = [3, 6, 2, 5, 4, 1];

#[derive(Clone, Default)]
pub enum LineType {
    #[default]
    Solid,
    /// A dot at each point.
    Points,
    Fixed(Dashes),
    /// Each straight piece has a whole number of patterns.
    Adaptive(Dashes),
}

/// A corner of a polygon, and whether the side that leads to it is drawn.
pub type Corner = (Point, bool);

#[derive(Default)]
pub struct Pen {
    pub picture: Picture,
    pub at: Point,
    pub is_down: bool,
    /// 0 is no pen at all.
    pub number: usize,
    /// The pens that the plot has given colours of their own.
    pub palette: BTreeMap<usize, Colour>,
    pub window: Option<Bounds>,
    /// Quarter turns anticlockwise.
    pub turns: u8,
    /// Where a carriage return goes back to.
    pub margin: Point,
    /// While a polygon is being given, moves go into its last ring and not to the paper.
    pub is_in_polygon: bool,
    pub polygon: Vec<Vec<Corner>>,
    line_type: LineType,
    /// The dashed line in hand, and where it has got to.
    dashed: Option<(Role, Point)>,
    /// The pen has been lowered, and has not moved.
    owes_dot: bool,
}

impl Pen {
    pub fn new(picture: Picture) -> Self {
        Self {
            picture,
            number: 1,
            ..Self::default()
        }
    }

    /// Gives the type that it had.
    pub fn set_line_type(&mut self, line_type: LineType) -> LineType {
        self.dashed = None;
        std::mem::replace(&mut self.line_type, line_type)
    }

    pub fn select(&mut self, number: usize) {
        self.settle();
        self.dashed = None;
        self.number = number;
    }

    pub fn set_down(&mut self, is_down: bool) {
        if is_down {
            self.owes_dot |= !self.is_down && !self.is_in_polygon;
        } else {
            self.settle();
        }
        self.is_down = is_down;
    }

    /// A pen that was lowered and never moved leaves a dot.
    pub fn settle(&mut self) {
        if std::mem::take(&mut self.owes_dot) {
            self.solid(self.at, self.at);
        }
    }

    pub fn go(&mut self, to: Point) {
        let from = std::mem::replace(&mut self.at, to);
        self.margin = to;
        if self.is_in_polygon {
            self.add_corner(to);
        } else if self.is_down {
            if !matches!(self.line_type, LineType::Points) {
                self.owes_dot = false;
            } else if std::mem::take(&mut self.owes_dot) {
                self.solid(from, from);
            }
            self.side(from, to);
        }
    }

    fn add_corner(&mut self, at: Point) {
        if let Some(ring) = self.polygon.last_mut() {
            // Until a side is drawn, a move only says where the ring starts.
            if !self.is_down && ring.len() == 1 {
                ring.clear();
            }
            ring.push((at, self.is_down));
        }
    }

    /// Draws a shape whether or not the pen is down, and leaves the pen as it was.
    pub fn figure(&mut self, points: &[Point]) {
        self.owes_dot = false;
        for pair in points.windows(2) {
            self.side(pair[0], pair[1]);
        }
    }

    pub fn fill(&mut self, mut rings: Vec<Vec<Point>>, is_even_odd: bool, opacity: f32) {
        self.owes_dot = false;
        if self.number == 0 {
            return;
        }
        let style = Style::outline(self.colour());
        let outline = rings.clone();
        for point in rings.iter_mut().flatten() {
            *point = self.turned(*point);
        }
        let shape = Shape::new(rings, is_even_odd);
        let mut clip = Clip::default();
        if let Some(window) = self.window {
            let edge = geometry::rectangle(window.map(|corner| self.turned(corner)));
            clip = clip
                .and(Region::of(Shape::new(vec![edge], false)))
                .for_box(shape.bounds);
        }
        self.picture.add_fill(shape, clip, style.colour, opacity);
        for ring in outline {
            for (&from, &to) in ring
                .iter()
                .zip(ring.iter().cycle().skip(1))
                .filter(|(from, to)| from != to)
            {
                self.mark(from, to, style);
            }
        }
    }

    pub fn solid(&mut self, from: Point, to: Point) {
        self.mark(from, to, Style::stroke(self.colour()));
    }

    pub fn write(&mut self, mut label: Label) {
        self.owes_dot = false;
        if let Some(window) = self.window {
            label = label.within(|at| geometry::is_within(at, window));
        }
        if self.number > 0 {
            [label.origin, label.advance, label.up] =
                [label.origin, label.advance, label.up].map(|point| self.turned(point));
            label.colour = self.colour().guns();
            self.picture.add_label(label);
        }
    }

    fn side(&mut self, from: Point, to: Point) {
        let mut dashes = Vec::new();
        let keep = |from, to| dashes.push((from, to));
        let is_dotted = match &mut self.line_type {
            LineType::Points => return self.solid(to, to),
            LineType::Fixed(pattern) if self.picture.has_room_for_dashes() => {
                pattern.cut(from, to, keep);
                pattern.is_dotted()
            }
            LineType::Adaptive(pattern) if self.picture.has_room_for_dashes() => {
                pattern.fitted(from.distance(to)).cut(from, to, keep);
                pattern.is_dotted()
            }
            _ => return self.solid(from, to),
        };
        let Some((start, end)) = self.on_paper(from, to) else {
            return;
        };
        let role = match (self.dashed, self.picture.dashed.last_mut()) {
            (Some((role, reached)), Some(line)) if reached == from => {
                geometry::add_piece(&mut line.whole, start, end);
                role
            }
            _ => self.picture.add_dashed(vec![vec![start, end]], is_dotted),
        };
        self.dashed = Some((role, to));
        let colour = self.colour();
        for (from, to) in dashes {
            self.mark(from, to, Style { role, colour });
        }
    }

    /// Takes out what has been drawn.
    pub fn take_page(&mut self) -> Picture {
        self.settle();
        self.dashed = None;
        self.picture.take_page()
    }

    fn mark(&mut self, from: Point, to: Point, style: Style) {
        if let Some((from, to)) = self.on_paper(from, to) {
            self.picture.add_piece(from, to, style);
        }
    }

    fn on_paper(&self, from: Point, to: Point) -> Option<(Point, Point)> {
        let (from, to) = self
            .window
            .map_or(Some((from, to)), |window| from.clipped(to, window))?;
        (self.number > 0).then(|| (self.turned(from), self.turned(to)))
    }

    fn turned(&self, point: Point) -> Point {
        (0..self.turns).fold(point, |Point { x, y }, _| Point::new(-y, x))
    }

    fn colour(&self) -> Colour {
        let usual = Colour::of_guns(COLOURS[self.number.saturating_sub(1) % COLOURS.len()]);
        self.palette.get(&self.number).copied().unwrap_or(usual)
    }
}
