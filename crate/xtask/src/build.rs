//! The site and the command.

use anyhow::Result;

use crate::process::{command, run};
use crate::setup;
use crate::wasm::Toolchain;

pub fn everything() -> Result<()> {
    run(&mut command("cargo", "build --locked --release -p afterglow"))?;
    site()
}

pub fn site() -> Result<()> {
    setup::node_modules()?;
    Toolchain::find_or_install()?.build_modules()?;
    run(&mut command("npx", "vite build --logLevel warn"))
}
