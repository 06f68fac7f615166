//! A picture to source for one machine, fitted to its screen and its limits.

mod cdc270;
mod dec338;
mod grid;
mod hp1349;
mod raster;
mod saskatchewan;
mod scene;
pub(crate) mod vectors;
mod vt8e;

use afterglow_core::{MODELS, Model, Time};
use afterglow_program::{Error, Message, Request, message};

use crate::Picture;

/// How one machine takes a picture. A new machine adds one line to the list below.
struct Target {
    id: &'static str,
    ending: &'static str,
    /// Writes the source, and adds to what was left out.
    write: fn(&Picture, Options, &mut Vec<Message>) -> String,
}

const TARGETS: [Target; 5] = [
    cdc270::TARGET,
    dec338::TARGET,
    saskatchewan::TARGET,
    vt8e::TARGET,
    hp1349::TARGET,
];

/// Choices in how a picture is drawn.
#[derive(Clone, Copy, Debug, Default, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default, rename = "ConversionOptions")]
#[non_exhaustive]
pub struct Options {
    /// Whether a vector machine hatches filled shapes. A raster machine always fills them.
    pub shade: bool,
}

impl Options {
    /// The same options, with shading on or off.
    pub fn with_shade(mut self, shade: bool) -> Self {
        self.shade = shade;
        self
    }
}

/// A picture as a program for one machine.
#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Conversion {
    /// The program, which names its own machine.
    pub source: String,
    /// The ending for the source's file.
    pub ending: &'static str,
    /// How many words it assembles to.
    pub words: usize,
    /// As measured by running it.
    pub refresh_hz: f64,
    /// What the file had that was passed over, in English.
    pub skipped: Vec<String>,
    /// What the machine had no room for, in English.
    pub left_out: Vec<String>,
    /// What the file had that was passed over, in no language yet.
    pub skipped_messages: Vec<Message>,
    /// What the machine had no room for, in no language yet.
    pub left_out_messages: Vec<Message>,
}

/// Converts with the usual options. With no machine, the error lists those to choose from.
pub fn convert(picture: &Picture, machine: Option<&str>) -> Result<Conversion, Error> {
    convert_with(picture, machine, Options::default())
}

/// Fits a picture to a machine, and runs the result to measure it.
pub fn convert_with(
    picture: &Picture,
    machine: Option<&str>,
    options: Options,
) -> Result<Conversion, Error> {
    let all = || MODELS.iter().map(|model| model.id).collect();
    let id = machine.ok_or_else(|| message!("picture-could-be").which_machine(all()))?;
    let id = Model::find_id(id).map_err(|cause| Message::from(cause).in_file())?;
    let target = TARGETS
        .iter()
        .find(|target| target.id == id)
        .expect("every machine takes pictures");
    let mut left_out = Vec::new();
    let source = (target.write)(picture, options, &mut left_out);
    left_out.dedup();

    let request = Request {
        name: format!("picture.{}", target.ending),
        ..Request::default()
    };
    let program = afterglow_program::load(source.as_bytes(), &request)?;
    let mut session = program.power_up();
    for _ in 0..10 {
        session.trace.strokes.clear();
        session.run_for(Time::ms(40));
    }
    Ok(Conversion {
        source,
        ending: target.ending,
        words: program.assembly.memory().len(),
        refresh_hz: session.refresh_hz(),
        skipped: picture.skipped(),
        left_out: left_out.iter().map(Message::to_string).collect(),
        skipped_messages: picture.skipped_messages(),
        left_out_messages: left_out,
    })
}
