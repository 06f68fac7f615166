//! The seven data modes (brochure, "Data State Instructions"). `format.rs` has their layouts.

use super::Type338;
use super::beam::Beam;
use super::format::{
    COORDINATE, ESCAPE, GRAPH_SETS_X, INHIBIT_SETTING, INTENSIFY, LEFT_BYTE, Mode, Move,
};
use super::sequencer::{Access, Activity};
use super::stepper::Stepper;
use crate::Time;
use crate::bits::Bits;

/// "7 ± 1 µs": the brochure's rates for near points come out at the top of that range.
const NEAR_SETTLING: Time = Time::us(8);
pub const FAR_SETTLING: Time = Time::us(35);
/// A point is near if these bits of both coordinates stay the same.
const NEIGHBOURHOOD: u16 = 0o1600;

fn load(register: &mut u16, word: u16) {
    *register = *register & !COORDINATE | word & COORDINATE;
}

impl Type338 {
    pub(super) fn data_word(&mut self) {
        let word = self.word;
        let mode = self.status.mode;
        self.look_for(mode);
        match mode {
            Mode::Point | Mode::Vector | Mode::VectorContinue => self.request(Access::SecondWord),
            Mode::Increment => self.start_move(Move::increment(word.field(LEFT_BYTE)), false),
            Mode::ShortVector => self.start_move(Move::short_vector(word), false),
            Mode::Character => self.text_word(),
            Mode::GraphPlot => self.plot(true, word.has(ESCAPE), |display| {
                if word.has(GRAPH_SETS_X) {
                    display.step((0, 1));
                    load(&mut display.beam.x, word);
                } else {
                    display.step((1, 0));
                    load(&mut display.beam.y, word);
                }
            }),
            // Nothing is wired to mode 7, its escape included (assumed).
            Mode::Spare => self.request(Access::Word),
        }
    }

    pub(super) fn second_data_word(&mut self, second: u16) {
        let first = self.word;
        let mode = self.status.mode;
        self.second_half = true;
        if mode != Mode::Point {
            return self.start_move(Move::vector(first, second), mode == Mode::VectorContinue);
        }
        self.plot(first.has(INTENSIFY), second.has(ESCAPE), |display| {
            if !first.has(INHIBIT_SETTING) {
                load(&mut display.beam.y, first);
            }
            if !second.has(INHIBIT_SETTING) {
                load(&mut display.beam.x, second);
            }
        });
    }

    fn plot(&mut self, lit: bool, escape: bool, position: impl FnOnce(&mut Self)) {
        self.escaping = escape;
        if self.search.is_on() {
            return self.finish_move();
        }
        let Beam { x, y, .. } = self.beam;
        position(self);
        let is_near = (x ^ self.beam.x | y ^ self.beam.y) & NEIGHBOURHOOD == 0;
        self.clock += if is_near { NEAR_SETTLING } else { FAR_SETTLING };
        self.steps = Stepper::none(lit);
        self.activity = Activity::Settling;
    }

    pub(super) fn start_move(&mut self, vector: Move, endless: bool) {
        self.escaping = vector.escape;
        self.steps = if self.search.is_on() {
            Stepper::default()
        } else {
            Stepper::new(vector, endless)
        };
        self.activity = Activity::Stepping { owed: false };
        self.find_quiet_steps();
    }

    /// Decides what comes after a move or a point.
    pub(super) fn finish_move(&mut self) {
        if self.characters.active {
            return self.finish_routine_move();
        }
        if self.status.mode == Mode::Increment && !self.second_half && !self.escaping {
            self.second_half = true;
            return self.start_move(Move::increment(self.word), false);
        }
        self.in_data_state = !self.escaping;
        self.request(Access::Word);
    }
}
