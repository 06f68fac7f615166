//! Single steps, breakpoints and rewind. All three work from outside a machine, and cost nothing while unused.

use std::collections::VecDeque;

use crate::{Session, Time};

/// Shorter than any instruction or display word, so that none is stepped over.
const SLICE: Time = Time(800);
/// A step gives up after this long: the computer may be halted, or the display stopped.
const LONGEST_STEP: Time = Time::ms(500);
const SNAPSHOT_EVERY: Time = Time::ms(200);
const SNAPSHOTS: usize = 51;
/// After a rewind the machine runs on this long, to put a picture back on the tube.
const REDRAW: Time = Time::ms(70);

/// How far a single step goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Step {
    /// One instruction of the computer.
    Instruction,
    /// One word, or on a raster machine the words that are fetched in one burst.
    Word,
    /// To where the picture next starts over.
    Refresh,
}

/// Runs a [`Session`] in steps or up to a breakpoint, and keeps snapshots to go back to.
#[derive(Default)]
pub struct Debugger {
    /// It stops before an instruction at one of these addresses, and after the display fetches a word from one.
    pub breakpoints: Vec<u32>,
    /// Whether it takes snapshots, which cover the last ten seconds.
    pub keeps_history: bool,
    history: VecDeque<Session>,
}

/// How far the computer has got.
#[derive(Clone, Copy, PartialEq)]
struct Progress {
    instructions: u64,
    next_address: u32,
}

fn progress(session: &Session) -> Option<Progress> {
    session.machine.computer().map(|cpu| Progress {
        instructions: cpu.instructions,
        next_address: (cpu.fields.instruction << 12 | cpu.pc).into(),
    })
}

impl Debugger {
    /// Runs for `span`, and says whether a breakpoint cut that short.
    pub fn run(&mut self, session: &mut Session, span: Time) -> bool {
        self.keep_snapshot(session);
        if self.breakpoints.is_empty() {
            session.run_for(span);
            return false;
        }
        let end = session.now() + span;
        while session.now() < end {
            let before = progress(session);
            let (fetched_before, _) = session.machine.fetched(session.unit);
            session.run_for(SLICE.min(end - session.now()));

            let (fetched, last) = session.machine.fetched(session.unit);
            let first = (last + 1).saturating_sub((fetched - fetched_before) as u32);
            let next_instruction = progress(session)
                .filter(|&after| Some(after) != before)
                .map(|after| after.next_address);
            let is_reached =
                |at: &u32| (first..=last).contains(at) || next_instruction == Some(*at);
            if self.breakpoints.iter().any(is_reached) {
                return true;
            }
        }
        false
    }

    /// Runs one step, or half a second if the step never ends.
    pub fn step(&mut self, session: &mut Session, step: Step) {
        self.keep_snapshot(session);
        let count = |session: &Session| match step {
            Step::Instruction => progress(session).map(|progress| progress.instructions),
            Step::Word => Some(session.machine.fetched(session.unit).0),
            Step::Refresh => session
                .trace
                .refreshes(session.unit, session.now())
                .next()
                .map(|time| time.0),
        };
        let before = count(session);
        let end = session.now() + LONGEST_STEP;
        while count(session) == before && session.now() < end {
            session.run_for(SLICE);
        }
    }

    fn keep_snapshot(&mut self, session: &mut Session) {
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
            self.history.push_back(session.snapshot());
        }
    }

    /// Drops every snapshot.
    pub fn forget(&mut self) {
        self.history.clear();
    }

    /// The moments that can be gone back to, oldest first. The later ones stay until the machine runs again.
    pub fn moments(&self) -> impl Iterator<Item = Time> {
        self.history.iter().map(|session| session.now() + REDRAW)
    }

    /// The session as it was at one of [`Self::moments`], by its index.
    pub fn rewind(&self, moment: usize) -> Option<Session> {
        let mut session = self.history.get(moment)?.clone();
        session.cancel_script();
        session.run_for(REDRAW);
        Some(session)
    }
}
