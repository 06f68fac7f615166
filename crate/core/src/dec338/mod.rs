//! The DEC Type 338 Programmed Buffered Display (brochure, 1967): a second processor that reads a display file
//! from a PDP-8's core by data break, and draws it dot by dot.
//!
//! ```text
//!  PDP-8 core ─data break─▶ sequencer ─┬─ control state ─▶ status, push-down list, buttons, slaves
//!       ▲                              └─ data state ────▶ stepper ─▶ X and Y ─▶ beam
//!       └──── IOTs and flags ◀──────────────── pen, edges, stop ◀─────────────────┘
//! ```
//!
//! Numbers are octal. `docs/dec338.md` marks what is sourced, inferred and assumed.

mod anatomy;
mod beam;
mod buttons;
mod characters;
mod control;
mod data;
mod explain;
pub mod format;
mod glide;
mod iot;
mod refresh;
mod search;
mod sequencer;
mod slaves;
mod status;
mod stepper;

use beam::Beam;
use buttons::FunctionBox;
use characters::CharacterGenerator;
use format::Status;
use refresh::LoopFinder;
use search::Search;
use sequencer::{Activity, Hold};
use slaves::Slaves;
use status::{Conditions, Flags};
use stepper::Stepper;

use crate::anatomy::Anatomy;
use crate::pdp8::{
    Cpu, Display, EAE_SETTING, Generation, SECTIONS_SETTING, System, TELETYPE_SETTING,
};
use crate::{
    Face, Grid, Input, Model, Pen, Phosphor, Point, Reading, Register, Screen, Setting, Stroke,
    Time, Trace,
};

/// The 338 on its PDP-8.
pub const MODEL: Model = Model {
    id: "dec338",
    word_bits: 12,
    radix: 8,
    buttons: buttons::COUNT,
    settings: &[
        Setting {
            key: "zoom",
            values: &["off", "on"],
        },
        Setting {
            key: "mains",
            values: &["60", "50"],
        },
        Setting {
            key: "cpu",
            values: &["8", "8e"],
        },
        TELETYPE_SETTING,
        EAE_SETTING,
        SECTIONS_SETTING,
    ],
    power_up: |image| {
        let display = Type338 {
            clock: image.epoch,
            idle_cleared: image.epoch,
            ..Type338::default()
        };
        System::power_up(Generation::Classic, image, display)
    },
};

const INCH: f32 = 25.4;
/// 1,024 points span 9 3/8 inches.
const PITCH: f32 = 9.375 * INCH / 1024.0;
const SCREEN: Screen = Screen {
    unit: 0,
    face: Face {
        width: 10.25 * INCH,
        height: 10.25 * INCH,
        corner_radius: 1.1 * INCH,
    },
    phosphor: Phosphor::P7,
    spot: 0.015 * INCH,
    // A full-intensity vector, refreshed thirty times a second.
    normal_line: 1.1e-6 / PITCH * 30.0,
    grids: [Grid::centred(Point::new(511.5, 511.5), Point::new(PITCH, PITCH)); 2],
    grid: 0,
    pen: Pen::Light {
        aperture: slaves::PEN_APERTURE,
    },
};

#[derive(Clone, Default)]
struct Type338 {
    /// The display address counter, within the break field.
    address: u16,
    push_down_pointer: u16,
    status: Status,
    in_data_state: bool,
    /// The word being carried out, and its full address.
    word: u16,
    word_address: u16,
    /// The half-word flip-flop: an increment's right byte, or the second of two words.
    second_half: bool,
    /// The data word in hand ends the data state, or the character.
    escaping: bool,

    activity: Activity,
    hold: Option<Hold>,
    steps: Stepper,
    /// When the next thing happens. During quiet steps it lags behind the computer.
    clock: Time,
    /// How many of the coming steps are known to be [quiet](glide), and when they end.
    quiet_steps: u16,
    quiet_until: Time,
    /// The earliest that it may take another cycle from the computer.
    next_break: Time,
    /// When the AC idle flag was last cleared; the next cycle of the mains sets it.
    idle_cleared: Time,
    fifty_hertz: bool,

