//! What can be learnt of a file or a link without running it.

use afterglow_program::{Kind, Remarks, Request, link, script};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Outcome, bad_input, from_js, refuse, to_js};

/// The file in a link.
#[wasm_bindgen(getter_with_clone)]
pub struct LinkedFile {
    pub content: Vec<u8>,
    /// The id of the demo that it was made from, or nothing.
    pub demo: String,
    /// The input script that it plays.
    pub replay: Option<String>,
    request: Request,
}

#[wasm_bindgen]
impl LinkedFile {
    #[wasm_bindgen(getter)]
    pub fn request(&self) -> Ts<Request> {
        to_js(&self.request)
    }
}

/// What a program turned out to be.
#[derive(Serialize, Tsify)]
pub struct Trial {
    #[tsify(type = "MachineId")]
    machine: &'static str,
}

/// All but a program have to go through the converters.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum FileKind {
    Program,
    Demo,
    Picture,
}

/// The limit on a file that opens with these bytes.
#[wasm_bindgen(js_name = largestFile)]
pub fn largest_file(opening: &[u8], name: &str) -> usize {
    afterglow_program::largest_file(opening, name)
}

#[wasm_bindgen(js_name = kindOf)]
pub fn kind_of(opening: &[u8], name: &str) -> Ts<FileKind> {
    to_js(
        &if afterglow_program::picture_kind(opening, name).is_some() {
            FileKind::Picture
        } else if afterglow_program::kind_of(opening, name) == Kind::Demo {
            FileKind::Demo
        } else {
            FileKind::Program
        },
    )
}

/// The machine that a file is for, which may be one that another module has.
#[wasm_bindgen(js_name = machineOf)]
pub fn machine_of(content: &[u8], request: Ts<Request>) -> Outcome<Option<String>> {
    Ok(afterglow_program::machine_of(content, &from_js(request)?).map(str::to_owned))
}

#[wasm_bindgen(js_name = readLink)]
pub fn read_link(address: &str) -> Outcome<LinkedFile> {
    let link = link::read(address).map_err(refuse)?;
    Ok(LinkedFile {
        content: link.content,
        request: link.header.request(),
        demo: link.header.demo,
        replay: link.input,
    })
}

/// What a source's own comments say of its machine and options. `Remarks` borrows, and so cannot be named as the result.
#[wasm_bindgen(js_name = remarksOf, unchecked_return_type = "Remarks")]
pub fn remarks_of(text: &str) -> JsValue {
    to_js(&Remarks::of(text)).into()
}

/// Throws if the program would not load, or its tour would not play.
#[wasm_bindgen(js_name = tryProgram)]
pub fn try_program(content: &[u8], request: Ts<Request>, tour: &str) -> Outcome<Ts<Trial>> {
    let program = afterglow_program::load(content, &from_js(request)?).map_err(bad_input)?;
    script::read(tour, program.model, program.power_up().unit).map_err(bad_input)?;
    Ok(to_js(&Trial {
        machine: program.model.id,
    }))
}
