//! Graphic mode (12.3.5.2): a bit for each dot, and sixteen words to a line.
//!
//! ```text
//!    word 0      word 1             word 15
//! ┌───────────┬───────────┬─────┬────────┬───────┐
//! │ dots 0–11 │dots 12–23 │  …  │180–188 │3 spare│
//! └───────────┴───────────┴─────┴────────┴───────┘
//! ```

use super::breaks::Fetched;
use super::monitor::ScanLine;
use crate::bits::Bits;
use crate::pdp8::WORD;

pub const WORDS_IN_LINE: usize = 16;
pub const DOTS_IN_WORD: usize = 12;
const SHOWN_OF_LAST_WORD: u16 = 0o7770;
/// Where a word goes among the dots that a scan line takes.
const FIRST_TWELVE_DOTS: u16 = WORD.reverse_bits();

/// Two buffers of two lines each. One is shown while the other loads (12.4.2.8).
#[derive(Clone, Default)]
pub struct GraphicBuffers {
    pub showing: [Fetched; 2 * WORDS_IN_LINE],
    pub loading: [Fetched; 2 * WORDS_IN_LINE],
}

impl GraphicBuffers {
    pub fn swap(&mut self) {
        self.showing = std::mem::take(&mut self.loading);
    }

    pub fn load(&mut self, breaks: impl Iterator<Item = Fetched>) {
        for (slot, fetched) in self.loading.iter_mut().zip(breaks) {
            *slot = fetched;
        }
    }

    pub fn show(&self, y: usize, line: &mut ScanLine) {
        let words = &self.showing[y % 2 * WORDS_IN_LINE..][..WORDS_IN_LINE];
        for (index, &Fetched { address, mut word }) in words.iter().enumerate() {
            if index == WORDS_IN_LINE - 1 {
                word &= SHOWN_OF_LAST_WORD;
            }
            let dots = word.placed(FIRST_TWELVE_DOTS);
            line.light(index * DOTS_IN_WORD, dots, false, address);
        }
    }
}
