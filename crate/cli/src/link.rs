//! `afterglow link`.

use afterglow_core::Session;
use afterglow_program::demo::Demo;
use afterglow_program::link::{self, Header};
use include_dir::{Dir, include_dir};

use crate::files::Loaded;

/// The site's own demos, which have short addresses.
static DEMOS: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../demos");

pub fn link(loaded: &Loaded, base: &str) -> String {
    let session = loaded.program.power_up();
    let options = loaded.program.options_for_link(&session);
    let (demo, is_unchanged) = own_demo(loaded, &session).unwrap_or_default();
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
    DEMOS.get_dir(session.model.id)?.files().find_map(|file| {
        let name = file.path().file_name()?.to_str()?.strip_suffix(".toml")?;
        let demo = Demo::parse(file.contents(), name).ok()?;
        let source = DEMOS
            .get_file(file.path().with_file_name(&demo.source))?
            .contents();
        let own = (source == loaded.content).then(|| demo.load(source, &[]).ok())??;
        Some((
            format!("{}/{name}", demo.machine),
            own.power_up().settings == session.settings,
        ))
    })
}
