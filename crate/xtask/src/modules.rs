//! The WebAssembly modules that the site fetches, each with its bindings.

use std::time::SystemTime;

use anyhow::{Result, ensure};
use walkdir::WalkDir;

use crate::process::{modified, run};
use crate::wasm::{Finish, Toolchain};

const FOLDER: &str = "www/generated";
/// Each is built with the web crate's feature of the same name. With the HP and the CDC in one, a first picture
/// would be over its limit.
const MODULES: [&str; 5] = ["pdp8", "hp1349", "cdc270", "webgl", "converters"];

/// The Digigraphic's control program makes its module the largest, and it has speed to spare.
const SMALLEST_MACHINES: [&str; 2] = [
    "--config",
    "profile.wasm.package.afterglow-core.opt-level='z'",
];

/// When anything that goes into a module was last changed.
fn last_change() -> Option<SystemTime> {
    let files = ["Cargo.toml", "Cargo.lock", "crate"]
        .into_iter()
        .flat_map(WalkDir::new)
        .flatten();
    files.filter_map(|file| modified(file.path())).max()
}

/// It is written last, so that a build that was cut short does not count, and it holds the profile's name.
fn stamp(name: &str) -> String {
    format!("{FOLDER}/{name}.built")
}

pub fn build(toolchain: &Toolchain, finish: Finish) -> Result<()> {
    let changed = last_change();
    let will_do = |name: &str| {
        let profile = std::fs::read_to_string(stamp(name)).unwrap_or_default();
        modified(stamp(name)) > changed && (finish == Finish::Quick || profile == finish.profile())
    };
    // The modules share one output file, so Cargo alone would link each of them every time.
    for name in MODULES.into_iter().filter(|name| !will_do(name)) {
        let mut cargo = toolchain.cargo("build", name);
        cargo.args(["--profile", finish.profile()]);
        // The small standard library takes minutes to find the median of a plain picture.
        if finish == Finish::Small && name != "converters" {
            if !toolchain.shrink(&mut cargo) {
                eprintln!(
                    "notice: {name} will be an eighth larger than Rust 1.92 or later, with rust-src, would make it"
                );
            }
            if name == "cdc270" {
                cargo.args(SMALLEST_MACHINES);
            }
        }
        run(&mut cargo)?;
        bind(name, &finish.built_file())?;
        std::fs::write(stamp(name), finish.profile())?;
    }
    Ok(())
}

/// wgpu names every limit that it knows, and a browser refuses a name that is newer than itself. The defaults are enough.
fn without_limits(bindings: &str) -> Result<String> {
    let bindings = bindings.replace("arg0.requiredLimits = arg1;", "");
    ensure!(
        !bindings.contains(".requiredLimits"),
        "the bindings set `requiredLimits` in a new way"
    );
    Ok(bindings)
}

fn bind(name: &str, built_file: &str) -> Result<()> {
    let mut output = wasm_bindgen_cli_support::Bindgen::new()
        .input_path(built_file)
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate_output()?;
    let mut bindings = without_limits(output.js())?;
    // Each import's name ends in a hash, in both files. Together they would be 10 kB that no compression shrinks.
    let imports = output
        .wasm_mut()
        .imports
        .iter_mut()
        .filter(|import| import.name.starts_with("__wbg_"));
    for (number, import) in imports.enumerate() {
        let short = format!("i{number}");
        bindings = bindings.replace(&import.name, &short);
        import.name = short;
    }
    output.emit(FOLDER)?;
    Ok(std::fs::write(format!("{FOLDER}/{name}.js"), bindings)?)
}
