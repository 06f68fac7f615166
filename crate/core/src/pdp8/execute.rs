//! The instruction set.
//!
//! | bits | memory reference | operate, group 1 | group 2 | group 3 (8/E) |
//! |---|---|---|---|---|
//! | 7000 | AND TAD ISZ DCA JMS JMP | 7 | 7 | 7 |
//! | 0400 | indirect | 0 | 1 | 1 |
//! | 0200 | this page | CLA | CLA | CLA |
//! | 0177 | address | CLL CMA CML RAR RAL twice IAC | SMA SZA SNL invert OSR HLT 0 | MQA – MQL – – – 1 |

use super::cpu::{CORE_WORDS, Cycles};
use super::{Cpu, Generation};
use crate::Time;

// Registers are widened while they run, which saves the host a conversion at every step.
const WORD: usize = 0o7777;
/// The link, where it is held above the accumulator as a thirteenth bit.
const LINK: usize = 0o10000;
const LINK_AND_AC: usize = LINK | WORD;

impl Cpu {
    /// Runs at least one instruction, and goes on until `deadline`, a halt, a trap or an IOT, which it hands back.
    /// Only those can change whether an interrupt is wanted, so nothing else has to be checked on the way.
    pub(super) fn run(&mut self, deadline: Time) -> Option<u16> {
        match self.generation {
            Generation::Classic => self.run_as::<false>(deadline.0),
            Generation::E => self.run_as::<true>(deadline.0),
        }
    }

    fn run_as<const E: bool>(&mut self, deadline: u64) -> Option<u16> {
        let (fields, mut instructions) = (&mut self.fields, self.instructions);
        // While a change of field is waiting, a run is one instruction long, so that within it the fields are constants.
        let deadline = if fields.changing { 0 } else { deadline };
        let mut run = Run::<E> {
            core: &mut self.core,
            field: start_of(fields.instruction),
            data_field: start_of(fields.data),
            jump_field: start_of(fields.buffered.0),
            pc: self.pc.into(),
            lac: usize::from(self.link) << 12 | usize::from(self.ac),
            now: self.now.0,
            here: 0,
            instruction: 0,
        };
        let iot = loop {
            let instruction = run.fetch();
            instructions += 1;
            // Each kind of instruction has straight code of its own, direct and indirect apart.
            match instruction >> 8 & 15 {
                0 => run.and(false),
                1 => run.and(true),
                2 => run.tad(false),
                3 => run.tad(true),
                4 => run.isz(false),
                5 => run.isz(true),
                6 => run.dca(false),
                7 => run.dca(true),
                8 => run.jms(false),
                9 => run.jms(true),
                10 => run.jmp(false),
                11 => run.jmp(true),
                12 | 13 => {
                    run.now += Run::<E>::CYCLES.iot - Run::<E>::CYCLES.fetch;
                    fields.user_interrupt |= fields.user_mode;
                    break (!fields.user_mode).then_some(instruction as u16);
                }
                14 => run.lac = group_1::<E>(instruction, run.lac, run.here),
                _ if instruction & 1 == 0 => {
                    if skips(instruction, run.lac) {
                        run.pc = skipped(run.pc);
                    }
                    run.lac = cleared(instruction, run.lac);
                    if instruction & 6 != 0 {
                        if fields.user_mode {
                            fields.user_interrupt = true;
                        } else {
                            run.lac |= if instruction & 4 == 0 {
                                0
                            } else {
                                self.switches.into()
                            };
                            self.halted = instruction & 2 != 0;
                        }
                        break None;
                    }
                }
                _ if E => {
                    run.lac =
                        exchange_with_mq(instruction, cleared(instruction, run.lac), &mut self.mq)
                }
                _ => run.lac = cleared(instruction, run.lac),
            }
            if run.now >= deadline {
                break None;
            }
        };
        if (0o4000..0o6000).contains(&run.instruction) {
            fields.jump();
        }
        (self.pc, self.ac, self.link) = (
            (run.pc & WORD) as u16,
            (run.lac & WORD) as u16,
            run.lac & LINK != 0,
        );
        (self.now, self.instructions) = (Time(run.now), instructions);
        iot
    }
}

/// The registers during a run, where the compiler can keep them in the host's own.
struct Run<'a, const E: bool> {
    core: &'a mut [u16; CORE_WORDS],
    /// Where the instruction field, the data field and the field of the next jump start.
    field: usize,
    data_field: usize,
    jump_field: usize,
    pc: usize,
    lac: usize,
    now: u64,
    /// The instruction in hand, and its address.
    instruction: usize,
    here: usize,
}

