//! One console, as the program serves it: its band, its keyboard, its pen and its cross.

use super::button::Button;
use super::drawing::Drawing;
use super::editor::{Editor, Keys, Seen};
use super::panel::Surface;
use super::tracker::Tracker;

#[derive(Clone)]
pub struct Station {
    pub unit: u8,
    pub is_signed_on: bool,
    pub editor: Editor,
    pub tracker: Tracker,
    /// What the ID read found when the pen was pressed, once that read is over.
    pub seen: Option<Seen>,
    /// The revision of the drawing that its band shows.
    pub revision_shown: u64,
    keys: Keys,
    is_dragging: bool,
    /// The touch that signed it on has yet to end, and is not to draw.
    ignores_pen: bool,
}

impl Station {
    pub fn new(unit: u8, is_signed_on: bool) -> Self {
        Self {
            unit,
            is_signed_on,
            editor: Editor::default(),
            tracker: Tracker::default(),
            seen: None,
            revision_shown: 0,
            keys: Keys::default(),
            is_dragging: false,
            ignores_pen: false,
        }
    }

    /// Each console has a band of its own.
    pub fn band(&self) -> u8 {
        self.unit - 1
    }

    pub fn is_out_of_date(&self, drawing: &Drawing) -> bool {
        self.editor.is_changed || self.is_signed_on && self.revision_shown != drawing.revision()
    }

    /// Whether its pen is down, and no ID read has yet said on what.
    pub fn needs_pick(&self) -> bool {
        self.tracker.is_looking() && self.seen.is_none()
    }

    /// Where a vacant console `invites`, the pen's switch signs it on, as ACCEPT does.
    pub fn take_keys(&mut self, drawing: &mut Drawing, keys: Keys, invites: bool) {
        let accepts = keys.accept() && !self.keys.accept();
        let touches = keys.pen() && !self.keys.pen();
        self.keys = keys;
        self.ignores_pen &= keys.pen();
        self.editor.latch(drawing, keys);
        if self.is_signed_on {
            if accepts {
                self.accept(drawing);
            }
        } else if accepts || touches && invites {
            self.is_signed_on = true;
            self.ignores_pen = keys.pen();
            self.editor.is_changed = true;
        }
    }

    pub fn accept(&mut self, drawing: &mut Drawing) {
        self.is_signed_on &= !self.editor.accept(drawing);
    }

    pub fn begin_tracking(&mut self) {
        let is_enabled = self.is_signed_on && self.keys.pen() && !self.ignores_pen;
        self.tracker.begin(is_enabled);
    }

    /// Turns the tracker's findings into a press, a drag or a lift. Gives the light button that a press pushed.
    pub fn serve_pen(&mut self, drawing: &mut Drawing, surface: &Surface) -> Option<Button> {
        if !self.tracker.is_looking() {
            if self.is_dragging {
                self.editor.lift(drawing);
            }
            self.is_dragging = false;
            self.seen = None;
            return None;
        }
        let (at, seen) = self.tracker.found().zip(self.seen)?;
        if self.is_dragging {
            self.editor.drag(drawing, at);
            return None;
        }
        self.is_dragging = true;
        self.editor.press(drawing, surface, at, seen)
    }
}
