//! From the file that Cargo has linked to a module and its bindings.

use std::fs;

use anyhow::{Result, ensure};
use wasm_bindgen_cli_support::{Bindgen, Output};

use crate::process::{command, run};
use crate::wasm::Finish;

pub const FOLDER: &str = "www/generated";
const ENDINGS: [&str; 4] = [".js", ".d.ts", "_bg.wasm", "_bg.wasm.d.ts"];

/// Writes the same module under each of these names.
pub fn write(names: &[&str], finish: Finish) -> Result<()> {
    let name = names[0];
    let mut output = Bindgen::new()
        .input_path(finish.built_file())
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(finish == Finish::Quick)
        .remove_producers_section(true)
        .generate_output()?;
    let bindings = without_limits(&with_short_imports(&mut output))?;
    output.emit(FOLDER)?;
    fs::write(format!("{FOLDER}/{name}.js"), bindings)?;
    for other in &names[1..] {
        for ending in ENDINGS {
            let [from, to] = [name, other].map(|name| format!("{FOLDER}/{name}{ending}"));
            fs::copy(from, to)?;
        }
    }
    Ok(())
}

/// It leaves the functions' names out, once it has used them to put like beside like for gzip.
pub fn optimise(name: &str, passes: &str) -> Result<()> {
    let file = format!("{FOLDER}/{name}_bg.wasm");
    let finish = "--reorder-functions-by-name --strip-debug --strip-target-features";
    run(&mut command(
        "npx",
        &format!("wasm-opt {file} -o {file} {passes} {finish}"),
    ))
}

/// Gzips a module in place, more tightly than a host would, and many hosts would not at all. The shell unpacks it. It
/// keeps its ending, which is what hosts' settings go by.
pub fn pack(name: &str) -> Result<()> {
    let file = format!("{FOLDER}/{name}_bg.wasm");
    let mut packed = Vec::new();
    zopfli::compress(
        zopfli::Options::default(),
        zopfli::Format::Gzip,
        fs::File::open(&file)?,
        &mut packed,
    )?;
    Ok(fs::write(file, packed)?)
}

/// Each import's name ends in a hash, in both files. Together they would be 10 kB that no compression shrinks.
fn with_short_imports(output: &mut Output) -> String {
    let mut bindings = output.js().to_owned();
    let imports = output
        .wasm_mut()
        .imports
        .iter_mut()
        .filter(|import| import.name.starts_with("__wbg_"));
    for (number, import) in imports.enumerate() {
        let short = format!("i{number}");
        bindings = bindings.replace(&import.name, &short);
        import.name = short;
    }
    bindings
}

/// wgpu names every limit that it knows, and a browser refuses a name that is newer than itself. The defaults are enough.
fn without_limits(bindings: &str) -> Result<String> {
    let bindings = bindings.replace("arg0.requiredLimits = arg1;", "");
    ensure!(
        !bindings.contains(".requiredLimits"),
        "the bindings set `requiredLimits` in a new way"
    );
    Ok(bindings)
}
