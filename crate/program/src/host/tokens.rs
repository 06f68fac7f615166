//! Cuts source into names, numbers, strings and signs. Every token is a slice of the source, so it knows its own place.

use afterglow_core::{Time, decimal};

use crate::{Error, Message, message};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Name,
    Number(f64),
    /// With its quotes.
    Text,
    Sign,
    /// A line end, a semicolon, or the end of the source.
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub line: u32,
}

impl Token<'_> {
    pub fn is(&self, word: &str) -> bool {
        self.text.eq_ignore_ascii_case(word)
    }

    pub fn name(&self) -> String {
        self.text.to_ascii_lowercase()
    }

    pub fn unquoted(&self) -> String {
        let mut characters = self.text[1..self.text.len() - 1].chars();
        std::iter::from_fn(|| {
            characters.next().and_then(|c| {
                if c == '\\' {
                    characters.next()
                } else {
                    Some(c)
                }
            })
        })
        .collect()
    }

    pub fn described(&self) -> Message {
        if self.kind == Kind::End {
            message!("error-end-of-statement")
        } else {
            message!("error-quoted", text = self.text)
        }
    }
}

fn number(text: &str) -> Option<f64> {
    match text.to_ascii_lowercase().split_at_checked(2) {
        Some(("0x", digits)) => u32::from_str_radix(digits, 16).ok().map(f64::from),
        Some(("0o", digits)) => u32::from_str_radix(digits, 8).ok().map(f64::from),
        _ => decimal::read(text).or_else(|| text.parse().ok().map(Time::seconds)),
    }
}

fn text_length(rest: &str) -> Option<usize> {
    let mut is_escaped = false;
    let closing = rest.char_indices().skip(1).find(|&(_, c)| {
        let closes = c == '"' && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        closes
    });
    closing.map(|(index, _)| index + 1)
}

pub fn tokens(source: &str) -> Result<Vec<Token<'_>>, Error> {
    let mut tokens = Vec::new();
    for (mut rest, line) in source.split('\n').zip(1..) {
        // A line may also be a comment in PAL's way, as in `/ machine: hp1349`.
        let is_remark = rest.trim_start().starts_with('/');
        loop {
            rest = rest.trim_start();
            let word = |also: char| {
                rest.find(|c: char| !c.is_ascii_alphanumeric() && c != also)
                    .unwrap_or(rest.len())
            };
            let (kind, length) = match rest.chars().next().filter(|&c| c != '#' && !is_remark) {
                None => {
                    break tokens.push(Token {
                        kind: Kind::End,
                        text: &rest[..0],
                        line,
                    });
                }
                Some(';') => (Kind::End, 1),
                Some('a'..='z' | 'A'..='Z' | '_') => (Kind::Name, word('_')),
                Some('0'..='9' | '.') => {
                    let text = &rest[..word('.')];
                    let value = number(text)
                        .ok_or_else(|| message!("error-not-a-number", text).at(source, text))?;
                    (Kind::Number(value), text.len())
                }
                Some('"') => (
                    Kind::Text,
                    text_length(rest)
                        .ok_or_else(|| message!("error-unclosed-quote").at(source, rest))?,
                ),
                Some('<' | '>' | '=' | '!') if rest[1..].starts_with('=') => (Kind::Sign, 2),
                Some(other) => (Kind::Sign, other.len_utf8()),
            };
            tokens.push(Token {
                kind,
                text: &rest[..length],
                line,
            });
            rest = &rest[length..];
        }
    }
    Ok(tokens)
}
