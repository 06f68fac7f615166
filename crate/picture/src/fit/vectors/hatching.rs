//! Tone from straight lines: the lighter a place, the more of the lines that cross it are lit.

use afterglow_core::Point;
use afterglow_program::{Message, message};

use super::drawing::keep_within;
use super::paths::{Path, simplified, whole};
use super::{Budget, Plan};
use crate::fit::raster::Canvas;
use crate::fit::scene::{Area, Scene};
use crate::geometry::{self, Bounds};
use crate::photograph::Photograph;

/// How light a place must be for each line in turn. The lit ones are then evenly spread at any tone.
const THRESHOLDS: [f32; 8] = [0.12, 0.56, 0.34, 0.78, 0.23, 0.67, 0.45, 0.89];
const FILL_THRESHOLDS: [f32; 4] = [0.1, 0.7, 0.35, 0.7];

/// Tones are looked up at about this many places along a side.
const FINENESS: usize = 800;
const PHOTOGRAPH_SIDE: usize = 300;
/// Fewer lines than this across the screen no longer read as tone.
const FEWEST_HATCHES: f32 = 16.0;

struct Hatching<'a> {
    bounds: Bounds,
    /// How far a line leans to the right for each point that it rises.
    lean: f32,
    thresholds: &'a [f32],
    /// How far a tone must pass a threshold to turn the beam on or off. Noise would otherwise cost many short lines.
    reluctance: f32,
    tone: &'a dyn Fn(Point) -> f32,
}

impl Hatching<'_> {
    /// Up one line and down the next.
    fn lines(&self, spacing: f32) -> Vec<Path> {
        let [low, high] = self.bounds;
        let rise = high.y - low.y;
        let step = rise.max(high.x - low.x) / FINENESS as f32;
        let mut paths: Vec<Path> = Vec::new();
        for index in 0..((high.x - low.x + self.lean * rise) / spacing).ceil() as usize {
            let foot = Point::new(low.x - self.lean * rise + spacing * index as f32, low.y);
            let top = Point::new(foot.x + self.lean * rise, high.y);
            let (from, to) = if index % 2 == 0 {
                (foot, top)
            } else {
                (top, foot)
            };
            let threshold = self.thresholds[index % self.thresholds.len()];
            let steps = (rise / step).ceil().max(1.0);
            let mut is_lit = false;
            for at in (0..=steps as u32).map(|count| from.towards(to, count as f32 / steps)) {
                let was_lit = is_lit;
                let needed = threshold
                    + if was_lit {
                        -self.reluctance
                    } else {
                        self.reluctance
                    };
                is_lit = geometry::is_within(at, self.bounds) && (self.tone)(at) > needed;
                match paths.last_mut() {
                    Some(path) if is_lit && was_lit => path[1] = whole(at),
                    _ if is_lit => paths.push(vec![whole(at); 2]),
                    _ => {}
                }
            }
        }
        paths.retain(|path| path[0] != path[1]);
        paths
    }

    /// As many lines across the screen as there is room for.
    fn within(&self, area: Area, most: f32, budget: &Budget, room: f32) -> Option<Vec<Path>> {
        let width = area.corners[1].x - area.corners[0].x;
        let mut count = most;
        while count >= FEWEST_HATCHES {
            let paths = self.lines(width / count);
            let cost: f32 = paths.iter().map(budget.shading_cost).sum();
            if cost <= room {
                return Some(paths);
            }
            count *= (room / cost).clamp(0.5, 0.97);
        }
        None
    }
}

/// The strongest edges, over upright lines of shading.
pub fn photograph(photograph: &Photograph, scene: &Scene, budget: &Budget) -> Plan {
    let bounds = scene.bounds();
    let [low, high] = bounds;
    let tolerance = low.distance(high) / 700.0;
    let edges = photograph.edges();
    let mut solid: Vec<Path> = edges
        .iter()
        .map(|edge| simplified(&scene.place_all(edge), tolerance))
        .collect();
    let spent = keep_within(&mut solid, budget, budget.for_edges * budget.steady);

    let [_, far] = photograph.bounds();
    let scale = PHOTOGRAPH_SIDE as f32 / far.x.max(far.y);
    let tones = photograph
        .tones(
            (far.x * scale).ceil() as usize,
            (far.y * scale).ceil() as usize,
        )
        .averaged(1, 1);
    let tone = |at: Point| {
        // The corners are darkened a little, which leaves more lines for the middle.
        let outward = 2.0 * at.distance(low.towards(high, 0.5)) / low.distance(high);
        let at = scene.source_of(at);
        tones.between(at.x * scale, at.y * scale).powf(1.7) * (1.0 - 0.55 * outward * outward)
    };
    let hatching = Hatching {
        bounds,
        lean: 0.0,
        thresholds: &THRESHOLDS,
        reluctance: 0.04,
        tone: &tone,
    };
    let shading = hatching.within(
        scene.area,
        budget.most_hatches,
        budget,
        budget.steady - spent,
    );
    Plan {
        solid,
        shading: shading.unwrap_or_default(),
        ..Plan::default()
    }
}

/// Slanting lines across filled shapes, as far as later shapes leave them showing.
pub fn fills(scene: &Scene, budget: &Budget, room: f32, left_out: &mut Vec<Message>) -> Vec<Path> {
    let last = FINENESS as f32 - 1.0;
    let area = Area {
        corners: [Point::default(), Point::new(last, last)],
        point_shape: 1.0,
        is_round: false,
    };
    let fine = Scene::new(scene.picture, area);
    let canvas = Canvas::paint(&fine, &fine.labels, [FINENESS; 2], left_out);
    let tone = |at: Point| {
        let at = fine.place(scene.source_of(at));
        canvas.tone(at.x.round() as usize, at.y.round() as usize)
    };
    let lean = 1.0 / scene.area.point_shape;
    let hatching = Hatching {
        bounds: scene.bounds(),
        lean,
        thresholds: &FILL_THRESHOLDS,
        reluctance: 0.0,
        tone: &tone,
    };
    let shading = hatching.within(scene.area, budget.most_hatches / 4.0, budget, room);
    left_out.extend(shading.is_none().then(|| message!("picture-shading-lost")));
    shading.unwrap_or_default()
}
