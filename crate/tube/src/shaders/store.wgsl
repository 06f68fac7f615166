// The afterglow: four exponentials, one in each channel, each drifting towards the flash's true power.

@fragment
fn store(@builtin(position) position: vec4f) -> @location(0) vec4f {
    let place = position.xy / tube.size;
    let stored = store_at(place);
    let next = stored + (flash_at(place).a - stored) * tube.afterglow_rates;
    // Denormal numbers are slow on software adapters.
    return select(next, vec4f(0.0), next < vec4f(1e-20));
}

// The old store at a new size. Where it only follows a steady flash, it is kept as a share of that flash, with a
// minus sign, so that `settle` can give it the new size's sharpness.
@fragment
fn carry_over(@builtin(position) position: vec4f) -> @location(0) vec4f {
    let old_size = vec2f(textureDimensions(second));
    let at = position.xy / tube.size * old_size - 0.5;
    var stored = vec4f(0.0);
    var flash = 0.0;
    for (var corner = 0; corner < 4; corner++) {
        let texel = floor(at) + vec2f(vec2i(corner & 1, corner >> 1u));
        let share = 1.0 - abs(at - texel);
        stored += share.x * share.y * store_at((texel + 0.5) / old_size);
        flash += share.x * share.y * flash_at((texel + 0.5) / old_size).a;
    }
    return select(stored, -stored / max(flash, 1e-9), stored < vec4f(1.5 * flash));
}

@fragment
fn settle(@builtin(position) position: vec4f) -> @location(0) vec4f {
    let place = position.xy / tube.size;
    let carried = store_at(place);
    return select(carried, -carried * flash_at(place).a, carried < vec4f(0.0));
}
