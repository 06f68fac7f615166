//! Values and errors on their way to and from JavaScript.

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

pub type Outcome<T = JsValue> = Result<T, JsValue>;

pub fn to_js(value: &impl Serialize) -> JsValue {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .unwrap_or(JsValue::NULL)
}

pub fn from_js<T: DeserializeOwned>(value: JsValue) -> Outcome<T> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

#[expect(clippy::needless_pass_by_value, reason = "it is handed to `map_err`")]
pub fn failure(cause: impl ToString) -> JsValue {
    js_sys::Error::new(&cause.to_string()).into()
}

/// An `Error` that also carries `file`, `mistakes` and `choices`.
pub fn refusal(error: impl Into<afterglow_program::Error>) -> JsValue {
    let error = error.into();
    js_sys::Object::<JsValue>::assign(
        failure(&error).unchecked_ref(),
        to_js(&error).unchecked_ref(),
    )
    .into()
}
