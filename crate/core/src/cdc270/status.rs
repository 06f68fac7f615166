//! The interrupt registers, and the status map of figure 3-4.
//!
//! | status | bits, from 11 down |
//! |---|---|
//! | controller state | LP 3 2 1 and KB 3 2 1 enabled, sector (4), sector pulse enabled, logic enabled |
//! | logic interrupts | LP 3 2 1, KB 3 2 1, sector of the first (4), sector pulse, maintenance enabled |
//! | maintenance interrupts | parity 3 2 1, power 3 2 1, sector (4), controller's parity, controller's power |
//! | console state | core display, terminated to index, sector, reset, band (3), X and Y overflow, beam, keys, pen |

use super::Controller;
use super::channel::{Connect, ControllerStatus};
use super::console::Console;
use crate::pdp8::bit;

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
    /// Console 1's bits. The others' lie above them.
    pub const PEN: u16 = 0o1000;
    pub const KEYBOARD: u16 = 0o100;
    pub const SECTOR_PULSE: u16 = 2;

    pub fn enable(&mut self, source: u16, on: Option<bool>) {
        self.enabled = on.map_or(self.enabled, |on| self.enabled & !source | bit(on, source));
    }

    pub fn is_enabled(&self, source: u16) -> bool {
        self.enabled & source != 0
    }

    pub fn raise(&mut self, source: u16, sector: u16) {
        if self.logic_enabled && self.is_enabled(source) {
            self.first_sector = if self.raised == 0 {
                sector
            } else {
                self.first_sector
            };
            self.raised |= source;
        }
    }

    pub fn clear(&mut self, logic: bool, maintenance: bool) {
        if logic {
            (self.raised, self.first_sector) = (0, 0);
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
        let (interrupts, sector) = (&self.interrupts, self.sector() << 2);
        let mut statuses = [0; 8];
        statuses[ControllerStatus::StateMap as usize] =
            interrupts.enabled | sector | u16::from(interrupts.logic_enabled);
        statuses[ControllerStatus::WriteBuffer as usize] = self.write_buffer;
        statuses[ControllerStatus::LogicInterrupts as usize] = interrupts.raised
            | interrupts.first_sector << 2
            | u16::from(interrupts.maintenance_enabled);
        statuses[ControllerStatus::MaintenanceInterrupts as usize] = interrupts.faults | sector;
        statuses
    }
}

/// In the order of [`super::channel::ConsoleStatus`].
fn console_status(console: &Console) -> [u16; 8] {
    let keys = console.keyboard.status();
    let state = bit(console.on_core, 0o4000)
        | u16::from(console.terminated) << 8
        | u16::from(console.band) << 5
        | bit(console.overflow[0], 0o20)
        | bit(console.overflow[1], 0o10)
        | bit(console.beam_on, 4)
        | bit(console.keyboard.down != 0, 2)
        | bit(console.keyboard.pen_is_enabled(), 1);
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
