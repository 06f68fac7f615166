//! The pen: a press, a drag and a lift.

use super::{Editor, Key};
use crate::Point;
use crate::cdc270::fcp::button::{Button, Register, Tool};
use crate::cdc270::fcp::drawing::{Drawing, MOST_IN_GROUP, Refusal};
use crate::cdc270::fcp::entity::{Address, Entity, Shape};
use crate::cdc270::fcp::geometry::{Frame, GRID_EDGE, Place};
use crate::cdc270::fcp::panel::{LightButton, Surface};
use crate::cdc270::fcp::search::{self, Search};

/// On the screen: how near the cross must come to a point to be joined to it, and the least drag that draws anything.
const JOIN: f32 = 36.0;
const SHORTEST: f64 = 24.0;
/// How far from a button's letters the pen still counts as on it.
const BUTTON_MARGIN: f32 = 50.0;
const LONGEST_PATH: usize = 1000;

/// What an ID read found under the pen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Seen {
    Nothing,
    /// By its place among the console's buttons.
    Button(usize),
    Item(Address),
}

#[derive(Clone, Debug)]
pub enum Drag {
    /// The cross's path on the grid, from which the tool makes a new entity.
    Drawing(Vec<Place>),
    Item {
        address: Address,
        last: Place,
    },
    /// The place that stays under the pen.
    Pan(Place),
    /// Two corners of a new frame.
    Frame(Point, Point),
}

impl Editor {
    /// The pen has come down. Gives the light button that it pushed.
    pub fn press(
        &mut self,
        drawing: &mut Drawing,
        surface: &Surface,
        at: Point,
        seen: Seen,
    ) -> Option<Button> {
        self.notice = None;
        self.is_signing_off = false;
        self.is_changed = true;
        if let Some(button) = self.button_at(&self.buttons(surface), at, seen) {
            self.push(drawing, button);
            return Some(button);
        }
        self.is_mid_number = false;
        self.last_picked = match seen {
            Seen::Item(address) => address,
            _ => 0,
        };
        match self.tool() {
            Tool::Frame => self.drag = Some(Drag::Frame(at, at)),
            _ if !self.view.frame.contains(at) => {}
            Tool::Pan => self.drag = Some(Drag::Pan(self.view.under(at))),
            tool if tool.picks() => self.pick(drawing, at),
            _ => self.drag = Some(Drag::Drawing(Vec::new())),
        }
        self.drag(drawing, at);
        None
    }

    fn button_at(&self, buttons: &[LightButton], at: Point, seen: Seen) -> Option<Button> {
        let frame = self.view.frame;
        // A button that the frame covers still works, or there would be no way back.
        let is_near = |light: &&LightButton| {
            light.legend.distance(at) < BUTTON_MARGIN
                && (!frame.contains(at) || frame.contains(light.legend.middle))
        };
        let identified = match seen {
            Seen::Button(index) => buttons.get(index).filter(is_near),
            _ => None,
        };
        // Letters stand close, and the pen may see two. The cross knows which is nearer.
        let nearest = buttons
            .iter()
            .filter(is_near)
            .min_by(|a, b| a.legend.distance(at).total_cmp(&b.legend.distance(at)));
        identified
            .filter(|light| !matches!(light.button, Button::Letter(_)))
            .or(nearest)
            .map(|light| light.button)
    }

    /// Does the tool's work on the item under the pen.
    fn pick(&mut self, drawing: &mut Drawing, at: Point) {
        let address = self.last_picked;
        let Some(item) = drawing.item(address) else {
            return;
        };
        let tool = self.tool();
        match tool {
            Tool::Group => return self.pick_member(address),
            Tool::Ask => {
                self.search = Search {
                    kind: Some(item.kind()),
                    category: item.category,
                    reference: item.reference,
                };
                return self.say("ITS DESCRIPTOR IS BELOW");
            }
            Tool::Split if item.members().is_empty() => return self.say("THAT IS NOT A GROUP"),
            _ => {}
        }
        let copy = (tool == Tool::Copy).then(|| item.clone());
        drawing.remember();
        match (tool, drawing.get_mut(address)) {
            (Tool::Hide, Some(item)) => item.is_hidden = true,
            (Tool::Typed(Register::Category), Some(item)) => {
                item.category = self.search.category;
                self.say(format!("NOW IN CATEGORY {}", item.category));
            }
            (Tool::Typed(Register::Reference), Some(item)) => {
                item.reference = self.search.reference;
                self.say(format!("ITS REFERENCE IS NOW {}", item.reference));
            }
            (Tool::Delete, _) => {
                drawing.remove(address);
            }
            (Tool::Split, _) => {
                drawing.split(address);
            }
            _ => {
                let dragged = copy.map_or(Ok(address), |copy| drawing.add(copy));
                let last = self.place(at);
                self.drag = self
                    .report(dragged)
                    .map(|address| Drag::Item { address, last });
            }
        }
    }

    fn pick_member(&mut self, address: Address) {
        if self.picked.contains(&address) {
            self.picked.retain(|&picked| picked != address);
        } else if self.picked.len() == MOST_IN_GROUP {
            self.report::<()>(Err(Refusal::GroupSize));
        } else {
            self.picked.push(address);
        }
    }

