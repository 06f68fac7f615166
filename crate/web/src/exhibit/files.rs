//! Files and links, in and out.

use afterglow_program::link::{self, Header};
use wasm_bindgen::prelude::*;

use super::Engine;
use crate::crossing::{Outcome, failure, from_js, to_js};

#[wasm_bindgen]
pub fn largest_file() -> usize {
    afterglow_program::LARGEST_FILE
}

#[wasm_bindgen]
pub fn kind_of(content: &[u8], name: &str) -> JsValue {
    to_js(&afterglow_program::kind_of(content, name))
}

/// Whether a file is for the other family of machines.
#[wasm_bindgen]
pub fn is_left_out(content: &[u8], request: JsValue) -> Outcome<bool> {
    Ok(afterglow_program::is_left_out(content, &from_js(request)?))
}

/// A link as `[header, content]`.
#[wasm_bindgen]
pub fn read_link(address: &str) -> Outcome {
    let (header, content) = link::decode(address).map_err(failure)?;
    Ok(js_sys::Array::of2(&to_js(&header), &js_sys::Uint8Array::from(&content[..])).into())
}

#[wasm_bindgen]
impl Engine {
    /// The fragment that carries a file, with this machine and its settings as they now stand.
    pub fn link(&self, content: &[u8], name: String, demo: String) -> String {
        let options = self.program.options_for_link(&self.session);
        link::encode(
            &Header {
                machine: self.session.model.id.into(),
                name,
                options,
                demo,
            },
            content,
        )
    }

    /// What a source's own comments say of its machine and options.
    #[expect(
        clippy::unused_self,
        reason = "the editor has an engine in hand, and no module"
    )]
    pub fn remarks(&self, text: &str) -> JsValue {
        to_js(&afterglow_program::Remarks::of(text))
    }

    pub fn has_first_settings(&self) -> bool {
        self.program.power_up().settings == self.session.settings
    }

    /// What it was assembled from, or failing that its disassembly.
    pub fn source(&self) -> String {
        self.program
            .source
            .clone()
            .unwrap_or_else(|| self.program.disassemble())
    }

    pub fn binary(&self) -> Vec<u8> {
        self.program.to_binary()
    }

    pub fn word_list(&self) -> String {
        self.program.to_word_list()
    }

    pub fn svg(&self) -> String {
        afterglow_program::svg::last_picture(&self.session)
    }

    pub fn keepsake(&self) -> Option<String> {
        afterglow_program::keepsake(
            &self.program,
            self.set_aside.as_ref().unwrap_or(&self.session),
        )
    }
}
