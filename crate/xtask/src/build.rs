//! The site and the command.

use anyhow::Result;

use crate::process::{command, run};
use crate::wasm::Toolchain;
use crate::{modules, setup};

pub fn everything() -> Result<()> {
    run(&mut command(
        "cargo",
        "build --locked --release -p afterglow",
    ))?;
    site()
}

pub fn site() -> Result<()> {
    setup::node_modules()?;
    modules::build(&Toolchain::find_or_install()?)?;
    run(&mut command("npx", "vite build --logLevel warn"))
}
