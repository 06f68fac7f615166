//! Every lint and test, quickest first.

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
    run(Toolchain::find_or_install()?
        .cargo("clippy", "webgl,converters")
        .args(["--", "-D", "warnings"]))?;
    released::check_callers()?;
    run(&mut command("cargo", "test --locked --workspace"))?;
    build::the_command()?;
    build::site()?;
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
