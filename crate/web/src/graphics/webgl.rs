//! The browser's own WebGL2 context, for what wgpu does not ask of it.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use afterglow_tube::Gpu;
use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{
    HtmlCanvasElement, WebGl2RenderingContext, WebGlContextAttributes, WebglLoseContext,
};

#[wasm_bindgen]
extern "C" {
    type ProvokingVertex;
    #[wasm_bindgen(method, getter, js_name = FIRST_VERTEX_CONVENTION_WEBGL)]
    fn first_vertex_convention(this: &ProvokingVertex) -> u32;
    #[wasm_bindgen(method, js_name = provokingVertexWEBGL)]
    fn set_convention(this: &ProvokingVertex, convention: u32);
}

/// What the browser keeps behind one canvas.
pub struct Context {
    gl: WebGl2RenderingContext,
    has_refused_work: Arc<AtomicBool>,
}

/// With the options that wgpu asks for, since a canvas keeps those of its first context.
fn context_of(canvas: &HtmlCanvasElement) -> Option<WebGl2RenderingContext> {
    let options = WebGlContextAttributes::new();
    options.set_antialias(false);
    let context = canvas.get_context_with_context_options("webgl2", &options);
    Some(context.ok()??.unchecked_into())
}

fn extension<T: JsCast>(gl: &WebGl2RenderingContext, name: &str) -> Option<T> {
    Some(gl.get_extension(name).ok()??.unchecked_into())
}

/// wgpu 31 knows this extension only by its desktop name, so this one context is made to list that name too.
fn reveal_half_floats(gl: &WebGl2RenderingContext) -> Option<()> {
    let names = gl.get_supported_extensions()?;
    if names.includes(&"EXT_color_buffer_half_float".into(), 0) {
        names.push(&"GL_EXT_color_buffer_half_float".into());
        let copy: Function = Reflect::get(&Array::new(), &"slice".into()).ok()?.into();
        Reflect::set(gl, &"getSupportedExtensions".into(), &copy.bind0(&names)).ok()?;
    }
    Some(())
}

impl Context {
    pub const BACKENDS: wgpu::Backends = wgpu::Backends::GL;

    /// How many a page may have at once. Past 16, or 8 on Android, a browser takes the oldest away.
    /// Some are left for the page's own use.
    pub fn most_at_once() -> usize {
        let browser = gloo::utils::window().navigator().user_agent();
        if browser.is_ok_and(|name| name.contains("Android")) {
            6
        } else {
            12
        }
    }

    pub fn prepare(canvas: &HtmlCanvasElement) {
        let Some(gl) = context_of(canvas) else { return };
        reveal_half_floats(&gl);
        // Direct3D and Metal have to emulate WebGL's own convention for flat values, and are slow at it.
        if let Some(vertex) = extension::<ProvokingVertex>(&gl, "WEBGL_provoking_vertex") {
            vertex.set_convention(vertex.first_vertex_convention());
        }
    }

    pub fn watch(canvas: &HtmlCanvasElement, gpu: &Gpu) -> Option<Self> {
        // Here it is wgpu that checks the work, and without a handler it would panic.
        let has_refused_work = Arc::new(AtomicBool::new(false));
        let refused = Arc::clone(&has_refused_work);
        gpu.device.on_uncaptured_error(Arc::new(move |error| {
            gloo::console::warn!(error.to_string());
            refused.store(true, Relaxed);
        }));
        Some(Self {
            gl: context_of(canvas)?,
            has_refused_work,
        })
    }

    pub fn is_lost(&self) -> bool {
        self.gl.is_context_lost()
    }

    pub fn has_refused_work(&self) -> bool {
        self.has_refused_work.load(Relaxed)
    }

    /// Frees it without waiting for the garbage collector.
    pub fn release(&self) {
        if let Some(context) = extension::<WebglLoseContext>(&self.gl, "WEBGL_lose_context") {
            context.lose_context();
        }
    }
}
