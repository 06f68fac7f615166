//! PAL, the PDP-8's assembly language, in two passes. `docs/pal.md` describes the language.

mod cursor;
mod directives;
pub(crate) mod disassemble;
mod expression;
mod literals;
mod symbols;

use afterglow_core::Image;
use afterglow_core::pdp8::WORD;
use cursor::Cursor;
use literals::Pools;
pub use symbols::Mnemonics;
use symbols::Symbols;

use crate::error::MOST_MISTAKES;
use crate::{Assembly, Error, Message, Mistake, message, tape};

/// Four times the whole of core: room for overlays, and none for a `ZBLOCK` bomb.
const MOST_WORDS: usize = 1 << 17;

/// A byte offset into the source, and what is wrong there.
type Fault = (usize, Message);

/// Assembles `source`, with a machine's own `mnemonics` defined beside the PDP-8's.
pub fn assemble(source: &str, mnemonics: Mnemonics) -> Result<Assembly, Error> {
    let first = Pass::new(source, Symbols::permanent(mnemonics)).run();
    let mut second = Pass::new(source, first.symbols.for_second_pass(mnemonics)).run();
    second.place_literals();
    if second.faults.is_empty() && second.output.image.words.is_empty() {
        return Err(message!("error-source-no-words").in_file());
    }
    if second.faults.is_empty() {
        return Ok(second.output);
    }
    let mistakes = second
        .faults
        .into_iter()
        .take(MOST_MISTAKES)
        .map(|(at, cause)| Mistake::in_text(source, at, cause));
    Err(Error::of(mistakes.collect()))
}

struct Pass<'a> {
    cursor: Cursor<'a>,
    symbols: Symbols,
    pools: Pools,
    field: u16,
    /// Where the next word is loaded, and how far from there `RELOC` says that it will run.
    location: u16,
    relocation: u16,
    radix: u32,
    emitted: usize,
    punching: bool,
    /// Where the loader puts the next word. It misses whatever `NOPUNCH` keeps off the tape, origins included.
    loader: u16,
    /// Where each open conditional began.
    conditionals: Vec<usize>,
    closed_in_comments: usize,
    output: Assembly,
    /// In the order of the source.
    faults: Vec<Fault>,
}

impl<'a> Pass<'a> {
    fn new(source: &'a str, symbols: Symbols) -> Self {
        Self {
            cursor: Cursor::new(source),
            symbols,
            pools: Pools::default(),
            field: 0,
            location: tape::START,
            relocation: 0,
            radix: 8,
            emitted: 0,
            punching: true,
            loader: tape::START,
            conditionals: Vec::new(),
            closed_in_comments: 0,
            output: Assembly {
                image: Image {
                    start: tape::START,
                    ..Image::default()
                },
                ..Assembly::default()
            },
            faults: Vec::new(),
        }
    }

    fn run(mut self) -> Self {
        while !matches!(self.cursor.skip_blanks(), None | Some('$')) {
            if let Err(fault) = self.statement() {
                self.note(fault);
                self.cursor.skip_line();
            }
            if self.emitted > MOST_WORDS {
                let cause = message!("error-pal-too-many-words", most = MOST_WORDS);
                self.faults.push((self.cursor.offset(), cause));
                return self;
            }
        }
        if let Some(&at) = self.conditionals.get(self.closed_in_comments) {
            self.note((at, message!("error-pal-unclosed-bracket")));
        }
        self
    }

    fn note(&mut self, fault: Fault) {
        if self.faults.len() < MOST_MISTAKES {
            let place = self.faults.partition_point(|(at, cause)| {
                let by_wording = || cause.to_string().cmp(&fault.1.to_string());
                at.cmp(&fault.0).then_with(by_wording).is_le()
            });
            self.faults.insert(place, fault);
        }
    }

