//! The drum's bytes as a list, and as statements.

use std::fmt::Write;

use afterglow_core::cdc270::byte::{self, BEAM, Byte, DWELL, POINT};

use crate::{Assembly, Program, host};

pub fn to_binary(assembly: &Assembly) -> Vec<u8> {
    let memory = assembly.memory();
    let length = memory.keys().next_back().map_or(0, |last| last + 1);
    (0..length)
        .flat_map(|address| format!("{:04o}\n", memory.get(&address).unwrap_or(&0)).into_bytes())
        .collect()
}

pub fn spell(word: u16) -> String {
    let lit = if word & BEAM == 0 { "" } else { ", lit" };
    let decoded = Byte::decode(word);
    let (statement, is_exact) = match decoded {
        _ if word & !BEAM == DWELL => (format!("settle 1{lit}"), true),
        Byte::Increment { shift, dx, dy } => {
            let point = if word == BEAM | POINT {
                "  # a bright point"
            } else {
                ""
            };
            (
                format!(
                    "step {}, {}, {}{lit}{point}",
                    byte::value(dx, 4),
                    byte::value(dy, 4),
                    1 << shift
                ),
                dx != 15 && dy != 15,
            )
        }
        Byte::Reset { x, y } => (
            format!("reset {}, {}", byte::value(x, 12), byte::value(y, 12)),
            true,
        ),
        Byte::Identification(id) => (format!("id {id}"), true),
        Byte::Intensity(level) => (
            format!("intensity {level}"),
            decoded.encode() == word && (1..=4).contains(&level),
        ),
        Byte::Assignment { consoles, band } => (
            format!("assign {consoles}, {band}"),
            decoded.encode() == word && consoles > 0 && band < 6,
        ),
        Byte::Termination { consoles, until } => (
            format!("terminate {consoles}, {until}"),
            decoded.encode() == word && consoles > 0 && until > 0,
        ),
    };
    if is_exact {
        statement
    } else {
        format!("word 0o{word:04o}  # {statement}")
    }
}

pub fn disassemble(program: &Program) -> String {
    let mut source = program.heading('#');
    let mut next = 0;
    for (address, word) in program.assembly.memory() {
        if std::mem::replace(&mut next, address + 1) != address {
            let _ = writeln!(source, "at {address}");
        }
        let _ = writeln!(source, "    {:<32}# {address:6}  {word:04o}", spell(word));
    }
    for order in &program.assembly.image.orders {
        let _ = writeln!(source, "{}", host::statement(order));
    }
    source
}
