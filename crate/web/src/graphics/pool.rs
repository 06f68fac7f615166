//! The canvases that the exhibits of a page share. Few can exist at once, and a new one is slow to open, so an exhibit
//! that has no need of its canvas hands it on.

use std::cell::{Cell, RefCell};

use gloo::timers::callback::Timeout;

use super::Context;
use super::canvas::TubeCanvas;
use crate::page::now_ms;

/// A spare canvas that nobody takes is freed after this long.
const SPARE_MS: u32 = 5000;
/// A wish has to be renewed with every frame, so it lapses when its exhibit has gone.
const WISH_MS: f64 = 250.0;

thread_local! {
    static PERMITS: Cell<usize> = const { Cell::new(0) };
    static SPARES: RefCell<Vec<Permitted>> = const { RefCell::new(Vec::new()) };
    static CLEARANCE: Cell<Option<Timeout>> = const { Cell::new(None) };
    /// Until when each [`Wish`] stands.
    static WISHES: [Cell<f64>; 2] = const { [Cell::new(0.0), Cell::new(0.0)] };
}

/// The right to have one canvas open.
pub struct Permit(());

/// A canvas that counts against the limit.
pub struct Permitted {
    pub canvas: TubeCanvas,
    pub _permit: Permit,
}

/// How badly an exhibit wants a canvas.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wish {
    /// An exhibit that is out of sight should give up its own.
    Mild,
    /// So should one that is in sight, if nobody is using it.
    Urgent,
}

impl Permit {
    pub fn take() -> Option<Self> {
        (PERMITS.get() < Context::most_at_once()).then(|| {
            PERMITS.set(PERMITS.get() + 1);
            Self(())
        })
    }
}

impl Drop for Permit {
    fn drop(&mut self) {
        PERMITS.set(PERMITS.get() - 1);
    }
}

pub fn is_empty() -> bool {
    PERMITS.get() == 0
}

pub fn make_wish(wish: Wish) {
    WISHES.with(|wishes| wishes[wish as usize].set(now_ms() + WISH_MS));
}

fn stands(wish: Wish) -> bool {
    WISHES.with(|wishes| now_ms() < wishes[wish as usize].get())
}

/// Whether someone has that wish, and there is no spare to meet it.
pub fn is_unmet(wish: Wish) -> bool {
    stands(wish) && SPARES.with_borrow(Vec::is_empty)
}

/// An urgent wish is served first.
pub fn take_spare(wish: Wish) -> Option<Permitted> {
    if wish == Wish::Mild && stands(Wish::Urgent) {
        return None;
    }
    let spare = SPARES.with_borrow_mut(Vec::pop)?;
    WISHES.with(|wishes| wishes[wish as usize].set(0.0));
    Some(spare)
}

pub fn hand_on(canvas: Permitted) {
    SPARES.with_borrow_mut(|spares| spares.push(canvas));
    CLEARANCE.set(Some(Timeout::new(SPARE_MS, || drop(SPARES.take()))));
}
