//! The Application Interface (section 2, "System Expansion Library"): routines by which a program does what an operator
//! does, and adds controls of its own. The manual names none of them, so these are ours. `questions.rs` has the ones
//! that give a value.

use std::collections::VecDeque;

use super::button::Button;
use super::drawing::{Drawing, MOST_IN_GROUP, Refusal};
use super::entity::{Address, Entity, LARGEST_CATEGORY};
use super::geometry::{Frame, Place};
use super::list;
use super::panel::{self, Legend, LightButton, MOST_OF_ITS_OWN, Surface};
use super::station::Station;
use crate::Point;
use crate::host::Order;

/// Everything that operators and an application share.
#[derive(Clone)]
pub struct Workspace {
    pub drawing: Drawing,
    pub stations: [Station; 3],
    pub surface: Surface,
    /// The entity that orders work on: the last to be made or selected.
    pub current: Address,
    /// The console that orders work on, or 0 for all three.
    pub unit: u8,
    /// The application's buttons that have been pushed since it asked, each with its console.
    pub pushed: VecDeque<(u8, u8)>,
    /// The points that `outline` last gave.
    pub outline: Vec<Place>,
}

/// Whether an order sets up the consoles, and leaves the drawing alone.
pub fn is_for_consoles(order: &Order) -> bool {
    matches!(
        order.name,
        "console"
            | "frame"
            | "view"
            | "push"
            | "type"
            | "accept"
            | "message"
            | "panel"
            | "light_button"
            | "light_register"
    )
}

impl Workspace {
    /// `signed_on` has a bit for each console, console 1 the lowest.
    pub fn new(signed_on: u8) -> Self {
        Self {
            drawing: Drawing::default(),
            stations: [1, 2, 3].map(|unit| Station::new(unit, signed_on >> (unit - 1) & 1 != 0)),
            surface: Surface::default(),
            current: 0,
            unit: 0,
            pushed: VecDeque::new(),
            outline: Vec::new(),
        }
    }

    /// Keeps one of the application's own buttons for it to ask about.
    pub fn note_push(&mut self, button: Button, unit: u8) {
        if let Button::Application(number) = button
            && self.pushed.len() < MOST_OF_ITS_OWN
        {
            self.pushed.push_back((number, unit));
        }
    }

    /// How many points and entities an order may have to go through. Building on the end of the list takes none.
    pub fn work_of(&self, order: &Order) -> usize {
        let last = self.drawing.items().last();
        let is_at_end = last.is_none_or(|item| item.address == self.current);
        match order.name {
            "hide" | "unhide" | "category" | "reference" | "extend" if is_at_end => 0,
            "hide" | "unhide" | "category" | "reference" | "extend" | "shift" | "duplicate"
            | "delete" | "split" | "delete_all" | "push" | "accept" => self.drawing.size(),
            "type" => self.drawing.size() * order.text.len(),
            _ => 0,
        }
    }

    pub fn obey(&mut self, order: &Order) -> Result<(), Refusal> {
        match (order.name, &order.numbers[..]) {
            ("fcp" | "show" | "kept", _) => {}
            ("console", &[unit @ 0..=3]) => self.unit = unit as u8,
            ("panel" | "light_button" | "light_register", _) => self.change_surface(order)?,
            _ if is_for_consoles(order) => {
                for index in 0..self.stations.len() {
                    if [0, self.stations[index].unit].contains(&self.unit) {
                        self.operate(index, order)?;
                    }
                }
            }
            _ => self.change_drawing(order)?,
        }
        Ok(())
    }

