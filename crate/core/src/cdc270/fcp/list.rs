//! The Digigraphic List: a drawing as a flat list of orders, which is how it is loaded and kept.
//!
//! `group N` gathers the last N items, and `hide` hides the last one.

use super::entity::{DEEPEST_GROUP, Entity, LARGEST_DRAWING, MOST_IN_GROUP, Shape};
use crate::Point;
use crate::host::Order;

/// Checks that orders make a drawing. A mistake comes with the index of its order.
pub fn check(orders: &[Order]) -> Result<(), (usize, String)> {
    read(orders).map(drop)
}

pub fn read(orders: &[Order]) -> Result<Vec<Entity>, (usize, String)> {
    let mut items: Vec<Entity> = Vec::new();
    let mut size = 0;
    for (index, order) in orders.iter().enumerate() {
        let (shape, coordinates) = match (order.name, &order.numbers[..]) {
            ("dot", all @ [_, _]) => (Shape::Dot, all),
            ("line", all @ [_, _, _, _]) => (Shape::Line, all),
            ("circle", [at @ .., radius]) if at.len() == 2 => (
                Shape::Circle {
                    radius: *radius as f32,
                },
                at,
            ),
            ("bow", all @ [_, _, _, _, _, _]) => (Shape::Arc, all),
            (name @ ("polystring" | "curve"), all) if all.len() >= 4 && all.len() % 2 == 0 => (
                Shape::Polystring {
                    is_smooth: name == "curve",
                },
                all,
            ),
            ("label", [at @ .., height]) if at.len() == 2 => (
                Shape::Text {
                    height: *height as f32,
                    text: order.text.clone(),
                },
                at,
            ),
            ("group", &[count]) if (1..=MOST_IN_GROUP.min(items.len()) as i32).contains(&count) => {
                (
                    Shape::Group(items.split_off(items.len() - count as usize)),
                    &[][..],
                )
            }
            ("group", _) => {
                return Err((
                    index,
                    format!("a group takes from 1 to {MOST_IN_GROUP} of the items before it"),
                ));
            }
            ("hide", _) => {
                items
                    .last_mut()
                    .ok_or((index, "there is no item to hide".to_owned()))?
                    .is_hidden = true;
                continue;
            }
            ("fcp" | "show", _) => continue,
            (name, _) => {
                return Err((
                    index,
                    format!("`{name}` cannot make an item of these numbers"),
                ));
            }
        };
        let item = Entity::new(
            shape,
            coordinates
                .chunks(2)
                .map(|pair| Point::new(pair[0] as f32, pair[1] as f32))
                .collect(),
        );
        size += 1 + item.points.len();
        if size > LARGEST_DRAWING {
            return Err((
                index,
                format!("the drawing has more than {LARGEST_DRAWING} points and items"),
            ));
        }
        if item.depth() > DEEPEST_GROUP {
            return Err((
                index,
                format!("groups are nested more than {DEEPEST_GROUP} deep"),
            ));
        }
        if !item.is_whole() {
            return Err((index, "a label needs some text".to_owned()));
        }
        items.push(item);
    }
    Ok(items)
}

pub fn write(items: &[Entity]) -> Vec<Order> {
    let mut orders = Vec::new();
    for item in items.iter().filter(|item| item.is_whole()) {
        orders.extend(write(item.members()));
        let (name, last, text) = match &item.shape {
            Shape::Dot => ("dot", None, ""),
            Shape::Line => ("line", None, ""),
            Shape::Circle { radius } => ("circle", Some(*radius), ""),
            Shape::Arc => ("bow", None, ""),
            Shape::Polystring { is_smooth } => {
                (if *is_smooth { "curve" } else { "polystring" }, None, "")
            }
            Shape::Text { height, text } => ("label", Some(*height), text.as_str()),
            Shape::Group(members) => ("group", Some(members.len() as f32), ""),
        };
        let numbers = item
            .points
            .iter()
            .flat_map(|point| [point.x, point.y])
            .chain(last)
            .map(|number| number.round() as i32);
        orders.push(Order::new(name, numbers.collect(), text));
        orders.extend(item.is_hidden.then(|| Order::new("hide", Vec::new(), "")));
    }
    orders
}
