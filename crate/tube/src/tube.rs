//! One tube, and the order of its passes.

use afterglow_core::{Phosphor, Point, Screen};
use wgpu::{TextureFormat, TextureUsages};

use crate::exposure::Scene;
use crate::gpu::Gpu;
use crate::knobs::Knobs;
use crate::layers::Layers;
use crate::meter::{APERTURE, Light};
use crate::optics::{Optics, PIXEL_SIGMA};
use crate::passes::{self, METER_FORMAT, Passes};
use crate::phosphor::{Coating, coating};
use crate::readback::Readback;
use crate::segment_table::SegmentTable;
use crate::segments::Segments;
use crate::uniforms::Uniforms;

/// Steps of the golden ratio spread more evenly between 0 and 1 than any others.
const DITHER_STEP: f32 = 0.618_034;

/// One cathode-ray tube on one canvas. It keeps the afterglow from frame to frame.
pub struct Tube {
    /// They take effect at the next [`Self::advance`] or [`Self::repaint`].
    pub knobs: Knobs,
    gpu: Gpu,
    canvas_format: TextureFormat,
    passes: Passes,
    layers: Layers,
    table: SegmentTable,
    segments: Segments,
    coating: &'static Coating,
    uniforms: Uniforms,
    /// Which of the two stores holds the afterglow from before this frame, and whether the other has that from after it.
    turn: usize,
    is_stored: bool,
    /// The last frame's passes. They wait to go to the GPU with whatever comes next, as each submission is costly.
    waiting: Option<wgpu::CommandEncoder>,
}

impl Tube {
    /// `canvas_format` has eight bits a channel and is not an sRGB format: the shader does that encoding itself.
    pub fn new(gpu: Gpu, canvas_format: TextureFormat, size: (u32, u32)) -> Self {
        let passes = Passes::new(&gpu, canvas_format);
        Self {
            knobs: Knobs::default(),
            layers: Layers::new(&gpu, &passes, size, false),
            table: SegmentTable::new(&gpu, &passes, 0),
            segments: Segments::default(),
            coating: coating(Phosphor::P4),
            uniforms: bytemuck::Zeroable::zeroed(),
            turn: 0,
            is_stored: true,
            waiting: None,
            gpu,
            canvas_format,
            passes,
        }
    }

    /// Its width and height in pixels.
    pub fn size(&self) -> (u32, u32) {
        self.layers.size
    }

    /// Changes size, and draws the last frame's flash again. The afterglow carries over.
    pub fn resize(&mut self, size: (u32, u32), scene: &Scene) {
        let layers = Layers::new(&self.gpu, &self.passes, size, self.has_afterglow());
        let mut encoder = self.resume();
        let carried = &layers.stores[self.turn].view;
        passes::cover(
            &mut encoder,
            &self.passes.carry_over,
            &self.layers.with_store[self.turn],
            &[carried],
        );
        self.gpu.queue.submit([encoder.finish()]);
        self.layers = layers;
        self.repaint(scene);
        self.store(|passes| &passes.settle);
        self.turn = 1 - self.turn;
    }

    /// Puts out the afterglow. The flash has to be drawn again.
    pub fn darken(&mut self) {
        let mut encoder = self.resume();
        for store in &self.layers.stores {
            passes::begin(&mut encoder, &[&store.view]);
        }
        self.waiting = Some(encoder);
        self.is_stored = true;
        self.layers.is_small_store_fresh = [false; 2];
    }

    /// Lets a frame's time pass: its strokes flash, and the afterglow takes up their light and loses its own.
    pub fn advance(&mut self, scene: &Scene) {
        if !self.is_stored {
            self.store(|passes| &passes.store);
        }
        self.turn = 1 - self.turn;
        self.repaint(scene);
    }

    /// Draws a frame's flash again, after a change of the knobs, while no time passes.
    pub fn repaint(&mut self, scene: &Scene) {
        self.flush();
        let had_afterglow = self.has_afterglow();
        self.coating = self.knobs.coating(scene.screen);
        if self.has_afterglow() != had_afterglow {
            self.layers = Layers::new(&self.gpu, &self.passes, self.size(), self.has_afterglow());
        }
        let adaptation = self.segments.paint(scene, &self.knobs, self.size());
        let dither = (self.uniforms.dither + DITHER_STEP).fract();
        self.uniforms = Uniforms::new(
            scene.screen,
            Optics::new(scene.screen, &self.knobs, self.size()),
            self.coating,
            self.layers.halo_step,
            scene.step,
            adaptation,
        );
        self.uniforms.dither = dither;
        let mut encoder = self.resume();
        self.table.draw(
            &self.gpu,
            &self.passes,
            &mut encoder,
            &mut self.segments.0,
            &self.layers.flash,
        );
        self.waiting = Some(encoder);
        self.is_stored = false;
        self.layers.is_small_store_fresh[1 - self.turn] = false;
    }

