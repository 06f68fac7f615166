//! The commands that draw: lines, arcs, curves, rectangles, wedges, polygons and ticks.

use afterglow_core::Point;

use super::Plotter;
use super::encoded::{Step, Steps};
use crate::geometry::{cubic, rectangle};

const PIECES_IN_CURVE: u32 = 24;

/// Part of a circle in the user's units, with its angles in degrees.
struct Arc {
    centre: Point,
    radius: f32,
    start: f32,
    sweep: f32,
}

impl Plotter {
    /// Carries out a command, and says whether it was one of these.
    pub(super) fn draw(&mut self, verb: &str, numbers: &[f32]) -> bool {
        let at = self.pen.at;
        let is_relative = verb.ends_with('R') || verb == "RT";
        match (verb, numbers) {
            ("PU" | "PD", _) => {
                self.pen.set_down(verb == "PD");
                self.plot(numbers);
            }
            ("PA" | "PR", _) => {
                self.settings.is_relative = is_relative;
                self.plot(numbers);
            }
            ("CI", &[radius, ..]) => self.circle(radius, numbers.get(1)),
            ("AA" | "AR", &[x, y, sweep, ..]) => {
                self.arc(self.place(x, y, is_relative), sweep, numbers.get(3));
            }
            ("AT" | "RT", &[x, y, end_x, end_y, ..]) => {
                self.arc_through(
                    self.place(x, y, is_relative),
                    self.place(end_x, end_y, is_relative),
                    numbers.get(4),
                );
            }
            ("BZ" | "BR", _) => {
                for six in numbers.chunks_exact(6) {
                    let [first, second, end] =
                        [0, 2, 4].map(|index| self.place(six[index], six[index + 1], is_relative));
                    self.follow(cubic([self.pen.at, first, second, end], PIECES_IN_CURVE));
                }
            }
            ("EA" | "ER" | "RA" | "RR", &[x, y]) => {
                self.shape(
                    &rectangle([at, self.place(x, y, is_relative)]),
                    verb.starts_with('R'),
                );
            }
            ("EW" | "WG", &[radius, start, sweep, ..]) => {
                let mut points = self.chords(
                    &Arc {
                        centre: at,
                        radius,
                        start,
                        sweep,
                    },
                    numbers.get(3),
                );
                if sweep.abs() < 360.0 {
                    points.insert(0, at);
                    points.push(at);
                }
                self.shape(&points, verb == "WG");
            }
            ("PM", _) => self.polygon_mode(numbers.first().map_or(0, |&mode| mode as i32)),
            ("EP", _) => self.edge_polygon(),
            ("FP", _) => {
                let rings = self
                    .pen
                    .polygon
                    .iter()
                    .map(|ring| ring.iter().map(|corner| corner.0).collect());
                let is_even_odd = numbers.first().is_none_or(|&rule| rule == 0.0);
                self.pen
                    .fill(rings.collect(), is_even_odd, self.settings.fill_opacity);
            }
            ("XT" | "YT", _) => {
                let span = self.scaling.span();
                let percent = if verb == "XT" {
                    Point::new(0.0, span.y / 100.0)
                } else {
                    Point::new(span.x / 100.0, 0.0)
                };
                let end =
                    |length: f32| Point::new(at.x + percent.x * length, at.y + percent.y * length);
                self.pen
                    .solid(end(self.settings.ticks[0]), end(-self.settings.ticks[1]));
            }
            _ => return false,
        }
        true
    }

    fn place(&self, x: f32, y: f32, is_relative: bool) -> Point {
        if is_relative {
            self.scaling.step(self.pen.at, x, y)
        } else {
            self.scaling.place(x, y)
        }
    }

    fn follow(&mut self, points: impl IntoIterator<Item = Point>) {
        for point in points {
            if self.pen.picture.check_size().is_ok() {
                self.pen.go(point);
            }
        }
    }

    fn plot(&mut self, numbers: &[f32]) {
        for pair in numbers.chunks_exact(2) {
            self.plot_to(self.place(pair[0], pair[1], self.settings.is_relative));
        }
    }

    fn plot_to(&mut self, to: Point) {
        self.follow([to]);
        if let Some(symbol) = self.settings.symbol
            && self.pen.picture.check_size().is_ok()
        {
            self.write_symbol(symbol);
        }
    }

    pub(super) fn plot_encoded(&mut self, data: &[u8]) {
        for step in Steps::new(data) {
            match step {
                Step::Pen(number) => self.pen.select(number),
                Step::Move {
                    x,
                    y,
                    is_down,
                    is_relative,
                } => {
                    self.pen.set_down(is_down);
                    self.plot_to(self.place(x, y, is_relative));
                }
            }
        }
    }