    fn statement(&mut self) -> Result<(), Fault> {
        let start = self.cursor;
        if self.cursor.take('\n') || self.cursor.take(';') {
            return Ok(());
        }
        if self.cursor.take('/') {
            // Brackets count inside a comment when a conditional is skipped, so they must when it is not.
            let comment = self.cursor.take_while(|_| true);
            let closed = comment
                .matches('>')
                .count()
                .saturating_sub(comment.matches('<').count());
            self.closed_in_comments += closed.min(self.conditionals.len());
            return Ok(());
        }
        if self.cursor.take('>') {
            return self
                .conditionals
                .pop()
                .map(drop)
                .ok_or((start.offset(), message!("error-pal-unopened-bracket")));
        }
        if self.cursor.take('*') {
            self.cursor.skip_blanks();
            let digits = { self.cursor }.take_while(|c| c.is_ascii_digit());
            if u32::from_str_radix(digits, self.radix).is_ok_and(|origin| origin > WORD.into()) {
                return Err((
                    self.cursor.offset(),
                    message!("error-pal-past-field", digits),
                ));
            }
            let origin = self.known_expression()?;
            self.set_origin(origin.wrapping_sub(self.relocation));
            return self.end_statement();
        }
        if let Some(name) = self.cursor.symbol() {
            self.cursor.skip_blanks();
            if self.cursor.take(',') {
                self.label(&name, start.offset());
                return Ok(());
            }
            if self.cursor.take('=') {
                return self.assignment(&name, false);
            }
            if !self.symbols.is_the_programs(&name) && self.directive(&name)? {
                return Ok(());
            }
        }
        self.cursor = start;
        let word = self.expression();
        // A bad word still takes its place, so that one mistake does not move every label after it.
        self.emit(*word.as_ref().unwrap_or(&0));
        word.and_then(|_| self.end_statement())
    }

    fn label(&mut self, name: &str, at: usize) {
        if let Err(cause) = self.symbols.define_label(name, self.here()) {
            self.note((at, cause));
        }
        self.output
            .labels
            .insert(name.to_owned(), self.full_address(self.location));
    }

    fn assignment(&mut self, name: &str, references_memory: bool) -> Result<(), Fault> {
        let at = self.cursor.offset();
        let looked_ahead = self.symbols.looks_ahead;
        let value = self.expression()?;
        self.symbols
            .assign(
                name,
                value,
                references_memory,
                self.symbols.looks_ahead != looked_ahead,
            )
            .map_err(|cause| (at, cause))?;
        self.end_statement()
    }

    fn end_statement(&mut self) -> Result<(), Fault> {
        match self.cursor.skip_blanks() {
            None | Some('\n' | ';' | '/' | '>' | '$') => Ok(()),
            Some(other) => Err((
                self.cursor.offset(),
                message!("error-pal-unexpected", character = other),
            )),
        }
    }

    /// The value of `.`.
    fn here(&self) -> u16 {
        (self.location + self.relocation) & WORD
    }

    fn full_address(&self, address: u16) -> u32 {
        (self.field << 12 | address).into()
    }

    fn set_origin(&mut self, origin: u16) {
        self.location = origin & WORD;
        if self.punching {
            self.loader = self.location;
        }
    }

    fn emit(&mut self, word: u16) {
        self.emitted += 1;
        if self.punching {
            let address = self.full_address(self.loader);
            self.loader = (self.loader + 1) & WORD;
            self.output.image.words.push((address, word & WORD));
            self.output.lines.insert(address, self.cursor.line());
        }
        self.location = (self.location + 1) & WORD;
    }

    fn place_literals(&mut self) {
        let mut full_page = None;
        for literal in std::mem::take(&mut self.pools).into_literals() {
            self.output
                .image
                .words
                .push((literal.address, literal.value));
            if let Some(line) = self.output.lines.insert(literal.address, literal.line)
                && full_page.replace(literal.address >> 7) != Some(literal.address >> 7)
            {
                let cause = message!(
                    "error-pal-page-full",
                    address = format!("{:05o}", literal.address),
                    line
                );
                self.note((literal.offset, cause));
            }
        }
    }
}
