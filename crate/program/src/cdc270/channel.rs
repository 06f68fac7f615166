//! The channel's instructions as statements, with the names of figures 3-2 to 3-4.

use afterglow_core::cdc270::BAND_BYTES;
use afterglow_core::host::Outbox;

use crate::host::Command;
use crate::message::complain;

pub const STATEMENTS: &[Command] = &[
    Command("con", 1..=8, false),
    Command("sel", 1..=8, false),
    Command("inpw", 1..=1, false),
    Command("outw", 0..=0, false),
    Command("paus", 0..=1, false),
    Command("wait_interrupt", 0..=1, false),
    Command("clear_channel", 0..=0, false),
    Command("fault", 2..=2, false),
];

pub const QUESTIONS: &[(&str, u32)] = &[
    ("copy", 0),
    ("exs", 1),
    ("interrupt", 0),
    ("busy", 0),
    ("rejected", 0),
    ("received", 0),
    ("input", 1),
    ("words_left", 0),
];

pub const NAMES: &[(&str, i32)] = &[
    // CON, and the values of its LLL.
    ("cl", 0o400),
    ("cm", 0o200),
    ("state_map", 0),
    ("write_buffer", 0o4),
    ("logic_interrupts", 0o10),
    ("maintenance_interrupts", 0o14),
    ("byte_buffer", 0o4),
    ("x_accumulator", 0o10),
    ("y_accumulator", 0o14),
    ("upper_keyboard", 0o20),
    ("lower_keyboard", 0o24),
    ("same_status", 0o34),
    // SEL. The bits t and f have longer names, so that a variable which was never set is still noticed.
    ("sp", 0o4000),
    ("el", 0o2000),
    ("em", 0o1000),
    ("ed", 0o4000),
    ("lp", 0o2000),
    ("kb", 0o1000),
    ("t_bit", 0o40),
    ("ab00", 0),
    ("ab01", 0o10),
    ("ab10", 0o20),
    ("ab11", 0o30),
    ("f_bit", 0o4),
    // The controller's status lines.
    ("lp1", 0o1000),
    ("lp2", 0o2000),
    ("lp3", 0o4000),
    ("kb1", 0o100),
    ("kb2", 0o200),
    ("kb3", 0o400),
    ("sector_counter", 0o74),
    ("spe", 0o2),
    ("spi", 0o2),
    ("mie", 0o1),
    // A console's.
    ("tc", 0o4000),
    ("to_pi", 0o2000),
    ("to_ps", 0o1000),
    ("to_rxy", 0o400),
    ("xov", 0o20),
    ("yov", 0o10),
    ("beam_on", 0o4),
    ("kb_level", 0o2),
    ("lp_level", 0o1),
    // For `fault`.
    ("parity", 0),
    ("power", 1),
];

fn is_question(name: &str) -> bool {
    QUESTIONS.iter().any(|&(known, _)| known == name)
}

/// Whether a statement or function is one of these.
pub fn has(name: &str) -> bool {
    is_question(name) || STATEMENTS.iter().any(|command| command.0 == name)
}

/// Checks its numbers, and stops the host for the machine to carry it out.
pub fn request(name: &'static str, numbers: &[f64], out: &mut Outbox) {
    let band = BAND_BYTES as i32;
    let checked = match (name, numbers) {
        ("con" | "sel" | "exs", fields) => [gather(name, fields, out), 0],
        ("inpw", &[words]) => [out.whole("error-what-count", words, 0..=band / 2), 0],
        ("input", &[index]) => [out.whole("error-what-a-number", index, 0..=band - 1), 0],
        ("paus" | "wait_interrupt", []) => [-1, 0],
        ("paus" | "wait_interrupt", &[seconds]) => [
            out.whole("error-what-limit", seconds * 1e6, 0..=i32::MAX),
            0,
        ],
        ("fault", &[fault, unit]) => [
            out.whole("error-what-fault", fault, 0..=1),
            out.whole("error-what-console", unit, 0..=3),
        ],
        _ => [0, 0],
    };
    if is_question(name) {
        out.ask(name, checked);
    } else {
        out.request(name, checked);
    }
}

/// An instruction's low twelve bits, from its fields.
fn gather(name: &str, fields: &[f64], out: &mut Outbox) -> i32 {
    let mut bits = 0;
    for &field in fields {
        let field = out.whole("error-what-field", field, 0..=0o7777);
        if bits & field != 0 {
            complain(out, "error-fields-overlap", name);
        }
        bits |= field;
    }
    bits
}
