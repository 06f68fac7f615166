//! Words back to PAL.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::Mnemonics;
use super::mnemonics::{EAE, INSTRUCTIONS, MEMORY_REFERENCES};
use crate::Program;

/// A word's source, and a remark on it.
pub type Line = (String, String);

/// Lists a program. Words in `display_file` are shown as given there, and the rest as instructions.
pub fn listing(program: &Program, iots: Mnemonics, display_file: &BTreeMap<u32, Line>) -> String {
    let mut out = program.heading('/');
    let mut field = 0;
    let mut next = None;
    for (address, word) in program.assembly.memory() {
        if address >> 12 != field {
            field = address >> 12;
            next = None;
            let _ = writeln!(out, "\nFIELD {field}");
        }
        if next.replace(address + 1) != Some(address) {
            let _ = writeln!(out, "*{:04o}", address & 0o7777);
        }
        let (text, remark) = display_file
            .get(&address)
            .cloned()
            .unwrap_or_else(|| (instruction(address, word, iots), String::new()));
        let _ = writeln!(
            out,
            "{}",
            format!("\t{text:<24}/ {address:05o}  {word:04o}  {remark}").trim_end()
        );
    }
    out + "$\n"
}

/// The names whose bits together make `word`, taken in order from `parts`. Bits that none explains follow in octal.
pub fn spell(word: u16, parts: impl Iterator<Item = (&'static str, u16)>) -> String {
    let mut names = Vec::new();
    let mut covered = 0;
    for (name, bits) in parts {
        if bits & !word == 0 && bits & !covered != 0 {
            names.push(name.to_owned());
            covered |= bits;
        }
    }
    if word != covered || names.is_empty() {
        names.push(format!("{:o}", word & !covered));
    }
    names.join(" ")
}

pub fn instruction(address: u32, word: u16, iots: Mnemonics) -> String {
    if word < 0o6000 {
        let page = if word & 0o200 == 0 {
            0
        } else {
            address as u16 & 0o7600
        };
        let name = MEMORY_REFERENCES.name_of(word & 0o7000).unwrap_or_default();
        let indirect = if word & 0o400 == 0 { "" } else { " I" };
        // No address can ask for the this-page bit on page zero.
        let has_no_spelling = word & 0o200 != 0 && page == 0;
        return if has_no_spelling || word == 0 {
            format!("{word:04o}")
        } else {
            format!("{name}{indirect} {:04o}", page | word & 0o177)
        };
    }
    let tables = [iots, INSTRUCTIONS, EAE];
    if let Some(name) = tables.iter().find_map(|table| table.name_of(word)) {
        return name.to_owned();
    }
    let parts = match word {
        0o6200..=0o6277 if word & 4 == 0 && word & 3 != 0 => "CDI=6203 CDF=6201 CIF=6202",
        ..0o7000 => "",
        _ if word & 0o400 == 0 => {
            "CLA=7200 CLL=7100 CMA=7040 CML=7020 IAC=7001 RTR=7012 RTL=7006 RAR=7010 RAL=7004 BSW=7002"
        }
        _ if word & 1 != 0 => "CLA=7200 MQA=7501 MQL=7421",
        _ => {
            "SPA=7510 SNA=7450 SZL=7430 SKP=7410 SMA=7500 SZA=7440 SNL=7420 CLA=7200 OSR=7404 HLT=7402"
        }
    };
    spell(word, Mnemonics(parts).iter())
}
