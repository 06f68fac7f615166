//! The layout of the 338's words (brochure, "Data State Mode Format" and "Control State").
//!
//! | mode | first word | second word |
//! |---|---|---|
//! | point | 4000 intensify, 2000 keep Y, 1777 Y | 4000 escape, 2000 keep X, 1777 X |
//! | increment | two bytes: 40 intensify, 30 count, 07 direction | |
//! | vector, vector continue | 4000 intensify, 2000 minus, 1777 ΔY | 4000 escape, 2000 minus, 1777 ΔX |
//! | short vector | 4000 intensify, 2000 minus, 1700 ΔY, 0040 escape, 0020 minus, 0017 ΔX | |
//! | character | two six-bit codes, or one of seven bits | |
//! | graph plot | 4000 escape, 2000 set X (else Y), 1777 coordinate | |

use crate::pdp8::bit;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Point,
    Increment,
    Vector,
    VectorContinue,
    ShortVector,
    Character,
    GraphPlot,
    Spare,
}

impl Mode {
    pub fn from_bits(bits: u16) -> Self {
        use Mode::{
            Character, GraphPlot, Increment, Point, ShortVector, Spare, Vector, VectorContinue,
        };
        [
            Point,
            Increment,
            Vector,
            VectorContinue,
            ShortVector,
            Character,
            GraphPlot,
            Spare,
        ][usize::from(bits & 7)]
    }

    pub fn takes_two_words(self) -> bool {
        matches!(self, Self::Point | Self::Vector | Self::VectorContinue)
    }
}

/// The eight directions of an increment, anticlockwise from the right.
pub const DIRECTIONS: [(i16, i16); 8] = [
    (1, 0),
    (1, 1),
    (0, 1),
    (-1, 1),
    (-1, 0),
    (-1, -1),
    (0, -1),
    (1, -1),
];

/// A relative move, in steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    pub dx: i16,
    pub dy: i16,
    pub lit: bool,
    pub escape: bool,
}

/// A magnitude with its sign in the bit above it.
fn signed(field: u16, magnitude_mask: u16) -> i16 {
    let magnitude = (field & magnitude_mask) as i16;
    if field & (magnitude_mask + 1) == 0 {
        magnitude
    } else {
        -magnitude
    }
}

impl Move {
    pub fn vector(first: u16, second: u16) -> Self {
        let (dx, dy) = (signed(second, 0o1777), signed(first, 0o1777));
        Self {
            dx,
            dy,
            lit: first & 0o4000 != 0,
            escape: second & 0o4000 != 0,
        }
    }

    pub fn short_vector(word: u16) -> Self {
        Self {
            dx: signed(word, 0o17),
            dy: signed(word >> 6, 0o17),
            lit: word & 0o4000 != 0,
            escape: word & 0o40 != 0,
        }
    }

    /// The low six bits of `byte`. A count of zero moves once and escapes.
    pub fn increment(byte: u16) -> Self {
        let count = (byte >> 3 & 3) as i16;
        let (x, y) = DIRECTIONS[usize::from(byte & 7)];
        Self {
            dx: x * count.max(1),
            dy: y * count.max(1),
            lit: byte & 0o40 != 0,
            escape: count == 0,
        }
    }
}

/// What a push-jump saves, in this order: field (3 bits), pen, scale (2), mode (3), intensity (3).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Status {
    pub field: u16,
    pub pen: bool,
    /// A step is two to this power.
    pub scale: u16,
    pub mode: Mode,
    pub intensity: u16,
}

impl Status {
    pub fn to_word(self) -> u16 {
        self.field << 9
            | bit(self.pen, 0o400)
            | self.scale << 6
            | (self.mode as u16) << 3
            | self.intensity
    }

    pub fn from_word(word: u16) -> Self {
        let mode = Mode::from_bits(word >> 3);
        Self {
            field: word >> 9 & 7,
            pen: word & 0o400 != 0,
            scale: word >> 6 & 3,
            mode,
            intensity: word & 7,
        }
    }

    /// Bits 3 to 7, which parameter, jump and pop words share.
    pub(super) fn set_scale_and_pen(&mut self, word: u16) {
        if word & 0o400 != 0 {
            self.scale = word >> 6 & 3;
        }
        if word & 0o40 != 0 {
            self.pen = word & 0o20 != 0;
        }
    }

    pub(super) fn set_parameters(&mut self, word: u16) {
        self.set_scale_and_pen(word);
        if word & 0o10 != 0 {
            self.intensity = word & 7;
        }
    }

    /// Four bits: count scale, downwards, count intensity, downwards. Neither overflows.
    pub(super) fn count(&mut self, bits: u16) {
        let counted = |value: u16, bits: u16, top: u16| match bits & 3 {
            2 => (value + 1).min(top),
            3 => value.saturating_sub(1),
            _ => value,
        };
        self.scale = counted(self.scale, bits >> 2, 3);
        self.intensity = counted(self.intensity, bits, 7);
    }
}
