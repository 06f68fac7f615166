//! Single steps, breakpoints and rewind. All three work from outside a machine, and cost nothing while unused.

use std::collections::VecDeque;

use crate::{Session, Time};

/// Shorter than any instruction or display word, so that none is stepped over.
const TICK: Time = Time(800);
/// A step gives up after this long: the computer may be halted, or the display stopped.
const PATIENCE: Time = Time::ms(500);
const SNAPSHOT_EVERY: Time = Time::ms(200);
const SNAPSHOTS: usize = 51;
/// After a rewind the machine runs on this long, to put a picture back on the tube.
const REDRAW: Time = Time::ms(70);

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Step {
    Instruction,
    /// One word, or on a raster machine the words that are fetched in one burst.
    Word,
    Refresh,
}

#[derive(Default)]
pub struct Debugger {
    /// It stops before an instruction at one of these addresses, and after the display fetches a word from one.
    pub breakpoints: Vec<u32>,
    pub keeps_history: bool,
    history: VecDeque<Session>,
}

/// How many instructions have run, and the address of the next.
fn progress(session: &Session) -> Option<(u64, u32)> {
    session.machine.computer().map(|cpu| {
        (
            cpu.instructions,
            (cpu.fields.instruction << 12 | cpu.pc).into(),
        )
    })
}

impl Debugger {
    /// Runs for `span`, and says whether a breakpoint cut that short.
    pub fn run(&mut self, session: &mut Session, span: Time) -> bool {
        self.remember(session);
        if self.breakpoints.is_empty() {
            session.run_for(span);
            return false;
        }
        let end = session.now() + span;
        while session.now() < end {
            let (before, (fetched_before, _)) =
                (progress(session), session.machine.fetched(session.unit));
            session.run_for(TICK.min(end - session.now()));
            let (fetched, last) = session.machine.fetched(session.unit);
            let first = (last + 1).saturating_sub((fetched - fetched_before) as u32);
            let next_instruction = progress(session).filter(|&after| Some(after) != before);
            if self
                .breakpoints
                .iter()
                .any(|at| (first..=last).contains(at))
                || next_instruction.is_some_and(|(_, at)| self.breakpoints.contains(&at))
            {
                return true;
            }
        }
        false
    }

    pub fn step(&mut self, session: &mut Session, step: Step) {
        self.remember(session);
        let count = |session: &Session| match step {
            Step::Instruction => progress(session).map(|(count, _)| count),
            Step::Word => Some(session.machine.fetched(session.unit).0),
            Step::Refresh => session
                .trace
                .refreshes(session.unit, session.now())
                .next()
                .map(|time| time.0),
        };
        let (before, end) = (count(session), session.now() + PATIENCE);
        while count(session) == before && session.now() < end {
            session.run_for(TICK);
        }
    }

    fn remember(&mut self, session: &mut Session) {
        while self
            .history
            .back()
            .is_some_and(|last| last.now() > session.now() || !self.keeps_history)
        {
            self.history.pop_back();
        }
        if self.keeps_history
            && self
                .history
                .back()
                .is_none_or(|last| last.now() + SNAPSHOT_EVERY <= session.now())
        {
            if self.history.len() == SNAPSHOTS {
                self.history.pop_front();
            }
            // The strokes would be most of its size, and a rewind draws them again.
            let strokes = std::mem::take(&mut session.trace.strokes);
            self.history.push_back(session.clone());
            session.trace.strokes = strokes;
        }
    }

    pub fn forget(&mut self) {
        self.history.clear();
    }

    /// The moments that can be gone back to, oldest first. The later ones stay until the machine runs again.
    pub fn moments(&self) -> impl Iterator<Item = Time> {
        self.history.iter().map(|session| session.now() + REDRAW)
    }

    pub fn rewind(&self, moment: usize) -> Option<Session> {
        let mut session = self.history.get(moment)?.clone();
        session.cancel_script();
        session.run_for(REDRAW);
        Some(session)
    }
}
