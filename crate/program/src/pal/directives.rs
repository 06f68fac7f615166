//! The pseudo-operations. Names are cut to six characters, like every symbol.

use afterglow_core::pdp8::WORD;

use super::{Fault, Pass};
use crate::dec338::font;
use crate::{message, tape};

const PAGE_WORDS: u16 = 0o200;

impl Pass<'_> {
    /// Carries out `name`, and says whether it was a pseudo-operation.
    pub(super) fn directive(&mut self, name: &str) -> Result<bool, Fault> {
        let at = self.cursor.offset();
        match name {
            "DECIMA" => self.radix = 10,
            "OCTAL" => self.radix = 8,
            "EXPUNG" => self.symbols.expunge(),
            "NOPUNC" => self.punching = false,
            "ENPUNC" => self.punching = true,
            // These mark the end of one source tape, or shape a listing.
            "PAUSE" | "FIXTAB" => {}
            "XLIST" => drop(self.optional_value()?),
            "EJECT" => self.cursor.skip_line(),
            "PAGE" => {
                let page = self
                    .optional_value()?
                    .unwrap_or(self.location.div_ceil(PAGE_WORDS));
                self.set_origin(page.wrapping_mul(PAGE_WORDS));
            }
            "FIELD" => {
                let field = self.optional_value()?.unwrap_or(self.field + 1);
                if field > 7 {
                    return Err((
                        at,
                        message!("error-pal-no-field", field = format!("{field:o}")),
                    ));
                }
                self.field = field;
                self.set_origin(tape::START);
            }
            "RELOC" => {
                self.relocation = self
                    .optional_value()?
                    .map_or(0, |to| to.wrapping_sub(self.location) & WORD);
            }
            "ZBLOCK" => {
                for _ in 0..self.known_expression()? {
                    self.emit(0);
                }
            }
            "TEXT" => self.text()?,
            "FIXMRI" => {
                let name = self
                    .cursor
                    .symbol()
                    .filter(|_| self.cursor.skip_blanks() == Some('=') && self.cursor.take('='));
                self.assignment(&name.ok_or((at, message!("error-pal-fixmri")))?, true)?;
            }
            "IFDEF" | "IFNDEF" => {
                let symbol = self
                    .cursor
                    .symbol()
                    .ok_or((at, message!("error-pal-needs-symbol", name)))?;
                self.conditional(self.symbols.is_defined(&symbol) == (name == "IFDEF"))?;
            }
            "IFZERO" | "IFNZRO" => {
                let value = self.known_expression()?;
                self.conditional((value == 0) == (name == "IFZERO"))?;
            }
            "VCFONT" => {
                if !self.location.is_multiple_of(font::ALIGNMENT) {
                    return Err((
                        at,
                        message!(
                            "error-pal-font-alignment",
                            alignment = format!("{:o}", font::ALIGNMENT)
                        ),
                    ));
                }
                for word in font::words() {
                    self.emit(word);
                }
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn optional_value(&mut self) -> Result<Option<u16>, Fault> {
        if self.at_end_of_expression() {
            Ok(None)
        } else {
            self.known_expression().map(Some)
        }
    }

    /// Six-bit codes, two to a word, ending in a zero code.
    fn text(&mut self) -> Result<(), Fault> {
        let at = self.cursor.offset();
        let delimiter = self
            .cursor
            .peek()
            .filter(|&c| c != '\n')
            .ok_or((at, message!("error-pal-text")))?;
        self.cursor.advance();
        let text = self.cursor.take_while(|c| c != delimiter);
        if !self.cursor.take(delimiter) {
            return Err((at, message!("error-pal-unclosed-text", delimiter)));
        }
        if let Some((index, odd)) = text.char_indices().find(|(_, c)| !c.is_ascii()) {
            return Err((
                at + delimiter.len_utf8() + index,
                message!("error-pal-no-six-bit-code", character = odd),
            ));
        }
        let mut codes = text.bytes().map(|byte| u16::from(byte & 0o77));
        for _ in 0..=text.len() / 2 {
            let word = codes.next().unwrap_or(0) << 6 | codes.next().unwrap_or(0);
            self.emit(word);
        }
        Ok(())
    }

    fn conditional(&mut self, holds: bool) -> Result<(), Fault> {
        self.cursor.skip_blanks();
        let at = self.cursor.offset();
        if !self.cursor.take('<') {
            return Err((at, message!("error-pal-condition")));
        }
        if holds {
            self.conditionals.push(at);
            return Ok(());
        }
        // As in DEC's assemblers, brackets count even inside skipped comments.
        let mut depth = 1;
        while depth > 0 {
            match self
                .cursor
                .advance()
                .ok_or((at, message!("error-pal-unclosed-bracket")))?
            {
                '<' => depth += 1,
                '>' => depth -= 1,
                _ => {}
            }
        }
        Ok(())
    }
}
