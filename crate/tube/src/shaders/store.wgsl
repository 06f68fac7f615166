// The store by itself: for a frame that is never shown, and for a change of size.

@fragment
fn store(covered: Covered) -> @location(0) vec4f {
    return drifted(store_at(covered.place), flash_at(covered.place).a, tube.afterglow_rates);
}

// The old store at a new size. Where it only follows a steady flash, it is kept as a share of that flash, with a
// minus sign, so that `settle` can give it the new size's sharpness.
fn carried_from(place: vec2f) -> vec4f {
    let old_size = vec2f(textureDimensions(second));
    let at = place * old_size - 0.5;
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
fn carry_over(covered: Covered) -> @location(0) vec4f {
    return carried_from(covered.place);
}

@fragment
fn settle(covered: Covered) -> @location(0) vec4f {
    let carried = store_at(covered.place);
    return select(carried, -carried * flash_at(covered.place).a, carried < vec4f(0.0));
}
