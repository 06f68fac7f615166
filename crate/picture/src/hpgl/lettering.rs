//! Labels, with their size, direction, slant and origin. A character's cell is one and a half widths by two heights.

use afterglow_core::Point;
use afterglow_program::message;

use super::Plotter;
use super::charsets::{Charset, roman_8, with_plain_zeros};
use super::scanner::END_OF_TEXT;
use crate::{Label, font};

const UNITS_IN_CM: f32 = 400.0;
const UNITS_IN_INCH: f32 = 1016.0;
const SHIFT_OUT: char = '\x0e';
const SHIFT_IN: char = '\x0f';

/// A pair of figures, and whether they are percentages of the distance from P1 to P2.
#[derive(Clone, Copy)]
struct Measure(f32, f32, bool);

impl Measure {
    const USUAL_SIZE: Self = Self(0.75, 1.5, true);
    const LEVEL: Self = Self(1.0, 0.0, false);

    fn within(self, span: Point) -> Point {
        if self.2 {
            Point::new(self.0 * span.x / 100.0, self.1 * span.y / 100.0)
        } else {
            Point::new(self.0, self.1)
        }
    }
}

/// What HP-GL/2's `SD` or `AD` has chosen, or HP-GL's `CS` or `CA`.
#[derive(Clone, Copy, Default)]
struct Font {
    charset: Charset,
    /// Whether bytes above 127 are Latin-1, and not Roman-8.
    is_latin_1: bool,
    characters_in_inch: Option<f32>,
    points: Option<f32>,
    is_proportional: bool,
}

impl Font {
    fn define(&mut self, numbers: &[f32]) {
        if numbers.is_empty() {
            *self = Self::default();
        }
        for pair in numbers.chunks_exact(2) {
            let value = pair[1];
            match pair[0] as i32 {
                1 => {
                    self.charset = Charset::of_symbol_set(value as i32);
                    self.is_latin_1 = matches!(value as i32, 14 | 309 | 629);
                }
                2 => self.is_proportional = value > 0.0,
                3 if value > 0.0 => self.characters_in_inch = Some(value),
                4 if value > 0.0 => self.points = Some(value),
                _ => {}
            }
        }
    }

    /// A character's width and height in plotter units. The usual font is 11.5 points, at nine to the inch.
    fn size(self) -> Point {
        let em = self.points.unwrap_or(11.5) / 72.0 * UNITS_IN_INCH;
        let advance = match self.characters_in_inch {
            _ if self.is_proportional => 0.53 * em,
            Some(pitch) => UNITS_IN_INCH / pitch,
            None => em * 72.0 / 11.5 / 9.0,
        };
        Point::new(advance / 1.5, em * 2.0 / 3.0)
    }
}

#[derive(Default)]
pub struct Lettering {
    terminator: Option<u8>,
    prints_terminator: bool,
    size: Option<Measure>,
    direction: Option<Measure>,
    slant: f32,
    /// `LO`: 1 to 9 go up each of three columns, and 11 to 19 also stand off from the pen.
    origin: u8,
    /// `ES`: more room between characters and between lines, in cells.
    extra: Point,
    /// `DV`: quarter turns clockwise from one character to the next.
    path: u8,
    /// The standard font and the alternate, and which is in use.
    fonts: [Font; 2],
    font: usize,
    /// What `BL` has stored for `PB`.
    pub buffered: Vec<u8>,
}

impl Lettering {
    pub fn terminator(&self) -> u8 {
        self.terminator.unwrap_or(END_OF_TEXT)
    }

    pub fn set_terminator(&mut self, terminator: Option<u8>, is_printed: bool) {
        self.terminator = terminator;
        self.prints_terminator = is_printed && self.terminator().is_ascii_graphic();
    }
}

