//! What `run` says when no output is named.

use afterglow_core::pdp8::{Cpu, WORD};
use afterglow_core::{Session, Time};

use crate::outputs;

/// Of a long printout, only the end is shown.
const MOST_PRINTED_LINES: usize = 10;
const MOST_COLUMNS: usize = 200;
/// The bits that make any operate a HLT, and those that must be looked at to tell.
const HLT: u16 = 0o7402;
const HLT_MASK: u16 = 0o7403;

pub fn summary(session: &Session) -> String {
    let mut lines = vec![
        format!("{} ran for {}.", session.model.id, time(session.now())),
        screen(session),
    ];
    lines.extend(session.machine.computer().map(computer));
    lines.extend(printout(session));
    lines.push("--png or --svg takes a picture, and --for sets the time.\n".to_owned());
    lines.join("\n")
}

fn time(time: Time) -> String {
    if time < Time::SECOND {
        format!("{} ms", time.0 as f64 / 1e6)
    } else {
        format!("{} s", time.0 as f64 / 1e9)
    }
}

fn screen(session: &Session) -> String {
    let unit = session.unit;
    let hertz = session.refresh_hz();
    let is_lit = session
        .trace
        .strokes
        .iter()
        .any(|stroke| stroke.is_on(unit));
    match (is_lit, hertz > 0.0) {
        (true, true) => format!("Screen {unit} is refreshed {hertz:.1} times a second."),
        (false, true) => {
            format!("Screen {unit} is refreshed {hertz:.1} times a second, but is dark.")
        }
        (true, false) => format!("Screen {unit} has been drawn on, but is not being refreshed."),
        (false, false) => format!("Screen {unit} is dark."),
    }
}

fn computer(cpu: &Cpu) -> String {
    let field = cpu.fields.instruction << 12;
    let last = field | cpu.pc.wrapping_sub(1) & WORD;
    let doing = if !cpu.halted {
        "is running".to_owned()
    } else if cpu.core[usize::from(last)] & HLT_MASK == HLT {
        format!("halted at {last:05o}")
    } else {
        "is stopped".to_owned()
    };
    format!(
        "The PDP-8 {doing}: PC {:05o}, AC {:04o}, link {}, after {} instructions.",
        field | cpu.pc,
        cpu.ac,
        u8::from(cpu.link),
        cpu.instructions
    )
}

fn printout(session: &Session) -> Vec<String> {
    // Control characters could drive the terminal.
    let characters = outputs::teletype(session).into_iter().map(char::from);
    let text: String = characters
        .filter(|&c| c == '\n' || !c.is_control())
        .collect();
    let lines: Vec<&str> = text
        .lines()
        .filter(|line| !line.trim().is_empty())
        .collect();
    let shown = &lines[lines.len().saturating_sub(MOST_PRINTED_LINES)..];
    let heading = match lines.len() {
        0 => return Vec::new(),
        1..=MOST_PRINTED_LINES => "It printed:".to_owned(),
        count => format!("It printed {count} lines, which --teletype writes. They end:"),
    };
    let quoted = shown
        .iter()
        .map(|line| format!("    {line:.MOST_COLUMNS$}"));
    std::iter::once(heading).chain(quoted).collect()
}
