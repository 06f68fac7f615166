//! The pen, or the tool that takes its place, in the hands of a pointer, the keyboard or a gamepad.

use afterglow_core::{Gesture, Point, Time};

use super::Player;
use crate::grip::{Grip, Verdict};
use crate::pen_path::PenPath;
use crate::{Cursor, CursorKind, Event, Phase, Pointer, PointerKind, Steering, Tool};

/// Below this speed no program could track a pen anyway, and a hand's pace would only be a delay.
const SLOWEST_GLIDE: f64 = 0.3;
/// How long the cursor goes on showing that the pen saw light.
const GLINT: Time = Time::ms(80);
const STEPS_ACROSS: f32 = 64.0;

#[derive(Default)]
pub struct Pen {
    /// Where the visitor is pointing, on the glass.
    pub at: Option<Point>,
    /// Where they last pointed, once the pointer has left the glass.
    pub left_at: Option<Point>,
    is_down: bool,
    grip: Grip,
    path: PenPath,
}

impl Player {
    /// Whether the machine has a pen, and the program a use for it.
    pub(super) fn has_pen(&self) -> bool {
        self.session.screen().pen != afterglow_core::Pen::None
            && !self.demo().is_some_and(|demo| demo.ignores_pen)
    }

    pub(super) fn takes_pointer(&self) -> bool {
        self.has_pen() || self.preferences.tool.only_looks()
    }

    pub(super) fn point(&mut self, pointer: &Pointer) {
        match self.pen.grip.judge(pointer, self.wall_ms) {
            Verdict::Ignore => return,
            Verdict::TakeOver => self.lift_pen(),
            Verdict::Obey => {}
        }
        pointer.path.iter().for_each(|&at| self.move_pen(at));
        // A finger cannot hover, so the last word that it touched stays chosen.
        let stays = pointer.kind == PointerKind::Touch && self.preferences.tool == Tool::Word;
        match pointer.phase {
            Phase::Down => self.put_pen(),
            Phase::Up => self.lift_pen(),
            Phase::Leave if !stays => self.pen.left_at = self.pen.at.take(),
            Phase::Move | Phase::Leave => {}
        }
    }

    pub(super) fn steer(&mut self, steering: Steering) {
        match steering {
            Steering::By(across, up) => {
                let face = self.session.screen().face;
                let step = face.width / STEPS_ACROSS;
                let from = self.pen.at.unwrap_or_default();
                self.move_pen(Point::new(
                    (from.x + across * step).clamp(-face.width / 2.0, face.width / 2.0),
                    (from.y + up * step).clamp(-face.height / 2.0, face.height / 2.0),
                ));
            }
            Steering::Toggle if self.pen.is_down => self.lift_pen(),
            Steering::Toggle => self.put_pen(),
            Steering::Lift if self.pen.grip.is_held() => {}
            Steering::Lift => self.lift_pen(),
        }
    }

    pub(super) fn put_pen(&mut self) {
        let at = *self.pen.at.get_or_insert_default();
        if self.preferences.is_inspecting
            && let Some(line) = self.word_at(at).and_then(|word| word.line)
        {
            self.events.push(Event::PointedAtLine(line));
        }
        match self.preferences.tool {
            Tool::Meter => self.preferences.meter = Some(at),
            Tool::Pen | Tool::Tube if self.has_pen() && !self.pen.is_down => {
                self.touch();
                let at = self.in_machine(at);
                let wipe = self.demo().and_then(|demo| demo.wipe);
                if wipe.is_some_and(|wipe| wipe.covers(at)) {
                    self.before_wipe();
                } else {
                    self.note_drawing();
                }
                self.pen.is_down = true;
                let at = self.pen.path.start(&self.session.screen(), at);
                self.gesture(Gesture::Press(at));
            }
            _ => {}
        }
    }

    pub(super) fn lift_pen(&mut self) {
        self.catch_up_with_pen();
        if std::mem::take(&mut self.pen.is_down) {
            self.gesture(Gesture::Lift);
        }
    }

    pub(super) fn follow_pen(&mut self) {
        if self.pen.path.is_due(self.wall_ms) {
            self.catch_up_with_pen();
        }
    }

    /// Gives the machine the place that has been held back.
    pub(super) fn catch_up_with_pen(&mut self) {
        if let Some(at) = self.pen.path.take() {
            self.gesture(Gesture::Move(at));
        }
    }

    /// Nothing stays pressed once the visitor has gone.
    pub(super) fn let_go(&mut self) {
        self.buttons.release_all(&mut self.session);
        self.pen.grip.let_go();
        self.lift_pen();
    }

    pub(super) fn cursor(&self) -> Option<Cursor> {
        let session = &self.session;
        let ghost = session.pen.filter(|_| self.tour.is_some());
        let (at, kind) = match ghost {
            Some(at) => {
                let grid = session.screen().current_grid();
                (grid.to_glass(at), CursorKind::Ghost)
            }
            None if self.preferences.tool.only_looks() => (self.pen.at?, CursorKind::Tool),
            None if self.has_pen() => (self.pen.at?, CursorKind::Pen),
            None => return None,
        };
        let saw_light = session.trace.pen_saw_light;
        Some(Cursor {
            at,
            kind,
            is_down: ghost.is_some() || self.pen.is_down,
            sees_light: session.pen.is_some()
                && saw_light.is_some_and(|time| time + GLINT > session.now()),
        })
    }

    fn move_pen(&mut self, at: Point) {
        // A glass with no size yet gives no place.
        if !(at.x.is_finite() && at.y.is_finite()) {
            return;
        }
        self.pen.at = Some(at);
        if self.pen.is_down
            && let Some(corner) = self.pen.path.add(self.in_machine(at), self.wall_ms)
        {
            self.gesture(Gesture::Move(corner));
        }
    }

    fn in_machine(&self, on_glass: Point) -> Point {
        let grid = self.session.screen().current_grid();
        Point::new(
            (on_glass.x - grid.origin.x) / grid.pitch.x,
            (on_glass.y - grid.origin.y) / grid.pitch.y,
        )
    }

    fn gesture(&mut self, gesture: Gesture) {
        self.touch();
        let glides = self.preferences.speed >= SLOWEST_GLIDE;
        self.session.gesture(gesture, glides);
    }
}
