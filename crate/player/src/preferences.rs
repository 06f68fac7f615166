//! How the visitor has the exhibit set. It outlasts a change of program.

use afterglow_core::{Phosphor, Point, Time};
use serde::{Deserialize, Serialize};

/// The dial, the tools and the tube's knobs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Preferences {
    /// Whether emulated time stands still.
    pub is_paused: bool,
    /// From 1, which is real time, down to [`Self::SLOWEST`].
    pub speed: f64,
    /// Whether pictures that would flicker are held steady.
    pub is_calm: bool,
    /// Whether the bell is silenced.
    pub is_muted: bool,
    /// Whether the workbench is open.
    pub is_inspecting: bool,
    /// Whether the x-ray is open.
    pub is_x_ray_open: bool,
    /// The tool in hand.
    pub tool: Tool,
    /// Where on the glass the light meter stands.
    pub meter: Option<Point>,
    /// How much time the light meter shows.
    pub meter_span: MeterSpan,
    /// The tube's knobs.
    pub tube: TubeSettings,
}

impl Preferences {
    /// The lowest speed of the dial.
    pub const SLOWEST: f64 = 1e-5;
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            is_paused: false,
            speed: 1.0,
            is_calm: false,
            is_muted: false,
            is_inspecting: false,
            is_x_ray_open: false,
            tool: Tool::Pen,
            meter: None,
            meter_span: MeterSpan::Short,
            tube: TubeSettings::default(),
        }
    }
}

/// What the visitor holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Tool {
    /// The machine's own pen, if it has one.
    Pen,
    /// "Which word drew this?"
    Word,
    /// The light meter.
    Meter,
    /// The tube's knobs. The pen goes on working.
    Tube,
}

impl Tool {
    /// Whether it takes the pen's place on the glass, and only looks.
    pub fn only_looks(self) -> bool {
        matches!(self, Self::Word | Self::Meter)
    }
}

/// How much time the light meter shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum MeterSpan {
    /// A few refreshes.
    Short,
    /// Long enough for an afterglow to fade.
    Long,
}

impl MeterSpan {
    /// Its length in emulated time.
    pub fn length(self) -> Time {
        match self {
            Self::Short => Time::ms(100),
            Self::Long => Time::ms(4000),
        }
    }
}

/// The tube's knobs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct TubeSettings {
    /// From 0 to 1. A half is normal.
    pub brightness: f32,
    /// From 0 to 1, which is sharpest.
    pub focus: f32,
    /// Another phosphor in place of the screen's own.
    pub phosphor: Option<Phosphor>,
    /// Whether it uses a monitor's wider colours, and its light above white.
    pub vivid: bool,
}

impl Default for TubeSettings {
    fn default() -> Self {
        Self {
            brightness: 0.5,
            focus: 1.0,
            phosphor: None,
            vivid: true,
        }
    }
}
