//! The ASR-33 Teletype: keyboard on device 03 and printer on 04, ten characters a second each.

use super::keyboard::Keyboard;
use super::{Cpu, Generation};
use crate::{Signal, Time, Trace};

const REAL_PACE: Time = Time::ms(100);
const FAST_PACE: Time = Time::us(100);

/// A printer or punch: given a character, it raises its flag when it is ready for the next.
#[derive(Clone, Debug)]
pub struct Output {
    pub flag: bool,
    pub ready_at: Time,
}

impl Output {
    pub const IDLE: Self = Self {
        flag: false,
        ready_at: Time::NEVER,
    };

    pub fn service(&mut self, now: Time) {
        if self.ready_at <= now {
            *self = Self {
                flag: true,
                ..Self::IDLE
            };
        }
    }

    /// The three IOT pulses: 1 skips on the flag, 2 clears it, 4 takes a character, which is handed back.
    pub fn pulse(&mut self, pulses: u16, cpu: &mut Cpu, pace: Time) -> Option<u8> {
        cpu.skip_if(pulses & 1 != 0 && self.flag);
        self.flag &= pulses & 2 == 0;
        (pulses & 4 != 0).then(|| {
            self.ready_at = cpu.now + pace;
            cpu.ac as u8
        })
    }
}

#[derive(Clone, Debug)]
pub struct Teletype {
    pub keyboard: Keyboard,
    printer: Output,
    interrupts: bool,
    pace: Time,
    is_fast: bool,
    unit: u8,
    key_gap: Time,
}

impl Teletype {
    pub fn new() -> Self {
        Self {
            keyboard: Keyboard::default(),
            ..Self::terminal(0, REAL_PACE, REAL_PACE)
        }
    }

    /// Another keyboard and printer that answer the same instructions.
    pub fn terminal(unit: u8, key_gap: Time, pace: Time) -> Self {
        let keyboard = Keyboard::with_eighth_bit();
        Self {
            keyboard,
            printer: Output::IDLE,
            interrupts: true,
            pace,
            is_fast: false,
            unit,
            key_gap,
        }
    }

    pub fn set_fast(&mut self, fast: bool) {
        self.is_fast = fast;
    }

    pub fn clear(&mut self) {
        (self.keyboard.flag, self.printer, self.interrupts) = (false, Output::IDLE, true);
    }

    pub fn due(&self) -> Time {
        self.keyboard.due().min(self.printer.ready_at)
    }

    pub fn service(&mut self, now: Time) {
        self.keyboard.service(now, self.key_gap);
        self.printer.service(now);
    }

    pub fn wants_interrupt(&self) -> bool {
        self.interrupts && (self.keyboard.flag || self.printer.flag)
    }

    pub fn keyboard_iot(&mut self, instruction: u16, cpu: &mut Cpu) {
        match (cpu.generation, instruction & 7) {
            (Generation::E, 0) => self.keyboard.flag = false,
            (Generation::E, 5) => self.interrupts = cpu.ac & 1 != 0,
            (_, pulses) => self.keyboard.pulse(pulses, cpu),
        }
    }

    pub fn printer_iot(&mut self, instruction: u16, cpu: &mut Cpu, trace: &mut Trace) {
        match (cpu.generation, instruction & 7) {
            (Generation::E, 0) => self.printer.flag = true,
            (Generation::E, 5) => cpu.skip_if(self.wants_interrupt()),
            (_, pulses) => {
                let printed = self.printer.pulse(
                    pulses,
                    cpu,
                    if self.is_fast { FAST_PACE } else { self.pace },
                );
                trace.signals.extend(printed.map(|code| Signal::Printed {
                    unit: self.unit,
                    code: code & 0o177,
                }));
            }
        }
    }
}
