//! Calls the shell once for each frame of the monitor.
//!
//! The shell then calls the engine. That detour lets it catch a trap, which Rust cannot, and start a new instance.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::render::{AnimationFrame, request_animation_frame};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "(elapsedMs: number) => void")]
    pub type FrameListener;

    #[wasm_bindgen(method, js_name = call)]
    fn tell(this: &FrameListener, receiver: &JsValue, elapsed_ms: f64);
}

struct State {
    listener: FrameListener,
    request: Cell<Option<AnimationFrame>>,
    last_frame_ms: Cell<Option<f64>>,
}

/// It runs until it is dropped.
pub struct FrameLoop {
    _state: Rc<State>,
    _visibility: EventListener,
}

impl FrameLoop {
    pub fn start(listener: FrameListener) -> Self {
        let state = Rc::new(State {
            listener,
            request: Cell::new(None),
            last_frame_ms: Cell::new(None),
        });
        request_frame(&state);
        // The time that a page spends hidden does not count.
        let watched = Rc::clone(&state);
        let visibility =
            EventListener::new(&gloo::utils::document(), "visibilitychange", move |_| {
                watched.last_frame_ms.set(None);
            });
        Self {
            _state: state,
            _visibility: visibility,
        }
    }
}

fn request_frame(state: &Rc<State>) {
    let weak = Rc::downgrade(state);
    let request = request_animation_frame(move |now_ms| {
        let Some(state) = weak.upgrade() else { return };
        request_frame(&state);
        let last_ms = state.last_frame_ms.replace(Some(now_ms));
        let elapsed_ms = now_ms - last_ms.unwrap_or(now_ms);
        state.listener.tell(&JsValue::UNDEFINED, elapsed_ms);
    });
    state.request.set(Some(request));
}
