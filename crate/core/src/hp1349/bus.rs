//! The words that a host is waiting to hand over, one handshake at a time (3-4 and 3-19).

use std::collections::VecDeque;

use super::word::{LAST_ADDRESS, Word};
use crate::Time;
use crate::host::Output;

/// Tcy in figure 3-2.
pub const WRITE_CYCLE: Time = Time(820);
/// Nearly a second of writing.
pub const LONGEST_QUEUE: usize = 1 << 20;

#[derive(Clone)]
pub struct Bus {
    /// When the display can take its next word.
    pub free: Time,
    waiting: VecDeque<u16>,
    /// Where the host knows the address pointer will stand after them.
    pointer: Option<u16>,
}

impl Bus {
    pub fn pointing_at(pointer: u16) -> Self {
        Self {
            free: Time::ZERO,
            waiting: VecDeque::new(),
            pointer: Some(pointer),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    pub fn len(&self) -> usize {
        self.waiting.len()
    }

    pub fn pop(&mut self) -> Option<u16> {
        self.waiting.pop_front()
    }

    pub fn forget_pointer(&mut self) {
        self.pointer = None;
    }

    pub fn queue_words(&mut self, words: &[u16], now: Time) {
        self.free = self.free.max(now);
        self.waiting.extend(words);
        self.forget_pointer();
    }

    /// Sets the pointer wherever a word does not follow the last.
    pub fn queue_outputs(&mut self, outputs: impl Iterator<Item = Output>, has_memory: bool) {
        for output in outputs {
            let Output::Word { address, word, .. } = output else {
                continue;
            };
            let address = address as u16;
            if self.pointer.replace((address + 1) & LAST_ADDRESS) != Some(address) && has_memory {
                self.waiting.push_back(Word::Pointer(address).encode());
            }
            self.waiting.push_back(word);
        }
    }
}
