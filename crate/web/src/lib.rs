//! The player in a browser. The TypeScript types of everything that crosses are generated from the Rust ones.

#![cfg(target_arch = "wasm32")]
#![expect(
    clippy::needless_pass_by_value,
    reason = "values cross from JavaScript by value"
)]

mod boundary;
#[cfg(feature = "converters")]
mod converters;
#[cfg(feature = "engine")]
mod engine;
#[cfg(feature = "engine")]
mod files;
#[cfg(feature = "engine")]
mod graphics;
#[cfg(feature = "engine")]
mod page;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        gloo::console::error!(panic.to_string());
    }));
}
