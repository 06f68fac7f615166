//! The one thing that every machine gives out.

use crate::Time;

/// The most dots that are joined into one stroke.
const LONGEST_ROW: u16 = 256;

/// A place in a machine's own coordinates, or on the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Point {
    /// Across, growing rightward.
    pub x: f32,
    /// Up, or on a raster machine's grid down.
    pub y: f32,
}

impl Point {
    /// The point at `x`, `y`.
    pub const fn new(x: f32, y: f32) -> Self {
        Self { x, y }
    }

    /// The length of the straight line to `other`.
    pub fn distance(self, other: Self) -> f32 {
        let dx = other.x - self.x;
        let dy = other.y - self.y;
        (dx * dx + dy * dy).sqrt()
    }

    /// The point that lies `share` of the way to `other`.
    pub fn towards(self, other: Self, share: f32) -> Self {
        Self::new(
            self.x + (other.x - self.x) * share,
            self.y + (other.y - self.y) * share,
        )
    }

    /// The part of the line from here to `to` that lies within a box, given by its lowest and highest corners.
    pub fn clipped(self, to: Self, [low, high]: [Self; 2]) -> Option<(Self, Self)> {
        let mut enters = 0.0f32;
        let mut leaves = 1.0f32;
        for (start, delta, low, high) in [
            (self.x, to.x - self.x, low.x, high.x),
            (self.y, to.y - self.y, low.y, high.y),
        ] {
            if delta != 0.0 {
                let at_low = (low - start) / delta;
                let at_high = (high - start) / delta;
                enters = enters.max(at_low.min(at_high));
                leaves = leaves.min(at_low.max(at_high));
            } else if !(low..=high).contains(&start) {
                return None;
            }
        }
        // An end that is inside stays exact, so that the next line is seen to join it.
        let end = if leaves < 1.0 {
            self.towards(to, leaves)
        } else {
            to
        };
        (enters <= leaves).then(|| (self.towards(to, enters), end))
    }

    /// How far it is to the nearest point of a line between two ends.
    pub fn distance_to_segment(self, from: Self, to: Self) -> f32 {
        let dx = to.x - from.x;
        let dy = to.y - from.y;
        let along = ((self.x - from.x) * dx + (self.y - from.y) * dy)
            / (dx * dx + dy * dy).max(f32::MIN_POSITIVE);
        self.distance(from.towards(to, along.clamp(0.0, 1.0)))
    }
}

/// How the beam gets from one end of a stroke to the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Path {
    /// It glides at a steady speed, or rests if the ends are the same.
    Sweep,
    /// It rests on this many evenly spaced dots, ends included, for an equal time each.
    Dots(u16),
    /// It glides along a scan line through whole dot cells, ends included.
    Run,
    /// The same, but lit only in the middle half of each cell.
    ChoppedRun,
}

/// A stretch of time for which the beam is lit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    /// When the beam comes on.
    pub start: Time,
    /// How long it stays on: at most [`crate::Trace::DISORDER`].
    pub duration_ns: u32,
    /// Where it starts, in the machine's coordinates.
    pub from: Point,
    /// Where it ends.
    pub to: Point,
    /// How it gets there.
    pub path: Path,
    /// Beam current, 1 at most.
    pub brightness: f32,
    /// 0 on a monochrome tube, or 4 red + 2 green + 1 blue.
    pub guns: u8,
    /// One bit for each unit that shows it.
    pub screens: u8,
    /// Which of the screen's grids `from` and `to` lie on.
    pub grid: u8,
    /// The word that made it.
    pub address: u32,
    /// The machine's own note of how it read that word, for [`crate::Machine::explain`].
    pub role: u8,
}

impl Stroke {
    /// A full-current sweep on screen 0, to fill in with `..`.
    pub const PLAIN: Self = Self {
        start: Time::ZERO,
        duration_ns: 0,
        from: Point::new(0.0, 0.0),
        to: Point::new(0.0, 0.0),
        path: Path::Sweep,
        brightness: 1.0,
        guns: 0,
        screens: 1,
        grid: 0,
        address: 0,
        role: 0,
    };

    /// When the beam goes off, or on to the next stroke.
    pub fn end(&self) -> Time {
        self.start + Time(self.duration_ns.into())
    }

    /// Whether a unit's screen shows it.
    pub fn is_on(&self, unit: u8) -> bool {
        unit < 8 && self.screens >> unit & 1 != 0
    }

    /// A row of dots, one dot at a time. Any other stroke is its own single piece.
    pub fn pieces(self) -> impl Iterator<Item = Self> {
        let count = if let Path::Dots(count) = self.path {
            u32::from(count)
        } else {
            1
        };
        (0..count).map(move |index| {
            if count == 1 {
                return self;
            }
            let along = |from: f32, to: f32| from + (to - from) / (count - 1) as f32 * index as f32;
            let at = Point::new(along(self.from.x, self.to.x), along(self.from.y, self.to.y));
            let duration_ns = self.duration_ns / count;
            let start = self.start + Time((duration_ns * index).into());
            Self {
                start,
                duration_ns,
                from: at,
                to: at,
                path: Path::Dots(1),
                ..self
            }
        })
    }

    /// Takes in `dot` if it is the very next in this row, so that a straight line costs one stroke.
    #[expect(clippy::float_cmp, reason = "a brightness is copied, not worked out")]
    pub(crate) fn absorb(&mut self, dot: &Self) -> bool {
        let (Path::Dots(count @ ..LONGEST_ROW), Path::Dots(1)) = (self.path, dot.path) else {
            return false;
        };
        dot.start == self.end()
            && dot.duration_ns * u32::from(count) == self.duration_ns
            && dot.address == self.address
            && dot.role == self.role
            && dot.screens == self.screens
            && dot.brightness == self.brightness
            && self.lengthen(dot.to, dot.duration_ns)
    }

    /// Adds a dot like its others to this row, if `at` is where the next one would be.
    #[expect(clippy::float_cmp, reason = "dots lie on whole numbers")]
    #[expect(
        clippy::inline_always,
        reason = "the web's build is optimised for size, and would make a call for each dot"
    )]
    #[inline(always)]
    pub(crate) fn lengthen(&mut self, at: Point, duration_ns: u32) -> bool {
        let Path::Dots(count @ 1..LONGEST_ROW) = self.path else {
            return false;
        };
        let steps = f32::from(count - 1);
        let continues = (at.x - self.to.x) * steps == self.to.x - self.from.x
            && (at.y - self.to.y) * steps == self.to.y - self.from.y;
        if continues {
            self.to = at;
            self.path = Path::Dots(count + 1);
            self.duration_ns += duration_ns;
        }
        continues
    }
}
