//! `afterglow`: the machines without the museum.

mod files;
mod outputs;
mod photograph;
mod run;

use std::path::PathBuf;
use std::process::ExitCode;

use afterglow_program::demo::take_tour;
use anyhow::{Context, Result, bail};
use clap::Parser;
use files::Source;

/// Runs, assembles and disassembles programs for five early computer displays.
#[derive(Parser)]
#[command(name = "afterglow", version, after_help = "An output named - is standard output.")]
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
    /// Plays a demo's tour and checks what it should show.
    Tour(Source),
}

fn execute(command: Command) -> Result<()> {
    match command {
        Command::Run(run) => run.execute(),
        Command::Asm { source, output } => files::write(&output, &source.load()?.0.to_binary()),
        Command::Disasm(source) => files::write("-".as_ref(), source.load()?.0.disassemble().as_bytes()),
        Command::Tour(source) => {
            let (program, demo) = source.load()?;
            let demo = demo.context("only a demo's .toml file has a tour")?;
            let failures = take_tour(&demo, &program)?;
            if !failures.is_empty() {
                bail!("{}: the tour went wrong\n  {}", source.file.display(), failures.join("\n  "));
            }
            println!("{}: all {} expectations hold", source.file.display(), demo.expectations.len());
            Ok(())
        }
    }
}

fn main() -> ExitCode {
    let is_closed_pipe = |error: &anyhow::Error| {
        error.downcast_ref::<std::io::Error>().is_some_and(|error| error.kind() == std::io::ErrorKind::BrokenPipe)
    };
    match execute(Command::parse()) {
        Err(error) if !is_closed_pipe(&error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
