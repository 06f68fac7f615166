//! A demo: a program with its placard, and a scripted tour that is also its test. `docs/demos.md` describes the file.

mod expect;

use std::collections::BTreeMap;

use afterglow_core::{Cue, Event, Session};
pub use expect::{Expectation, take_tour};
use serde::{Deserialize, Serialize};

pub use crate::controls::Control;
use crate::controls::{Seat, Wipe};
use crate::{Error, Program, Request, message, script, text};

/// What a demo's TOML file says.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(hashmap_as_object))]
#[serde(deny_unknown_fields)]
pub struct Demo {
    /// The id of the machine that it runs on.
    pub machine: String,
    /// The program's file, beside this one.
    pub source: String,
    /// Its place in the machine's strip of demos.
    #[serde(default)]
    pub order: u32,
    /// Its name, as visitors see it.
    pub title: String,
    /// One line that gets a visitor started.
    #[serde(default)]
    pub invitation: String,
    /// What the visitor is looking at, in a few sentences.
    #[serde(default)]
    pub placard: String,
    /// The picture in words, for screen readers.
    #[serde(default)]
    pub description: String,
    /// Whether flicker is part of what it shows.
    #[serde(default)]
    pub flickers: bool,
    /// Whether visitors make something with it that a link should carry.
    #[serde(default)]
    pub keeps: bool,
    /// The control that wipes what they have made, so that Undo can be offered.
    #[serde(default)]
    pub wipe: Option<Wipe>,
    /// Whether it has no use for the machine's pen, so that a finger on the glass can scroll the page.
    #[serde(default)]
    pub ignores_pen: bool,
    /// The settings whose switches the cabinet offers.
    #[serde(default)]
    pub switches: Vec<String>,
    /// The settings that it starts with.
    #[serde(default)]
    pub options: BTreeMap<String, String>,
    /// The buttons that it uses.
    #[serde(default, rename(deserialize = "button"))]
    pub buttons: Vec<Control>,
    /// The knobs that it uses.
    #[serde(default, rename(deserialize = "knob"))]
    pub knobs: Vec<Control>,
    /// Each player's buttons, in a game for several.
    #[serde(default, rename(deserialize = "seat"))]
    pub seats: Vec<Seat>,
    /// An input script that shows it off.
    #[serde(default)]
    pub tour: String,
    /// What the tour must show.
    #[serde(default, rename = "expect", skip_serializing)]
    pub expectations: Vec<Expectation>,
}

impl Demo {
    /// Reads a demo's TOML. `name` is the file's, for errors.
    pub fn parse(bytes: &[u8], name: &str) -> Result<Self, Error> {
        let text = text::decode(bytes);
        toml::from_str(&text).map_err(|error| {
            let place = error
                .span()
                .and_then(|span| text.get(span))
                .unwrap_or(&text);
            message!("error-demo-toml", detail = error.message())
                .at(&text, place)
                .named(name)
        })
    }

    /// Loads the demo's source. `options` win over the demo's own.
    pub fn load(&self, source: &[u8], options: &[(String, String)]) -> Result<Program, Error> {
        let options = self
            .options
            .clone()
            .into_iter()
            .chain(options.iter().cloned())
            .collect();
        crate::load(
            source,
            &Request {
                name: self.source.clone(),
                machine: Some(self.machine.clone()),
                options,
            },
        )
    }

    /// The tour, for a session that has just been switched on.
    pub fn tour_cues(&self, session: &Session) -> Result<Vec<Cue>, Error> {
        script::read(&self.tour, session.model, session.unit).map_err(|error| error.named("tour"))
    }

    /// The same as events, as [`script::parse`] gives them.
    pub fn tour_events(&self, session: &Session) -> Result<Vec<Event>, Error> {
        script::parse(&self.tour, session.model, session.unit).map_err(|error| error.named("tour"))
    }
}
