//! What the pen and the keys do to the drawing. It knows nothing of bytes or the channel.

use super::entity::{DEEPEST_GROUP, Entity, LARGEST_DRAWING, MOST_IN_GROUP, Shape};
use super::geometry::{FRAME, GRID_EDGE, View, is_in_frame};
use super::panel::{self, Button, LightButton, Tool};
use crate::Point;
use crate::cdc270::{ACCEPT, LIGHT_PEN_KEY};

/// On the screen: how near the cross must come to a point to be joined to it, the least drag that draws anything,
/// and the height of new lettering.
const JOIN: f32 = 36.0;
const SHORTEST: f32 = 24.0;
const LETTERING: f32 = 90.0;
const LEAST_ZOOM_INDEX: i32 = -6;
const MOST_ZOOM_INDEX: i32 = 3;
const LONGEST_TEXT: usize = 60;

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

#[derive(Clone, Debug)]
enum Drag {
    /// The cross's path on the grid, from which the tool makes a new entity.
    Drawing(Vec<Point>),
    Item {
        index: usize,
        last: Point,
    },
    /// The point of the grid that stays under the pen.
    Frame(Point),
}

#[derive(Clone)]
pub struct Editor {
    pub items: Vec<Entity>,
    pub view: View,
    pub keys: Keys,
    /// The items picked for a group.
    pub picked: Vec<usize>,
    /// The polystring or text that is still being added to.
    pub open: Option<usize>,
    /// Where the cross last was on the grid.
    pub cross: Point,
    pub notice: Option<&'static str>,
    /// The drum is out of date.
    pub is_changed: bool,
    chosen: Tool,
    drag: Option<Drag>,
    /// The drawing before the last change.
    before: Vec<Entity>,
    is_signing_off: bool,
}

impl Editor {
    pub fn new(items: Vec<Entity>) -> Self {
        Self {
            before: items.clone(),
            items,
            view: View::default(),
            keys: Keys::default(),
            picked: Vec::new(),
            open: None,
            cross: Point::default(),
            notice: None,
            is_changed: true,
            chosen: Tool::Line,
            drag: None,
            is_signing_off: false,
        }
    }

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

    pub fn latch(&mut self, keys: Keys) {
        let tool = self.tool();
        self.is_changed |= (self.keys.0 ^ keys.0) & ((1 << Key::All as u8) - 1) != 0;
        self.keys = keys;
        if self.tool() != tool {
            self.drag = None;
            self.finish();
        }
    }

    /// ACCEPT carries out a chord, or finishes what is open. Says whether it signs off.
    pub fn accept(&mut self) -> bool {
        let keys = self.keys;
        let is_signing_off = self.is_signing_off;
        self.drag = None;
        if keys.has(Key::All) && keys.has(Key::Delete) {
            self.remember();
            self.items.clear();
        } else if keys.has(Key::All) && keys.has(Key::Hide) || keys.has(Key::Show) {
            self.hide_all(!keys.has(Key::Show));
        } else if self.picked.len() > 1 {
            self.group();
        }
        self.finish();
        is_signing_off
    }

    /// The pen has come down at a place on the screen, on whatever has this identification.
    pub fn press(&mut self, at: Point, id: Option<u16>) {
        self.notice = None;
        self.is_signing_off = false;
        self.is_changed = true;
        let buttons = panel::buttons(self.tool() == Tool::Text);
        if !is_in_frame(at) {
            // Letters stand close, and the pen may see two. The cross knows which is nearer.
            let nearest = buttons
                .iter()
                .min_by(|a, b| at.distance(a.middle).total_cmp(&at.distance(b.middle)))
                .filter(|button| at.distance(button.middle) < 110.0);
            let seen = id.and_then(|id| buttons.get(usize::from(id.checked_sub(panel::FIRST_ID)?)));
            if let Some(&LightButton { button, .. }) = nearest.or(seen) {
                self.push(button);
            }
            return;
        }
        let item = id
            .and_then(|id| usize::from(id).checked_sub(1))
            .filter(|&index| index < self.items.len());
        match self.tool() {
            Tool::Move | Tool::Copy | Tool::Delete | Tool::Hide | Tool::Group | Tool::Split => {
                if let Some(index) = item {
                    self.pick(self.tool(), index, at);
                }
            }
            Tool::Pan => self.drag = Some(Drag::Frame(self.view.to_grid(at))),
            _ => self.drag = Some(Drag::Drawing(Vec::new())),
        }
        self.drag(at);
    }

