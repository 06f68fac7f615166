//! The ASR-33 Teletype: keyboard on device 03 and printer on 04, ten characters a second each.
//!
//! | device | IOP1 | IOP2 | IOP4 | 0 (8/E) | 5 (8/E) |
//! |---|---|---|---|---|---|
//! | keyboard | KSF, skip on the flag | KCC, clear it and AC | KRS, read | KCF, clear the flag | KIE, AC11 enables interrupts |
//! | printer | TSF, skip on the flag | TCF, clear it | TPC, print | TFL, set the flag | TSK, skip on either flag's interrupt |

use super::keyboard::Keyboard;
use super::output::Output;
use super::{Cpu, Generation, IOP1, PULSES, device};
use crate::bits::Bits;
use crate::{Signal, Time, Trace};

// Only the last digit, since a second terminal answers to other device numbers.
const KCF: u16 = 0;
const KIE: u16 = 5;
const TFL: u16 = 0;
const TSK: u16 = 5;

const INTERRUPT_ENABLE: u16 = 0o0001;
const SEVEN_BITS: u8 = 0o177;

const REAL_PACE: Time = Time::ms(100);
const FAST_PACE: Time = Time::us(100);
/// A key that is taken this soon after an interrupt counts as taken by it.
const LONGEST_HANDLER: Time = Time::ms(100);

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
        Self {
            keyboard: Keyboard::with_eighth_bit(),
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
        self.keyboard.flag = false;
        self.printer = Output::IDLE;
        self.interrupts = true;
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

    /// Whether an IOT is its KSF or TSF, with that flag down. The printer is the device after `keyboard`.
    #[inline]
    pub fn is_waited_for(&self, instruction: u16, keyboard: u16) -> bool {
        instruction & PULSES == IOP1
            && match device(instruction).wrapping_sub(keyboard) {
                0 => !self.keyboard.flag,
                1 => !self.printer.flag,
                _ => false,
            }
    }

    pub fn keyboard_iot(&mut self, instruction: u16, cpu: &mut Cpu) {
        let had_key = self.keyboard.flag;
        match (cpu.generation, instruction & PULSES) {
            (Generation::E, KCF) => self.keyboard.flag = false,
            (Generation::E, KIE) => self.interrupts = cpu.ac.has(INTERRUPT_ENABLE),
            _ => self.keyboard.pulse(instruction, cpu),
        }
        if had_key && !self.keyboard.flag {
            let is_in_handler = cpu
                .interrupted_at
                .is_some_and(|at| cpu.now < at + LONGEST_HANDLER);
            self.keyboard.typist.is_careful = self.interrupts && is_in_handler;
        }
    }

    pub fn printer_iot(&mut self, instruction: u16, cpu: &mut Cpu, trace: &mut Trace) {
        match (cpu.generation, instruction & PULSES) {
            (Generation::E, TFL) => self.printer.flag = true,
            (Generation::E, TSK) => cpu.skip_if(self.wants_interrupt()),
            _ => {
                let pace = if self.is_fast { FAST_PACE } else { self.pace };
                if let Some(code) = self.printer.pulse(instruction, cpu, pace) {
                    let code = code & SEVEN_BITS;
                    self.keyboard.typist.watch_printer(code, cpu.now + pace);
                    trace.signals.push(Signal::Printed {
                        unit: self.unit,
                        code,
                    });
                }
            }
        }
    }
}
