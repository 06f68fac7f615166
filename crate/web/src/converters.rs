//! The readers that few visits need, which are built as a module of their own: pictures, demos' TOML and sound.

use afterglow_core::Point;
use afterglow_picture::oscilloscope::Sound;
use afterglow_picture::{Conversion, Options, Picture};
use afterglow_program::demo::Demo;
use afterglow_program::link::{self, Header, LinkError};
use afterglow_program::{Error, PictureKind, message, picture_kind};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Outcome, bad_input, from_js, refuse, to_js};

/// A comparison's link is packed as a program's is, after a start of its own.
const PROGRAM_START: &str = "#/p/";
const COMPARISON_START: &str = "#/compare/";

/// The lines that a visitor has drawn, y up.
#[derive(Deserialize, Tsify)]
pub struct Scribble(Vec<Vec<Point>>);

/// A picture that has been read, and can be fitted to any machine.
#[wasm_bindgen]
pub struct ReadPicture {
    picture: Picture,
    name: String,
}

#[wasm_bindgen]
impl ReadPicture {
    fn new(picture: Result<Picture, Error>, name: &str) -> Outcome<Self> {
        Ok(Self {
            picture: picture.map_err(|error| bad_input(error.named(name)))?,
            name: name.to_owned(),
        })
    }

    #[wasm_bindgen(js_name = ofFile)]
    pub fn of_file(content: &[u8], name: &str) -> Outcome<Self> {
        Self::new(afterglow_picture::read(content, name), name)
    }

    #[wasm_bindgen(js_name = ofPixels)]
    pub fn of_pixels(width: u32, height: u32, rgba: &[u8], name: &str) -> Outcome<Self> {
        Self::new(Picture::of_pixels(width, height, rgba), name)
    }

    #[wasm_bindgen(js_name = ofWords)]
    pub fn of_words(text: &str) -> Outcome<Self> {
        Self::new(Picture::of_words(text), "")
    }

    #[wasm_bindgen(js_name = ofScribble)]
    pub fn of_scribble(lines: Ts<Scribble>) -> Outcome<Self> {
        Self::new(Picture::of_scribble(from_js(lines)?.0), "")
    }

    pub fn convert(&self, machine: Option<String>, shade: bool) -> Outcome<Ts<Conversion>> {
        let options = Options::default().with_shade(shade);
        afterglow_picture::convert_with(&self.picture, machine.as_deref(), options)
            .map(|conversion| to_js(&conversion))
            .map_err(|error| bad_input(error.named(&self.name)))
    }
}

#[wasm_bindgen(js_name = readDemo)]
pub fn read_demo(content: &[u8], name: &str) -> Outcome<Ts<Demo>> {
    Ok(to_js(&Demo::parse(content, name).map_err(bad_input)?))
}

/// A WAV file for an oscilloscope, from lines of four numbers each.
#[wasm_bindgen(js_name = soundOf)]
pub fn sound_of(numbers: &[f32]) -> Outcome<Vec<u8>> {
    let ends = |&[x, y, to_x, to_y]: &[f32; 4]| [Point::new(x, y), Point::new(to_x, to_y)];
    let lines: Vec<_> = numbers.as_chunks().0.iter().map(ends).collect();
    let sound = Sound::of_lines(&lines).ok_or_else(|| refuse(message!("picture-blank-screen")))?;
    Ok(sound.to_wav())
}

#[wasm_bindgen(js_name = isPhotograph)]
pub fn is_photograph(opening: &[u8], name: &str) -> bool {
    picture_kind(opening, name) == Some(PictureKind::Photograph)
}

/// Throws unless a photograph's header says that it is safe to decode. Gives its media type.
#[wasm_bindgen(js_name = checkPhotograph)]
pub fn check_photograph(content: &[u8], name: &str) -> Outcome<String> {
    afterglow_picture::check_photograph(content)
        .map(str::to_owned)
        .map_err(|error| bad_input(error.named(name)))
}

/// What a comparison's link holds besides its picture.
#[derive(Serialize, Deserialize, Tsify)]
pub struct PictureHeader {
    /// `word`, `scribble` or `file`.
    kind: String,
    name: String,
    shade: bool,
}

/// The picture in a comparison's link.
#[wasm_bindgen(getter_with_clone)]
pub struct LinkedPicture {
    pub content: Vec<u8>,
    header: PictureHeader,
}

#[wasm_bindgen]
impl LinkedPicture {
    #[wasm_bindgen(getter)]
    pub fn header(&self) -> Ts<PictureHeader> {
        to_js(&self.header)
    }
}

fn shade_option() -> (String, String) {
    ("shade".into(), "on".into())
}

#[wasm_bindgen(js_name = writePictureLink)]
pub fn write_picture_link(header: Ts<PictureHeader>, content: &[u8]) -> Outcome<String> {
    let PictureHeader { kind, name, shade } = from_js(header)?;
    let header = Header {
        machine: kind,
        name,
        options: shade.then(shade_option).into_iter().collect(),
        ..Header::default()
    };
    Ok(link::encode(&header, content).replacen(PROGRAM_START, COMPARISON_START, 1))
}

/// Reads what follows `#/compare/`.
#[wasm_bindgen(js_name = readPictureLink)]
pub fn read_picture_link(path: &str) -> Outcome<LinkedPicture> {
    let explain = |error| match error {
        LinkError::Newer(_) | LinkError::TooLarge => refuse(error),
        _ => refuse(message!("picture-link-damaged")),
    };
    let (header, content) = link::decode(&format!("{PROGRAM_START}{path}")).map_err(explain)?;
    Ok(LinkedPicture {
        content,
        header: PictureHeader {
            shade: header.options.contains(&shade_option()),
            kind: header.machine,
            name: header.name,
        },
    })
}
