//! How each machine is programmed. A new machine adds one line to the list here.

use afterglow_core::Model;

use crate::{Assembly, Error, Program, cdc270, dec338, hp1349, raster};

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

pub const DIALECTS: &[&Dialect] =
    &[&dec338::DIALECT, &raster::SASKATCHEWAN, &raster::VT8E, &hp1349::DIALECT, &cdc270::DIALECT];

pub fn of(model: &Model) -> &'static Dialect {
    DIALECTS.iter().find(|dialect| dialect.model.id == model.id).expect("every machine has a dialect")
}
