//! The textures that hold a tube's light, and the segments on their way there.

use wgpu::{BindGroup, TextureUsages};

use crate::Gpu;
use crate::gpu::Texture;
use crate::passes::{self, Passes, STORE_FORMAT};
use crate::segments::Segment;

/// Scattered light is soft, so it is worked out on about this many texels across, whatever the canvas.
const HALO_TEXELS: u32 = 150;
/// The ring is softer still. `shaders/halation.wgsl` counts on this figure.
const RING_SHRINK: u32 = 4;

/// Everything whose size follows the canvas.
pub struct Layers {
    pub size: (u32, u32),
    /// Canvas pixels to a halo texel, each way.
    pub halo_step: u32,
    pub flash: Texture,
    /// Read and written by turns.
    pub stores: [Texture; 2],
    /// Each store's means over the halo's texels, and whether they are up to date. Only a frame that is shown writes them.
    small_stores: [Texture; 2],
    pub is_small_store_fresh: [bool; 2],
    halo: [Texture; 2],
    ring: [Texture; 2],
    /// The flash with each store, and the finished halo.
    pub with_store: [BindGroup; 2],
    /// The same with an idle texture in the halo's place, for when the halo is being drawn.
    to_halo: [BindGroup; 2],
    with_small_store: [BindGroup; 2],
    from_halo: [BindGroup; 2],
    from_ring: BindGroup,
}

impl Layers {
    pub fn new(gpu: &Gpu, passes: &Passes, size: (u32, u32), has_afterglow: bool) -> Self {
        let usage = TextureUsages::RENDER_ATTACHMENT | TextureUsages::TEXTURE_BINDING;
        let pair = |size, format| [(); 2].map(|()| gpu.texture(size, format, usage));
        let shrunk = |by: u32| (size.0.div_ceil(by), size.1.div_ceil(by));
        let halo_step = size.0.div_ceil(HALO_TEXELS);
        let flash = gpu.texture(size, gpu.blended_format, usage);
        let stores = pair(if has_afterglow { size } else { (1, 1) }, STORE_FORMAT);
        let small_stores = pair(shrunk(halo_step), STORE_FORMAT);
        let halo = pair(shrunk(halo_step), gpu.filtered_format);
        let ring = pair(shrunk(halo_step * RING_SHRINK), gpu.filtered_format);
        let bind =
            |textures: [&Texture; 3]| passes.bind(gpu, textures.map(|texture| &texture.view));
        Self {
            with_store: [0, 1].map(|turn| bind([&flash, &stores[turn], &halo[0]])),
            to_halo: [0, 1].map(|turn| bind([&flash, &stores[turn], &ring[1]])),
            with_small_store: [0, 1].map(|turn| bind([&flash, &small_stores[turn], &ring[1]])),
            is_small_store_fresh: [false; 2],
            from_halo: [0, 1].map(|turn| bind([&halo[turn], &flash, &ring[1]])),
            from_ring: bind([&ring[0], &flash, &halo[0]]),
            size,
            halo_step,
            flash,
            stores,
            small_stores,
            halo,
            ring,
        }
    }

    /// Works out the light that scatters in the phosphor and the glass.
    pub fn scatter(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        passes: &Passes,
        turn: usize,
        has_afterglow: bool,
    ) {
        let targets = [&self.halo[0].view, &self.small_stores[1 - turn].view];
        match (has_afterglow, self.is_small_store_fresh[turn]) {
            (false, _) => passes::cover(
                encoder,
                &passes.gather_flash,
                &self.to_halo[turn],
                &targets[..1],
            ),
            (true, false) => {
                passes::cover(encoder, &passes.gather_both, &self.to_halo[turn], &targets)
            }
            (true, true) => passes::cover(
                encoder,
                &passes.gather_again,
                &self.with_small_store[turn],
                &targets,
            ),
        }
        self.is_small_store_fresh[1 - turn] = true;
        for (pipeline, inputs, target) in [
            (&passes.shrink, &self.from_halo[0], &self.ring[0]),
            (&passes.ring, &self.from_ring, &self.ring[1]),
            (&passes.blur_across, &self.from_halo[0], &self.halo[1]),
            (&passes.blur_down, &self.from_halo[1], &self.halo[0]),
        ] {
            passes::cover(encoder, pipeline, inputs, &[&target.view]);
        }
    }
}

/// Segments to a row of their texture, at two texels each. `shaders/expose.wgsl` counts on this figure.
const ROW: usize = 512;
/// WebGL2 promises textures 2,048 high.
const MOST_SEGMENTS: usize = ROW * 2048;

/// Segments reach the GPU as a texture: WebGL2 has no storage buffers, and software adapters are slow at instancing.
pub struct SegmentTable {
    capacity: usize,
    texture: Texture,
    indices: wgpu::Buffer,
    inputs: BindGroup,
    _idle: Texture,
}

impl SegmentTable {
    pub fn new(gpu: &Gpu, passes: &Passes, segments: usize) -> Self {
        let capacity = segments.next_power_of_two().clamp(8 * ROW, MOST_SEGMENTS);
        let usage = TextureUsages::TEXTURE_BINDING | TextureUsages::COPY_DST;
        let texture = gpu.texture(
            (2 * ROW as u32, (capacity / ROW) as u32),
            STORE_FORMAT,
            usage,
        );
        let idle = gpu.texture((1, 1), gpu.filtered_format, usage);
        let corners: Vec<u32> = (0..capacity as u32)
            .flat_map(|segment| [0, 1, 2, 2, 1, 3].map(|corner| segment * 4 + corner))
            .collect();
        let indices = gpu.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: size_of_val(&corners[..]) as u64,
            usage: wgpu::BufferUsages::INDEX | wgpu::BufferUsages::COPY_DST,
            mapped_at_creation: false,
        });
        gpu.queue
            .write_buffer(&indices, 0, bytemuck::cast_slice(&corners));
        Self {
            capacity,
            inputs: passes.bind(gpu, [&texture.view, &idle.view, &idle.view]),
            texture,
            indices,
            _idle: idle,
        }
    }

    /// Clears `target` and draws `segments` into it.
    pub fn draw(
        &mut self,
        gpu: &Gpu,
        passes: &Passes,
        encoder: &mut wgpu::CommandEncoder,
        segments: &mut Vec<Segment>,
        target: &Texture,
    ) {
        let count = segments.len().min(MOST_SEGMENTS);
        if count > self.capacity {
            *self = Self::new(gpu, passes, count);
        }
        let mut pass = passes::begin(encoder, &[&target.view]);
        if count == 0 {
            return;
        }
        let rows = count.div_ceil(ROW);
        segments.resize(rows * ROW, bytemuck::Zeroable::zeroed());
        gpu.queue.write_texture(
            self.texture.texture.as_image_copy(),
            bytemuck::cast_slice(segments),
            wgpu::TexelCopyBufferLayout {
                offset: 0,
                bytes_per_row: Some((ROW * size_of::<Segment>()) as u32),
                rows_per_image: None,
            },
            wgpu::Extent3d {
                width: 2 * ROW as u32,
                height: rows as u32,
                depth_or_array_layers: 1,
            },
        );
        pass.set_pipeline(&passes.expose);
        pass.set_bind_group(0, &self.inputs, &[]);
        pass.set_index_buffer(self.indices.slice(..), wgpu::IndexFormat::Uint32);
        pass.draw_indexed(0..count as u32 * 6, 0, 0..1);
    }
}

impl Drop for SegmentTable {
    fn drop(&mut self) {
        self.indices.destroy();
    }
}
