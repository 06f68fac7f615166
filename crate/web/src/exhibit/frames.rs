//! The frame loop: wall-clock time to emulated time, and emulated time to light.

use afterglow_core::{Point, Time};
use afterglow_tube::{Readback, Scene, Tube, history_needed};
use wasm_bindgen::prelude::*;

use super::Engine;
use super::glass::Glass;
use crate::crossing::{Outcome, failure, to_js};

/// A longer gap is a stall or a sleeping computer. The machine lets it go, rather than race to catch up.
const LONGEST_FRAME_MS: f64 = 400.0;
/// `advance` cuts a long frame into parts of this length, and shows the tube only those that will still be glowing.
const LONGEST_PART: Time = Time::ms(50);
const STILL_GLOWING: Time = Time::ms(20_000);

#[wasm_bindgen]
impl Engine {
    pub fn attach(&mut self, glass: Glass) {
        self.glass = Some(glass);
        self.spoil();
    }

    pub fn detach(&mut self) {
        self.glass = None;
    }

    /// A lost device is not known here: the shell watches for that.
    pub fn has_glass(&self) -> bool {
        self.glass.as_ref().is_some_and(|glass| !glass.has_failed())
    }

    /// The canvas's size in the monitor's own pixels.
    pub fn resize(&mut self, width: u32, height: u32) {
        self.glass
            .iter_mut()
            .for_each(|glass| glass.wanted_size = (width, height));
    }

    /// One live frame, `elapsed_ms` after the last. Says whether a breakpoint was reached.
    pub fn frame(&mut self, elapsed_ms: f64) -> bool {
        let span = self.emulated(elapsed_ms.clamp(0.0, LONGEST_FRAME_MS));
        let has_stopped = self.run(span);
        // While the GPU is behind, the machine runs on unwatched.
        if self
            .glass
            .as_mut()
            .is_none_or(|glass| glass.quality.frame(elapsed_ms, glass.frames_behind()))
        {
            self.expose(self.speed);
            self.present(true);
            self.glass.iter().for_each(Glass::count_frame);
        }
        has_stopped
    }

    /// A frame of any length, at full quality. The canvas catches up at the next [`Self::show`].
    pub fn advance(&mut self, ms: f64) -> bool {
        let mut left = self.emulated(ms);
        self.fit(false);
        for parts in (1..=left.0.div_ceil(LONGEST_PART.0).max(1)).rev() {
            let part = Time(left.0 / parts);
            left = left - part;
            let has_stopped = self.run(part);
            if left < STILL_GLOWING || has_stopped {
                self.expose(self.speed);
                self.glass.iter().for_each(Glass::count_frame);
            }
            self.unseen = Time::ZERO;
            if has_stopped {
                return true;
            }
        }
        false
    }

    /// Runs on until the beam is lit again. Slowed down, the wait between refreshes can last for minutes.
    pub fn skip_rest(&mut self) {
        const STEP: Time = Time::us(10);
        let is_resting = |engine: &Self| {
            engine
                .session
                .resting_for()
                .is_some_and(|rest| rest >= STEP)
        };
        for _ in 0..LONGEST_PART.0 / STEP.0 {
            if !is_resting(self) || self.run(STEP) {
                break;
            }
        }
        self.expose(self.speed);
    }

    /// Brings the canvas up to date while no time passes.
    pub fn show(&mut self) {
        self.present(false);
    }

    /// How many frames the GPU has yet to finish.
    pub fn frames_behind(&self) -> u32 {
        self.glass.as_ref().map_or(0, Glass::frames_behind)
    }

    /// The share of the monitor's pixels, each way, that live frames are drawn with.
    pub fn quality(&self) -> f32 {
        self.glass
            .as_ref()
            .map_or(1.0, |glass| glass.quality.scale())
    }

    /// The light near a place in the machine's coordinates.
    pub fn measure(&mut self, x: f32, y: f32) -> Outcome<Pending> {
        let screen = self.session.screen();
        let light = self
            .fresh_glass()?
            .tube
            .measure(&screen, screen.current_grid().to_glass(Point::new(x, y)));
        Ok(Pending::new(light, |light| to_js(&light)))
    }

