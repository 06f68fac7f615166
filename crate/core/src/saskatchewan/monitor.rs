//! The monochrome monitor that the display really had, and the colour one that it was built for. Their sizes and phosphors
//! are assumed.

use super::write_generator::Element;
use super::{HEIGHT, WIDTH, line_address};
use crate::{Face, Grid, Path, Pen, Phosphor, Point, Screen, Stroke, Time, Trace};

// Which bit of a colour drives which gun is assumed.
const RED: u8 = 4;
const GREEN: u8 = 2;
const BLUE: u8 = 1;

pub const POINT_NS: f32 = 1e9 / 5.5125e6;
/// The 294 points and 483 lines of a four-by-three television picture, 280 mm wide.
pub const PITCH: Point = Point::new(280.0 / 294.0, 210.0 / 483.0);

#[derive(Clone, Copy)]
pub struct Monitor {
    is_colour: bool,
    /// The channels that are switched through to the monochrome monitor.
    channels: u8,
}

impl Default for Monitor {
    fn default() -> Self {
        Self {
            is_colour: true,
            channels: RED | GREEN | BLUE,
        }
    }
}

impl Monitor {
    pub fn set(&mut self, key: &str, value: &str) {
        match key {
            "monitor" => self.is_colour = value == "colour",
            "red" => self.switch(RED, value == "on"),
            "green" => self.switch(GREEN, value == "on"),
            "blue" => self.switch(BLUE, value == "on"),
            _ => {}
        }
    }

    fn switch(&mut self, channel: u8, is_on: bool) {
        if is_on {
            self.channels |= channel;
        } else {
            self.channels &= !channel;
        }
    }

    pub fn screen(self) -> Screen {
        let middle = Point::new(f32::from(WIDTH - 1) / 2.0, f32::from(HEIGHT - 1) / 2.0);
        let spot = if self.is_colour { 0.26 } else { 0.5 };
        Screen {
            unit: 0,
            face: Face {
                width: 300.0,
                height: 216.0,
                corner_radius: 22.0,
            },
            phosphor: if self.is_colour {
                Phosphor::P22
            } else {
                Phosphor::P4
            },
            spot,
            // Pictures here are whole areas, which need less than a lone line, and the same light from any spot.
            normal_line: 4.0 * spot * POINT_NS * 1e-9 / PITCH.x * 30.0,
            grids: [Grid::centred(middle, PITCH); 2],
            grid: 0,
            pen: Pen::Digitizer,
        }
    }

    pub fn show(self, line_starts: Time, y: u16, element: Element, trace: &mut Trace) {
        // The monochrome video mixer has one transistor for the picture, and so only black and white (8.6.2).
        let is_lit = if self.is_colour {
            element.colour != 0
        } else {
            element.colour & self.channels != 0
        };
        if is_lit {
            trace.strokes.push_back(Stroke {
                start: line_starts + Time((f32::from(element.from) * POINT_NS) as u64),
                duration_ns: (f32::from(element.to - element.from + 1) * POINT_NS + 0.5) as u32,
                from: Point::new(element.from.into(), y.into()),
                to: Point::new(element.to.into(), y.into()),
                path: Path::Run,
                brightness: 1.0,
                guns: if self.is_colour { element.colour } else { 0 },
                address: (line_address(y) + element.index).into(),
                ..Stroke::PLAIN
            });
        }
    }
}
