//! The HP's words as dumping programs print them: in pairs of bytes, or with an address before each row.

use super::byte_order::is_swapped;
use super::{Listed, digits, tokens};
use crate::{Error, message};

/// A `*` stands for repeats of the row before it, and no dump of the HP's memory needs more.
const MOST_REPEATED: u64 = 1 << 16;

struct Row<'a> {
    /// Its first token, less any colon.
    first: &'a str,
    has_colon: bool,
    rest: Vec<&'a str>,
    line: u32,
    /// Whether a line of `*` follows it.
    repeats: bool,
}

fn is_hex(token: &str) -> bool {
    let (digits, radix) = digits(token, 16);
    radix == 16 && !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
}

fn width(token: &str) -> usize {
    digits(token, 16).0.len()
}

fn rows(text: &str) -> Vec<Row<'_>> {
    let mut rows: Vec<Row> = Vec::new();
    for (line, number) in text.lines().zip(1..) {
        // After the numbers may come the same bytes as characters: between bars or angles, or in `xxd` after two spaces.
        let numbers = line.split(['|', '>']).next().unwrap_or_default();
        let colon = numbers
            .split(['/', '#'])
            .next()
            .and_then(|words| words.find(':'));
        let (address, numbers) = numbers.split_at(colon.unwrap_or(0));
        let numbers = numbers.trim_start_matches(':').trim_start();
        let numbers = match numbers.split_once("  ") {
            Some((numbers, characters)) if colon.is_some() && is_copy(numbers, characters) => {
                numbers
            }
            _ => numbers,
        };
        let mut all = tokens(address)
            .chain(tokens(numbers))
            .map(|(token, _)| token);
        match (all.next(), rows.last_mut()) {
            (Some("*"), Some(row)) => row.repeats = true,
            (Some(first), _) => rows.push(Row {
                first,
                has_colon: colon.is_some(),
                rest: all.collect(),
                line: number,
                repeats: false,
            }),
            (None, _) => {}
        }
    }
    rows
}

/// Whether `characters` could be the bytes of `numbers` again, one character to a byte.
fn is_copy(numbers: &str, characters: &str) -> bool {
    let bytes = numbers.bytes().filter(u8::is_ascii_hexdigit).count() / 2;
    let is_more_numbers = tokens(characters).all(|(token, _)| {
        is_hex(token) && numbers.split(' ').all(|other| other.len() == token.len())
    });
    !is_more_numbers && characters.trim().chars().count() <= bytes
}

impl Row<'_> {
    fn address(&self, radix: u32) -> Option<u64> {
        let (digits, radix) = digits(self.first.trim_start_matches('$'), radix);
        u64::from_str_radix(digits, radix).ok()
    }

    fn bytes(&self) -> u64 {
        self.rest
            .iter()
            .map(|token| if width(token) == 2 { 1 } else { 2 })
            .sum()
    }
}

/// How a dump counts its rows.
#[derive(Clone, Copy)]
struct Counting {
    radix: u32,
    bytes_in_step: u64,
}

impl Counting {
    /// How many times a row's words come before the next row's address, if they fit exactly.
    fn times(self, row: &Row, next: &Row) -> Option<u64> {
        let steps = next
            .address(self.radix)?
            .checked_sub(row.address(self.radix)?)?;
        let bytes = steps.checked_mul(self.bytes_in_step)?;
        let times = bytes
            .checked_div(row.bytes())
            .filter(|times| times * row.bytes() == bytes)?;
        (times == 1 || row.repeats && bytes <= MOST_REPEATED).then_some(times)
    }

    /// The way of counting that explains most rows from the top, and how many steps it explains.
    fn best(rows: &[Row]) -> (Self, usize) {
        let mut best = (
            Self {
                radix: 16,
                bytes_in_step: 2,
            },
            0,
        );
        for radix in [16, 8, 10] {
            for bytes_in_step in [2, 1] {
                let counting = Self {
                    radix,
                    bytes_in_step,
                };
                let steps = rows
                    .windows(2)
                    .take_while(|pair| counting.times(&pair[0], &pair[1]).is_some())
                    .count();
                if steps > best.1 {
                    best = (counting, steps);
                }
            }
        }
        best
    }
}

/// Rows of an X and a Y can count up as addresses do.
fn are_points(rows: &[Row]) -> bool {
    let is_y = |token: &str| width(token) == 4 && digits(token, 16).0.starts_with('1');
    rows.iter()
        .all(|row| width(row.first) <= 4 && matches!(row.rest[..], [y] if is_y(y)))
}

/// The words of a dump, or `None` if the text is a plain list.
pub fn read(text: &str) -> Result<Option<Vec<Listed<'_>>>, Error> {
    let rows = rows(text);
    if !rows
        .iter()
        .flat_map(|row| &row.rest)
        .all(|token| is_hex(token))
    {
        return Ok(None);
    }
    let (counting, steps) = Counting::best(&rows);
    let all_follow = steps + 1 == rows.len();
    let has_colons = rows.iter().any(|row| row.has_colon);
    let has_addresses = has_colons || (steps >= 3 || steps > 0 && all_follow) && !are_points(&rows);
    if has_addresses && !all_follow {
        let address = rows[steps + 1].first;
        return Err(message!("error-dump-address", address).at(text, address));
    }

    let mut values: Vec<(&str, u32)> = Vec::new();
    let mut repeated = 0;
    for (index, row) in rows.iter().enumerate() {
        let times = rows
            .get(index + 1)
            .filter(|_| has_addresses)
            .and_then(|next| counting.times(row, next));
        repeated += times.unwrap_or(1).saturating_sub(1) * row.bytes();
        if repeated > MOST_REPEATED {
            return Err(message!("error-dump-address", address = row.first).at(text, row.first));
        }
        for _ in 0..times.unwrap_or(1) {
            let first = (!has_addresses).then_some(&row.first);
            values.extend(
                first
                    .into_iter()
                    .chain(&row.rest)
                    .map(|&token| (token, row.line)),
            );
        }
    }
    let are_bytes = values.len() > 2
        && values
            .iter()
            .all(|&(token, _)| width(token) == 2 && is_hex(token));
    if are_bytes {
        paired(text, &values).map(Some)
    } else if has_addresses {
        let mut words = values
            .iter()
            .map(|&(token, line)| Listed::read(text, token, line, 16, 16))
            .collect::<Result<Vec<_>, _>>()?;
        // A dump that counts bytes was made from a file, whose bytes may be either way round.
        if counting.bytes_in_step == 1 {
            put_right_way_round(&mut words);
        }
        Ok(Some(words))
    } else {
        Ok(None)
    }
}

fn paired<'a>(text: &str, bytes: &[(&'a str, u32)]) -> Result<Vec<Listed<'a>>, Error> {
    let mut words = Vec::new();
    for pair in bytes.chunks(2) {
        let [(high, line), (low, _)] = *pair else {
            return Err(message!("error-dump-odd-bytes").at(text, pair[0].0));
        };
        let mut listed = Listed::read(text, high, line, 16, 8)?;
        listed.word = listed.word << 8 | Listed::read(text, low, line, 16, 8)?.word;
        words.push(listed);
    }
    if put_right_way_round(&mut words) {
        Ok(words)
    } else {
        Err(message!("error-dump-byte-order").in_file())
    }
}

/// Says whether the right way round could be told.
fn put_right_way_round(words: &mut [Listed]) -> bool {
    let swaps = is_swapped(&words.iter().map(|listed| listed.word).collect::<Vec<_>>());
    if swaps == Some(true) {
        for listed in words {
            listed.word = listed.word.swap_bytes();
        }
    }
    swaps.is_some()
}
