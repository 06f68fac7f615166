//! The interrupt registers, and the status map of figure 3-4.
//!
//! ```text
//!                           11   10    9    8    7    6    5    4    3    2      1       0
//! controller state map   | LP3  LP2  LP1| KB3  KB2  KB1|  present sector   |  SPE   |  EL   |
//! logic interrupts       | LP3  LP2  LP1| KB3  KB2  KB1|  sector of first  |  SPI   |  MIE  |
//! maintenance interrupts | parity 3 2 1 | power 3 2 1  |  present sector   | parity | power |
//! console state map      | Tc | Pi   Ps  Rxy |     TTT      |Xov |Yov |beam| KB LVL | LP LVL|
//! ```

use super::Controller;
use super::bits::{bit, bits};
use super::channel::{Connect, ControllerStatus};
use super::console::Console;
use crate::bits::Bits;

/// The sector counter, in three of the controller's statuses.
pub const SECTOR: u16 = bits(5, 2);
/// The logic interrupts are enabled. The figure leaves this bit blank, so it is assumed.
const EL: u16 = bit(0);
/// The maintenance interrupts are enabled.
const MIE: u16 = bit(0);

/// The console is under core display.
const TC: u16 = bit(11);
/// Pi, Ps and Rxy: it is terminated to the index pulse, a sector pulse or a reset byte.
const TERMINATED: u16 = bits(10, 8);
const TTT: u16 = bits(7, 5);
const XOV: u16 = bit(4);
const YOV: u16 = bit(3);
const BEAM_ON: u16 = bit(2);
const KB_LEVEL: u16 = bit(1);
const LP_LEVEL: u16 = bit(0);

/// Something that raises a maintenance interrupt.
#[derive(Clone, Copy, Debug)]
pub enum Fault {
    /// A byte had the wrong parity.
    Parity {
        /// A console, or 0 for the controller itself.
        unit: u8,
    },
    /// The power failed or wavered.
    Power {
        /// A console, or 0 for the controller itself.
        unit: u8,
    },
}

impl Fault {
    /// Its bit in the maintenance interrupt register.
    pub(super) fn mask(self) -> u16 {
        let number = match self {
            Self::Parity { unit: 0 } => 1,
            Self::Power { unit: 0 } => 0,
            Self::Parity { unit } => 8 + unit.min(3),
            Self::Power { unit } => 5 + unit.min(3),
        };
        bit(number.into())
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Interrupts {
    pub logic_enabled: bool,
    pub maintenance_enabled: bool,
    pub faults: u16,
    enabled: u16,
    raised: u16,
    first_sector: u16,
}

impl Interrupts {
    /// LP1 and KB1. The other consoles' bits lie above them.
    pub const PEN: u16 = bit(9);
    pub const KEYBOARD: u16 = bit(6);
    /// SPE and SPI.
    pub const SECTOR_PULSE: u16 = bit(1);

    /// `None` leaves it as it is.
    pub fn enable(&mut self, source: u16, on: Option<bool>) {
        match on {
            Some(true) => self.enabled |= source,
            Some(false) => self.enabled &= !source,
            None => {}
        }
    }

    pub fn is_enabled(&self, source: u16) -> bool {
        self.enabled & source != 0
    }

    pub fn raise(&mut self, source: u16, sector: u16) {
        if self.logic_enabled && self.is_enabled(source) {
            if self.raised == 0 {
                self.first_sector = sector;
            }
            self.raised |= source;
        }
    }

    pub fn clear(&mut self, logic: bool, maintenance: bool) {
        if logic {
            self.raised = 0;
            self.first_sector = 0;
        }
        if maintenance {
            self.faults = 0;
        }
    }

    pub fn is_requested(&self) -> bool {
        self.logic_enabled && self.raised != 0 || self.maintenance_enabled && self.faults != 0
    }
}

impl Controller {
    /// The status that a CON chose.
    pub(super) fn status(&self, lines: Connect) -> u16 {
        match lines {
            Connect::Controller {
                status: Some(status),
                ..
            } => self.controller_status()[status as usize],
            Connect::Console {
                unit,
                status: Some(status),
                ..
            } => console_status(&self.consoles[usize::from(unit - 1)])[status as usize],
            _ => 0,
        }
    }

    /// All 32 bytes.
    pub(super) fn status_map(&self) -> [u16; 32] {
        let [first, second, third] = self.consoles.each_ref().map(console_status);
        let parts = [self.controller_status(), first, second, third];
        std::array::from_fn(|index| parts[index / 8][index % 8])
    }

    /// In the order of [`ControllerStatus`].
    fn controller_status(&self) -> [u16; 8] {
        let interrupts = &self.interrupts;
        let sector = self.sector().placed(SECTOR);
        let mut statuses = [0; 8];
        statuses[ControllerStatus::StateMap as usize] =
            interrupts.enabled | sector | u16::from(interrupts.logic_enabled).placed(EL);
        statuses[ControllerStatus::WriteBuffer as usize] = self.write_buffer;
        statuses[ControllerStatus::LogicInterrupts as usize] = interrupts.raised
            | interrupts.first_sector.placed(SECTOR)
            | u16::from(interrupts.maintenance_enabled).placed(MIE);
        statuses[ControllerStatus::MaintenanceInterrupts as usize] = interrupts.faults | sector;
        statuses
    }
}

/// In the order of [`super::channel::ConsoleStatus`].
fn console_status(console: &Console) -> [u16; 8] {
    let keys = console.keyboard.status();
    let state = u16::from(console.on_core).placed(TC)
        | u16::from(console.terminated).placed(TERMINATED)
        | u16::from(console.band).placed(TTT)
        | u16::from(console.x_overflow).placed(XOV)
        | u16::from(console.y_overflow).placed(YOV)
        | u16::from(console.beam_on).placed(BEAM_ON)
        | u16::from(console.keyboard.down != 0).placed(KB_LEVEL)
        | u16::from(console.keyboard.pen_is_enabled()).placed(LP_LEVEL);
    [
        state,
        console.byte,
        console.x,
        console.y,
        (keys >> 12) as u16,
        keys as u16 & 0o7777,
        0,
        0,
    ]
}