#[expect(
    clippy::inline_always,
    reason = "the web's build is optimised for size, and would make each of these a call"
)]
impl<const E: bool> Run<'_, E> {
    const CYCLES: Cycles = if E {
        Generation::E
    } else {
        Generation::Classic
    }
    .cycles();

    #[inline(always)]
    fn fetch(&mut self) -> usize {
        self.here = self.pc & WORD;
        self.instruction = self.core[self.field | self.here].into();
        (self.pc, self.now) = (self.here + 1, self.now + Self::CYCLES.fetch);
        self.instruction
    }

    #[inline(always)]
    fn address(&mut self, is_indirect: bool) -> usize {
        let page = if self.instruction & 0o200 == 0 {
            0
        } else {
            self.here & 0o7600
        };
        let direct = self.field | page | self.instruction & 0o177;
        if !is_indirect {
            return direct;
        }
        if direct & 0o7770 == 0o10 {
            self.core[direct] = (self.core[direct] + 1) & WORD as u16;
            self.now += Self::CYCLES.auto_index - Self::CYCLES.defer;
        }
        self.now += Self::CYCLES.defer;
        self.data_field | usize::from(self.core[direct]) & WORD
    }

    #[inline(always)]
    fn operand(&mut self, is_indirect: bool) -> &mut u16 {
        self.now += Self::CYCLES.execute;
        let address = self.address(is_indirect);
        &mut self.core[address]
    }

    #[inline(always)]
    fn and(&mut self, is_indirect: bool) {
        self.lac &= usize::from(*self.operand(is_indirect)) | LINK;
    }

    #[inline(always)]
    fn tad(&mut self, is_indirect: bool) {
        self.lac = (self.lac + usize::from(*self.operand(is_indirect))) & LINK_AND_AC;
    }

    #[inline(always)]
    fn isz(&mut self, is_indirect: bool) {
        let counter = self.operand(is_indirect);
        *counter = (*counter + 1) & WORD as u16;
        if *counter == 0 {
            self.pc = skipped(self.pc);
        }
    }

    #[inline(always)]
    fn dca(&mut self, is_indirect: bool) {
        *self.operand(is_indirect) = (self.lac & WORD) as u16;
        self.lac &= LINK;
    }

    #[inline(always)]
    fn jms(&mut self, is_indirect: bool) {
        let address = self.address(is_indirect) & WORD;
        self.core[self.jump_field | address] = (self.pc & WORD) as u16;
        (self.pc, self.now) = (address + 1, self.now + Self::CYCLES.execute);
    }

    #[inline(always)]
    fn jmp(&mut self, is_indirect: bool) {
        self.pc = self.address(is_indirect);
    }
}

fn start_of(field: u16) -> usize {
    usize::from(field & 7) << 12
}

/// Being cold keeps a skip a branch, which the host can predict. As arithmetic, it would hold up the next fetch.
#[cold]
fn skipped(pc: usize) -> usize {
    pc + 1
}

fn cleared(instruction: usize, lac: usize) -> usize {
    if instruction & 0o200 == 0 {
        lac
    } else {
        lac & LINK
    }
}

fn group_1<const E: bool>(instruction: usize, lac: usize, here: usize) -> usize {
    /// What a pair of bits names, for CLA and CLL or for CMA and CML.
    const PARTS: [usize; 4] = [0, LINK, WORD, LINK_AND_AC];
    let lac = lac & !PARTS[instruction >> 6 & 3] ^ PARTS[instruction >> 4 & 3];
    let lac = (lac + (instruction & 1)) & LINK_AND_AC;
    if instruction & 0o16 == 0 {
        return lac;
    }
    let left = |places: usize| (lac << places | lac >> (13 - places)) & LINK_AND_AC;
    match instruction >> 1 & 7 {
        1 if E => lac & LINK | lac << 6 & 0o7700 | lac >> 6 & 0o77,
        0 | 1 => lac,
        2 => left(1),
        3 => left(2),
        4 => left(12),
        5 => left(11),
        // Rotating both ways at once is undefined. The 8/E's results are SIMH's; the classic's are assumed.
        6 if E => lac & (instruction | LINK),
        _ if E => lac & LINK | here & 0o7600 | instruction & 0o177,
        6 => left(1) & left(12),
        _ => left(2) & left(11),
    }
}

fn skips(instruction: usize, lac: usize) -> bool {
    let conditions = lac >> 5 & 0o100 | usize::from(lac & WORD == 0) << 5 | lac >> 8 & 0o20;
    (instruction & conditions != 0) != (instruction & 0o10 != 0)
}

fn exchange_with_mq(instruction: usize, mut lac: usize, mq: &mut u16) -> usize {
    let before = usize::from(*mq);
    if instruction & 0o20 != 0 {
        (*mq, lac) = ((lac & WORD) as u16, lac & LINK);
    }
    if instruction & 0o100 == 0 {
        lac
    } else {
        lac | before
    }
}
