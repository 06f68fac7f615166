//! Every lint and test, quickest first.

use std::thread;

use anyhow::Result;

use crate::process::{command, run};
use crate::wasm::Toolchain;
use crate::{build, released, setup};

pub fn everything() -> Result<()> {
    setup::test_tools()?;
    run(&mut command("cargo", "fmt --all --check"))?;
    // Advisories come from the network and change by the day, so the workflow checks them apart.
    run(setup::cargo_deny()?.args(["--locked", "check", "licenses", "bans", "sources"]))?;
    run(&mut command(
        "cargo",
        "clippy --locked --workspace --all-targets -- -D warnings",
    ))?;
    let toolchain = Toolchain::find_or_install()?;
    for features in ["webgpu,pdp8,converters", "webgl,parsed-shaders,converters"] {
        run(toolchain
            .cargo("clippy", features)
            .args(["--", "-D", "warnings"]))?;
    }
    released::check_callers()?;
    // Linking a module keeps only one core busy.
    thread::scope(|scope| {
        let site = scope.spawn(build::site);
        run(&mut command("cargo", "test --locked --workspace"))?;
        build::the_command()?;
        site.join().expect("the build does not panic")
    })?;
    run(&mut command("node", "tests/locales/check.js"))?;
    for check in [
        "prettier --check .",
        "tsc",
        "eslint --max-warnings 0",
        "playwright test --project webgpu --project webgl2",
    ] {
        run(&mut command("npx", check))?;
    }
    Ok(())
}
