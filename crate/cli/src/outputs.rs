//! What `--beam`, `--state`, `--memory`, `--teletype`, `--punch`, `--svg` and `--wav` write.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use afterglow_core::{Session, Signal, Stroke, Time, Trace};
use afterglow_picture::oscilloscope::Sound;
use afterglow_program::message;
use anyhow::{Context, Result, ensure};

use crate::files;

pub struct BeamLog {
    out: BufWriter<Box<dyn Write>>,
    written_up_to: Time,
}

impl BeamLog {
    pub fn create(path: &Path) -> Result<Self> {
        let mut out = files::create(path)?;
        writeln!(
            out,
            "screen,t_ns,duration_ns,x0,y0,x1,y1,brightness,guns,address"
        )?;
        Ok(Self {
            out,
            written_up_to: Time::ZERO,
        })
    }

    /// Writes the strokes begun since the last call. Until the run `has_ended` the newest wait, to be sorted with the next.
    pub fn write_up_to(&mut self, session: &Session, has_ended: bool) -> io::Result<()> {
        let span = self.written_up_to
            ..session.now()
                - if has_ended {
                    Time::ZERO
                } else {
                    Trace::DISORDER
                };
        let recent = session
            .trace
            .strokes
            .iter()
            .rev()
            .take_while(|stroke| stroke.start + Trace::DISORDER * 2 >= span.start);
        let mut rows: Vec<Stroke> = recent
            .flat_map(|stroke| stroke.pieces())
            .filter(|row| span.contains(&row.start))
            .collect();
        rows.sort_by_key(|row| (row.start, row.screens));
        for row in rows {
            let Stroke {
                start: Time(start),
                duration_ns,
                from,
                to,
                brightness,
                guns,
                address,
                ..
            } = row;
            for unit in (0..8).filter(|&unit| row.is_on(unit)) {
                let (x0, y0, x1, y1) = (from.x, from.y, to.x, to.y);
                writeln!(
                    self.out,
                    "{unit},{start},{duration_ns},{x0},{y0},{x1},{y1},{brightness},{guns},{address}"
                )?;
            }
        }
        self.written_up_to = span.end;
        Ok(())
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.out.flush()
    }
}

pub fn state(session: &Session) -> Vec<u8> {
    let mut json = serde_json::to_vec_pretty(&session.state()).expect("a state is plain data");
    json.push(b'\n');
    json
}

pub fn memory(session: &Session) -> Vec<u8> {
    afterglow_program::addressed(
        (0..)
            .zip(session.machine.memory().iter().copied())
            .filter(|&(_, word)| word != 0),
    )
    .into_bytes()
}

pub fn teletype(session: &Session) -> Vec<u8> {
    let code = |signal: &Signal| match *signal {
        Signal::Printed { unit: 0, code } => Some(code),
        _ => None,
    };
    session.trace.signals.iter().filter_map(code).collect()
}

pub fn punch(session: &Session) -> Vec<u8> {
    let frame = |signal: &Signal| match *signal {
        Signal::Punched(frame) => Some(frame),
        _ => None,
    };
    session.trace.signals.iter().filter_map(frame).collect()
}

pub fn svg(session: &Session) -> Vec<u8> {
    afterglow_program::svg::last_picture(session).into_bytes()
}

pub fn wav(session: &Session) -> Result<Vec<u8>> {
    const FLICKERS_BELOW_HZ: f32 = 20.0;
    let is_raster = session.trace.strokes.iter().any(|stroke| {
        matches!(
            stroke.path,
            afterglow_core::Path::Run | afterglow_core::Path::ChoppedRun
        )
    });
    ensure!(
        !is_raster,
        "--wav needs a vector display, and {} sweeps a raster",
        session.model.id
    );
    let lines = afterglow_program::svg::bright_lines(session);
    let sound = Sound::of_lines(&lines).context(message!("picture-blank-screen"))?;
    let hertz = sound.refresh_hz();
    if hertz < FLICKERS_BELOW_HZ {
        files::tell(format!(
            "notice: as sound this picture repeats only {hertz:.1} times a second, so it will flicker"
        ));
    }
    Ok(sound.to_wav())
}
