//! A keyboard's buffer and flag, with a patient typist behind them.
//!
//! ```text
//!   4   5  …  11
//! ┌───┬──────────┐
//! │ 1 │  ASCII   │
//! └───┴──────────┘
//! ```

use super::typist::Typist;
use super::{Cpu, IOP1, IOP2, IOP4};
use crate::Time;
use crate::bits::Bits;

/// DEC's keyboards always send it.
const EIGHTH_BIT: u16 = 0o200;

#[derive(Clone, Debug, Default)]
pub struct Keyboard {
    pub flag: bool,
    buffer: u16,
    pub(super) typist: Typist,
}

impl Keyboard {
    /// For a keyboard whose eighth bit is wired on, and so reads as set before any key.
    pub fn with_eighth_bit() -> Self {
        Self {
            buffer: EIGHTH_BIT,
            ..Self::default()
        }
    }

    pub fn type_in(&mut self, codes: &[u8], now: Time) {
        self.typist.type_in(codes, now);
    }

    /// The typist waits until the last key has been taken.
    pub fn due(&self) -> Time {
        if self.flag {
            Time::NEVER
        } else {
            self.typist.due()
        }
    }

    /// Strikes the next key if it is due, and leaves `gap` before the one after.
    pub fn service(&mut self, now: Time, gap: Time) {
        if self.due() <= now
            && let Some(code) = self.typist.strike(now, gap)
        {
            self.buffer = u16::from(code) | EIGHTH_BIT;
            self.flag = true;
        }
    }

    /// IOP1 skips on the flag, IOP2 clears it and AC, and IOP4 reads the buffer.
    pub fn pulse(&mut self, instruction: u16, cpu: &mut Cpu) {
        cpu.skip_if(instruction.has(IOP1) && self.flag);
        if instruction.has(IOP2) {
            self.flag = false;
            cpu.ac = 0;
        }
        if instruction.has(IOP4) {
            cpu.ac |= self.buffer;
        }
    }
}
