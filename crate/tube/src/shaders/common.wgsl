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
    gather_stride: f32,
}

@group(0) @binding(0) var<uniform> tube: Uniforms;
@group(0) @binding(1) var first: texture_2d<f32>;
@group(0) @binding(2) var second: texture_2d<f32>;
@group(0) @binding(3) var soft: texture_2d<f32>;
@group(0) @binding(4) var linear: sampler;
@group(0) @binding(5) var nearest: sampler;

// One triangle over the whole target.
@vertex
fn cover(@builtin(vertex_index) corner: u32) -> @builtin(position) vec4f {
    return vec4f(f32(corner & 1u) * 4.0 - 1.0, f32(corner >> 1u) * 4.0 - 1.0, 0.0, 1.0);
}

// A beam parked on one spot can overflow a half float, and an infinity would never fade.
// Places run from 0 to 1: a sampler is nearly twice as quick as `textureLoad` on software adapters.
fn flash_at(place: vec2f) -> vec4f {
    return min(textureSampleLevel(first, nearest, place, 0.0), vec4f(60000.0));
}

fn store_at(place: vec2f) -> vec4f {
    return textureSampleLevel(second, nearest, place, 0.0);
}

fn afterglow_at(place: vec2f) -> f32 {
    return dot(store_at(place), tube.afterglow_weights);
}

fn light_of(flash: vec3f, afterglow: f32) -> vec3f {
    return (tube.layer_colours * flash).rgb + tube.afterglow_colour.rgb * afterglow;
}
