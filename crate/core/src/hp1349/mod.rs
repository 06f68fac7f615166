//! The HP 1349A/D digital display (operating manual, section III): a vector processor that an instrument feeds with
//! sixteen-bit words, either through an 8K vector memory (1349D) or directly (1349A).
//!
//! ```text
//! host ─▶ bus ─┬─ 1349D ─▶ vector memory ─┬─▶ vector processor ─▶ beam
//!              └─ 1349A ──────────────────┘
//! ```
//!
//! Words are hexadecimal. `docs/hp1349.md` marks what is sourced, inferred and assumed.

mod anatomy;
mod bus;
mod characters;
mod explain;
mod hum;
mod memory;
mod processor;
mod switches;
mod verification;
mod wiring;
pub mod word;

use std::collections::BTreeMap;
use std::rc::Rc;

use bus::Bus;
use memory::VectorMemory;
use processor::{PITCH, Processor};
use verification::SelfTest;
use word::{MEMORY_WORDS, Word};

use crate::anatomy::Anatomy;
use crate::host::HostComputer;
use crate::{
    Face, Grid, Image, Input, Machine, Model, Pen, Phosphor, Point, Reading, Register, Screen,
    Stroke, Time, Trace, WriteError,
};

/// The 1349, with the host that drives it.
pub const MODEL: Model = Model {
    id: "hp1349",
    word_bits: 16,
    radix: 16,
    buttons: 8,
    settings: switches::SETTINGS,
    power_up: |image| Box::new(Hp1349::new(image)),
};

const SCREEN: Screen = Screen {
    unit: 0,
    face: Face {
        width: 174.0,
        height: 134.0,
        corner_radius: 7.0,
    },
    phosphor: Phosphor::P31,
    spot: 0.3,
    // Full brightness at the slowest speed, sixty times a second.
    normal_line: 1e-6 / 1.9 * 60.0,
    grids: [Grid::centred(Point::new(1023.5, 1023.5), PITCH); 2],
    grid: 0,
    pen: Pen::None,
};

#[derive(Clone)]
struct Hp1349 {
    now: Time,
    /// What each power-up starts from.
    image: Rc<Image>,
    processor: Processor,
    memory: VectorMemory,
    /// What runs while the cable is out.
    self_test: Option<SelfTest>,
    bus: Bus,
    host: Option<HostComputer>,
    /// The host has sent a pulse on SYNC since power-up.
    host_drives_sync: bool,
    /// The host's own keys, and the knobs that have been turned.
    buttons: u32,
    knobs: BTreeMap<u8, f32>,
}

impl Machine for Hp1349 {
    fn now(&self) -> Time {
        self.now
    }

    fn run_until(&mut self, time: Time, trace: &mut Trace) {
        loop {
            let bus_due = self.bus_due();
            let refresh_due = self.refresh_due();
            if bus_due.min(refresh_due) >= time {
                break;
            }
            if refresh_due < bus_due {
                self.refresh_step(trace);
            } else {
                self.bus_step(bus_due, trace);
            }
        }
        self.now = self.now.max(time);
    }

    fn input(&mut self, input: &Input) {
        match *input {
            Input::Button { number, down, .. } if number < MODEL.buttons => {
                self.buttons = self.buttons & !(1 << number) | u32::from(down) << number;
            }
            Input::Knob { number, position } => {
                self.knobs.insert(number, position);
            }
            _ => {}
        }
        if let Some(host) = &mut self.host {
            host.input(input);
            host.see_buttons(self.buttons);
        }
    }

    fn set(&mut self, key: &str, value: &str) {
        let before = self.switches();
        self.processor.switches.set(key, value);
        let after = self.switches();
        if before.has_memory != after.has_memory || before.fill != after.fill {
            self.power_up();
        }
        match (key, value) {
            ("cable", "out") => self.pull_cable(),
            ("cable", _) => self.plug_in(),
            ("sync", "internal") if self.memory.waits_for_host() => self.memory.pulse(self.now),
            _ => {}
        }
    }

    fn write(&mut self, words: &[u16]) -> Result<(), WriteError> {
        let longest = words
            .split(|&word| matches!(Word::decode(word), Word::Pointer(_)))
            .map(<[u16]>::len)
            .max()
            .unwrap_or(0);
        if longest > MEMORY_WORDS && self.switches().has_memory {
            return Err(WriteError::TooMany {
                given: longest,
                room: MEMORY_WORDS,
            });
        }
        if self.bus.len() + words.len() > bus::LONGEST_QUEUE {
            return Err(WriteError::Busy);
        }
        self.bus.queue_words(words, self.now);
        Ok(())
    }

    fn read(&mut self, count: usize) -> Result<Vec<u16>, WriteError> {
        if !self.switches().has_memory || self.self_test.is_some() {
            return Err(WriteError::NothingToRead);
        }
        if count > MEMORY_WORDS {
            return Err(WriteError::TooMany {
                given: count,
                room: MEMORY_WORDS,
            });
        }
        // A read comes after the writes before it, however soon it is asked for.
        while let Some(word) = self.bus.pop() {
            self.memory.write(word);
        }
        self.bus.forget_pointer();
        Ok((0..count).map(|_| self.memory.read()).collect())
    }

    fn screen(&self, unit: u8) -> Option<Screen> {
        (unit == SCREEN.unit).then_some(SCREEN)
    }

    fn lamps(&self, _unit: u8) -> u32 {
        self.buttons
    }

    fn registers(&self) -> Vec<Register> {
        let is_ready = self.self_test.is_none() && self.bus.is_empty() && self.bus.free <= self.now;
        let mut registers = vec![
            Register::new("address", 13, self.memory.refresh_pointer),
            Register::new("pointer", 13, self.memory.pointer),
            Register::new("free_running", 1, self.memory.free_running),
            Register::new("ready", 1, is_ready),
        ];
        registers.extend(self.processor.registers());
        registers
    }

    fn memory(&self) -> &[u16] {
        match &self.self_test {
            Some(self_test) => &self_test.memory.words,
            None => &self.memory.words,
        }
    }

    fn fetched(&self, _unit: u8) -> (u64, u32) {
        self.processor.fetched()
    }

    fn anatomy(&self, _unit: u8, _followed: &Stroke) -> Option<Anatomy> {
        Some(anatomy::anatomy(self))
    }

    fn explain(&self, stroke: &Stroke) -> Reading {
        explain::explain(
            stroke,
            self.memory()[stroke.address as usize % MEMORY_WORDS],
        )
    }

    fn duplicate(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }
}
