//! One tube, and the order of its passes.

use afterglow_core::{Phosphor, Point, Screen};
use wgpu::{TextureFormat, TextureUsages};

use crate::exposure::Scene;
use crate::gpu::Gpu;
use crate::knobs::Knobs;
use crate::layers::Layers;
use crate::meter::{APERTURE, Light};
use crate::monitor::Monitor;
use crate::optics::{Optics, PIXEL_SIGMA};
use crate::passes::{METER_FORMAT, Pass, Passes};
use crate::phosphor::{Coating, coating};
use crate::readback::Readback;
use crate::segment_table::SegmentTable;
use crate::segments::Segments;
use crate::uniforms::{Look, Uniforms};

/// Steps of the golden ratio spread more evenly between 0 and 1 than any others.
const DITHER_STEP: f32 = 0.618_034;

/// How much work goes into the soft parts of a picture. The beam's own line is as sharp either way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Detail {
    /// All that the model has.
    #[default]
    Full,
    /// For a slow GPU: the halo has no ring, and what lingers after the beam has gone is as soft as the halo.
    Plain,
}

/// One cathode-ray tube on one canvas. It keeps the afterglow from frame to frame.
pub struct Tube {
    /// They take effect at the next [`Self::advance`] or [`Self::repaint`].
    pub knobs: Knobs,
    gpu: Gpu,
    canvas_format: TextureFormat,
    monitor: Monitor,
    detail: Detail,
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
        let passes = Passes::new(&gpu);
        let coating = coating(Phosphor::P4);
        Self {
            knobs: Knobs::default(),
            layers: Layers::new(&gpu, &passes, size, coating),
            table: SegmentTable::new(&gpu, &passes, 0),
            segments: Segments::default(),
            coating,
            uniforms: bytemuck::Zeroable::zeroed(),
            turn: 0,
            is_stored: true,
            waiting: None,
            monitor: Monitor::default(),
            detail: Detail::Full,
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
        let detail = self.detail;
        self.set_detail(Detail::Full);
        let layers = Layers::new(&self.gpu, &self.passes, size, self.coating);
        let mut encoder = self.resume();
        if self.has_afterglow() {
            let inputs = &self.layers.with_store[self.turn];
            let carried = &layers.stores[self.turn].view;
            self.passes
                .cover(&mut encoder, Pass::CarryOver, inputs, &[carried]);
        }
        self.gpu.queue.submit([encoder.finish()]);
        self.layers = layers;
        self.repaint(scene);
        self.store(Pass::Settle);
        self.turn = 1 - self.turn;
        self.set_detail(detail);
    }

    /// Changes what [`Self::show`] draws for. The format has eight bits a channel, or is of half floats.
    pub fn set_monitor(&mut self, monitor: Monitor, canvas_format: TextureFormat) {
        self.flush();
        self.monitor = monitor;
        self.canvas_format = canvas_format;
    }

    /// How much work goes into a frame.
    pub fn detail(&self) -> Detail {
        self.detail
    }

    /// Changes that. The afterglow carries over.
    pub fn set_detail(&mut self, detail: Detail) {
        if std::mem::replace(&mut self.detail, detail) == detail {
            return;
        }
        if detail == Detail::Full
            && self.has_afterglow()
            && self.layers.is_small_store_fresh[self.turn]
        {
            self.is_stored = false;
            let mut encoder = self.resume();
            self.layers
                .spread_store(&mut encoder, &self.passes, self.turn);
            self.waiting = Some(encoder);
        }
    }

    /// Puts out the afterglow. The flash has to be drawn again.
    pub fn darken(&mut self) {
        let mut encoder = self.resume();
        self.layers.darken(&mut encoder, &self.passes);
        self.waiting = Some(encoder);
        self.is_stored = true;
    }

    /// Lets a frame's time pass: its strokes flash, and the afterglow takes up their light and loses its own.
    pub fn advance(&mut self, scene: &Scene) {
        if !self.is_stored {
            self.store(Pass::Store);
        }
        self.turn = 1 - self.turn;
        self.repaint(scene);
    }

    /// Draws a frame's flash again, after a change of the knobs, while no time passes.
    pub fn repaint(&mut self, scene: &Scene) {
        self.flush();
        let needs = |coating: &Coating| (coating.flash.len(), coating.afterglow.is_some());
        let before = std::mem::replace(&mut self.coating, self.knobs.coating(scene.screen));
        if needs(before) != needs(self.coating) {
            self.layers = Layers::new(&self.gpu, &self.passes, self.size(), self.coating);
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
        let encoder = self.shown(target, self.canvas_format);
        self.gpu.queue.submit([encoder.finish()]);
    }

    /// The glass as rows of RGBA bytes, in sRGB whatever the monitor.
    pub fn photograph(&mut self) -> Readback<Vec<u8>> {
        let format = TextureFormat::Rgba8Unorm;
        let picture = self.gpu.texture(
            self.size(),
            format,
            TextureUsages::RENDER_ATTACHMENT | TextureUsages::COPY_SRC,
        );
        self.flush();
        let monitor = std::mem::take(&mut self.monitor);
        let encoder = self.shown(&picture.view, format);
        self.monitor = monitor;
        Readback::start(&self.gpu, encoder, &picture, move |mut bytes| {
            for pixel in bytes.chunks_exact_mut(4) {
                // The corners beyond the face are never drawn.
                pixel[3] = u8::MAX;
            }
            bytes
        })
    }

    /// The light near a place on the glass.
    pub fn measure(&mut self, screen: &Screen, at: Point) -> Readback<Light> {
        self.set_detail(Detail::Full);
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
        self.passes.cover(
            &mut encoder,
            Pass::Meter,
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
                bytemuck::bytes_of(&self.uniforms.shown_on(self.monitor)),
            );
            self.gpu
                .device
                .create_command_encoder(&wgpu::CommandEncoderDescriptor::default())
        })
    }

    /// Fills the next store in a pass of its own.
    fn store(&mut self, pass: Pass) {
        if !self.has_afterglow() {
            return;
        }
        let mut encoder = self.resume();
        if self.detail == Detail::Plain {
            self.layers
                .scatter_plainly(&mut encoder, &self.passes, self.turn);
        } else {
            let inputs = &self.layers.with_store[self.turn];
            let next = &self.layers.stores[1 - self.turn].view;
            self.passes.cover(&mut encoder, pass, inputs, &[next]);
        }
        self.waiting = Some(encoder);
    }

    fn shown(&mut self, target: &wgpu::TextureView, format: TextureFormat) -> wgpu::CommandEncoder {
        let mut encoder = self.resume();
        let is_plain = self.detail == Detail::Plain;
        if is_plain {
            self.layers
                .scatter_plainly(&mut encoder, &self.passes, self.turn);
        } else {
            self.layers
                .scatter(&mut encoder, &self.passes, self.turn, self.has_afterglow());
        }
        let look = self.uniforms.look(self.coating, is_plain);
        let targets = [target, &self.layers.stores[1 - self.turn].view];
        self.passes.cover(
            &mut encoder,
            Pass::Show(look, format),
            &self.layers.with_store[self.turn],
            &targets[..=usize::from(look == Look::Afterglow)],
        );
        self.is_stored = true;
        encoder
    }
}

#[cfg(test)]
mod tests;
