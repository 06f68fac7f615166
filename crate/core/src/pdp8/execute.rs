//! The instruction set.
//!
//! ```text
//!                    0  1  2    3    4    5    6    7    8    9    10    11
//!                  ┌─────────┬────┬────┬────────────────────────────────────┐
//! memory reference │ 0 to 5  │ I  │page│              offset                │
//!                  ├─────────┼────┼────┼────┬────┬────┬────┬────┬─────┬─────┤
//! operate, group 1 │    7    │ 0  │CLA │CLL │CMA │CML │RAR │RAL │twice│ IAC │
//!          group 2 │    7    │ 1  │CLA │SMA │SZA │SNL │not │OSR │ HLT │  0  │
//!          group 3 │    7    │ 1  │CLA │MQA │EAE │MQL │      EAE      │  1  │
//!                  └─────────┴────┴────┴────┴────┴────┴────┴────┴─────┴─────┘
//! ```

use super::cpu::{CORE_WORDS, Cycles, FIELD_WORDS};
use super::{Cpu, Generation};
use crate::Time;
use crate::bits::Bits;

// Registers are widened while they run, which saves the host a conversion at every step.
const WORD: usize = 0o7777;
/// The link, where it is held above the accumulator as a thirteenth bit.
const LINK: usize = 0o10000;
const LINK_AND_AC: usize = LINK | WORD;
const SIGN: usize = 0o4000;
const LEFT_BYTE: usize = 0o7700;
const FIELD: usize = 0o70000;
const PAGE: usize = 0o7600;
/// Locations 10 to 17 of each field count up before they are used as pointers.
const AUTO_INDEX: usize = 0o0010;
const AUTO_INDEX_BLOCK: usize = 0o7770;

/// The operation code and the bit after it, which together choose the code that runs.
const KIND: usize = 0o7400;
const AND: usize = 0;
const AND_I: usize = 1;
const TAD: usize = 2;
const TAD_I: usize = 3;
const ISZ: usize = 4;
const ISZ_I: usize = 5;
const DCA: usize = 6;
const DCA_I: usize = 7;
const JMS: usize = 8;
const JMS_I: usize = 9;
const JMP: usize = 10;
const JMP_I: usize = 11;
const LOW_IOT: usize = 12;
const HIGH_IOT: usize = 13;
const GROUP_1: usize = 14;

const CURRENT_PAGE: usize = 0o200;
const OFFSET: usize = 0o177;

const CLA: usize = 0o200;
const CLL: usize = 0o100;
const CMA: usize = 0o040;
const CML: usize = 0o020;
const IAC: usize = 0o001;
const ROTATION: usize = 0o016;
const BSW: usize = 0o002;
const RAL: usize = 0o004;
const RTL: usize = 0o006;
const RAR: usize = 0o010;
const RTR: usize = 0o012;
const RAL_RAR: usize = RAL | RAR;

const SMA: usize = 0o100;
const SZA: usize = 0o040;
const SNL: usize = 0o020;
const REVERSE_SENSE: usize = 0o010;
const OSR: usize = 0o004;
const HLT: usize = 0o002;

const GROUP_3: usize = 0o001;
const MQA: usize = 0o100;
const MQL: usize = 0o020;
const EAE: usize = 0o056;

type IsWaiting<'a> = dyn Fn(u16) -> bool + 'a;

