//! Tells a scanned or flat drawing from a photograph, and traces it: each pen line once, and each broad mark as a
//! filled shape.

use std::collections::BTreeMap;

use afterglow_core::Point;

use super::plane::quantile;
use super::trace::Bitmap;
use super::{Photograph, Plane};
use crate::Picture;
use crate::colour::Colour;
use crate::geometry::{self, Clip, Shape};
use crate::picture::Style;

/// A small picture is enlarged to this, so that its lines come out smooth.
const LEAST_SIDE: usize = 720;
/// The paper's brightness is found in this many patches each way, since the light on it may be uneven.
const PATCHES: usize = 8;
/// A mark is broad if it is wider than twice the picture's longer side over this.
const BROAD: usize = 110;
/// How much darker than the paper a mark is, at the least.
const FAINTEST: f32 = 0.15;
const MOST_FLAT_COLOURS: usize = 8;
/// How far a traced line may stray, in pixels.
const TOLERANCE: f32 = 0.6;

/// Pixels that are being taken for marks on paper.
struct Scan {
    colours: Photograph,
    /// How much darker than the paper each is, or on dark paper how much lighter, from 0 to 1.
    depth: Plane,
    marked: Plane,
    /// The depth of the ink, in the middle of a line.
    full_depth: f32,
    /// Half the width of the narrowest broad mark.
    reach: usize,
    /// How many pixels one of the file's has become.
    enlargement: usize,
}

/// The drawing, if the pixels are ink on plain paper.
pub fn traced(photograph: &Photograph) -> Option<Picture> {
    let scan = Scan::of(photograph);
    let inks = scan.inks()?;
    let solid = if inks.len() > 1 {
        scan.marked.clone()
    } else {
        scan.depth.mask(|depth| depth > scan.full_depth / 2.0)
    };
    let broad = solid
        .shrunk(scan.reach)
        .grown(3 * scan.reach)
        .with(&solid, f32::min);
    let broad = if inks.is_empty() {
        broad.mask(|_| false)
    } else {
        broad
    };
    let mut picture = Picture::default();
    scan.add_shapes(&broad, &inks, &mut picture);
    scan.add_lines(&broad, &mut picture);
    Some(picture)
}

impl Scan {
    fn of(photograph: &Photograph) -> Self {
        let luma = photograph.plane(Colour::luma);
        let is_on_dark = quantile(border(&luma), 0.5) < 0.25;
        let own_side = luma.width.max(luma.height);
        let side = own_side.max(LEAST_SIDE);
        let colours = photograph.resized(
            (luma.width * side).div_ceil(own_side),
            (luma.height * side).div_ceil(own_side),
        );
        let lightness = colours.plane(|colour| {
            if is_on_dark {
                1.0 - colour.strongest()
            } else {
                colour.weakest()
            }
        });
        let depth = lightness.with(&paper(&lightness), |own, paper| {
            (1.0 - own / paper.max(0.01)).max(0.0)
        });
        let marked = depth.mask(|depth| depth > FAINTEST);
        Self {
            full_depth: quantile(depth.under(&marked), 0.85),
            colours,
            depth,
            marked,
            reach: side / BROAD,
            enlargement: side / own_side,
        }
    }

    /// The colours of its broad marks. There is no answer if it has shading, as a photograph does.
    fn inks(&self) -> Option<Vec<Colour>> {
        let broad = self.marked.shrunk(self.reach + self.enlargement - 1);
        let covered = self.marked.mean();
        let smudged = self
            .depth
            .mask(|depth| depth > FAINTEST / 2.0 && depth <= FAINTEST)
            .mean();
        let is_clean = smudged < 0.2 * (1.0 - covered) && covered - 2.0 * broad.mean() < 0.35;
        if self.full_depth < 0.25 || !is_clean {
            return None;
        }
        let places = (0..broad.values.len()).filter(|&index| broad.values[index] > 0.0);
        let mut colours: Vec<Colour> = places
            .map(|index| {
                self.colours
                    .colour(index % broad.width, index / broad.width)
            })
            .collect();
        if colours.is_empty() {
            return Some(Vec::new());
        }
        let flat = flat_colours(&colours);
        if flat.len() > 1 {
            return Some(flat);
        }
        // A scan of one deep ink is never quite flat.
        let middle = colours.len() / 2;
        let usual = *colours
            .select_nth_unstable_by(middle, |a, b| a.luma().total_cmp(&b.luma()))
            .1;
        let is_deep = !flat.is_empty() || quantile(self.depth.under(&broad), 0.5) > 0.55;
        let shaded = colours
            .iter()
            .filter(|colour| !is_deep || colour.contrast(usual) > 0.1)
            .count();
        let is_unshaded = (shaded as f32) < 0.04 * covered * broad.values.len() as f32;
        is_unshaded.then(|| if is_deep { vec![usual] } else { Vec::new() })
    }

