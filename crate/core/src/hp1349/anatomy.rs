//! The 1349's block diagram, from the manual's account of its memory and its vector processor (3-4 to 3-8).

use super::Hp1349;
use super::word::COORDINATE;
use crate::anatomy::{Anatomy, Flow, Organ, OrganKind, Wire, place};

const PROCESSOR: u8 = 0;
const INSTRUMENT: u8 = 1;
const WORD: u8 = 2;
const TUBE: u8 = 3;
const KNOBS: u8 = 4;
const MEMORY: u8 = 5;

const fn organs(store: OrganKind, name: &'static str) -> [Organ; 6] {
    [
        Organ(OrganKind::Registers, "processor", place::REGISTERS),
        Organ(OrganKind::Computer, "instrument", place::COMPUTER),
        Organ(OrganKind::Word, "word", place::WORD),
        Organ(OrganKind::Tube, "tube", place::TUBE),
        Organ(OrganKind::Keys, "knobs", place::HAND),
        Organ(store, name, place::STORE),
    ]
}

const ORGANS: &[Organ] = &organs(OrganKind::Memory, "vectorMemory");
const DIRECT_ORGANS: &[Organ] = &organs(OrganKind::Absent, "noMemory");

const WIRES: &[Wire] = &[
    Wire(MEMORY, Flow::Words, WORD),
    Wire(WORD, Flow::Words, PROCESSOR),
    Wire(PROCESSOR, Flow::Steering, TUBE),
    Wire(KNOBS, Flow::Answer, INSTRUMENT),
    Wire(INSTRUMENT, Flow::Changes, MEMORY),
];

/// A 1349A has no memory, so the instrument sends every word of every refresh.
const DIRECT_WIRES: &[Wire] = &[
    Wire(INSTRUMENT, Flow::Words, WORD),
    Wire(WORD, Flow::Words, PROCESSOR),
    Wire(PROCESSOR, Flow::Steering, TUBE),
    Wire(KNOBS, Flow::Answer, INSTRUMENT),
];

#[cold]
pub fn anatomy(display: &Hp1349) -> Anatomy {
    let (x, y) = display.processor.beam;
    let mut anatomy = Anatomy::new(ORGANS, WIRES, x, y);
    if !display.switches().has_memory && display.self_test.is_none() {
        anatomy.organs = DIRECT_ORGANS;
        anatomy.wires = DIRECT_WIRES;
    }
    anatomy.read(&[x, y, 0, COORDINATE.into()]);
    anatomy
}
