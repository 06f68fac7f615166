//! The function box: twelve lit buttons in two banks, a reset button for each bank, and the manual interrupt.

pub const COUNT: u8 = 15;
const MANUAL_INTERRUPT: u8 = 12;
const RESET_FIRST_BANK: u8 = 13;
const RESET_SECOND_BANK: u8 = 14;

#[derive(Clone, Copy, Debug, Default)]
pub struct FunctionBox {
    /// The flip-flops, button 0 in bit 4000.
    pub lit: u16,
    /// The computer's flag for a press, and the display file's two.
    pub hit: bool,
    pub bank_hit: [bool; 2],
    pub manual_interrupt: bool,
}

fn shift(second_bank: bool) -> u16 {
    if second_bank { 0 } else { 6 }
}

impl FunctionBox {
    pub fn press(&mut self, number: u8) {
        match number {
            0..12 => {
                self.lit ^= 0o4000 >> number;
                self.hit = true;
                self.bank_hit[usize::from(number / 6)] = true;
            }
            MANUAL_INTERRUPT => self.manual_interrupt = true,
            RESET_FIRST_BANK => self.load_bank(false, 0),
            RESET_SECOND_BANK => self.load_bank(true, 0),
            _ => {}
        }
    }

    pub fn bank(self, second: bool) -> u16 {
        self.lit >> shift(second) & 0o77
    }

    pub fn load_bank(&mut self, second: bool, value: u16) {
        self.lit = self.lit & !(0o77 << shift(second)) | (value & 0o77) << shift(second);
    }

    /// SK1 and SK2: skip if any chosen button is 0, or with 0400 if any is 1. Then 0200 clears and 0100 complements them.
    pub fn test(&mut self, word: u16) -> bool {
        let (second, chosen) = (word & 0o1000 != 0, word & 0o77);
        let mut bank = self.bank(second);
        let skip = if word & 0o400 == 0 { !bank } else { bank } & chosen != 0;
        if word & 0o200 != 0 {
            bank &= !chosen;
        }
        if word & 0o100 != 0 {
            bank ^= chosen;
        }
        self.load_bank(second, bank);
        skip
    }
}
