//! Cues to the text of a script that reads back as just the same cues.

use std::fmt::Write;

use afterglow_core::{Action, Cue, Deed, Gesture, Input, Point, Time};

use super::{GLIDE_STEP, glide};

/// A glide is looked for over this many steps, which are ten seconds.
const LONGEST_GLIDE: usize = 5000;

/// Writes cues that are in the order of their times, for a visitor who starts at screen `unit`. A tape is left out.
pub fn write(cues: &[Cue], unit: u8) -> String {
    let mut writer = Writer {
        unit,
        ..Writer::default()
    };
    let mut rest = cues;
    while let [cue, later @ ..] = rest {
        writer.cue(cue);
        rest = later;
        while let Some(count) = writer.glide(rest) {
            rest = &rest[count..];
        }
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

    /// A tour's glide is recorded as hundreds of places. Where `cues` begin with one, this writes its one line again, and
    /// says how many of them that stands for.
    fn glide(&mut self, cues: &[Cue]) -> Option<usize> {
        let from = self.pen?;
        let steps: Vec<(Time, Point)> = (1..)
            .zip(cues)
            .map_while(|(step, cue)| match cue.deed {
                Deed::Act(Action::Input(Input::Pen { unit, at })) if unit == self.unit => {
                    Some((cue.time - self.time, at?))
                        .filter(|&(delay, _)| delay <= GLIDE_STEP * step)
                }
                _ => None,
            })
            .take(LONGEST_GLIDE)
            .collect();
        let count = (2..=steps.len()).rev().find(|&count| {
            let (length, to) = steps[count - 1];
            glide(from, to, length).eq(steps[..count].iter().copied())
        })?;
        let (length, to) = steps[count - 1];
        let _ = writeln!(self.text, "+0ms glide {} {}", place(to), span(length));
        self.time += length;
        self.pen = Some(to);
        Some(count)
    }
}
