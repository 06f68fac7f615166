//! The device that a tube is drawn on.

use wgpu::{Features, TextureFormat, TextureUsages};

/// Why a tube cannot be drawn or read.
#[derive(Debug, thiserror::Error)]
pub enum GpuError {
    /// The adapter refused to make a device.
    #[error("the graphics adapter would not start: {0}")]
    NoDevice(#[from] wgpu::RequestDeviceError),
    /// The adapter can draw into neither full nor half floats.
    #[error("the graphics adapter cannot draw into floating-point textures")]
    NoFloats,
    /// The device went away before a [`Readback`](crate::Readback) was done.
    #[error("the graphics device was lost while a picture was being read")]
    Lost,
}

/// A device, and the texture formats that suit it. Several tubes can share one.
#[derive(Clone)]
pub struct Gpu {
    /// The device itself.
    pub device: wgpu::Device,
    /// Its queue.
    pub queue: wgpu::Queue,
    /// Half floats, bar on a software adapter that can do without: it is far quicker with full ones.
    pub(crate) blended_format: TextureFormat,
    pub(crate) filtered_format: TextureFormat,
    /// The afterglow's: full floats, wherever they can be drawn into.
    pub(crate) store_format: TextureFormat,
    pub(crate) is_software: bool,
}

impl Gpu {
    /// Opens a device on an adapter that can draw into floats, or at least into half floats.
    pub async fn open(adapter: &wgpu::Adapter) -> Result<Self, GpuError> {
        let can_draw_into = |format| {
            let usages = adapter.get_texture_format_features(format).allowed_usages;
            usages.contains(TextureUsages::RENDER_ATTACHMENT)
        };
        Self::open_with(adapter, can_draw_into).await
    }

    pub(crate) async fn open_with(
        adapter: &wgpu::Adapter,
        can_draw_into: impl Fn(TextureFormat) -> bool,
    ) -> Result<Self, GpuError> {
        let store_format = [TextureFormat::Rgba32Float, TextureFormat::Rgba16Float]
            .into_iter()
            .find(|&format| can_draw_into(format))
            .ok_or(GpuError::NoFloats)?;
        let is_software = adapter.get_info().device_type == wgpu::DeviceType::Cpu;
        let features = if is_software && store_format == TextureFormat::Rgba32Float {
            adapter.features() & (Features::FLOAT32_BLENDABLE | Features::FLOAT32_FILTERABLE)
        } else {
            Features::empty()
        };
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
        Ok(Self {
            device,
            queue,
            blended_format: full_if(Features::FLOAT32_BLENDABLE),
            filtered_format: full_if(Features::FLOAT32_FILTERABLE),
            store_format,
            is_software,
        })
    }

    /// One layer of phosphor needs only two channels, which halves what every pass has to read.
    pub(crate) fn flash_format(&self, layers: usize) -> TextureFormat {
        match (layers, self.blended_format) {
            (1, TextureFormat::Rgba32Float) => TextureFormat::Rg32Float,
            (1, _) => TextureFormat::Rg16Float,
            (_, format) => format,
        }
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
