//! Paints a drawing's shapes, lines and labels in order, in their own colours.

use afterglow_core::Point;
use afterglow_program::{Message, message};

use super::{dots_along, lettering};
use crate::colour::Colour;
use crate::fit::grid::Grid;
use crate::fit::scene::Scene;
use crate::geometry::Shape;
use crate::picture::{Fill, Role};
use crate::{Label, Picture};

/// How many dots and edges all fills together may go through: a second or two's work.
const MOST_WORK: usize = 300_000_000;
/// Colours with less contrast than this are taken for the same.
pub const ALIKE: f32 = 0.1;

/// What a dot is part of. The lowest is the first to give way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    #[default]
    Grid,
    Fill,
    Line,
    Lettering,
}

#[derive(Clone, Copy)]
pub struct Dot {
    /// The paper, or what has been painted over it.
    pub ground: Colour,
    /// The number of the last fill to cover it, from 1.
    pub fill: usize,
    pub mark: Option<(Colour, Rank)>,
}

pub struct Canvas {
    pub size: [usize; 2],
    /// Rows from the bottom up.
    pub dots: Vec<Dot>,
    pub paper: Colour,
    /// The contrast with the paper that counts as fully lit.
    full_contrast: f32,
    work: usize,
}

impl Canvas {
    pub fn paint(
        scene: &Scene,
        labels: &[Label],
        size: [usize; 2],
        left_out: &mut Vec<Message>,
    ) -> Self {
        let paper = paper_of(scene.picture);
        let blank = Dot {
            ground: paper,
            fill: 0,
            mark: None,
        };
        let mut canvas = Self {
            size,
            dots: vec![blank; size[0] * size[1]],
            paper,
            full_contrast: 1.0,
            work: 0,
        };
        let grid = Grid::find(scene);
        let mut fills = scene.picture.fills.iter().zip(1..).peekable();
        let mut last_fill = None;
        for index in 0..=scene.lines.len() {
            while let Some((fill, number)) = fills.next_if(|(fill, _)| fill.lines_under <= index) {
                canvas.fill(fill, number, scene);
                last_fill = Some((fill, number));
            }
            let Some(line) = scene.lines.get(index) else {
                break;
            };
            let style = scene.picture.style(index);
            for (x, y, piece) in dots_along(&line.points, size) {
                match last_fill {
                    Some((fill, number)) if style.role == Role::Outline => {
                        canvas.keep_thin_part(x, y, fill, number);
                    }
                    _ if grid.is_mark[index] || grid.has_piece(line.colour, &piece) => {
                        canvas.mark(x, y, style.colour, Rank::Grid);
                    }
                    _ => canvas.mark(x, y, style.colour, Rank::Line),
                }
            }
        }
        if canvas.work > MOST_WORK {
            left_out.push(message!("picture-shading-lost"));
        }
        canvas.letter(labels);
        canvas.full_contrast = canvas
            .dots
            .iter()
            .map(|dot| dot.ground.contrast(paper))
            .fold(0.3, f32::max);
        canvas
    }

    pub fn at(&self, x: usize, y: usize) -> Option<&Dot> {
        let is_on_canvas = x < self.size[0] && y < self.size[1];
        is_on_canvas.then(|| &self.dots[y * self.size[0] + x])
    }

    /// How much a dot's ground stands out from the paper, from 0 to 1.
    pub fn tone(&self, x: usize, y: usize) -> f32 {
        let contrast = self
            .at(x, y)
            .map_or(0.0, |dot| dot.ground.contrast(self.paper));
        if contrast < ALIKE {
            0.0
        } else {
            contrast / self.full_contrast
        }
    }

