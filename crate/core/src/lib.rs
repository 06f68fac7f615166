//! Early computer displays, emulated. A [`Machine`] turns words into timed [`Stroke`]s of the beam.
//!
//! Nothing here touches a file, a clock or a GPU: the same program and inputs always give the same strokes.
//!
//! A [`Model`] describes a kind of machine, an [`Image`] is what its memory holds at power-up, and a [`Session`] runs
//! it. Here a CDC Digigraphic plays a drum that holds one byte, which sends the lit beam 32 units to the right:
//!
//! ```
//! use afterglow_core::{Image, Point, Session, Time, cdc270};
//!
//! let image = Image {
//!     words: vec![(0, 0o7420)],
//!     ..Image::default()
//! };
//! let mut session = Session::power_up(&cdc270::MODEL, &image, &[]);
//! session.run_for(Time::ms(100));
//!
//! // The beam lags, and gets half-way in the time of one byte.
//! let stroke = session.trace.strokes[0];
//! assert_eq!((stroke.address, stroke.to), (0, Point::new(16.0, 0.0)));
//! assert_eq!(session.refresh_hz().round(), 30.0);
//! ```

#![warn(missing_docs)]

pub mod anatomy;
mod bits;
pub mod cdc270;
pub mod debugger;
pub mod dec338;
pub mod decimal;
pub mod font;
mod hand;
pub mod host;
pub mod hp1349;
mod machine;
mod model;
pub mod pdp8;
mod pick;
mod reading;
mod recording;
pub mod saskatchewan;
mod schedule;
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
pub use recording::{Cue, Deed, Recording};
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

/// The same as `collect`.
#[deprecated = "use `collect`"]
pub fn map_of<K: Ord, V>(pairs: impl IntoIterator<Item = (K, V)>) -> BTreeMap<K, V> {
    pairs.into_iter().collect()
}