    fn add_shapes(&self, broad: &Plane, inks: &[Colour], picture: &mut Picture) {
        let nearest = self.colours.plane(|colour| {
            let by_contrast = |a: &usize, b: &usize| {
                inks[*a]
                    .contrast(colour)
                    .total_cmp(&inks[*b].contrast(colour))
            };
            (0..inks.len()).min_by(by_contrast).unwrap_or_default() as f32
        });
        for (index, &ink) in inks.iter().enumerate() {
            let mask = broad.with(&nearest, |broad, nearest| {
                broad * f32::from(nearest as usize == index)
            });
            // Where two colours blend they can look like a third, in a sliver.
            let sliver = if inks.len() > 1 {
                self.enlargement + 1
            } else {
                0
            };
            let rings =
                Bitmap::of(&mask.averaged(sliver, sliver).mask(|share| share > 0.5)).rings();
            let rings: Vec<_> = rings
                .iter()
                .filter(|ring| ring.len() > 12)
                .map(|ring| geometry::simplified(ring, TOLERANCE))
                .collect();
            // Its colour is judged against white paper, whatever the real paper was.
            let colour = if ink.contrast(Colour::WHITE) < 0.3 && inks.len() == 1 {
                Colour::BLACK
            } else {
                ink
            };
            picture.add_fill(
                Shape::new(rings.clone(), true),
                Clip::default(),
                colour,
                1.0,
            );
            for ring in rings {
                picture.add_line(ring, Style::outline(colour));
            }
        }
    }

    fn add_lines(&self, broad: &Plane, picture: &mut Picture) {
        // A light line beside dark ones is judged by how it stands out from what is round it.
        let nearby = self.depth.blurred(self.reach / 3 + self.enlargement - 1);
        let is_ink = |own: f32, nearby: f32| {
            own > 0.65 * self.full_depth || own > (1.4 * FAINTEST).max(nearby + 0.06)
        };
        let ink = self
            .depth
            .with(&nearby, |own, nearby| is_ink(own, nearby).into());
        let thin = ink.with(&broad.grown(2 + self.enlargement), |ink, broad| {
            (ink - broad).max(0.0)
        });
        let company = thin.averaged(2 * self.reach, 2 * self.reach);
        for line in Bitmap::of(&thin).thinned().lines() {
            let middle = line[line.len() / 2];
            let is_speck = line.len() < 4 && company.between(middle.x, middle.y) < 0.04;
            if !is_speck {
                picture.add_line(
                    geometry::simplified(&line, TOLERANCE),
                    Style::stroke(self.colour_at(middle)),
                );
            }
        }
    }

    fn colour_at(&self, at: Point) -> Colour {
        Colour::of_guns(self.colours.colour(at.x as usize, at.y as usize).guns())
    }
}

/// The few exact colours that nearly all of the pixels have, if there are such.
fn flat_colours(colours: &[Colour]) -> Vec<Colour> {
    let mut counts: BTreeMap<[u8; 3], usize> = BTreeMap::new();
    for colour in colours {
        *counts
            .entry(colour.0.map(|channel| (channel * 255.0).round() as u8))
            .or_default() += 1;
    }
    let mut counts: Vec<([u8; 3], usize)> = counts
        .into_iter()
        .filter(|&(_, count)| count > colours.len() / 300)
        .collect();
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts.truncate(MOST_FLAT_COLOURS);
    if 10 * counts.iter().map(|(_, count)| count).sum::<usize>() < 8 * colours.len() {
        return Vec::new();
    }
    let mut flat: Vec<Colour> = Vec::new();
    for colour in counts
        .into_iter()
        .map(|(channels, _)| Colour::of_bytes(channels))
    {
        if flat.iter().all(|known| known.contrast(colour) > 0.08) {
            flat.push(colour);
        }
    }
    flat
}

fn border(plane: &Plane) -> impl Iterator<Item = f32> {
    let rows = (0..plane.width).flat_map(|x| [plane.at(x, 0), plane.at(x, plane.height)]);
    rows.chain((0..plane.height).flat_map(|y| [plane.at(0, y), plane.at(plane.width, y)]))
}

/// How light the paper is in each place.
fn paper(lightness: &Plane) -> Plane {
    let patch = |side: usize, index: usize| side * index / PATCHES..=side * (index + 1) / PATCHES;
    let patches = Plane::from_fn(PATCHES, PATCHES, |column, row| {
        let pixels = patch(lightness.height, row)
            .flat_map(|y| patch(lightness.width, column).map(move |x| lightness.at(x, y)));
        quantile(pixels, 0.75)
    });
    let paper = if is_smooth(&patches) {
        patches
    } else {
        without_ink(&patches)
    };
    paper.resized(lightness.width, lightness.height)
}

/// Whether the patches change as gradually as light across a sheet does.
fn is_smooth(patches: &Plane) -> bool {
    let is_gradual = |value: &dyn Fn(usize) -> f32| {
        (2..PATCHES)
            .all(|step| (value(step - 2) - 2.0 * value(step - 1) + value(step)).abs() < 0.12)
    };
    (0..PATCHES)
        .all(|line| is_gradual(&|x| patches.at(x, line)) && is_gradual(&|y| patches.at(line, y)))
}

/// A patch that is much darker than one nearby is all ink, so it takes that one's paper.
fn without_ink(patches: &Plane) -> Plane {
    Plane::from_fn(PATCHES, PATCHES, |column, row| {
        let claim = |index: &usize| {
            let steps = (index % PATCHES).abs_diff(column) + (index / PATCHES).abs_diff(row);
            patches.values[*index] * 0.9f32.powi(steps as i32)
        };
        let best = (0..PATCHES * PATCHES).max_by(|a, b| claim(a).total_cmp(&claim(b)));
        patches.values[best.unwrap_or_default()]
    })
}
