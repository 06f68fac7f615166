//! The flag of a printer or punch. Given a character, it rises when the device is ready for the next.

use super::{Cpu, IOP1, IOP2, IOP4};
use crate::Time;
use crate::bits::Bits;

#[derive(Clone, Debug)]
pub struct Output {
    pub flag: bool,
    pub ready_at: Time,
}

impl Output {
    pub const IDLE: Self = Self {
        flag: false,
        ready_at: Time::NEVER,
    };

    pub fn service(&mut self, now: Time) {
        if self.ready_at <= now {
            self.flag = true;
            self.ready_at = Time::NEVER;
        }
    }

    /// IOP1 skips on the flag, IOP2 clears it, and IOP4 takes a character, which is handed back.
    pub fn pulse(&mut self, instruction: u16, cpu: &mut Cpu, pace: Time) -> Option<u8> {
        cpu.skip_if(instruction.has(IOP1) && self.flag);
        if instruction.has(IOP2) {
            self.flag = false;
        }
        if !instruction.has(IOP4) {
            return None;
        }
        self.ready_at = cpu.now + pace;
        Some(cpu.ac as u8)
    }
}
