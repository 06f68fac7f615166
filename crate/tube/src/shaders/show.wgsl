// Light to the monitor's colours. Only here does it stop being linear.

// A normal line is exposed well up the tone curve, as in a photograph of a tube.
const EXPOSURE = 2.4;
// Light this many times the monitor's brightest is half burnt out to white.
const BURN = 13.0;
// The scan lines' wave stands this much below the picture's own level, so that its crests fit under white.
const WAVE_DROP = 0.15;

// A software adapter pays for each uniform that each pixel reads, so this pass is handed all of them by its corners.
struct Face {
    @builtin(position) position: vec4f,
    // Where this pixel is in the canvas's textures, and in the halo's, which overhangs a little.
    @location(0) places: vec4f,
    @location(1) from_middle: vec2f,
    // Its phase in the shadow mask, in turns each way, and the mask's depth.
    @location(2) mask: vec3f,
    // The middle of the face's rounded corner, and its radius.
    @location(3) @interpolate(flat, either) corner: vec3f,
    // How much a thin line has been spread out, and the monitor's brightest light in times its white.
    @location(4) @interpolate(flat, either) range: vec2f,
    // The layers' colours. A lone layer is the first.
    @location(5) @interpolate(flat, either) red: vec3f,
    @location(6) @interpolate(flat, either) green: vec3f,
    @location(7) @interpolate(flat, either) blue: vec3f,
    @location(8) @interpolate(flat, either) afterglow_colour: vec3f,
    @location(9) @interpolate(flat, either) afterglow_weights: vec4f,
    @location(10) @interpolate(flat, either) afterglow_rates: vec4f,
    // Its phase in the scan lines, in turns, and the depth of the gaps between them.
    @location(11) scan: vec2f,
}

@vertex
fn cover_face(@builtin(vertex_index) index: u32) -> Face {
    let place = corner_at(index, 2.0);
    return Face(
        clip_of(place),
        vec4f(place, place * tube.size / tube.halo_size),
        (place - 0.5) * tube.size,
        // The mask fades before it would alias.
        vec3f(place * tube.size * vec2f(0.57735, 1.0) / tube.mask_pitch, 0.4 * smoothstep(5.0, 10.0, tube.mask_pitch)),
        vec3f(tube.size / 2.0 - tube.corner_radius, tube.corner_radius),
        vec2f(tube.concentration, tube.headroom),
        tube.layer_colours[0].rgb,
        tube.layer_colours[1].rgb,
        tube.layer_colours[2].rgb,
        tube.afterglow_colour.rgb,
        tube.afterglow_weights,
        tube.afterglow_rates,
        vec2f(tube.scan_lines.x + place.y * tube.scan_lines.y, tube.scan_lines.z),
    );
}

// To within two parts in ten thousand. The built-in is slower, and promises nothing beyond half a turn.
fn cosines(turns: vec3f) -> vec3f {
    let zigzag = abs(4.0 * fract(turns) - 2.0) - 1.0;
    let square = zigzag * zigzag;
    return zigzag * (1.5706 + square * (0.0727 * square - 0.6432));
}

// Three cosines, one for each gun, over a hexagonal lattice. They average to one.
fn shadow_mask(turns: vec2f, depth: f32) -> vec3f {
    let waves = cosines(vec3f(turns.x, turns.x - 0.25, turns.y));
    // The waves run along x, and at a third of a turn to each side of it. Those two add up to one term.
    let half = waves.xy;
    let slanted = 2.0 * waves.z;
    let real = half.x * (half.x + slanted) - half.y * half.y;
    let imaginary = half.y * (2.0 * half.x - slanted);
    return 1.0 + depth * (real * vec3f(1.0, -0.5, -0.5) + imaginary * vec3f(0.0, 0.866, -0.866));
}

