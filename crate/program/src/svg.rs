//! A screen's picture as an SVG drawing, at the size of the real glass.

use std::collections::BTreeMap;
use std::fmt::Write;

use afterglow_core::{Path, Phosphor, Point, Session, Stroke, Time};

/// With no refresh to go by, the picture is whatever was drawn in this long.
const WITHOUT_REFRESH: Time = Time::SECOND;
/// A drawing has no glow to close the gaps between the scan lines of a coloured area, so its spot is this wide.
const COLOUR_SPOT_MM: f32 = 0.5;

/// Gives `add` each line of the last whole refresh, with its ends on the glass. A dot is a line of no length.
fn last_lines(session: &Session, add: &mut dyn FnMut(&Stroke, [Point; 2])) {
    let screen = session.screen();
    let now = session.now();
    let mut refreshes = session.trace.refreshes(screen.unit, now);
    let (to, from) = refreshes
        .next()
        .zip(refreshes.next())
        .unwrap_or((now, now - WITHOUT_REFRESH));

    for stroke in session.trace.between(screen.unit, from, to) {
        let grid = screen.grids[usize::from(stroke.grid)];
        let mut add =
            |piece: Stroke| add(stroke, [grid.to_glass(piece.from), grid.to_glass(piece.to)]);
        match stroke.path {
            Path::Dots(count) if stroke.from.distance(stroke.to) > 1.5 * f32::from(count - 1) => {
                stroke.pieces().for_each(add);
            }
            _ => add(*stroke),
        }
    }
}

/// The same lines, for an oscilloscope, which has one brightness. Those that can hardly be seen, such as a net of dots that
/// looks for the pen, are left out.
pub fn bright_lines(session: &Session) -> Vec<[Point; 2]> {
    const FAINT: f32 = 1.0 / 12.0;
    let mut brightest = 0f32;
    last_lines(session, &mut |stroke, _| {
        brightest = brightest.max(stroke.brightness);
    });
    let mut lines = Vec::new();
    last_lines(session, &mut |stroke, ends| {
        if stroke.brightness >= FAINT * brightest {
            lines.push(ends);
        }
    });
    lines
}

/// The last whole refresh of the screen that the visitor faces.
pub fn last_picture(session: &Session) -> String {
    // One path for each colour and brightness keeps the file small.
    let mut paths: BTreeMap<(u8, u8), String> = BTreeMap::new();
    last_lines(session, &mut |stroke, [from, to]| {
        let path = paths
            .entry((stroke.guns, (stroke.brightness.sqrt() * 100.0) as u8))
            .or_default();
        let _ = write!(
            path,
            "M{:.2} {:.2}L{:.2} {:.2}",
            from.x, -from.y, to.x, -to.y
        );
    });

    let screen = session.screen();
    let width = screen.face.width;
    let height = screen.face.height;
    let left = -width / 2.0;
    let top = -height / 2.0;
    let radius = screen.face.corner_radius;
    let spot = match screen.phosphor {
        Phosphor::P22 => COLOUR_SPOT_MM,
        _ => screen.spot,
    };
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
            spot * 1.25,
        );
    }
    svg + "</svg>\n"
}
