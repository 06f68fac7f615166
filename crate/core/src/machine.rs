//! What every machine can do.

use crate::anatomy::Anatomy;
use crate::host::Order;
use crate::pdp8::Cpu;
use crate::{Point, Reading, Screen, Stroke, Time, Trace};

/// Something that a person does. A machine ignores what it has no control for.
#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    /// The pen is held at a place with its shutter open, or it is not.
    Pen {
        /// The screen that the pen belongs to.
        unit: u8,
        /// Where it is, in the machine's coordinates.
        at: Option<Point>,
    },
    /// A numbered button goes down or comes up.
    Button {
        /// The screen that the button belongs to.
        unit: u8,
        /// Which button, below [`crate::Model::buttons`].
        number: u8,
        /// Whether it goes down.
        down: bool,
    },
    /// A knob is turned to between 0 and 1.
    Knob {
        /// Which knob, from 0 to 7.
        number: u8,
        /// Where it now stands.
        position: f32,
    },
    /// Seven-bit characters, which the keyboard sends as fast as the program takes them.
    Type {
        /// The screen that the keyboard belongs to.
        unit: u8,
        /// The characters, in ASCII.
        codes: Vec<u8>,
    },
    /// A tape goes into the reader.
    Tape(Vec<u8>),
    /// A PDP-8's switch register is set.
    Switches(u16),
    /// A PDP-8 is started at an address, field included.
    Start(u16),
    /// A PDP-8's Stop key.
    Stop,
    /// A PDP-8's Continue key.
    Continue,
}

/// One of a display's registers or flags, named as its maker named it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Register {
    /// Its key in a state, and in the inspector.
    pub name: &'static str,
    /// How wide it is.
    pub bits: u8,
    /// What it holds.
    pub value: i32,
}

impl Register {
    /// A register that holds a number or a flag.
    pub fn new(name: &'static str, bits: u8, value: impl Into<i32>) -> Self {
        Self {
            name,
            bits,
            value: value.into(),
        }
    }
}

/// Why [`Machine::write`] or [`Machine::read`] was refused. Nothing has changed.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum WriteError {
    /// The machine is driven by a PDP-8.
    #[error("this machine has its own computer, and no bus that a host could write to")]
    NoBus,
    /// A word is wider than the machine's.
    #[error("word {index} is {value}, which does not fit in {bits} bits")]
    TooWide {
        /// Its place among the words given, from 0.
        index: usize,
        /// The word.
        value: u16,
        /// The width of the machine's words.
        bits: u8,
    },
    /// There are more words than the memory holds.
    #[error("{given} words were given, and the machine holds {room}")]
    TooMany {
        /// How many words were given or asked for.
        given: usize,
        /// How many the memory holds.
        room: usize,
    },
    /// Too many words are waiting already.
    #[error("the bus has yet to take the words that were written before")]
    Busy,
    /// The machine has no memory that a host can read.
    #[error("only an HP 1349D with its cable in can be read")]
    NothingToRead,
}

/// A display, with whatever drives it.
pub trait Machine {
    /// The time that it has been run up to.
    fn now(&self) -> Time;

    /// Runs up to `time`. How a run is cut into calls makes no difference to what it gives out.
    fn run_until(&mut self, time: Time, trace: &mut Trace);

    /// Takes something that a person does, at the present time.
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

    /// Whether a program can tell that a button is still held, and not only that it has been pressed.
    fn senses_held_buttons(&self) -> bool {
        self.computer().is_none()
    }

    /// The text on a screen, where the machine knows it as text.
    fn text(&self, _unit: u8) -> Option<String> {
        None
    }

    /// Whether a unit wants lettering just now, so that typed keys should come as [`Input::Type`] and not work its buttons.
    fn takes_text(&self, _unit: usize) -> bool {
        false
    }

    /// The display's registers and flags.
    fn registers(&self) -> Vec<Register>;

    /// Its PDP-8, if it has one.
    fn computer(&self) -> Option<&Cpu> {
        None
    }

    /// The words that the display draws from, by address.
    fn memory(&self) -> &[u16];

    /// How many words the display has fetched for a screen, and the address of the last.
    fn fetched(&self, unit: u8) -> (u64, u32);

    /// What a visitor has drawn, where a host keeps that outside the machine's memory.
    fn drawing(&self) -> Option<Vec<Order>> {
        None
    }

    /// How the machine read the word behind one of its strokes.
    fn explain(&self, stroke: &Stroke) -> Reading;

    /// Its block diagram as it stands, for a unit. `followed` is a recent stroke, whose word the diagram should show.
    fn anatomy(&self, _unit: u8, _followed: &Stroke) -> Option<Anatomy> {
        None
    }

    /// A copy that would run on in just the same way.
    fn duplicate(&self) -> Box<dyn Machine>;
}

impl Clone for Box<dyn Machine> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}
