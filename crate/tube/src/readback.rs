//! Pixels on their way back from the GPU.

use std::sync::{Arc, OnceLock};

use crate::gpu::{Gpu, GpuError, Texture};

/// A result that the GPU is still working on.
pub struct Readback<T> {
    gpu: Gpu,
    buffer: wgpu::Buffer,
    is_mapped: Arc<OnceLock<bool>>,
    row_bytes: usize,
    padded_row_bytes: usize,
    interpret: Box<dyn Fn(Vec<u8>) -> T>,
}

impl<T> Readback<T> {
    /// Finishes `encoder` with a copy of `source`, whose tightly packed pixels `interpret` will be given.
    pub(crate) fn start(
        gpu: &Gpu,
        mut encoder: wgpu::CommandEncoder,
        source: &Texture,
        interpret: impl Fn(Vec<u8>) -> T + 'static,
    ) -> Self {
        let size = source.texture.size();
        let texel_bytes = source.texture.format().block_copy_size(None);
        let row = size.width * texel_bytes.unwrap_or_default();
        let padded_row = row.next_multiple_of(wgpu::COPY_BYTES_PER_ROW_ALIGNMENT);
        let buffer = gpu.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: u64::from(padded_row) * u64::from(size.height),
            usage: wgpu::BufferUsages::COPY_DST | wgpu::BufferUsages::MAP_READ,
            mapped_at_creation: false,
        });
        let layout = wgpu::TexelCopyBufferLayout {
            offset: 0,
            bytes_per_row: Some(padded_row),
            rows_per_image: None,
        };
        encoder.copy_texture_to_buffer(
            source.texture.as_image_copy(),
            wgpu::TexelCopyBufferInfo {
                buffer: &buffer,
                layout,
            },
            size,
        );
        gpu.queue.submit([encoder.finish()]);
        let is_mapped = Arc::new(OnceLock::new());
        let outcome = Arc::clone(&is_mapped);
        buffer.map_async(wgpu::MapMode::Read, .., move |result| {
            _ = outcome.set(result.is_ok());
        });
        Self {
            gpu: gpu.clone(),
            buffer,
            is_mapped,
            row_bytes: row as usize,
            padded_row_bytes: padded_row as usize,
            interpret: Box::new(interpret),
        }
    }

    /// The result, once it is there. A browser cannot wait, so it asks again later.
    pub fn poll(&self) -> Option<Result<T, GpuError>> {
        if self.gpu.device.poll(wgpu::PollType::Poll).is_err() {
            return Some(Err(GpuError::Lost));
        }
        if self.is_mapped.get().is_none() {
            self.gpu.nudge();
        }
        let bytes = self
            .is_mapped
            .get()?
            .then(|| self.buffer.get_mapped_range(..).ok())
            .flatten();
        let packed = bytes.map(|bytes| {
            bytes
                .chunks(self.padded_row_bytes)
                .flat_map(|row| &row[..self.row_bytes])
                .copied()
                .collect()
        });
        Some(packed.map(&self.interpret).ok_or(GpuError::Lost))
    }

    /// Blocks until the result is there. It is not for browsers.
    pub fn wait(self) -> Result<T, GpuError> {
        self.gpu
            .device
            .poll(wgpu::PollType::wait_indefinitely())
            .map_err(|_| GpuError::Lost)?;
        self.poll().unwrap_or(Err(GpuError::Lost))
    }
}

impl<T> Drop for Readback<T> {
    fn drop(&mut self) {
        self.buffer.destroy();
    }
}
