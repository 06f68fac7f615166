//! Masks for the fields of a twelve-bit byte, numbered as the manual numbers them: bit 11 is the highest.

/// Bits `high` down to `low`.
pub const fn bits(high: u16, low: u16) -> u16 {
    (2 << high) - (1 << low)
}

/// One bit.
pub const fn bit(number: u16) -> u16 {
    1 << number
}
