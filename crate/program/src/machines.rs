//! The list of machines. A new machine adds one line here.

use afterglow_core::Model;

use crate::dialect::Dialect;
use crate::{cdc270, dec338, hp1349, saskatchewan, vt8e};

/// What is known of a machine even in a build that leaves its family out.
#[derive(Clone, Copy)]
pub struct Entry {
    pub id: &'static str,
    /// The radix of its bare words, if it takes any.
    pub word_radix: Option<u8>,
    dialect: Option<&'static Dialect>,
}

const fn entry(dialect: &'static Dialect) -> Entry {
    let is_built = if dialect.has_pdp8 {
        PDP8_FAMILY
    } else {
        HOSTED_FAMILY
    };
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

const PDP8_FAMILY: bool = cfg!(feature = "pdp8");
const HOSTED_FAMILY: bool = cfg!(feature = "hosted");

/// The first takes any PDP-8 program that names no display.
pub const MACHINES: &[Entry] = &[
    entry(&dec338::DIALECT),
    entry(&saskatchewan::DIALECT),
    entry(&vt8e::DIALECT),
    entry(&hp1349::DIALECT),
    entry(&cdc270::DIALECT),
];

pub fn find(id: &str) -> Option<&'static Dialect> {
    MACHINES.iter().find(|machine| machine.id == id)?.dialect
}

pub fn of(model: &Model) -> &'static Dialect {
    find(model.id).expect("a program's machine is in this build")
}
