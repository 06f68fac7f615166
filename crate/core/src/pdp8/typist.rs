//! Whoever types at a keyboard. A whole listing may be pasted at once, and no key of it may be lost.
//!
//! A program that tests the flag takes each key when it wants it. One that takes keys by interrupt takes them at once,
//! and can overrun its own buffer. For such a program the typist keeps to a Teletype's pace, lets the printer finish,
//! and, where keys have been echoed, waits for the echo.

use std::collections::VecDeque;

use crate::Time;

const TELETYPE_GAP: Time = Time::ms(100);
/// A printer that has been still for this long has finished its reply.
const SETTLING_TIME: Time = Time::ms(10);
/// How long a pasted key waits for a program that goes on printing, or does not echo.
const PASTED_PATIENCE: Time = Time::ms(30_000);
/// The same for a key that is typed by itself. It may be meant to stop the program.
const TYPED_PATIENCE: Time = Time::ms(300);

#[derive(Clone, Copy, Debug)]
struct Key {
    code: u8,
    typed_at: Time,
    /// It came at the same moment as the key before it.
    is_pasted: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Typist {
    waiting: VecDeque<Key>,
    struck_at: Time,
    /// The keyboard itself can send no sooner.
    keyboard_ready_at: Time,
    printer_still_at: Time,
    /// The last key was taken by an interrupt.
    pub is_careful: bool,
    /// The last key, if it is of a kind that is echoed and has not been yet.
    unechoed: Option<u8>,
    /// The key before that was echoed.
    expects_echo: bool,
}

impl Typist {
    pub fn type_in(&mut self, codes: &[u8], now: Time) {
        for &code in codes {
            let is_pasted = self.waiting.back().is_some_and(|last| last.typed_at == now);
            self.waiting.push_back(Key {
                code,
                typed_at: now,
                is_pasted,
            });
        }
    }

    /// The printer has taken a character, and will be busy with it until `done_at`.
    pub fn watch_printer(&mut self, code: u8, done_at: Time) {
        self.printer_still_at = done_at + SETTLING_TIME;
        if self
            .unechoed
            .take_if(|key| key.eq_ignore_ascii_case(&code))
            .is_some()
        {
            self.expects_echo = true;
        }
    }

    /// When the next key is struck, if the last has been taken by then.
    pub fn due(&self) -> Time {
        let Some(key) = self.waiting.front() else {
            return Time::NEVER;
        };
        let soonest = key.typed_at.max(self.keyboard_ready_at);
        if !self.is_careful {
            return soonest;
        }
        let out_of_patience = if key.is_pasted {
            self.struck_at + PASTED_PATIENCE
        } else {
            key.typed_at + TYPED_PATIENCE
        };
        let program_ready = self.program_ready_at().min(out_of_patience);
        program_ready
            .max(soonest)
            .max(self.struck_at + TELETYPE_GAP)
    }

    fn program_ready_at(&self) -> Time {
        if self.expects_echo && self.unechoed.is_some() {
            Time::NEVER
        } else {
            self.printer_still_at
        }
    }

    /// Strikes the next key. The keyboard needs `gap` before another.
    pub fn strike(&mut self, now: Time, gap: Time) -> Option<u8> {
        let Key {
            code, is_pasted, ..
        } = self.waiting.pop_front()?;
        if is_pasted && self.is_careful && now < self.printer_still_at {
            // The printing may never end, so the rest do not wait for it one by one.
            self.waiting
                .iter_mut()
                .for_each(|key| key.is_pasted = false);
        }
        self.expects_echo &= self.unechoed.is_none();
        self.unechoed = matches!(code, b'\r' | b' '..=b'~').then_some(code);
        self.struck_at = now;
        self.keyboard_ready_at = now + gap;
        Some(code)
    }
}
