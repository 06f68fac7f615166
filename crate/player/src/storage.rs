//! Where a player keeps text between visits.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// How long something is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lifetime {
    /// Until it is removed. Every tab sees it.
    Lasting,
    /// Until this tab closes. No other tab sees it.
    ThisTab,
}

/// A store of text that may be full, blocked or missing.
pub trait Storage {
    /// The text under a key.
    fn get(&self, lifetime: Lifetime, key: &str) -> Option<String>;

    /// Stores text, or with `None` removes it. Says whether that worked.
    fn set(&self, lifetime: Lifetime, key: &str, text: Option<&str>) -> bool;

    /// The keys of all that is [`Lifetime::Lasting`].
    fn keys(&self) -> Vec<String>;
}

type Shelf = Rc<RefCell<BTreeMap<String, String>>>;

/// A store that lasts only as long as the process. A clone is the same tab after a reload.
#[derive(Clone, Default)]
pub struct MemoryStorage {
    lasting: Shelf,
    this_tab: Shelf,
}

impl MemoryStorage {
    /// The store as another tab would see it.
    pub fn other_tab(&self) -> Self {
        Self {
            lasting: Rc::clone(&self.lasting),
            this_tab: Shelf::default(),
        }
    }

    fn shelf(&self, lifetime: Lifetime) -> &Shelf {
        match lifetime {
            Lifetime::Lasting => &self.lasting,
            Lifetime::ThisTab => &self.this_tab,
        }
    }
}

impl Storage for MemoryStorage {
    fn get(&self, lifetime: Lifetime, key: &str) -> Option<String> {
        self.shelf(lifetime).borrow().get(key).cloned()
    }

    fn set(&self, lifetime: Lifetime, key: &str, text: Option<&str>) -> bool {
        let mut texts = self.shelf(lifetime).borrow_mut();
        match text {
            Some(text) => texts.insert(key.to_owned(), text.to_owned()),
            None => texts.remove(key),
        };
        true
    }

    fn keys(&self) -> Vec<String> {
        self.lasting.borrow().keys().cloned().collect()
    }
}
