//! `FILE`: a file, a demo's id or a link, and the program that it stands for.

use std::path::{Path, PathBuf};

use afterglow_core::{Cue, Session};
use afterglow_picture::Conversion;
use afterglow_program::demo::Demo;
use afterglow_program::link::{self, Link, LinkError};
use afterglow_program::{
    Kind, Notice, Program, Request, kind_of, notices_at_load, picture_kind, script, text,
};
use anyhow::{Context, Result, ensure};

use crate::demos::{self, BuiltIn};
use crate::files::{read, tell};
use crate::pictures;

#[derive(clap::Args)]
pub struct Source {
    /// Source, a paper tape, a word list, a picture, a demo, a demo's id or a link.
    pub file: PathBuf,
    /// The machine, where the file does not name it.
    #[arg(long, value_name = "ID")]
    machine: Option<String>,
    /// One of the machine's options, such as zoom=on.
    #[arg(long = "option", value_name = "KEY=VALUE", value_parser = key_and_value)]
    pub options: Vec<(String, String)>,
    /// With a picture, hatches its filled shapes on the vector machines.
    #[arg(long)]
    shade: bool,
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
    /// The id of the demo that a link says it was made from.
    pub made_from: String,
    /// The input script that a link plays.
    pub replay: Option<String>,
}

/// An input script's text, and its cues.
pub fn read_script(path: &Path, session: &Session) -> Result<(String, Vec<Cue>)> {
    let text = text::decode(&read(path)?);
    let cues = script::read(&text, session.model, session.unit);
    Ok((
        text,
        cues.map_err(|error| error.named(&path.display().to_string()))?,
    ))
}

impl Loaded {
    /// A notice as a line for standard error.
    pub fn word(&self, notice: &Notice) -> String {
        format!("notice: {}: {}", self.name, notice.message)
    }
}

impl Source {
    /// Converts a picture for the machine that was named.
    pub fn convert(&self, content: &[u8]) -> Result<Conversion> {
        let name = self.file.display().to_string();
        pictures::convert(content, &name, self.machine.as_deref(), self.shade)
    }

    /// Says on standard error what there is to tell about it.
    pub fn load(&self) -> Result<Loaded> {
        let name = self.file.display().to_string();
        let is_file = self.file.exists() && !self.file.is_dir();
        let loaded = if is_file {
            self.load_file(name)?
        } else if let Some(BuiltIn { demo, source, .. }) = demos::find(&name) {
            self.load_demo(demo, source.to_vec(), &name)?
        } else if name.contains("#/") {
            self.load_link(&name)?
        } else {
            let machine = name.split_once('/').map_or("", |(machine, _)| machine);
            let is_like_an_id =
                self.file.extension().is_none() && !demos::of_machine(machine).is_empty();
            ensure!(
                !is_like_an_id,
                "cannot read {name}: there is no such file or demo; `afterglow demos` lists the demos"
            );
            self.load_file(name)?
        };
        for notice in notices_at_load(&loaded.program, &loaded.content) {
            tell(loaded.word(&notice));
        }
        Ok(loaded)
    }

    fn load_file(&self, name: String) -> Result<Loaded> {
        let content = read(&self.file)?;
        match kind_of(&content, &name) {
            Kind::Program if picture_kind(&content, &name).is_none() => self.load_program(
                content,
                Request {
                    name,
                    ..Request::default()
                },
            ),
            Kind::Demo => {
                let demo = Demo::parse(&content, &name)?;
                let source = read(&self.file.with_file_name(&demo.source))?;
                self.load_demo(demo, source, &name)
            }
            _ => {
                let conversion = self.convert(&content)?;
                let name = self
                    .file
                    .with_extension(conversion.ending)
                    .display()
                    .to_string();
                self.load_program(
                    conversion.source.into_bytes(),
                    Request {
                        name,
                        ..Request::default()
                    },
                )
            }
        }
    }

    fn load_link(&self, address: &str) -> Result<Loaded> {
        match link::read(address) {
            Ok(Link {
                mut header,
                mut content,
                input,
            }) => {
                if content.is_empty()
                    && let Some(BuiltIn { source, .. }) = demos::find(&header.demo)
                {
                    content = source.to_vec();
                }
                // The name is printed, and control characters could drive the terminal.
                header.name.retain(|c| !c.is_control());
                let loaded = self.load_program(content, header.request())?;
                Ok(Loaded {
                    made_from: header.demo,
                    replay: input,
                    ..loaded
                })
            }
            Err(LinkError::NotALink) => {
                let (_, route) = address.rsplit_once("#/").unwrap_or_default();
                let route = route.trim_end_matches(|c: char| !c.is_alphanumeric());
                let BuiltIn { id, demo, source } = demos::find(route)
                    .or_else(|| demos::of_machine(route).into_iter().next())
                    .context(
                        "this link leads to no program or demo; `afterglow demos` lists the demos",
                    )?;
                self.load_demo(demo, source.to_vec(), &id)
            }
            Err(error) => Err(error.into()),
        }
    }

    fn load_demo(&self, demo: Demo, content: Vec<u8>, name: &str) -> Result<Loaded> {
        let is_for_it = self
            .machine
            .as_ref()
            .is_none_or(|machine| *machine == demo.machine);
        ensure!(
            is_for_it,
            "{name} is a demo for {}, so leave out --machine",
            demo.machine
        );
        Ok(Loaded {
            program: demo.load(&content, &self.options)?,
            name: demo.source.clone(),
            demo: Some(demo),
            content,
            made_from: String::new(),
            replay: None,
        })
    }

    /// The flags win over `request`.
    fn load_program(&self, content: Vec<u8>, mut request: Request) -> Result<Loaded> {
        request.machine = self.machine.clone().or(request.machine);
        request.options.extend_from_slice(&self.options);
        Ok(Loaded {
            program: afterglow_program::load(&content, &request)?,
            demo: None,
            name: request.name,
            content,
            made_from: String::new(),
            replay: None,
        })
    }
}
