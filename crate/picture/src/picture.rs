//! A picture as lines, labels and filled shapes, or as a photograph. It is in any unit, with y up.

use afterglow_core::Point;
use afterglow_program::{Error, Message, message};

use crate::colour::Colour;
use crate::geometry::{self, Clip, Shape};
use crate::photograph::Photograph;
use crate::{Label, font};

/// The limit on what a file may unfold into. A character counts as eight.
const MOST_POINTS: usize = 2_000_000;
/// Nobody reads a longer list of what was passed over.
const MOST_KINDS_SKIPPED: usize = 40;

/// Straight pieces, end to end.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// One point alone is a dot.
    pub points: Vec<Point>,
    /// 4 red + 2 green + 1 blue.
    pub colour: u8,
}

/// Why a line is there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Stroke,
    /// It goes round the fill that was added last before it.
    Outline,
    /// It is one dash of the dashed line with this index.
    Dash(usize),
}

/// What is known of a line besides its points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Style {
    pub role: Role,
    pub colour: Colour,
}

/// A dashed line as it would be without its gaps, for a machine that has no room for every dash.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Dashed {
    pub whole: Vec<Vec<Point>>,
    pub is_dotted: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fill {
    pub shape: Shape,
    pub clip: Clip,
    pub colour: Colour,
    pub opacity: f32,
    /// How many lines were drawn before it, and so lie under it.
    pub lines_under: usize,
}

/// What a file shows, for no machine in particular. [`read`](crate::read) makes one from a file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    /// Every stroke, dash and outline, in the order of its drawing.
    pub lines: Vec<Line>,
    /// Its text.
    pub labels: Vec<Label>,
    /// One for each line that a reader added.
    styles: Vec<Style>,
    pub(crate) dashed: Vec<Dashed>,
    pub(crate) fills: Vec<Fill>,
    /// The colour that it is drawn on, if the file says.
    pub(crate) paper: Option<Colour>,
    pub(crate) photograph: Option<Photograph>,
    /// What the file had that was passed over, with how often.
    skipped: Vec<(Message, usize)>,
    points: usize,
}

impl Style {
    pub fn stroke(colour: Colour) -> Self {
        Self {
            role: Role::Stroke,
            colour,
        }
    }

    pub fn outline(colour: Colour) -> Self {
        Self {
            role: Role::Outline,
            colour,
        }
    }
}

impl Picture {
    /// Text as large as will fit, in rows of whole words.
    pub fn of_words(text: &str) -> Result<Self, Error> {
        let mut rows: Vec<String> = Vec::new();
        for word in font::composed(text).split_whitespace() {
            match rows.last_mut() {
                Some(row) if row.chars().count() + word.chars().count() < 12 => {
                    *row = format!("{row} {word}");
                }
                _ => rows.push(word.to_owned()),
            }
        }
        let mut picture = Self::default();
        for (row, text) in rows.into_iter().enumerate() {
            picture.add_label(Label {
                origin: Point::new(text.chars().count() as f32 / -2.0, -2.0 * row as f32),
                text,
                advance: Point::new(1.0, 0.0),
                up: Point::new(0.0, 1.2),
                colour: [6, 3, 5, 2][row % 4],
            });
        }
        picture.if_not_empty()
    }

    /// Lines drawn by hand, each in the next of five colours.
    pub fn of_scribble(lines: Vec<Vec<Point>>) -> Result<Self, Error> {
        let mut picture = Self::default();
        for (points, guns) in lines.into_iter().zip([3, 6, 5, 2, 4].into_iter().cycle()) {
            picture.add_line(points, Style::stroke(Colour::of_guns(guns)));
        }
        picture.if_not_empty()
    }

    /// What the file had that was passed over, in English.
    pub fn skipped(&self) -> Vec<String> {
        self.skipped_messages()
            .iter()
            .map(Message::to_string)
            .collect()
    }

    /// What the file had that was passed over.
    pub fn skipped_messages(&self) -> Vec<Message> {
        let mut skipped = self.skipped.clone();
        skipped.sort_by_cached_key(|(what, _)| what.to_string());
        skipped
            .into_iter()
            .map(|(what, times)| message!("picture-skipped", what, times))
            .collect()
    }

    /// The lower left and upper right corners of everything.
    pub fn bounds(&self) -> (Point, Point) {
        geometry::bounds(self.extremes()).into()
    }

    /// Every point that could be the furthest out.
    pub(crate) fn extremes(&self) -> impl Iterator<Item = Point> {
        let of_lines = self
            .lines
            .iter()
            .flat_map(|line| line.points.iter().copied());
        let of_labels = self.labels.iter().flat_map(Label::corners);
        of_lines
            .chain(of_labels)
            .chain(self.photograph.iter().flat_map(Photograph::corners))
    }

