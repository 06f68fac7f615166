//! The light meter.

use crate::phosphor::{Coating, Xyz};

/// The meter sees through a Gaussian whose standard deviation is this share of the screen's width.
pub const APERTURE: f32 = 0.005;

/// Linear light in CIE XYZ, before any adaptation or tone mapping. A normal line peaks at a Y of 1.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Light {
    /// The light of the fast layers.
    pub flash: Xyz,
    /// The light of the slow layer, if there is one.
    pub afterglow: Xyz,
}

impl Light {
    /// From the two texels that `shaders/meter.wgsl` writes.
    pub(crate) fn from_texels(bytes: &[u8], coating: &Coating) -> Self {
        let [red, green, blue, real, afterglow, ..]: [f32; 8] = bytemuck::pod_read_unaligned(bytes);
        let shown = &[red, green, blue][..coating.flash.len()];
        let undo_adaptation = real / shown.iter().sum::<f32>().max(f32::MIN_POSITIVE);
        let flash = |axis: usize| {
            coating
                .flash
                .iter()
                .zip(shown)
                .map(|(layer, power)| layer.colour[axis] * power)
                .sum::<f32>()
        };
        Self {
            flash: [0, 1, 2].map(|axis| flash(axis) * undo_adaptation),
            afterglow: coating
                .afterglow
                .unwrap_or_default()
                .map(|axis| axis * afterglow),
        }
    }
}
