//! The readers that few visits need, which are built as a module of their own: pictures, and demos' TOML.

use afterglow_core::Point;
use afterglow_picture::{Conversion, Picture};
use afterglow_program::Error;
use afterglow_program::demo::Demo;
use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Outcome, bad_input, from_js, to_js};

/// The lines that a visitor has drawn, y up.
#[derive(Deserialize, Tsify)]
pub struct Scribble(Vec<Vec<Point>>);

fn convert(
    picture: Result<Picture, Error>,
    name: &str,
    machine: Option<&str>,
) -> Outcome<Ts<Conversion>> {
    picture
        .and_then(|picture| afterglow_picture::convert(&picture, machine))
        .map(|conversion| to_js(&conversion))
        .map_err(|error| bad_input(error.named(name)))
}

#[wasm_bindgen(js_name = readDemo)]
pub fn read_demo(content: &[u8], name: &str) -> Outcome<Ts<Demo>> {
    Ok(to_js(&Demo::parse(content, name).map_err(bad_input)?))
}

#[wasm_bindgen(js_name = convertFile)]
pub fn convert_file(
    content: &[u8],
    name: &str,
    machine: Option<String>,
) -> Outcome<Ts<Conversion>> {
    let picture = afterglow_picture::read(content, name);
    convert(picture, name, machine.as_deref())
}

#[wasm_bindgen(js_name = convertWord)]
pub fn convert_word(text: &str, machine: Option<String>) -> Outcome<Ts<Conversion>> {
    convert(Picture::of_words(text), "", machine.as_deref())
}

#[wasm_bindgen(js_name = convertScribble)]
pub fn convert_scribble(lines: Ts<Scribble>, machine: Option<String>) -> Outcome<Ts<Conversion>> {
    let picture = Picture::of_scribble(from_js(lines)?.0);
    convert(picture, "", machine.as_deref())
}
