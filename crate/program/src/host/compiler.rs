//! Statements and blocks, to the host's operations.

use std::collections::{BTreeMap, BTreeSet};

use afterglow_core::host::{Code, Op};

use super::tokens::{Kind, Token, tokens};
use super::{Command, Language, Values};
use crate::{Error, Message, message};

/// Variables and the items of arrays, all told.
const MOST_CELLS: usize = 1 << 17;
const DEEPEST_BLOCK: usize = 64;

#[derive(Default)]
pub struct Compiled {
    pub code: Code,
    pub cells: Vec<f64>,
    /// Each label's cell and line.
    pub labels: BTreeMap<String, (usize, u32)>,
    pub used_ahead: BTreeSet<String>,
}

/// An open block, and what its `end` has to do.
#[derive(Default)]
struct Block {
    /// The test that leaves this part of it, and the jumps out of an `if`'s earlier parts.
    test: Option<usize>,
    exits: Vec<usize>,
    /// Where a loop goes back to, after adding its step to its counter.
    top: Option<u32>,
    counter: Option<(u32, u32)>,
    /// The names that belong to it alone.
    locals: Vec<(String, u32)>,
}

pub struct Compiler<'a> {
    source: &'a str,
    language: &'a Language,
    pub(super) values: &'a Values<'a>,
    tokens: Vec<Token<'a>>,
    next: usize,
    out: Compiled,
    blocks: Vec<(Token<'a>, Block)>,
    /// Each variable's cell, and its first use while nothing has given it a value.
    variables: BTreeMap<String, (u32, Option<Token<'a>>)>,
    arrays: BTreeMap<String, (u32, u32)>,
    /// Where each definition starts, and its parameters' cells.
    definitions: BTreeMap<String, (u32, Vec<u32>)>,
}

pub fn compile(source: &str, language: &Language, values: &Values) -> Result<Compiled, Error> {
    let mut compiler = Compiler {
        source,
        language,
        values,
        tokens: tokens(source)?,
        next: 0,
        out: Compiled::default(),
        blocks: Vec::new(),
        variables: BTreeMap::new(),
        arrays: BTreeMap::new(),
        definitions: BTreeMap::new(),
    };
    compiler.out.code.texts.push(String::new());
    for &(name, value) in language.constants {
        let cell = compiler.cell(value);
        compiler.variables.insert(name.to_owned(), (cell, None));
    }
    while compiler.next < compiler.tokens.len() {
        compiler.statement()?;
    }
    if let Some(&(opening, _)) = compiler.blocks.last() {
        return Err(compiler.error(opening, message!("error-no-end", word = opening.text)));
    }
    for &(name, value) in values.names {
        if let Some((cell, unset)) = compiler.variables.get_mut(name)
            && unset.take().is_some()
        {
            compiler.out.cells[*cell as usize] = value.into();
        }
    }
    match compiler
        .variables
        .values()
        .filter_map(|variable| variable.1)
        .min_by_key(|token| token.line)
    {
        Some(token) => Err(compiler.error(token, message!("error-undefined", name = token.text))),
        None => Ok(compiler.out),
    }
}

impl<'a> Compiler<'a> {
    pub(super) fn peek(&self) -> Token<'a> {
        self.tokens[self.next.min(self.tokens.len() - 1)]
    }

    pub(super) fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.next += 1;
        token
    }

    pub(super) fn take(&mut self, word: &str) -> bool {
        self.peek().is(word) && self.advance().is(word)
    }

    pub(super) fn expect(&mut self, word: &str) -> Result<(), Error> {
        if self.take(word) {
            Ok(())
        } else {
            Err(self.unexpected(message!("error-quoted", text = word)))
        }
    }

    pub(super) fn error(&self, token: Token, cause: Message) -> Error {
        cause.at(self.source, token.text)
    }

    fn unexpected(&self, wanted: Message) -> Error {
        self.error(
            self.peek(),
            message!("error-expected", wanted, found = self.peek().described()),
        )
    }

    fn name(&mut self) -> Result<Token<'a>, Error> {
        if self.peek().kind == Kind::Name {
            Ok(self.advance())
        } else {
            Err(self.unexpected(message!("error-a-name")))
        }
    }

    pub(super) fn emit(&mut self, op: Op) {
        let line = self.tokens[self.next.clamp(1, self.tokens.len()) - 1].line;
        self.out.code.ops.push((op, line));
    }

    fn place(&self) -> u32 {
        self.out.code.ops.len() as u32
    }

    /// Emits a jump whose target [`Self::land`] fills in.
    fn jump_ahead(&mut self, jump: fn(u32) -> Op) -> usize {
        self.emit(jump(0));
        self.out.code.ops.len() - 1
    }

    fn land(&mut self, jump: usize) {
        let here = self.place();
        if let Op::Jump(to) | Op::JumpUnless(to) = &mut self.out.code.ops[jump].0 {
            *to = here;
        }
    }

    fn cell(&mut self, value: f64) -> u32 {
        self.out.cells.push(value);
        self.out.cells.len() as u32 - 1
    }

    fn variable(&mut self, token: Token<'a>, is_written: bool) -> u32 {
        let name = token.name();
        if let Some(&(_, cell)) = self
            .blocks
            .iter()
            .rev()
            .flat_map(|(_, block)| &block.locals)
            .find(|local| local.0 == name)
        {
            return cell;
        }
        let (cell, unset) = self
            .variables
            .get(&name)
            .copied()
            .unwrap_or_else(|| (self.cell(0.0), Some(token)));
        self.variables
            .insert(name, (cell, unset.filter(|_| !is_written)));
        cell
    }

    pub(super) fn read(&mut self, token: Token<'a>) -> u32 {
        self.variable(token, false)
    }

    fn store(&mut self, token: Token<'a>) -> u32 {
        let cell = self.variable(token, true);
        self.emit(Op::Store(cell));
        cell
    }

    pub(super) fn array(&self, token: Token) -> Result<(u32, u32), Error> {
        self.arrays
            .get(&token.name())
            .copied()
            .ok_or_else(|| self.error(token, message!("error-no-array", name = token.text)))
    }

    fn statement(&mut self) -> Result<(), Error> {
        if self.peek().kind == Kind::End {
            self.advance();
            return Ok(());
        }
        let first = self
            .name()
            .map_err(|_| self.unexpected(message!("error-a-statement")))?;
        if self.take(":") {
            self.emit(Op::Here);
            if self.variables.contains_key(&first.name()) {
                self.out.used_ahead.insert(first.name());
            }
            let cell = self.store(first) as usize;
            // Minus zero serves as zero, and shows that the label has not been reached.
            self.out.cells[cell] = -0.0;
            let earlier = self.out.labels.insert(first.name(), (cell, first.line));
            return earlier.map_or(Ok(()), |(_, line)| {
                Err(self.error(first, message!("error-label-repeated", line)))
            });
        } else if self.take("=") {
            self.expression()?;
            self.store(first);
        } else if self.take("[") {
            let (first, length) = self.array(first)?;
            self.expression()?;
            self.expect("]")?;
            self.expect("=")?;
            self.expression()?;
            self.emit(Op::StoreItem { first, length });
        } else {
            self.keyword(first)?;
        }
        if self.peek().kind == Kind::End {
            Ok(())
        } else {
            Err(self.unexpected(message!("error-end-of-statement")))
        }
    }

    fn keyword(&mut self, keyword: Token<'a>) -> Result<(), Error> {
        let top = Some(self.place());
        let block = match keyword.name().as_str() {
            "if" => Block {
                test: Some(self.test()?),
                ..Block::default()
            },
            "while" => Block {
                test: Some(self.test()?),
                top,
                ..Block::default()
            },
            "loop" => Block {
                top,
                ..Block::default()
            },
            "for" => self.counted_loop()?,
            "def" => self.definition()?,
            "elif" | "else" => return self.other_case(keyword),
            "end" => return self.end(keyword),
            "array" => return self.declare_array(),
            "wait" => return self.expression().map(|()| self.emit(Op::Wait)),
            _ => return self.command(keyword),
        };
        if self.blocks.len() == DEEPEST_BLOCK {
            return Err(self.error(
                keyword,
                message!("error-blocks-too-deep", most = DEEPEST_BLOCK),
            ));
        }
        self.blocks.push((keyword, block));
        Ok(())
    }

    fn test(&mut self) -> Result<usize, Error> {
        self.expression()?;
        Ok(self.jump_ahead(Op::JumpUnless))
    }

    fn other_case(&mut self, keyword: Token) -> Result<(), Error> {
        let open = self
            .blocks
            .pop()
            .filter(|(opening, block)| opening.is("if") && block.test.is_some());
        let (opening, mut block) =
            open.ok_or_else(|| self.error(keyword, message!("error-no-if", word = keyword.text)))?;
        block.exits.push(self.jump_ahead(Op::Jump));
        if let Some(test) = block.test.take() {
            self.land(test);
        }
        block.test = keyword.is("elif").then(|| self.test()).transpose()?;
        self.blocks.push((opening, block));
        Ok(())
    }

    /// `for NAME = FIRST to LAST [by STEP]`
    fn counted_loop(&mut self) -> Result<Block, Error> {
        let name = self.name()?.name();
        let counter = self.cell(0.0);
        let last = self.cell(0.0);
        let step = self.cell(1.0);
        for (word, cell) in [("=", counter), ("to", last), ("by", step)] {
            if word != "by" || self.peek().is("by") {
                self.expect(word)?;
                self.expression()?;
                self.emit(Op::Store(cell));
            }
        }
        let top = Some(self.place());
        // The allowance lets a step such as 0.1 reach its last value.
        let has_more = Op::Binary(|left, step| (left / step > -1e-9).into());
        self.emit(Op::Load(last));
        self.emit(Op::Load(counter));
        self.emit(Op::Binary(|last, at| last - at));
        self.emit(Op::Load(step));
        self.emit(has_more);
        let test = Some(self.jump_ahead(Op::JumpUnless));
        Ok(Block {
            test,
            top,
            counter: Some((counter, step)),
            locals: vec![(name, counter)],
            ..Block::default()
        })
    }

    /// `def NAME [PARAMETER, …]`
    fn definition(&mut self) -> Result<Block, Error> {
        let name = self.name()?.name();
        let mut locals = Vec::new();
        while self.peek().kind != Kind::End && (locals.is_empty() || self.take(",")) {
            locals.push((self.name()?.name(), self.cell(0.0)));
        }
        let exits = vec![self.jump_ahead(Op::Jump)];
        self.definitions.insert(
            name,
            (self.place(), locals.iter().map(|local| local.1).collect()),
        );
        Ok(Block {
            exits,
            locals,
            ..Block::default()
        })
    }

    fn end(&mut self, keyword: Token) -> Result<(), Error> {
        let (opening, block) = self
            .blocks
            .pop()
            .ok_or_else(|| self.error(keyword, message!("error-end-closes-nothing")))?;
        if let Some((counter, step)) = block.counter {
            self.emit(Op::Load(counter));
            self.emit(Op::Load(step));
            self.emit(Op::Binary(|at, step| at + step));
            self.emit(Op::Store(counter));
        }
        if let Some(top) = block.top {
            self.emit(Op::Jump(top));
        } else if opening.is("def") {
            self.emit(Op::Return);
        }
        for jump in block.test.into_iter().chain(block.exits) {
            self.land(jump);
        }
        Ok(())
    }

    /// `array NAME LENGTH`, or `array NAME = VALUE, …`
    fn declare_array(&mut self) -> Result<(), Error> {
        let name = self.name()?;
        let (length, is_filled) = match self.peek().kind {
            _ if self.take("=") => (self.numbers()?, true),
            Kind::Number(length) if length >= 1.0 && self.advance().kind != Kind::End => {
                (length as u32, false)
            }
            _ => return Err(self.unexpected(message!("error-array-length"))),
        };
        let first = self.out.cells.len();
        if length == 0 || first.saturating_add(length as usize) > MOST_CELLS {
            return Err(self.error(name, message!("error-array-size", most = MOST_CELLS)));
        }
        self.out.cells.resize(first + length as usize, 0.0);
        self.arrays.insert(name.name(), (first as u32, length));
        if is_filled {
            for index in (0..length).rev() {
                self.emit(Op::Store(first as u32 + index));
            }
        }
        Ok(())
    }

    /// Compiles values between commas, up to any text, and counts them. A list may go on after a comma at a line's end.
    fn numbers(&mut self) -> Result<u32, Error> {
        let mut count = 0;
        while !matches!(self.peek().kind, Kind::End | Kind::Text) {
            self.expression()?;
            count += 1;
            if !self.take(",") {
                break;
            }
            while self.peek().text.is_empty() && self.next + 1 < self.tokens.len() {
                self.advance();
            }
        }
        Ok(count)
    }

    fn command(&mut self, name: Token) -> Result<(), Error> {
        let definition = self.definitions.get(&name.name()).cloned();
        let command = self
            .language
            .commands
            .iter()
            .find(|command| name.is(command.0));
        let (wanted, takes_text) = match (&definition, command) {
            (Some((_, parameters)), _) => {
                (parameters.len() as u32..=parameters.len() as u32, false)
            }
            (None, Some(Command(_, numbers, takes_text))) => (numbers.clone(), *takes_text),
            (None, None) => {
                return Err(self.error(name, message!("error-no-statement", name = name.text)));
            }
        };
        let numbers = self.numbers()?;
        if !wanted.contains(&numbers) {
            let least = *wanted.start();
            let most = *wanted.end();
            let cause = if least == most {
                message!(
                    "error-number-count",
                    name = name.text,
                    wanted = least,
                    numbers
                )
            } else {
                message!(
                    "error-number-count-range",
                    name = name.text,
                    least,
                    most,
                    numbers
                )
            };
            return Err(self.error(name, cause));
        }
        let mut text = 0;
        if takes_text {
            let token = (self.peek().kind == Kind::Text)
                .then(|| self.advance())
                .ok_or_else(|| self.unexpected(message!("error-quoted-text")))?;
            text = self.out.code.texts.len() as u32;
            self.out.code.texts.push(token.unquoted());
        }
        if let Some((start, parameters)) = definition {
            for cell in parameters.into_iter().rev() {
                self.emit(Op::Store(cell));
            }
            self.emit(Op::Call(start));
        } else if let Some(&Command(name, ..)) = command {
            self.emit(Op::Command {
                name,
                numbers,
                text,
            });
        }
        Ok(())
    }
}
