//! Input scripts: one event a line, `TIME VERB …`. `docs/command-line.md` lists the verbs.

mod reader;
mod writer;

use afterglow_core::{Action, Cue, Deed, Event, Gesture, Input, Model, Point, Time};
pub use reader::read;
pub use writer::write;

use crate::Error;

/// How often a gliding pen moves.
const GLIDE_STEP: Time = Time::ms(2);

/// The moments of a glide after its start, and where the pen is at each.
fn glide(from: Point, to: Point, span: Time) -> impl ExactSizeIterator<Item = (Time, Point)> {
    let steps = span.0.div_ceil(GLIDE_STEP.0).clamp(1, u32::MAX.into()) as u32;
    (0..steps).map(move |index| {
        let step = index + 1;
        let at = from.towards(to, step as f32 / steps as f32);
        (span.min(GLIDE_STEP * step.into()), at)
    })
}

/// As [`read`], for [`Session::schedule`](afterglow_core::Session::schedule). An event cannot be a gesture, so `touch`,
/// `drag` and `lift` put the pen in place at once.
pub fn parse(text: &str, model: &'static Model, mut unit: u8) -> Result<Vec<Event>, Error> {
    let cues = read(text, model, unit)?.into_iter();
    let events = cues.filter_map(|Cue { time, deed }| {
        let action = match deed {
            Deed::Act(action) => action,
            Deed::Gesture(Gesture::Press(at) | Gesture::Move(at)) => {
                Action::Input(Input::Pen { unit, at: Some(at) })
            }
            Deed::Gesture(Gesture::Lift) => Action::Input(Input::Pen { unit, at: None }),
            Deed::Wait => return None,
        };
        if let Action::Face(faced) = action {
            unit = faced;
        }
        Some(Event { time, action })
    });
    Ok(events.collect())
}
