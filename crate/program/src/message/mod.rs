//! What Rust has to say to a person: the id of a phrase in `www/locales`, and the values that go into it.

#[cfg(feature = "english")]
mod english;
mod from_core;

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;

pub(crate) use from_core::{complain, from_sentence};
use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

/// Makes a [`Message`] from its code and its values. A bare name stands for `name = name`.
///
/// ```
/// use afterglow_program::message;
///
/// let name = "LOOP";
/// assert_eq!(message!("error-undefined", name).to_string(), "`LOOP` is undefined");
/// ```
#[macro_export]
macro_rules! message {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($code:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::Message::new($code)
            $(.with(stringify!($name), $crate::message!(@value $name $($value)?)))*
    };
}

/// A phrase in no language yet. [`message!`](crate::message!) makes one.
///
/// With the feature `english`, an error or a note on a picture displays as its English sentence.
/// Any other message displays as its code and values.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Message {
    /// The whole Fluent id, such as `error-undefined`.
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub code: Cow<'static, str>,
    /// What stands for each of the phrase's variables.
    #[serde(serialize_with = "as_object")]
    #[cfg_attr(
        feature = "typescript",
        tsify(type = "Record<string, string | number | Message>")
    )]
    pub values: BTreeMap<&'static str, Value>,
}

/// What stands for one variable of a phrase.
#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub enum Value {
    /// Shown as it is. Octal numbers and the user's own words are text.
    Text(String),
    /// A quantity, which can choose a plural.
    Number(f64),
    /// Another phrase, in the same language.
    Message(Message),
}

impl Message {
    /// A message with no values yet.
    pub fn new(code: impl Into<Cow<'static, str>>) -> Self {
        Self {
            code: code.into(),
            values: BTreeMap::new(),
        }
    }

    /// The same message with one more value.
    pub fn with(mut self, name: &'static str, value: impl Into<Value>) -> Self {
        self.values.insert(name, value.into());
        self
    }

    /// A sentence that has no code, such as one from a library. It is shown as it is in every language.
    pub fn verbatim(text: impl fmt::Display) -> Self {
        message!("error-verbatim", text = text.to_string())
    }
}

/// A map would reach JavaScript as a `Map` under some settings. A struct is always a plain object.
fn as_object<S: Serializer>(
    values: &BTreeMap<&'static str, Value>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut object = serializer.serialize_struct("Values", values.len())?;
    for (name, value) in values {
        object.serialize_field(name, value)?;
    }
    object.end()
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        #[cfg(feature = "english")]
        if let Some(sentence) = english::sentence(self) {
            return out.write_str(&sentence);
        }
        out.write_str(&self.code)?;
        for (name, value) in &self.values {
            write!(out, " {name}=({value})")?;
        }
        Ok(())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Text(text) => text.fmt(out),
            Self::Number(number) => number.fmt(out),
            Self::Message(message) => message.fmt(out),
        }
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Text(own), Self::Text(other)) => own == other,
            (Self::Number(own), Self::Number(other)) => own.to_bits() == other.to_bits(),
            (Self::Message(own), Self::Message(other)) => own == other,
            _ => false,
        }
    }
}

impl Eq for Value {}

impl From<Message> for Value {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

macro_rules! text_from {
    ($($kind:ty),*) => {$(
        impl From<$kind> for Value {
            fn from(text: $kind) -> Self {
                Self::Text(text.into())
            }
        }
    )*};
}

macro_rules! number_from {
    ($($kind:ty),*) => {$(
        impl From<$kind> for Value {
            fn from(number: $kind) -> Self {
                Self::Number(number as f64)
            }
        }
    )*};
}

text_from!(String, &String, &str, char);
number_from!(u8, u16, u32, u64, usize, i16, i32, i64, f32, f64);
