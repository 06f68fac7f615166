//! Text as people really save it, made plain. Every reader of text goes through here.

/// Windows-1252 from 0x80 to 0x9F. Everywhere else it agrees with Unicode.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Decodes UTF-8, UTF-16, Windows-1252 or paper-tape ASCII, and ends every line with `\n`.
pub fn decode(bytes: &[u8]) -> String {
    let text = characters(bytes);
    // Ctrl-Z ends a file; NUL and RUBOUT are blank and deleted tape.
    let text = text
        .split('\u{1a}')
        .next()
        .unwrap_or_default()
        .replace(['\0', '\u{7f}', '\u{feff}'], "");
    text.replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .replace(['\u{c}', '\u{b}', '\u{a0}'], " ")
}

/// Only the decoding, for text in which control characters mean something.
pub fn characters(bytes: &[u8]) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
        char::decode_utf16(units)
            .map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER))
            .collect()
    };
    match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, 1..=0x7f, 0, ..] => return utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, 0, 1..=0x7f, ..] => return utf16(u16::from_be_bytes),
        _ => {}
    }
    if let Ok(text) = std::str::from_utf8(bytes) {
        return text.to_owned();
    }
    let punched = || bytes.iter().filter(|&&byte| byte != 0);
    if punched().all(|byte| byte.count_ones() % 2 == 0)
        || punched().filter(|&&byte| byte < 0x80).count() * 4 < punched().count()
    {
        return bytes.iter().map(|byte| char::from(byte & 0x7f)).collect();
    }
    let legacy = |&byte: &u8| {
        WINDOWS_1252
            .chars()
            .nth(usize::from(byte.wrapping_sub(0x80)))
            .unwrap_or(byte.into())
    };
    // A stray byte does not make the rest of a UTF-8 file Windows-1252.
    let sound: usize = bytes
        .utf8_chunks()
        .map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count())
        .sum();
    if sound
        >= bytes
            .utf8_chunks()
            .filter(|chunk| !chunk.invalid().is_empty())
            .count()
    {
        let pieces = bytes.utf8_chunks().map(|chunk| {
            chunk
                .valid()
                .chars()
                .chain(chunk.invalid().iter().map(legacy))
        });
        return pieces.flatten().collect();
    }
    bytes.iter().map(legacy).collect()
}

/// Whether decoded text reads as text, and not as a binary file.
pub(crate) fn is_readable(text: &str) -> bool {
    let odd = text
        .chars()
        .filter(|c| c.is_control() && !c.is_whitespace())
        .count();
    odd * 20 <= text.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let plain = "TAD X\t/ café ’\nHLT\n";
        let utf16 = |bytes: fn(u16) -> [u8; 2], text: &str| {
            text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
        };
        for saved in [
            format!("\u{feff}{plain}").into_bytes(),
            plain.replace('\n', "\r\n").into_bytes(),
            format!("{}\u{1a}\0\0", plain.replace('\n', "\r")).into_bytes(),
            utf16(u16::to_le_bytes, &format!("\u{feff}{plain}")),
            utf16(u16::to_be_bytes, plain),
            b"TAD X\t/ caf\xe9 \x92\nHLT\n".to_vec(),
        ] {
            assert_eq!(decode(&saved), plain);
        }
    }

    #[test]
    fn a_stray_byte_in_utf8_is_windows_1252() {
        assert_eq!(
            decode(&["/ déjà vu ".as_bytes(), b"\xe9\n"].concat()),
            "/ déjà vu é\n"
        );
    }

    #[test]
    fn paper_tape_loses_its_eighth_bit_and_its_leader() {
        let tape: Vec<u8> = [0, 0, 0]
            .into_iter()
            .chain(b"HLT\r\n".map(|byte| byte | 0x80))
            .chain([0xff, 0])
            .collect();
        assert_eq!(decode(&tape), "HLT\n");
    }
}
