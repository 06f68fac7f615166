//! A session's buffer of strokes is the largest thing in memory. WebAssembly never gives memory back, and a large hole is
//! soon broken up by small things. So one buffer goes from session to session, and from player to player.

use std::cell::Cell;
use std::collections::VecDeque;

use afterglow_core::{Stroke, Trace};

/// No demo outgrows this.
const USUAL_STROKES: usize = 1 << 16;

thread_local! {
    static SPARE: Cell<VecDeque<Stroke>> = const { Cell::new(VecDeque::new()) };
}

pub fn lend_to(trace: &mut Trace) {
    let mut buffer = SPARE.take();
    buffer.clear();
    buffer.reserve_exact(USUAL_STROKES);
    buffer.append(&mut trace.strokes);
    trace.strokes = buffer;
}

/// The trace loses its strokes.
pub fn take_from(trace: &mut Trace) {
    SPARE.set(std::mem::take(&mut trace.strokes));
}
