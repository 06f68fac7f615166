//! Which of several pointers has the pen. The first one down keeps it, but a stylus wins over any touch.

use crate::{Phase, Pointer, PointerKind};

/// For this long after a stylus was last heard of, a touch is taken for the hand that holds it.
const PALM_MS: f64 = 500.0;

/// What a pointer's news means for the pen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Ignore,
    Obey,
    /// Another pointer had the pen, and has lost it.
    TakeOver,
}

#[derive(Default)]
pub struct Grip {
    holder: Option<(i32, PointerKind)>,
    ignores_touch_until_ms: f64,
}

impl Grip {
    pub fn is_held(&self) -> bool {
        self.holder.is_some()
    }

    pub fn let_go(&mut self) {
        self.holder = None;
    }

    pub fn judge(&mut self, pointer: &Pointer, now_ms: f64) -> Verdict {
        if pointer.kind == PointerKind::Stylus {
            self.ignores_touch_until_ms = now_ms + PALM_MS;
        }
        let is_touch = pointer.kind == PointerKind::Touch;
        let verdict = match (self.holder, pointer.phase) {
            (Some((id, _)), _) if id == pointer.id => Verdict::Obey,
            (Some((_, PointerKind::Touch)), Phase::Down) if pointer.kind == PointerKind::Stylus => {
                Verdict::TakeOver
            }
            (Some(_), _) | (None, Phase::Up) => Verdict::Ignore,
            (None, _) if is_touch && now_ms < self.ignores_touch_until_ms => Verdict::Ignore,
            // A finger cannot hover, so one that moves without the pen is a bystander.
            (None, Phase::Move) if is_touch => Verdict::Ignore,
            (None, _) => Verdict::Obey,
        };
        match pointer.phase {
            _ if verdict == Verdict::Ignore => {}
            Phase::Down => self.holder = Some((pointer.id, pointer.kind)),
            Phase::Up => self.holder = None,
            Phase::Move | Phase::Leave => {}
        }
        verdict
    }
}
