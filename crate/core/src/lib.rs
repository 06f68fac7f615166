//! Early computer displays, emulated. A [`Machine`] turns words into timed [`Stroke`]s of the beam.
//!
//! Nothing here touches a file, a clock or a GPU: the same program and inputs always give the same strokes.

pub mod cdc270;
pub mod debugger;
pub mod dec338;
pub mod font;
mod hand;
pub mod host;
pub mod hp1349;
mod machine;
mod model;
pub mod pdp8;
mod pick;
mod reading;
pub mod saskatchewan;
mod screen;
mod session;
mod state;
mod stroke;
mod time;
mod trace;
pub mod vt8e;

use std::collections::BTreeMap;

pub use hand::Gesture;
pub use machine::{Input, Machine, Register, WriteError};
pub use model::{Image, Model, OptionError, Setting};
pub use pick::Pick;
pub use reading::{Field, Reading};
pub use screen::{Face, Grid, Pen, Phosphor, Screen};
pub use session::{Action, Event, Session};
pub use state::State;
pub use stroke::{Path, Point, Stroke};
pub use time::{Time, TimeError};
pub use trace::{Signal, Trace};

/// Every machine in the museum, in order of date.
pub const MODELS: &[&Model] = &[
    &cdc270::MODEL,
    &dec338::MODEL,
    &saskatchewan::MODEL,
    &vt8e::MODEL,
    &hp1349::MODEL,
];

/// The same as `collect`, which would sort first, and so bring a sorting routine for each type into the WebAssembly.
pub fn map_of<K: Ord, V>(pairs: impl IntoIterator<Item = (K, V)>) -> BTreeMap<K, V> {
    let mut map = BTreeMap::new();
    map.extend(pairs);
    map
}
