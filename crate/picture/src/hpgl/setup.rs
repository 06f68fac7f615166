//! The commands that draw nothing: scaling, the window, pens and line types.

use afterglow_core::Point;

use super::pen::{LineType, Pen};
use super::scaling::Scaling;
use super::{Plotter, Settings};
use crate::colour::Colour;
use crate::geometry::{self, Dashes};

/// Line types 1 to 8, as the percentages of their length for which the pen is down, up, down and so on.
const PATTERNS: [&[f32]; 8] = [
    &[0.0, 100.0],
    &[50.0, 50.0],
    &[70.0, 30.0],
    &[80.0, 10.0, 0.0, 10.0],
    &[70.0, 10.0, 10.0, 10.0],
    &[50.0, 10.0, 10.0, 10.0, 10.0, 10.0],
    &[70.0, 10.0, 0.0, 10.0, 0.0, 10.0],
    &[50.0, 10.0, 0.0, 10.0, 10.0, 10.0, 0.0, 10.0],
];
const MOST_PARTS_IN_PATTERN: usize = 20;
const UNITS_IN_MILLIMETRE: f32 = 40.0;
/// About how much of its area a hatched shape covers.
const HATCHED: f32 = 0.4;

impl Plotter {
    /// Carries out a command, and says whether it was one of these.
    pub(super) fn set_up(&mut self, verb: &str, numbers: &[f32]) -> bool {
        match (verb, numbers) {
            ("IN", _) => {
                self.pen.settle();
                self.pen = Pen::new(std::mem::take(&mut self.pen.picture));
                self.pen.turns = self.sheet.turns;
                self.scaling.corners = self.sheet.page;
                self.asked_for_page = false;
                self.was_turned = false;
                self.set_defaults();
            }
            ("DF", _) => self.set_defaults(),
            ("IP" | "IR", _) => return self.set_corners(numbers, verb == "IR"),
            ("SC", _) => return self.scaling.set(numbers),
            ("IW", []) => self.pen.window = None,
            ("IW", &[left, bottom, right, top]) => {
                // HP-GL/2 takes the window in the user's units.
                let scaling = if self.is_version_2 {
                    self.scaling
                } else {
                    Scaling::new(self.sheet.page)
                };
                self.pen.window = Some(geometry::bounds([
                    scaling.place(left, bottom),
                    scaling.place(right, top),
                ]));
            }
            ("RO", _) => {
                let turns = (numbers.first().unwrap_or(&0.0) / 90.0).rem_euclid(4.0) as u8;
                self.pen.turns = (turns + self.sheet.turns) % 4;
                self.was_turned = true;
            }
            ("PS", &[length, width, ..]) if length.min(width) > 1000.0 => {
                self.sheet.page = [Point::default(), Point::new(length, width)];
                self.scaling.corners = self.sheet.page;
            }
            ("SP", _) => self
                .pen
                .select(numbers.first().map_or(0, |&number| number as usize)),
            ("PC", &[pen, red, green, blue]) => {
                let colour = Colour(
                    [red, green, blue]
                        .map(|channel| (channel / self.settings.full_colour).clamp(0.0, 1.0)),
                );
                self.pen.palette.insert(pen as usize, colour);
            }
            ("PC", &[pen]) => drop(self.pen.palette.remove(&(pen as usize))),
            ("PC", []) => self.pen.palette.clear(),
            ("CR", _) => {
                self.settings.full_colour = numbers.get(1).map_or(255.0, |full| full.max(1.0));
            }
            ("LT", _) => self.set_line_type(numbers),
            ("UL", &[kind, ref parts @ ..]) => {
                let mut parts = parts[..parts.len().min(MOST_PARTS_IN_PATTERN)].to_vec();
                parts.resize(parts.len().next_multiple_of(2), 0.0);
                parts.retain(|&part| part >= 0.0);
                self.settings
                    .own_patterns
                    .insert(kind.abs() as usize, parts);
            }
            ("UL", []) => self.settings.own_patterns.clear(),
            ("FT", _) => {
                self.settings.fill_opacity = match *numbers {
                    [10.0, percent, ..] => (percent / 100.0).clamp(0.0, 1.0),
                    [kind, ..] if kind >= 3.0 => HATCHED,
                    _ => 1.0,
                }
            }
            ("CT", _) => {
                self.settings.chords_by_distance = numbers.first().is_some_and(|&mode| mode > 0.0);
            }
            ("TL", []) => self.settings.ticks = Settings::default().ticks,
            ("TL", &[positive, ..]) => {
                self.settings.ticks = [positive, numbers.get(1).copied().unwrap_or(0.0)];
            }
            _ => return false,
        }
        true
    }

    fn set_defaults(&mut self) {
        self.settings = Settings::default();
        self.scaling.set(&[]);
        self.pen.window = None;
        self.pen.is_in_polygon = false;
        self.pen.set_line_type(LineType::Solid);
    }

    fn set_corners(&mut self, numbers: &[f32], are_percentages: bool) -> bool {
        let is_sideways = (self.pen.turns + self.sheet.turns) % 2 == 1;
        let page = self.sheet.page.map(|at| {
            if is_sideways {
                Point::new(at.y, at.x)
            } else {
                at
            }
        });
        let place = |x: f32, y: f32| {
            if are_percentages {
                Point::new(x * page[1].x / 100.0, y * page[1].y / 100.0)
            } else {
                Point::new(x, y)
            }
        };
        let span = self.scaling.span();
        self.scaling.corners = match *numbers {
            [] => page,
            [x, y] => [
                place(x, y),
                Point::new(place(x, y).x + span.x, place(x, y).y + span.y),
            ],
            [left, bottom, right, top] => [place(left, bottom), place(right, top)],
            _ => return false,
        };
        true
    }

    fn set_line_type(&mut self, numbers: &[f32]) {
        let settings = &mut self.settings;
        let Some(&kind) = numbers.first() else {
            settings.last_line_type = self.pen.set_line_type(LineType::Solid);
            return;
        };
        match *numbers {
            [_, length, mode, ..] if length > 0.0 && mode > 0.0 => {
                settings.pattern_length = (length, true);
            }
            [_, length, ..] if length > 0.0 => settings.pattern_length = (length, false),
            // HP-GL/2 keeps the last length.
            _ if self.is_version_2 => {}
            _ => settings.pattern_length = Settings::default().pattern_length,
        }
        let period = match settings.pattern_length {
            (millimetres, true) => millimetres * UNITS_IN_MILLIMETRE,
            (percent, false) => Point::default().distance(self.scaling.span()) * percent / 100.0,
        };
        let number = kind.abs() as usize;
        let own = settings
            .own_patterns
            .get(&number)
            .map(Vec::as_slice)
            .filter(|parts| !parts.is_empty());
        let line_type = match own.or(PATTERNS.get(number.wrapping_sub(1)).copied()) {
            Some(parts) if parts.iter().skip(1).step_by(2).any(|&gap| gap > 0.0) => {
                let total: f32 = parts.iter().sum();
                let dashes = Dashes::new(
                    parts.iter().map(|part| part / total * period).collect(),
                    0.0,
                );
                if kind < 0.0 {
                    LineType::Adaptive(dashes)
                } else {
                    LineType::Fixed(dashes)
                }
            }
            None if number == 0 => LineType::Points,
            None if number == 99 => settings.last_line_type.clone(),
            _ => LineType::Solid,
        };
        self.pen.set_line_type(line_type);
    }
}
