//! Fields of a twelve-bit byte, numbered as the manual numbers them: bit 11 is the highest.

/// A run of neighbouring bits.
#[derive(Clone, Copy)]
pub struct Bits {
    low: u16,
    /// Its bits, where they lie in the byte.
    pub mask: u16,
}

/// Bits `high` down to `low`.
pub const fn bits(high: u16, low: u16) -> Bits {
    Bits {
        low,
        mask: (2 << high) - (1 << low),
    }
}

/// One bit.
pub const fn bit(number: u16) -> Bits {
    bits(number, number)
}

impl Bits {
    /// What the field holds in `byte`.
    #[inline]
    pub const fn of(self, byte: u16) -> u16 {
        (byte & self.mask) >> self.low
    }

    /// Whether any of its bits is 1 in `byte`.
    #[inline]
    pub const fn is_set(self, byte: u16) -> bool {
        byte & self.mask != 0
    }

    /// A byte that has `value` in this field, and zeros elsewhere.
    #[inline]
    pub fn holding(self, value: impl Into<u16>) -> u16 {
        value.into() << self.low & self.mask
    }
}
