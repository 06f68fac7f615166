//! HP-GL's syntax: two letters, then numbers. Semicolons are optional, and anything else between commands is noise.

use super::wrappers::{self, Meaning};

pub const END_OF_TEXT: u8 = 3;
const FORM_FEED: u8 = 0x0c;

pub enum Token {
    /// A command's two letters, as capitals.
    Verb(String),
    /// A printer has been switched to HP-GL/2.
    EnterPlot,
    EndOfPage,
    /// Text or a bitmap in a printer's own language.
    PrinterData,
}

pub struct Scanner<'a> {
    rest: &'a [u8],
    length: usize,
    /// What stands for both a return and a line feed, in a file whose line ends an editor has changed.
    line_end: Option<u8>,
    /// Whether the file goes back and forth between PCL and the plot, and whether it is in PCL now.
    has_printer_parts: bool,
    is_in_printer_part: bool,
    /// How far into the file each byte last occurs, so that a missing terminator is not searched for again and again.
    last_places: [usize; 256],
}

pub fn contains(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window == part)
}

impl<'a> Scanner<'a> {
    pub fn new(source: &'a [u8]) -> Self {
        let has = |part: &[u8]| contains(source, part);
        let line_end = if !has(b"\r") || has(b";\n") && has(b";\r\n") {
            Some(b'\n')
        } else {
            (!has(b"\n") && has(b";\r")).then_some(b'\r')
        };
        let mut last_places = [0; 256];
        for (place, &byte) in source.iter().enumerate() {
            last_places[usize::from(byte)] = place + 1;
        }
        Self {
            rest: source,
            length: source.len(),
            line_end,
            has_printer_parts: wrappers::enters_plot(source),
            is_in_printer_part: false,
            last_places,
        }
    }

    pub fn offset(&self) -> usize {
        self.length - self.rest.len()
    }

    fn lies_ahead(&self, byte: u8) -> bool {
        self.last_places[usize::from(byte)] > self.offset()
    }

    fn take(&mut self, length: usize) -> &'a [u8] {
        let (taken, rest) = self.rest.split_at(length.min(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> &'a [u8] {
        self.take(self.rest.iter().take_while(|&&byte| wanted(byte)).count())
    }

    pub fn token(&mut self) -> Option<Token> {
        loop {
            let token = match *self.rest {
                [] => return None,
                [0x1b, ..] => self.escape(),
                [b'@', b'P', b'J', b'L', ..] => {
                    let line = self
                        .take_while(|byte| !b"\r\n\x1b".contains(&byte))
                        .to_ascii_uppercase();
                    let enters_plot = contains(&line, b"ENTER") && contains(&line, b"HPGL");
                    self.is_in_printer_part &= !enters_plot;
                    enters_plot.then_some(Token::EnterPlot)
                }
                _ if self.is_in_printer_part => self.printer_text(),
                [first, second, ..]
                    if first.is_ascii_alphabetic() && second.is_ascii_alphabetic() =>
                {
                    Some(Token::Verb(
                        String::from_utf8_lossy(self.take(2)).to_ascii_uppercase(),
                    ))
                }
                _ => {
                    self.take(1);
                    None
                }
            };
            if token.is_some() {
                return token;
            }
        }
    }

    fn escape(&mut self) -> Option<Token> {
        let (meaning, length) = wrappers::escape(self.rest);
        self.take(length);
        if !matches!(meaning, Meaning::Nothing | Meaning::Raster) {
            self.is_in_printer_part = self.has_printer_parts && meaning != Meaning::EnterPlot;
        }
        match meaning {
            Meaning::EnterPlot => Some(Token::EnterPlot),
            Meaning::Reset => Some(Token::EndOfPage),
            Meaning::Raster => Some(Token::PrinterData),
            Meaning::Nothing | Meaning::EnterPrinter => None,
        }
    }

    fn printer_text(&mut self) -> Option<Token> {
        let first = self.take(1)[0];
        if first == FORM_FEED {
            return Some(Token::EndOfPage);
        }
        if !first.is_ascii_graphic() {
            return None;
        }
        self.take_while(|byte| byte != 0x1b && byte != FORM_FEED);
        Some(Token::PrinterData)
    }

    /// A command's numbers. Any strings in quotes among them are passed over.
    pub fn numbers(&mut self, has_strings: bool) -> Vec<f32> {
        let mut numbers = Vec::new();
        loop {
            self.take_while(|byte| b" ,\t\r\n\0".contains(&byte));
            if has_strings && self.rest.starts_with(b"\"") {
                self.take(1);
                self.until(b'"');
            } else if let Some(number) = self.number() {
                numbers.push(number);
            } else {
                return numbers;
            }
        }
    }

    fn number(&mut self) -> Option<f32> {
        let sign = self.take(usize::from(matches!(self.rest, [b'+' | b'-', ..])));
        self.take_while(|byte| byte == b' ');
        let digits = self.take_while(|byte| byte.is_ascii_digit() || byte == b'.');
        let mut size: f32 = std::str::from_utf8(digits).ok()?.parse().ok()?;
        // The language has no exponents, but programs that print their numbers carelessly write them.
        if let [
            b'e' | b'E',
            sign @ (b'+' | b'-'),
            tens @ b'0'..=b'3',
            units @ b'0'..=b'9',
            ..,
        ] = *self.rest
        {
            let power = i32::from(10 * (tens - b'0') + units - b'0').min(30);
            size *= 10f32.powi(if sign == b'-' { -power } else { power });
            self.take(4);
        }
        Some(if sign == b"-" { -size } else { size }.clamp(-1e9, 1e9))
    }

    /// Everything up to a byte, which is passed over too.
    pub fn until(&mut self, end: u8) -> &'a [u8] {
        let taken = self.take_while(|byte| byte != end);
        self.take(1);
        taken
    }

    /// A comment is in quotes, or runs to the end of its command.
    pub fn skip_comment(&mut self) {
        self.take_while(|byte| byte == b' ');
        if self.rest.starts_with(b"\"") {
            self.numbers(true);
        } else {
            self.take_while(|byte| !b";\r\n".contains(&byte));
        }
    }

    /// The character that DT or SM takes, if it has one. A line end is one only if no label ends in the usual way.
    pub fn character(&mut self) -> Option<u8> {
        match *self.rest.first()? {
            b';' => None,
            b'\r' | b'\n' if self.lies_ahead(END_OF_TEXT) => None,
            _ => Some(self.take(1)[0]),
        }
    }

    /// A label's bytes, and whether its terminator was found. If not, it ends with its line or at a semicolon.
    pub fn label(&mut self, terminator: u8) -> (Vec<u8>, bool) {
        if !self.lies_ahead(terminator) {
            return (
                self.take_while(|byte| !b";\r\n".contains(&byte)).to_vec(),
                false,
            );
        }
        // A terminator that is a control character also does its own work.
        let own_work = terminator.is_ascii_control().then_some(&terminator);
        let mut text = Vec::new();
        for &byte in self.until(terminator).iter().chain(own_work) {
            if self.line_end == Some(byte) && (byte != terminator || byte == b'\n') {
                text.extend(b"\r\n");
            } else {
                text.push(byte);
            }
        }
        (text, true)
    }
}
