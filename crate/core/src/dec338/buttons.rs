//! The function box: twelve lit buttons in two banks, a reset button for each bank, and the manual interrupt.
//!
//! ```text
//!   0   1   2   3   4   5   6   7   8   9  10  11
//! ┌───────────────────────┬───────────────────────┐
//! │ first bank, 0 to 5    │ second bank, 6 to 11  │
//! └───────────────────────┴───────────────────────┘
//! ```

use super::format::{LEFT_BYTE, RIGHT_BYTE};
use crate::bits::Bits;

pub const COUNT: u8 = 15;
const MANUAL_INTERRUPT: u8 = 12;
const RESET_FIRST_BANK: u8 = 13;
const RESET_SECOND_BANK: u8 = 14;
const BUTTON_0: u16 = 0o4000;

// SK1 and SK2.
const INV: u16 = 0o400;
const CLAT: u16 = 0o200;
pub const COAT: u16 = 0o100;
pub const BUTTONS: u16 = 0o077;

#[derive(Clone, Copy, Debug)]
pub enum Bank {
    First,
    Second,
}

impl Bank {
    fn mask(self) -> u16 {
        match self {
            Self::First => LEFT_BYTE,
            Self::Second => RIGHT_BYTE,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct FunctionBox {
    /// The flip-flops, as RPB reads them.
    pub lit: u16,
    /// The computer's flag for a press, and the display file's two.
    pub hit: bool,
    pub bank_hit: [bool; 2],
    pub manual_interrupt: bool,
}

impl FunctionBox {
    pub fn press(&mut self, number: u8) {
        match number {
            0..12 => {
                self.lit ^= BUTTON_0 >> number;
                self.hit = true;
                self.bank_hit[usize::from(number / 6)] = true;
            }
            MANUAL_INTERRUPT => self.manual_interrupt = true,
            RESET_FIRST_BANK => self.load_bank(Bank::First, 0),
            RESET_SECOND_BANK => self.load_bank(Bank::Second, 0),
            _ => {}
        }
    }

    /// With button 0 in the lowest bit.
    pub fn lamps(self) -> u16 {
        self.lit.reverse_bits() >> BUTTON_0.leading_zeros()
    }

    pub fn bank(self, bank: Bank) -> u16 {
        self.lit.field(bank.mask())
    }

    pub fn load_bank(&mut self, bank: Bank, value: u16) {
        self.lit = self.lit & !bank.mask() | value.placed(bank.mask());
    }

    /// SK1 and SK2: skip if any chosen button is 0, or with INV if any is 1. Then CLAT clears and COAT complements them.
    pub fn test(&mut self, bank: Bank, word: u16) -> bool {
        let chosen = word & BUTTONS;
        let mut buttons = self.bank(bank);
        let tested = if word.has(INV) { buttons } else { !buttons };
        if word.has(CLAT) {
            buttons &= !chosen;
        }
        if word.has(COAT) {
            buttons ^= chosen;
        }
        self.load_bank(bank, buttons);
        tested.has(chosen)
    }
}
