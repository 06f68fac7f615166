//! The vector processor (3-8). The writing speed sets both how long a vector takes and how much light it leaves.
//!
//! ```text
//! Plot X ──▶ X ──┐  Set Condition ─▶ intensity, line type, speed
//! Graph ─▶ + ΔX ─┼─▶ vector generator ─▶ beam, 11 bits each way
//! Y ─────────────┤
//! Text ─▶ strokes┘  ES ─▶ size, rotation
//! ```

use super::characters::{self, Metrics};
use super::hum;
use super::switches::Switches;
use super::word::{
    BLANK, BRIGHT_ENDS, COORDINATE, Condition, END_DOTS, FASTEST, FULL, LONG_DASHES, Lettering,
    SHORT_DASHES, SLOWEST, SOLID, Word,
};
use crate::{Point, Register, Stroke, Time, Trace};

/// 2,048 points each way on a picture of 160 × 120 mm (assumed), so points are not square.
pub const PITCH: Point = Point::new(160.0 / 2048.0, 120.0 / 2048.0);
pub const WORD_TIME: Time = Time::us(1);
/// Millimetres a microsecond, from the fastest.
const SPEEDS: [f32; 4] = [6.9, 5.2, 3.4, 1.9];
/// Beam current when blank, dim, half and full. Dim is assumed.
const CURRENTS: [f32; 4] = [0.0, 0.25, 0.5, 1.0];
/// The lengths in points of long and short dashes, and of their gaps (assumed).
const LONG_DASH: f32 = 31.0;
const SHORT_DASH: f32 = 13.0;
/// How long the beam rests on an intensified end (assumed). It comes out of the word's own microsecond.
const END_DOT: Time = Time(400);

type Place = (i32, i32);

#[derive(Clone)]
pub struct Processor {
    pub switches: Switches,
    pub beam: Place,
    /// The last X received, which the next Plot Y goes with.
    x: u16,
    /// How far a graph has counted from there.
    graph_x: u16,
    delta_x: u16,
    /// The first Y of a graph gets no increment.
    is_graphing: bool,
    /// Where a carriage return goes back to.
    margin: Place,
    condition: Condition,
    lettering: Lettering,
    /// Whether a dot has just been lit where the beam stands.
    is_on_dot: bool,
    /// The word in hand: the stroke that it is filling in, whose start is the time so far.
    stroke: Stroke,
    words_done: u64,
}

impl Default for Processor {
    fn default() -> Self {
        Self {
            switches: Switches::default(),
            beam: (0, 0),
            x: 0,
            graph_x: 0,
            delta_x: 0,
            is_graphing: false,
            margin: (0, 0),
            condition: Condition {
                intensity: FULL,
                line: SOLID,
                speed: SLOWEST,
            },
            lettering: Lettering::default(),
            is_on_dot: false,
            stroke: Stroke::PLAIN,
            words_done: 0,
        }
    }
}

fn point((x, y): Place) -> Point {
    Point::new(x as f32, y as f32)
}

/// The manual lists five of the eight line types. Each of the rest is assumed to be like its nearest.
fn line_type(condition: Condition) -> u16 {
    match condition.line {
        4 => END_DOTS,
        6 => LONG_DASHES,
        7 => SHORT_DASHES,
        listed => listed,
    }
}

impl Processor {
    /// Carries out a word that arrives at `start`, and gives the time at which it is done.
    pub fn execute(&mut self, word: Word, address: u16, start: Time, trace: &mut Trace) -> Time {
        // The time for an end dot is kept back until after the vector.
        self.stroke.start = start + WORD_TIME - END_DOT;
        self.stroke.address = address.into();
        self.words_done += 1;
        match word {
            Word::PlotX(x) => {
                self.x = x;
                self.graph_x = x;
                self.is_graphing = false;
            }
            Word::DeltaX(step) => {
                self.delta_x = step;
                self.is_graphing = false;
            }
            Word::PlotY { y, pen } => {
                self.vector((self.x.into(), y.into()), pen, self.condition, trace);
                self.graph_x = self.x;
                self.margin = self.beam;
                self.is_graphing = false;
            }
            Word::GraphY { y, pen } => {
                if std::mem::replace(&mut self.is_graphing, true) {
                    self.graph_x = (self.graph_x + self.delta_x) & COORDINATE;
                }
                self.vector((self.graph_x.into(), y.into()), pen, self.condition, trace);
            }
            Word::Text { code, lettering } => {
                self.lettering = lettering.unwrap_or(self.lettering);
                self.character(code, trace);
            }
            Word::Condition(condition) => self.condition = condition,
            Word::Jump(_) | Word::Pointer(_) => {}
        }
        self.stroke.start + END_DOT
    }

