//! The position registers and the beam (brochure, "Automatic Scissoring" and "VZ-38 Zoom Mode").
//!
//! X and Y have thirteen bits. The beam is dark unless the sector bits of both are zero.
//!
//! ```text
//! ┌───────────┬───────────────────────────────────────┐
//! │ sector, 3 │            coordinate, 10             │
//! └───────────┴───────────────────────────────────────┘
//! └────── zoom deflects by these ten ─────┘
//! ```

use super::Type338;
use super::format::COORDINATE;
use super::sequencer::Hold;
use super::status::AfterHit;
use crate::{Path, Point, Stroke, Time, Trace};

const LIT_STEP: Time = Time(1100);
const DARK_STEP: Time = Time(300);
const SECTOR_BITS: u16 = 3;
/// Blinking is a quarter of a second on and a quarter off.
const BLINK_CHANGES_HZ: u64 = 4;

#[derive(Clone, Copy, Debug, Default)]
pub struct Beam {
    pub x: u16,
    pub y: u16,
    pub blink: bool,
    pub zoom: bool,
}

impl Beam {
    pub fn in_sector_zero(self) -> bool {
        self.x | self.y <= COORDINATE
    }

    /// Moves within its sector.
    #[inline]
    pub fn shift(&mut self, (x, y): (i16, i16), scale: u16) {
        self.x = self.x.wrapping_add_signed(x << scale);
        self.y = self.y.wrapping_add_signed(y << scale);
    }

    /// In the screen's coordinates, though it may be far off the screen.
    #[inline]
    pub fn place(self) -> Point {
        let shift = if self.zoom { SECTOR_BITS } else { 0 };
        Point::new((self.x >> shift).into(), (self.y >> shift).into())
    }
}

/// Counts a position register on paper with `extra_bits` sector bits, and says whether it went over the edge.
fn count(register: &mut u16, by: i16, extra_bits: u16) -> bool {
    let paper = ((COORDINATE + 1) << extra_bits) - 1;
    let moved = (*register & paper).wrapping_add_signed(by);
    *register = *register & !paper | moved & paper;
    moved > paper
}

/// Beam current at each of the eight intensities. The brochure gives no figures: this square law is assumed.
fn current(intensity: u16) -> f32 {
    f32::from((intensity + 2) * (intensity + 2)) / 81.0
}

impl Type338 {
    /// Takes one step at the present scale, and says whether it crossed an edge of the paper.
    #[inline]
    pub(super) fn step(&mut self, (x, y): (i16, i16)) -> bool {
        let over_x = count(
            &mut self.beam.x,
            x << self.status.scale,
            self.conditions.paper_x(),
        );
        let over_y = count(
            &mut self.beam.y,
            y << self.status.scale,
            self.conditions.paper_y(),
        );
        if (over_x || over_y) && !self.conditions.inhibits_edges() {
            self.flags.edge_x |= over_x;
            self.flags.edge_y |= over_y;
            self.hold = Some(Hold::Edge);
        }
        over_x || over_y
    }

    #[inline]
    pub(super) fn is_lit(&self) -> bool {
        self.steps.lit || self.conditions.intensifies_all()
    }

    #[inline]
    pub(super) fn pace(&self) -> Time {
        if self.is_lit() { LIT_STEP } else { DARK_STEP }
    }

    /// Whether the beam is on a screen that is switched on.
    #[inline]
    pub(super) fn is_seen(&self) -> bool {
        self.slaves.lit != 0 && (self.beam.zoom || self.beam.in_sector_zero())
    }

    /// The dot that a lit step would leave now.
    #[inline]
    pub(super) fn dot(&self) -> Stroke {
        let at = self.beam.place();
        Stroke {
            start: self.clock,
            duration_ns: LIT_STEP.0 as u32,
            from: at,
            to: at,
            path: Path::Dots(1),
            brightness: current(self.status.intensity),
            screens: self.slaves.lit,
            address: self.word_address.into(),
            role: self.role(),
            ..Stroke::PLAIN
        }
    }

    /// Spends one step's time where the beam stands, lit or dark.
    pub(super) fn dwell(&mut self, trace: &mut Trace) {
        let dot = self.dot();
        self.clock += self.pace();
        if !self.is_lit() {
            return;
        }
        self.loops.saw_drawing(1);
        let blinked_off = self.beam.blink && dot.start.ticks(BLINK_CHANGES_HZ) % 2 == 1;
        if blinked_off || !self.is_seen() {
            return;
        }
        trace.draw(dot);
        let seeing = self.slaves.pens_that_see(dot.to);
        if seeing != 0 {
            trace.pen_saw_light = Some(dot.start);
            self.hit(seeing & self.slaves.pens_on);
        }
    }

    fn hit(&mut self, pens: u8) {
        if pens == 0 || !self.status.pen || self.flags.pen_resting {
            return;
        }
        self.slaves.hits |= pens;
        self.flags.pen_sense = true;
        self.hold = Some(Hold::Pen);
        match self.conditions.after_hit() {
            AfterHit::StayOn => {}
            AfterHit::OffForThisWord => self.flags.pen_resting = true,
            AfterHit::Off => self.status.pen = false,
        }
    }
}
