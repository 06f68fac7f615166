//! The jumpers and choices of equipment, which last from one power-up to the next.

use super::memory::{Fill, SyncSource};
use crate::Setting;

pub const SETTINGS: &[Setting] = &[
    Setting {
        key: "model",
        values: &["1349d", "1349a"],
    },
    Setting {
        key: "characters",
        values: &["1349", "1345a"],
    },
    Setting {
        key: "sync",
        values: &["internal", "external"],
    },
    Setting {
        key: "mains",
        values: &["60", "50"],
    },
    Setting {
        key: "cable",
        values: &["in", "out"],
    },
    Setting {
        key: "hum",
        values: &["off", "on"],
    },
    Setting {
        key: "memory",
        values: &["jumps", "zeros", "random"],
    },
];

const OSCILLATOR_HZ: u64 = 60;
/// The oscillator is only "approximately" 60 Hz (3-5). That shows only beside the mains, so its error comes with the hum
/// (assumed).
const OSCILLATOR_BESIDE_MAINS_HZ: u64 = 59;

#[derive(Clone, Copy, Debug)]
pub struct Switches {
    pub has_memory: bool,
    pub has_1345a_characters: bool,
    pub fill: Fill,
    external_sync: bool,
    mains_hz: u64,
    has_hum: bool,
}

impl Default for Switches {
    fn default() -> Self {
        Self {
            has_memory: true,
            has_1345a_characters: false,
            fill: Fill::Jumps,
            external_sync: false,
            mains_hz: 60,
            has_hum: false,
        }
    }
}

impl Switches {
    pub fn set(&mut self, key: &str, value: &str) {
        match key {
            "model" => self.has_memory = value == "1349d",
            "characters" => self.has_1345a_characters = value == "1345a",
            "sync" => self.external_sync = value == "external",
            "mains" => self.mains_hz = if value == "50" { 50 } else { 60 },
            "hum" => self.has_hum = value == "on",
            "memory" if value == "zeros" => self.fill = Fill::Zeros,
            "memory" if value == "random" => self.fill = Fill::Random,
            "memory" => self.fill = Fill::Jumps,
            _ => {}
        }
    }

    /// The frequency of the magnetic field that the tube stands in, if there is one.
    pub fn hum_hz(self) -> Option<u64> {
        self.has_hum.then_some(self.mains_hz)
    }

    /// What starts each refresh. The SYNC line carries the mains unless the host drives it.
    pub fn sync(self, host_drives_sync: bool) -> SyncSource {
        match (self.external_sync, host_drives_sync) {
            (true, true) => SyncSource::Host,
            (true, false) => SyncSource::Steady(self.mains_hz),
            (false, _) if self.has_hum => SyncSource::Steady(OSCILLATOR_BESIDE_MAINS_HZ),
            (false, _) => SyncSource::Steady(OSCILLATOR_HZ),
        }
    }
}