// Three guns can make a white of their own, so their colours do not burn.
fn tone_map(light: vec3f, range: vec2f, burns: bool) -> vec3f {
    let concentration = range.x;
    let headroom = range.y;
    // A colour outside the monitor's gamut takes in just enough white to fit.
    let inside = light - min(min(light.r, min(light.g, light.b)), 0.0);
    // A line thinner than a pixel has been spread out. It goes up the curve by its true peak, and so gives the same light.
    let peak = max(max(inside.r, max(inside.g, inside.b)), 1e-9) * (concentration / headroom);
    // One curve for all three channels keeps the hue.
    let rise = 1.0 + 0.5 * peak;
    let gain = rise / (1.0 + peak * rise);
    if !burns {
        return inside * gain;
    }
    let level = peak * gain;
    let burnt = peak / (peak + BURN);
    let lift = mix(1.0, concentration, burnt);
    return inside * (gain * (1.0 - burnt * level) * lift) + burnt * level * level * lift * (headroom / concentration);
}

fn halo_at(face: Face) -> vec4f {
    return textureSampleLevel(soft, linear, face.places.zw, 0.0);
}

fn show(face: Face, light: vec3f, burns: bool) -> vec4f {
    return encode(face, tone_map(light * EXPOSURE, face.range, burns));
}

fn encode(face: Face, colour: vec3f) -> vec4f {
    // The sRGB curve from square roots, within a quarter of a code, and then noise against banding.
    let root = sqrt(colour);
    let fourth = sqrt(root);
    let curved = 0.662002687 * root + 0.684122060 * fourth - 0.323583601 * sqrt(fourth) - 0.0225411470 * colour;
    let encoded = select(curved, 12.92 * colour, colour < vec3f(0.0031308));
    let noise = (fract(52.9829189 * fract(dot(face.position.xy, vec2f(0.06711056, 0.00583715)))) - 0.5) / 255.0;

    let past_corner = max(abs(face.from_middle) - face.corner.xy, vec2f(0.0));
    let on_face = saturate(face.corner.z - length(past_corner) + 0.5);
    return vec4f((encoded + noise) * on_face, 1.0);
}

// Each kind of coating has its own entry, since a software adapter runs both sides of a branch.

@fragment
fn show_flash(face: Face) -> @location(0) vec4f {
    return show(face, face.red * flash_at(face.places.xy).r + halo_at(face).rgb, true);
}

struct ShownAndStored {
    @location(0) shown: vec4f,
    @location(1) stored: vec4f,
}

// It has the store in hand, so it writes the next one too.
@fragment
fn show_afterglow(face: Face) -> ShownAndStored {
    let flash = flash_at(face.places.xy);
    let stored = drifted(store_at(face.places.xy), flash.a, face.afterglow_rates);
    let afterglow = face.afterglow_colour * dot(stored, face.afterglow_weights);
    return ShownAndStored(show(face, face.red * flash.r + afterglow + halo_at(face).rgb, true), stored);
}

@fragment
fn show_plain_afterglow(face: Face) -> @location(0) vec4f {
    let flash = flash_at(face.places.xy);
    let halo = halo_at(face);
    return show(face, face.red * flash.r + face.afterglow_colour * (flash.a * halo.a) + halo.rgb, true);
}

@fragment
fn show_colour(face: Face) -> @location(0) vec4f {
    return show(face, mat3x3f(face.red, face.green, face.blue) * flash_at(face.places.xy).rgb + halo_at(face).rgb, false);
}

@fragment
fn show_masked(face: Face) -> @location(0) vec4f {
    let flash = flash_at(face.places.xy).rgb * shadow_mask(face.mask.xy, face.mask.z);
    let halo = halo_at(face).rgb;
    let light = mat3x3f(face.red, face.green, face.blue) * flash + halo;
    let colour = tone_map(light * EXPOSURE, face.range, false);
    // The tone curve fills in the gaps between scan lines, so they are cut again after it. A pure wave has no harmonics
    // to beat against the pixels. The halo has no lines.
    let wave = 0.5 * cosines(vec3f(face.scan.x)).x - WAVE_DROP;
    let beam_share = saturate(1.0 - dot(halo, vec3f(1.0)) / max(dot(light, vec3f(1.0)), 1e-9));
    return encode(face, min(colour * (1.0 + face.scan.y * beam_share * wave), vec3f(face.range.y)));
}
