//! The symbol table.

use std::collections::BTreeMap;

use super::Fault;
use super::mnemonics::{
    COMMUNICATIONS, EAE, FLOATING_POINT, INSTRUCTIONS, MEMORY_REFERENCES, Mnemonics, UNFITTED,
};
use crate::{Message, message};

/// What a name stands for.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Meaning {
    pub value: u16,
    pub references_memory: bool,
    /// It rests on a symbol that has no value yet.
    pub is_unknown: bool,
}

impl Meaning {
    pub const UNKNOWN: Self = Self {
        value: 0,
        references_memory: false,
        is_unknown: true,
    };
}

/// One of the program's own symbols.
#[derive(Clone, Copy, PartialEq)]
struct Symbol {
    meaning: Meaning,
    is_label: bool,
    /// Where in the source it was last defined.
    offset: usize,
}

/// A name has at most six characters, so it fits in a number, and a long source's table stays compact.
type Key = u64;

fn key(name: &str) -> Key {
    name.bytes().fold(0, |key, byte| key << 8 | Key::from(byte))
}

fn name_of(key: Key) -> String {
    let bytes = key.to_be_bytes().into_iter();
    bytes.filter(|&byte| byte != 0).map(char::from).collect()
}

pub struct Symbols {
    predefined: BTreeMap<Key, Meaning>,
    /// What the program has defined above the present line.
    above: BTreeMap<Key, Symbol>,
    /// What the whole program defined in the pass before, if there was one.
    last_pass: Option<BTreeMap<Key, Symbol>>,
}

impl Symbols {
    pub fn for_first_pass(machine: Mnemonics) -> Self {
        let mut predefined = BTreeMap::new();
        let tables = [
            COMMUNICATIONS,
            EAE,
            UNFITTED,
            INSTRUCTIONS,
            FLOATING_POINT,
            MEMORY_REFERENCES,
            machine,
        ];
        for table in tables {
            let references_memory = [FLOATING_POINT, MEMORY_REFERENCES].contains(&table);
            for (name, value) in table.iter() {
                let meaning = Meaning {
                    value,
                    references_memory,
                    is_unknown: false,
                };
                predefined.insert(key(name), meaning);
            }
        }
        Self {
            predefined,
            above: BTreeMap::new(),
            last_pass: None,
        }
    }

    pub fn for_next_pass(self, machine: Mnemonics) -> Self {
        Self {
            last_pass: Some(self.above),
            ..Self::for_first_pass(machine)
        }
    }

    /// At the end of a pass, the first symbol that did not come out as in the pass before.
    pub fn unsettled(&self) -> Option<Fault> {
        let last_pass = self.last_pass.as_ref()?;
        let (&key, symbol) = (self.above.iter().chain(last_pass))
            .filter(|(key, _)| self.above.get(key) != last_pass.get(key))
            .min_by_key(|(_, symbol)| symbol.offset)?;
        Some((
            symbol.offset,
            message!("error-pal-unsettled", name = name_of(key)),
        ))
    }

    /// What `IFDEF` asks. Only the standard names count: a program that asks about another is about to define it itself.
    pub fn is_defined(&self, name: &str) -> bool {
        let is_standard = || {
            let tables = [MEMORY_REFERENCES, INSTRUCTIONS, FLOATING_POINT, UNFITTED];
            tables
                .into_iter()
                .flat_map(Mnemonics::iter)
                .any(|(known, _)| known == name)
        };
        self.is_own_above(name) || self.predefined.contains_key(&key(name)) && is_standard()
    }

    pub fn is_own_above(&self, name: &str) -> bool {
        self.above.contains_key(&key(name))
    }

    pub fn is_own_anywhere(&self, name: &str) -> bool {
        self.is_own_above(name) || self.below(name).is_some()
    }

    fn below(&self, name: &str) -> Option<&Symbol> {
        self.last_pass.as_ref()?.get(&key(name))
    }

    /// A program's own names win over the predefined ones, from its first line.
    pub fn meaning(&self, name: &str) -> Result<Meaning, Message> {
        if let Some(symbol) = self.above.get(&key(name)) {
            return Ok(symbol.meaning);
        }
        match (self.below(name), self.predefined.get(&key(name))) {
            (Some(symbol), _) if symbol.meaning.is_unknown => {
                Err(message!("error-pal-used-too-soon", name))
            }
            (Some(symbol), _) => Ok(symbol.meaning),
            (None, Some(&meaning)) => Ok(meaning),
            (None, None) if self.last_pass.is_none() => Ok(Meaning::UNKNOWN),
            (None, None) => Err(message!("error-undefined", name)),
        }
    }

    pub fn define_label(&mut self, name: &str, value: u16, offset: usize) -> Result<(), Message> {
        let meaning = Meaning {
            value,
            ..Meaning::default()
        };
        self.define(
            name,
            Symbol {
                meaning,
                is_label: true,
                offset,
            },
        )
    }

    pub fn assign(&mut self, name: &str, meaning: Meaning, offset: usize) -> Result<(), Message> {
        self.define(
            name,
            Symbol {
                meaning,
                is_label: false,
                offset,
            },
        )
    }

    /// Only a name that is no label may change its value.
    fn define(&mut self, name: &str, symbol: Symbol) -> Result<(), Message> {
        if let Some(earlier) = self.above.get(&key(name))
            && (earlier.is_label || symbol.is_label)
            && earlier.meaning.value != symbol.meaning.value
            && !earlier.meaning.is_unknown
        {
            let value = format!("{:04o}", earlier.meaning.value);
            return Err(if earlier.is_label {
                message!("error-pal-already-label", name, value)
            } else {
                message!("error-pal-already-name", name, value)
            });
        }
        self.above.insert(key(name), symbol);
        Ok(())
    }

    /// DEC's assemblers expunge only in their first pass, so what was assigned above comes back in their second.
    pub fn expunge(&mut self) {
        self.predefined
            .retain(|&name, _| name == key("I") || name == key("Z"));
        self.above.retain(|_, symbol| !symbol.is_label);
    }
}
