//! Decimal numbers. The standard reader's table of powers would add 14 kB to what a visitor must fetch.

/// Reads a number such as `-12.5` or `1e3`. With up to fifteen digits and an exponent within 22 it is exactly rounded.
pub fn read(text: &str) -> Option<f64> {
    let (number, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (sign, unsigned) = number
        .strip_prefix('-')
        .map_or((1.0, number.strip_prefix('+').unwrap_or(number)), |rest| {
            (-1.0, rest)
        });
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let mut exponent = i64::from(exponent.parse::<i32>().ok()?) - fraction.len() as i64;
    let mut digits = None;
    for digit in whole.chars().chain(fraction.chars()) {
        let (so_far, digit) = (digits.unwrap_or(0u64), u64::from(digit.to_digit(10)?));
        // Digits past the nineteenth only add to the size.
        let has_room = so_far < u64::MAX / 10;
        digits = Some(if has_room {
            so_far * 10 + digit
        } else {
            so_far
        });
        exponent += i64::from(!has_room);
    }
    let (digits, scale) = (
        digits? as f64,
        (0..exponent.abs().min(309)).fold(1.0, |scale, _| scale * 10.0),
    );
    Some(
        sign * if exponent < 0 || digits == 0.0 {
            digits / scale
        } else {
            digits * scale
        },
    )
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
