//! The x-ray: it counts what the machine does, and when that is slow it follows one word at a time to the glass.

mod survey;

use afterglow_core::{Pen, Stroke, Time};

use super::Player;
use crate::XRay;

/// At this speed and below, the parts can be seen to move.
const WATCHING_SPEED: f64 = 0.02;
/// A word needs microseconds to reach the glass. Its journey is drawn out to this much of the visitor's time.
const JOURNEY_SECONDS: f64 = 4.0;
/// The same for the pen's signal, on its way back.
const ANSWER_SECONDS: f64 = 1.2;
/// At full speed, the readings are renewed this often.
const GLIMPSE_SECONDS: f64 = 0.8;
/// A glimpse shows little if the beam has been dark for longer than a scan line.
const LONGEST_DARK: Time = Time::us(64);
/// Rates are counted over this much emulated time.
const COUNTING_TIME: Time = Time::ms(500);

/// What is remembered from one frame to the next.
#[derive(Default)]
pub struct Watcher {
    pub shown: Option<XRay>,
    /// A key or a knob has been worked since the last look.
    pub was_touched: bool,
    looked_at: Time,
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
        let since = std::mem::replace(&mut self.x_ray.looked_at, now);
        // Time is the machine's own, so a pause stops everything.
        let seconds = (now - since).seconds() / self.preferences.speed;
        let latest = survey::latest_stroke(&self.session);

        let mut x_ray = self.x_ray.shown.take().unwrap_or_default();
        let sets_out = self.follow_word(&mut x_ray, latest, seconds);
        // What would only be a blur is held still between journeys.
        if sets_out || x_ray.is_slow && !self.preferences.is_calm {
            self.read_anatomy(&mut x_ray, latest);
            survey::find_beam(&mut x_ray, &self.session, latest);
        }
        self.count(&mut x_ray);
        let is_answering = self.is_answering(since);
        x_ray.answer = (x_ray.answer)
            .map(|answer| answer + seconds / ANSWER_SECONDS)
            .filter(|&answer| answer < 1.0)
            .or(is_answering.then_some(0.0));
        self.x_ray.shown = Some(x_ray);
    }

    /// Moves the word on, and says whether another has set out.
    fn follow_word(&mut self, x_ray: &mut XRay, latest: Option<Stroke>, seconds: f64) -> bool {
        let is_slow = self.preferences.speed <= WATCHING_SPEED;
        let length = if is_slow {
            JOURNEY_SECONDS
        } else {
            GLIMPSE_SECONDS
        };
        x_ray.journey = (x_ray.journey + seconds / length).min(1.0);
        // A word that is still being drawn is not sent again.
        let address = |stroke: Stroke| stroke.address;
        let is_new = latest.map(address) != self.x_ray.followed.map(address);
        let is_free = x_ray.journey >= 1.0 || self.x_ray.followed.is_none() && is_new;
        let is_afresh = x_ray.anatomy.is_none() || x_ray.is_slow != is_slow;
        let sets_out = is_afresh || is_free && (is_new || !is_slow);
        if sets_out {
            self.x_ray.followed = latest;
            x_ray.is_slow = is_slow;
            x_ray.journey = 0.0;
            x_ray.word = None;
            if is_slow && let Some(pick) = self.session.pick_beam() {
                x_ray.word = Some(self.word_of(pick));
            }
            survey::look_over(x_ray, &self.session, latest.map_or(0, address));
        }
        sets_out
    }

    fn read_anatomy(&self, x_ray: &mut XRay, latest: Option<Stroke>) {
        let session = &self.session;
        let mut followed = self.x_ray.followed.unwrap_or(Stroke::PLAIN);
        if !x_ray.is_slow {
            // No one word is being followed, so the diagram shows the usual route.
            followed.role = Stroke::PLAIN.role;
        }
        let anatomy = session.machine.anatomy(session.unit, &followed);
        let is_resting = latest.is_some_and(|stroke| stroke.end() + LONGEST_DARK < session.now());
        let is_poor_glimpse = match (&x_ray.anatomy, &anatomy) {
            (Some(old), Some(new)) => !x_ray.is_slow && is_resting && old.wires == new.wires,
            _ => false,
        };
        if !is_poor_glimpse {
            x_ray.anatomy = anatomy;
        }
    }

    /// Whether the visitor's hand has given the machine anything since a moment.
    fn is_answering(&mut self, since: Time) -> bool {
        let was_touched = std::mem::take(&mut self.x_ray.was_touched);
        let is_down = self.session.pen.is_some();
        match self.session.screen().pen {
            Pen::Light { .. } => is_down && self.session.trace.pen_saw_light >= Some(since),
            Pen::Digitizer => is_down,
            Pen::None => was_touched,
        }
    }

    /// The first count covers all the time since power-up, so there are figures from the start.
    fn count(&mut self, x_ray: &mut XRay) {
        let machine = &self.session.machine;
        let now = machine.now();
        let (fetched, address) = machine.fetched(self.session.unit);
        x_ray.fetched = fetched as f64;
        x_ray.address = address;
        let (began, fetched_before, stolen_before) = self.x_ray.counted;
        let is_complete = now - began >= COUNTING_TIME;
        if !is_complete && began != Time::ZERO {
            return;
        }
        let stolen = machine.computer().map_or(Time::ZERO, |cpu| cpu.stolen);
        let seconds = (now - began).max(Time(1)).seconds();
        x_ray.words_per_second = fetched.saturating_sub(fetched_before) as f64 / seconds;
        x_ray.stolen_share = (stolen - stolen_before).seconds() / seconds;
        x_ray.refresh_hz = self.session.refresh_hz();
        if is_complete {
            self.x_ray.counted = (now, fetched, stolen);
        }
    }
}
