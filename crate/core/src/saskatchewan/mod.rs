//! The University of Saskatchewan's colour display, from a thesis of the early 1970s: a television raster fed from a
//! PDP-8/E's core, sixteen words to a scan line.
//!
//! ```text
//!        0000     1000                              7600   7777
//!        ┌────────┬─────────────────────────────────┬───────┐
//! field 0│programs│ lines 0, 2, 4 … 430, 16 words   │ disc  │
//! field 1│programs│ lines 1, 3, 5 … 431, to each    │monitor│
//!        └────────┴─────────────────────────────────┴───────┘
//! ```
//!
//! Numbers are octal. `docs/saskatchewan.md` marks what is sourced, inferred and assumed.

mod anatomy;
mod monitor;
mod table;
mod write_generator;

use monitor::Monitor;
pub use monitor::PITCH;
use table::Table;
pub use write_generator::WORDS_IN_LINE;
use write_generator::{COLOUR, EMPTY, LINE_CODE, X};

use crate::anatomy::Anatomy;
use crate::bits::Bits;
use crate::pdp8::{
    ConsoleKey, Cpu, Display, E_BREAK, EAE_SETTING, FIELD, Generation, IOP1, IOP2,
    SECTIONS_SETTING, System, TELETYPE_SETTING, WORD, device,
};
use crate::{Input, Model, Reading, Register, Screen, Setting, Stroke, Time, Trace};

/// The colour display on its PDP-8/E.
pub const MODEL: Model = Model {
    id: "saskatchewan",
    word_bits: 12,
    radix: 8,
    buttons: ColourDisplay::CONSOLE_KEYS.len() as u8,
    settings: &[
        Setting {
            key: "monitor",
            values: &["colour", "mono"],
        },
        Setting {
            key: "red",
            values: &["on", "off"],
        },
        Setting {
            key: "green",
            values: &["on", "off"],
        },
        Setting {
            key: "blue",
            values: &["on", "off"],
        },
        Setting {
            key: "core",
            values: &["32k", "8k"],
        },
        TELETYPE_SETTING,
        EAE_SETTING,
        SECTIONS_SETTING,
    ],
    power_up: |image| {
        let mut display = ColourDisplay::default();
        display.await_line(image.epoch.ticks(LINE_HZ));
        System::power_up(Generation::E, image, display)
    },
};

/// 6141 enables the display and 6142 disables it (8.7). If both pulses are sent, the later wins.
const DISPLAY_DEVICE: u16 = 0o14;
const ENABLE: u16 = IOP1;
const DISABLE: u16 = IOP2;

/// The points between two blanking pulses.
pub const WIDTH: u16 = 294;
/// The lines that the picture store holds.
pub const HEIGHT: u16 = 432;
const STORE: u16 = 0o1000;
const LINE_HZ: u64 = 15_750;
const LINES_IN_FRAME: u64 = 525;
/// The lines of a frame on which each field's data breaks run. Each follows a vertical sequence of nine lines.
const FIELDS: [std::ops::Range<u64>; 2] = [9..263, 272..525];
/// Where in its frame the scan is at power-up (assumed): a program has half a millisecond to ask for the first field.
const FIRST_LINE: u64 = 517;

/// Where the words of line `y` begin: even lines in field 0, odd lines in field 1.
pub fn line_address(y: u16) -> u16 {
    (y % 2).placed(FIELD) | (STORE + WORDS_IN_LINE as u16 * (y / 2)) & WORD
}

#[derive(Clone, Default)]
struct ColourDisplay {
    /// What 6141 and 6142 last asked for, and what the leading edge of the last vertical sequence made of it (8.4.2).
    enabled: bool,
    running: bool,
    /// The scan line that starts next, counted from power-up, and when.
    line: u64,
    line_starts: Time,
    /// The register of the input buffer that was loaded during the last line, and the line that it holds.
    loaded: Option<(u16, [u16; WORDS_IN_LINE])>,
    monitor: Monitor,
    table: Table,
}

impl ColourDisplay {
    fn await_line(&mut self, line: u64) {
        self.line = line;
        self.line_starts = Time::of_tick(line, LINE_HZ);
    }
}

