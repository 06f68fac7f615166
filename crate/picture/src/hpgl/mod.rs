//! HP-GL, as the 7470A and 7475A plotters took it and as instruments really send it.

mod lettering;
mod pen;
mod scanner;

use afterglow_core::Point;
use afterglow_program::{Error, message, text};
use lettering::Lettering;
use pen::Pen;
use scanner::Scanner;

use crate::Picture;

/// The 7470A's scaling points, in plotter units of 0.025 mm.
const PAGE: [Point; 2] = [Point::new(250.0, 279.0), Point::new(10250.0, 7479.0)];
/// Pen speed and force, masks, paper handling and character sets, none of which shows in a picture.
const HARMLESS: &str = "VS VN VA AP AS FS IM EC PG AF AH NR PS CS CA SS SA PT FT DC DP CT";

pub fn read(bytes: &[u8]) -> Result<Picture, Error> {
    let source = text::characters(bytes);
    let plotter = Plotter::run(&source, PAGE)?;
    // An instrument that asked for the scaling points has drawn to fit the answer, and sized its letters by it.
    let (_, far) = plotter.pen.picture.bounds();
    let had_larger_page = plotter.asked_for_page
        && plotter.corners == PAGE
        && (far.x > 1.1 * PAGE[1].x || far.y > 1.1 * PAGE[1].y);
    let was_turned = plotter.was_turned;
    let mut picture = if had_larger_page {
        Plotter::run(&source, [Point::default(), far])?
    } else {
        plotter
    }
    .pen
    .picture;
    // A plot that is lettered wholly sideways is meant to be turned.
    if !picture.labels.is_empty()
        && picture
            .labels
            .iter()
            .all(|label| label.advance.y > 10.0 * label.advance.x.abs())
        && was_turned
    {
        picture.transform(|point| Point::new(point.y, -point.x));
    }
    Ok(picture)
}

struct Plotter {
    pen: Pen,
    lettering: Lettering,
    page: [Point; 2],
    /// P1 and P2, and the user's coordinates for them.
    corners: [Point; 2],
    scale: Option<[Point; 2]>,
    is_relative: bool,
    /// The lengths of a tick on each side, as percentages.
    ticks: (f32, f32),
    symbol: Option<char>,
    asked_for_page: bool,
    was_turned: bool,
}

impl Plotter {
    fn new(page: [Point; 2], pen: Pen) -> Self {
        Self {
            pen,
            lettering: Lettering::default(),
            page,
            corners: page,
            scale: None,
            is_relative: false,
            ticks: (0.5, 0.5),
            symbol: None,
            asked_for_page: false,
            was_turned: false,
        }
    }

    fn run(source: &str, page: [Point; 2]) -> Result<Self, Error> {
        let (mut plotter, mut scanner) = (Self::new(page, Pen::default()), Scanner::new(source));
        while let Some((verb, place)) = scanner.verb(&mut plotter.pen.picture) {
            plotter.command(&verb, &mut scanner);
            plotter
                .pen
                .picture
                .check_size()
                .map_err(|cause| cause.at(source, place))?;
        }
        Ok(plotter)
    }

    /// From P1 to P2.
    fn span(&self) -> Point {
        Point::new(
            self.corners[1].x - self.corners[0].x,
            self.corners[1].y - self.corners[0].y,
        )
    }

    /// Plotter units to one of the user's, each way.
    fn unit(&self) -> Point {
        self.scale.map_or(Point::new(1.0, 1.0), |[low, high]| {
            Point::new(
                self.span().x / (high.x - low.x),
                self.span().y / (high.y - low.y),
            )
        })
    }

    fn place(&self, x: f32, y: f32, is_relative: bool) -> Point {
        let (from, low) = match self.scale {
            _ if is_relative => (self.pen.at, Point::default()),
            Some([low, _]) => (self.corners[0], low),
            None => Default::default(),
        };
        Point::new(
            from.x + (x - low.x) * self.unit().x,
            from.y + (y - low.y) * self.unit().y,
        )
    }

    fn command(&mut self, verb: &str, scanner: &mut Scanner) {
        match verb {
            "LB" => {
                return self.lettering.label(
                    &scanner.label(self.lettering.terminator),
                    self.span(),
                    &mut self.pen,
                );
            }
            "DT" => {
                return self.lettering.terminator =
                    scanner.character().unwrap_or(lettering::END_OF_TEXT);
            }
            "SM" => return self.symbol = scanner.character().filter(char::is_ascii_graphic),
            _ => {}
        }
        let numbers = scanner.numbers();
        if self.set_up(verb, &numbers)
            || self.draw(verb, &numbers)
            || self
                .lettering
                .command(verb, &numbers, self.span(), &mut self.pen)
        {
            return;
        }
        self.asked_for_page |= verb == "OP";
        if verb.starts_with('O') {
            self.pen.picture.skip(message!("picture-query"));
        } else if !HARMLESS.contains(verb) {
            self.pen
                .picture
                .skip(message!("picture-command", verb, count = numbers.len()));
        }
    }

