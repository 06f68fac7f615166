//! The Motorola monitor (12.1): where and when each dot falls, and how bright it is.

use crate::{Face, Grid, Path, Pen, Phosphor, Point, Screen, Stroke, Time, Trace};

const INCH: f32 = 25.4;
/// Graphic dots and 32-column text are clocked at 5.46 MHz, 350 to a scan line.
pub const WIDE_DOT_NS: f32 = 1e9 / 5.46e6;
pub const DOTS_IN_SCAN: f32 = 350.0;
pub const TEXT_WIDTH: f32 = 224.0;
pub const GRAPHIC_WIDTH: f32 = 189.0;
/// Normal video is 3.5 V, and bright 5 V (12.4.2.13).
const NORMAL_VIDEO: f32 = 0.7;
/// Beam current against drive, as for any television tube (assumed).
const GAMMA: f64 = 2.2;

const BRIGHTNESS_KNOB: u8 = 0;
const CONTRAST_KNOB: u8 = 1;

/// A stroke's grid and role.
pub const TEXT: u8 = 0;
pub const GRAPHIC: u8 = 1;
/// The role of the glow over the whole raster that too much brightness gives. No word draws it.
pub const BLACK_LEVEL: u8 = 2;

#[derive(Clone)]
pub struct Monitor {
    pub unit: u8,
    /// The two knobs, from 0 to 1. Brightness lifts everything, and contrast is the gain of the video.
    brightness: f32,
    contrast: f32,
    currents: Currents,
}

/// Beam current for black, and what a normal and a bright dot add to that.
#[derive(Clone, Copy, Default)]
struct Currents {
    black: f32,
    normal: f32,
    bright: f32,
}

/// One scan line on its way out.
pub struct ScanLine<'a> {
    trace: &'a mut Trace,
    /// A stroke at dot 0.
    pattern: Stroke,
    dot_ns: f32,
    currents: Currents,
}

impl Monitor {
    pub fn new(unit: u8) -> Self {
        let mut monitor = Self {
            unit,
            brightness: 0.5,
            contrast: 0.5,
            currents: Currents::default(),
        };
        monitor.find_currents();
        monitor
    }

    pub fn turn(&mut self, knob: u8, position: f32) {
        match knob {
            BRIGHTNESS_KNOB => self.brightness = position,
            CONTRAST_KNOB => self.contrast = position,
            _ => {}
        }
        self.find_currents();
    }

    fn find_currents(&mut self) {
        let bias = (self.brightness - 0.5) * 0.5;
        let gain = 0.5 + self.contrast;
        // In f32 the last bit of the power would come out differently, and with it every stroke.
        let current =
            |video: f32| f64::from(bias + gain * video).clamp(0.0, 1.0).powf(GAMMA) as f32;
        let black = current(0.0);
        self.currents = Currents {
            black,
            normal: current(NORMAL_VIDEO) - black,
            bright: current(1.0) - black,
        };
    }

    /// The picture sizes of 12.1.2.
    pub fn screen(&self, columns: usize, is_graphic: bool) -> Screen {
        let grid = |dots: f32, width: f32, height: f32| {
            Grid::centred(
                Point::new((dots - 1.0) / 2.0, 99.5),
                Point::new(width * INCH / dots, -height * INCH / 200.0),
            )
        };
        let (text_height, graphic_height) = if columns == 32 {
            (6.25, 6.25)
        } else {
            (4.25, 4.5)
        };
        Screen {
            unit: self.unit,
            face: Face {
                width: 10.125 * INCH,
                height: 7.625 * INCH,
                corner_radius: 0.85 * INCH,
            },
            phosphor: Phosphor::P4,
            spot: 0.44,
            normal_line: 0.6 * WIDE_DOT_NS * 1e-9 / (8.25 * INCH / TEXT_WIDTH) * 60.0,
            grids: [
                grid(columns as f32 * 7.0, 8.25, text_height),
                grid(GRAPHIC_WIDTH, 7.0, graphic_height),
            ],
            grid: u8::from(is_graphic),
            pen: Pen::None,
        }
    }

    pub fn text_line<'a>(
        &self,
        starts: Time,
        y: usize,
        columns: usize,
        trace: &'a mut Trace,
    ) -> ScanLine<'a> {
        ScanLine {
            dot_ns: WIDE_DOT_NS * 32.0 / columns as f32,
            ..self.line(starts, y, TEXT, TEXT_WIDTH, trace)
        }
    }

    pub fn graphic_line<'a>(&self, starts: Time, y: usize, trace: &'a mut Trace) -> ScanLine<'a> {
        let mut line = self.line(starts, y, GRAPHIC, GRAPHIC_WIDTH, trace);
        line.pattern.path = Path::ChoppedRun;
        line
    }

    /// Whether the brightness is so high that black gives light.
    pub fn glows(&self) -> bool {
        self.currents.black > 0.0
    }

    pub fn black_level(&self, starts: Time, y: usize, trace: &mut Trace) {
        if self.glows() {
            let mut line = self.line(starts, y, GRAPHIC, GRAPHIC_WIDTH, trace);
            line.pattern.role = BLACK_LEVEL;
            line.run(-24, 237, self.currents.black, 0);
        }
    }

    /// The picture, `width` wide dots across, lies in the middle of the scan.
    fn line<'a>(
        &self,
        starts: Time,
        y: usize,
        grid: u8,
        width: f32,
        trace: &'a mut Trace,
    ) -> ScanLine<'a> {
        let start = starts + Time(((DOTS_IN_SCAN - width) / 2.0 * WIDE_DOT_NS) as u64);
        let at = Point::new(0.0, y as f32);
        let pattern = Stroke {
            start,
            from: at,
            to: at,
            path: Path::Run,
            screens: 1 << self.unit,
            grid,
            role: grid,
            ..Stroke::PLAIN
        };
        ScanLine {
            trace,
            pattern,
            dot_ns: WIDE_DOT_NS,
            currents: self.currents,
        }
    }
}

impl ScanLine<'_> {
    /// Lights the set bits of `dots`, the highest at `x`.
    pub fn light(&mut self, x: usize, mut dots: u16, is_bright: bool, address: u16) {
        let mut x = x as i32;
        let current = if is_bright {
            self.currents.bright
        } else {
            self.currents.normal
        };
        while dots != 0 {
            let gap = dots.leading_zeros();
            let length = (dots << gap).leading_ones();
            self.run(x + gap as i32, length, current, address);
            x += (gap + length) as i32;
            dots <<= gap + length;
        }
    }

    fn run(&mut self, x: i32, length: u32, brightness: f32, address: u16) {
        let pattern = self.pattern;
        let delay_ns = (x as f32 * self.dot_ns) as i64;
        self.trace.strokes.push_back(Stroke {
            start: Time(pattern.start.0.saturating_add_signed(delay_ns)),
            duration_ns: (length as f32 * self.dot_ns + 0.5) as u32,
            from: Point {
                x: x as f32,
                ..pattern.from
            },
            to: Point {
                x: (x + length as i32 - 1) as f32,
                ..pattern.to
            },
            brightness,
            address: address.into(),
            ..pattern
        });
    }
}