    fn character(&mut self, code: u8, trace: &mut Trace) {
        let metrics = if self.switches.has_1345a_characters {
            Metrics::HP_1345A
        } else {
            Metrics::HP_1349
        };
        let origin = self.beam;
        let Lettering { size, turns } = self.lettering;
        if code == characters::CARRIAGE_RETURN {
            let back = if turns % 2 == 0 {
                (self.margin.0, origin.1)
            } else {
                (origin.0, self.margin.1)
            };
            return self.vector(back, false, self.condition, trace);
        }
        // "At the slowest writing speed and in the last line type specified (except dots)."
        let line = match line_type(self.condition) {
            END_DOTS => SOLID,
            line => line,
        };
        let condition = Condition {
            line,
            speed: SLOWEST,
            ..self.condition
        };
        let scale = 1.0 + 0.5 * f32::from(size);
        characters::outline(code, &metrics, |x, y, lit| {
            let (x, y) = ((x * scale).round() as i32, (y * scale).round() as i32);
            let (dx, dy) = [(x, y), (-y, x), (-x, -y), (y, -x)][usize::from(turns)];
            self.vector((origin.0 + dx, origin.1 + dy), lit, condition, trace);
        });
    }

    fn vector(&mut self, (x, y): Place, pen: bool, condition: Condition, trace: &mut Trace) {
        // The registers have eleven bits, so a stroke that leaves the picture is drawn right across it.
        let from = point(self.beam);
        self.beam = (x & i32::from(COORDINATE), y & i32::from(COORDINATE));
        let to = point(self.beam);
        let millimetres = Point::default().distance(Point::new(
            (to.x - from.x) * PITCH.x,
            (to.y - from.y) * PITCH.y,
        ));
        let speed = if pen { condition.speed } else { FASTEST };
        let nanoseconds = millimetres / SPEEDS[usize::from(speed)] * 1000.0;
        let start = self.stroke.start;
        self.stroke.start += Time(nanoseconds.round() as u64);
        self.stroke.brightness = CURRENTS[usize::from(condition.intensity)];
        let was_on_dot = std::mem::take(&mut self.is_on_dot);
        if !pen || condition.intensity == BLANK {
            return;
        }

        let dot = |at: Point, start: Time| Stroke {
            start,
            duration_ns: END_DOT.0 as u32,
            from: at,
            to: at,
            ..self.stroke
        };
        let has_end_dots = matches!(line_type(condition), BRIGHT_ENDS | END_DOTS);
        if has_end_dots && !was_on_dot && from != to {
            self.draw(dot(from, start - END_DOT), trace);
        }
        let length = from.distance(to);
        let dash = match line_type(condition) {
            END_DOTS => 0.0,
            LONG_DASHES => LONG_DASH,
            SHORT_DASHES => SHORT_DASH,
            _ => length,
        };
        let mut drawn = 0.0;
        while dash > 0.0 && drawn < length {
            let begin = drawn / length;
            let end = ((drawn + dash) / length).min(1.0);
            let start = start + Time((nanoseconds * begin) as u64);
            let duration_ns = (nanoseconds * (end - begin)).round() as u32;
            let piece = Stroke {
                start,
                duration_ns,
                from: from.towards(to, begin),
                to: from.towards(to, end),
                ..self.stroke
            };
            self.draw(piece, trace);
            drawn += 2.0 * dash;
        }
        if has_end_dots || from == to {
            self.draw(dot(to, self.stroke.start), trace);
            self.is_on_dot = true;
        }
    }

    fn draw(&self, stroke: Stroke, trace: &mut Trace) {
        trace.draw(match self.switches.hum_hz() {
            Some(hertz) => hum::pushed(stroke, hertz),
            None => stroke,
        });
    }

    /// Takes on the registers of `other`, but keeps its own switches and its count of words.
    pub fn restore(&mut self, other: &Self) {
        *self = Self {
            switches: self.switches,
            words_done: self.words_done,
            ..other.clone()
        };
    }

    pub fn fetched(&self) -> (u64, u32) {
        (self.words_done, self.stroke.address)
    }

    pub fn registers(&self) -> [Register; 8] {
        [
            Register::new("x", 11, self.beam.0),
            Register::new("y", 11, self.beam.1),
            Register::new("delta_x", 11, self.delta_x),
            Register::new("intensity", 2, self.condition.intensity),
            Register::new("line_type", 3, self.condition.line),
            Register::new("speed", 2, self.condition.speed),
            Register::new("size", 2, self.lettering.size),
            Register::new("rotation", 2, self.lettering.turns),
        ]
    }
}
