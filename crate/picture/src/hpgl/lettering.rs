//! Labels, with their size, direction and slant. A character's cell is one and a half widths by two heights.

use afterglow_core::Point;

use super::pen::Pen;
use crate::Label;

pub const END_OF_TEXT: char = '\x03';
const UNITS_IN_CM: f32 = 400.0;

/// A pair of figures, and whether they are percentages of the distance from P1 to P2.
#[derive(Clone, Copy)]
struct Measure(f32, f32, bool);

impl Measure {
    fn within(self, span: Point) -> Point {
        if self.2 {
            Point::new(self.0 * span.x / 100.0, self.1 * span.y / 100.0)
        } else {
            Point::new(self.0, self.1)
        }
    }
}

pub struct Lettering {
    pub terminator: char,
    size: Measure,
    direction: Measure,
    slant: f32,
}

impl Default for Lettering {
    fn default() -> Self {
        Self {
            terminator: END_OF_TEXT,
            size: Measure(0.75, 1.5, true),
            direction: Measure(1.0, 0.0, false),
            slant: 0.0,
        }
    }
}

impl Lettering {
    /// An empty label at the pen, which gives the axes of a character.
    fn cell(&self, span: Point, pen: &Pen, slant: f32) -> Label {
        let (size, direction) = (self.size.within(span), self.direction.within(span));
        let (rise, run) = direction.y.atan2(direction.x).sin_cos();
        let turned = |x: f32, y: f32| Point::new(x * run - y * rise, x * rise + y * run);
        Label {
            text: String::new(),
            origin: pen.at,
            advance: turned(1.5 * size.x, 0.0),
            up: turned(slant * size.y, size.y),
            colour: 0,
        }
    }

    /// Moves the pen, raised, by cells and lines. The margin moves by the lines too.
    fn shift(&self, cells: f32, lines: f32, span: Point, pen: &mut Pen) {
        let cell = self.cell(span, pen, 0.0);
        pen.at = cell.at(cells, 2.0 * lines);
        pen.margin = Label {
            origin: pen.margin,
            ..cell
        }
        .at(0.0, 2.0 * lines);
    }

    pub fn command(&mut self, verb: &str, numbers: &[f32], span: Point, pen: &mut Pen) -> bool {
        match (verb, numbers) {
            ("SI", []) => self.size = Measure(0.19 * UNITS_IN_CM, 0.27 * UNITS_IN_CM, false),
            ("SI", &[width, height]) => {
                self.size = Measure(width * UNITS_IN_CM, height * UNITS_IN_CM, false);
            }
            ("SR", []) => self.size = Self::default().size,
            ("SR", &[width, height]) => self.size = Measure(width, height, true),
            ("DI" | "DR", []) => (self.direction, pen.margin) = (Self::default().direction, pen.at),
            ("DI" | "DR", &[run, rise]) => {
                (self.direction, pen.margin) = (Measure(run, rise, verb == "DR"), pen.at);
            }
            ("SL", _) => self.slant = numbers.first().copied().unwrap_or(0.0),
            ("CP", []) => self.label("\r\n", span, pen),
            ("CP", &[cells, lines]) => self.shift(cells, lines, span, pen),
            ("UC", _) => self.own_character(numbers, span, pen),
            _ => return false,
        }
        true
    }

    pub fn label(&self, text: &str, span: Point, pen: &mut Pen) {
        for piece in text.split_inclusive(char::is_control) {
            let printed = piece.trim_end_matches(char::is_control);
            pen.write(Label {
                text: printed.to_owned(),
                ..self.cell(span, pen, self.slant)
            });
            self.shift(printed.chars().count() as f32, 0.0, span, pen);
            match &piece[printed.len()..] {
                "\r" => pen.at = pen.margin,
                "\n" => self.shift(0.0, -1.0, span, pen),
                "\x0b" => self.shift(0.0, 1.0, span, pen),
                "\x08" => self.shift(-1.0, 0.0, span, pen),
                "\t" => self.shift(-0.5, 0.0, span, pen),
                _ => {}
            }
        }
    }

    /// Symbol mode centres a character on each point.
    pub fn symbol(&self, symbol: char, span: Point, pen: &mut Pen) {
        let cell = self.cell(span, pen, self.slant);
        pen.write(Label {
            text: symbol.into(),
            origin: cell.at(-1.0 / 3.0, -0.5),
            ..cell
        });
    }

    /// UC: steps on a grid of six to the cell and eight to the height. 99 and above lowers the pen, and −99 and below lifts it.
    fn own_character(&self, mut numbers: &[f32], span: Point, pen: &mut Pen) {
        let cell = self.cell(span, pen, self.slant);
        let (mut at, mut is_down) = ((0.0, 0.0), false);
        if numbers.is_empty() {
            return pen.at = pen.margin;
        }
        loop {
            numbers = match numbers {
                [control, rest @ ..] if control.abs() >= 99.0 => {
                    is_down = *control > 0.0;
                    rest
                }
                [dx, dy, rest @ ..] => {
                    let to = (at.0 + dx / 6.0, at.1 + dy / 8.0);
                    let from = std::mem::replace(&mut at, to);
                    if is_down {
                        pen.solid([from, to].map(|(x, y)| cell.at(x, y)));
                    }
                    rest
                }
                _ => return self.shift(1.0, 0.0, span, pen),
            };
        }
    }
}
