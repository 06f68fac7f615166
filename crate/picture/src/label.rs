//! One row of text.

use afterglow_core::Point;
use afterglow_core::font::ADVANCE;

use crate::{Line, font};

/// The most spaces between two pieces of one label.
const WIDEST_GAP: usize = 2;

/// One row of evenly spaced characters.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// Printable ASCII, accented Latin letters, and the signs that `docs/pictures.md` lists.
    pub text: String,
    /// The left end of its baseline.
    pub origin: Point,
    /// From one character to the next.
    pub advance: Point,
    /// From the foot of a capital to its top.
    pub up: Point,
    /// 4 red + 2 green + 1 blue.
    pub colour: u8,
}

impl Label {
    /// The place that is so many characters along and so many heights up.
    pub fn at(&self, characters: f32, heights: f32) -> Point {
        Point::new(
            self.origin.x + self.advance.x * characters + self.up.x * heights,
            self.origin.y + self.advance.y * characters + self.up.y * heights,
        )
    }

    /// In Afterglow's stroke font.
    pub fn lines(&self) -> Vec<Line> {
        let mut lines: Vec<Line> = Vec::new();
        for (index, character) in self.text.chars().enumerate() {
            for ((x, y), is_lit) in font::moves(character).unwrap_or_default() {
                let along = index as f32 + f32::from(x) / f32::from(ADVANCE);
                let point = self.at(along, f32::from(y) / 6.0);
                match lines.last_mut() {
                    Some(line) if is_lit => line.points.push(point),
                    _ => lines.push(Line {
                        points: vec![point],
                        colour: self.colour,
                    }),
                }
            }
        }
        lines
    }

    /// How many characters it has.
    pub(crate) fn length(&self) -> f32 {
        self.text.chars().count() as f32
    }

    /// The box that its letters keep within, going round.
    pub(crate) fn corners(&self) -> [Point; 4] {
        let last = self.length() - 0.3;
        let top = if self.text.is_ascii() { 1.2 } else { 1.5 };
        [
            self.at(0.0, -0.35),
            self.at(last, -0.35),
            self.at(last, top),
            self.at(0.0, top),
        ]
    }

    /// Each character as a label of its own.
    pub(crate) fn characters(&self) -> impl Iterator<Item = Self> {
        self.text.chars().zip(0..).map(|(character, index)| Self {
            text: character.into(),
            origin: self.at(index as f32, 0.0),
            ..*self
        })
    }

    /// The same label, with a space for each character that a window hides.
    pub(crate) fn within(&self, shows: impl Fn(Point) -> bool) -> Self {
        let text_of = |letter: Self| {
            let is_shown = shows(letter.at(0.33, 0.0)) || shows(letter.at(0.33, 0.6));
            if is_shown { letter.text } else { " ".into() }
        };
        Self {
            text: self.characters().map(text_of).collect(),
            ..*self
        }
    }

    /// Under a mapping that keeps straight lines straight.
    pub(crate) fn mapped(&self, map: impl Fn(Point) -> Point) -> Self {
        let origin = map(self.origin);
        let from_origin = |tip: Point| Point::new(tip.x - origin.x, tip.y - origin.y);
        Self {
            text: self.text.clone(),
            origin,
            advance: from_origin(map(self.at(1.0, 0.0))),
            up: from_origin(map(self.at(0.0, 1.0))),
            colour: self.colour,
        }
    }

    /// Instruments send a word in pieces, even letter by letter. A machine that sets its own type needs it whole.
    pub(crate) fn take_in(&mut self, next: &Self) -> bool {
        if self.advance != next.advance || self.up != next.up || self.colour != next.colour {
            return false;
        }
        let near = 0.05 * Point::default().distance(self.advance);
        let length = self.length();
        let follows = |&gap: &usize| self.at(length + gap as f32, 0.0).distance(next.origin) < near;
        let Some(gap) = (0..=WIDEST_GAP).find(follows) else {
            return false;
        };
        self.text += &" ".repeat(gap);
        self.text += &next.text;
        true
    }

    /// Whether it reads from left to right along a row of a screen that it has been fitted to.
    pub(crate) fn is_level(&self) -> bool {
        self.advance.y.abs() < 0.01 && self.advance.x >= 0.0
    }
}
