//! Entities as orders, which is how a drawing is loaded and kept.

use super::drawing::Refusal;
use super::entity::{Entity, Shape, Type};
use super::geometry::Place;
use crate::host::Order;

/// The orders that make the four kinds of alphanumeric information.
const LETTERING: [(&str, Type); 4] = [
    ("text_at", Type::Text),
    ("label", Type::Label),
    ("value", Type::Value),
    ("note", Type::Note),
];

/// The entity that an order describes. Groups are made otherwise.
pub fn entity(order: &Order) -> Result<Entity, Refusal> {
    let lettering = LETTERING.iter().find(|&&(name, _)| name == order.name);
    let (shape, coordinates) = match (order.name, &order.numbers[..], lettering) {
        ("dot", all @ [_, _], _) => (Shape::Dot, all),
        ("line", all @ [_, _, _, _], _) => (Shape::Line, all),
        ("bow", all @ [_, _, _, _, _, _], _) => (Shape::Arc, all),
        ("circle", all @ &[_, _, radius], _) => {
            let radius = radius.into();
            (Shape::Circle { radius }, &all[..2])
        }
        ("polystring" | "curve", all, _) if all.len() >= 4 && all.len() % 2 == 0 => {
            let is_smooth = order.name == "curve";
            (Shape::Polystring { is_smooth }, all)
        }
        (_, all @ &[_, _, height], Some(&(_, kind))) => {
            let shape = Shape::Lettering {
                kind,
                height: height.into(),
                text: order.text.clone(),
            };
            (shape, &all[..2])
        }
        _ => return Err(Refusal::Numbers(order.name)),
    };
    let points = coordinates
        .chunks(2)
        .map(|pair| Place::new(pair[0], pair[1]).on_grid());
    let entity = Entity::new(shape, points.collect());
    if entity.is_whole() {
        Ok(entity)
    } else {
        Err(Refusal::NoText)
    }
}

/// The orders that make these entities again. A group comes after its members, and an entity's descriptor after it.
pub fn write(entities: &[Entity]) -> Vec<Order> {
    let mut orders = Vec::new();
    for entity in entities.iter().filter(|entity| entity.is_whole()) {
        orders.extend(write(entity.members()));
        let (name, last) = match &entity.shape {
            Shape::Dot => ("dot", None),
            Shape::Line => ("line", None),
            Shape::Circle { radius } => ("circle", Some(*radius)),
            Shape::Arc => ("bow", None),
            Shape::Polystring { is_smooth: true } => ("curve", None),
            Shape::Polystring { is_smooth: false } => ("polystring", None),
            Shape::Lettering { kind, height, .. } => {
                let named = LETTERING.iter().find(|(_, known)| known == kind);
                (named.map_or("label", |&(name, _)| name), Some(*height))
            }
            Shape::Group(members) => ("group", Some(members.len() as f64)),
        };
        let numbers = entity
            .points
            .iter()
            .flat_map(|point| [point.x, point.y])
            .chain(last)
            .map(|number| number.round() as i32);
        orders.push(Order::new(name, numbers.collect(), entity.text()));
        for (name, field) in [
            ("category", entity.category),
            ("reference", entity.reference),
        ] {
            if field != 0 {
                orders.push(Order::new(name, vec![field.into()], ""));
            }
        }
        if entity.is_hidden {
            orders.push(Order::new("hide", Vec::new(), ""));
        }
    }
    orders
}
