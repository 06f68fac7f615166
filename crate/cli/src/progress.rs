//! What shows on a terminal while long work goes on. Where standard error is no terminal, nothing does.

use std::time::Duration;

use afterglow_core::Time;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use crate::files;

/// Work that is over sooner shows no bar.
const DELAY: Duration = Duration::from_millis(400);
const SPINNER_STEP: Duration = Duration::from_millis(100);

/// A bar for a span of emulated time. It clears itself when it is dropped.
pub struct Progress {
    bar: ProgressBar,
    is_to_appear: bool,
}

impl Progress {
    pub fn new(what: &'static str, span: Time, may_appear: bool) -> Self {
        let style = ProgressStyle::with_template("{msg} {wide_bar} {percent}%, {eta} left");
        let bar = ProgressBar::with_draw_target(Some(span.0), ProgressDrawTarget::hidden())
            .with_style(style.expect("the template is sound"))
            .with_message(what)
            .with_finish(ProgressFinish::AndClear);
        Self {
            bar,
            is_to_appear: may_appear,
        }
    }

    pub fn reach(&mut self, now: Time) {
        if self.is_to_appear && self.bar.elapsed() > DELAY {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
            self.is_to_appear = false;
        }
        self.bar.set_position(now.0);
    }

    /// Writes a line above the bar.
    pub fn tell(&self, line: impl std::fmt::Display) {
        self.bar.suspend(|| files::tell(line));
    }
}

/// Shows a spinner during work whose length is not known. The work must print nothing.
pub fn spinning<T>(what: &'static str, work: impl FnOnce() -> T) -> T {
    let spinner = ProgressBar::new_spinner().with_message(what);
    spinner.enable_steady_tick(SPINNER_STEP);
    let result = work();
    spinner.finish_and_clear();
    result
}
