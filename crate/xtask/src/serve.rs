//! Serves the site, and builds it again whenever a source is saved.

use std::io::Write;
use std::process::Stdio;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use crate::build;
use crate::process::{command, root};

const SOURCES: [&str; 3] = ["crate", "demos", "www"];
/// The build writes here, and must not set itself off.
const GENERATED: &str = "www/generated";
/// An editor saves in several steps, and may save several files.
const SETTLING_TIME: Duration = Duration::from_millis(100);
/// How often to look whether the server has stopped.
const PATIENCE: Duration = Duration::from_millis(500);

pub fn watch_and_serve(port: u16) -> Result<()> {
    let (_watcher, saves) = watch_sources()?;
    build::site_quickly()?;
    let mut server = command("node", &format!("www/serve.js --reload --port {port}"))
        .stdin(Stdio::piped())
        .spawn()
        .context("cannot run `node`")?;
    let mut reloads = server.stdin.take().expect("it was piped");
    while server.try_wait()?.is_none() {
        if saves.recv_timeout(PATIENCE).is_err() {
            continue;
        }
        while saves.recv_timeout(SETTLING_TIME).is_ok() {}
        match build::site_quickly() {
            Ok(()) => writeln!(reloads)?,
            Err(error) => eprintln!("error: {error:#}. Waiting for the next save."),
        }
    }
    bail!("the server has stopped")
}

/// Reports each change for as long as the watcher is kept.
fn watch_sources() -> Result<(RecommendedWatcher, Receiver<()>)> {
    let (sender, saves) = mpsc::channel();
    let generated = root().join(GENERATED);
    let mut watcher = notify::recommended_watcher(move |event: notify::Result<notify::Event>| {
        let is_save = event.is_ok_and(|event| {
            !event.kind.is_access() && event.paths.iter().any(|path| !path.starts_with(&generated))
        });
        if is_save {
            _ = sender.send(());
        }
    })?;
    for folder in SOURCES {
        watcher.watch(&root().join(folder), RecursiveMode::Recursive)?;
    }
    Ok((watcher, saves))
}
