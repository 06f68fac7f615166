// For a slow GPU: the halo and the afterglow in one small pass, and the ways between that and the whole store.

// The afterglow that lies under the flash goes out as a share of the flash, so that a steady line stays sharp.
// Only the rest, which the beam has left behind, is as soft as the halo.
@fragment
fn gather_plain(covered: Covered) -> Gathered {
    let flash = gather(covered.position.xy, false).flash;
    let whole = light_of(flash, store_at(covered.place));
    let afterglow = dot(whole.stored, tube.afterglow_weights);
    let share = min((afterglow + 1e-6) / (flash.a + 1e-6), 1.0);
    let left_behind = tube.afterglow_colour.rgb * max(afterglow - flash.a, 0.0);
    let unlit = unlit_face(covered.position.xy * tube.halo_step) / EXPOSURE;
    return Gathered(vec4f(PLAIN_GLOW_SHARE * whole.light.rgb + left_behind + unlit, share), whole.stored);
}

// Less than the whole halo, which this close to a line would fill in small letters.
const PLAIN_GLOW_SHARE = 0.1;

@fragment
fn shrink_store(@builtin(position) position: vec4f) -> Gathered {
    let means = gather(position.xy, true);
    return Gathered(means.flash, means.stored);
}

// Here the flash and the store are the halo's size.
@fragment
fn spread_store(covered: Covered) -> @location(0) vec4f {
    return carried_from(covered.place * tube.size / tube.halo_size);
}
