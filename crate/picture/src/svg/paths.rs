//! A path's fill and stroke, as lines and shapes.

use afterglow_core::Point;
use usvg::tiny_skia_path::{self, PathSegment};
use usvg::{FillRule, Transform};

use super::paint::Ink;
use super::{Context, Reader, enlargement, place};
use crate::colour::Colour;
use crate::geometry::{self, Clip, Dashes, Shape};
use crate::picture::Style;

const MOST_POINTS_IN_PATH: usize = 1 << 21;
/// The share of the page within which two edges are taken for one.
const HAIR: f32 = 1e-4;
/// Dashes that repeat more often than this across the page run together on any screen.
const MOST_DASHES_ACROSS: f32 = 1000.0;
const MOST_DASHES_IN_PATH: f32 = 100_000.0;

impl Reader {
    pub(super) fn path(&mut self, path: &usvg::Path, context: &Context) {
        if !path.is_visible() {
            return;
        }
        let own_lines = self.flattened(path.data(), context.transform);
        let lines = placed(&own_lines, context.transform);
        let clip = context
            .clip
            .for_box(geometry::bounds(lines.iter().flatten().copied()));
        let stroke = path
            .stroke()
            .zip(Ink::of_stroke(path.stroke(), context.opacity));
        if let Some(ink) = Ink::of_fill(path.fill(), context.opacity) {
            let shape = Shape::new(lines.clone(), is_even_odd(path));
            if self.is_background(&shape, &clip) {
                let under = self.picture.paper.unwrap_or(Colour::WHITE);
                self.picture.paper = Some(ink.colour.over(under, ink.opacity));
                self.background = stroke.is_none().then_some(shape).or(self.background.take());
            } else if stroke.is_some() {
                self.fill(shape, &closing_sides(&lines, ink), &clip, ink);
            } else {
                let outline = shape.rings.clone();
                self.fill(shape, &outline, &clip, ink);
            }
        }
        let Some((stroke, ink)) = stroke else {
            return;
        };
        let margin = (stroke.width().get() / 2.0 * enlargement(context.transform))
            .min(self.page_size() / 200.0);
        let whole = self.shown(&lines, &clip, margin);
        if let Some(pattern) = self.pattern(stroke, &own_lines, context.transform) {
            let role = self.picture.add_dashed(whole, pattern.is_dotted());
            let dashes = placed(&dashed(&own_lines, &pattern), context.transform);
            let dashes = self.shown(&dashes, &clip, margin);
            self.add_lines(
                dashes,
                Style {
                    role,
                    colour: ink.colour,
                },
            );
        } else {
            self.add_lines(whole, Style::stroke(ink.colour));
        }
    }

    /// Only a true rectangle that covers the page is one.
    fn is_background(&self, shape: &Shape, clip: &Clip) -> bool {
        let [low, high] = self.page;
        let inner = [low.towards(high, 0.01), low.towards(high, 0.99)];
        let covers_page = inner
            .iter()
            .all(|&corner| geometry::is_within(corner, shape.bounds));
        covers_page && shape.is_rectangle && clip.for_box(inner) == Clip::default()
    }

    /// A rectangle with nothing on it is the picture itself.
    pub(super) fn draw_background(&mut self, shape: Shape) {
        let colour = self.picture.paper.take().unwrap_or(Colour::BLACK);
        let outline = shape.rings.clone();
        self.fill(
            shape,
            &outline,
            &Clip::default(),
            Ink {
                colour,
                opacity: 1.0,
            },
        );
    }

    fn fill(&mut self, shape: Shape, outline: &[Vec<Point>], clip: &Clip, ink: Ink) {
        if shape.rings.is_empty() {
            return;
        }
        let mut outline = self.shown(outline, clip, 0.0);
        outline.extend(clip.edge_across(&shape, HAIR * self.page_size(), &mut self.work_left));
        self.picture
            .add_fill(shape, clip.clone(), ink.colour, ink.opacity);
        self.add_lines(outline, Style::outline(ink.colour));
    }

    fn shown(&mut self, lines: &[Vec<Point>], clip: &Clip, margin: f32) -> Vec<Vec<Point>> {
        let margin = margin.max(HAIR * self.page_size());
        lines
            .iter()
            .flat_map(|line| clip.cut(line, margin, &mut self.work_left))
            .collect()
    }

