//! The Function Control Program: a drafting system, re-created from section 2 of the manual. No listing of it was found.
//!
//! It stands in for the 3200, and reaches the consoles only through the channel. The picture fills the first twelve
//! sectors of band 0. In the last four the drum is dark, and the program has the console for its tracking cross.

mod editor;
mod entity;
mod geometry;
mod list;
mod panel;
mod picture;
mod tracker;

use editor::{Editor, Keys};
pub use list::check;
use panel::Tool;
use tracker::Tracker;

use super::channel::{self, Ab, Connect, ControllerStatus, Reject, Select};
use super::status::SECTOR;
use super::{Controller, SECTOR_BYTES};
use crate::host::Order;

const PICTURE_BAND: u8 = 0;
/// Nothing is ever written here, so it serves consoles that are not signed on.
const EMPTY_BAND: u8 = 5;
const PICTURE_SECTORS: u16 = 12;
const PICTURE_BYTES: usize = PICTURE_SECTORS as usize * SECTOR_BYTES;
/// The next turn's work is set up here, in time for the index.
const LAST_SECTOR: u16 = 15;

/// What the channel is doing in this part of the drum's turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    Starting,
    /// The drum is playing the picture, and perhaps being rewritten.
    Showing,
    /// The same, with an ID read waiting for the pen.
    Picking,
    Tracking,
    /// Waiting for the last sector.
    Tracked,
    /// Waiting for the index.
    Prepared {
        picks: bool,
    },
}

/// The program, with its drawing.
#[derive(Clone)]
pub struct Fcp {
    editor: Editor,
    tracker: Tracker,
    phase: Phase,
    /// The consoles that are signed on, console 1 in the lowest bit, and as the controller last heard it.
    signed_on: u8,
    assigned: Option<u8>,
    /// The console whose pen is being served.
    unit: u8,
    keys: [Keys; 3],
    /// What the ID read found under the pen when it was pressed, once that read is over.
    #[expect(
        clippy::option_option,
        reason = "a finished read may have found nothing"
    )]
    picked: Option<Option<u16>>,
    is_dragging: bool,
    /// The bytes of the cross, kept so that each turn can use their room again.
    cursor: Vec<u16>,
}

impl Fcp {
    /// The program and its drawing, if the orders ask for it.
    pub fn from_orders(orders: &[Order]) -> Option<Self> {
        let start = orders.iter().find(|order| order.name == "fcp")?;
        Some(Self {
            editor: Editor::new(list::read(orders).unwrap_or_default()),
            tracker: Tracker::default(),
            phase: Phase::Starting,
            signed_on: start
                .numbers
                .first()
                .map_or(0, |&consoles| consoles as u8 & 7),
            assigned: None,
            unit: 1,
            keys: [Keys::default(); 3],
            picked: None,
            cursor: Vec::new(),
            is_dragging: false,
        })
    }

    /// The orders that would start it again with the same drawing.
    pub fn to_orders(&self) -> Vec<Order> {
        let start = Order::new("fcp", vec![self.signed_on.max(1).into()], "");
        std::iter::once(start)
            .chain(list::write(&self.editor.items))
            .collect()
    }

    /// Whether a console is waiting for letters.
    pub fn takes_text(&self, unit: u8) -> bool {
        (1..=3).contains(&unit) && self.is_signed_on(unit) && self.editor.tool() == Tool::Text
    }

    /// Takes typed characters as if their light buttons had been picked. A real console had no typewriter keys.
    pub fn type_text(&mut self, unit: u8, codes: &[u8]) {
        if self.takes_text(unit) {
            for &code in codes {
                self.editor.type_character(code);
            }
        }
    }

