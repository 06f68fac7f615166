//! One exhibit: a program, the session that runs it, and the glass that shows it.

mod controls;
mod files;
mod frames;
mod glass;
mod inspector;
mod quality;
mod stroke_buffer;

use afterglow_core::debugger::Debugger;
use afterglow_core::{Session, Time};
use afterglow_program::Program;
use afterglow_tube::{Knobs, Recorder};
use glass::Glass;
use wasm_bindgen::prelude::*;

use crate::crossing::{Outcome, from_js, refusal, to_js};

#[wasm_bindgen]
pub struct Engine {
    program: Program,
    session: Session,
    /// The visitor's own session, while a tour runs on a fresh one.
    set_aside: Option<Session>,
    debugger: Debugger,
    glass: Option<Glass>,
    knobs: Knobs,
    recorder: Option<Recorder>,
    reported: Option<controls::Status>,
    speed: f64,
    calm: bool,
    /// The last frame's length and speed, for drawing it again.
    last_frame: (Time, f64),
    /// Emulated time that the tube has yet to be told of.
    unseen: Time,
    /// The part of a nanosecond that the last frame left over.
    remainder: f64,
}

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new(content: &[u8], request: JsValue) -> Outcome<Self> {
        let program = afterglow_program::load(content, &from_js(request)?).map_err(refusal)?;
        let mut session = program.power_up();
        stroke_buffer::lend_to(&mut session.trace);
        Ok(Self {
            session,
            program,
            set_aside: None,
            debugger: Debugger::default(),
            glass: None,
            knobs: Knobs::default(),
            recorder: None,
            reported: None,
            speed: 1.0,
            calm: false,
            last_frame: (Time::ZERO, 1.0),
            unseen: Time::ZERO,
            remainder: 0.0,
        })
    }

    /// On bad input the old program goes on.
    pub fn load(&mut self, content: &[u8], request: JsValue) -> Outcome<()> {
        self.program = afterglow_program::load(content, &from_js(request)?).map_err(refusal)?;
        self.debugger.breakpoints.clear();
        self.reset();
        Ok(())
    }

    /// Runs a visitor's saved work in the program's place, until the next reset. Says whether it loaded.
    pub fn restore(&mut self, keepsake: &str, request: JsValue) -> Outcome<bool> {
        let saved = afterglow_program::load(keepsake.as_bytes(), &from_js(request)?);
        Ok(saved.map(|saved| self.switch_to(saved.power_up())).is_ok())
    }

    pub fn reset(&mut self) {
        self.set_aside = None;
        self.debugger.forget();
        self.switch_to(self.program.power_up());
    }

    /// Plays a script from power-up. With `keep`, the present session waits for [`Self::end_tour`].
    pub fn start_tour(&mut self, script: &str, keep: bool) -> Outcome<()> {
        self.debugger.forget();
        let visitors = self.switch_to(self.program.power_up());
        self.set_aside = self.set_aside.take().or(keep.then_some(visitors));
        self.input(script)
    }

    pub fn end_tour(&mut self) {
        self.session.cancel_script();
        if let Some(session) = self.set_aside.take() {
            self.debugger.forget();
            self.switch_to(session);
        }
    }

    /// What the cabinet is built from. It changes only when [`Self::status`] says that its `layout` has.
    pub fn describe(&self) -> JsValue {
        #[derive(serde::Serialize)]
        struct Description<'a> {
            model: &'a afterglow_core::Model,
            screen: afterglow_core::Screen,
            units: Vec<u8>,
            settings: &'a [(&'a str, &'a str)],
            knobs: &'a [(u8, f32)],
            has_computer: bool,
        }
        let session = &self.session;
        to_js(&Description {
            model: session.model,
            screen: session.screen(),
            units: session.screens().map(|screen| screen.unit).collect(),
            settings: &session.settings,
            knobs: &session.knobs,
            has_computer: session.machine.computer().is_some(),
        })
    }

    pub fn state(&self) -> JsValue {
        to_js(&self.session.state())
    }

    pub fn now_ms(&self) -> f64 {
        self.session.now().seconds() * 1e3
    }

    pub fn text(&self) -> Option<String> {
        self.session.machine.text(self.session.unit)
    }

    /// Starts with a dark tube, and gives back the session that was running, less its strokes.
    fn switch_to(&mut self, session: Session) -> Session {
        stroke_buffer::take_from(&mut self.session.trace);
        let previous = std::mem::replace(&mut self.session, session);
        stroke_buffer::lend_to(&mut self.session.trace);
        (self.unseen, self.last_frame, self.remainder) =
            (Time::ZERO, (Time::ZERO, self.speed), 0.0);
        self.darken();
        previous
    }
}

impl Drop for Engine {
    fn drop(&mut self) {
        stroke_buffer::take_from(&mut self.session.trace);
    }
}
