//! The Byte List: the drawing and the control surface as bytes. Each item is followed by its identification.

use super::editor::{Editor, Key};
use super::entity::{Entity, Reach, Shape};
use super::geometry::{FRAME, View, clip, is_in_frame};
use super::panel::{self, Button, LETTER_HEIGHT, LightButton, Tool};
use super::{PICTURE_BYTES, SECTOR_BYTES};
use crate::Point;
use crate::cdc270::byte::{BRIGHT, Byte, DIM, NORMAL, TO_INDEX};
use crate::cdc270::plotter::{Plotter, STEP};

/// What is kept for the message register, which comes last so that it can say if the rest did not fit.
const MESSAGE_BYTES: usize = 1100;
/// Where the cross rests when it is not in use.
const PARKED: Point = Point::new(130.0 - FRAME, FRAME - 130.0);

pub fn bytes(editor: &Editor) -> Vec<u16> {
    let mut plotter = Plotter::default();
    controls(&mut plotter, editor);
    let mut message = editor.notice.unwrap_or(editor.tool().prompt());
    for (index, item) in editor
        .items
        .iter()
        .enumerate()
        .filter(|(_, item)| !item.is_hidden)
    {
        let before = plotter.bytes.len();
        let is_picked = editor.picked.contains(&index);
        intensity(&mut plotter, if is_picked { BRIGHT } else { NORMAL });
        // A picked item is also drawn slowly, to stand out.
        plotter.step = if is_picked { STEP / 2.0 } else { STEP };
        draw(&mut plotter, item, editor.view, PICTURE_BYTES);
        if plotter.bytes.len() == before + 1 {
            // It lies wholly outside the frame.
            plotter.bytes.pop();
            continue;
        }
        identify(&mut plotter, index as u16 + 1);
        if plotter.bytes.len() > PICTURE_BYTES - MESSAGE_BYTES {
            plotter.bytes.truncate(before);
            plotter.lose_place();
            message = "THE DRUM IS FULL: HIDE OR ZOOM";
            break;
        }
    }
    plotter.step = STEP;
    intensity(&mut plotter, DIM);
    let y = if editor.tool() == Tool::Text {
        -1860.0
    } else {
        1560.0
    };
    centred(
        &mut plotter,
        message,
        Point::new(0.0, y),
        if y < 0.0 { 56.0 } else { LETTER_HEIGHT },
    );
    identify(&mut plotter, 0);
    plotter.byte(
        Byte::Termination {
            consoles: 7,
            until: TO_INDEX,
        }
        .encode(),
    );
    plotter.bytes
}

/// What is shown by core display: the cross, and whatever is being drawn but is not yet accepted.
pub fn cursor(editor: &Editor, cross: Option<Point>, mut bytes: Vec<u16>) -> Vec<u16> {
    bytes.clear();
    let mut plotter = Plotter::default();
    plotter.bytes = bytes;
    intensity(&mut plotter, NORMAL);
    let at = cross.unwrap_or(PARKED);
    for (dx, dy) in [(70.0, 0.0), (0.0, 70.0)] {
        plotter.move_to(Point::new(at.x - dx, at.y - dy));
        plotter.line_to(Point::new(at.x + dx, at.y + dy));
    }
    if let Some(open) = editor.open.map(|index| &editor.items[index]) {
        let mut mark = open.points[open.points.len() - 1];
        if let Shape::Text { height, text } = &open.shape {
            mark.x += height * text.len() as f32;
        }
        draw(
            &mut plotter,
            &Entity::new(
                Shape::Circle {
                    radius: 14.0 / editor.view.zoom(),
                },
                vec![mark],
            ),
            editor.view,
            SECTOR_BYTES,
        );
    }
    if let Some(pending) = editor.pending() {
        // Twice the pace at twice the current looks the same, in half the time.
        intensity(&mut plotter, BRIGHT);
        plotter.step = 2.0 * STEP;
        draw(&mut plotter, &pending, editor.view, SECTOR_BYTES);
    }
    plotter.wait(2, 0);
    plotter.bytes
}

fn intensity(plotter: &mut Plotter, level: u8) {
    plotter.byte(Byte::Intensity(level).encode());
}

/// Two bytes, which the ID read hands to the computer if the pen saw what came before them.
fn identify(plotter: &mut Plotter, id: u16) {
    id.to_be_bytes()
        .into_iter()
        .for_each(|byte| plotter.byte(Byte::Identification(byte).encode()));
}

fn centred(plotter: &mut Plotter, text: &str, middle: Point, height: f32) {
    plotter.text(
        Point::new(
            middle.x - height * (text.len() as f32 - 0.33) / 2.0,
            middle.y - height / 2.0,
        ),
        height,
        text,
    );
}

fn rectangle(plotter: &mut Plotter, middle: Point, half_width: f32, half_height: f32) {
    let corner =
        |(x, y): (f32, f32)| Point::new(middle.x + x * half_width, middle.y + y * half_height);
    plotter.move_to(corner((-1.0, -1.0)));
    [(1.0, -1.0), (1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0)]
        .into_iter()
        .for_each(|to| plotter.line_to(corner(to)));
}

/// The light buttons, the light registers, the frame and the grid.
fn controls(plotter: &mut Plotter, editor: &Editor) {
    let buttons = panel::buttons(editor.tool() == Tool::Text);
    for (light_button, id) in buttons.into_iter().zip(panel::FIRST_ID..) {
        let LightButton {
            button,
            legend,
            middle,
        } = light_button;
        let is_chosen = button == Button::Tool(editor.tool());
        intensity(plotter, if is_chosen { NORMAL } else { DIM });
        centred(plotter, legend, middle, LETTER_HEIGHT);
        if is_chosen {
            rectangle(
                plotter,
                middle,
                LETTER_HEIGHT * legend.len() as f32 / 2.0 + 24.0,
                LETTER_HEIGHT,
            );
        }
        identify(plotter, id);
    }
    intensity(plotter, DIM);
    let registers = format!(
        "X {}  Y {}  ZOOM {}",
        editor.cross.x as i32, editor.cross.y as i32, editor.view.zoom_index
    );
    centred(plotter, &registers, Point::new(0.0, -1720.0), 56.0);
    rectangle(plotter, Point::default(), FRAME, FRAME);
    if editor.keys.has(Key::Grid) {
        let view = editor.view;
        let spacing = view.spacing();
        let line = |centre: f32, index: i32| ((centre / spacing).round() + index as f32) * spacing;
        for (column, row) in (0..225).map(|index| (index % 15 - 7, index / 15 - 7)) {
            let at = view.to_screen(Point::new(
                line(view.centre.x, if row % 2 == 0 { column } else { -column }),
                line(view.centre.y, row),
            ));
            if is_in_frame(at) {
                plotter.move_to(at);
                plotter.corner();
            }
        }
    }
    identify(plotter, 0);
}

/// Draws what lies in the frame, and gives up once the stream is `most` bytes long.
fn draw(plotter: &mut Plotter, item: &Entity, view: View, most: usize) {
    let mut from = Point::default();
    let mut is_there = false;
    let mut is_trailing = false;
    item.outline(view.zoom(), &mut |point, reach| {
        let to = view.to_screen(point);
        let line = clip(std::mem::replace(&mut from, to), to)
            .filter(|_| matches!(reach, Reach::Straight | Reach::Smooth));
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
            None if reach == Reach::Dot && is_in_frame(to) => plotter.dot(to),
            None => {}
        }
        is_there = line.is_some_and(|(_, end)| end == to);
    });
    if is_trailing {
        plotter.corner();
    }
}
