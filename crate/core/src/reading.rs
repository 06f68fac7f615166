//! A display word taken apart. It holds keys and numbers only: whoever shows it supplies the wording.

use serde::Serialize;

/// Neighbouring bits of a word that have one meaning.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Field {
    /// A key for that meaning, such as `dx`.
    pub name: &'static str,
    /// How many bits.
    pub bits: u8,
    /// The bits, shifted down.
    pub value: u16,
}

/// A display instruction, as the machine read it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Reading {
    /// What sort of word it is, such as `vector`.
    pub kind: &'static str,
    /// Each word of the instruction, from its highest bits down.
    pub words: Vec<Vec<Field>>,
    /// The figures that a sentence about it needs.
    pub figures: Vec<(&'static str, i32)>,
}

impl Reading {
    pub(crate) fn new(kind: &'static str) -> Self {
        Self {
            kind,
            words: Vec::new(),
            figures: Vec::new(),
        }
    }

    /// Adds a word. `layout` has each field's name and width, from the highest bits down.
    pub(crate) fn word(mut self, word: u16, layout: &[(&'static str, u8)]) -> Self {
        let mut below: u8 = layout.iter().map(|&(_, bits)| bits).sum();
        let fields = layout.iter().map(|&(name, bits)| {
            below -= bits;
            Field {
                name,
                bits,
                value: word >> below & ((1u32 << bits) - 1) as u16,
            }
        });
        self.words.push(fields.collect());
        self
    }

    pub(crate) fn figure(mut self, name: &'static str, value: impl Into<i32>) -> Self {
        self.figures.push((name, value.into()));
        self
    }
}
