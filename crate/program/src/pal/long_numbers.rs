//! The numbers of `DUBL` and `FLTG`, which are always decimal.
//!
//! | kind | words |
//! |---|---|
//! | `DUBL` | a 24-bit integer, high word first |
//! | `FLTG` | a power of two, and then a 24-bit fraction with its point after the sign |
//!
//! Each part is in two's complement.

use super::{Fault, Pass};
use crate::message;

const DOUBLES: std::ops::Range<i32> = -(1 << 23)..1 << 23;
const EXPONENTS: std::ops::Range<i32> = -(1 << 11)..1 << 11;
/// A fraction is worked out with this many more bits than it keeps. The same number as `palbart`'s gives its last digit.
const GUARD_BITS: i32 = 3;
const WORKING_BITS: i32 = 23 + GUARD_BITS;
/// Ten to this power is well beyond the exponents.
const MOST_POWERS_OF_TEN: u32 = 700;
/// Further digits are far below a fraction's last bit.
const MOST_DIGITS: usize = 17;

#[derive(Clone, Copy)]
pub enum LongNumber {
    Double,
    Floating,
}

impl Pass<'_> {
    pub(super) fn long_number(&mut self, kind: LongNumber) -> Result<(), Fault> {
        let at = self.cursor.offset();
        let text = self
            .cursor
            .take_while(|c| c.is_ascii_alphanumeric() || "+-.".contains(c));
        let double = match kind {
            LongNumber::Double => {
                let double = text.parse().ok().filter(|double| DOUBLES.contains(double));
                double.ok_or_else(|| (at, message!("error-pal-dubl", text)))?
            }
            LongNumber::Floating => {
                let number = Floating::parse(text);
                let number = number.ok_or_else(|| (at, message!("error-pal-fltg", text)))?;
                self.emit(number.exponent as u16);
                number.fraction as i32
            }
        };
        self.emit((double >> 12) as u16);
        self.emit(double as u16);
        self.end_statement()
    }
}

#[derive(Default)]
struct Floating {
    fraction: i64,
    exponent: i32,
}

impl Floating {
    fn parse(text: &str) -> Option<Self> {
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        let (decimal, power) = unsigned.split_once(['E', 'e']).unwrap_or((unsigned, "0"));
        let (whole, part) = decimal.split_once('.').unwrap_or((decimal, ""));
        let mut power = i32::from(power.parse::<i16>().ok()?) - part.len() as i32;
        let digits = format!("{whole}{part}");
        if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let digits = digits.trim_start_matches('0');
        if digits.is_empty() {
            return Some(Self::default());
        }
        let significant = digits[..digits.len().min(MOST_DIGITS)].trim_end_matches('0');
        power += (digits.len() - significant.len()) as i32;

        let mut number = Self::of(significant.parse().ok()?, power)?;
        if text.starts_with('-') {
            number.fraction = -number.fraction;
        }
        Some(number)
    }

    /// `digits` times ten to a power, unless that is out of range.
    fn of(digits: i64, power: i32) -> Option<Self> {
        if power.unsigned_abs() > MOST_POWERS_OF_TEN {
            return None;
        }
        let mut number = Self {
            fraction: digits,
            exponent: WORKING_BITS,
        };
        number.normalise();
        for _ in 0..power.abs() {
            if power < 0 {
                number.fraction /= 10;
            } else {
                number.fraction *= 10;
            }
            number.normalise();
        }
        number.fraction >>= GUARD_BITS;
        EXPONENTS.contains(&number.exponent).then_some(number)
    }

    fn normalise(&mut self) {
        let excess = self.fraction.ilog2() as i32 + 1 - WORKING_BITS;
        if excess > 0 {
            self.fraction >>= excess;
        } else {
            self.fraction <<= -excess;
        }
        self.exponent += excess;
    }
}
