//! The control surface: where the light buttons stand round the frame. Their places are ours.
//!
//! ```text
//!            SIGN OFF, or letters or figures
//!                message register
//!    LINE   ┌─────────────────────┐  MOVE
//!    …      │        frame        │  …
//!    MORE   └─────────────────────┘
//!           ZOOM+ ZOOM- PAN HOME UNDO
//!                light registers
//! ```

use std::borrow::Cow;

use super::button::{Button, Register, Tool};
use super::entity::Type;
use super::geometry::Frame;
use super::search::Showing;
use crate::Point;

pub const LETTER_HEIGHT: f32 = 70.0;
/// How many buttons, and how many registers, an application may have.
pub const MOST_OF_ITS_OWN: usize = 32;

type Legends = &'static [(&'static str, Button)];

struct Page {
    left: Legends,
    right: Legends,
    below: Legends,
}

const fn tool(legend: &'static str, tool: Tool) -> (&'static str, Button) {
    (legend, Button::Tool(tool))
}

const PAGES: [Page; 2] = [
    Page {
        left: &[
            tool("LINE", Tool::Line),
            tool("CIRCLE", Tool::Circle),
            tool("ARC", Tool::Arc),
            tool("POLY", Tool::Polystring),
            tool("CURVE", Tool::Curve),
            tool("DOT", Tool::Dot),
            tool("TEXT", Tool::Lettering(Type::Label)),
            ("MORE", Button::Page),
        ],
        right: &[
            tool("MOVE", Tool::Move),
            tool("COPY", Tool::Copy),
            tool("DELETE", Tool::Delete),
            tool("GROUP", Tool::Group),
            tool("SPLIT", Tool::Split),
            tool("HIDE", Tool::Hide),
            ("SHOW", Button::ShowAll),
        ],
        below: &[
            ("ZOOM+", Button::Zoom(1)),
            ("ZOOM-", Button::Zoom(-1)),
            tool("PAN", Tool::Pan),
            ("HOME", Button::Home),
            ("UNDO", Button::Undo),
        ],
    },
    Page {
        left: &[
            tool("LENGTH", Tool::Typed(Register::Length)),
            tool("RADIUS", Tool::Typed(Register::Radius)),
            tool("TEXTS", Tool::Lettering(Type::Text)),
            tool("LABELS", Tool::Lettering(Type::Label)),
            tool("VALUES", Tool::Lettering(Type::Value)),
            tool("NOTES", Tool::Lettering(Type::Note)),
            tool("ASK", Tool::Ask),
            ("BACK", Button::Page),
        ],
        right: &[
            tool("CAT", Tool::Typed(Register::Category)),
            tool("REF", Tool::Typed(Register::Reference)),
            ("TYPE", Button::NextType),
            ("FIND", Button::Select(Showing::Find)),
            ("ONLY", Button::Select(Showing::Only)),
            ("OMIT", Button::Select(Showing::Omit)),
            ("SHOW", Button::ShowAll),
        ],
        below: &[
            tool("FRAME", Tool::Frame),
            ("14X14", Button::SquareFrame),
            ("11X17", Button::WideFrame),
            ("HOME", Button::Home),
            ("UNDO", Button::Undo),
        ],
    },
];

const SIGN_OFF: &str = "SIGN OFF";
const ALPHABET: [&str; 2] = ["ABCDEFGHIJKLMNOPQRS", "TUVWXYZ0123456789"];
const FIGURES: &str = "0123456789";

/// A word or letter on the control surface.
#[derive(Clone, Debug)]
pub struct Legend {
    pub text: Cow<'static, str>,
    pub middle: Point,
    pub height: f32,
}

impl Legend {
    pub fn new(text: impl Into<Cow<'static, str>>, x: f32, y: f32, height: f32) -> Self {
        Self {
            text: text.into(),
            middle: Point::new(x, y),
            height,
        }
    }

    /// How far a point is from its letters, roughly.
    pub fn distance(&self, point: Point) -> f32 {
        let reach = self.height * self.text.len().saturating_sub(1) as f32 / 2.0;
        let [left, right] = [-reach, reach].map(|dx| Point::new(self.middle.x + dx, self.middle.y));
        point.distance_to_segment(left, right) - self.height
    }
}

#[derive(Clone, Debug)]
pub struct LightButton {
    pub button: Button,
    pub legend: Legend,
}

/// What an application has made of the control surface, on every console.
#[derive(Clone, Default)]
pub struct Surface {
    /// The program's own buttons and registers are left out.
    pub is_bare: bool,
    /// Each takes the place of any of the program's that has the same legend.
    pub buttons: Vec<LightButton>,
    pub registers: [Option<Legend>; MOST_OF_ITS_OWN],
}

