//! On a slow computer, exhibits stand still while their page scrolls, so that the scrolling is smooth.

/// A frame that takes longer is a jerk. A phone that is saving power takes 33 ms over every one.
const JERK_MS: f64 = 40.0;
/// One jerk may be no fault of the exhibits.
const MOST_JERKS: u32 = 1;
/// A page that has not moved for this long has stopped.
const STOPPED_MS: f64 = 200.0;

/// Judges from the pace of frames whether an exhibit is holding up its page's scrolling.
#[derive(Default)]
pub struct Scrolling {
    stops_in_ms: f64,
    /// Those of this scroll, and of the frames that led straight up to it.
    jerks: u32,
}

impl Scrolling {
    /// Counts a monitor frame, in which the exhibit may have been scrolled, and says whether it should stand still.
    pub fn frame(&mut self, elapsed_ms: f64, has_moved: bool) -> bool {
        self.stops_in_ms = if has_moved {
            STOPPED_MS
        } else {
            self.stops_in_ms - elapsed_ms
        };
        let is_scrolling = self.stops_in_ms > 0.0;
        if elapsed_ms > JERK_MS {
            self.jerks = self.jerks.saturating_add(1);
        } else if !is_scrolling {
            self.jerks = 0;
        }
        is_scrolling && self.jerks > MOST_JERKS
    }
}
