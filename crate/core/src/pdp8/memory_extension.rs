//! Memory extension control (devices 20 to 27): the Type 183, or the 8/E's KM8-E with its time-share trap.
//!
//! An interrupt keeps the fields in the save field register:
//!
//! ```text
//!    5     6   7   8   9  10  11
//! ┌──────┬───────────┬───────────┐
//! │ user │instruction│   data    │
//! └──────┴───────────┴───────────┘
//! ```

use super::{Cpu, FIELD, Generation};
use crate::bits::{Bits, bit};

const SAVED_USER_MODE: u16 = 0o100;
const SAVED_INSTRUCTION_FIELD: u16 = 0o070;
const SAVED_DATA_FIELD: u16 = 0o007;

/// Where CDF and CIF name a field, and where RDF and RIF put one in AC.
const FIELD_NUMBER: u16 = 0o070;
const CDF: u16 = 0o6201;
const CIF: u16 = 0o6202;
const CDI: u16 = 0o6203;
const CINT: u16 = 0o6204;
const RDF: u16 = 0o6214;
const RIF: u16 = 0o6224;
const RIB: u16 = 0o6234;
const RMF: u16 = 0o6244;
const SINT: u16 = 0o6254;
const CUF: u16 = 0o6264;
const SUF: u16 = 0o6274;

/// Which of the eight 4K fields the processor is using.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct MemoryExtension {
    /// The field of instructions and of directly addressed operands.
    pub instruction: u16,
    /// The field of indirectly addressed operands.
    pub data: u16,
    /// IOT, HLT and OSR trap instead of acting.
    pub user_mode: bool,
    /// One of those has trapped.
    pub user_interrupt: bool,
    pub(super) saved: u16,
    /// What the next JMP or JMS makes of the instruction field and of user mode.
    pub(super) instruction_buffer: u16,
    user_buffer: bool,
    /// Interrupts wait for that jump.
    pub(super) changing: bool,
}

impl MemoryExtension {
    pub(super) fn starting_at(address: u16) -> Self {
        let field = address.field(FIELD);
        Self {
            instruction: field,
            data: field,
            instruction_buffer: field,
            ..Self::default()
        }
    }

    pub(super) fn jump(&mut self) {
        self.instruction = self.instruction_buffer;
        self.user_mode = self.user_buffer;
        self.changing = false;
    }

    pub(super) fn save(&mut self) {
        let saved = bit(self.user_mode, SAVED_USER_MODE)
            | self.instruction.placed(SAVED_INSTRUCTION_FIELD)
            | self.data.placed(SAVED_DATA_FIELD);
        *self = Self {
            saved,
            user_interrupt: self.user_interrupt,
            ..Self::default()
        };
    }

    pub(super) fn restore(&mut self, saved: u16) {
        self.user_buffer = saved.has(SAVED_USER_MODE);
        self.data = saved.field(SAVED_DATA_FIELD);
        self.change_instruction_field(saved.field(SAVED_INSTRUCTION_FIELD));
    }

    fn change_instruction_field(&mut self, field: u16) {
        self.instruction_buffer = field;
        self.changing = true;
    }
}

impl Cpu {
    pub(super) fn memory_extension_iot(&mut self, instruction: u16) {
        let fields = &mut self.fields;
        let number = instruction.field(FIELD_NUMBER);
        let without_number = instruction & !FIELD_NUMBER;
        if matches!(without_number, CDF | CDI) {
            fields.data = number;
        }
        if matches!(without_number, CIF | CDI) {
            fields.change_instruction_field(number);
        }
        match instruction {
            CINT => fields.user_interrupt = false,
            RDF => self.ac |= fields.data.placed(FIELD_NUMBER),
            RIF => self.ac |= fields.instruction.placed(FIELD_NUMBER),
            RIB => self.ac |= fields.saved,
            RMF => fields.restore(fields.saved),
            SINT => self.skip_if(self.fields.user_interrupt),
            CUF | SUF if self.generation == Generation::E => {
                fields.user_buffer = instruction == SUF;
                fields.changing = true;
            }
            _ => {}
        }
    }
}
