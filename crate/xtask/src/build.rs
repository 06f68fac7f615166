//! The site and the command.

use anyhow::Result;

use crate::process::{command, run};
use crate::setup;
use crate::wasm::Toolchain;

pub fn site() -> Result<()> {
    setup::node_modules()?;
    run(&mut command("cargo", "build --locked --release -p afterglow"))?;
    Toolchain::find_or_install()?.build_modules()?;
    run(&mut command("npx", "vite build --logLevel warn"))
}
