//! Literal pools, which grow down from the top of each page of a field.

use std::collections::BTreeMap;

const LAST_SLOT: usize = 0o177;

pub struct Literal {
    pub address: u16,
    pub value: u16,
    /// Where the source first asked for it.
    pub offset: usize,
    pub line: u32,
    /// It is on the tape if code on the tape uses it, or if the punch is on when its page is left.
    pub is_punched: bool,
}

#[derive(Default)]
pub struct Pools {
    pages: BTreeMap<u16, Vec<Literal>>,
    /// The page and index of each literal that has been made since a page was left. Page zero is never left.
    fresh: Vec<(u16, usize)>,
}

impl Pools {
    /// The literal on `page` that holds `value`, unless the page has no room left at all.
    pub fn find_or_add(
        &mut self,
        page: u16,
        value: u16,
        offset: usize,
        line: u32,
    ) -> Option<&mut Literal> {
        let pool = self.pages.entry(page).or_default();
        let found = pool.iter().position(|literal| literal.value == value);
        let index = found.unwrap_or(pool.len());
        if found.is_none() {
            let address = page | LAST_SLOT.checked_sub(index)? as u16;
            pool.push(Literal {
                address,
                value,
                offset,
                line,
                is_punched: false,
            });
            if page != 0 {
                self.fresh.push((page, index));
            }
        }
        pool.get_mut(index)
    }

    pub fn leave_page(&mut self, is_punching: bool) {
        for (page, index) in self.fresh.drain(..) {
            self.pages.entry(page).or_default()[index].is_punched |= is_punching;
        }
    }

    /// Those that are on the tape when the field ends.
    pub fn into_punched(mut self, is_punching: bool) -> impl Iterator<Item = Literal> {
        self.leave_page(is_punching);
        let literals = self.pages.into_values().flatten();
        literals.filter(move |literal| {
            literal.is_punched || is_punching && usize::from(literal.address) <= LAST_SLOT
        })
    }
}
