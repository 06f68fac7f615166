//! `afterglow link`.

use afterglow_core::Session;
use afterglow_program::link::{self, Header};

use crate::demos::{self, BuiltIn};
use crate::source::Loaded;

pub fn link(loaded: &Loaded, base: &str) -> String {
    let session = loaded.program.power_up();
    let options = loaded.program.options_for_link(&session);
    let (demo, is_unchanged) =
        own_demo(loaded, &session).unwrap_or_else(|| (loaded.made_from.clone(), false));
    let header = Header {
        machine: session.model.id.into(),
        name: loaded.name.clone(),
        options,
        demo,
    };
    let fragment = if is_unchanged {
        format!("#/{}", header.demo)
    } else {
        link::encode(&header, &loaded.content)
    };
    format!("{}{fragment}\n", base.split('#').next().unwrap_or_default())
}

/// The id of the demo that has this source, and whether its options are the same too.
fn own_demo(loaded: &Loaded, session: &Session) -> Option<(String, bool)> {
    let mut demos = demos::of_machine(session.model.id).into_iter();
    let BuiltIn { id, demo, source } = demos.find(|built_in| built_in.source == loaded.content)?;
    let own = demo.load(source, &[]).ok()?;
    Some((id, own.power_up().settings == session.settings))
}
