//! A picture as lines and labels, in any unit, with y up.

use afterglow_core::Point;
use afterglow_core::font::{ADVANCE, Glyph};
use afterglow_program::{Error, Message, message};

/// The limit on what a file may unfold into. A character counts as eight.
const MOST_POINTS: usize = 2_000_000;
/// Nobody reads a longer list of what was passed over.
const MOST_KINDS_SKIPPED: usize = 40;
/// The colour of what has none of its own, on a machine that has no white.
pub(crate) const CYAN: u8 = 3;
/// The most spaces between two pieces of one label.
const WIDEST_GAP: usize = 2;

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// One point alone is a dot.
    pub points: Vec<Point>,
    /// 4 red + 2 green + 1 blue.
    pub colour: u8,
}

/// One row of printable ASCII.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub text: String,
    pub origin: Point,
    /// From one character to the next, and from the foot of a capital to its top.
    pub advance: Point,
    pub up: Point,
    pub colour: u8,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    pub lines: Vec<Line>,
    pub labels: Vec<Label>,
    /// What the file had that was passed over, with how often.
    skipped: Vec<(Message, usize)>,
    points: usize,
}

impl Label {
    pub fn at(&self, characters: f32, heights: f32) -> Point {
        let along =
            |origin: f32, advance: f32, up: f32| origin + advance * characters + up * heights;
        Point::new(
            along(self.origin.x, self.advance.x, self.up.x),
            along(self.origin.y, self.advance.y, self.up.y),
        )
    }

    /// Instruments send a word in pieces, even letter by letter. A machine that sets its own type needs it whole.
    fn take_in(&mut self, next: &Self) -> bool {
        let is_alike = (self.advance, self.up, self.colour) == (next.advance, next.up, next.colour);
        let near = 0.05 * Point::default().distance(self.advance);
        let follows = |&gap: &usize| {
            self.at((self.text.len() + gap) as f32, 0.0)
                .distance(next.origin)
                < near
        };
        let Some(gap) = (0..=WIDEST_GAP).find(follows).filter(|_| is_alike) else {
            return false;
        };
        self.text
            .extend(std::iter::repeat_n(' ', gap).chain(next.text.chars()));
        true
    }

    /// Whether it reads from left to right along a row of a screen that it has been fitted to.
    pub(crate) fn is_level(&self) -> bool {
        self.advance.y.abs() < 0.01 && self.advance.x >= 0.0
    }

