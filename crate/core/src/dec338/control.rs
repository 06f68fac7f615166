//! Control state instructions (brochure, "Control State").
//!
//! | op-code | instruction |
//! |---|---|
//! | 0 | parameters: scale, pen, intensity |
//! | 1 | mode: stop, clear flags, set mode, clear sector or coordinate bits, enter data state |
//! | 2, 3 | jump or push-jump, with a second word; pop |
//! | 4, 5 | skip on the buttons of bank 1, of bank 2 |
//! | 6 | compare buttons (60, 61), skip on flags (62), count (63), set slaves (64 to 67) |
//! | 7 | mains sync |

use super::Type338;
use super::beam::COORDINATE;
use super::format::{Mode, Status};
use super::sequencer::{Access, Hold};
use crate::Trace;

impl Type338 {
    pub(super) fn control_word(&mut self) {
        let word = self.word;
        let mut skip = false;
        match word >> 6 {
            0o00..=0o07 => self.status.set_parameters(word),
            0o10..=0o17 => self.set_mode(word),
            0o20..=0o27 => return self.request(Access::JumpAddress),
            0o30..=0o37 if self.search.is_on() => self.found_pop(),
            0o30..=0o37 => return self.request(Access::PopAddress),
            0o40..=0o57 => skip = self.buttons.test(word),
            0o60 | 0o61 => skip = self.buttons.bank(word & 0o100 != 0) != word & 0o77,
            0o62 => skip = self.test_flags(word),
            0o63 => {
                self.status.count(word >> 2);
                self.beam.blink = (self.beam.blink || word & 2 != 0) && word & 1 == 0;
            }
            0o64..=0o67 => self.slaves.set(word),
            _ => skip = self.test_mains(word),
        }
        // Two words, so that a jump can be skipped.
        self.skip_words(if skip { 2 } else { 0 });
        self.loops.saw_control_word(word, skip);
        self.request(Access::Word);
    }

    fn set_mode(&mut self, word: u16) {
        if word & 0o400 != 0 {
            (self.flags.stop, self.hold) = (true, Some(Hold::Stop));
        }
        if word & 0o200 != 0 {
            self.buttons.bank_hit = [false; 2];
        }
        if word & 0o100 != 0 {
            self.status.mode = Mode::from_bits(word >> 3);
        }
        let kept = if word & 4 == 0 { !COORDINATE } else { 0 }
            | if word & 2 == 0 { COORDINATE } else { 0 };
        self.beam.x &= kept;
        self.beam.y &= kept;
        self.in_data_state = word & 1 != 0;
    }

    fn test_flags(&mut self, word: u16) -> bool {
        let skip = word & 0o40 != 0
            || word & 0o20 != 0 && !self.beam.in_sector_zero()
            || word & 0o10 != 0 && !self.buttons.bank_hit[0]
            || word & 0o04 != 0 && !self.buttons.bank_hit[1]
            || word & 0o02 != 0 && !self.flags.pen_sense;
        self.flags.pen_sense &= word & 1 == 0;
        skip
    }

    fn test_mains(&mut self, word: u16) -> bool {
        let hertz = if self.fifty_hertz { 50 } else { 60 };
        let skip = word & 2 != 0 && self.clock.ticks(hertz) > self.idle_cleared.ticks(hertz);
        if word & 1 != 0 {
            self.idle_cleared = self.clock;
        }
        skip
    }

    pub(super) fn jump_address(&mut self, target: u16, trace: &mut Trace) {
        if self.word & 0o10 == 0 {
            self.jump(target);
            self.loops.jumped(self.full_address(), self.clock, trace);
        } else if self.search.is_on() {
            self.request(Access::Word);
        } else {
            self.loops.pushed();
            self.request(Access::PushStatus { target });
        }
    }

    pub(super) fn jump(&mut self, target: u16) {
        self.status.set_scale_and_pen(self.word);
        (self.status.field, self.address) = (self.word & 7, target);
        self.request(Access::Word);
    }

    /// The end of a pop: what it does not inhibit comes back, and then its own bits act.
    pub(super) fn restore(&mut self, saved: u16) {
        let (word, now) = (self.word, self.status);
        self.status = Status::from_word(saved);
        if word & 0o10 != 0 {
            self.status.mode = now.mode;
        }
        if word & 0o04 != 0 {
            (self.status.pen, self.status.scale) = (now.pen, now.scale);
        }
        if word & 0o02 != 0 {
            self.status.intensity = now.intensity;
        }
        self.status.set_scale_and_pen(word);
        self.in_data_state = word & 1 != 0;
        self.loops.popped();
        self.request(Access::Word);
    }
}
