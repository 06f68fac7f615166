//! The wiring: a processor, its standard devices, and a display on the data break.

use super::cpu::{CAF, MOST_FIELDS};
use super::memory_extension::MemoryExtension;
use super::paper_tape::PaperTape;
use super::teletype::Teletype;
use super::{Cpu, Generation, Part, WORD, device, eae};
use crate::anatomy::Anatomy;
use crate::{Image, Input, Machine, Reading, Register, Screen, Stroke, Time, Trace};

const PROCESSOR: u16 = 0o00;
const READER: u16 = 0o01;
const PUNCH: u16 = 0o02;
const KEYBOARD: u16 = 0o03;
const PRINTER: u16 = 0o04;
const FIRST_FIELD: u16 = 0o20;
const LAST_FIELD: u16 = 0o27;

const FIRST_OPERATE: u16 = 0o7000;
const FIRST_OF_GROUP_3: u16 = 0o7401;

/// No instruction of the processor's own takes this long.
const LONGEST_INSTRUCTION: Time = Time::us(5);

/// The keys of the programmer's console that a display's operator needs.
#[derive(Clone, Copy, Debug)]
pub enum ConsoleKey {
    Halt,
    /// Clears AC, the link and every device. It does nothing while the computer runs.
    Clear,
    Continue,
}

/// A display as the computer's bus sees it. The verbs that it shares with [`Machine`] mean the same here.
pub trait Display: Clone + 'static {
    /// What the numbered buttons are, for a display that has none of its own.
    const CONSOLE_KEYS: &[ConsoleKey] = &[];

    /// When it next has something to do. A halted computer grants no data breaks.
    /// Work that the computer cannot notice without an IOT may be put off, but not beyond `horizon`.
    fn due(&self, halted: bool, horizon: Time) -> Time;
    /// Does that one thing, between two instructions. No input comes before `horizon`, so it may pass over idle time
    /// up to there.
    fn service(&mut self, cpu: &mut Cpu, horizon: Time, trace: &mut Trace);
    /// Carries out an IOT, and says whether it was one of its own.
    fn iot(&mut self, instruction: u16, cpu: &mut Cpu, trace: &mut Trace) -> bool;
    fn wants_interrupt(&self) -> bool;
    /// START or CAF.
    fn clear(&mut self);
    /// Says whether the input was for the display.
    fn input(&mut self, input: &Input, now: Time) -> bool;
    fn set(&mut self, key: &str, value: &str, now: Time);
    fn screen(&self, unit: u8) -> Option<Screen>;
    fn registers(&self) -> Vec<Register>;
    fn explain(&self, stroke: &Stroke, core: &[u16]) -> Reading;

    /// Does the work that [`Self::due`] put off, up to when an IOT `began`, unless that IOT can neither see nor change it.
    fn catch_up(&mut self, _instruction: u16, _began: Time, _trace: &mut Trace) {}

    /// Whether an IOT only tests a flag that is down, and so does nothing at all. `None` leaves it to the Teletype.
    fn is_waited_for(&self, _instruction: u16) -> Option<bool> {
        None
    }

    /// Whether one of its own IOTs ever skips. If not, a program that waits on it was written for another device.
    fn can_skip(&self, _instruction: u16) -> bool {
        true
    }

    fn lamps(&self) -> u32 {
        0
    }

    fn text(&self, _unit: u8) -> Option<String> {
        None
    }

    /// `followed` is the word itself.
    fn anatomy(&self, _cpu: &Cpu, _now: Time, _unit: u8, _followed: u16) -> Option<Anatomy> {
        None
    }
}

#[derive(Clone)]
pub struct System<D> {
    cpu: Cpu,
    teletype: Teletype,
    paper_tape: PaperTape,
    display: D,
    /// The processor itself may be a few cycles past this, since it never stops inside an instruction.
    now: Time,
}

impl<D: Display> System<D> {
    pub fn power_up(generation: Generation, image: &Image, display: D) -> Box<dyn Machine> {
        let cpu = Cpu::new(generation, image);
        Box::new(Self {
            cpu,
            teletype: Teletype::new(),
            paper_tape: PaperTape::new(),
            display,
            now: image.epoch,
        })
    }

    fn interrupt_requested(&self) -> bool {
        self.teletype.wants_interrupt()
            || self.paper_tape.wants_interrupt()
            || self.display.wants_interrupt()
            || self.cpu.fields.user_interrupt
    }

    fn clear(&mut self) {
        self.cpu.clear();
        self.teletype.clear();
        self.paper_tape.clear();
        self.display.clear();
    }

    fn press(&mut self, button: u8) {
        match D::CONSOLE_KEYS.get(usize::from(button)) {
            Some(ConsoleKey::Halt) => self.cpu.halted = true,
            Some(ConsoleKey::Clear) if self.cpu.halted => self.clear(),
            Some(ConsoleKey::Continue) => self.cpu.halted = false,
            _ => {}
        }
    }

    /// Runs the program until something outside it needs attention.
    fn compute(&mut self, deadline: Time, trace: &mut Trace) {
        let requested = self.cpu.interrupts_on && self.interrupt_requested();
        if requested && self.cpu.can_be_interrupted() {
            return self.cpu.interrupt();
        }
        self.cpu.just_turned_on = false;
        // An interrupt that is being held off is looked at again after every instruction.
        let deadline = if requested { Time::ZERO } else { deadline };
        let is_waiting = |instruction| {
            let display = self.display.is_waited_for(instruction);
            display.unwrap_or_else(|| self.teletype.is_waited_for(instruction, KEYBOARD))
        };
        match self.cpu.run(deadline, &is_waiting) {
            None => {}
            Some(instruction @ FIRST_OF_GROUP_3..) => self.cpu.finish_group_3(instruction),
            Some(bsw @ FIRST_OPERATE..) => self.cpu.note_lack(Part::LaterProcessor, bsw),
            Some(instruction) => self.iot(instruction, trace),
        }
    }

