//! Strokes to the weighted line segments that the GPU draws. The shader knows one shape: a spot swept along a line.

use afterglow_core::{Grid, Path, Point, Stroke, Time};
use bytemuck::{Pod, Zeroable};

use crate::exposure::{Scene, Sliding, Window, whole_share};
use crate::knobs::Knobs;
use crate::optics::Optics;
use crate::phosphor::Coating;

/// Dots closer than this many standard deviations of the spot melt into a line, to within half a percent.
const MELTED: f32 = 1.8;
/// While light changes quickly with age, a stroke is cut into pieces no longer than this share of their age.
const PIECE_OF_AGE: f64 = 0.15;
const SHORTEST_PIECE: Time = Time(100);
/// In deep slow motion the beam's own spot is shown, with as much light as this many millimetres of a normal line.
const SPOT_LIGHT: f32 = 420.0;

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Segment {
    /// From and to, in pixels.
    ends: [f32; 4],
    /// The power shown in each of the three layers, then the true power of them all.
    power: [f32; 4],
}

/// One frame's segments: all of a tube's work that is done on the processor.
#[derive(Default)]
pub struct Segments(pub(crate) Vec<Segment>);

impl Segments {
    /// Replaces them with a scene's, and says how far the eye has adapted to slow motion, from 0 to 1.
    pub fn paint(&mut self, scene: &Scene, knobs: &Knobs, size: (u32, u32)) -> f32 {
        self.0.clear();
        let window = scene.window();
        let mut painter = Painter {
            coating: knobs.coating(scene.screen),
            optics: Optics::new(scene.screen, knobs, size),
            out: &mut self.0,
        };
        painter.paint(scene, &window);
        match window {
            Window::Sliding(sliding) => sliding.adaptation,
            Window::Whole { .. } => 0.0,
        }
    }

    /// Whether the frame has no flash at all.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

struct Painter<'a> {
    coating: &'a Coating,
    optics: Optics,
    out: &'a mut Vec<Segment>,
}

/// What is shown and what is true, for each layer.
type Weights = [(f32, f32); 3];

#[inline]
fn lone_layer(energy: f32, [(shown, real), ..]: &Weights) -> [f32; 4] {
    [energy * shown, 0.0, 0.0, energy * real]
}

/// The last weights that were worked out, and the times for which they will do. Neighbouring strokes mostly share them.
#[derive(Default)]
struct CachedWeights {
    weights: Weights,
    from: Time,
    until: Time,
}

