//! The HP 1349A/D digital display (operating manual, section III): a vector processor that an instrument feeds with
//! sixteen-bit words, either through an 8K vector memory (1349D) or directly (1349A).
//!
//! ```text
//! host ─▶ bus ─┬─ 1349D ─▶ vector memory ─┬─▶ vector processor ─▶ beam
//!              └─ 1349A ──────────────────┘
//! ```
//!
//! Words are hexadecimal. `docs/hp1349.md` marks what is sourced, inferred and assumed.

mod bus;
mod characters;
mod explain;
mod memory;
mod processor;
mod verification;
pub mod word;

use bus::Bus;
use memory::VectorMemory;
use processor::{PITCH, Processor};
use word::{MEMORY_COMMAND, MEMORY_WORDS, Word};

use crate::host::{HostComputer, Request};
use crate::{
    Face, Grid, Image, Input, Machine, Model, Pen, Phosphor, Point, Reading, Register, Screen,
    Setting, Stroke, Time, Trace, WriteError,
};

/// The 1349, with the host that drives it.
pub const MODEL: Model = Model {
    id: "hp1349",
    word_bits: 16,
    radix: 16,
    buttons: 8,
    settings: &[
        Setting {
            key: "model",
            values: &["1349d", "1349a"],
        },
        Setting {
            key: "characters",
            values: &["1349", "1345a"],
        },
        Setting {
            key: "sync",
            values: &["internal", "external"],
        },
        Setting {
            key: "mains",
            values: &["60", "50"],
        },
        Setting {
            key: "cable",
            values: &["in", "out"],
        },
    ],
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
    processor: Processor,
    memory: VectorMemory,
    /// What runs in place of the memory while the cable is out.
    pattern: Option<VectorMemory>,
    bus: Bus,
    host: Option<HostComputer>,
    /// The host's own keys.
    buttons: u32,
    has_memory: bool,
    external_sync: bool,
    mains_hz: u64,
    /// The image's words in their order, for a 1349A, which has nowhere to have kept them.
    first_words: Vec<u16>,
}

impl Hp1349 {
    fn new(image: &Image) -> Self {
        let mut memory = VectorMemory::holding(&image.words);
        memory.restart(image.epoch);
        memory.pointer = image.start & word::LAST_ADDRESS;
        Self {
            now: image.epoch,
            processor: Processor::default(),
            pattern: None,
            bus: Bus::pointing_at(memory.pointer),
            memory,
            host: HostComputer::of(image),
            buttons: 0,
            has_memory: true,
            external_sync: false,
            mains_hz: 60,
            first_words: image.words.iter().map(|&(_, word)| word).collect(),
        }
    }

    fn refresh_due(&self) -> Time {
        match &self.pattern {
            Some(pattern) => pattern.due,
            None if self.has_memory => self.memory.due,
            None => Time::NEVER,
        }
    }

    /// Does what the host has stopped for, and gives the time at which the bus is free again.
    fn serve(&mut self, request: Request, at: Time) -> Time {
        // Its one request is `read`: a Set Pointer, and then a read cycle (3-12).
        let mut value = -1.0;
        if self.has_memory && self.pattern.is_none() {
            self.memory.pointer = request.numbers[0] as u16 & word::LAST_ADDRESS;
            self.bus.forget_pointer();
            value = self.memory.read().into();
        }
        if let Some(host) = &mut self.host {
            host.answer(value);
        }
        at + bus::WRITE_CYCLE * 2
    }

    /// Takes the next word from the bus, and gives the time at which the bus is free again.
    fn take(&mut self, word: u16, at: Time, trace: &mut Trace) -> Time {
        if self.pattern.is_some() {
            return at + bus::WRITE_CYCLE;
        }
        if self.has_memory {
            self.memory.write(word);
            return at + bus::WRITE_CYCLE;
        }
        // A 1349A's words pass through the memory array too, but only so that they can be looked at afterwards.
        let address = self.memory.pointer;
        let word = word & !MEMORY_COMMAND;
        self.memory.write(word);
        self.processor
            .execute(Word::decode(word), address, at, trace)
    }
}

impl Machine for Hp1349 {
    fn now(&self) -> Time {
        self.now
    }

    fn run_until(&mut self, time: Time, trace: &mut Trace) {
        loop {
            let host_due = self.host.as_ref().map_or(Time::NEVER, HostComputer::due);
            let bus_due = if self.bus.is_empty() {
                host_due.max(self.bus.free)
            } else {
                self.bus.free
            };
            let refresh_due = self.refresh_due();
            if bus_due.min(refresh_due) >= time {
                break;
            }
            if refresh_due < bus_due {
                let sync_hz = if self.external_sync {
                    self.mains_hz
                } else {
                    60
                };
                self.pattern
                    .as_mut()
                    .unwrap_or(&mut self.memory)
                    .refresh_step(sync_hz, &mut self.processor, trace);
            } else if let Some(word) = self.bus.pop() {
                self.bus.free = self.take(word, bus_due, trace);
            } else if let Some(request) = self.host.as_ref().and_then(HostComputer::request) {
                self.bus.free = self.serve(request, bus_due);
            } else if let Some(host) = &mut self.host {
                host.run(bus_due);
                self.bus.free = bus_due;
                self.bus
                    .queue_outputs(host.outbox.items.drain(..), self.has_memory);
                if !self.has_memory && self.pattern.is_none() && !self.bus.is_empty() {
                    self.memory.pointer = 0;
                    trace.refresh(1, bus_due);
                }
            }
        }
        self.now = self.now.max(time);
    }

    fn input(&mut self, input: &Input) {
        if let Input::Button {
            number: number @ ..8,
            down,
            ..
        } = *input
        {
            self.buttons = self.buttons & !(1 << number) | u32::from(down) << number;
        }
        if let Some(host) = &mut self.host {
            host.input(input);
            host.see_buttons(self.buttons);
        }
    }

    fn set(&mut self, key: &str, value: &str) {
        match key {
            "model" => self.has_memory = value == "1349d",
            "characters" => self.processor.has_1345a_characters = value == "1345a",
            "sync" => self.external_sync = value == "external",
            "mains" => self.mains_hz = if value == "50" { 50 } else { 60 },
            "cable" => {
                self.pattern =
                    (value == "out").then(|| VectorMemory::holding(&verification::pattern()));
            }
            _ => {}
        }
        if matches!(key, "model" | "cable") {
            self.pattern
                .as_mut()
                .unwrap_or(&mut self.memory)
                .restart(self.now);
        }
        if !self.has_memory && !self.first_words.is_empty() {
            self.memory.pointer = 0;
            self.bus
                .queue_words(&std::mem::take(&mut self.first_words), self.now);
        }
    }

    fn write(&mut self, words: &[u16]) -> Result<(), WriteError> {
        let longest = words
            .split(|&word| matches!(Word::decode(word), Word::Pointer(_)))
            .map(<[u16]>::len)
            .max()
            .unwrap_or(0);
        if longest > MEMORY_WORDS && self.has_memory {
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
        if !self.has_memory || self.pattern.is_some() {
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
        let mut registers = vec![
            Register::new("address", 13, self.memory.refresh_pointer),
            Register::new("pointer", 13, self.memory.pointer),
            Register::new("free_running", 1, self.memory.free_running),
            Register::new("ready", 1, self.bus.is_empty() && self.bus.free <= self.now),
        ];
        registers.extend(self.processor.registers());
        registers
    }

    fn memory(&self) -> &[u16] {
        &self.pattern.as_ref().unwrap_or(&self.memory).words
    }

    fn fetched(&self, _unit: u8) -> (u64, u32) {
        self.processor.fetched()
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
