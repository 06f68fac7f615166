//! The 1349's words (3-8 and 3-11). HP numbers the bits from the lowest.
//!
//! ```text
//!                15 14 13  12   11   10   9   8   7   6   5   4   3   2 1 0
//!               ┌────────┬────┬────┬───────────────────────────────────────┐
//! Plot          │ 0  0  0│ XY │ PC │                X or Y                 │
//! Graph         │ 0  0  1│ XY │ PC │             delta X or Y              │
//!               ├────────┼────┴────┼────────┬───┬──────────────────────────┤
//! Text          │ 0  1  0│ S1   S0 │ R1  R0 │ES │        character         │
//!               ├────────┼─────────┼────┬───┴───┴───┬───┬───┬───────┬──────┤
//! Set Condition │ 0  1  1│ I1   I0 │    │L2  L1  L0 │ 0 │   │W1  W0 │      │
//!               ├────────┼─────────┴────┴───────────┴───┴───┴───────┴──────┤
//! Internal Jump │ 1  0   │                     address                     │
//! Set Pointer   │ 1  1   │                     address                     │
//!               └────────┴─────────────────────────────────────────────────┘
//! ```

use crate::bits::{Bits, bit};

/// The size of the vector memory.
pub const MEMORY_WORDS: usize = 8192;
/// The address at which a refresh ends.
pub const LAST_ADDRESS: u16 = 8191;

/// D15 marks a word for the memory board. A 1349A has no wire for it.
pub(super) const MEMORY_COMMAND: u16 = 0x8000;
const COMMAND: u16 = 0xe000;
const PLOT: u16 = 0x0000;
const GRAPH: u16 = 0x2000;
const TEXT: u16 = 0x4000;
const SET_CONDITION: u16 = 0x6000;
const INTERNAL_JUMP: u16 = 0x8000;
const SET_POINTER: u16 = 0xc000;
const ADDRESS: u16 = 0x1fff;

const XY: u16 = 0x1000;
const PEN_CONTROL: u16 = 0x0800;
pub(super) const COORDINATE: u16 = 0x07ff;

const SIZE: u16 = 0x1800;
const ROTATION: u16 = 0x0600;
const ESTABLISH_SIZE: u16 = 0x0100;
const CHARACTER: u16 = 0x00ff;

const INTENSITY: u16 = 0x1800;
const LINE_TYPE: u16 = 0x0380;
const WRITING_SPEED: u16 = 0x0018;

// The values of a condition's three fields.
pub(super) const BLANK: u16 = 0;
pub(super) const DIM: u16 = 1;
pub(super) const HALF: u16 = 2;
pub(super) const FULL: u16 = 3;

pub(super) const SOLID: u16 = 0;
pub(super) const BRIGHT_ENDS: u16 = 1;
pub(super) const LONG_DASHES: u16 = 2;
pub(super) const SHORT_DASHES: u16 = 3;
pub(super) const END_DOTS: u16 = 5;

pub(super) const FASTEST: u16 = 0;
pub(super) const SLOW: u16 = 2;
pub(super) const SLOWEST: u16 = 3;

/// How the vectors that follow are drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Condition {
    /// Blank, dim, half, full.
    pub intensity: u16,
    /// Solid, bright ends, long dashes, short dashes; 5 is dots at the ends alone.
    pub line: u16,
    /// 3 is the slowest.
    pub speed: u16,
}

/// How the characters that follow are drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Lettering {
    /// 1, 1.5, 2 or 2.5 times.
    pub size: u16,
    /// Quarter turns anticlockwise.
    pub turns: u16,
}

/// A word, taken apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    /// The X that the next Y goes with.
    PlotX(u16),
    /// Moves the beam.
    PlotY {
        /// Where to.
        y: u16,
        /// The beam is on.
        pen: bool,
    },
    /// How far a graph goes to the right for each Y.
    DeltaX(u16),
    /// Moves the beam to the next point of a graph.
    GraphY {
        /// Where to.
        y: u16,
        /// The beam is on.
        pen: bool,
    },
    /// Draws a character.
    Text {
        /// Its code in table 3-1.
        code: u8,
        /// A new size and rotation, if the word establishes them.
        lettering: Option<Lettering>,
    },
    /// Set Condition.
    Condition(Condition),
    /// Makes the refresh go on from another address.
    Jump(u16),
    /// Says where the host writes or reads next. It is never stored.
    Pointer(u16),
}

impl Word {
    /// Takes any sixteen bits apart.
    pub fn decode(word: u16) -> Self {
        let value = word.field(COORDINATE);
        let pen = word.has(PEN_CONTROL);
        match word & COMMAND {
            PLOT if word.has(XY) => Self::PlotY { y: value, pen },
            PLOT => Self::PlotX(value),
            GRAPH if word.has(XY) => Self::GraphY { y: value, pen },
            GRAPH => Self::DeltaX(value),
            TEXT => Self::Text {
                code: word.field(CHARACTER) as u8,
                lettering: word.has(ESTABLISH_SIZE).then_some(Lettering {
                    size: word.field(SIZE),
                    turns: word.field(ROTATION),
                }),
            },
            SET_CONDITION => Self::Condition(Condition {
                intensity: word.field(INTENSITY),
                line: word.field(LINE_TYPE),
                speed: word.field(WRITING_SPEED),
            }),
            INTERNAL_JUMP..SET_POINTER => Self::Jump(word.field(ADDRESS)),
            _ => Self::Pointer(word.field(ADDRESS)),
        }
    }

    /// Puts it together, with zeros for the bits that do not matter.
    pub fn encode(self) -> u16 {
        match self {
            Self::PlotX(x) => PLOT | x,
            Self::PlotY { y, pen } => PLOT | XY | bit(pen, PEN_CONTROL) | y,
            Self::DeltaX(step) => GRAPH | step,
            Self::GraphY { y, pen } => GRAPH | XY | bit(pen, PEN_CONTROL) | y,
            Self::Text { code, lettering } => {
                TEXT | lettering.map_or(0, Lettering::encode) | u16::from(code)
            }
            Self::Condition(condition) => SET_CONDITION | condition.encode(),
            Self::Jump(address) => INTERNAL_JUMP | address,
            Self::Pointer(address) => SET_POINTER | address,
        }
    }
}

impl Lettering {
    fn encode(self) -> u16 {
        self.size.placed(SIZE) | self.turns.placed(ROTATION) | ESTABLISH_SIZE
    }
}

impl Condition {
    fn encode(self) -> u16 {
        self.intensity.placed(INTENSITY)
            | self.line.placed(LINE_TYPE)
            | self.speed.placed(WRITING_SPEED)
    }
}
