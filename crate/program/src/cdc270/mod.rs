//! Programming the CDC 270. `docs/cdc270.md` describes every statement.

mod application;
mod channel;
mod encoder;
mod listing;

use std::sync::LazyLock;

use afterglow_core::cdc270::{DRUM_BYTES, byte, fcp};
use afterglow_core::host::Op;

use crate::dialect::{Dialect, WordList};
use crate::host::{self, Command, Language, Values};
use crate::message::from_sentence;
use crate::{Assembly, Error};

const BYTES: &[Command] = &[
    Command("at", 1..=1, false),
    Command("band", 1..=2, false),
    Command("show", 2..=2, false),
    Command("word", 1..=256, false),
    Command("id", 1..=1, false),
    Command("reset", 2..=2, false),
    Command("step", 3..=4, false),
    Command("settle", 1..=2, false),
    Command("intensity", 1..=1, false),
    Command("assign", 2..=2, false),
    Command("terminate", 2..=2, false),
    Command("move", 2..=2, false),
    Command("leap", 2..=2, false),
    Command("draw", 2..=2, false),
    Command("sweep", 2..=2, false),
    Command("pace", 1..=1, false),
    Command("dot", 2..=2, false),
    Command("circle", 3..=3, false),
    Command("arc", 5..=5, false),
    Command("size", 1..=1, false),
    Command("text", 0..=0, true),
    Command("number", 1..=3, false),
    Command("octal", 1..=1, false),
    Command("core", 0..=0, false),
];

const CONSTANTS: &[(&str, f64)] = &[
    ("dim", 1.0),
    ("normal", 2.0),
    ("bright", 4.0),
    ("lit", 1.0),
    ("console1", 1.0),
    ("console2", 2.0),
    ("console3", 4.0),
    ("everyone", 7.0),
    ("to_reset", 1.0),
    ("to_sector", 2.0),
    ("to_index", 4.0),
];

/// The fields of CON and SEL that hold a number, and the value of a ones' complement byte.
const FUNCTIONS: &[(&str, u32, Op)] = &[
    ("ttt", 1, Op::Unary(|band| band * 64.0)),
    ("ssss", 1, Op::Unary(|sector| sector * 4.0)),
    (
        "signed",
        1,
        Op::Unary(|bits| byte::value(bits as u16 & 0o7777, 12).into()),
    ),
];

pub const DIALECT: Dialect = Dialect {
    model: &afterglow_core::cdc270::MODEL,
    has_pdp8: false,
    assemble,
    word_list: Some(WordList {
        most: DRUM_BYTES,
        starts_over: |_| false,
        lay_out: |bytes| Assembly::of_words(0, bytes),
    }),
    disassemble: listing::disassemble,
    spell: |_, word| listing::spell(word),
    to_binary: listing::to_binary,
};

fn assemble(source: &str) -> Result<Assembly, Error> {
    static COMMANDS: LazyLock<Vec<Command>> =
        LazyLock::new(|| [BYTES, channel::STATEMENTS, application::STATEMENTS].concat());
    let language = Language {
        commands: &COMMANDS,
        constants: CONSTANTS,
        memory_words: DRUM_BYTES,
        encoder: || Box::<encoder::Bytes>::default(),
    };
    let values = Values {
        questions: &[channel::QUESTIONS, application::QUESTIONS].concat(),
        functions: FUNCTIONS,
        names: &[channel::NAMES, application::NAMES].concat(),
    };
    let assembly = host::assemble_with(source, &language, &values)?;
    fcp::check(&assembly.image.orders).map_err(|(index, cause)| {
        let order = &assembly.image.orders[index];
        from_sentence(&cause).on_line(source, order.line)
    })?;
    Ok(assembly)
}
