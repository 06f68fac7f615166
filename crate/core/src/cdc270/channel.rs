//! The instructions of the 3207 channel, as types (figures 3-2 and 3-3). Consoles are numbered 1 to 3.
//!
//! ```text
//!                 11   10    9    8    7    6    5    4    3    2    1    0
//! CON format 1 |      DS      | CL | CM |         |     LLL      |  0    0 |
//! CON format 2 |      DS      |     TTT      | t  |     LLL      |   UU    |
//! SEL format 1 | SP | EL | EM |     TTT      |       SSSS        |  0    0 |
//! SEL format 2 | ED | LP | KB |     TTT      | t  |   ab    | f  |   UU    |
//! ```

use super::bits::{bit, bits};
use crate::bits::Bits;

/// The unit addressed: 0 for the controller, or a console.
const UU: u16 = bits(1, 0);
/// A head band, and whether it is to be assigned to the console.
const TTT: u16 = bits(8, 6);
const T: u16 = bit(5);

/// The equipment number, which is 0 for the Digigraphic System.
const DS: u16 = bits(11, 9);
/// Clear the logic interrupts, and the maintenance interrupts.
const CL: u16 = bit(8);
const CM: u16 = bit(7);
/// Which status goes on the status lines.
const LLL: u16 = bits(4, 2);

/// Enable the sector pulse, logic and maintenance interrupts.
const SP: u16 = bit(11);
const EL: u16 = bit(10);
const EM: u16 = bit(9);
/// A sector.
const SSSS: u16 = bits(5, 2);

/// Enable or disable; and whether that applies to the light pen, and to the keyboard.
const ED: u16 = bit(11);
const LP: u16 = bit(10);
const KB: u16 = bit(9);
const AB: u16 = bits(4, 3);
/// Release the console from core display.
const F: u16 = bit(2);

/// Why the computer would take its next instruction from P + 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Reject {
    /// A transfer is under way.
    #[error("the channel is busy with a transfer")]
    Busy,
    /// A CON has to come first.
    #[error("no CON has connected the controller")]
    NotConnected,
    /// There is no such equipment or console.
    #[error("nothing answers to that equipment or console number")]
    NoResponse,
    /// The band or sector is out of range.
    #[error("the drum has no such band or sector")]
    NoSuchPlace,
    /// A SEL has to come first.
    #[error("no SEL has said what to transfer")]
    NotSelected,
}

/// What CON format 1 can put on the status lines, in the order of LLL.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ControllerStatus {
    /// Which interrupts are enabled, and the sector under the heads.
    StateMap,
    /// The E register: the last byte to pass through the channel.
    WriteBuffer,
    /// The pen, keyboard and sector pulse interrupts that have occurred.
    LogicInterrupts,
    /// The parity and power interrupts that have occurred.
    MaintenanceInterrupts,
}

/// What CON format 2 can put on the status lines, in the order of LLL.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConsoleStatus {
    /// Its band, what it is terminated to, its overflows, and its beam, keyboard and pen levels.
    StateMap,
    /// The byte being processed.
    ByteBuffer,
    /// The X accumulator.
    X,
    /// The Y accumulator.
    Y,
    /// Keys 24 to 13.
    UpperKeyboard,
    /// Keys 12 to 1.
    LowerKeyboard,
    /// Zeros.
    Spare,
}

/// CON. A `status` of `None` leaves the status lines as they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connect {
    /// Format 1.
    Controller {
        /// CL.
        clear_logic: bool,
        /// CM.
        clear_maintenance: bool,
        /// LLL.
        status: Option<ControllerStatus>,
    },
    /// Format 2. Bands 6 and 7 mean core display.
    Console {
        /// UU.
        unit: u8,
        /// TTT, if t is 1.
        band: Option<u8>,
        /// LLL.
        status: Option<ConsoleStatus>,
    },
    /// Some other equipment's number.
    Elsewhere,
}

/// The `ab` bits, which shape the next transfer to or from a console.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ab {
    /// 00. INPW reads one status word. After OUTW the console stays on core display.
    Hold,
    /// 01. INPW reads the status map. After OUTW the console goes back to the drum.
    Return,
    /// 10. INPW is ID mode. OUTW stops when the pen gains light.
    LightGained,
    /// 11. INPW is ID mode. OUTW stops when the pen loses light.
    LightLost,
}

