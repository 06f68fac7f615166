//! `afterglow run`.

use std::path::PathBuf;

use afterglow_core::{Action, Input, Phosphor, Session, Time};
use afterglow_program::{notices_while_running, script};
use afterglow_tube::Knobs;
use anyhow::{Context, Result, ensure};

use crate::files;
use crate::outputs::{self, BeamLog};
use crate::photograph::{Camera, FRAME};
use crate::progress::Progress;
use crate::source::{Loaded, Source, read_script};
use crate::summary::summary;
use crate::video;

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
    /// Writes the glowing tube throughout, as a .gif. This needs the same.
    #[arg(long, value_name = "FILE", value_parser = gif_name)]
    video: Option<PathBuf>,
    /// The width of --png and --video in pixels.
    #[arg(long, value_name = "PIXELS", default_value_t = 1024, value_parser = clap::value_parser!(u32).range(16..=4096))]
    size: u32,
    /// The speed dial for --png and --video, from 1 down to 0.00001.
    #[arg(long, default_value_t = 1.0, value_parser = speed)]
    speed: f64,
    /// Another phosphor for --png and --video: p4, p7, p22 or p31.
    #[arg(long, value_parser = phosphor)]
    phosphor: Option<Phosphor>,
    /// Writes the last refresh as lines.
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Writes the last refresh as sound, for an oscilloscope in X-Y mode: X on the left channel, and Y on the right.
    #[arg(long, value_name = "FILE")]
    wav: Option<PathBuf>,
}

fn gif_name(text: &str) -> Result<PathBuf, &'static str> {
    let path = PathBuf::from(text);
    match path.extension() {
        Some(ending) if !ending.eq_ignore_ascii_case("gif") => {
            Err("the command writes only GIFs, so name a .gif")
        }
        _ => Ok(path),
    }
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
        let loaded = self.source.load()?;
        let mut session = loaded.program.power_up();
        self.prepare(&mut session, &loaded)?;
        let knobs = Knobs {
            phosphor: self.phosphor,
            ..Knobs::default()
        };
        if let Some(path) = &self.video {
            let gif = video::gif(session.clone(), self.span, self.size, knobs, self.speed)?;
            files::write(path, &gif)?;
        }
        let mut camera = self
            .png
            .as_ref()
            .map(|_| Camera::new(&session, self.size, knobs, self.speed, self.span))
            .transpose()?;
        let mut beam = self.beam.as_deref().map(BeamLog::create).transpose()?;
        // A bar would get among the rows.
        let is_printing = self.beam.as_deref().is_some_and(files::is_standard_stream);
        let mut progress = Progress::new("running", self.span, !is_printing);
        let mut notices_told = 0;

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
            for notice in notices_while_running(&loaded.program, &session, notices_told) {
                progress.tell(loaded.word(&notice));
                notices_told += 1;
            }
            progress.reach(session.now());
        }
        drop(progress);

        beam.map(BeamLog::finish).transpose()?;
        if let (Some(path), Some(camera)) = (&self.png, camera) {
            files::write(path, &camera.develop(&session)?)?;
        }
        self.report(&session)
    }

    fn prepare(&self, session: &mut Session, loaded: &Loaded) -> Result<()> {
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
            let demo = loaded
                .demo
                .as_ref()
                .context("only a demo has a tour: name its id or its .toml file")?;
            session.play(demo.tour_cues(session)?);
        }
        if let Some(replay) = &loaded.replay {
            let cues = script::read(replay, session.model, session.unit);
            session.play(cues.map_err(|error| error.named("the link's input"))?);
        }
        if let Some(path) = &self.input {
            session.play(read_script(path, session)?.1);
        }
        Ok(())
    }

    fn report(&self, session: &Session) -> Result<()> {
        type Content = fn(&Session) -> Vec<u8>;
        if session.machine.screen(session.unit).is_none() {
            let units: Vec<u8> = session.screens().map(|screen| screen.unit).collect();
            files::tell(format!(
                "warning: screen {} is not in use; those that are: {units:?}",
                session.unit
            ));
        }
        let at_the_end: [(_, Content); 5] = [
            (&self.teletype, outputs::teletype),
            (&self.punch, outputs::punch),
            (&self.state, outputs::state),
            (&self.memory, outputs::memory),
            (&self.svg, outputs::svg),
        ];
        let mut has_output = [&self.beam, &self.png, &self.video, &self.wav]
            .iter()
            .any(|path| path.is_some());
        for (path, content) in at_the_end {
            if let Some(path) = path {
                files::write(path, &content(session))?;
                has_output = true;
            }
        }
        if let Some(path) = &self.wav {
            files::write(path, &outputs::wav(session)?)?;
        }
        if !has_output {
            files::write("-".as_ref(), summary(session).as_bytes())?;
        }
        Ok(())
    }
}
