//! Reading programs and writing results.

use std::fs::File;
use std::io::{BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use afterglow_program::demo::Demo;
use afterglow_program::{LARGEST_FILE, Program, Request};
use anyhow::{Context, Result, ensure};

#[derive(clap::Args)]
pub struct Source {
    /// Source, a paper tape, a word list or a demo.
    pub file: PathBuf,
    /// The machine, where the file does not name it.
    #[arg(long, value_name = "ID")]
    machine: Option<String>,
    /// One of the machine's options, such as zoom=on.
    #[arg(long = "option", value_name = "KEY=VALUE", value_parser = key_and_value)]
    options: Vec<(String, String)>,
}

fn key_and_value(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=').map(|(key, value)| (key.into(), value.into())).ok_or("write it as KEY=VALUE")
}

impl Source {
    pub fn load(&self) -> Result<(Program, Option<Demo>)> {
        let (bytes, name) = (read(&self.file)?, self.file.display().to_string());
        if self.file.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml")) {
            let demo = Demo::parse(&bytes, &name)?;
            let source = read(&self.file.with_file_name(&demo.source))?;
            return Ok((demo.load(&source, &self.options)?, Some(demo)));
        }
        let request = Request { name, machine: self.machine.clone(), options: self.options.clone() };
        Ok((afterglow_program::load(&bytes, &request)?, None))
    }
}

fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut read_from = |reader: &mut dyn Read| reader.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes);
    let outcome = if is_standard_stream(path) {
        read_from(&mut std::io::stdin())
    } else {
        File::open(path).and_then(|mut file| read_from(&mut file))
    };
    outcome.with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(
        bytes.len() <= LARGEST_FILE,
        "{}: the file is larger than the limit of {} MB",
        path.display(),
        LARGEST_FILE >> 20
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
    out.write_all(bytes).and_then(|()| out.flush()).with_context(|| format!("cannot write {}", path.display()))
}
