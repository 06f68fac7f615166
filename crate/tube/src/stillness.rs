//! Whether a frame would show anything new. Most pictures stand still for most of the time, and phones have batteries.

use afterglow_core::{Stroke, Time};

use crate::exposure::{Scene, Window};
use crate::knobs::Knobs;

/// A moving picture repeats itself on a monitor that is quicker than its refresh, so it has to last this long to count.
const SHORTEST_STILL: Time = Time::ms(100);
/// After this long, no afterglow of what went before can be told from the unlit face.
const FADED: Time = Time::ms(35_000);
/// An afterglow fades ever more slowly, so it is drawn each time that its age has grown by one part in this many.
const FADING_STEPS: u64 = 12;

/// Follows a tube's frames, and says which of them are worth drawing.
#[derive(Default)]
pub struct Stillness {
    picture: Option<Fingerprint>,
    lasted: Time,
    undrawn: Time,
}

impl Stillness {
    /// Takes note of a frame, and says whether it would look different from the last that was drawn.
    pub fn needs_drawing(&mut self, scene: &Scene, knobs: &Knobs) -> bool {
        let picture = fingerprint(scene);
        if !picture
            .zip(self.picture)
            .is_some_and(Fingerprint::are_alike)
        {
            *self = Self {
                picture,
                lasted: Time::ZERO,
                undrawn: scene.step,
            };
            return true;
        }
        self.lasted += scene.step;
        self.undrawn += scene.step;
        let drawn_at = self.lasted - self.undrawn;
        let is_fading = knobs.coating(scene.screen).afterglow.is_some() && drawn_at < FADED;
        drawn_at < SHORTEST_STILL || is_fading && self.undrawn * FADING_STEPS >= self.lasted
    }

    /// The time since this was last asked, for which the picture has stood as it is. It is the step to draw with.
    pub fn take_step(&mut self) -> Time {
        std::mem::take(&mut self.undrawn)
    }
}

#[derive(Clone, Copy, Default)]
struct Fingerprint {
    hash: u64,
    /// How long the beam was lit. It is not hashed, because a clock's ticks are rounded differently in each refresh.
    lit_ns: u64,
}

impl Fingerprint {
    fn are_alike((one, other): (Self, Self)) -> bool {
        one.hash == other.hash && one.lit_ns.abs_diff(other.lit_ns) <= one.lit_ns / 1000
    }
}

/// Of the last whole refresh. A picture that flickers, or has slowed to a spot, is never still and has none.
fn fingerprint(scene: &Scene) -> Option<Fingerprint> {
    let unit = scene.screen.unit;
    let window = scene.window();
    if let Window::Sliding(_) = window {
        let (from, to) = window.span();
        let is_dark = scene.trace.between(unit, from, to).next().is_none();
        return is_dark.then(Fingerprint::default);
    }
    let mut refreshes = scene.trace.refreshes(unit, scene.now);
    let (to, from) = refreshes.next().zip(refreshes.next())?;
    let strokes = scene.trace.between(unit, from, to);
    let begun = strokes.filter(|stroke| stroke.start >= from);
    Some(
        begun.fold(Fingerprint::default(), |sum, stroke| Fingerprint {
            hash: sum.hash.wrapping_add(hash(stroke)),
            lit_ns: sum.lit_ns + u64::from(stroke.duration_ns),
        }),
    )
}

/// Of a stroke's place and colour. The standard hasher would take as long as painting the stroke.
fn hash(stroke: &Stroke) -> u64 {
    const ODD: u64 = 0x9E37_79B9_7F4A_7C15;
    let pair = |high: u32, low: u32| u64::from(high) << 32 | u64::from(low);
    let stir = |hash: u64, part: u64| (hash.rotate_left(29) ^ part).wrapping_mul(ODD);
    let look = u32::from(stroke.guns) << 1 | u32::from(stroke.grid);
    let from = stir(ODD, pair(stroke.from.x.to_bits(), stroke.from.y.to_bits()));
    let line = stir(from, pair(stroke.to.x.to_bits(), stroke.to.y.to_bits()));
    stir(line, pair(stroke.brightness.to_bits(), look))
}
