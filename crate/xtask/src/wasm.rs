//! Cargo for WebAssembly: rustup's target where that can be had, and otherwise Debian's compiler, which builds the
//! standard library for it.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::process::{command, output};
use crate::setup;

const TARGET: &str = "wasm32-unknown-unknown";
/// Two compilers that shared a folder would rebuild each other's work.
const TARGET_FOLDER: &str = "target/web";
const BUILD_STD: (&str, &str) = ("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort");
const FOR_SIZE: [&str; 3] = [
    "-Zunstable-options",
    // A panic is then a bare trap, and its message and the code that formats it stay out of a visitor's download.
    "-Cpanic=immediate-abort",
    // LLVM alone then decides what to inline, and it goes by size.
    "-Zinline-mir=no",
];

/// What a module is built for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Finish {
    /// To be ready soon, and to say where it panicked.
    Quick,
    /// To be published.
    Small,
}

impl Finish {
    pub fn profile(self) -> &'static str {
        match self {
            Self::Quick => "wasm-quick",
            Self::Small => "wasm",
        }
    }

    pub fn built_file(self) -> String {
        let profile = self.profile();
        format!("{TARGET_FOLDER}/{TARGET}/{profile}/afterglow_web.wasm")
    }
}

pub enum Toolchain {
    Rustup,
    Debian { linker: PathBuf },
}

impl Toolchain {
    pub fn find_or_install() -> Result<Self> {
        let library = output(&mut command(
            "rustc",
            &format!("--print target-libdir --target {TARGET}"),
        ))
        .context("rustc is not on PATH")?;
        let library = Path::new(&library);
        // Once Debian's compiler has built here, rustup is not asked again.
        let has_used_debian =
            Path::new(TARGET_FOLDER).exists() && Path::new("/usr/bin/rustc").exists();
        if library.exists()
            || !has_used_debian
                && output(&mut command("rustup", &format!("target add {TARGET}"))).is_some()
        {
            return Ok(Self::Rustup);
        }
        setup::debian_packages(&["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"]).with_context(|| {
            format!("`rustup target add {TARGET}` did not work, and Debian's compiler is not installed")
        })?;
        let own_library = output(&mut command("rustc", "--print target-libdir"))
            .context("rustc is not on PATH")?;
        Ok(Self::Debian {
            linker: Path::new(&own_library).with_file_name("bin/rust-lld"),
        })
    }

    /// Whether this compiler has the options of [`Self::shrink`], which are not stable. If not, it says so.
    pub fn can_shrink(&self) -> bool {
        let rustc = match self {
            Self::Rustup => "rustc",
            Self::Debian { .. } => "/usr/bin/rustc",
        };
        let mut probe = command(rustc, &format!("--print sysroot --target {TARGET}"));
        let sysroot = output(probe.args(FOR_SIZE).env("RUSTC_BOOTSTRAP", "1"));
        let can_shrink = sysroot.is_some_and(|sysroot| {
            Path::new(&sysroot).join("lib/rustlib/src").exists()
                || output(&mut command("rustup", "component add rust-src")).is_some()
        });
        if !can_shrink {
            eprintln!(
                "notice: the modules will be an eighth larger than Rust 1.92 or later, with rust-src, would make them"
            );
        }
        can_shrink
    }

    /// Makes a build compile the standard library for size as well, which takes an eighth off a module.
    pub fn shrink(cargo: &mut Command) {
        cargo
            .env("RUSTFLAGS", FOR_SIZE.join(" "))
            .env(BUILD_STD.0, BUILD_STD.1)
            .arg("-Zbuild-std-features=optimize_for_size");
    }

    /// Cargo, ready to `build` or `clippy` the web crate with these features.
    pub fn cargo(&self, verb: &str, features: &str) -> Command {
        let arguments = format!(
            "{verb} --locked -p afterglow-web --target {TARGET} --target-dir {TARGET_FOLDER} --no-default-features --features {features}"
        );
        let Self::Debian { linker } = self else {
            return command("cargo", &arguments);
        };
        let mut cargo = command("/usr/bin/cargo", &arguments);
        let path = format!("/usr/bin:{}", std::env::var("PATH").unwrap_or_default());
        // Rustup's own settings, which `cargo xtask` hands down, would lead back to its toolchain.
        for inherited in [
            "CARGO",
            "RUSTUP_TOOLCHAIN",
            "RUSTUP_HOME",
            "LD_LIBRARY_PATH",
        ] {
            cargo.env_remove(inherited);
        }
        cargo
            .env("PATH", path)
            .env("RUSTC", "/usr/bin/rustc")
            .env("RUSTC_BOOTSTRAP", "1")
            .env(BUILD_STD.0, BUILD_STD.1);
        cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
        cargo
    }
}
