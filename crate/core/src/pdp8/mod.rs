//! The PDP-8 and PDP-8/E, with 32K of core, a Teletype and paper tape. Three of the displays hang on one.

mod cpu;
mod execute;
mod keyboard;
mod memory_extension;
mod paper_tape;
mod system;
mod teletype;

pub use cpu::{CORE_WORDS, Cpu, Generation};
pub(crate) use system::{Display, System};
pub(crate) use teletype::Teletype;

use crate::{Setting, Time};

/// The twelve bits of a word.
pub const WORD: u16 = 0o7777;

/// A single-cycle data break on the PDP-8/E.
pub(crate) const E_BREAK: Time = Time(1200);

/// `fast` takes the wait out of the Teletype, for programs that print a lot.
pub(crate) const TELETYPE_SETTING: Setting = Setting {
    key: "teletype",
    values: &["real", "fast"],
};

/// The device that an IOT addresses.
pub(crate) fn device(instruction: u16) -> u16 {
    instruction >> 3 & 0o77
}

/// `mask` if `condition` holds: one bit of a status word.
pub(crate) fn bit(condition: bool, mask: u16) -> u16 {
    if condition { mask } else { 0 }
}
