//! The light meter.

use afterglow_core::{Point, Screen, Time, Trace};

use crate::phosphor::{Coating, Xyz};

/// The meter sees through a Gaussian whose standard deviation is this share of the screen's width.
pub const APERTURE: f32 = 0.005;

/// Linear light in CIE XYZ, before any adaptation or tone mapping. A normal line peaks at a Y of 1.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
pub struct Light {
    pub flash: Xyz,
    pub afterglow: Xyz,
}

impl Light {
    /// From the two texels that `shaders/meter.wgsl` writes.
    pub(crate) fn from_texels(bytes: &[u8], coating: &Coating) -> Self {
        let [red, green, blue, real, afterglow, ..]: [f32; 8] = bytemuck::pod_read_unaligned(bytes);
        let undo_adaptation = real / (red + green + blue).max(f32::MIN_POSITIVE);
        let flash = |axis: usize| {
            coating.flash.iter().zip([red, green, blue]).map(|(layer, power)| layer.colour[axis] * power).sum::<f32>()
        };
        Self {
            flash: [0, 1, 2].map(|axis| flash(axis) * undo_adaptation),
            afterglow: coating.afterglow.unwrap_or_default().map(|axis| axis * afterglow),
        }
    }
}

/// When the beam passed through the meter's aperture at `at` on the glass between two times, and with how much energy.
/// One refresh of a normal line through its centre gives about one over the refresh rate.
pub fn flash_history(trace: &Trace, screen: &Screen, at: Point, from: Time, to: Time) -> Vec<(Time, f32)> {
    let sigma = APERTURE * screen.face.width;
    let normal = screen.normal_line * sigma * std::f32::consts::TAU.sqrt();
    let passes = trace.between(screen.unit, from, to).filter_map(|stroke| {
        let grid = screen.grids[usize::from(stroke.grid)];
        let (start, end) = (grid.to_glass(stroke.from), grid.to_glass(stroke.to));
        (at.distance_to_segment(start, end) < 3.0 * sigma).then_some((stroke, start, end))
    });
    let mut flashes = Vec::new();
    for (stroke, start, end) in passes {
        let pieces = (start.distance(end) / sigma * 2.0).ceil().max(1.0);
        for share in (0..pieces as u32).map(|piece| (piece as f32 + 0.5) / pieces) {
            let time = stroke.start + Time((stroke.duration_ns as f32 * share) as u64);
            let offset = at.distance(start.towards(end, share)) / sigma;
            if offset < 3.0 && (from..to).contains(&time) {
                let energy = stroke.brightness * stroke.duration_ns as f32 * 1e-9 / pieces;
                flashes.push((time, energy * (-offset * offset / 2.0).exp() / normal));
            }
        }
    }
    flashes
}