    fn add_lines(&mut self, lines: Vec<Vec<Point>>, style: Style) {
        for line in lines {
            self.picture.add_line(line, style);
        }
    }

    /// A stroke's dashes, if they are far enough apart to see.
    fn pattern(
        &self,
        stroke: &usvg::Stroke,
        lines: &[Vec<Point>],
        transform: Transform,
    ) -> Option<Dashes> {
        let lengths = stroke.dasharray()?;
        let pattern = Dashes::new(lengths.to_vec(), stroke.dashoffset());
        let repeats: f32 = lines
            .iter()
            .map(|line| geometry::length(line) / pattern.period() + line.len() as f32)
            .sum();
        let is_visible =
            pattern.period() * enlargement(transform) * MOST_DASHES_ACROSS > self.page_size();
        let is_affordable = repeats * (lengths.len() as f32) < 2.0 * MOST_DASHES_IN_PATH
            && self.picture.has_room_for_dashes();
        (is_visible && is_affordable).then_some(pattern)
    }

    /// A path in straight pieces, in its own coordinates. They are fine enough for any of the screens.
    pub(super) fn flattened(
        &self,
        data: &tiny_skia_path::Path,
        transform: Transform,
    ) -> Vec<Vec<Point>> {
        let share_of_page = enlargement(transform) / self.page_size();
        let point = |at: tiny_skia_path::Point| Point::new(at.x, at.y);
        let curve = |points: [Point; 4]| {
            let pieces = 40.0 * (geometry::length(&points) * share_of_page).sqrt();
            geometry::cubic(points, pieces.ceil().clamp(4.0, 48.0) as u32)
        };
        let mut lines = Vec::new();
        let mut line: Vec<Point> = Vec::new();
        let mut points_before = 0;
        for segment in data.segments() {
            let from = line.last().copied().unwrap_or_default();
            match segment {
                _ if points_before + line.len() > MOST_POINTS_IN_PATH => break,
                PathSegment::MoveTo(to) => {
                    points_before += line.len();
                    lines.push(std::mem::replace(&mut line, vec![point(to)]));
                }
                PathSegment::LineTo(to) => line.push(point(to)),
                PathSegment::QuadTo(pull, to) => {
                    let first = from.towards(point(pull), 2.0 / 3.0);
                    let second = point(to).towards(point(pull), 2.0 / 3.0);
                    line.extend(curve([from, first, second, point(to)]));
                }
                PathSegment::CubicTo(first, second, to) => {
                    line.extend(curve([from, point(first), point(second), point(to)]));
                }
                PathSegment::Close => line.extend(line.first().copied()),
            }
        }
        lines.push(line);
        lines.retain(|line| line.len() > 1);
        lines
    }
}

pub fn is_even_odd(path: &usvg::Path) -> bool {
    path.fill()
        .is_some_and(|fill| fill.rule() == FillRule::EvenOdd)
}

pub fn placed(lines: &[Vec<Point>], transform: Transform) -> Vec<Vec<Point>> {
    let place_line = |line: &Vec<Point>| line.iter().map(|&at| place(transform, at)).collect();
    lines.iter().map(place_line).collect()
}

/// The sides of a fill that its open stroke leaves bare. A white fill shows none on a white page.
fn closing_sides(lines: &[Vec<Point>], ink: Ink) -> Vec<Vec<Point>> {
    let shows = ink.colour.contrast(Colour::WHITE) > 0.05;
    let open = lines
        .iter()
        .filter(|line| shows && line.len() > 2 && line.first() != line.last());
    open.map(|line| vec![line[line.len() - 1], line[0]])
        .collect()
}

/// The pattern starts afresh with each line.
fn dashed(lines: &[Vec<Point>], pattern: &Dashes) -> Vec<Vec<Point>> {
    let mut dashes = Vec::new();
    for line in lines {
        let mut pattern = pattern.clone();
        for pair in line.windows(2) {
            pattern.cut(pair[0], pair[1], |from, to| {
                geometry::add_piece(&mut dashes, from, to);
            });
        }
    }
    dashes
}
