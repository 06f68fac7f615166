//! Literal pools, which grow down from the top of each page.

use std::collections::BTreeMap;

const LAST_SLOT: usize = 0o177;

pub struct Literal {
    pub address: u32,
    pub value: u16,
    /// Where the source first asked for it.
    pub offset: usize,
    pub line: u32,
}

#[derive(Default)]
pub struct Pools(BTreeMap<u32, Vec<Literal>>);

impl Pools {
    /// The place within `page` that holds `value`, unless the page has no room left at all.
    pub fn slot(&mut self, page: u32, value: u16, offset: usize, line: u32) -> Option<u16> {
        let pool = self.0.entry(page).or_default();
        let index = pool
            .iter()
            .position(|literal| literal.value == value)
            .unwrap_or(pool.len());
        let slot = LAST_SLOT.checked_sub(index)?;
        if index == pool.len() {
            pool.push(Literal {
                address: page | slot as u32,
                value,
                offset,
                line,
            });
        }
        Some(slot as u16)
    }

    pub fn into_literals(self) -> impl Iterator<Item = Literal> {
        self.0.into_values().flatten()
    }
}
