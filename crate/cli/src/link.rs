//! `afterglow link`.

use std::path::Path;

use afterglow_player::{DemoSetup, Player, Setup, Surroundings};
use afterglow_program::Request;
use anyhow::Result;

use crate::demos::{self, BuiltIn};
use crate::source::{Loaded, read_script};

/// The link that the page's Share would give.
pub fn link(loaded: &Loaded, base: &str, input: Option<&Path>) -> Result<String> {
    let program = &loaded.program;
    let settings = program.settings.iter();
    let setup = Setup {
        request: Request {
            name: loaded.name.clone(),
            machine: Some(program.model.id.into()),
            options: settings
                .map(|&(key, value)| (key.into(), value.into()))
                .collect(),
        },
        demo: Some(own_demo(loaded).unwrap_or_else(|| DemoSetup {
            id: loaded.made_from.clone(),
            ..DemoSetup::default()
        })),
        ..Setup::default()
    };
    let player = Player::new(&loaded.content, setup, Surroundings::default())?;
    let script = input
        .map(|path| read_script(path, player.session()))
        .transpose()?;
    let fragment = match script
        .map(|(text, _)| text)
        .as_ref()
        .or(loaded.replay.as_ref())
    {
        Some(script) => player.fragment_playing(script),
        None => player.fragment(),
    };
    let page = base.split('#').next().unwrap_or_default();
    Ok(format!("{page}{fragment}\n"))
}

/// The demo that has this source. It counts as published if its options are the same too.
fn own_demo(loaded: &Loaded) -> Option<DemoSetup> {
    let mut demos = demos::of_machine(loaded.program.model.id).into_iter();
    let BuiltIn { id, demo, source } = demos.find(|built_in| built_in.source == loaded.content)?;
    let own = demo.load(source, &[]).ok()?;
    Some(DemoSetup {
        id,
        is_published: own.power_up().settings == loaded.program.power_up().settings,
        ..DemoSetup::default()
    })
}
