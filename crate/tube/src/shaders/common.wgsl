// What every pass shares. Lengths are in canvas pixels, and colours are linear, in the monitor's primaries.
// `shader.rs` gives it the constant HAS_HALF_STORE.

struct Uniforms {
    layer_colours: mat3x4f,
    afterglow_colour: vec4f,
    unlit_colour: vec4f,
    afterglow_weights: vec4f,
    afterglow_rates: vec4f,
    scan_lines: vec4f,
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
    dither: f32,
    headroom: f32,
}

@group(0) @binding(0) var<uniform> tube: Uniforms;
@group(0) @binding(1) var first: texture_2d<f32>;
@group(0) @binding(2) var second: texture_2d<f32>;
@group(0) @binding(3) var soft: texture_2d<f32>;
@group(0) @binding(4) var linear: sampler;
@group(0) @binding(5) var nearest: sampler;

// The places, from 0 to 1, of a fan of six triangles: the canvas, less as much of each corner as is off the face.
fn corner_at(index: u32, spare: f32) -> vec2f {
    let corner = select(index / 3u + index % 3u, 0u, index % 3u == 0u);
    let cut = max(0.5857 * tube.corner_radius - spare, 0.0) / tube.size;
    let is_far = vec2(((corner + 2u) & 4u) != 0u, corner >= 4u);
    let inward = select(vec2f(0.0, cut.y), vec2f(cut.x, 0.0), ((corner + 1u) & 2u) != 0u);
    return select(inward, 1.0 - inward, is_far);
}

fn clip_of(place: vec2f) -> vec4f {
    return vec4f(place.x * 2.0 - 1.0, 1.0 - place.y * 2.0, 0.0, 1.0);
}

struct Covered {
    @builtin(position) position: vec4f,
    @location(0) place: vec2f,
}

// It spares room for the halo's coarse texels.
@vertex
fn cover(@builtin(vertex_index) index: u32) -> Covered {
    let place = corner_at(index, 4.0 * tube.halo_step);
    return Covered(clip_of(place), place);
}

// A beam parked on one spot can overflow a half float, and an infinity would never fade.
// The true power is kept in the second channel, since a lone layer has only two. Its other layers have no colour.
// A sampler is nearly twice as quick as `textureLoad` on software adapters.
fn flash_at(place: vec2f) -> vec4f {
    return min(textureSampleLevel(first, nearest, place, 0.0).rbag, vec4f(60000.0));
}

fn store_at(place: vec2f) -> vec4f {
    return textureSampleLevel(second, nearest, place, 0.0);
}

// A slow drift is less than a half float's last place, and rounding to the nearest would stop it. So the 13 bits that
// a half float lacks are rounded up in just that share of frames which makes the mean right.
fn dithered_to_half(value: vec4f) -> vec4f {
    let bits = bitcast<vec4u>(value) + u32(tube.dither * 8192.0);
    return bitcast<vec4f>(bits & vec4u(0xffffe000u));
}

// The afterglow is four exponentials, one in each channel, each drifting towards the flash's true power.
// The store holds them as they were before this frame, so every reader brings them up to date.
fn drifted(stored: vec4f, power: f32, rates: vec4f) -> vec4f {
    var next = stored + (power - stored) * rates;
    if HAS_HALF_STORE {
        next = dithered_to_half(next);
    }
    // Denormal numbers are slow on software adapters.
    return select(vec4f(0.0), next, next >= vec4f(1e-20));
}
