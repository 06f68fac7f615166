//! The Digigraphic's block diagram (figures 2-4 and 2-6), for one console.

use super::controller::FROM_CORE;
use super::{BAND_BYTES, Controller, SECTOR_BYTES, byte};
use crate::Stroke;
use crate::anatomy::{Anatomy, Flow, Organ, OrganKind, Wire, place};

const DRUM: u8 = 0;
const ACCUMULATORS: u8 = 1;
const COMPUTER: u8 = 2;
const BYTE: u8 = 3;
const TUBE: u8 = 4;
const PEN: u8 = 5;

const ORGANS: &[Organ] = &[
    Organ(OrganKind::Drum, "drum", place::STORE),
    Organ(OrganKind::Registers, "accumulators", place::REGISTERS),
    Organ(OrganKind::Computer, "cdc3200", place::COMPUTER),
    Organ(OrganKind::Word, "byte", place::WORD),
    Organ(OrganKind::Tube, "tube", place::TUBE),
    Organ(OrganKind::Pen, "pen", place::HAND),
];

/// A byte comes from the drum or, in core display, straight from the computer.
const fn wires(source: u8, other: u8) -> [Wire; 6] {
    [
        Wire(source, Flow::Words, BYTE),
        Wire(BYTE, Flow::Words, ACCUMULATORS),
        Wire(ACCUMULATORS, Flow::Steering, TUBE),
        Wire(other, Flow::Changes, BYTE),
        Wire(COMPUTER, Flow::Changes, DRUM),
        Wire(PEN, Flow::Answer, COMPUTER),
    ]
}

const DRUM_DISPLAY: &[Wire] = &wires(DRUM, COMPUTER);
const CORE_DISPLAY: &[Wire] = &wires(COMPUTER, DRUM);

const FURTHEST: i32 = 2047;

#[cold]
pub fn anatomy(controller: &Controller, unit: u8, followed: &Stroke) -> Anatomy {
    let console = &controller.consoles[usize::from(unit.clamp(1, 3) - 1)];
    let x = byte::value(console.x, 12);
    let y = byte::value(console.y, 12);
    let wires = if followed.role == FROM_CORE {
        CORE_DISPLAY
    } else {
        DRUM_DISPLAY
    };
    let mut anatomy = Anatomy::new(ORGANS, wires, x, y);
    anatomy.read(&[
        controller.position() as i32,
        BAND_BYTES as i32,
        console.band.into(),
    ]);
    for sector in controller.drum().chunks(SECTOR_BYTES) {
        let mut tenths = 0;
        for (index, bytes) in sector.chunks(SECTOR_BYTES / 10).enumerate() {
            tenths |= i32::from(bytes.iter().any(|&byte| byte != 0)) << index;
        }
        anatomy.add(tenths);
    }
    anatomy.read(&[x, y, -FURTHEST, FURTHEST]);
    anatomy
}