impl Painter<'_> {
    fn paint(&mut self, scene: &Scene, window: &Window) {
        let (from, to) = window.span();
        let grids = scene.screen.grids.map(|grid| self.optics.on_canvas(grid));
        let strokes = scene.trace.between(scene.screen.unit, from, to);
        match *window {
            Window::Whole { end, length, soft } => {
                let full = (1.0 / length.seconds()) as f32;
                strokes.for_each(|stroke| {
                    let weight = full * whole_share(end, length, soft, stroke.start);
                    self.add_whole(
                        stroke,
                        grids[usize::from(stroke.grid)],
                        &[(weight, weight); 3],
                    );
                });
            }
            Window::Sliding(sliding) => {
                let mut cached = CachedWeights::default();
                let mut newest = None;
                strokes.for_each(|stroke| {
                    let grid = grids[usize::from(stroke.grid)];
                    if cached.from <= stroke.start && stroke.end() < cached.until {
                        self.add_whole(stroke, grid, &cached.weights);
                    } else {
                        self.add_fading(stroke, grid, &sliding, &mut cached);
                    }
                    newest = Some(stroke);
                });
                if let Some(stroke) = newest {
                    self.add_spot(stroke, grids[usize::from(stroke.grid)], scene, &sliding);
                }
            }
        }
    }

    fn add_fading(
        &mut self,
        stroke: &Stroke,
        grid: Grid,
        sliding: &Sliding,
        cached: &mut CachedWeights,
    ) {
        let duration = f64::from(stroke.duration_ns.max(1)) * 1e-9;
        let first_age = (sliding.now - stroke.start).seconds();
        let length = sliding.length.seconds();
        let mut done = 0.0;
        while done < duration.min(first_age) {
            // The weight bends twice: at age zero, and where the window ends.
            let age = first_age - done;
            let calm_for = age.min((age - length).abs()) * PIECE_OF_AGE;
            let until = (done + calm_for.max(SHORTEST_PIECE.seconds()))
                .min(duration)
                .min(first_age);
            let middle = first_age - f64::midpoint(done, until);
            let time = sliding.now - Time::from_seconds(middle);
            if !(cached.from..cached.until).contains(&time) {
                let leeway = Time::from_seconds(calm_for / 8.0);
                cached.from = time - leeway;
                cached.until = time + leeway;
                for (weights, layer) in cached.weights.iter_mut().zip(self.coating.flash) {
                    let weight = sliding.weight(layer.decay, middle);
                    *weights = (sliding.adapted(weight), weight);
                }
            }
            self.add(
                stroke,
                grid,
                ((done / duration) as f32, (until / duration) as f32),
                cached.weights,
            );
            done = until;
        }
    }

    fn add_spot(&mut self, stroke: &Stroke, grid: Grid, scene: &Scene, sliding: &Sliding) {
        let nearness = (scene.slowness() - 2.0).clamp(0.0, 1.0);
        // It lingers over the short dark gaps between words, or it would blink.
        let dark_for = (sliding.now - stroke.end()).seconds() as f32;
        let lingering = 1.0 / (1.0 + (dark_for / 12e-6).powi(2));
        let done = (sliding.now - stroke.start).0 as f32 / stroke.duration_ns.max(1) as f32;
        let at = grid.to_glass(stroke.from.towards(stroke.to, done.min(1.0)));
        let light = SPOT_LIGHT
            * scene.screen.normal_line
            * self.optics.gain
            * nearness
            * lingering
            * stroke.brightness.powf(0.3);
        let [red, green, blue, _] = self.power(stroke, light, [(1.0, 0.0); 3]);
        self.push(at, at, [red, green, blue, 0.0]);
    }

    #[inline]
    fn energy(&self, stroke: &Stroke) -> f32 {
        stroke.brightness * stroke.duration_ns as f32 * 1e-9 * self.optics.gain
    }

    fn power(&self, stroke: &Stroke, energy: f32, weights: Weights) -> [f32; 4] {
        if self.coating.flash.len() == 1 {
            return lone_layer(energy, &weights);
        }
        let mut power = [0.0; 4];
        for (layer, (shown, real)) in weights.into_iter().enumerate() {
            if stroke.guns == 0 || stroke.guns & 4 >> layer != 0 {
                power[layer] = energy * shown;
                power[3] += energy * real;
            }
        }
        power
    }

    /// The line that a stroke lights, unless its dots stand apart.
    #[inline]
    fn line_of(&self, stroke: &Stroke, grid: Grid) -> Option<(Point, Point)> {
        let from = grid.to_glass(stroke.from);
        let to = grid.to_glass(stroke.to);
        // It reaches half a step past each end.
        let step = match stroke.path {
            Path::Sweep | Path::Dots(0 | 1) => return Some((from, to)),
            Path::Run | Path::ChoppedRun => Point::new(grid.pitch.x, 0.0),
            Path::Dots(count) => {
                let share = 1.0 / f32::from(count - 1);
                Point::new((to.x - from.x) * share, (to.y - from.y) * share)
            }
        };
        let melted = MELTED * self.optics.sigma;
        if stroke.path != Path::Run && step.x * step.x + step.y * step.y > melted * melted {
            return None;
        }
        let start = Point::new(from.x - step.x / 2.0, from.y - step.y / 2.0);
        let end = Point::new(to.x + step.x / 2.0, to.y + step.y / 2.0);
        Some((start, end))
    }

    /// Most strokes of most frames are whole lines of one colour, and are spared the work in [`Self::add`].
    #[inline]
    fn add_whole(&mut self, stroke: &Stroke, grid: Grid, weights: &Weights) {
        if self.coating.flash.len() == 1
            && let Some((from, to)) = self.line_of(stroke, grid)
        {
            let power = lone_layer(self.energy(stroke), weights);
            return self.out.push(Segment {
                ends: [from.x, from.y, to.x, to.y],
                power,
            });
        }
        self.add(stroke, grid, (0.0, 1.0), *weights);
    }

    /// Adds the part of a stroke between two shares of its duration.
    fn add(&mut self, stroke: &Stroke, grid: Grid, (begin, end): (f32, f32), weights: Weights) {
        let energy = self.energy(stroke);
        if let Some((from, to)) = self.line_of(stroke, grid) {
            let power = self.power(stroke, energy * (end - begin), weights);
            return self.push(from.towards(to, begin), from.towards(to, end), power);
        }
        // `smear` is how far to each side of its place a dot is lit.
        let (count, smear) = match stroke.path {
            Path::Dots(count) => (f32::from(count), 0.0),
            _ => (stroke.to.x - stroke.from.x + 1.0, grid.pitch.x / 4.0),
        };
        let from = grid.to_glass(stroke.from);
        let to = grid.to_glass(stroke.to);
        for index in (begin * count) as u16..(end * count).ceil().min(count) as u16 {
            let dot = f32::from(index);
            let share = end.min((dot + 1.0) / count) - begin.max(dot / count);
            let Point { x, y } = from.towards(to, dot / (count - 1.0).max(1.0));
            self.push(
                Point::new(x - smear, y),
                Point::new(x + smear, y),
                self.power(stroke, energy * share, weights),
            );
        }
    }

    fn push(&mut self, from: Point, to: Point, power: [f32; 4]) {
        if power.iter().any(|&power| power > 0.0) {
            self.out.push(Segment {
                ends: [from.x, from.y, to.x, to.y],
                power,
            });
        }
    }
}
