//! All of `shaders/`, in the form that `build.rs` has given them.

use wgpu::{ShaderSource, TextureFormat};

use crate::gpu::Gpu;

pub struct Shader {
    pub module: wgpu::ShaderModule,
    /// The values that each pipeline has to give it.
    pub constants: Vec<(&'static str, f64)>,
}

impl Shader {
    pub fn new(gpu: &Gpu) -> Self {
        let (source, constants) = source(gpu.store_format == TextureFormat::Rgba16Float);
        let descriptor = wgpu::ShaderModuleDescriptor {
            label: None,
            source,
        };
        Self {
            module: gpu.device.create_shader_module(descriptor),
            constants,
        }
    }
}

/// The constant goes into the text, so that no browser's handling of overrides matters.
#[cfg(not(feature = "parsed-shaders"))]
fn source(has_half_store: bool) -> (ShaderSource<'static>, Vec<(&'static str, f64)>) {
    let shaders = include_str!(concat!(env!("OUT_DIR"), "/tube.wgsl"));
    let text = format!("const HAS_HALF_STORE = {has_half_store};\n{shaders}");
    (ShaderSource::Wgsl(text.into()), Vec::new())
}

#[cfg(feature = "parsed-shaders")]
fn source(has_half_store: bool) -> (ShaderSource<'static>, Vec<(&'static str, f64)>) {
    let bytes = include_bytes!(concat!(env!("OUT_DIR"), "/tube.naga"));
    let module: naga::Module = postcard::from_bytes(bytes).expect("the build wrote it");
    let constants = vec![("HAS_HALF_STORE", f64::from(has_half_store))];
    (
        ShaderSource::Naga(std::borrow::Cow::Owned(module)),
        constants,
    )
}
