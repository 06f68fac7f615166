//! A machine's account of its own insides: a block diagram with live readings. It holds keys and numbers only, so that
//! one drawing serves every machine.

use serde::Serialize;

use crate::Point;

/// What sort of thing a part is, which settles how it is drawn and what its readings mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum OrganKind {
    /// The program counter and the accumulator, if the computer is emulated.
    Computer,
    /// No readings: its words are [`crate::Machine::memory`].
    Memory,
    /// A store that this model lacks. It has no readings.
    Absent,
    /// The byte under the heads, the bytes in a band, and the band being played. Then, for each sector of each band,
    /// ten bits that say which tenths of it hold anything, the first in the lowest bit.
    Drum,
    /// No readings: it holds the word behind a stroke.
    Word,
    /// How many subroutines deep the display is, and the list's pointer.
    Stack,
    /// X, Y, and the lowest and highest values that lie on the glass.
    Registers,
    /// How many characters have arrived, the column under the beam, and each column's ASCII code, or 0 for none.
    TextBuffer,
    /// How many words have arrived, and the word under the beam. Then the words of the half that is loading, and
    /// those of the half that is showing. Each bit is a dot.
    DotBuffer,
    /// The same, but each word is a colour and an X.
    ColourBuffer,
    /// The line of the character that the beam is on, and then its seven lines of five dots.
    Glyph,
    /// The count of points along the line, how many there are, and the word's X and colour.
    Comparator,
    /// The beam's point and line, and how many there are of each.
    Sweep,
    /// No readings: see [`Anatomy::aim`].
    Tube,
    /// A light pen. It has no readings.
    Pen,
    /// A digitizing table. It has no readings.
    Table,
    /// Keys or knobs. They have no readings.
    Keys,
}

/// One block of the diagram: its kind, the key of its name, and its left, top, width and height on a grid of 72 by 60.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Organ(pub OrganKind, pub &'static str, pub [u8; 4]);

/// What a wire carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Flow {
    /// The picture's words, or the dots that they have become.
    Words,
    /// The signals that bend the beam.
    Steering,
    /// Something that is written now and then.
    Changes,
    /// What the visitor does.
    Answer,
}

/// A path from one organ to another, by their places in the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Wire(pub u8, pub Flow, pub u8);

/// A machine's block diagram at one moment.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Anatomy {
    /// The blocks. Those with readings come first.
    pub organs: &'static [Organ],
    /// The paths. They begin with a word's way to the tube, in order.
    pub wires: &'static [Wire],
    /// The readings of each organ in turn, as its kind describes them.
    pub readings: Vec<Vec<i32>>,
    /// Where the beam is being sent, lit or not, in the machine's coordinates.
    pub aim: Point,
}

impl Anatomy {
    pub(crate) fn new(organs: &'static [Organ], wires: &'static [Wire], x: i32, y: i32) -> Self {
        Self {
            organs,
            wires,
            readings: Vec::new(),
            aim: Point::new(x as f32, y as f32),
        }
    }

    /// Gives the next organ its first readings.
    #[inline(never)]
    pub(crate) fn read(&mut self, readings: &[i32]) {
        self.readings.push(readings.to_vec());
    }

    /// Gives the same organ one more.
    #[inline(never)]
    pub(crate) fn add(&mut self, reading: i32) {
        if let Some(readings) = self.readings.last_mut() {
            readings.push(reading);
        }
    }
}

/// Where the blocks stand. The machines agree, so that a visitor who has read one diagram can read the next.
pub(crate) mod place {
    pub const STORE: [u8; 4] = [0, 0, 47, 19];
    pub const COMPUTER: [u8; 4] = [51, 0, 21, 19];
    pub const TUBE: [u8; 4] = [25, 38, 35, 22];
    pub const HAND: [u8; 4] = [61, 41, 11, 19];
    /// On a machine that steers its beam.
    pub const WORD: [u8; 4] = [0, 23, 60, 12];
    pub const REGISTERS: [u8; 4] = [0, 39, 21, 21];
    /// On a machine that sweeps it.
    pub const BUFFER: [u8; 4] = [0, 22, 62, 12];
    pub const NARROW_WORD: [u8; 4] = [0, 37, 22, 9];
    pub const DECODER: [u8; 4] = [0, 49, 22, 11];
    pub const SWEEP: [u8; 4] = [25, 37, 17, 6];
}
