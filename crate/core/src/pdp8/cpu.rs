//! The processor's registers, its core memory, and the interrupt system (device 00).
//!
//! The 8/E's GTF reads these flags into AC, and RTF sets the link and the fields from them:
//!
//! ```text
//!    0     1      2     3    4     5  …  11
//! ┌──────┬────┬───────┬───┬─────┬────────────┐
//! │ link │ GT │request│   │ ION │ save field │
//! └──────┴────┴───────┴───┴─────┴────────────┘
//! ```

use super::eae::Eae;
use super::lack::Lack;
use super::memory_extension::MemoryExtension;
use super::{IOP1, IOP2, WORD};
use crate::bits::{Bits, bit};
use crate::{Image, Time};

const LINK_FLAG: u16 = 0o4000;
const GT_FLAG: u16 = 0o2000;
const REQUEST_FLAG: u16 = 0o1000;
const ION_FLAG: u16 = 0o0200;

const SKON: u16 = 0o6000;
const ION: u16 = 0o6001;
const IOF: u16 = 0o6002;
const SRQ: u16 = 0o6003;
const GTF: u16 = 0o6004;
const RTF: u16 = 0o6005;
const SGT: u16 = 0o6006;
pub(super) const CAF: u16 = 0o6007;

/// The size of core: eight fields of 4,096 words.
pub const CORE_WORDS: usize = 0o100000;
pub(super) const FIELD_WORDS: usize = 0o10000;
pub(super) const MOST_FIELDS: u16 = 8;

/// Which processor it is. They differ in speed, and the 8/E has more instructions.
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

/// The processor and its memory, as they stand between two instructions.
#[derive(Clone)]
pub struct Cpu {
    /// Which processor it is.
    pub generation: Generation,
    /// Every word of memory, by its fifteen-bit address.
    pub core: Box<[u16; CORE_WORDS]>,
    /// The program counter, within the instruction field.
    pub pc: u16,
    /// The accumulator.
    pub ac: u16,
    /// The link, which a carry out of AC complements.
    pub link: bool,
    /// The multiplier quotient register.
    pub mq: u16,
    /// The console's switch register.
    pub switches: u16,
    /// It has met a HLT, or been stopped from the console.
    pub halted: bool,
    /// The interrupt enable, which ION sets.
    pub interrupts_on: bool,
    /// The instruction and data fields.
    pub fields: MemoryExtension,
    /// How many instructions it has carried out.
    pub instructions: u64,
    /// The end of the last cycle.
    pub now: Time,
    /// The time that data breaks have taken from the program.
    pub stolen: Time,
    /// How many there have been, and the address of the last.
    pub breaks: (u64, u16),
    /// ION takes hold only after the instruction that follows it.
    pub(super) just_turned_on: bool,
    /// How many fields have core fitted. The rest read as zero, and keep nothing.
    pub(super) fitted_fields: u16,
    pub(super) eae: Eae,
    pub(super) lacks: Vec<Lack>,
    /// When it last took an interrupt.
    pub(super) interrupted_at: Option<Time>,
}

impl Cpu {
    /// A processor with `image` in its core, about to run from the image's start.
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
            fitted_fields: MOST_FIELDS,
            eae: Eae::default(),
            lacks: Vec::new(),
            interrupted_at: None,
        }
    }

    /// Takes out all but the first `count` fields of core, or puts empty ones back.
    pub(super) fn fit_fields(&mut self, count: u16) {
        self.fitted_fields = count;
        self.core[usize::from(count) * FIELD_WORDS..].fill(0);
    }

    /// Gives one memory cycle of this length to a device, and the word at a fifteen-bit address with it.
    pub(crate) fn data_break(&mut self, address: u16, cycle: Time) -> &mut u16 {
        self.now += cycle;
        self.stolen += cycle;
        let (count, _) = self.breaks;
        self.breaks = (count + 1, address);
        &mut self.core[usize::from(address) % CORE_WORDS]
    }

    pub(crate) fn skip_if(&mut self, condition: bool) {
        self.pc = (self.pc + u16::from(condition)) & WORD;
    }

    /// What START and CAF do to the processor.
    pub(super) fn clear(&mut self) {
        self.ac = 0;
        self.link = false;
        self.interrupts_on = false;
        self.fields.user_interrupt = false;
        self.eae.clear();
    }

    pub(super) fn can_be_interrupted(&self) -> bool {
        self.interrupts_on && !self.just_turned_on && !self.fields.changing
    }

    /// A forced JMS to location 0 of field 0.
    pub(super) fn interrupt(&mut self) {
        self.interrupts_on = false;
        self.interrupted_at = Some(self.now);
        self.fields.save();
        self.core[0] = self.pc;
        self.pc = 1;
        self.now += Time(self.generation.cycles().execute);
    }

    /// Device 00, but for the 8/E's CAF, which reaches every device.
    pub(super) fn interrupt_iot(&mut self, instruction: u16, requested: bool) {
        let instruction = match self.generation {
            Generation::E => instruction,
            // The PDP-8 has only the two pulses, of which the later wins.
            Generation::Classic if instruction.has(IOP2) => IOF,
            Generation::Classic if instruction.has(IOP1) => ION,
            Generation::Classic => return,
        };
        match instruction {
            SKON => {
                self.skip_if(self.interrupts_on);
                self.interrupts_on = false;
            }
            ION => {
                self.interrupts_on = true;
                self.just_turned_on = true;
            }
            IOF => self.interrupts_on = false,
            SRQ => self.skip_if(requested),
            GTF => {
                self.ac = bit(self.link, LINK_FLAG)
                    | bit(self.eae.greater_than, GT_FLAG)
                    | bit(requested, REQUEST_FLAG)
                    | bit(self.interrupts_on, ION_FLAG)
                    | self.fields.saved;
            }
            RTF => {
                self.link = self.ac.has(LINK_FLAG);
                self.eae.greater_than = self.eae.is_fitted && self.ac.has(GT_FLAG);
                self.fields.restore(self.ac);
                self.interrupts_on = true;
            }
            SGT => self.skip_if(self.eae.greater_than),
            _ => {}
        }
    }
}