impl Cpu {
    /// Runs at least one instruction, and goes on until `deadline`, a halt, a trap or an IOT. Only those can change
    /// whether an interrupt is wanted, so nothing else has to be checked on the way. An IOT that only
    /// `is_waiting` for a flag changes nothing, and the run goes on through it.
    ///
    /// It hands back what it cannot finish: an IOT, or an operate that needs more than this processor has in itself.
    pub(super) fn run(&mut self, deadline: Time, is_waiting: &IsWaiting) -> Option<u16> {
        // While a change of field is waiting, a run is one instruction long, so that within it the fields are constants.
        let deadline = if self.fields.changing {
            Time::ZERO
        } else {
            deadline
        };
        // Only an indirect operand or a JMS can reach a field that is not fitted, and then what it left there is wiped.
        let reach = [self.fields.data, self.fields.instruction_buffer];
        let fitted = self.fitted_fields;
        if reach[0].max(reach[1]) < fitted {
            return self.run_in_core(deadline, is_waiting);
        }
        let unfinished = self.run_in_core(Time::ZERO, is_waiting);
        for field in reach.into_iter().filter(|&field| field >= fitted) {
            self.core[start_of(field)..][..FIELD_WORDS].fill(0);
        }
        unfinished
    }

    fn run_in_core(&mut self, deadline: Time, is_waiting: &IsWaiting) -> Option<u16> {
        match self.generation {
            Generation::Classic => self.run_as::<false>(deadline.0, is_waiting),
            Generation::E => self.run_as::<true>(deadline.0, is_waiting),
        }
    }

    fn run_as<const E: bool>(&mut self, mut deadline: u64, is_waiting: &IsWaiting) -> Option<u16> {
        let fields = &mut self.fields;
        let mut instructions = self.instructions;
        let mut run = Run::<E> {
            core: &mut self.core,
            field: start_of(fields.instruction),
            data_field: start_of(fields.data),
            jump_field: start_of(fields.instruction_buffer),
            pc: self.pc.into(),
            lac: usize::from(self.link).placed(LINK) | usize::from(self.ac),
            now: self.now.0,
            here: 0,
            instruction: 0,
        };
        // No flag changes during a run, so there is no need to ask twice.
        let mut last_wait = 0;
        let unfinished = loop {
            let instruction = run.fetch();
            instructions += 1;
            // Each kind of instruction has straight code of its own, direct and indirect apart.
            match instruction.field(KIND) {
                AND => run.and(false),
                AND_I => run.and(true),
                TAD => run.tad(false),
                TAD_I => run.tad(true),
                ISZ => run.isz(false),
                ISZ_I => run.isz(true),
                DCA => run.dca(false),
                DCA_I => run.dca(true),
                JMS => run.jms(false),
                JMS_I => run.jms(true),
                JMP => run.jmp(false),
                JMP_I => run.jmp(true),
                LOW_IOT | HIGH_IOT => {
                    run.now += Run::<E>::CYCLES.iot - Run::<E>::CYCLES.fetch;
                    if fields.user_mode {
                        fields.user_interrupt = true;
                        break None;
                    }
                    if instruction != last_wait && !is_waiting(instruction as u16) {
                        break Some(instruction as u16);
                    }
                    last_wait = instruction;
                }
                GROUP_1 => run.lac = group_1::<E>(instruction, run.lac, run.here, &mut deadline),
                _ if !instruction.has(GROUP_3) => {
                    if skips(instruction, run.lac) {
                        run.pc = skipped(run.pc);
                    }
                    run.lac = cleared(instruction, run.lac);
                    if instruction.has(OSR | HLT) {
                        if fields.user_mode {
                            fields.user_interrupt = true;
                            break None;
                        }
                        if instruction.has(OSR) {
                            run.lac |= usize::from(self.switches);
                        }
                        if instruction.has(HLT) {
                            self.halted = true;
                            break None;
                        }
                    }
                }
                _ => {
                    run.lac = cleared(instruction, run.lac);
                    if E {
                        run.lac = exchange_with_mq(instruction, run.lac, &mut self.mq);
                    }
                    if instruction.has(if E { EAE } else { EAE | MQA | MQL }) {
                        break Some(instruction as u16);
                    }
                }
            }
            if run.now >= deadline {
                break None;
            }
        };
        if matches!(run.instruction.field(KIND), JMS..=JMP_I) {
            fields.jump();
        }
        self.pc = (run.pc & WORD) as u16;
        self.ac = (run.lac & WORD) as u16;
        self.link = run.lac.has(LINK);
        self.now = Time(run.now);
        self.instructions = instructions;
        let is_bsw = run.instruction.field(KIND) == GROUP_1 && run.instruction & ROTATION == BSW;
        unfinished.or((!E && is_bsw).then_some(run.instruction as u16))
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
    /// The link and AC together.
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
        Generation::E.cycles()
    } else {
        Generation::Classic.cycles()
    };

