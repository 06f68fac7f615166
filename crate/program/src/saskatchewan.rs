//! Programming the Saskatchewan display: its mnemonics, and how its picture store is listed.

use std::collections::BTreeMap;

use afterglow_core::saskatchewan::{self, WORDS_IN_LINE};

use crate::dialect::Dialect;
use crate::pal::{self, Mnemonics, disassemble};
use crate::tape;

/// The thesis names nothing, so these are ours.
const IOTS: Mnemonics =
    Mnemonics("DON=6141 DOFF=6142 TSD=6151 TRX=6152 TRY=6154 TFX=6162 TFY=6164");

pub const DIALECT: Dialect = Dialect {
    model: &saskatchewan::MODEL,
    has_pdp8: true,
    word_list: None,
    assemble: |source| pal::assemble(source, IOTS),
    disassemble: |program| {
        disassemble::listing(program, IOTS, &picture_store(&program.assembly.memory()))
    },
    spell: |address, word| disassemble::instruction(address, word, IOTS),
    to_binary: tape::write,
};

fn picture_store(memory: &BTreeMap<u32, u16>) -> BTreeMap<u32, disassemble::Line> {
    let mut lines = BTreeMap::new();
    for y in 0..saskatchewan::HEIGHT {
        let start = u32::from(saskatchewan::line_address(y));
        for (&address, &word) in memory.range(start..start + WORDS_IN_LINE as u32) {
            lines.insert(
                address,
                (
                    format!("{word:04o}"),
                    format!("line {y}: colour {}, x {}", word >> 9, word & 0o777),
                ),
            );
        }
    }
    lines
}
