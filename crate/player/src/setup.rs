//! What a player is told about a program besides its content.

use afterglow_program::Request;
use afterglow_program::controls::{Control, Seat, Wipe};
use serde::Deserialize;

/// How to load a file, and what to do with it.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Setup {
    /// Its name, machine and options.
    pub request: Request,
    /// The demo that it is, or that it was made from.
    pub demo: Option<DemoSetup>,
    /// Whether the visitor's work is stored between visits. A kiosk stores none.
    pub stores_work: bool,
    /// An input script that plays at once, as a tour would, and then hands over the controls.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub replay: Option<String>,
}

/// The parts of a demo that decide how it behaves. `docs/demos.md` describes them.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct DemoSetup {
    /// Its id in the museum, or nothing for a demo from elsewhere.
    pub id: String,
    /// Whether the file is the museum's demo exactly, and so has a short address.
    pub is_published: bool,
    /// The input script that "Show me" plays.
    pub tour: String,
    /// Whether visitors make something with it.
    pub keeps: bool,
    /// Whether it has no use for the machine's pen.
    pub ignores_pen: bool,
    /// The control that wipes what visitors make.
    pub wipe: Option<Wipe>,
    /// The buttons that it uses.
    pub buttons: Vec<Control>,
    /// Each player's buttons, in a game for several.
    pub seats: Vec<Seat>,
}
