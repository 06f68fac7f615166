//! The instruction set.
//!
//! | bits | memory reference | operate, group 1 | group 2 | group 3 (8/E) |
//! |---|---|---|---|---|
//! | 7000 | AND TAD ISZ DCA JMS JMP | 7 | 7 | 7 |
//! | 0400 | indirect | 0 | 1 | 1 |
//! | 0200 | this page | CLA | CLA | CLA |
//! | 0177 | address | CLL CMA CML RAR RAL twice IAC | SMA SZA SNL invert OSR HLT 0 | MQA – MQL – – – 1 |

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
        let cycles = if E { Generation::E } else { Generation::Classic }.cycles();
        let (core, fields) = (&mut *self.core, &mut self.fields);
        let start_of = |field: u16| usize::from(field & 7) << 12;
        let (field, data_field) = (start_of(fields.instruction), start_of(fields.data));
        let (mut pc, mut lac) = (usize::from(self.pc) & WORD, usize::from(self.link) << 12 | usize::from(self.ac));
        let (mut now, mut instructions) = (self.now.0, self.instructions);

        let iot = loop {
            let here = pc & WORD;
            let instruction = usize::from(core[field | here]);
            (pc, instructions) = (here + 1, instructions + 1);

            // These are macros so that each kind of instruction gets straight code of its own.
            macro_rules! direct {
                () => {
                    field | here & 0o7600 & (instruction >> 7 & 1).wrapping_neg() | instruction & 0o177
                };
            }
            macro_rules! indirect {
                () => {{
                    let pointer = direct!();
                    if pointer & 0o7770 == 0o10 {
                        core[pointer] = (core[pointer] + 1) & WORD as u16;
                        now += cycles.auto_index - cycles.defer;
                    }
                    now += cycles.defer;
                    data_field | usize::from(core[pointer]) & WORD
                }};
            }
            macro_rules! execute {
                (AND $address:expr) => { lac &= usize::from(core[$address]) | LINK };
                (TAD $address:expr) => { lac = (lac + usize::from(core[$address])) & LINK_AND_AC };
                (DCA $address:expr) => { (core[$address], lac) = ((lac & WORD) as u16, lac & LINK) };
                (ISZ $address:expr) => {{
                    let counter = &mut core[$address];
                    *counter = (*counter + 1) & WORD as u16;
                    if *counter == 0 {
                        pc = skipped(pc);
                    }
                }};
                (JMS $address:expr) => {{
                    let address = $address & WORD;
                    core[start_of(fields.buffered.0) | address] = (pc & WORD) as u16;
                    now += cycles.execute;
                    execute!(JMP address + 1);
                }};
                (JMP $address:expr) => {{
                    pc = $address;
                    // A change of field ends the run, so that within it the fields are constants.
                    if fields.changing {
                        fields.jump();
                        break None;
                    }
                }};
            }
            macro_rules! with_operand {
                ($name:ident $address:expr) => {{
                    let address = $address;
                    execute!($name address);
                    now += cycles.execute;
                }};
            }

            now += cycles.fetch;
            match instruction >> 8 & 15 {
                0 => with_operand!(AND direct!()),
                1 => with_operand!(AND indirect!()),
                2 => with_operand!(TAD direct!()),
                3 => with_operand!(TAD indirect!()),
                4 => with_operand!(ISZ direct!()),
                5 => with_operand!(ISZ indirect!()),
                6 => with_operand!(DCA direct!()),
                7 => with_operand!(DCA indirect!()),
                8 => execute!(JMS direct!()),
                9 => execute!(JMS indirect!()),
                10 => execute!(JMP direct!()),
                11 => execute!(JMP indirect!()),
                12 | 13 => {
                    now += cycles.iot - cycles.fetch;
                    fields.user_interrupt |= fields.user_mode;
                    break (!fields.user_mode).then_some(instruction as u16);
                }
                14 => lac = group_1::<E>(instruction, lac, here),
                _ if instruction & 1 == 0 => {
                    if skips(instruction, lac) {
                        pc = skipped(pc);
                    }
                    lac = cleared(instruction, lac);
                    if instruction & 6 != 0 {
                        if fields.user_mode {
                            fields.user_interrupt = true;
                            break None;
                        }
                        lac |= if instruction & 4 == 0 { 0 } else { self.switches.into() };
                        if instruction & 2 != 0 {
                            self.halted = true;
                            break None;
                        }
                    }
                }
                _ if E => lac = exchange_with_mq(instruction, cleared(instruction, lac), &mut self.mq),
                _ => lac = cleared(instruction, lac),
            }
            if now >= deadline {
                break None;
            }
        };

        (self.pc, self.ac, self.link) = ((pc & WORD) as u16, (lac & WORD) as u16, lac & LINK != 0);
        (self.now, self.instructions) = (Time(now), instructions);
        iot
    }
}

/// Being cold keeps a skip a branch, which the host can predict. As arithmetic, it would hold up the next fetch.
#[cold]
fn skipped(pc: usize) -> usize {
    pc + 1
}

fn cleared(instruction: usize, lac: usize) -> usize {
    if instruction & 0o200 == 0 { lac } else { lac & LINK }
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
    if instruction & 0o100 == 0 { lac } else { lac | before }
}
