//! The write generator (thesis, 7.1 and 8.5): sixteen words to the points and lines of one scan.
//!
//! ```text
//!               0   1   2   3   4   5   6   7   8   9  10  11
//!             ┌───────────┬───────────────────────────────────┐
//! a point     │  colour   │                 X                 │
//!             ├───────────┼───────────────────────────────────┤
//! and then,   │ 1   1   1 │    X where the point's colour     │
//! for a line  │ line code │              stops                │
//!             └───────────┴───────────────────────────────────┘
//! ```
//!
//! A counter follows the beam, and only the word at the head of the buffer is compared with it. So a word whose X has
//! already gone by is never matched, and hides all the words behind it.

use super::WIDTH;
use crate::bits::Bits;

/// How many words each scan line has in core.
pub const WORDS_IN_LINE: usize = 16;
pub const COLOUR: u16 = 0o7000;
pub const X: u16 = 0o0777;
pub const LINE_CODE: u16 = 7;
/// A dark point beyond the end of the line.
pub const EMPTY: u16 = 0o0777;

/// A point, or a line with both its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Element {
    /// Its first word's place in the line.
    pub index: u16,
    pub colour: u8,
    pub from: u16,
    pub to: u16,
}

pub fn elements(words: &[u16; WORDS_IN_LINE]) -> impl Iterator<Item = Element> {
    let mut words = (0..)
        .zip(words)
        .map(|(index, &word)| (index, word.field(COLOUR), word.field(X)))
        .peekable();
    // The first X that the counter has yet to reach.
    let mut counter = 0;
    std::iter::from_fn(move || {
        let (index, colour, from) = words
            .next()
            .filter(|&(_, _, x)| (counter..WIDTH).contains(&x))?;
        counter = from + 1;
        while let Some((_, _, end)) = words.next_if(|&(_, colour, _)| colour == LINE_CODE) {
            // An end that is never matched leaves the line on until the blanking pulse.
            counter = if (counter..WIDTH).contains(&end) {
                end + 1
            } else {
                WIDTH
            };
        }
        Some(Element {
            index,
            colour: colour as u8,
            from,
            to: counter - 1,
        })
    })
}