impl Display for ColourDisplay {
    /// Halt and then Clear turn the display off when its program has failed (7.2 and 8.7.2).
    const CONSOLE_KEYS: &[ConsoleKey] =
        &[ConsoleKey::Halt, ConsoleKey::Clear, ConsoleKey::Continue];

    fn due(&self, _halted: bool, _horizon: Time) -> Time {
        self.line_starts
    }

    fn service(&mut self, cpu: &mut Cpu, horizon: Time, trace: &mut Trace) {
        let (line, starts) = (self.line, self.line_starts);
        let in_frame = (line + FIRST_LINE) % LINES_IN_FRAME;
        if let Some((y, words)) = self.loaded.take().filter(|&(y, _)| y < HEIGHT) {
            write_generator::elements(&words)
                .for_each(|element| self.monitor.show(starts, y, element, trace));
        }
        if in_frame == 0 || in_frame == FIELDS[0].end {
            self.running = self.enabled;
        }
        if !self.running {
            // Nothing can start it before the next vertical sequence.
            let sequence = FIELDS[usize::from(in_frame >= FIELDS[0].end)].end;
            let next = (line + sequence - in_frame).min(horizon.ticks(LINE_HZ));
            return self.await_line(next.max(line + 1));
        }
        self.await_line(line + 1);
        let Some(field) = FIELDS.iter().position(|lines| lines.contains(&in_frame)) else {
            return;
        };
        let y = (in_frame - FIELDS[field].start) as u16 * 2 + field as u16;
        if y == 0 {
            trace.refresh(1, starts);
        }
        if !cpu.halted {
            let first = line_address(y);
            let words = std::array::from_fn(|index| *cpu.data_break(first + index as u16, E_BREAK));
            self.loaded = Some((y, words));
        }
    }

    fn iot(&mut self, instruction: u16, cpu: &mut Cpu, _trace: &mut Trace) -> bool {
        if device(instruction) != DISPLAY_DEVICE {
            return self.table.iot(instruction, cpu);
        }
        if instruction.has(ENABLE | DISABLE) {
            self.enabled = !instruction.has(DISABLE);
        }
        true
    }

    fn wants_interrupt(&self) -> bool {
        false
    }

    fn clear(&mut self) {
        // Power clear shares a gate with 6142.
        self.enabled = false;
    }

    fn input(&mut self, input: &Input, _now: Time) -> bool {
        let Input::Pen { at, .. } = *input else {
            return false;
        };
        self.table.hold_stylus(at);
        true
    }

    fn set(&mut self, key: &str, value: &str, _now: Time) {
        self.monitor.set(key, value);
    }

    fn screen(&self, unit: u8) -> Option<Screen> {
        (unit == 0).then(|| self.monitor.screen())
    }

    fn registers(&self) -> Vec<Register> {
        let mut registers = vec![
            Register::new("enabled", 1, self.enabled),
            Register::new("running", 1, self.running),
            Register::new("y", 9, self.loaded.map_or(0, |(y, _)| y)),
        ];
        registers.extend(self.table.registers());
        registers
    }

    fn anatomy(&self, cpu: &Cpu, now: Time, _unit: u8, followed: u16) -> Option<Anatomy> {
        Some(anatomy::anatomy(self, cpu, now, followed))
    }

    fn explain(&self, stroke: &Stroke, core: &[u16]) -> Reading {
        let address = stroke.address as usize % core.len();
        let is_last = address % WORDS_IN_LINE == WORDS_IN_LINE - 1;
        let word = core[address];
        let next = if is_last { EMPTY } else { core[address + 1] };
        let reading = if next.field(COLOUR) == LINE_CODE {
            Reading::new("run")
                .word(word, &[("colour", 3), ("x", 9)])
                .word(next, &[("line_code", 3), ("x", 9)])
        } else {
            Reading::new("spot").word(word, &[("colour", 3), ("x", 9)])
        };
        reading
            .figure("colour", word.field(COLOUR))
            .figure("x", word.field(X))
            .figure("end", stroke.to.x as i32)
            .figure("y", stroke.to.y as i32)
    }
}
