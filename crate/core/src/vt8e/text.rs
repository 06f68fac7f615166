//! Alphanumeric mode (12.3.5.1, 12.4.2.12 and 12.4.2.13).
//!
//! ```text
//!   0   1   2   3   4   5   6   7   8   9  10  11
//! ┌───┬───────┬───────┬───────────────────────────┐
//! │   │CB1 CB2│CB3 CB4│           ASCII           │
//! └───┴───────┴───────┴───────────────────────────┘
//! ```
//!
//! CB1 and CB2 control the visible field, and CB3 and CB4 the display mode. The low six bits pick the glyph.

use super::breaks::Fetched;
use super::monitor::ScanLine;
use super::rom::GLYPHS;
use crate::bits::Bits;

const VISIBLE_FIELD: u16 = 0o3000;
/// End a blank field, begin one, and end the screen.
const EBF: u16 = 0o1000;
const BBF: u16 = 0o2000;
const EOS: u16 = 0o3000;

pub const DISPLAY_MODE: u16 = 0o0600;
pub const BLINK: u16 = 0o0200;
pub const BRIGHT: u16 = 0o0400;
pub const CURSOR: u16 = 0o0600;

const ASCII: u16 = 0o0177;
pub const GLYPH: u16 = 0o0077;

/// The frames in one cycle of a blink, and of the cursor.
const BLINK_FRAMES: u64 = 32;
const CURSOR_FRAMES: u64 = 16;
/// A line of a glyph, and where it goes among the dots that a scan line takes.
const GLYPH_DOTS: u16 = 0b11111;
const FIRST_FIVE_DOTS: u16 = GLYPH_DOTS.reverse_bits();

pub const ROW_LINES: usize = 10;
/// Two lines load the buffer, and the ROM's first line is blank.
pub const LINES_ABOVE_GLYPH: usize = 3;
pub const CELL_DOTS: usize = 7;
const LINE_FEED: u16 = 0o012;

/// The line buffer, and what the logic remembers from row to row.
#[derive(Clone)]
pub struct TextRow {
    pub buffer: [Fetched; 64],
    /// Which columns of the present row show, column 0 in the lowest bit.
    pub visible: u64,
    in_blank_field: bool,
    has_ended: bool,
    /// This frame's text so far and the last frame's, for people who cannot see the tube.
    pages: [Vec<u8>; 2],
}

impl Default for TextRow {
    fn default() -> Self {
        Self {
            buffer: [Fetched::default(); 64],
            visible: 0,
            in_blank_field: false,
            has_ended: false,
            pages: Default::default(),
        }
    }
}

/// The ASCII character whose glyph a word shows.
pub fn shown_as(word: u16) -> u8 {
    let code = word.field(GLYPH) as u8;
    if code < 0o40 { code + 0o100 } else { code }
}

impl TextRow {
    pub fn shift_in(&mut self, fetched: Fetched, columns: usize) {
        self.buffer.copy_within(1..columns, 0);
        self.buffer[columns - 1] = fetched;
    }

    pub fn far_end(&self) -> u16 {
        self.buffer[0].word
    }

    pub fn begin_frame(&mut self) {
        self.in_blank_field = false;
        self.has_ended = false;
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

    pub fn load(&mut self, breaks: &mut impl Iterator<Item = Fetched>, columns: usize) {
        self.visible = 0;
        let wanted = if self.has_ended { 0 } else { columns };
        for (column, fetched) in breaks.take(wanted).enumerate() {
            self.buffer[column] = fetched;
            match fetched.word & VISIBLE_FIELD {
                EBF => self.in_blank_field = false,
                BBF => self.in_blank_field = true,
                EOS => self.has_ended = true,
                _ => {}
            }
            if self.has_ended || fetched.word & ASCII == LINE_FEED {
                break;
            }
            if self.in_blank_field {
                self.pages[0].push(b' ');
            } else {
                self.visible |= 1 << column;
                self.pages[0].push(shown_as(fetched.word));
            }
        }
        self.pages[0].push(b'\n');
    }

    /// Shows scan line `y` of the picture.
    pub fn show(&self, y: usize, frame: u64, line: &mut ScanLine) {
        let Some(glyph_line) = (y % ROW_LINES).checked_sub(LINES_ABOVE_GLYPH) else {
            return;
        };
        let in_second_half = |cycle: u64| frame % cycle >= cycle / 2;
        for (column, &Fetched { address, word }) in self.buffer.iter().enumerate() {
            if self.visible & 1 << column == 0 {
                continue;
            }
            let dots = u16::from(GLYPHS[usize::from(word & GLYPH)][glyph_line]);
            let dots = match word & DISPLAY_MODE {
                BLINK if in_second_half(BLINK_FRAMES) => 0,
                CURSOR if in_second_half(CURSOR_FRAMES) => dots ^ GLYPH_DOTS,
                _ => dots,
            };
            let is_bright = word & DISPLAY_MODE == BRIGHT;
            let dots = dots.placed(FIRST_FIVE_DOTS);
            line.light(column * CELL_DOTS, dots, is_bright, address);
        }
    }
}
