//! The control surface: the light buttons round the frame. Their choice and places are ours.

use crate::Point;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Dot,
    Line,
    Circle,
    Arc,
    Polystring,
    Curve,
    Text,
    Move,
    Copy,
    Delete,
    Hide,
    Group,
    Split,
    Pan,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Button {
    Tool(Tool),
    ShowAll,
    Zoom(i32),
    Home,
    Undo,
    SignOff,
    Letter(u8),
    RubOut,
}

/// A light button's identification is its place in [`buttons`], added to this. An item's is its place in the drawing, plus one.
pub const FIRST_ID: u16 = 0xff00;
pub const LETTER_HEIGHT: f32 = 70.0;

const LEFT: [(&str, Tool); 7] = [
    ("LINE", Tool::Line),
    ("CIRCLE", Tool::Circle),
    ("ARC", Tool::Arc),
    ("POLY", Tool::Polystring),
    ("CURVE", Tool::Curve),
    ("DOT", Tool::Dot),
    ("TEXT", Tool::Text),
];
const RIGHT: [(&str, Button); 7] = [
    ("MOVE", Button::Tool(Tool::Move)),
    ("COPY", Button::Tool(Tool::Copy)),
    ("DELETE", Button::Tool(Tool::Delete)),
    ("GROUP", Button::Tool(Tool::Group)),
    ("SPLIT", Button::Tool(Tool::Split)),
    ("HIDE", Button::Tool(Tool::Hide)),
    ("SHOW", Button::ShowAll),
];
const BELOW: [(&str, Button); 5] = [
    ("ZOOM+", Button::Zoom(1)),
    ("ZOOM-", Button::Zoom(-1)),
    ("PAN", Button::Tool(Tool::Pan)),
    ("HOME", Button::Home),
    ("UNDO", Button::Undo),
];
const ALPHABET: [&str; 2] = ["ABCDEFGHIJKLMNOPQRS", "TUVWXYZ0123456789"];

/// Each button with its legend and the middle of that. The alphabet is there only while `is_typing`.
pub fn buttons(is_typing: bool) -> Vec<(Button, &'static str, Point)> {
    let column = |x: f32, row: usize| Point::new(x, 690.0 - 230.0 * row as f32);
    let mut all = Vec::new();
    all.extend(
        LEFT.iter()
            .enumerate()
            .map(|(row, &(legend, tool))| (Button::Tool(tool), legend, column(-1680.0, row))),
    );
    all.extend(
        RIGHT
            .iter()
            .enumerate()
            .map(|(row, &(legend, button))| (button, legend, column(1680.0, row))),
    );
    all.extend(BELOW.iter().zip(-2..).map(|(&(legend, button), place)| {
        (button, legend, Point::new(500.0 * place as f32, -1540.0))
    }));
    if !is_typing {
        all.push((Button::SignOff, "SIGN OFF", Point::new(0.0, 1840.0)));
        return all;
    }
    for (letters, y) in ALPHABET.into_iter().zip([1520.0, 1690.0]) {
        let x = |index: usize| 138.0 * (index as f32 - (letters.len() - 1) as f32 / 2.0);
        all.extend(letters.bytes().enumerate().map(|(index, code)| {
            (
                Button::Letter(code),
                &letters[index..=index],
                Point::new(x(index), y),
            )
        }));
    }
    let last_row = [
        (Button::Letter(b'-'), "-", -620.0),
        (Button::Letter(b'.'), ".", -470.0),
        (Button::Letter(b' '), "SPACE", -80.0),
        (Button::RubOut, "RUB", 440.0),
    ];
    all.extend(last_row.map(|(button, legend, x)| (button, legend, Point::new(x, 1860.0))));
    all
}

impl Tool {
    /// What the message register says while the tool is in hand.
    pub fn prompt(self) -> &'static str {
        match self {
            Self::Dot => "POINT TO PLACE A DOT",
            Self::Line => "DRAG TO DRAW A LINE",
            Self::Circle => "DRAG OUT FROM THE CENTRE",
            Self::Arc => "DRAG ALONG THE ARC",
            Self::Polystring => "POINT AT CORNERS, THEN ACCEPT",
            Self::Curve => "DRAW FREE-HAND",
            Self::Text => "POINT, THEN PICK LETTERS",
            Self::Move => "DRAG AN ITEM",
            Self::Copy => "DRAG A COPY OFF AN ITEM",
            Self::Delete | Self::Hide => "PICK AN ITEM",
            Self::Group => "PICK ITEMS, THEN ACCEPT",
            Self::Split => "PICK A GROUP",
            Self::Pan => "DRAG THE DRAWING",
        }
    }
}
