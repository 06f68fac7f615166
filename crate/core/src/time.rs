//! Emulated time.

use std::ops::{Add, AddAssign, Mul, Sub};
use std::str::FromStr;

/// A moment since power-up, or a span, in whole nanoseconds. It stays exact for five centuries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time(pub u64);

impl Time {
    /// Power-up, or no time at all.
    pub const ZERO: Self = Self(0);
    /// Later than anything that happens.
    pub const NEVER: Self = Self(u64::MAX);
    /// One second.
    pub const SECOND: Self = Self::ms(1000);

    /// So many microseconds.
    pub const fn us(microseconds: u64) -> Self {
        Self(microseconds * 1000)
    }

    /// So many milliseconds.
    pub const fn ms(milliseconds: u64) -> Self {
        Self(milliseconds * 1_000_000)
    }

    /// So many seconds, to the nearest nanosecond.
    pub fn from_seconds(seconds: f64) -> Self {
        Self((seconds * 1e9).round() as u64)
    }

    /// As a number of seconds.
    pub fn seconds(self) -> f64 {
        self.0 as f64 / 1e9
    }

    /// When a clock of this rate gives its `count`th tick. Worked out afresh each time, so no rounding builds up.
    pub const fn of_tick(count: u64, hertz: u64) -> Self {
        Self(count / hertz * Self::SECOND.0 + (count % hertz * Self::SECOND.0).div_ceil(hertz))
    }

    /// How many ticks a clock of this rate has given by now.
    pub const fn ticks(self, hertz: u64) -> u64 {
        self.0 / Self::SECOND.0 * hertz + self.0 % Self::SECOND.0 * hertz / Self::SECOND.0
    }
}

impl Add for Time {
    type Output = Self;
    fn add(self, span: Self) -> Self {
        Self(self.0.saturating_add(span.0))
    }
}

impl AddAssign for Time {
    fn add_assign(&mut self, span: Self) {
        *self = *self + span;
    }
}

/// Stops at zero: nothing happened before power-up.
impl Sub for Time {
    type Output = Self;
    fn sub(self, span: Self) -> Self {
        Self(self.0.saturating_sub(span.0))
    }
}

impl Mul<u64> for Time {
    type Output = Self;
    fn mul(self, count: u64) -> Self {
        Self(self.0.saturating_mul(count))
    }
}

/// Text that is not a number followed by `ns`, `us`, `ms` or `s`.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("`{0}` is not a time: write a number and its unit, such as 250us, 100ms or 1.5s")]
pub struct TimeError(String);

impl FromStr for Time {
    type Err = TimeError;

    fn from_str(text: &str) -> Result<Self, TimeError> {
        parse(&text.trim().to_ascii_lowercase()).ok_or_else(|| TimeError(text.to_owned()))
    }
}

fn parse(text: &str) -> Option<Time> {
    let unit_at = text
        .find(|c: char| !c.is_ascii_digit() && c != '.')
        .unwrap_or(text.len());
    let (number, unit) = text.split_at(unit_at);
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let places = match unit {
        "ns" => 0,
        "us" | "µs" => 3,
        "ms" => 6,
        "s" => 9,
        "" if number == "0" => 0,
        _ => return None,
    };
    if fraction.contains('.') || whole.len() + fraction.len() == 0 {
        return None;
    }
    let nanoseconds: u64 = format!("0{whole}{fraction:0<places$.places$}")
        .parse()
        .ok()?;
    // Half the range is kept free, so that adding to a parsed time never reaches `NEVER`.
    (nanoseconds < u64::MAX / 2).then_some(Time(nanoseconds))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_every_unit_exactly() {
        for (text, ns) in [
            ("0", 0),
            ("7ns", 7),
            ("250us", 250_000),
            ("0.1MS", 100_000),
            ("1.5s", 1_500_000_000),
        ] {
            assert_eq!(text.parse(), Ok(Time(ns)), "{text}");
        }
    }

    #[test]
    fn refuses_what_is_not_a_time() {
        for text in [
            "",
            "100",
            "ms",
            ".s",
            "-1s",
            "1.2.3s",
            "1e3s",
            "99999999999999999999s",
        ] {
            assert!(text.parse::<Time>().is_err(), "{text}");
        }
    }

    #[test]
    fn ticks_are_exact_after_a_year() {
        let seconds = 365 * 86_400;
        assert_eq!(Time::of_tick(seconds * 60, 60), Time::SECOND * seconds);
        let tick = Time::of_tick(seconds * 60 + 1, 60);
        assert_eq!(tick.ticks(60), seconds * 60 + 1);
        assert_eq!((tick - Time(1)).ticks(60), seconds * 60);
    }
}
