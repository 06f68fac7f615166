//! A stand-in for the instrument or computer that drove the HP 1349 or the CDC 270: a small stack machine that runs a
//! compiled source file and writes words. It reaches the display only by the display's own bus or channel.

mod arithmetic;
mod code;
mod outbox;
mod request;
mod stack;

use std::sync::Arc;

pub use code::{Code, Op};
pub use outbox::{Encoder, Order, Outbox, Output};
pub use request::Request;
use stack::Stack;

use crate::{Image, Input, Time};

/// A host that does not wait is paused after this many operations, each of which then costs it this long.
const OPERATIONS_IN_SLICE: u32 = 20_000;
const OPERATION_TIME: Time = Time(100);
const DEEPEST_CALL: usize = 64;
const SHORTEST_WAIT: Time = Time::us(100);
const KNOBS: usize = 8;

/// Why a host has stopped running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pause {
    /// It has come to a `wait`, or has made a [`Request`].
    Waiting,
    /// It has done as many operations as one run may, and has more to do.
    SliceOver,
    /// Its program has ended.
    Finished,
}

impl Pause {
    /// The former name of [`Pause::SliceOver`].
    #[allow(non_upper_case_globals, reason = "it stands in for a variant")]
    #[deprecated = "use `Pause::SliceOver`"]
    pub const OutOfBreath: Self = Self::SliceOver;
}

/// The former name of [`HostComputer`].
#[deprecated = "use `HostComputer`"]
pub type Host = HostComputer;

/// The computer that drives a display, with the program that it is running.
#[derive(Clone)]
pub struct HostComputer {
    /// What it has written and the display has yet to take.
    pub outbox: Outbox,
    /// Labels, variables and the items of arrays.
    pub cells: Vec<f64>,
    code: Arc<Code>,
    encoder: Box<dyn Encoder>,
    next: usize,
    stack: Stack,
    calls: Vec<usize>,
    epoch: Time,
    due: Time,
    /// When its last wait ended. The next is counted from there, so that a loop keeps a steady rate.
    last_wait_ended: Time,
    knobs: [f32; KNOBS],
    /// One bit for each button that is down, and for each that has been pressed since the program last asked.
    down: u32,
    pressed: u32,
    seed: u32,
}

impl std::fmt::Debug for HostComputer {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "Host at operation {}", self.next)
    }
}

impl HostComputer {
    /// A host at the start of its program, for a display that holds `memory_words`.
    pub fn new(
        code: Arc<Code>,
        cells: Vec<f64>,
        encoder: Box<dyn Encoder>,
        memory_words: u32,
    ) -> Self {
        Self {
            outbox: Outbox::new(memory_words),
            cells,
            code,
            encoder,
            next: 0,
            stack: Stack::default(),
            calls: Vec::new(),
            epoch: Time::ZERO,
            due: Time::ZERO,
            last_wait_ended: Time::ZERO,
            knobs: [0.5; KNOBS],
            down: 0,
            pressed: 0,
            seed: 1349,
        }
    }

    /// The host that goes with an image, on that image's clock.
    pub(crate) fn of(image: &Image) -> Option<Self> {
        let mut host = image.host.clone()?;
        host.epoch = image.epoch;
        host.due += image.epoch;
        host.last_wait_ended += image.epoch;
        Some(host)
    }

    /// How many operations the last run took. Each word that it wrote is one more.
    pub fn work(&self) -> u32 {
        self.outbox.work
    }

    /// When it next has to be run.
    pub fn due(&self) -> Time {
        self.due
    }

    /// The knobs are the host's own, as an instrument's are.
    pub fn input(&mut self, input: &Input) {
        if let Input::Knob { number, position } = *input
            && let Some(knob) = self.knobs.get_mut(usize::from(number))
        {
            *knob = position;
        }
    }

    /// Tells it which buttons are down, button 0 in the lowest bit.
    pub fn see_buttons(&mut self, down: u32) {
        self.pressed |= down & !self.down;
        self.down = down;
    }

    /// What it has asked of the display, and is stopped for.
    pub fn request(&self) -> Option<Request> {
        self.outbox.request
    }