    pub fn drag(&mut self, drawing: &mut Drawing, at: Point) {
        let Some(mut drag) = self.drag.take() else {
            return;
        };
        let in_frame = self.view.frame.nearest(at);
        match &mut drag {
            Drag::Drawing(path) => self.draw_on(drawing, path, in_frame),
            Drag::Item { address, last } => {
                self.cross = self.place(in_frame);
                if self.cross != *last
                    && let Some(item) = drawing.get_mut(*address)
                {
                    item.shift(self.cross - *last);
                }
                *last = self.cross;
            }
            Drag::Pan(held) => {
                let before = self.view;
                self.view.pan(*held, in_frame);
                self.is_changed |= self.view != before;
            }
            Drag::Frame(_, corner) => *corner = at,
        }
        self.drag = Some(drag);
    }

    fn draw_on(&mut self, drawing: &Drawing, path: &mut Vec<Place>, at: Point) {
        let joint = self.joint(drawing, at);
        let mut place = joint
            .filter(|_| self.tool() != Tool::Curve)
            .unwrap_or(self.place(at));
        if let Some(from) = self.last_corner(drawing).or(path.first().copied())
            && self.keys.has(Key::Square)
            && self.tool() != Tool::Typed(Register::Radius)
        {
            let step = place - from;
            if step.x.abs() > step.y.abs() {
                place.y = from.y;
            } else {
                place.x = from.x;
            }
        }
        // The path's last point follows the cross until it is far enough on to be kept.
        if matches!(path[..], [.., kept, last] if !self.is_long(kept, last))
            || path.len() == LONGEST_PATH
        {
            path.pop();
        }
        path.push(place);
        self.cross = place;
    }

    pub fn lift(&mut self, drawing: &mut Drawing) {
        let entity = self.pending(drawing);
        if let Some(frame) = self.pending_frame() {
            self.view.reframe(frame);
        }
        self.drag = None;
        self.is_changed = true;
        let Some(entity) = entity else { return };
        if let Some(open) = self.open
            && self.last_corner(drawing).is_some()
        {
            drawing.remember();
            self.report(drawing.extend(open, self.cross));
            return;
        }
        let stays_open = matches!(
            entity.shape,
            Shape::Polystring { is_smooth: false } | Shape::Lettering { .. }
        );
        self.finish(drawing);
        drawing.remember();
        self.open = self.report(drawing.add(entity)).filter(|_| stays_open);
    }

    /// The frame that lifting the pen now would make.
    pub fn pending_frame(&self) -> Option<Frame> {
        let Some(Drag::Frame(from, to)) = self.drag else {
            return None;
        };
        let least_side = (from.x - to.x).abs().min((from.y - to.y).abs());
        (f64::from(least_side) >= SHORTEST).then(|| Frame::between(from, to))
    }

    /// The entity that lifting the pen now would make.
    pub fn pending(&self, drawing: &Drawing) -> Option<Entity> {
        let Some(Drag::Drawing(path)) = &self.drag else {
            return None;
        };
        let start = *path.first()?;
        let end = *path.last()?;
        let is_long = self.is_long(start, end);
        let (shape, points) = match self.tool() {
            Tool::Dot => (Shape::Dot, vec![end]),
            Tool::Lettering(kind) => return Some(self.empty_lettering(kind, end)),
            Tool::Polystring => {
                let from = self.last_corner(drawing).or(is_long.then_some(start));
                let corners = from.into_iter().chain([end]).collect();
                (Shape::Polystring { is_smooth: false }, corners)
            }
            Tool::Curve if path.len() > 2 => (Shape::Polystring { is_smooth: true }, path.clone()),
            Tool::Line if is_long => (Shape::Line, vec![start, end]),
            Tool::Typed(Register::Length) if is_long && self.length > 0 => {
                let step = (end - start) * (f64::from(self.length) / start.distance(end));
                (Shape::Line, vec![start, (start + step).on_grid()])
            }
            Tool::Circle if is_long => {
                let radius = start.distance(end).round().min(GRID_EDGE.into());
                (Shape::Circle { radius }, vec![start])
            }
            Tool::Typed(Register::Radius) if self.radius > 0 => {
                let radius = self.radius.into();
                (Shape::Circle { radius }, vec![end])
            }
            Tool::Arc if is_long => {
                let bulge = |place: &Place| (*place - start).cross(end - start).abs();
                let middle = path.iter().max_by(|a, b| bulge(a).total_cmp(&bulge(b)))?;
                (Shape::Arc, vec![start, *middle, end])
            }
            _ => return None,
        };
        Some(Entity::new(shape, points))
    }

    fn is_long(&self, from: Place, to: Place) -> bool {
        from.distance(to) * self.view.zoom() >= SHORTEST
    }

    /// The end of the open polystring.
    fn last_corner(&self, drawing: &Drawing) -> Option<Place> {
        let open = drawing.item(self.open?)?;
        let is_polystring = matches!(open.shape, Shape::Polystring { .. });
        open.points.last().copied().filter(|_| is_polystring)
    }

    /// A point of the screen as one of the grid, snapped to half the spacing of its dots while GRID is latched.
    fn place(&self, at: Point) -> Place {
        let place = self.view.under(at);
        if !self.keys.has(Key::Grid) {
            return place.on_grid();
        }
        let step = self.view.spacing() / 2.0;
        let snap = |value: f64| (value / step).round() * step;
        Place::new(snap(place.x), snap(place.y)).on_grid()
    }

    /// The nearest point on show that is near enough to join.
    fn joint(&self, drawing: &Drawing, at: Point) -> Option<Place> {
        let mut least = JOIN;
        let mut nearest = None;
        for item in drawing.items() {
            search::each_shown(item, self.selection, &mut |entity, _| {
                for &joint in entity.joints() {
                    let distance = self.view.to_screen(joint).distance(at);
                    if distance < least {
                        least = distance;
                        nearest = Some(joint);
                    }
                }
            });
        }
        nearest
    }
}
