//! The plotters' character sets, which put other letters in the places of some ASCII signs.

/// HP's Roman-8 from 0xA0 on. It is also the upper half of set 7.
const ROMAN_8: &str = " ÀÂÈÊËÎÏ´ˋˆ¨˜ÙÛ£¯Ýý°ÇçÑñ¡¿¤£¥§ƒ¢âêôûáéóúàèòùäëöüÅîØÆåíøæÄìÖÜÉïßÔÁÃãÐðÍÌÓÒÕõŠšÚŸÿÞþ·µ¶¾—¼½ªº«■»±";
/// The codes that the national sets of ISO 646 give to letters of their own.
const NATIONAL_CODES: &str = "#$@[\\]^`{|}~";

/// A set's number, as `CS` and `CA` give it.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Charset(pub i32);

impl Charset {
    const ROMAN_EXTENSIONS: Self = Self(7);

    /// The set that HP-GL/2's `SD` and `AD` mean by a symbol set's number.
    pub fn of_symbol_set(number: i32) -> Self {
        Self(match number {
            5 => 7,
            19 => 31,
            115 => 30,
            4 => 32,
            39 => 33,
            6 | 38 => 34,
            37 => 35,
            9 => 36,
            83 => 37,
            147 => 38,
            36 => 39,
            _ => 0,
        })
    }

    /// Whether we have its letters. Set 5 is symbols, and set 8 Katakana.
    pub fn is_known(self) -> bool {
        matches!(self.0, 0..=4 | 6 | 7 | 9 | 30..=39)
    }

    /// What it has for the codes of `NATIONAL_CODES`. The older sets' accents go back over the letter before.
    fn national(self) -> &'static str {
        match self.0 {
            1 => "#$@[√]↑`π|→~",
            2 => "£$@[ç]\u{302}\u{300}\u{308}\u{30a}\u{308}'",
            3 => "£$@ØÆøæ`\u{308}\u{30a}\u{308}\u{30a}",
            4 => "¿$@[¡]\u{302}`\u{303}\u{303}\u{303}\u{303}",
            6 => "#$@[¥]^`{|}~",
            30 => "#$@ÄÖÅ^`äöå~",
            31 => "#$ÉÄÖÅÜéäöåü",
            32 => "#$@ÆØÅ^`æøå~",
            33 => "#$§ÄÖÜ^`äöüß",
            34 => "£$à°ç§^`éùè\"",
            35 => "£$@[\\]^`{|}~",
            36 => "£$§°çé^ùàòèì",
            37 => "£$§¡Ñ¿^`°ñç~",
            38 => "#$§ÃÇÕ^`ãçõ°",
            39 => "§$@ÆØÅ^`æøå|",
            _ => NATIONAL_CODES,
        }
    }

    pub fn character(self, code: char) -> char {
        match code {
            '!'..='~' if self == Self::ROMAN_EXTENSIONS => roman_8(code as u8 | 0x80),
            '\'' if matches!(self.0, 2 | 4) => '\u{301}',
            _ => NATIONAL_CODES
                .find(code)
                .and_then(|index| self.national().chars().nth(index))
                .unwrap_or(code),
        }
    }
}

pub fn roman_8(byte: u8) -> char {
    let upper = byte
        .checked_sub(0xa0)
        .and_then(|index| ROMAN_8.chars().nth(index.into()));
    upper.unwrap_or(byte.into())
}

/// Instruments borrow the Scandinavian Ø for a slashed zero. The fonts here mark their own.
pub fn with_plain_zeros(text: &str) -> String {
    let characters: Vec<char> = text.chars().collect();
    let plain = |index: usize| {
        let neighbours = [index.wrapping_sub(1), index + 1]
            .map(|index| characters.get(index).copied().unwrap_or(' '));
        let is_in_word = neighbours.iter().any(|&c| c.is_alphabetic() && c != 'Ø');
        let is_in_number = neighbours
            .iter()
            .any(|&c| c.is_ascii_digit() || c == '.' || c == 'Ø');
        match characters[index] {
            'Ø' if is_in_number || !is_in_word => '0',
            other => other,
        }
    };
    (0..characters.len()).map(plain).collect()
}
