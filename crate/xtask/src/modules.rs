//! The WebAssembly modules that the site fetches, and which of them have to be built.

use std::cell::LazyCell;
use std::fs;
use std::time::SystemTime;

use anyhow::Result;
use walkdir::WalkDir;

use crate::bindings::{self, FOLDER};
use crate::process::{modified, run};
use crate::wasm::{Finish, Toolchain};

/// A module as it is published.
struct Module {
    name: &'static str,
    features: &'static str,
    has_small_std: bool,
    settings: &'static [&'static str],
    /// For wasm-opt. They are slow, so only the modules of a first picture on WebGPU have them.
    passes: &'static str,
    is_packed: bool,
}

const fn engine(name: &'static str, features: &'static str) -> Module {
    Module {
        name,
        features,
        has_small_std: true,
        settings: &[],
        passes: "-Oz --flatten --rereloop -Oz",
        is_packed: true,
    }
}

/// With the HP and the CDC in one module, a first picture would be over its limit.
const SMALL: [Module; 5] = [
    engine("pdp8", "webgpu,pdp8"),
    engine("hp1349", "webgpu,hp1349"),
    Module {
        // The Digigraphic's control program makes its module the largest, and it has speed to spare.
        settings: &["profile.wasm.package.afterglow-core.opt-level='z'"],
        ..engine("cdc270", "webgpu,cdc270")
    },
    Module {
        passes: "",
        ..engine("webgl", "webgl,parsed-shaders")
    },
    Module {
        // The small standard library takes minutes to find the median of a plain picture.
        has_small_std: false,
        passes: "",
        // The site's build and a worker start it too, and no first picture waits for it.
        is_packed: false,
        ..engine("converters", "converters")
    },
];

/// Where size does not matter, one build, with these features, serves for all these modules. With the converters in
/// both builds, the two share their libraries.
const QUICK: [(&str, &[&str]); 2] = [
    (
        "webgpu,pdp8,hp1349,cdc270,converters",
        &["pdp8", "hp1349", "cdc270", "converters"],
    ),
    ("webgl,wgsl,converters", &["webgl"]),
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
    // The modules share one output file, so Cargo alone would link each of them every time.
    let is_stale = |name: &str| {
        let profile = fs::read_to_string(stamp(name)).unwrap_or_default();
        modified(stamp(name)) <= changed || finish == Finish::Small && profile != finish.profile()
    };
    match finish {
        Finish::Quick => QUICK
            .into_iter()
            .filter(|(_, names)| names.iter().any(|name| is_stale(name)))
            .try_for_each(|(features, names)| build_quick(toolchain, features, names)),
        Finish::Small => {
            let can_shrink = LazyCell::new(|| toolchain.can_shrink());
            SMALL
                .iter()
                .filter(|module| is_stale(module.name))
                .try_for_each(|module| build_small(toolchain, module, *can_shrink))
        }
    }
}

fn build_quick(toolchain: &Toolchain, features: &str, names: &[&str]) -> Result<()> {
    let profile = Finish::Quick.profile();
    run(toolchain
        .cargo("build", features)
        .args(["--profile", profile]))?;
    bindings::write(names, Finish::Quick)?;
    for name in names {
        fs::write(stamp(name), profile)?;
    }
    Ok(())
}

fn build_small(toolchain: &Toolchain, module: &Module, can_shrink: bool) -> Result<()> {
    let profile = Finish::Small.profile();
    let mut cargo = toolchain.cargo("build", module.features);
    cargo.args(["--profile", profile]);
    for setting in module.settings {
        cargo.args(["--config", setting]);
    }
    if can_shrink {
        // Build scripts watch this, so if it differed between modules the macros would be compiled each time.
        cargo.env("RUSTC_BOOTSTRAP", "1");
        if module.has_small_std {
            Toolchain::shrink(&mut cargo);
        }
    }
    run(&mut cargo)?;
    bindings::write(&[module.name], Finish::Small)?;
    bindings::optimise(module.name, module.passes)?;
    if module.is_packed {
        bindings::pack(module.name)?;
    }
    Ok(fs::write(stamp(module.name), profile)?)
}
