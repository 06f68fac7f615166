//! One tube, and the order of its passes.

use afterglow_core::{Phosphor, Point, Screen};
use wgpu::{TextureFormat, TextureUsages};

use crate::exposure::{Scene, Window};
use crate::layers::{Layers, SegmentTable};
use crate::meter::{APERTURE, Light};
use crate::passes::{self, Passes, STORE_FORMAT};
use crate::phosphor::{Coating, coating};
use crate::segments::{Painter, Segment};
use crate::uniforms::{self, PIXEL_SIGMA, Uniforms};
use crate::{Gpu, Readback};

#[derive(Clone, Copy, Debug, PartialEq, serde::Deserialize)]
pub struct Knobs {
    /// From 0 to 1, six stops in all. A half is normal.
    pub brightness: f32,
    /// From 0 to 1, which is sharpest.
    pub focus: f32,
    /// Another phosphor in place of the screen's own.
    pub phosphor: Option<Phosphor>,
}

impl Default for Knobs {
    fn default() -> Self {
        Self { brightness: 0.5, focus: 1.0, phosphor: None }
    }
}

pub struct Tube {
    pub knobs: Knobs,
    gpu: Gpu,
    canvas_format: TextureFormat,
    passes: Passes,
    layers: Layers,
    table: SegmentTable,
    segments: Vec<Segment>,
    coating: &'static Coating,
    uniforms: Uniforms,
    /// Which of the two stores is the newer.
    turn: usize,
}

impl Tube {
    /// `canvas_format` has eight bits a channel and is not an sRGB format: the shader does that encoding itself.
    pub fn new(gpu: Gpu, canvas_format: TextureFormat, size: (u32, u32)) -> Self {
        let passes = Passes::new(&gpu, canvas_format);
        Self {
            knobs: Knobs::default(),
            layers: Layers::new(&gpu, &passes, size, false),
            table: SegmentTable::new(&gpu, &passes, 0),
            segments: Vec::new(),
            coating: coating(Phosphor::P4),
            uniforms: bytemuck::Zeroable::zeroed(),
            turn: 0,
            gpu,
            canvas_format,
            passes,
        }
    }

    pub fn size(&self) -> (u32, u32) {
        self.layers.size
    }

    /// Changes size, and draws the last frame's flash again. The afterglow carries over.
    pub fn resize(&mut self, size: (u32, u32), scene: &Scene) {
        let layers = Layers::new(&self.gpu, &self.passes, size, self.has_afterglow());
        self.uniforms.size = [size.0 as f32, size.1 as f32];
        let mut encoder = self.begin();
        let carried = &layers.stores[self.turn].view;
        passes::cover(&mut encoder, &self.passes.carry_over, &self.layers.with_store[self.turn], carried);
        self.gpu.queue.submit([encoder.finish()]);
        self.layers = layers;
        self.flash_and_store(scene, |passes| &passes.settle);
    }

    /// Puts out the afterglow.
    pub fn darken(&mut self) {
        let mut encoder = self.begin();
        passes::begin(&mut encoder, &self.layers.stores[self.turn].view);
        self.gpu.queue.submit([encoder.finish()]);
    }

    /// Lets a frame's time pass: its strokes flash, and the afterglow takes up their light and loses its own.
    pub fn advance(&mut self, scene: &Scene) {
        self.flash_and_store(scene, |passes| &passes.store);
    }

    /// Draws a frame's flash again, after a change of the knobs, while no time passes.
    pub fn repaint(&mut self, scene: &Scene) {
        let encoder = self.flash(scene);
        self.gpu.queue.submit([encoder.finish()]);
    }

    /// Draws the glass into `target`, which has the tube's size and format.
    pub fn show(&self, target: &wgpu::TextureView) {
        self.gpu.queue.submit([self.shown(target).finish()]);
    }

