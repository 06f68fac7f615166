//! The 271 controller and its 275 drum (figure 2-6). `instructions.rs` is what the computer can ask of it; this is what
//! it does in each byte time.
//!
//! ```text
//!                              ┌─▶ drum: 6 head bands × 16 sectors × 1,250 bytes ─┐   ┌─▶ console 1
//! 3207 channel ◀─▶ E register ─┤                                                  ├───┼─▶ console 2
//!      ▲                       └─▶ core display ──────────────────────────────────┘   └─▶ console 3
//!      └── 12 status lines, 1 interrupt line ◀── pens, keyboards, accumulators, sector counter
//! ```

mod instructions;

use super::byte::Byte;
use super::channel::{Ab, Connect, ControllerStatus};
use super::console::Console;
use super::status::{Fault, Interrupts};
use super::{BAND_BYTES, BANDS, BYTE_HZ, DRUM_BYTES, SECTOR_BYTES};
use crate::{Point, Register, Stroke, Time, Trace};

/// A stroke's role when its byte came from the computer. Its address is then the byte itself.
pub const FROM_CORE: u8 = 1;

/// What the last SEL aimed the channel at.
#[derive(Clone, Copy, Debug)]
enum Target {
    Drum { band: u8, sector: u8 },
    Console { index: usize, ab: Ab },
}

#[derive(Clone, Copy, Debug)]
enum Transfer {
    /// It waits for its sector to come round.
    Drum {
        band: u8,
        sector: u8,
        is_write: bool,
        length: usize,
    },
    CoreDisplay {
        index: usize,
        ab: Ab,
    },
    /// ID mode. `most` is how many bytes the INPW has room for.
    Identify {
        index: usize,
        most: usize,
    },
}

/// The controller, its drum and its three consoles, as the computer's channel sees them.
#[derive(Clone)]
pub struct Controller {
    pub(super) consoles: [Console; 3],
    pub(super) interrupts: Interrupts,
    /// The E register.
    pub(super) write_buffer: u16,
    drum: Vec<u16>,
    /// Byte times since power-up, and the time of the next.
    ticks: u64,
    now: Time,
    /// The byte under the heads. It follows from `ticks`, but a division in every byte time would be costly.
    position: usize,
    is_connected: bool,
    /// The last CON that chose a status.
    status_lines: Connect,
    target: Option<Target>,
    transfer: Option<Transfer>,
    /// The transfer's bytes, in either direction, and how many have passed.
    record: Vec<u16>,
    transferred: usize,
}

impl Controller {
    /// A drum with these bytes on it, and all three consoles on band 0. Addresses run through the bands in turn.
    pub fn holding(bytes: &[(u32, u16)]) -> Self {
        let mut drum = vec![0; DRUM_BYTES];
        for &(address, byte) in bytes {
            drum[address as usize % DRUM_BYTES] = byte & 0o7777;
        }
        Self {
            consoles: Default::default(),
            interrupts: Interrupts::default(),
            write_buffer: 0,
            drum,
            ticks: 0,
            now: Time::ZERO,
            position: 0,
            is_connected: false,
            status_lines: Connect::controller(ControllerStatus::StateMap),
            target: None,
            transfer: None,
            record: Vec::new(),
            transferred: 0,
        }
    }

    /// When the next byte time begins.
    pub fn now(&self) -> Time {
        self.now
    }

    pub(super) fn set_clock(&mut self, time: Time) {
        self.now = time;
        self.ticks = time.ticks(BYTE_HZ);
        self.position = (self.ticks % BAND_BYTES as u64) as usize;
    }

    /// How many byte times have passed since power-up.
    pub fn ticks(&self) -> u64 {
        self.ticks
    }

    pub(super) fn position(&self) -> usize {
        self.position
    }

    /// Every byte on the drum, band after band.
    pub fn drum(&self) -> &[u16] {
        &self.drum
    }

    /// The sector under the heads.
    pub(super) fn sector(&self) -> u16 {
        (self.position / SECTOR_BYTES) as u16
    }

    fn console(&mut self, unit: u8) -> Option<&mut Console> {
        self.consoles.get_mut(usize::from(unit).wrapping_sub(1))
    }

