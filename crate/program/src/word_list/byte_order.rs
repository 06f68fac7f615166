//! The HP's words from bytes. Which byte comes first is told by which way round they make sense.

use afterglow_core::hp1349::word::{MEMORY_WORDS, Word};

use crate::{Error, message, tape, text};

/// Of real words, nearly all make sense. Of random ones, about a sixth do.
const LEAST_SENSE: f32 = 0.6;
const CLEAR_LEAD: f32 = 0.15;

/// The share of words that a program would be likely to send, leaving aside those that only fill memory.
fn sense(words: &[u16]) -> f32 {
    let mut telling = 0;
    let mut likely = 0;
    for (index, &word) in words.iter().enumerate() {
        let next = words.get(index + 1).map(|&next| Word::decode(next));
        let before = index.checked_sub(1).map(|index| Word::decode(words[index]));
        let is_beside = |test: fn(&Word) -> bool| before.iter().chain(&next).any(test);
        let is_likely = match Word::decode(word) {
            _ if word == word.swap_bytes() => continue,
            Word::Jump(to) if usize::from(to) == MEMORY_WORDS - 1 => continue,
            Word::PlotX(_) => matches!(
                next,
                Some(Word::PlotY { .. } | Word::DeltaX(_) | Word::GraphY { .. })
            ),
            Word::PlotY { .. } => matches!(before, Some(Word::PlotX(_) | Word::PlotY { .. })),
            Word::Text { code, .. } => {
                code < 0x80
                    && is_beside(|word| matches!(word, Word::Text { .. } | Word::PlotY { .. }))
            }
            Word::GraphY { .. } | Word::DeltaX(_) => {
                is_beside(|word| matches!(word, Word::GraphY { .. }))
            }
            Word::Condition(_) => !is_beside(|word| matches!(word, Word::Condition(_))),
            Word::Jump(_) | Word::Pointer(_) => false,
        };
        telling += 1;
        likely += i32::from(is_likely);
    }
    likely as f32 / telling.max(1) as f32
}

/// Whether the words make sense with their bytes swapped, or as they are. `None` if that cannot be told.
pub fn is_swapped(words: &[u16]) -> Option<bool> {
    let swapped: Vec<u16> = words.iter().map(|word| word.swap_bytes()).collect();
    let as_given = sense(words);
    let other_way = sense(&swapped);
    let is_clear =
        as_given.max(other_way) >= LEAST_SENSE && (as_given - other_way).abs() >= CLEAR_LEAD;
    is_clear.then_some(other_way > as_given)
}

/// A binary file of the HP's words, as a word list. Unless it is known to be for the HP, any doubt gives `None`.
pub fn binary_as_text(bytes: &[u8], is_for_hp: bool) -> Result<Option<String>, Error> {
    if is_text(bytes) || tape::read(bytes).is_ok() {
        return Ok(None);
    }
    let words: Vec<u16> = bytes
        .chunks_exact(2)
        .map(|pair| u16::from_be_bytes([pair[0], pair[1]]))
        .collect();
    let is_whole = bytes.len().is_multiple_of(2);
    let swaps = match is_swapped(&words) {
        Some(swaps) if is_whole && (is_for_hp || words.len() >= 8 && !tape::looks_like(bytes)) => {
            swaps
        }
        _ if !is_for_hp => return Ok(None),
        _ if !is_whole => return Err(message!("error-dump-odd-bytes").at_byte(bytes.len() - 1)),
        _ => return Err(message!("error-dump-byte-order").in_file()),
    };
    let mut list = String::from("# machine: hp1349\n");
    list.extend(
        words
            .iter()
            .map(|&word| format!("{:04X}\n", if swaps { word.swap_bytes() } else { word })),
    );
    Ok(Some(list))
}

fn is_text(bytes: &[u8]) -> bool {
    let characters = text::characters(bytes);
    let is_odd = |c: &char| c.is_control() && !c.is_whitespace() && !"\0\u{1a}\u{7f}".contains(*c);
    let count = characters.chars().count();
    characters.chars().filter(is_odd).count() * 20 <= count
        && characters.chars().filter(char::is_ascii).count() * 2 >= count
}