    #[inline(always)]
    fn fetch(&mut self) -> usize {
        self.here = self.pc & WORD;
        self.instruction = self.core[self.field | self.here].into();
        self.pc = self.here + 1;
        self.now += Self::CYCLES.fetch;
        self.instruction
    }

    #[inline(always)]
    fn address(&mut self, is_indirect: bool) -> usize {
        let page = if self.instruction.has(CURRENT_PAGE) {
            self.here & PAGE
        } else {
            0
        };
        let direct = self.field | page | self.instruction & OFFSET;
        if !is_indirect {
            return direct;
        }
        if direct & AUTO_INDEX_BLOCK == AUTO_INDEX {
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
        self.pc = address + 1;
        self.now += Self::CYCLES.execute;
    }

    #[inline(always)]
    fn jmp(&mut self, is_indirect: bool) {
        self.pc = self.address(is_indirect);
    }
}

fn start_of(field: u16) -> usize {
    usize::from(field).placed(FIELD)
}

/// Being cold keeps a skip a branch, which the host can predict. As arithmetic, it would hold up the next fetch.
#[cold]
fn skipped(pc: usize) -> usize {
    pc + 1
}

fn cleared(instruction: usize, lac: usize) -> usize {
    if instruction.has(CLA) {
        lac & LINK
    } else {
        lac
    }
}

/// A BSW on the PDP-8, which has none, ends the run by way of `deadline`. That costs the other operates nothing.
fn group_1<const E: bool>(
    instruction: usize,
    lac: usize,
    here: usize,
    deadline: &mut u64,
) -> usize {
    /// What a pair of bits names, for CLA and CLL or for CMA and CML.
    const PARTS: [usize; 4] = [0, LINK, WORD, LINK_AND_AC];
    let lac = lac & !PARTS[instruction.field(CLA | CLL)];
    let lac = lac ^ PARTS[instruction.field(CMA | CML)];
    let lac = (lac + instruction.field(IAC)) & LINK_AND_AC;
    if !instruction.has(ROTATION) {
        return lac;
    }
    let left = |places: usize| (lac << places | lac >> (13 - places)) & LINK_AND_AC;
    let right = |places: usize| left(13 - places);
    match instruction & ROTATION {
        BSW if E => lac & LINK | lac.placed(LEFT_BYTE) | lac.field(LEFT_BYTE),
        BSW => {
            *deadline = 0;
            lac
        }
        RAL => left(1),
        RTL => left(2),
        RAR => right(1),
        RTR => right(2),
        // Rotating both ways at once is undefined. The 8/E's results are SIMH's; the classic's are assumed.
        RAL_RAR if E => lac & (instruction | LINK),
        _ if E => lac & LINK | here & PAGE | instruction & OFFSET,
        RAL_RAR => left(1) & right(1),
        _ => left(2) & right(2),
    }
}

fn skips(instruction: usize, lac: usize) -> bool {
    let is_zero = usize::from(!lac.has(WORD));
    let conditions =
        lac.field(SIGN).placed(SMA) | is_zero.placed(SZA) | lac.field(LINK).placed(SNL);
    instruction.has(conditions) != instruction.has(REVERSE_SENSE)
}

fn exchange_with_mq(instruction: usize, mut lac: usize, mq: &mut u16) -> usize {
    let before = usize::from(*mq);
    if instruction.has(MQL) {
        *mq = (lac & WORD) as u16;
        lac &= LINK;
    }
    if instruction.has(MQA) {
        lac |= before;
    }
    lac
}
