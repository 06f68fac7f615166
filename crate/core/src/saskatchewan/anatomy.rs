//! The colour display's block diagram (thesis, 7.3).

use super::monitor::POINT_NS;
use super::write_generator::{COLOUR, EMPTY, WORDS_IN_LINE, X};
use super::{ColourDisplay, HEIGHT, LINE_HZ, WIDTH, line_address};
use crate::Time;
use crate::anatomy::{Anatomy, Flow, Organ, OrganKind, Wire, place};
use crate::bits::Bits;
use crate::pdp8::{Cpu, E_BREAK};

const COMPUTER: u8 = 0;
const SYNC: u8 = 1;
const WRITE_GENERATOR: u8 = 2;
const BUFFER: u8 = 3;
const CORE: u8 = 4;
const WORD: u8 = 5;
const TUBE: u8 = 6;
const TABLE: u8 = 7;

const ORGANS: &[Organ] = &[
    Organ(OrganKind::Computer, "pdp8e", place::COMPUTER),
    Organ(OrganKind::Sweep, "sweep", place::SWEEP),
    Organ(OrganKind::Comparator, "writeGenerator", place::DECODER),
    Organ(OrganKind::ColourBuffer, "inputBuffer", place::BUFFER),
    Organ(OrganKind::Memory, "pictureStore", place::STORE),
    Organ(OrganKind::Word, "word", place::NARROW_WORD),
    Organ(OrganKind::Tube, "monitor", place::TUBE),
    Organ(OrganKind::Table, "table", place::HAND),
];

const WIRES: &[Wire] = &[
    Wire(CORE, Flow::Words, BUFFER),
    Wire(BUFFER, Flow::Words, WORD),
    Wire(WORD, Flow::Words, WRITE_GENERATOR),
    Wire(WRITE_GENERATOR, Flow::Words, TUBE),
    Wire(SYNC, Flow::Steering, TUBE),
    Wire(COMPUTER, Flow::Changes, CORE),
    Wire(TABLE, Flow::Answer, COMPUTER),
];

#[cold]
pub fn anatomy(display: &ColourDisplay, cpu: &Cpu, now: Time, followed: u16) -> Anatomy {
    let into_line = now - Time::of_tick(display.line.saturating_sub(1), LINE_HZ);
    let x = (into_line.0 as f32 / POINT_NS) as i32;
    // The line that is showing was loaded just before the one that is loading, in the same field.
    let showing = display.loaded.and_then(|(y, _)| y.checked_sub(2));
    let y = showing.map_or(-1, i32::from);
    let mut anatomy = Anatomy::new(ORGANS, WIRES, x, y);
    anatomy.read(&[cpu.pc.into(), cpu.ac.into()]);
    anatomy.read(&[x, y, WIDTH.into(), HEIGHT.into()]);
    anatomy.read(&[
        x,
        WIDTH.into(),
        followed.field(X).into(),
        followed.field(COLOUR).into(),
    ]);

    let mut words = [EMPTY; 2 * WORDS_IN_LINE];
    let mut arrived = 0;
    if let Some((_, loading)) = &display.loaded {
        words[..WORDS_IN_LINE].copy_from_slice(loading);
        arrived = (into_line.0 / E_BREAK.0).min(WORDS_IN_LINE as u64) as i32;
    }
    if let Some(y) = showing.filter(|&y| y < HEIGHT) {
        let line = &cpu.core[line_address(y).into()..][..WORDS_IN_LINE];
        words[WORDS_IN_LINE..].copy_from_slice(line);
    }
    let matched = words[WORDS_IN_LINE..]
        .iter()
        .take_while(|word| i32::from(word.field(X)) < x.min(WIDTH.into()));
    anatomy.read(&[arrived, matched.count() as i32]);
    for word in words {
        anatomy.add(word.into());
    }
    anatomy
}
