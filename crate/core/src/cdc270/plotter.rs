//! Lines, arcs and lettering as bytes, allowing for the beam's lag. The control program and the assembler share it.

use super::byte::{self, BEAM, Byte, DWELL, POINT};
use crate::Point;
use crate::font::{ADVANCE, Glyph};

/// How far a lit byte moves. An even pace gives an even brightness.
pub const STEP: f32 = 14.0;
/// The largest coordinate. The smallest is its negative.
pub const EDGE: i32 = 2047;
/// A dark move nearer than this goes by increments, and a longer one by a reset.
const NEAR: i32 = 448;
/// How many bytes the beam gets to catch up at a corner.
const CORNER: usize = 2;

/// Makes a stream of bytes, and follows where they leave the accumulators.
#[derive(Clone, Debug)]
pub struct Plotter {
    /// The stream so far.
    pub bytes: Vec<u16>,
    /// The accumulators, unless the stream so far does not settle them.
    at: Option<(i32, i32)>,
    /// How far a lit byte moves: [`STEP`] at first.
    pub step: f32,
}

impl Default for Plotter {
    fn default() -> Self {
        Self {
            bytes: Vec::new(),
            at: None,
            step: STEP,
        }
    }
}

/// An increment, added as the accumulators add it.
fn wrapped(from: i32, delta: u16, shift: u16) -> i32 {
    (from + (byte::value(delta, 4) << shift) + EDGE).rem_euclid(2 * EDGE + 1) - EDGE
}

fn on_grid(point: Point) -> (i32, i32) {
    (
        (point.x.round() as i32).clamp(-EDGE, EDGE),
        (point.y.round() as i32).clamp(-EDGE, EDGE),
    )
}

/// Points along a circle, anticlockwise from `start` through `sweep`, in radians, close enough to look smooth.
pub fn arc(centre: Point, radius: f32, start: f32, sweep: f32) -> impl Iterator<Item = Point> {
    let sides = (sweep.abs() * (radius.abs() / 4.0).sqrt())
        .ceil()
        .clamp(4.0, 400.0);
    (0..=sides as u32).map(move |side| {
        let (sine, cosine) = (start + sweep * side as f32 / sides).sin_cos();
        Point::new(centre.x + radius * cosine, centre.y + radius * sine)
    })
}

/// The points of lettering `height` high, each with whether the beam is on for it. A letter is as wide as it is high.
pub fn lettering(origin: Point, height: f32, text: &str) -> impl Iterator<Item = (Point, bool)> {
    text.bytes()
        .zip(0..)
        .flat_map(move |(code, index): (u8, i32)| {
            let place = move |(x, y): (i16, i16)| {
                Point::new(
                    origin.x + (index * i32::from(ADVANCE) + i32::from(x)) as f32 * height / 6.0,
                    origin.y + f32::from(y) * height / 6.0,
                )
            };
            Glyph::of(code)
                .moves()
                .map(move |(to, lit)| (place(to), lit))
        })
}

impl Plotter {
    /// Where the accumulators stand, or the centre if that is not known.
    pub fn position(&self) -> Point {
        self.at
            .map_or(Point::default(), |(x, y)| Point::new(x as f32, y as f32))
    }

    /// Hands over the bytes so far. With none left to look at, the next reset takes the beam to be on.
    pub fn take_bytes(&mut self) -> impl Iterator<Item = u16> {
        self.bytes.drain(..)
    }

    /// Makes the next move begin with a reset, as it must where a console may have skipped what came before.
    pub fn lose_place(&mut self) {
        self.at = None;
    }

    /// Adds any byte, and follows what it does to the accumulators.
    pub fn byte(&mut self, word: u16) {
        self.bytes.push(word);
        self.at = match Byte::decode(word) {
            Byte::Reset { x, y } => Some((byte::value(x, 12), byte::value(y, 12))),
            Byte::Increment { shift, dx, dy } => self
                .at
                .map(|(x, y)| (wrapped(x, dx, shift), wrapped(y, dy, shift))),
            Byte::Assignment { .. } | Byte::Termination { .. } => None,
            _ => self.at,
        };
    }

