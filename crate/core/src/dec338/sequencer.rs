//! The display's timing chain: one data break, step or flash at a time.

use super::Type338;
use super::stepper::Stepper;
use crate::bits::Bits;
use crate::pdp8::{Cpu, FIELD, WORD};
use crate::{Time, Trace};

/// One of the PDP-8's memory cycles.
const CYCLE: Time = Time(1500);
/// "A maximum of one out of every four computer cycles."
const BREAK_SPACING: Time = Time::us(6);

/// What a data break is for.
#[derive(Clone, Copy, Debug)]
pub enum Access {
    Word,
    SecondWord,
    JumpAddress,
    PushStatus { target: u16 },
    PushAddress { target: u16 },
    PopAddress,
    PopStatus,
    Dispatch,
    CharacterRoutine,
}

#[derive(Clone, Copy, Debug, Default)]
pub enum Activity {
    /// Not started since power-up.
    #[default]
    Idle,
    Break(Access),
    /// With `owed`, a step has been taken and its dwell has not, as after an edge flag.
    Stepping {
        owed: bool,
    },
    /// Waiting for the beam to settle on a new point, which is one dwell and no steps.
    Settling,
}

/// Why a started display stands still.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hold {
    Pen,
    Edge,
    External,
    Stop,
    Found,
}

impl Type338 {
    pub(super) fn full_address(&self) -> u16 {
        self.status.field.placed(FIELD) | self.address
    }

    /// A request takes a cycle to reach the computer. That is inferred: the brochure's plotting rates need it.
    pub(super) fn request(&mut self, access: Access) {
        self.activity = Activity::Break(access);
        self.clock = (self.clock + CYCLE).max(self.next_break);
    }

    pub(super) fn skip_words(&mut self, count: u16) {
        self.address = (self.address + count) & WORD;
    }

    #[inline]
    pub(super) fn advance(&mut self, cpu: &mut Cpu, trace: &mut Trace) {
        match self.activity {
            Activity::Idle => {}
            Activity::Break(access) => self.data_break(access, cpu, trace),
            Activity::Settling => self.take_steps(true, self.clock, trace),
            Activity::Stepping { owed } => self.take_steps(owed, cpu.now, trace),
        }
    }

    /// Steps until the display has caught up with the computer, stops, or finishes its word.
    fn take_steps(&mut self, mut owed: bool, now: Time, trace: &mut Trace) {
        while self.clock <= now && self.hold.is_none() {
            if self.quiet_steps > 0 {
                self.glide(now, trace);
            } else if owed {
                self.dwell(trace);
                owed = false;
            } else {
                let Some(step) = self.steps.next() else {
                    return self.finish_move();
                };
                if self.step(step) && self.steps.endless {
                    self.steps = Stepper::default();
                } else {
                    owed = true;
                    continue;
                }
            }
            if self.quiet_steps == 0 && self.steps.left > 0 && self.hold.is_none() {
                self.find_quiet_steps();
            }
        }
        self.activity = Activity::Stepping { owed };
    }

    fn data_break(&mut self, access: Access, cpu: &mut Cpu, trace: &mut Trace) {
        self.next_break = cpu.now + BREAK_SPACING;
        self.clock = cpu.now + CYCLE;
        self.flags.pen_resting = false;
        match access {
            Access::Word => {
                self.word_address = self.full_address();
                self.second_half = false;
                self.word = self.next_word(cpu);
                if self.in_data_state {
                    self.data_word();
                } else {
                    self.control_word();
                }
            }
            Access::SecondWord => {
                let second = self.next_word(cpu);
                self.second_data_word(second);
            }
            Access::JumpAddress => {
                let target = self.next_word(cpu);
                self.jump_address(target, trace);
            }
            Access::PushStatus { target } => {
                self.push(self.status.to_word(), cpu);
                self.request(Access::PushAddress { target });
            }
            Access::PushAddress { target } => {
                self.push(self.address, cpu);
                self.jump(target);
            }
            Access::PopAddress => {
                self.address = self.pop(cpu);
                self.request(Access::PopStatus);
            }
            Access::PopStatus => {
                let saved = self.pop(cpu);
                self.restore(saved);
            }
            Access::Dispatch => self.dispatch(*cpu.data_break(self.dispatch_address(), CYCLE)),
            Access::CharacterRoutine => {
                let address = self.characters.next_address();
                self.routine_word(*cpu.data_break(address, CYCLE));
            }
        }
    }

    fn next_word(&mut self, cpu: &mut Cpu) -> u16 {
        let word = *cpu.data_break(self.full_address(), CYCLE);
        self.skip_words(1);
        word
    }

    /// The push-down list lies in field 0 and grows upward.
    fn push(&mut self, word: u16, cpu: &mut Cpu) {
        *cpu.data_break(self.push_down_pointer, CYCLE) = word;
        self.push_down_pointer = (self.push_down_pointer + 1) & WORD;
    }

    fn pop(&mut self, cpu: &mut Cpu) -> u16 {
        self.push_down_pointer = self.push_down_pointer.wrapping_sub(1) & WORD;
        *cpu.data_break(self.push_down_pointer, CYCLE)
    }
}
