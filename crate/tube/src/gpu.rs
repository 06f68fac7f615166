//! The device that a tube is drawn on.

use wgpu::{Features, TextureFormat, TextureUsages};

#[derive(Debug, thiserror::Error)]
pub enum GpuError {
    #[error("the graphics adapter would not start: {0}")]
    NoDevice(#[from] wgpu::RequestDeviceError),
    #[error("the graphics adapter cannot draw into floating-point textures")]
    NoFloats,
    #[error("the graphics device was lost while a picture was being read")]
    Lost,
}

#[derive(Clone)]
pub struct Gpu {
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
    /// Half floats, bar on a software adapter that can do without: it is far quicker with full ones.
    pub(crate) blended_format: TextureFormat,
    pub(crate) filtered_format: TextureFormat,
}

impl Gpu {
    pub async fn open(adapter: &wgpu::Adapter) -> Result<Self, GpuError> {
        let full_floats = adapter.get_texture_format_features(TextureFormat::Rgba32Float);
        if !full_floats
            .allowed_usages
            .contains(TextureUsages::RENDER_ATTACHMENT)
        {
            return Err(GpuError::NoFloats);
        }
        let mut features =
            adapter.features() & (Features::FLOAT32_BLENDABLE | Features::FLOAT32_FILTERABLE);
        if adapter.get_info().device_type != wgpu::DeviceType::Cpu {
            features = Features::empty();
        }
        let descriptor = wgpu::DeviceDescriptor {
            required_features: features,
            required_limits: wgpu::Limits::downlevel_webgl2_defaults()
                .using_resolution(adapter.limits()),
            ..wgpu::DeviceDescriptor::default()
        };
        let (device, queue) = adapter.request_device(&descriptor).await?;
        let full_if = |feature| {
            if features.contains(feature) {
                TextureFormat::Rgba32Float
            } else {
                TextureFormat::Rgba16Float
            }
        };
        let (blended_format, filtered_format) = (
            full_if(Features::FLOAT32_BLENDABLE),
            full_if(Features::FLOAT32_FILTERABLE),
        );
        Ok(Self {
            device,
            queue,
            blended_format,
            filtered_format,
        })
    }

    /// Firefox reports finished work only at the next submission, or else after a tenth of a second.
    pub fn nudge(&self) {
        self.queue.submit([]);
    }

    pub(crate) fn texture(
        &self,
        (width, height): (u32, u32),
        format: TextureFormat,
        usage: TextureUsages,
    ) -> Texture {
        let texture = self.device.create_texture(&wgpu::TextureDescriptor {
            label: None,
            size: wgpu::Extent3d {
                width,
                height,
                depth_or_array_layers: 1,
            },
            mip_level_count: 1,
            sample_count: 1,
            dimension: wgpu::TextureDimension::D2,
            format,
            usage,
            view_formats: &[],
            texture_binding_view_dimension: None,
        });
        Texture {
            view: texture.create_view(&wgpu::TextureViewDescriptor::default()),
            texture,
        }
    }
}

/// A texture that frees its memory when dropped. In a browser that would otherwise wait for the garbage collector.
pub(crate) struct Texture {
    pub texture: wgpu::Texture,
    pub view: wgpu::TextureView,
}

impl Drop for Texture {
    fn drop(&mut self) {
        self.texture.destroy();
    }
}
