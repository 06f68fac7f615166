//! What every machine can do.

use crate::host::Order;
use crate::pdp8::Cpu;
use crate::{Point, Reading, Screen, Stroke, Time, Trace};

/// Something that a person does. A machine ignores what it has no control for.
#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    /// The pen is held at a place with its shutter open, or it is not.
    Pen {
        unit: u8,
        at: Option<Point>,
    },
    Button {
        unit: u8,
        number: u8,
        down: bool,
    },
    /// A knob is turned to between 0 and 1.
    Knob {
        number: u8,
        position: f32,
    },
    /// Seven-bit characters, which the keyboard sends as fast as the program takes them.
    Type {
        unit: u8,
        codes: Vec<u8>,
    },
    /// A tape goes into the reader.
    Tape(Vec<u8>),
    Switches(u16),
    Start(u16),
    Stop,
    Continue,
}

/// One of a display's registers or flags, named as its maker named it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Register {
    pub name: &'static str,
    pub bits: u8,
    pub value: i32,
}

impl Register {
    pub fn new(name: &'static str, bits: u8, value: impl Into<i32>) -> Self {
        Self {
            name,
            bits,
            value: value.into(),
        }
    }
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum WriteError {
    #[error("this machine has its own computer, and no bus that a host could write to")]
    NoBus,
    #[error("word {index} is {value}, which does not fit in {bits} bits")]
    TooWide { index: usize, value: u16, bits: u8 },
    #[error("{given} words were given, and the machine holds {room}")]
    TooMany { given: usize, room: usize },
    #[error("the bus has yet to take the words that were written before")]
    Busy,
    #[error("only an HP 1349D with its cable in can be read")]
    NothingToRead,
}

pub trait Machine {
    fn now(&self) -> Time;

    /// Runs up to `time`. How a run is cut into calls makes no difference to what it gives out.
    fn run_until(&mut self, time: Time, trace: &mut Trace);

    fn input(&mut self, input: &Input);

    /// Takes a setting that its [`crate::Model`] has already checked.
    fn set(&mut self, key: &str, value: &str);

    /// Takes words from a host computer.
    fn write(&mut self, _words: &[u16]) -> Result<(), WriteError> {
        Err(WriteError::NoBus)
    }

    /// Gives words to a host computer.
    fn read(&mut self, _count: usize) -> Result<Vec<u16>, WriteError> {
        Err(WriteError::NothingToRead)
    }

    /// A unit's screen, if it is in use. Units run from 0 to 7, and one is always in use.
    fn screen(&self, unit: u8) -> Option<Screen>;

    /// The lamps in a unit's buttons, button 0 in the lowest bit.
    fn lamps(&self, _unit: u8) -> u32 {
        0
    }

    /// The text on a screen, where the machine knows it as text.
    fn text(&self, _unit: u8) -> Option<String> {
        None
    }

    fn registers(&self) -> Vec<Register>;

    fn computer(&self) -> Option<&Cpu> {
        None
    }

    fn memory(&self) -> &[u16];

    /// How many words the display has fetched for a screen, and the address of the last.
    fn fetched(&self, unit: u8) -> (u64, u32);

    /// What a visitor has drawn, where a host keeps that outside the machine's memory.
    fn drawing(&self) -> Option<Vec<Order>> {
        None
    }

    /// How the machine read the word behind one of its strokes.
    fn explain(&self, stroke: &Stroke) -> Reading;

    fn duplicate(&self) -> Box<dyn Machine>;
}

impl Clone for Box<dyn Machine> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}
