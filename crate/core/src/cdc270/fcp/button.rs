//! What a light button can do. The choice of tools is ours.

use super::entity::Type;
use super::search::Showing;

/// A light register that takes a typed number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    Length,
    Radius,
    Category,
    Reference,
}

/// What the pen does in the frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Dot,
    Line,
    Circle,
    Arc,
    Polystring,
    Curve,
    /// One of the four alphanumeric types.
    Lettering(Type),
    Move,
    Copy,
    Delete,
    Hide,
    Group,
    Split,
    Pan,
    Frame,
    Ask,
    /// It draws, or marks an item, with the number in a register.
    Typed(Register),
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
    /// Turns to the other page of buttons.
    Page,
    SquareFrame,
    WideFrame,
    /// Moves the search on to the next type of entity.
    NextType,
    Select(Showing),
    /// One of the application's own, by its number.
    Application(u8),
}

impl Tool {
    /// Whether it works on an item that the pen picks.
    pub fn picks(self) -> bool {
        matches!(
            self,
            Self::Move
                | Self::Copy
                | Self::Delete
                | Self::Hide
                | Self::Group
                | Self::Split
                | Self::Ask
                | Self::Typed(Register::Category | Register::Reference)
        )
    }

    pub fn takes_text(self) -> bool {
        matches!(self, Self::Lettering(_) | Self::Typed(_))
    }

    /// What the message register says while the tool is in hand.
    pub fn prompt(self) -> &'static str {
        match self {
            Self::Dot => "POINT TO PLACE A DOT",
            Self::Line => "DRAG TO DRAW A LINE",
            Self::Circle => "DRAG OUT FROM THE CENTRE",
            Self::Arc => "DRAG ALONG THE ARC",
            Self::Polystring => "POINT AT CORNERS, THEN ACCEPT",
            Self::Curve => "DRAW FREE-HAND",
            Self::Lettering(Type::Value) => "POINT, THEN PICK FIGURES",
            Self::Lettering(_) => "POINT, THEN PICK LETTERS",
            Self::Move => "DRAG AN ITEM",
            Self::Copy => "DRAG A COPY OFF AN ITEM",
            Self::Delete | Self::Hide => "PICK AN ITEM",
            Self::Group => "PICK ITEMS, THEN ACCEPT",
            Self::Split => "PICK A GROUP",
            Self::Pan => "DRAG THE DRAWING",
            Self::Frame => "DRAG FROM CORNER TO CORNER",
            Self::Ask => "PICK AN ITEM TO ASK ABOUT",
            Self::Typed(Register::Length) => "PICK FIGURES, THEN DRAG",
            Self::Typed(Register::Radius) => "PICK FIGURES, THEN POINT",
            Self::Typed(_) => "PICK FIGURES, THEN ITEMS",
        }
    }
}