    /// The style of a line. If the public list of lines has been edited, they are all plain strokes.
    pub(crate) fn style(&self, index: usize) -> Style {
        if self.styles.len() == self.lines.len() {
            self.styles[index]
        } else {
            Style::stroke(Colour::of_guns(self.lines[index].colour))
        }
    }

    pub(crate) fn skip(&mut self, what: Message) {
        if let Some((_, times)) = self.skipped.iter_mut().find(|(known, _)| *known == what) {
            *times += 1;
        } else if self.skipped.len() < MOST_KINDS_SKIPPED {
            self.skipped.push((what, 1));
        }
    }

    pub(crate) fn add_line(&mut self, mut points: Vec<Point>, style: Style) {
        points.retain(|&point| is_sane(point));
        if !points.is_empty() {
            self.points += points.len();
            self.lines.push(Line {
                points,
                colour: style.colour.guns(),
            });
            self.styles.push(style);
        }
    }

    /// Carries the last line on, if it ends where this piece starts.
    pub(crate) fn add_piece(&mut self, from: Point, to: Point, style: Style) {
        let is_covered = self
            .fills
            .last()
            .is_some_and(|fill| fill.lines_under == self.lines.len());
        let is_alike = self.styles.last() == Some(&style) && !is_covered;
        match self.lines.last_mut() {
            Some(line) if is_alike && line.points.last() == Some(&from) && is_sane(to) => {
                line.points.push(to);
                self.points += 1;
            }
            _ => self.add_line(vec![from, to], style),
        }
    }

    /// Notes a dashed line, and gives the role of its dashes.
    pub(crate) fn add_dashed(&mut self, whole: Vec<Vec<Point>>, is_dotted: bool) -> Role {
        self.dashed.push(Dashed { whole, is_dotted });
        Role::Dash(self.dashed.len() - 1)
    }

    pub(crate) fn add_fill(&mut self, shape: Shape, clip: Clip, colour: Colour, opacity: f32) {
        if shape.bounds.into_iter().all(is_sane) {
            self.points += shape.rings.iter().map(Vec::len).sum::<usize>() / 4;
            let lines_under = self.lines.len();
            self.fills.push(Fill {
                shape,
                clip,
                colour,
                opacity,
                lines_under,
            });
        }
    }

    pub(crate) fn add_label(&mut self, mut label: Label) {
        let mut text = String::new();
        for character in font::composed(&label.text).chars() {
            if font::moves(character).is_some() {
                text.push(character);
            } else {
                self.skip(message!("picture-odd-character"));
                text.push('?');
            }
        }
        label.origin = label.at((text.len() - text.trim_start().len()) as f32, 0.0);
        text.trim().clone_into(&mut label.text);
        let is_repeat = self.labels.last() == Some(&label);
        let is_placed = [label.origin, label.advance, label.up]
            .into_iter()
            .all(is_sane);
        if label.text.is_empty() || is_repeat || !is_placed {
            return;
        }
        self.points += 8 * label.text.len();
        if !self
            .labels
            .last_mut()
            .is_some_and(|last| last.take_in(&label))
        {
            self.labels.push(label);
        }
    }

    /// Whether there is room to spare for a line's dashes.
    pub(crate) fn has_room_for_dashes(&self) -> bool {
        self.points < MOST_POINTS / 4
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.lines.is_empty() && self.labels.is_empty() && self.photograph.is_none()
    }

    /// Takes out what has been drawn, and keeps the list of what was passed over.
    pub(crate) fn take_page(&mut self) -> Self {
        let mut page = std::mem::take(self);
        self.skipped = std::mem::take(&mut page.skipped);
        page
    }

    /// Puts back a page in place of what has been drawn since.
    pub(crate) fn put_page(&mut self, page: Self) {
        *self = Self {
            skipped: std::mem::take(&mut self.skipped),
            ..page
        };
    }

    pub(crate) fn check_size(&self) -> Result<(), Message> {
        if self.points > MOST_POINTS {
            return Err(message!("picture-too-many-points", most = MOST_POINTS));
        }
        Ok(())
    }

    pub(crate) fn if_not_empty(self) -> Result<Self, Error> {
        if self.is_empty() {
            let skipped = self.skipped_messages().into_iter();
            let cause =
                match skipped.reduce(|first, second| message!("picture-list", first, second)) {
                    Some(skipped) => message!("picture-nothing-but-skipped", skipped),
                    None => message!("picture-nothing"),
                };
            return Err(cause.in_file());
        }
        self.check_size().map_err(Message::in_file)?;
        Ok(self)
    }
}

fn is_sane(point: Point) -> bool {
    point.x.abs() < 1e12 && point.y.abs() < 1e12
}
