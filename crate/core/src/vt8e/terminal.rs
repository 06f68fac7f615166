//! One terminal's control logic: its IOTs (12.3.4.1), its frame (12.4.2.1) and its data breaks (12.4.2.4).

use super::graphics::GraphicBuffers;
use super::monitor::Monitor;
use super::text::{self, TextRow};
use super::{LINE_HZ, Wiring};
use crate::pdp8::{Cpu, E_BREAK, Teletype, bit};
use crate::{Register, Screen, Signal, Time, Trace};

const VISIBLE_LINES: u64 = 200;
/// The lines between the end of the picture and the vertical retrace (assumed).
const LINES_BELOW: u64 = 20;
/// The line buffer is filled during this many scan lines.
const LOADING_LINES: u64 = 2;
/// The least time between two keys (assumed).
const KEY_GAP: Time = Time::ms(5);
const PRINT_CYCLE: Time = Time::ms(30);

/// What DPLA and DPGO ask for. It is taken up once a frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Order {
    address: u16,
    graphic: bool,
}

/// The fifteen-bit address counter, and the data breaks that it makes until `deadline`.
pub struct Breaks<'a> {
    cpu: &'a mut Cpu,
    counter: &'a mut u16,
    deadline: Time,
}

/// Gives each word with its address. Words stop coming if the computer is halted, or other terminals leave no time.
impl Iterator for Breaks<'_> {
    type Item = (u16, u16);

    fn next(&mut self) -> Option<(u16, u16)> {
        let address = *self.counter;
        (!self.cpu.halted && self.cpu.now + E_BREAK <= self.deadline).then(|| {
            *self.counter = (address + 1) & 0o77777;
            (address, *self.cpu.data_break(address, E_BREAK))
        })
    }
}

#[derive(Clone)]
pub struct Terminal {
    pub console: Teletype,
    pub monitor: Monitor,
    order: Order,
    /// This frame's order, and the two before it. `None` is a frame with the display stopped.
    frames: [Option<Order>; 3],
    /// Whether this frame began a refresh. Two pictures that take turns make one refresh between them.
    began_refresh: bool,
    counter: u16,
    going: bool,
    clock_flag: bool,
    clock_interrupts: bool,
    row: TextRow,
    dots: GraphicBuffers,
}

impl Terminal {
    pub fn new(unit: u8) -> Self {
        Self {
            console: Teletype::terminal(unit, KEY_GAP, PRINT_CYCLE),
            monitor: Monitor::new(unit),
            order: Order::default(),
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
        (
            self.going,
            self.frames[0],
            self.clock_flag,
            self.clock_interrupts,
        ) = (false, None, false, false);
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
        let with_field = |address: u16, ac: u16| address & 0o7777 | (ac & 0o70) << 9;
        match instruction & 7 {
            // DPLA
            0 => self.order.address = self.order.address & 0o70000 | std::mem::take(&mut cpu.ac),
            // DPGO
            1 => {
                let ac = std::mem::take(&mut cpu.ac);
                self.order = Order {
                    address: with_field(self.order.address, ac),
                    graphic: ac & 2 != 0,
                };
                (self.going, self.clock_interrupts) = (true, ac & 1 != 0);
            }
            // DPSM
            2 => {
                let ac = std::mem::take(&mut cpu.ac);
                (self.going, self.frames[0]) = (false, None);
                if ac & 1 == 0 {
                    self.counter = self.order.address;
                } else {
                    self.order.address = with_field(self.order.address, ac);
                }
            }
            // DPMB, which works only in maintenance mode
            3 if self.going => {}
            3 => {
                let mut breaks = Breaks {
                    cpu,
                    counter: &mut self.counter,
                    deadline: Time::NEVER,
                };
                self.row
                    .shift_in(breaks.next().unwrap_or_default(), wiring.columns);
            }
            // DPMD, DPMS, DPCL, DPBL
            4 => cpu.ac = self.row.far_end(),
            5 => cpu.ac = bit(wiring.sense, 0o4000) | self.counter >> 9 & 0o70,
            6 => cpu.skip_if(std::mem::take(&mut self.clock_flag)),
            _ => trace.signals.push(Signal::Bell),
        }
    }

    /// Everything that happens on one scan line, counted from power-up.
    pub fn scan(&mut self, line: u64, wiring: Wiring, cpu: &mut Cpu, trace: &mut Trace) {
        // Terminals take turns to load their rows (assumed): in step, two full rows would not fit in the time.
        let Some(own_line) = line.checked_sub(LOADING_LINES * u64::from(self.monitor.unit)) else {
            return;
        };
        let (frame, in_frame) = (
            own_line / wiring.lines_in_frame(),
            own_line % wiring.lines_in_frame(),
        );
        self.clock_flag |= in_frame == 0;
        let top = wiring.lines_in_frame() - LINES_BELOW - VISIBLE_LINES;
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
        let Some(order) = self.frames[0] else { return };

        let mut breaks = Breaks {
            cpu,
            counter: &mut self.counter,
            deadline: Time::of_tick(line + LOADING_LINES, LINE_HZ),
        };
        if order.graphic {
            if from_start.is_multiple_of(LOADING_LINES) {
                self.dots
                    .swap_and_load(breaks.take(if from_start < VISIBLE_LINES {
                        usize::MAX
                    } else {
                        0
                    }));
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
            self.going.then_some(self.order),
            self.frames[0],
            self.frames[1],
        ];
        let [this, last, before] = self.frames;
        self.began_refresh = !(self.began_refresh && this != last && this == before);
        if self.began_refresh && this.is_some() {
            trace.refresh(1 << self.monitor.unit, now);
        }
        if let Some(order) = this {
            self.counter = order.address;
            if !order.graphic {
                self.row.begin_frame();
            }
        }
    }

    pub fn screen(&self, wiring: Wiring) -> Screen {
        // While text and graphics take turns, the text's dots are the ones that count.
        let shows_text = self.frames[..2]
            .iter()
            .flatten()
            .any(|order| !order.graphic);
        self.monitor
            .screen(wiring.columns, self.order.graphic && !shows_text)
    }

    pub fn text(&self) -> String {
        if self.frames.iter().flatten().any(|order| !order.graphic) {
            self.row.last_page()
        } else {
            String::new()
        }
    }

    pub fn registers(&self) -> Vec<Register> {
        vec![
            Register::new("start_address", 15, self.order.address),
            Register::new("address", 15, self.counter),
            Register::new("running", 1, self.going),
            Register::new("graphic", 1, self.order.graphic),
            Register::new("clock_flag", 1, self.clock_flag),
            Register::new("clock_interrupts", 1, self.clock_interrupts),
            Register::new("keyboard_flag", 1, self.console.keyboard.flag),
        ]
    }
}
