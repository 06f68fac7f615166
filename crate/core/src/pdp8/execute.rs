//! The instruction set.
//!
//! | bits | memory reference | operate, group 1 | group 2 | group 3 (8/E) |
//! |---|---|---|---|---|
//! | 7000 | AND TAD ISZ DCA JMS JMP | 7 | 7 | 7 |
//! | 0400 | indirect | 0 | 1 | 1 |
//! | 0200 | this page | CLA | CLA | CLA |
//! | 0177 | address | CLL CMA CML RAR RAL twice IAC | SMA SZA SNL invert OSR HLT 0 | MQA – MQL – – – 1 |

use super::cpu::CORE_WORDS;
use super::{Cpu, Generation, WORD};
use crate::Time;

/// The link, where it is held above the accumulator as a thirteenth bit.
const LINK: u16 = 0o10000;
const LINK_AND_AC: u16 = LINK | WORD;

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
        let cycles = if E { Generation::E } else { Generation::Classic }.cycles();
        let at = |field: u16, address: u16| usize::from(field << 12 | address) % CORE_WORDS;
        let (core, fields) = (&mut *self.core, &mut self.fields);
        let (mut pc, mut lac) = (self.pc, u16::from(self.link) << 12 | self.ac);
        let (mut now, mut instructions) = (self.now.0, self.instructions);

        let iot = loop {
            let here = pc;
            let instruction = core[at(fields.instruction, here)];
            pc = (pc + 1) & WORD;
            now += cycles.fetch;
            instructions += 1;

            if instruction < 0o6000 {
                let page = if instruction & 0o200 == 0 { 0 } else { here & 0o7600 };
                let mut address = page | instruction & 0o177;
                let mut field = fields.instruction;
                if instruction & 0o400 != 0 {
                    let pointer = &mut core[at(field, address)];
                    if address & 0o7770 == 0o10 {
                        *pointer = (*pointer + 1) & WORD;
                        now += cycles.auto_index;
                    } else {
                        now += cycles.defer;
                    }
                    (address, field) = (*pointer, fields.data);
                }
                let operand = &mut core[at(field, address)];
                now += cycles.execute;
                match instruction >> 9 {
                    0 => lac &= *operand | LINK,
                    1 => lac = (lac + *operand) & LINK_AND_AC,
                    2 => {
                        *operand = (*operand + 1) & WORD;
                        pc = (pc + u16::from(*operand == 0)) & WORD;
                    }
                    3 => (*operand, lac) = (lac & WORD, lac & LINK),
                    4 => {
                        fields.jump();
                        core[at(fields.instruction, address)] = pc;
                        pc = (address + 1) & WORD;
                    }
                    _ => {
                        fields.jump();
                        pc = address;
                        now -= cycles.execute;
                    }
                }
            } else if instruction < 0o7000 {
                now += cycles.iot - cycles.fetch;
                fields.user_interrupt |= fields.user_mode;
                break (!fields.user_mode).then_some(instruction);
            } else if instruction & 0o400 == 0 {
                lac = group_1::<E>(instruction, lac, here);
            } else if instruction & 1 == 0 {
                pc = (pc + u16::from(skips(instruction, lac))) & WORD;
                lac = cleared(instruction, lac);
                if instruction & 6 != 0 && fields.user_mode {
                    fields.user_interrupt = true;
                    break None;
                }
                if instruction & 4 != 0 {
                    lac |= self.switches;
                }
                if instruction & 2 != 0 {
                    self.halted = true;
                    break None;
                }
            } else {
                lac = cleared(instruction, lac);
                if E {
                    lac = exchange_with_mq(instruction, lac, &mut self.mq);
                }
            }
            if now >= deadline {
                break None;
            }
        };

        (self.pc, self.ac, self.link) = (pc, lac & WORD, lac & LINK != 0);
        (self.now, self.instructions) = (Time(now), instructions);
        iot
    }
}

fn cleared(instruction: u16, lac: u16) -> u16 {
    if instruction & 0o200 == 0 { lac } else { lac & LINK }
}

fn group_1<const E: bool>(instruction: u16, lac: u16, here: u16) -> u16 {
    let if_set = |mask: u16, bits: u16| if instruction & mask == 0 { 0 } else { bits };
    let lac = lac & !(if_set(0o200, WORD) | if_set(0o100, LINK)) ^ (if_set(0o40, WORD) | if_set(0o20, LINK));
    let lac = (lac + (instruction & 1)) & LINK_AND_AC;
    let left = |places: u16| (lac << places | lac >> (13 - places)) & LINK_AND_AC;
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

fn skips(instruction: u16, lac: u16) -> bool {
    let conditions = lac >> 5 & 0o100 | u16::from(lac & WORD == 0) << 5 | lac >> 8 & 0o20;
    (instruction & conditions != 0) != (instruction & 0o10 != 0)
}

fn exchange_with_mq(instruction: u16, mut lac: u16, mq: &mut u16) -> u16 {
    let before = *mq;
    if instruction & 0o20 != 0 {
        (*mq, lac) = (lac & WORD, lac & LINK);
    }
    if instruction & 0o100 == 0 { lac } else { lac | before }
}
