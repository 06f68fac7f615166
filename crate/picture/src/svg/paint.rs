//! Any SVG paint as one flat colour.

use usvg::{Opacity, Paint, Stop};

use crate::colour::Colour;

/// Below this opacity nobody could see it.
const FAINTEST: f32 = 0.02;
/// A pattern is taken to cover about this share of its area.
const PATTERN_COVER: f32 = 0.4;

#[derive(Clone, Copy)]
pub struct Ink {
    pub colour: Colour,
    pub opacity: f32,
}

impl Ink {
    /// A fill's ink, if it can be seen within groups of this opacity.
    pub fn of_fill(fill: Option<&usvg::Fill>, outer: f32) -> Option<Self> {
        fill.and_then(|fill| Self::of(fill.paint(), fill.opacity(), outer))
    }

    /// A stroke's ink, if it can be seen within groups of this opacity.
    pub fn of_stroke(stroke: Option<&usvg::Stroke>, outer: f32) -> Option<Self> {
        stroke.and_then(|stroke| Self::of(stroke.paint(), stroke.opacity(), outer))
    }

    fn of(paint: &Paint, own: Opacity, outer: f32) -> Option<Self> {
        let ink = match paint {
            Paint::Color(colour) => Self {
                colour: colour_of(*colour),
                opacity: 1.0,
            },
            Paint::LinearGradient(gradient) => Self::mean(gradient.stops()),
            Paint::RadialGradient(gradient) => Self::mean(gradient.stops()),
            Paint::Pattern(_) => Self {
                colour: Colour::BLACK,
                opacity: PATTERN_COVER,
            },
        };
        let opacity = ink.opacity * own.get() * outer;
        (opacity >= FAINTEST).then_some(Self { opacity, ..ink })
    }

    fn mean(stops: &[Stop]) -> Self {
        let mut colour = Colour::BLACK;
        let mut total = 0.0;
        for stop in stops.iter().filter(|stop| stop.opacity().get() > 0.0) {
            total += stop.opacity().get();
            colour = colour_of(stop.color()).over(colour, stop.opacity().get() / total);
        }
        Self {
            colour,
            opacity: total / stops.len().max(1) as f32,
        }
    }
}

fn colour_of(colour: usvg::Color) -> Colour {
    Colour::of_bytes([colour.red, colour.green, colour.blue])
}
