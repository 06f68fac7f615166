//! A tube on a canvas, with a graphics device of its own.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use afterglow_player::{MOST_BEHIND, Preferences, Quality};
use afterglow_tube::{Gpu, Monitor, Tube};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};
use wgpu::{CurrentSurfaceTexture, TextureFormat};

use super::Context;
use super::monitor::{Abilities, canvas_for};
use crate::page::now_ms;

/// More pixels than this across show nothing new: the spot is several wide by then.
const WIDEST: u32 = 2560;
const NARROWEST: u32 = 16;
/// A device that is lost sooner than this was never sound.
const EARLY_LOSS_MS: f64 = 1000.0;
/// A refusal of work may have to wait for the shaders to be compiled.
const EARLY_REFUSAL_MS: f64 = 60_000.0;

pub struct TubeCanvas {
    pub element: HtmlCanvasElement,
    pub tube: Tube,
    pub context: Rc<Context>,
    pub gpu: Gpu,
    abilities: Abilities,
    monitor: Monitor,
    plain_format: TextureFormat,
    surface: wgpu::Surface<'static>,
    configuration: wgpu::SurfaceConfiguration,
    has_lost_surface: bool,
    frames_behind: Arc<AtomicU32>,
    opened_at_ms: f64,
}

fn new_canvas() -> Option<HtmlCanvasElement> {
    let element = gloo::utils::document().create_element("canvas").ok()?;
    Some(element.unchecked_into())
}

/// WebGL2 offers an sRGB format first, which would encode the picture twice.
fn plain_format(offered: Vec<TextureFormat>) -> TextureFormat {
    let plain = [TextureFormat::Rgba8Unorm, TextureFormat::Bgra8Unorm];
    let found = offered.into_iter().find(|format| plain.contains(format));
    found.unwrap_or(plain[0])
}

impl TubeCanvas {
    /// A canvas keeps its first context for good, so each device gets a new one.
    pub async fn open() -> Option<Self> {
        let element = new_canvas()?;
        Context::prepare(&element);
        let instance = wgpu::Instance::new(wgpu::InstanceDescriptor {
            backends: Context::BACKENDS,
            ..wgpu::InstanceDescriptor::new_without_display_handle()
        });
        let target = wgpu::SurfaceTarget::Canvas(element.clone());
        let surface = instance.create_surface(target).ok()?;
        let options = wgpu::RequestAdapterOptions {
            compatible_surface: Some(&surface),
            ..wgpu::RequestAdapterOptions::default()
        };
        let adapter = instance.request_adapter(&options).await.ok()?;
        let gpu = Gpu::open(&adapter).await.ok()?;
        let context = Context::watch(&element, &gpu)?;

        let format = plain_format(surface.get_capabilities(&adapter).formats);
        let configuration = wgpu::SurfaceConfiguration {
            format,
            ..surface.get_default_config(&adapter, NARROWEST, NARROWEST)?
        };
        surface.configure(&gpu.device, &configuration);
        Some(Self {
            abilities: Abilities::of(&element),
            monitor: Monitor::default(),
            plain_format: format,
            element,
            tube: Tube::new(gpu.clone(), format, (NARROWEST, NARROWEST)),
            context: Rc::new(context),
            gpu,
            surface,
            configuration,
            has_lost_surface: false,
            frames_behind: Arc::default(),
            opened_at_ms: now_ms(),
        })
    }

    /// One that has refused work has probably run out of memory, and is best built again.
    pub fn is_broken(&self) -> bool {
        self.has_lost_surface || self.context.is_lost() || self.context.has_refused_work()
    }

    /// Asked when it has just broken: whether another is likely to go the same way.
    pub fn was_never_sound(&self) -> bool {
        let early_ms = if self.context.has_refused_work() {
            EARLY_REFUSAL_MS
        } else {
            EARLY_LOSS_MS
        };
        now_ms() - self.opened_at_ms < early_ms
    }

    /// How many frames the GPU has yet to finish.
    pub fn frames_behind(&self) -> u32 {
        // WebGL2 reports finished work only when asked.
        _ = self.gpu.device.poll(wgpu::PollType::Poll);
        let behind = self.frames_behind.load(Relaxed);
        if behind >= MOST_BEHIND && !cfg!(feature = "webgl") {
            self.gpu.nudge();
        }
        behind
    }

    /// Counts a frame as behind until the GPU has finished all that it has been sent.
    pub fn count_frame(&self) {
        self.frames_behind.fetch_add(1, Relaxed);
        let behind = Arc::clone(&self.frames_behind);
        self.gpu
            .queue
            .on_submitted_work_done(move || _ = behind.fetch_sub(1, Relaxed));
    }

    /// Uses as much of the monitor as the visitor wants, and says whether that is a change.
    pub fn suit(&mut self, preferences: &Preferences) -> bool {
        let monitor = self.abilities.monitor(preferences);
        if std::mem::replace(&mut self.monitor, monitor) == monitor {
            return false;
        }
        let (format, color_space) = canvas_for(monitor, self.plain_format);
        self.configuration.format = format;
        self.configuration.color_space = color_space;
        self.surface
            .configure(&self.gpu.device, &self.configuration);
        self.tube.set_monitor(monitor, format);
        true
    }

    /// The size that the tube should have, to fill so many pixels as sharply as `quality` allows.
    pub fn size_for(&self, (width, height): (u32, u32), quality: &Quality) -> (u32, u32) {
        let widest = WIDEST.min(self.gpu.device.limits().max_texture_dimension_2d);
        let scale = (widest as f32 / width.max(height) as f32).min(quality.scale(width));
        let scaled = |pixels: u32| ((pixels as f32 * scale).round() as u32).max(NARROWEST);
        (scaled(width), scaled(height))
    }

    /// Draws the tube on the canvas, and says whether it could.
    pub fn present(&mut self) -> bool {
        let (width, height) = self.tube.size();
        if (self.configuration.width, self.configuration.height) != (width, height) {
            self.configuration.width = width;
            self.configuration.height = height;
            self.surface
                .configure(&self.gpu.device, &self.configuration);
        }
        match self.surface.get_current_texture() {
            CurrentSurfaceTexture::Success(frame) | CurrentSurfaceTexture::Suboptimal(frame) => {
                let whole = wgpu::TextureViewDescriptor::default();
                self.tube.show(&frame.texture.create_view(&whole));
                self.gpu.queue.present(frame);
                true
            }
            CurrentSurfaceTexture::Timeout | CurrentSurfaceTexture::Occluded => false,
            _ => {
                self.has_lost_surface = true;
                false
            }
        }
    }

    /// A copy of the picture on a canvas that needs no device.
    pub fn still(&mut self) -> Option<HtmlCanvasElement> {
        // A canvas can be read only in the task that drew it.
        self.present().then_some(())?;
        let still = new_canvas()?;
        still.set_width(self.element.width());
        still.set_height(self.element.height());
        let context: CanvasRenderingContext2d = still.get_context("2d").ok()??.unchecked_into();
        context
            .draw_image_with_html_canvas_element(&self.element, 0.0, 0.0)
            .ok()?;
        Some(still)
    }
}

impl Drop for TubeCanvas {
    fn drop(&mut self) {
        self.context.release();
    }
}
