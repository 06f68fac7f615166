//! A frame's segments on their way to the GPU.

use wgpu::{BindGroup, TextureFormat, TextureUsages};

use crate::gpu::{Gpu, Texture};
use crate::passes::{Pass, Passes};
use crate::segments::Segment;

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
            TextureFormat::Rgba32Float,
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
        let mut pass = passes.begin(encoder, &[&target.view]);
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
        pass.set_pipeline(&passes.pipeline(Pass::Expose(target.texture.format())));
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
