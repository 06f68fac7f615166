//! A tube on a canvas, through WebGPU or, in the other build, WebGL2.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU32};

use afterglow_tube::{Gpu, Tube};
use wasm_bindgen::prelude::*;
use wgpu::{Backends, CurrentSurfaceTexture, TextureFormat};

use super::quality::{MOST_BEHIND, Quality};
use crate::crossing::{Outcome, failure};

/// More pixels than this across show nothing new: the spot is several wide by then.
const WIDEST: u32 = 2560;

#[wasm_bindgen]
pub struct Glass {
    pub(super) tube: Tube,
    pub(super) quality: Quality,
    pub(super) wanted_size: (u32, u32),
    /// The flash has to be drawn again before it is shown or read.
    pub(super) is_spoilt: bool,
    is_shown: bool,
    widest: u32,
    gpu: Gpu,
    surface: wgpu::Surface<'static>,
    configuration: wgpu::SurfaceConfiguration,
    has_failed: Arc<AtomicBool>,
    frames_behind: Arc<AtomicU32>,
}

#[wasm_bindgen]
impl Glass {
    pub async fn open(canvas: web_sys::HtmlCanvasElement) -> Outcome<Glass> {
        let backends = if cfg!(feature = "webgl") {
            Backends::GL
        } else {
            Backends::BROWSER_WEBGPU
        };
        let instance = wgpu::Instance::new(wgpu::InstanceDescriptor {
            backends,
            ..wgpu::InstanceDescriptor::new_without_display_handle()
        });
        let surface = instance
            .create_surface(wgpu::SurfaceTarget::Canvas(canvas))
            .map_err(failure)?;
        let options = wgpu::RequestAdapterOptions {
            compatible_surface: Some(&surface),
            ..wgpu::RequestAdapterOptions::default()
        };
        let adapter = instance
            .request_adapter(&options)
            .await
            .map_err(|_| failure("no graphics adapter was found"))?;
        let gpu = Gpu::open(&adapter).await.map_err(failure)?;

        let has_failed = Arc::new(AtomicBool::new(false));
        // On WebGL2 it is wgpu that checks the work, and without a handler it would panic.
        if cfg!(feature = "webgl") {
            let has_failed = Arc::clone(&has_failed);
            gpu.device.on_uncaptured_error(Arc::new(move |error| {
                web_sys::console::warn_1(&error.to_string().into());
                has_failed.store(true, Relaxed);
            }));
        }

        // WebGL2 offers an sRGB format first, which would encode the picture twice.
        let is_plain = |format: &TextureFormat| {
            matches!(
                format,
                TextureFormat::Rgba8Unorm | TextureFormat::Bgra8Unorm
            )
        };
        let format = surface
            .get_capabilities(&adapter)
            .formats
            .into_iter()
            .find(is_plain)
            .unwrap_or(TextureFormat::Rgba8Unorm);
        let size = (16, 16);
        let default = surface
            .get_default_config(&adapter, size.0, size.1)
            .ok_or_else(|| failure("the canvas cannot be drawn on"))?;
        let configuration = wgpu::SurfaceConfiguration { format, ..default };
        surface.configure(&gpu.device, &configuration);
        Ok(Self {
            tube: Tube::new(gpu.clone(), format, size),
            quality: Quality::default(),
            wanted_size: size,
            is_spoilt: true,
            is_shown: false,
            widest: WIDEST.min(gpu.device.limits().max_texture_dimension_2d),
            gpu,
            surface,
            configuration,
            has_failed,
            frames_behind: Arc::default(),
        })
    }

    /// The browser's WebGPU device, if it is one. The shell destroys it, and watches it too: wgpu never frees its listeners.
    pub fn device(&self) -> JsValue {
        self.gpu
            .device
            .as_webgpu()
            .map_or(JsValue::UNDEFINED, JsValue::from)
    }
}

impl Glass {
    pub fn has_failed(&self) -> bool {
        self.has_failed.load(Relaxed)
    }

    pub fn frames_behind(&self) -> u32 {
        // WebGL2 reports finished work only when asked.
        let _ = self.gpu.device.poll(wgpu::PollType::Poll);
        let behind = self.frames_behind.load(Relaxed);
        if behind >= MOST_BEHIND && !cfg!(feature = "webgl") {
            self.gpu.nudge();
        }
        behind
    }

    pub fn painted(&mut self) {
        (self.is_spoilt, self.is_shown) = (false, false);
    }

    /// Counts a frame as behind until the GPU has finished all that it has been sent.
    pub fn count_frame(&self) {
        self.frames_behind.fetch_add(1, Relaxed);
        let behind = Arc::clone(&self.frames_behind);
        self.gpu
            .queue
            .on_submitted_work_done(move || _ = behind.fetch_sub(1, Relaxed));
    }

    /// The size that the tube should have, if it has another. Only a live picture gives up sharpness for speed.
    pub fn new_size(&self, is_live: bool) -> Option<(u32, u32)> {
        let (width, height) = self.wanted_size;
        let scale = (self.widest as f32 / width.max(height) as f32).min(1.0)
            * if is_live { self.quality.scale() } else { 1.0 };
        let scaled = |pixels: u32| ((pixels as f32 * scale).round() as u32).max(16);
        Some((scaled(width), scaled(height))).filter(|&size| size != self.tube.size())
    }

    pub fn present(&mut self) {
        if self.is_shown {
            return;
        }
        if (self.configuration.width, self.configuration.height) != self.tube.size() {
            (self.configuration.width, self.configuration.height) = self.tube.size();
            self.surface
                .configure(&self.gpu.device, &self.configuration);
        }
        match self.surface.get_current_texture() {
            CurrentSurfaceTexture::Success(frame) | CurrentSurfaceTexture::Suboptimal(frame) => {
                self.tube.show(
                    &frame
                        .texture
                        .create_view(&wgpu::TextureViewDescriptor::default()),
                );
                self.gpu.queue.present(frame);
                self.is_shown = true;
            }
            CurrentSurfaceTexture::Timeout | CurrentSurfaceTexture::Occluded => {}
            _ => self.has_failed.store(true, Relaxed),
        }
    }
}
