//! The VF38 search logic. The display reads its file without moving the beam, passes over subroutines, and stops at
//! each pop and each data word of a wanted mode.

use super::Type338;
use super::format::Mode;
use super::sequencer::Hold;

#[derive(Clone, Copy, Debug, Default)]
pub struct Search {
    /// 4000 increments, 2000 the three vector modes.
    wanted: u16,
    pub found_data: bool,
    pub found_pop: bool,
}

impl Search {
    pub fn looking_for(ac: u16) -> Self {
        Self {
            wanted: ac & 0o6000,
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
            Mode::Increment => 0o4000,
            Mode::Vector | Mode::VectorContinue | Mode::ShortVector => 0o2000,
            _ => 0,
        };
        if self.search.wanted & selector != 0 {
            (self.search.found_data, self.hold) = (true, Some(Hold::Found));
        }
    }

    pub(super) fn found_pop(&mut self) {
        (self.search.found_pop, self.hold) = (true, Some(Hold::Found));
    }
}
