//! Bare words between spaces, commas, semicolons or line ends. `/` and `#` begin comments.

mod byte_order;
mod dump;

pub use byte_order::binary_as_text;

use crate::dialect::Dialect;
use crate::{Assembly, Error, message};

/// A word, and where in the text it stands.
struct Listed<'a> {
    word: u16,
    token: &'a str,
    line: u32,
}

impl<'a> Listed<'a> {
    fn read(text: &str, token: &'a str, line: u32, radix: u32, bits: u8) -> Result<Self, Error> {
        let (digits, radix) = digits(token, radix);
        let is_number = !digits.is_empty() && digits.chars().all(|c| c.is_digit(radix));
        let cause = match u32::from_str_radix(digits, radix) {
            _ if !is_number && radix == 8 => message!("error-word-not-octal", token),
            _ if !is_number => message!("error-word-not-hexadecimal", token),
            Ok(word) if word >> bits == 0 => {
                return Ok(Self {
                    word: word as u16,
                    token,
                    line,
                });
            }
            _ => message!("error-word-too-wide", token, bits),
        };
        Err(cause.at(text, token))
    }
}

/// Each word's text, with its line.
fn tokens(text: &str) -> impl Iterator<Item = (&str, u32)> {
    text.lines().zip(1..).flat_map(|(line, number)| {
        let words = line
            .split(['/', '#'])
            .next()
            .unwrap_or_default()
            .split([' ', '\t', ',', ';']);
        words
            .filter(|word| !word.is_empty())
            .map(move |word| (word, number))
    })
}

fn digits(token: &str, radix: u32) -> (&str, u32) {
    match token.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => (digits, 16),
        Some(("0o" | "0O", digits)) => (digits, 8),
        _ => (token, radix),
    }
}

pub fn looks_like(text: &str) -> bool {
    let is_number = |token: &str| {
        digits(token, 16)
            .0
            .bytes()
            .all(|byte| byte.is_ascii_hexdigit())
    };
    // A PDP-8's listing also has an address before each word, but all in octal.
    let is_dump = |words: Vec<Listed>| {
        words
            .iter()
            .any(|listed| listed.token.contains(|c: char| c > '7'))
    };
    !text.contains(';') && tokens(text).all(|(token, _)| is_number(token))
        || dump::read(text).ok().flatten().is_some_and(is_dump)
}

pub fn read(text: &str, radix: u32, dialect: &Dialect) -> Result<Assembly, Error> {
    let model = dialect.model;
    let Some(list) = &dialect.word_list else {
        return Err(message!("error-no-bare-words", id = model.id).in_file());
    };
    let dumped = if model.word_bits == 16 && radix == 16 {
        dump::read(text)?
    } else {
        None
    };
    let plain = || {
        tokens(text)
            .map(|(token, line)| Listed::read(text, token, line, radix, model.word_bits))
            .collect()
    };
    let listed: Vec<Listed> = dumped.map_or_else(plain, Ok)?;
    let mut in_a_row = 0;
    for &Listed { word, token, .. } in &listed {
        in_a_row = if (list.starts_over)(word) {
            0
        } else {
            in_a_row + 1
        };
        if in_a_row > list.most {
            return Err(
                message!("error-too-many-words", id = model.id, most = list.most).at(text, token),
            );
        }
    }
    let words: Vec<u16> = listed.iter().map(|listed| listed.word).collect();
    if words.is_empty() {
        return Err(message!("error-file-no-words").in_file());
    }
    let mut assembly = (list.lay_out)(&words);
    // Laying out numbers each word as if it had a line to itself.
    for line in assembly.lines.values_mut() {
        *line = listed[*line as usize - 1].line;
    }
    Ok(assembly)
}

/// `ADDRESS WORD` in octal, a line each.
pub fn addressed(words: impl IntoIterator<Item = (u32, u16)>) -> String {
    words
        .into_iter()
        .fold(String::new(), |list, (address, word)| {
            list + &format!("{address:05o} {word:04o}\n")
        })
}
