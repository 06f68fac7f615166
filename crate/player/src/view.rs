//! What a player gives out: how things stand, and what has just happened.

use afterglow_core::anatomy::Anatomy;
use afterglow_core::{Point, Reading, Screen};
use afterglow_program::Notice;
use serde::Serialize;

use crate::Preferences;

/// All that the cabinet, the cards and the toolbar show. Places are on the glass.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct View {
    /// The machine's id.
    #[cfg_attr(feature = "typescript", tsify(type = "MachineId"))]
    pub machine: &'static str,
    /// The base that its manual writes words in.
    pub radix: u8,
    /// Whether a PDP-8 drives it.
    pub has_computer: bool,
    /// The screen that the visitor faces.
    pub screen: Screen,
    /// The screens in use.
    pub units: Vec<u8>,
    /// Every option of the machine.
    pub switches: Vec<Switch>,
    /// The knobs that have been turned, with their positions.
    pub knobs: Vec<(u8, f32)>,
    /// The lamps in the buttons, button 0 in the lowest bit.
    pub lamps: u32,
    /// The buttons that the visitor is holding down.
    pub held: Vec<u8>,
    /// Whether the program is waiting for lettering, so that keys should type and not press buttons.
    pub takes_text: bool,
    /// The end of what the Teletype has printed.
    pub paper: String,
    /// The text on the screen, where the machine knows it as text.
    pub text: String,

    /// How the visitor has the exhibit set.
    pub preferences: Preferences,
    /// Whether it is slowed, or on its way there.
    pub is_slow_motion: bool,
    /// Whether "Show me" is playing.
    pub is_touring: bool,
    /// Whether a tour or a script has events still to come.
    pub is_scripted: bool,
    /// Whether "Start again" is asking before it wipes.
    pub is_wipe_asked: bool,
    /// Whether wiped work can be brought back.
    pub can_undo: bool,
    /// Whether other tabs have stored drawings of their own.
    pub has_other_drawings: bool,
    /// What the visitor should know, though the program goes on.
    pub notices: Vec<Notice>,

    /// Whether pointing at the glass does anything.
    pub takes_pointer: bool,
    /// The pen, or the tool in hand.
    pub cursor: Option<Cursor>,
    /// Whether the machine is slow enough for the word card to follow its beam.
    pub follows_beam: bool,
    /// Whether the beam that it follows has been dark for a long while.
    pub is_resting: bool,
    /// The word that is pointed at, or that the beam is drawing.
    pub word: Option<Word>,
    /// The ends of the strokes that the marked source line draws.
    pub marks: Vec<[Point; 2]>,
    /// The addresses that have a breakpoint.
    pub breakpoints: Vec<u32>,
    /// The source lines of those addresses.
    pub breakpoint_lines: Vec<u32>,
    /// The machine's insides, while the x-ray is open.
    pub x_ray: Option<XRay>,
}

/// One of the machine's options.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Switch {
    /// Its name.
    pub key: &'static str,
    /// How it stands.
    pub value: &'static str,
    /// How it can stand. The first is the default.
    pub values: &'static [&'static str],
}

/// What is drawn where the visitor, or the tour, is pointing.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Cursor {
    /// Where it is.
    pub at: Point,
    /// What it is.
    pub kind: CursorKind,
    /// Whether the pen is on the glass.
    pub is_down: bool,
    /// Whether light has just fallen into the pen.
    pub sees_light: bool,
}

/// Whose cursor it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum CursorKind {
    /// The visitor's pen.
    Pen,
    /// The tour's pen.
    Ghost,
    /// A tool that only looks.
    Tool,
}

/// The word behind a stroke.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Word {
    /// Where it is.
    pub address: u32,
    /// The source line that made it.
    pub line: Option<u32>,
    /// What it means.
    pub reading: Reading,
    /// The ends of each of its strokes.
    pub marks: Vec<[Point; 2]>,
}

/// The machine's insides, and what has been counted of their work.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct XRay {
    /// The block diagram, and its readings.
    pub anatomy: Option<Anatomy>,
    /// Whether the machine is slow enough to watch. If not, the readings are a glimpse that is renewed now and then.
    pub is_slow: bool,
    /// The word that is being followed.
    pub word: Option<Word>,
    /// How far it has got, from 0 in the store to 1 on the glass.
    pub journey: f64,
    /// How far a signal from the visitor's hand has got, from 0 to 1 at the computer.
    pub answer: Option<f64>,
    /// Where on the glass the beam is aimed.
    pub beam: Point,
    /// Whether it is on.
    pub is_lit: bool,

    /// How many words the display has fetched.
    pub fetched: f64,
    /// The address of the last.
    pub address: u32,
    /// The words round the one that is being followed, or else those at the start of the picture.
    pub page: Vec<u32>,
    /// The address of the first of them.
    pub page_address: u32,
    /// Their width.
    pub word_bits: u8,
    /// The picture, with a bit for each of 96 by 96 points. It runs in rows from the top left, lowest bit first.
    pub thumbnail: Vec<u32>,

    /// How many words the display fetches in an emulated second.
    pub words_per_second: f64,
    /// How often it draws the picture, or 0 if that is not repeating.
    pub refresh_hz: f64,
    /// The share of the time for which the beam is lit.
    pub lit_share: f64,
    /// The share of its computer's time that the display takes.
    pub stolen_share: f64,
}

impl XRay {
    /// The points along each side of the thumbnail.
    pub const THUMBNAIL_SIDE: usize = 96;
    /// The words in a page.
    pub const PAGE_WORDS: usize = 32;
}

/// Something that has just happened.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "kind", content = "value", rename_all = "camelCase")]
pub enum Event {
    /// The bell rings.
    Bell,
    /// A tour has played to its end.
    TourEnd,
    /// With the workbench open, the visitor has pressed on a stroke from this source line.
    PointedAtLine(u32),
    /// A gamepad asks for the demo this many places along.
    ChooseDemo(i8),
    /// A gamepad stands in for this key of a keyboard, named as browsers name it.
    Key(&'static str),
}
