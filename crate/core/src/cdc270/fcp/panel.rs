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

/// A word or letter on the control surface.
#[derive(Clone, Copy)]
pub struct LightButton {
    pub button: Button,
    pub legend: &'static str,
    pub middle: Point,
}

/// The alphabet is there only while `is_typing`.
pub fn buttons(is_typing: bool) -> Vec<LightButton> {
    let mut all = Vec::new();
    let mut add = |button, legend, x, y| {
        all.push(LightButton {
            button,
            legend,
            middle: Point::new(x, y),
        });
    };
    let row = |index: usize| 690.0 - 230.0 * index as f32;
    for (index, (legend, tool)) in LEFT.into_iter().enumerate() {
        add(Button::Tool(tool), legend, -1680.0, row(index));
    }
    for (index, (legend, button)) in RIGHT.into_iter().enumerate() {
        add(button, legend, 1680.0, row(index));
    }
    for (index, (legend, button)) in BELOW.into_iter().enumerate() {
        add(button, legend, 500.0 * index as f32 - 1000.0, -1540.0);
    }
    if !is_typing {
        add(Button::SignOff, "SIGN OFF", 0.0, 1840.0);
        return all;
    }
    for (letters, y) in ALPHABET.into_iter().zip([1520.0, 1690.0]) {
        for (index, code) in letters.bytes().enumerate() {
            let x = 138.0 * (index as f32 - (letters.len() - 1) as f32 / 2.0);
            add(Button::Letter(code), &letters[index..=index], x, y);
        }
    }
    add(Button::Letter(b'-'), "-", -620.0, 1860.0);
    add(Button::Letter(b'.'), ".", -470.0, 1860.0);
    add(Button::Letter(b' '), "SPACE", -80.0, 1860.0);
    add(Button::RubOut, "RUB", 440.0, 1860.0);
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
