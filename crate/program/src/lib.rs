//! Text and tapes to and from a [`Program`]: assemblers, disassemblers, input scripts and demos.
//!
//! ```
//! use afterglow_core::Time;
//! use afterglow_program::{Request, load};
//!
//! let source = "# machine: hp1349\ncondition full, solid, slow\nmove 0, 0\ndraw 2000, 2000";
//! let program = load(source.as_bytes(), &Request::default())?;
//! let mut session = program.power_up();
//! session.run_for(Time::ms(100));
//! assert!(!session.trace.strokes.is_empty());
//! # Ok::<(), afterglow_program::Error>(())
//! ```

#![warn(missing_docs)]

mod cdc270;
pub mod controls;
mod dec338;
#[cfg(feature = "demo")]
pub mod demo;
mod dialect;
mod error;
pub mod host;
mod hp1349;
mod keepsake;
mod kind;
pub mod link;
mod load;
mod machines;
mod message;
mod notices;
pub mod pal;
mod remarks;
mod saskatchewan;
pub mod script;
pub mod svg;
pub mod tape;
pub mod text;
mod vt8e;
mod word_list;

use std::collections::BTreeMap;
use std::fmt::Write;

use afterglow_core::{Image, Model, Session, Setting};
pub use error::{Error, Mistake, Place};
pub use keepsake::keepsake;
pub use kind::{Kind, LARGEST_PHOTOGRAPH, PictureKind, kind_of, largest_file, picture_kind};
pub use load::{LARGEST_FILE, Request, is_left_out, load, machine_of};
pub use message::{Message, Value};
pub use notices::{Notice, notices_at_load, notices_while_running};
pub use remarks::Remarks;
pub use word_list::addressed;

/// Everything needed to switch a machine on.
#[derive(Clone, Debug)]
pub struct Program {
    /// The machine that it is for.
    pub model: &'static Model,
    /// The options that it asks for, as keys and values. A later one wins.
    pub settings: Vec<(&'static str, &'static str)>,
    /// Its words, and where each came from.
    pub assembly: Assembly,
    /// The text that it was assembled from, unless it came as a tape or as bare words.
    pub source: Option<String>,
}

/// What an assembler or loader makes of a file.
#[derive(Clone, Debug, Default)]
pub struct Assembly {
    /// What the machine holds when it is switched on.
    pub image: Image,
    /// The source line behind each address, counted from 1.
    pub lines: BTreeMap<u32, u32>,
    /// The address of each label.
    pub labels: BTreeMap<String, u32>,
}

impl Assembly {
    /// Words that follow each other from `first`, each numbered as if it had a line to itself.
    fn of_words(first: u32, words: &[u16]) -> Self {
        let image = Image {
            words: (first..).zip(words.iter().copied()).collect(),
            ..Image::default()
        };
        let mut lines = BTreeMap::new();
        lines.extend((first..).zip(1..=words.len() as u32));
        Self {
            image,
            lines,
            ..Self::default()
        }
    }

    /// The last word given to each address.
    pub fn memory(&self) -> BTreeMap<u32, u16> {
        // `collect` would sort first, and each sort is 2 kB more for a visitor to fetch.
        let mut memory = BTreeMap::new();
        memory.extend(self.image.words.iter().copied());
        memory
    }
}

impl Program {
    /// Switches a fresh machine on, with the program in it.
    pub fn power_up(&self) -> Session {
        Session::power_up(self.model, &self.assembly.image, &self.settings)
    }

    /// The options that a link must carry: those that are not at their defaults, or not as this program would set them.
    pub fn options_for_link(&self, session: &Session) -> Vec<(String, String)> {
        let is_needed = |&(&(key, value), known): &(&(&str, &str), &Setting)| {
            value != known.values[0]
                || self
                    .settings
                    .iter()
                    .any(|&(own, other)| own == key && other != value)
        };
        let needed = session
            .settings
            .iter()
            .zip(self.model.settings)
            .filter(is_needed);
        needed
            .map(|(&(key, value), _)| (key.into(), value.into()))
            .collect()
    }

    /// Source that assembles back to the same words.
    pub fn disassemble(&self) -> String {
        (machines::of(self.model).disassemble)(self)
    }

    /// Bare words as text. Where they would not say where they go, as on a PDP-8, each has its address before it.
    pub fn to_word_list(&self) -> String {
        if machines::of(self.model).has_pdp8 {
            // With its colons it cannot be loaded by mistake as a display file.
            return word_list::addressed(self.assembly.memory()).replace(' ', ": ");
        }
        String::from_utf8_lossy(&self.to_binary()).into_owned()
    }

    /// One word, spelled as the disassembler would.
    pub fn spell(&self, address: u32, word: u16) -> String {
        (machines::of(self.model).spell)(address, word)
    }

    /// The comments that name its machine and options.
    fn heading(&self, comment: char) -> String {
        let mut heading = format!("{comment} machine: {}\n", self.model.id);
        for (key, value) in &self.settings {
            let _ = writeln!(heading, "{comment} option: {key}={value}");
        }
        if self.assembly.image.host.is_some() {
            let _ = writeln!(
                heading,
                "{comment} Only what is written before the first wait."
            );
        }
        heading
    }

    /// The words as the real machine would take them: a BIN tape for a PDP-8, otherwise a word list.
    pub fn to_binary(&self) -> Vec<u8> {
        (machines::of(self.model).to_binary)(&self.assembly)
    }
}
