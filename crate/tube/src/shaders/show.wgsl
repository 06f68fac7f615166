// Light to the monitor's colours. Only here does it stop being linear.

// A normal line is exposed well up the tone curve, as in a photograph of a tube.
const EXPOSURE = 2.4;
// Light this many times the monitor's white is half burnt out to white.
const BURN = 13.0;

// Three cosines, one for each gun, over a hexagonal lattice. They average to one, and fade before they would alias.
fn shadow_mask(pixel: vec2f) -> vec3f {
    let depth = 0.62 * smoothstep(2.4, 4.6, tube.mask_pitch);
    let at = pixel * (7.2552 / tube.mask_pitch);
    let waves = vec3f(at.x, -0.5 * at.x + 0.866 * at.y, -0.5 * at.x - 0.866 * at.y);
    let real = dot(cos(waves), vec3f(1.0));
    let imaginary = dot(sin(waves), vec3f(1.0));
    return 1.0 + depth * (real * vec3f(1.0, -0.5, -0.5) + imaginary * vec3f(0.0, 0.866, -0.866));
}

fn tone_map(light: vec3f) -> vec3f {
    // A colour outside the monitor's gamut takes in just enough white to fit.
    let inside = light - min(min(light.r, min(light.g, light.b)), 0.0);
    // A line thinner than a pixel has been spread out. It goes up the curve by its true peak, and so gives the same light.
    let peak = max(max(inside.r, max(inside.g, inside.b)), 1e-9) * tube.concentration;
    // One curve for all three channels keeps the hue.
    let level = 1.0 - 1.0 / (1.0 + peak * (1.0 + 0.5 * peak));
    let burnt = peak / (peak + BURN);
    return mix(inside * (level / peak), vec3f(level / tube.concentration), burnt * level) * mix(1.0, tube.concentration, burnt);
}

fn show(pixel: vec2f, afterglow: f32) -> vec4f {
    var flash = flash_at(pixel / tube.size).rgb;
    if tube.mask_pitch > 2.4 {
        flash *= shadow_mask(pixel);
    }
    let halo = textureSampleLevel(soft, linear, pixel / tube.halo_size, 0.0).rgb;
    let colour = tone_map((light_of(flash, afterglow) + halo) * EXPOSURE);

    // The sRGB curve from square roots, within a quarter of a code, and then noise against banding.
    let root = sqrt(colour);
    let fourth = sqrt(root);
    let curved = 0.662002687 * root + 0.684122060 * fourth - 0.323583601 * sqrt(fourth) - 0.0225411470 * colour;
    let encoded = select(curved, 12.92 * colour, colour < vec3f(0.0031308));
    let noise = (fract(52.9829189 * fract(dot(pixel, vec2f(0.06711056, 0.00583715)))) - 0.5) / 255.0;

    let past_corner = max(abs(pixel - tube.size / 2.0) - (tube.size / 2.0 - tube.corner_radius), vec2f(0.0));
    let on_face = saturate(tube.corner_radius - length(past_corner) + 0.5);
    return vec4f((encoded + noise) * on_face, 1.0);
}

@fragment
fn show_flash(@builtin(position) position: vec4f) -> @location(0) vec4f {
    return show(position.xy, 0.0);
}

@fragment
fn show_both(@builtin(position) position: vec4f) -> @location(0) vec4f {
    return show(position.xy, afterglow_at(position.xy / tube.size));
}
