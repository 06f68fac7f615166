//! What the visitor's monitor can show beyond sRGB, and the canvas that reaches it.

use afterglow_player::Preferences;
use afterglow_tube::{Gamut, Monitor};
use wasm_bindgen::prelude::*;
use web_sys::{HtmlCanvasElement, MediaQueryList};
use wgpu::{SurfaceColorSpace, TextureFormat};

/// Browsers do not say how bright a monitor is. Few that call themselves HDR have less than this (assumed).
const HEADROOM: f32 = 2.5;

#[wasm_bindgen]
extern "C" {
    type CanvasContext;
    #[wasm_bindgen(method, catch, js_name = getConfiguration)]
    fn configuration(this: &CanvasContext) -> Result<Option<Configuration>, JsValue>;

    type Configuration;
    #[wasm_bindgen(method, getter, js_name = toneMapping)]
    fn tone_mapping(this: &Configuration) -> Option<js_sys::Object>;
}

/// The queries are kept, since their answers change when a window moves to another monitor.
#[derive(Default)]
pub struct Abilities {
    wide_gamut: Option<MediaQueryList>,
    high_range: Option<MediaQueryList>,
}

/// A browser that cannot go above white leaves tone mapping out of a canvas's configuration.
fn maps_tones(canvas: &HtmlCanvasElement) -> Option<js_sys::Object> {
    let context: CanvasContext = canvas.get_context("webgpu").ok()??.unchecked_into();
    context.configuration().ok()??.tone_mapping()
}

impl Abilities {
    /// For a canvas that has been configured. wgpu's WebGL2 back end has only sRGB.
    pub fn of(canvas: &HtmlCanvasElement) -> Self {
        if cfg!(feature = "webgl") {
            return Self::default();
        }
        let ask = |query| gloo::utils::window().match_media(query).ok().flatten();
        Self {
            wide_gamut: ask("(color-gamut: p3)"),
            high_range: maps_tones(canvas).and_then(|_| ask("(dynamic-range: high)")),
        }
    }

    /// With reduced motion nothing is brighter than the page, so that no flash is stronger than on any other monitor.
    pub fn monitor(&self, preferences: &Preferences) -> Monitor {
        let has = |query: &Option<MediaQueryList>| {
            preferences.tube.vivid && query.as_ref().is_some_and(MediaQueryList::matches)
        };
        let is_bright = has(&self.high_range) && !preferences.is_calm;
        Monitor {
            gamut: if has(&self.wide_gamut) {
                Gamut::DisplayP3
            } else {
                Gamut::Srgb
            },
            headroom: if is_bright { HEADROOM } else { 1.0 },
        }
    }
}

/// The canvas for a monitor. `plain` is the format of eight bits a channel.
pub fn canvas_for(monitor: Monitor, plain: TextureFormat) -> (TextureFormat, SurfaceColorSpace) {
    match (monitor.gamut, monitor.headroom > 1.0) {
        (Gamut::Srgb, false) => (plain, SurfaceColorSpace::Auto),
        (Gamut::DisplayP3, false) => (plain, SurfaceColorSpace::DisplayP3),
        (Gamut::Srgb, true) => (TextureFormat::Rgba16Float, SurfaceColorSpace::ExtendedSrgb),
        (Gamut::DisplayP3, true) => (
            TextureFormat::Rgba16Float,
            SurfaceColorSpace::ExtendedDisplayP3,
        ),
    }
}
