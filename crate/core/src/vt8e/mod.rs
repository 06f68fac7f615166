//! The DEC VT8-E (maintenance manual, 1973): up to four raster terminals that read their text or dots straight from
//! a PDP-8/E's core.
//!
//! ```text
//! PDP-8/E core ─data break─▶ line buffers ─┬─ text ─▶ character ROM ─┬─▶ monitor
//!                                          └─ graphics ──────────────┘
//! ```
//!
//! Numbers are octal. `docs/vt8e.md` marks what is sourced, inferred and assumed.

mod anatomy;
mod breaks;
mod explain;
mod graphics;
mod monitor;
mod rom;
mod terminal;
mod text;

use terminal::Terminal;

use crate::anatomy::Anatomy;
use crate::bits::Bits;
use crate::pdp8::{
    Cpu, Display, EAE_SETTING, Generation, IOP1, IOP2, SECTIONS_SETTING, System, TELETYPE_SETTING,
    device,
};
use crate::{Input, Model, Reading, Register, Screen, Setting, Stroke, Time, Trace};

/// The VT8-E on its PDP-8/E.
pub const MODEL: Model = Model {
    id: "vt8e",
    word_bits: 12,
    radix: 8,
    buttons: 0,
    settings: &[
        Setting {
            key: "columns",
            values: &["64", "32"],
        },
        Setting {
            key: "mains",
            values: &["60", "50"],
        },
        Setting {
            key: "sense",
            values: &["off", "on"],
        },
        Setting {
            key: "keyboard",
            values: &["full", "half"],
        },
        Setting {
            key: "terminals",
            values: &["1", "2", "3", "4"],
        },
        TELETYPE_SETTING,
        EAE_SETTING,
        SECTIONS_SETTING,
    ],
    power_up: |image| System::power_up(Generation::E, image, Vt8e::new(image.epoch)),
};

/// Each terminal's keyboard; its printer and display follow. The first is the manual's, and the rest are our jumpering.
const KEYBOARD_DEVICES: [u16; 4] = [0o03, 0o40, 0o43, 0o46];
const KEYBOARD: u16 = 0;
const PRINTER: u16 = 1;
const DISPLAY: u16 = 2;
/// The 21.84 MHz crystal, divided by 1,400 (12.4.2.2).
const LINE_HZ: u64 = 15_600;

/// The jumpers and switches, which all the terminals share here.
#[derive(Clone, Copy, Debug)]
struct Wiring {
    columns: usize,
    fifty_hertz: bool,
    sense: bool,
    half_ascii: bool,
    fast_printers: bool,
}

impl Wiring {
    fn lines_in_frame(self) -> u64 {
        if self.fifty_hertz { 312 } else { 260 }
    }

    /// The line of the frame that the picture starts on.
    fn top(self) -> u64 {
        self.lines_in_frame() - terminal::LINES_BELOW - terminal::VISIBLE_LINES
    }
}

#[derive(Clone)]
struct Vt8e {
    wiring: Wiring,
    terminals: Vec<Terminal>,
    /// The scan line that starts next, counted from power-up, and when.
    line: u64,
    line_starts: Time,
}

impl Vt8e {
    fn new(epoch: Time) -> Self {
        let line = epoch.ticks(LINE_HZ) + 1;
        let wiring = Wiring {
            columns: 64,
            fifty_hertz: false,
            sense: false,
            half_ascii: false,
            fast_printers: false,
        };
        Self {
            wiring,
            terminals: vec![Terminal::new(0)],
            line,
            line_starts: Time::of_tick(line, LINE_HZ),
        }
    }

    /// The next line that a terminal has work on. It looks no further ahead than `horizon`.
    fn next_busy_line(&self, horizon: Time) -> u64 {
        let next = self.line + 1;
        if !self.terminals.iter().all(Terminal::is_dark) {
            return next;
        }
        self.terminals
            .iter()
            .map(|terminal| terminal.next_frame_line(next, self.wiring))
            .fold(horizon.ticks(LINE_HZ).max(next), u64::min)
    }
}

impl Display for Vt8e {
    fn due(&self, _halted: bool, _horizon: Time) -> Time {
        self.terminals
            .iter()
            .map(|terminal| terminal.console.due())
            .fold(self.line_starts, Time::min)
    }

