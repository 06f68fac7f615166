//! What an exhibit needs of the page round it.

mod frame_loop;
mod place;
mod storage;

pub use frame_loop::{FrameListener, FrameLoop};
pub use place::Place;
pub use storage::BrowserStorage;

/// The page's own clock, which never goes back.
pub fn now_ms() -> f64 {
    let performance = gloo::utils::window().performance();
    performance.map_or(0.0, |performance| performance.now())
}
