//! "Which word drew this?"

use serde::Serialize;

use crate::{Path, Point, Reading, Session, Stroke, Time};

/// How near a stroke must be to count, as a share of the screen's width.
const REACH: f32 = 0.02;
/// Where no refresh is known, the picture is what was drawn in this long.
const SPAN_WITHOUT_REFRESH: Time = Time::ms(100);

/// The word behind a stroke.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Pick {
    /// Where the word is.
    pub address: u32,
    /// What it means.
    pub reading: Reading,
    /// The ends of each of that word's strokes, on the glass.
    pub marks: Vec<[Point; 2]>,
}

impl Session {
    /// The strokes of the last refresh's length of time, newest first.
    fn picture(&self) -> impl Iterator<Item = &Stroke> {
        let hertz = self.refresh_hz();
        let span = if hertz > 0.0 {
            Time::from_seconds(1.25 / hertz)
        } else {
            SPAN_WITHOUT_REFRESH
        };
        self.trace
            .between(self.unit, self.now() - span, self.now())
            .rev()
    }

    /// The word behind the stroke nearest to a place on the glass.
    pub fn pick_at(&self, at: Point) -> Option<Pick> {
        let screen = self.screen();
        let distance = |stroke: &Stroke| {
            let grid = screen.grids[usize::from(stroke.grid)];
            at.distance_to_segment(grid.to_glass(stroke.from), grid.to_glass(stroke.to))
        };
        let (nearest, _) = self
            .picture()
            .map(|stroke| (stroke, distance(stroke)))
            .filter(|&(_, distance)| distance < REACH * screen.face.width)
            .min_by(|a, b| a.1.total_cmp(&b.1))?;
        Some(self.pick(nearest))
    }

    /// The word that the beam is drawing, or drew last.
    pub fn pick_beam(&self) -> Option<Pick> {
        self.picture().next().map(|stroke| self.pick(stroke))
    }

    /// How long the beam has been dark, if there is a picture for it to come back to.
    pub fn resting_for(&self) -> Option<Time> {
        self.picture()
            .next()
            .map(|stroke| self.now() - stroke.end())
    }

    /// The ends, on the glass, of the strokes that come from chosen addresses.
    pub fn marks(&self, is_chosen: impl Fn(u32) -> bool) -> Vec<[Point; 2]> {
        const MOST_MARKS: usize = 4000;
        let grids = self.screen().grids;
        let ends = |stroke: &Stroke| {
            // A run covers the whole of the cells at its ends.
            let spread = if matches!(stroke.path, Path::Run | Path::ChoppedRun) {
                0.5
            } else {
                0.0
            };
            let ends = [
                Point {
                    x: stroke.from.x - spread,
                    ..stroke.from
                },
                Point {
                    x: stroke.to.x + spread,
                    ..stroke.to
                },
            ];
            ends.map(|point| grids[usize::from(stroke.grid)].to_glass(point))
        };
        self.picture()
            .filter(|stroke| is_chosen(stroke.address))
            .take(MOST_MARKS)
            .map(ends)
            .collect()
    }

    fn pick(&self, stroke: &Stroke) -> Pick {
        Pick {
            address: stroke.address,
            reading: self.machine.explain(stroke),
            marks: self.marks(|address| address == stroke.address),
        }
    }
}
