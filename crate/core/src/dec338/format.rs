//! The layout of the 338's data words (brochure, "Data State Mode Format"), and of the status that a push-jump saves.
//!
//! ```text
//!                      0      1     2   3   4   5     6     7    8   9  10  11
//!                  ┌──────┬───────┬───────────────────────────────────────────┐
//! point            │ lit  │keep Y │                     Y                     │
//!                  │escape│keep X │                     X                     │
//!                  ├──────┼───────┼───────────────────────────────────────────┤
//! vector and       │ lit  │ minus │                    ΔY                     │
//! vector continue  │escape│ minus │                    ΔX                     │
//!                  ├──────┼───────┼───────────────┬──────┬─────┬──────────────┤
//! short vector     │ lit  │ minus │      ΔY       │escape│minus│      ΔX      │
//!                  ├──────┼───────┴───┬───────────┼──────┼─────┴───┬──────────┤
//! increment        │ lit  │   moves   │ direction │ lit  │  moves  │direction │
//!                  ├──────┴───────────┴───────────┼──────┴─────────┴──────────┤
//! character        │            first             │          second           │
//!                  ├──────┬───────┬───────────────┴───────────────────────────┤
//! graph plot       │escape│ set X │                coordinate                 │
//!                  └──────┴───────┴───────────────────────────────────────────┘
//! ```

use crate::bits::{Bits, bit};

pub(super) const INTENSIFY: u16 = 0o4000;
pub(super) const ESCAPE: u16 = 0o4000;
pub(super) const INHIBIT_SETTING: u16 = 0o2000;
pub(super) const GRAPH_SETS_X: u16 = 0o2000;
pub(super) const COORDINATE: u16 = 0o1777;
pub(super) const LEFT_BYTE: u16 = 0o7700;
pub(super) const RIGHT_BYTE: u16 = 0o0077;

const SHORT_DELTA_Y: u16 = 0o1700;
const SHORT_ESCAPE: u16 = 0o0040;
const SHORT_DELTA_X: u16 = 0o0017;

const BYTE_INTENSIFY: u16 = 0o40;
const BYTE_MOVES: u16 = 0o30;
const BYTE_DIRECTION: u16 = 0o07;

// A parameter word. The scale and the intensity have the same places in the saved status.
const SET_SCALE: u16 = 0o0400;
const SCALE: u16 = 0o0300;
const SET_PEN: u16 = 0o0040;
const PEN: u16 = 0o0020;
const SET_INTENSITY: u16 = 0o0010;
const INTENSITY: u16 = 0o0007;

const SAVED_FIELD: u16 = 0o7000;
const SAVED_PEN: u16 = 0o0400;
pub(super) const MODE: u16 = 0o0070;

// Four bits, which a count word and a control character hold in different places.
const COUNT_SCALE: u16 = 0b1000;
const SCALE_DOWN: u16 = 0b0100;
const COUNT_INTENSITY: u16 = 0b0010;
const INTENSITY_DOWN: u16 = 0b0001;

/// How the display reads words while it is in the data state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// Two words give a place.
    #[default]
    Point,
    /// Each half of a word gives up to three steps in one of eight directions.
    Increment,
    /// Two words give a line.
    Vector,
    /// Two words give a line, which goes on to the edge of the paper.
    VectorContinue,
    /// One word gives a line of up to fifteen steps each way.
    ShortVector,
    /// A word gives one or two codes for the VC38.
    Character,
    /// One word sets one coordinate, and the other takes a step.
    GraphPlot,
    /// Mode 7, to which nothing is wired.
    Spare,
}

impl Mode {
    /// The mode with the number in the low three bits.
    pub fn from_bits(bits: u16) -> Self {
        match bits % 8 {
            0 => Self::Point,
            1 => Self::Increment,
            2 => Self::Vector,
            3 => Self::VectorContinue,
            4 => Self::ShortVector,
            5 => Self::Character,
            6 => Self::GraphPlot,
            _ => Self::Spare,
        }
    }

