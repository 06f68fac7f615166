//! A magnetic field from the mains, such as a transformer's, which pushes the beam to and fro (3-5).
//!
//! A refresh that keeps step with the mains is pushed the same way every time, and stands still. Any other swims.

use std::f32::consts::TAU;

use crate::{Point, Stroke, Time};

/// The furthest that it moves the beam, in points: a millimetre and a half each way (assumed).
const REACH: Point = Point::new(20.0, 26.0);

/// Where a stroke lands in a field of this frequency. No stroke lasts long enough to be bent.
pub fn pushed(stroke: Stroke, hertz: u64) -> Stroke {
    let second = Time::SECOND.0;
    let phase = (stroke.start.0 % second * hertz % second) as f32 / second as f32;
    let strength = (TAU * phase).sin();
    let moved = |at: Point| Point::new(at.x + REACH.x * strength, at.y + REACH.y * strength);
    Stroke {
        from: moved(stroke.from),
        to: moved(stroke.to),
        ..stroke
    }
}
