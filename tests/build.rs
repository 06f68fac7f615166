//! Finds the samples and the peer programs, so that a test which lacks one can be marked as ignored.

use std::env;

/// Each setting, and the program that it stands for.
const PEERS: [(&str, &str); 2] = [("has_simh", "pdp8"), ("has_palbart", "palbart")];

fn main() {
    declare("has_samples", is_set("AFTERGLOW_SAMPLES"));
    for (setting, program) in PEERS {
        declare(setting, is_installed(program));
    }
}

/// With `AFTERGLOW_NO_SKIPS` everything counts as present, so a test that lacks something runs and fails.
fn declare(setting: &str, is_present: bool) {
    println!("cargo::rustc-check-cfg=cfg({setting})");
    if is_set("AFTERGLOW_NO_SKIPS") || is_present {
        println!("cargo::rustc-cfg={setting}");
    }
}

fn is_set(variable: &str) -> bool {
    println!("cargo::rerun-if-env-changed={variable}");
    env::var_os(variable).is_some()
}

fn is_installed(program: &str) -> bool {
    if let Ok(path) = which::which(program) {
        println!("cargo::rerun-if-changed={}", path.display());
        return true;
    }
    // It may be installed later, into any folder on the path.
    println!("cargo::rerun-if-env-changed=PATH");
    let folders = env::var_os("PATH").unwrap_or_default();
    for folder in env::split_paths(&folders).filter(|folder| folder.is_dir()) {
        println!("cargo::rerun-if-changed={}", folder.display());
    }
    false
}
