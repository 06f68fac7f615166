//! Bare words between spaces, commas, semicolons or line ends. `/` and `#` begin comments.

use crate::dialect::Dialect;
use crate::{Assembly, Error, Message, message};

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
    !text.contains(';') && tokens(text).all(|(token, _)| is_number(token))
}

pub fn read(text: &str, radix: u32, dialect: &Dialect) -> Result<Assembly, Error> {
    let model = dialect.model;
    let Some(list) = &dialect.word_list else {
        return Err(message!("error-no-bare-words", id = model.id).in_file());
    };
    let mut words = Vec::new();
    let mut lines = Vec::new();
    let mut in_a_row = 0;
    for (token, line) in tokens(text) {
        let refuse = |cause: Message| Err(cause.at(text, token));
        let (digits, radix) = digits(token, radix);
        if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
            return refuse(if radix == 8 {
                message!("error-word-not-octal", token)
            } else {
                message!("error-word-not-hexadecimal", token)
            });
        }
        match u32::from_str_radix(digits, radix) {
            Ok(word) if word >> model.word_bits == 0 => words.push(word as u16),
            _ => {
                return refuse(message!(
                    "error-word-too-wide",
                    token,
                    bits = model.word_bits
                ));
            }
        }
        in_a_row = if (list.starts_over)(words[words.len() - 1]) {
            0
        } else {
            in_a_row + 1
        };
        if in_a_row > list.most {
            return refuse(message!(
                "error-too-many-words",
                id = model.id,
                most = list.most
            ));
        }
        lines.push(line);
    }
    if words.is_empty() {
        return Err(message!("error-file-no-words").in_file());
    }
    let mut assembly = (list.lay_out)(&words);
    // Laying out numbers each word as if it had a line to itself.
    assembly
        .lines
        .values_mut()
        .for_each(|line| *line = lines[*line as usize - 1]);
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