    /// Holds a console's pen at a place with its switch pressed, or lets the switch go. The pen stays where it was.
    pub fn hold_pen(&mut self, unit: u8, at: Option<Point>) {
        self.work_keyboard(unit, |console| {
            console.pen = at.or(console.pen);
            console.keyboard.pen_switch = at.is_some();
        });
    }

    /// Pushes one of a console's keys, or lets it go. Each push turns a latching key on or off.
    pub fn press(&mut self, unit: u8, key: u8, down: bool) {
        self.work_keyboard(unit, |console| console.keyboard.press(key, down));
    }

    fn work_keyboard(&mut self, unit: u8, work: impl FnOnce(&mut Console)) {
        let sector = self.sector();
        let Some(console) = self.console(unit) else {
            return;
        };
        let before = console.keyboard.status();
        work(console);
        if console.keyboard.status() != before {
            self.interrupts
                .raise(Interrupts::KEYBOARD << (unit - 1), sector);
        }
    }

    /// The keys that are down, key 0 in the lowest bit.
    pub fn keys_down(&self, unit: u8) -> u32 {
        self.consoles
            .get(usize::from(unit).wrapping_sub(1))
            .map_or(0, |console| console.keyboard.down)
    }

    /// Makes a fault occur, as none does by itself.
    pub fn fault(&mut self, fault: Fault) {
        self.interrupts.faults |= fault.mask();
    }

    /// Passes `count` byte times at once if nothing would happen in them, and says whether it did. They lie in one sector.
    pub(super) fn skip_idle_bytes(&mut self, count: usize, until: Time) -> bool {
        let position = self.position;
        let is_idle = |console: &Console| {
            let bytes = self
                .drum
                .get(usize::from(console.band) * BAND_BYTES + position..)
                .and_then(|rest| rest.get(..count));
            bytes.is_some_and(|bytes| console.is_unchanged_by(bytes))
        };
        let is_transferring = match self.transfer {
            // It can only begin with a sector.
            Some(Transfer::Drum { .. }) => self.transferred != 0,
            other => other.is_some(),
        };
        if is_transferring
            || position.is_multiple_of(SECTOR_BYTES)
            || !self.consoles.iter().all(is_idle)
        {
            return false;
        }
        let end = Time::of_tick(self.ticks + count as u64, BYTE_HZ);
        if end > until {
            return false;
        }
        self.now = end;
        self.ticks += count as u64;
        self.position = (position + count) % BAND_BYTES;
        true
    }

    /// One byte time.
    pub fn tick(&mut self, trace: &mut Trace) {
        let position = self.position;
        if position.is_multiple_of(SECTOR_BYTES) {
            self.sector_pulse(position == 0, trace);
        }
        let start = self.now;
        // Three byte times make exactly 5 µs.
        let duration_ns = if self.ticks % 3 == 2 { 1666 } else { 1667 };
        let is_identifying = matches!(self.transfer, Some(Transfer::Identify { .. }));
        let from_core = self.transfer_byte(position);

        let mut shared = None;
        for index in 0..3 {
            let console = &mut self.consoles[index];
            let address = usize::from(console.band) * BAND_BYTES + position;
            let byte = match from_core {
                _ if !console.on_core => self.drum.get(address).copied(),
                Some((addressed, byte)) if addressed == index || console.band >= BANDS => {
                    Some(byte)
                }
                _ => None,
            };
            if !is_identifying && byte.is_some_and(|byte| console.is_unchanged_by(&[byte])) {
                continue;
            }
            let saw_light = console.sees_light;
            if let Some(step) = console.tick(byte, 1 << index) {
                let (address, role) = if console.on_core {
                    (console.byte.into(), FROM_CORE)
                } else {
                    (address as u32, 0)
                };
                match trace.strokes.back_mut() {
                    // Consoles that show the same thing share a stroke.
                    Some(stroke) if shared == Some((step, address)) => {
                        stroke.screens |= 2 << index;
                    }
                    _ => trace.strokes.push_back(Stroke {
                        start,
                        duration_ns,
                        from: step.from,
                        to: step.to,
                        brightness: step.brightness,
                        screens: 2 << index,
                        address,
                        role,
                        ..Stroke::PLAIN
                    }),
                }
                shared = Some((step, address));
            }
            if console.sees_light {
                trace.pen_saw_light = Some(start);
            }
            if console.sees_light != saw_light || is_identifying {
                self.watch_pen(index, saw_light, byte);
            }
        }
        self.end_core_display();
        self.ticks += 1;
        self.now = start + Time(duration_ns.into());
        self.position += 1;
        if self.position == BAND_BYTES {
            self.position = 0;
        }
    }

