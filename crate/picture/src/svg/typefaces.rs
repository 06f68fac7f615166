//! Stand-ins for a file's typefaces, so that usvg can lay text out as a browser would.
//!
//! Only their measurements matter, since the letters are drawn in our own font. So each is a TrueType file made here,
//! whose glyphs differ only in width.

use usvg::{Font, FontData, FontFamily, FontKey, FontResolver};

use crate::font::is_mark;

/// In font units, as are all the measurements here.
pub const EM: u16 = 1000;
pub const CAPITAL_HEIGHT: u16 = 700;
const ASCENT: u16 = 900;
const DESCENT: i16 = -200;
/// Glyph number N + 1 is N times this wide.
const WIDTH_STEP: u16 = 20;
const GLYPHS: u16 = EM / WIDTH_STEP + 2;
/// Every character from here on is as wide as an ideograph.
const FIRST_WIDE: u32 = 0x2e80;

/// usvg drops text that has no outline, so each glyph has this one: one contour, its box, its last point, no
/// instructions, flags for four points on the curve, then their steps across and their steps up.
const SQUARE: [u16; 17] = [
    1,
    0,
    0,
    200,
    200,
    3,
    0,
    0x0101,
    0x0101,
    0,
    200,
    0,
    -200i16 as u16,
    0,
    0,
    200,
    0,
];

#[derive(Clone, Copy)]
pub enum Typeface {
    Sans,
    Serif,
    Monospaced,
}

impl Typeface {
    pub fn of(key: FontKey) -> Self {
        [Self::Sans, Self::Serif, Self::Monospaced][key.0 as usize % 3]
    }

    fn of_family(family: &FontFamily) -> Option<Self> {
        let name = family.to_string().to_ascii_lowercase();
        let has = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
        if has(&["mono", "courier", "consolas", "menlo"]) {
            Some(Self::Monospaced)
        } else if has(&["sans", "arial", "helvetica", "verdana"]) {
            Some(Self::Sans)
        } else {
            has(&["serif", "times"]).then_some(Self::Serif)
        }
    }

    /// Near to Helvetica's, Times's or Courier's.
    pub fn width(self, character: char) -> u16 {
        let (sans, serif) = match character {
            _ if is_mark(character) => return 0,
            _ if character as u32 >= FIRST_WIDE => return EM,
            'i' | 'j' | 'l' | '\'' | '|' => (220, 280),
            ' ' | 'f' | 't' | 'I' | '.' | ',' | ':' | ';' | '!' | '/' | '[' | ']' => (280, 260),
            'r' | '(' | ')' | '-' | '"' | '*' | '°' => (340, 340),
            'c' | 'k' | 's' | 'v' | 'x' | 'y' | 'z' | 'J' => (500, 460),
            'm' | 'M' | 'W' | '%' | '@' => (860, 860),
            'A'..='Z' | 'À'..='Þ' | 'w' | '&' => (680, 680),
            _ => (560, 480),
        };
        match self {
            Self::Sans => sans,
            Self::Serif => serif,
            Self::Monospaced => 600,
        }
    }

    /// The table that gives each character its glyph, in format 13.
    fn character_map(self) -> Vec<u16> {
        let mut ranges: Vec<[u32; 3]> = Vec::new();
        for character in (0..=FIRST_WIDE).filter_map(char::from_u32) {
            let glyph = u32::from(self.width(character) / WIDTH_STEP) + 1;
            let code = character as u32;
            let last = if code == FIRST_WIDE {
                char::MAX as u32
            } else {
                code
            };
            match ranges.last_mut() {
                Some(range) if range[2] == glyph => range[1] = last,
                _ => ranges.push([code, last, glyph]),
            }
        }
        let count = ranges.len() as u32;
        // One subtable, for all of Unicode.
        let mut table = vec![0, 1, 3, 10, 0, 12, 13, 0];
        let longs = [16 + 12 * count, 0, count]
            .into_iter()
            .chain(ranges.into_iter().flatten());
        table.extend(longs.flat_map(halves));
        table
    }

    fn file(self) -> Vec<u8> {
        let mut head = vec![0; 27];
        head[..10].copy_from_slice(&[1, 0, 0, 0, 0, 0, 0x5f0f, 0x3cf5, 0, EM]);
        let mut horizontal_head = vec![0; 18];
        horizontal_head[..4].copy_from_slice(&[1, 0, ASCENT, DESCENT as u16]);
        horizontal_head[17] = GLYPHS;
        let widths = (0..GLYPHS).flat_map(|glyph| [glyph.saturating_sub(1) * WIDTH_STEP, 0]);
        pack(&[
            (b"cmap", self.character_map()),
            (b"glyf", SQUARE.repeat(GLYPHS.into())),
            (b"head", head),
            (b"hhea", horizontal_head),
            (b"hmtx", widths.collect()),
            (
                b"loca",
                (0..=GLYPHS)
                    .map(|glyph| glyph * SQUARE.len() as u16)
                    .collect(),
            ),
            (b"maxp", vec![0, 0x5000, GLYPHS]),
        ])
    }
}

fn halves(long: u32) -> [u16; 2] {
    [(long >> 16) as u16, long as u16]
}

/// A font file of tables, which are in the order of their tags.
fn pack(tables: &[(&[u8; 4], Vec<u16>)]) -> Vec<u8> {
    let mut directory = vec![1, 0, tables.len() as u16, 0, 0, 0];
    let mut body: Vec<u16> = Vec::new();
    for (tag, table) in tables {
        let offset = 12 + 16 * tables.len() + 2 * body.len();
        let entry = [
            u32::from_be_bytes(**tag),
            0,
            offset as u32,
            2 * table.len() as u32,
        ];
        directory.extend(entry.into_iter().flat_map(halves));
        body.extend(table);
        body.resize(body.len().next_multiple_of(2), 0);
    }
    directory
        .iter()
        .chain(&body)
        .flat_map(|word| word.to_be_bytes())
        .collect()
}

pub struct Typefaces;

impl FontResolver for Typefaces {
    fn select_font(&self, font: &Font) -> Option<FontKey> {
        let typeface = font.families().iter().find_map(Typeface::of_family);
        Some(FontKey(typeface.unwrap_or(Typeface::Sans) as u64))
    }

    fn select_fallback(&self, _: char, _: &Font, _: &[FontKey]) -> Option<FontKey> {
        None
    }

    fn load(&self, key: FontKey) -> Option<FontData> {
        Some(FontData::new(Typeface::of(key).file(), 0))
    }
}
