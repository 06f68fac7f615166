//! Clips and masks: what part of a line or a shape shows through them.

use std::sync::Arc;

use afterglow_core::Point;

use super::{Bounds, Shape, add_piece, is_within};

/// Shapes in the order of their painting, each with whether it lets things show or hides them again.
#[derive(Debug, Default, PartialEq)]
pub struct Region(pub Vec<(Shape, bool)>);

impl Region {
    pub fn of(shape: Shape) -> Self {
        Self(vec![(shape, true)])
    }

    fn contains(&self, at: Point) -> bool {
        let topmost = self.0.iter().rev().find(|(shape, _)| shape.contains(at));
        topmost.is_some_and(|&(_, shows)| shows)
    }

    fn surely_holds(&self, corners: Bounds) -> bool {
        let [(shape, true)] = &self.0[..] else {
            return false;
        };
        corners
            .iter()
            .all(|&corner| is_within(corner, shape.bounds))
            && shape.is_rectangle
    }
}

/// What shows is what lies in all of its regions.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Clip(Vec<Arc<Region>>);

impl Clip {
    pub fn and(mut self, region: Region) -> Self {
        self.0.push(Arc::new(region));
        self
    }

    /// Without the regions that can hide nothing within a box.
    pub fn for_box(&self, corners: Bounds) -> Self {
        let regions = self.0.iter().filter(|region| !region.surely_holds(corners));
        Self(regions.cloned().collect())
    }

    fn shapes(&self) -> impl Iterator<Item = &Shape> {
        self.0
            .iter()
            .flat_map(|region| &region.0)
            .map(|(shape, _)| shape)
    }

    /// About how many edges one question has to try.
    pub fn weight(&self) -> usize {
        self.shapes().map(Shape::weight).sum()
    }

    pub fn contains(&self, at: Point) -> bool {
        self.0.iter().all(|region| region.contains(at))
    }

    /// The parts of a line that show. One that runs along the clip's edge, within `margin`, does.
    pub fn cut(&self, line: &[Point], margin: f32, work_left: &mut usize) -> Vec<Vec<Point>> {
        if self.0.is_empty() {
            return vec![line.to_vec()];
        }
        let shapes: Vec<&Shape> = self.shapes().collect();
        parts(line, &shapes, margin, work_left, |middle, sides| {
            self.contains(middle) || sides.iter().any(|&side| self.contains(side))
        })
    }

    /// The parts of the clip's own edge that run across a filled shape, and so become its outline.
    pub fn edge_across(
        &self,
        filled: &Shape,
        margin: f32,
        work_left: &mut usize,
    ) -> Vec<Vec<Point>> {
        let shapes: Vec<&Shape> = self.shapes().chain([filled]).collect();
        let is_edge = |_, [left, right]: [Point; 2]| {
            filled.contains(left)
                && filled.contains(right)
                && self.contains(left) != self.contains(right)
        };
        let rings = self.shapes().flat_map(|shape| &shape.rings);
        rings
            .flat_map(|ring| parts(ring, &shapes, margin, work_left, is_edge))
            .collect()
    }
}

/// Cuts a line wherever it meets a shape's edge. `keeps` judges each part by its middle and a place to each side of that.
fn parts(
    line: &[Point],
    shapes: &[&Shape],
    margin: f32,
    work_left: &mut usize,
    keeps: impl Fn(Point, [Point; 2]) -> bool,
) -> Vec<Vec<Point>> {
    let weight: usize = shapes.iter().map(|shape| shape.weight()).sum();
    let mut kept = Vec::new();
    for pair in line.windows(2) {
        let from = pair[0];
        let to = pair[1];
        let mut cuts = vec![0.0, 1.0];
        for shape in shapes {
            shape.add_crossings(from, to, &mut cuts);
        }
        cuts.sort_by(f32::total_cmp);
        cuts.dedup();
        *work_left = work_left.saturating_sub(cuts.len().saturating_mul(weight));
        if *work_left == 0 {
            break;
        }
        let aside = margin / from.distance(to).max(f32::MIN_POSITIVE.sqrt());
        let at = |share: f32| {
            if share < 1.0 {
                from.towards(to, share)
            } else {
                to
            }
        };
        for ends in cuts.windows(2) {
            let middle = at(f32::midpoint(ends[0], ends[1]));
            let sides = [aside, -aside].map(|way| {
                Point::new(
                    middle.x + (from.y - to.y) * way,
                    middle.y + (to.x - from.x) * way,
                )
            });
            if keeps(middle, sides) {
                add_piece(&mut kept, at(ends[0]), at(ends[1]));
            }
        }
    }
    kept
}
