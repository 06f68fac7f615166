//! What follows the header in format 2: an input script, and then the file.
//!
//! Most lines of a drawing are small drags. As text they would not fit a QR code, so each leaves a mark in its place, and
//! its three numbers go into three columns of bytes.

use std::fmt::Write;

use super::LinkError;
use crate::LARGEST_FILE;

/// It stands for a whole line of the form `+12ms drag -3 4`.
const DRAG: char = '\u{1}';
/// It ends the script.
const END: u8 = 0;

fn drag_line([delay, across, up]: [u8; 3], text: &mut String) {
    let _ = writeln!(text, "+{delay}ms drag {} {}", across as i8, up as i8);
}

fn drag_of(line: &str) -> Option<[u8; 3]> {
    let (delay, by) = line.strip_prefix('+')?.split_once("ms drag ")?;
    let (across, up) = by.trim_end().split_once(' ')?;
    let byte = |number: &str| number.parse::<i32>().ok().map(|number| number as u8);
    let numbers = [byte(delay)?, byte(across)?, byte(up)?];
    let mut written = String::new();
    drag_line(numbers, &mut written);
    (written == line).then_some(numbers)
}

pub fn join(script: &str, file: &[u8]) -> Vec<u8> {
    let mut text = Vec::new();
    let mut drags = Vec::new();
    for line in script.split_inclusive('\n') {
        match drag_of(line) {
            Some(numbers) => {
                text.push(DRAG as u8);
                drags.push(numbers);
            }
            None => text.extend(line.bytes().filter(|&byte| byte > DRAG as u8)),
        }
    }
    text.push(END);
    for column in 0..3 {
        text.extend(drags.iter().map(|numbers| numbers[column]));
    }
    text.extend(file);
    text
}

pub fn split(bytes: &[u8]) -> Result<(String, &[u8]), LinkError> {
    let end = bytes
        .iter()
        .position(|&byte| byte == END)
        .ok_or(LinkError::Damaged)?;
    let text = String::from_utf8_lossy(&bytes[..end]);
    let count = text.chars().filter(|&letter| letter == DRAG).count();
    let (columns, file) = bytes[end + 1..]
        .split_at_checked(3 * count)
        .ok_or(LinkError::Damaged)?;

    let mut script = String::new();
    let mut row = 0;
    for letter in text.chars() {
        if letter == DRAG {
            drag_line(
                [0, 1, 2].map(|column| columns[column * count + row]),
                &mut script,
            );
            row += 1;
        } else {
            script.push(letter);
        }
    }
    if script.len() > LARGEST_FILE {
        return Err(LinkError::TooLarge);
    }
    Ok((script, file))
}
