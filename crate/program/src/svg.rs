//! A screen's picture as an SVG drawing, at the size of the real glass.

use std::collections::BTreeMap;
use std::fmt::Write;

use afterglow_core::{Path, Session, Stroke, Time};

/// With no refresh to go by, the picture is whatever was drawn in this long.
const WITHOUT_REFRESH: Time = Time::SECOND;

/// The last whole refresh of the screen that the visitor faces.
pub fn last_picture(session: &Session) -> String {
    let screen = session.screen();
    let now = session.now();
    let mut refreshes = session.trace.refreshes(screen.unit, now);
    let (to, from) = refreshes
        .next()
        .zip(refreshes.next())
        .unwrap_or((now, now - WITHOUT_REFRESH));

    // One path for each colour and brightness keeps the file small.
    let mut paths: BTreeMap<(u8, u8), String> = BTreeMap::new();
    for stroke in session.trace.between(screen.unit, from, to) {
        let grid = screen.grids[usize::from(stroke.grid)];
        let path = paths
            .entry((stroke.guns, (stroke.brightness.sqrt() * 100.0) as u8))
            .or_default();
        let mut add = |stroke: Stroke| {
            let from = grid.to_glass(stroke.from);
            let to = grid.to_glass(stroke.to);
            let _ = write!(
                path,
                "M{:.2} {:.2}L{:.2} {:.2}",
                from.x, -from.y, to.x, -to.y
            );
        };
        match stroke.path {
            Path::Dots(count) if stroke.from.distance(stroke.to) > 1.5 * f32::from(count - 1) => {
                stroke.pieces().for_each(add);
            }
            _ => add(*stroke),
        }
    }

    let width = screen.face.width;
    let height = screen.face.height;
    let left = -width / 2.0;
    let top = -height / 2.0;
    let radius = screen.face.corner_radius;
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}mm\" height=\"{height}mm\" viewBox=\"{left} {top} {width} {height}\">\n\
         <rect x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\" fill=\"#000\"/>\n"
    );
    for ((guns, percent), path) in paths {
        let colour: String = [4, 2, 1]
            .map(|gun| {
                if guns == 0 || guns & gun != 0 {
                    'f'
                } else {
                    '0'
                }
            })
            .iter()
            .collect();
        let _ = writeln!(
            svg,
            "<path fill=\"none\" stroke=\"#{colour}\" stroke-opacity=\"{}\" stroke-width=\"{:.2}\" stroke-linecap=\"round\" d=\"{path}\"/>",
            f32::from(percent) / 100.0,
            screen.spot * 1.25,
        );
    }
    svg + "</svg>\n"
}
