//! The long measurements, which are no part of the tests.

use anyhow::Result;

use crate::process::{command, run};
use crate::{build, setup};

pub fn bench() -> Result<()> {
    setup::test_tools()?;
    build::site()?;
    run(&mut command(
        "cargo",
        "bench --locked -p afterglow-tests --bench simh --bench native",
    ))?;
    run(&mut command("npx", "playwright test --project bench"))
}

pub fn soak() -> Result<()> {
    setup::test_tools()?;
    build::site()?;
    run(&mut command("npx", "playwright test --project soak"))
}
