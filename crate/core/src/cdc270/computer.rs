//! A host program in the 3200's place: the channel's instructions as it gives them, and the chores done behind its back.
//!
//! The chores are writing the sectors that its statements have changed, and reading the keyboards for `button`. Each
//! waits for an idle channel, and leaves the program's own CON and SEL in force.

use super::channel::{self, Connect, Reject, Select};
use super::writer::DrumWriter;
use super::{Controller, Fault, SECTOR_BYTES};
use crate::Time;
use crate::host::{HostComputer, Request};

/// The most words that one INPW may ask for: a whole band.
const LONGEST_INPUT: usize = super::BAND_BYTES / 2;

/// Far less than sending it takes. It only keeps a program from starting and abandoning long blocks for nothing.
const SET_UP_FOR_EACH_BYTE: Time = Time(50);

#[derive(Clone)]
pub struct Computer {
    pub host: HostComputer,
    /// The program's own transfer, while the controller still holds its record.
    transfer: Option<Direction>,
    /// The bytes that its last INPW stored, and the words that its last OUTW did not get to.
    input: Vec<u16>,
    words_left: usize,
    /// Why its last CON, SEL, INPW or OUTW was refused.
    rejected: Option<Reject>,
    /// The band and sector that its last SEL chose, unless that was for a console.
    drum_place: Option<(u8, u8)>,
    /// When the PAUS or wait for an interrupt that it is in gives up.
    deadline: Option<Time>,
    /// When it has finished setting up its last OUTW.
    free: Time,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    In,
    Out,
}

impl Computer {
    pub fn new(host: HostComputer) -> Self {
        Self {
            host,
            transfer: None,
            input: Vec::new(),
            words_left: 0,
            rejected: None,
            drum_place: None,
            deadline: None,
            free: Time::ZERO,
        }
    }

    /// Does what there is to do at this moment.
    pub fn poll(&mut self, controller: &mut Controller, writer: &mut DrumWriter) {
        let now = controller.now();
        self.do_chores(controller, writer);
        if controller.position().is_multiple_of(SECTOR_BYTES) {
            self.read_keyboards(controller);
        }
        // The program waits while its sectors are written.
        let is_writing = controller.is_busy() && self.transfer.is_none();
        if is_writing || self.host.due().max(self.free) > now {
            return;
        }
        if let Some(request) = self.host.request() {
            let recalled = self.recall(request);
            let Some(value) = recalled.or_else(|| self.serve(request, controller, writer)) else {
                return;
            };
            self.host.answer(value);
        }
        self.read_keyboards(controller);
        self.host.run(now);
        for output in self.host.outbox.items.drain(..) {
            writer.take(output);
        }
        self.do_chores(controller, writer);
    }

    /// Takes the results of a transfer that has ended, and starts to write any changed sectors.
    fn do_chores(&mut self, controller: &mut Controller, writer: &mut DrumWriter) {
        if controller.is_busy() {
            return;
        }
        match self.transfer.take() {
            Some(Direction::In) => self
                .input
                .extend(controller.input().flat_map(channel::bytes)),
            Some(Direction::Out) => self.words_left = controller.words_left(),
            None => {}
        }
        // A program that is only looking in its own core may be half-way through a picture.
        let request = self.host.request();
        if request.and_then(|request| self.recall(request)).is_none() {
            writer.use_channel(controller);
        }
    }

    fn read_keyboards(&mut self, controller: &mut Controller) {
        if controller.is_busy() {
            return;
        }
        let keys = controller
            .aside(|controller| (1..=3).fold(0, |keys, unit| keys | controller.sense_keys(unit)));
        // The lowest status line is key 1.
        self.host.see_buttons(keys << 1);
    }

    /// Answers the functions that need no channel.
    fn recall(&self, request: Request) -> Option<f64> {
        Some(match request.name {
            "rejected" => self.rejected.map_or(0, |why| why as u8 + 1).into(),
            "received" => self.input.len() as f64,
            "words_left" => self.words_left as f64,
            "input" => {
                let byte = self.input.get(request.numbers[0] as usize);
                byte.copied().unwrap_or(0).into()
            }
            _ => return None,
        })
    }

    /// Gives the request's value, or `None` while the program has to wait.
    fn serve(
        &mut self,
        request: Request,
        controller: &mut Controller,
        writer: &mut DrumWriter,
    ) -> Option<f64> {
        let [first, second] = request.numbers;
        match request.name {
            "copy" => return Some(controller.copy().into()),
            "exs" => return Some(controller.exs(first as u16).into()),
            "interrupt" => return Some(controller.interrupt().into()),
            "busy" => return Some(controller.is_busy().into()),
            "paus" => self.wait(!controller.is_busy(), first, controller.now())?,
            "wait_interrupt" => self.wait(controller.interrupt(), first, controller.now())?,
            "clear_channel" => controller.clear_channel(),
            "fault" => {
                let unit = second as u8;
                controller.fault(match first {
                    0 => Fault::Parity { unit },
                    _ => Fault::Power { unit },
                });
            }
            name => self.rejected = self.instruction(name, first, controller, writer).err(),
        }
        Some(0.0)
    }

    /// Gives `None` until `is_over`, or until `limit` microseconds have passed. A negative limit is none.
    fn wait(&mut self, is_over: bool, limit: i32, now: Time) -> Option<()> {
        let span = u64::try_from(limit).map_or(Time::NEVER, Time::us);
        let deadline = *self.deadline.get_or_insert(now + span);
        (is_over || now >= deadline).then(|| self.deadline = None)
    }

    fn instruction(
        &mut self,
        name: &str,
        number: i32,
        controller: &mut Controller,
        writer: &mut DrumWriter,
    ) -> Result<(), Reject> {
        match name {
            "con" => controller.con(Connect::decode(number as u16))?,
            "sel" => {
                let select = Select::decode(number as u16);
                controller.sel(select)?;
                self.drum_place = match select {
                    Select::Controller { band, sector, .. } => Some((band, sector)),
                    Select::Console { .. } => None,
                };
            }
            "inpw" => {
                controller.inpw((number as usize).min(LONGEST_INPUT))?;
                self.input.clear();
                self.transfer = Some(Direction::In);
            }
            "outw" => {
                let block = &self.host.outbox.block;
                controller.outw(channel::words(block))?;
                self.free = controller.now() + SET_UP_FOR_EACH_BYTE * block.len() as u64;
                if let Some((band, sector)) = self.drum_place {
                    writer.note_written(
                        band,
                        sector,
                        channel::words(block).flat_map(channel::bytes),
                    );
                }
                self.transfer = Some(Direction::Out);
            }
            _ => {}
        }
        Ok(())
    }
}
