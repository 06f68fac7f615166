//! Cuts lines into dashes.

use afterglow_core::Point;

/// A line with more repeats than this would look solid on any screen.
const MOST_REPEATS: f32 = 1000.0;

/// A pattern, and how far into it the line has come.
#[derive(Clone, Debug)]
pub struct Dashes {
    /// For how far the pen is down, up, down and so on.
    lengths: Vec<f32>,
    period: f32,
    phase: f32,
}

impl Dashes {
    pub fn new(lengths: Vec<f32>, offset: f32) -> Self {
        let period: f32 = lengths.iter().sum();
        Self {
            lengths,
            period,
            phase: offset.rem_euclid(period),
        }
    }

    pub fn period(&self) -> f32 {
        self.period
    }

    /// Whether it is more like dots than dashes.
    pub fn is_dotted(&self) -> bool {
        self.lengths.iter().step_by(2).sum::<f32>() < 0.45 * self.period
    }

    /// The same pattern, stretched to repeat a whole number of times in `length`.
    pub fn fitted(&self, length: f32) -> Self {
        let stretch = length / (length / self.period).round().max(1.0) / self.period;
        let lengths: Vec<f32> = self.lengths.iter().map(|part| part * stretch).collect();
        // Half a dash lies at each end.
        let offset = lengths.first().map_or(0.0, |dash| dash / 2.0);
        Self::new(lengths, offset)
    }

    /// Gives the ends of each dash in one straight piece, and moves on through the pattern.
    pub fn cut(&mut self, from: Point, to: Point, mut dash: impl FnMut(Point, Point)) {
        let length = from.distance(to);
        let is_worth_cutting = length > 0.0 && length < MOST_REPEATS * self.period;
        if !is_worth_cutting {
            return dash(from, to);
        }
        let slack = 1e-4 * self.period.min(length);
        let at = |along: f32| {
            if along >= length {
                to
            } else {
                from.towards(to, along.max(0.0) / length)
            }
        };
        let mut start = -self.phase;
        for (index, &part) in self.lengths.iter().enumerate().cycle() {
            if start >= length - slack {
                break;
            }
            if index % 2 == 0 && (start + part > slack || start >= -slack) {
                dash(at(start), at(start + part));
            }
            start += part;
        }
        self.phase = (self.phase + length) % self.period;
    }
}
