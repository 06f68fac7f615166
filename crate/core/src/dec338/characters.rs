//! The VC38 character generator (brochure, "VC38 Character Generator").
//!
//! A code picks a word from a dispatch table in core, at SAR × 1000 + case × 100 + code:
//!
//! | word | meaning |
//! |---|---|
//! | 0xxx to 3xxx | a routine at SAR × 1000 OR the low ten bits; 2000 means short vectors, else increments |
//! | 4xxx | the same as a parameter word |
//! | 5xxx | 0400 case; 0200 sets the SAR's high half from 0070, and 0100 its low half from 0007 |
//! | 6xxx | 0400 sets the code size from 0200; 0100 carriage return; 0040 escape; 0036 count scale and intensity |

use super::Type338;
use super::data::FAR_SETTLING;
use super::format::Move;
use super::sequencer::Access;
use crate::pdp8::bit;

#[derive(Clone, Copy, Debug, Default)]
pub struct CharacterGenerator {
    pub active: bool,
    pub right_hand: bool,
    pub seven_bit: bool,
    upper_table: bool,
    /// The starting address register: the top six bits of an address.
    start: u16,
    /// The character address counter.
    address: u16,
    short_vectors: bool,
    routine_word: u16,
}

impl CharacterGenerator {
    /// IOT 6303.
    pub fn load(&mut self, ac: u16) {
        (self.upper_table, self.seven_bit, self.start) =
            (ac & 0o400 != 0, ac & 0o200 != 0, ac & 0o77);
    }

    /// IOT 6304.
    pub fn status(&self) -> u16 {
        let progress = bit(self.active, 0o4000) | bit(self.active && self.right_hand, 0o2000);
        progress | bit(self.upper_table, 0o400) | bit(self.seven_bit, 0o200) | self.start
    }

    pub fn next_address(&mut self) -> u16 {
        let address = self.address;
        self.address = (address + 1) & 0o77777;
        address
    }
}

impl Type338 {
    pub(super) fn text_word(&mut self) {
        self.characters.active = true;
        self.characters.right_hand = self.characters.seven_bit;
        self.request(Access::Dispatch);
    }

    pub(super) fn dispatch_address(&self) -> u16 {
        let generator = &self.characters;
        let six_bits = if generator.right_hand {
            self.word
        } else {
            self.word >> 6
        } & 0o77;
        let code = if generator.seven_bit {
            self.word & 0o177
        } else {
            bit(generator.upper_table, 0o100) | six_bits
        };
        generator.start << 9 | code
    }

    pub(super) fn dispatch(&mut self, word: u16) {
        let generator = &mut self.characters;
        match word >> 9 {
            0..=3 if !self.search.is_on() => {
                generator.address = generator.start << 9 | word & 0o1777;
                generator.short_vectors = word & 0o2000 != 0;
                return self.request(Access::CharacterRoutine);
            }
            4 => self.status.set_parameters(word),
            5 => {
                let replaced = bit(word & 0o200 != 0, 0o70) | bit(word & 0o100 != 0, 0o07);
                generator.start = generator.start & !replaced | word & replaced;
                generator.upper_table = word & 0o400 != 0;
            }
            6 => {
                if word & 0o400 != 0 {
                    generator.seven_bit = word & 0o200 != 0;
                }
                if word & 0o100 != 0 {
                    self.beam.x = 0;
                    self.clock += FAR_SETTLING;
                }
                self.in_data_state = word & 0o40 == 0;
                self.status.count(word >> 1);
            }
            _ => {}
        }
        self.finish_character();
    }

    pub(super) fn routine_word(&mut self, word: u16) {
        (self.characters.routine_word, self.second_half) = (word, false);
        let vector = if self.characters.short_vectors {
            Move::short_vector(word)
        } else {
            Move::increment(word >> 6)
        };
        self.start_move(vector, false);
    }

    pub(super) fn finish_routine_move(&mut self) {
        if self.escaping {
            self.finish_character();
        } else if self.characters.short_vectors || self.second_half {
            self.request(Access::CharacterRoutine);
        } else {
            self.second_half = true;
            self.start_move(Move::increment(self.characters.routine_word), false);
        }
    }

    fn finish_character(&mut self) {
        let generator = &mut self.characters;
        generator.active = self.in_data_state && !generator.right_hand;
        generator.right_hand = generator.active;
        self.request(if self.characters.active {
            Access::Dispatch
        } else {
            Access::Word
        });
    }
}
