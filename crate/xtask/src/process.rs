//! Running other programs, and knowing when to.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::SystemTime;

use anyhow::{Context, Result, ensure};

pub fn root() -> PathBuf {
    // Read when it runs, since a copied checkout may share this binary.
    let own_folder =
        std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_else(|| env!("CARGO_MANIFEST_DIR").into());
    Path::new(&own_folder)
        .ancestors()
        .nth(2)
        .expect("xtask lies two folders down")
        .to_owned()
}

pub fn modified(path: impl AsRef<Path>) -> Option<SystemTime> {
    path.as_ref()
        .metadata()
        .and_then(|file| file.modified())
        .ok()
}

/// `arguments` are split at spaces. Looking the program up first finds `npm.cmd` on Windows.
pub fn command(program: &str, arguments: &str) -> Command {
    let mut command = Command::new(which::which(program).unwrap_or_else(|_| program.into()));
    command.args(arguments.split_whitespace());
    command
}

pub fn run(command: &mut Command) -> Result<()> {
    let words = std::iter::once(command.get_program()).chain(command.get_args());
    let line = words
        .map(|word| word.to_string_lossy())
        .collect::<Vec<_>>()
        .join(" ");
    eprintln!("$ {line}");
    ensure!(
        command
            .status()
            .with_context(|| format!("cannot run `{line}`"))?
            .success(),
        "`{line}` failed"
    );
    Ok(())
}

/// What a program prints, if it runs and succeeds.
pub fn output(command: &mut Command) -> Option<String> {
    let output = command
        .stdin(Stdio::null())
        .output()
        .ok()
        .filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}
