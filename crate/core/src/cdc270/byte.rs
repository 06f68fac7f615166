//! The six kinds of byte (section 3, "Console Display Operation").
//!
//! ```text
//!                  11  10   9   8   7   6   5   4   3   2   1   0
//! identification |  0 |  0   0   0 |              ID               |
//! reset          |  1 |  0   0   0 |       X       |       Y       |
//! intensity      |  B |  0   0   1 | 0 | 0   0   0 | 0 |    III    |
//! assignment     |  B |  0   0   1 | 0 | consoles  | 1 |    TTT    |
//! termination    |  B |  0   0   1 | 1 | consoles  | 0 |     M     |
//! increment      |  B | SF, 2 to 7 | ± |    ΔX     | ± |    ΔY     |
//! ```
//!
//! Every byte but a reset sets the beam from its top bit. Numbers are ones' complement.

use super::bits::{bit, bits};
use crate::bits::Bits;

/// B, the beam control bit.
pub const BEAM: u16 = 0o4000;
/// An increment of −0, −0, which only passes the time.
pub const DWELL: u16 = 0o1377;
/// An increment of +0, +0, which with the beam on plots a bright point.
pub const POINT: u16 = 0o1000;

/// M = 1: terminate to the next reset byte.
pub const TO_RESET: u8 = 1;
/// M = 2: terminate to the next sector.
pub const TO_SECTOR: u8 = 2;
/// M = 4: terminate to the index pulse.
pub const TO_INDEX: u8 = 4;

/// III = 001, 010 and 100: half, normal and twice normal intensity.
pub(super) const DIM: u8 = 1;
pub(super) const NORMAL: u8 = 2;
pub(super) const BRIGHT: u8 = 4;

/// The scale factor. The two values below [`UNIT_SCALE`] mark the bytes that are not increments.
const SF: u16 = bits(10, 8);
const ID_OR_RESET: u16 = 0;
const CONTROL: u16 = 1;
const UNIT_SCALE: u16 = 2;

const X: u16 = bits(7, 4);
const Y: u16 = bits(3, 0);
/// Where a reset jams its X and Y into the accumulators.
const HIGH_ORDER: u16 = bits(11, 8);

const TERMINATES: u16 = bit(7);
const CONSOLES: u16 = bits(6, 4);
const ASSIGNS: u16 = bit(3);
/// III, TTT or M.
const PARAMETER: u16 = bits(2, 0);

/// A byte without its beam bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Byte {
    /// Eight bits that name what was drawn before them, for an ID read.
    Identification(u8),
    /// Sets both accumulators. Only the four high bits of each can be other than zero.
    Reset {
        /// The new X accumulator.
        x: u16,
        /// The new Y accumulator.
        y: u16,
    },
    /// III: 1 for half, 2 for normal and 4 for twice normal intensity.
    Intensity(u8),
    /// Gives consoles a head band, from the next sector.
    Assignment {
        /// One bit for each, console 1 the lowest.
        consoles: u8,
        /// TTT, from 0 to 5.
        band: u8,
    },
    /// Makes consoles ignore the drum for a while.
    Termination {
        /// One bit for each, console 1 the lowest.
        consoles: u8,
        /// M: [`TO_RESET`], [`TO_SECTOR`] or [`TO_INDEX`].
        until: u8,
    },
    /// Adds to both accumulators.
    Increment {
        /// How far the deltas are shifted left: SF − 2.
        shift: u16,
        /// ΔX with its sign, in four bits.
        dx: u16,
        /// ΔY with its sign, in four bits.
        dy: u16,
    },
}

impl Byte {
    /// What any twelve bits mean.
    #[expect(
        clippy::inline_always,
        reason = "the web's build is optimised for size, and would make this a call"
    )]
    #[inline(always)]
    pub fn decode(byte: u16) -> Self {
        let consoles = byte.field(CONSOLES) as u8;
        let parameter = byte.field(PARAMETER) as u8;
        match byte.field(SF) {
            ID_OR_RESET if byte & BEAM == 0 => Self::Identification(byte as u8),
            ID_OR_RESET => Self::Reset {
                x: byte.field(X).placed(HIGH_ORDER),
                y: byte.field(Y).placed(HIGH_ORDER),
            },
            CONTROL if byte.has(TERMINATES) => Self::Termination {
                consoles,
                until: parameter,
            },
            CONTROL if byte.has(ASSIGNS) || consoles != 0 => Self::Assignment {
                consoles,
                band: parameter,
            },
            CONTROL => Self::Intensity(parameter),
            scale => Self::Increment {
                shift: scale - UNIT_SCALE,
                dx: byte.field(X),
                dy: byte.field(Y),
            },
        }
    }

    /// Its twelve bits, with the beam off.
    pub fn encode(self) -> u16 {
        let control = |consoles: u8, parameter: u8| {
            CONTROL.placed(SF)
                | u16::from(consoles).placed(CONSOLES)
                | u16::from(parameter).placed(PARAMETER)
        };
        match self {
            Self::Identification(id) => id.into(),
            Self::Reset { x, y } => {
                BEAM | x.field(HIGH_ORDER).placed(X) | y.field(HIGH_ORDER).placed(Y)
            }
            Self::Intensity(level) => control(0, level),
            Self::Assignment { consoles, band } => ASSIGNS | control(consoles, band),
            Self::Termination { consoles, until } => TERMINATES | control(consoles, until),
            Self::Increment { shift, dx, dy } => {
                (shift + UNIT_SCALE).placed(SF) | dx.placed(X) | dy.placed(Y)
            }
        }
    }
}

/// The value of a ones' complement number that is `bits` wide.
#[expect(
    clippy::inline_always,
    reason = "the web's build is optimised for size, and would make this a call"
)]
#[inline(always)]
pub fn value(number: u16, bits: u32) -> i32 {
    let minus_zero = (1 << bits) - 1;
    if number >> (bits - 1) == 0 {
        i32::from(number)
    } else {
        i32::from(number) - minus_zero
    }
}

/// A value as a ones' complement number that is `bits` wide.
#[inline]
pub fn ones_complement(value: i32, bits: u32) -> u16 {
    let minus_zero = (1 << bits) - 1;
    if value < 0 {
        (minus_zero + value) as u16
    } else {
        value as u16
    }
}