    /// The ends of an arc's chords. `tolerance` is the angle of each, or after `CT1` how far it may stray.
    fn chords(&self, arc: &Arc, tolerance: Option<&f32>) -> Vec<Point> {
        let angle = match tolerance {
            Some(stray) if self.settings.chords_by_distance => {
                2.0 * (1.0 - (stray / arc.radius).abs().min(1.0))
                    .acos()
                    .to_degrees()
            }
            Some(angle) => angle.abs(),
            None => 5.0,
        };
        let sweep = arc.sweep.clamp(-720.0, 720.0);
        let sides = (sweep.abs() / angle.clamp(0.5, 180.0) - 0.01)
            .ceil()
            .max(1.0);
        let end = |side: u32| {
            let (sine, cosine) = ((arc.start + sweep * side as f32 / sides) % 360.0)
                .to_radians()
                .sin_cos();
            self.scaling
                .step(arc.centre, arc.radius * cosine, arc.radius * sine)
        };
        (0..=sides as u32).map(end).collect()
    }

    /// From the pen to a place, in the user's units.
    fn offset(&self, to: Point) -> Point {
        let unit = self.scaling.unit();
        Point::new(
            (to.x - self.pen.at.x) / unit.x,
            (to.y - self.pen.at.y) / unit.y,
        )
    }

    fn circle(&mut self, radius: f32, tolerance: Option<&f32>) {
        let centre = self.pen.at;
        let points = self.chords(
            &Arc {
                centre,
                radius,
                start: 0.0,
                sweep: 360.0,
            },
            tolerance,
        );
        if self.pen.is_in_polygon {
            self.pen
                .polygon
                .push(points.into_iter().map(|at| (at, true)).collect());
            self.pen.polygon.push(vec![(centre, false)]);
        } else {
            self.pen.figure(&points);
        }
    }

    fn arc(&mut self, centre: Point, sweep: f32, tolerance: Option<&f32>) {
        let to_centre = self.offset(centre);
        let radius = to_centre.x.hypot(to_centre.y);
        let start = (-to_centre.y).atan2(-to_centre.x).to_degrees();
        let points = self.chords(
            &Arc {
                centre,
                radius,
                start,
                sweep,
            },
            tolerance,
        );
        self.follow(points.into_iter().skip(1));
    }

    fn arc_through(&mut self, middle: Point, end: Point, tolerance: Option<&f32>) {
        if end == self.pen.at {
            return self.arc(end.towards(middle, 0.5), 360.0, tolerance);
        }
        let first = self.offset(middle);
        let second = self.offset(end);
        let square = |at: Point| at.x * at.x + at.y * at.y;
        let turn = 2.0 * (first.x * second.y - first.y * second.x);
        if turn.abs() <= 1e-4 * square(second) {
            return self.follow([end]);
        }
        let x = (second.y * square(first) - first.y * square(second)) / turn;
        let y = (first.x * square(second) - second.x * square(first)) / turn;
        let anticlockwise = ((second.y - y).atan2(second.x - x) - (-y).atan2(-x))
            .to_degrees()
            .rem_euclid(360.0);
        let sweep = if turn > 0.0 {
            anticlockwise
        } else {
            anticlockwise - 360.0
        };
        self.arc(self.scaling.step(self.pen.at, x, y), sweep, tolerance);
    }

    /// A rectangle or a wedge also becomes the polygon in hand.
    fn shape(&mut self, points: &[Point], is_filled: bool) {
        self.pen.polygon = vec![points.iter().map(|&at| (at, true)).collect()];
        if is_filled {
            self.pen
                .fill(vec![points.to_vec()], true, self.settings.fill_opacity);
        } else {
            self.pen.figure(points);
        }
    }

    /// 0 starts a polygon, 1 closes a ring and starts another, and 2 closes the last.
    fn polygon_mode(&mut self, mode: i32) {
        if mode == 0 {
            self.pen.polygon = vec![vec![(self.pen.at, false)]];
        } else if !self.pen.is_in_polygon {
            return;
        } else if let Some(ring) = self.pen.polygon.last_mut() {
            if let [(first, _), .., (last, _)] = ring[..]
                && first != last
            {
                ring.push((first, self.pen.is_down));
                self.pen.at = first;
            }
            self.pen.polygon.push(Vec::new());
        }
        self.pen.is_in_polygon = mode < 2;
    }

    fn edge_polygon(&mut self) {
        for ring in self.pen.polygon.clone() {
            for side in ring.windows(2).filter(|side| side[1].1) {
                self.pen.figure(&[side[0].0, side[1].0]);
            }
        }
    }
}
