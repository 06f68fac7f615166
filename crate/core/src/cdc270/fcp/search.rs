//! Search and selective display, by an entity's descriptor field. Neither changes the drawing.

use super::entity::{Entity, Type};

/// What to look for. A field of `None` or 0 matches anything.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Search {
    pub kind: Option<Type>,
    pub category: u16,
    pub reference: u16,
}

impl Search {
    pub fn matches(self, entity: &Entity) -> bool {
        self.kind.is_none_or(|kind| kind == entity.kind())
            && [0, entity.category].contains(&self.category)
            && [0, entity.reference].contains(&self.reference)
    }
}

/// What a console does with the entities that match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Showing {
    /// It brightens them, and dims the rest.
    Find,
    Only,
    Omit,
}

#[derive(Clone, Copy, Debug)]
pub struct Selection {
    pub search: Search,
    pub showing: Showing,
}

/// How an entity looks on a console.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Emphasis {
    Dim,
    Normal,
    Bright,
}

/// Visits the entities of an item that a console shows, groups aside. What is in a matching group matches too.
pub fn each_shown(
    item: &Entity,
    selection: Option<Selection>,
    visit: &mut impl FnMut(&Entity, Emphasis),
) {
    walk(item, selection, false, visit);
}

fn walk(
    entity: &Entity,
    selection: Option<Selection>,
    is_in_match: bool,
    visit: &mut impl FnMut(&Entity, Emphasis),
) {
    if entity.is_hidden {
        return;
    }
    let is_match = is_in_match || selection.is_some_and(|chosen| chosen.search.matches(entity));
    if entity.kind() == Type::Group {
        for member in entity.members() {
            walk(member, selection, is_match, visit);
        }
        return;
    }
    match (selection.map(|chosen| chosen.showing), is_match) {
        (Some(Showing::Only), false) | (Some(Showing::Omit), true) => {}
        (Some(Showing::Find), false) => visit(entity, Emphasis::Dim),
        (Some(Showing::Find), true) => visit(entity, Emphasis::Bright),
        _ => visit(entity, Emphasis::Normal),
    }
}
