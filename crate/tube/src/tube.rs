//! One tube, and the order of its passes.

use afterglow_core::{Phosphor, Point, Screen};
use wgpu::{TextureFormat, TextureUsages};

use crate::exposure::Scene;
use crate::layers::{Layers, SegmentTable};
use crate::meter::{APERTURE, Light};
use crate::passes::{self, Passes, STORE_FORMAT};
use crate::phosphor::{Coating, coating};
use crate::segments::Segments;
use crate::uniforms::{self, PIXEL_SIGMA, Uniforms};
use crate::{Gpu, Readback};

#[derive(Clone, Copy, Debug, PartialEq, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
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
        Self {
            brightness: 0.5,
            focus: 1.0,
            phosphor: None,
        }
    }
}

impl Knobs {
    pub(crate) fn coating(&self, screen: &Screen) -> &'static Coating {
        coating(self.phosphor.unwrap_or(screen.phosphor))
    }
}

pub struct Tube {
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
        self.layers
            .stores
            .iter()
            .for_each(|store| drop(passes::begin(&mut encoder, &[&store.view])));
        (
            self.waiting,
            self.is_stored,
            self.layers.is_small_store_fresh,
        ) = (Some(encoder), true, [false; 2]);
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
        self.uniforms = Uniforms::new(
            scene.screen,
            &self.knobs,
            self.coating,
            &self.layers,
            scene.step,
            adaptation,
        );
        let mut encoder = self.resume();
        self.table.draw(
            &self.gpu,
            &self.passes,
            &mut encoder,
            &mut self.segments.0,
            &self.layers.flash,
        );
        (self.waiting, self.is_stored) = (Some(encoder), false);
        self.layers.is_small_store_fresh[1 - self.turn] = false;
    }

    /// Draws the glass into `target`, which has the tube's size and format.
    pub fn show(&mut self, target: &wgpu::TextureView) {
        let encoder = self.shown(target);
        self.gpu.queue.submit([encoder.finish()]);
    }

    /// The glass as rows of RGBA bytes.
    pub fn photograph(&mut self) -> Readback<Vec<u8>> {
        let film = self.gpu.texture(
            self.size(),
            self.canvas_format,
            TextureUsages::RENDER_ATTACHMENT | TextureUsages::COPY_SRC,
        );
        let is_backwards = self.canvas_format == TextureFormat::Bgra8Unorm;
        let encoder = self.shown(&film.view);
        Readback::start(&self.gpu, encoder, &film, move |mut bytes| {
            for pixel in bytes.chunks_exact_mut(4) {
                if is_backwards {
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
        let optics = uniforms::optics(screen, &self.knobs, self.size());
        self.uniforms.meter_at = [
            optics.size.x / 2.0 + at.x * optics.pixels_per_mm,
            optics.size.y / 2.0 - at.y * optics.pixels_per_mm,
        ];
        // The pixels have blurred the picture already, and the aperture makes up only the rest.
        self.uniforms.meter_sigma = ((APERTURE * optics.size.x).powi(2) - PIXEL_SIGMA.powi(2))
            .max(0.16)
            .sqrt();
        let dial = self.gpu.texture(
            (2, 1),
            STORE_FORMAT,
            TextureUsages::RENDER_ATTACHMENT | TextureUsages::COPY_SRC,
        );
        let mut encoder = self.resume();
        passes::cover(
            &mut encoder,
            &self.passes.meter,
            &self.layers.with_store[self.turn],
            &[&dial.view],
        );
        let coating = self.coating;
        Readback::start(&self.gpu, encoder, &dial, move |bytes| {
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
