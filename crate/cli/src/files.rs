//! Reading and writing files and the standard streams.

use std::fs::File;
use std::io::{BufWriter, Read, Write};
use std::path::Path;

use afterglow_program::{LARGEST_FILE, largest_file, message};
use anyhow::{Context, Result, ensure};

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let name = path.display().to_string();
    let mut largest = LARGEST_FILE;
    let mut read_from = |reader: &mut dyn Read| {
        reader.take(LARGEST_FILE as u64).read_to_end(&mut bytes)?;
        largest = largest_file(&bytes, &name);
        reader
            .take((largest + 1 - bytes.len()) as u64)
            .read_to_end(&mut bytes)
    };
    let outcome = if is_standard_stream(path) {
        read_from(&mut std::io::stdin())
    } else {
        File::open(path).and_then(|mut file| read_from(&mut file))
    };
    outcome.with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(
        bytes.len() <= largest,
        message!("error-file-too-large", megabytes = largest >> 20)
            .in_file()
            .named(&name)
    );
    Ok(bytes)
}

pub fn create(path: &Path) -> Result<BufWriter<Box<dyn Write>>> {
    Ok(BufWriter::new(if is_standard_stream(path) {
        Box::new(std::io::stdout())
    } else {
        Box::new(File::create(path).with_context(|| format!("cannot write {}", path.display()))?)
    }))
}

pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    let mut out = create(path)?;
    out.write_all(bytes)
        .and_then(|()| out.flush())
        .with_context(|| format!("cannot write {}", path.display()))
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that has been closed.
pub fn tell(line: impl std::fmt::Display) {
    let _ = writeln!(std::io::stderr(), "{line}");
}
