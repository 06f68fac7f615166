//! What visitors and pages do to the machine, and what it shows them besides light.

use std::hash::{DefaultHasher, Hash, Hasher};

use afterglow_core::{Action, Gesture, Input, Point, Signal, Time};
use afterglow_program::{script, text};
use wasm_bindgen::prelude::*;

use super::Engine;
use crate::crossing::{Outcome, failure, from_js, refusal, to_js};

/// Below this speed no program could track a pen anyway, and a hand's pace would only be a delay.
const SLOWEST_GLIDE: f64 = 0.3;
/// How long the pen's cursor goes on showing that it saw light.
const GLINT: Time = Time::ms(80);

/// In the visitor's time.
const LONG_REST_SECONDS: f64 = 1.2;

/// What changes from frame to frame.
#[derive(PartialEq, serde::Serialize)]
pub struct Status {
    /// Differs whenever the description does.
    layout: u32,
    lamps: u32,
    pen: Option<Point>,
    sees_light: bool,
    is_scripted: bool,
    is_resting: bool,
    printed: String,
    rang: bool,
}

#[wasm_bindgen]
impl Engine {
    pub fn input(&mut self, script: &str) -> Outcome<()> {
        let events = script::parse(
            &text::decode(script.as_bytes()),
            self.session.model,
            self.session.unit,
        )
        .map_err(refusal)?;
        let unit = self.session.unit;
        self.session.schedule(events);
        self.session.run_for(Time::ZERO);
        if self.session.unit != unit {
            self.darken();
        }
        Ok(())
    }

    pub fn press_pen(&mut self, x: f32, y: f32) {
        self.gesture(Gesture::Press(Point::new(x, y)));
    }

    pub fn move_pen(&mut self, x: f32, y: f32) {
        self.gesture(Gesture::Move(Point::new(x, y)));
    }

    pub fn lift_pen(&mut self) {
        self.gesture(Gesture::Lift);
    }

    pub fn type_in(&mut self, codes: Vec<u8>) {
        self.session.act(&Action::Input(Input::Type {
            unit: self.session.unit,
            codes,
        }));
    }

    pub fn write(&mut self, words: &[u16]) -> Outcome<()> {
        self.session.machine.write(words).map_err(failure)
    }

    pub fn read(&mut self, count: usize) -> Outcome<Vec<u16>> {
        self.session.machine.read(count).map_err(failure)
    }

    pub fn set_pace(&mut self, speed: f64, calm: bool) {
        (self.speed, self.calm) = (speed, calm);
    }

    pub fn set_knobs(&mut self, knobs: JsValue) -> Outcome<()> {
        self.knobs = from_js(knobs)?;
        self.spoil();
        Ok(())
    }

    /// Takes what has been printed and rung since the last call. It is `undefined` if there is no news.
    pub fn status(&mut self) -> JsValue {
        let session = &mut self.session;
        let mut layout = DefaultHasher::new();
        (session.unit, &session.settings).hash(&mut layout);
        session
            .screens()
            .for_each(|screen| (screen.unit, screen.grid).hash(&mut layout));
        session
            .knobs
            .iter()
            .for_each(|(number, position)| (number, position.to_bits()).hash(&mut layout));
        let signals = &session.trace.signals;
        let printed = |signal: &Signal| {
            if let Signal::Printed { code, .. } = *signal {
                Some(char::from(code))
            } else {
                None
            }
        };
        let status = Status {
            layout: layout.finish() as u32,
            lamps: session.machine.lamps(session.unit),
            pen: session.pen,
            sees_light: session
                .trace
                .pen_saw_light
                .is_some_and(|time| time + GLINT > session.now()),
            is_scripted: session.is_scripted(),
            is_resting: session
                .resting_for()
                .is_some_and(|rest| rest.seconds() > LONG_REST_SECONDS * self.speed),
            printed: signals.iter().filter_map(printed).collect(),
            rang: signals.contains(&Signal::Bell),
        };
        session.trace.signals.clear();
        let is_news =
            status.rang || !status.printed.is_empty() || self.reported.as_ref() != Some(&status);
        if is_news {
            to_js(self.reported.insert(status))
        } else {
            JsValue::UNDEFINED
        }
    }

    fn gesture(&mut self, gesture: Gesture) {
        self.session.gesture(gesture, self.speed >= SLOWEST_GLIDE);
    }
}
