//! What a drawing is made of (section 2, "Data Structure").
//!
//! ```text
//!            descriptor field                 data field
//! | type | category | reference | parent |  | coordinates, characters, or up to 46 members |
//! ```
//!
//! A group holds its members, so the parental pointer is found by looking, and is not stored.

use super::geometry::{GRID_EDGE, Place};

/// An entity's place in the Digigraphic List, which it keeps for life. Nothing has address 0.
pub type Address = u32;

/// The largest category or reference: a twelve-bit field (assumed). 0 stands for none.
pub const LARGEST_CATEGORY: u16 = 0o7777;

/// The five graphic entities, the four kinds of alphanumeric information, and the group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Dot = 1,
    Line,
    Circle,
    Arc,
    Polystring,
    Text,
    Label,
    Value,
    Note,
    Group,
}

impl Type {
    /// In order of their numbers, each with its name on the screen.
    pub const ALL: [(Self, &str); 10] = [
        (Self::Dot, "DOT"),
        (Self::Line, "LINE"),
        (Self::Circle, "CIRCLE"),
        (Self::Arc, "ARC"),
        (Self::Polystring, "POLY"),
        (Self::Text, "TEXT"),
        (Self::Label, "LABEL"),
        (Self::Value, "VALUE"),
        (Self::Note, "NOTE"),
        (Self::Group, "GROUP"),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize - 1].1
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Dot,
    Line,
    /// Round its one point.
    Circle {
        radius: f64,
    },
    /// Through its three points.
    Arc,
    /// `is_smooth` for a free-hand curve, whose corners the beam may round off.
    Polystring {
        is_smooth: bool,
    },
    /// `kind` is one of the four alphanumeric types.
    Lettering {
        kind: Type,
        height: f64,
        text: String,
    },
    Group(Vec<Entity>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entity {
    /// 0 until it is in a drawing.
    pub address: Address,
    pub shape: Shape,
    pub points: Vec<Place>,
    pub category: u16,
    pub reference: u16,
    pub is_hidden: bool,
}

impl Entity {
    pub fn new(shape: Shape, points: Vec<Place>) -> Self {
        Self {
            address: 0,
            shape,
            points,
            category: 0,
            reference: 0,
            is_hidden: false,
        }
    }

    pub fn kind(&self) -> Type {
        match self.shape {
            Shape::Dot => Type::Dot,
            Shape::Line => Type::Line,
            Shape::Circle { .. } => Type::Circle,
            Shape::Arc => Type::Arc,
            Shape::Polystring { .. } => Type::Polystring,
            Shape::Lettering { kind, .. } => kind,
            Shape::Group(_) => Type::Group,
        }
    }

    pub fn members(&self) -> &[Self] {
        match &self.shape {
            Shape::Group(members) => members,
            _ => &[],
        }
    }

    pub fn members_mut(&mut self) -> &mut [Self] {
        match &mut self.shape {
            Shape::Group(members) => members,
            _ => &mut [],
        }
    }

    /// Its characters, if it is lettering.
    pub fn text(&self) -> &str {
        match &self.shape {
            Shape::Lettering { text, .. } => text,
            _ => "",
        }
    }

    /// A polystring needs two corners, and lettering a letter.
    pub fn is_whole(&self) -> bool {
        match &self.shape {
            Shape::Polystring { .. } => self.points.len() > 1,
            Shape::Lettering { text, .. } => !text.trim().is_empty(),
            _ => true,
        }
    }

    pub fn depth(&self) -> usize {
        let depths = self.members().iter().map(|member| member.depth() + 1);
        depths.max().unwrap_or(0)
    }

    /// Its points and entities, all told.
    pub fn size(&self) -> usize {
        1 + self.points.len() + self.members().iter().map(Self::size).sum::<usize>()
    }

    /// Visits it and then everything in it.
    pub fn each<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        visit(self);
        for member in self.members() {
            member.each(visit);
        }
    }

    pub fn each_mut(&mut self, visit: &mut impl FnMut(&mut Self)) {
        visit(self);
        for member in self.members_mut() {
            member.each_mut(visit);
        }
    }

    /// Moves it whole, as far as the edge of the grid allows.
    pub fn shift(&mut self, mut step: Place) {
        let edge = f64::from(GRID_EDGE);
        self.each(&mut |entity| {
            for point in &entity.points {
                step.x = step.x.clamp(-edge - point.x, edge - point.x);
                step.y = step.y.clamp(-edge - point.y, edge - point.y);
            }
        });
        self.each_mut(&mut |entity| {
            for point in &mut entity.points {
                *point = *point + step;
            }
        });
    }

    /// The points that another entity may be joined to.
    pub fn joints(&self) -> &[Place] {
        match self.shape {
            Shape::Lettering { .. } | Shape::Polystring { is_smooth: true } => &[],
            _ => &self.points,
        }
    }
}
