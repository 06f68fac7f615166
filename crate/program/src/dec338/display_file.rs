//! Finds the display files in a memory image, and spells their words.
//!
//! Nothing marks a word as the display's. So this looks for constants that the program hands to INIT, and follows the
//! display's own flow from there. A file that the program builds or finds while it runs is listed as instructions.

use std::collections::BTreeMap;

use afterglow_core::dec338::format::{Mode, Move};

use crate::pal::Mnemonics;
use crate::pal::disassemble::{Line, spell};

type Memory = BTreeMap<u32, u16>;

const LBF: u16 = 0o6155;
const INIT: u16 = 0o6165;

fn after(address: u32, words: u32) -> u32 {
    address & 0o70000 | (address + words) & 0o7777
}

/// What AC holds at `address`, if the instruction before it is a CLA or a direct TAD.
fn constant_before(memory: &Memory, address: u32) -> Option<u16> {
    match *memory.get(&address.checked_sub(1)?)? {
        0o7200 | 0o7300 => Some(0),
        tad if tad & 0o7400 == 0o1000 => {
            let page = address & if tad & 0o200 == 0 { 0o70000 } else { 0o77600 };
            memory.get(&(page | u32::from(tad & 0o177))).copied()
        }
        _ => None,
    }
}

pub fn find(memory: &Memory) -> BTreeMap<u32, Line> {
    let mut field = 0;
    let mut pending = Vec::new();
    for (&address, &word) in memory {
        match (word, constant_before(memory, address)) {
            (LBF, Some(ac)) if ac & 0o4000 != 0 => field = u32::from(ac >> 8 & 7) << 12,
            (INIT, Some(ac)) => pending.push((field | u32::from(ac), Mode::Point)),
            _ => {}
        }
    }
    let mut walk = Walk {
        memory,
        pending,
        lines: BTreeMap::new(),
    };
    while let Some((address, mode)) = walk.pending.pop() {
        walk.control_word(address, mode);
    }
    walk.lines
}

struct Walk<'a> {
    memory: &'a Memory,
    /// Control words still to visit, each with the mode that is set on arrival.
    pending: Vec<(u32, Mode)>,
    lines: BTreeMap<u32, Line>,
}

impl Walk<'_> {
    /// The word at `address`, unless there is none or it has been seen.
    fn fresh(&self, address: u32) -> Option<u16> {
        self.memory
            .get(&address)
            .copied()
            .filter(|_| !self.lines.contains_key(&address))
    }

    fn octal(&mut self, address: u32, word: u16, remark: String) {
        self.lines.insert(address, (format!("{word:04o}"), remark));
    }

    fn control_word(&mut self, address: u32, mut mode: Mode) -> Option<()> {
        let word = self.fresh(address)?;
        self.lines
            .insert(address, (control_text(word), String::new()));
        let mut next = after(address, 1);
        match word >> 9 {
            1 => {
                mode = if word & 0o100 == 0 {
                    mode
                } else {
                    Mode::from_bits(word >> 3)
                };
                if word & 1 != 0 {
                    next = self.data_words(next, mode)?;
                } else if word & 0o400 != 0 {
                    return None;
                }
            }
            2 => {
                let target = self.fresh(next)?;
                self.octal(next, target, "address".into());
                self.pending
                    .push((u32::from(word & 7) << 12 | u32::from(target), mode));
                next = (word & 0o10 != 0).then_some(after(next, 1))?;
            }
            3 => return None,
            _ if matches!(word, 0o4000..0o6300) || word & 0o7002 == 0o7002 => {
                self.pending.push((after(next, 2), mode));
            }
            _ => {}
        }
        self.pending.push((next, mode));
        Some(())
    }

    /// Lists data words up to their escape, and gives the address after it.
    fn data_words(&mut self, mut address: u32, mode: Mode) -> Option<u32> {
        let moving = |vector: Move| {
            format!(
                "{} {}, {}",
                if vector.lit { "draw" } else { "move" },
                vector.dx,
                vector.dy
            )
        };
        loop {
            let word = self.fresh(address)?;
            let second = if mode.takes_two_words() {
                Some(self.fresh(after(address, 1))?)
            } else {
                None
            };
            let (remark, escape) = match (mode, second) {
                (Mode::Point, Some(x)) => (
                    format!("point {}, {}", x & 0o1777, word & 0o1777),
                    x & 0o4000 != 0,
                ),
                (_, Some(x)) => (moving(Move::vector(word, x)), x & 0o4000 != 0),
                (Mode::ShortVector, _) => (moving(Move::short_vector(word)), word & 0o40 != 0),
                (Mode::Increment, _) => {
                    let left = Move::increment(word >> 6);
                    let right = Move::increment(word);
                    let rest = if left.escape {
                        String::new()
                    } else {
                        format!("; {}", moving(right))
                    };
                    (moving(left) + &rest, left.escape || right.escape)
                }
                (Mode::GraphPlot, _) => (format!("plot {}", word & 0o1777), word & 0o4000 != 0),
                // The font decides which code escapes. In ours, as after TEXT, it is zero.
                (Mode::Character, _) => ("text".into(), word & 0o77 == 0),
                _ => return None,
            };
            self.octal(
                address,
                word,
                if escape { remark + ", escape" } else { remark },
            );
            address = after(address, 1);
            if let Some(second) = second {
                self.octal(address, second, String::new());
                address = after(address, 1);
            }
            if escape {
                return Some(address);
            }
        }
    }
}

fn control_text(word: u16) -> String {
    const SCALE_AND_PEN: &str = "SC8=700 SC4=600 SC2=500 SC1=400 LPON=60 LPOF=40";
    let (own, shared) = match word >> 6 {
        0o00..=0o07 => (
            SCALE_AND_PEN,
            "INT7=17 INT6=16 INT5=15 INT3=13 INT4=14 INT2=12 INT1=11 INT0=10",
        ),
        0o10..=0o17 => (
            "GRAPH=1160 CHAR=1150 VECON=1130 SVEC=1140 VEC=1120 INCR=1110 POINT=1100",
            "STOP=1400 CLDF=1200 CSB=1004 CCB=1002 EDS=1001",
        ),
        0o20..=0o27 => ("PJMP=2010 JUMP=2000", SCALE_AND_PEN),
        0o30..=0o37 => (
            "POP=3000 PNM=3010 PNLS=3004 PNI=3002 PEDS=3001",
            SCALE_AND_PEN,
        ),
        0o40..=0o57 => ("SK2=5000 SK1=4000", "INV=400 CLAT=200 COAT=100"),
        0o60 | 0o61 => ("SK4=6100 SK3=6000", ""),
        0o62 => (
            "SKIP=6240 SNSZ=6220 SPB1=6210 SPB2=6204 SLPSI=6202 CLPSI=6201",
            "",
        ),
        0o63 => (
            "SCDN=6360 SCUP=6340 INTDN=6314 INTUP=6310 BKON=6302 BKOF=6301",
            "",
        ),
        0o64..=0o67 => (
            "SG3=6700 SG2=6600 SG1=6500 SG0=6400",
            "LP0=60 IT0=50 SU0=40 LP1=6 IT1=5 SU1=4",
        ),
        _ => ("SACIF=7002 CACIF=7001", ""),
    };
    spell(word, Mnemonics(own).iter().chain(Mnemonics(shared).iter()))
}
