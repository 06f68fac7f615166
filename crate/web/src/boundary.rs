//! Values and errors on their way to and from JavaScript.

use std::cell::OnceCell;

use afterglow_program::{Error, Message, Mistake};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const MACHINE_ID: &str = "import type { MachineId } from '../api.d.ts';";

/// A value, or the exception that JavaScript will see.
pub type Outcome<T> = Result<T, JsValue>;

/// Why something was not done, in no language yet.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Refusal {
    /// A file or a script is wrong. With `choices`, all that is missing is which of those machines it is for.
    Input {
        file: String,
        mistakes: Vec<Mistake>,
        #[tsify(type = "MachineId[]")]
        choices: Vec<&'static str>,
    },
    Other {
        message: Message,
    },
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "(refusal: Refusal) => globalThis.Error")]
    pub type ErrorMaker;

    #[wasm_bindgen(method, js_name = call)]
    fn make(this: &ErrorMaker, receiver: &JsValue, refusal: JsValue) -> JsValue;
}

thread_local! {
    static ERROR_MAKER: OnceCell<ErrorMaker> = const { OnceCell::new() };
}

/// The page has the phrases, so it makes the exceptions that this module throws.
#[wasm_bindgen(js_name = makeErrorsWith)]
pub fn make_errors_with(maker: ErrorMaker) {
    ERROR_MAKER.with(|cell| _ = cell.set(maker));
}

fn exception(refusal: &Refusal) -> JsValue {
    let refusal = to_js(refusal).into();
    ERROR_MAKER.with(|maker| match maker.get() {
        Some(maker) => maker.make(&JsValue::UNDEFINED, refusal),
        None => refusal,
    })
}

pub fn bad_input(error: Error) -> JsValue {
    exception(&Refusal::Input {
        file: error.file,
        mistakes: error.mistakes,
        choices: error.choices,
    })
}

pub fn refuse(message: impl Into<Message>) -> JsValue {
    exception(&Refusal::Other {
        message: message.into(),
    })
}

pub fn to_js<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    Ts::from_rust(value).unwrap_throw()
}

pub fn from_js<T: Tsify + DeserializeOwned>(value: Ts<T>) -> Outcome<T>
where
    T::JsType: Clone,
{
    Ok(value.to_rust().map_err(JsError::from)?)
}
