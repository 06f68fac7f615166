//! One scan line, and what it gives up when it needs more than sixteen words.
//!
//! Neighbouring lines give up different marks, so that between them every mark still shows: the eye joins them up.

use std::cmp::Reverse;

use afterglow_core::saskatchewan::WORDS_IN_LINE;

use crate::fit::raster::{Ink, Rank};

const LINE_CODE: usize = 0o7000;
/// A run of this many points is a line, and the last thing to give up.
const LONG: usize = 7;
/// A gap this narrow is closed before any mark is lost.
const NARROW: usize = 2;

#[derive(Clone, Copy)]
struct Run {
    ink: Ink,
    first: usize,
    last: usize,
}

impl Run {
    fn length(self) -> usize {
        self.last - self.first + 1
    }

    /// Its place in the queue to be given up, which differs from line to line.
    fn turn(self, y: usize) -> usize {
        (self.first / 3 * 37 + y * 101) % 64
    }
}

#[derive(Default)]
pub struct Runs(Vec<Run>);

impl Runs {
    pub fn of(dots: &[Ink]) -> Self {
        let mut runs = Vec::new();
        let mut first = 0;
        for alike in dots.chunk_by(|a, b| a.colour == b.colour) {
            let ink = alike
                .iter()
                .copied()
                .max_by_key(|ink| ink.rank)
                .unwrap_or_default();
            if ink.colour != 0 {
                runs.push(Run {
                    ink,
                    first,
                    last: first + alike.len() - 1,
                });
            }
            first += alike.len();
        }
        Self(runs)
    }

    pub fn words(&self) -> impl Iterator<Item = usize> {
        self.0.iter().flat_map(|run| {
            let end = (run.last > run.first).then_some(LINE_CODE | run.last);
            std::iter::once(usize::from(run.ink.colour) << 9 | run.first).chain(end)
        })
    }

    pub fn fit(&self) -> bool {
        self.words().count() <= WORDS_IN_LINE
    }

    /// Gives up as much of the grid as the line needs to, and says whether it had to.
    pub fn thin_grid(&mut self, y: usize) -> bool {
        let count = self.0.len();
        while !self.fit() {
            let of_grid = (0..self.0.len()).filter(|&index| self.0[index].ink.rank == Rank::Grid);
            let Some(least) =
                of_grid.min_by_key(|&index| (self.0[index].length() / LONG, self.0[index].turn(y)))
            else {
                break;
            };
            self.0.remove(least);
        }
        self.0.len() < count
    }

    /// Makes the line fit, and says whether it had to.
    pub fn thin(&mut self, y: usize) -> bool {
        let was_full = !self.fit();
        while !self.fit() {
            if !(self.shorten_pair() || self.join_across_line() || self.close_gap()) {
                self.drop_least(y);
            }
        }
        was_full
    }

    /// A run of two points costs two words, and its first point alone only one.
    fn shorten_pair(&mut self) -> bool {
        let pair = self
            .0
            .iter_mut()
            .find(|run| run.length() == 2 && run.ink.rank < Rank::Lettering);
        pair.map(|run| run.last = run.first).is_some()
    }

    /// A line that another colour crosses is one run again without the crossing.
    fn join_across_line(&mut self) -> bool {
        let is_crossing = |three: &[Run]| {
            three[0].ink.colour == three[2].ink.colour
                && three[2].first - three[0].last <= 3
                && three[0].length() >= LONG
        };
        self.0
            .windows(3)
            .position(is_crossing)
            .map(|first| self.join(first, first + 2))
            .is_some()
    }

    /// A busy trace becomes a band, and a fill loses its narrowest hole, if that changes less than losing a mark would.
    fn close_gap(&mut self) -> bool {
        let shortest = self
            .0
            .iter()
            .map(|run| run.length())
            .min()
            .unwrap_or_default();
        let can_join = |runs: &[Run]| {
            let is_alike = runs
                .iter()
                .all(|run| run.ink.colour == runs[0].ink.colour && run.ink.rank < Rank::Lettering);
            let words: usize = runs.iter().map(|run| run.length().min(2)).sum();
            is_alike && words > 2
        };
        let gap = |runs: &[Run]| {
            runs.windows(2)
                .map(|pair| pair[1].first - pair[0].last - 1)
                .max()
        };
        let groups = [2, 3]
            .into_iter()
            .flat_map(|count| self.0.windows(count).enumerate());
        let narrowest = groups
            .filter(|(_, runs)| can_join(runs))
            .min_by_key(|(_, runs)| gap(runs));
        let Some((first, runs)) =
            narrowest.filter(|(_, runs)| gap(runs) <= Some(shortest.max(NARROW)))
        else {
            return false;
        };
        self.join(first, first + runs.len() - 1);
        true
    }

    fn join(&mut self, first: usize, last: usize) {
        self.0[first].last = self.0[last].last;
        self.0.drain(first + 1..=last);
    }

    /// The colour with most marks gives way, so that a chart's rings cannot crowd out a trace. A letter bears a loss worst.
    fn drop_least(&mut self, y: usize) {
        let kind = |run: &Run| {
            2 * usize::from(run.ink.colour) + usize::from(run.ink.rank == Rank::Lettering)
        };
        let mut crowds = [0; 16];
        for run in &self.0 {
            crowds[kind(run)] += if run.ink.rank == Rank::Lettering {
                1
            } else {
                3
            };
        }
        let worth = |run: &Run| (run.length() / LONG, Reverse(crowds[kind(run)]), run.turn(y));
        if let Some(least) = (0..self.0.len()).min_by_key(|&index| worth(&self.0[index])) {
            self.0.remove(least);
        }
    }
}