impl Plotter {
    /// Carries out a command, and says whether it was one of these.
    pub(super) fn set_lettering(&mut self, verb: &str, numbers: &[f32]) -> bool {
        let lettering = &mut self.settings.lettering;
        let first = numbers.first().copied().unwrap_or(0.0);
        let which_font = usize::from(verb.contains('A'));
        match (verb, numbers) {
            ("SI", []) if self.is_version_2 => lettering.size = None,
            ("SI", []) => {
                lettering.size = Some(Measure(0.19 * UNITS_IN_CM, 0.27 * UNITS_IN_CM, false));
            }
            ("SI", &[width, height]) => {
                lettering.size = Some(Measure(width * UNITS_IN_CM, height * UNITS_IN_CM, false));
            }
            ("SR", []) => lettering.size = Some(Measure::USUAL_SIZE),
            ("SR", &[width, height]) => lettering.size = Some(Measure(width, height, true)),
            ("DI" | "DR", [] | [_, _]) => {
                lettering.direction = numbers
                    .get(1)
                    .map(|&rise| Measure(first, rise, verb == "DR"));
                self.pen.margin = self.pen.at;
            }
            ("SL", _) => lettering.slant = first,
            ("LO", _) => {
                lettering.origin = first as u8;
                self.pen.margin = self.pen.at;
            }
            ("ES", _) => {
                lettering.extra = Point::new(first, numbers.get(1).copied().unwrap_or(0.0));
            }
            ("DV", _) => lettering.path = first as u8 % 4,
            ("CS" | "CA", _) => lettering.fonts[which_font].charset = Charset(first as i32),
            ("SD" | "AD", _) => lettering.fonts[which_font].define(numbers),
            ("SS" | "SA", _) => lettering.font = which_font,
            ("CP", []) => self.write_label(b"\r\n"),
            ("CP", &[cells, lines]) => self.shift(cells, lines),
            ("PB", _) => {
                let buffered = lettering.buffered.clone();
                self.write_label(&buffered);
            }
            ("UC", _) => self.own_character(numbers),
            _ => return false,
        }
        true
    }

    /// An empty label at the pen, which gives the axes of a character.
    fn cell(&self, slant: f32) -> Label {
        let lettering = &self.settings.lettering;
        let span = self.scaling.span();
        let size = match lettering.size {
            None if self.is_version_2 => lettering.fonts[lettering.font].size(),
            size => size.unwrap_or(Measure::USUAL_SIZE).within(span),
        };
        let direction = lettering.direction.unwrap_or(Measure::LEVEL).within(span);
        let (rise, run) = direction.y.atan2(direction.x).sin_cos();
        let turned = |x: f32, y: f32| Point::new(x * run - y * rise, x * rise + y * run);
        Label {
            text: String::new(),
            origin: self.pen.at,
            advance: turned(1.5 * size.x * (1.0 + lettering.extra.x), 0.0),
            up: turned(slant * size.y, size.y),
            colour: 0,
        }
    }

    /// Moves the pen, raised, by cells and lines. The margin moves by the lines too.
    fn shift(&mut self, cells: f32, lines: f32) {
        let lettering = &self.settings.lettering;
        let cell = self.cell(0.0);
        let line_height = 2.0 * (1.0 + lettering.extra.y);
        let moved = |origin: Point, cells: f32| {
            let (across, up) =
                (0..lettering.path).fold((cells, lines), |(across, up), _| (up, -across));
            Label {
                origin,
                ..cell.clone()
            }
            .at(across, up * line_height)
        };
        self.pen.at = moved(self.pen.at, cells);
        self.pen.margin = moved(self.pen.margin, 0.0);
    }

