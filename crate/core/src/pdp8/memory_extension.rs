//! Memory extension control (devices 20 to 27): the Type 183, or the 8/E's KM8-E with its time-share trap.
//!
//! The save field is: 0100 user mode, 0070 instruction field, 0007 data field.

use super::{Cpu, Generation, bit};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct MemoryExtension {
    pub instruction: u16,
    pub data: u16,
    pub user_mode: bool,
    pub user_interrupt: bool,
    pub(super) saved: u16,
    /// What the next JMP or JMS makes of the instruction field and of user mode.
    pub(super) buffered: (u16, bool),
    /// Interrupts wait for that jump.
    pub(super) changing: bool,
}

impl MemoryExtension {
    pub(super) fn starting_at(address: u16) -> Self {
        let field = address >> 12 & 7;
        Self {
            instruction: field,
            data: field,
            buffered: (field, false),
            ..Self::default()
        }
    }

    pub(super) fn jump(&mut self) {
        (self.instruction, self.user_mode) = self.buffered;
        self.changing = false;
    }

    pub(super) fn save(&mut self) {
        let saved = bit(self.user_mode, 0o100) | self.instruction << 3 | self.data;
        *self = Self {
            saved,
            user_interrupt: self.user_interrupt,
            ..Self::default()
        };
    }

    pub(super) fn restore(&mut self, saved: u16) {
        self.buffered = (saved >> 3 & 7, saved & 0o100 != 0);
        self.data = saved & 7;
        self.changing = true;
    }
}

impl Cpu {
    pub(super) fn memory_extension_iot(&mut self, instruction: u16) {
        let fields = &mut self.fields;
        let number = instruction >> 3 & 7;
        let time_share = self.generation == Generation::E;
        match (instruction & 7, number) {
            (1..=3, _) => {
                if instruction & 1 != 0 {
                    fields.data = number;
                }
                if instruction & 2 != 0 {
                    (fields.buffered.0, fields.changing) = (number, true);
                }
            }
            (4, 0) => fields.user_interrupt = false,
            (4, 1) => self.ac |= fields.data << 3,
            (4, 2) => self.ac |= fields.instruction << 3,
            (4, 3) => self.ac |= fields.saved,
            (4, 4) => fields.restore(fields.saved),
            (4, 5) => self.skip_if(self.fields.user_interrupt),
            (4, 6 | 7) if time_share => (fields.buffered.1, fields.changing) = (number == 7, true),
            _ => {}
        }
    }
}
