//! PAL, the PDP-8's assembly language. `docs/pal.md` describes it.

mod cursor;
mod directives;
pub(crate) mod disassemble;
mod expression;
mod literals;
mod long_numbers;
mod mnemonics;
mod output;
mod symbols;
mod texts;

use cursor::Cursor;
use long_numbers::LongNumber;
pub use mnemonics::Mnemonics;
use output::Output;
use symbols::{Meaning, Symbols};

use crate::error::MOST_MISTAKES;
use crate::{Assembly, Error, Message, Mistake, message};

/// Four times the whole of core: room for overlays, and none for a `ZBLOCK` bomb.
const MOST_WORDS: usize = 1 << 17;
/// Most sources settle in two. Each link in a chain of definitions that look ahead costs one more.
const MOST_PASSES: usize = 10;
/// The bits of an address that name its page.
const PAGE: u16 = 0o7600;

/// A byte offset into the source, and what is wrong there.
type Fault = (usize, Message);

/// Assembles `source`, with a machine's own `mnemonics` defined beside the PDP-8's.
pub fn assemble(source: &str, mnemonics: Mnemonics) -> Result<Assembly, Error> {
    let mut pass = Pass::new(source, Symbols::for_first_pass(mnemonics)).run();
    for _ in 1..MOST_PASSES {
        pass = Pass::new(source, pass.symbols.for_next_pass(mnemonics)).run();
        if pass.symbols.unsettled().is_none() {
            break;
        }
    }
    if pass.faults.is_empty() {
        pass.faults.extend(pass.symbols.unsettled());
    }
    if !pass.faults.is_empty() {
        let faults = pass.faults.into_iter().take(MOST_MISTAKES);
        let mistakes = faults.map(|(at, cause)| Mistake::in_text(source, at, cause));
        return Err(Error::of(mistakes.collect()));
    }
    let assembly = pass.output.finish();
    if assembly.image.words.is_empty() {
        return Err(message!("error-source-no-words").in_file());
    }
    Ok(assembly)
}

/// One reading of the whole source.
struct Pass<'a> {
    cursor: Cursor<'a>,
    symbols: Symbols,
    output: Output,
    radix: u32,
    /// What numbers are, from a `DUBL` or `FLTG` up to the first statement that is not one.
    long_numbers: Option<LongNumber>,
    /// In the order of the source.
    faults: Vec<Fault>,
}

impl<'a> Pass<'a> {
    fn new(source: &'a str, symbols: Symbols) -> Self {
        Self {
            cursor: Cursor::new(source),
            symbols,
            output: Output::new(),
            radix: 8,
            long_numbers: None,
            faults: Vec::new(),
        }
    }

    fn run(mut self) -> Self {
        while !matches!(self.cursor.skip_blanks(), None | Some('$')) {
            if let Err(fault) = self.statement() {
                self.note(fault);
                self.cursor.skip_line();
            }
            if self.output.word_count > MOST_WORDS {
                let cause = message!("error-pal-too-many-words", most = MOST_WORDS);
                self.faults.push((self.cursor.offset(), cause));
                return self;
            }
        }
        self.place_literals();
        self
    }

    fn note(&mut self, fault: Fault) {
        if self.faults.len() < MOST_MISTAKES {
            let place = self.faults.partition_point(|(at, _)| *at <= fault.0);
            self.faults.insert(place, fault);
        }
    }

    fn statement(&mut self) -> Result<(), Fault> {
        let start = self.cursor;
        // The `>` of a conditional that holds means nothing, and period sources often lose one or have one to spare.
        if self.cursor.take('\n') || self.cursor.take(';') || self.cursor.take('>') {
            return Ok(());
        }
        if self.cursor.take('/') {
            self.cursor.skip_line();
            return Ok(());
        }
        self.long_numbers.take_if(|_| !self.cursor.is_at_number());
        if let Some(kind) = self.long_numbers {
            return self.long_number(kind);
        }
        if self.cursor.take('*') {
            let origin = self.argument()?;
            self.output.set_origin(origin);
            return Ok(());
        }
        if let Some(name) = self.cursor.symbol() {
            // After `TEXT` and a space, a comma or an equals sign can be the text's delimiter.
            let is_text = name == "TEXT" && self.cursor.is_before_delimited_text();
            self.cursor.skip_blanks();
            if !is_text && self.cursor.take(',') {
                self.label(&name, start.offset());
                return Ok(());
            }
            if !is_text && self.cursor.take('=') {
                return self.assignment(&name, false);
            }
            if self.directive(&name, start.offset())? {
                return Ok(());
            }
        }
        self.cursor = start;
        let word = self.expression();
        // A bad word still takes its place, so that one mistake does not move every label after it.
        self.emit(word.as_ref().map_or(0, |word| word.value));
        word.and_then(|_| self.end_statement())
    }

    fn label(&mut self, name: &str, at: usize) {
        if let Err(cause) = self.symbols.define_label(name, self.output.here(), at) {
            self.note((at, cause));
        }
        self.output.label(name);
    }

    fn assignment(&mut self, name: &str, references_memory: bool) -> Result<(), Fault> {
        let at = self.cursor.offset();
        let meaning = Meaning {
            references_memory,
            ..self.expression()?
        };
        self.symbols
            .assign(name, meaning, at)
            .map_err(|cause| (at, cause))?;
        self.end_statement()
    }

    fn end_statement(&mut self) -> Result<(), Fault> {
        match self.cursor.skip_blanks() {
            None | Some('\n' | ';' | '/' | '>' | '$') => Ok(()),
            Some(character) => Err((
                self.cursor.offset(),
                message!("error-pal-unexpected", character),
            )),
        }
    }

    fn emit(&mut self, word: u16) {
        self.output.emit(word, self.cursor.line());
    }

    fn place_literals(&mut self) {
        for fault in self.output.place_literals() {
            self.note(fault);
        }
    }
}
