// What every pass shares. Lengths are in canvas pixels, and colours in linear sRGB.

struct Uniforms {
    layer_colours: mat3x4f,
    afterglow_colour: vec4f,
    unlit_colour: vec4f,
    afterglow_weights: vec4f,
    afterglow_rates: vec4f,
    size: vec2f,
    halo_size: vec2f,
    meter_at: vec2f,
    meter_sigma: f32,
    sigma: f32,
    corner_radius: f32,
    halo_step: f32,
    concentration: f32,
    mask_pitch: f32,
}

@group(0) @binding(0) var<uniform> tube: Uniforms;
@group(0) @binding(1) var first: texture_2d<f32>;
@group(0) @binding(2) var second: texture_2d<f32>;
@group(0) @binding(3) var soft: texture_2d<f32>;
@group(0) @binding(4) var linear: sampler;

// One triangle over the whole target.
@vertex
fn cover(@builtin(vertex_index) corner: u32) -> @builtin(position) vec4f {
    return vec4f(f32(corner & 1u) * 4.0 - 1.0, f32(corner >> 1u) * 4.0 - 1.0, 0.0, 1.0);
}

// A beam parked on one spot can overflow a half float, and an infinity would never fade.
fn flash_at(pixel: vec2i) -> vec4f {
    return min(textureLoad(first, pixel, 0), vec4f(60000.0));
}

fn afterglow_at(pixel: vec2i) -> f32 {
    return dot(textureLoad(second, pixel, 0), tube.afterglow_weights);
}

fn light_of(flash: vec3f, afterglow: f32) -> vec3f {
    return (tube.layer_colours * flash).rgb + tube.afterglow_colour.rgb * afterglow;
}
