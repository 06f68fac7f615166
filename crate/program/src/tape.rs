//! PDP-8 paper tape, in BIN and RIM format.
//!
//! | frame | meaning |
//! |---|---|
//! | 200 | leader and trailer |
//! | 1xx, then 0xx | an origin |
//! | 0xx, then 0xx | a word; on a BIN tape the last is the sum of all origin and word frames before it |
//! | 3F0 | what follows goes to field F |
//! | 377 | everything up to the next 377 is a remark |
//!
//! A RIM tape has an origin before every word, and no checksum.

use afterglow_core::Image;
use afterglow_core::pdp8::WORD;

use crate::{Assembly, Error, message};

const LEADER: u8 = 0o200;
const RUBOUT: u8 = 0o377;
const LEADER_FRAMES: usize = 64;
pub(crate) const START: u16 = 0o200;

#[derive(Clone, Copy, PartialEq)]
enum Item {
    Field(u8),
    Origin(u16),
    Word(u16),
}

fn frames(word: u16) -> [u8; 2] {
    [(word >> 6) as u8, (word & 0o77) as u8]
}

impl Item {
    fn checksum(self) -> u16 {
        match self {
            Self::Field(_) => 0,
            Self::Origin(word) => 0o100 + (word >> 6) + (word & 0o77),
            Self::Word(word) => (word >> 6) + (word & 0o77),
        }
    }
}

fn checksum(items: impl Iterator<Item = Item>) -> u16 {
    items.fold(0, |sum, item| (sum + item.checksum()) & WORD)
}

/// Where the leader ends. Blank tape or a punched title may come before it.
fn after_leader(bytes: &[u8]) -> Option<usize> {
    let is_leader = |at: usize| {
        bytes[at] == LEADER
            && (at == 0 || bytes[at - 1] == 0 || bytes[at..].starts_with(&[LEADER; 4]))
    };
    let start = (0..bytes.len()).find(|&at| is_leader(at))?;
    // Words before the first leader mean that it is really the trailer.
    let rest = bytes[start..]
        .iter()
        .position(|&frame| frame != LEADER && frame != 0)?;
    Some(
        start
            + bytes[start..start + rest]
                .iter()
                .rposition(|&frame| frame == LEADER)?
            + 1,
    )
}

/// Whether a file of unknown kind is meant as a tape, sound or damaged.
pub(crate) fn looks_like(bytes: &[u8]) -> bool {
    let is_control = |frame: &&u8| matches!(frame, 1..=8 | 14..=25 | 27..=31);
    let has_leader =
        bytes.starts_with(&[LEADER]) || bytes.windows(4).any(|four| four == [LEADER; 4]);
    // Text that was punched with its eighth bit has leader too, but no frames without that bit.
    read(bytes).is_ok()
        || has_leader
            && bytes
                .iter()
                .any(|frame| is_control(&frame) || frame & 0o300 == 0o100)
}

/// Loads a BIN or RIM tape, and checks its sum if it has one.
pub fn read(bytes: &[u8]) -> Result<Image, Error> {
    let start = after_leader(bytes).ok_or_else(|| message!("error-tape-no-leader").at_byte(0))?;
    let (mut items, end) = items(bytes, start)?;
    let unfielded = || items.iter().filter(|item| !matches!(item, Item::Field(_)));
    let alternates = unfielded()
        .enumerate()
        .all(|(index, item)| matches!(item, Item::Origin(_)) == (index % 2 == 0));
    let last_word = items.iter().rposition(|item| matches!(item, Item::Word(_)));
    let last_word = last_word.ok_or_else(|| message!("error-tape-no-words").at_byte(start))?;
    let sum = checksum(items[..last_word].iter().copied());
    match items[last_word] {
        Item::Word(punched) if punched == sum && !alternates => items.truncate(last_word),
        Item::Word(punched) if !alternates => {
            let cause = message!(
                "error-tape-checksum",
                punched = format!("{punched:04o}"),
                sum = format!("{sum:04o}")
            );
            return Err(cause.at_byte(end - 2));
        }
        _ => {}
    }

    let mut field = 0;
    let mut address = 0;
    let mut words = Vec::new();
    for item in items {
        match item {
            Item::Field(number) => field = u32::from(number) << 12,
            Item::Origin(origin) => address = origin,
            Item::Word(word) => {
                words.push((field | u32::from(address), word));
                address = (address + 1) & WORD;
            }
        }
    }
    Ok(Image {
        words,
        start: START,
        ..Image::default()
    })
}

/// Everything up to the trailer, and the trailer's offset.
fn items(bytes: &[u8], mut at: usize) -> Result<(Vec<Item>, usize), Error> {
    let cut_short = || message!("error-tape-cut-short").at_byte(bytes.len());
    let mut items = Vec::new();
    loop {
        let frame = *bytes.get(at).ok_or_else(cut_short)?;
        match frame {
            LEADER if items.iter().any(|item| !matches!(item, Item::Field(_))) => {
                return Ok((items, at));
            }
            LEADER => {}
            RUBOUT => {
                at += 1 + bytes[at + 1..]
                    .iter()
                    .position(|&frame| frame == RUBOUT)
                    .ok_or_else(cut_short)?;
            }
            0o300.. if frame & 7 == 0 => items.push(Item::Field(frame >> 3 & 7)),
            0o201.. => {
                let frame = format!("{frame:03o}");
                return Err(message!("error-tape-odd-frame", frame).at_byte(at));
            }
            _ => {
                at += 1;
                let low = *bytes.get(at).ok_or_else(cut_short)?;
                if low > 0o77 {
                    let cause = message!("error-tape-half-word", frame = format!("{low:03o}"));
                    return Err(cause.at_byte(at));
                }
                let word = u16::from(frame & 0o77) << 6 | u16::from(low);
                items.push(if frame & 0o100 == 0 {
                    Item::Word(word)
                } else {
                    Item::Origin(word)
                });
            }
        }
        at += 1;
    }
}

/// Punches a BIN tape.
pub fn write(assembly: &Assembly) -> Vec<u8> {
    let mut items = Vec::new();
    let mut next = None;
    let mut field = 0;
    for (address, word) in assembly.memory() {
        if address >> 12 != field {
            field = address >> 12;
            next = None;
            items.push(Item::Field(field as u8));
        }
        if next.replace(address + 1) != Some(address) {
            items.push(Item::Origin(address as u16 & WORD));
        }
        items.push(Item::Word(word));
    }
    items.push(Item::Word(checksum(items.iter().copied())));

    let mut tape = vec![LEADER; LEADER_FRAMES];
    for item in items {
        match item {
            Item::Field(field) => tape.push(0o300 | field << 3),
            Item::Origin(origin) => tape.extend(frames(origin | 0o10000)),
            Item::Word(word) => tape.extend(frames(word)),
        }
    }
    tape.extend([LEADER; LEADER_FRAMES]);
    tape
}
