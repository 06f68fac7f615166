//! Control state instructions (brochure, "Control State"). Every skip passes two words, so that it can pass a jump.
//!
//! ```text
//!              0 1 2   3     4     5     6     7     8     9    10    11
//!             ┌─────┬─────┬───────────┬─────┬─────┬─────┬─────────────────┐
//! parameters  │  0  │ set │   scale   │ set │ pen │ set │    intensity    │
//! jump        │  2  │ set │   scale   │ set │ pen │push │   break field   │
//! pop         │  3  │ set │   scale   │ set │ pen │ PNM │PNLS   PNI   EDS │
//!             ├─────┼─────┼─────┬─────┼─────┴─────┴─────┼─────────────────┤
//! mode        │  1  │STOP │CLDF │ set │      mode       │ CSB   CCB   EDS │
//!             ├─────┼─────┼─────┼─────┼─────────────────┴─────────────────┤
//! SK1, SK2    │ 4,5 │ INV │CLAT │COAT │              buttons              │
//! SK3, SK4    │  6  │  0  │  0  │bank │              buttons              │
//! flags       │  6  │  0  │  1  │  0  │SKIP  SNSZ  SPB1  SPB2 SLPSI CLPSI │
//! count       │  6  │  0  │  1  │  1  │scale down  int.  down  BKON  BKOF │
//! slaves      │  6  │  1  │   group   │ set   pen  beam   set   pen  beam │
//! mains sync  │  7  │     │           │                       SACIF CACIF │
//!             └─────┴─────┴───────────┴───────────────────────────────────┘
//! ```

use super::Type338;
use super::buttons::{BUTTONS, Bank, COAT};
use super::format::{COORDINATE, MODE, Mode, Status};
use super::sequencer::{Access, Hold};
use crate::Trace;
use crate::bits::{Bits, bit};

const OP_CODE: u16 = 0o7000;
const PARAMETERS: u16 = 0o0000;
const SET_MODE: u16 = 0o1000;
const JUMP: u16 = 0o2000;
const POP: u16 = 0o3000;
const SK1: u16 = 0o4000;
const SK2: u16 = 0o5000;
const AC_SYNC: u16 = 0o7000;

/// Op-code 6 is told apart by three more bits.
const LONG_OP_CODE: u16 = 0o7700;
const SK3: u16 = 0o6000;
const SK4: u16 = 0o6100;
const SKIP_ON_FLAGS: u16 = 0o6200;
const COUNT: u16 = 0o6300;

const STOP: u16 = 0o400;
const CLDF: u16 = 0o200;
const LOAD_MODE: u16 = 0o100;
const CSB: u16 = 0o004;
const CCB: u16 = 0o002;
const EDS: u16 = 0o001;

const PUSH: u16 = 0o10;
const BREAK_FIELD: u16 = 0o07;

const PNM: u16 = 0o10;
const PNLS: u16 = 0o04;
const PNI: u16 = 0o02;

const SKIP: u16 = 0o40;
const SNSZ: u16 = 0o20;
const SPB1: u16 = 0o10;
const SPB2: u16 = 0o04;
const SLPSI: u16 = 0o02;
const CLPSI: u16 = 0o01;

const COUNTS: u16 = 0o74;
const BKON: u16 = 0o02;
const BKOF: u16 = 0o01;

const SACIF: u16 = 0o2;
const CACIF: u16 = 0o1;

/// Whether a loop that this word tests is counting its way across the paper or through the buttons.
fn ends_a_counted_loop(word: u16) -> bool {
    let tests_sector = word & LONG_OP_CODE == SKIP_ON_FLAGS && word.has(SNSZ);
    let counts_buttons = matches!(word & OP_CODE, SK1 | SK2) && word.has(COAT);
    tests_sector || counts_buttons
}

impl Type338 {
    pub(super) fn control_word(&mut self) {
        let word = self.word;
        let mut skip = false;
        match word & OP_CODE {
            PARAMETERS => self.status.set_parameters(word),
            SET_MODE => self.set_mode(word),
            JUMP => return self.request(Access::JumpAddress),
            POP if self.search.is_on() => self.found_pop(),
            POP => return self.request(Access::PopAddress),
            SK1 => skip = self.buttons.test(Bank::First, word),
            SK2 => skip = self.buttons.test(Bank::Second, word),
            AC_SYNC => skip = self.test_mains(word),
            _ => match word & LONG_OP_CODE {
                SK3 => skip = self.buttons.bank(Bank::First) != word & BUTTONS,
                SK4 => skip = self.buttons.bank(Bank::Second) != word & BUTTONS,
                SKIP_ON_FLAGS => skip = self.test_flags(word),
                COUNT => self.count(word),
                _ => self.slaves.set(word),
            },
        }
        if skip {
            self.skip_words(2);
        }
        self.loops.in_counted_loop = !skip && ends_a_counted_loop(word);
        self.request(Access::Word);
    }

    fn set_mode(&mut self, word: u16) {
        if word.has(STOP) {
            self.flags.stop = true;
            self.hold = Some(Hold::Stop);
        }
        if word.has(CLDF) {
            self.buttons.bank_hit = [false; 2];
        }
        if word.has(LOAD_MODE) {
            self.status.mode = Mode::from_bits(word.field(MODE));
        }
        let cleared = bit(word.has(CSB), !COORDINATE) | bit(word.has(CCB), COORDINATE);
        self.beam.x &= !cleared;
        self.beam.y &= !cleared;
        self.in_data_state = word.has(EDS);
    }

    fn count(&mut self, word: u16) {
        self.status.count(word.field(COUNTS));
        if word.has(BKON | BKOF) {
            self.beam.blink = !word.has(BKOF);
        }
    }

    fn test_flags(&mut self, word: u16) -> bool {
        let [first_bank_hit, second_bank_hit] = self.buttons.bank_hit;
        let true_tests = SKIP
            | bit(!self.beam.in_sector_zero(), SNSZ)
            | bit(!first_bank_hit, SPB1)
            | bit(!second_bank_hit, SPB2)
            | bit(!self.flags.pen_sense, SLPSI);
        if word.has(CLPSI) {
            self.flags.pen_sense = false;
        }
        word.has(true_tests)
    }

    fn test_mains(&mut self, word: u16) -> bool {
        let hertz = if self.fifty_hertz { 50 } else { 60 };
        let skip = word.has(SACIF) && self.clock.ticks(hertz) > self.idle_cleared.ticks(hertz);
        if word.has(CACIF) {
            self.idle_cleared = self.clock;
        }
        skip
    }

    pub(super) fn jump_address(&mut self, target: u16, trace: &mut Trace) {
        if !self.word.has(PUSH) {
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
        self.status.field = self.word.field(BREAK_FIELD);
        self.address = target;
        self.request(Access::Word);
    }

    /// The end of a pop: what it does not inhibit comes back, and then its own bits act.
    pub(super) fn restore(&mut self, saved: u16) {
        let word = self.word;
        let before = self.status;
        self.status = Status::from_word(saved);
        if word.has(PNM) {
            self.status.mode = before.mode;
        }
        if word.has(PNLS) {
            self.status.pen = before.pen;
            self.status.scale = before.scale;
        }
        if word.has(PNI) {
            self.status.intensity = before.intensity;
        }
        self.status.set_scale_and_pen(word);
        self.in_data_state = word.has(EDS);
        self.loops.popped();
        self.request(Access::Word);
    }
}
