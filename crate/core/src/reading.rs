//! A display word taken apart. It holds keys and numbers only: whoever shows it supplies the wording.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Field {
    pub name: &'static str,
    pub bits: u8,
    pub value: u16,
}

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
