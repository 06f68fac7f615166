//! Alphanumeric mode (12.3.5.1, 12.4.2.12 and 12.4.2.13).
//!
//! | bits | meaning |
//! |---|---|
//! | 3000 | 1000 ends a blank field, 2000 begins one, 3000 ends the screen |
//! | 0600 | 0200 blink, 0400 bright, 0600 cursor |
//! | 0177 | the character: its low six bits pick the glyph, and 012 ends the row |

use super::monitor::ScanLine;
use super::rom::GLYPHS;

pub const ROW_LINES: usize = 10;
/// Two lines load the buffer, and the ROM's first line is blank.
const LINES_ABOVE_GLYPH: usize = 3;
const CELL_DOTS: usize = 7;
const LINE_FEED: u16 = 0o012;

/// The line buffer, and what the logic remembers from row to row.
#[derive(Clone)]
pub struct TextRow {
    /// Each word with its address.
    buffer: [(u16, u16); 64],
    /// Which columns of the present row show, column 0 in the lowest bit.
    visible: u64,
    in_blank_field: bool,
    has_ended: bool,
    /// This frame's text so far and the last frame's, for people who cannot see the tube.
    pages: [Vec<u8>; 2],
}

impl Default for TextRow {
    fn default() -> Self {
        Self {
            buffer: [(0, 0); 64],
            visible: 0,
            in_blank_field: false,
            has_ended: false,
            pages: Default::default(),
        }
    }
}

/// The ASCII character whose glyph a word shows.
pub fn shown_as(word: u16) -> u8 {
    let code = word as u8 & 0o77;
    if code < 0o40 { code + 0o100 } else { code }
}

impl TextRow {
    pub fn shift_in(&mut self, word: (u16, u16), columns: usize) {
        self.buffer.copy_within(1..columns, 0);
        self.buffer[columns - 1] = word;
    }

    pub fn far_end(&self) -> u16 {
        self.buffer[0].1
    }

    pub fn begin_frame(&mut self) {
        (self.in_blank_field, self.has_ended) = (false, false);
        self.pages.swap(0, 1);
        self.pages[0].clear();
    }

    pub fn last_page(&self) -> String {
        let page = String::from_utf8_lossy(&self.pages[1]);
        page.lines()
            .map(str::trim_end)
            .collect::<Vec<_>>()
            .join("\n")
            .trim_end()
            .to_owned()
    }

    pub fn load(&mut self, breaks: &mut impl Iterator<Item = (u16, u16)>, columns: usize) {
        self.visible = 0;
        for (column, (address, word)) in breaks
            .take(if self.has_ended { 0 } else { columns })
            .enumerate()
        {
            self.buffer[column] = (address, word);
            match word & 0o3000 {
                0o1000 => self.in_blank_field = false,
                0o2000 => self.in_blank_field = true,
                0o3000 => self.has_ended = true,
                _ => {}
            }
            if self.has_ended || word & 0o177 == LINE_FEED {
                break;
            }
            self.visible |= u64::from(!self.in_blank_field) << column;
            self.pages[0].push(if self.in_blank_field {
                b' '
            } else {
                shown_as(word)
            });
        }
        self.pages[0].push(b'\n');
    }

    /// Shows scan line `y` of the picture. Blink and cursor count frames: 32 and 16 to a cycle.
    pub fn show(&self, y: usize, frame: u64, line: &mut ScanLine) {
        let Some(glyph_line) = (y % ROW_LINES).checked_sub(LINES_ABOVE_GLYPH) else {
            return;
        };
        for (column, &(address, word)) in self
            .buffer
            .iter()
            .enumerate()
            .filter(|(column, _)| self.visible >> column & 1 != 0)
        {
            let dots = u16::from(GLYPHS[usize::from(word & 0o77)][glyph_line]);
            let dots = match word & 0o600 {
                0o200 if frame & 16 != 0 => 0,
                0o600 if frame & 8 != 0 => dots ^ 0b11111,
                _ => dots,
            };
            line.light(
                column * CELL_DOTS,
                dots << 11,
                word & 0o600 == 0o400,
                address,
            );
        }
    }
}
