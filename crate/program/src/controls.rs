//! What a demo says about the machine's controls. `docs/demos.md` describes each key.

use afterglow_core::Point;
use serde::{Deserialize, Serialize};

/// What a program uses one of the machine's controls for.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Control {
    /// Which button or knob.
    pub number: u8,
    /// Its legend.
    pub label: String,
    /// The keyboard key that works a button, as browsers name it: `a`, `ArrowLeft`, ` `.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub key: Option<String>,
    /// Where a knob starts, from 0 to 1.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub position: Option<f32>,
}

/// The buttons of one player in a game, as a gamepad works them.
#[derive(Clone, Debug, Default, Deserialize, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Seat {
    /// What stands over these buttons.
    pub name: String,
    /// The button that the stick presses when it is pushed left.
    pub left: Option<u8>,
    /// The same, to the right.
    pub right: Option<u8>,
    /// The same, upward.
    pub up: Option<u8>,
    /// The same, downward.
    pub down: Option<u8>,
    /// The buttons that the gamepad's own press, in order.
    pub actions: Vec<u8>,
}

/// The control with which a program wipes what the visitor has made.
#[derive(Clone, Copy, Debug, Default, Deserialize, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Wipe {
    /// A button that does it.
    pub button: Option<u8>,
    /// The left, bottom, right and top of a place where the pen does it, in the machine's coordinates.
    pub area: Option<[f32; 4]>,
}

impl Wipe {
    /// Whether the pen wipes when it comes down here.
    pub fn covers(&self, at: Point) -> bool {
        self.area.is_some_and(|[left, bottom, right, top]| {
            (left..=right).contains(&at.x) && (bottom..=top).contains(&at.y)
        })
    }
}
