//! The site and the command.

use anyhow::Result;

use crate::process::{command, run};
use crate::wasm::{Finish, Toolchain};
use crate::{modules, setup};

#[derive(Default, clap::Args)]
pub struct Address {
    /// The public address of the site's folder, which the pictures in link previews need.
    #[arg(long, value_name = "URL")]
    site_url: Option<String>,
}

pub fn the_command() -> Result<()> {
    run(&mut command(
        "cargo",
        "build --locked --release -p afterglow",
    ))
}

pub fn site() -> Result<()> {
    site_at(&Address::default())
}

pub fn site_at(address: &Address) -> Result<()> {
    site_with(Finish::Small, address)
}

/// The same site, but for its modules, which are several times as large.
pub fn site_quickly() -> Result<()> {
    site_with(Finish::Quick, &Address::default())
}

fn site_with(finish: Finish, address: &Address) -> Result<()> {
    setup::node_modules()?;
    modules::build(&Toolchain::find_or_install()?, finish)?;
    let setting = address
        .site_url
        .iter()
        .map(|url| ("AFTERGLOW_SITE_URL", url));
    run(command("npx", "vite build --logLevel warn").envs(setting))
}
