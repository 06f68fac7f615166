//! Strokes to light. A [`Tube`] knows phosphors and glass, and no machine. `docs/phosphors.md` gives the model.
//!
//! Each frame has three steps: *expose* the recent strokes, *store* their power in the afterglow, and *show* the sum.
//!
//! The first step's work on the processor needs no GPU:
//!
//! ```
//! use afterglow_core::{Image, Session, Time, hp1349};
//! use afterglow_tube::{Knobs, Scene, Segments};
//!
//! // One line across an HP 1349.
//! let words = (0..).zip([0x0000, 0x1400, 0x07FF, 0x1C00]).collect();
//! let image = Image { words, ..Image::default() };
//! let mut session = Session::power_up(&hp1349::MODEL, &image, &[]);
//! session.run_for(Time::ms(100));
//!
//! let scene = Scene {
//!     trace: &session.trace,
//!     screen: &session.screen(),
//!     now: session.now(),
//!     step: Time::us(16_667),
//!     speed: 1.0,
//!     calm: false,
//! };
//! let mut segments = Segments::default();
//! segments.paint(&scene, &Knobs::default(), (640, 480));
//! assert!(!segments.is_empty());
//! ```
//!
//! For a picture, open a [`Gpu`], give each such [`Scene`] to [`Tube::advance`], and call [`Tube::show`] or
//! [`Tube::photograph`].

#![warn(missing_docs)]

mod exposure;
mod gpu;
mod knobs;
mod layers;
mod meter;
mod monitor;
mod optics;
mod passes;
mod phosphor;
mod readback;
mod recorder;
mod segment_table;
mod segments;
mod shader;
mod stillness;
mod tube;
mod uniforms;

pub use exposure::{Scene, history_needed};
pub use gpu::{Gpu, GpuError};
pub use knobs::Knobs;
pub use meter::Light;
pub use monitor::{Gamut, Monitor};
pub use readback::Readback;
pub use recorder::{Chart, Recorder};
pub use segments::Segments;
pub use stillness::Stillness;
pub use tube::{Detail, Tube};
