//! The pieces that every picture is made of.

use crate::Point;
use crate::cdc270::byte::Byte;
use crate::cdc270::fcp::entity::Entity;
use crate::cdc270::fcp::geometry::{Frame, Place, View};
use crate::cdc270::fcp::outline::{self, Reach};
use crate::cdc270::fcp::panel::Legend;
use crate::cdc270::fcp::schedule::PICTURE_BYTES;
use crate::cdc270::plotter::Plotter;

/// Draws what lies in the frame, and gives up once the stream is `most` bytes long.
pub fn draw(plotter: &mut Plotter, entity: &Entity, view: View, most: usize) {
    if plotter.bytes.len() > most {
        return;
    }
    let mut from = Place::default();
    let mut is_there = false;
    let mut is_trailing = false;
    let gap = |place| view.gap(place);
    outline::trace(entity, view.zoom(), gap, &mut |place, reach| {
        let to = view.to_screen(place);
        let line = match reach {
            Reach::Straight | Reach::Smooth => view.clip(from, place),
            Reach::Dark | Reach::Dot => None,
        };
        from = place;
        if line.is_none() && std::mem::take(&mut is_trailing) {
            plotter.corner();
        }
        match line {
            _ if plotter.bytes.len() > most => {}
            Some((start, end)) => {
                if !is_there {
                    plotter.move_to(start);
                }
                is_trailing = reach == Reach::Smooth;
                if is_trailing {
                    plotter.curve_to(end);
                } else {
                    plotter.line_to(end);
                }
            }
            None if reach == Reach::Dot && view.frame.contains(to) => plotter.dot(to),
            None => {}
        }
        is_there = line.is_some_and(|(_, end)| end == to);
    });
    if is_trailing {
        plotter.corner();
    }
}

pub fn letter(plotter: &mut Plotter, legend: &Legend) {
    let Legend {
        text,
        middle,
        height,
    } = legend;
    let left = middle.x - height * (text.len() as f32 - 0.33) / 2.0;
    if plotter.bytes.len() <= PICTURE_BYTES {
        plotter.text(Point::new(left, middle.y - height / 2.0), *height, text);
    }
}

pub fn rectangle(plotter: &mut Plotter, Frame { low, high }: Frame) {
    plotter.move_to(low);
    for corner in [
        Point::new(high.x, low.y),
        high,
        Point::new(low.x, high.y),
        low,
    ] {
        plotter.line_to(corner);
    }
}

pub fn intensity(plotter: &mut Plotter, level: u8) {
    plotter.byte(Byte::Intensity(level).encode());
}

/// The ID read hands these to the computer if the pen saw what came before them.
pub fn identify(plotter: &mut Plotter, ids: &[u8]) {
    for &id in ids {
        plotter.byte(Byte::Identification(id).encode());
    }
}

/// Drops any bytes beyond `length`.
pub fn cut_back(plotter: &mut Plotter, length: usize) {
    if plotter.bytes.len() >= length {
        plotter.bytes.truncate(length);
        plotter.lose_place();
    }
}
