//! Decimal numbers. The standard reader and its table of powers measure 13 kB, gzipped, in a visitor's first download,
//! and with them that download is over its limit.

/// Ten to a higher power than this is infinite.
const LARGEST_POWER: i64 = 309;

/// Reads a number such as `-12.5` or `1e3`. With up to fifteen digits and an exponent within 22 it is exactly rounded.
pub fn read(text: &str) -> Option<f64> {
    let (number, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let unsigned = number.strip_prefix(['-', '+']).unwrap_or(number);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let mut exponent = i64::from(exponent.parse::<i32>().ok()?) - fraction.len() as i64;
    let mut digits: u64 = 0;
    for character in whole.chars().chain(fraction.chars()) {
        let digit = u64::from(character.to_digit(10)?);
        // Digits past the nineteenth only add to the size.
        if digits < u64::MAX / 10 {
            digits = digits * 10 + digit;
        } else {
            exponent += 1;
        }
    }
    let scale = (0..exponent.abs().min(LARGEST_POWER)).fold(1.0, |scale, _| scale * 10.0);
    let size = if exponent < 0 || digits == 0 {
        digits as f64 / scale
    } else {
        digits as f64 * scale
    };
    Some(if number.starts_with('-') { -size } else { size })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_reader() {
        let good = "0 -0 +7 12.5 .5 5. -0.1 1e3 1.5E-4 3.14159265358979 0e999 1e999 1e-999 000123 100000000000000000000";
        let bad = [
            "", "-", ".", "e3", "1e", "1.2.3", "--1", "-+1", "1 ", "0x10", "٣",
        ];
        for text in good.split(' ').chain(bad) {
            assert_eq!(
                read(text).map(f64::to_bits),
                text.parse().ok().map(f64::to_bits),
                "{text}"
            );
        }
        for number in (1..2000).map(|step| f64::from(step * step) / 7.0) {
            let [short, long] = [format!("{number:.8}"), format!("{number:.30}")];
            assert_eq!(read(&short), short.parse().ok());
            assert!(
                (read(&long).unwrap() / number - 1.0).abs() < 1e-15,
                "{long}"
            );
        }
    }
}
