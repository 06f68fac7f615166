//! An exhibit's picture in the page, through WebGPU or, in the other build, WebGL2.

mod canvas;
mod lease;
mod meter;
mod monitor;
mod picture;
mod pool;
#[cfg(feature = "webgl")]
mod webgl;
#[cfg(not(feature = "webgl"))]
mod webgpu;

pub use lease::Lease;
pub use meter::Meter;
pub use picture::{Picture, Sharpness, with_scene};
#[cfg(feature = "webgl")]
pub use webgl::Context;
#[cfg(not(feature = "webgl"))]
pub use webgpu::Context;
