//! What a drawing is made of (section 2, "Data Structure"). Places are on the construction grid.

use crate::Point;
use crate::cdc270::plotter;

/// "The data field may contain up to 46 pointers."
pub const MOST_IN_GROUP: usize = 46;
/// Ours, so that no drawing can exhaust the stack.
pub const DEEPEST_GROUP: usize = 32;

/// The points and entities that the list has room for. Identifications need it to stay below 65,280.
pub const LARGEST_DRAWING: usize = 30_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Dot,
    Line,
    /// Round its one point.
    Circle {
        radius: f32,
    },
    /// Through its three points.
    Arc,
    /// `is_smooth` for a free-hand curve, whose corners the beam may round off.
    Polystring {
        is_smooth: bool,
    },
    Text {
        height: f32,
        text: String,
    },
    Group(Vec<Entity>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entity {
    pub shape: Shape,
    pub points: Vec<Point>,
    pub is_hidden: bool,
}

/// How the beam goes to a point of an outline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Dark,
    Straight,
    Smooth,
    Dot,
}

impl Entity {
    pub fn new(shape: Shape, points: Vec<Point>) -> Self {
        Self {
            shape,
            points,
            is_hidden: false,
        }
    }

    pub fn members(&self) -> &[Self] {
        if let Shape::Group(members) = &self.shape {
            members
        } else {
            &[]
        }
    }

    /// A polystring needs two corners, and text a letter.
    pub fn is_whole(&self) -> bool {
        match &self.shape {
            Shape::Polystring { .. } => self.points.len() > 1,
            Shape::Text { text, .. } => !text.trim().is_empty(),
            _ => true,
        }
    }

    pub fn depth(&self) -> usize {
        self.members()
            .iter()
            .map(|member| member.depth() + 1)
            .max()
            .unwrap_or(0)
    }

    /// Its points and entities, all told.
    pub fn size(&self) -> usize {
        1 + self.points.len() + self.members().iter().map(Self::size).sum::<usize>()
    }

    pub fn shift(&mut self, dx: f32, dy: f32) {
        for point in &mut self.points {
            *point = Point::new(point.x + dx, point.y + dy);
        }
        if let Shape::Group(members) = &mut self.shape {
            members.iter_mut().for_each(|member| member.shift(dx, dy));
        }
    }

    /// Visits the points that another entity may be joined to.
    pub fn joints(&self, visit: &mut impl FnMut(Point)) {
        if !matches!(
            self.shape,
            Shape::Text { .. } | Shape::Polystring { is_smooth: true }
        ) {
            self.points.iter().copied().for_each(&mut *visit);
        }
        self.members()
            .iter()
            .for_each(|member| member.joints(visit));
    }

    /// Visits its outline. `zoom` says how finely curves must be cut.
    pub fn outline(&self, zoom: f32, visit: &mut impl FnMut(Point, Reach)) {
        let mut path = |points: &mut dyn Iterator<Item = Point>, reach: Reach| {
            points.enumerate().for_each(|(index, point)| {
                visit(point, if index == 0 { Reach::Dark } else { reach });
            });
        };
        let round = |centre: Point, radius: f32, start: f32, sweep: f32| {
            let unit = plotter::arc(Point::default(), radius * zoom, start, sweep);
            unit.map(move |point| Point::new(centre.x + point.x / zoom, centre.y + point.y / zoom))
        };
        match (&self.shape, &self.points[..]) {
            (Shape::Dot, &[at]) => visit(at, Reach::Dot),
            (&Shape::Circle { radius }, &[centre]) => {
                path(
                    &mut round(centre, radius, 0.0, std::f32::consts::TAU),
                    Reach::Smooth,
                );
            }
            (Shape::Arc, &[start, through, end]) => {
                match super::geometry::arc_through(start, through, end) {
                    Some((centre, angle, sweep)) => {
                        path(
                            &mut round(centre, centre.distance(start), angle, sweep),
                            Reach::Smooth,
                        );
                    }
                    None => path(&mut [start, end].into_iter(), Reach::Straight),
                }
            }
            (Shape::Polystring { is_smooth: true }, points) => {
                path(&mut points.iter().copied(), Reach::Smooth);
            }
            (Shape::Text { height, text }, &[origin]) => {
                plotter::lettering(origin, *height, text).for_each(|(point, lit)| {
                    visit(point, if lit { Reach::Straight } else { Reach::Dark });
                });
            }
            (Shape::Group(members), _) => {
                members
                    .iter()
                    .filter(|member| !member.is_hidden)
                    .for_each(|member| member.outline(zoom, visit));
            }
            (_, points) => path(&mut points.iter().copied(), Reach::Straight),
        }
    }
}
