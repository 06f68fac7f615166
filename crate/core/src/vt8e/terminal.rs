//! One terminal's control logic: its IOTs (12.3.4.1) and its frame (12.4.2.1).
//!
//! ```text
//!         0     1  …  5   6   7   8   9     10        11
//!      ┌─────┬──────────┬───────────┬───┬───────┬───────────┐
//! DPGO │     │          │   XSAR    │   │graphic│ interrupt │
//! DPSM │     │          │   XSAR    │   │       │ load XSAR │
//! DPMS │SENSE│          │   field   │   │       │           │
//!      └─────┴──────────┴───────────┴───┴───────┴───────────┘
//! ```

use super::breaks::Breaks;
use super::graphics::GraphicBuffers;
use super::monitor::Monitor;
use super::text::{self, TextRow};
use super::{LINE_HZ, Wiring};
use crate::bits::{Bits, bit};
use crate::pdp8::{Cpu, FIELD, PULSES, Teletype, WORD};
use crate::{Register, Screen, Signal, Time, Trace};

// Only the last digit, since each terminal has a device code of its own.
const DPLA: u16 = 0;
const DPGO: u16 = 1;
const DPSM: u16 = 2;
const DPMB: u16 = 3;
const DPMD: u16 = 4;
const DPMS: u16 = 5;
pub(super) const DPCL: u16 = 6;
const DPBL: u16 = 7;

const SENSE: u16 = 0o4000;
/// The extended starting address register: the field.
const XSAR: u16 = 0o0070;
const GRAPHIC_MODE: u16 = 0o0002;
const INTERRUPT_ENABLE: u16 = 0o0001;
const LOAD_XSAR: u16 = 0o0001;

pub const VISIBLE_LINES: u64 = 200;
/// The lines between the end of the picture and the vertical retrace (assumed).
pub const LINES_BELOW: u64 = 20;
/// The line buffer is filled during this many scan lines.
pub const LOADING_LINES: u64 = 2;
/// The least time between two keys (assumed).
const KEY_GAP: Time = Time::ms(5);
const PRINT_CYCLE: Time = Time::ms(30);

/// What DPLA and DPGO ask for. It is taken up once a frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Picture {
    address: u16,
    graphic: bool,
}

impl Picture {
    fn load_field(&mut self, ac: u16) {
        self.address = ac.field(XSAR).placed(FIELD) | self.address & WORD;
    }
}

#[derive(Clone)]
pub struct Terminal {
    pub console: Teletype,
    pub monitor: Monitor,
    wanted: Picture,
    /// This frame's picture, and the two before it. `None` is a frame with the display stopped.
    frames: [Option<Picture>; 3],
    /// Whether this frame began a refresh. Two pictures that take turns make one refresh between them.
    began_refresh: bool,
    counter: u16,
    going: bool,
    clock_flag: bool,
    clock_interrupts: bool,
    pub row: TextRow,
    pub dots: GraphicBuffers,
}

impl Terminal {
    pub fn new(unit: u8) -> Self {
        Self {
            console: Teletype::terminal(unit, KEY_GAP, PRINT_CYCLE),
            monitor: Monitor::new(unit),
            wanted: Picture::default(),
            frames: [None; 3],
            began_refresh: false,
            counter: 0,
            going: false,
            clock_flag: false,
            clock_interrupts: false,
            row: TextRow::default(),
            dots: GraphicBuffers::default(),
        }
    }

    pub fn clear(&mut self) {
        self.console.clear();
        self.stop();
        self.clock_flag = false;
        self.clock_interrupts = false;
    }

    fn stop(&mut self) {
        self.going = false;
        self.frames[0] = None;
    }

    pub fn wants_interrupt(&self) -> bool {
        self.console.wants_interrupt() || self.clock_flag && self.clock_interrupts
    }

    pub fn display_iot(
        &mut self,
        instruction: u16,
        wiring: Wiring,
        cpu: &mut Cpu,
        trace: &mut Trace,
    ) {
        match instruction & PULSES {
            DPLA => self.wanted.address = self.wanted.address & FIELD | std::mem::take(&mut cpu.ac),
            DPGO => {
                let ac = std::mem::take(&mut cpu.ac);
                self.wanted.load_field(ac);
                self.wanted.graphic = ac.has(GRAPHIC_MODE);
                self.clock_interrupts = ac.has(INTERRUPT_ENABLE);
                self.going = true;
            }
            DPSM => {
                let ac = std::mem::take(&mut cpu.ac);
                self.stop();
                if ac.has(LOAD_XSAR) {
                    self.wanted.load_field(ac);
                } else {
                    self.counter = self.wanted.address;
                }
            }
            DPMB if !self.going => {
                let mut breaks = Breaks {
                    cpu,
                    counter: &mut self.counter,
                    deadline: Time::NEVER,
                };
                let fetched = breaks.next().unwrap_or_default();
                self.row.shift_in(fetched, wiring.columns);
            }
            DPMD => cpu.ac = self.row.far_end(),
            DPMS => cpu.ac = bit(wiring.sense, SENSE) | self.counter.field(FIELD).placed(XSAR),
            DPCL => cpu.skip_if(std::mem::take(&mut self.clock_flag)),
            DPBL => trace.signals.push(Signal::Bell),
            _ => {}
        }
    }

