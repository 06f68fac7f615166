//! The 1349D's vector memory board: the user's address pointer (3-11, 3-12) and the refresh (3-5, 3-6).
//!
//! ```text
//!                    ┌───────────────┐
//! user pointer ─────▶│ 0000          │◀───── refresh pointer
//! (the host writes   │   8,192 words │       (to the vector processor,
//!  and reads here)   │ 8191          │        then waits here for sync)
//!                    └───────────────┘
//! ```

use super::processor::{Processor, WORD_TIME};
use super::word::{LAST_ADDRESS, MEMORY_WORDS, Word};
use crate::{Time, Trace};

#[derive(Clone)]
pub struct VectorMemory {
    pub words: Vec<u16>,
    pub pointer: u16,
    pub refresh_pointer: u16,
    /// When the next word goes to the processor.
    pub due: Time,
    /// The last refresh was overtaken by a sync pulse.
    pub free_running: bool,
    began: Option<Time>,
    /// A jump backwards that may close a loop of its own, and the words sent since it was taken.
    looping_jump: Option<(u16, usize)>,
}

impl VectorMemory {
    /// The rest is filled with jumps to the end, as 3-7 advises.
    pub fn holding(image: &[(u32, u16)]) -> Self {
        let words = vec![Word::Jump(LAST_ADDRESS).encode(); MEMORY_WORDS];
        let mut memory = Self {
            words,
            pointer: 0,
            refresh_pointer: 0,
            due: Time::ZERO,
            free_running: false,
            began: None,
            looping_jump: None,
        };
        for &(address, word) in image {
            memory.pointer = address as u16 & LAST_ADDRESS;
            *memory.at_pointer() = word;
        }
        memory
    }

    fn at_pointer(&mut self) -> &mut u16 {
        let address = self.pointer;
        self.pointer = (address + 1) & LAST_ADDRESS;
        &mut self.words[usize::from(address)]
    }

    pub fn write(&mut self, word: u16) {
        match Word::decode(word) {
            Word::Pointer(address) => self.pointer = address,
            _ => *self.at_pointer() = word,
        }
    }

    pub fn read(&mut self) -> u16 {
        *self.at_pointer()
    }

    pub fn restart(&mut self, now: Time) {
        self.refresh_pointer = 0;
        self.began = None;
        self.due = now;
    }

    /// Sends one word to the processor, or follows one jump.
    pub fn refresh_step(&mut self, sync_hz: u64, processor: &mut Processor, trace: &mut Trace) {
        let began = *self.began.get_or_insert_with(|| {
            trace.refresh(1, self.due);
            self.due
        });
        let address = self.refresh_pointer;
        let word = Word::decode(self.words[usize::from(address)]);
        self.due = processor.execute(word, address, self.due, trace);
        self.looping_jump = self
            .looping_jump
            .map(|(jump, age)| (jump, age + 1))
            .filter(|&(_, age)| age <= MEMORY_WORDS);

        match word {
            // Whatever the last word holds, the refresh ends there.
            _ if address == LAST_ADDRESS => {
                self.free_running = self.due.ticks(sync_hz) > began.ticks(sync_hz);
                let next = if self.free_running {
                    self.due
                } else {
                    Time::of_tick(self.due.ticks(sync_hz) + 1, sync_hz)
                };
                self.looping_jump = None;
                self.restart(next);
            }
            Word::Jump(target) => {
                self.refresh_pointer = target;
                if target <= address {
                    self.note_loop(address, trace);
                }
            }
            _ => self.refresh_pointer += 1,
        }
    }

    /// A picture that jumps back to its own start never meets the sync, and runs free.
    fn note_loop(&mut self, jump: u16, trace: &mut Trace) {
        match self.looping_jump {
            Some((known, _)) if known != jump => return,
            Some(_) => {
                self.free_running = true;
                trace.refresh(1, self.due - WORD_TIME);
            }
            None => {}
        }
        self.looping_jump = Some((jump, 0));
    }
}