    fn set_up(&mut self, verb: &str, numbers: &[f32]) -> bool {
        match (verb, numbers) {
            ("IN", _) => {
                *self = Self::new(
                    self.page,
                    Pen {
                        picture: std::mem::take(&mut self.pen.picture),
                        ..Pen::default()
                    },
                );
            }
            ("DF", _) => {
                let pen = Pen {
                    window: None,
                    pattern: None,
                    ..std::mem::take(&mut self.pen)
                };
                *self = Self {
                    corners: self.corners,
                    asked_for_page: self.asked_for_page,
                    ..Self::new(self.page, pen)
                };
            }
            ("IP", []) => {
                self.corners = self.page.map(|corner| {
                    if self.pen.turns % 2 == 1 {
                        Point::new(corner.y, corner.x)
                    } else {
                        corner
                    }
                });
            }
            ("IP", &[x, y]) => {
                self.corners = [
                    Point::new(x, y),
                    Point::new(x + self.span().x, y + self.span().y),
                ];
            }
            ("IP", &[x, y, right, top]) => {
                self.corners = [Point::new(x, y), Point::new(right, top)];
            }
            ("SC", []) => self.scale = None,
            ("SC", &[left, right, bottom, top, ..]) if (right - left) * (top - bottom) != 0.0 => {
                self.scale = Some([Point::new(left, bottom), Point::new(right, top)]);
            }
            ("IW", []) => self.pen.window = None,
            ("IW", &[x, y, right, top]) => {
                self.pen.window = Some([
                    Point::new(x.min(right), y.min(top)),
                    Point::new(x.max(right), y.max(top)),
                ]);
            }
            ("RO", _) => {
                self.pen.turns = (numbers.first().unwrap_or(&0.0) / 90.0).rem_euclid(4.0) as u8;
                self.was_turned = true;
            }
            ("SP", _) => self.pen.number = numbers.first().map_or(0, |&number| number as usize),
            ("LT", []) => self.pen.pattern = None,
            ("LT", &[kind, ..]) => self.pen.set_pattern(
                kind,
                Point::default().distance(self.span()) * numbers.get(1).unwrap_or(&4.0) / 100.0,
            ),
            ("TL", []) => self.ticks = (0.5, 0.5),
            ("TL", &[positive, ..]) => {
                self.ticks = (positive, numbers.get(1).copied().unwrap_or(0.0));
            }
            _ => return false,
        }
        true
    }

    fn draw(&mut self, verb: &str, numbers: &[f32]) -> bool {
        let (at, unit) = (self.pen.at, self.unit());
        let round = |centre: Point, radius: f32, start: f32, sweep: f32, chord: Option<&f32>| {
            let sweep = sweep.clamp(-720.0, 720.0);
            let sides = (sweep.abs() / chord.unwrap_or(&5.0).abs().clamp(0.5, 180.0))
                .ceil()
                .max(1.0);
            (0..=sides as u32).map(move |side| {
                let (sine, cosine) = (start + sweep * side as f32 / sides).to_radians().sin_cos();
                Point::new(
                    centre.x + radius * cosine * unit.x,
                    centre.y + radius * sine * unit.y,
                )
            })
        };
        match (verb, numbers) {
            ("PU" | "PD" | "PA" | "PR", _) => self.plot(verb, numbers),
            ("CI", &[radius, ..]) => self
                .pen
                .figure(round(at, radius, 0.0, 360.0, numbers.get(1))),
            ("AA" | "AR", &[x, y, sweep, ..]) => {
                let centre = self.place(x, y, verb == "AR");
                let (dx, dy) = ((at.x - centre.x) / unit.x, (at.y - centre.y) / unit.y);
                round(
                    centre,
                    dx.hypot(dy),
                    dy.atan2(dx).to_degrees(),
                    sweep,
                    numbers.get(3),
                )
                .skip(1)
                .for_each(|point| self.pen.go(point));
            }
            ("EA" | "ER" | "RA" | "RR", &[x, y]) => {
                let far = self.place(x, y, verb.ends_with('R'));
                self.pen.figure([
                    at,
                    Point::new(far.x, at.y),
                    far,
                    Point::new(at.x, far.y),
                    at,
                ]);
            }
            ("EW" | "WG", &[radius, start, sweep, ..]) => {
                self.pen.figure(
                    [at].into_iter()
                        .chain(round(at, radius, start, sweep, numbers.get(3)))
                        .chain([at]),
                );
            }
            ("XT" | "YT", _) => {
                let (dx, dy) = if verb == "XT" {
                    (0.0, self.span().y / 100.0)
                } else {
                    (self.span().x / 100.0, 0.0)
                };
                self.pen.solid(
                    [self.ticks.0, -self.ticks.1]
                        .map(|length| Point::new(at.x + dx * length, at.y + dy * length)),
                );
            }
            _ => return false,
        }
        if matches!(verb, "RA" | "RR" | "WG") {
            self.pen.picture.skip(message!("picture-shading"));
        }
        true
    }

    fn plot(&mut self, verb: &str, numbers: &[f32]) {
        match verb {
            "PU" | "PD" => self.pen.set_down(verb == "PD"),
            _ => self.is_relative = verb == "PR",
        }
        for pair in numbers.chunks_exact(2) {
            self.pen.go(self.place(pair[0], pair[1], self.is_relative));
            if let Some(symbol) = self.symbol {
                self.lettering.symbol(symbol, self.span(), &mut self.pen);
            }
            if self.pen.picture.check_size().is_err() {
                return;
            }
        }
    }
}