    /// Ends its request, so that it can run on. A function gives `value`; a statement has no use for it.
    pub fn answer(&mut self, value: f64) {
        let request = self.outbox.request.take();
        if request.is_some_and(|request| request.is_function) {
            self.stack.push(value);
        }
    }

    /// Runs from `now` until it has to pause, leaving what it wrote in its outbox. An open request is answered with 0.
    pub fn run(&mut self, now: Time) -> Pause {
        self.answer(0.0);
        let code = Arc::clone(&self.code);
        self.outbox.work = 0;
        while self.calculate(&code.ops) {
            self.outbox.work += 1;
            let Some(&(ref op, line)) = code.ops.get(self.next) else {
                self.due = Time::NEVER;
                return Pause::Finished;
            };
            self.next += 1;
            self.outbox.line = line;
            if let Op::Wait = op {
                let span = Time::from_seconds(self.pop().clamp(0.0, 1e9)).max(SHORTEST_WAIT);
                self.last_wait_ended = (self.last_wait_ended + span).max(now + SHORTEST_WAIT);
                self.due = self.last_wait_ended;
                return Pause::Waiting;
            }
            self.execute(op, &code, now);
            if self.outbox.request.is_some() {
                self.due = now + OPERATION_TIME * self.outbox.work.into();
                return Pause::Waiting;
            }
        }
        self.due = now + OPERATION_TIME * self.outbox.work.into();
        Pause::SliceOver
    }

    fn pop(&mut self) -> f64 {
        self.stack.pop()
    }

    /// The cell of an array's item, whose index is on the stack.
    fn item(&mut self, first: u32, length: u32) -> usize {
        let index = self.pop().floor();
        if !(0.0..f64::from(length)).contains(&index) {
            self.outbox
                .complain(|| format!("item {index} is outside an array of {length}"));
        }
        (first + (index as u32).min(length - 1)) as usize
    }

    fn execute(&mut self, op: &Op, code: &Code, now: Time) {
        let bit = |mask: u32, number: f64| mask & 1u32.checked_shl(number as u32).unwrap_or(0);
        let value = match *op {
            Op::LoadItem { first, length } => {
                let cell = self.item(first, length);
                self.cells[cell]
            }
            Op::Here => self.outbox.here.into(),
            Op::Time => (now - self.epoch).seconds(),
            Op::Knob => self.knobs[(self.pop() as usize).min(KNOBS - 1)].into(),
            Op::Button => bit(self.down, self.pop()).min(1).into(),
            Op::Pressed => {
                let pressed = bit(self.pressed, self.pop());
                self.pressed &= !pressed;
                pressed.min(1).into()
            }
            Op::Random => self.random(),
            _ => return self.statement(op, code),
        };
        self.stack.push(value);
    }

    /// A linear congruential generator. Its sequence is part of what programs draw, so it cannot change.
    fn random(&mut self) -> f64 {
        self.seed = self
            .seed
            .wrapping_mul(1_664_525)
            .wrapping_add(1_013_904_223);
        f64::from(self.seed) / 4_294_967_296.0
    }

    /// The operations that push nothing.
    fn statement(&mut self, op: &Op, code: &Code) {
        match *op {
            Op::StoreItem { first, length } => {
                let value = self.pop();
                let cell = self.item(first, length);
                self.cells[cell] = value;
            }
            Op::Call(_) if self.calls.len() == DEEPEST_CALL => {
                self.outbox
                    .complain(|| format!("calls are nested more than {DEEPEST_CALL} deep"));
                self.next = code.ops.len();
            }
            Op::Call(to) => {
                self.calls.push(self.next);
                self.next = to as usize;
            }
            Op::Return => self.next = self.calls.pop().unwrap_or(code.ops.len()),
            Op::Command {
                name,
                numbers,
                text,
            } => {
                self.encoder.command(
                    name,
                    self.stack.pop_many(numbers as usize),
                    &code.texts[text as usize],
                    &mut self.outbox,
                );
            }
            _ => {}
        }
    }
}
