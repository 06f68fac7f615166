//! The extended arithmetic element: the PDP-8's Type 182, or the 8/E's KE8-E with its two modes.
//!
//! ```text
//!   0  1  2  3   4     5     6     7    8  9  10   11
//! ┌───────────┬─────┬─────┬─────┬─────┬──────────┬───┐
//! │ 1  1  1  1│ CLA │ MQA │ SCA │ MQL │   code   │ 1 │
//! └───────────┴─────┴─────┴─────┴─────┴──────────┴───┘
//! ```
//!
//! | code | 1 | 2 | 3 | 4 | 5 | 6 | 7 |
//! |---|---|---|---|---|---|---|---|
//! | mode A, and the Type 182 but for SCL | SCL | MUY | DVI | NMI | SHL | ASR | LSR |
//! | mode B | ACS | MUY | DVI | NMI | SHL | ASR | LSR |
//! | mode B, with the SCA bit | DAD | DST | SWBA | DPSZ | DPIC | DCM | SAM |
//!
//! The next word is the operand in mode A, and in mode B its address, unless it counts shifts. AC is the high half of a
//! double word, and MQ the low.

use super::lack::Part;
use super::{Cpu, Generation, WORD};
use crate::Time;
use crate::bits::Bits;

const MQA: u16 = 0o100;
const SCA: u16 = 0o040;
const MQL: u16 = 0o020;
const CODE: u16 = 0o016;

const SCL: u16 = 0o002;
const ACS: u16 = SCL;
const MUY: u16 = 0o004;
const DVI: u16 = 0o006;
const NMI: u16 = 0o010;
const SHL: u16 = 0o012;
const ASR: u16 = 0o014;
const LSR: u16 = 0o016;
const DAD: u16 = 0o042;
const DST: u16 = 0o044;
const DPSZ: u16 = 0o050;
const DPIC: u16 = 0o052;
const DCM: u16 = 0o054;
const SAM: u16 = 0o056;
/// These two are decoded whole.
const SWAB: u16 = 0o7431;
const SWBA: u16 = 0o7447;

const STEP_COUNTER: u16 = 0o37;
const SIGN: u16 = 0o4000;
const DOUBLE: u64 = 0o7777_7777;
const DOUBLE_SIGN: u64 = 0o4000_0000;
/// The link, above a double word.
const CARRY: u64 = DOUBLE + 1;

/// No instruction of the element takes this long.
pub(super) const LONGEST: Time = Time::us(40);

/// What each step adds to an instruction's fetch, in nanoseconds. All are assumed.
struct Times {
    operand: u64,
    shift: u64,
    multiply: u64,
    /// For each one in the multiplier.
    addition: u64,
    divide: u64,
}

const TYPE_182: Times = Times {
    operand: 1500,
    shift: 500,
    multiply: 6000,
    addition: 1000,
    divide: 33_500,
};
const KE8E: Times = Times {
    operand: 1400,
    shift: 300,
    multiply: 4800,
    addition: 0,
    divide: 4800,
};

#[derive(Clone, Copy, Debug, Default)]
pub struct Eae {
    pub is_fitted: bool,
    step_counter: u16,
    is_mode_b: bool,
    pub greater_than: bool,
}

impl Eae {
    /// START, CAF or SWBA.
    pub fn clear(&mut self) {
        self.is_mode_b = false;
        self.greater_than = false;
    }
}

impl Cpu {
    /// Finishes an instruction of group 3. Its CLA is done, and on the 8/E its MQA and MQL too.
    pub(super) fn finish_group_3(&mut self, instruction: u16) {
        let is_classic = self.generation == Generation::Classic;
        if is_classic && (instruction == SWAB || instruction & CODE == SCL) {
            self.note_lack(Part::LaterProcessor, instruction);
        }
        if !self.eae.is_fitted {
            let part = if instruction.has(SCA | CODE) {
                Part::Eae
            } else {
                Part::Mq
            };
            return self.note_lack(part, instruction);
        }
        if is_classic {
            self.exchange_with_mq(instruction);
        }
        match instruction {
            SWAB if !is_classic => self.eae.is_mode_b = true,
            SWBA if !is_classic => self.eae.clear(),
            _ if self.eae.is_mode_b && !is_classic => self.mode_b(instruction),
            _ => self.mode_a(instruction),
        }
    }

    fn exchange_with_mq(&mut self, instruction: u16) {
        let before = self.mq;
        if instruction.has(MQL) {
            self.mq = std::mem::take(&mut self.ac);
        }
        if instruction.has(MQA) {
            self.ac |= before;
        }
    }

    fn mode_a(&mut self, instruction: u16) {
        self.eae.greater_than = false;
        if instruction.has(SCA) {
            self.ac |= self.eae.step_counter;
        }
        match instruction & CODE {
            SCL if self.generation == Generation::E => {
                self.eae.step_counter = !self.next_word() & STEP_COUNTER;
            }
            code @ (MUY | DVI) => {
                let operand = self.next_word();
                self.multiply_or_divide(code, operand);
            }
            NMI => self.normalise(),
            code @ (SHL | ASR | LSR) => {
                let places = (self.next_word() & STEP_COUNTER) + 1;
                self.shift(code, places);
                self.eae.step_counter = 0;
            }
            _ => {}
        }
    }

