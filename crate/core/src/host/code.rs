//! What a host runs.

/// One operation of the host's stack machine. A *cell* is an index into [`super::HostComputer::cells`].
#[derive(Clone, Copy, Debug)]
pub enum Op {
    /// Pushes a number.
    Push(f64),
    /// Pushes what a cell holds.
    Load(u32),
    /// Pops a number into a cell.
    Store(u32),
    /// Pops an index, and pushes that item of an array.
    LoadItem {
        /// The array's first cell.
        first: u32,
        /// How many items it has.
        length: u32,
    },
    /// Pops a number and then an index, and stores the number as that item of an array.
    StoreItem {
        /// The array's first cell.
        first: u32,
        /// How many items it has.
        length: u32,
    },
    /// Replaces the top number with a function of it.
    Unary(fn(f64) -> f64),
    /// Replaces the top two numbers with a function of them.
    Binary(fn(f64, f64) -> f64),
    /// Goes on from another operation.
    Jump(u32),
    /// Pops a number, and jumps if it is zero.
    JumpUnless(u32),
    /// Jumps, and notes where to return to.
    Call(u32),
    /// Goes back to the operation after the last call.
    Return,
    /// Pops a number of seconds, and waits that long.
    Wait,
    /// Pushes the address that the next word goes to.
    Here,
    /// Pushes the seconds since power-up.
    Time,
    /// Pops a knob's number, and pushes its position.
    Knob,
    /// Pops a button's number, and pushes whether it is down.
    Button,
    /// Pops a button's number, and pushes whether it has gone down since this was last asked.
    Pressed,
    /// Pushes a number from 0 to 1.
    Random,
    /// A statement or function of the machine's own, for its [`super::Encoder`]. A function calls [`super::Outbox::ask`].
    Command {
        /// The statement's first word.
        name: &'static str,
        /// How many numbers it pops.
        numbers: u32,
        /// Its text, as an index into [`Code::texts`].
        text: u32,
    },
}

/// A compiled source file.
#[derive(Debug, Default)]
pub struct Code {
    /// Each operation with its source line.
    pub ops: Vec<(Op, u32)>,
    /// What stood between double quotes. The first is empty, for statements that take no text.
    pub texts: Vec<String>,
}
