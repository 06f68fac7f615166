//! All that has been done at a machine. With the program, that is a whole record of a visit.

use std::cell::RefCell;
use std::rc::Rc;

use crate::{Action, Event, Gesture, Time};

/// Anything that someone does at a machine.
#[derive(Clone, Debug, PartialEq)]
pub enum Deed {
    /// It reaches the machine at once.
    Act(Action),
    /// It reaches the pen at a hand's pace, as a pointer's does.
    Gesture(Gesture),
    /// Nothing is done, but a script lasts until now.
    Wait,
}

/// A deed, and its moment.
#[derive(Clone, Debug, PartialEq)]
pub struct Cue {
    /// How long after the start of its script or its recording it happens.
    pub time: Time,
    /// What happens.
    pub deed: Deed,
}

impl From<Event> for Cue {
    fn from(Event { time, action }: Event) -> Self {
        Self {
            time,
            deed: Deed::Act(action),
        }
    }
}

/// The cues of one [`Session`](crate::Session), timed from power-up.
#[derive(Clone, Debug, Default)]
pub struct Recording {
    /// The source that the machine was switched on with, where that is not the program's own.
    pub source: Option<Rc<str>>,
    /// A session is copied for every snapshot, so the copies share one list, and each knows how much of it is its own.
    shared: Rc<RefCell<Vec<Cue>>>,
    length: usize,
}

impl Recording {
    /// It holds no more cues than this, which is about two hours of drawing.
    pub const MOST_CUES: usize = 100_000;

    /// How many cues it holds.
    pub fn len(&self) -> usize {
        self.length
    }

    /// Whether nothing has been done.
    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    /// Whether later deeds are being left out.
    pub fn is_full(&self) -> bool {
        self.length == Self::MOST_CUES
    }

    /// Its cues, from the one with this index on.
    pub fn cues_from(&self, first: usize) -> Vec<Cue> {
        self.shared.borrow()[first.min(self.length)..self.length].to_vec()
    }

    pub(crate) fn add(&mut self, cue: Cue) {
        if self.is_full() {
            return;
        }
        if self.shared.borrow().len() != self.length {
            self.shared = Rc::new(RefCell::new(self.cues_from(0)));
        }
        self.shared.borrow_mut().push(cue);
        self.length += 1;
    }
}
