//! What a program has asked of the computer in vain.

use super::{Cpu, Generation, WORD, device};

/// Something that a computer may be without.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// A device, by its number.
    Device(u16),
    /// A flag to wait for, at a number that this machine gives to a device without one.
    DeviceFlag(u16),
    /// The MQ register, which the PDP-8 has only in its extended arithmetic element.
    Mq,
    /// The extended arithmetic element.
    Eae,
    /// The PDP-8/E, in place of the PDP-8.
    LaterProcessor,
}

/// The first instruction that needed a part which is not there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lack {
    /// What it needed.
    pub part: Part,
    /// The instruction.
    pub instruction: u16,
    /// Its fifteen-bit address.
    pub address: u16,
}

impl Part {
    /// Whether to fit one is to fit the other.
    fn comes_with(self, other: Self) -> bool {
        match (self, other) {
            (Self::Mq | Self::Eae, Self::Mq | Self::Eae) => true,
            (
                Self::Device(own) | Self::DeviceFlag(own),
                Self::Device(other) | Self::DeviceFlag(other),
            ) => own == other,
            _ => self == other,
        }
    }
}

impl Cpu {
    /// What the program has lacked since power-up, in the order that it found out. Each part is there once.
    pub fn lacks(&self) -> &[Lack] {
        &self.lacks
    }

    /// Notes it against the instruction that has just been fetched, which must not have skipped yet.
    pub(super) fn note_lack(&mut self, part: Part, instruction: u16) {
        if !self.lacks.iter().any(|lack| lack.part.comes_with(part)) {
            let address = self.fields.instruction << 12 | self.pc.wrapping_sub(1) & WORD;
            self.lacks.push(Lack {
                part,
                instruction,
                address,
            });
        }
    }

    /// Many programs start by clearing the flag of every device there ever was. So after the first, a device is noted
    /// only if the program waits for it.
    pub(super) fn note_absent_device(&mut self, iot: u16) {
        let is_first = !self
            .lacks
            .iter()
            .any(|lack| matches!(lack.part, Part::Device(_)));
        if is_first || self.is_about_to_jump_back() {
            self.note_lack(Part::Device(device(iot)), iot);
        }
    }

    pub(super) fn note_if_only_for_the_8e(&mut self, iot: u16) {
        // SKON; SRQ to CAF; RPE, PCE, KCF, KIE, TFL and TSK; and the time-share trap's CINT, SINT, CUF and SUF.
        let is_only_for_the_8e = matches!(
            iot,
            0o6000 | 0o6003
                ..=0o6007
                    | 0o6010
                    | 0o6020
                    | 0o6030
                    | 0o6035
                    | 0o6040
                    | 0o6045
                    | 0o6204
                    | 0o6254
                    | 0o6264
                    | 0o6274
        );
        if self.generation == Generation::Classic && is_only_for_the_8e {
            self.note_lack(Part::LaterProcessor, iot);
        }
    }

    /// Whether the next instruction is `JMP .-1`.
    pub(super) fn is_about_to_jump_back(&self) -> bool {
        const JMP_ON_THIS_PAGE: u16 = 0o5200;
        const OFFSET: u16 = 0o0177;
        let next = self.core[usize::from(self.fields.instruction << 12 | self.pc)];
        next == JMP_ON_THIS_PAGE | self.pc.wrapping_sub(1) & OFFSET
    }
}
