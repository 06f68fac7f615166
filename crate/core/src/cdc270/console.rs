//! A 273 console, with its share of the controller: accumulators, the lagging beam and the light pen.

use super::BANDS;
use super::byte::{self, BEAM, Byte, POINT, TO_INDEX, TO_RESET, TO_SECTOR};
use super::keyboard::Keyboard;
use crate::Point;

/// The pen's aperture is 1/8 inch, but it looks through the implosion shield. The radius that it sees is assumed.
pub const PEN_APERTURE: f32 = 56.0;

#[derive(Clone, Debug)]
pub struct Console {
    pub x: u16,
    pub y: u16,
    pub overflow: [bool; 2],
    pub beam_on: bool,
    /// The byte being processed.
    pub byte: u16,
    pub band: u8,
    /// What it is waiting for, while a termination byte has it dark.
    pub terminated: u8,
    /// The computer has the display, and the drum is shut out.
    pub on_core: bool,
    pub keyboard: Keyboard,
    /// Where the pen was last held.
    pub pen: Option<Point>,
    pub sees_light: bool,
    next_band: Option<u8>,
    drum_band: u8,
    bands_seen: u8,
    current: f32,
    /// After a point, the first move is dark.
    after_point: bool,
    beam: Point,
    /// Where the accumulators point.
    target: Point,
}

/// One byte time of lit beam.
#[derive(Clone, Copy, PartialEq)]
pub struct Flash {
    pub from: Point,
    pub to: Point,
    pub brightness: f32,
}

impl Default for Console {
    fn default() -> Self {
        Self {
            x: 0,
            y: 0,
            overflow: [false; 2],
            beam_on: false,
            byte: 0,
            band: 0,
            terminated: 0,
            on_core: false,
            keyboard: Keyboard::default(),
            pen: None,
            sees_light: false,
            next_band: None,
            drum_band: 0,
            bands_seen: 0,
            current: 0.5,
            after_point: false,
            beam: Point::default(),
            target: Point::default(),
        }
    }
}

/// Adds with end-around carry, and says whether the sum overflowed. A sum of zero is +0 (assumed).
#[inline]
fn add(accumulator: &mut u16, delta: u16, shift: u16) -> bool {
    let delta = if delta & 8 == 0 {
        delta << shift
    } else {
        !((delta ^ 15) << shift) & 0o7777
    };
    let (before, sum) = (*accumulator, *accumulator + delta);
    let sum = (sum + (sum >> 12)) & 0o7777;
    *accumulator = if sum == 0o7777 { 0 } else { sum };
    (before ^ sum) & (delta ^ sum) & 0o4000 != 0
}

impl Console {
    /// Says whether a refresh begins: the index has come round on a band that this picture has already started on.
    pub fn sector_pulse(&mut self, is_index: bool) -> bool {
        if let Some(band) = self.next_band.take() {
            (self.band, self.drum_band) = (band, band);
        }
        self.terminated &= if is_index { TO_RESET } else { !TO_SECTOR };
        let starts_over =
            is_index && (self.bands_seen == 0 || self.bands_seen >> self.band & 1 != 0);
        if is_index {
            self.bands_seen = if starts_over { 0 } else { self.bands_seen } | 1 << self.band;
        }
        starts_over
    }

    /// From CON or SEL. Bands 6 and 7 mean core display.
    pub fn assign(&mut self, band: u8) {
        (self.band, self.next_band, self.on_core) = (band, None, band >= BANDS);
        self.drum_band = if self.on_core { self.drum_band } else { band };
        self.bands_seen = 0;
    }

    /// Ends core display. The console goes back to the last real band that it had (assumed).
    pub fn release(&mut self) {
        (self.band, self.on_core) = (self.drum_band, false);
    }

    /// Whether a byte would change nothing: it is dark and still, and is shut out or being given blanks.
    #[inline]
    pub fn sleeps_through(&self, byte: u16) -> bool {
        let is_ignored = if self.terminated == 0 {
            byte | self.byte == 0
        } else {
            self.terminated & TO_RESET == 0
        };
        is_ignored && !self.beam_on && !self.on_core && self.beam == self.target
    }

    /// Spends one byte time. `bit` is this console's place in assignment and termination bytes.
    #[inline]
    pub fn tick(&mut self, byte: Option<u16>, bit: u8) -> Option<Flash> {
        let current = if let Some(byte) = byte {
            self.process(byte, bit)
        } else {
            self.go_dark()
        };
        let (from, target) = (self.beam, self.target);
        if !self.beam_on && from == target {
            self.sees_light = false;
            return None;
        }
        // The beam closes half of its distance to the accumulators in each byte time.
        let is_settled = (from.x - target.x).abs() + (from.y - target.y).abs() < 0.01;
        self.beam = if is_settled {
            target
        } else {
            from.towards(target, 0.5)
        };

        let flash = self.beam_on.then_some(Flash {
            from,
            to: self.beam,
            brightness: current,
        });
        self.sees_light = flash.zip(self.pen).is_some_and(|(flash, pen)| {
            self.keyboard.pen_is_enabled()
                && pen.distance_to_segment(flash.from, flash.to) <= PEN_APERTURE
        });
        flash
    }

    #[inline]
    fn aim(&mut self) {
        self.target = Point::new(
            byte::value(self.x, 12) as f32,
            byte::value(self.y, 12) as f32,
        );
    }

    fn go_dark(&mut self) -> f32 {
        self.beam_on = false;
        0.0
    }

    /// Gives the beam current.
    #[inline]
    fn process(&mut self, word: u16, bit: u8) -> f32 {
        let byte = Byte::decode(word);
        if !self.on_core {
            if matches!(byte, Byte::Reset { .. }) {
                self.terminated &= !TO_RESET;
            }
            if self.terminated != 0 {
                return self.go_dark();
            }
        }
        self.byte = word;
        let was_on = std::mem::replace(&mut self.beam_on, word & BEAM != 0);
        match byte {
            Byte::Reset { x, y } => {
                (self.x, self.y, self.overflow) = (x, y, [false; 2]);
                self.aim();
                self.beam_on = was_on & !std::mem::take(&mut self.after_point);
            }
            Byte::Increment { .. } if word & 0o377 == POINT & 0o377 => {
                self.after_point = self.beam_on;
                return 1.0;
            }
            Byte::Increment { shift, dx, dy } => {
                self.overflow[0] |= add(&mut self.x, dx, shift);
                self.overflow[1] |= add(&mut self.y, dy, shift);
                self.aim();
                if byte::value(dx, 4) != 0 || byte::value(dy, 4) != 0 {
                    self.beam_on &= !std::mem::take(&mut self.after_point);
                }
            }
            Byte::Intensity(level @ 1..) => self.current = f32::from(1u8 << level.ilog2()) / 4.0,
            Byte::Assignment { consoles, band } if consoles & bit != 0 && band < BANDS => {
                self.next_band = Some(band)
            }
            Byte::Termination { consoles, until }
                if consoles & bit != 0 && until != 0 && !self.on_core =>
            {
                self.terminated = until & (TO_RESET | TO_SECTOR | TO_INDEX);
                return self.go_dark();
            }
            _ => {}
        }
        self.current
    }
}
