//! Strokes to light. A [`Tube`] knows phosphors and glass, and no machine. `docs/phosphors.md` gives the model.
//!
//! Each frame has three steps: *expose* the recent strokes, *store* their power in the afterglow, and *show* the sum.

mod exposure;
mod gpu;
mod layers;
mod meter;
mod passes;
mod phosphor;
mod readback;
mod recorder;
mod segments;
mod tube;
mod uniforms;

pub use exposure::{Scene, history_needed};
pub use gpu::{Gpu, GpuError};
pub use meter::Light;
pub use readback::Readback;
pub use recorder::{Chart, Recorder};
pub use segments::Segments;
pub use tube::{Knobs, Tube};
