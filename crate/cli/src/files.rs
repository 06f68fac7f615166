//! Reading programs and writing results.

use std::fs::File;
use std::io::{BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use afterglow_picture::Conversion;
use afterglow_program::demo::Demo;
use afterglow_program::{Error, Kind, LARGEST_FILE, Program, Request, kind_of};
use anyhow::{Context, Result, ensure};

#[derive(clap::Args)]
pub struct Source {
    /// Source, a paper tape, a word list, a picture or a demo.
    pub file: PathBuf,
    /// The machine, where the file does not name it.
    #[arg(long, value_name = "ID")]
    machine: Option<String>,
    /// One of the machine's options, such as zoom=on.
    #[arg(long = "option", value_name = "KEY=VALUE", value_parser = key_and_value)]
    pub options: Vec<(String, String)>,
}

fn key_and_value(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(key, value)| (key.into(), value.into()))
        .ok_or("write it as KEY=VALUE")
}

/// A program, with the file that it was loaded from.
pub struct Loaded {
    pub program: Program,
    pub demo: Option<Demo>,
    pub name: String,
    pub content: Vec<u8>,
}

impl Source {
    /// Says on standard error what did not make it.
    pub fn convert(&self, content: &[u8]) -> Result<Conversion> {
        let name = self.file.display().to_string();
        let picture = afterglow_picture::read(content, &name)?;
        let conversion = afterglow_picture::convert(&picture, self.machine.as_deref())
            .map_err(|error| error.named(&name))?;
        tell(format!(
            "{name}: {} words, refreshed {:.1} times a second",
            conversion.words, conversion.refresh_hz
        ));
        conversion
            .skipped
            .iter()
            .for_each(|what| tell(format!("  skipped {what}")));
        conversion
            .left_out
            .iter()
            .for_each(|what| tell(format!("  left out {what}")));
        Ok(conversion)
    }

    pub fn load(&self) -> Result<Loaded> {
        let (mut content, mut name) = (read(&self.file)?, self.file.display().to_string());
        let kind = kind_of(&content, &name);
        if matches!(kind, Kind::Svg | Kind::Hpgl) {
            let conversion = self.convert(&content)?;
            (content, name) = (
                conversion.source.into_bytes(),
                self.file
                    .with_extension(conversion.ending)
                    .display()
                    .to_string(),
            );
        } else if kind == Kind::Demo {
            let demo = Demo::parse(&content, &name)?;
            let is_for_it = self
                .machine
                .as_ref()
                .is_none_or(|machine| *machine == demo.machine);
            ensure!(
                is_for_it,
                "{name} is a demo for {}, so leave out --machine",
                demo.machine
            );
            let content = read(&self.file.with_file_name(&demo.source))?;
            return Ok(Loaded {
                program: demo.load(&content, &self.options)?,
                name: demo.source.clone(),
                demo: Some(demo),
                content,
            });
        }
        let request = Request {
            name,
            machine: self.machine.clone(),
            options: self.options.clone(),
        };
        Ok(Loaded {
            program: afterglow_program::load(&content, &request)?,
            demo: None,
            name: request.name,
            content,
        })
    }
}

fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut read_from =
        |reader: &mut dyn Read| reader.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes);
    let outcome = if is_standard_stream(path) {
        read_from(&mut std::io::stdin())
    } else {
        File::open(path).and_then(|mut file| read_from(&mut file))
    };
    outcome.with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(
        bytes.len() <= LARGEST_FILE,
        Error::too_large().named(&path.display().to_string())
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