    /// Calls `paint` for each dot inside a shape whose coordinates `source_of` and `place` go to and from.
    fn cover(
        &mut self,
        shape: &Shape,
        place: impl Fn(Point) -> Point,
        source_of: impl Fn(Point) -> Point,
        paint: impl Fn(&mut Dot, Point),
        weight: usize,
    ) {
        let within = |low: f32, high: f32, count: usize| {
            low.ceil() as usize..((high.floor() + 1.0) as usize).min(count)
        };
        let [low, high] = shape.bounds.map(&place);
        for y in within(low.y, high.y, self.size[1]) {
            // A row along the shape's very top or bottom still belongs to it.
            let inward = (y as f32).max(low.y + 0.01).min(high.y - 0.01);
            let level = source_of(Point::new(0.0, inward)).y;
            self.work += shape.weight();
            if self.work > MOST_WORK {
                return;
            }
            for span in shape.spans(level) {
                let [left, right] = span.map(|x| place(Point::new(x, level)).x);
                for x in within(left - 0.01, right + 0.01, self.size[0]) {
                    paint(
                        &mut self.dots[y * self.size[0] + x],
                        source_of(Point::new(x as f32, inward)),
                    );
                    self.work += weight;
                }
            }
        }
    }

    fn fill(&mut self, fill: &Fill, number: usize, scene: &Scene) {
        let paint = |dot: &mut Dot, at: Point| {
            if fill.clip.contains(at) {
                dot.ground = fill.colour.over(dot.ground, fill.opacity);
                dot.fill = number;
                dot.mark = dot.mark.filter(|_| fill.opacity < 0.9);
            }
        };
        self.cover(
            &fill.shape,
            |at| scene.place(at),
            |at| scene.source_of(at),
            paint,
            1 + fill.clip.weight(),
        );
    }

    /// A part of a shape that is thinner than a dot would vanish, so there its outline is painted.
    fn keep_thin_part(&mut self, x: usize, y: usize, fill: &Fill, number: usize) {
        let is_covered = self
            .at(x, y)
            .into_iter()
            .chain(self.beside(x, y).map(|(_, dot)| dot))
            .any(|dot| dot.fill == number);
        if !is_covered && fill.colour.contrast(self.paper) > ALIKE {
            self.mark(x, y, fill.colour, Rank::Fill);
        }
    }

    /// The dots above, below and to each side, with their columns and rows.
    pub fn beside(&self, x: usize, y: usize) -> impl Iterator<Item = ((usize, usize), &Dot)> {
        let places = [
            (x.wrapping_sub(1), y),
            (x + 1, y),
            (x, y.wrapping_sub(1)),
            (x, y + 1),
        ];
        places
            .into_iter()
            .filter_map(|(x, y)| Some(((x, y), self.at(x, y)?)))
    }

    /// A grid never covers anything else.
    fn mark(&mut self, x: usize, y: usize, colour: Colour, rank: Rank) {
        let dot = &mut self.dots[y * self.size[0] + x];
        if rank > Rank::Grid || dot.mark.is_none() {
            dot.mark = Some((colour, rank));
        }
    }

    /// Each label has the fills behind it cleared, or it could not be read.
    fn letter(&mut self, labels: &[Label]) {
        let paper = self.paper;
        for label in labels {
            let mut corners = label.corners();
            corners[0] = label.at(-0.25, -0.35);
            corners[3] = Point::new(
                corners[0].x + corners[2].x - corners[1].x,
                corners[0].y + corners[2].y - corners[1].y,
            );
            let clear = |dot: &mut Dot, _| dot.ground = paper;
            self.cover(
                &Shape::new(vec![corners.to_vec()], false),
                |at| at,
                |at| at,
                clear,
                1,
            );
        }
        for line in labels.iter().flat_map(lettering) {
            for (x, y, _) in dots_along(&line.points, self.size) {
                self.mark(x, y, Colour::of_guns(line.colour), Rank::Lettering);
            }
        }
    }
}

/// White, unless the file says otherwise or all its shapes are white.
fn paper_of(picture: &Picture) -> Colour {
    let is_white = |colour: Colour| colour.contrast(Colour::WHITE) < ALIKE;
    let is_all_white = picture.fills.iter().all(|fill| is_white(fill.colour))
        && (0..picture.lines.len()).all(|index| is_white(picture.style(index).colour));
    picture.paper.unwrap_or(if is_all_white {
        Colour::BLACK
    } else {
        Colour::WHITE
    })
}
