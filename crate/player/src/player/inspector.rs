//! Looking inside: words, memory, breakpoints, steps and rewind.

use afterglow_core::debugger::Step;
use afterglow_core::{Pick, Point, Register, Time};
use serde::Serialize;

use super::Player;
use crate::Word;

/// A single step is shown as if this slow, so that the spot can be seen.
const STEPPING_SPEED: f64 = 1e-4;
/// After a rewind the tube is shown this much time, which is enough for the afterglow to look as it did.
const GLOW_OF_A_PICTURE: Time = Time::ms(400);
/// A picture that does not repeat has only what the rewind drew again.
const GLOW_OF_ONE_PASS: Time = Time::ms(70);

/// What the workbench shows of a machine besides its state.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Inside {
    /// The display's registers and flags.
    pub registers: Vec<Register>,
    /// A PDP-8's switch register.
    pub switch_register: Option<u16>,
    /// The address of the word that the display fetched last.
    pub display_address: u32,
    /// How many words the memory holds.
    pub memory_words: usize,
    /// How many seconds before now, or after it, each moment of the history lies.
    pub moments: Vec<f64>,
}

/// One word of memory.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MemoryRow {
    /// Where it is.
    pub address: u32,
    /// What it holds.
    pub word: u16,
    /// Its disassembly.
    pub text: String,
}

impl Player {
    /// The word behind the stroke nearest to a place on the glass.
    pub fn word_at(&self, at: Point) -> Option<Word> {
        self.session.pick_at(at).map(|pick| self.word_of(pick))
    }

    /// The registers, and the moments that can be gone back to.
    pub fn inside(&self) -> Inside {
        let machine = &self.session.machine;
        let from_now = |time: Time| time.seconds() - machine.now().seconds();
        Inside {
            registers: machine.registers(),
            switch_register: machine.computer().map(|cpu| cpu.switches),
            display_address: machine.fetched(self.session.unit).1,
            memory_words: machine.memory().len(),
            moments: self.debugger.moments().map(from_now).collect(),
        }
    }

    /// Up to `count` words of memory, from `first` on.
    pub fn memory(&self, first: u32, count: usize) -> Vec<MemoryRow> {
        let words = self.session.machine.memory().iter().skip(first as usize);
        let row = |(&word, address)| MemoryRow {
            address,
            word,
            text: self.program.spell(address, word),
        };
        words.zip(first..).take(count).map(row).collect()
    }

    pub(super) fn word_of(&self, pick: Pick) -> Word {
        Word {
            address: pick.address,
            line: self.line_of(pick.address),
            reading: pick.reading,
            marks: pick.marks,
        }
    }

    pub(super) fn line_of(&self, address: u32) -> Option<u32> {
        self.program.assembly.lines.get(&address).copied()
    }

    pub(super) fn inspect(&mut self, is_inspecting: bool) {
        self.preferences.is_inspecting = is_inspecting;
        self.debugger.keeps_history = is_inspecting;
        if !is_inspecting {
            self.debugger.breakpoints.clear();
            self.mark_line(None);
        }
    }

    /// Clears them if any is set, and otherwise sets them all.
    pub(super) fn toggle_breakpoints(&mut self, addresses: &[u32]) {
        let breakpoints = &mut self.debugger.breakpoints;
        let count = breakpoints.len();
        breakpoints.retain(|address| !addresses.contains(address));
        if breakpoints.len() == count {
            breakpoints.extend(addresses);
        }
    }

    pub(super) fn toggle_breakpoints_at_line(&mut self, line: u32) {
        let lines = self.program.assembly.lines.iter();
        let addresses: Vec<u32> = lines
            .filter(|&(_, &known)| known == line)
            .map(|(&address, _)| address)
            .collect();
        self.toggle_breakpoints(&addresses);
    }

    pub(super) fn step(&mut self, step: Step) {
        self.preferences.is_paused = true;
        let start = self.session.now();
        self.debugger.step(&mut self.session, step);
        let speed = match step {
            Step::Refresh => 1.0,
            Step::Instruction | Step::Word => STEPPING_SPEED,
        };
        self.clock.jump(self.session.now() - start, speed);
    }

    pub(super) fn rewind(&mut self, moment: usize) {
        self.preferences.is_paused = true;
        let Some(session) = self.debugger.rewind(moment) else {
            return;
        };
        self.swap_session(session);
        let glow = if self.session.refresh_hz() > 0.0 {
            GLOW_OF_A_PICTURE
        } else {
            GLOW_OF_ONE_PASS
        };
        self.clock.jump(glow, 1.0);
    }
}
