//! Programming the 338: its mnemonics, and how a bare display file is started.

mod display_file;
pub mod font;

use crate::dialect::{Dialect, WordList};
use crate::pal::{self, Mnemonics, disassemble};
use crate::{Assembly, tape};

/// The brochure's names. Ours are INT0 to INT7, and the IOTs that it leaves unnamed: the last line.
const MNEMONICS: Mnemonics = Mnemonics(
    "LPOF=40 LPON=60 SC1=400 SC2=500 SC4=600 SC8=700 INT=10
     INT0=10 INT1=11 INT2=12 INT3=13 INT4=14 INT5=15 INT6=16 INT7=17
     EDS=1001 CCB=1002 CSB=1004 POINT=1100 INCR=1110 VEC=1120 VECON=1130 SVEC=1140 CHAR=1150 GRAPH=1160 CLDF=1200 STOP=1400
     JUMP=2000 PJMP=2010 POP=3000 PEDS=3001 PNI=3002 PNLS=3004 PNM=3010
     SK1=4000 SK2=5000 INV=400 CLAT=200 COAT=100 SK3=6000 SK4=6100
     SKIP=6240 SNSZ=6220 SPB1=6210 SPB2=6204 SLPSI=6202 CLPSI=6201
     SCUP=6340 SCDN=6360 INTUP=6310 INTDN=6314 BKON=6302 BKOF=6301
     SG0=6400 SG1=6500 SG2=6600 SG3=6700 SU0=40 LP0=60 IT0=50 SU1=4 LP1=6 IT1=5 CACIF=7001 SACIF=7002
     RDPD=6051 RXP=6052 RYP=6054 RDAC=6061 RS1=6062 RS2=6064 RPB=6071 RSG1=6072 RSG2=6074 SPLP=6132 SPDP=6135 SPSP=6142
     SIC=6145 SPEF=6152 LBF=6155 SPEC=6162 INIT=6165 SPSF=6171 SPMI=6172 RES=6174
     SPES=6151 STPD=6154 CFD=6161 RESS=6164 SCG=6303 RCG=6304 SSDF=6311 SSPF=6312 RSCH=6314 SRCH=6315",
);

pub const DIALECT: Dialect = Dialect {
    model: &afterglow_core::dec338::MODEL,
    has_pdp8: true,
    assemble: |source| pal::assemble(source, MNEMONICS),
    word_list: Some(WordList {
        most: 0o70000,
        starts_over: |_| false,
        lay_out,
    }),
    disassemble: |program| {
        disassemble::listing(
            program,
            iots(),
            &display_file::find(&program.assembly.memory()),
        )
    },
    spell: |address, word| disassemble::instruction(address, word, iots()),
    to_binary: tape::write,
};

/// Starts the display at 10000, with its push-down list at 1000, and idles so that it gets its data breaks.
const STARTER: &str = "*200; CLA; TAD (1000); SPDP; CLA; TAD (4400); LBF; CLA; INIT; JMP .";
const DISPLAY_FILE: u32 = 0o10000;

fn lay_out(words: &[u16]) -> Assembly {
    let mut assembly = Assembly::of_words(DISPLAY_FILE, words);
    let starter = pal::assemble(STARTER, MNEMONICS)
        .expect("the starter is sound")
        .image;
    assembly.image.words.extend(starter.words);
    assembly.image.start = starter.start;
    assembly
}

/// The names from the first IOT on. The display's own words share their values.
fn iots() -> Mnemonics {
    Mnemonics(&MNEMONICS.0[MNEMONICS.0.find("RDPD").unwrap_or_default()..])
}
