//! Thins a pointer's path before the machine sees it. What the machine is given is what is recorded, so a replay is exact,
//! and still short enough for a link.

use afterglow_core::{Point, Screen};

/// A place is held back for no longer than this, in the visitor's time.
const LONGEST_HELD_MS: f64 = 80.0;
/// A path is rounded to about this many places across the glass, or to the machine's own points where those are fewer.
const PLACES_ACROSS: f32 = 1024.0;
/// How far the thinned path may stray, as a share of the glass's width.
const TOLERANCE: f32 = 1.0 / 400.0;

/// Places are in the machine's coordinates.
#[derive(Default)]
pub struct PenPath {
    /// The last place that the machine was given, and those that have come since.
    given: Point,
    held: Vec<Point>,
    held_since_ms: f64,
    width: f32,
}

impl PenPath {
    /// Begins a stroke, and gives its first place.
    pub fn start(&mut self, screen: &Screen, at: Point) -> Point {
        self.width = screen.face.width / screen.current_grid().pitch.x;
        self.held.clear();
        self.give(at)
    }

    /// Takes the next place. If the path has turned, this gives the corner.
    pub fn add(&mut self, at: Point, now_ms: f64) -> Option<Point> {
        let strays =
            |held: &Point| held.distance_to_segment(self.given, at) > TOLERANCE * self.width;
        let corner = self.held.iter().any(strays).then(|| self.take()).flatten();
        if self.held.is_empty() {
            self.held_since_ms = now_ms;
        }
        self.held.push(at);
        corner
    }

    pub fn is_due(&self, now_ms: f64) -> bool {
        now_ms >= self.held_since_ms + LONGEST_HELD_MS
    }

    /// The latest place, unless the machine has it already.
    pub fn take(&mut self) -> Option<Point> {
        let latest = self.held.pop()?;
        self.held.clear();
        let before = self.given;
        Some(self.give(latest)).filter(|&at| at != before)
    }

    fn give(&mut self, at: Point) -> Point {
        let step = (self.width / PLACES_ACROSS).floor().max(1.0);
        // A pointer that has left the glass can be anywhere. Adding zero turns a negative zero into a plain one.
        let reach = 4.0 * self.width;
        let rounded = |value: f32| (value.max(-reach).min(reach) / step).round() * step + 0.0;
        self.given = Point::new(rounded(at.x), rounded(at.y));
        self.given
    }
}
