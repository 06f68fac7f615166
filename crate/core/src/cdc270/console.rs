//! A 273 console, with its share of the controller: accumulators, the lagging beam and the light pen.
//!
//! ```text
//! head band ─┐                 ┌─▶ X accumulator ─┐
//!            ├─▶ byte buffer ──┼─▶ Y accumulator ─┴─▶ beam, half-way in each byte time ─▶ light pen
//! core ──────┘                 └─▶ beam on, intensity, next band, termination
//! ```

#![expect(
    clippy::inline_always,
    reason = "the web's build is optimised for size, and would make calls in every byte time"
)]

use super::BANDS;
use super::byte::{self, BEAM, BRIGHT, Byte, NORMAL, TO_RESET, TO_SECTOR};
use super::keyboard::Keyboard;
use crate::Point;

/// The pen's aperture is 1/8 inch, but it looks through the implosion shield. The radius that it sees is assumed.
pub const PEN_APERTURE: f32 = 56.0;

const SIGN: u16 = 0o4000;
const MINUS_ZERO: u16 = 0o7777;

#[derive(Clone, Debug)]
pub struct Console {
    pub x: u16,
    pub y: u16,
    pub x_overflow: bool,
    pub y_overflow: bool,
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
    /// From an assignment byte, until the next sector pulse.
    next_band: Option<u8>,
    /// The last band below 6 that it had.
    drum_band: u8,
    /// One bit for each band that it has been on at an index pulse of this refresh.
    bands_seen: u8,
    current: f32,
    /// After a point, the first move is dark.
    after_point: bool,
    beam: Point,
    /// Where the accumulators point.
    target: Point,
    /// The beam is off, and has reached the target.
    is_at_rest: bool,
}

/// One byte time of lit beam.
#[derive(Clone, Copy, PartialEq)]
pub struct LitStep {
    pub from: Point,
    pub to: Point,
    pub brightness: f32,
}

impl Default for Console {
    fn default() -> Self {
        Self {
            x: 0,
            y: 0,
            x_overflow: false,
            y_overflow: false,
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
            current: current_of(NORMAL),
            after_point: false,
            beam: Point::default(),
            target: Point::default(),
            is_at_rest: true,
        }
    }
}

/// The beam current for an intensity byte's III. Its highest bit counts.
fn current_of(level: u8) -> f32 {
    f32::from(1u8 << level.ilog2()) / f32::from(BRIGHT)
}

/// Adds with end-around carry, and says whether the sum overflowed. A sum of zero is +0 (assumed).
#[inline(always)]
fn add(accumulator: &mut u16, delta: u16, shift: u16) -> bool {
    // The sign fills the bits on both sides of a shifted delta.
    let delta = if delta & 0b1000 == 0 {
        delta << shift
    } else {
        MINUS_ZERO ^ (delta ^ 0b1111) << shift
    };
    let before = *accumulator;
    let with_carry = before + delta;
    let sum = (with_carry + (with_carry >> 12)) & MINUS_ZERO;
    *accumulator = if sum == MINUS_ZERO { 0 } else { sum };
    (before ^ sum) & (delta ^ sum) & SIGN != 0
}

impl Console {
    /// Says whether a refresh begins: the index has come round on a band that this picture has already started on.
    pub fn sector_pulse(&mut self, is_index: bool) -> bool {
        if let Some(band) = self.next_band.take() {
            self.band = band;
            self.drum_band = band;
        }
        if !is_index {
            self.terminated &= !TO_SECTOR;
            return false;
        }
        self.terminated &= TO_RESET;
        let starts_over = self.bands_seen == 0 || self.bands_seen >> self.band & 1 != 0;
        if starts_over {
            self.bands_seen = 0;
        }
        self.bands_seen |= 1 << self.band;
        starts_over
    }

    /// From CON or SEL. Bands 6 and 7 mean core display.
    pub fn assign(&mut self, band: u8) {
        self.band = band;
        self.next_band = None;
        self.bands_seen = 0;
        self.on_core = band >= BANDS;
        if !self.on_core {
            self.drum_band = band;
        }
    }

    /// Ends core display. The console goes back to the last real band that it had (assumed).
    pub fn release(&mut self) {
        self.band = self.drum_band;
        self.on_core = false;
    }

    /// Whether these bytes would change nothing: it is dark and still, and is shut out or being given blanks.
    #[inline(always)]
    pub fn is_unchanged_by(&self, bytes: &[u16]) -> bool {
        if !self.is_at_rest || self.on_core {
            false
        } else if self.terminated == 0 {
            self.byte == 0 && bytes.iter().all(|&byte| byte == 0)
        } else {
            self.terminated & TO_RESET == 0
        }
    }

    /// Spends one byte time. `bit` is this console's place in assignment and termination bytes.
    #[inline]
    pub fn tick(&mut self, byte: Option<u16>, bit: u8) -> Option<LitStep> {
        let current = match byte {
            Some(byte) => self.process(byte, bit),
            None => self.go_dark(),
        };
        let from = self.beam;
        let target = self.target;
        if !self.beam_on && from == target {
            self.sees_light = false;
            self.is_at_rest = true;
            return None;
        }
        // The beam closes half of its distance to the accumulators in each byte time.
        let is_settled = (from.x - target.x).abs() + (from.y - target.y).abs() < 0.01;
        self.beam = if is_settled {
            target
        } else {
            from.towards(target, 0.5)
        };

        let to = self.beam;
        if !self.beam_on {
            self.sees_light = false;
            self.is_at_rest = to == target;
            return None;
        }
        self.is_at_rest = false;
        self.sees_light = self.pen_sees(from, to);
        Some(LitStep {
            from,
            to,
            brightness: current,
        })
    }

    #[inline(always)]
    fn pen_sees(&self, from: Point, to: Point) -> bool {
        // Nearly every step is far from the pen, which is cheaper to tell than how far.
        let is_near = |pen: f32, from: f32, to: f32| {
            (pen - to).abs() < (from - to).abs() + 2.0 * PEN_APERTURE
        };
        self.pen.is_some_and(|pen| {
            is_near(pen.x, from.x, to.x)
                && is_near(pen.y, from.y, to.y)
                && self.keyboard.pen_is_enabled()
                && pen.distance_to_segment(from, to) <= PEN_APERTURE
        })
    }

    #[inline(always)]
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
        let was_on = self.beam_on;
        self.beam_on = word & BEAM != 0;
        match byte {
            Byte::Reset { x, y } => {
                self.x = x;
                self.y = y;
                self.x_overflow = false;
                self.y_overflow = false;
                self.aim();
                self.beam_on = was_on && !self.after_point;
                self.after_point = false;
            }
            Byte::Increment { dx: 0, dy: 0, .. } => {
                self.after_point = self.beam_on;
                return current_of(BRIGHT);
            }
            Byte::Increment { shift, dx, dy } => {
                self.x_overflow |= add(&mut self.x, dx, shift);
                self.y_overflow |= add(&mut self.y, dy, shift);
                self.aim();
                if self.after_point && (byte::value(dx, 4) != 0 || byte::value(dy, 4) != 0) {
                    self.beam_on = false;
                    self.after_point = false;
                }
            }
            Byte::Intensity(level @ 1..) => self.current = current_of(level),
            Byte::Assignment { consoles, band } if consoles & bit != 0 && band < BANDS => {
                self.next_band = Some(band);
            }
            Byte::Termination { consoles, until }
                if consoles & bit != 0 && until != 0 && !self.on_core =>
            {
                self.terminated = until;
                return self.go_dark();
            }
            _ => {}
        }
        self.current
    }
}