/// One of the program's own buttons, on either page.
pub fn named(legend: &str) -> Option<Button> {
    let mut known = PAGES
        .iter()
        .flat_map(|page| [page.left, page.right, page.below])
        .flatten()
        .chain(&[(SIGN_OFF, Button::SignOff)]);
    let found = known.find(|(known, _)| known.eq_ignore_ascii_case(legend));
    found.map(|&(_, button)| button)
}

/// Every button that a console shows. A button's identification is its place here, plus one.
pub fn buttons(surface: &Surface, page: usize, tool: Tool, frame: Frame) -> Vec<LightButton> {
    let mut layout = Layout::default();
    if !surface.is_bare {
        layout.page(&PAGES[page], frame);
    }
    match tool {
        Tool::Lettering(Type::Value) => layout.figures(true),
        Tool::Lettering(_) => layout.alphabet(),
        Tool::Typed(_) => layout.figures(false),
        _ if surface.is_bare => {}
        _ => layout.add(Button::SignOff, SIGN_OFF, 0.0, 1840.0),
    }
    let mut all = layout.0;
    all.retain(|usual| {
        let is_same = |own: &LightButton| own.legend.text == usual.legend.text;
        !surface.buttons.iter().any(is_same)
    });
    all.extend_from_slice(&surface.buttons);
    all
}

#[derive(Default)]
struct Layout(Vec<LightButton>);

impl Layout {
    fn add(&mut self, button: Button, text: &'static str, x: f32, y: f32) {
        let legend = Legend::new(text, x, y, LETTER_HEIGHT);
        self.0.push(LightButton { button, legend });
    }

    /// The columns become rows where a wide, low frame has taken their room.
    fn page(&mut self, page: &Page, frame: Frame) {
        let is_wide = frame.low.x.min(-frame.high.x) < -1450.0;
        let is_low = frame.low.y.min(-frame.high.y) >= -1150.0;
        if is_wide && is_low {
            self.row(page.left, 1260.0);
            self.row(page.right, -1260.0);
        } else {
            self.column(page.left, -1.0);
            self.column(page.right, 1.0);
        }
        for (index, &(text, button)) in page.below.iter().enumerate() {
            self.add(button, text, 500.0 * index as f32 - 1000.0, -1540.0);
        }
    }

    fn column(&mut self, legends: Legends, side: f32) {
        for (index, &(text, button)) in legends.iter().enumerate() {
            // The eighth stands further in, to stay on the round glass.
            let x = if index < 7 { 1680.0 } else { 1620.0 };
            self.add(button, text, side * x, 690.0 - 230.0 * index as f32);
        }
    }

    fn row(&mut self, legends: Legends, y: f32) {
        const WIDTH: f32 = 3120.0;
        let width = |text: &str| LETTER_HEIGHT * text.len() as f32;
        let filled: f32 = legends.iter().map(|(text, _)| width(text)).sum();
        let gap = (WIDTH - filled) / (legends.len() - 1) as f32;
        let mut left = -WIDTH / 2.0;
        for &(text, button) in legends {
            self.add(button, text, left + width(text) / 2.0, y);
            left += width(text) + gap;
        }
    }

    fn letters(&mut self, letters: &'static str, pitch: f32, y: f32) {
        for (index, code) in letters.bytes().enumerate() {
            let x = pitch * (index as f32 - (letters.len() - 1) as f32 / 2.0);
            self.add(Button::Letter(code), &letters[index..=index], x, y);
        }
    }

    fn alphabet(&mut self) {
        self.letters(ALPHABET[0], 138.0, 1520.0);
        self.letters(ALPHABET[1], 138.0, 1690.0);
        self.add(Button::Letter(b'-'), "-", -620.0, 1860.0);
        self.add(Button::Letter(b'.'), ".", -470.0, 1860.0);
        self.add(Button::Letter(b' '), "SPACE", -80.0, 1860.0);
        self.add(Button::RubOut, "RUB", 440.0, 1860.0);
    }

    fn figures(&mut self, has_signs: bool) {
        self.letters(FIGURES, 240.0, 1560.0);
        if has_signs {
            self.add(Button::Letter(b'-'), "-", -600.0, 1800.0);
            self.add(Button::Letter(b'.'), ".", -360.0, 1800.0);
        }
        self.add(Button::RubOut, "RUB", 0.0, 1800.0);
    }
}
