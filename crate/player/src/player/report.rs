//! Puts together the view and the events.

use afterglow_core::{Point, Signal};
use afterglow_program::notices_while_running;

use super::Player;
use crate::{Event, Switch, Tool, View, Word};

/// At this speed and below, the word card follows the beam.
const FOLLOWING_SPEED: f64 = 0.004;
/// A rest that the visitor would have to sit through for this long is worth a word.
const LONG_REST_SECONDS: f64 = 1.2;
const PAPER_LENGTH: usize = 4000;
const ASCII_BELL: u8 = 7;
/// A screen reader would never finish a sentence if the text changed with every frame.
const TEXT_EVERY_MS: f64 = 700.0;
const MARKS_EVERY_MS: f64 = 100.0;

/// The parts of the view that are gathered over time, or are renewed only now and then.
#[derive(Default)]
pub struct Readout {
    pub paper: String,
    text: String,
    next_text_ms: f64,
    marked_line: Option<u32>,
    marks: Vec<[Point; 2]>,
    next_marks_ms: f64,
}

impl Player {
    /// How things stand.
    pub fn view(&self) -> View {
        let session = &self.session;
        let switches = session.settings.iter().zip(session.model.settings);
        let breakpoints = &self.debugger.breakpoints;
        View {
            machine: session.model.id,
            radix: session.model.radix,
            has_computer: session.machine.computer().is_some(),
            screen: session.screen(),
            units: session.screens().map(|screen| screen.unit).collect(),
            switches: switches
                .map(|(&(key, value), setting)| Switch {
                    key,
                    value,
                    values: setting.values,
                })
                .collect(),
            knobs: session.knobs.clone(),
            lamps: session.machine.lamps(session.unit),
            held: self.buttons.numbers(),
            takes_text: session.machine.takes_text(session.unit.into()),
            paper: self.readout.paper.clone(),
            text: self.readout.text.clone(),

            preferences: self.preferences,
            is_slow_motion: self.is_slow_motion(),
            is_touring: self.tour.is_some(),
            is_scripted: session.is_scripted(),
            is_wipe_asked: self.work.asks_until_ms.is_some(),
            can_undo: self.work.wiped.is_some(),
            has_other_drawings: self.work.has_others,
            notices: self.notices.clone(),

            takes_pointer: self.takes_pointer(),
            cursor: self.cursor(),
            follows_beam: self.follows_beam(),
            is_resting: self.is_resting(),
            word: self.word(),
            marks: self.readout.marks.clone(),
            breakpoints: breakpoints.clone(),
            breakpoint_lines: breakpoints
                .iter()
                .filter_map(|&address| self.line_of(address))
                .collect(),
            x_ray: self.x_ray.shown.clone(),
        }
    }

    /// What has happened since the last call.
    pub fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }

    /// Takes what the machine has printed and rung.
    pub(super) fn collect_signals(&mut self) {
        let paper = &mut self.readout.paper;
        let mut has_rung = false;
        for signal in self.session.trace.signals.drain(..) {
            match signal {
                Signal::Bell
                | Signal::Printed {
                    code: ASCII_BELL, ..
                } => has_rung = true,
                Signal::Printed {
                    code: code @ (b'\n' | b' '..=b'~'),
                    ..
                } => paper.push(char::from(code)),
                _ => {}
            }
        }
        paper.drain(..paper.len().saturating_sub(PAPER_LENGTH));
        let is_heard = !self.preferences.is_muted && self.tour.is_none();
        if has_rung && is_heard && !self.events.contains(&Event::Bell) {
            self.events.push(Event::Bell);
        }
    }

    /// Takes note of any device or processor that the program has turned out to lack.
    pub(super) fn collect_notices(&mut self) {
        let notices = notices_while_running(&self.program, &self.session, self.running_notices);
        self.running_notices += notices.len();
        self.notices.extend(notices);
    }

    pub(super) fn renew_readout(&mut self) {
        if self.wall_ms >= self.readout.next_text_ms {
            let text = self.session.machine.text(self.session.unit);
            self.readout.text = text.unwrap_or_default();
            self.readout.next_text_ms = self.wall_ms + TEXT_EVERY_MS;
        }
        if self.wall_ms >= self.readout.next_marks_ms {
            self.mark_line(self.readout.marked_line);
        }
    }

    pub(super) fn mark_line(&mut self, line: Option<u32>) {
        self.readout.marked_line = line;
        self.readout.next_marks_ms = self.wall_ms + MARKS_EVERY_MS;
        self.readout.marks = match line {
            Some(_) => self.session.marks(|address| self.line_of(address) == line),
            None => Vec::new(),
        };
    }

    fn follows_beam(&self) -> bool {
        let is_hand_free = match self.preferences.tool {
            Tool::Pen => true,
            Tool::Word => self.pen.at.is_none(),
            Tool::Meter | Tool::Tube => false,
        };
        is_hand_free && self.preferences.speed <= FOLLOWING_SPEED
    }

    fn is_resting(&self) -> bool {
        let long = LONG_REST_SECONDS * self.preferences.speed;
        self.follows_beam()
            && self
                .session
                .resting_for()
                .is_some_and(|rest| rest.seconds() > long)
    }

    fn word(&self) -> Option<Word> {
        if self.is_resting() {
            None
        } else if self.follows_beam() {
            self.session.pick_beam().map(|pick| self.word_of(pick))
        } else if self.preferences.tool == Tool::Word {
            self.word_at(self.pen.at.or(self.pen.left_at)?)
        } else {
            None
        }
    }
}
