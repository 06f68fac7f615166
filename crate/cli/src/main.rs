//! `afterglow`: the machines without the museum.

mod demos;
mod files;
mod link;
mod outputs;
mod photograph;
mod pictures;
mod progress;
mod run;
mod source;
mod summary;
mod video;

use std::path::PathBuf;
use std::process::ExitCode;

use afterglow_core::Image;
use afterglow_program::demo::take_tour;
use anyhow::{Context, Result, bail, ensure};
use clap::Parser;
use source::{Loaded, Source};

/// Runs, assembles and disassembles programs for five early computer displays.
#[derive(Parser)]
#[command(
    name = "afterglow",
    version,
    after_help = "An output named - is standard output."
)]
enum Command {
    /// Runs a program for a span of emulated time, as fast as it can.
    Run(Box<run::Run>),
    /// Assembles source into a BIN tape, or into a word list for a machine without a PDP-8.
    Asm {
        #[command(flatten)]
        source: Source,
        #[arg(short, long, value_name = "OUT")]
        output: PathBuf,
    },
    /// Prints source that assembles back to the same words.
    Disasm(Source),
    /// Turns an SVG picture, an HP-GL plot or a photograph into source for one machine.
    Convert {
        #[command(flatten)]
        source: Source,
        #[arg(short, long, value_name = "SOURCE")]
        output: PathBuf,
    },
    /// Prints an address that opens the program on the site.
    Link {
        #[command(flatten)]
        source: Source,
        /// The site's page.
        #[arg(
            long,
            value_name = "URL",
            default_value = "http://localhost:8338/index.html"
        )]
        base: String,
        /// A script of pen, button and key events, which the link replays.
        #[arg(long, value_name = "SCRIPT")]
        input: Option<PathBuf>,
    },
    /// Plays a demo's tour and checks what it should show.
    Tour(Source),
    /// Lists the demos' ids, each of which can stand for a FILE.
    Demos,
}

fn execute(command: Command) -> Result<()> {
    match command {
        Command::Run(run) => run.execute(),
        Command::Asm { source, output } => {
            let Loaded { program, name, .. } = source.load()?;
            let Image {
                words,
                orders,
                host,
                ..
            } = &program.assembly.image;
            ensure!(
                !words.is_empty(),
                "{name}: all of this program runs on the host, so it has no words to write"
            );
            if !orders.is_empty() || host.is_some() {
                files::tell(
                    "note: a word list holds only the words written before the first `wait`, and no `show`",
                );
            }
            files::write(&output, &program.to_binary())
        }
        Command::Disasm(source) => files::write(
            "-".as_ref(),
            source.load()?.program.disassemble().as_bytes(),
        ),
        Command::Convert { source, output } => {
            anyhow::ensure!(
                source.options.is_empty(),
                "convert takes no --option; give it to `run`"
            );
            files::write(
                &output,
                source
                    .convert(&files::read(&source.file)?)?
                    .source
                    .as_bytes(),
            )
        }
        Command::Link {
            source,
            base,
            input,
        } => {
            let link = link::link(&source.load()?, &base, input.as_deref())?;
            files::write("-".as_ref(), link.as_bytes())
        }
        Command::Demos => files::write("-".as_ref(), demos::list().as_bytes()),
        Command::Tour(source) => {
            let Loaded { program, demo, .. } = source.load()?;
            let demo = demo.context("only a demo has a tour: name its id or its .toml file")?;
            let failures = progress::spinning("touring", || take_tour(&demo, &program))?;
            if !failures.is_empty() {
                bail!(
                    "{}: the tour went wrong\n  {}",
                    source.file.display(),
                    failures.join("\n  ")
                );
            }
            let verdict = format!(
                "{}: all {} expectations hold\n",
                source.file.display(),
                demo.expectations.len()
            );
            files::write("-".as_ref(), verdict.as_bytes())
        }
    }
}

fn main() -> ExitCode {
    let is_closed_pipe = |error: &anyhow::Error| {
        error
            .downcast_ref::<std::io::Error>()
            .is_some_and(|error| error.kind() == std::io::ErrorKind::BrokenPipe)
    };
    match execute(Command::parse()) {
        Err(error) if !is_closed_pipe(&error) => {
            let is_ambiguous = error
                .downcast_ref::<afterglow_program::Error>()
                .is_some_and(|error| !error.choices.is_empty());
            files::tell(format_args!(
                "error: {error:#}{}",
                if is_ambiguous { " with --machine" } else { "" }
            ));
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
