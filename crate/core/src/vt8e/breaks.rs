//! The address counter, and the data breaks that it makes (12.4.2.3 and 12.4.2.4).

use crate::Time;
use crate::pdp8::{Cpu, E_BREAK, FIELD, WORD};

/// A word in a line buffer, and where in core it came from.
#[derive(Clone, Copy, Debug, Default)]
pub struct Fetched {
    pub address: u16,
    pub word: u16,
}

/// The words that the fifteen-bit `counter` can fetch by `deadline`. They stop coming if the computer is halted, or if
/// other terminals leave no time.
pub struct Breaks<'a> {
    pub cpu: &'a mut Cpu,
    pub counter: &'a mut u16,
    pub deadline: Time,
}

impl Iterator for Breaks<'_> {
    type Item = Fetched;

    fn next(&mut self) -> Option<Fetched> {
        if self.cpu.halted || self.cpu.now + E_BREAK > self.deadline {
            return None;
        }
        let address = *self.counter;
        *self.counter = (address + 1) & (FIELD | WORD);
        let word = *self.cpu.data_break(address, E_BREAK);
        Some(Fetched { address, word })
    }
}
