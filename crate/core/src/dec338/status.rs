//! The display's flags, the conditions that the computer sets, and the two status words (brochure, "Status Format").
//!
//! ```text
//!        0      1      2      3      4       5       6      7       8        9      10     11
//!     ┌──────┬──────┬──────┬──────┬──────┬───────┬──────┬──────┬─────────┬─────────────────────┐
//! RS1 │ pen  │Y edge│X edge│ stop │sector│control│manual│button│interrupt│     break field     │
//!     ├──────┼──────┼──────┼──────┼──────┴───────┼──────┴──────┴─────────┼─────────────────────┤
//! RS2 │ half │pen on│top Y │top X │    scale     │         mode          │      intensity      │
//!     ├──────┼──────┼──────┴──────┼──────────────┼─────────────┬─────────┼───────┬──────┬──────┤
//! SIC │ edge*│ pen* │ after a hit │    Y size    │   X size    │light all│no edge│button* stop*│
//!     └──────┴──────┴─────────────┴──────────────┴─────────────┴─────────┴───────┴──────┴──────┘
//! ```
//!
//! A star marks an interrupt's enable.

use super::Type338;
use crate::bits::{Bits, bit};
use crate::pdp8::WORD;

const PEN_HIT: u16 = 0o4000;
const VERTICAL_EDGE: u16 = 0o2000;
const HORIZONTAL_EDGE: u16 = 0o1000;
const STOPPED: u16 = 0o0400;
const SECTOR_ZERO: u16 = 0o0200;
const CONTROL_STATE: u16 = 0o0100;
const MANUAL_INTERRUPT: u16 = 0o0040;
const BUTTON_HIT: u16 = 0o0020;
const DISPLAY_INTERRUPT: u16 = 0o0010;

const HALF_WORD: u16 = 0o4000;
const PEN_ENABLE: u16 = 0o2000;
const HIGH_ORDER_Y: u16 = 0o1000;
const HIGH_ORDER_X: u16 = 0o0400;
const SCALE_MODE_AND_INTENSITY: u16 = 0o0377;

const EDGE_INTERRUPT: u16 = 0o4000;
const PEN_INTERRUPT: u16 = 0o2000;
const DISABLE_PEN_ON_HIT: u16 = 0o1000;
const UNTIL_COMMANDED: u16 = 0o0400;
const Y_DIMENSION: u16 = 0o0300;
const X_DIMENSION: u16 = 0o0060;
const INTENSIFY_ALL: u16 = 0o0010;
const INHIBIT_EDGE_FLAGS: u16 = 0o0004;
const BUTTON_INTERRUPT: u16 = 0o0002;
const STOP_INTERRUPT: u16 = 0o0001;

/// The word that SIC loads.
#[derive(Clone, Copy, Debug, Default)]
pub struct Conditions(pub u16);

/// What a hit does to the light pen.
pub enum AfterHit {
    StayOn,
    OffForThisWord,
    Off,
}

impl Conditions {
    pub fn after_hit(self) -> AfterHit {
        if !self.0.has(DISABLE_PEN_ON_HIT) {
            AfterHit::StayOn
        } else if self.0.has(UNTIL_COMMANDED) {
            AfterHit::Off
        } else {
            AfterHit::OffForThisWord
        }
    }

    /// How many sector bits the paper has.
    pub fn paper_y(self) -> u16 {
        self.0.field(Y_DIMENSION)
    }

    pub fn paper_x(self) -> u16 {
        self.0.field(X_DIMENSION)
    }

    pub fn intensifies_all(self) -> bool {
        self.0.has(INTENSIFY_ALL)
    }

    pub fn inhibits_edges(self) -> bool {
        self.0.has(INHIBIT_EDGE_FLAGS)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Flags {
    pub edge_x: bool,
    pub edge_y: bool,
    pub stop: bool,
    pub external_stop: bool,
    /// The light pen sense indicator, which only the display file clears.
    pub pen_sense: bool,
    /// The pen is off until the next data break.
    pub pen_resting: bool,
}

impl Flags {
    pub fn edge(self) -> bool {
        self.edge_x || self.edge_y
    }
}

impl Type338 {
    pub(super) fn status_1(&self) -> u16 {
        bit(self.slaves.main_pen_hit(), PEN_HIT)
            | bit(self.flags.edge_y, VERTICAL_EDGE)
            | bit(self.flags.edge_x, HORIZONTAL_EDGE)
            | bit(self.flags.stop, STOPPED)
            | bit(self.beam.in_sector_zero(), SECTOR_ZERO)
            | bit(!self.in_data_state, CONTROL_STATE)
            | bit(self.buttons.manual_interrupt, MANUAL_INTERRUPT)
            | bit(self.buttons.hit, BUTTON_HIT)
            | bit(self.requests_interrupt(), DISPLAY_INTERRUPT)
            | self.status.field
    }

    pub(super) fn status_2(&self) -> u16 {
        bit(self.second_half, HALF_WORD)
            | bit(self.status.pen && !self.flags.pen_resting, PEN_ENABLE)
            | bit(self.beam.y > WORD, HIGH_ORDER_Y)
            | bit(self.beam.x > WORD, HIGH_ORDER_X)
            | self.status.to_word() & SCALE_MODE_AND_INTENSITY
    }

    pub(super) fn requests_interrupt(&self) -> bool {
        let raised = bit(self.flags.edge(), EDGE_INTERRUPT)
            | bit(self.slaves.hits != 0, PEN_INTERRUPT)
            | bit(self.buttons.hit, BUTTON_INTERRUPT)
            | bit(self.flags.stop, STOP_INTERRUPT);
        self.conditions.0.has(raised)
            || self.buttons.manual_interrupt
            || self.search.found_data
            || self.search.found_pop
    }

    pub(super) fn clear_flags(&mut self) {
        self.flags = Flags {
            pen_sense: self.flags.pen_sense,
            pen_resting: self.flags.pen_resting,
            ..Flags::default()
        };
        self.slaves.hits = 0;
        self.search.clear_flags();
    }
}
