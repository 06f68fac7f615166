//! The control surface as bytes.

use super::plot::{identify, intensity, letter, rectangle};
use crate::Point;
use crate::cdc270::byte::{DIM, NORMAL};
use crate::cdc270::fcp::button::{Button, Register, Tool};
use crate::cdc270::fcp::editor::{Editor, Key};
use crate::cdc270::fcp::entity::Type;
use crate::cdc270::fcp::geometry::{Frame, Place, View};
use crate::cdc270::fcp::panel::{LETTER_HEIGHT, Legend, LightButton, Surface};
use crate::cdc270::plotter::Plotter;

pub const REGISTER_HEIGHT: f32 = 56.0;

/// The light buttons, the light registers, the frame and the grid.
pub fn controls(plotter: &mut Plotter, editor: &Editor, surface: &Surface) {
    for (light, number) in editor.buttons(surface).into_iter().zip(1..) {
        let LightButton { button, legend } = light;
        let is_chosen = button == Button::Tool(editor.tool());
        let is_large = legend.height > LETTER_HEIGHT;
        intensity(plotter, if is_chosen || is_large { NORMAL } else { DIM });
        letter(plotter, &legend);
        if is_chosen {
            let Point { x, y } = legend.middle;
            let half_width = legend.height * legend.text.len() as f32 / 2.0 + 24.0;
            let low = Point::new(x - half_width, y - legend.height);
            let high = Point::new(x + half_width, y + legend.height);
            rectangle(plotter, Frame { low, high });
        }
        identify(plotter, &[number]);
    }
    intensity(plotter, NORMAL);
    for register in surface.registers.iter().flatten() {
        letter(plotter, register);
    }
    if !surface.is_bare {
        intensity(plotter, if editor.page == 0 { DIM } else { NORMAL });
        let legend = Legend::new(registers(editor), 0.0, -1720.0, REGISTER_HEIGHT);
        letter(plotter, &legend);
    }
    intensity(plotter, DIM);
    rectangle(plotter, editor.view.frame);
    if editor.keys.has(Key::Grid) {
        grid(plotter, editor.view);
    }
    identify(plotter, &[0]);
}

fn registers(editor: &Editor) -> String {
    let search = editor.search;
    match editor.tool() {
        Tool::Typed(Register::Length) => format!("LENGTH {}", editor.length),
        Tool::Typed(Register::Radius) => format!("RADIUS {}", editor.radius),
        _ if editor.page == 1 => format!(
            "CAT {}  REF {}  TYPE {}",
            search.category,
            search.reference,
            search.kind.map_or("ANY", Type::name)
        ),
        _ => format!(
            "X {}  Y {}  ZOOM {}",
            editor.cross.x as i32, editor.cross.y as i32, editor.view.zoom_index
        ),
    }
}

fn grid(plotter: &mut Plotter, view: View) {
    /// Enough dots each way from the centre to cross the glass.
    const REACH: i32 = 11;
    let spacing = view.spacing();
    let line = |centre: f64, index: i32| ((centre / spacing).round() + f64::from(index)) * spacing;
    for row in -REACH..=REACH {
        for column in -REACH..=REACH {
            // Every other row runs backwards, to spare the beam the journey.
            let column = if row % 2 == 0 { column } else { -column };
            let place = Place::new(line(view.centre.x, column), line(view.centre.y, row));
            let at = view.to_screen(place);
            if view.frame.contains(at) {
                plotter.move_to(at);
                plotter.corner();
            }
        }
    }
}
