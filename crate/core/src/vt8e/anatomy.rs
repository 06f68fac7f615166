//! The VT8-E's block diagram (12.3 and figure 12-16), for one terminal in its present mode.

use super::graphics::{DOTS_IN_WORD, WORDS_IN_LINE};
use super::monitor::{DOTS_IN_SCAN, GRAPHIC_WIDTH, TEXT_WIDTH, WIDE_DOT_NS};
use super::rom::GLYPHS;
use super::terminal::{LINES_BELOW, LOADING_LINES, VISIBLE_LINES};
use super::text::{self, CELL_DOTS, GLYPH, LINES_ABOVE_GLYPH, ROW_LINES};
use super::{LINE_HZ, Vt8e};
use crate::Time;
use crate::anatomy::{Anatomy, Flow, Organ, OrganKind, Wire, place};
use crate::pdp8::{Cpu, E_BREAK};

const COMPUTER: u8 = 0;
const SWEEP: u8 = 1;
const BUFFER: u8 = 2;
/// The ROM in text, and the word itself in graphics.
const DOT_MAKER: u8 = 3;
const CORE: u8 = 4;
const TUBE: u8 = 5;
const KEYBOARD: u8 = 6;
const CHARACTER: u8 = 7;

const TEXT_ORGANS: &[Organ] = &[
    Organ(OrganKind::Computer, "pdp8e", place::COMPUTER),
    Organ(OrganKind::Sweep, "sweep", place::SWEEP),
    Organ(OrganKind::TextBuffer, "lineBuffer", place::BUFFER),
    Organ(OrganKind::Glyph, "rom", place::DECODER),
    Organ(OrganKind::Memory, "text", place::STORE),
    Organ(OrganKind::Tube, "monitor", place::TUBE),
    Organ(OrganKind::Keys, "keyboard", place::HAND),
    Organ(OrganKind::Word, "word", place::NARROW_WORD),
];

const TEXT_WIRES: &[Wire] = &[
    Wire(CORE, Flow::Words, BUFFER),
    Wire(BUFFER, Flow::Words, CHARACTER),
    Wire(CHARACTER, Flow::Words, DOT_MAKER),
    Wire(DOT_MAKER, Flow::Words, TUBE),
    Wire(SWEEP, Flow::Steering, TUBE),
    Wire(COMPUTER, Flow::Changes, CORE),
    Wire(KEYBOARD, Flow::Answer, COMPUTER),
];

const GRAPHIC_ORGANS: &[Organ] = &[
    Organ(OrganKind::Computer, "pdp8e", place::COMPUTER),
    Organ(OrganKind::Sweep, "sweep", place::SWEEP),
    Organ(OrganKind::DotBuffer, "dotBuffers", place::BUFFER),
    Organ(OrganKind::Word, "word", [0, 44, 22, 12]),
    Organ(OrganKind::Memory, "dots", place::STORE),
    Organ(OrganKind::Tube, "monitor", place::TUBE),
    Organ(OrganKind::Keys, "keyboard", place::HAND),
];

const GRAPHIC_WIRES: &[Wire] = &[
    Wire(CORE, Flow::Words, BUFFER),
    Wire(BUFFER, Flow::Words, DOT_MAKER),
    Wire(DOT_MAKER, Flow::Words, TUBE),
    Wire(SWEEP, Flow::Steering, TUBE),
    Wire(COMPUTER, Flow::Changes, CORE),
    Wire(KEYBOARD, Flow::Answer, COMPUTER),
];

#[cold]
pub fn anatomy(display: &Vt8e, cpu: &Cpu, now: Time, unit: u8, followed: u16) -> Option<Anatomy> {
    let terminal = display.terminals.get(usize::from(unit))?;
    let columns = display.wiring.columns;
    let is_graphic = terminal.is_graphic();

    let line = display.line.saturating_sub(1);
    let own_line = line.saturating_sub(LOADING_LINES * u64::from(unit));
    let lines = display.wiring.lines_in_frame();
    let y = (own_line % lines) as i32 - (lines - LINES_BELOW - VISIBLE_LINES) as i32;
    let into_line = (now - Time::of_tick(line, LINE_HZ)).0 as f32;
    let (wide_dots, width) = if is_graphic {
        (GRAPHIC_WIDTH, GRAPHIC_WIDTH)
    } else {
        (TEXT_WIDTH, (columns * CELL_DOTS) as f32)
    };
    let margin = (DOTS_IN_SCAN - wide_dots) / 2.0;
    let x = ((into_line / WIDE_DOT_NS - margin) * width / wide_dots).floor() as i32;
    // A load is made all at once here. The real words came one data break after another, from the start of its line.
    let arrived = |lines_since_load: i32, room: usize| {
        let ns = lines_since_load as f32 * DOTS_IN_SCAN * WIDE_DOT_NS + into_line;
        ((ns / E_BREAK.0 as f32) as i32).min(room as i32)
    };

    let mut anatomy = Anatomy::new(TEXT_ORGANS, TEXT_WIRES, x, y);
    anatomy.read(&[cpu.pc.into(), cpu.ac.into()]);
    anatomy.read(&[x, y, width as i32, VISIBLE_LINES as i32]);
    let is_in_picture = (0..VISIBLE_LINES as i32).contains(&y);
    if is_graphic {
        anatomy.organs = GRAPHIC_ORGANS;
        anatomy.wires = GRAPHIC_WIRES;
        let buffers = &terminal.dots;
        if is_in_picture {
            let in_line = (x / DOTS_IN_WORD as i32).clamp(0, WORDS_IN_LINE as i32 - 1);
            let under_beam = y % 2 * WORDS_IN_LINE as i32 + in_line;
            anatomy.read(&[arrived(y % 2, buffers.loading.len()), under_beam]);
        } else {
            anatomy.read(&[buffers.loading.len() as i32, -1]);
        }
        for fetched in buffers.loading.iter().chain(&buffers.showing) {
            anatomy.add(fetched.word.into());
        }
        return Some(anatomy);
    }

    let in_row = y % ROW_LINES as i32;
    let mut glyph_line = -1;
    if is_in_picture {
        anatomy.read(&[arrived(in_row, columns), x.div_euclid(CELL_DOTS as i32)]);
        glyph_line = in_row - LINES_ABOVE_GLYPH as i32;
    } else {
        anatomy.read(&[0, -1]);
    }
    for (column, fetched) in terminal.row.buffer.iter().enumerate().take(columns) {
        let is_visible = terminal.row.visible >> column & 1;
        anatomy.add(i32::from(text::shown_as(fetched.word)) * is_visible as i32);
    }
    anatomy.read(&[glyph_line]);
    for dots in GLYPHS[usize::from(followed & GLYPH)] {
        anatomy.add(dots.into());
    }
    Some(anatomy)
}
