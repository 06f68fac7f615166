//! The pipelines. They all share one layout: the uniforms, two textures to read exactly, and one to read smoothly.

use std::sync::{Mutex, PoisonError};

use wgpu::{BindGroup, RenderPipeline, TextureFormat, TextureView};

use crate::gpu::Gpu;
use crate::shader::Shader;
use crate::uniforms::{Look, Uniforms};

/// The meter hands back the bits of its floats, since every device can draw and read whole numbers.
pub const METER_FORMAT: TextureFormat = TextureFormat::Rgba32Uint;

/// Light adds up.
const ADD: wgpu::BlendComponent = wgpu::BlendComponent {
    src_factor: wgpu::BlendFactor::One,
    dst_factor: wgpu::BlendFactor::One,
    operation: wgpu::BlendOperation::Add,
};

/// One pass over a tube's textures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pass {
    Expose(TextureFormat),
    Store,
    CarryOver,
    Settle,
    Meter,
    GatherFlash,
    /// These draw into the next small store as well. The first reads the whole store, and the others the last small one.
    GatherBoth,
    GatherAgain,
    GatherPlain,
    /// From the whole store to a small one, and back.
    ShrinkStore,
    SpreadStore,
    Shrink,
    Ring,
    BlurAcross,
    BlurDown,
    Show(Look, TextureFormat),
}

impl Pass {
    fn vertex_entry(self) -> &'static str {
        match self {
            Self::Expose(_) => "place_segment",
            Self::Show(..) => "cover_face",
            _ => "cover",
        }
    }

    /// Its fragment shader, the format that it draws into, and whether it draws into a store as well.
    fn fragment(self, gpu: &Gpu) -> (&'static str, TextureFormat, bool) {
        let halo = gpu.filtered_format;
        let store = gpu.store_format;
        match self {
            Self::Expose(flash) => ("expose", flash, false),
            Self::Store => ("store", store, false),
            Self::CarryOver => ("carry_over", store, false),
            Self::Settle => ("settle", store, false),
            Self::Meter => ("meter", METER_FORMAT, false),
            Self::GatherFlash => ("gather_flash", halo, false),
            Self::GatherBoth => ("gather_both", halo, true),
            Self::GatherAgain => ("gather_again", halo, true),
            Self::GatherPlain => ("gather_plain", halo, true),
            Self::ShrinkStore => ("shrink_store", halo, true),
            Self::SpreadStore => ("spread_store", store, false),
            Self::Shrink => ("shrink", halo, false),
            Self::Ring => ("ring", halo, false),
            Self::BlurAcross => ("blur_across", halo, false),
            Self::BlurDown => ("blur_down", halo, false),
            Self::Show(Look::Flash, canvas) => ("show_flash", canvas, false),
            Self::Show(Look::Afterglow, canvas) => ("show_afterglow", canvas, true),
            Self::Show(Look::PlainAfterglow, canvas) => ("show_plain_afterglow", canvas, false),
            Self::Show(Look::Colour, canvas) => ("show_colour", canvas, false),
            Self::Show(Look::Masked, canvas) => ("show_masked", canvas, false),
        }
    }
}

/// The pipelines of a tube, and the buffer and samplers that they share.
pub struct Passes {
    pub uniforms: wgpu::Buffer,
    gpu: Gpu,
    layout: wgpu::BindGroupLayout,
    pipeline_layout: wgpu::PipelineLayout,
    shader: Shader,
    linear: wgpu::Sampler,
    nearest: wgpu::Sampler,
    /// Each is compiled when it is first used, since a first picture needs fewer than half of them.
    pipelines: Mutex<Vec<(Pass, RenderPipeline)>>,
}

