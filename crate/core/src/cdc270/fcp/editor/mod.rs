//! What one console's pen and keys do to the drawing. It knows nothing of bytes or the channel.

mod buttons;
mod pen;

use std::borrow::Cow;

use super::button::Tool;
use super::drawing::{Drawing, Refusal};
use super::entity::Address;
use super::geometry::{Place, View};
use super::panel::{self, LightButton, Surface};
use super::search::{Search, Selection};
use crate::cdc270::{ACCEPT, LIGHT_PEN_KEY};
use pen::Drag;
pub use pen::Seen;

/// A console's 24 keyboard lines.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Keys(pub u32);

/// The latching keys that the program uses, by number.
#[derive(Clone, Copy)]
pub enum Key {
    Grid = 1,
    Square,
    Copy,
    Delete,
    Hide,
    Show,
    All,
}

impl Keys {
    pub fn has(self, key: Key) -> bool {
        self.is_down(key as u8)
    }

    pub fn accept(self) -> bool {
        self.is_down(ACCEPT)
    }

    pub fn pen(self) -> bool {
        self.is_down(LIGHT_PEN_KEY)
    }

    fn is_down(self, number: u8) -> bool {
        self.0 >> (number - 1) & 1 != 0
    }
}

#[derive(Clone)]
pub struct Editor {
    pub view: View,
    /// The view that HOME goes back to.
    pub home: View,
    pub keys: Keys,
    /// The page of light buttons, from 0.
    pub page: usize,
    /// The items picked for a group.
    pub picked: Vec<Address>,
    /// The item that the pen last came down on, or 0.
    pub last_picked: Address,
    /// The polystring or lettering that is still being added to.
    pub open: Option<Address>,
    /// Where the cross last was on the grid.
    pub cross: Place,
    pub length: u32,
    pub radius: u32,
    /// The type, category and reference registers.
    pub search: Search,
    pub selection: Option<Selection>,
    pub notice: Option<Cow<'static, str>>,
    /// Something of its own has changed, so its band is out of date.
    pub is_changed: bool,
    chosen: Tool,
    drag: Option<Drag>,
    /// A figure goes on from those before, and does not start a new number.
    is_mid_number: bool,
    is_signing_off: bool,
}

impl Default for Editor {
    fn default() -> Self {
        Self {
            view: View::default(),
            home: View::default(),
            keys: Keys::default(),
            page: 0,
            picked: Vec::new(),
            last_picked: 0,
            open: None,
            cross: Place::default(),
            length: 400,
            radius: 200,
            search: Search::default(),
            selection: None,
            notice: None,
            is_changed: true,
            chosen: Tool::Line,
            drag: None,
            is_mid_number: false,
            is_signing_off: false,
        }
    }
}

impl Editor {
    /// A latched key wins over the light button.
    pub fn tool(&self) -> Tool {
        let latched = [
            (Key::Delete, Tool::Delete),
            (Key::Hide, Tool::Hide),
            (Key::Copy, Tool::Copy),
        ];
        latched
            .into_iter()
            .find(|&(key, _)| self.keys.has(key))
            .map_or(self.chosen, |(_, tool)| tool)
    }

    pub fn buttons(&self, surface: &Surface) -> Vec<LightButton> {
        panel::buttons(surface, self.page, self.tool(), self.view.frame)
    }

    pub fn latch(&mut self, drawing: &mut Drawing, keys: Keys) {
        let tool = self.tool();
        self.is_changed |= (self.keys.0 ^ keys.0) & ((1 << Key::All as u8) - 1) != 0;
        self.keys = keys;
        if self.tool() != tool {
            self.drag = None;
            self.finish(drawing);
        }
    }

    /// ACCEPT carries out a chord, or finishes what is open. Says whether it signs off.
    pub fn accept(&mut self, drawing: &mut Drawing) -> bool {
        let keys = self.keys;
        let is_signing_off = self.is_signing_off;
        let picked = std::mem::take(&mut self.picked);
        self.drag = None;
        self.finish(drawing);
        if keys.has(Key::All) && keys.has(Key::Delete) {
            drawing.delete_all();
        } else if keys.has(Key::Show) {
            self.show_all(drawing);
        } else if keys.has(Key::All) && keys.has(Key::Hide) {
            drawing.remember();
            drawing.hide_all();
        } else if picked.len() > 1 {
            drawing.remember();
            self.report(drawing.group(&picked));
        }
        is_signing_off
    }

    /// Puts a line in the message register, until the operator next does something.
    pub fn say(&mut self, notice: impl Into<Cow<'static, str>>) {
        self.notice = Some(notice.into());
        self.is_changed = true;
    }

    /// Tells the operator of a refusal.
    pub fn report<T>(&mut self, result: Result<T, Refusal>) -> Option<T> {
        if let Some(notice) = result.as_ref().err().and_then(|refusal| refusal.notice()) {
            self.say(notice);
        }
        result.ok()
    }

    fn show_all(&mut self, drawing: &mut Drawing) {
        self.selection = None;
        let mut is_any_hidden = false;
        drawing.each(|entity| is_any_hidden |= entity.is_hidden);
        if is_any_hidden {
            drawing.remember();
            drawing.show_all();
        }
    }

    /// Closes whatever is open, and drops it if it never came to anything.
    fn finish(&mut self, drawing: &mut Drawing) {
        if let Some(open) = self.open.take()
            && drawing.item(open).is_some_and(|item| !item.is_whole())
        {
            drawing.remove(open);
        }
        self.picked.clear();
        self.notice = None;
        self.is_mid_number = false;
        self.is_signing_off = false;
        self.is_changed = true;
    }
}