    /// Terminals take turns to load their rows (assumed): in step, two full rows would not fit in the time.
    fn lag(&self) -> u64 {
        LOADING_LINES * u64::from(self.monitor.unit)
    }

    /// Whether this frame gives no light and takes no words.
    pub fn is_dark(&self) -> bool {
        self.frames[0].is_none() && !self.monitor.glows()
    }

    /// The first line from `line` on that raises the clock flag or begins a picture.
    pub fn next_frame_line(&self, line: u64, wiring: Wiring) -> u64 {
        let lines = wiring.lines_in_frame();
        let until = |in_frame: u64| (in_frame + self.lag() + lines - line % lines) % lines;
        line + until(0).min(until(wiring.top() - LOADING_LINES))
    }

    /// Everything that happens on one scan line, counted from power-up.
    pub fn scan(&mut self, line: u64, wiring: Wiring, cpu: &mut Cpu, trace: &mut Trace) {
        let Some(own_line) = line.checked_sub(self.lag()) else {
            return;
        };
        let frame = own_line / wiring.lines_in_frame();
        let in_frame = own_line % wiring.lines_in_frame();
        self.clock_flag |= in_frame == 0;
        let top = wiring.top();
        let Some(from_start) = (in_frame + LOADING_LINES)
            .checked_sub(top)
            .filter(|_| in_frame < top + VISIBLE_LINES)
        else {
            return;
        };
        let starts = Time::of_tick(line, LINE_HZ);
        if from_start == 0 {
            self.begin_frame(starts, trace);
        }
        let picture_line = from_start.checked_sub(LOADING_LINES).map(|y| y as usize);
        if let Some(y) = picture_line {
            self.monitor.black_level(starts, y, trace);
        }
        let Some(picture) = self.frames[0] else {
            return;
        };

        let mut breaks = Breaks {
            cpu,
            counter: &mut self.counter,
            deadline: Time::of_tick(line + LOADING_LINES, LINE_HZ),
        };
        if picture.graphic {
            if from_start.is_multiple_of(LOADING_LINES) {
                self.dots.swap();
                if from_start < VISIBLE_LINES {
                    self.dots.load(breaks);
                }
            }
            if let Some(y) = picture_line {
                self.dots
                    .show(y, &mut self.monitor.graphic_line(starts, y, trace));
            }
        } else if let Some(y) = picture_line {
            if y.is_multiple_of(text::ROW_LINES) {
                self.row.load(&mut breaks, wiring.columns);
            }
            self.row.show(
                y,
                frame,
                &mut self.monitor.text_line(starts, y, wiring.columns, trace),
            );
        }
    }

    fn begin_frame(&mut self, now: Time, trace: &mut Trace) {
        self.frames = [
            self.going.then_some(self.wanted),
            self.frames[0],
            self.frames[1],
        ];
        let [this, last, before] = self.frames;
        self.began_refresh = !(self.began_refresh && this != last && this == before);
        if self.began_refresh && this.is_some() {
            trace.refresh(1 << self.monitor.unit, now);
        }
        if let Some(picture) = this {
            self.counter = picture.address;
            if !picture.graphic {
                self.row.begin_frame();
            }
        }
    }

    pub fn screen(&self, wiring: Wiring) -> Screen {
        // While text and graphics take turns, the text's dots are the ones that count.
        let shows_text = self.frames[..2]
            .iter()
            .flatten()
            .any(|picture| !picture.graphic);
        self.monitor
            .screen(wiring.columns, self.wanted.graphic && !shows_text)
    }

    /// Whether this frame is in graphic mode.
    pub fn is_graphic(&self) -> bool {
        self.frames[0].unwrap_or(self.wanted).graphic
    }

    pub fn text(&self) -> String {
        if self.frames.iter().flatten().any(|picture| !picture.graphic) {
            self.row.last_page()
        } else {
            String::new()
        }
    }

    pub fn registers(&self) -> Vec<Register> {
        vec![
            Register::new("start_address", 15, self.wanted.address),
            Register::new("address", 15, self.counter),
            Register::new("running", 1, self.going),
            Register::new("graphic", 1, self.wanted.graphic),
            Register::new("clock_flag", 1, self.clock_flag),
            Register::new("clock_interrupts", 1, self.clock_interrupts),
            Register::new("keyboard_flag", 1, self.console.keyboard.flag),
        ]
    }
}
