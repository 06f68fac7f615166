//! `cargo xtask`: sets up, builds, serves and tests Afterglow.

mod bindings;
mod build;
mod measure;
mod modules;
mod package;
mod posters;
mod process;
mod released;
mod serve;
mod setup;
mod test;
mod wasm;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

#[derive(Parser)]
#[command(name = "cargo xtask", bin_name = "cargo xtask")]
enum Task {
    /// Builds the site into dist/, and the command into target/release/.
    Build {
        /// Leaves the command out.
        #[arg(long)]
        site_only: bool,
        #[command(flatten)]
        address: build::Address,
    },
    /// Builds the site and serves it on localhost. A save builds it again, and reloads the browser.
    Serve {
        #[arg(long, default_value_t = 8338)]
        port: u16,
    },
    /// Runs every lint and test.
    Test,
    /// Takes the pictures of the hall, the demos and the story's figures again.
    Posters,
    /// Makes afterglow-site.zip, for any static host.
    Package(build::Address),
    /// Measures speed and size, each beside its peer.
    Bench,
    /// Runs random visitors through 1,000 changes of demo, and shows that memory levels off.
    Soak,
}

fn main() -> ExitCode {
    let Err(error) = perform() else {
        return ExitCode::SUCCESS;
    };
    eprintln!("error: {error:#}");
    ExitCode::FAILURE
}

fn perform() -> Result<()> {
    std::env::set_current_dir(process::root())?;
    match Task::parse() {
        Task::Build { site_only, address } => {
            if !site_only {
                build::the_command()?;
            }
            build::site_at(&address)
        }
        Task::Package(address) => package::zip_site(&address),
        Task::Bench => measure::bench(),
        Task::Soak => measure::soak(),
        Task::Serve { port } => serve::watch_and_serve(port),
        Task::Posters => posters::renew(),
        Task::Test => test::everything(),
    }
}
