//! Looking inside: words, light, memory, steps and rewind. Places here are on the glass.

use afterglow_core::{Pick, Point, Time};
use afterglow_tube::Recorder;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::Engine;
use crate::crossing::{Outcome, from_js, to_js};

/// A single step is shown as if this slow, so that the spot can be seen.
const STEPPING_SPEED: f64 = 1e-4;

#[wasm_bindgen]
impl Engine {
    pub fn pick_at(&self, x: f32, y: f32) -> JsValue {
        self.with_line(self.session.pick_at(Point::new(x, y)))
    }

    pub fn pick_beam(&self) -> JsValue {
        self.with_line(self.session.pick_beam())
    }

    /// The strokes that come from one line of the source.
    pub fn marks_of_line(&self, line: u32) -> JsValue {
        let lines = &self.program.assembly.lines;
        to_js(
            &self
                .session
                .marks(|address| lines.get(&address) == Some(&line)),
        )
    }

    pub fn line_of(&self, address: u32) -> Option<u32> {
        self.program.assembly.lines.get(&address).copied()
    }

    pub fn addresses_of_line(&self, line: u32) -> Vec<u32> {
        self.program
            .assembly
            .lines
            .iter()
            .filter(|&(_, &known)| known == line)
            .map(|(&address, _)| address)
            .collect()
    }

    pub fn place_meter(&mut self, x: f32, y: f32) {
        self.recorder = Some(Recorder::new(Point::new(x, y)));
    }

    pub fn remove_meter(&mut self) {
        self.recorder = None;
    }

    pub fn chart(&mut self, span_ms: u32, steps: usize, trigger: bool) -> JsValue {
        let (session, screen) = (&self.session, self.session.screen());
        to_js(&self.recorder.as_mut().map(|recorder| {
            recorder.record(&session.trace, &screen, session.now());
            recorder.chart(
                self.knobs.phosphor.unwrap_or(screen.phosphor),
                Time::ms(span_ms.into()),
                steps,
                trigger,
            )
        }))
    }

    pub fn inside(&self) -> JsValue {
        #[derive(Serialize)]
        struct Inside {
            registers: Vec<afterglow_core::Register>,
            switches: Option<u16>,
            display_address: u32,
            memory_words: usize,
            /// How many seconds before now, or after it, each moment of the history lies.
            moments: Vec<f64>,
        }
        let machine = &self.session.machine;
        to_js(&Inside {
            registers: machine.registers(),
            switches: machine.computer().map(|cpu| cpu.switches),
            display_address: machine.fetched(self.session.unit).1,
            memory_words: machine.memory().len(),
            moments: self
                .debugger
                .moments()
                .map(|time| time.seconds() - machine.now().seconds())
                .collect(),
        })
    }

    /// Words from `first` on, each as `[address, word, its disassembly]`.
    pub fn memory(&self, first: u32, count: usize) -> JsValue {
        let words = (first..)
            .zip(self.session.machine.memory().iter().skip(first as usize))
            .take(count);
        to_js(
            &words
                .map(|(address, &word)| (address, word, self.program.spell(address, word)))
                .collect::<Vec<_>>(),
        )
    }

    pub fn set_breakpoints(&mut self, addresses: Vec<u32>) {
        self.debugger.breakpoints = addresses;
    }

    pub fn keep_history(&mut self, on: bool) {
        self.debugger.keeps_history = on;
    }

    pub fn step(&mut self, step: JsValue) -> Outcome<()> {
        let (before, step) = (self.session.now(), from_js(step)?);
        self.debugger.step(&mut self.session, step);
        self.unseen += self.session.now() - before;
        self.expose(if step == afterglow_core::debugger::Step::Refresh {
            1.0
        } else {
            STEPPING_SPEED
        });
        Ok(())
    }

    pub fn rewind(&mut self, moment: usize) {
        if let Some(session) = self.debugger.rewind(moment) {
            self.switch_to(session);
            // Long enough for the afterglow to look as it did.
            self.unseen = Time::ms(if self.session.refresh_hz() > 0.0 {
                400
            } else {
                70
            });
            self.expose(1.0);
        }
    }

    fn with_line(&self, pick: Option<Pick>) -> JsValue {
        to_js(&pick.map(|pick| (self.line_of(pick.address), pick)))
    }
}
