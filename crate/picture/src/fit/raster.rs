//! Lines to dots.

use crate::Line;

/// Rows of colours, from the bottom up. 0 is dark.
pub fn rasterize(lines: &[Line], width: usize, height: usize) -> Vec<Vec<u8>> {
    let mut rows = vec![vec![0; width]; height];
    for Line { points, colour } in lines {
        for (&from, &to) in points.iter().zip(points.iter().skip(1).chain(points.last())) {
            let steps = (to.x - from.x).abs().max((to.y - from.y).abs()).ceil().clamp(1.0, 1000.0);
            for at in (0..steps as u32).map(|step| from.towards(to, step as f32 / steps)) {
                rows[(at.y.round() as usize).min(height - 1)][(at.x.round() as usize).min(width - 1)] = *colour;
            }
        }
    }
    rows
}
