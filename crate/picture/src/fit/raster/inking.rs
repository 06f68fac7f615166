//! From a canvas's colours to lit and dark dots. The paper is dark, and what stands out from it is lit.

use super::canvas::{ALIKE, Canvas, Dot, Rank};
use crate::colour::Colour;

/// What a tube can show.
#[derive(Clone, Copy, PartialEq)]
pub enum Guns {
    /// One colour, with patterns of dots for paler fills.
    One,
    /// Six colours, in runs. A pale fill has only its edge.
    Three,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Ink {
    /// 4 red + 2 green + 1 blue, or 0 for dark.
    pub colour: u8,
    pub rank: Rank,
}

impl Guns {
    fn of(self, colour: Colour) -> u8 {
        if self == Self::One { 1 } else { colour.guns() }
    }

    /// The least tone that is filled solid.
    fn solid(self) -> f32 {
        if self == Self::One { 0.68 } else { 0.3 }
    }
}

impl Canvas {
    /// Rows from the bottom up.
    pub fn inked(&self, guns: Guns) -> Vec<Vec<Ink>> {
        let row = |y: usize| {
            (0..self.size[0])
                .map(|x| self.ink(x, y, guns).unwrap_or_default())
                .collect()
        };
        (0..self.size[1]).map(row).collect()
    }

    /// The colour of the solid fill at a place, if there is one.
    fn solid(&self, (x, y): (usize, usize), guns: Guns) -> Option<u8> {
        self.at(x, y)
            .filter(|_| self.tone(x, y) >= guns.solid())
            .map(|dot| guns.of(dot.ground))
    }

    fn ink(&self, x: usize, y: usize, guns: Guns) -> Option<Ink> {
        let dot = self.at(x, y)?;
        if let Some((colour, rank)) = dot.mark {
            // A line that would be lost in a fill of its own colour is drawn dark instead.
            let is_lost = |place| self.solid(place, guns) == Some(guns.of(colour));
            let is_dark = colour.contrast(dot.ground) > ALIKE
                && is_lost((x, y))
                && self.beside(x, y).all(|(place, _)| is_lost(place));
            return (!is_dark).then(|| Ink {
                colour: guns.of(colour),
                rank,
            });
        }
        let differs = |other: &Dot, by: f32| other.ground.contrast(dot.ground) > by;
        let is_lit = if let Some(own) = self.solid((x, y), guns) {
            // Where two fills would run together, the lower one leaves a dark seam.
            let runs_into = |(place, other): (_, &Dot)| {
                other.fill > dot.fill
                    && differs(other, ALIKE)
                    && self.solid(place, guns) == Some(own)
            };
            !self.beside(x, y).any(runs_into)
        } else {
            let is_edge = |(place, other): (_, &Dot)| {
                let is_paler = other.ground.contrast(self.paper) < dot.ground.contrast(self.paper);
                is_paler
                    && differs(other, ALIKE / 3.0)
                    && other.mark.is_none()
                    && self.solid(place, guns).is_none()
            };
            self.beside(x, y).any(is_edge)
                || guns == Guns::One && is_in_pattern(x, y, self.tone(x, y))
        };
        is_lit.then(|| Ink {
            colour: guns.of(dot.ground),
            rank: Rank::Fill,
        })
    }
}

/// Every second dot, or every eighth.
fn is_in_pattern(x: usize, y: usize, tone: f32) -> bool {
    match tone {
        0.4.. => (x + y).is_multiple_of(2),
        0.01.. => y.is_multiple_of(2) && (x + y).is_multiple_of(4),
        _ => false,
    }
}
