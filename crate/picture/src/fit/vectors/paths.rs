//! Lines on a machine's whole points.

use afterglow_core::Point;

use crate::geometry;

/// One point alone is a dot.
pub type Path = Vec<(i32, i32)>;

/// A trace with more points than this may have many to each column of the screen.
const LONG_TRACE: usize = 1000;

pub fn whole(point: Point) -> (i32, i32) {
    (point.x.round() as i32, point.y.round() as i32)
}

pub fn simplified(points: &[Point], tolerance: f32) -> Path {
    let is_long_trace = points.len() > LONG_TRACE && points.is_sorted_by(|a, b| a.x <= b.x);
    let kept = if is_long_trace {
        geometry::simplified(&peaks(points, tolerance), tolerance)
    } else {
        geometry::simplified(points, tolerance)
    };
    let mut path: Path = kept.into_iter().map(whole).collect();
    path.dedup();
    path
}

/// The lowest and highest point in each column of a trace, as an oscilloscope's peak detector keeps them.
fn peaks(points: &[Point], width: f32) -> Vec<Point> {
    let mut kept = vec![points[0]];
    for column in points.chunk_by(|a, b| (a.x / width).floor() >= (b.x / width).floor()) {
        let by_height = |a: &usize, b: &usize| column[*a].y.total_cmp(&column[*b].y);
        let lowest = (0..column.len()).min_by(by_height).unwrap_or_default();
        let highest = (0..column.len()).max_by(by_height).unwrap_or_default();
        kept.extend([column[lowest.min(highest)], column[lowest.max(highest)]]);
    }
    kept.extend(points.last());
    kept
}

pub fn distance(a: (i32, i32), b: (i32, i32)) -> i32 {
    (a.0 - b.0).abs().max((a.1 - b.1).abs())
}

/// Always on to the nearest free end. The budget has already bounded how many paths there are.
pub fn ordered(mut paths: Vec<Path>) -> Vec<Path> {
    let mut ends: Vec<[(i32, i32); 2]> = paths
        .iter()
        .map(|path| [path[0], path[path.len() - 1]])
        .collect();
    let mut done: Vec<Path> = Vec::new();
    let mut at = ends.first().map_or((0, 0), |ends| ends[0]);
    while let Some(nearest) = (0..ends.len())
        .min_by_key(|&index| distance(at, ends[index][0]).min(distance(at, ends[index][1])))
    {
        let [start, end] = ends.swap_remove(nearest);
        let mut path = paths.swap_remove(nearest);
        if distance(at, end) < distance(at, start) {
            path.reverse();
        }
        let joins = at == path[0];
        at = path[path.len() - 1];
        match done.last_mut() {
            Some(last) if joins => last.extend(&path[1..]),
            _ => done.push(path),
        }
    }
    done
}
