//! How a screen's millimetres and its spot lie on a canvas's pixels.

use std::f32::consts::TAU;

use afterglow_core::{Grid, Point, Screen};

use crate::knobs::Knobs;

/// A Gaussian's width at half its peak, in standard deviations.
const HALF_PEAK_WIDTH: f32 = 2.3548;
/// Each pixel sees through a Gaussian this wide, so that a thin line does not shimmer as it crosses pixels.
pub const PIXEL_SIGMA: f32 = 0.5;

/// Scan lines this many pixels apart would beat against the pixels, and from the second figure on they do not.
const FINEST_SCAN: [f32; 2] = [2.1, 2.7];
/// A pure wave needs fewer pixels than the lines themselves, so it starts to stand in for them just above two.
const FINEST_WAVE: [f32; 2] = [2.1, 2.4];
/// A spot of this standard deviation, in scan lines, melts them together to within three parts in a thousand.
const MELTING_SIGMA: f32 = 0.57;

/// A raster's lines, in pixels.
#[derive(Clone, Copy)]
pub struct ScanLines {
    pub apart: f32,
    /// How far down the canvas the middle of one of them is.
    pub first: f32,
}

/// The scale, sharpness and strength of one frame.
#[derive(Clone, Copy)]
pub struct Optics {
    /// The canvas, in pixels.
    pub size: Point,
    pub pixels_per_mm: f32,
    /// The standard deviation of the spot on the phosphor, in pixels.
    pub true_sigma: f32,
    /// The same as drawn, through a pixel's own blur.
    pub sigma: f32,
    /// Turns the share of time that the beam spends somewhere into light.
    pub gain: f32,
    /// Only a raster has them.
    pub scan_lines: Option<ScanLines>,
}

impl Optics {
    pub fn new(screen: &Screen, knobs: &Knobs, (width, height): (u32, u32)) -> Self {
        let pixels_per_mm = width as f32 / screen.face.width;
        let sharpest_sigma = screen.spot / HALF_PEAK_WIDTH;
        let defocus = 1.0 + 5.0 * (1.0 - knobs.focus).powi(2);
        let true_sigma = sharpest_sigma * defocus * pixels_per_mm;
        // A normal line in sharp focus peaks at 1, whatever the size of a pixel.
        let normal_peak = screen.normal_line / (sharpest_sigma * TAU.sqrt());
        let brightness = 64f32.powf(knobs.brightness - 0.5);
        let grid = screen.current_grid();
        let scan_lines = (grid.pitch.y.abs() >= screen.spot).then_some(ScanLines {
            apart: grid.pitch.y.abs() * pixels_per_mm,
            first: height as f32 / 2.0 - grid.origin.y * pixels_per_mm,
        });
        let mut sigma = true_sigma.hypot(PIXEL_SIGMA);
        // Only colour fills whole areas, where a beat would show. Lettering is better left sharp.
        if let Some(ScanLines { apart, .. }) =
            scan_lines.filter(|_| knobs.coating(screen).is_colour())
        {
            let [hidden, shown] = FINEST_SCAN;
            let melting = ((shown - apart) / (shown - hidden)).clamp(0.0, 1.0);
            sigma += (MELTING_SIGMA * apart - sigma).max(0.0) * melting;
        }
        Self {
            scan_lines,
            size: Point::new(width as f32, height as f32),
            pixels_per_mm,
            true_sigma,
            sigma,
            gain: pixels_per_mm * pixels_per_mm / normal_peak * brightness,
        }
    }

    /// The scan lines as a wave: its phase at the top, its turns down the whole canvas, and the depth of its troughs.
    pub fn scan_wave(&self) -> [f32; 3] {
        let Some(ScanLines { apart, first }) = self.scan_lines else {
            return [0.0; 3];
        };
        // A row of Gaussians swings about its mean by this share. So the lines go as the focus goes.
        let swing = 2.0 * (-0.5 * (TAU * self.true_sigma / apart).powi(2)).exp();
        let [hidden, shown] = FINEST_WAVE;
        let room = ((apart - hidden) / (shown - hidden)).clamp(0.0, 1.0);
        [-first / apart, self.size.y / apart, swing.min(1.0) * room]
    }

    /// Where a place on the glass is on the canvas.
    pub fn pixel_at(&self, place: Point) -> Point {
        Point::new(
            self.size.x / 2.0 + place.x * self.pixels_per_mm,
            self.size.y / 2.0 - place.y * self.pixels_per_mm,
        )
    }

    /// The same grid, leading to pixels in place of millimetres.
    pub fn on_canvas(&self, grid: Grid) -> Grid {
        let scale = self.pixels_per_mm;
        Grid {
            origin: self.pixel_at(grid.origin),
            pitch: Point::new(grid.pitch.x * scale, -grid.pitch.y * scale),
        }
    }
}