    fn mode_b(&mut self, instruction: u16) {
        match instruction & (SCA | CODE) {
            SCA => self.ac |= self.eae.step_counter,
            ACS => self.eae.step_counter = std::mem::take(&mut self.ac) & STEP_COUNTER,
            code @ (MUY | DVI) => {
                let [address, _] = self.operand_addresses();
                self.multiply_or_divide(code, self.core[address]);
            }
            NMI => {
                self.normalise();
                if self.double() == DOUBLE_SIGN {
                    self.ac = 0;
                }
            }
            code @ (SHL | ASR | LSR) => {
                let places = self.next_word() & STEP_COUNTER;
                if let Some(last_out) = self.shift(code, places) {
                    self.eae.greater_than = last_out;
                }
                self.eae.step_counter = STEP_COUNTER;
            }
            DAD => {
                let [low, high] = self.operand_addresses().map(|address| self.core[address]);
                self.set_link_and_double(self.double() + double(high, low));
                self.now += Time(self.times().operand);
            }
            DST => {
                let [low, high] = self.operand_addresses();
                if self.fields.data < self.fitted_fields {
                    self.core[low] = self.mq;
                    self.core[high] = self.ac;
                }
                self.now += Time(self.times().operand);
            }
            DPSZ => self.skip_if(self.double() == 0),
            // These two are written with MQA and MQL, so they find the halves exchanged.
            DPIC => self.set_link_and_double(double(self.mq, self.ac) + 1),
            DCM => self.set_link_and_double((double(self.mq, self.ac) ^ DOUBLE) + 1),
            SAM => {
                self.eae.greater_than = self.mq ^ SIGN >= self.ac ^ SIGN;
                self.link = self.mq >= self.ac;
                self.ac = self.mq.wrapping_sub(self.ac) & WORD;
            }
            _ => {}
        }
    }

    fn multiply_or_divide(&mut self, code: u16, operand: u16) {
        let times = self.times();
        if code == MUY {
            self.now += Time(times.multiply + times.addition * u64::from(self.mq.count_ones()));
            self.set_link_and_double(u64::from(self.mq) * u64::from(operand) + u64::from(self.ac));
            self.eae.step_counter = 12;
        } else if self.ac < operand {
            self.now += Time(times.divide);
            let dividend = self.double();
            self.mq = (dividend / u64::from(operand)) as u16;
            self.ac = (dividend % u64::from(operand)) as u16;
            self.link = false;
            self.eae.step_counter = 13;
        } else {
            // The quotient would not fit, which shows at the first step.
            self.mq = (self.mq << 1 | 1) & WORD;
            self.link = true;
            self.eae.step_counter = 0;
        }
    }

    /// Shifts left until the two highest bits differ, or all the others are zero.
    fn normalise(&mut self) {
        const HIGHEST_TWO: u64 = 0o6000_0000;
        self.eae.step_counter = 0;
        while matches!(self.double() & HIGHEST_TWO, 0 | HIGHEST_TWO)
            && self.double() & !HIGHEST_TWO != 0
        {
            self.shift(SHL, 1);
            self.eae.step_counter += 1;
        }
    }

    /// Gives the last bit to fall off the right, if any did.
    fn shift(&mut self, code: u16, places: u16) -> Option<bool> {
        self.now += Time(self.times().shift * u64::from(places));
        let mut value = self.double();
        if code == SHL {
            self.set_link_and_double(((u64::from(self.link) * CARRY) | value) << places);
            return None;
        }
        if code == ASR && self.ac.has(SIGN) {
            value |= !DOUBLE;
        }
        self.set_link_and_double(value >> places);
        Some(value >> places.checked_sub(1)? & 1 != 0)
    }

    fn times(&self) -> &'static Times {
        match self.generation {
            Generation::Classic => &TYPE_182,
            Generation::E => &KE8E,
        }
    }

    fn next_word(&mut self) -> u16 {
        let word = self.core[usize::from(self.fields.instruction << 12 | self.pc)];
        self.skip_if(true);
        self.now += Time(self.times().operand);
        word
    }

    /// Where the next word points in the data field, and the place after. In 10 to 17 it counts up first, as any pointer does.
    fn operand_addresses(&mut self) -> [usize; 2] {
        if (0o10..=0o17).contains(&self.pc) {
            let pointer = &mut self.core[usize::from(self.fields.instruction << 12 | self.pc)];
            *pointer = (*pointer + 1) & WORD;
        }
        let first = self.next_word();
        self.now += Time(self.generation.cycles().defer);
        [first, (first + 1) & WORD].map(|address| usize::from(self.fields.data << 12 | address))
    }

    fn double(&self) -> u64 {
        double(self.ac, self.mq)
    }

    fn set_link_and_double(&mut self, value: u64) {
        self.link = value & CARRY != 0;
        self.ac = (value >> 12) as u16 & WORD;
        self.mq = value as u16 & WORD;
    }
}

fn double(high: u16, low: u16) -> u64 {
    u64::from(high) << 12 | u64::from(low)
}
