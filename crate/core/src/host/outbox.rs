//! What a host has to send, and the machine-specific part that makes it.

use std::ops::RangeInclusive;

/// Something for a host to do that is not writing a word, such as giving a console a band.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Order {
    pub name: &'static str,
    pub numbers: Vec<i32>,
    pub text: String,
    /// The source line that gave it, or 0.
    pub line: u32,
}

impl Order {
    pub fn new(name: &'static str, numbers: Vec<i32>, text: &str) -> Self {
        Self {
            name,
            numbers,
            text: text.to_owned(),
            line: 0,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Output {
    Word { address: u32, word: u16, line: u32 },
    Order(Order),
}

/// Turns a machine's own statements into words.
pub trait Encoder {
    fn command(&mut self, name: &'static str, numbers: &[f64], text: &str, out: &mut Outbox);
    fn duplicate(&self) -> Box<dyn Encoder>;
}

impl Clone for Box<dyn Encoder> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

#[derive(Clone, Debug)]
pub struct Outbox {
    pub items: Vec<Output>,
    /// The address that the next word goes to.
    pub here: u32,
    /// The source line being run.
    pub line: u32,
    /// The first thing that was wrong, with its line. The assembler refuses the source for it; a running host carries on.
    pub complaint: Option<(u32, String)>,
    pub(super) work: u32,
    memory_words: u32,
}

impl Outbox {
    /// No program needs to write all of memory many times over between two pauses.
    const MOST_ITEMS: usize = 1 << 18;

    pub(super) fn new(memory_words: u32) -> Self {
        Self {
            items: Vec::new(),
            here: 0,
            line: 0,
            complaint: None,
            work: 0,
            memory_words,
        }
    }

    pub fn complain(&mut self, cause: impl FnOnce() -> String) {
        self.complaint.get_or_insert_with(|| (self.line, cause()));
    }

    /// Rounds a number, and keeps it within `range`.
    pub fn whole(&mut self, what: &str, value: f64, range: RangeInclusive<i32>) -> i32 {
        let rounded = value.round() as i32;
        if !range.contains(&rounded) || value.is_nan() {
            self.complain(|| {
                format!(
                    "{what} is {value}, and must be from {} to {}",
                    range.start(),
                    range.end()
                )
            });
        }
        rounded.clamp(*range.start(), *range.end())
    }

    pub fn word(&mut self, word: u16) {
        self.work += 1;
        if self.here >= self.memory_words {
            let room = self.memory_words;
            return self
                .complain(|| format!("this word does not fit: the machine holds only {room}"));
        }
        self.push(Output::Word {
            address: self.here,
            word,
            line: self.line,
        });
        self.here += 1;
    }

    /// An order costs as much work as it has numbers and letters.
    pub fn order(&mut self, order: Order) {
        self.work += (order.numbers.len() + order.text.len()) as u32;
        self.push(Output::Order(Order {
            line: self.line,
            ..order
        }));
    }

    fn push(&mut self, item: Output) {
        if self.items.len() < Self::MOST_ITEMS {
            self.items.push(item);
        } else {
            self.complain(|| {
                format!(
                    "more than {} words are written without a `wait`",
                    Self::MOST_ITEMS
                )
            });
        }
    }
}
