//! Core's errors as messages.
//!
//! A host's outbox and the control program's list give their complaints as strings, and that is a released promise.
//! So core's own few sentences are recognised here, and an encoder in this crate sends a code in place of a sentence.

use afterglow_core::host::Outbox;
use afterglow_core::{Model, OptionError, TimeError, WriteError};

use super::{Message, Value};
use crate::message;

const CODE_PREFIX: &str = "error-";

impl From<OptionError> for Message {
    fn from(error: OptionError) -> Self {
        match error {
            OptionError::Machine(id) => {
                // The list of models would bring every machine's code into a build. The error's sentence does not.
                let sentence = Model::find_id("").err().map(|error| error.to_string());
                let sentence = sentence.unwrap_or_default();
                let known = sentence.rsplit(" are ").next().unwrap_or_default();
                message!("error-no-machine", id, known)
            }
            OptionError::Key {
                machine,
                key,
                known,
            } => message!("error-no-option", machine, key, known),
            OptionError::Value { key, value, known } => {
                message!("error-option-value", key, value, known)
            }
        }
    }
}

impl From<WriteError> for Message {
    fn from(error: WriteError) -> Self {
        match error {
            WriteError::NoBus => message!("error-no-bus"),
            WriteError::TooWide { index, value, bits } => {
                message!("error-write-too-wide", index, value, bits)
            }
            WriteError::TooMany { given, room } => message!("error-write-too-many", given, room),
            WriteError::Busy => message!("error-bus-busy"),
            WriteError::NothingToRead => message!("error-nothing-to-read"),
        }
    }
}

impl From<TimeError> for Message {
    fn from(error: TimeError) -> Self {
        from_sentence(&error.to_string())
    }
}

/// Has an encoder refuse its statement. The phrase `code` may use one variable, `$subject`.
pub fn complain(out: &mut Outbox, code: &'static str, subject: &str) {
    out.complain(|| format!("{code} {subject}"));
}

/// The message that one of core's sentences, or a [`complain`], stands for.
pub fn from_sentence(sentence: &str) -> Message {
    if let Some([text, _]) = blanks(sentence, "`{}` is not a time: {}") {
        return message!("error-not-a-time", text);
    }
    from_host(sentence)
        .or_else(|| from_control_program(sentence))
        .unwrap_or_else(|| Message::verbatim(sentence))
}

fn from_host(sentence: &str) -> Option<Message> {
    if let Some([what, value, least, most]) =
        blanks(sentence, "{} is {}, and must be from {} to {}")
    {
        let what = if what.starts_with(CODE_PREFIX) {
            Message::new(what.to_owned()).into()
        } else {
            Value::from(what)
        };
        Some(message!("error-out-of-range", what, value, least, most))
    } else if sentence.starts_with(CODE_PREFIX) {
        let (code, subject) = sentence.split_once(' ')?;
        Some(Message::new(code.to_owned()).with("subject", subject))
    } else if let Some([index, length]) = blanks(sentence, "item {} is outside an array of {}") {
        let length = count(length)?;
        Some(message!("error-item-outside", index, length))
    } else if let Some([most]) = blanks(sentence, "calls are nested more than {} deep") {
        Some(message!("error-calls-too-deep", most = count(most)?))
    } else if let Some([_, room]) = blanks(sentence, "{}: the machine holds only {}") {
        Some(message!("error-memory-full", room = count(room)?))
    } else {
        let [most] = blanks(sentence, "more than {} words are written without a `wait`")?;
        Some(message!("error-words-without-wait", most = count(most)?))
    }
}

fn from_control_program(sentence: &str) -> Option<Message> {
    if let Some([most, _]) = blanks(sentence, "a group takes from 1 to {} of {}") {
        Some(message!("error-group-size", most = count(most)?))
    } else if let Some([name, _]) = blanks(sentence, "`{}` cannot make an item {}") {
        Some(message!("error-item-numbers", name))
    } else if let Some([most, _]) = blanks(sentence, "the drawing has more than {} points {}") {
        Some(message!("error-drawing-too-large", most = count(most)?))
    } else if let Some([most]) = blanks(sentence, "groups are nested more than {} deep") {
        Some(message!("error-groups-too-deep", most = count(most)?))
    } else if let Some([name]) = blanks(sentence, "there is no item for `{}` to work on") {
        Some(message!("error-no-item", name))
    } else {
        match sentence {
            "this is too much work for power-up" => Some(message!("error-too-much-at-power-up")),
            "no light button has this legend" => Some(message!("error-no-light-button")),
            "there is no item to hide" => Some(message!("error-nothing-to-hide")),
            "a label needs some text" => Some(message!("error-empty-label")),
            _ => None,
        }
    }
}

fn count(digits: &str) -> Option<u32> {
    digits.parse().ok()
}

/// What stands in `sentence` for each `{}` of `pattern`.
fn blanks<'a, const COUNT: usize>(sentence: &'a str, pattern: &str) -> Option<[&'a str; COUNT]> {
    let mut fixed_parts = pattern.split("{}");
    let mut rest = sentence.strip_prefix(fixed_parts.next()?)?;
    let mut found = [""; COUNT];
    for (blank, fixed) in found.iter_mut().zip(fixed_parts) {
        (*blank, rest) = match fixed {
            "" => (rest, ""),
            _ => rest.split_once(fixed)?,
        };
    }
    rest.is_empty().then_some(found)
}
