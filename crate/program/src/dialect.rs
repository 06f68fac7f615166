//! What a machine has to say about how it is programmed.

use afterglow_core::Model;

use crate::{Assembly, Error, Program};

/// How a file of bare words is laid into a machine.
pub struct WordList {
    /// How many words it holds, counted from the last word that `starts_over`.
    pub most: usize,
    pub starts_over: fn(u16) -> bool,
    pub lay_out: fn(&[u16]) -> Assembly,
}

pub struct Dialect {
    pub model: &'static Model,
    /// Whether a PDP-8 drives it, so that it takes PAL and paper tape.
    pub has_pdp8: bool,
    pub assemble: fn(&str) -> Result<Assembly, Error>,
    pub word_list: Option<WordList>,
    pub disassemble: fn(&Program) -> String,
    pub spell: fn(u32, u16) -> String,
    pub to_binary: fn(&Assembly) -> Vec<u8>,
}
