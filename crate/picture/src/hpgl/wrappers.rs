//! What is sent round a plot: a printer's job language and PCL, and a plotter's own escape sequences.

const ESCAPE: u8 = 0x1b;

/// What an escape sequence means for the plot.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Nothing,
    EnterPlot,
    EnterPrinter,
    /// It ends the page, and leaves a printer in its own language.
    Reset,
    /// A row of a bitmap.
    Raster,
}

/// The meaning and length of the escape sequence that `bytes` begin with.
pub fn escape(bytes: &[u8]) -> (Meaning, usize) {
    match bytes {
        [ESCAPE, b'.', _, rest @ ..] => {
            let numbers = rest
                .iter()
                .take_while(|byte| byte.is_ascii_digit() || b";+-".contains(byte))
                .count();
            let length = if rest.get(numbers) == Some(&b':') {
                numbers + 4
            } else {
                3
            };
            (Meaning::Nothing, length)
        }
        [ESCAPE, b'!'..=b'/', ..] => printer_escape(bytes),
        [ESCAPE, b'E', ..] => (Meaning::Reset, 2),
        [ESCAPE, b'0'..=b'~', ..] => (Meaning::Nothing, 2),
        _ => (Meaning::Nothing, 1),
    }
}

/// Numbers and small letters, up to a capital. After a `W` come as many bytes of data as its number says.
fn printer_escape(bytes: &[u8]) -> (Meaning, usize) {
    let mut number = 0usize;
    for (index, &byte) in bytes.iter().enumerate().skip(2) {
        let length = index + 1;
        match (bytes[1], byte) {
            (_, b'0'..=b'9') => {
                number = number
                    .saturating_mul(10)
                    .saturating_add((byte - b'0').into());
            }
            (_, b'+' | b'-' | b'.' | b'`'..=b'~') => number = 0,
            (b'%', b'B') => return (Meaning::EnterPlot, length),
            (b'%', b'A') => return (Meaning::EnterPrinter, length),
            (b'%', b'X') => return (Meaning::Reset, length),
            (b'*', b'V' | b'W') if bytes[2] == b'b' => {
                return (Meaning::Raster, length.saturating_add(number));
            }
            (_, b'W') => return (Meaning::Nothing, length.saturating_add(number)),
            (_, b'@'..=b'^') => return (Meaning::Nothing, length),
            _ => return (Meaning::Nothing, index),
        }
    }
    (Meaning::Nothing, bytes.len())
}

/// Whether a file ever switches a printer to HP-GL/2. If not, all of it is the plot.
pub fn enters_plot(bytes: &[u8]) -> bool {
    (0..bytes.len())
        .any(|at| bytes[at..].starts_with(b"\x1b%") && escape(&bytes[at..]).0 == Meaning::EnterPlot)
}
