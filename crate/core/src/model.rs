//! A kind of machine, described as data.

use serde::Serialize;

use crate::host::{HostComputer, Order};
use crate::{MODELS, Machine, Time};

/// What a machine holds when it is switched on.
#[derive(Clone, Debug, Default)]
pub struct Image {
    /// Addresses and their words. A later word replaces an earlier one.
    pub words: Vec<(u32, u16)>,
    /// Where a PDP-8 starts, field included, or where an HP's address pointer is left.
    pub start: u16,
    /// For a machine without a PDP-8: what its host does first, besides writing those words.
    pub orders: Vec<Order>,
    /// That host, stopped at its first `wait`, if its program goes on.
    pub host: Option<HostComputer>,
    /// What the clock reads at power-up, in whole seconds. It lets a test start a year in.
    pub epoch: Time,
}

/// A switch, jumper or choice of equipment.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Setting {
    /// The name of the option.
    pub key: &'static str,
    /// The first is the default.
    pub values: &'static [&'static str],
}

/// A kind of machine.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Model {
    /// Its name in files, links and commands, such as `dec338`.
    pub id: &'static str,
    /// How wide its words are.
    pub word_bits: u8,
    /// The base that its manual writes words in.
    pub radix: u8,
    /// How many numbered buttons it has.
    pub buttons: u8,
    /// Its options.
    pub settings: &'static [Setting],
    /// Switches one on, with every option at its default.
    #[serde(skip)]
    pub power_up: fn(&Image) -> Box<dyn Machine>,
}

/// A machine, option or value that does not exist.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum OptionError {
    /// No machine has this id.
    #[error("there is no machine `{0}`; the machines are {ids}", ids = IDS.join(", "))]
    Machine(String),
    /// The machine has no such option.
    #[error("{machine} has no option `{key}`; it has {known}")]
    Key {
        /// The machine's id.
        machine: &'static str,
        /// The option that was asked for.
        key: String,
        /// The options that it has, between commas.
        known: String,
    },
    /// The option cannot take this value.
    #[error("`{key}` cannot be `{value}`; it takes {known}")]
    Value {
        /// The option.
        key: &'static str,
        /// The value that was asked for.
        value: String,
        /// The values that it takes, between commas.
        known: String,
    },
}

/// Worked out while compiling, so that naming a machine does not bring its code into a build.
const IDS: [&str; MODELS.len()] = {
    let mut ids = [""; MODELS.len()];
    let mut index = 0;
    while index < ids.len() {
        ids[index] = MODELS[index].id;
        index += 1;
    }
    ids
};

fn list(names: impl Iterator<Item = &'static str>) -> String {
    names.collect::<Vec<_>>().join(", ")
}

impl Model {
    /// The machine with this id, in either letter case.
    pub fn find(id: &str) -> Result<&'static Self, OptionError> {
        MODELS
            .iter()
            .copied()
            .find(|model| model.id.eq_ignore_ascii_case(id))
            .ok_or_else(|| OptionError::Machine(id.to_owned()))
    }

    /// Checks a machine's id, and gives it back as the machine spells it.
    pub fn find_id(id: &str) -> Result<&'static str, OptionError> {
        IDS.into_iter()
            .find(|known| known.eq_ignore_ascii_case(id))
            .ok_or_else(|| OptionError::Machine(id.to_owned()))
    }

    /// Checks a setting, and gives it back as the machine spells it.
    pub fn setting(
        &self,
        key: &str,
        value: &str,
    ) -> Result<(&'static str, &'static str), OptionError> {
        let Some(setting) = self
            .settings
            .iter()
            .find(|setting| setting.key.eq_ignore_ascii_case(key))
        else {
            let known = list(self.settings.iter().map(|setting| setting.key));
            return Err(OptionError::Key {
                machine: self.id,
                key: key.to_owned(),
                known,
            });
        };
        let Some(known) = setting
            .values
            .iter()
            .find(|known| known.eq_ignore_ascii_case(value))
        else {
            let known = list(setting.values.iter().copied());
            return Err(OptionError::Value {
                key: setting.key,
                value: value.to_owned(),
                known,
            });
        };
        Ok((setting.key, known))
    }
}