    fn service(&mut self, cpu: &mut Cpu, horizon: Time, trace: &mut Trace) {
        let now = self.due(cpu.halted, horizon);
        for terminal in &mut self.terminals {
            terminal.console.service(now);
            if now == self.line_starts {
                terminal.scan(self.line, self.wiring, cpu, trace);
            }
        }
        if now == self.line_starts {
            self.line = self.next_busy_line(horizon);
            self.line_starts = Time::of_tick(self.line, LINE_HZ);
        }
    }

    fn iot(&mut self, instruction: u16, cpu: &mut Cpu, trace: &mut Trace) -> bool {
        for (terminal, keyboard) in self.terminals.iter_mut().zip(KEYBOARD_DEVICES) {
            match device(instruction).checked_sub(keyboard) {
                // The decoder has six instructions for each device, where a Teletype's pulses would combine.
                Some(KEYBOARD | PRINTER) if instruction.has(IOP1) && instruction.has(IOP2) => {}
                Some(KEYBOARD) => terminal.console.keyboard_iot(instruction, cpu),
                Some(PRINTER) => terminal.console.printer_iot(instruction, cpu, trace),
                Some(DISPLAY) => terminal.display_iot(instruction, self.wiring, cpu, trace),
                _ => continue,
            }
            return true;
        }
        false
    }

    #[inline]
    fn is_waited_for(&self, instruction: u16) -> Option<bool> {
        // The first terminal has the Teletype's own devices.
        let mut terminals = self.terminals.iter().zip(&KEYBOARD_DEVICES);
        Some(
            terminals
                .any(|(terminal, &keyboard)| terminal.console.is_waited_for(instruction, keyboard)),
        )
    }

    fn can_skip(&self, instruction: u16) -> bool {
        let is_for_a_display = KEYBOARD_DEVICES
            .map(|keyboard| keyboard + DISPLAY)
            .contains(&device(instruction));
        !is_for_a_display || instruction & crate::pdp8::PULSES == terminal::DPCL
    }

    fn wants_interrupt(&self) -> bool {
        self.terminals.iter().any(Terminal::wants_interrupt)
    }

    fn clear(&mut self) {
        self.terminals.iter_mut().for_each(Terminal::clear);
    }

    fn input(&mut self, input: &Input, now: Time) -> bool {
        match *input {
            Input::Type { unit, ref codes } => {
                // Half ASCII has no lower case, nor the five signs that stand beside it (inferred).
                let folded = |&code: &u8| {
                    if self.wiring.half_ascii && (b'`'..=b'~').contains(&code) {
                        code - (b'a' - b'A')
                    } else {
                        code
                    }
                };
                let codes: Vec<u8> = codes.iter().map(folded).collect();
                if let Some(terminal) = self.terminals.get_mut(usize::from(unit)) {
                    terminal.console.keyboard.type_in(&codes, now);
                }
            }
            Input::Knob { number, position } => {
                self.terminals
                    .iter_mut()
                    .for_each(|terminal| terminal.monitor.turn(number, position));
            }
            _ => return false,
        }
        true
    }

    fn set(&mut self, key: &str, value: &str, _now: Time) {
        match key {
            "columns" => self.wiring.columns = if value == "32" { 32 } else { 64 },
            "mains" => self.wiring.fifty_hertz = value == "50",
            "sense" => self.wiring.sense = value == "on",
            "keyboard" => self.wiring.half_ascii = value == "half",
            "teletype" => self.wiring.fast_printers = value == "fast",
            "terminals" => {
                let count = value.parse().unwrap_or(1);
                self.terminals.truncate(count.into());
                self.terminals
                    .extend((self.terminals.len() as u8..count).map(Terminal::new));
            }
            _ => {}
        }
        self.terminals
            .iter_mut()
            .for_each(|terminal| terminal.console.set_fast(self.wiring.fast_printers));
    }

    fn screen(&self, unit: u8) -> Option<Screen> {
        Some(self.terminals.get(usize::from(unit))?.screen(self.wiring))
    }

    fn text(&self, unit: u8) -> Option<String> {
        Some(self.terminals.get(usize::from(unit))?.text())
    }

    fn registers(&self) -> Vec<Register> {
        self.terminals[0].registers()
    }

    fn anatomy(&self, cpu: &Cpu, now: Time, unit: u8, followed: u16) -> Option<Anatomy> {
        anatomy::anatomy(self, cpu, now, unit, followed)
    }

    fn explain(&self, stroke: &Stroke, core: &[u16]) -> Reading {
        explain::explain(stroke, core)
    }
}