    /// Ends an ID read when the picture has gone by, whether or not the pen saw anything.
    pub fn end_overdue_pick(&mut self, controller: &mut Controller) {
        if self.phase == Phase::Picking && sector(controller) >= PICTURE_SECTORS {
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
        if self.step(controller).is_err() {
            self.phase = Phase::Starting;
        }
    }

    fn step(&mut self, controller: &mut Controller) -> Result<(), Reject> {
        match self.phase {
            Phase::Starting => {
                controller.con(Connect::controller(ControllerStatus::StateMap))?;
                for unit in 1..=3 {
                    controller.sel(Select::Console {
                        unit,
                        pen: Some(true),
                        keyboard: Some(true),
                        band: None,
                        ab: Ab::Hold,
                        release: true,
                    })?;
                }
                self.prepare(controller)?;
            }
            Phase::Prepared { picks } if sector(controller) < PICTURE_SECTORS || !picks => {
                self.phase = Phase::Showing;
                if picks {
                    controller.sel(Select::console(self.unit, Ab::LightGained))?;
                    controller.inpw(2)?;
                    self.phase = Phase::Picking;
                }
            }
            Phase::Picking => {
                let id = controller
                    .input()
                    .nth(1)
                    .map(channel::bytes)
                    .map(|[high, low]| high << 8 | low);
                self.picked = Some(id);
                self.phase = Phase::Showing;
            }
            Phase::Showing if (PICTURE_SECTORS..LAST_SECTOR).contains(&sector(controller)) => {
                self.read_keyboards(controller)?;
                self.tracker.begin(
                    self.is_signed_on(self.unit) && self.keys[usize::from(self.unit - 1)].pen(),
                );
                self.phase = Phase::Tracking;
            }
            Phase::Tracking if !self.tracker.step(controller, self.unit)? => {
                self.serve_pen();
                self.show_cross(controller)?;
                self.phase = Phase::Tracked;
            }
            Phase::Tracked if !(PICTURE_SECTORS..LAST_SECTOR).contains(&sector(controller)) => {
                self.prepare(controller)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn is_signed_on(&self, unit: u8) -> bool {
        self.signed_on >> (unit - 1) & 1 != 0
    }

    fn read_keyboards(&mut self, controller: &mut Controller) -> Result<(), Reject> {
        if !controller.interrupt() {
            return Ok(());
        }
        for unit in 1..=3 {
            let keys = Keys(controller.sense_keys(unit));
            let before = std::mem::replace(&mut self.keys[usize::from(unit - 1)], keys);
            let accepts = keys.accept() && !before.accept();
            if !self.is_signed_on(unit) {
                self.signed_on |= u8::from(accepts) << (unit - 1);
            } else if keys != before && (unit == self.unit || !self.is_dragging) {
                self.unit = unit;
                self.editor.latch(keys);
                if accepts && self.editor.accept() {
                    self.signed_on &= !(1 << (unit - 1));
                }
            }
        }
        controller.con(Connect::Controller {
            clear_logic: true,
            clear_maintenance: true,
            status: Some(ControllerStatus::StateMap),
        })
    }

    /// Turns the tracker's findings into a press, a drag or a lift.
    fn serve_pen(&mut self) {
        if !self.tracker.is_looking() {
            if std::mem::take(&mut self.is_dragging) {
                self.editor.lift();
            }
            self.picked = None;
        } else if let Some((at, id)) = self.tracker.found().zip(self.picked) {
            if std::mem::replace(&mut self.is_dragging, true) {
                self.editor.drag(at);
            } else {
                self.editor.press(at, id);
            }
        }
    }

    fn show_cross(&mut self, controller: &mut Controller) -> Result<(), Reject> {
        if !self.is_signed_on(self.unit) {
            return Ok(());
        }
        controller.sel(Select::console(self.unit, Ab::Return))?;
        self.cursor = picture::cursor(
            &self.editor,
            self.tracker.found(),
            std::mem::take(&mut self.cursor),
        );
        controller.outw(channel::words(&self.cursor))
    }

    /// Chooses the next turn's work: to see what the pen is on, or to bring the drum up to date.
    fn prepare(&mut self, controller: &mut Controller) -> Result<(), Reject> {
        if self.assigned.replace(self.signed_on) != Some(self.signed_on) {
            for unit in 1..=3 {
                let band = if self.is_signed_on(unit) {
                    PICTURE_BAND
                } else {
                    EMPTY_BAND
                };
                controller.con(Connect::Console {
                    unit,
                    band: Some(band),
                    status: None,
                })?;
            }
        }
        controller.sel(Select::Controller {
            sector_pulse: false,
            logic: true,
            maintenance: true,
            band: PICTURE_BAND,
            sector: 0,
        })?;
        let picks = self.tracker.is_looking() && self.picked.is_none();
        if !picks && std::mem::take(&mut self.editor.is_changed) {
            controller.outw(channel::words(&picture::bytes(&self.editor)))?;
        }
        self.phase = Phase::Prepared { picks };
        Ok(())
    }
}

/// The program leaves the controller's state map on the status lines.
fn sector(controller: &Controller) -> u16 {
    SECTOR.of(controller.copy())
}
