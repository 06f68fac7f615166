// Scattered light: a near glow from the phosphor's grains, and a ring from total reflection inside the faceplate.
// Widths are shares of the screen's width, and are assumed.

const GLOW_WIDTH = 0.0062;
const GLOW_SHARE = 0.15;
const RING_RADIUS = 0.045;
const RING_SHARE = 0.06;
const RING_SHRINK = 4;

// Where lines are wide enough, a chequer of half the pixels sees as much as all of them.
fn gather(position: vec2f, has_afterglow: bool) -> vec4f {
    let step = tube.halo_step;
    let stride = tube.gather_stride;
    let start = floor(position) * step + 0.5;
    let end = min(start + step, tube.size);
    let to_place = 1.0 / tube.size;
    var flash = vec3f(0.0);
    var stored = vec4f(0.0);
    for (var y = start.y; y < end.y; y += 1.0) {
        for (var x = start.x + floor(fract((start.x + y) / stride) * stride); x < end.x; x += stride) {
            flash += flash_at(vec2f(x, y) * to_place).rgb;
            if has_afterglow {
                stored += store_at(vec2f(x, y) * to_place);
            }
        }
    }
    let light = light_of(flash, dot(stored, tube.afterglow_weights));
    return vec4f(min(light * stride / (step * step), vec3f(60000.0)), 1.0);
}

@fragment
fn gather_flash(@builtin(position) position: vec4f) -> @location(0) vec4f {
    return gather(position.xy, false);
}

@fragment
fn gather_both(@builtin(position) position: vec4f) -> @location(0) vec4f {
    return gather(position.xy, true);
}

// No light comes from beyond the edge.
fn gathered(texel: vec2i, size: vec2f) -> vec4f {
    let place = (vec2f(texel) + 0.5) / size;
    return select(vec4f(0.0), textureSampleLevel(first, nearest, place, 0.0), all(place == saturate(place)));
}

@fragment
fn shrink(@builtin(position) position: vec4f) -> @location(0) vec4f {
    var sum = vec4f(0.0);
    for (var index = 0; index < RING_SHRINK * RING_SHRINK; index++) {
        sum += gathered(vec2i(position.xy) * RING_SHRINK + vec2i(index % RING_SHRINK, index / RING_SHRINK), tube.halo_size / tube.halo_step);
    }
    return sum / f32(RING_SHRINK * RING_SHRINK);
}

@fragment
fn ring(@builtin(position) position: vec4f) -> @location(0) vec4f {
    let size = vec2f(textureDimensions(first));
    let radius = RING_RADIUS * tube.size.x / (tube.halo_step * f32(RING_SHRINK));
    var sum = vec4f(0.0);
    var total = 0.0;
    for (var y = -3; y <= 3; y++) {
        for (var x = -3; x <= 3; x++) {
            let off = length(vec2f(vec2i(x, y))) / radius - 0.6;
            let weight = exp(-off * off * 2.2);
            sum += weight * gathered(vec2i(position.xy) + vec2i(x, y), size);
            total += weight;
        }
    }
    return sum / total;
}

fn blur(texel: vec2i, direction: vec2i) -> vec4f {
    let size = tube.halo_size / tube.halo_step;
    let sigma = GLOW_WIDTH * tube.size.x / tube.halo_step;
    var sum = vec4f(0.0);
    var total = 0.0;
    for (var offset = -3; offset <= 3; offset++) {
        let weight = exp(-0.5 * f32(offset * offset) / (sigma * sigma));
        sum += weight * gathered(texel + direction * offset, size);
        total += weight;
    }
    return sum / total;
}

@fragment
fn blur_across(@builtin(position) position: vec4f) -> @location(0) vec4f {
    return blur(vec2i(position.xy), vec2i(1, 0));
}

// The face under the room's light: darker towards its rim, with a faint reflection at the upper left.
// It is as soft as the halo, so it travels with it.
fn unlit_face(pixel: vec2f) -> vec3f {
    let place = pixel / tube.size * 2.0 - 1.0;
    let from_lamp = (place - vec2f(-0.45, -0.6)) * vec2f(1.0, 1.5);
    let room = 1.0 - 0.3 * dot(place, place) + 0.55 * exp(-2.2 * dot(from_lamp, from_lamp));
    return tube.unlit_colour.rgb * room;
}

@fragment
fn blur_down(@builtin(position) position: vec4f) -> @location(0) vec4f {
    // Four smooth samples make a wider tent, which hides the ring's coarse texels.
    let texel = 1.0 / vec2f(textureDimensions(soft));
    let at = position.xy / f32(RING_SHRINK) * texel;
    var far = vec3f(0.0);
    for (var index = 0; index < 4; index++) {
        far += textureSampleLevel(soft, linear, at + (vec2f(vec2i(index & 1, index >> 1u)) - 0.5) * texel, 0.0).rgb / 4.0;
    }
    let scattered = GLOW_SHARE * blur(vec2i(position.xy), vec2i(0, 1)).rgb + RING_SHARE * far;
    return vec4f(scattered + unlit_face(position.xy * tube.halo_step) / EXPOSURE, 1.0);
}