    pub fn drag(&mut self, at: Point) {
        let at = Point::new(at.x.clamp(-FRAME, FRAME), at.y.clamp(-FRAME, FRAME));
        let tool = self.tool();
        let zoom = self.view.zoom();
        let on_grid = self.place(at);
        let joined = self.joint(at);
        match &mut self.drag {
            Some(Drag::Drawing(path)) => {
                let mut point = joined.filter(|_| tool != Tool::Curve).unwrap_or(on_grid);
                let last_corner = self
                    .open
                    .and_then(|index| self.items[index].points.last())
                    .filter(|_| tool == Tool::Polystring);
                if let Some(from) = last_corner
                    .or(path.first())
                    .filter(|_| self.keys.has(Key::Square))
                {
                    let is_level = (point.x - from.x).abs() > (point.y - from.y).abs();
                    point = if is_level {
                        Point { y: from.y, ..point }
                    } else {
                        Point { x: from.x, ..point }
                    };
                }
                // The path's last point follows the cross until it is far enough on to be kept.
                if matches!(path[..], [.., kept, last] if kept.distance(last) * zoom < SHORTEST)
                    || path.len() == 1000
                {
                    path.pop();
                }
                path.push(point);
                self.cross = point;
            }
            Some(Drag::Item { index, last }) => {
                self.items[*index].shift(on_grid.x - last.x, on_grid.y - last.y);
                self.is_changed |= std::mem::replace(last, on_grid) != on_grid;
                self.cross = on_grid;
            }
            Some(Drag::Frame(held)) => {
                let within = |value: f32| value.clamp(-GRID_EDGE as f32, GRID_EDGE as f32);
                let centre = Point::new(within(held.x - at.x / zoom), within(held.y - at.y / zoom));
                self.is_changed |= std::mem::replace(&mut self.view.centre, centre) != centre;
            }
            None => {}
        }
    }

    pub fn lift(&mut self) {
        let entity = self.pending();
        self.drag = None;
        self.is_changed = true;
        let Some(entity) = entity.filter(|entity| self.has_room_for(entity)) else {
            return;
        };
        self.remember();
        match (self.open, &entity.shape) {
            (Some(index), Shape::Polystring { .. }) => {
                self.items[index].points.extend(entity.points.last());
            }
            (_, shape) => {
                let stays_open = matches!(
                    shape,
                    Shape::Polystring { is_smooth: false } | Shape::Text { .. }
                );
                self.finish();
                self.open = stays_open.then_some(self.items.len());
                self.items.push(entity);
            }
        }
    }

    /// The entity that lifting the pen now would make.
    pub fn pending(&self) -> Option<Entity> {
        let Some(Drag::Drawing(path)) = &self.drag else {
            return None;
        };
        let start = *path.first()?;
        let end = *path.last()?;
        let is_long = start.distance(end) * self.view.zoom() >= SHORTEST;
        let (shape, points) = match (self.tool(), self.open) {
            (Tool::Dot, _) => (Shape::Dot, vec![end]),
            (Tool::Text, _) => (
                Shape::Text {
                    height: (LETTERING / self.view.zoom()).round(),
                    text: String::new(),
                },
                vec![end],
            ),
            (Tool::Polystring, Some(index)) => (
                Shape::Polystring { is_smooth: false },
                vec![*self.items[index].points.last()?, end],
            ),
            (Tool::Polystring, None) => (
                Shape::Polystring { is_smooth: false },
                if is_long { vec![start, end] } else { vec![end] },
            ),
            (Tool::Curve, _) if path.len() > 2 => {
                (Shape::Polystring { is_smooth: true }, path.clone())
            }
            (Tool::Line, _) if is_long => (Shape::Line, vec![start, end]),
            (Tool::Circle, _) if is_long => (
                Shape::Circle {
                    radius: start.distance(end).round(),
                },
                vec![start],
            ),
            (Tool::Arc, _) if is_long => {
                let bulge = |point: &&Point| point.distance_to_segment(start, end) as u32;
                (
                    Shape::Arc,
                    vec![start, *path.iter().max_by_key(bulge)?, end],
                )
            }
            _ => return None,
        };
        Some(Entity::new(shape, points))
    }

    /// A place on the screen as a point of the grid, snapped to its half-spacing while GRID is latched.
    fn place(&self, at: Point) -> Point {
        let point = self.view.to_grid(at);
        let step = if self.keys.has(Key::Grid) {
            self.view.spacing() / 2.0
        } else {
            1.0
        };
        Point::new(
            ((point.x / step).round() * step).round(),
            ((point.y / step).round() * step).round(),
        )
    }

