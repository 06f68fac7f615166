//! The source language of the HP 1349 and the CDC 270. `docs/host-language.md` describes it.
//!
//! A source is a program for the display's host. Whatever it writes before its first `wait` is the assembled image;
//! the rest runs beside the machine.

mod compiler;
mod expression;
mod tokens;

use std::collections::BTreeMap;
use std::fmt::Write;
use std::ops::RangeInclusive;
use std::sync::Arc;

use afterglow_core::host::{Encoder, HostComputer, Op, Order, Output, Pause};
use afterglow_core::{Image, Time};
use arrayvec::ArrayString;

use crate::message::from_sentence;
use crate::{Assembly, Error, message};

/// How many operations the part before the first `wait` may take.
const MOST_WORK: u32 = 10_000_000;

/// One of a machine's own statements: its name, how many numbers it takes, and whether text follows them.
#[derive(Clone)]
pub struct Command(pub &'static str, pub RangeInclusive<u32>, pub bool);

/// What one machine adds to the language.
pub struct Language {
    /// Its own statements.
    pub commands: &'static [Command],
    /// The names that have a value from the start.
    pub constants: &'static [(&'static str, f64)],
    /// How many words the machine holds.
    pub memory_words: usize,
    /// Makes what turns its statements into words.
    pub encoder: fn() -> Box<dyn Encoder>,
}

/// What a machine adds to the language's values. None of it can clash with a program's own names.
#[derive(Default)]
pub(crate) struct Values<'a> {
    /// Functions that go to its encoder, which asks the display: each one's name, and how many numbers it takes.
    pub questions: &'a [(&'static str, u32)],
    /// Functions that the host works out for itself.
    pub functions: &'a [(&'static str, u32, Op)],
    /// Names that have a value in any program that never gives them one.
    pub names: &'a [(&'static str, i32)],
}

/// Compiles a source, and runs it up to its first `wait`.
pub fn assemble(source: &str, language: &Language) -> Result<Assembly, Error> {
    assemble_with(source, language, &Values::default())
}

/// The same, for a language that has values of its own. A request to the display counts as a `wait`.
pub(crate) fn assemble_with(
    source: &str,
    language: &Language,
    values: &Values,
) -> Result<Assembly, Error> {
    let compiled = compiler::compile(source, language, values)?;
    let code = Arc::new(compiled.code);

    let run = |cells: Vec<f64>| {
        let mut host = HostComputer::new(
            Arc::clone(&code),
            cells,
            (language.encoder)(),
            language.memory_words as u32,
        );
        let mut work = 0;
        while work < MOST_WORK {
            match host.run(Time::ZERO) {
                Pause::SliceOver => work += host.work(),
                pause => return Ok((host, pause)),
            }
        }
        Err(message!("error-endless-loop").on_line(source, host.outbox.line))
    };

    // The first run finds the labels, so that the second can look ahead to them.
    let first_cells = std::mem::take(&mut run(compiled.cells.clone())?.0.cells);
    let mut cells = compiled.cells;
    for (name, &(cell, line)) in &compiled.labels {
        cells[cell] = first_cells[cell];
        if cells[cell].is_sign_negative() && compiled.used_ahead.contains(name) {
            return Err(message!("error-label-not-reached", name).on_line(source, line));
        }
    }
    let (mut host, pause) = run(cells)?;
    if let Some((line, cause)) = &host.outbox.complaint {
        return Err(from_sentence(cause).on_line(source, *line));
    }
    let has_moved = |cell: usize| host.cells[cell].to_bits() != first_cells[cell].to_bits();
    if let Some((name, &(_, line))) = compiled.labels.iter().find(|label| has_moved(label.1.0)) {
        return Err(message!("error-label-unsettled", name).on_line(source, line));
    }

    let mut image = Image::default();
    let mut lines = BTreeMap::new();
    for output in std::mem::take(&mut host.outbox.items) {
        match output {
            Output::Word {
                address,
                word,
                line,
            } => {
                image.words.push((address, word));
                lines.insert(address, line);
            }
            Output::Order(order) => image.orders.push(order),
        }
    }
    if pause == Pause::Finished && image.words.is_empty() && image.orders.is_empty() {
        return Err(message!("error-source-no-words").in_file());
    }
    let labels = compiled
        .labels
        .iter()
        .map(|(name, &(cell, _))| (name.clone(), host.cells[cell] as u32))
        .collect();
    image.start = host.outbox.here as u16;
    image.host = (pause == Pause::Waiting).then_some(host);
    Ok(Assembly {
        image,
        lines,
        labels,
    })
}

/// A number as `number VALUE, WIDTH, DECIMALS` writes it: always that many characters, so that it can be rewritten in place.
pub fn format_number(numbers: &[f64]) -> ArrayString<64> {
    let width = numbers.get(1).map_or(0, |&width| (width as usize).min(40));
    let decimals = numbers
        .get(2)
        .map_or(0, |&decimals| (decimals as usize).min(9));
    // A live host writes numbers in every frame, so they stay off the heap. The longest has 40 characters.
    let mut text = ArrayString::new();
    let _ = write!(text, "{:width$.decimals$}", numbers[0].clamp(-1e15, 1e15));
    if width > 0 && text.len() > width {
        text.clear();
        for _ in 0..width {
            text.push('*');
        }
    }
    text
}

/// Text in the language's double quotes.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

/// The statement that gives an order.
pub fn statement(order: &Order) -> String {
    let text = (!order.text.is_empty()).then(|| quoted(&order.text));
    let arguments: Vec<String> = order
        .numbers
        .iter()
        .map(i32::to_string)
        .chain(text)
        .collect();
    format!("{} {}", order.name, arguments.join(", "))
        .trim_end()
        .to_owned()
}
