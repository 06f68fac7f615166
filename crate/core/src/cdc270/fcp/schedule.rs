//! How the program shares out its one channel in every turn of the drum. Each console has a band.
//!
//! ```text
//! sector   | 0 …                                        11 | 12 …                  14 | 15        |
//! consoles | each draws its own band                       | dark, but for core display           |
//! channel  | one ID read, or the rewriting of one band     | each pen and cross       | what next |
//! ```

use super::editor::Keys;
use super::interface::Workspace;
use super::station::Station;
use super::{Fcp, picture};
use crate::bits::Bits;
use crate::cdc270::channel::{self, Ab, Connect, ControllerStatus, Reject, Select};
use crate::cdc270::status::SECTOR;
use crate::cdc270::{Controller, SECTOR_BYTES};

const PICTURE_SECTORS: u16 = 12;
pub const PICTURE_BYTES: usize = PICTURE_SECTORS as usize * SECTOR_BYTES;
/// The next turn's work is set up here, in time for the index.
const LAST_SECTOR: u16 = 15;

/// What the channel is doing in this part of the drum's turn. A number is a console's, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Starting,
    /// The drum is playing the pictures, and one is perhaps being rewritten.
    Showing,
    /// Waiting for the index, to begin an ID read.
    AboutToPick(usize),
    Picking(usize),
    Tracking(usize),
    /// Waiting for the last sector.
    Tracked,
}

impl Fcp {
    /// Ends an ID read when the picture has gone by, whether or not the pen saw anything.
    pub fn end_overdue_pick(&mut self, controller: &mut Controller) {
        if matches!(self.phase, Phase::Picking(_)) && sector(controller) >= PICTURE_SECTORS {
            controller.clear_channel();
        }
    }

    /// The former name of [`Self::end_overdue_pick`].
    #[deprecated = "use `end_overdue_pick`"]
    pub fn watch(&mut self, controller: &mut Controller) {
        self.end_overdue_pick(controller);
    }

    /// The former name of [`Self::use_channel`].
    #[deprecated = "use `use_channel`"]
    pub fn attend(&mut self, controller: &mut Controller) {
        self.use_channel(controller);
    }

    /// Takes the next step. The channel is idle.
    pub fn use_channel(&mut self, controller: &mut Controller) {
        self.phase = self.step(controller).unwrap_or(Phase::Starting);
    }

    fn step(&mut self, controller: &mut Controller) -> Result<Phase, Reject> {
        let sector = sector(controller);
        let is_tracking_time = (PICTURE_SECTORS..LAST_SECTOR).contains(&sector);
        let stations = &mut self.workspace.stations;
        Ok(match self.phase {
            Phase::Starting => {
                controller.con(Connect::controller(ControllerStatus::StateMap))?;
                for station in stations {
                    controller.sel(Select::Console {
                        unit: station.unit,
                        pen: Some(true),
                        keyboard: Some(true),
                        band: Some(station.band()),
                        ab: Ab::Hold,
                        release: true,
                    })?;
                }
                self.prepare(controller)?
            }
            Phase::AboutToPick(index) if sector < PICTURE_SECTORS => {
                controller.sel(Select::console(stations[index].unit, Ab::LightGained))?;
                controller.inpw(3)?;
                Phase::Picking(index)
            }
            Phase::Picking(index) => {
                let ids: Vec<u16> = controller
                    .input()
                    .skip(1)
                    .flat_map(channel::bytes)
                    .collect();
                stations[index].seen = Some(picture::identified(&ids));
                Phase::Showing
            }
            Phase::Showing if is_tracking_time => {
                self.read_keyboards(controller)?;
                for station in &mut self.workspace.stations {
                    station.begin_tracking();
                }
                Phase::Tracking(0)
            }
            Phase::Tracking(index) => self.track(controller, index)?,
            Phase::Tracked if !is_tracking_time => self.prepare(controller)?,
            phase => phase,
        })
    }

    fn read_keyboards(&mut self, controller: &mut Controller) -> Result<(), Reject> {
        if !controller.interrupt() {
            return Ok(());
        }
        let mut down = 0;
        for station in &mut self.workspace.stations {
            let keys = Keys(controller.sense_keys(station.unit));
            station.take_keys(&mut self.workspace.drawing, keys, self.invites);
            // The lowest status line is key 1.
            down |= keys.0 << 1;
        }
        if let Some(application) = &mut self.application {
            application.host.see_buttons(down);
        }
        controller.con(Connect::Controller {
            clear_logic: true,
            clear_maintenance: true,
            status: Some(ControllerStatus::StateMap),
        })
    }

    /// Takes another look for one console's pen. After the last, serves the pen and shows the cross.
    fn track(&mut self, controller: &mut Controller, index: usize) -> Result<Phase, Reject> {
        let Workspace {
            stations,
            drawing,
            surface,
            ..
        } = &mut self.workspace;
        let pens = stations
            .iter()
            .filter(|station| station.tracker.is_looking());
        let share_of_sector = SECTOR_BYTES / pens.count().max(1);
        let Some(station) = stations.get_mut(index) else {
            return Ok(Phase::Tracked);
        };
        let unit = station.unit;
        if station.tracker.step(controller, unit)? {
            return Ok(Phase::Tracking(index));
        }
        let pushed = station.serve_pen(drawing, surface);
        if station.is_signed_on {
            let cross = station.tracker.found();
            picture::cursor(
                &mut self.cursor,
                drawing,
                &station.editor,
                cross,
                share_of_sector,
            );
            controller.sel(Select::console(unit, Ab::Return))?;
            controller.outw(channel::words(&self.cursor.bytes))?;
        } else {
            // An application may have signed it off while the tracker had it on core display.
            controller.sel(Select::Console {
                unit,
                pen: None,
                keyboard: None,
                band: None,
                ab: Ab::Hold,
                release: true,
            })?;
        }
        if let Some(button) = pushed {
            self.workspace.note_push(button, unit);
        }
        Ok(Phase::Tracking(index + 1))
    }

    /// Chooses the next turn's work: to see what a pen is on, or to bring a band up to date.
    fn prepare(&mut self, controller: &mut Controller) -> Result<Phase, Reject> {
        let Workspace {
            stations,
            drawing,
            surface,
            ..
        } = &mut self.workspace;
        if let Some(index) = stations.iter().position(Station::needs_pick) {
            return Ok(Phase::AboutToPick(index));
        }
        let Some(index) = (self.next_in_line..self.next_in_line + 3)
            .map(|index| index % 3)
            .find(|&index| stations[index].is_out_of_date(drawing))
        else {
            return Ok(Phase::Showing);
        };
        self.next_in_line = index + 1;
        let station = &mut stations[index];
        station.editor.is_changed = false;
        station.revision_shown = drawing.revision();
        let bytes = if station.is_signed_on {
            picture::bytes(drawing, &station.editor, surface)
        } else {
            picture::vacant(station.unit, self.invites)
        };
        // The first such SEL is also what enables the interrupts.
        controller.sel(Select::Controller {
            sector_pulse: false,
            logic: true,
            maintenance: true,
            band: station.band(),
            sector: 0,
        })?;
        controller.outw(channel::words(&bytes))?;
        Ok(Phase::Showing)
    }
}

/// The program leaves the controller's state map on the status lines.
fn sector(controller: &Controller) -> u16 {
    controller.copy().field(SECTOR)
}
