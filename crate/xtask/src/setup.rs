//! Installs what a fresh machine lacks, or says exactly how to.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, bail, ensure};

use crate::process::{command, modified, output, run};

/// Where programs go that are installed for this checkout alone.
const TOOLS: &str = "target/tools";

pub fn has(program: &str) -> bool {
    which::which(program).is_ok()
}

/// Installs those of these Debian packages that are missing.
pub fn debian_packages(packages: &[&str]) -> Result<()> {
    let is_installed = |package: &str| {
        output(command("dpkg-query", "-W -f ${db:Status-Status}").arg(package)).as_deref()
            == Some("installed")
    };
    let missing = packages
        .iter()
        .copied()
        .filter(|package| !is_installed(package))
        .collect::<Vec<_>>()
        .join(" ");
    if missing.is_empty() {
        return Ok(());
    }
    ensure!(
        has("apt-get"),
        "please install your system's equivalent of these Debian packages: {missing}"
    );
    if output(&mut command("id", "-u")).as_deref() != Some("0") {
        bail!(
            "some packages are missing. Please run:\n\n    sudo apt-get update && sudo apt-get install -y {missing}\n"
        );
    }
    run(&mut command("apt-get", "update"))?;
    run(command(
        "apt-get",
        &format!("install -y --no-install-recommends {missing}"),
    )
    .env("DEBIAN_FRONTEND", "noninteractive"))
}

pub fn node_modules() -> Result<()> {
    ensure!(
        has("npm"),
        "Node.js 20.19, 22.13, or 24 or later is needed, with npm. On Debian: sudo apt-get install -y nodejs npm"
    );
    let npm_is_installing =
        std::env::var_os("npm_lifecycle_event").is_some() && Path::new("node_modules").exists();
    if !npm_is_installing
        && modified("node_modules/.package-lock.json") < modified("package-lock.json")
    {
        // The package's own install script would come back here.
        run(&mut command(
            "npm",
            "ci --ignore-scripts --no-audit --no-fund",
        ))?;
    }
    Ok(())
}

/// `cargo deny`: the one on `PATH`, or else a ready-built one, or else one that is compiled here.
pub fn cargo_deny() -> Result<Command> {
    const NAME: &str = "cargo-deny";
    if has(NAME) {
        return Ok(command(NAME, ""));
    }
    let own = format!("{TOOLS}/bin/{NAME}");
    if !has(&own) && has("micromamba") {
        let create =
            format!("create --yes --quiet --prefix ./{TOOLS} --channel conda-forge {NAME}");
        if let Err(error) = run(&mut command("micromamba", &create)) {
            eprintln!("warning: {error:#}");
        }
    }
    if !has(&own) {
        // Unoptimised, it compiles several times sooner, and is still quick enough.
        let install = format!("install --locked --debug --root {TOOLS} {NAME}");
        run(&mut command("cargo", &install))?;
    }
    Ok(command(&own, ""))
}

/// Chromium, a software GPU for the command's pictures, and the two programs that the PDP-8 is compared with.
pub fn test_tools() -> Result<()> {
    let has_browser = std::env::var_os("CHROMIUM").is_some()
        || ["chromium", "chromium-browser", "google-chrome"]
            .into_iter()
            .any(has);
    if has("apt-get") {
        return debian_packages(
            &[
                "chromium",
                "mesa-vulkan-drivers",
                "libvulkan1",
                "simh",
                "firefox-esr",
                "webkit2gtk-driver",
                "xvfb",
                "xauth",
                "libgl1-mesa-dri",
                "libegl1",
                "libgles2",
                "palbart",
            ][usize::from(has_browser)..],
        );
    }
    ensure!(
        has_browser,
        "the browser tests need Chromium on PATH, or its path in CHROMIUM"
    );
    Ok(())
}
