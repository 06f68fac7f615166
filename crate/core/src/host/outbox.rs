//! What a host has to send, and the machine-specific part that makes it.

use std::ops::RangeInclusive;

use super::Request;

/// Something for a host to do that is not writing a word, such as giving a console a band.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Order {
    /// The statement that gave it.
    pub name: &'static str,
    /// That statement's numbers.
    pub numbers: Vec<i32>,
    /// Its text, or nothing.
    pub text: String,
    /// The source line that gave it, or 0.
    pub line: u32,
}

impl Order {
    /// An order that comes from no source line.
    pub fn new(name: &'static str, numbers: Vec<i32>, text: &str) -> Self {
        Self {
            name,
            numbers,
            text: text.to_owned(),
            line: 0,
        }
    }
}

/// One thing that a host has to send.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Output {
    /// A word for the display's memory.
    Word {
        /// Where it goes.
        address: u32,
        /// The word.
        word: u16,
        /// The source line that made it.
        line: u32,
    },
    /// Anything else.
    Order(Order),
}

/// Turns a machine's own statements into words.
pub trait Encoder {
    /// Carries out one statement, whose count of numbers the compiler has checked.
    fn command(&mut self, name: &'static str, numbers: &[f64], text: &str, out: &mut Outbox);
    /// A copy that would go on in just the same way.
    fn duplicate(&self) -> Box<dyn Encoder>;
}

impl Clone for Box<dyn Encoder> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

/// Where a host's statements leave their words and orders.
#[derive(Clone, Debug)]
pub struct Outbox {
    /// What has yet to be sent, oldest first.
    pub items: Vec<Output>,
    /// The address that the next word goes to.
    pub here: u32,
    /// The source line being run.
    pub line: u32,
    /// The first thing that was wrong, with its line. The assembler refuses the source for it; a running host carries on.
    pub complaint: Option<(u32, String)>,
    /// Words that the host has made in its own memory, for a request to send.
    pub block: Vec<u16>,
    pub(super) request: Option<Request>,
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
            block: Vec::new(),
            request: None,
            work: 0,
            memory_words,
        }
    }

    /// Notes that something is wrong on the present line, unless something was already.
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

    /// Writes a word at [`Self::here`], and moves that on.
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

    /// Adds a word to [`Self::block`], which may grow as long as the display's memory.
    pub fn keep(&mut self, word: u16) {
        self.work += 1;
        let room = self.memory_words;
        if self.block.len() < room as usize {
            self.block.push(word);
        } else {
            self.complain(|| format!("this word does not fit: the machine holds only {room}"));
        }
    }

    /// Stops the host until the display has carried out a statement.
    pub fn request(&mut self, name: &'static str, numbers: [i32; 2]) {
        self.request = Some(Request {
            name,
            numbers,
            is_function: false,
        });
    }

    /// Stops the host until the display has given a function's value.
    pub fn ask(&mut self, name: &'static str, numbers: [i32; 2]) {
        self.request = Some(Request {
            name,
            numbers,
            is_function: true,
        });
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
