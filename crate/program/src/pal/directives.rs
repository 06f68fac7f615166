//! The pseudo-operations. Names are cut to six characters, like every symbol.

use super::{Fault, LongNumber, Pass};
use crate::dec338::font;
use crate::message;

const PAGE_WORDS: u16 = 0o200;
const SEGMENT_WORDS: u16 = 0o2000;
const LAST_FIELD: u16 = 7;

impl Pass<'_> {
    /// Carries out `name`, which is at `start`, and says whether it was a pseudo-operation.
    pub(super) fn directive(&mut self, name: &str, start: usize) -> Result<bool, Fault> {
        if self.symbols.is_own_above(name) {
            return Ok(false);
        }
        let at = self.cursor.offset();
        match name {
            "DECIMA" => self.radix = 10,
            "OCTAL" => self.radix = 8,
            "EXPUNG" => self.symbols.expunge(),
            "NOPUNC" => self.output.is_punching = false,
            "ENPUNC" => self.output.is_punching = true,
            // These mark the end of one source tape, or shape a listing.
            "PAUSE" | "FIXTAB" => {}
            "XLIST" => drop(self.optional_argument()?),
            "EJECT" => self.cursor.skip_line(),
            "PAGE" => self.start_block(PAGE_WORDS)?,
            "FIELD" => self.field()?,
            "RELOC" => {
                let here = self.optional_argument()?;
                self.output.relocate(here);
            }
            "ZBLOCK" => {
                for _ in 0..self.argument()? {
                    self.emit(0);
                }
            }
            "TEXT" => self.text()?,
            "FIXMRI" => {
                let name = self.cursor.symbol();
                self.cursor.skip_blanks();
                let name = name.filter(|_| self.cursor.take('='));
                self.assignment(&name.ok_or((at, message!("error-pal-fixmri")))?, true)?;
            }
            "IFDEF" | "IFNDEF" => {
                let symbol = self.cursor.symbol();
                let symbol = symbol.ok_or((at, message!("error-pal-needs-symbol", name)))?;
                self.conditional(self.symbols.is_defined(&symbol) == (name == "IFDEF"))?;
            }
            "IFZERO" | "IFNZRO" | "IFNZER" => {
                let value = self.expression()?.value;
                self.conditional((value == 0) == (name == "IFZERO"))?;
            }
            "VCFONT" => self.font()?,
            _ => return self.rare_directive(name, start),
        }
        Ok(true)
    }

    /// Not every assembler has these, so a program may use one as its own name, even above the definition.
    fn rare_directive(&mut self, name: &str, start: usize) -> Result<bool, Fault> {
        match name {
            _ if self.symbols.is_own_anywhere(name) => return Ok(false),
            "ASCII" => self.ascii()?,
            "DEVICE" => self.device_name(),
            "FILENA" => self.file_name(),
            "DUBL" => self.long_numbers = Some(LongNumber::Double),
            "FLTG" => self.long_numbers = Some(LongNumber::Floating),
            "SEGMNT" => self.start_block(SEGMENT_WORDS)?,
            // These shape a listing or a tape, and leave the words alone.
            "BINPUN" | "RIMPUN" => {}
            "TITLE" if !self.at_end_of_expression() => self.cursor.skip_line(),
            "DEFINE" if self.cursor.symbol().is_some() => {
                self.note((start, message!("error-pal-macro")));
                while self.cursor.peek().is_some_and(|c| c != '<') {
                    self.cursor.advance();
                }
                self.conditional(false)?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn optional_argument(&mut self) -> Result<Option<u16>, Fault> {
        if self.at_end_of_expression() {
            Ok(None)
        } else {
            self.argument().map(Some)
        }
    }

    /// Moves to the start of the block of this size that the argument names, or else of the next.
    fn start_block(&mut self, size: u16) -> Result<(), Fault> {
        let next = self.output.here().div_ceil(size);
        let block = self.optional_argument()?.unwrap_or(next);
        self.output.set_origin(block.wrapping_mul(size));
        Ok(())
    }

    fn field(&mut self) -> Result<(), Fault> {
        let at = self.cursor.offset();
        let field = self.optional_argument()?.unwrap_or(self.output.field + 1);
        if field > LAST_FIELD {
            return Err((
                at,
                message!("error-pal-no-field", field = format!("{field:o}")),
            ));
        }
        self.place_literals();
        self.output.set_field(field);
        Ok(())
    }

    fn font(&mut self) -> Result<(), Fault> {
        if !self.output.location.is_multiple_of(font::ALIGNMENT) {
            let alignment = format!("{:o}", font::ALIGNMENT);
            return Err((
                self.cursor.offset(),
                message!("error-pal-font-alignment", alignment),
            ));
        }
        for word in font::words() {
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
        // As in DEC's assemblers, brackets count even inside skipped comments.
        let mut depth = usize::from(!holds);
        while depth > 0 {
            match self.cursor.advance() {
                Some('<') => depth += 1,
                Some('>') => depth -= 1,
                Some(_) => {}
                None => return Err((at, message!("error-pal-unclosed-bracket"))),
            }
        }
        Ok(())
    }
}
