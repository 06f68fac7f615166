//! Cues to the text of a script that reads back as just the same cues.

use std::fmt::Write;

use afterglow_core::{Action, Cue, Deed, Gesture, Input, Point, Time};

use super::{GLIDE_STEP, glide};

/// The steps of one glide differ by less than this, in the machine's coordinates.
const ROUNDING: f32 = 0.002;

/// Writes cues that are in the order of their times, for a visitor who starts at screen `unit`. A tape is left out.
pub fn write(cues: &[Cue], unit: u8) -> String {
    let mut writer = Writer {
        unit,
        ..Writer::default()
    };
    let mut rest = cues;
    while !rest.is_empty() {
        let start = writer.time.max(rest[0].time - GLIDE_STEP);
        let steps = writer.even_steps(start, rest);
        let (these, later) = rest.split_at(steps.len().max(1));
        if !writer.glide(start, &steps) {
            these.iter().for_each(|cue| writer.cue(cue));
        }
        rest = later;
    }
    writer.text
}

/// What a reader of the text so far would know.
#[derive(Default)]
struct Writer {
    text: String,
    unit: u8,
    time: Time,
    pen: Option<Point>,
    hand: Point,
}

fn span(Time(ns): Time) -> String {
    match ns % 1_000_000 {
        0 => format!("{}ms", ns / 1_000_000),
        _ => format!("{ns}ns"),
    }
}

fn place(Point { x, y }: Point) -> String {
    format!("{x} {y}")
}

fn quoted(codes: &[u8]) -> String {
    let mut text = String::from('"');
    for &code in codes {
        let _ = match code & 0x7f {
            plain @ b' '..=b'~' if plain != b'"' && plain != b'\\' => text.write_char(plain.into()),
            other => write!(text, "\\{other:03o}"),
        };
    }
    text + "\""
}

impl Writer {
    fn cue(&mut self, cue: &Cue) {
        let words = match cue.deed {
            Deed::Act(Action::Input(ref input)) => self.input(input),
            Deed::Act(Action::Set(key, value)) => format!("set {key}={value}"),
            Deed::Act(Action::Face(unit)) => {
                self.unit = unit;
                format!("screen {unit}")
            }
            Deed::Gesture(Gesture::Press(at)) => {
                self.hand = at;
                format!("touch {}", place(at))
            }
            Deed::Gesture(Gesture::Move(to)) => {
                let from = std::mem::replace(&mut self.hand, to);
                format!("drag {}", place(Point::new(to.x - from.x, to.y - from.y)))
            }
            Deed::Gesture(Gesture::Lift) => "lift".into(),
            Deed::Wait => "wait".into(),
        };
        let _ = writeln!(self.text, "+{} {words}", span(cue.time - self.time));
        self.time = cue.time;
    }

    fn input(&mut self, input: &Input) -> String {
        let (unit, words) = match *input {
            Input::Pen { unit, at } => {
                self.pen = at;
                (unit, format!("pen {}", at.map_or("off".into(), place)))
            }
            Input::Button { unit, number, down } => {
                let verb = if down { "press" } else { "release" };
                (unit, format!("{verb} {number}"))
            }
            Input::Type { unit, ref codes } => (unit, format!("type {}", quoted(codes))),
            Input::Knob { number, position } => return format!("knob {number} {position}"),
            Input::Switches(word) => return format!("switches {word:o}"),
            Input::Start(address) => return format!("start {address:o}"),
            Input::Stop => return "stop".into(),
            Input::Continue => return "continue".into(),
            Input::Tape(_) => return "wait".into(),
        };
        if unit == self.unit {
            words
        } else {
            format!("on {unit} {words}")
        }
    }

    /// The delays from `start`, and the places, of those first cues that move the pen in even steps.
    fn even_steps(&self, start: Time, cues: &[Cue]) -> Vec<(Time, Point)> {
        let mut steps: Vec<(Time, Point)> = Vec::new();
        let Some(from) = self.pen else { return steps };
        for (step, cue) in (1..).zip(cues) {
            let Deed::Act(Action::Input(Input::Pen { unit, at: Some(at) })) = cue.deed else {
                break;
            };
            let delay = cue.time - start;
            let expected = match (steps.first(), steps.last()) {
                (Some((_, first)), Some((_, last))) => {
                    Point::new(last.x + first.x - from.x, last.y + first.y - from.y)
                }
                _ => at,
            };
            if unit != self.unit || delay > GLIDE_STEP * step || at.distance(expected) > ROUNDING {
                break;
            }
            steps.push((delay, at));
        }
        steps
    }

    /// A tour's glide is recorded as hundreds of places. If these are one, this writes its one line again, and says so.
    fn glide(&mut self, start: Time, steps: &[(Time, Point)]) -> bool {
        let (Some(from), [_, .., (length, to)]) = (self.pen, steps) else {
            return false;
        };
        let is_glide = glide(from, *to, *length).eq(steps.iter().copied());
        if is_glide {
            let [pause, lasting] = [start - self.time, *length].map(span);
            let _ = writeln!(self.text, "+{pause} glide {} {lasting}", place(*to));
            self.time = start + *length;
            self.pen = Some(*to);
        }
        is_glide
    }
}
