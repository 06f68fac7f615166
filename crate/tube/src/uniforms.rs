//! The figures that the shaders work from. `shaders/common.wgsl` has the same fields in the same order.

use afterglow_core::{Screen, Time};
use bytemuck::{Pod, Zeroable};

use crate::monitor::Monitor;
use crate::optics::Optics;
use crate::phosphor::{AFTERGLOW, Coating, afterglow_rates, to_rgb};

/// The distance between triads of a shadow mask, as a share of the screen's width (assumed). It puts one row of holes on
/// each scan line of a television picture, so that the two make no moiré.
const MASK_PITCH: f32 = 1.0 / 345.0;
/// At this many pixels to a triad, which is two to a scan line, neither can be shown.
const FINEST_MASK: f32 = 4.0;

/// What the last pass has to draw.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Look {
    Flash,
    /// This one draws into the next store as well.
    Afterglow,
    /// This one takes the afterglow from the halo.
    PlainAfterglow,
    Colour,
    /// Colour, on a canvas large enough to show the scan lines and the shadow mask.
    Masked,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Uniforms {
    layer_colours: [[f32; 4]; 3],
    afterglow_colour: [f32; 4],
    unlit_colour: [f32; 4],
    afterglow_weights: [f32; 4],
    afterglow_rates: [f32; 4],
    scan_lines: [f32; 4],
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
    /// From 0 to 1: how readily this frame rounds a store of half floats up.
    pub dither: f32,
    headroom: f32,
    padding: f32,
}

impl Uniforms {
    /// `adaptation` is how far the eye has turned from the picture to the spot, from 0 to 1.
    pub fn new(
        screen: &Screen,
        optics: Optics,
        coating: &Coating,
        halo_step: u32,
        step: Time,
        adaptation: f32,
    ) -> Self {
        let Optics {
            size,
            pixels_per_mm,
            true_sigma,
            sigma,
            ..
        } = optics;
        let padded = |[first, second, third]: [f32; 3]| [first, second, third, 0.0];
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
        let halo_extent = |pixels: f32| (pixels as u32).next_multiple_of(halo_step) as f32;
        // Scan lines that run together are no thinner than they look, so only a lone line counts as spread out.
        let most_concentration = match optics.scan_lines {
            None => 1.5,
            Some(_) if coating.is_colour() => 1.0,
            Some(_) => 1.15,
        };
        Self {
            layer_colours: [0, 1, 2].map(layer),
            afterglow_colour: padded(afterglow),
            unlit_colour: padded(coating.unlit),
            afterglow_weights: AFTERGLOW.map(|(weight, _)| weight),
            afterglow_rates: afterglow_rates(step.seconds() as f32),
            scan_lines: padded(optics.scan_wave()),
            size: [size.x, size.y],
            halo_size: [halo_extent(size.x), halo_extent(size.y)],
            meter_at: [0.0; 2],
            meter_sigma: 1.0,
            sigma,
            corner_radius: screen.face.corner_radius * pixels_per_mm,
            halo_step: halo_step as f32,
            concentration: (sigma / true_sigma).min(most_concentration),
            // A slowed spot is so bright that missing part of it would make its halo pulse.
            gather_stride: if adaptation == 0.0 && halo_step > 2 {
                2.0
            } else {
                1.0
            },
            mask_pitch: size.x * MASK_PITCH,
            dither: 0.0,
            headroom: 1.0,
            padding: 0.0,
        }
    }

    /// The same with a monitor's own colours and range.
    pub fn shown_on(&self, monitor: Monitor) -> Self {
        Self {
            layer_colours: self.layer_colours.map(|colour| monitor.convert(colour)),
            afterglow_colour: monitor.convert(self.afterglow_colour),
            unlit_colour: monitor.convert(self.unlit_colour),
            headroom: monitor.headroom,
            ..*self
        }
    }

    pub fn look(&self, coating: &Coating, is_plain: bool) -> Look {
        match coating.flash {
            [_] if coating.afterglow.is_some() && is_plain => Look::PlainAfterglow,
            [_] if coating.afterglow.is_some() => Look::Afterglow,
            [_] => Look::Flash,
            _ if self.mask_pitch > FINEST_MASK => Look::Masked,
            _ => Look::Colour,
        }
    }
}
