//! Programming the VT8-E: its mnemonics.

use std::collections::BTreeMap;

use afterglow_core::vt8e;

use crate::dialect::Dialect;
use crate::pal::{self, Mnemonics, disassemble};
use crate::tape;

/// The manual's names (12.3.4).
const IOTS: Mnemonics = Mnemonics(
    "DPLA=6050 DPGO=6051 DPSM=6052 DPMB=6053 DPMD=6054 DPMS=6055 DPCL=6056 DPBL=6057
     DKCF=6030 DKSF=6031 DKCC=6032 DKOB=6034 DKIN=6035 DKRB=6036
     PNSF=6040 PNSK=6041 PNCF=6042 PNLP=6044 PNSI=6045 PNPC=6046",
);

pub const DIALECT: Dialect = Dialect {
    model: &vt8e::MODEL,
    has_pdp8: true,
    assemble: |source| pal::assemble(source, IOTS),
    word_list: None,
    disassemble: |program| disassemble::listing(program, IOTS, &BTreeMap::new()),
    spell: |address, word| disassemble::instruction(address, word, IOTS),
    to_binary: tape::write,
};
