//! Clip paths and masks, as regions with hard edges.

use afterglow_core::Point;
use afterglow_program::message;
use usvg::{Group, MaskType, Node, Transform};

use super::paint::Ink;
use super::paths::{is_even_odd, placed};
use super::{Reader, enlargement};
use crate::geometry::{Clip, Region, Shape, rectangle};

/// A mask hides what it lets less than this share of through.
const LEAST_SHOWING: f32 = 0.1;
/// The work of keeping one point of a region, counted in edges tried.
const POINT_WORK: usize = 100;

impl Reader {
    /// `clip`, narrowed by a group's own clip path and mask.
    pub(super) fn clip_of(&mut self, group: &Group, transform: Transform, mut clip: Clip) -> Clip {
        for path in std::iter::successors(group.clip_path(), |path| path.clip_path()) {
            let mut region = Region::default();
            self.paint(
                path.root(),
                transform.pre_concat(path.transform()),
                MaskType::Alpha,
                &mut region,
            );
            clip = clip.and(region);
        }
        for mask in std::iter::successors(group.mask(), |mask| mask.mask()) {
            let mut region = Region::default();
            self.paint(mask.root(), transform, mask.kind(), &mut region);
            let edge = box_of(mask.rect().to_rect(), transform);
            clip = clip.and(Region::of(edge));
            // All that it held was an image, which is noted as skipped. It is better to show too much than nothing.
            if !region.0.is_empty() {
                clip = clip.and(region);
            }
        }
        clip
    }

    fn paint(&mut self, group: &Group, outer: Transform, kind: MaskType, region: &mut Region) {
        let transform = outer.pre_concat(group.transform());
        for node in group.children() {
            match node {
                _ if self.work_left == 0 => return,
                Node::Group(inner) => self.paint(inner, transform, kind, region),
                Node::Path(path) if path.is_visible() => {
                    self.paint_path(path, transform, kind, group.opacity().get(), region);
                }
                Node::Text(text) => {
                    self.picture.skip(message!("picture-text-as-clip"));
                    region
                        .0
                        .push((box_of(text.bounding_box(), transform), true));
                }
                _ => {}
            }
        }
    }

    fn paint_path(
        &mut self,
        path: &usvg::Path,
        transform: Transform,
        kind: MaskType,
        opacity: f32,
        region: &mut Region,
    ) {
        let mut add = |data: &usvg::tiny_skia_path::Path, is_even_odd: bool, ink: Ink| {
            let brightness = if kind == MaskType::Alpha {
                1.0
            } else {
                ink.colour.luma()
            };
            let shows = brightness * ink.opacity >= LEAST_SHOWING;
            let rings = placed(&self.flattened(data, transform), transform);
            let points: usize = rings.iter().map(Vec::len).sum();
            self.work_left = self.work_left.saturating_sub(POINT_WORK * points);
            if shows || ink.opacity > 1.0 - LEAST_SHOWING {
                region.0.push((Shape::new(rings, is_even_odd), shows));
            }
        };
        if let Some(ink) = Ink::of_fill(path.fill(), opacity) {
            add(path.data(), is_even_odd(path), ink);
        }
        if let Some((stroke, ink)) = path.stroke().zip(Ink::of_stroke(path.stroke(), opacity))
            && let Some(outline) = path
                .data()
                .stroke(&stroke.to_tiny_skia(), enlargement(transform))
        {
            add(&outline, false, ink);
        }
    }
}

fn box_of(rect: usvg::Rect, transform: Transform) -> Shape {
    let corners = [
        Point::new(rect.left(), rect.top()),
        Point::new(rect.right(), rect.bottom()),
    ];
    Shape::new(placed(&[rectangle(corners)], transform), false)
}
