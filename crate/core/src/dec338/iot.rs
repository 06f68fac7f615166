//! What the PDP-8 can ask of the display (brochure, "IOT Instructions" and "Status Format").

use super::Type338;
use super::search::Search;
use super::sequencer::{Access, Hold};
use crate::pdp8::{Cpu, WORD, bit, device};
use crate::{Time, Trace};

/// The word that SIC loads.
#[derive(Clone, Copy, Debug, Default)]
pub struct Conditions(u16);

pub enum AfterHit {
    StayOn,
    OffForThisWord,
    Off,
}

impl Conditions {
    const EDGE_INTERRUPT: u16 = 0o4000;
    const PEN_INTERRUPT: u16 = 0o2000;
    const BUTTON_INTERRUPT: u16 = 0o0002;
    const STOP_INTERRUPT: u16 = 0o0001;

    pub fn after_hit(self) -> AfterHit {
        match self.0 & 0o1400 {
            0o1000 => AfterHit::OffForThisWord,
            0o1400 => AfterHit::Off,
            _ => AfterHit::StayOn,
        }
    }

    /// How many sector bits the paper has.
    pub fn paper_y(self) -> u16 {
        self.0 >> 6 & 3
    }

    pub fn paper_x(self) -> u16 {
        self.0 >> 4 & 3
    }

    pub fn intensifies_all(self) -> bool {
        self.0 & 0o10 != 0
    }

    pub fn inhibits_edges(self) -> bool {
        self.0 & 0o4 != 0
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Flags {
    pub edge_x: bool,
    pub edge_y: bool,
    pub stop: bool,
    pub external_stop: bool,
    /// The light pen sense indicator, which only the display file clears.
    pub pen_sense: bool,
    /// The pen is off until the next data break.
    pub pen_resting: bool,
}

/// The IOTs that programs wait on: the Teletype's two skips, the read of the buttons, and the display's six skips.
pub fn ignores_the_beam(instruction: u16) -> bool {
    matches!(
        instruction,
        0o6031 | 0o6041 | 0o6071 | 0o6132 | 0o6142 | 0o6151 | 0o6152 | 0o6171 | 0o6172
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
            _ if matches!(device(instruction), 5..=7) => {
                // Each pulse ORs its own register into AC, so they combine.
                for pulse in [1, 2, 4]
                    .into_iter()
                    .filter(|pulse| instruction & pulse != 0)
                {
                    cpu.ac |= self.read(instruction & !7 | pulse);
                }
            }
            0o6132 => cpu.skip_if(self.slaves.hits & 1 != 0),
            0o6135 => self.push_down_pointer = cpu.ac,
            0o6142 => cpu.skip_if(self.slaves.hits & !1 != 0),
            0o6145 => self.conditions = Conditions(cpu.ac),
            0o6151 => cpu.skip_if(self.flags.external_stop),
            0o6152 => cpu.skip_if(self.flags.edge_x || self.flags.edge_y),
            0o6154 | 0o6155 => self.load_break_field(cpu.ac),
            0o6161 => self.clear_flags(),
            0o6164 => self.resume(&[Hold::Stop], cpu.now),
            0o6165 => self.initialize(cpu.ac, cpu.now, trace),
            0o6171 => cpu.skip_if(self.flags.stop),
            0o6172 => cpu.skip_if(std::mem::take(&mut self.buttons.manual_interrupt)),
            0o6174 => self.resume(&[Hold::Pen, Hold::Edge, Hold::External], cpu.now),
            0o6303 => self.characters.load(cpu.ac),
            0o6304 => cpu.ac |= self.characters.status(),
            // The VF38's codes were not found. These four are ours.
            0o6311 => cpu.skip_if(self.search.found_data),
            0o6312 => cpu.skip_if(self.search.found_pop),
            0o6314 => self.resume(&[Hold::Found], cpu.now),
            0o6315 => self.search = Search::looking_for(cpu.ac),
            _ => return false,
        }
        true
    }

    fn read(&mut self, instruction: u16) -> u16 {
        match instruction {
            0o6051 => self.push_down_pointer,
            0o6052 => self.beam.x & WORD,
            0o6054 => self.beam.y & WORD,
            0o6061 => self.address,
            0o6062 => {
                let status = self.status_1();
                self.buttons.hit = false;
                status
            }
            0o6064 => self.status_2(),
            0o6071 => self.buttons.lit,
            0o6072 => self.slaves.status(0),
            _ => self.slaves.status(4),
        }
    }

    fn status_1(&self) -> u16 {
        bit(self.slaves.hits & 1 != 0, 0o4000)
            | bit(self.flags.edge_y, 0o2000)
            | bit(self.flags.edge_x, 0o1000)
            | bit(self.flags.stop, 0o400)
            | bit(self.beam.in_sector_zero(), 0o200)
            | bit(!self.in_data_state, 0o100)
            | bit(self.buttons.manual_interrupt, 0o40)
            | bit(self.buttons.hit, 0o20)
            | bit(self.requests_interrupt(), 0o10)
            | self.status.field
    }

    fn status_2(&self) -> u16 {
        bit(self.second_half, 0o4000)
            | bit(self.status.pen && !self.flags.pen_resting, 0o2000)
            | bit(self.beam.y > WORD, 0o1000)
            | bit(self.beam.x > WORD, 0o400)
            | self.status.to_word() & 0o377
    }

    pub(super) fn requests_interrupt(&self) -> bool {
        let raised = bit(
            self.flags.edge_x || self.flags.edge_y,
            Conditions::EDGE_INTERRUPT,
        ) | bit(self.slaves.hits != 0, Conditions::PEN_INTERRUPT)
            | bit(self.buttons.hit, Conditions::BUTTON_INTERRUPT)
            | bit(self.flags.stop, Conditions::STOP_INTERRUPT);
        raised & self.conditions.0 != 0
            || self.buttons.manual_interrupt
            || self.search.found_data
            || self.search.found_pop
    }

    /// 4000 loads the field from 3400. 0200 loads the bank that 0100 names from 0077. With neither, the display stops.
    fn load_break_field(&mut self, ac: u16) {
        if ac & 0o4000 != 0 {
            self.status.field = ac >> 8 & 7;
        }
        if ac & 0o200 != 0 {
            self.buttons.load_bank(ac & 0o100 != 0, ac);
        }
        if ac & 0o4200 == 0 {
            self.flags.external_stop = true;
            self.hold.get_or_insert(Hold::External);
        }
    }

    fn clear_flags(&mut self) {
        self.flags = Flags {
            pen_sense: self.flags.pen_sense,
            pen_resting: self.flags.pen_resting,
            ..Flags::default()
        };
        self.slaves.hits = 0;
        self.search.clear_flags();
    }

    fn resume(&mut self, after: &[Hold], now: Time) {
        if self.hold.take_if(|hold| after.contains(hold)).is_some() {
            self.clear_flags();
            self.clock = self.clock.max(now);
        }
    }

    fn initialize(&mut self, address: u16, now: Time, trace: &mut Trace) {
        self.clear_flags();
        (self.address, self.hold, self.clock) = (address, None, now);
        (self.in_data_state, self.second_half, self.characters.active) = (false, false, false);
        self.loops.started(self.full_address(), now, trace);
        self.request(Access::Word);
    }
}
