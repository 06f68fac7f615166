//! Where the words go: the location counter, and the loader that would follow it along a tape.

use afterglow_core::Image;
use afterglow_core::pdp8::WORD;

use super::literals::Pools;
use super::{Fault, PAGE};
use crate::{Assembly, message, tape};

pub struct Output {
    pub field: u16,
    /// Where the next word is loaded, and how far from there `RELOC` says that it will run.
    pub location: u16,
    relocation: u16,
    pub is_punching: bool,
    /// Where the loader puts the next word. It misses whatever `NOPUNCH` keeps off the tape, origins and fields included.
    loader: u16,
    loader_field: u16,
    pools: Pools,
    /// The line behind each word that has been loaded since the last `FIELD`.
    lines_in_field: Vec<Option<u32>>,
    /// The line behind each word of the image. Only the last pass needs them by address.
    lines: Vec<u32>,
    pub word_count: usize,
    assembly: Assembly,
}

fn full_address(field: u16, address: u16) -> u32 {
    (field << 12 | address).into()
}

impl Output {
    pub fn new() -> Self {
        let image = Image {
            start: tape::START,
            ..Image::default()
        };
        Self {
            field: 0,
            location: tape::START,
            relocation: 0,
            is_punching: true,
            loader: tape::START,
            loader_field: 0,
            pools: Pools::default(),
            lines_in_field: vec![None; usize::from(WORD) + 1],
            lines: Vec::new(),
            word_count: 0,
            assembly: Assembly {
                image,
                ..Assembly::default()
            },
        }
    }

    /// The value of `.`.
    pub fn here(&self) -> u16 {
        (self.location + self.relocation) & WORD
    }

    /// Moves to where `.` has this value.
    pub fn set_origin(&mut self, origin: u16) {
        let location = origin.wrapping_sub(self.relocation) & WORD;
        if (location ^ self.location) & PAGE != 0 {
            self.pools.leave_page(self.is_punching);
        }
        self.location = location;
        if self.is_punching {
            self.loader = location;
        }
    }

    /// Gives `.` this value without moving, or with none its true one again.
    pub fn relocate(&mut self, here: Option<u16>) {
        self.relocation = here.map_or(0, |here| here.wrapping_sub(self.location) & WORD);
    }

    /// It must follow [`Self::place_literals`].
    pub fn set_field(&mut self, field: u16) {
        self.field = field;
        if self.is_punching {
            self.loader_field = field;
        }
        self.set_origin(tape::START + self.relocation);
    }

    pub fn label(&mut self, name: &str) {
        let address = full_address(self.field, self.location);
        self.assembly.labels.insert(name.to_owned(), address);
    }

    pub fn emit(&mut self, word: u16, line: u32) {
        self.word_count += 1;
        if self.is_punching {
            self.load(self.loader, word, line);
            self.loader = (self.loader + 1) & WORD;
        }
        self.location = (self.location + 1) & WORD;
    }

    /// Gives the line whose word it replaces, if that came since the last `FIELD`.
    fn load(&mut self, address: u16, word: u16, line: u32) -> Option<u32> {
        let full = full_address(self.loader_field, address);
        self.assembly.image.words.push((full, word & WORD));
        self.lines.push(line);
        self.lines_in_field[usize::from(address & WORD)].replace(line)
    }

    /// The address of a literal as the program will see it, unless its page has no room left at all.
    pub fn literal(
        &mut self,
        on_page_zero: bool,
        value: u16,
        offset: usize,
        line: u32,
    ) -> Option<u16> {
        let page_of = |address: u16| if on_page_zero { 0 } else { address & PAGE };
        let literal = self
            .pools
            .find_or_add(page_of(self.location), value, offset, line)?;
        literal.is_punched |= self.is_punching;
        Some(literal.address & !PAGE | page_of(self.here()))
    }

    /// Loads the literals and starts the pools afresh. Gives a fault for each page that they overflow.
    pub fn place_literals(&mut self) -> Vec<Fault> {
        let mut faults = Vec::new();
        let mut full_page = None;
        for literal in std::mem::take(&mut self.pools).into_punched(self.is_punching) {
            let page = literal.address & PAGE;
            if let Some(line) = self.load(literal.address, literal.value, literal.line)
                && full_page.replace(page) != Some(page)
            {
                let address = format!("{:05o}", full_address(self.loader_field, literal.address));
                faults.push((
                    literal.offset,
                    message!("error-pal-page-full", address, line),
                ));
            }
        }
        self.lines_in_field.fill(None);
        faults
    }

    pub fn finish(mut self) -> Assembly {
        let addresses = self
            .assembly
            .image
            .words
            .iter()
            .map(|&(address, _)| address);
        self.assembly.lines.extend(addresses.zip(self.lines));
        self.assembly
    }
}
