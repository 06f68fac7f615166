//! What the shell can ask of WebAssembly. `www/engine/types.ts` describes the values that cross.

#![cfg(target_arch = "wasm32")]

#[cfg(feature = "converters")]
mod converters;
mod crossing;
#[cfg(feature = "exhibit")]
mod exhibit;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into())
    }));
}
