//! A keyboard's buffer and flag, with a patient typist behind them.

use std::collections::VecDeque;

use super::Cpu;
use crate::Time;

#[derive(Clone, Debug, Default)]
pub struct Keyboard {
    pub flag: bool,
    buffer: u16,
    waiting: VecDeque<u8>,
    next_key: Time,
}

impl Keyboard {
    /// For a keyboard whose eighth bit is wired on, and so reads as set before any key.
    pub fn with_eighth_bit() -> Self {
        Self {
            buffer: 0o200,
            ..Self::default()
        }
    }

    pub fn type_in(&mut self, codes: &[u8], now: Time) {
        self.waiting.extend(codes);
        self.next_key = self.next_key.max(now);
    }

    /// The typist waits until the last key has been taken, so pasted text is never overrun.
    pub fn due(&self) -> Time {
        if self.flag || self.waiting.is_empty() {
            Time::NEVER
        } else {
            self.next_key
        }
    }

    /// Strikes the next key if it is due, and leaves `gap` before the one after.
    pub fn service(&mut self, now: Time, gap: Time) {
        if self.due() <= now
            && let Some(code) = self.waiting.pop_front()
        {
            // DEC's keyboards always send the eighth bit.
            (self.buffer, self.flag) = (u16::from(code) | 0o200, true);
            self.next_key = now + gap;
        }
    }

    /// The three IOT pulses: 1 skips on the flag, 2 clears it and AC, 4 reads the buffer.
    pub fn pulse(&mut self, pulses: u16, cpu: &mut Cpu) {
        cpu.skip_if(pulses & 1 != 0 && self.flag);
        if pulses & 2 != 0 {
            (self.flag, cpu.ac) = (false, 0);
        }
        if pulses & 4 != 0 {
            cpu.ac |= self.buffer;
        }
    }
}
