//! Everything that a visitor or a page can ask of a player.

use afterglow_core::Point;
use afterglow_core::debugger::Step;
use serde::Deserialize;

use crate::{MeterSpan, Pad, Preferences, Tool, TubeSettings};

/// One thing to do. Places are on the glass, in millimetres from its centre.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Command {
    /// Sets the dial, the tools and the knobs all at once, as another player had them.
    Prefer(Preferences),
    /// Stops emulated time, or lets it run.
    Pause(bool),
    /// From 1, which is real time, down to 0.00001.
    SetSpeed(f64),
    /// Eases down to a speed at which the spot can be followed, or back to real time.
    SlowMotion(bool),
    /// Whether pictures that would flicker are held steady.
    SetCalm(bool),
    /// Runs on until the beam is lit again. Slowed down, the wait between refreshes can last for minutes.
    SkipRest,

    /// Plays the demo's tour at full speed. The visitor's own work waits until it ends.
    StartTour,
    /// Ends the tour, if one is playing.
    EndTour,
    /// Goes back to power-up, and forgets the stored drawing.
    Reset,
    /// The same, but where work would be wiped it asks first, and acts when it is sent again soon.
    StartAgain,
    /// Brings back the work that was last wiped.
    Undo,
    /// Turns to the next stored drawing, where other tabs have left some.
    OpenOtherDrawing,
    /// Stores the visitor's work now, as the page may be about to close.
    SaveWork,
    /// Puts back everything that a visitor can have changed, bar the program.
    Tidy,

    /// A mouse, a finger or a stylus is over the glass.
    Point(Pointer),
    /// A key works the pen, or the tool in hand.
    Steer(Steering),
    /// A gamepad's stick or buttons have changed.
    Pad(Pad),
    /// One of the machine's buttons goes down.
    Press {
        /// Any name for the key or finger that holds it.
        holder: String,
        /// The button.
        number: u8,
    },
    /// The holder of this name lets go of its button.
    Release(String),
    /// Lets go of every button and of the pen, since the visitor has gone.
    LetGo,
    /// Types seven-bit characters.
    Type(Vec<u8>),
    /// Works one of the machine's other controls.
    Work(Panel),
    /// Plays an input script, timed from now.
    Script(String),

    /// Takes up a tool.
    ChooseTool(Tool),
    /// Turns the tube's knobs.
    AdjustTube(TubeSettings),
    /// Chooses how much time the light meter shows.
    SetMeterSpan(MeterSpan),
    /// Silences the bell, or lets it ring.
    Mute(bool),
    /// Opens the x-ray, or closes it.
    ShowXRay(bool),
    /// Takes the notices away.
    DismissNotices,

    /// Whether the workbench is open. While it is, there are breakpoints and a history to rewind.
    Inspect(bool),
    /// Marks the strokes that one line of the source draws, or none.
    MarkLine(Option<u32>),
    /// Sets or clears the breakpoint at an address.
    ToggleBreakpoint(u32),
    /// Sets or clears the breakpoints on the words of a source line.
    ToggleBreakpointAtLine(u32),
    /// Pauses, and takes one step.
    Step(Step),
    /// Pauses, and goes back to one of [`crate::Inside::moments`], by its index.
    Rewind(usize),
}

/// A control on the cabinet or the front panel, other than a numbered button.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Panel {
    /// Presses a numbered button and lets go of it.
    Tap(u8),
    /// Turns the knob of this number to a position from 0 to 1.
    Knob(u8, f32),
    /// Gives an option a value.
    Switch(String, String),
    /// Turns to another screen.
    Screen(u8),
    /// Sets a PDP-8's switch register.
    SwitchRegister(u16),
    /// Starts a PDP-8 at an address.
    Start(u16),
    /// A PDP-8's Stop key.
    Stop,
    /// A PDP-8's Continue key.
    Continue,
}

/// What one pointer has done.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Pointer {
    /// It tells one finger from another.
    pub id: i32,
    /// What it is.
    pub kind: PointerKind,
    /// What it did.
    pub phase: Phase,
    /// The places that it has been since it was last heard of.
    pub path: Vec<Point>,
}

/// What a visitor points with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum PointerKind {
    /// A mouse or a trackpad.
    Mouse,
    /// A finger, or a palm.
    Touch,
    /// A stylus, which wins over any touch.
    Stylus,
}

/// A stage of a pointer's stroke.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Phase {
    /// It has come down on the glass.
    Down,
    /// It has moved, whether it is down or not.
    Move,
    /// It has come up.
    Up,
    /// It has left the glass.
    Leave,
}

/// What the keyboard does with the pen.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Steering {
    /// Moves it this many steps across and up. Sixty-four steps cross the screen.
    By(f32, f32),
    /// Puts it on the glass, or lifts it.
    Toggle,
    /// Lifts it, unless a pointer is holding it down.
    Lift,
}

impl Command {
    /// Whether it shows that someone is using this exhibit, rather than only setting it up.
    pub fn is_use(&self) -> bool {
        matches!(
            self,
            Self::Point(_)
                | Self::Steer(_)
                | Self::Pad(_)
                | Self::Press { .. }
                | Self::Type(_)
                | Self::Work(_)
                | Self::StartTour
        )
    }
}
