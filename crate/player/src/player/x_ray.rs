//! The x-ray: it counts what the machine does, and when that is slow it follows one word at a time to the glass.

use afterglow_core::{Path, Pen, Point, Session, Stroke, Time};

use super::Player;
use crate::XRay;

/// At this speed and below, the parts can be seen to move.
const WATCHING_SPEED: f64 = 0.02;
/// A word needs microseconds to reach the glass. Its journey is drawn out to this much of the visitor's time.
const JOURNEY_SECONDS: f64 = 3.2;
/// The same for the pen's signal, on its way back.
const ANSWER_SECONDS: f64 = 1.2;
/// At full speed, the readings are renewed this often.
const GLIMPSE_SECONDS: f64 = 0.8;
/// Rates are counted over this much emulated time.
const COUNTING_TIME: Time = Time::ms(500);
/// Where no refresh is known, the picture is what was drawn in this long.
const SPAN_WITHOUT_REFRESH: Time = Time::ms(100);
/// A row of dots is handed in a little late, so its beam counts as lit for this long after it.
const DOTS_LAG: Time = Time::us(7);
/// Fainter strokes are left out of the thumbnail.
const FAINTEST: f32 = 0.15;

/// What is remembered from one frame to the next.
#[derive(Default)]
pub struct Watcher {
    pub shown: Option<XRay>,
    /// A key or a knob has been worked since the last look.
    pub was_touched: bool,
    looked_at: Time,
    was_slow: bool,
    followed: Option<Stroke>,
    /// When the count last began, with the words fetched and the time stolen by then.
    counted: (Time, u64, Time),
}

impl Player {
    /// Brings the x-ray up to the machine's present moment.
    pub(super) fn watch_x_ray(&mut self) {
        if !self.preferences.is_x_ray_open {
            self.x_ray = Watcher::default();
            return;
        }
        let now = self.session.now();
        let unit = self.session.unit;
        let speed = self.preferences.speed;
        let since = std::mem::replace(&mut self.x_ray.looked_at, now);
        let seconds = (now - since).seconds() / speed;
        let is_slow = speed <= WATCHING_SPEED;
        let has_changed_pace = std::mem::replace(&mut self.x_ray.was_slow, is_slow) != is_slow;
        let latest = latest_stroke(&self.session);

        let earlier = self.x_ray.shown.take();
        let journey = earlier.as_ref().map_or(1.0, |x_ray| x_ray.journey);
        let length = if is_slow {
            JOURNEY_SECONDS
        } else {
            GLIMPSE_SECONDS
        };
        let journey = (journey + seconds / length).min(1.0);
        // A word that is still being drawn is not sent again.
        let name = |stroke: Stroke| (stroke.address, stroke.role);
        let is_new = latest.map(name) != self.x_ray.followed.map(name);
        let sets_out =
            earlier.is_none() || has_changed_pace || journey >= 1.0 && (is_new || !is_slow);
        if sets_out {
            self.x_ray.followed = latest;
        }
        let followed = self.x_ray.followed.unwrap_or(Stroke::PLAIN);
        // What would only be a blur is held still between journeys.
        let is_live = is_slow && !self.preferences.is_calm;
        let mut x_ray = match earlier {
            Some(x_ray) if !sets_out && !is_live => x_ray,
            earlier => {
                let Some(anatomy) = self.session.machine.anatomy(unit, &followed) else {
                    return;
                };
                let mut x_ray = XRay {
                    anatomy: Some(anatomy),
                    ..earlier.unwrap_or_default()
                };
                find_beam(&mut x_ray, &self.session, latest);
                x_ray
            }
        };
        x_ray.is_slow = is_slow;
        x_ray.journey = journey;
        if sets_out {
            x_ray.journey = 0.0;
            let pick = self.session.pick_beam().filter(|_| is_slow);
            x_ray.word = pick.map(|pick| self.word_of(pick));
            look_over(&mut x_ray, &self.session, followed.address);
        }
        self.count(&mut x_ray);

        let was_touched = std::mem::take(&mut self.x_ray.was_touched);
        let is_answering = match self.session.screen().pen {
            Pen::Light { .. } => {
                self.session.pen.is_some() && self.session.trace.pen_saw_light >= Some(since)
            }
            Pen::Digitizer => self.session.pen.is_some(),
            Pen::None => was_touched,
        };
        x_ray.answer = (x_ray.answer)
            .map(|answer| answer + seconds / ANSWER_SECONDS)
            .filter(|&answer| answer < 1.0)
            .or(is_answering.then_some(0.0));
        self.x_ray.shown = Some(x_ray);
    }

    /// The first count covers all the time since power-up, so there are figures from the start.
    fn count(&mut self, x_ray: &mut XRay) {
        let machine = &self.session.machine;
        let now = machine.now();
        let (fetched, address) = machine.fetched(self.session.unit);
        x_ray.fetched = fetched as f64;
        x_ray.address = address;
        let (began, fetched_before, stolen_before) = self.x_ray.counted;
        if now - began < COUNTING_TIME && began != Time::ZERO || now == began {
            return;
        }
        let stolen = machine.computer().map_or(Time::ZERO, |cpu| cpu.stolen);
        let seconds = (now - began).seconds();
        x_ray.words_per_second = fetched.saturating_sub(fetched_before) as f64 / seconds;
        x_ray.stolen_share = (stolen - stolen_before).seconds() / seconds;
        x_ray.refresh_hz = self.session.refresh_hz();
        self.x_ray.counted = (now, fetched, stolen);
    }
}

/// One refresh's length of time, up to now.
fn picture_span(session: &Session) -> Time {
    match session.refresh_hz() {
        0.0 => SPAN_WITHOUT_REFRESH,
        hertz => Time::from_seconds(1.0 / hertz),
    }
}

fn latest_stroke(session: &Session) -> Option<Stroke> {
    let now = session.now();
    let mut strokes = (session.trace).between(session.unit, now - picture_span(session), now);
    strokes.next_back().copied()
}

fn find_beam(x_ray: &mut XRay, session: &Session, latest: Option<Stroke>) {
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
fn look_over(x_ray: &mut XRay, session: &Session, followed: u32) {
    const SIDE: usize = XRay::THUMBNAIL_SIDE;
    let now = session.now();
    let screen = session.screen();
    let span = picture_span(session);
    let mut lit = Time::ZERO;
    let mut lowest = u32::MAX;
    x_ray.thumbnail = vec![0; SIDE * SIDE / 32];
    for stroke in session.trace.between(session.unit, now - span, now) {
        lit += Time(stroke.duration_ns.into());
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
