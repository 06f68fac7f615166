//! The VC38 character generator (brochure, "VC38 Character Generator").
//!
//! A code picks a word from a dispatch table in core, at SAR × 1000 + case × 100 + code:
//!
//! ```text
//!              0    1     2     3     4     5     6     7     8     9    10    11
//!            ┌───┬─────┬───────────────────────────────────────────────────────────┐
//! routine    │ 0 │short│              address, ORed with SAR × 1000                │
//!            ├───┴─────┴─────┬─────────────────────────────────────────────────────┤
//! parameters │       4       │               as in a parameter word                │
//! set SAR    │       5       │case │high │ low │                SAR                │
//! control    │       6       │ set │CHSZ │ CR  │ esc │scale│down │ int.│down │     │
//!            ├───┬─────┬─────┼─────┼─────┼─────┼─────┴─────┴─────┴─────┴─────┴─────┤
//! SCG, RCG   │ACT│ CB  │     │case │CHSZ │     │                SAR                │
//!            └───┴─────┴─────┴─────┴─────┴─────┴───────────────────────────────────┘
//! ```

use super::Type338;
use super::data::FAR_SETTLING;
use super::format::{LEFT_BYTE, Move, RIGHT_BYTE};
use super::sequencer::Access;
use crate::bits::{Bits, bit};
use crate::pdp8::{FIELD, WORD};

const CHACT: u16 = 0o4000;
const CB: u16 = 0o2000;
const CASE: u16 = 0o0400;
const CHSZ: u16 = 0o0200;
const SAR: u16 = 0o0077;

/// Where the SAR and the case bit go in an address.
const TABLE: u16 = 0o77000;
const UPPER_TABLE: u16 = 0o100;
pub const SEVEN_BIT_CODE: u16 = 0o177;

const CONTROL_CHARACTER: u16 = 0o4000;
const SHORT_VECTORS: u16 = 0o2000;
const ROUTINE: u16 = 0o1777;

const OP_CODE: u16 = 0o7000;
const PARAMETERS: u16 = 0o4000;
const SET_SAR: u16 = 0o5000;
const CONTROL: u16 = 0o6000;

const SET_SAR_HIGH: u16 = 0o200;
const SET_SAR_LOW: u16 = 0o100;
const SAR_HIGH: u16 = 0o070;
const SAR_LOW: u16 = 0o007;

const SET_CHSZ: u16 = 0o400;
const CARRIAGE_RETURN: u16 = 0o100;
const ESCAPE: u16 = 0o040;
const COUNTS: u16 = 0o036;

#[derive(Clone, Copy, Debug, Default)]
pub struct CharacterGenerator {
    pub active: bool,
    pub right_hand: bool,
    pub seven_bit: bool,
    upper_table: bool,
    /// The starting address register, SAR: the top six bits of an address.
    start: u16,
    /// The character address counter, CHAC.
    address: u16,
    short_vectors: bool,
    routine_word: u16,
}

impl CharacterGenerator {
    /// SCG.
    pub fn load(&mut self, ac: u16) {
        self.upper_table = ac.has(CASE);
        self.seven_bit = ac.has(CHSZ);
        self.start = ac.field(SAR);
    }

    /// RCG.
    pub fn status(&self) -> u16 {
        bit(self.active, CHACT)
            | bit(self.active && self.right_hand, CB)
            | bit(self.upper_table, CASE)
            | bit(self.seven_bit, CHSZ)
            | self.start
    }

    pub fn next_address(&mut self) -> u16 {
        let address = self.address;
        self.address = (address + 1) & (FIELD | WORD);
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
        let case = bit(generator.upper_table, UPPER_TABLE);
        let code = if generator.seven_bit {
            self.word.field(SEVEN_BIT_CODE)
        } else if generator.right_hand {
            case | self.word.field(RIGHT_BYTE)
        } else {
            case | self.word.field(LEFT_BYTE)
        };
        generator.start.placed(TABLE) | code
    }

    pub(super) fn dispatch(&mut self, word: u16) {
        let generator = &mut self.characters;
        if !word.has(CONTROL_CHARACTER) && !self.search.is_on() {
            generator.address = generator.start.placed(TABLE) | word & ROUTINE;
            generator.short_vectors = word.has(SHORT_VECTORS);
            return self.request(Access::CharacterRoutine);
        }
        match word & OP_CODE {
            PARAMETERS => self.status.set_parameters(word),
            SET_SAR => {
                let replaced =
                    bit(word.has(SET_SAR_HIGH), SAR_HIGH) | bit(word.has(SET_SAR_LOW), SAR_LOW);
                generator.start = generator.start & !replaced | word & replaced;
                generator.upper_table = word.has(CASE);
            }
            CONTROL => {
                if word.has(SET_CHSZ) {
                    generator.seven_bit = word.has(CHSZ);
                }
                if word.has(CARRIAGE_RETURN) {
                    self.beam.x = 0;
                    self.clock += FAR_SETTLING;
                }
                self.in_data_state = !word.has(ESCAPE);
                self.status.count(word.field(COUNTS));
            }
            _ => {}
        }
        self.finish_character();
    }

    pub(super) fn routine_word(&mut self, word: u16) {
        self.characters.routine_word = word;
        self.second_half = false;
        let vector = if self.characters.short_vectors {
            Move::short_vector(word)
        } else {
            Move::increment(word.field(LEFT_BYTE))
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
