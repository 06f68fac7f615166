//! Light buttons, and what is typed with them.

use super::Editor;
use crate::cdc270::fcp::button::{Button, Register, Tool};
use crate::cdc270::fcp::drawing::Drawing;
use crate::cdc270::fcp::entity::{Entity, LARGEST_CATEGORY, Shape, Type};
use crate::cdc270::fcp::geometry::{Frame, GRID_EDGE, Place};
use crate::cdc270::fcp::search::Selection;

const LONGEST_TEXT: usize = 60;
/// The height of new lettering on the screen.
const LETTERING: f64 = 90.0;

impl Editor {
    pub fn push(&mut self, drawing: &mut Drawing, button: Button) {
        self.is_changed = true;
        match button {
            Button::Letter(code) => return self.enter(drawing, Some(code)),
            Button::RubOut => return self.enter(drawing, None),
            _ => self.finish(drawing),
        }
        match button {
            Button::Tool(tool) => self.chosen = tool,
            Button::ShowAll => self.show_all(drawing),
            Button::Zoom(by) => self.view.set_zoom_index(self.view.zoom_index + by),
            Button::Home => self.view = self.home,
            Button::Undo => drawing.undo(),
            Button::SignOff => {
                self.say("TO STOP DRAWING, PRESS ACCEPT");
                self.is_signing_off = true;
            }
            Button::Page => {
                // The tool in hand is always one that the page shows.
                self.page = 1 - self.page;
                self.chosen = [Tool::Line, Tool::Typed(Register::Length)][self.page];
            }
            Button::NextType => {
                let next = self.search.kind.map_or(0, |kind| kind as usize);
                self.search.kind = Type::ALL.get(next).map(|&(kind, _)| kind);
                self.show_search_registers();
            }
            Button::Select(showing) => {
                let search = self.search;
                let mut count = 0;
                drawing.each(|entity| count += usize::from(search.matches(entity)));
                self.selection = Some(Selection { search, showing });
                self.show_search_registers();
                self.say(format!("{count} FOUND. SHOW ENDS THIS"));
            }
            Button::SquareFrame => self.view.reframe(Frame::SQUARE),
            Button::WideFrame => self.view.reframe(Frame::WIDE),
            Button::Letter(_) | Button::RubOut | Button::Application(_) => {}
        }
    }

    /// They share their place with the length and radius registers.
    fn show_search_registers(&mut self) {
        if matches!(
            self.chosen,
            Tool::Typed(Register::Length | Register::Radius)
        ) {
            self.chosen = Tool::Ask;
        }
    }

    /// A typed character does what its light button does, but needs no place to have been pointed at first.
    pub fn type_character(&mut self, drawing: &mut Drawing, code: u8) {
        match code {
            b' '..=b'~' => {
                if let Tool::Lettering(kind) = self.tool()
                    && self.open.and_then(|open| drawing.item(open)).is_none()
                {
                    self.start_lettering(drawing, kind);
                }
                self.push(drawing, Button::Letter(code.to_ascii_uppercase()));
            }
            0x08 | 0x7f => self.push(drawing, Button::RubOut),
            b'\r' | b'\n' => self.finish(drawing),
            _ => {}
        }
    }

    /// Lettering with no letters yet, of the usual size on the screen.
    pub(super) fn empty_lettering(&self, kind: Type, at: Place) -> Entity {
        let shape = Shape::Lettering {
            kind,
            height: (LETTERING / self.view.zoom()).round().max(1.0),
            text: String::new(),
        };
        Entity::new(shape, vec![at])
    }

    /// At the cross, or below any lettering that starts there already.
    fn start_lettering(&mut self, drawing: &mut Drawing, kind: Type) {
        if !self.view.frame.contains(self.view.to_screen(self.cross)) {
            self.cross = self.view.centre.on_grid();
        }
        let line = Place::new(0.0, (1.5 * LETTERING / self.view.zoom()).max(1.0));
        for item in drawing.items() {
            if !item.text().is_empty() && item.points[0] == self.cross {
                self.cross = (self.cross - line).on_grid();
            }
        }
        drawing.remember();
        self.open = self.report(drawing.add(self.empty_lettering(kind, self.cross)));
    }

    /// Adds a character to the open register or lettering, or with `None` rubs one out.
    fn enter(&mut self, drawing: &mut Drawing, code: Option<u8>) {
        self.notice = None;
        if let Tool::Typed(register) = self.tool() {
            return self.enter_figure(register, code);
        }
        // Another console may have deleted it, or put it in a group.
        let open = self.open.filter(|&open| drawing.item(open).is_some());
        let Some(Entity {
            shape: Shape::Lettering { kind, text, .. },
            ..
        }) = open.and_then(|open| drawing.get_mut(open))
        else {
            return self.say("POINT IN THE FRAME FIRST");
        };
        match code.map(char::from) {
            None => {
                text.pop();
            }
            Some(letter) if *kind == Type::Value && !"0123456789.-".contains(letter) => {
                self.say("A VALUE TAKES ONLY FIGURES");
            }
            Some(letter) if text.len() < LONGEST_TEXT => text.push(letter),
            Some(_) => self.say("THAT LINE IS FULL"),
        }
    }

    fn enter_figure(&mut self, register: Register, code: Option<u8>) {
        let (held, largest) = match register {
            Register::Length => (self.length, GRID_EDGE as u32),
            Register::Radius => (self.radius, GRID_EDGE as u32),
            Register::Category => (self.search.category.into(), LARGEST_CATEGORY.into()),
            Register::Reference => (self.search.reference.into(), LARGEST_CATEGORY.into()),
        };
        let number = match code.map(|code| char::from(code).to_digit(10)) {
            None => held / 10,
            Some(Some(figure)) if self.is_mid_number => held * 10 + figure,
            Some(Some(figure)) => figure,
            Some(None) => return self.say("THIS TAKES ONLY FIGURES"),
        };
        if number > largest {
            return self.say(format!("THE MOST IS {largest}"));
        }
        self.is_mid_number = true;
        match register {
            Register::Length => self.length = number,
            Register::Radius => self.radius = number,
            Register::Category => self.search.category = number as u16,
            Register::Reference => self.search.reference = number as u16,
        }
    }
}