    beam: Beam,
    conditions: Conditions,
    flags: Flags,
    buttons: FunctionBox,
    slaves: Slaves,
    characters: CharacterGenerator,
    search: Search,
    loops: LoopFinder,
}

impl Display for Type338 {
    #[inline]
    fn due(&self, halted: bool, horizon: Time) -> Time {
        match self.activity {
            _ if self.hold.is_some() => Time::NEVER,
            Activity::Idle => Time::NEVER,
            Activity::Break(_) if halted => Time::NEVER,
            _ => self.quiet_until.min(horizon).max(self.clock),
        }
    }

    #[inline]
    fn service(&mut self, cpu: &mut Cpu, _horizon: Time, trace: &mut Trace) {
        self.advance(cpu, trace);
    }

    #[inline]
    fn catch_up(&mut self, instruction: u16, began: Time, trace: &mut Trace) {
        if !iot::ignores_the_beam(instruction) {
            self.glide(began, trace);
            self.forget_quiet_steps();
        }
    }

    fn iot(&mut self, instruction: u16, cpu: &mut Cpu, trace: &mut Trace) -> bool {
        self.execute_iot(instruction, cpu, trace)
    }

    #[inline]
    fn is_waited_for(&self, instruction: u16) -> Option<bool> {
        self.flag_tested_by(instruction).map(|is_up| !is_up)
    }

    fn can_skip(&self, instruction: u16) -> bool {
        !iot::READING_DEVICES.contains(&crate::pdp8::device(instruction))
    }

    fn wants_interrupt(&self) -> bool {
        self.requests_interrupt()
    }

    fn clear(&mut self) {
        // The pens, the zoom switch and the mains are not the computer's to clear.
        let beam = Beam {
            zoom: self.beam.zoom,
            ..Beam::default()
        };
        *self = Self {
            beam,
            slaves: self.slaves.cleared(),
            fifty_hertz: self.fifty_hertz,
            idle_cleared: self.idle_cleared,
            ..Self::default()
        };
    }

    fn input(&mut self, input: &Input, _now: Time) -> bool {
        self.forget_quiet_steps();
        match *input {
            Input::Pen { unit, at } => self.slaves.hold_pen(unit, at),
            Input::Button {
                number, down: true, ..
            } => self.buttons.press(number),
            _ => return false,
        }
        true
    }

    fn set(&mut self, key: &str, value: &str, _now: Time) {
        self.forget_quiet_steps();
        match key {
            "zoom" => self.beam.zoom = value == "on",
            "mains" => self.fifty_hertz = value == "50",
            _ => {}
        }
    }

    fn screen(&self, unit: u8) -> Option<Screen> {
        self.slaves
            .in_use()
            .any(|used| used == unit)
            .then_some(Screen { unit, ..SCREEN })
    }

    fn lamps(&self) -> u32 {
        self.buttons.lamps().into()
    }

    fn registers(&self) -> Vec<Register> {
        vec![
            Register::new("x", 13, self.beam.x),
            Register::new("y", 13, self.beam.y),
            Register::new("address", 15, self.full_address()),
            Register::new("push_down_pointer", 12, self.push_down_pointer),
            Register::new("mode", 3, self.status.mode as u8),
            Register::new("scale", 2, self.status.scale),
            Register::new("intensity", 3, self.status.intensity),
            Register::new("buttons", 12, self.buttons.lit),
            Register::new("running", 1, self.due(false, Time::ZERO) != Time::NEVER),
            Register::new("data_state", 1, self.in_data_state),
            Register::new("pen_on", 1, self.status.pen),
            Register::new("blink", 1, self.beam.blink),
            Register::new("pen_flag", 1, self.slaves.hits != 0),
            Register::new("edge_flag", 1, self.flags.edge()),
            Register::new("stop_flag", 1, self.flags.stop),
        ]
    }

    fn anatomy(&self, cpu: &Cpu, _now: Time, _unit: u8, _followed: u16) -> Option<Anatomy> {
        Some(anatomy::anatomy(self, cpu))
    }

    fn explain(&self, stroke: &Stroke, core: &[u16]) -> Reading {
        explain::explain(stroke, core)
    }
}
