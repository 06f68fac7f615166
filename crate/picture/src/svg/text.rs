//! Labels, from the places that usvg has found for each character.

use afterglow_core::Point;
use usvg::layout::PositionedGlyph;

use super::paint::Ink;
use super::typefaces::{CAPITAL_HEIGHT, EM, Typeface};
use super::{Context, Reader, place};
use crate::{Label, font};

/// Our letters are all one width. Below this one, in ems, they could not be read.
const NARROWEST: f32 = 0.4;
/// Letters further apart than this, in ems, are set separately.
const WIDEST_GAP: f32 = 0.3;

/// Characters that follow each other along a straight line.
struct Row {
    text: String,
    start: Point,
    end: Point,
    /// One em along the baseline.
    along: Point,
    up: Point,
    colour: u8,
}

impl Reader {
    pub(super) fn text(&mut self, text: &usvg::Text, context: &Context) {
        let mut rows: Vec<Row> = Vec::new();
        for span in text.layouted().iter().filter(|span| span.visible) {
            let fill = Ink::of_fill(span.fill.as_ref(), context.opacity);
            let Some(ink) = fill.or(Ink::of_stroke(span.stroke.as_ref(), context.opacity)) else {
                continue;
            };
            for glyph in &span.positioned_glyphs {
                let Some(next) = Row::of(glyph, context, ink.colour.guns()) else {
                    continue;
                };
                if !rows.last_mut().is_some_and(|row| row.take_in(&next)) {
                    rows.push(next);
                }
            }
            for line in [&span.underline, &span.overline, &span.line_through]
                .into_iter()
                .flatten()
            {
                self.path(line, context);
            }
        }
        let margin = self.page_size() * 1e-4;
        let shows = |at: Point| {
            [margin, -margin]
                .iter()
                .any(|lift| context.clip.contains(Point::new(at.x, at.y + lift)))
        };
        for row in rows {
            self.work_left = self
                .work_left
                .saturating_sub(row.text.len().saturating_mul(context.clip.weight()));
            if self.work_left > 0 {
                self.picture.add_label(row.label().within(shows));
            }
        }
    }
}

impl Row {
    fn of(glyph: &PositionedGlyph, context: &Context, colour: u8) -> Option<Self> {
        let text = font::composed(&glyph.text);
        let width = Typeface::of(glyph.font).width(text.chars().next()?);
        let transform = context.transform.pre_concat(glyph.outline_transform());
        let direction = |x: u16, y: u16| {
            let x = f32::from(x);
            let y = f32::from(y);
            Point::new(
                transform.sx * x + transform.kx * y,
                transform.ky * x + transform.sy * y,
            )
        };
        Some(Self {
            text,
            start: place(transform, Point::default()),
            end: place(transform, Point::new(width.into(), 0.0)),
            along: direction(EM, 0),
            up: direction(0, CAPITAL_HEIGHT),
            colour,
        })
    }

    fn em(&self) -> f32 {
        Point::default().distance(self.along)
    }

    fn take_in(&mut self, next: &Self) -> bool {
        let em = self.em();
        let gap = Point::new(next.start.x - self.end.x, next.start.y - self.end.y);
        let forward = (gap.x * self.along.x + gap.y * self.along.y) / em;
        let aside = (gap.x * self.along.y - gap.y * self.along.x) / em;
        let is_alike = self.colour == next.colour && self.along.distance(next.along) < 0.005 * em;
        let follows = is_alike && forward.abs() < WIDEST_GAP * em && aside.abs() < 0.02 * em;
        if follows {
            self.text += &next.text;
            self.end = next.end;
        }
        follows
    }

    /// Our letters share out the row's length evenly, so that it keeps within its box.
    fn label(self) -> Label {
        let count = self.text.chars().count();
        let own = self.start.distance(self.end) / self.em() / count as f32;
        let ems = own.max(NARROWEST);
        let mut label = Label {
            text: self.text,
            origin: self.start,
            advance: Point::new(self.along.x * ems, self.along.y * ems),
            up: self.up,
            colour: self.colour,
        };
        if count == 1 {
            label.origin = label.at((own / ems - 1.0) / 2.0, 0.0);
        }
        label
    }
}