    /// In Afterglow's stroke font.
    pub fn lines(&self) -> Vec<Line> {
        let mut lines: Vec<Line> = Vec::new();
        for (index, code) in self.text.bytes().enumerate() {
            for ((x, y), is_lit) in Glyph::of(code).moves() {
                let point = self.at(
                    index as f32 + f32::from(x) / f32::from(ADVANCE),
                    f32::from(y) / 6.0,
                );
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
}

impl Picture {
    /// Text as large as will fit, in rows of whole words.
    pub fn of_words(text: &str) -> Result<Self, Error> {
        let (mut picture, mut rows) = (Self::default(), Vec::<String>::new());
        for word in text.split_whitespace() {
            match rows.last_mut() {
                Some(row) if row.len() + word.len() < 12 => *row = format!("{row} {word}"),
                _ => rows.push(word.to_owned()),
            }
        }
        for (text, row) in rows.into_iter().zip(0..) {
            let origin = Point::new(text.chars().count() as f32 / -2.0, -2.0 * row as f32);
            picture.add_label(Label {
                text,
                origin,
                advance: Point::new(1.0, 0.0),
                up: Point::new(0.0, 1.2),
                colour: [6, 3, 5, 2][row % 4],
            });
        }
        picture.if_not_empty()
    }

    pub fn of_scribble(lines: Vec<Vec<Point>>) -> Result<Self, Error> {
        let mut picture = Self::default();
        for (points, colour) in lines.into_iter().zip([3, 6, 5, 2, 4].into_iter().cycle()) {
            picture.add_line(Line { points, colour });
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

    pub(crate) fn skip(&mut self, what: Message) {
        if let Some((_, times)) = self.skipped.iter_mut().find(|(known, _)| *known == what) {
            *times += 1;
        } else if self.skipped.len() < MOST_KINDS_SKIPPED {
            self.skipped.push((what, 1));
        }
    }

    pub(crate) fn add_line(&mut self, mut line: Line) {
        line.points.retain(|&point| is_sane(point));
        self.points += line.points.len();
        self.lines.extend((!line.points.is_empty()).then_some(line));
    }

    /// Carries the last line on, if it ends where this piece starts.
    pub(crate) fn add_piece(&mut self, from: Point, to: Point, colour: u8) {
        match self.lines.last_mut() {
            Some(line)
                if line.points.last() == Some(&from) && line.colour == colour && is_sane(to) =>
            {
                line.points.push(to);
                self.points += 1;
            }
            _ => self.add_line(Line {
                points: vec![from, to],
                colour,
            }),
        }
    }

    pub(crate) fn add_label(&mut self, mut label: Label) {
        let mut text = String::new();
        for character in label.text.chars().filter(|&character| !is_mark(character)) {
            text.push(in_ascii(character).unwrap_or_else(|| {
                self.skip(message!("picture-odd-character"));
                '?'
            }));
        }
        label.origin = label.at((text.len() - text.trim_start().len()) as f32, 0.0);
        text.trim().clone_into(&mut label.text);
        let is_repeat = self.labels.last() == Some(&label);
        if !label.text.is_empty()
            && !is_repeat
            && [label.origin, label.advance, label.up]
                .into_iter()
                .all(is_sane)
        {
            self.points += 8 * label.text.len();
            if !self
                .labels
                .last_mut()
                .is_some_and(|last| last.take_in(&label))
            {
                self.labels.push(label);
            }
        }
    }

    pub(crate) fn check_size(&self) -> Result<(), Message> {
        if self.points > MOST_POINTS {
            Err(message!("picture-too-many-points", most = MOST_POINTS))
        } else {
            Ok(())
        }
    }

    pub(crate) fn if_not_empty(self) -> Result<Self, Error> {
        if self.lines.is_empty() && self.labels.is_empty() {
            let list = self
                .skipped_messages()
                .into_iter()
                .reduce(|first, second| message!("picture-list", first, second));
            let cause = match list {
                Some(skipped) => message!("picture-nothing-but-skipped", skipped),
                None => message!("picture-nothing"),
            };
            return Err(cause.in_file());
        }
        self.check_size().map_err(Message::in_file)?;
        Ok(self)
    }

    /// The lower left and upper right corners of everything.
    pub fn bounds(&self) -> (Point, Point) {
        let corners = self.labels.iter().flat_map(|label| {
            let last = label.text.len() as f32 - 0.3;
            [(0.0, -0.35), (0.0, 1.2), (last, -0.35), (last, 1.2)]
                .map(|(along, up)| label.at(along, up))
        });
        let points = self
            .lines
            .iter()
            .flat_map(|line| line.points.iter().copied())
            .chain(corners);
        let nothing = (
            Point::new(f32::MAX, f32::MAX),
            Point::new(f32::MIN, f32::MIN),
        );
        points.fold(nothing, |(low, high), at| {
            (
                Point::new(low.x.min(at.x), low.y.min(at.y)),
                Point::new(high.x.max(at.x), high.y.max(at.y)),
            )
        })
    }

    /// Applies a mapping that keeps straight lines straight.
    pub(crate) fn transform(&mut self, map: impl Fn(Point) -> Point) {
        self.lines
            .iter_mut()
            .flat_map(|line| &mut line.points)
            .for_each(|point| *point = map(*point));
        for label in &mut self.labels {
            let origin = map(label.origin);
            let [advance, up] = [label.at(1.0, 0.0), label.at(0.0, 1.0)]
                .map(&map)
                .map(|tip| Point::new(tip.x - origin.x, tip.y - origin.y));
            (label.origin, label.advance, label.up) = (origin, advance, up);
        }
    }
}

/// An accent that was saved apart from its letter, or a sign with no width.
pub(crate) fn is_mark(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36f}' | '\u{ad}' | '\u{200b}'..='\u{200d}' | '\u{fe0f}')
}

/// The nearest character that the machines have.
fn in_ascii(character: char) -> Option<char> {
    const FROM_C0: &[u8; 64] = b"AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy";
    Some(match character {
        ' '..='~' => character,
        'À'..='ÿ' => FROM_C0[character as usize - 0xc0].into(),
        '\u{a0}' => ' ',
        '‘' | '’' => '\'',
        '“' | '”' => '"',
        '‐'..='—' | '−' => '-',
        'µ' | 'μ' => 'u',
        _ => return None,
    })
}

fn is_sane(point: Point) -> bool {
    point.x.abs() < 1e12 && point.y.abs() < 1e12
}
