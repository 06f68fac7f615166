//! The readers that few visits need, which are built as a module of their own: pictures, and demos' TOML.

use afterglow_picture::{Picture, convert};
use afterglow_program::Error;
use afterglow_program::demo::Demo;
use wasm_bindgen::prelude::*;

use crate::crossing::{Outcome, from_js, refusal, to_js};

#[expect(
    clippy::needless_pass_by_value,
    reason = "an optional string crosses by value"
)]
fn converted(picture: Result<Picture, Error>, name: &str, machine: Option<String>) -> Outcome {
    let conversion = picture.and_then(|picture| convert(&picture, machine.as_deref()));
    Ok(to_js(
        &conversion.map_err(|error| refusal(error.named(name)))?,
    ))
}

#[wasm_bindgen]
pub fn read_demo(content: &[u8], name: &str) -> Outcome {
    Ok(to_js(&Demo::parse(content, name).map_err(refusal)?))
}

#[wasm_bindgen]
pub fn convert_file(content: &[u8], name: &str, machine: Option<String>) -> Outcome {
    converted(afterglow_picture::read(content, name), name, machine)
}

#[wasm_bindgen]
pub fn convert_word(text: &str, machine: Option<String>) -> Outcome {
    converted(Picture::of_words(text), "", machine)
}

#[wasm_bindgen]
pub fn convert_scribble(lines: JsValue, machine: Option<String>) -> Outcome {
    converted(Picture::of_scribble(from_js(lines)?), "", machine)
}
