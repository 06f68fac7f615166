// A Gaussian spot, integrated exactly along each segment. Segments that meet end to end sum to one even line.

const SEGMENTS_IN_ROW = 512u;
// How many standard deviations from the line are drawn.
const REACH = 3.3;

struct Placed {
    @builtin(position) position: vec4f,
    // Past the start, past the end, and to one side, in standard deviations.
    @location(0) offsets: vec3f,
    @location(1) @interpolate(flat, either) peak: vec4f,
}

@vertex
fn place_segment(@builtin(vertex_index) index: u32) -> Placed {
    let segment = index >> 2u;
    let texel = vec2i(vec2u(segment % SEGMENTS_IN_ROW * 2u, segment / SEGMENTS_IN_ROW));
    let ends = textureLoad(first, texel, 0);
    let power = textureLoad(first, texel + vec2i(1, 0), 0);

    let span = (ends.zw - ends.xy) / tube.sigma;
    let true_length = length(span);
    let along = select(vec2f(1.0, 0.0), span / max(true_length, 0.001), true_length > 0.001);
    // A dot is a very short line.
    let half = max(true_length, 0.25) / 2.0;
    let corner = (vec2f(f32(index & 1u), f32((index >> 1u) & 1u)) * 2.0 - 1.0) * vec2f(half + REACH, REACH);
    let pixel = (ends.xy + ends.zw) / 2.0 + (along * corner.x + vec2f(-along.y, along.x) * corner.y) * tube.sigma;

    var placed: Placed;
    placed.position = clip_of(pixel / tube.size);
    placed.offsets = vec3f(corner.x + half, corner.x - half, corner.y);
    // `flash_at` puts the channels back in order.
    placed.peak = power.ragb / (2.0 * half * 2.5066 * tube.sigma * tube.sigma);
    return placed;
}

@fragment
fn expose(placed: Placed) -> @location(0) vec4f {
    // The normal distribution's integral as a logistic curve, good to two parts in ten thousand.
    let past = clamp(placed.offsets.xy, vec2f(-6.0), vec2f(6.0));
    let passed = 1.0 / (1.0 + exp(-past * (1.5976 + 0.070566 * past * past)));
    // Less its value at the edge, so that a very bright line shows no border.
    let across = max(exp(-0.5 * placed.offsets.z * placed.offsets.z) - 0.0043, 0.0) * 1.0125;
    return placed.peak * (passed.x - passed.y) * across;
}
