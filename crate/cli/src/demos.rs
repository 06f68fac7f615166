//! The museum's own demos, which are built into the command.

use std::fmt::Write;
use std::io::IsTerminal;

use afterglow_core::MODELS;
use afterglow_program::demo::Demo;
use include_dir::{Dir, File, include_dir};

static FOLDER: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../demos");

pub struct BuiltIn {
    /// Such as `dec338/duel`.
    pub id: String,
    pub demo: Demo,
    pub source: &'static [u8],
}

impl BuiltIn {
    fn read(file: &File) -> Option<Self> {
        let name = file.path().file_name()?.to_str()?.strip_suffix(".toml")?;
        let demo = Demo::parse(file.contents(), name).ok()?;
        let source = FOLDER.get_file(file.path().with_file_name(&demo.source))?;
        Some(Self {
            id: format!("{}/{name}", demo.machine),
            demo,
            source: source.contents(),
        })
    }
}

/// In the order that the museum shows them.
pub fn of_machine(machine: &str) -> Vec<BuiltIn> {
    let files = FOLDER.get_dir(machine).into_iter().flat_map(Dir::files);
    let mut demos: Vec<BuiltIn> = files.filter_map(BuiltIn::read).collect();
    demos.sort_by_key(|built_in| built_in.demo.order);
    demos
}

pub fn find(id: &str) -> Option<BuiltIn> {
    BuiltIn::read(FOLDER.get_file(format!("{id}.toml"))?)
}

/// A line for each. A person at a terminal gets the titles too, and a script only the ids.
pub fn list() -> String {
    let wants_titles = std::io::stdout().is_terminal();
    let mut list = String::new();
    for BuiltIn { id, demo, .. } in MODELS.iter().flat_map(|model| of_machine(model.id)) {
        _ = if wants_titles {
            writeln!(list, "{id:<26}{}", demo.title)
        } else {
            writeln!(list, "{id}")
        };
    }
    list
}
