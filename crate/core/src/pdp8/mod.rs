//! The PDP-8 and PDP-8/E, with 32K of core, a Teletype and paper tape. Three of the displays hang on one.
//!
//! DEC numbers the bits of a word from the highest. A program reaches every device by an IOT:
//!
//! ```text
//!   0   1   2   3   4   5   6   7   8   9    10   11
//! ┌───────────┬───────────────────────┬────┬────┬────┐
//! │     6     │        device         │IOP4│IOP2│IOP1│
//! └───────────┴───────────────────────┴────┴────┴────┘
//! ```
//!
//! The PDP-8 sends the chosen pulses in the order 1, 2, 4. The 8/E's own devices may read the three bits as a number.

mod cpu;
mod eae;
mod execute;
mod keyboard;
mod lack;
mod memory_extension;
mod output;
mod paper_tape;
mod system;
mod teletype;
mod typist;

pub use cpu::{CORE_WORDS, Cpu, Generation};
pub use lack::{Lack, Part};
pub(crate) use system::{ConsoleKey, Display, System};
pub(crate) use teletype::Teletype;

use crate::bits::Bits;
use crate::{Setting, Time};

/// The twelve bits of a word.
pub const WORD: u16 = 0o7777;
/// The memory field, in a fifteen-bit address.
pub(crate) const FIELD: u16 = 0o70000;

pub(crate) const DEVICE: u16 = 0o0770;
pub(crate) const IOP1: u16 = 1;
pub(crate) const IOP2: u16 = 2;
pub(crate) const IOP4: u16 = 4;
pub(crate) const PULSES: u16 = IOP1 | IOP2 | IOP4;

/// A single-cycle data break on the PDP-8/E.
pub(crate) const E_BREAK: Time = Time(1200);

/// `fast` takes the wait out of the Teletype, for programs that print a lot.
pub(crate) const TELETYPE_SETTING: Setting = Setting {
    key: "teletype",
    values: &["real", "fast"],
};

/// The extended arithmetic element.
pub(crate) const EAE_SETTING: Setting = Setting {
    key: "eae",
    values: &["off", "on"],
};

/// How much of a paper tape is loaded. It is the loader's business, so it changes nothing once the machine is on.
pub(crate) const SECTIONS_SETTING: Setting = Setting {
    key: "sections",
    values: &["first", "all"],
};

/// The device that an IOT addresses.
pub(crate) fn device(instruction: u16) -> u16 {
    instruction.field(DEVICE)
}