    /// The glass as `[width, RGBA bytes]`.
    pub fn photograph(&mut self) -> Outcome<Pending> {
        self.fit(false);
        let tube = &mut self.fresh_glass()?.tube;
        let width = tube.size().0;
        Ok(Pending::new(tube.photograph(), move |bytes| {
            js_sys::Array::of2(&width.into(), &js_sys::Uint8ClampedArray::from(&bytes[..])).into()
        }))
    }
}

impl Engine {
    fn emulated(&mut self, ms: f64) -> Time {
        let nanoseconds = ms * 1e6 * self.speed + self.remainder;
        self.remainder = nanoseconds - nanoseconds.round();
        Time(nanoseconds.round() as u64)
    }

    fn run(&mut self, span: Time) -> bool {
        let (before, unit) = (self.session.now(), self.session.unit);
        self.session
            .trace
            .forget_before(before - history_needed(&self.session.trace, unit, before));
        let has_stopped = self.debugger.run(&mut self.session, span);
        self.unseen += self.session.now() - before;
        if self.session.unit != unit {
            self.darken();
        }
        has_stopped
    }

    /// Tells the tube of the time that has passed.
    pub(super) fn expose(&mut self, speed: f64) {
        self.last_frame = (std::mem::take(&mut self.unseen), speed);
        if let Some(recorder) = &mut self.recorder {
            recorder.record(
                &self.session.trace,
                &self.session.screen(),
                self.session.now(),
            );
        }
        self.paint(Tube::advance);
    }

    fn paint(&mut self, work: impl FnOnce(&mut Tube, &Scene)) {
        let Some(glass) = &mut self.glass else { return };
        let ((step, speed), session) = (self.last_frame, &self.session);
        let scene = Scene {
            trace: &session.trace,
            screen: &session.screen(),
            now: session.now(),
            step,
            speed,
            calm: self.calm,
        };
        glass.tube.knobs = self.knobs;
        work(&mut glass.tube, &scene);
        glass.painted();
    }

    /// Notes that the flash no longer matches the machine or the knobs.
    pub(super) fn spoil(&mut self) {
        self.glass
            .iter_mut()
            .for_each(|glass| glass.is_spoilt = true);
    }

    pub(super) fn darken(&mut self) {
        self.glass.iter_mut().for_each(|glass| glass.tube.darken());
        self.spoil();
    }

    fn fit(&mut self, is_live: bool) {
        if let Some(size) = self
            .glass
            .as_ref()
            .and_then(|glass| glass.new_size(is_live))
        {
            self.paint(|tube, scene| tube.resize(size, scene));
        }
    }

    fn fresh_glass(&mut self) -> Outcome<&mut Glass> {
        // A pause or a breakpoint may have come in a frame that was left undrawn.
        if self.unseen > Time::ZERO {
            self.expose(self.speed);
        }
        if self.glass.as_ref().is_some_and(|glass| glass.is_spoilt) {
            self.paint(Tube::repaint);
        }
        self.glass
            .as_mut()
            .ok_or_else(|| failure(afterglow_tube::GpuError::Lost))
    }

    fn present(&mut self, is_live: bool) {
        self.fit(is_live);
        if let Ok(glass) = self.fresh_glass() {
            glass.present();
        }
    }
}

/// A result that the GPU is working on.
#[wasm_bindgen]
pub struct Pending(Box<dyn Fn() -> Option<Outcome>>);

impl Pending {
    fn new<T: 'static>(readback: Readback<T>, convert: impl Fn(T) -> JsValue + 'static) -> Self {
        Self(Box::new(move || {
            Some(readback.poll()?.map(&convert).map_err(failure))
        }))
    }
}

#[wasm_bindgen]
impl Pending {
    /// The result, or `undefined` until there is one.
    pub fn poll(&self) -> Outcome {
        (self.0)().unwrap_or(Ok(JsValue::UNDEFINED))
    }
}
