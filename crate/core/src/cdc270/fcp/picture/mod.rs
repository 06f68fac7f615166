//! The Byte List: a console's drawing and control surface as bytes.
//!
//! An item is followed by its address, in three identification bytes, and a light button by its number, in one.

mod controls;
mod plot;

use super::drawing::Drawing;
use super::editor::{Editor, Seen};
use super::entity::{Entity, Shape};
use super::panel::{LETTER_HEIGHT, Legend, Surface};
use super::schedule::PICTURE_BYTES;
use super::search::{self, Emphasis};
use crate::Point;
use crate::cdc270::byte::{BRIGHT, Byte, DIM, NORMAL, TO_INDEX};
use crate::cdc270::plotter::{Plotter, STEP};
use controls::{REGISTER_HEIGHT, controls};
use plot::{cut_back, draw, identify, intensity, letter, rectangle};

/// What is kept for the message register, which comes last so that it can say if the rest did not fit.
const MESSAGE_BYTES: usize = 1100;
const ROOM: usize = PICTURE_BYTES - MESSAGE_BYTES;

/// A signed-on console's band.
pub fn bytes(drawing: &Drawing, editor: &Editor, surface: &Surface) -> Vec<u16> {
    let mut plotter = Plotter::default();
    controls(&mut plotter, editor, surface);
    let after_controls = plotter.bytes.len();
    cut_back(&mut plotter, ROOM);
    let fits = items(&mut plotter, drawing, editor, false) || {
        cut_back(&mut plotter, after_controls);
        items(&mut plotter, drawing, editor, true)
    };
    let message = match &editor.notice {
        _ if !fits => "THE DRUM IS FULL: HIDE OR ZOOM",
        Some(notice) => notice,
        None if surface.is_bare => "",
        None => editor.tool().prompt(),
    };
    let (y, height) = if surface.is_bare {
        (editor.view.frame.high.y - 100.0, LETTER_HEIGHT)
    } else if editor.tool().takes_text() {
        (-1860.0, REGISTER_HEIGHT)
    } else {
        (1560.0, LETTER_HEIGHT)
    };
    plotter.step = STEP;
    // What the operator has just been told stands out from the usual prompt.
    let level = if editor.notice.is_some() { NORMAL } else { DIM };
    intensity(&mut plotter, level);
    letter(
        &mut plotter,
        &Legend::new(message.to_owned(), 0.0, y, height),
    );
    finish(plotter)
}

/// The band of a console that is not signed on: dark, or saying how to begin.
pub fn vacant(unit: u8, invites: bool) -> Vec<u16> {
    let mut plotter = Plotter::default();
    if invites {
        plotter.step = 2.0 * STEP;
        intensity(&mut plotter, BRIGHT);
        for legend in [
            Legend::new(format!("CONSOLE {unit}"), 0.0, 600.0, 130.0),
            Legend::new("TOUCH TO DRAW", 0.0, 0.0, 230.0),
            Legend::new("OR PRESS ACCEPT", 0.0, -600.0, 130.0),
        ] {
            letter(&mut plotter, &legend);
        }
    }
    finish(plotter)
}

/// What the bytes of an ID read, after X and Y, say that the pen saw.
pub fn identified(ids: &[u16]) -> Seen {
    match *ids {
        [high, middle, low, ..] => {
            Seen::Item(u32::from_be_bytes([0, high as u8, middle as u8, low as u8]))
        }
        [number, ..] if number > 0 => Seen::Button(usize::from(number) - 1),
        _ => Seen::Nothing,
    }
}

/// What is shown by core display: the cross, and in about `most` bytes whatever is being drawn but is not yet accepted.
pub fn cursor(
    plotter: &mut Plotter,
    drawing: &Drawing,
    editor: &Editor,
    cross: Option<Point>,
    most: usize,
) {
    cut_back(plotter, 0);
    plotter.step = STEP;
    intensity(plotter, NORMAL);
    let frame = editor.view.frame;
    let parked = frame.nearest(Point::new(frame.low.x + 130.0, frame.high.y - 130.0));
    let at = cross.unwrap_or(parked);
    for (dx, dy) in [(70.0, 0.0), (0.0, 70.0)] {
        plotter.move_to(Point::new(at.x - dx, at.y - dy));
        plotter.line_to(Point::new(at.x + dx, at.y + dy));
    }
    if let Some(open) = editor.open.and_then(|open| drawing.item(open)) {
        let mut mark = open.points[open.points.len() - 1];
        if let Shape::Lettering { height, text, .. } = &open.shape {
            mark.x += height * text.len() as f64;
        }
        let radius = 14.0 / editor.view.zoom();
        let ring = Entity::new(Shape::Circle { radius }, vec![mark]);
        draw(plotter, &ring, editor.view, most);
    }
    // Twice the pace at twice the current looks the same, in half the time.
    plotter.step = 2.0 * STEP;
    intensity(plotter, BRIGHT);
    if let Some(pending) = editor.pending(drawing) {
        draw(plotter, &pending, editor.view, most);
    }
    if let Some(frame) = editor.pending_frame() {
        rectangle(plotter, frame);
    }
    plotter.wait(2, 0);
}

/// Says whether they all fitted. In a hurry the beam goes at twice the pace and twice the current.
fn items(plotter: &mut Plotter, drawing: &Drawing, editor: &Editor, hurries: bool) -> bool {
    for item in drawing.items() {
        let before = plotter.bytes.len();
        let is_picked = editor.picked.contains(&item.address);
        let mut last_level = None;
        search::each_shown(item, editor.selection, &mut |entity, emphasis| {
            // What is to stand out is also drawn slowly.
            let (level, pace) = match emphasis {
                _ if is_picked => (BRIGHT, 0.5),
                Emphasis::Bright => (BRIGHT, 0.5),
                Emphasis::Normal if hurries => (BRIGHT, 1.0),
                Emphasis::Normal => (NORMAL, 1.0),
                Emphasis::Dim => (DIM, 1.0),
            };
            plotter.step = STEP * pace * if hurries { 2.0 } else { 1.0 };
            let start = plotter.bytes.len();
            if last_level != Some(level) {
                intensity(plotter, level);
            }
            let after_intensity = plotter.bytes.len();
            draw(plotter, entity, editor.view, PICTURE_BYTES);
            if plotter.bytes.len() > after_intensity {
                last_level = Some(level);
            } else {
                // It lies wholly outside the frame.
                plotter.bytes.truncate(start);
            }
        });
        if plotter.bytes.len() > before {
            identify(plotter, &item.address.to_be_bytes()[1..]);
        }
        if plotter.bytes.len() > ROOM {
            cut_back(plotter, before);
            return false;
        }
    }
    true
}

/// Leaves the console dark for the rest of the turn, whatever an earlier picture left on the band.
fn finish(mut plotter: Plotter) -> Vec<u16> {
    cut_back(&mut plotter, PICTURE_BYTES - 2);
    identify(&mut plotter, &[0]);
    let end = Byte::Termination {
        consoles: 7,
        until: TO_INDEX,
    };
    plotter.byte(end.encode());
    plotter.bytes
}
