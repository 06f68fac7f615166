//! The events that are still to come.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use crate::Time;

#[derive(Clone)]
struct Entry<T> {
    time: Time,
    /// Of two things at one moment, the one that was added first happens first.
    turn: u64,
    thing: T,
}

/// Things in the order of their moments.
#[derive(Clone)]
pub struct Schedule<T> {
    entries: BinaryHeap<Entry<T>>,
    added: u64,
}

impl<T> Schedule<T> {
    pub fn new() -> Self {
        Self {
            entries: BinaryHeap::new(),
            added: 0,
        }
    }

    pub fn add(&mut self, time: Time, thing: T) {
        self.added += 1;
        let turn = self.added;
        self.entries.push(Entry { time, turn, thing });
    }

    pub fn next_time(&self) -> Option<Time> {
        self.entries.peek().map(|entry| entry.time)
    }

    pub fn take_next(&mut self) -> Option<T> {
        self.entries.pop().map(|entry| entry.thing)
    }
}

/// The heap gives up its greatest entry first, so the earliest counts as the greatest.
impl<T> Ord for Entry<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        (other.time, other.turn).cmp(&(self.time, self.turn))
    }
}

impl<T> PartialOrd for Entry<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> PartialEq for Entry<T> {
    fn eq(&self, other: &Self) -> bool {
        self.turn == other.turn
    }
}

impl<T> Eq for Entry<T> {}
