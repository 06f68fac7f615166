//! The instructions of the 3207 channel, as types (figures 3-2 and 3-3). Consoles are numbered 1 to 3.

/// Why the computer would take its next instruction from P + 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Reject {
    #[error("the channel is busy with a transfer")]
    Busy,
    #[error("no CON has connected the controller")]
    NotConnected,
    #[error("nothing answers to that equipment or console number")]
    NoResponse,
    #[error("the drum has no such band or sector")]
    NoSuchPlace,
    #[error("no SEL has said what to transfer")]
    NotSelected,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ControllerStatus {
    StateMap,
    WriteBuffer,
    LogicInterrupts,
    MaintenanceInterrupts,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConsoleStatus {
    StateMap,
    ByteBuffer,
    X,
    Y,
    /// Keys 24 to 13.
    UpperKeyboard,
    /// Keys 12 to 1.
    LowerKeyboard,
    Spare,
}

/// CON. A `status` of `None` leaves the status lines as they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connect {
    /// Format 1.
    Controller {
        clear_logic: bool,
        clear_maintenance: bool,
        status: Option<ControllerStatus>,
    },
    /// Format 2. Bands 6 and 7 mean core display.
    Console {
        unit: u8,
        band: Option<u8>,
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
        sector_pulse: bool,
        logic: bool,
        maintenance: bool,
        band: u8,
        sector: u8,
    },
    /// Format 2. `pen` and `keyboard` enable or disable those interrupts; `release` ends core display.
    Console {
        unit: u8,
        pen: Option<bool>,
        keyboard: Option<bool>,
        band: Option<u8>,
        ab: Ab,
        release: bool,
    },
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
        use ConsoleStatus as Console;
        use ControllerStatus::{LogicInterrupts, MaintenanceInterrupts, StateMap, WriteBuffer};
        let lll = usize::from(x >> 2 & 7);
        match x & 3 {
            _ if x >> 9 != 0 => Self::Elsewhere,
            0 => Self::Controller {
                clear_logic: x & 0o400 != 0,
                clear_maintenance: x & 0o200 != 0,
                status: [
                    StateMap,
                    WriteBuffer,
                    LogicInterrupts,
                    MaintenanceInterrupts,
                ]
                .get(lll)
                .copied(),
            },
            unit => {
                let statuses = [
                    Console::StateMap,
                    Console::ByteBuffer,
                    Console::X,
                    Console::Y,
                    Console::UpperKeyboard,
                    Console::LowerKeyboard,
                    Console::Spare,
                ];
                Self::Console {
                    unit: unit as u8,
                    band: assigned_band(x),
                    status: statuses.get(lll).copied(),
                }
            }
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
        let [high, middle, low] = [0o4000, 0o2000, 0o1000].map(|mask| x & mask != 0);
        match x & 3 {
            0 => Self::Controller {
                sector_pulse: high,
                logic: middle,
                maintenance: low,
                band: (x >> 6 & 7) as u8,
                sector: (x >> 2 & 15) as u8,
            },
            unit => Self::Console {
                unit: unit as u8,
                pen: middle.then_some(high),
                keyboard: low.then_some(high),
                band: assigned_band(x),
                ab: [Ab::Hold, Ab::Return, Ab::LightGained, Ab::LightLost][usize::from(x >> 3 & 3)],
                release: x & 4 != 0,
            },
        }
    }
}

fn assigned_band(x: u16) -> Option<u8> {
    (x & 0o40 != 0).then_some((x >> 6 & 7) as u8)
}

/// Packs bytes into the computer's 24-bit words, the first in the upper half. An odd one out is followed by zeros.
pub fn words(bytes: &[u16]) -> impl Iterator<Item = u32> {
    bytes
        .chunks(2)
        .map(|pair| u32::from(pair[0]) << 12 | pair.get(1).copied().map_or(0, u32::from))
}

pub fn bytes(word: u32) -> [u16; 2] {
    [(word >> 12) as u16 & 0o7777, word as u16 & 0o7777]
}
