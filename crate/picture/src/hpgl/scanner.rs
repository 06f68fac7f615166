//! HP-GL's syntax: two letters, then numbers. Semicolons are optional, and anything else between commands is noise.

use afterglow_program::message;

use crate::Picture;

pub struct Scanner<'a> {
    rest: &'a str,
    /// What stands for both a return and a line feed, in a file whose line ends an editor has changed.
    line_end: Option<char>,
}

impl<'a> Scanner<'a> {
    pub fn new(source: &'a str) -> Self {
        let line_end =
            if !source.contains('\r') || source.contains(";\n") && source.contains(";\r\n") {
                Some('\n')
            } else {
                (!source.contains('\n') && source.contains(";\r")).then_some('\r')
            };
        Self {
            rest: source,
            line_end,
        }
    }

    /// The next command's two letters, as capitals and as they stand in the source.
    pub fn verb(&mut self, picture: &mut Picture) -> Option<(String, &'a str)> {
        loop {
            self.rest = &self.rest[self
                .rest
                .find(|c: char| c.is_ascii_alphabetic() || c == '\x1b')?..];
            let length = match self.rest.as_bytes() {
                [0x1b, rest @ ..] => {
                    picture.skip(message!("picture-escape"));
                    1 + escape_length(rest)
                }
                [_, second, ..] if second.is_ascii_alphabetic() => {
                    let verb;
                    (verb, self.rest) = self.rest.split_at(2);
                    return Some((verb.to_ascii_uppercase(), verb));
                }
                _ => 1,
            };
            self.rest = &self.rest[length..];
        }
    }

    pub fn numbers(&mut self) -> Vec<f32> {
        let mut numbers = Vec::new();
        loop {
            self.rest = self
                .rest
                .trim_start_matches([' ', ',', '\t', '\r', '\n', '\0']);
            let sign = usize::from(self.rest.starts_with(['+', '-']));
            let digits = self.rest[sign..].trim_start_matches(' ');
            let length = digits
                .find(|c: char| !c.is_ascii_digit() && c != '.')
                .unwrap_or(digits.len());
            let Ok(number) = digits[..length].parse::<f32>() else {
                return numbers;
            };
            numbers.push(
                if self.rest.starts_with('-') {
                    -number
                } else {
                    number
                }
                .clamp(-1e9, 1e9),
            );
            self.rest = &digits[length..];
        }
    }

    /// The character that DT or SM takes, if it has one.
    pub fn character(&mut self) -> Option<char> {
        let character = self
            .rest
            .chars()
            .next()
            .filter(|&c| c != ';' && c != '\n')?;
        self.rest = &self.rest[character.len_utf8()..];
        Some(character)
    }

    pub fn label(&mut self, terminator: char) -> String {
        let text;
        (text, self.rest) = self.rest.split_once(terminator).unwrap_or((self.rest, ""));
        // Instruments slash a zero by backing over it, and the fonts here mark their own.
        let mut text = text.replace("0\x08/", "0");
        // A terminator that is a control character also does its own work.
        text.extend(terminator.is_control().then_some(terminator));
        match self.line_end {
            Some(end) if end != terminator || end == '\n' => text.replace(end, "\r\n"),
            _ => text,
        }
    }
}

/// How much follows the escape character: a plotter's `.X` with any numbers up to a colon, or a printer's sequence.
fn escape_length(rest: &[u8]) -> usize {
    let numbers = |from: usize| {
        from + rest[from..]
            .iter()
            .take_while(|byte| byte.is_ascii_digit() || b";+-".contains(byte))
            .count()
    };
    match rest {
        [b'.', letter, ..] if letter.is_ascii() => {
            if rest.get(numbers(2)) == Some(&b':') {
                numbers(2) + 1
            } else {
                2
            }
        }
        [b'%' | b'&' | b'*' | b'(' | b')', ..] => rest
            .iter()
            .take(24)
            .take_while(|byte| byte.is_ascii())
            .position(u8::is_ascii_uppercase)
            .map_or(1, |end| end + 1),
        [letter, ..] => usize::from(letter.is_ascii_alphabetic()),
        [] => 0,
    }
}
