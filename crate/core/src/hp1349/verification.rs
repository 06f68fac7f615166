//! What the display shows with its cable pulled. HP's own pattern was not found, so this one is ours.

use super::memory::{Fill, VectorMemory};
use super::processor::Processor;
use super::word::{
    BRIGHT_ENDS, Condition, DIM, END_DOTS, FULL, HALF, LONG_DASHES, Lettering, SHORT_DASHES, SLOW,
    SLOWEST, SOLID, Word,
};
use crate::Time;

/// The pattern, as it runs in place of the picture.
#[derive(Clone)]
pub struct SelfTest {
    pub memory: VectorMemory,
    /// The processor as the picture left it. A picture that sets no condition or size of its own relies on that.
    pub interrupted: Processor,
}

impl SelfTest {
    pub fn start(processor: &Processor, now: Time) -> Self {
        let mut memory = VectorMemory::holding(&pattern(), Fill::Jumps);
        memory.restart(now);
        Self {
            memory,
            interrupted: processor.clone(),
        }
    }
}

struct Pattern(Vec<Word>);

impl Pattern {
    fn condition(&mut self, intensity: u16, line: u16, speed: u16) {
        self.0.push(Word::Condition(Condition {
            intensity,
            line,
            speed,
        }));
    }

    fn path(&mut self, points: &[(u16, u16)]) {
        for (index, &(x, y)) in points.iter().enumerate() {
            self.0
                .extend([Word::PlotX(x), Word::PlotY { y, pen: index > 0 }]);
        }
    }

    /// Centred, at twice the smallest size.
    fn caption(&mut self, y: u16, text: &str) {
        self.path(&[(1034 - 30 * text.len() as u16, y)]);
        self.0.extend(text.bytes().map(|code| Word::Text {
            code,
            lettering: Some(Lettering { size: 2, turns: 0 }),
        }));
    }
}

fn pattern() -> Vec<(u32, u16)> {
    let mut pattern = Pattern(Vec::new());
    pattern.condition(FULL, SOLID, SLOWEST);
    pattern.path(&[(0, 0), (2047, 0), (2047, 2047), (0, 2047), (0, 0)]);
    pattern.caption(1330, "CABLE OUT");
    pattern.caption(1190, "SELF TEST");
    let line_types = [SOLID, BRIGHT_ENDS, LONG_DASHES, SHORT_DASHES, END_DOTS];
    for (row, line) in (0..).zip(line_types) {
        pattern.condition(FULL, line, SLOWEST);
        pattern.path(&[
            (640, 1040 - 60 * row),
            (1024, 1040 - 60 * row),
            (1408, 1040 - 60 * row),
        ]);
    }
    for step in 0..12 {
        pattern.condition(DIM + step / 4, SOLID, step % 4);
        pattern.path(&[(804 + 40 * step, 560), (804 + 40 * step, 720)]);
    }
    pattern.condition(HALF, SOLID, SLOW);
    pattern.path(&[(1024, 0), (2047, 1024), (1024, 2047), (0, 1024), (1024, 0)]);
    (0..).zip(pattern.0.into_iter().map(Word::encode)).collect()
}
