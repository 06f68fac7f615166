//! The pipelines. They all share one layout: the uniforms, two textures to read exactly, and one to read smoothly.

use wgpu::{BindGroup, RenderPipeline, TextureFormat, TextureView};

use crate::gpu::Gpu;
use crate::uniforms::Uniforms;

/// All of `shaders/`, which `build.rs` joins.
const SHADER: &str = include_str!(concat!(env!("OUT_DIR"), "/tube.wgsl"));

/// The meter hands back the bits of its floats, since every device can draw and read whole numbers.
pub const METER_FORMAT: TextureFormat = TextureFormat::Rgba32Uint;

/// Light adds up.
const ADD: wgpu::BlendComponent = wgpu::BlendComponent {
    src_factor: wgpu::BlendFactor::One,
    dst_factor: wgpu::BlendFactor::One,
    operation: wgpu::BlendOperation::Add,
};

/// Every pipeline of a tube, and the buffer and samplers that they share.
pub struct Passes {
    pub uniforms: wgpu::Buffer,
    layout: wgpu::BindGroupLayout,
    linear: wgpu::Sampler,
    nearest: wgpu::Sampler,
    pub expose: RenderPipeline,
    pub store: RenderPipeline,
    pub carry_over: RenderPipeline,
    pub settle: RenderPipeline,
    pub meter: RenderPipeline,
    pub gather_flash: RenderPipeline,
    /// These two draw into the next small store as well. The first reads the whole store, and the second the last small one.
    pub gather_both: RenderPipeline,
    pub gather_again: RenderPipeline,
    /// One for each [`Look`](crate::uniforms::Look).
    pub show: [RenderPipeline; 4],
    pub shrink: RenderPipeline,
    pub ring: RenderPipeline,
    pub blur_across: RenderPipeline,
    pub blur_down: RenderPipeline,
}

impl Passes {
    pub fn new(gpu: &Gpu, canvas_format: TextureFormat) -> Self {
        let device = &gpu.device;
        let layout = layout(device);
        let pipeline_layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            label: None,
            bind_group_layouts: &[Some(&layout)],
            immediate_size: 0,
        });
        let has_half_store = gpu.store_format == TextureFormat::Rgba16Float;
        let source = format!("const HAS_HALF_STORE = {has_half_store};\n{SHADER}");
        let module = &device.create_shader_module(wgpu::ShaderModuleDescriptor {
            label: None,
            source: wgpu::ShaderSource::Wgsl(source.into()),
        });
        let pipeline = |vertex, fragment, formats: &[TextureFormat], blend| {
            let target = |&format| {
                Some(wgpu::ColorTargetState {
                    format,
                    blend,
                    write_mask: wgpu::ColorWrites::ALL,
                })
            };
            let compilation_options = wgpu::PipelineCompilationOptions::default;
            device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
                label: Some(fragment),
                layout: Some(&pipeline_layout),
                vertex: wgpu::VertexState {
                    module,
                    entry_point: Some(vertex),
                    compilation_options: compilation_options(),
                    buffers: &[],
                },
                fragment: Some(wgpu::FragmentState {
                    module,
                    entry_point: Some(fragment),
                    compilation_options: compilation_options(),
                    targets: &formats.iter().map(target).collect::<Vec<_>>(),
                }),
                primitive: wgpu::PrimitiveState::default(),
                depth_stencil: None,
                multisample: wgpu::MultisampleState::default(),
                multiview_mask: None,
                cache: None,
            })
        };
        let whole = |fragment, format| pipeline("cover", fragment, &[format], None);
        let show =
            |fragment, formats: &[TextureFormat]| pipeline("cover_face", fragment, formats, None);
        let halo = |fragment| whole(fragment, gpu.filtered_format);
        let halo_and_store = |fragment| {
            pipeline(
                "cover",
                fragment,
                &[gpu.filtered_format, gpu.store_format],
                None,
            )
        };
        Self {
            uniforms: device.create_buffer(&wgpu::BufferDescriptor {
                label: None,
                size: size_of::<Uniforms>() as u64,
                usage: wgpu::BufferUsages::UNIFORM | wgpu::BufferUsages::COPY_DST,
                mapped_at_creation: false,
            }),
            nearest: device.create_sampler(&wgpu::SamplerDescriptor::default()),
            linear: device.create_sampler(&wgpu::SamplerDescriptor {
                mag_filter: wgpu::FilterMode::Linear,
                min_filter: wgpu::FilterMode::Linear,
                ..wgpu::SamplerDescriptor::default()
            }),
            expose: pipeline(
                "place_segment",
                "expose",
                &[gpu.blended_format],
                Some(wgpu::BlendState {
                    color: ADD,
                    alpha: ADD,
                }),
            ),
            store: whole("store", gpu.store_format),
            carry_over: whole("carry_over", gpu.store_format),
            settle: whole("settle", gpu.store_format),
            meter: whole("meter", METER_FORMAT),
            gather_flash: halo("gather_flash"),
            gather_both: halo_and_store("gather_both"),
            gather_again: halo_and_store("gather_again"),
            show: [
                show("show_flash", &[canvas_format]),
                show("show_afterglow", &[canvas_format, gpu.store_format]),
                show("show_colour", &[canvas_format]),
                show("show_masked", &[canvas_format]),
            ],
            shrink: halo("shrink"),
            ring: halo("ring"),
            blur_across: halo("blur_across"),
            blur_down: halo("blur_down"),
            layout,
        }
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

/// Starts a pass that clears its one or two `targets`.
pub fn begin<'a>(
    encoder: &'a mut wgpu::CommandEncoder,
    targets: &[&TextureView],
) -> wgpu::RenderPass<'a> {
    let ops = wgpu::Operations {
        load: wgpu::LoadOp::Clear(wgpu::Color::TRANSPARENT),
        store: wgpu::StoreOp::Store,
    };
    let attachment = |&view| wgpu::RenderPassColorAttachment {
        view,
        depth_slice: None,
        resolve_target: None,
        ops,
    };
    let attachments = [0, 1].map(|index| targets.get(index).map(attachment));
    encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        color_attachments: &attachments[..targets.len()],
        ..wgpu::RenderPassDescriptor::default()
    })
}

/// Runs a pipeline over every pixel of `targets` that lies on the face. `shaders/common.wgsl` gives the corners.
pub fn cover(
    encoder: &mut wgpu::CommandEncoder,
    pipeline: &RenderPipeline,
    inputs: &BindGroup,
    targets: &[&TextureView],
) {
    let mut pass = begin(encoder, targets);
    pass.set_pipeline(pipeline);
    pass.set_bind_group(0, inputs, &[]);
    pass.draw(0..18, 0..1);
}
