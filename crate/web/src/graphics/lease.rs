//! When one exhibit gets a canvas, when it should give it up, and what it does when the device breaks.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;

use super::canvas::TubeCanvas;
use super::pool::{self, Permit, Permitted, Wish};
use crate::page::now_ms;

/// The waits before each try at a new device, after one has broken.
const REOPEN_MS: [f64; 4] = [0.0, 300.0, 1000.0, 3000.0];
/// After this many unsound devices in a row, the next would do no better.
const MOST_UNSOUND: u32 = 4;
/// How long an exhibit waits for another to hand on a canvas, before it opens a new one.
const PATIENCE_MS: f64 = 60.0;
/// How long a canvas is kept out of sight.
const UNSEEN_MS: f64 = 1000.0;
/// A script that has used an exhibit will probably use it again, and would miss its afterglow.
const UNUSED_MS: f64 = 10_000.0;
/// For this long after a visitor or a script has used it, nothing takes an exhibit's canvas away.
const IN_USE_MS: f64 = 500.0;
/// Where there are too few canvases to go round, each exhibit has one for this long, to get its picture.
const TURN_MS: f64 = 1500.0;

/// How the opening of a canvas has gone.
#[derive(Default)]
enum Opening {
    #[default]
    UnderWay,
    Done(Box<Permitted>),
    Failed,
}

#[derive(Default)]
pub struct Lease {
    held: Option<Permitted>,
    opening: Option<Rc<Cell<Opening>>>,
    has_had_canvas: bool,
    has_given_up: bool,
    failed_tries: usize,
    unsound_devices: u32,
    next_try_ms: f64,
    waiting_since_ms: Option<f64>,
    held_since_ms: f64,
    seen_at_ms: f64,
    used_at_ms: Option<f64>,
}

impl Lease {
    pub fn canvas(&mut self) -> Option<&mut TubeCanvas> {
        self.held.as_mut().map(|held| &mut held.canvas)
    }

    /// Whether no device of this back end can be had.
    pub fn has_given_up(&self) -> bool {
        self.has_given_up
    }

    pub fn note_use(&mut self) {
        self.used_at_ms = Some(now_ms());
    }

    /// Drops a broken canvas, and tries for one if it is needed. Says whether one has just come.
    pub fn renew(&mut self, is_in_sight: bool) -> bool {
        if is_in_sight {
            self.seen_at_ms = now_ms();
        }
        if let Some(broken) = self.held.take_if(|held| held.canvas.is_broken()) {
            self.note_breakage(&broken.canvas);
        }
        if self.held.is_some() || self.has_given_up {
            return false;
        }
        self.held = if self.opening.is_some() {
            self.collect()
        } else if is_in_sight || self.was_used_within(IN_USE_MS) {
            self.seek()
        } else {
            None
        };
        if self.held.is_some() {
            self.has_had_canvas = true;
            self.failed_tries = 0;
            self.waiting_since_ms = None;
            self.held_since_ms = now_ms();
        }
        self.held.is_some()
    }

    /// The canvas, if this exhibit should now do without it.
    pub fn give_up(&mut self, is_in_sight: bool) -> Option<Permitted> {
        let now = now_ms();
        let is_due = if self.was_used_within(IN_USE_MS) {
            false
        } else if is_in_sight {
            pool::is_unmet(Wish::Urgent) && now > self.held_since_ms + TURN_MS
        } else if self.was_used_within(UNUSED_MS) {
            pool::is_unmet(Wish::Urgent)
        } else {
            pool::is_unmet(Wish::Mild) || now > self.seen_at_ms + UNSEEN_MS
        };
        self.held.take_if(|_| is_due)
    }

    fn was_used_within(&self, ms: f64) -> bool {
        self.used_at_ms.is_some_and(|used| now_ms() < used + ms)
    }

    fn note_breakage(&mut self, broken: &TubeCanvas) {
        if broken.was_never_sound() {
            self.unsound_devices += 1;
        } else {
            self.unsound_devices = 0;
        }
        self.has_given_up = self.unsound_devices >= MOST_UNSOUND;
    }

    fn seek(&mut self) -> Option<Permitted> {
        let wish = if self.was_used_within(IN_USE_MS) || !self.has_had_canvas {
            Wish::Urgent
        } else {
            Wish::Mild
        };
        if let Some(spare) = pool::take_spare(wish) {
            return Some(spare).filter(|spare| !spare.canvas.is_broken());
        }
        let now = now_ms();
        let waiting_since_ms = *self.waiting_since_ms.get_or_insert(now);
        if now < waiting_since_ms + PATIENCE_MS && !pool::is_empty() {
            pool::make_wish(Wish::Mild);
        } else if now >= self.next_try_ms {
            match Permit::take() {
                Some(permit) => self.open(permit),
                None => pool::make_wish(wish),
            }
        }
        None
    }

    fn open(&mut self, permit: Permit) {
        let opening = Rc::new(Cell::default());
        self.opening = Some(Rc::clone(&opening));
        spawn_local(async move {
            opening.set(match TubeCanvas::open().await {
                Some(canvas) => Opening::Done(Box::new(Permitted {
                    canvas,
                    _permit: permit,
                })),
                None => Opening::Failed,
            });
        });
    }

    fn collect(&mut self) -> Option<Permitted> {
        let opened = match self.opening.as_ref()?.take() {
            Opening::UnderWay => return None,
            Opening::Done(opened) => Some(*opened),
            Opening::Failed => {
                self.failed_tries += 1;
                // A GPU that has worked before may only be starting up again.
                let may_recover = self.has_had_canvas || !pool::is_empty();
                match REOPEN_MS.get(self.failed_tries).filter(|_| may_recover) {
                    Some(wait_ms) => self.next_try_ms = now_ms() + wait_ms,
                    None => self.has_given_up = true,
                }
                None
            }
        };
        self.opening = None;
        opened
    }
}
