//! The Control Data Digigraphic System 270 (system information manual, 1965): a drum that plays six streams of bytes
//! thirty times a second, three consoles that draw them, and a channel to the computer.
//!
//! The CDC 3200 itself is not emulated. What stands in for it works only through the [`Controller`]'s channel.
//! Numbers are octal. `docs/cdc270.md` marks what is sourced, inferred and assumed.

mod anatomy;
mod bits;
pub mod byte;
pub mod channel;
mod computer;
mod console;
mod controller;
mod explain;
pub mod fcp;
mod keyboard;
pub mod plotter;
mod status;
mod writer;

use computer::Computer;
pub use controller::Controller;
use fcp::Fcp;
pub use keyboard::{ACCEPT, LIGHT_PEN_KEY};
pub use status::Fault;
use writer::DrumWriter;

use crate::anatomy::Anatomy;
use crate::host::{HostComputer, Order};
use crate::{
    Face, Grid, Image, Input, Machine, Model, Pen, Phosphor, Point, Reading, Register, Screen,
    Stroke, Time, Trace, WriteError,
};

/// The Digigraphic, with three consoles.
pub const MODEL: Model = Model {
    id: "cdc270",
    word_bits: 12,
    radix: 8,
    buttons: 25,
    settings: &[],
    power_up: |image| Box::new(Digigraphic::new(image)),
};

/// The bytes in a sector, the least that the channel can address.
pub const SECTOR_BYTES: usize = 1250;
const SECTORS: u8 = 16;
/// The bytes in a head band, which pass in one turn of the drum.
pub const BAND_BYTES: usize = SECTORS as usize * SECTOR_BYTES;
/// The head bands on the drum.
pub const BANDS: u8 = 6;
/// The bytes on the whole drum.
pub const DRUM_BYTES: usize = BANDS as usize * BAND_BYTES;
const BYTE_HZ: u64 = 600_000;

/// 4,095 units span twenty inches.
const PITCH: f32 = 508.0 / 4095.0;
const SCREEN: Screen = Screen {
    unit: 1,
    face: Face {
        width: 508.0,
        height: 508.0,
        corner_radius: 254.0,
    },
    phosphor: Phosphor::P7,
    spot: 0.02 * 25.4,
    // A line at half intensity, at the plotter's usual pace.
    normal_line: 0.25 / BYTE_HZ as f32 / (plotter::STEP * PITCH) * 30.0,
    grids: [Grid::centred(Point::new(0.0, 0.0), Point::new(PITCH, PITCH)); 2],
    grid: 0,
    pen: Pen::Light {
        aperture: console::PEN_APERTURE,
    },
};

#[derive(Clone)]
struct Digigraphic {
    now: Time,
    controller: Controller,
    writer: DrumWriter,
    /// At most one of these two has the channel.
    computer: Option<Computer>,
    fcp: Option<Fcp>,
}

impl Digigraphic {
    fn new(image: &Image) -> Self {
        let mut controller = Controller::holding(&image.words);
        controller.set_clock(image.epoch);
        let mut writer = DrumWriter::new(&image.words);
        for order in &image.orders {
            writer.obey(order);
        }
        writer.use_channel(&mut controller);
        let mut fcp = Fcp::from_orders(&image.orders);
        let mut computer = None;
        match (&mut fcp, HostComputer::of(image)) {
            (Some(fcp), Some(host)) => fcp.start_application(host),
            (_, host) => computer = host.map(Computer::new),
        }
        Self {
            now: image.epoch,
            controller,
            writer,
            computer,
            fcp,
        }
    }

    /// Lets whatever stands in for the 3200 look at the channel.
    fn poll(&mut self) {
        let controller = &mut self.controller;
        if let Some(computer) = &mut self.computer {
            computer.poll(controller, &mut self.writer);
        } else if let Some(fcp) = &mut self.fcp {
            fcp.run_application(controller.now());
            fcp.end_overdue_pick(controller);
            if !controller.is_busy() {
                fcp.use_channel(controller);
            }
        } else if !controller.is_busy() {
            self.writer.use_channel(controller);
        }
    }
}

impl Machine for Digigraphic {
    fn now(&self) -> Time {
        self.now
    }

    fn run_until(&mut self, time: Time, trace: &mut Trace) {
        /// The computer looks at the channel this often, in bytes. It divides a sector.
        const POLL_BYTES: usize = 10;
        while self.controller.now() < time {
            if self.controller.position().is_multiple_of(POLL_BYTES) {
                self.poll();
                if self.controller.skip_idle_bytes(POLL_BYTES, time) {
                    continue;
                }
            }
            self.controller.tick(trace);
        }
        self.now = self.now.max(time);
    }

    fn input(&mut self, input: &Input) {
        match *input {
            Input::Pen { unit, at } => self.controller.hold_pen(unit, at),
            Input::Button { unit, number, down } => self.controller.press(unit, number, down),
            Input::Type { unit, ref codes } => {
                if let Some(fcp) = &mut self.fcp {
                    fcp.type_text(unit, codes);
                }
            }
            _ => {
                if let Some(computer) = &mut self.computer {
                    computer.host.input(input);
                }
                if let Some(fcp) = &mut self.fcp {
                    fcp.input(input);
                }
            }
        }
    }

    fn set(&mut self, _key: &str, _value: &str) {}

    fn write(&mut self, words: &[u16]) -> Result<(), WriteError> {
        if words.len() > DRUM_BYTES {
            return Err(WriteError::TooMany {
                given: words.len(),
                room: DRUM_BYTES,
            });
        }
        if let Some(index) = words.iter().position(|&word| word > 0o7777) {
            return Err(WriteError::TooWide {
                index,
                value: words[index],
                bits: 12,
            });
        }
        // A page that writes has taken the computer's place.
        if self.fcp.take().is_some() {
            self.controller.clear_channel();
            self.writer.start_over();
        }
        self.writer.replace_from_start(words);
        Ok(())
    }

    fn screen(&self, unit: u8) -> Option<Screen> {
        (1..=3).contains(&unit).then_some(Screen { unit, ..SCREEN })
    }

    fn lamps(&self, unit: u8) -> u32 {
        self.controller.keys_down(unit)
    }

    fn takes_text(&self, unit: usize) -> bool {
        let unit = u8::try_from(unit).unwrap_or(0);
        self.fcp.as_ref().is_some_and(|fcp| fcp.takes_text(unit))
    }

    fn registers(&self) -> Vec<Register> {
        self.controller.registers()
    }

    fn memory(&self) -> &[u16] {
        self.controller.drum()
    }

    fn fetched(&self, unit: u8) -> (u64, u32) {
        let console = &self.controller.consoles[usize::from(unit.clamp(1, 3) - 1)];
        let band = u32::from(console.band.min(BANDS - 1));
        let ticks = self.controller.ticks();
        let position = (ticks.saturating_sub(1) % BAND_BYTES as u64) as u32;
        (ticks, band * BAND_BYTES as u32 + position)
    }

    fn drawing(&self) -> Option<Vec<Order>> {
        self.fcp.as_ref().map(Fcp::to_orders)
    }

    fn anatomy(&self, unit: u8, followed: &Stroke) -> Option<Anatomy> {
        Some(anatomy::anatomy(&self.controller, unit, followed))
    }

    fn explain(&self, stroke: &Stroke) -> Reading {
        explain::explain(stroke, self.memory())
    }

    fn duplicate(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }
}
