//! The pseudo-operations that make words of characters.

use super::{Fault, Pass};
use crate::message;

const SIX_BITS: u8 = 0o77;
const EIGHTH_BIT: u8 = 0o200;

impl<'a> Pass<'a> {
    /// Six-bit codes, ending in a zero code.
    pub(super) fn text(&mut self) -> Result<(), Fault> {
        let text = self.delimited()?;
        self.pack(text, text.len() / 2 + 1);
        Ok(())
    }

    /// A character to a word, as a Teletype sends it.
    pub(super) fn ascii(&mut self) -> Result<(), Fault> {
        for byte in self.delimited()?.bytes() {
            self.emit((byte | EIGHTH_BIT).into());
        }
        Ok(())
    }

    /// An OS/8 device's name, in two words.
    pub(super) fn device_name(&mut self) {
        let name = self.cursor.take_while(|c| c.is_ascii_alphanumeric());
        self.pack(name, 2);
    }

    /// An OS/8 file's name in three words, and its extension in one.
    pub(super) fn file_name(&mut self) {
        let name = self.cursor.take_while(|c| c.is_ascii_alphanumeric());
        self.pack(name, 3);
        self.cursor.take('.');
        let extension = self.cursor.take_while(|c| c.is_ascii_alphanumeric());
        self.pack(extension, 1);
    }

    /// Six-bit codes, two to a word, cut or padded with zeros to fill this many words.
    fn pack(&mut self, text: &str, words: usize) {
        let mut codes = text.bytes().map(|byte| u16::from(byte & SIX_BITS));
        for _ in 0..words {
            let left = codes.next().unwrap_or(0);
            let right = codes.next().unwrap_or(0);
            self.emit(left << 6 | right);
        }
    }

    /// What lies between the next character and the same one again.
    fn delimited(&mut self) -> Result<&'a str, Fault> {
        let at = self.cursor.offset();
        let delimiter = self.cursor.peek().filter(|&c| c != '\n');
        let delimiter = delimiter.ok_or((at, message!("error-pal-text")))?;
        self.cursor.advance();
        let start = self.cursor.offset();
        let text = self.cursor.take_while(|c| c != delimiter);
        if !self.cursor.take(delimiter) {
            return Err((at, message!("error-pal-unclosed-text", delimiter)));
        }
        match text.char_indices().find(|(_, c)| !c.is_ascii()) {
            Some((index, character)) => Err((
                start + index,
                message!("error-pal-no-six-bit-code", character),
            )),
            None => Ok(text),
        }
    }
}