impl Passes {
    pub fn new(gpu: &Gpu) -> Self {
        let device = &gpu.device;
        let layout = layout(device);
        Self {
            uniforms: device.create_buffer(&wgpu::BufferDescriptor {
                label: None,
                size: size_of::<Uniforms>() as u64,
                usage: wgpu::BufferUsages::UNIFORM | wgpu::BufferUsages::COPY_DST,
                mapped_at_creation: false,
            }),
            gpu: gpu.clone(),
            pipeline_layout: device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
                label: None,
                bind_group_layouts: &[Some(&layout)],
                immediate_size: 0,
            }),
            layout,
            shader: Shader::new(gpu),
            nearest: device.create_sampler(&wgpu::SamplerDescriptor::default()),
            linear: device.create_sampler(&wgpu::SamplerDescriptor {
                mag_filter: wgpu::FilterMode::Linear,
                min_filter: wgpu::FilterMode::Linear,
                ..wgpu::SamplerDescriptor::default()
            }),
            pipelines: Mutex::default(),
        }
    }

    pub fn pipeline(&self, pass: Pass) -> RenderPipeline {
        let mut pipelines = self
            .pipelines
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        if let Some((_, pipeline)) = pipelines.iter().find(|(known, _)| *known == pass) {
            return pipeline.clone();
        }
        let pipeline = self.compile(pass);
        pipelines.push((pass, pipeline.clone()));
        pipeline
    }

    /// Runs a pass over every pixel of `targets` that lies on the face. `shaders/common.wgsl` gives the corners.
    pub fn cover(
        &self,
        encoder: &mut wgpu::CommandEncoder,
        pass: Pass,
        inputs: &BindGroup,
        targets: &[&TextureView],
    ) {
        let mut running = self.begin(encoder, targets);
        running.set_pipeline(&self.pipeline(pass));
        running.set_bind_group(0, inputs, &[]);
        running.draw(0..18, 0..1);
    }

    /// Starts a pass that clears its target. A second target is a store, which the pass goes on to fill.
    pub fn begin<'a>(
        &self,
        encoder: &'a mut wgpu::CommandEncoder,
        targets: &[&TextureView],
    ) -> wgpu::RenderPass<'a> {
        let clear = wgpu::LoadOp::Clear(wgpu::Color::TRANSPARENT);
        // To a real GPU a clear is quicker than a load. To a software one it is a whole pass more.
        let for_store = if self.gpu.is_software {
            wgpu::LoadOp::Load
        } else {
            clear
        };
        let attachments = [(0, clear), (1, for_store)].map(|(index, load)| {
            Some(wgpu::RenderPassColorAttachment {
                view: targets.get(index)?,
                depth_slice: None,
                resolve_target: None,
                ops: wgpu::Operations {
                    load,
                    store: wgpu::StoreOp::Store,
                },
            })
        });
        encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &attachments[..targets.len()],
            ..wgpu::RenderPassDescriptor::default()
        })
    }

    fn compile(&self, pass: Pass) -> RenderPipeline {
        let (fragment, format, has_store) = pass.fragment(&self.gpu);
        let blend = matches!(pass, Pass::Expose(_)).then_some(wgpu::BlendState {
            color: ADD,
            alpha: ADD,
        });
        let targets = [format, self.gpu.store_format].map(|format| {
            Some(wgpu::ColorTargetState {
                format,
                blend,
                write_mask: wgpu::ColorWrites::ALL,
            })
        });
        let compilation_options = wgpu::PipelineCompilationOptions {
            constants: &self.shader.constants,
            ..wgpu::PipelineCompilationOptions::default()
        };
        let descriptor = wgpu::RenderPipelineDescriptor {
            label: Some(fragment),
            layout: Some(&self.pipeline_layout),
            vertex: wgpu::VertexState {
                module: &self.shader.module,
                entry_point: Some(pass.vertex_entry()),
                compilation_options: compilation_options.clone(),
                buffers: &[],
            },
            fragment: Some(wgpu::FragmentState {
                module: &self.shader.module,
                entry_point: Some(fragment),
                compilation_options,
                targets: &targets[..=usize::from(has_store)],
            }),
            primitive: wgpu::PrimitiveState::default(),
            depth_stencil: None,
            multisample: wgpu::MultisampleState::default(),
            multiview_mask: None,
            cache: None,
        };
        self.gpu.device.create_render_pipeline(&descriptor)
    }

    pub fn bind(&self, gpu: &Gpu, [first, second, smooth]: [&TextureView; 3]) -> BindGroup {
        use wgpu::BindingResource::{Sampler, TextureView};
        let resources = [
            self.uniforms.as_entire_binding(),
            TextureView(first),
            TextureView(second),
            TextureView(smooth),
            Sampler(&self.linear),
            Sampler(&self.nearest),
        ];
        let entries: Vec<_> = (0..)
            .zip(resources)
            .map(|(binding, resource)| wgpu::BindGroupEntry { binding, resource })
            .collect();
        gpu.device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &self.layout,
            entries: &entries,
        })
    }
}

fn layout(device: &wgpu::Device) -> wgpu::BindGroupLayout {
    let texture = |filterable| wgpu::BindingType::Texture {
        sample_type: wgpu::TextureSampleType::Float { filterable },
        view_dimension: wgpu::TextureViewDimension::D2,
        multisampled: false,
    };
    let uniforms = wgpu::BindingType::Buffer {
        ty: wgpu::BufferBindingType::Uniform,
        has_dynamic_offset: false,
        min_binding_size: None,
    };
    let types = [
        uniforms,
        texture(false),
        texture(false),
        texture(true),
        wgpu::BindingType::Sampler(wgpu::SamplerBindingType::Filtering),
        wgpu::BindingType::Sampler(wgpu::SamplerBindingType::NonFiltering),
    ];
    let entry = |(binding, ty)| wgpu::BindGroupLayoutEntry {
        binding,
        visibility: wgpu::ShaderStages::VERTEX_FRAGMENT,
        ty,
        count: None,
    };
    let entries: Vec<_> = (0..).zip(types).map(entry).collect();
    device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
        label: None,
        entries: &entries,
    })
}
