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

/// What the memory holds wherever nothing has been written (3-7).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    /// Jumps to the end, as the manual advises.
    Jumps,
    /// Words that draw nothing, but take a microsecond each.
    Zeros,
    /// As it comes up, though here it is the same every time.
    Random,
}

impl Fill {
    fn word(self, address: u16) -> u16 {
        match self {
            Self::Jumps => Word::Jump(LAST_ADDRESS).encode(),
            Self::Zeros => 0,
            Self::Random => {
                let mixed = (u32::from(address) + 1).wrapping_mul(0x9e37_79b9);
                ((mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b) >> 16) as u16
            }
        }
    }
}

/// Where the pulses that start each refresh come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SyncSource {
    /// So many a second.
    Steady(u64),
    /// [`VectorMemory::pulse`].
    Host,
}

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
    /// When the last refresh ended.
    ended: Time,
    /// The host has sent a pulse during this one.
    was_pulsed: bool,
    /// A jump backwards that may close a loop of its own, and the words sent since it was taken.
    looping_jump: Option<(u16, usize)>,
}

impl VectorMemory {
    pub fn holding(image: &[(u32, u16)], fill: Fill) -> Self {
        let words = (0..=LAST_ADDRESS)
            .map(|address| fill.word(address))
            .collect();
        let mut memory = Self {
            words,
            pointer: 0,
            refresh_pointer: 0,
            due: Time::ZERO,
            free_running: false,
            began: None,
            ended: Time::ZERO,
            was_pulsed: false,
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
        self.was_pulsed = false;
        self.looping_jump = None;
        self.due = now;
    }

    /// A pulse from the host. It starts a refresh, or makes the one under way run on into the next.
    pub fn pulse(&mut self, now: Time) {
        if self.began.is_some() {
            self.was_pulsed = true;
        } else {
            self.due = self.due.min(now.max(self.ended));
        }
    }

    /// Whether only a pulse from the host can start it again.
    pub fn waits_for_host(&self) -> bool {
        self.due == Time::NEVER
    }

    fn end_refresh(&mut self, began: Time, sync: SyncSource) {
        self.ended = self.due;
        let next_pulse = match sync {
            SyncSource::Steady(hertz) => Time::of_tick(began.ticks(hertz) + 1, hertz),
            SyncSource::Host if self.was_pulsed => self.ended,
            SyncSource::Host => Time::NEVER,
        };
        self.free_running = next_pulse <= self.ended;
        self.restart(next_pulse.max(self.ended));
    }

    /// Sends one word to the processor, or follows one jump.
    pub fn refresh_step(&mut self, sync: SyncSource, processor: &mut Processor, trace: &mut Trace) {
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
            _ if address == LAST_ADDRESS => self.end_refresh(began, sync),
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
