//! The six kinds of byte (section 3, "Console Display Operation").
//!
//! | byte | meaning |
//! |---|---|
//! | 0000 to 0377 | identification |
//! | 4000 to 4377 | reset: the four high bits of X, then of Y |
//! | 040I, 440I | intensity: 1 half, 2 normal, 4 double |
//! | 043T, 045T, 051T | give console 1, 2 or 3 head band T, from the next sector |
//! | 062M, 064M, 070M | terminate console 1, 2 or 3 until the next reset (1), sector (2) or index (4) |
//! | 1000 to 3777, 5000 to 7777 | increment: beam, scale 2 to 7, then sign and three bits each of X and Y |
//!
//! Every byte but a reset sets the beam from its top bit. Numbers are ones' complement.

pub const BEAM: u16 = 0o4000;
/// An increment of −0, −0, which only passes the time.
pub const DWELL: u16 = 0o1377;
/// An increment of +0, +0, which with the beam on plots a bright point.
pub const POINT: u16 = 0o1000;

pub const TO_RESET: u8 = 1;
pub const TO_SECTOR: u8 = 2;
pub const TO_INDEX: u8 = 4;

/// `consoles` has console 1 in its lowest bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Byte {
    Identification(u8),
    Reset {
        x: u16,
        y: u16,
    },
    Intensity(u8),
    Assignment {
        consoles: u8,
        band: u8,
    },
    Termination {
        consoles: u8,
        until: u8,
    },
    /// `dx` and `dy` are four bits each; they are shifted left by `shift`.
    Increment {
        shift: u16,
        dx: u16,
        dy: u16,
    },
}

impl Byte {
    #[inline]
    pub fn decode(byte: u16) -> Self {
        let (high, low) = (byte >> 4 & 15, byte & 15);
        let (consoles, parameter) = (high as u8 & 7, low as u8 & 7);
        match byte >> 8 & 7 {
            0 if byte & BEAM == 0 => Self::Identification(byte as u8),
            0 => Self::Reset {
                x: high << 8,
                y: low << 8,
            },
            1 if byte & 0o200 != 0 => Self::Termination {
                consoles,
                until: parameter,
            },
            1 if byte & 0o170 != 0 => Self::Assignment {
                consoles,
                band: parameter,
            },
            1 => Self::Intensity(parameter),
            scale => Self::Increment {
                shift: scale - 2,
                dx: high,
                dy: low,
            },
        }
    }

    /// With the beam off.
    pub fn encode(self) -> u16 {
        match self {
            Self::Identification(id) => id.into(),
            Self::Reset { x, y } => BEAM | x >> 8 << 4 | y >> 8,
            Self::Intensity(level) => 0o400 | u16::from(level),
            Self::Assignment { consoles, band } => 0o410 | u16::from(consoles << 4 | band),
            Self::Termination { consoles, until } => 0o600 | u16::from(consoles << 4 | until),
            Self::Increment { shift, dx, dy } => (shift + 2) << 8 | dx << 4 | dy,
        }
    }
}

/// The value of a ones' complement number that is `bits` wide.
#[inline]
pub fn value(number: u16, bits: u32) -> i32 {
    i32::from(number)
        - if number >> (bits - 1) == 0 {
            0
        } else {
            (1 << bits) - 1
        }
}

/// A value as a ones' complement number that is `bits` wide.
#[inline]
pub fn ones_complement(value: i32, bits: u32) -> u16 {
    (value + if value < 0 { (1 << bits) - 1 } else { 0 }) as u16
}
