//! What joins the host, the bus, the memory and the processor: power, the cable, and whose turn it is.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::Hp1349;
use super::bus::{self, Bus};
use super::memory::{Fill, SyncSource, VectorMemory};
use super::processor::Processor;
use super::switches::Switches;
use super::verification::SelfTest;
use super::word::{LAST_ADDRESS, MEMORY_COMMAND, Word};
use crate::host::{HostComputer, Request};
use crate::{Image, Input, Time, Trace};

impl Hp1349 {
    pub(super) fn new(image: &Image) -> Self {
        let mut display = Self {
            now: image.epoch,
            image: Rc::new(image.clone()),
            processor: Processor::default(),
            memory: VectorMemory::holding(&[], Fill::Jumps),
            self_test: None,
            bus: Bus::pointing_at(0),
            host: None,
            host_drives_sync: false,
            buttons: 0,
            knobs: BTreeMap::new(),
        };
        display.power_up();
        display
    }

    /// Starts the display and its host afresh. The switches, the knobs and the cable stay as they are.
    pub(super) fn power_up(&mut self) {
        let image = Image {
            epoch: self.now,
            ..Image::clone(&self.image)
        };
        self.processor.restore(&Processor::default());
        if self.self_test.is_some() {
            self.self_test = Some(SelfTest::start(&self.processor, self.now));
        }
        self.memory = VectorMemory::holding(&image.words, self.switches().fill);
        self.memory.restart(self.now);
        self.memory.pointer = image.start & LAST_ADDRESS;
        self.bus = Bus::pointing_at(self.memory.pointer);
        if !self.switches().has_memory {
            // A 1349A has nowhere to have kept the image's words, so they come to it now.
            let words: Vec<u16> = image.words.iter().map(|&(_, word)| word).collect();
            self.memory.pointer = 0;
            self.bus.queue_words(&words, self.now);
        }
        self.host_drives_sync = false;
        self.host = HostComputer::of(&image);
        if let Some(host) = &mut self.host {
            for (&number, &position) in &self.knobs {
                host.input(&Input::Knob { number, position });
            }
        }
    }

    pub(super) fn switches(&self) -> Switches {
        self.processor.switches
    }

    fn sync(&self) -> SyncSource {
        let reaches_host = self.self_test.is_none();
        self.switches().sync(self.host_drives_sync && reaches_host)
    }

    pub(super) fn pull_cable(&mut self) {
        if self.self_test.is_none() {
            self.self_test = Some(SelfTest::start(&self.processor, self.now));
        }
    }

    pub(super) fn plug_in(&mut self) {
        if let Some(self_test) = self.self_test.take() {
            self.processor.restore(&self_test.interrupted);
            self.memory.restart(self.now);
            self.bus.free = self.bus.free.max(self.now);
        }
    }

    pub(super) fn refresh_due(&self) -> Time {
        match &self.self_test {
            Some(self_test) => self_test.memory.due,
            None if self.switches().has_memory => self.memory.due,
            None => Time::NEVER,
        }
    }

    /// With the cable out nothing answers the handshake, so the host waits and no word is lost.
    pub(super) fn bus_due(&self) -> Time {
        match &self.host {
            _ if self.self_test.is_some() => Time::NEVER,
            _ if !self.bus.is_empty() => self.bus.free,
            Some(host) => host.due().max(self.bus.free),
            None => Time::NEVER,
        }
    }

    pub(super) fn refresh_step(&mut self, trace: &mut Trace) {
        let sync = self.sync();
        let memory = match &mut self.self_test {
            Some(self_test) => &mut self_test.memory,
            None => &mut self.memory,
        };
        memory.refresh_step(sync, &mut self.processor, trace);
    }

    /// Takes the next word from the bus. If there is none, the host has its turn.
    pub(super) fn bus_step(&mut self, at: Time, trace: &mut Trace) {
        if let Some(word) = self.bus.pop() {
            self.bus.free = self.take(word, at, trace);
        } else if let Some(request) = self.host.as_ref().and_then(HostComputer::request) {
            self.bus.free = self.serve(request, at);
        } else if let Some(host) = &mut self.host {
            let has_memory = self.processor.switches.has_memory;
            host.run(at);
            self.bus.free = at;
            self.bus
                .queue_outputs(host.outbox.items.drain(..), has_memory);
            if !has_memory && !self.bus.is_empty() {
                self.memory.pointer = 0;
                trace.refresh(1, at);
            }
        }
    }

    /// Does what the host has stopped for, and gives the time at which the bus is free again.
    fn serve(&mut self, request: Request, at: Time) -> Time {
        let (answer, cycles) = match request.name {
            "sync" => {
                self.host_drives_sync = true;
                if self.sync() == SyncSource::Host {
                    self.memory.pulse(at);
                }
                (0.0, 1)
            }
            // The other is `read`: a Set Pointer, and then a read cycle (3-12).
            _ if self.switches().has_memory => {
                self.memory.pointer = request.numbers[0] as u16 & LAST_ADDRESS;
                self.bus.forget_pointer();
                (self.memory.read().into(), 2)
            }
            _ => (-1.0, 2),
        };
        if let Some(host) = &mut self.host {
            host.answer(answer);
        }
        at + bus::WRITE_CYCLE * cycles
    }

    /// Takes one word, and gives the time at which the bus is free again.
    fn take(&mut self, word: u16, at: Time, trace: &mut Trace) -> Time {
        if self.switches().has_memory {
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
