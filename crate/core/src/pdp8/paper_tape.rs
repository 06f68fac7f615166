//! The high-speed reader on device 01, 300 frames a second, and the punch on 02, 50 a second.

use std::collections::VecDeque;

use super::teletype::Output;
use super::{Cpu, Generation};
use crate::{Signal, Time, Trace};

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
        let (tape, punch) = (VecDeque::new(), Output::IDLE);
        Self {
            tape,
            frame: 0,
            reader_flag: false,
            frame_at: Time::NEVER,
            punch,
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
            (self.frame, self.reader_flag, self.frame_at) = (frame.into(), true, Time::NEVER);
        }
    }

    pub fn wants_interrupt(&self) -> bool {
        self.interrupts && (self.reader_flag || self.punch.flag)
    }

    pub fn reader_iot(&mut self, instruction: u16, cpu: &mut Cpu) {
        self.interrupts |= instruction & 7 == 0 && cpu.generation == Generation::E;
        cpu.skip_if(instruction & 1 != 0 && self.reader_flag);
        self.reader_flag &= instruction & 6 == 0;
        if instruction & 2 != 0 {
            cpu.ac |= self.frame;
        }
        if instruction & 4 != 0 {
            self.frame_at = cpu.now + READER_PACE;
        }
    }

    pub fn punch_iot(&mut self, instruction: u16, cpu: &mut Cpu, trace: &mut Trace) {
        self.interrupts &= instruction & 7 != 0 || cpu.generation != Generation::E;
        trace.signals.extend(
            self.punch
                .pulse(instruction, cpu, PUNCH_PACE)
                .map(Signal::Punched),
        );
    }
}
