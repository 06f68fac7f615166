//! Graphic mode (12.3.5.2): sixteen words to a line, bit 0 first. The last three dots of a line are never shown.

use super::monitor::ScanLine;

const WORDS_IN_LINE: usize = 16;

/// Two buffers of two lines each. One is shown while the other loads (12.4.2.8).
#[derive(Clone, Default)]
pub struct GraphicBuffers {
    showing: [(u16, u16); 2 * WORDS_IN_LINE],
    loading: [(u16, u16); 2 * WORDS_IN_LINE],
}

impl GraphicBuffers {
    pub fn swap_and_load(&mut self, breaks: impl Iterator<Item = (u16, u16)>) {
        self.showing = std::mem::take(&mut self.loading);
        self.loading
            .iter_mut()
            .zip(breaks)
            .for_each(|(slot, word)| *slot = word);
    }

    pub fn show(&self, y: usize, line: &mut ScanLine) {
        for (index, &(address, word)) in self.showing[y % 2 * WORDS_IN_LINE..][..WORDS_IN_LINE]
            .iter()
            .enumerate()
        {
            let shown = if index == WORDS_IN_LINE - 1 {
                word & 0o7770
            } else {
                word
            };
            line.light(index * 12, shown << 4, false, address);
        }
    }
}
