//! The list of machines. A new machine adds one line here.

use afterglow_core::Model;

use crate::dialect::Dialect;
use crate::{cdc270, dec338, hp1349, saskatchewan, vt8e};

/// What is known of a machine even in a build that leaves it out.
#[derive(Clone, Copy)]
pub struct Entry {
    pub id: &'static str,
    /// The radix of its bare words, if it takes any.
    pub word_radix: Option<u8>,
    dialect: Option<&'static Dialect>,
}

const fn entry(dialect: &'static Dialect, is_built: bool) -> Entry {
    Entry {
        id: dialect.model.id,
        word_radix: if dialect.word_list.is_some() {
            Some(dialect.model.radix)
        } else {
            None
        },
        dialect: if is_built { Some(dialect) } else { None },
    }
}

pub const HAS_PDP8: bool = cfg!(feature = "pdp8");

/// The first takes any PDP-8 program that names no display.
pub const MACHINES: &[Entry] = &[
    entry(&dec338::DIALECT, HAS_PDP8),
    entry(&saskatchewan::DIALECT, HAS_PDP8),
    entry(&vt8e::DIALECT, HAS_PDP8),
    entry(&hp1349::DIALECT, cfg!(feature = "hp1349")),
    entry(&cdc270::DIALECT, cfg!(feature = "cdc270")),
];

pub fn find(id: &str) -> Option<&'static Dialect> {
    MACHINES.iter().find(|machine| machine.id == id)?.dialect
}

pub fn of(model: &Model) -> &'static Dialect {
    find(model.id).expect("a program's machine is in this build")
}
