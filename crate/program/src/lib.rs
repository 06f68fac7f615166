//! Text and tapes to and from a [`Program`]: assemblers, disassemblers, input scripts and demos.

mod dec338;
#[cfg(feature = "demo")]
pub mod demo;
mod dialect;
mod error;
mod load;
pub mod pal;
mod raster;
pub mod script;
pub mod svg;
pub mod tape;
pub mod text;
mod word_list;

use std::collections::BTreeMap;

use afterglow_core::{Image, Model, Session};
pub use error::{Error, Mistake, Place};
pub use load::{LARGEST_FILE, Request, load};

/// Everything needed to switch a machine on.
#[derive(Clone, Debug)]
pub struct Program {
    pub model: &'static Model,
    pub settings: Vec<(&'static str, &'static str)>,
    pub assembly: Assembly,
}

/// What an assembler or loader makes of a file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Assembly {
    pub image: Image,
    /// The source line behind each address, counted from 1.
    pub lines: BTreeMap<u32, u32>,
    /// The address of each label.
    pub labels: BTreeMap<String, u32>,
}

impl Assembly {
    /// The last word given to each address.
    pub fn memory(&self) -> BTreeMap<u32, u16> {
        self.image.words.iter().copied().collect()
    }
}

impl Program {
    pub fn power_up(&self) -> Session {
        Session::power_up(self.model, &self.assembly.image, &self.settings)
    }

    /// Source that assembles back to the same words.
    pub fn disassemble(&self) -> String {
        (dialect::of(self.model).disassemble)(self)
    }

    /// The words as the real machine would take them: a BIN tape for a PDP-8, otherwise a word list.
    pub fn to_binary(&self) -> Vec<u8> {
        (dialect::of(self.model).to_binary)(&self.assembly)
    }
}
