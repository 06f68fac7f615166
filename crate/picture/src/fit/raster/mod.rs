//! A drawing as dots, for the raster machines and for hatching.

mod canvas;
mod inking;

use afterglow_core::Point;
pub use canvas::{Canvas, Rank};
pub use inking::{Guns, Ink};

use crate::{Label, Line};

/// A label's lines. Small letters are each put squarely on the dots, three or five across, or they would blur.
pub fn lettering(label: &Label) -> Vec<Line> {
    if !label.is_level() || label.up.x.abs() > 0.01 || !(3.0..8.0).contains(&label.advance.x) {
        return label.lines();
    }
    // A letter fills two thirds of its advance. Just under two dots, its three inner columns all round to the middle.
    let advance = Point::new(if label.advance.x < 5.6 { 2.97 } else { 6.0 }, 0.0);
    let up = Point::new(0.0, (label.up.y / 2.0).round() * 2.0);
    let on_dots = |letter: Label| {
        let origin = Point::new(letter.origin.x.round() + 0.01, letter.origin.y.round());
        Label {
            origin,
            advance,
            up,
            ..letter
        }
        .lines()
    };
    label.characters().flat_map(on_dots).collect()
}

/// The dots along a line, on a screen of so many columns and rows. Each comes with the straight piece that it is on.
pub fn dots_along(
    points: &[Point],
    [width, height]: [usize; 2],
) -> impl Iterator<Item = (usize, usize, [Point; 2])> {
    let ends = points
        .iter()
        .zip(points.iter().skip(1).chain(points.last()));
    ends.flat_map(move |(&from, &to)| {
        let steps = (to.x - from.x)
            .abs()
            .max((to.y - from.y).abs())
            .ceil()
            .clamp(1.0, 1000.0);
        (0..steps as u32).map(move |step| {
            let at = from.towards(to, step as f32 / steps);
            (
                (at.x.round() as usize).min(width - 1),
                (at.y.round() as usize).min(height - 1),
                [from, to],
            )
        })
    })
}
