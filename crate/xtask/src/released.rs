//! Checks that programs which were written against the released libraries still compile.

use std::fs::{self, File};
use std::path::Path;

use anyhow::{Context, Result};
use zip::ZipArchive;

use crate::process::{command, run};

/// The released command and tests, in a workspace that leads to today's libraries.
const CALLERS: &str = "tests/released/callers.zip";
const FOLDER: &str = "target/released";

pub fn check_callers() -> Result<()> {
    let folder = Path::new(FOLDER);
    ZipArchive::new(File::open(CALLERS)?)?.extract(folder)?;
    // With today's versions and today's target folder, what has been checked already is not checked again.
    fs::copy("Cargo.lock", folder.join("Cargo.lock"))?;
    let check = format!(
        "check --quiet --workspace --all-targets --target-dir target --manifest-path {FOLDER}/Cargo.toml"
    );
    run(&mut command("cargo", &check)).context(
        "a released public item has gone or changed. Bring it back, as a deprecated alias if need be",
    )
}