    /// Ends a core display that has run out of bytes.
    #[inline]
    fn end_core_display(&mut self) {
        if let Some(Transfer::CoreDisplay { index, ab }) = self.transfer
            && self.transferred == self.record.len()
        {
            let console = &mut self.consoles[index];
            console.on_core = ab != Ab::Return || console.band >= BANDS;
            self.transfer = None;
        }
    }

    fn sector_pulse(&mut self, is_index: bool, trace: &mut Trace) {
        self.interrupts
            .raise(Interrupts::SECTOR_PULSE, self.sector());
        for (console, unit) in self.consoles.iter_mut().zip(1..) {
            if console.sector_pulse(is_index) {
                trace.refresh(1 << unit, self.now);
            }
        }
    }

    /// Moves a drum transfer on by a byte. A core display's byte is handed back, with its console.
    fn transfer_byte(&mut self, position: usize) -> Option<(usize, u16)> {
        match self.transfer? {
            Transfer::Drum { sector, .. }
                if self.transferred == 0 && position != usize::from(sector) * SECTOR_BYTES => {}
            Transfer::Drum {
                band,
                is_write,
                length,
                ..
            } => {
                let byte = &mut self.drum[usize::from(band) * BAND_BYTES + position];
                if is_write {
                    *byte = self.record[self.transferred];
                } else {
                    self.record.push(*byte);
                }
                self.write_buffer = *byte;
                self.transferred += 1;
                if self.transferred == length {
                    self.transfer = None;
                }
            }
            Transfer::CoreDisplay { index, .. } => {
                self.write_buffer = self.record[self.transferred];
                self.transferred += 1;
                return Some((index, self.write_buffer));
            }
            Transfer::Identify { .. } => {}
        }
        None
    }

    /// The three cases of "System Interrupts": core display, ID mode, and a plain interrupt.
    fn watch_pen(&mut self, index: usize, saw_light: bool, byte: Option<u16>) {
        let ab = match self.target {
            Some(Target::Console { index: chosen, ab }) if chosen == index => ab,
            _ => return,
        };
        let console = &self.consoles[index];
        let gained = console.sees_light && !saw_light;
        let lost = saw_light && !console.sees_light;
        let is_awaited = ab == Ab::LightGained && gained || ab == Ab::LightLost && lost;
        let pen = Interrupts::PEN << index;
        match self.transfer {
            Some(Transfer::CoreDisplay { .. }) if is_awaited => self.transfer = None,
            Some(Transfer::Identify {
                index: chosen,
                most,
            }) if chosen == index => {
                match byte.map(Byte::decode) {
                    _ if self.record.is_empty() && gained && self.interrupts.is_enabled(pen) => {
                        self.record.extend([console.x, console.y]);
                    }
                    Some(Byte::Identification(id)) if !self.record.is_empty() => {
                        self.record.push(id.into());
                    }
                    // The first other byte after the identification ends the record.
                    _ if self.record.len() > 2 => self.transfer = None,
                    _ => {}
                }
                if self.record.len() >= most {
                    self.transfer = None;
                }
            }
            _ if is_awaited && !console.on_core => self.interrupts.raise(pen, self.sector()),
            _ => {}
        }
    }

    /// The sector, whether the channel is busy, and each console's accumulators, band and beam.
    pub fn registers(&self) -> Vec<Register> {
        let names = [
            ["x1", "y1", "band1", "beam1"],
            ["x2", "y2", "band2", "beam2"],
            ["x3", "y3", "band3", "beam3"],
        ];
        let mut registers = vec![
            Register::new("sector", 4, self.sector()),
            Register::new("busy", 1, self.is_busy()),
        ];
        for (console, [x, y, band, beam]) in self.consoles.iter().zip(names) {
            registers.extend([
                Register::new(x, 12, console.x),
                Register::new(y, 12, console.y),
                Register::new(band, 3, console.band),
                Register::new(beam, 1, console.beam_on),
            ]);
        }
        registers
    }
}
