//! HP-GL as pen plotters took it and as instruments really send it, and HP-GL/2 as programs write it for printers.

mod charsets;
mod encoded;
mod figures;
mod lettering;
mod pen;
mod scaling;
mod scanner;
mod setup;
mod wrappers;

use std::borrow::Cow;
use std::collections::BTreeMap;

use afterglow_core::Point;
use afterglow_program::{Error, Message, message, text};
use lettering::Lettering;
use pen::{LineType, Pen};
use scaling::Scaling;
use scanner::{Scanner, Token};

use crate::geometry::Bounds;
use crate::{Label, Picture};

/// The 7470A's scaling points, in plotter units of 0.025 mm.
const PAGE: Bounds = [Point::new(250.0, 279.0), Point::new(10250.0, 7479.0)];
/// Pen speed, force and width, line ends, paper handling and the like, none of which shows on a tube.
const HARMLESS: &str = "VS VN VA AP AS FS IM EC NR PS PT DC DP CV GM LA PW WU NP TR MC PP QL MT ST SV AC RF SB CF TD RP";
/// The commands that only HP-GL/2 has. Some others mean a little more there.
const VERSION_2: &str = "BP PE PW WU NP PC LA TR SD AD CO IR UL";
/// How many points all commands together may go through. A short command can draw a long polygon again.
const MOST_WORK: usize = 20_000_000;

pub fn read(bytes: &[u8]) -> Result<Picture, Error> {
    let source = plain_bytes(bytes);
    let mut sheet = Sheet {
        page: PAGE,
        turns: 0,
    };
    let plotter = Plotter::run(&source, sheet)?;
    let picture = &plotter.pen.picture;
    // An instrument that asked for the scaling points has drawn to fit the answer, and sized its letters by it.
    let (_, far) = picture.bounds();
    let is_beyond_page = far.x > 1.1 * PAGE[1].x || far.y > 1.1 * PAGE[1].y;
    if plotter.asked_for_page && plotter.scaling.corners == PAGE && is_beyond_page {
        sheet.page = [Point::default(), far];
    }
    // A plot that is lettered sideways is meant to be turned.
    let is_sideways = |label: &&Label| label.advance.y > 10.0 * label.advance.x.abs();
    let sideways = picture.labels.iter().filter(is_sideways).count();
    if plotter.was_turned && 4 * sideways > 3 * picture.labels.len() {
        sheet.turns = 3;
    }
    if sheet.page == PAGE && sheet.turns == 0 {
        Ok(plotter.pen.picture)
    } else {
        Ok(Plotter::run(&source, sheet)?.pen.picture)
    }
}

/// Undoes UTF-16 and parity bits. An encoded line needs all eight bits, so a file that may have one keeps them.
fn plain_bytes(bytes: &[u8]) -> Cow<'_, [u8]> {
    let decoded = text::characters(bytes);
    let is_wide = matches!(
        bytes,
        [0xff, 0xfe, ..]
            | [0xfe, 0xff, ..]
            | [1..=255, 0, 1..=255, 0, ..]
            | [0, 1..=255, 0, 1..=255, ..]
    );
    if is_wide || decoded.is_ascii() && !scanner::contains(bytes, b"PE") {
        decoded.into_bytes().into()
    } else {
        bytes.into()
    }
}

/// The paper, and how it lies in the plotter.
#[derive(Clone, Copy)]
struct Sheet {
    page: Bounds,
    /// Quarter turns anticlockwise.
    turns: u8,
}

/// What `DF` puts back.
struct Settings {
    lettering: Lettering,
    is_relative: bool,
    /// The lengths of a tick on each side, as percentages.
    ticks: [f32; 2],
    symbol: Option<char>,
    chords_by_distance: bool,
    fill_opacity: f32,
    /// What `PC` calls a primary colour at its strongest.
    full_colour: f32,
    /// A line pattern's length, and whether that is in millimetres and not a percentage of the diagonal.
    pattern_length: (f32, bool),
    own_patterns: BTreeMap<usize, Vec<f32>>,
    last_line_type: LineType,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            lettering: Lettering::default(),
            is_relative: false,
            ticks: [0.5; 2],
            symbol: None,
            chords_by_distance: false,
            fill_opacity: 1.0,
            full_colour: 255.0,
            pattern_length: (4.0, false),
            own_patterns: BTreeMap::new(),
            last_line_type: LineType::Solid,
        }
    }
}

