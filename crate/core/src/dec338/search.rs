//! The VF38 search logic. The display reads its file without moving the beam, passes over subroutines, and stops at
//! each pop and each data word of a wanted mode. SRCH takes what is wanted from AC:
//!
//! ```text
//!       0         1      2  …  11
//! ┌──────────┬─────────┬──────────┐
//! │increments│ vectors │          │
//! └──────────┴─────────┴──────────┘
//! ```

use super::Type338;
use super::format::Mode;
use super::sequencer::Hold;
use crate::bits::Bits;

const INCREMENTS: u16 = 0o4000;
const VECTORS: u16 = 0o2000;

#[derive(Clone, Copy, Debug, Default)]
pub struct Search {
    wanted: u16,
    pub found_data: bool,
    pub found_pop: bool,
}

impl Search {
    pub fn looking_for(ac: u16) -> Self {
        Self {
            wanted: ac & (INCREMENTS | VECTORS),
            ..Self::default()
        }
    }

    pub fn is_on(self) -> bool {
        self.wanted != 0
    }

    pub fn clear_flags(&mut self) {
        *self = Self::looking_for(self.wanted);
    }
}

impl Type338 {
    pub(super) fn look_for(&mut self, mode: Mode) {
        let selector = match mode {
            Mode::Increment => INCREMENTS,
            Mode::Vector | Mode::VectorContinue | Mode::ShortVector => VECTORS,
            _ => 0,
        };
        if self.search.wanted.has(selector) {
            self.search.found_data = true;
            self.hold = Some(Hold::Found);
        }
    }

    pub(super) fn found_pop(&mut self) {
        self.search.found_pop = true;
        self.hold = Some(Hold::Found);
    }
}
