//! Bad input, with its place and cause.

use std::fmt::{self, Write};

use serde::Serialize;

use crate::{Message, message};

/// After this many mistakes the rest are usually echoes of the first.
pub(crate) const MOST_MISTAKES: usize = 20;
/// How much of a long line is quoted on each side of a mistake.
const QUOTED: usize = 60;

/// Where in a file a mistake is.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Place {
    /// The file as a whole.
    File,
    /// A place in text. Lines and columns count from 1.
    Text {
        /// The line.
        line: u32,
        /// The column, in characters.
        column: u32,
        /// The line's text around the mistake.
        quote: String,
        /// How many characters of `quote` come before the column.
        caret: usize,
    },
    /// A place in a binary file.
    Byte {
        /// How many bytes come before it.
        offset: usize,
    },
}

/// One thing that is wrong with a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Mistake {
    /// Where it is.
    pub place: Place,
    /// What is wrong, as `message` displays.
    pub cause: String,
    /// What is wrong, in no language yet.
    pub message: Message,
}

impl Mistake {
    fn new(place: Place, message: Message) -> Self {
        Self {
            place,
            cause: message.to_string(),
            message,
        }
    }

    /// A mistake at a byte offset into `text`.
    pub(crate) fn in_text(text: &str, offset: usize, message: Message) -> Self {
        let (before, after) = text.split_at(offset);
        let line = before.bytes().filter(|&byte| byte == b'\n').count() as u32 + 1;
        let lead = before.rsplit('\n').next().unwrap_or_default();
        let column = lead.chars().count();
        let shown = lead
            .chars()
            .skip(column.saturating_sub(QUOTED))
            .chain(after.chars().take(QUOTED));
        // Control characters could drive the terminal that the message is printed on.
        let quote = shown
            .take_while(|&c| c != '\n')
            .map(|c| if c.is_control() { ' ' } else { c })
            .collect();
        let place = Place::Text {
            line,
            column: column as u32 + 1,
            quote,
            caret: column.min(QUOTED),
        };
        Self::new(place, message)
    }
}

/// Why a file was refused. It displays as a compiler's errors do, with each line quoted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Error {
    /// The file's name, where it has one.
    pub file: String,
    /// At least one, in the order of the file.
    pub mistakes: Vec<Mistake>,
    /// The machines that the file could be for, when that is all that is wrong.
    pub choices: Vec<&'static str>,
}

impl Error {
    pub(crate) fn of(mistakes: Vec<Mistake>) -> Self {
        Self {
            file: String::new(),
            mistakes,
            choices: Vec::new(),
        }
    }

    /// A fault of the whole file, in words that have no code. [`Message::in_file`] takes a code.
    pub fn in_file(cause: impl fmt::Display) -> Self {
        Message::verbatim(cause).in_file()
    }

    /// The file is larger than [`LARGEST_FILE`](crate::LARGEST_FILE).
    pub fn too_large() -> Self {
        message!(
            "error-file-too-large",
            megabytes = crate::LARGEST_FILE >> 20
        )
        .in_file()
    }

    /// Asks for a machine, in words that have no code. [`Message::which_machine`] takes a code.
    pub fn which_machine(what: &str, choices: Vec<&'static str>) -> Self {
        Message::verbatim(what).which_machine(choices)
    }

    /// A mistake at a byte, in words that have no code. [`Message::at_byte`] takes a code.
    pub fn at_byte(offset: usize, cause: impl Into<String>) -> Self {
        Message::verbatim(cause.into()).at_byte(offset)
    }

    /// A mistake at a slice of `text`, in words that have no code. [`Message::at`] takes a code.
    pub fn at(text: &str, part: &str, cause: impl fmt::Display) -> Self {
        Message::verbatim(cause).at(text, part)
    }

    /// A mistake on a line, in words that have no code. [`Message::on_line`] takes a code.
    pub fn on_line(text: &str, line: u32, cause: impl fmt::Display) -> Self {
        Message::verbatim(cause).on_line(text, line)
    }

    /// The same error, in the file of this name.
    pub fn named(self, file: &str) -> Self {
        Self {
            file: file.to_owned(),
            ..self
        }
    }
}

/// A message becomes an error by being given a place.
impl Message {
    /// A fault of the whole file.
    pub fn in_file(self) -> Error {
        Error::of(vec![Mistake::new(Place::File, self)])
    }

    /// A mistake at a byte of a binary file.
    pub fn at_byte(self, offset: usize) -> Error {
        Error::of(vec![Mistake::new(Place::Byte { offset }, self)])
    }

    /// A mistake at `part`, which is a slice of `text`.
    pub fn at(self, text: &str, part: &str) -> Error {
        let offset = part.as_ptr().addr().saturating_sub(text.as_ptr().addr());
        Error::of(vec![Mistake::in_text(text, offset.min(text.len()), self)])
    }

    /// A mistake at the first word of a line, counted from 1.
    pub fn on_line(self, text: &str, line: u32) -> Error {
        let part = text.lines().nth((line as usize).saturating_sub(1));
        self.at(text, part.unwrap_or(text).trim())
    }

    /// Asks which of `choices` a file is for. The message says what the file is.
    pub fn which_machine(self, choices: Vec<&'static str>) -> Error {
        let machines = choices
            .iter()
            .map(Message::verbatim)
            .reduce(|first, second| message!("error-either", first, second))
            .unwrap_or_else(|| Message::verbatim(""));
        let error = message!("error-which-machine", what = self, machines).in_file();
        Error { choices, ..error }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let file = if self.file.is_empty() {
            "input"
        } else {
            &self.file
        };
        for (index, Mistake { place, cause, .. }) in self.mistakes.iter().enumerate() {
            if index > 0 {
                out.write_char('\n')?;
            }
            let cause: String = cause
                .chars()
                .take(400)
                .map(|c| if c.is_control() { '\u{fffd}' } else { c })
                .collect();
            match place {
                Place::File => write!(out, "{file}: {cause}"),
                Place::Byte { offset } => write!(out, "{file}: at offset {offset}: {cause}"),
                Place::Text {
                    line,
                    column,
                    quote,
                    caret,
                } => {
                    write!(
                        out,
                        "{file}:{line}:{column}: {cause}\n    {quote}\n    {:caret$}^",
                        ""
                    )
                }
            }?;
        }
        Ok(())
    }
}

impl std::error::Error for Error {}
