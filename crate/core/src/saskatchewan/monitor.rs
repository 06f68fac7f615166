//! The monochrome monitor that the display really had, and the colour one that it was built for. Their sizes and phosphors
//! are assumed.

use super::write_generator::Element;
use super::{HEIGHT, WIDTH, line_address};
use crate::{Face, Grid, Path, Pen, Phosphor, Point, Screen, Stroke, Time, Trace};

const POINT_NS: f32 = 1e9 / 5.5125e6;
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
            channels: 7,
        }
    }
}

impl Monitor {
    pub fn set(&mut self, key: &str, value: &str) {
        if key == "monitor" {
            self.is_colour = value == "colour";
        } else if let Some(place) = ["blue", "green", "red"]
            .iter()
            .position(|&channel| channel == key)
        {
            self.channels = self.channels & !(1 << place) | u8::from(value == "on") << place;
        }
    }

    pub fn screen(self) -> Screen {
        let middle = Point::new(f32::from(WIDTH - 1) / 2.0, f32::from(HEIGHT - 1) / 2.0);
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
            spot: 0.5,
            // Pictures here are whole areas, which need less than a lone line.
            normal_line: 2.0 * POINT_NS * 1e-9 / PITCH.x * 30.0,
            grids: [Grid::centred(middle, PITCH); 2],
            grid: 0,
            pen: Pen::Digitizer,
        }
    }

    pub fn show(self, line_starts: Time, y: u16, element: Element, trace: &mut Trace) {
        let (guns, brightness) = if self.is_colour {
            (element.colour, f32::from(element.colour.min(1)))
        } else {
            // The video mixer has one transistor for the picture, and so only black and white (8.6.2).
            (0, f32::from(element.colour & self.channels != 0))
        };
        if brightness > 0.0 {
            trace.strokes.push_back(Stroke {
                start: line_starts + Time((f32::from(element.from) * POINT_NS) as u64),
                duration_ns: (f32::from(element.to - element.from + 1) * POINT_NS + 0.5) as u32,
                from: Point::new(element.from.into(), y.into()),
                to: Point::new(element.to.into(), y.into()),
                path: Path::Run,
                brightness,
                guns,
                address: (line_address(y) + element.index).into(),
                ..Stroke::PLAIN
            });
        }
    }
}
