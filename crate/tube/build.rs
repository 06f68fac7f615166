//! Joins the shaders into one, less the comments and indents that a visitor would otherwise fetch.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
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
    let folder = PathBuf::from(env::var("OUT_DIR")?);
    #[cfg(feature = "parsed-shaders")]
    {
        let source = format!("override HAS_HALF_STORE: bool;\n{joined}");
        let module = naga::front::wgsl::parse_str(&source)?;
        let bytes = postcard::to_allocvec(&module).map_err(|error| error.to_string())?;
        fs::write(folder.join("tube.naga"), bytes)?;
    }
    Ok(fs::write(folder.join("tube.wgsl"), joined)?)
}
