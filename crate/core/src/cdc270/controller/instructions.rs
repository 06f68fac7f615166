//! The channel's instructions (section 3). A transfer runs while the controller ticks; PAUS is waiting on [`Controller::is_busy`].

use super::{Controller, Target, Transfer};
use crate::cdc270::channel::{self, Ab, Connect, ConsoleStatus, ControllerStatus, Reject, Select};
use crate::cdc270::status::Interrupts;
use crate::cdc270::{BANDS, SECTORS};

fn index_of(unit: u8, band: Option<u8>) -> Result<usize, Reject> {
    match (unit, band) {
        (1..=3, None | Some(..8)) => Ok(usize::from(unit - 1)),
        (1..=3, _) => Err(Reject::NoSuchPlace),
        _ => Err(Reject::NoResponse),
    }
}

impl Controller {
    /// Whether an INPW or OUTW is under way.
    pub fn is_busy(&self) -> bool {
        self.transfer.is_some()
    }

    /// The 3200's way to abandon a transfer, such as an ID read that no light comes to.
    pub fn clear_channel(&mut self) {
        self.transfer = None;
    }

    fn check_ready(&self) -> Result<(), Reject> {
        match (self.is_connected, self.is_busy()) {
            (false, _) => Err(Reject::NotConnected),
            (_, true) => Err(Reject::Busy),
            _ => Ok(()),
        }
    }

    /// CON: connects the controller, and perhaps clears interrupts, assigns a band or chooses a status.
    pub fn con(&mut self, connect: Connect) -> Result<(), Reject> {
        if self.is_busy() {
            return Err(Reject::Busy);
        }
        let chooses_status = match connect {
            Connect::Elsewhere => {
                self.is_connected = false;
                return Err(Reject::NoResponse);
            }
            Connect::Controller {
                clear_logic,
                clear_maintenance,
                status,
            } => {
                self.interrupts.clear(clear_logic, clear_maintenance);
                status.is_some()
            }
            Connect::Console { unit, band, status } => {
                let console = &mut self.consoles[index_of(unit, band)?];
                if let Some(band) = band {
                    console.assign(band);
                }
                status.is_some()
            }
        };
        self.is_connected = true;
        if chooses_status {
            self.status_lines = connect;
        }
        Ok(())
    }

    /// SEL: enables interrupts, and says what the next INPW or OUTW is for.
    pub fn sel(&mut self, select: Select) -> Result<(), Reject> {
        self.check_ready()?;
        self.target = Some(match select {
            Select::Controller { band: BANDS.., .. }
            | Select::Controller {
                sector: SECTORS.., ..
            } => {
                return Err(Reject::NoSuchPlace);
            }
            Select::Controller {
                sector_pulse,
                logic,
                maintenance,
                band,
                sector,
            } => {
                self.interrupts
                    .enable(Interrupts::SECTOR_PULSE, Some(sector_pulse));
                self.interrupts.logic_enabled = logic;
                self.interrupts.maintenance_enabled = maintenance;
                Target::Drum { band, sector }
            }
            Select::Console {
                unit,
                pen,
                keyboard,
                band,
                ab,
                release,
            } => {
                let index = index_of(unit, band)?;
                self.interrupts.enable(Interrupts::PEN << index, pen);
                self.interrupts
                    .enable(Interrupts::KEYBOARD << index, keyboard);
                if let Some(band) = band {
                    self.consoles[index].assign(band);
                }
                if release {
                    self.consoles[index].release();
                }
                Target::Console { index, ab }
            }
        });
        Ok(())
    }

    /// INPW: starts to read at most `words` words. They are in [`Self::input`] once the channel is no longer busy.
    pub fn inpw(&mut self, words: usize) -> Result<(), Reject> {
        self.check_ready()?;
        let target = self.target.ok_or(Reject::NotSelected)?;
        let length = words.saturating_mul(2);
        self.record.clear();
        self.transferred = 0;
        match target {
            _ if words == 0 => {}
            Target::Drum { band, sector } => {
                self.transfer = Some(Transfer::Drum {
                    band,
                    sector,
                    is_write: false,
                    length,
                });
            }
            Target::Console { ab: Ab::Hold, .. } => {
                self.record.extend([0, self.status(self.status_lines)]);
            }
            Target::Console { ab: Ab::Return, .. } => {
                self.record
                    .extend(self.status_map().into_iter().take(length));
                self.status_lines = Connect::controller(ControllerStatus::StateMap);
            }
            Target::Console { index, .. } if self.consoles[index].on_core => {
                self.record
                    .extend([self.consoles[index].x, self.consoles[index].y]);
            }
            Target::Console { index, .. } => {
                self.transfer = Some(Transfer::Identify {
                    index,
                    most: length,
                });
            }
        }
        Ok(())
    }

    /// What the last INPW has stored so far.
    pub fn input(&self) -> impl Iterator<Item = u32> {
        channel::words(&self.record)
    }

    /// OUTW: starts to write words, of two bytes each, to the drum or to a console.
    pub fn outw(&mut self, words: impl IntoIterator<Item = u32>) -> Result<(), Reject> {
        self.check_ready()?;
        let target = self.target.ok_or(Reject::NotSelected)?;
        self.record.clear();
        self.record
            .extend(words.into_iter().flat_map(channel::bytes));
        self.transferred = 0;
        self.transfer = match target {
            _ if self.record.is_empty() => None,
            Target::Drum { band, sector } => Some(Transfer::Drum {
                band,
                sector,
                is_write: true,
                length: self.record.len(),
            }),
            Target::Console { index, ab } => {
                self.consoles[index].on_core = true;
                Some(Transfer::CoreDisplay { index, ab })
            }
        };
        Ok(())
    }

    /// The words that the last OUTW did not get to, as the 3200's word count would show.
    pub fn words_left(&self) -> usize {
        self.record
            .len()
            .saturating_sub(self.transferred)
            .div_ceil(2)
    }

    /// COPY: the twelve status lines. They can be sensed during a transfer, and are all low unless the controller is connected.
    pub fn copy(&self) -> u16 {
        if self.is_connected {
            self.status(self.status_lines)
        } else {
            0
        }
    }

    /// EXS: whether any of these status lines is active.
    pub fn exs(&self, lines: u16) -> bool {
        self.copy() & lines != 0
    }

    /// The one interrupt line to the computer.
    pub fn interrupt(&self) -> bool {
        self.interrupts.is_requested()
    }

    /// Does a chore, and then puts back what the CON and SEL before it had set, as giving them again would.
    pub(in crate::cdc270) fn aside<T>(&mut self, chore: impl FnOnce(&mut Self) -> T) -> T {
        let is_connected = self.is_connected;
        let status_lines = self.status_lines;
        let target = self.target;
        let interrupts = self.interrupts;
        let result = chore(self);
        self.is_connected = is_connected;
        self.status_lines = status_lines;
        self.target = target;
        self.interrupts = interrupts;
        result
    }

    /// A console's 24 keyboard lines, key 1 the lowest, by CON and COPY. The channel must be idle.
    pub(in crate::cdc270) fn sense_keys(&mut self, unit: u8) -> u32 {
        let mut half = |status| {
            self.con(Connect::console(unit, status))
                .map_or(0, |()| u32::from(self.copy()))
        };
        half(ConsoleStatus::UpperKeyboard) << 12 | half(ConsoleStatus::LowerKeyboard)
    }
}
