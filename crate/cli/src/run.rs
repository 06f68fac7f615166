//! `afterglow run`.

use std::path::PathBuf;

use afterglow_core::{Action, Input, Phosphor, Session, Signal, Time};
use afterglow_program::demo::Demo;
use afterglow_program::{script, text};
use afterglow_tube::Knobs;
use anyhow::{Context, Result, ensure};

use crate::files::{self, Loaded, Source};
use crate::outputs::{self, BeamLog};
use crate::photograph::{Camera, FRAME};

/// Enough strokes for the last picture of the slowest display.
const KEPT: Time = Time::SECOND;

#[derive(clap::Args)]
pub struct Run {
    #[command(flatten)]
    source: Source,
    /// Where the PDP-8 starts.
    #[arg(long, value_name = "OCTAL", value_parser = octal::<0o77777>)]
    start: Option<u16>,
    /// The PDP-8's switch register.
    #[arg(long, value_name = "OCTAL", value_parser = octal::<0o7777>)]
    switches: Option<u16>,
    /// How long to run, in us, ms or s of emulated time.
    #[arg(long = "for", value_name = "TIME", default_value = "100ms")]
    span: Time,
    /// A script of pen, button and key events.
    #[arg(long, value_name = "SCRIPT")]
    input: Option<PathBuf>,
    /// Plays the demo's tour.
    #[arg(long)]
    tour: bool,
    /// A tape for the high-speed reader.
    #[arg(long, value_name = "FILE")]
    reader: Option<PathBuf>,
    /// The screen that input, --state and pictures start on.
    #[arg(long, value_name = "UNIT", value_parser = clap::value_parser!(u8).range(0..8))]
    screen: Option<u8>,
    /// Writes a row for each lit stroke.
    #[arg(long, value_name = "CSV")]
    beam: Option<PathBuf>,
    /// Writes the registers at the end.
    #[arg(long, value_name = "JSON")]
    state: Option<PathBuf>,
    /// Writes each non-zero word at the end.
    #[arg(long, value_name = "TXT")]
    memory: Option<PathBuf>,
    /// Writes what the Teletype printed.
    #[arg(long, value_name = "TXT")]
    teletype: Option<PathBuf>,
    /// Writes what the high-speed punch punched.
    #[arg(long, value_name = "FILE")]
    punch: Option<PathBuf>,
    /// Writes the glowing tube at the end. This needs a GPU, or a software driver.
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,
    /// The width of --png in pixels.
    #[arg(long, value_name = "PIXELS", default_value_t = 1024, value_parser = clap::value_parser!(u32).range(16..=4096))]
    size: u32,
    /// The speed dial for --png, from 1 down to 0.00001.
    #[arg(long, default_value_t = 1.0, value_parser = speed)]
    speed: f64,
    /// Another phosphor for --png: p4, p7, p22 or p31.
    #[arg(long, value_parser = phosphor)]
    phosphor: Option<Phosphor>,
    /// Writes the last refresh as lines.
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

fn octal<const LARGEST: u16>(text: &str) -> Result<u16, String> {
    let value = u16::from_str_radix(text, 8)
        .ok()
        .filter(|&value| value <= LARGEST);
    value.ok_or(format!("expected an octal number up to {LARGEST:o}"))
}

fn speed(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|speed| (1e-5..=1.0).contains(speed))
        .ok_or("expected a number from 0.00001 to 1")
}

fn phosphor(text: &str) -> serde_json::Result<Phosphor> {
    serde_json::from_value(text.to_lowercase().into())
}

impl Run {
    pub fn execute(&self) -> Result<()> {
        let Loaded { program, demo, .. } = self.source.load()?;
        let mut session = program.power_up();
        self.prepare(&mut session, demo.as_ref())?;
        let knobs = Knobs {
            phosphor: self.phosphor,
            ..Knobs::default()
        };
        let mut camera = self
            .png
            .as_ref()
            .map(|_| Camera::new(&session, self.size, knobs, self.speed, self.span))
            .transpose()?;
        let mut beam = self.beam.as_deref().map(BeamLog::create).transpose()?;

        // Frame by frame, so that memory stays small however long the run is.
        while session.now() < self.span {
            let unwatched = (FRAME.min(self.span - session.now()), 1.0);
            let (step, speed) = camera
                .as_ref()
                .map_or(unwatched, |camera| camera.next_frame(session.now()));
            session.trace.forget_before(session.now() - KEPT);
            session.run_for(step);
            if let Some(beam) = &mut beam {
                beam.write_up_to(&session, session.now() == self.span)?;
            }
            if let Some(camera) = &mut camera {
                camera.watch(&session, step, speed);
            }
        }

        beam.map(BeamLog::finish).transpose()?;
        if let (Some(path), Some(camera)) = (&self.png, camera) {
            files::write(path, &camera.develop(&session)?)?;
        }
        self.report(&session)
    }

    fn prepare(&self, session: &mut Session, demo: Option<&Demo>) -> Result<()> {
        let tape = self.reader.as_deref().map(files::read).transpose()?;
        let panel = [
            self.start.map(Input::Start),
            self.switches.map(Input::Switches),
            tape.map(Input::Tape),
        ];
        for input in panel.into_iter().flatten() {
            let has_computer = session.machine.computer().is_some();
            ensure!(
                has_computer,
                "--start, --switches and --reader need a PDP-8, and {} has none",
                session.model.id
            );
            session.act(&Action::Input(input));
        }
        if let Some(unit) = self.screen {
            session.act(&Action::Face(unit));
        }
        if self.tour {
            session.schedule(
                demo.context("only a demo's .toml file has a tour")?
                    .tour_events(session)?,
            );
        }
        if let Some(path) = &self.input {
            let events = script::parse(
                &text::decode(&files::read(path)?),
                session.model,
                session.unit,
            );
            session.schedule(events.map_err(|error| error.named(&path.display().to_string()))?);
        }
        Ok(())
    }

    fn report(&self, session: &Session) -> Result<()> {
        type Content<'a> = &'a dyn Fn() -> Vec<u8>;
        if session.machine.screen(session.unit).is_none() {
            let units: Vec<u8> = session.screens().map(|screen| screen.unit).collect();
            crate::files::tell(format!(
                "warning: screen {} is not in use; those that are: {units:?}",
                session.unit
            ));
        }
        let bytes_of = |pick: fn(&Signal) -> Option<u8>| {
            session.trace.signals.iter().filter_map(pick).collect()
        };
        let outputs: [(&Option<PathBuf>, Content); 5] = [
            (&self.teletype, &|| {
                bytes_of(|signal| {
                    if let Signal::Printed { unit: 0, code } = *signal {
                        Some(code)
                    } else {
                        None
                    }
                })
            }),
            (&self.punch, &|| {
                bytes_of(|signal| {
                    if let Signal::Punched(frame) = *signal {
                        Some(frame)
                    } else {
                        None
                    }
                })
            }),
            (&self.state, &|| outputs::state(session)),
            (&self.memory, &|| outputs::memory(session)),
            (&self.svg, &|| {
                afterglow_program::svg::last_picture(session).into_bytes()
            }),
        ];
        outputs.into_iter().try_for_each(|(path, make)| {
            path.as_ref()
                .map_or(Ok(()), |path| files::write(path, &make()))
        })
    }
}
