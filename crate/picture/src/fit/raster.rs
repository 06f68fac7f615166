//! Lines to dots.

use afterglow_core::Point;

use crate::{Label, Line};

/// A label's lines. Small letters are each put squarely on the dots, three or five across, or they would blur.
pub fn lettering(label: &Label) -> Vec<Line> {
    if !label.is_level() || label.up.x.abs() > 0.01 || !(3.0..8.0).contains(&label.advance.x) {
        return label.lines();
    }
    // A letter fills two thirds of its advance. Just under two dots, its three inner columns all round to the middle.
    let advance = Point::new(if label.advance.x < 5.6 { 2.97 } else { 6.0 }, 0.0);
    let up = Point::new(0.0, (label.up.y / 2.0).round() * 2.0);
    let letters = label.text.chars().enumerate().map(|(index, letter)| {
        let at = label.at(index as f32, 0.0);
        let origin = Point::new(at.x.round() + 0.01, at.y.round());
        Label {
            text: letter.into(),
            origin,
            advance,
            up,
            colour: label.colour,
        }
    });
    letters.flat_map(|letter| letter.lines()).collect()
}

/// Rows of colours, from the bottom up. 0 is dark.
pub fn rasterize(lines: &[Line], width: usize, height: usize) -> Vec<Vec<u8>> {
    let mut rows = vec![vec![0; width]; height];
    for Line { points, colour } in lines {
        for (&from, &to) in points
            .iter()
            .zip(points.iter().skip(1).chain(points.last()))
        {
            let steps = (to.x - from.x)
                .abs()
                .max((to.y - from.y).abs())
                .ceil()
                .clamp(1.0, 1000.0);
            for at in (0..steps as u32).map(|step| from.towards(to, step as f32 / steps)) {
                rows[(at.y.round() as usize).min(height - 1)]
                    [(at.x.round() as usize).min(width - 1)] = *colour;
            }
        }
    }
    rows
}
