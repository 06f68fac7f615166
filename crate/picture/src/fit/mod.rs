//! A picture to source for one machine, fitted to its screen and its limits.

mod cdc270;
mod dec338;
mod hp1349;
mod lines;
mod raster;
mod saskatchewan;
mod vt8e;

use afterglow_core::{MODELS, Point, Time};
use afterglow_program::{Error, Message, Request, message};

use crate::Picture;

/// How one machine takes a picture. A new machine adds one line to the list below.
struct Target {
    id: &'static str,
    ending: &'static str,
    /// The lowest and highest of its own coordinates.
    area: [Point; 2],
    /// The width of one of its points over the height.
    point_shape: f32,
    /// The picture's corners may be cut by a round face.
    is_round: bool,
    /// Writes the source for a picture in the machine's coordinates, and adds to what was left out.
    write: fn(Picture, &mut Vec<Message>) -> String,
}

const TARGETS: [Target; 5] = [
    cdc270::TARGET,
    dec338::TARGET,
    saskatchewan::TARGET,
    vt8e::TARGET,
    hp1349::TARGET,
];

#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Conversion {
    pub source: String,
    pub ending: &'static str,
    /// As assembled, and as measured by running it.
    pub words: usize,
    pub refresh_hz: f64,
    pub skipped: Vec<String>,
    pub left_out: Vec<String>,
    /// What the file had that was passed over, in no language yet.
    pub skipped_messages: Vec<Message>,
    /// What the machine had no room for, in no language yet.
    pub left_out_messages: Vec<Message>,
}

pub fn convert(picture: &Picture, machine: Option<&str>) -> Result<Conversion, Error> {
    let id = machine.ok_or_else(|| {
        message!("picture-could-be").which_machine(MODELS.iter().map(|model| model.id).collect())
    })?;
    let model = afterglow_core::Model::find(id).map_err(|cause| Message::from(cause).in_file())?;
    let target = TARGETS
        .iter()
        .find(|target| target.id == model.id)
        .expect("every machine takes pictures");
    let mut left_out = Vec::new();
    let source = (target.write)(target.frame(picture), &mut left_out);

    let program = afterglow_program::load(
        source.as_bytes(),
        &Request {
            name: format!("picture.{}", target.ending),
            ..Request::default()
        },
    )?;
    let mut session = program.power_up();
    for _ in 0..10 {
        session.trace.strokes.clear();
        session.run_for(Time::ms(40));
    }
    let words = program.assembly.memory().len();
    Ok(Conversion {
        source,
        ending: target.ending,
        words,
        refresh_hz: session.refresh_hz(),
        skipped: picture.skipped(),
        left_out: left_out.iter().map(Message::to_string).collect(),
        skipped_messages: picture.skipped_messages(),
        left_out_messages: left_out,
    })
}

impl Target {
    /// The picture as large as fits, centred, and with its shape kept.
    fn frame(&self, picture: &Picture) -> Picture {
        let ((low, high), [left, right]) = (picture.bounds(), self.area);
        let (middle, centre) = (low.towards(high, 0.5), left.towards(right, 0.5));
        let (width, height) = ((right.x - left.x) * self.point_shape, right.y - left.y);
        let scale = if self.is_round {
            height / low.distance(high)
        } else {
            (width / (high.x - low.x)).min(height / (high.y - low.y))
        };
        // A picture that is one dot has no size to fit.
        let scale = if scale.is_finite() { scale } else { 0.0 };
        let mut framed = picture.clone();
        framed.transform(|at| {
            Point::new(
                centre.x + (at.x - middle.x) * scale / self.point_shape,
                centre.y + (at.y - middle.y) * scale,
            )
        });
        framed
    }
}
