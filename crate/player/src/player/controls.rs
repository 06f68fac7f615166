//! The machine's buttons, switches and keyboard, and the bus that a page can write to.

use afterglow_core::{Action, Input, Time, WriteError};
use afterglow_program::{Error, script, text};

use super::Player;
use super::replay::Past;
use crate::Panel;

impl Panel {
    /// The same thing as a line of an input script, whose reader checks it against the machine.
    fn script(&self) -> String {
        match self {
            Self::Tap(number) => format!("0 button {number}"),
            Self::Knob(number, position) => {
                let millionths = (position * 1e6).round() as u32;
                let (whole, fraction) = (millionths / 1_000_000, millionths % 1_000_000);
                format!("0 knob {number} {whole}.{fraction:06}")
            }
            Self::Switch(key, value) => format!("0 set {key}={value}"),
            Self::Screen(unit) => format!("0 screen {unit}"),
            Self::SwitchRegister(word) => format!("0 switches {word:o}"),
            Self::Start(address) => format!("0 start {address:o}"),
            Self::Stop => "0 stop".to_owned(),
            Self::Continue => "0 continue".to_owned(),
        }
    }
}

impl Player {
    /// Gives words to the machine, as its host computer would.
    pub fn write(&mut self, words: &[u16]) -> Result<(), WriteError> {
        // No recording has these, so a film cannot begin before them.
        self.past = Past::default();
        self.session.machine.write(words)
    }

    /// Takes words from the machine, as its host computer would.
    pub fn read(&mut self, count: usize) -> Result<Vec<u16>, WriteError> {
        self.session.machine.read(count)
    }

    pub(super) fn press(&mut self, holder: String, number: u8) {
        if number >= self.session.model.buttons || self.buttons.is_held_by(&holder) {
            return;
        }
        self.before_button(number);
        let has_key = self.demo().is_some_and(|demo| {
            let mut buttons = demo.buttons.iter();
            buttons.any(|control| control.number == number && control.key.is_some())
        });
        let repeats = has_key && !self.session.machine.senses_held_buttons();
        self.buttons
            .press(&mut self.session, holder, number, repeats);
    }

    pub(super) fn type_in(&mut self, codes: Vec<u8>) {
        self.touch();
        let unit = self.session.unit;
        self.session
            .act(&Action::Input(Input::Type { unit, codes }));
    }

    pub(super) fn work_control(&mut self, control: &Panel) -> Result<(), Error> {
        match *control {
            Panel::Tap(number) => self.before_button(number),
            Panel::Start(_) | Panel::Continue => self.preferences.is_paused = false,
            _ => {}
        }
        self.play_script(&control.script())
    }

    pub(super) fn play_script(&mut self, text: &str) -> Result<(), Error> {
        self.end_tour();
        let text = text::decode(text.as_bytes());
        let cues = script::read(&text, self.session.model, self.session.unit)?;
        self.touch();
        self.watching_screen(|player| {
            player.session.play(cues);
            player.session.run_for(Time::ZERO);
        });
        Ok(())
    }

    fn before_button(&mut self, number: u8) {
        self.catch_up_with_pen();
        self.touch();
        let wipe = self.demo().and_then(|demo| demo.wipe);
        if wipe.is_some_and(|wipe| wipe.button == Some(number)) {
            self.before_wipe();
        }
    }
}
