//! The character set of table 3-1, in Afterglow's own strokes. HP's ROM and logo are not ours to ship.

use crate::font::Glyph;

const BACK_SPACE: u8 = 8;
const HALF_SHIFT_DOWN: u8 = 9;
const LINE_FEED: u8 = 10;
const INVERSE_LINE_FEED: u8 = 11;
const HALF_SHIFT_UP: u8 = 12;
pub const CARRIAGE_RETURN: u8 = 13;
const UNDERLINE: u8 = 95;
const BOX: u8 = 126;

/// Sizes at 1X, in points.
pub struct Metrics {
    body: (f32, f32),
    advance: f32,
    /// The box character, and the advance after it.
    box_size: (f32, f32),
    box_advance: f32,
}

impl Metrics {
    pub const HP_1349: Self = Self {
        body: (20.0, 32.0),
        advance: 30.0,
        box_size: (20.0, 32.0),
        box_advance: 30.0,
    };
    pub const HP_1345A: Self = Self {
        body: (24.0, 36.0),
        advance: 36.0,
        box_size: (106.0, 106.0),
        box_advance: 112.0,
    };
}

/// Calls `pen` with each point of a character, from its lower left corner, and last with where the next one starts.
pub fn outline(code: u8, metrics: &Metrics, mut pen: impl FnMut(f32, f32, bool)) {
    let (width, height) = metrics.body;
    let mut draw = |glyph: Glyph, (left, bottom): (f32, f32), (width, height): (f32, f32)| {
        for ((x, y), lit) in glyph.moves() {
            pen(
                left + f32::from(x) * width / 4.0,
                bottom + f32::from(y) * height / 6.0,
                lit,
            );
        }
    };
    let next = match code {
        BACK_SPACE => (-metrics.advance, 0.0),
        HALF_SHIFT_DOWN => (0.0, -height / 2.0),
        LINE_FEED => (0.0, -2.0 * height),
        INVERSE_LINE_FEED => (0.0, 2.0 * height),
        HALF_SHIFT_UP => (0.0, height / 2.0),
        4..=7 | 14..=17 => {
            draw(centred(code), (-0.75 * width, -height / 2.0), metrics.body);
            (0.0, 0.0)
        }
        UNDERLINE => {
            draw(Glyph::of(code), (-metrics.advance, 0.0), metrics.body);
            (0.0, 0.0)
        }
        BOX => {
            draw(Glyph("0208484202"), (0.0, 0.0), metrics.box_size);
            (metrics.box_advance, 0.0)
        }
        _ => {
            draw(upright(code), (0.0, 0.0), metrics.body);
            (metrics.advance, 0.0)
        }
    };
    pen(next.0, next.1, false);
}

/// Ticks and markers, round the point 35.
fn centred(code: u8) -> Glyph {
    Glyph(match code {
        4 => "3538",
        5 => "3532",
        6 => "3505",
        7 => "3565",
        14 => "0565",
        15 => "3238",
        16 => "1357 1753 0565 3238",
        _ => "231416274756544323",
    })
}

fn upright(code: u8) -> Glyph {
    Glyph(match code {
        // A plain lozenge stands in for the logo. Like that, it is too tall for its cell.
        1 => "0529452105",
        2 => "0007183847463525 354443321203",
        18 => "2228 062846",
        19 => "4505 270523",
        20 => "2822 042244",
        21 => "0545 274523",
        22 => "0515223848",
        23 => "1216 0646 363342",
        24 => "02284202",
        25 => "0006 03123243 4642",
        26 => "162637382919080716",
        27 => "02121305071838474533 333242",
        28 => "000516364543321203",
        29 => "061633221346",
        30 => "120307183847433212 0545",
        31 => "081842 2502",
        127 => "02284202 1333 1434 1535 2228",
        _ => return Glyph::of(code),
    })
}
