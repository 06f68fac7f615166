//! `--video`: a run as a GIF.

use afterglow_core::{Session, Time};
use afterglow_player::{Film, Frame, Preferences, Shot};
use afterglow_tube::{Knobs, Scene, Tube};
use anyhow::Result;
use color_quant::NeuQuant;

use crate::files;
use crate::photograph::open_tube;
use crate::progress::Progress;

/// A longer run is filmed only for its last so many seconds.
const LONGEST: f64 = 30.0;
/// A pixel that is this near to what the GIF already shows is left alone, which keeps the file small.
const UNCHANGED: u8 = 3;
const TRANSPARENT: u8 = 255;
/// A palette is learnt from about this many pixels.
const SAMPLE: usize = 30_000;

/// Films a session that has yet to run, up to `end`.
pub fn gif(session: Session, end: Time, width: u32, knobs: Knobs, speed: f64) -> Result<Vec<u8>> {
    let (_gpu, mut tube) = open_tube(&session, width, knobs)?;
    if end.seconds() / speed > LONGEST {
        files::tell(format!(
            "notice: the video shows only its last {LONGEST} seconds"
        ));
    }
    let seconds = (end.seconds() / speed).min(LONGEST);
    let start = end - Time::from_seconds(seconds * speed);
    let preferences = Preferences {
        speed,
        ..Preferences::default()
    };
    let mut film = Film::new(session, start, seconds, preferences);

    let (width, height) = tube.size();
    let mut encoder = gif::Encoder::new(Vec::new(), width as u16, height as u16, &[])?;
    encoder.set_repeat(gif::Repeat::Infinite)?;
    let mut shown = Vec::new();
    let mut progress = Progress::new("filming", Time::SECOND, true);
    while let Some(shot) = film.shoot() {
        match shot {
            Shot::Unseen => {}
            Shot::LeadIn(frame) => expose(&mut tube, &frame),
            Shot::Picture(frame) => {
                expose(&mut tube, &frame);
                let pixels = tube.photograph().wait()?;
                encoder.write_frame(&gif::Frame {
                    width: width as u16,
                    height: height as u16,
                    delay: (100 / Film::RATE) as u16,
                    ..changes(pixels.as_chunks().0, &mut shown)
                })?;
            }
        }
        progress.reach(Time::from_seconds(film.progress()));
    }
    Ok(encoder.into_inner()?)
}

fn expose(tube: &mut Tube, frame: &Frame) {
    tube.advance(&Scene {
        trace: &frame.session.trace,
        screen: &frame.session.screen(),
        now: frame.session.now(),
        step: frame.step,
        speed: frame.speed,
        calm: false,
    });
}

/// A frame of the pixels that differ from those in `shown`, which it brings up to date.
fn changes(pixels: &[[u8; 4]], shown: &mut Vec<[u8; 4]>) -> gif::Frame<'static> {
    // A pixel that has never been shown is transparent, and so differs from any.
    shown.resize(pixels.len(), [0; 4]);
    let differs = |&index: &usize| {
        (0..4).any(|part| pixels[index][part].abs_diff(shown[index][part]) > UNCHANGED)
    };
    let changed: Vec<usize> = (0..pixels.len()).filter(differs).collect();
    let colours = changed
        .iter()
        .step_by(changed.len() / SAMPLE + 1)
        .map(|&index| pixels[index]);
    // The learning needs many pixels, so a few are gone through again and again.
    let sample: Vec<u8> = colours.cycle().take(SAMPLE).flatten().collect();
    let palette = NeuQuant::new(1, TRANSPARENT.into(), &sample);

    let mut indices = vec![TRANSPARENT; pixels.len()];
    for index in changed {
        indices[index] = palette.index_of(&pixels[index]) as u8;
        shown[index] = pixels[index];
    }
    gif::Frame {
        buffer: indices.into(),
        palette: Some(palette.color_map_rgb()),
        transparent: Some(TRANSPARENT),
        dispose: gif::DisposalMethod::Keep,
        ..gif::Frame::default()
    }
}
