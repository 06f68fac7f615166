//! What a tour must show, and when.

use std::collections::BTreeMap;

use afterglow_core::{Point, Session, Signal, Time};
use serde::Deserialize;

use super::Demo;
use crate::{Error, Message, Program, message};

/// The picture at a moment is whatever was drawn in this long before it, or in two refreshes if that is longer.
const GLANCE: Time = Time::ms(50);

/// What must be true at one moment of a tour. `docs/demos.md` lists the keys.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Expectation {
    at: String,
    screen: Option<u8>,
    lit: Vec<[f32; 2]>,
    dark: Vec<[f32; 2]>,
    /// How near a stroke must pass to light a place; 4 unless given.
    within: Option<f32>,
    /// Only strokes from these guns count.
    guns: Option<u8>,
    lamps: Option<Vec<u8>>,
    refresh: Option<[f64; 2]>,
    /// The lowest and highest value of the word at each label.
    words: BTreeMap<String, [u16; 2]>,
    text: Option<String>,
    /// Whether the bell has rung since the last expectation.
    bell: Option<bool>,
}

/// Plays a demo's tour from power-up, and lists every expectation that it does not meet.
pub fn take_tour(demo: &Demo, program: &Program) -> Result<Vec<String>, Error> {
    let mut session = program.power_up();
    session.play(demo.tour_cues(&session)?);
    let mut failures = Vec::new();
    for expectation in &demo.expectations {
        let at = expectation
            .at
            .parse::<Time>()
            .map_err(|cause| Message::from(cause).in_file())?;
        if at < session.now() {
            return Err(message!("error-expectation-order", time = &expectation.at).in_file());
        }
        while session.now() < at {
            session.trace.forget_before(session.now() - Time::SECOND);
            session.run_for((at - session.now()).min(Time::SECOND));
        }
        failures.extend(
            expectation
                .check(&session, program)
                .iter()
                .map(|failure| format!("at {}: {failure}", expectation.at)),
        );
        session.trace.signals.clear();
    }
    Ok(failures)
}

impl Expectation {
    fn check(&self, session: &Session, program: &Program) -> Vec<String> {
        let unit = self.screen.unwrap_or(session.unit);
        let now = session.now();
        let hertz = session.trace.refresh_hz(unit, now);
        let glance = if hertz > 0.0 {
            GLANCE.max(Time::from_seconds(2.0 / hertz))
        } else {
            GLANCE
        };
        let is_lit = |[x, y]: [f32; 2]| {
            let mut strokes = session.trace.between(unit, now - glance, now);
            strokes.any(|stroke| {
                self.guns.is_none_or(|guns| guns == stroke.guns)
                    && Point::new(x, y).distance_to_segment(stroke.from, stroke.to)
                        <= self.within.unwrap_or(4.0)
            })
        };

        let mut failures = Vec::new();
        failures.extend(
            self.lit
                .iter()
                .filter(|&&place| !is_lit(place))
                .map(|place| format!("{place:?} is dark")),
        );
        failures.extend(
            self.dark
                .iter()
                .filter(|&&place| is_lit(place))
                .map(|place| format!("{place:?} is lit")),
        );
        let lamps: Vec<u8> = (0..32)
            .filter(|lamp| session.machine.lamps(unit) >> lamp & 1 != 0)
            .collect();
        if self
            .lamps
            .as_ref()
            .is_some_and(|expected| *expected != lamps)
        {
            failures.push(format!("the lit lamps are {lamps:?}"));
        }
        if self
            .refresh
            .is_some_and(|[low, high]| !(low..=high).contains(&hertz))
        {
            failures.push(format!("it refreshes at {hertz:.1} Hz"));
        }
        for (label, &[low, high]) in &self.words {
            match program
                .assembly
                .labels
                .get(label)
                .and_then(|&address| session.machine.memory().get(address as usize))
            {
                Some(word) if (low..=high).contains(word) => {}
                Some(word) => failures.push(format!("{label} holds {word} (0o{word:o})")),
                None => failures.push(format!("there is no label {label}")),
            }
        }
        let shown = session.machine.text(unit).unwrap_or_default();
        if self.text.as_ref().is_some_and(|text| !shown.contains(text)) {
            failures.push(format!("the screen reads {shown:?}"));
        }
        let has_rung = session.trace.signals.contains(&Signal::Bell);
        if self.bell == Some(!has_rung) {
            failures.push(format!(
                "the bell has {}rung",
                if has_rung { "" } else { "not " }
            ));
        }
        failures
    }
}