    /// Draws the glass into `target`, which has the tube's size and format.
    pub fn show(&mut self, target: &wgpu::TextureView) {
        let encoder = self.shown(target);
        self.gpu.queue.submit([encoder.finish()]);
    }

    /// The glass as rows of RGBA bytes.
    pub fn photograph(&mut self) -> Readback<Vec<u8>> {
        let picture = self.gpu.texture(
            self.size(),
            self.canvas_format,
            TextureUsages::RENDER_ATTACHMENT | TextureUsages::COPY_SRC,
        );
        let is_blue_first = self.canvas_format == TextureFormat::Bgra8Unorm;
        let encoder = self.shown(&picture.view);
        Readback::start(&self.gpu, encoder, &picture, move |mut bytes| {
            for pixel in bytes.chunks_exact_mut(4) {
                if is_blue_first {
                    pixel.swap(0, 2);
                }
                // The corners beyond the face are never drawn.
                pixel[3] = u8::MAX;
            }
            bytes
        })
    }

    /// The light near a place on the glass.
    pub fn measure(&mut self, screen: &Screen, at: Point) -> Readback<Light> {
        self.flush();
        let optics = Optics::new(screen, &self.knobs, self.size());
        let pixel = optics.pixel_at(at);
        self.uniforms.meter_at = [pixel.x, pixel.y];
        // The pixels have blurred the picture already, and the aperture makes up only the rest.
        self.uniforms.meter_sigma = ((APERTURE * optics.size.x).powi(2) - PIXEL_SIGMA.powi(2))
            .max(0.16)
            .sqrt();
        let reading = self.gpu.texture(
            (2, 1),
            METER_FORMAT,
            TextureUsages::RENDER_ATTACHMENT | TextureUsages::COPY_SRC,
        );
        let mut encoder = self.resume();
        passes::cover(
            &mut encoder,
            &self.passes.meter,
            &self.layers.with_store[self.turn],
            &[&reading.view],
        );
        let coating = self.coating;
        Readback::start(&self.gpu, encoder, &reading, move |bytes| {
            Light::from_texels(&bytes, coating)
        })
    }

    fn has_afterglow(&self) -> bool {
        self.coating.afterglow.is_some()
    }

    /// Sends the waiting passes, before anything that they use is changed.
    fn flush(&mut self) {
        if let Some(encoder) = self.waiting.take() {
            self.gpu.queue.submit([encoder.finish()]);
        }
    }

    /// The waiting passes to add to, or failing that a fresh start with the present uniforms.
    fn resume(&mut self) -> wgpu::CommandEncoder {
        self.waiting.take().unwrap_or_else(|| {
            self.gpu.queue.write_buffer(
                &self.passes.uniforms,
                0,
                bytemuck::bytes_of(&self.uniforms),
            );
            self.gpu
                .device
                .create_command_encoder(&wgpu::CommandEncoderDescriptor::default())
        })
    }

    /// Fills the next store in a pass of its own.
    fn store(&mut self, pipeline: fn(&Passes) -> &wgpu::RenderPipeline) {
        if self.has_afterglow() {
            let mut encoder = self.resume();
            let next = &self.layers.stores[1 - self.turn].view;
            passes::cover(
                &mut encoder,
                pipeline(&self.passes),
                &self.layers.with_store[self.turn],
                &[next],
            );
            self.waiting = Some(encoder);
        }
    }

    fn shown(&mut self, target: &wgpu::TextureView) -> wgpu::CommandEncoder {
        let mut encoder = self.resume();
        self.layers
            .scatter(&mut encoder, &self.passes, self.turn, self.has_afterglow());
        let pipeline = &self.passes.show[self.uniforms.look(self.coating) as usize];
        let targets = &[target, &self.layers.stores[1 - self.turn].view]
            [..=usize::from(self.has_afterglow())];
        passes::cover(
            &mut encoder,
            pipeline,
            &self.layers.with_store[self.turn],
            targets,
        );
        self.is_stored = true;
        encoder
    }
}

#[cfg(test)]
mod tests;