/// SEL.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Select {
    /// Format 1: the three interrupt enables, and where on the drum the next transfer begins.
    Controller {
        /// SP.
        sector_pulse: bool,
        /// EL.
        logic: bool,
        /// EM.
        maintenance: bool,
        /// TTT.
        band: u8,
        /// SSSS.
        sector: u8,
    },
    /// Format 2. `pen` and `keyboard` enable or disable those interrupts; `release` ends core display.
    Console {
        /// UU.
        unit: u8,
        /// ED, if LP is 1.
        pen: Option<bool>,
        /// ED, if KB is 1.
        keyboard: Option<bool>,
        /// TTT, if t is 1.
        band: Option<u8>,
        /// What the next INPW or OUTW does.
        ab: Ab,
        /// f.
        release: bool,
    },
}

impl ControllerStatus {
    const BY_LLL: [Self; 4] = [
        Self::StateMap,
        Self::WriteBuffer,
        Self::LogicInterrupts,
        Self::MaintenanceInterrupts,
    ];
}

impl ConsoleStatus {
    const BY_LLL: [Self; 7] = [
        Self::StateMap,
        Self::ByteBuffer,
        Self::X,
        Self::Y,
        Self::UpperKeyboard,
        Self::LowerKeyboard,
        Self::Spare,
    ];
}

impl Ab {
    const BY_BITS: [Self; 4] = [Self::Hold, Self::Return, Self::LightGained, Self::LightLost];
}

impl Connect {
    /// Format 1, asking only for a status.
    pub const fn controller(status: ControllerStatus) -> Self {
        Self::Controller {
            clear_logic: false,
            clear_maintenance: false,
            status: Some(status),
        }
    }

    /// Format 2, asking only for a status.
    pub const fn console(unit: u8, status: ConsoleStatus) -> Self {
        Self::Console {
            unit,
            band: None,
            status: Some(status),
        }
    }

    /// From the instruction's low twelve bits.
    pub fn decode(x: u16) -> Self {
        if x.has(DS) {
            return Self::Elsewhere;
        }
        let lll = usize::from(x.field(LLL));
        match x.field(UU) {
            0 => Self::Controller {
                clear_logic: x.has(CL),
                clear_maintenance: x.has(CM),
                status: ControllerStatus::BY_LLL.get(lll).copied(),
            },
            unit => Self::Console {
                unit: unit as u8,
                band: assigned_band(x),
                status: ConsoleStatus::BY_LLL.get(lll).copied(),
            },
        }
    }
}

impl Select {
    /// Format 2, setting only `ab`.
    pub const fn console(unit: u8, ab: Ab) -> Self {
        Self::Console {
            unit,
            pen: None,
            keyboard: None,
            band: None,
            ab,
            release: false,
        }
    }

    /// From the instruction's low twelve bits.
    pub fn decode(x: u16) -> Self {
        match x.field(UU) {
            0 => Self::Controller {
                sector_pulse: x.has(SP),
                logic: x.has(EL),
                maintenance: x.has(EM),
                band: x.field(TTT) as u8,
                sector: x.field(SSSS) as u8,
            },
            unit => Self::Console {
                unit: unit as u8,
                pen: x.has(LP).then_some(x.has(ED)),
                keyboard: x.has(KB).then_some(x.has(ED)),
                band: assigned_band(x),
                ab: Ab::BY_BITS[usize::from(x.field(AB))],
                release: x.has(F),
            },
        }
    }
}

fn assigned_band(x: u16) -> Option<u8> {
    x.has(T).then_some(x.field(TTT) as u8)
}

/// Packs bytes into the computer's 24-bit words, the first in the upper half. An odd one out is followed by zeros.
pub fn words(bytes: &[u16]) -> impl Iterator<Item = u32> {
    bytes
        .chunks(2)
        .map(|pair| u32::from(pair[0]) << 12 | pair.get(1).copied().map_or(0, u32::from))
}

/// The two bytes of a 24-bit word, the upper first.
pub fn bytes(word: u32) -> [u16; 2] {
    [(word >> 12) as u16 & 0o7777, word as u16 & 0o7777]
}
