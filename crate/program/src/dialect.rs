//! How each machine is programmed. A new machine adds one line to the list here.

use afterglow_core::Model;

use crate::{Assembly, Error, Program, dec338, raster};

/// How a file of bare words is laid into a machine.
pub struct WordList {
    pub most: usize,
    pub lay_out: fn(&[u16]) -> Assembly,
}

pub struct Dialect {
    pub model: &'static Model,
    /// Whether a PDP-8 drives it, so that it takes PAL and paper tape.
    pub has_pdp8: bool,
    pub assemble: fn(&str) -> Result<Assembly, Error>,
    pub word_list: Option<WordList>,
    pub disassemble: fn(&Program) -> String,
    pub to_binary: fn(&Assembly) -> Vec<u8>,
}

pub const DIALECTS: &[&Dialect] = &[&dec338::DIALECT, &raster::SASKATCHEWAN, &raster::VT8E];

pub fn of(model: &Model) -> &'static Dialect {
    DIALECTS.iter().find(|dialect| dialect.model.id == model.id).expect("every machine has a dialect")
}