    /// The glass as rows of RGBA bytes.
    pub fn photograph(&self) -> Readback<Vec<u8>> {
        let film = self.gpu.texture(
            self.size(),
            self.canvas_format,
            TextureUsages::RENDER_ATTACHMENT | TextureUsages::COPY_SRC,
        );
        let is_backwards = self.canvas_format == TextureFormat::Bgra8Unorm;
        Readback::start(&self.gpu, self.shown(&film.view), &film, move |mut bytes| {
            if is_backwards {
                bytes.chunks_exact_mut(4).for_each(|pixel| pixel.swap(0, 2));
            }
            bytes
        })
    }

    /// The light near a place on the glass.
    pub fn measure(&mut self, screen: &Screen, at: Point) -> Readback<Light> {
        let optics = uniforms::optics(screen, &self.knobs, self.size());
        self.uniforms.meter_at =
            [optics.size.x / 2.0 + at.x * optics.pixels_per_mm, optics.size.y / 2.0 - at.y * optics.pixels_per_mm];
        // The pixels have blurred the picture already, and the aperture makes up only the rest.
        self.uniforms.meter_sigma = ((APERTURE * optics.size.x).powi(2) - PIXEL_SIGMA.powi(2)).max(0.16).sqrt();
        let dial = self.gpu.texture((2, 1), STORE_FORMAT, TextureUsages::RENDER_ATTACHMENT | TextureUsages::COPY_SRC);
        let mut encoder = self.begin();
        passes::cover(&mut encoder, &self.passes.meter, &self.layers.with_store[self.turn], &dial.view);
        let coating = self.coating;
        Readback::start(&self.gpu, encoder, &dial, move |bytes| Light::from_texels(&bytes, coating))
    }

    fn has_afterglow(&self) -> bool {
        self.coating.afterglow.is_some()
    }

    fn begin(&self) -> wgpu::CommandEncoder {
        self.gpu.queue.write_buffer(&self.passes.uniforms, 0, bytemuck::bytes_of(&self.uniforms));
        self.gpu.device.create_command_encoder(&wgpu::CommandEncoderDescriptor::default())
    }

    fn flash_and_store(&mut self, scene: &Scene, pipeline: fn(&Passes) -> &wgpu::RenderPipeline) {
        let mut encoder = self.flash(scene);
        if self.has_afterglow() {
            let (inputs, older) = (&self.layers.with_store[self.turn], 1 - self.turn);
            passes::cover(&mut encoder, pipeline(&self.passes), inputs, &self.layers.stores[older].view);
            self.turn = older;
        }
        self.gpu.queue.submit([encoder.finish()]);
    }

    fn flash(&mut self, scene: &Scene) -> wgpu::CommandEncoder {
        let had_afterglow = self.has_afterglow();
        self.coating = coating(self.knobs.phosphor.unwrap_or(scene.screen.phosphor));
        if self.has_afterglow() != had_afterglow {
            self.layers = Layers::new(&self.gpu, &self.passes, self.size(), self.has_afterglow());
        }
        let window = scene.window();
        let adaptation = if let Window::Sliding(sliding) = window { sliding.adaptation as f32 } else { 0.0 };
        self.uniforms = Uniforms::new(scene.screen, &self.knobs, self.coating, &self.layers, scene.step, adaptation);

        self.segments.clear();
        let optics = uniforms::optics(scene.screen, &self.knobs, self.size());
        Painter { coating: self.coating, optics, out: &mut self.segments }.paint(scene, &window);
        let mut encoder = self.begin();
        self.table.draw(&self.gpu, &self.passes, &mut encoder, &mut self.segments, &self.layers.flash);
        encoder
    }

    fn shown(&self, target: &wgpu::TextureView) -> wgpu::CommandEncoder {
        let mut encoder = self.begin();
        self.layers.scatter(&mut encoder, &self.passes, self.turn, self.has_afterglow());
        let pipeline = &self.passes.show[usize::from(self.has_afterglow())];
        passes::cover(&mut encoder, pipeline, &self.layers.with_store[self.turn], target);
        encoder
    }
}
