//! The 338's block diagram, from the brochure's account of its registers and its data break.

use super::Type338;
use super::format::COORDINATE;
use crate::anatomy::{Anatomy, Flow, Organ, OrganKind, Wire, place};
use crate::pdp8::Cpu;

const COMPUTER: u8 = 0;
const REGISTERS: u8 = 1;
const PUSH_DOWN_LIST: u8 = 2;
const CORE: u8 = 3;
const WORD: u8 = 4;
const TUBE: u8 = 5;
const PEN: u8 = 6;

const ORGANS: &[Organ] = &[
    Organ(OrganKind::Computer, "pdp8", place::COMPUTER),
    Organ(OrganKind::Registers, "counters", place::REGISTERS),
    Organ(OrganKind::Stack, "pushDown", [45, 23, 19, 12]),
    Organ(OrganKind::Memory, "displayFile", place::STORE),
    Organ(OrganKind::Word, "word", [0, 23, 41, 12]),
    Organ(OrganKind::Tube, "tube", place::TUBE),
    Organ(OrganKind::Pen, "pen", place::HAND),
];

const WIRES: &[Wire] = &[
    Wire(CORE, Flow::Words, WORD),
    Wire(WORD, Flow::Words, REGISTERS),
    Wire(REGISTERS, Flow::Steering, TUBE),
    Wire(WORD, Flow::Changes, PUSH_DOWN_LIST),
    Wire(COMPUTER, Flow::Changes, CORE),
    Wire(PEN, Flow::Answer, COMPUTER),
];

#[cold]
pub fn anatomy(display: &Type338, cpu: &Cpu) -> Anatomy {
    let at = display.beam.place();
    let x = at.x as i32;
    let y = at.y as i32;
    let mut anatomy = Anatomy::new(ORGANS, WIRES, x, y);
    anatomy.read(&[cpu.pc.into(), cpu.ac.into()]);
    anatomy.read(&[x, y, 0, COORDINATE.into()]);
    anatomy.read(&[display.loops.depth as i32, display.push_down_pointer.into()]);
    anatomy
}