    /// One increment, as near to `to` as one can get without passing the edge.
    fn step_towards(&mut self, to: (i32, i32), beam: u16) {
        let from = self.at.unwrap_or_default();
        let dx = to.0 - from.0;
        let dy = to.1 - from.1;
        let shift = (0..5)
            .find(|shift| dx.abs().max(dy.abs()) >> shift <= 7)
            .unwrap_or(5);
        let nibble = |delta: i32| byte::ones_complement((delta / (1 << shift)).clamp(-7, 7), 4);
        // +0, +0 would be a bright point.
        let step = if from == to {
            DWELL
        } else {
            Byte::Increment {
                shift,
                dx: nibble(dx),
                dy: nibble(dy),
            }
            .encode()
        };
        self.byte(beam | step);
    }

    fn step_exactly_to(&mut self, to: (i32, i32), beam: u16) {
        while self.at != Some(to) {
            self.step_towards(to, beam);
        }
    }

    /// A dark move, with no time for the beam to arrive (appendix D).
    pub fn leap(&mut self, to: Point) {
        let to = on_grid(to);
        if self
            .at
            .is_none_or(|(x, y)| (to.0 - x).abs().max((to.1 - y).abs()) > NEAR)
        {
            // A reset keeps the beam as it was.
            if self.bytes.last().is_none_or(|last| last & BEAM != 0) {
                self.byte(DWELL);
            }
            self.byte(
                Byte::Reset {
                    x: byte::ones_complement(to.0, 12),
                    y: byte::ones_complement(to.1, 12),
                }
                .encode(),
            );
        }
        self.step_exactly_to(to, 0);
    }

    /// A dark move, and the bytes that the beam needs to come within two units.
    pub fn move_to(&mut self, to: Point) {
        let distance = self.at.map_or(4096.0, |_| self.position().distance(to));
        self.leap(to);
        let halvings = (distance as u32 / 4).checked_ilog2().unwrap_or(0);
        self.wait(halvings as usize, 0);
    }

    /// Bytes that only pass the time. `beam` is [`BEAM`] or 0.
    pub fn wait(&mut self, bytes: usize, beam: u16) {
        self.bytes.extend(std::iter::repeat_n(beam | DWELL, bytes));
    }

    /// A lit line that runs on into the next, as the sides of a curve do.
    pub fn curve_to(&mut self, to: Point) {
        if self.at.is_none() {
            self.move_to(Point::default());
        }
        let from = self.position();
        let to = on_grid(to);
        let end = Point::new(to.0 as f32, to.1 as f32);
        let steps = (from.distance(end) / self.step).ceil();
        for index in 1..=steps as u32 {
            self.step_towards(on_grid(from.towards(end, index as f32 / steps)), BEAM);
        }
    }

    /// Lets the beam catch up, lit.
    pub fn corner(&mut self) {
        self.wait(CORNER, BEAM);
    }

    /// A lit line that reaches its end.
    pub fn line_to(&mut self, to: Point) {
        self.curve_to(to);
        // What rounding left over is made up in the first of the corner's bytes.
        self.step_towards(on_grid(to), BEAM);
        self.wait(CORNER - 1, BEAM);
    }

    /// A smooth curve through points.
    pub fn curve(&mut self, mut points: impl Iterator<Item = Point>) {
        if let Some(start) = points.next() {
            self.move_to(start);
        }
        for point in points {
            self.curve_to(point);
        }
        self.corner();
    }

    /// A bright point.
    pub fn dot(&mut self, at: Point) {
        self.move_to(at);
        self.bytes.extend([BEAM | POINT; 3]);
        // The first move after a point is dark, so one is spent here.
        let (x, y) = on_grid(at);
        let inward = if x < 0 { 1 } else { -1 };
        self.step_towards((x + inward, y), 0);
    }

    /// Lettering, from the lower left corner of its first letter.
    pub fn text(&mut self, origin: Point, height: f32, text: &str) {
        for (point, lit) in lettering(origin, height, text) {
            if lit {
                self.curve_to(point);
                self.step_towards(on_grid(point), BEAM);
            } else {
                if self.bytes.last().is_some_and(|last| last & BEAM != 0) {
                    self.wait(1, BEAM);
                }
                self.move_to(point);
            }
        }
        if !text.trim().is_empty() {
            self.wait(1, BEAM);
        }
    }
}
