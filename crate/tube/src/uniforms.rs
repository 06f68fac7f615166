//! The figures that the shaders work from. `shaders/common.wgsl` has the same fields in the same order.

use std::f32::consts::TAU;

use afterglow_core::{Point, Screen, Time};
use bytemuck::{Pod, Zeroable};

use crate::Knobs;
use crate::layers::Layers;
use crate::passes::Look;
use crate::phosphor::{AFTERGLOW, Coating, to_rgb};
use crate::segments::Optics;

/// A Gaussian's width at half its peak, in standard deviations.
const HALF_PEAK_WIDTH: f32 = 2.3548;
/// Each pixel sees through a Gaussian this wide, so that a thin line does not shimmer as it crosses pixels.
pub const PIXEL_SIGMA: f32 = 0.5;
/// The distance between triads of a shadow mask, as a share of the screen's width (assumed).
const MASK_PITCH: f32 = 1.0 / 420.0;
/// At this many pixels to a triad the mask has faded away. `shaders/show.wgsl` counts on this figure.
const FINEST_MASK: f32 = 2.4;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Uniforms {
    layer_colours: [[f32; 4]; 3],
    afterglow_colour: [f32; 4],
    unlit_colour: [f32; 4],
    afterglow_weights: [f32; 4],
    afterglow_rates: [f32; 4],
    size: [f32; 2],
    halo_size: [f32; 2],
    pub meter_at: [f32; 2],
    pub meter_sigma: f32,
    sigma: f32,
    corner_radius: f32,
    halo_step: f32,
    concentration: f32,
    mask_pitch: f32,
    gather_stride: f32,
    padding: [f32; 3],
}

fn spot_sigma(screen: &Screen, knobs: &Knobs) -> f32 {
    screen.spot / HALF_PEAK_WIDTH * (1.0 + 5.0 * (1.0 - knobs.focus).powi(2))
}

pub fn optics(screen: &Screen, knobs: &Knobs, (width, height): (u32, u32)) -> Optics {
    let pixels_per_mm = width as f32 / screen.face.width;
    // A normal line in sharp focus peaks at 1, whatever the size of a pixel.
    let normal_peak = screen.normal_line / (screen.spot / HALF_PEAK_WIDTH * TAU.sqrt());
    Optics {
        size: Point::new(width as f32, height as f32),
        pixels_per_mm,
        sigma: (spot_sigma(screen, knobs) * pixels_per_mm).hypot(PIXEL_SIGMA),
        gain: pixels_per_mm * pixels_per_mm / normal_peak
            * 64f64.powf(f64::from(knobs.brightness) - 0.5) as f32,
    }
}

impl Uniforms {
    /// `adaptation` is how far the eye has turned from the picture to the spot, from 0 to 1.
    pub fn new(
        screen: &Screen,
        knobs: &Knobs,
        coating: &Coating,
        layers: &Layers,
        step: Time,
        adaptation: f32,
    ) -> Self {
        let Optics {
            size,
            pixels_per_mm,
            sigma,
            ..
        } = optics(screen, knobs, layers.size);
        let padded = |[red, green, blue]: [f32; 3]| [red, green, blue, 0.0];
        let layer = |index: usize| {
            padded(
                coating
                    .flash
                    .get(index)
                    .map_or([0.0; 3], |layer| to_rgb(layer.colour)),
            )
        };
        let afterglow = to_rgb(coating.afterglow.unwrap_or_default())
            .map(|channel| channel * (1.0 - 0.7 * adaptation));
        let halo_extent =
            |pixels: u32| (pixels.div_ceil(layers.halo_step) * layers.halo_step) as f32;
        // Scan lines that run together are no thinner than they look, so only a lone line counts as spread out.
        let is_raster = screen.current_grid().pitch.y.abs() >= screen.spot;
        Self {
            layer_colours: [0, 1, 2].map(layer),
            afterglow_colour: padded(afterglow),
            unlit_colour: padded(coating.unlit),
            afterglow_weights: AFTERGLOW.map(|(weight, _)| weight),
            afterglow_rates: AFTERGLOW
                .map(|(_, seconds)| -(-step.seconds() / seconds).exp_m1() as f32),
            size: [size.x, size.y],
            halo_size: [halo_extent(layers.size.0), halo_extent(layers.size.1)],
            meter_at: [0.0; 2],
            meter_sigma: 1.0,
            sigma,
            corner_radius: screen.face.corner_radius * pixels_per_mm,
            halo_step: layers.halo_step as f32,
            concentration: (sigma / (spot_sigma(screen, knobs) * pixels_per_mm))
                .min(if is_raster { 1.15 } else { 1.5 }),
            // A slowed spot is so bright that missing part of it would make its halo pulse.
            gather_stride: if adaptation == 0.0 && layers.halo_step > 2 {
                2.0
            } else {
                1.0
            },
            padding: [0.0; 3],
            mask_pitch: size.x * MASK_PITCH,
        }
    }

    pub fn look(&self, coating: &Coating) -> Look {
        match coating.flash {
            [_] if coating.afterglow.is_some() => Look::Afterglow,
            [_] => Look::Flash,
            _ if self.mask_pitch > FINEST_MASK => Look::Masked,
            _ => Look::Colour,
        }
    }
}
