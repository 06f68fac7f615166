//! Bad input, with its place and cause.

use std::fmt::{self, Write};

use serde::Serialize;

/// After this many mistakes the rest are usually echoes of the first.
pub(crate) const MOST_MISTAKES: usize = 20;
/// How much of a long line is quoted on each side of a mistake.
const QUOTED: usize = 60;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Place {
    File,
    /// Lines and columns count from 1. `caret` is how far into `quote` the column lies.
    Text {
        line: u32,
        column: u32,
        quote: String,
        caret: usize,
    },
    Byte {
        offset: usize,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Mistake {
    pub place: Place,
    pub cause: String,
}

impl Mistake {
    /// A mistake at a byte offset into `text`.
    pub(crate) fn in_text(text: &str, offset: usize, cause: impl Into<String>) -> Self {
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
        Self {
            place,
            cause: cause.into(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Error {
    /// The file's name, where it has one.
    pub file: String,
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

    pub fn in_file(cause: impl fmt::Display) -> Self {
        Self::of(vec![Mistake {
            place: Place::File,
            cause: cause.to_string(),
        }])
    }

    pub fn too_large() -> Self {
        Self::in_file(format!(
            "the file is larger than the limit of {} MB",
            crate::LARGEST_FILE >> 20
        ))
    }

    pub fn which_machine(what: &str, choices: Vec<&'static str>) -> Self {
        let error = Self::in_file(format!(
            "{what} for {}: name the machine",
            choices.join(" or ")
        ));
        Self { choices, ..error }
    }

    pub fn at_byte(offset: usize, cause: impl Into<String>) -> Self {
        Self::of(vec![Mistake {
            place: Place::Byte { offset },
            cause: cause.into(),
        }])
    }

    /// A mistake at `part`, which is a slice of `text`.
    pub fn at(text: &str, part: &str, cause: impl fmt::Display) -> Self {
        let offset = part
            .as_ptr()
            .addr()
            .saturating_sub(text.as_ptr().addr())
            .min(text.len());
        Self::of(vec![Mistake::in_text(text, offset, cause.to_string())])
    }

    /// A mistake at the first word of a line, counted from 1.
    pub fn on_line(text: &str, line: u32, cause: impl fmt::Display) -> Self {
        Self::at(
            text,
            text.lines()
                .nth((line as usize).saturating_sub(1))
                .unwrap_or(text)
                .trim(),
            cause,
        )
    }

    pub fn named(self, file: &str) -> Self {
        Self {
            file: file.to_owned(),
            ..self
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let file = if self.file.is_empty() {
            "input"
        } else {
            &self.file
        };
        for (index, Mistake { place, cause }) in self.mistakes.iter().enumerate() {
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
