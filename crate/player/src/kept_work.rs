//! The stored drawings of one program. No tab ever writes over what another has stored.
//!
//! The first drawing is under `drawing:NAME`. A tab that finds its drawing changed by another moves to
//! `drawing:NAME:2`, or the next number that is free, and remembers that for as long as it is open.

use std::rc::Rc;

use crate::Lifetime::{Lasting, ThisTab};
use crate::Storage;

pub struct KeptWork {
    storage: Rc<dyn Storage>,
    first_key: String,
    key: String,
    /// What this tab last found or left under its key.
    known: Option<String>,
}

impl KeptWork {
    pub fn open(storage: Rc<dyn Storage>, name: &str) -> Self {
        let first_key = format!("drawing:{name}");
        let key = storage
            .get(ThisTab, &first_key)
            .unwrap_or_else(|| first_key.clone());
        Self {
            known: storage.get(Lasting, &key),
            storage,
            first_key,
            key,
        }
    }

    pub fn drawing(&self) -> Option<&str> {
        self.known.as_deref()
    }

    /// Treats the stored drawing as someone else's, so that it stays as it is.
    pub fn disown(&mut self) {
        self.known = None;
    }

    /// Says whether the drawing is now stored.
    pub fn save(&mut self, drawing: String) -> bool {
        let stored = self.storage.get(Lasting, &self.key);
        if stored.as_ref() != Some(&drawing) {
            if stored.is_some() && stored != self.known {
                self.turn_to(self.free_key());
            }
            if !self.storage.set(Lasting, &self.key, Some(&drawing)) {
                return false;
            }
        }
        self.known = Some(drawing);
        true
    }

    pub fn forget(&mut self) {
        if self.storage.get(Lasting, &self.key) == self.known {
            self.storage.set(Lasting, &self.key, None);
        } else {
            self.turn_to(self.free_key());
        }
        self.known = None;
    }

    pub fn has_others(&self) -> bool {
        self.other_keys().next().is_some()
    }

    /// Goes round the stored drawings in the order of their keys.
    pub fn turn_to_next(&mut self) {
        let later = self.other_keys().filter(|key| *key > self.key).min();
        if let Some(key) = later.or_else(|| self.other_keys().min()) {
            self.turn_to(key);
        }
    }

    fn other_keys(&self) -> impl Iterator<Item = String> {
        self.storage.keys().into_iter().filter(|key| {
            let number = key.strip_prefix(&self.first_key);
            *key != self.key && number.is_some_and(|rest| rest.is_empty() || rest.starts_with(':'))
        })
    }

    fn free_key(&self) -> String {
        (2..u32::MAX)
            .map(|number| format!("{}:{number}", self.first_key))
            .find(|key| self.storage.get(Lasting, key).is_none())
            .unwrap_or_default()
    }

    fn turn_to(&mut self, key: String) {
        self.storage.set(ThisTab, &self.first_key, Some(&key));
        self.known = self.storage.get(Lasting, &key);
        self.key = key;
    }
}