    fn joint(&self, at: Point) -> Option<Point> {
        let mut best = (JOIN, None);
        for item in self.items.iter().filter(|item| !item.is_hidden) {
            item.joints(&mut |joint| {
                let distance = self.view.to_screen(joint).distance(at);
                best = if distance < best.0 {
                    (distance, Some(joint))
                } else {
                    best
                };
            });
        }
        best.1
    }

    pub fn type_character(&mut self, code: u8) {
        self.is_changed = true;
        match code {
            b' '..=b'~' => self.push(Button::Letter(code.to_ascii_uppercase())),
            0x08 | 0x7f => self.push(Button::RubOut),
            b'\r' | b'\n' => self.finish(),
            _ => {}
        }
    }

    fn push(&mut self, button: Button) {
        let text = self.open.and_then(|index| {
            if let Shape::Text { text, .. } = &mut self.items[index].shape {
                Some(text)
            } else {
                None
            }
        });
        match (button, text) {
            (Button::Letter(code), Some(text)) => {
                return text.extend((text.len() < LONGEST_TEXT).then_some(char::from(code)));
            }
            (Button::RubOut, Some(text)) => return text.truncate(text.len().saturating_sub(1)),
            (Button::Letter(_) | Button::RubOut, None) => {
                return self.notice = Some("POINT IN THE FRAME FIRST");
            }
            _ => self.finish(),
        }
        match button {
            Button::Tool(tool) => self.chosen = tool,
            Button::ShowAll => self.hide_all(false),
            Button::Zoom(by) => {
                self.view.zoom_index =
                    (self.view.zoom_index + by).clamp(LEAST_ZOOM_INDEX, MOST_ZOOM_INDEX);
            }
            Button::Home => self.view = View::default(),
            Button::Undo => {
                std::mem::swap(&mut self.items, &mut self.before);
                self.items.retain(Entity::is_whole);
            }
            _ => {
                self.notice = Some("ACCEPT SIGNS OFF, AND ON");
                self.is_signing_off = true;
            }
        }
    }

    fn pick(&mut self, tool: Tool, mut index: usize, at: Point) {
        if tool == Tool::Group {
            match self.picked.iter().position(|&picked| picked == index) {
                Some(place) => drop(self.picked.remove(place)),
                None if self.picked.len() == MOST_IN_GROUP => {
                    self.notice = Some("A GROUP HOLDS 46 ITEMS");
                }
                None if self.items[index].depth() == DEEPEST_GROUP => {
                    self.notice = Some("GROUPS NEST NO DEEPER");
                }
                None => self.picked.push(index),
            }
            return;
        }
        let item = self.items[index].clone();
        if tool == Tool::Copy && !self.has_room_for(&item) {
            return;
        }
        self.remember();
        match tool {
            Tool::Delete => drop(self.items.remove(index)),
            Tool::Hide => self.items[index].is_hidden = true,
            Tool::Split if item.members().is_empty() => self.notice = Some("THAT IS NOT A GROUP"),
            Tool::Split => drop(
                self.items
                    .splice(index..=index, item.members().iter().cloned()),
            ),
            _ => {
                if tool == Tool::Copy {
                    index = self.items.len();
                    self.items.push(item);
                }
                self.drag = Some(Drag::Item {
                    index,
                    last: self.place(at),
                });
            }
        }
    }

    fn group(&mut self) {
        self.remember();
        let mut is_picked = (0..).map(|index| self.picked.contains(&index));
        let members = self
            .items
            .extract_if(.., |_| is_picked.next() == Some(true))
            .collect();
        self.items
            .push(Entity::new(Shape::Group(members), Vec::new()));
    }

    fn hide_all(&mut self, is_hidden: bool) {
        self.remember();
        self.items
            .iter_mut()
            .for_each(|item| item.is_hidden = is_hidden);
    }

    fn has_room_for(&mut self, entity: &Entity) -> bool {
        let has_room = self
            .items
            .iter()
            .chain([entity])
            .map(Entity::size)
            .sum::<usize>()
            <= LARGEST_DRAWING;
        self.notice = self.notice.or((!has_room).then_some("THE LIST IS FULL"));
        has_room
    }

    fn remember(&mut self) {
        self.before.clone_from(&self.items);
    }

    /// Closes whatever is open, and drops it if it never came to anything.
    fn finish(&mut self) {
        self.items.retain(Entity::is_whole);
        self.picked.clear();
        self.open = None;
        self.notice = None;
        self.is_signing_off = false;
        self.is_changed = true;
    }
}
