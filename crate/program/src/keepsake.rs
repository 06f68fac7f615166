//! What a visitor has made with a program, as source that brings it back.

use std::fmt::Write;

use afterglow_core::Session;
use afterglow_core::host::Order;

use crate::{Program, host, machines};

/// A drafting program's list, or a PDP-8 program's own source followed by every word of core that has changed.
pub fn keepsake(program: &Program, session: &Session) -> Option<String> {
    if let Some(orders) = session.machine.drawing() {
        return Some(with_drawing(program, &orders));
    }
    session.machine.computer().filter(|_| machines::HAS_PDP8)?;
    let core = session.machine.memory();
    let source = program.source.as_ref()?;
    let kept = with_changes(source, program, core);
    // A source may end early, or put a literal over a word that has changed. Its disassembly does neither.
    let loaded = (machines::of(program.model).assemble)(&kept).map(|assembly| assembly.memory());
    let is_whole = loaded.is_ok_and(|loaded| {
        (0..)
            .zip(core)
            .all(|(address, word)| loaded.get(&address).unwrap_or(&0) == word)
    });
    Some(if is_whole {
        kept
    } else {
        with_changes(&program.disassemble(), program, core)
    })
}

/// An application's source follows the drawing, after the line that stops it from making its first items again.
fn with_drawing(program: &Program, orders: &[Order]) -> String {
    const KEPT: &str = "\nkept\n";
    let mut out = format!("# machine: {}", program.model.id);
    for order in orders {
        out = out + "\n" + &host::statement(order);
    }
    match &program.source {
        Some(source) if program.assembly.image.host.is_some() => {
            let (_, application) = source.split_once(KEPT).unwrap_or(("", source));
            out + KEPT + application
        }
        _ => out + "\n",
    }
}

fn with_changes(source: &str, program: &Program, core: &[u16]) -> String {
    let source = source.trim_end();
    let mut out = format!(
        "{}\n/ Core as a visitor left it.\nOCTAL",
        source.strip_suffix('$').unwrap_or(source).trim_end()
    );
    let loaded = program.assembly.memory();
    let mut next = None;
    for (address, &word) in (0..)
        .zip(core)
        .filter(|(address, word)| loaded.get(address).unwrap_or(&0) != *word)
    {
        let _ = match next.replace(address + 1) {
            Some(next) if next == address && address % 16 != 0 => write!(out, "; {word:o}"),
            Some(next) if (next - 1) >> 12 == address >> 12 => {
                write!(out, "\n*{:o}; {word:o}", address & 0o7777)
            }
            _ => write!(
                out,
                "\nFIELD {}\n*{:o}; {word:o}",
                address >> 12,
                address & 0o7777
            ),
        };
    }
    out + "\n$\n"
}
