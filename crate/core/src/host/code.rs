//! What a host runs.

#[derive(Clone, Copy, Debug)]
pub enum Op {
    Push(f64),
    Load(u32),
    Store(u32),
    LoadItem {
        first: u32,
        length: u32,
    },
    StoreItem {
        first: u32,
        length: u32,
    },
    Unary(fn(f64) -> f64),
    Binary(fn(f64, f64) -> f64),
    Jump(u32),
    JumpUnless(u32),
    Call(u32),
    Return,
    /// Waits for the number of seconds on the stack.
    Wait,
    /// The address that the next word goes to.
    Here,
    Time,
    Knob,
    Button,
    Pressed,
    Random,
    /// A statement of the machine's own, with this many numbers from the stack.
    Command {
        name: &'static str,
        numbers: u32,
        text: u32,
    },
}

#[derive(Debug, Default)]
pub struct Code {
    /// Each operation with its source line.
    pub ops: Vec<(Op, u32)>,
    pub texts: Vec<String>,
}
