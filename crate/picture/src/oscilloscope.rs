//! A picture as sound, for a real oscilloscope in X-Y mode: X on the left channel, and Y on the right.
//!
//! A sound card cannot turn the beam off, so what should be dark has to be crossed quickly. It also passes nothing above
//! 20 kHz, and rings at any step that is sharper than that.

use std::io::Cursor;

use afterglow_core::Point;

use crate::fit::vectors::paths::{self, Path};
use crate::geometry;

/// Nearly every sound card runs at this rate, so that nothing resamples the file.
pub const SAMPLE_RATE: u32 = 48_000;
/// The picture is repeated for about this long.
const SECONDS: usize = 10;
/// The picture's longer side, in steps of a sample. The rest is room for a filter's overshoot.
const SIDE: f32 = 58_000.0;
/// A simple picture is drawn slowly enough to take this many samples, which is 40 Hz.
const SAMPLES_IN_REFRESH: f32 = 1200.0;
/// The most that a lit beam moves in a sample. Any quicker, and its lines would be little brighter than its jumps.
const FASTEST: f32 = SIDE / 110.0;
/// A turn whose cosine is less than this is a corner.
const CORNER: f32 = 0.8;
const SLOWEST: f32 = 1.0;
/// Strokes that are nearer than this are one line.
const JOINED: f32 = SIDE / 160.0;
/// A dot that is further than this from the last line is a star, and not part of a dotted line. It needs a longer rest.
const LONELY: f32 = SIDE / 40.0;
const LONELY_REST: usize = 10;
/// The beam rests for this many samples at each end and each corner, so that the smoothing leaves them in place.
const REST: usize = 1;
/// This smoothing takes out what a sound card's own filter would ring at.
const SMOOTHING: [f32; 4] = [0.125, 0.375, 0.375, 0.125];
/// Putting lines in order takes time by the square of their number, so they are taken this many at a time.
const ORDERED_AT_ONCE: usize = 4000;

/// One refresh of a picture. It ends where it can begin again.
pub struct Sound {
    /// Across and up.
    pub samples: Vec<[i16; 2]>,
}

impl Sound {
    /// From the ends of each line, y up, in any unit. There is none for a blank screen.
    pub fn of_lines(lines: &[[Point; 2]]) -> Option<Self> {
        let joined = joined(&fitted(lines));
        let paths: Vec<Vec<Point>> = joined
            .chunks(ORDERED_AT_ONCE)
            .flat_map(|some| paths::ordered(some.to_vec()))
            .map(|path| {
                path.iter()
                    .map(|&(x, y)| Point::new(x as f32, y as f32))
                    .collect()
            })
            .collect();
        let length: f32 = paths.iter().map(|path| geometry::length(path)).sum();
        let resting = (paths.len() * (2 * REST + 1)) as f32;
        let speed = (length / (SAMPLES_IN_REFRESH - resting).max(1.0)).clamp(SLOWEST, FASTEST);
        let mut places = Vec::new();
        for path in &paths {
            walk(path, speed, &mut places);
        }
        (!places.is_empty()).then(|| Self {
            samples: smoothed(&places),
        })
    }

    /// How often the oscilloscope will draw it.
    pub fn refresh_hz(&self) -> f32 {
        SAMPLE_RATE as f32 / self.samples.len() as f32
    }

    /// A WAV file of whole refreshes, so that a player can loop it.
    pub fn to_wav(&self) -> Vec<u8> {
        let format = hound::WavSpec {
            channels: 2,
            sample_rate: SAMPLE_RATE,
            bits_per_sample: 16,
            sample_format: hound::SampleFormat::Int,
        };
        let refreshes = (SECONDS * SAMPLE_RATE as usize).div_ceil(self.samples.len());
        let mut file = Cursor::new(Vec::new());
        let mut write = || {
            let mut writer = hound::WavWriter::new(&mut file, format)?;
            for &sample in std::iter::repeat_n(self.samples.as_flattened(), refreshes).flatten() {
                writer.write_sample(sample)?;
            }
            writer.finalize()
        };
        write().expect("memory takes whatever is written");
        file.into_inner()
    }
}

/// The lines in steps of a sample, about the middle.
fn fitted(lines: &[[Point; 2]]) -> Vec<[Point; 2]> {
    let [low, high] = geometry::bounds(lines.as_flattened().iter().copied());
    let middle = low.towards(high, 0.5);
    let side = (high.x - low.x).max(high.y - low.y);
    let scale = if side > 0.0 { SIDE / side } else { 0.0 };
    let fit = |at: Point| Point::new((at.x - middle.x) * scale, (at.y - middle.y) * scale);
    lines.iter().map(|ends| ends.map(fit)).collect()
}

fn joined(lines: &[[Point; 2]]) -> Vec<Path> {
    lines
        .chunk_by(|[_, end], [start, _]| end.distance(*start) <= JOINED)
        .map(|run| paths::simplified(run.as_flattened(), JOINED / 4.0))
        .collect()
}

/// Adds places that are evenly spaced along a path, and as near to `speed` apart as its length allows.
fn walk(path: &[Point], speed: f32, places: &mut Vec<Point>) {
    let is_far = places
        .last()
        .is_none_or(|last| last.distance(path[0]) > LONELY);
    if is_far && geometry::length(path) < JOINED {
        places.extend([path[0]; LONELY_REST]);
    }
    let mut start = 0;
    for end in 1..path.len() {
        if end + 1 == path.len() || is_corner(path[end - 1], path[end], path[end + 1]) {
            walk_smoothly(&path[start..=end], speed, places);
            start = end;
        }
    }
    places.extend([path[path.len() - 1]; REST + 1]);
}

fn is_corner(before: Point, at: Point, after: Point) -> bool {
    let along = (at.x - before.x) * (after.x - at.x) + (at.y - before.y) * (after.y - at.y);
    along < CORNER * before.distance(at) * at.distance(after)
}

/// The same for a part that has no corner, bar its last place.
fn walk_smoothly(path: &[Point], speed: f32, places: &mut Vec<Point>) {
    let length = geometry::length(path);
    let step = length / (length / speed).round().max(1.0);
    places.extend([path[0]; REST]);
    let mut to_next = 0.0;
    for ends in path.windows(2) {
        let span = ends[0].distance(ends[1]);
        while to_next < span {
            places.push(ends[0].towards(ends[1], to_next / span));
            to_next += step;
        }
        to_next -= span;
    }
}

fn smoothed(places: &[Point]) -> Vec<[i16; 2]> {
    let sample = |index: usize| {
        let near = |axis: fn(Point) -> f32| -> f32 {
            let weighted = (index..).zip(SMOOTHING);
            weighted
                .map(|(index, weight)| weight * axis(places[index % places.len()]))
                .sum()
        };
        [near(|at| at.x), near(|at| at.y)].map(|value| value.round() as i16)
    };
    (0..places.len()).map(sample).collect()
}