    /// A label's bytes as characters, each from the set that is in use there.
    fn decoded(&mut self, bytes: &[u8]) -> String {
        let lettering = &mut self.settings.lettering;
        let is_roman_8 = self.is_version_2 && !lettering.fonts[lettering.font].is_latin_1;
        let codes = match std::str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(_) if is_roman_8 => bytes.iter().copied().map(roman_8).collect(),
            Err(_) => bytes.iter().copied().map(char::from).collect(),
        };
        let mut text = String::new();
        let mut has_slashed_zeros = false;
        // Instruments also slash a zero by backing over it.
        for code in codes.replace("0\x08/", "0").chars() {
            let charset = lettering.fonts[lettering.font].charset;
            match code {
                SHIFT_OUT | SHIFT_IN => lettering.font = usize::from(code == SHIFT_OUT),
                _ => text.push(charset.character(code)),
            }
            has_slashed_zeros |= code == '[' && text.ends_with('Ø');
            if code.is_ascii_graphic() && !charset.is_known() {
                self.pen
                    .picture
                    .skip(message!("picture-charset", number = charset.0));
            }
        }
        font::composed(&if has_slashed_zeros {
            with_plain_zeros(&text)
        } else {
            text
        })
    }

    pub(super) fn write_terminated(&mut self, mut bytes: Vec<u8>) {
        let lettering = &self.settings.lettering;
        bytes.extend(
            lettering
                .prints_terminator
                .then_some(lettering.terminator()),
        );
        self.write_label(&bytes);
    }

    fn write_label(&mut self, bytes: &[u8]) {
        for line in self.decoded(bytes).split_inclusive('\r') {
            let length = line.chars().filter(|c| !c.is_control()).count() as f32;
            let offset = self.origin_offset(length);
            for piece in line.split_inclusive(char::is_control) {
                let printed = piece.trim_end_matches(char::is_control);
                self.print(printed, offset);
                match &piece[printed.len()..] {
                    "\r" => self.pen.at = self.pen.margin,
                    "\n" => self.shift(0.0, -1.0),
                    "\x0b" => self.shift(0.0, 1.0),
                    "\x08" => self.shift(-1.0, 0.0),
                    "\t" => self.shift(-0.5, 0.0),
                    _ => {}
                }
            }
            // Only a label that starts at the pen takes the pen along.
            if offset.x < 0.0 && !line.ends_with('\r') {
                self.shift(-length, 0.0);
            }
        }
    }

    /// From the pen to the start of a line of so many characters, in cells and heights.
    fn origin_offset(&self, length: f32) -> Point {
        let origin = self.settings.lettering.origin;
        let index = (origin % 10).saturating_sub(1);
        let across = f32::from(index / 3) / 2.0;
        let up = f32::from(index % 3) / 2.0;
        let stand_off = f32::from((11..20).contains(&origin));
        Point::new(
            -across * (length - 1.0 / 3.0) + stand_off * (0.5 - across) * 2.0 / 3.0,
            -up + stand_off * (0.5 - up),
        )
    }

    fn print(&mut self, text: &str, offset: Point) {
        let is_in_a_row = self.settings.lettering.path == 0;
        for part in text.split_inclusive(|_| !is_in_a_row) {
            let mut label = self.cell(self.settings.lettering.slant);
            label.origin = self.cell(0.0).at(offset.x, offset.y);
            label.text += part;
            self.shift(label.length(), 0.0);
            self.pen.write(label);
        }
    }

    /// Symbol mode centres a character on each point.
    pub(super) fn write_symbol(&mut self, symbol: char) {
        let mut label = self.cell(self.settings.lettering.slant);
        label.origin = label.at(-1.0 / 3.0, -0.5);
        label.text = symbol.into();
        self.pen.write(label);
    }

    /// UC: steps on a grid of six to the cell and eight to the height. 99 and above lowers the pen, and −99 and below lifts it.
    fn own_character(&mut self, mut numbers: &[f32]) {
        if numbers.is_empty() {
            self.pen.at = self.pen.margin;
            return;
        }
        let mut cell = self.cell(self.settings.lettering.slant);
        let mut is_down = false;
        loop {
            numbers = match numbers {
                [control, rest @ ..] if control.abs() >= 99.0 => {
                    is_down = *control > 0.0;
                    rest
                }
                [dx, dy, rest @ ..] => {
                    let to = cell.at(dx / 6.0, dy / 8.0);
                    if is_down {
                        self.pen.solid(cell.origin, to);
                    }
                    cell.origin = to;
                    rest
                }
                _ => return self.shift(1.0, 0.0),
            };
        }
    }
}
