//! Joins the shaders into one, less the comments and indents that a visitor would otherwise fetch.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src/shaders");
    let mut joined = String::new();
    for name in [
        "common", "expose", "store", "halation", "plain", "show", "meter",
    ] {
        let source = fs::read_to_string(format!("src/shaders/{name}.wgsl"))?;
        let code = source
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty() && !line.starts_with("//"));
        joined.extend(code.flat_map(|line| [line, "\n"]));
    }
    fs::write(
        Path::new(&env::var_os("OUT_DIR").unwrap_or_default()).join("tube.wgsl"),
        joined,
    )
}
