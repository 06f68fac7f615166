//! The main screen and the VS38's seven slaves, each with a light pen. Every mask here has unit 0 in its lowest bit.
//!
//! ```text
//!              0   1   2   3   4   5    6    7    8    9   10   11
//!            ┌───────────────┬───────┬────┬────┬────┬────┬────┬────┐
//! SG0 to SG3 │ 1   1   0   1 │ group │set │pen │beam│set │pen │beam│
//!            └───────────────┴───────┴────┴────┴────┴────┴────┴────┘
//! ```
//!
//! A group is two units. RSG1 and RSG2 each read four units, three bits apiece: pen, beam and hit.

use std::ops::Range;

use crate::Point;
use crate::bits::{Bits, bit};

const GROUP: u16 = 0o300;
const EVEN_UNIT: u16 = 0o070;
const ODD_UNIT: u16 = 0o007;
const SET_UNIT: u16 = 4;
const SET_PEN: u16 = 2;
const SET_BEAM: u16 = 1;

const READ_PEN: u16 = 4;
const READ_BEAM: u16 = 2;
const READ_HIT: u16 = 1;

const MAIN_SCREEN: u8 = 1;

/// How far from its centre a pen sees, in points (assumed).
pub const PEN_APERTURE: f32 = 18.0;

#[derive(Clone, Copy, Debug)]
pub struct Slaves {
    pub lit: u8,
    pub pens_on: u8,
    pub hits: u8,
    ever_lit: u8,
    open_pens: u8,
    pens: [Point; 8],
}

impl Default for Slaves {
    fn default() -> Self {
        Self {
            lit: MAIN_SCREEN,
            pens_on: MAIN_SCREEN,
            hits: 0,
            ever_lit: MAIN_SCREEN,
            open_pens: 0,
            pens: [Point::default(); 8],
        }
    }
}

fn with(mask: u8, unit: u16, on: bool) -> u8 {
    mask & !(1 << unit) | u8::from(on) << unit
}

fn units(mask: u8) -> impl Iterator<Item = u8> {
    (0..8).filter(move |unit| mask.has(1 << unit))
}

impl Slaves {
    pub fn cleared(&self) -> Self {
        Self {
            open_pens: self.open_pens,
            pens: self.pens,
            ..Self::default()
        }
    }

    pub fn in_use(&self) -> impl Iterator<Item = u8> {
        units(self.ever_lit)
    }

    pub fn main_pen_hit(&self) -> bool {
        self.hits.has(MAIN_SCREEN)
    }

    pub fn slave_pen_hit(&self) -> bool {
        self.hits.has(!MAIN_SCREEN)
    }

    /// SG0 to SG3.
    pub fn set(&mut self, word: u16) {
        let even = word.field(GROUP) * 2;
        for (unit, mask) in [(even, EVEN_UNIT), (even + 1, ODD_UNIT)] {
            let bits = word.field(mask);
            if bits.has(SET_UNIT) {
                self.pens_on = with(self.pens_on, unit, bits.has(SET_PEN));
                self.lit = with(self.lit, unit, bits.has(SET_BEAM));
            }
        }
        self.ever_lit |= self.lit;
    }

    /// RSG1 and RSG2.
    pub fn status(&self, units: Range<u8>) -> u16 {
        units.fold(0, |status, unit| {
            status << 3
                | bit(self.pens_on.has(1 << unit), READ_PEN)
                | bit(self.lit.has(1 << unit), READ_BEAM)
                | bit(self.hits.has(1 << unit), READ_HIT)
        })
    }

    pub fn hold_pen(&mut self, unit: u8, at: Option<Point>) {
        if let Some(pen) = self.pens.get_mut(usize::from(unit)) {
            *pen = at.unwrap_or_default();
            self.open_pens = with(self.open_pens, unit.into(), at.is_some());
        }
    }

    /// How far the beam can surely go from `dot`, along each axis at once, and no pen see it.
    #[inline]
    pub fn room_before_pens(&self, dot: Point) -> u16 {
        let mut looking = self.open_pens & self.lit;
        let mut room = u16::MAX;
        while looking != 0 {
            let pen = self.pens[looking.trailing_zeros() as usize];
            let clear_of = |pen: f32, dot: f32| ((pen - dot).abs() - PEN_APERTURE - 1.0) as u16;
            room = room.min(clear_of(pen.x, dot.x).max(clear_of(pen.y, dot.y)));
            looking &= looking - 1;
        }
        room
    }

    #[inline]
    pub fn pens_that_see(&self, dot: Point) -> u8 {
        let mut looking = self.open_pens & self.lit;
        let mut seeing = 0;
        while looking != 0 {
            let unit = looking.trailing_zeros();
            seeing |= u8::from(self.pens[unit as usize].distance(dot) <= PEN_APERTURE) << unit;
            looking &= looking - 1;
        }
        seeing
    }
}
