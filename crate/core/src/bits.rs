//! Fields of a word, named by their masks, as the manuals draw them.

/// A word whose bits and fields are picked out by mask.
pub(crate) trait Bits: Copy {
    /// Whether any bit of `mask` is set.
    fn has(self, mask: Self) -> bool;
    /// The bits under `mask`, as a number.
    fn field(self, mask: Self) -> Self;
    /// This number, moved up under `mask`.
    fn placed(self, mask: Self) -> Self;
}

macro_rules! impl_bits {
    ($($word:ty),*) => {$(
        impl Bits for $word {
            #[inline]
            fn has(self, mask: Self) -> bool {
                self & mask != 0
            }

            #[inline]
            fn field(self, mask: Self) -> Self {
                (self & mask) >> mask.trailing_zeros()
            }

            #[inline]
            fn placed(self, mask: Self) -> Self {
                self << mask.trailing_zeros() & mask
            }
        }
    )*};
}

impl_bits!(u8, u16, usize);

/// `mask` if `condition` holds: one bit of a status word.
#[inline]
pub(crate) fn bit(condition: bool, mask: u16) -> u16 {
    if condition { mask } else { 0 }
}
