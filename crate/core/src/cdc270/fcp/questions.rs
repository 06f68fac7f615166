//! The routines of the Application Interface that give a value. Asked about nothing, each gives 0.

use super::entity::{Address, Entity, Shape};
use super::interface::Workspace;
use super::outline;
use crate::host::Request;

/// `outline` cuts curves as finely as the beam does at this zoom: to within half a step of the grid.
const OUTLINE_ZOOM: f64 = 1.0;

impl Workspace {
    pub fn answer(&mut self, request: Request) -> f64 {
        let [first, second] = request.numbers;
        let address = first as Address;
        // Where an order is for all consoles, a question is for the first.
        let editor = &self.stations[usize::from(self.unit.max(1) - 1)].editor;
        let outline_point = self.outline.get(first as usize).copied();
        match request.name {
            "item" => self.current.into(),
            "picked" => editor.last_picked.into(),
            "cross_x" => editor.cross.x,
            "cross_y" => editor.cross.y,
            "touched" => self.take_push().into(),
            "next_item" => self.next_after(address).into(),
            "item_parent" => self.parent_of(address).into(),
            "outline" => self.take_outline(address) as f64,
            "outline_x" => outline_point.unwrap_or_default().x,
            "outline_y" => outline_point.unwrap_or_default().y,
            name => self
                .drawing
                .get(address)
                .and_then(|entity| field(entity, name, second as usize))
                .unwrap_or(0.0),
        }
    }

    /// Later orders and questions are for the console where it was pushed.
    fn take_push(&mut self) -> u8 {
        let Some((number, unit)) = self.pushed.pop_front() else {
            return 0;
        };
        self.unit = unit;
        number
    }

    fn next_after(&self, address: Address) -> Address {
        let mut previous = 0;
        let mut next = 0;
        self.drawing.each(|entity| {
            if previous == address {
                next = entity.address;
            }
            previous = entity.address;
        });
        next
    }

    fn parent_of(&self, address: Address) -> Address {
        let mut parent = 0;
        self.drawing.each(|entity| {
            if entity
                .members()
                .iter()
                .any(|member| member.address == address)
            {
                parent = entity.address;
            }
        });
        parent
    }

    /// Lettering is not one unbroken line, so it has none.
    fn take_outline(&mut self, address: Address) -> usize {
        self.outline.clear();
        if let Some(entity) = self.drawing.get(address)
            && !matches!(entity.shape, Shape::Lettering { .. })
        {
            let keep = &mut |place, _| self.outline.push(place);
            outline::trace(entity, OUTLINE_ZOOM, |_| 0.0, keep);
        }
        self.outline.len()
    }
}

fn field(entity: &Entity, name: &str, index: usize) -> Option<f64> {
    Some(match (name, &entity.shape) {
        ("item_type", _) => (entity.kind() as u8).into(),
        ("item_category", _) => entity.category.into(),
        ("item_reference", _) => entity.reference.into(),
        ("item_hidden", _) => entity.is_hidden.into(),
        ("item_points", _) => entity.points.len() as f64,
        ("item_x", _) => entity.points.get(index)?.x,
        ("item_y", _) => entity.points.get(index)?.y,
        ("item_size", Shape::Circle { radius }) => *radius,
        ("item_size", Shape::Lettering { height, .. }) => *height,
        ("item_size", Shape::Group(members)) => members.len() as f64,
        ("item_letter", _) => (*entity.text().as_bytes().get(index)?).into(),
        ("item_value", _) => crate::decimal::read(entity.text().trim())?,
        _ => return None,
    })
}