    fn change_drawing(&mut self, order: &Order) -> Result<(), Refusal> {
        let missing = Refusal::NoItem(order.name);
        let field = |value: i32| value.clamp(0, LARGEST_CATEGORY.into()) as u16;
        match (order.name, &order.numbers[..]) {
            ("select", &[address]) => self.current = address as Address,
            ("group", &[count]) => self.current = self.group_last(count)?,
            ("extend", &[x, y]) => self
                .drawing
                .extend(self.current, Place::new(x, y).on_grid())?,
            ("hide", _) => self.entity(Refusal::NothingToHide)?.is_hidden = true,
            ("unhide", _) => self.entity(missing)?.is_hidden = false,
            ("category", &[value]) => self.entity(missing)?.category = field(value),
            ("reference", &[value]) => self.entity(missing)?.reference = field(value),
            ("shift", &[dx, dy]) => self.entity(missing)?.shift(Place::new(dx, dy)),
            ("duplicate", _) => {
                let copy = self
                    .drawing
                    .get(self.current)
                    .filter(|entity| entity.is_whole());
                self.current = self.drawing.add(copy.cloned().ok_or(missing)?)?;
            }
            ("delete", _) => {
                self.drawing.remove(self.current).ok_or(missing)?;
            }
            ("split", _) if self.drawing.split(self.current) => {}
            ("split", _) => return Err(missing),
            ("delete_all", _) => self.drawing.delete_all(),
            _ => self.current = self.drawing.add(list::entity(order)?)?,
        }
        Ok(())
    }

    fn entity(&mut self, missing: Refusal) -> Result<&mut Entity, Refusal> {
        self.drawing.get_mut(self.current).ok_or(missing)
    }

    fn group_last(&mut self, count: i32) -> Result<Address, Refusal> {
        let items = self.drawing.items();
        if !(1..=MOST_IN_GROUP.min(items.len()) as i32).contains(&count) {
            return Err(Refusal::GroupSize);
        }
        let last = &items[items.len() - count as usize..];
        let addresses: Vec<Address> = last.iter().map(|item| item.address).collect();
        self.drawing.group(&addresses)
    }

    /// Does at one console what its operator could.
    fn operate(&mut self, index: usize, order: &Order) -> Result<(), Refusal> {
        let station = &mut self.stations[index];
        let editor = &mut station.editor;
        editor.is_changed = true;
        match (order.name, &order.numbers[..]) {
            ("frame", &[x, y, half_width, half_height]) => {
                let [x, y, half_width, half_height] =
                    [x, y, half_width, half_height].map(|number| number as f32);
                editor.view.frame = Frame::between(
                    Point::new(x - half_width, y - half_height),
                    Point::new(x + half_width, y + half_height),
                );
                editor.home.frame = editor.view.frame;
            }
            ("view", &[x, y, zoom_index]) => {
                for view in [&mut editor.view, &mut editor.home] {
                    view.centre = Place::new(x, y).on_grid();
                    view.set_zoom_index(zoom_index);
                }
            }
            ("push", _) => {
                let button = panel::named(&order.text).ok_or(Refusal::NoButton)?;
                editor.push(&mut self.drawing, button);
            }
            ("type", _) => {
                for code in order.text.bytes() {
                    editor.type_character(&mut self.drawing, code);
                }
            }
            ("message", _) => editor.say(order.text.clone()),
            ("accept", _) => station.accept(&mut self.drawing),
            _ => return Err(Refusal::Numbers(order.name)),
        }
        Ok(())
    }

    fn change_surface(&mut self, order: &Order) -> Result<(), Refusal> {
        // A height of 0 takes a button or register away.
        let legend = |x: i32, y: i32, height: i32| {
            let legend = Legend::new(order.text.clone(), x as f32, y as f32, height as f32);
            (height > 0).then_some(legend)
        };
        let surface = &mut self.surface;
        match (order.name, &order.numbers[..]) {
            ("panel", &[is_shown]) => surface.is_bare = is_shown == 0,
            ("light_register", &[number, x, y, height]) => {
                let register = surface.registers.get_mut((number as usize).wrapping_sub(1));
                *register.ok_or(Refusal::Numbers(order.name))? = legend(x, y, height);
            }
            ("light_button", &[number, x, y, height]) => {
                let button = match number {
                    0 => panel::named(&order.text).ok_or(Refusal::NoButton)?,
                    _ => Button::Application(number as u8),
                };
                surface.buttons.retain(|light| light.button != button);
                if let Some(legend) = legend(x, y, height)
                    && surface.buttons.len() < 2 * MOST_OF_ITS_OWN
                {
                    surface.buttons.push(LightButton { button, legend });
                }
            }
            _ => return Err(Refusal::Numbers(order.name)),
        }
        for station in &mut self.stations {
            station.editor.is_changed |= station.is_signed_on;
        }
        Ok(())
    }
}
