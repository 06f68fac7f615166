//! The main screen and the VS38's seven slaves, each with a light pen. Every mask here has unit 0 in its lowest bit.

use crate::Point;
use crate::pdp8::bit;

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
            lit: 1,
            pens_on: 1,
            hits: 0,
            ever_lit: 1,
            open_pens: 0,
            pens: [Point::default(); 8],
        }
    }
}

fn with(mask: u8, unit: u16, on: bool) -> u8 {
    mask & !(1 << unit) | u8::from(on) << unit
}

fn units(mask: u8) -> impl Iterator<Item = u8> {
    (0..8).filter(move |unit| mask >> unit & 1 != 0)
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

    /// 64xx to 67xx name a pair of units, and give each three bits: set, pen, intensity.
    pub fn set(&mut self, word: u16) {
        let first = (word >> 6 & 3) * 2;
        for (unit, bits) in [(first, word >> 3), (first + 1, word)] {
            if bits & 4 != 0 {
                self.pens_on = with(self.pens_on, unit, bits & 2 != 0);
                self.lit = with(self.lit, unit, bits & 1 != 0);
            }
        }
        self.ever_lit |= self.lit;
    }

    /// RSG1 and RSG2: three bits for each of four units, which are pen, intensity and hit.
    pub fn status(&self, first: u8) -> u16 {
        (first..first + 4).fold(0, |status, unit| {
            let has = |mask: u8| mask >> unit & 1 != 0;
            status << 3 | bit(has(self.pens_on), 4) | bit(has(self.lit), 2) | bit(has(self.hits), 1)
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
        let (mut looking, mut room) = (self.open_pens & self.lit, u16::MAX);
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
        let (mut looking, mut seeing) = (self.open_pens & self.lit, 0);
        while looking != 0 {
            let unit = looking.trailing_zeros();
            seeing |= u8::from(self.pens[unit as usize].distance(dot) <= PEN_APERTURE) << unit;
            looking &= looking - 1;
        }
        seeing
    }
}
