//! From masks to lines: along the middle of thin marks, or round the edge of broad ones.

use std::collections::BTreeMap;

use afterglow_core::Point;

use super::Plane;

/// The eight neighbours, going round from above.
const AROUND: [(isize, isize); 8] = [
    (0, 1),
    (1, 1),
    (1, 0),
    (1, -1),
    (0, -1),
    (-1, -1),
    (-1, 0),
    (-1, 1),
];

/// A mask with a clear border, so that every set pixel has eight neighbours.
pub struct Bitmap {
    width: usize,
    is_set: Vec<bool>,
}

impl Bitmap {
    pub fn of(mask: &Plane) -> Self {
        let width = mask.width + 2;
        let mut is_set = vec![false; width * (mask.height + 2)];
        for (index, &value) in mask.values.iter().enumerate() {
            is_set[(index / mask.width + 1) * width + index % mask.width + 1] = value > 0.0;
        }
        Self { width, is_set }
    }

    fn neighbours(&self, index: usize) -> [usize; 8] {
        AROUND.map(|(dx, dy)| index.wrapping_add_signed(dy * self.width as isize + dx))
    }

    fn set_pixels(&self) -> Vec<usize> {
        (0..self.is_set.len())
            .filter(|&index| self.is_set[index])
            .collect()
    }

    fn centre(&self, index: usize) -> Point {
        Point::new(
            (index % self.width) as f32 - 0.5,
            (index / self.width) as f32 - 0.5,
        )
    }

    /// Wears every mark down to one pixel's width, by Guo and Hall's method.
    pub fn thinned(mut self) -> Self {
        let mut pixels = self.set_pixels();
        loop {
            let before = pixels.len();
            for half_turn in [0, 4] {
                let (spare, kept) = pixels
                    .into_iter()
                    .partition(|&index| self.is_spare(index, half_turn));
                pixels = kept;
                for index in spare as Vec<usize> {
                    self.is_set[index] = false;
                }
            }
            if pixels.len() == before {
                return self;
            }
        }
    }

    fn is_spare(&self, index: usize, half_turn: usize) -> bool {
        let around = self
            .neighbours(index)
            .map(|neighbour| self.is_set[neighbour]);
        let is_set = |place: usize| around[(place + half_turn) % 8];
        let count = |test: &dyn Fn(usize) -> bool| {
            [0, 2, 4, 6].into_iter().filter(|&side| test(side)).count()
        };
        let pieces = count(&|side| !is_set(side) && (is_set(side + 1) || is_set(side + 2)));
        let company = count(&|side| is_set(side) || is_set(side + 7))
            .min(count(&|side| is_set(side) || is_set(side + 1)));
        let waits = is_set(6) && (is_set(4) || is_set(5) || !is_set(7));
        pieces == 1 && (2..=3).contains(&company) && !waits
    }

    /// The lines of a thinned mask. Each goes as straight as it can where they cross.
    pub fn lines(&self) -> Vec<Vec<Point>> {
        let mut starts = self.set_pixels();
        starts.sort_by_cached_key(|&index| {
            self.neighbours(index)
                .iter()
                .filter(|&&next| self.is_set[next])
                .count()
                > 1
        });
        let mut is_free = self.is_set.clone();
        let mut lines = Vec::new();
        for start in starts {
            if !std::mem::take(&mut is_free[start]) {
                continue;
            }
            let mut line = vec![start];
            for _ in 0..2 {
                self.walk(&mut line, &mut is_free);
                line.reverse();
            }
            lines.push(smoothed(
                &line
                    .iter()
                    .map(|&index| self.centre(index))
                    .collect::<Vec<_>>(),
            ));
        }
        lines
    }

    /// Goes on from a line's end for as long as it can, and then joins whatever it has come up against.
    fn walk(&self, line: &mut Vec<usize>, is_free: &mut [bool]) {
        loop {
            let recent = &line[line.len().saturating_sub(6)..];
            let at = recent[recent.len() - 1];
            let ahead = self.centre(recent[0]).towards(self.centre(at), 1.2);
            let turn = |&next: &usize| self.centre(next).distance(ahead);
            let around = self.neighbours(at).into_iter();
            let Some(next) = around
                .clone()
                .filter(|&next| is_free[next])
                .min_by(|a, b| turn(a).total_cmp(&turn(b)))
            else {
                let met = around
                    .clone()
                    .find(|next| self.is_set[*next] && !recent.contains(next));
                return line.extend(met);
            };
            is_free[next] = false;
            line.push(next);
        }
    }

    /// The rings round its marks and their holes.
    pub fn rings(&self) -> Vec<Vec<Point>> {
        // Each corner goes by the pixel above and to its right. Sides run with the mark on their left.
        let mut sides: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for index in self.set_pixels() {
            let corners = [index, index + 1, index + self.width + 1, index + self.width];
            let beyond = [index - self.width, index + 1, index + self.width, index - 1];
            for side in (0..4).filter(|&side| !self.is_set[beyond[side]]) {
                sides
                    .entry(corners[side])
                    .or_default()
                    .push(corners[(side + 1) % 4]);
            }
        }
        let mut rings = Vec::new();
        for start in sides.keys().copied().collect::<Vec<_>>() {
            let mut ring = Vec::new();
            let mut at = Some(start);
            while let Some(corner) = at {
                let centre = self.centre(corner);
                ring.push(Point::new(centre.x - 0.5, centre.y - 0.5));
                at = sides.get_mut(&corner).and_then(Vec::pop);
            }
            if ring.len() > 1 {
                rings.push(smoothed(&ring));
            }
        }
        rings
    }
}

/// Takes the stairs out of a line of pixels. Its ends stay.
fn smoothed(points: &[Point]) -> Vec<Point> {
    let mean = |index: usize| {
        let reach = index.min(points.len() - 1 - index).min(2);
        let near = &points[index - reach..=index + reach];
        let mean_of =
            |part: fn(&Point) -> f32| near.iter().map(part).sum::<f32>() / near.len() as f32;
        Point::new(mean_of(|at| at.x), mean_of(|at| at.y))
    };
    (0..points.len()).map(mean).collect()
}
