//! What the x-ray reads off any machine's strokes and memory.

use afterglow_core::{Path, Point, Session, Stroke, Time};

use crate::XRay;

/// Where no refresh is known, the picture is what was drawn in this long.
const SPAN_WITHOUT_REFRESH: Time = Time::ms(100);
/// A row of dots is handed in a little late, so its beam counts as lit for this long after it.
const DOTS_LAG: Time = Time::us(7);
/// Fainter strokes are left out of the thumbnail.
const FAINTEST: f32 = 0.15;

/// One refresh's length of time, up to now.
fn picture_span(session: &Session) -> Time {
    match session.refresh_hz() {
        0.0 => SPAN_WITHOUT_REFRESH,
        hertz => Time::from_seconds(1.0 / hertz),
    }
}

pub fn latest_stroke(session: &Session) -> Option<Stroke> {
    let now = session.now();
    let mut strokes = (session.trace).between(session.unit, now - picture_span(session), now);
    strokes.next_back().copied()
}

pub fn find_beam(x_ray: &mut XRay, session: &Session, latest: Option<Stroke>) {
    let now = session.now();
    let screen = session.screen();
    let lit = latest.filter(|stroke| match stroke.path {
        Path::Dots(_) => now < stroke.end() + DOTS_LAG,
        _ => now <= stroke.end(),
    });
    x_ray.is_lit = lit.is_some();
    x_ray.beam = match (lit, &x_ray.anatomy) {
        (Some(stroke), _) => {
            let share = (now - stroke.start).0 as f32 / stroke.duration_ns.max(1) as f32;
            let at = stroke.from.towards(stroke.to, share.min(1.0));
            screen.grids[usize::from(stroke.grid)].to_glass(at)
        }
        (None, Some(anatomy)) => screen.current_grid().to_glass(anatomy.aim),
        (None, None) => Point::default(),
    };
}

/// Takes the thumbnail, the share of time that the beam is lit, and a page of memory.
pub fn look_over(x_ray: &mut XRay, session: &Session, followed: u32) {
    const SIDE: usize = XRay::THUMBNAIL_SIDE;
    let now = session.now();
    let screen = session.screen();
    let span = picture_span(session);
    let mut lit = Time::ZERO;
    let mut lowest = u32::MAX;
    x_ray.thumbnail = vec![0; SIDE * SIDE / 32];
    for stroke in session.trace.between(session.unit, now - span, now) {
        lit += stroke.end().min(now) - stroke.start.max(now - span);
        lowest = lowest.min(stroke.address);
        if stroke.brightness < FAINTEST {
            continue;
        }
        let in_thumbnail = |point: Point| {
            let at = screen.grids[usize::from(stroke.grid)].to_glass(point);
            Point::new(
                (0.5 + at.x / screen.face.width) * SIDE as f32,
                (0.5 - at.y / screen.face.height) * SIDE as f32,
            )
        };
        let from = in_thumbnail(stroke.from);
        let to = in_thumbnail(stroke.to);
        let steps = (from.distance(to) as usize + 1).min(2 * SIDE);
        for step in 0..=steps {
            let at = from.towards(to, step as f32 / steps as f32);
            let index = (at.y as usize).min(SIDE - 1) * SIDE + (at.x as usize).min(SIDE - 1);
            x_ray.thumbnail[index / 32] |= 1 << (index % 32);
        }
    }
    x_ray.lit_share = (lit.seconds() / span.seconds()).min(1.0);

    let memory = session.machine.memory();
    let wanted = if x_ray.is_slow { followed } else { lowest };
    let first = wanted as usize % memory.len().max(1) / XRay::PAGE_WORDS * XRay::PAGE_WORDS;
    let page = memory.iter().skip(first).take(XRay::PAGE_WORDS);
    x_ray.page_address = first as u32;
    x_ray.page = page.map(|&word| word.into()).collect();
    x_ray.word_bits = session.model.word_bits;
}