    fn iot(&mut self, instruction: u16, trace: &mut Trace) {
        let began = self.cpu.now - Time(self.cpu.generation.cycles().iot);
        self.display.catch_up(instruction, began, trace);
        if self.display.iot(instruction, &mut self.cpu, trace) {
            if !self.display.can_skip(instruction) && self.cpu.is_about_to_jump_back() {
                self.cpu
                    .note_lack(Part::DeviceFlag(device(instruction)), instruction);
            }
            return;
        }
        self.cpu.note_if_only_for_the_8e(instruction);
        match device(instruction) {
            PROCESSOR if instruction == CAF && self.cpu.generation == Generation::E => self.clear(),
            PROCESSOR => {
                let requested = self.interrupt_requested();
                self.cpu.interrupt_iot(instruction, requested);
            }
            READER => self.paper_tape.reader_iot(instruction, &mut self.cpu),
            PUNCH => self.paper_tape.punch_iot(instruction, &mut self.cpu, trace),
            KEYBOARD => self.teletype.keyboard_iot(instruction, &mut self.cpu),
            PRINTER => self.teletype.printer_iot(instruction, &mut self.cpu, trace),
            FIRST_FIELD..=LAST_FIELD => self.cpu.memory_extension_iot(instruction),
            _ => self.cpu.note_absent_device(instruction),
        }
    }
}

impl<D: Display> Machine for System<D> {
    fn now(&self) -> Time {
        self.now
    }

    fn run_until(&mut self, time: Time, trace: &mut Trace) {
        self.now = self.now.max(time);
        // The display has caught up before the last instruction, so an input finds both where they should be.
        let longest = if self.cpu.eae.is_fitted {
            eae::LONGEST
        } else {
            LONGEST_INSTRUCTION
        };
        let horizon = time - longest;
        loop {
            let display_due = self.display.due(self.cpu.halted, horizon);
            // Displays can take every cycle there is, so they too must stop at `time`.
            if display_due <= self.cpu.now.min(time) {
                self.display.service(&mut self.cpu, horizon, trace);
                continue;
            }
            if self.cpu.now >= time {
                return;
            }
            let devices_due = self.teletype.due().min(self.paper_tape.due());
            let deadline = time.min(display_due).min(devices_due);
            if devices_due <= self.cpu.now {
                self.teletype.service(self.cpu.now);
                self.paper_tape.service(self.cpu.now);
            } else if self.cpu.halted {
                self.cpu.now = deadline;
            } else {
                self.compute(deadline, trace);
            }
        }
    }

    fn input(&mut self, input: &Input) {
        if self.display.input(input, self.cpu.now) {
            return;
        }
        match *input {
            Input::Type { ref codes, .. } => self.teletype.keyboard.type_in(codes, self.cpu.now),
            Input::Tape(ref frames) => self.paper_tape.load(frames),
            Input::Switches(switches) => self.cpu.switches = switches & WORD,
            Input::Start(address) => {
                self.clear();
                self.cpu.fields = MemoryExtension::starting_at(address);
                self.cpu.pc = address & WORD;
                self.cpu.halted = false;
            }
            Input::Stop => self.cpu.halted = true,
            Input::Continue => self.cpu.halted = false,
            Input::Button { number, down, .. } if down => self.press(number),
            Input::Pen { .. } | Input::Button { .. } | Input::Knob { .. } => {}
        }
    }

    fn set(&mut self, key: &str, value: &str) {
        match key {
            "cpu" if value == "8e" => self.cpu.generation = Generation::E,
            "cpu" => self.cpu.generation = Generation::Classic,
            "core" if value == "8k" => self.cpu.fit_fields(2),
            "core" => self.cpu.fit_fields(MOST_FIELDS),
            "eae" => self.cpu.eae.is_fitted = value == "on",
            "teletype" => self.teletype.set_fast(value == "fast"),
            _ => {}
        }
        self.display.set(key, value, self.cpu.now);
    }

    fn screen(&self, unit: u8) -> Option<Screen> {
        self.display.screen(unit)
    }

    fn lamps(&self, _unit: u8) -> u32 {
        self.display.lamps()
    }

    fn text(&self, unit: u8) -> Option<String> {
        self.display.text(unit)
    }

    fn registers(&self) -> Vec<Register> {
        self.display.registers()
    }

    fn computer(&self) -> Option<&Cpu> {
        Some(&self.cpu)
    }

    fn memory(&self) -> &[u16] {
        &*self.cpu.core
    }

    fn fetched(&self, _unit: u8) -> (u64, u32) {
        let (count, address) = self.cpu.breaks;
        (count, address.into())
    }

    fn explain(&self, stroke: &Stroke) -> Reading {
        self.display.explain(stroke, self.memory())
    }

    fn anatomy(&self, unit: u8, followed: &Stroke) -> Option<Anatomy> {
        let word = *self.memory().get(followed.address as usize)?;
        self.display.anatomy(&self.cpu, self.now, unit, word)
    }

    fn duplicate(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }
}
