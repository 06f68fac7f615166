//! A machine's description of its tubes. Places on the glass are millimetres from its centre, y up.

use serde::{Deserialize, Serialize};

use crate::Point;

/// A tube's coating, by its registered number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Phosphor {
    /// White and brief, as in a television.
    P4,
    /// A blue flash over a long yellow afterglow.
    P7,
    /// The red, green and blue of a colour television.
    P22,
    /// Green and brief, as in an oscilloscope.
    P31,
}

/// The visible glass.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Face {
    /// From side to side, in millimetres.
    pub width: f32,
    /// From top to bottom, in millimetres.
    pub height: f32,
    /// Half the width makes a round face.
    pub corner_radius: f32,
}

/// Where a machine's coordinates fall on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Grid {
    /// Where the machine's point 0, 0 lies.
    pub origin: Point,
    /// The distance between neighbouring points. A negative y counts downwards.
    pub pitch: Point,
}

impl Grid {
    /// A grid whose point `middle` lies at the centre of the glass.
    pub const fn centred(middle: Point, pitch: Point) -> Self {
        Self {
            origin: Point::new(-middle.x * pitch.x, -middle.y * pitch.y),
            pitch,
        }
    }

    /// Where a point of the machine's lies on the glass.
    pub fn to_glass(self, point: Point) -> Point {
        Point::new(
            self.origin.x + point.x * self.pitch.x,
            self.origin.y + point.y * self.pitch.y,
        )
    }
}

/// What the visitor points with.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Pen {
    /// There is nothing to point with.
    None,
    /// It sees light within `aperture` of its centre, in the machine's coordinates.
    Light {
        /// The radius of its view.
        aperture: f32,
    },
    /// It reports its own position.
    Digitizer,
}

/// One tube, and the pen that goes with it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Screen {
    /// Its number, from 0 to 7.
    pub unit: u8,
    /// Its size and shape.
    pub face: Face,
    /// Its coating.
    pub phosphor: Phosphor,
    /// The spot's width at half its peak.
    pub spot: f32,
    /// The share of all time that a full beam spends on each millimetre of a normally bright line.
    /// It stands for the technician's setting of the brightness.
    pub normal_line: f32,
    /// One grid for each dot size that the machine has; a stroke names its own.
    pub grids: [Grid; 2],
    /// The grid of the present mode.
    pub grid: u8,
    /// What points at it.
    pub pen: Pen,
}

impl Screen {
    /// The grid of the present mode.
    pub fn current_grid(&self) -> Grid {
        self.grids[usize::from(self.grid)]
    }
}
