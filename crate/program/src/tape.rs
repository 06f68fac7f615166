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
//! A RIM tape has an origin before every word, and no checksum. One tape may have several sections of either kind, each
//! between its own leader and trailer.

use afterglow_core::Image;
use afterglow_core::pdp8::WORD;

use crate::{Assembly, Error, Message, message};

const LEADER: u8 = 0o200;
const RUBOUT: u8 = 0o377;
/// Ctrl-Z. In a file from OS/8, whatever follows it was left over in the disk block.
const END_OF_FILE: u8 = 0o232;
/// This many words of zero before the end are blank tape, where the tape makes no sense with them.
const BLANK_TRAILER_WORDS: usize = 4;
/// No more of a tape is looked at. No reel was long enough.
const MOST_SECTIONS: usize = 1000;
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

/// Loads the first section of a BIN or RIM tape, and checks its sum if it has one.
pub fn read(bytes: &[u8]) -> Result<Image, Error> {
    Ok(Tape::read(bytes)?.image(1))
}

/// Addresses and their words.
type Words = Vec<(u32, u16)>;

/// All that a tape holds.
pub(crate) struct Tape {
    /// The sound ones, of which there is at least one.
    pub sections: Vec<Words>,
    /// Where the first later stretch is that starts as a section does, but is damaged.
    pub damaged_at: Option<usize>,
}

impl Tape {
    /// Only the first section has to be sound, since real tapes often end in rubbish.
    pub fn read(bytes: &[u8]) -> Result<Self, Error> {
        let start =
            after_leader(bytes).ok_or_else(|| message!("error-tape-no-leader").at_byte(0))?;
        let mut stretch = Stretch::read(bytes, start);
        let mut tape = Self {
            sections: vec![stretch.words()?],
            damaged_at: None,
        };
        for _ in 1..MOST_SECTIONS {
            let Some(start) = next_section(bytes, stretch.end) else {
                break;
            };
            stretch = Stretch::read(bytes, start);
            match stretch.words() {
                Ok(words) => tape.sections.push(words),
                Err(_) if stretch.starts_as_a_section() => _ = tape.damaged_at.get_or_insert(start),
                Err(_) => {}
            }
        }
        Ok(tape)
    }

    /// Core after this many sections have been loaded, one over another.
    pub fn image(self, sections: usize) -> Image {
        Image {
            words: self.sections.into_iter().take(sections).flatten().collect(),
            start: START,
            ..Image::default()
        }
    }
}

/// The first frame after the next leader, unless the file ends first.
fn next_section(bytes: &[u8], from: usize) -> Option<usize> {
    let rest = bytes
        .get(from..)
        .filter(|rest| rest.first() != Some(&END_OF_FILE))?;
    let start = from + after_leader(rest)?;
    let first_punched = bytes[start..].iter().find(|&&frame| frame != 0)?;
    (*first_punched != END_OF_FILE).then_some(start)
}

/// The frames from a leader up to a trailer, or up to one that makes no sense.
struct Stretch {
    items: Vec<Item>,
    start: usize,
    end: usize,
    /// Why it ends, if not at a trailer.
    fault: Option<Message>,
}

impl Stretch {
    fn read(bytes: &[u8], start: usize) -> Self {
        let mut stretch = Self {
            items: Vec::new(),
            start,
            end: start,
            fault: None,
        };
        stretch.fault = stretch.read_to_trailer(bytes).err();
        stretch
    }

    fn read_to_trailer(&mut self, bytes: &[u8]) -> Result<(), Message> {
        let frame_at = |at: usize| {
            bytes
                .get(at)
                .copied()
                .ok_or_else(|| message!("error-tape-cut-short"))
        };
        let mut has_begun = false;
        loop {
            match frame_at(self.end)? {
                LEADER if has_begun => return Ok(()),
                LEADER => {}
                RUBOUT => {
                    self.end += 1;
                    while frame_at(self.end)? != RUBOUT {
                        self.end += 1;
                    }
                }
                frame @ 0o300.. if frame & 7 == 0 => self.items.push(Item::Field(frame >> 3 & 7)),
                frame @ 0o201.. => {
                    return Err(message!(
                        "error-tape-odd-frame",
                        frame = format!("{frame:03o}")
                    ));
                }
                high => {
                    self.end += 1;
                    let low = frame_at(self.end)?;
                    if low > 0o77 {
                        return Err(message!(
                            "error-tape-half-word",
                            frame = format!("{low:03o}")
                        ));
                    }
                    let word = u16::from(high & 0o77) << 6 | u16::from(low);
                    let is_origin = high & 0o100 != 0;
                    self.items.push(if is_origin {
                        Item::Origin(word)
                    } else {
                        Item::Word(word)
                    });
                    has_begun = true;
                }
            }
            self.end += 1;
        }
    }

    fn starts_as_a_section(&self) -> bool {
        matches!(
            self.items[..],
            [Item::Origin(_), Item::Word(_), Item::Word(_), ..]
                | [Item::Field(_), Item::Origin(_), ..]
                | [Item::Origin(_), Item::Origin(_) | Item::Field(_), _, ..]
        )
    }

    fn words(&self) -> Result<Words, Error> {
        let whole = match &self.fault {
            Some(fault) => Err(fault.clone().at_byte(self.end)),
            None => self.checked(&self.items),
        };
        let items = whole.or_else(|error| self.without_blank_trailer().ok_or(error))?;
        Ok(load(items))
    }

    fn without_blank_trailer(&self) -> Option<&[Item]> {
        let blanks = self
            .items
            .iter()
            .rev()
            .take_while(|&&item| item == Item::Word(0))
            .count();
        let punched = &self.items[..self.items.len() - blanks];
        self.checked(punched)
            .ok()
            .filter(|_| blanks >= BLANK_TRAILER_WORDS)
    }

    /// The items that are to be loaded: all of a RIM tape's, or a BIN tape's up to its checksum.
    fn checked<'a>(&self, items: &'a [Item]) -> Result<&'a [Item], Error> {
        let no_words = || message!("error-tape-no-words").at_byte(self.start);
        let last_word = items
            .iter()
            .rposition(|item| matches!(item, Item::Word(_)))
            .ok_or_else(no_words)?;
        let is_rim = items
            .iter()
            .filter(|item| !matches!(item, Item::Field(_)))
            .enumerate()
            .all(|(index, item)| matches!(item, Item::Origin(_)) == (index % 2 == 0));
        // Some punches let the sum carry into the channel that marks an origin. DEC's loader does not mind.
        if let [loaded @ .., Item::Origin(punched)] = items
            && *punched == checksum(loaded.iter().copied())
        {
            return Ok(loaded);
        }
        let sum = checksum(items[..last_word].iter().copied());
        match items[last_word] {
            Item::Word(punched) if !is_rim && punched != sum => {
                let punched = format!("{punched:04o}");
                let cause = message!("error-tape-checksum", punched, sum = format!("{sum:04o}"));
                Err(cause.at_byte(self.end.saturating_sub(2)))
            }
            _ if is_rim => Ok(items),
            _ => Ok(&items[..last_word]),
        }
    }
}

/// Each section starts in field 0.
fn load(items: &[Item]) -> Words {
    let mut field = 0;
    let mut address = 0;
    let mut words = Vec::new();
    for &item in items {
        match item {
            Item::Field(number) => field = u32::from(number) << 12,
            Item::Origin(origin) => address = origin,
            Item::Word(word) => {
                words.push((field | u32::from(address), word));
                address = (address + 1) & WORD;
            }
        }
    }
    words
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
