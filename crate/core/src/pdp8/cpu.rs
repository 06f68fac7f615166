//! The processor's registers, its core memory, and the interrupt system (device 00).

use super::memory_extension::MemoryExtension;
use super::{WORD, bit};
use crate::{Image, Time};

pub const CORE_WORDS: usize = 0o100000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Generation {
    /// The PDP-8 of 1965.
    Classic,
    /// The PDP-8/E of 1970.
    E,
}

/// The length of each kind of cycle, in nanoseconds.
pub(super) struct Cycles {
    pub fetch: u64,
    pub defer: u64,
    pub auto_index: u64,
    pub execute: u64,
    pub iot: u64,
}

impl Generation {
    pub(super) const fn cycles(self) -> Cycles {
        match self {
            Self::Classic => Cycles {
                fetch: 1500,
                defer: 1500,
                auto_index: 1500,
                execute: 1500,
                iot: 3750,
            },
            Self::E => Cycles {
                fetch: 1200,
                defer: 1200,
                auto_index: 1400,
                execute: 1400,
                iot: 1200,
            },
        }
    }
}

#[derive(Clone)]
pub struct Cpu {
    pub generation: Generation,
    pub core: Box<[u16; CORE_WORDS]>,
    pub pc: u16,
    pub ac: u16,
    pub link: bool,
    pub mq: u16,
    pub switches: u16,
    pub halted: bool,
    pub interrupts_on: bool,
    pub fields: MemoryExtension,
    pub instructions: u64,
    /// The end of the last cycle.
    pub now: Time,
    /// The time that data breaks have taken from the program.
    pub stolen: Time,
    /// How many there have been, and the address of the last.
    pub breaks: (u64, u16),
    /// ION takes hold only after the instruction that follows it.
    pub(super) just_turned_on: bool,
}

impl Cpu {
    pub fn new(generation: Generation, image: &Image) -> Self {
        let mut core: Box<[u16; CORE_WORDS]> =
            vec![0; CORE_WORDS].try_into().expect("the lengths agree");
        for &(address, word) in &image.words {
            core[address as usize % CORE_WORDS] = word & WORD;
        }
        Self {
            generation,
            core,
            pc: image.start & WORD,
            ac: 0,
            link: false,
            mq: 0,
            switches: 0,
            halted: false,
            interrupts_on: false,
            fields: MemoryExtension::starting_at(image.start),
            instructions: 0,
            now: image.epoch,
            stolen: Time::ZERO,
            breaks: (0, 0),
            just_turned_on: false,
        }
    }

    /// Gives one memory cycle of this length to a device, and the word at a fifteen-bit address with it.
    pub(crate) fn data_break(&mut self, address: u16, cycle: Time) -> &mut u16 {
        self.now += cycle;
        self.stolen += cycle;
        self.breaks = (self.breaks.0 + 1, address);
        &mut self.core[usize::from(address) % CORE_WORDS]
    }

    pub(crate) fn skip_if(&mut self, condition: bool) {
        self.pc = (self.pc + u16::from(condition)) & WORD;
    }

    /// What START and CAF do to the processor.
    pub(super) fn clear(&mut self) {
        (
            self.ac,
            self.link,
            self.interrupts_on,
            self.fields.user_interrupt,
        ) = (0, false, false, false);
    }

    pub(super) fn can_be_interrupted(&self) -> bool {
        self.interrupts_on && !self.just_turned_on && !self.fields.changing
    }

    /// A forced JMS to location 0 of field 0.
    pub(super) fn interrupt(&mut self) {
        self.interrupts_on = false;
        self.fields.save();
        self.core[0] = self.pc;
        self.pc = 1;
        self.now += Time(self.generation.cycles().execute);
    }

    /// Device 00, but for the 8/E's CAF, which reaches every device.
    pub(super) fn interrupt_iot(&mut self, instruction: u16, requested: bool) {
        let pulses = if self.generation == Generation::E {
            instruction & 7
        } else {
            instruction & 3
        };
        match (self.generation, pulses) {
            (_, 1) => (self.interrupts_on, self.just_turned_on) = (true, true),
            (_, 2) | (Generation::Classic, 3) => self.interrupts_on = false,
            (Generation::E, 0) => {
                self.skip_if(self.interrupts_on);
                self.interrupts_on = false;
            }
            (Generation::E, 3) => self.skip_if(requested),
            (Generation::E, 4) => {
                let flags = bit(self.link, 0o4000)
                    | bit(requested, 0o1000)
                    | bit(self.interrupts_on, 0o200);
                self.ac = flags | self.fields.saved;
            }
            (Generation::E, 5) => {
                self.link = self.ac & 0o4000 != 0;
                self.fields.restore(self.ac);
                self.interrupts_on = true;
            }
            // SGT tests a flag of the extended arithmetic element, which is not fitted.
            _ => {}
        }
    }
}
