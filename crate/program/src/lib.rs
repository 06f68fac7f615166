//! Text and tapes to and from a [`Program`]: assemblers, disassemblers, input scripts and demos.

mod cdc270;
mod dec338;

#[cfg(feature = "demo")]
pub mod demo;
mod dialect;
mod error;
pub mod host;
mod hp1349;
mod keepsake;
pub mod link;
mod load;
mod machines;
mod message;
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

use afterglow_core::{Image, Model, Session, Setting};
pub use error::{Error, Mistake, Place};
pub use keepsake::keepsake;
pub use load::{Kind, LARGEST_FILE, Request, is_left_out, kind_of, load};
pub use message::{Message, Value};
pub use remarks::Remarks;
pub use word_list::addressed;

/// Everything needed to switch a machine on.
#[derive(Clone, Debug)]
pub struct Program {
    pub model: &'static Model,
    pub settings: Vec<(&'static str, &'static str)>,
    pub assembly: Assembly,
    /// The text that it was assembled from, unless it came as a tape or as bare words.
    pub source: Option<String>,
}

/// What an assembler or loader makes of a file.
#[derive(Clone, Debug, Default)]
pub struct Assembly {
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
        Self {
            image,
            lines: (first..).zip(1..=words.len() as u32).collect(),
            ..Self::default()
        }
    }

    /// The last word given to each address.
    pub fn memory(&self) -> BTreeMap<u32, u16> {
        self.image.words.iter().copied().collect()
    }
}

impl Program {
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
        let options = self
            .settings
            .iter()
            .map(|(key, value)| format!("{comment} option: {key}={value}\n"));
        let animation = self
            .assembly
            .image
            .host
            .iter()
            .map(|_| format!("{comment} Only what is written before the first wait.\n"));
        std::iter::once(format!("{comment} machine: {}\n", self.model.id))
            .chain(options)
            .chain(animation)
            .collect()
    }

    /// The words as the real machine would take them: a BIN tape for a PDP-8, otherwise a word list.
    pub fn to_binary(&self) -> Vec<u8> {
        (machines::of(self.model).to_binary)(&self.assembly)
    }
}