struct Plotter {
    sheet: Sheet,
    pen: Pen,
    scaling: Scaling,
    settings: Settings,
    is_version_2: bool,
    asked_for_page: bool,
    was_turned: bool,
    first_page: Option<Picture>,
    later_pages: usize,
    work: usize,
}

impl Plotter {
    fn run(source: &[u8], sheet: Sheet) -> Result<Self, Error> {
        let mut plotter = Self {
            sheet,
            pen: Pen::new(Picture::default()),
            scaling: Scaling::new(sheet.page),
            settings: Settings::default(),
            is_version_2: false,
            asked_for_page: false,
            was_turned: false,
            first_page: None,
            later_pages: 0,
            work: 0,
        };
        plotter.pen.turns = sheet.turns;
        let mut scanner = Scanner::new(source);
        while let Some(token) = scanner.token() {
            let place = scanner.offset().saturating_sub(2);
            match token {
                Token::Verb(verb) => plotter.command(&verb, &mut scanner),
                Token::EnterPlot => plotter.is_version_2 = true,
                Token::EndOfPage => plotter.end_page(),
                Token::PrinterData => plotter.pen.picture.skip(message!("picture-printer-data")),
            }
            plotter.check_size().map_err(|cause| cause.at_byte(place))?;
        }
        plotter.end_page();
        let picture = &mut plotter.pen.picture;
        picture.put_page(plotter.first_page.take().unwrap_or_default());
        if plotter.later_pages > 0 {
            picture.skip(message!("picture-later-pages", count = plotter.later_pages));
        }
        Ok(plotter)
    }

    fn check_size(&self) -> Result<(), Message> {
        if self.work > MOST_WORK {
            return Err(message!("picture-copies-too-large"));
        }
        self.pen.picture.check_size()
    }

    /// Only the first page with anything on it is kept.
    fn end_page(&mut self) {
        let page = self.pen.take_page();
        self.work += page
            .lines
            .iter()
            .map(|line| line.points.len())
            .sum::<usize>();
        if page.is_empty() {
            return;
        }
        if self.first_page.is_none() {
            self.first_page = Some(page);
        } else {
            self.later_pages += 1;
        }
    }

    fn command(&mut self, verb: &str, scanner: &mut Scanner) {
        self.is_version_2 |= VERSION_2.contains(verb);
        self.work += match verb {
            "EP" | "FP" => self.pen.polygon.iter().map(|ring| 1 + ring.len()).sum(),
            "PB" => self.settings.lettering.buffered.len(),
            "CI" | "AA" | "AR" | "AT" | "RT" | "EW" | "WG" => 72,
            _ => 0,
        };
        if self.command_with_text(verb, scanner) {
            return;
        }
        let numbers = scanner.numbers(verb == "BP");
        if self.set_up(verb, &numbers)
            || self.draw(verb, &numbers)
            || self.set_lettering(verb, &numbers)
        {
            return;
        }
        self.asked_for_page |= verb == "OP";
        if matches!(verb, "PG" | "AF" | "AH" | "BP" | "FR") {
            self.end_page();
        } else if verb.starts_with('O') {
            self.pen.picture.skip(message!("picture-query"));
        } else if !HARMLESS.contains(verb) {
            self.pen
                .picture
                .skip(message!("picture-command", verb, count = numbers.len()));
        }
    }

    /// Carries out a command that is followed by something other than numbers, and says whether it was one.
    fn command_with_text(&mut self, verb: &str, scanner: &mut Scanner) -> bool {
        match verb {
            "LB" | "BL" | "WD" => {
                let (text, is_terminated) = scanner.label(self.settings.lettering.terminator());
                if !is_terminated {
                    self.pen.picture.skip(message!("picture-no-terminator"));
                }
                match verb {
                    "LB" => self.write_terminated(text),
                    "BL" => self.settings.lettering.buffered = text,
                    // It goes to the plotter's front panel.
                    _ => {}
                }
            }
            "DT" => {
                let terminator = scanner.character();
                let is_printed = scanner.numbers(false).first() == Some(&0.0);
                self.settings
                    .lettering
                    .set_terminator(terminator, is_printed);
            }
            "SM" => {
                self.settings.symbol = scanner
                    .character()
                    .filter(u8::is_ascii_graphic)
                    .map(char::from);
            }
            "PE" => self.plot_encoded(scanner.until(b';')),
            "CO" | "MG" => scanner.skip_comment(),
            _ => return false,
        }
        true
    }
}
