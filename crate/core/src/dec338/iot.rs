//! What the PDP-8 can ask of the display (brochure, "IOT Instructions"). `status.rs` has the words that RS1 and RS2 read
//! and SIC loads. LBF takes this from AC, and stops the display if it sets neither part:
//!
//! ```text
//!    0    1   2   3    4     5    6   7   8   9  10  11
//! ┌─────┬───────────┬─────┬─────┬───────────────────────┐
//! │ set │break field│ set │bank │        buttons        │
//! └─────┴───────────┴─────┴─────┴───────────────────────┘
//! ```

use super::Type338;
use super::buttons::{BUTTONS, Bank};
use super::search::Search;
use super::sequencer::{Access, Hold};
use super::status::Conditions;
use crate::bits::Bits;
use crate::pdp8::{Cpu, IOP1, IOP2, IOP4, PULSES, WORD, device};
use crate::{Time, Trace};

/// The devices of the brochure's group 1, which read the display's registers.
pub(super) const READING_DEVICES: std::ops::RangeInclusive<u16> = 0o05..=0o07;
const RDPD: u16 = 0o6051;
const RXP: u16 = 0o6052;
const RYP: u16 = 0o6054;
const RDAC: u16 = 0o6061;
const RS1: u16 = 0o6062;
const RS2: u16 = 0o6064;
const RPB: u16 = 0o6071;
const RSG1: u16 = 0o6072;
const RSG2: u16 = 0o6074;

const SPLP: u16 = 0o6132;
const SPDP: u16 = 0o6135;
const SPSP: u16 = 0o6142;
const SIC: u16 = 0o6145;
const SPEF: u16 = 0o6152;
const LBF: u16 = 0o6155;
const INIT: u16 = 0o6165;
const SPSF: u16 = 0o6171;
const SPMI: u16 = 0o6172;
const RES: u16 = 0o6174;

// The brochure has no names for these. They are the assembler's.
const SPES: u16 = 0o6151;
const STPD: u16 = 0o6154;
const CFD: u16 = 0o6161;
const RESS: u16 = 0o6164;
const SCG: u16 = 0o6303;
const RCG: u16 = 0o6304;

// The VF38's codes were not found. These four are assumed.
const SSDF: u16 = 0o6311;
const SSPF: u16 = 0o6312;
const RSCH: u16 = 0o6314;
const SRCH: u16 = 0o6315;

// The Teletype's skips.
const KSF: u16 = 0o6031;
const TSF: u16 = 0o6041;

const SET_BREAK_FIELD: u16 = 0o4000;
const BREAK_FIELD: u16 = 0o3400;
const SET_BUTTONS: u16 = 0o0200;
const SECOND_BANK: u16 = 0o0100;

/// The IOTs that programs wait on. None of them can tell how far a line has got.
pub fn ignores_the_beam(instruction: u16) -> bool {
    matches!(
        instruction,
        KSF | TSF | RPB | SPLP | SPSP | SPES | SPEF | SPSF | SPMI
    )
}

impl Type338 {
    pub(super) fn execute_iot(
        &mut self,
        instruction: u16,
        cpu: &mut Cpu,
        trace: &mut Trace,
    ) -> bool {
        match instruction {
            _ if READING_DEVICES.contains(&device(instruction)) => {
                // Each pulse ORs its own register into AC, so they combine.
                for pulse in [IOP1, IOP2, IOP4] {
                    if instruction.has(pulse) {
                        cpu.ac |= self.read(instruction & !PULSES | pulse);
                    }
                }
            }
            SPDP => self.push_down_pointer = cpu.ac,
            SIC => self.conditions = Conditions(cpu.ac),
            STPD | LBF => self.load_break_field(cpu.ac),
            CFD => self.clear_flags(),
            RESS => self.resume(&[Hold::Stop], cpu.now),
            INIT => self.initialize(cpu.ac, cpu.now, trace),
            SPMI => cpu.skip_if(std::mem::take(&mut self.buttons.manual_interrupt)),
            RES => self.resume(&[Hold::Pen, Hold::Edge, Hold::External], cpu.now),
            SCG => self.characters.load(cpu.ac),
            RCG => cpu.ac |= self.characters.status(),
            SSDF => cpu.skip_if(self.search.found_data),
            SSPF => cpu.skip_if(self.search.found_pop),
            RSCH => self.resume(&[Hold::Found], cpu.now),
            SRCH => self.search = Search::looking_for(cpu.ac),
            _ => match self.flag_tested_by(instruction) {
                Some(is_up) => cpu.skip_if(is_up),
                None => return false,
            },
        }
        true
    }

    /// The flag that an IOT skips on, if that is all it does and it [ignores the beam](ignores_the_beam).
    #[inline]
    pub(super) fn flag_tested_by(&self, instruction: u16) -> Option<bool> {
        Some(match instruction {
            SPLP => self.slaves.main_pen_hit(),
            SPSP => self.slaves.slave_pen_hit(),
            SPES => self.flags.external_stop,
            SPEF => self.flags.edge(),
            SPSF => self.flags.stop,
            _ => return None,
        })
    }

    fn read(&mut self, instruction: u16) -> u16 {
        match instruction {
            RDPD => self.push_down_pointer,
            RXP => self.beam.x & WORD,
            RYP => self.beam.y & WORD,
            RDAC => self.address,
            RS1 => {
                let status = self.status_1();
                self.buttons.hit = false;
                status
            }
            RS2 => self.status_2(),
            RPB => self.buttons.lit,
            RSG1 => self.slaves.status(0..4),
            RSG2 => self.slaves.status(4..8),
            _ => 0,
        }
    }

    fn load_break_field(&mut self, ac: u16) {
        if ac.has(SET_BREAK_FIELD) {
            self.status.field = ac.field(BREAK_FIELD);
        }
        if ac.has(SET_BUTTONS) {
            let bank = if ac.has(SECOND_BANK) {
                Bank::Second
            } else {
                Bank::First
            };
            self.buttons.load_bank(bank, ac.field(BUTTONS));
        }
        if !ac.has(SET_BREAK_FIELD | SET_BUTTONS) {
            self.flags.external_stop = true;
            self.hold.get_or_insert(Hold::External);
        }
    }

    fn resume(&mut self, after: &[Hold], now: Time) {
        if self.hold.take_if(|hold| after.contains(hold)).is_some() {
            self.clear_flags();
            self.clock = self.clock.max(now);
        }
    }

    fn initialize(&mut self, address: u16, now: Time, trace: &mut Trace) {
        self.clear_flags();
        self.address = address;
        self.hold = None;
        self.clock = now;
        self.in_data_state = false;
        self.second_half = false;
        self.characters.active = false;
        self.loops.started(self.full_address(), now, trace);
        self.request(Access::Word);
    }
}
