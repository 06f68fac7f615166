//! Cargo for WebAssembly: rustup's target where that can be had, and otherwise Debian's compiler, which builds the
//! standard library for it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

use anyhow::{Context, Result};
use walkdir::WalkDir;

use crate::process::{command, modified, output, run};
use crate::setup;

const TARGET: &str = "wasm32-unknown-unknown";
/// Two compilers that shared a folder would rebuild each other's work.
const TARGET_FOLDER: &str = "target/web";

/// Each module that the site fetches, with the features that make it.
const MODULES: [(&str, &str); 3] = [("webgpu", "exhibit"), ("webgl2", "webgl"), ("converters", "converters")];

/// When anything that goes into a module was last changed.
fn last_change() -> Option<SystemTime> {
    let files = ["Cargo.toml", "Cargo.lock", "crate"].into_iter().flat_map(WalkDir::new).flatten();
    files.filter_map(|file| modified(file.path())).max()
}

pub enum Toolchain {
    Rustup,
    Debian { linker: PathBuf },
}

impl Toolchain {
    pub fn find_or_install() -> Result<Self> {
        let library = output(&mut command("rustc", &format!("--print target-libdir --target {TARGET}")))
            .context("rustc is not on PATH")?;
        let library = Path::new(&library);
        // Once Debian's compiler has built here, rustup is not asked again.
        let has_used_debian = Path::new(TARGET_FOLDER).exists() && Path::new("/usr/bin/rustc").exists();
        if library.exists()
            || !has_used_debian && output(&mut command("rustup", &format!("target add {TARGET}"))).is_some()
        {
            return Ok(Self::Rustup);
        }
        setup::debian_packages(&["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"]).with_context(|| {
            format!("`rustup target add {TARGET}` did not work, and Debian's compiler is not installed")
        })?;
        let own_library = output(&mut command("rustc", "--print target-libdir")).context("rustc is not on PATH")?;
        Ok(Self::Debian { linker: Path::new(&own_library).with_file_name("bin/rust-lld") })
    }

    /// Cargo, ready to `build` or `clippy` the web crate with these features.
    pub fn cargo(&self, verb: &str, features: &str) -> Command {
        let arguments = format!(
            "{verb} --locked -p afterglow-web --target {TARGET} --target-dir {TARGET_FOLDER} --no-default-features --features {features}"
        );
        let Self::Debian { linker } = self else { return command("cargo", &arguments) };
        let mut cargo = command("/usr/bin/cargo", &format!("{arguments} -Zbuild-std=std,panic_abort"));
        let path = format!("/usr/bin:{}", std::env::var("PATH").unwrap_or_default());
        // Rustup's own settings, which `cargo xtask` hands down, would lead back to its toolchain.
        for inherited in ["CARGO", "RUSTUP_TOOLCHAIN", "RUSTUP_HOME", "LD_LIBRARY_PATH"] {
            cargo.env_remove(inherited);
        }
        cargo.env("PATH", path).env("RUSTC", "/usr/bin/rustc").env("RUSTC_BOOTSTRAP", "1");
        cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
        cargo
    }

    /// Builds each module, and writes it with its bindings into `www/generated`.
    pub fn build_modules(&self) -> Result<()> {
        let changed = last_change();
        for (name, features) in MODULES {
            // The modules share one output file, so Cargo alone would link each of them every time.
            if modified(format!("www/generated/{name}_bg.wasm")) > changed {
                continue;
            }
            run(self.cargo("build", features).args(["--profile", "wasm"]))?;
            wasm_bindgen_cli_support::Bindgen::new()
                .input_path(format!("{TARGET_FOLDER}/{TARGET}/wasm/afterglow_web.wasm"))
                .out_name(name)
                .web(true)?
                .typescript(true)
                .omit_default_module_path(true)
                .remove_name_section(true)
                .remove_producers_section(true)
                .generate("www/generated")?;
        }
        Ok(())
    }
}
