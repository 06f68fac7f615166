//! Afterglow's font as the VC38 wants it: a dispatch table of 200 words, then a routine of increments for each glyph.
//!
//! Entries 040 to 176 are ASCII, for seven-bit text. Entries 001 to 037 repeat the capitals, so that the six-bit codes of
//! `TEXT` work too, and entry 000, which ends a `TEXT`, leaves character mode.

use afterglow_core::dec338::format::DIRECTIONS;
use afterglow_core::font::{ADVANCE, Glyph};

/// Routines share the table's SAR and reach 2000 words from it.
pub const ALIGNMENT: u16 = 0o2000;
const ESCAPE: u16 = 0o6040;

type Step = ((i16, i16), bool);

pub fn words() -> Vec<u16> {
    let mut words = vec![ESCAPE; 0o200];
    for code in 0o40..0o200 {
        words[usize::from(code)] = words.len() as u16;
        let bytes = increments(&steps(Glyph::of(code)));
        words.extend(
            bytes
                .chunks(2)
                .map(|pair| pair[0] << 6 | pair.get(1).unwrap_or(&0)),
        );
    }
    words.copy_within(0o101..0o140, 1);
    words
}

/// The beam lights after a step, so the last step onto a line's first dot is a lit one.
fn steps(glyph: Glyph) -> Vec<Step> {
    let mut at = (0i16, 0i16);
    let mut steps = Vec::new();
    let mut shown = Vec::new();
    let ending = std::iter::once(((ADVANCE, 0), false));
    for (to, draws) in glyph.moves().chain(ending) {
        let is_dot = to != (ADVANCE, 0);
        if to == at && !shown.contains(&at) {
            steps.push(((0, 1), false));
            at.1 += 1;
        }
        let from = at;
        let count = (to.0 - at.0).abs().max((to.1 - at.1).abs());
        for index in 1..=count {
            let share = |delta: i16| (f32::from(delta * index) / f32::from(count)).round() as i16;
            let next = (from.0 + share(to.0 - from.0), from.1 + share(to.1 - from.1));
            let next = if draws {
                next
            } else {
                (at.0 + (to.0 - at.0).signum(), at.1 + (to.1 - at.1).signum())
            };
            // A dot lit twice would be twice as bright.
            let lit = is_dot && (draws || next == to) && !shown.contains(&next);
            shown.extend(lit.then_some(next));
            steps.push(((next.0 - at.0, next.1 - at.1), lit));
            at = next;
        }
    }
    steps
}

/// Packs steps into bytes of up to three each. The last step goes alone, with the count of zero that escapes.
fn increments(steps: &[Step]) -> Vec<u16> {
    let byte = |(step, lit): Step, count: usize| {
        let direction = DIRECTIONS
            .iter()
            .position(|&direction| direction == step)
            .unwrap_or_default();
        u16::from(lit) << 5 | (count << 3 | direction) as u16
    };
    let Some((&last, rest)) = steps.split_last() else {
        return Vec::new();
    };
    let runs = rest.chunk_by(|a, b| a == b).flat_map(|run| run.chunks(3));
    runs.map(|run| byte(run[0], run.len()))
        .chain([byte(last, 0)])
        .collect()
}

#[test]
fn the_font_fits_within_reach_of_its_table() {
    assert!(words().len() <= usize::from(ALIGNMENT));
}
