//! What a visitor can adjust on a tube.

use afterglow_core::{Phosphor, Screen};

use crate::phosphor::{Coating, coating};

/// A tube's own controls. They change its light, and nothing in the machine.
#[derive(Clone, Copy, Debug, PartialEq, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Knobs {
    /// From 0 to 1, six stops in all. A half is normal.
    pub brightness: f32,
    /// From 0 to 1, which is sharpest.
    pub focus: f32,
    /// Another phosphor in place of the screen's own.
    pub phosphor: Option<Phosphor>,
}

impl Default for Knobs {
    fn default() -> Self {
        Self {
            brightness: 0.5,
            focus: 1.0,
            phosphor: None,
        }
    }
}

impl Knobs {
    pub(crate) fn coating(&self, screen: &Screen) -> &'static Coating {
        coating(self.phosphor.unwrap_or(screen.phosphor))
    }
}
