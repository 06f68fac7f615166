//! Programming the two raster displays: their mnemonics.

use std::collections::BTreeMap;

use afterglow_core::{saskatchewan, vt8e};

use crate::dialect::Dialect;
use crate::pal::{self, Mnemonics, disassemble};
use crate::tape;

/// The manual's names (12.3.4).
const VT8E_IOTS: Mnemonics = Mnemonics(
    "DPLA=6050 DPGO=6051 DPSM=6052 DPMB=6053 DPMD=6054 DPMS=6055 DPCL=6056 DPBL=6057
     DKCF=6030 DKSF=6031 DKCC=6032 DKOB=6034 DKIN=6035 DKRB=6036
     PNSF=6040 PNSK=6041 PNCF=6042 PNLP=6044 PNSI=6045 PNPC=6046",
);

/// The thesis names nothing, so these are ours.
const SASKATCHEWAN_IOTS: Mnemonics = Mnemonics("DON=6141 DOFF=6142 TSD=6151 TRX=6152 TRY=6154");

pub const VT8E: Dialect = Dialect {
    model: &vt8e::MODEL,
    has_pdp8: true,
    assemble: |source| pal::assemble(source, VT8E_IOTS),
    word_list: None,
    disassemble: |program| disassemble::listing(program, VT8E_IOTS, &BTreeMap::new()),
    spell: |address, word| disassemble::instruction(address, word, VT8E_IOTS),
    to_binary: tape::write,
};

pub const SASKATCHEWAN: Dialect = Dialect {
    model: &saskatchewan::MODEL,
    assemble: |source| pal::assemble(source, SASKATCHEWAN_IOTS),
    disassemble: |program| disassemble::listing(program, SASKATCHEWAN_IOTS, &picture_store(&program.assembly.memory())),
    spell: |address, word| disassemble::instruction(address, word, SASKATCHEWAN_IOTS),
    ..VT8E
};

fn picture_store(memory: &BTreeMap<u32, u16>) -> BTreeMap<u32, disassemble::Line> {
    let mut lines = BTreeMap::new();
    for y in 0..saskatchewan::HEIGHT {
        let start = u32::from(saskatchewan::line_address(y));
        for (&address, &word) in memory.range(start..start + 16) {
            lines.insert(
                address,
                (format!("{word:04o}"), format!("line {y}: colour {}, x {}", word >> 9, word & 0o777)),
            );
        }
    }
    lines
}
