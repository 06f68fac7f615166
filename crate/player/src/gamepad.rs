//! What the stick and buttons of a gamepad, or of a set of arcade buttons, stand for.

use afterglow_core::Point;
use afterglow_program::controls::{Control, Seat};
use serde::Deserialize;

/// A stick counts as pushed one way from here.
const PUSHED: f32 = 0.5;
/// A stick at rest wanders this far.
const DEAD_ZONE: f32 = 0.15;

/// The buttons, by their numbers on a standard gamepad. Those below `SELECT` work the machine.
const SELECT: u8 = 8;
const START: u8 = 9;
const CROSS_UP: u8 = 12;
const CROSS_DOWN: u8 = 13;
const CROSS_LEFT: u8 = 14;
const CROSS_RIGHT: u8 = 15;

/// How one gamepad stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Pad {
    /// Its place among the gamepads, from 0.
    pub number: u8,
    /// Its stick, from −1 to 1 each way, y up.
    pub stick: Point,
    /// The buttons that are down, button 0 in the lowest bit.
    pub pressed: u32,
}

/// One thing on a gamepad that is either on or off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PadInput {
    Left,
    Right,
    Up,
    Down,
    Action(u8),
    PreviousDemo,
    NextDemo,
}

impl PadInput {
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Left, Self::Right, Self::Up, Self::Down]
            .into_iter()
            .chain((0..SELECT).map(Self::Action))
            .chain([Self::PreviousDemo, Self::NextDemo])
    }

    /// The keyboard's key for the same thing.
    pub fn key(self) -> Option<&'static str> {
        match self {
            Self::Left => Some("ArrowLeft"),
            Self::Right => Some("ArrowRight"),
            Self::Up => Some("ArrowUp"),
            Self::Down => Some("ArrowDown"),
            Self::Action(0) => Some(" "),
            Self::Action(1) => Some("Enter"),
            _ => None,
        }
    }

    /// The machine's button that it works for a player.
    pub fn button(self, seat: &Seat) -> Option<u8> {
        match self {
            Self::Left => seat.left,
            Self::Right => seat.right,
            Self::Up => seat.up,
            Self::Down => seat.down,
            Self::Action(index) => seat.actions.get(usize::from(index)).copied(),
            Self::PreviousDemo | Self::NextDemo => None,
        }
    }
}

impl Pad {
    fn is_down(&self, button: u8) -> bool {
        self.pressed >> button & 1 == 1
    }

    /// Where the stick or the cross points.
    pub(crate) fn direction(&self) -> Point {
        let axis = |stick: f32, less: u8, more: u8| {
            let cross = f32::from(self.is_down(more)) - f32::from(self.is_down(less));
            let stick = if stick.abs() > DEAD_ZONE { stick } else { 0.0 };
            (stick + cross).clamp(-1.0, 1.0)
        };
        Point::new(
            axis(self.stick.x, CROSS_LEFT, CROSS_RIGHT),
            axis(self.stick.y, CROSS_DOWN, CROSS_UP),
        )
    }

    pub(crate) fn is_on(&self, input: PadInput) -> bool {
        match input {
            PadInput::Left => self.direction().x < -PUSHED,
            PadInput::Right => self.direction().x > PUSHED,
            PadInput::Up => self.direction().y > PUSHED,
            PadInput::Down => self.direction().y < -PUSHED,
            PadInput::Action(button) => self.is_down(button),
            PadInput::PreviousDemo => self.is_down(SELECT),
            PadInput::NextDemo => self.is_down(START),
        }
    }
}

/// For a demo that names no players: the stick has the buttons of the arrow keys, and the rest follow in order.
/// Where there is a pen, and no button for going left, the stick is left to the pen.
pub fn only_seat(buttons: &[Control], has_pen: bool) -> Seat {
    let is_for = |control: &Control, input: PadInput| control.key.as_deref() == input.key();
    let button_for = |input| {
        let found = buttons.iter().find(|control| is_for(control, input));
        found.map(|control| control.number)
    };
    let mut seat = Seat {
        left: button_for(PadInput::Left),
        right: button_for(PadInput::Right),
        up: button_for(PadInput::Up),
        down: button_for(PadInput::Down),
        ..Seat::default()
    };
    if has_pen && seat.left.is_none() {
        seat = Seat::default();
    }
    let directions = [seat.left, seat.right, seat.up, seat.down];
    seat.actions = buttons
        .iter()
        .map(|control| control.number)
        .filter(|&number| !directions.contains(&Some(number)))
        .collect();
    seat
}
