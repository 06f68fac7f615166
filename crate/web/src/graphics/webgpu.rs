//! The browser's own WebGPU device. It is watched directly, because wgpu never frees the listeners that it is given.

use std::cell::Cell;
use std::rc::Rc;

use afterglow_tube::Gpu;
use gloo::events::EventListener;
use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{EventTarget, HtmlCanvasElement};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = EventTarget)]
    #[derive(Clone)]
    type BrowserDevice;
    #[wasm_bindgen(method, getter)]
    fn lost(this: &BrowserDevice) -> Promise;
    #[wasm_bindgen(method, getter)]
    fn queue(this: &BrowserDevice) -> BrowserQueue;
    #[wasm_bindgen(method)]
    fn destroy(this: &BrowserDevice);

    type BrowserQueue;
    #[wasm_bindgen(method, js_name = onSubmittedWorkDone)]
    fn on_submitted_work_done(this: &BrowserQueue) -> Promise;
}

/// What the browser keeps behind one canvas.
pub struct Context {
    device: BrowserDevice,
    is_lost: Rc<Cell<bool>>,
    has_refused_work: Rc<Cell<bool>>,
    _errors: EventListener,
}

impl Context {
    pub const BACKENDS: wgpu::Backends = wgpu::Backends::BROWSER_WEBGPU;

    /// How many a page may have at once. WebGPU sets no limit, but each one takes memory.
    pub fn most_at_once() -> usize {
        32
    }

    /// A canvas needs nothing before wgpu takes it.
    pub fn prepare(_canvas: &HtmlCanvasElement) {}

    pub fn watch(_canvas: &HtmlCanvasElement, gpu: &Gpu) -> Option<Self> {
        let device: BrowserDevice = JsValue::from(gpu.device.as_webgpu()?).unchecked_into();
        let is_lost = Rc::new(Cell::new(false));
        let lost = Rc::clone(&is_lost);
        let ending = JsFuture::from(device.lost());
        spawn_local(async move {
            _ = ending.await;
            lost.set(true);
        });
        let has_refused_work = Rc::new(Cell::new(false));
        let refused = Rc::clone(&has_refused_work);
        let errors = EventListener::new(&device, "uncapturederror", move |_| refused.set(true));
        Some(Self {
            device,
            is_lost,
            has_refused_work,
            _errors: errors,
        })
    }

    pub fn is_lost(&self) -> bool {
        self.is_lost.get()
    }

    pub fn has_refused_work(&self) -> bool {
        self.has_refused_work.get()
    }

    /// Frees it without waiting for the garbage collector.
    pub fn release(&self) {
        // Firefox stops drawing the whole page if a device is destroyed with a frame on its way.
        let device = self.device.clone();
        let done = JsFuture::from(device.queue().on_submitted_work_done());
        spawn_local(async move {
            _ = done.await;
            device.destroy();
        });
    }
}
