//! The high-speed reader on device 01, 300 frames a second, and the punch on 02, 50 a second.
//!
//! | device | IOP1 | IOP2 | IOP4 | no pulse (8/E) |
//! |---|---|---|---|---|
//! | reader | RSF, skip on the flag | RRB, read the frame | RFC, fetch the next | RPE, enable interrupts |
//! | punch | PSF, skip on the flag | PCF, clear it | PPC, punch | PCE, disable them |

use std::collections::VecDeque;

use super::output::Output;
use super::{Cpu, Generation, IOP1, IOP2, IOP4};
use crate::bits::Bits;
use crate::{Signal, Time, Trace};

const RPE: u16 = 0o6010;
const PCE: u16 = 0o6020;

const READER_PACE: Time = Time::of_tick(1, 300);
const PUNCH_PACE: Time = Time::ms(20);

#[derive(Clone, Debug)]
pub struct PaperTape {
    tape: VecDeque<u8>,
    frame: u16,
    reader_flag: bool,
    frame_at: Time,
    punch: Output,
    interrupts: bool,
}

impl PaperTape {
    pub fn new() -> Self {
        Self {
            tape: VecDeque::new(),
            frame: 0,
            reader_flag: false,
            frame_at: Time::NEVER,
            punch: Output::IDLE,
            interrupts: true,
        }
    }

    pub fn load(&mut self, frames: &[u8]) {
        self.tape = frames.iter().copied().collect();
    }

    pub fn clear(&mut self) {
        *self = Self {
            tape: std::mem::take(&mut self.tape),
            ..Self::new()
        };
    }

    pub fn due(&self) -> Time {
        if self.tape.is_empty() {
            self.punch.ready_at
        } else {
            self.punch.ready_at.min(self.frame_at)
        }
    }

    pub fn service(&mut self, now: Time) {
        self.punch.service(now);
        if self.frame_at <= now
            && let Some(frame) = self.tape.pop_front()
        {
            self.frame = frame.into();
            self.reader_flag = true;
            self.frame_at = Time::NEVER;
        }
    }

    pub fn wants_interrupt(&self) -> bool {
        self.interrupts && (self.reader_flag || self.punch.flag)
    }

    pub fn reader_iot(&mut self, instruction: u16, cpu: &mut Cpu) {
        if instruction == RPE && cpu.generation == Generation::E {
            self.interrupts = true;
        }
        cpu.skip_if(instruction.has(IOP1) && self.reader_flag);
        if instruction.has(IOP2 | IOP4) {
            self.reader_flag = false;
        }
        if instruction.has(IOP2) {
            cpu.ac |= self.frame;
        }
        if instruction.has(IOP4) {
            self.frame_at = cpu.now + READER_PACE;
        }
    }

    pub fn punch_iot(&mut self, instruction: u16, cpu: &mut Cpu, trace: &mut Trace) {
        if instruction == PCE && cpu.generation == Generation::E {
            self.interrupts = false;
        }
        if let Some(frame) = self.punch.pulse(instruction, cpu, PUNCH_PACE) {
            trace.signals.push(Signal::Punched(frame));
        }
    }
}