    /// Whether each of its instructions is two words long.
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
    /// To the right.
    pub dx: i16,
    /// Upward.
    pub dy: i16,
    /// The beam is intensified.
    pub lit: bool,
    /// The data state ends after it.
    pub escape: bool,
}

/// The number under `magnitude`, with its sign in the bit above.
fn signed(word: u16, magnitude: u16) -> i16 {
    let minus = magnitude.next_power_of_two();
    let value = word.field(magnitude) as i16;
    if word.has(minus) { -value } else { value }
}

impl Move {
    /// Reads the two words of a vector.
    pub fn vector(first: u16, second: u16) -> Self {
        Self {
            dx: signed(second, COORDINATE),
            dy: signed(first, COORDINATE),
            lit: first.has(INTENSIFY),
            escape: second.has(ESCAPE),
        }
    }

    /// Reads a short vector.
    pub fn short_vector(word: u16) -> Self {
        Self {
            dx: signed(word, SHORT_DELTA_X),
            dy: signed(word, SHORT_DELTA_Y),
            lit: word.has(INTENSIFY),
            escape: word.has(SHORT_ESCAPE),
        }
    }

    /// Reads the low six bits of `byte`. A count of zero moves once and escapes.
    pub fn increment(byte: u16) -> Self {
        let moves = byte.field(BYTE_MOVES) as i16;
        let (x, y) = DIRECTIONS[usize::from(byte.field(BYTE_DIRECTION))];
        Self {
            dx: x * moves.max(1),
            dy: y * moves.max(1),
            lit: byte.has(BYTE_INTENSIFY),
            escape: moves == 0,
        }
    }
}

/// What a push-jump saves.
///
/// ```text
///   0   1   2    3    4   5   6   7   8   9  10  11
/// ┌───────────┬─────┬───────┬───────────┬───────────┐
/// │   field   │ pen │ scale │   mode    │ intensity │
/// └───────────┴─────┴───────┴───────────┴───────────┘
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Status {
    /// The break field: the field of core that the display file is in.
    pub field: u16,
    /// The light pen is on.
    pub pen: bool,
    /// A step is two to this power.
    pub scale: u16,
    /// How data words are read.
    pub mode: Mode,
    /// From 0, the dimmest, to 7.
    pub intensity: u16,
}

impl Status {
    /// The word that goes on the push-down list.
    pub fn to_word(self) -> u16 {
        self.field.placed(SAVED_FIELD)
            | bit(self.pen, SAVED_PEN)
            | self.scale.placed(SCALE)
            | (self.mode as u16).placed(MODE)
            | self.intensity.placed(INTENSITY)
    }

    /// Reads a word from the push-down list.
    pub fn from_word(word: u16) -> Self {
        Self {
            field: word.field(SAVED_FIELD),
            pen: word.has(SAVED_PEN),
            scale: word.field(SCALE),
            mode: Mode::from_bits(word.field(MODE)),
            intensity: word.field(INTENSITY),
        }
    }

    /// Bits 3 to 7, which parameter, jump and pop words share.
    pub(super) fn set_scale_and_pen(&mut self, word: u16) {
        if word.has(SET_SCALE) {
            self.scale = word.field(SCALE);
        }
        if word.has(SET_PEN) {
            self.pen = word.has(PEN);
        }
    }

    pub(super) fn set_parameters(&mut self, word: u16) {
        self.set_scale_and_pen(word);
        if word.has(SET_INTENSITY) {
            self.intensity = word.field(INTENSITY);
        }
    }

    /// Counts the scale and the intensity. Neither overflows.
    pub(super) fn count(&mut self, bits: u16) {
        let counted = |value: u16, down: u16, top: u16| {
            if bits.has(down) {
                value.saturating_sub(1)
            } else {
                (value + 1).min(top)
            }
        };
        if bits.has(COUNT_SCALE) {
            self.scale = counted(self.scale, SCALE_DOWN, 3);
        }
        if bits.has(COUNT_INTENSITY) {
            self.intensity = counted(self.intensity, INTENSITY_DOWN, 7);
        }
    }
}
