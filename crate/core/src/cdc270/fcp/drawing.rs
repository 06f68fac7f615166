//! The Digigraphic List: the one drawing that every console and the application work on.

use super::entity::{Address, Entity, Shape};
use super::geometry::Place;

/// "The data field may contain up to 46 pointers."
pub const MOST_IN_GROUP: usize = 46;
/// Ours, so that no drawing can exhaust the stack.
pub const DEEPEST_GROUP: usize = 32;
/// The points and entities that the list has room for.
pub const LARGEST_DRAWING: usize = 30_000;
/// An address has to fit three identification bytes.
const LAST_ADDRESS: Address = 0xff_ffff;

/// Why the drawing cannot be changed so. It is left as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Refusal {
    #[error("the drawing has more than {LARGEST_DRAWING} points and items")]
    Full,
    #[error("a group takes from 1 to {MOST_IN_GROUP} of the items before it")]
    GroupSize,
    #[error("groups are nested more than {DEEPEST_GROUP} deep")]
    TooDeep,
    #[error("there is no item to hide")]
    NothingToHide,
    #[error("there is no item for `{0}` to work on")]
    NoItem(&'static str),
    #[error("`{0}` cannot make an item of these numbers")]
    Numbers(&'static str),
    #[error("a label needs some text")]
    NoText,
    #[error("no light button has this legend")]
    NoButton,
    #[error("this is too much work for power-up")]
    TooMuchWork,
}

impl Refusal {
    /// What the message register says of it.
    pub fn notice(self) -> Option<&'static str> {
        match self {
            Self::Full => Some("THE LIST IS FULL"),
            Self::GroupSize => Some("A GROUP HOLDS 46 ITEMS"),
            Self::TooDeep => Some("GROUPS NEST NO DEEPER"),
            _ => None,
        }
    }
}

/// An *item* is an entity that is in no group.
#[derive(Clone, Default)]
pub struct Drawing {
    items: Vec<Entity>,
    /// The items before an operator's last change.
    before: Vec<Entity>,
    size: usize,
    last_address: Address,
    /// It counts up whenever the drawing may have changed.
    revision: u64,
}

impl Drawing {
    pub fn items(&self) -> &[Entity] {
        &self.items
    }

    /// Its points and entities, all told.
    pub fn size(&self) -> usize {
        self.size
    }

    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Visits every entity, each group before its members.
    pub fn each<'a>(&'a self, mut visit: impl FnMut(&'a Entity)) {
        for item in &self.items {
            item.each(&mut visit);
        }
    }

    /// The entity at an address, in a group or not.
    pub fn get(&self, address: Address) -> Option<&Entity> {
        fn find(entities: &[Entity], address: Address) -> Option<&Entity> {
            entities.iter().rev().find_map(|entity| {
                if entity.address == address {
                    Some(entity)
                } else {
                    find(entity.members(), address)
                }
            })
        }
        find(&self.items, address)
    }

    /// The same, for a change that leaves its size as it is.
    pub fn get_mut(&mut self, address: Address) -> Option<&mut Entity> {
        fn find(entities: &mut [Entity], address: Address) -> Option<&mut Entity> {
            entities.iter_mut().rev().find_map(|entity| {
                if entity.address == address {
                    Some(entity)
                } else {
                    find(entity.members_mut(), address)
                }
            })
        }
        self.revision += 1;
        find(&mut self.items, address)
    }

    /// The entity at an address, unless it is in a group.
    pub fn item(&self, address: Address) -> Option<&Entity> {
        self.index_of(address).map(|index| &self.items[index])
    }

    fn index_of(&self, address: Address) -> Option<usize> {
        self.items.iter().rposition(|item| item.address == address)
    }

    fn make_room(&mut self, size: usize) -> Result<(), Refusal> {
        if self.size + size > LARGEST_DRAWING {
            return Err(Refusal::Full);
        }
        self.size += size;
        self.revision += 1;
        Ok(())
    }

    fn new_address(&mut self) -> Address {
        self.last_address = self.last_address % LAST_ADDRESS + 1;
        self.last_address
    }

    /// Gives an entity and its members new addresses, and makes it the last item.
    pub fn add(&mut self, mut item: Entity) -> Result<Address, Refusal> {
        self.make_room(item.size())?;
        item.each_mut(&mut |entity| entity.address = self.new_address());
        let address = item.address;
        self.items.push(item);
        Ok(address)
    }

    /// Adds a corner to a polystring. Anything else is left alone.
    pub fn extend(&mut self, address: Address, corner: Place) -> Result<(), Refusal> {
        let is_polystring = |entity: &Entity| matches!(entity.shape, Shape::Polystring { .. });
        if !self.get(address).is_some_and(is_polystring) {
            return Err(Refusal::NoItem("extend"));
        }
        self.make_room(1)?;
        if let Some(polystring) = self.get_mut(address) {
            polystring.points.push(corner);
        }
        Ok(())
    }

    pub fn remove(&mut self, address: Address) -> Option<Entity> {
        let item = self.items.remove(self.index_of(address)?);
        self.size -= item.size();
        self.revision += 1;
        Some(item)
    }

    /// Gathers items, in the drawing's order. Any that have gone or are unfinished are left out.
    pub fn group(&mut self, addresses: &[Address]) -> Result<Address, Refusal> {
        let mut indexes: Vec<usize> = addresses
            .iter()
            .filter_map(|&address| self.index_of(address))
            .filter(|&index| self.items[index].is_whole())
            .collect();
        indexes.sort_unstable();
        if !(1..=MOST_IN_GROUP).contains(&indexes.len()) {
            return Err(Refusal::GroupSize);
        }
        let is_deepest = |&index: &usize| self.items[index].depth() == DEEPEST_GROUP;
        if indexes.iter().any(is_deepest) {
            return Err(Refusal::TooDeep);
        }
        self.make_room(1)?;
        let members = indexes
            .into_iter()
            .enumerate()
            .map(|(removed, index)| self.items.remove(index - removed))
            .collect();
        let mut group = Entity::new(Shape::Group(members), Vec::new());
        group.address = self.new_address();
        self.items.push(group);
        Ok(self.last_address)
    }

    /// Puts a group's members in its place, and says whether it was a group.
    pub fn split(&mut self, address: Address) -> bool {
        let Some(index) = self.index_of(address) else {
            return false;
        };
        let Shape::Group(members) = &mut self.items[index].shape else {
            return false;
        };
        let members = std::mem::take(members);
        self.items.splice(index..=index, members);
        self.size -= 1;
        self.revision += 1;
        true
    }

    pub fn hide_all(&mut self) {
        for item in &mut self.items {
            item.is_hidden = true;
        }
        self.revision += 1;
    }

    pub fn show_all(&mut self) {
        for item in &mut self.items {
            item.each_mut(&mut |entity| entity.is_hidden = false);
        }
        self.revision += 1;
    }

    /// Empties the drawing, so that it can be undone however often this is done.
    pub fn delete_all(&mut self) {
        if self.items.is_empty() {
            return;
        }
        self.remember();
        self.items.clear();
        self.size = 0;
        self.revision += 1;
    }

    /// Notes the drawing as it is, for [`Self::undo`].
    pub fn remember(&mut self) {
        self.before.clone_from(&self.items);
    }

    /// Goes back to what was noted. A second undo comes forward again.
    pub fn undo(&mut self) {
        std::mem::swap(&mut self.items, &mut self.before);
        self.items.retain(Entity::is_whole);
        self.size = self.items.iter().map(Entity::size).sum();
        self.revision += 1;
    }
}
