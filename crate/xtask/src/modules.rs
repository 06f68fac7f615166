//! The WebAssembly modules that the site fetches, and which of them have to be built.

use std::time::SystemTime;

use anyhow::Result;
use walkdir::WalkDir;

use crate::bindings::{self, FOLDER};
use crate::process::{modified, run};
use crate::wasm::{Finish, Toolchain};

/// One build of the web crate.
struct Build {
    /// The modules that it becomes.
    names: &'static [&'static str],
    features: &'static str,
    has_small_std: bool,
    settings: &'static [&'static str],
    /// For wasm-opt. They are slow, so only the modules of a first picture on WebGPU have them.
    passes: &'static str,
}

const fn engine(names: &'static [&'static str], features: &'static str) -> Build {
    Build {
        names,
        features,
        has_small_std: true,
        settings: &[],
        passes: "-Oz --flatten --rereloop -Oz",
    }
}

/// With the HP and the CDC in one module, a first picture would be over its limit.
const SMALL: [Build; 5] = [
    engine(&["pdp8"], "webgpu,pdp8"),
    engine(&["hp1349"], "webgpu,hp1349"),
    Build {
        // The Digigraphic's control program makes its module the largest, and it has speed to spare.
        settings: &["profile.wasm.package.afterglow-core.opt-level='z'"],
        ..engine(&["cdc270"], "webgpu,cdc270")
    },
    Build {
        passes: "",
        ..engine(&["webgl"], "webgl,parsed-shaders")
    },
    Build {
        // The small standard library takes minutes to find the median of a plain picture.
        has_small_std: false,
        passes: "",
        ..engine(&["converters"], "converters")
    },
];

/// Where size does not matter, one build serves for many. With the converters in both, the two share their libraries.
const QUICK: [Build; 2] = [
    engine(
        &["pdp8", "hp1349", "cdc270", "converters"],
        "webgpu,pdp8,hp1349,cdc270,converters",
    ),
    engine(&["webgl"], "webgl,wgsl,converters"),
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
    let will_do = |name: &&str| {
        let profile = std::fs::read_to_string(stamp(name)).unwrap_or_default();
        modified(stamp(name)) > changed && (finish == Finish::Quick || profile == finish.profile())
    };
    let builds = match finish {
        Finish::Quick => &QUICK[..],
        Finish::Small => &SMALL[..],
    };
    let can_shrink = finish == Finish::Small && toolchain.can_shrink();
    // The modules share one output file, so Cargo alone would link each of them every time.
    for build in builds
        .iter()
        .filter(|build| !build.names.iter().all(will_do))
    {
        let mut cargo = toolchain.cargo("build", build.features);
        cargo.args(["--profile", finish.profile()]);
        for setting in build.settings {
            cargo.args(["--config", setting]);
        }
        if can_shrink {
            // Build scripts watch this, so if it differed between modules the macros would be compiled each time.
            cargo.env("RUSTC_BOOTSTRAP", "1");
            if build.has_small_std {
                Toolchain::shrink(&mut cargo);
            }
        }
        run(&mut cargo)?;
        bindings::write(build.names, finish)?;
        for name in build.names {
            if finish == Finish::Small {
                bindings::optimise(name, build.passes)?;
            }
            std::fs::write(stamp(name), finish.profile())?;
        }
    }
    Ok(())
}
