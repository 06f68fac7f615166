//! The plotter's pen: line types, the window and rotation, on the way to the paper.

use afterglow_core::Point;

use crate::{Label, Picture};

/// The six line types, as the shares of their length for which the pen is down, up, down and so on.
const PATTERNS: [&[f32]; 7] = [
    &[],
    &[0.0, 1.0],
    &[0.5, 0.5],
    &[0.7, 0.3],
    &[0.8, 0.1, 0.0, 0.1],
    &[0.7, 0.1, 0.1, 0.1],
    &[0.5, 0.1, 0.1, 0.1, 0.1, 0.1],
];
const COLOURS: [u8; 6] = [3, 6, 2, 5, 4, 1];
/// A line with more repeats than this would look solid on any screen.
const MOST_REPEATS: f32 = 1000.0;

pub struct Pen {
    pub picture: Picture,
    pub at: Point,
    pub is_down: bool,
    /// 0 is no pen at all.
    pub number: usize,
    pub window: Option<[Point; 2]>,
    pub turns: u8,
    /// The line type and its length. Type 0 puts a dot at each point.
    pub pattern: Option<(&'static [f32], f32)>,
    /// How far into the pattern the last line ended.
    pub phase: f32,
    /// Where a carriage return goes back to.
    pub margin: Point,
}

impl Default for Pen {
    fn default() -> Self {
        let at = Point::default();
        Self {
            picture: Picture::default(),
            at,
            is_down: false,
            number: 1,
            window: None,
            turns: 0,
            pattern: None,
            phase: 0.0,
            margin: at,
        }
    }
}

impl Pen {
    pub fn set_pattern(&mut self, kind: f32, length: f32) {
        (self.pattern, self.phase) = (
            PATTERNS
                .get(kind as usize)
                .filter(|_| kind >= 0.0)
                .map(|&shares| (shares, length)),
            0.0,
        );
    }

    /// Lowering the pen makes a dot, which the line that usually follows takes in.
    pub fn set_down(&mut self, is_down: bool) {
        if is_down && !self.is_down {
            self.mark(self.at, self.at);
        }
        self.is_down = is_down;
    }

    pub fn go(&mut self, to: Point) {
        let from = std::mem::replace(&mut self.at, to);
        self.margin = to;
        if self.is_down {
            self.patterned(from, to);
        }
    }

    /// Draws a shape whether or not the pen is down, and leaves the pen as it was.
    pub fn figure(&mut self, points: impl IntoIterator<Item = Point>) {
        points.into_iter().reduce(|from, to| {
            self.patterned(from, to);
            to
        });
    }

    pub fn solid(&mut self, [from, to]: [Point; 2]) {
        self.mark(from, to);
    }

    pub fn write(&mut self, mut label: Label) {
        let is_in_window = self.window.is_none_or(|window| {
            label
                .origin
                .clipped(label.at(label.text.len() as f32, 1.0), window)
                .is_some()
        });
        if self.number > 0 && is_in_window {
            [label.origin, label.advance, label.up] =
                [label.origin, label.advance, label.up].map(|point| self.turned(point));
            self.picture.add_label(Label {
                colour: self.colour(),
                ..label
            });
        }
    }

    fn patterned(&mut self, from: Point, to: Point) {
        let length = from.distance(to);
        match self.pattern {
            Some(([], _)) => self.mark(to, to),
            Some((shares, period)) if length > 0.0 && length < MOST_REPEATS * period => {
                let mut start = -self.phase * period;
                for (share, is_down) in shares.iter().cycle().zip([true, false].into_iter().cycle())
                {
                    let end = start + share * period;
                    if start > length {
                        break;
                    } else if is_down && end >= 0.0 {
                        self.mark(
                            from.towards(to, start.max(0.0) / length),
                            from.towards(to, end.min(length) / length),
                        );
                    }
                    start = end;
                }
                self.phase = (self.phase + length / period).fract();
            }
            _ => self.mark(from, to),
        }
    }

    fn mark(&mut self, from: Point, to: Point) {
        if let Some((from, to)) = self
            .window
            .map_or(Some((from, to)), |window| from.clipped(to, window))
            .filter(|_| self.number > 0)
        {
            self.picture
                .add_piece(self.turned(from), self.turned(to), self.colour());
        }
    }

    fn turned(&self, point: Point) -> Point {
        (0..self.turns).fold(point, |Point { x, y }, _| Point::new(-y, x))
    }

    fn colour(&self) -> u8 {
        COLOURS[self.number.saturating_sub(1) % COLOURS.len()]
    }
}
