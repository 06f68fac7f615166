// The afterglow: four exponentials, one in each channel, each drifting towards the flash's true power.

@fragment
fn store(@builtin(position) position: vec4f) -> @location(0) vec4f {
    let pixel = vec2i(position.xy);
    let stored = textureLoad(second, pixel, 0);
    let next = stored + (flash_at(pixel).a - stored) * tube.afterglow_rates;
    // Denormal numbers are slow on software adapters.
    return select(next, vec4f(0.0), next < vec4f(1e-20));
}

// The old store at a new size. Full floats cannot be filtered everywhere, so this does it by hand.
@fragment
fn carry_over(@builtin(position) position: vec4f) -> @location(0) vec4f {
    let old_size = vec2f(textureDimensions(second));
    let at = clamp(position.xy / tube.size * old_size - 0.5, vec2f(0.0), max(old_size - 1.001, vec2f(0.0)));
    let texel = vec2i(at);
    let share = fract(at);
    let above = mix(textureLoad(second, texel, 0), textureLoad(second, texel + vec2i(1, 0), 0), share.x);
    let below = mix(textureLoad(second, texel + vec2i(0, 1), 0), textureLoad(second, texel + vec2i(1, 1), 0), share.x);
    return mix(above, below, share.y);
}
