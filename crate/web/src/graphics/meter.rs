//! The light meter, which follows the strokes at the place where the visitor has stood it.

use afterglow_core::Point;
use afterglow_player::{Frame, MeterSpan};
use afterglow_tube::{Chart, Recorder};

const CHART_STEPS: usize = 240;

#[derive(Default)]
pub struct Meter {
    standing: Option<(Point, Recorder)>,
}

impl Meter {
    /// Records up to the end of a frame.
    pub fn record(&mut self, frame: &Frame) {
        let place = frame.preferences.meter;
        if self.standing.as_ref().map(|&(at, _)| at) != place {
            self.standing = place.map(|at| (at, Recorder::new(at)));
        }
        if let Some((_, recorder)) = &mut self.standing {
            let session = frame.session;
            recorder.record(&session.trace, &session.screen(), session.now());
        }
    }

    pub fn chart(&mut self, frame: &Frame) -> Option<Chart> {
        self.record(frame);
        let (_, recorder) = self.standing.as_ref()?;
        let preferences = frame.preferences;
        let own_phosphor = frame.session.screen().phosphor;
        let holds_still = preferences.meter_span == MeterSpan::Short && preferences.speed >= 1.0;
        Some(recorder.chart(
            preferences.tube.phosphor.unwrap_or(own_phosphor),
            preferences.meter_span.length(),
            CHART_STEPS,
            holds_still,
        ))
    }
}
