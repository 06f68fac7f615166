// The light meter. The left texel is the flash through a Gaussian aperture, and the right one the afterglow.

@fragment
fn meter(@builtin(position) position: vec4f) -> @location(0) vec4u {
    let reach = ceil(3.0 * tube.meter_sigma);
    let start = vec2i(clamp(tube.meter_at - reach, vec2f(0.0), tube.size));
    let end = vec2i(clamp(tube.meter_at + reach + 1.0, vec2f(0.0), tube.size));
    let has_afterglow = any(tube.afterglow_colour.rgb != vec3f(0.0));
    var sum = vec4f(0.0);
    for (var y = start.y; y < end.y; y++) {
        for (var x = start.x; x < end.x; x++) {
            let pixel = vec2f(vec2i(x, y)) + 0.5;
            let off = (pixel - tube.meter_at) / tube.meter_sigma;
            let weight = exp(-0.5 * dot(off, off));
            let flash = flash_at(pixel / tube.size);
            if position.x < 1.0 {
                sum += weight * flash;
            } else if has_afterglow {
                sum.x += weight * dot(drifted(store_at(pixel / tube.size), flash.a, tube.afterglow_rates), tube.afterglow_weights);
            }
        }
    }
    return bitcast<vec4u>(sum / (6.2832 * tube.meter_sigma * tube.meter_sigma));
}
