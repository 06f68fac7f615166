//! A steady hand between the pointer and the pen.
//!
//! A mouse jumps, and clicks in an instant. A pen glided, and its user waited for the tracking cross to arrive.
//! Period programs count on both, so the hand follows the pointer's path at a human pace.

use std::collections::VecDeque;

use crate::{Point, Time};

/// What a mouse or a finger does, in the machine's coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    /// It comes down.
    Press(Point),
    /// It moves while it is down.
    Move(Point),
    /// It comes up.
    Lift,
}

/// How often the hand moves.
pub const TICK: Time = Time::ms(1);
/// The longest that it waits, after a press, for the pen to see something.
const LONGEST_WAIT_FOR_LIGHT: Time = Time::ms(250);
/// How long it rests at each end of a stroke, so that the program samples both.
const REST: Time = Time::ms(70);
/// The shortest time between two strokes, so that the program sees them as two.
const BETWEEN_STROKES: Time = Time::ms(120);
/// It closes on the pointer in about this many ticks.
const LAG_TICKS: f32 = 24.0;
/// Its slowest and fastest pace, in screen widths a tick.
const SLOWEST: f32 = 0.000_3;
const FASTEST: f32 = 0.002;
/// With more than this many screen widths of path left, keeping up matters more than being tracked.
const BACKLOG: f32 = 2.0;

/// Plays gestures back at a pace that a program can track.
#[derive(Clone, Debug, Default)]
pub struct Hand {
    gestures: VecDeque<Gesture>,
    at: Option<Point>,
    /// When it pressed, while it still waits for light.
    waiting_since: Option<Time>,
    resting_until: Time,
    last_moved: Time,
}

impl Hand {
    /// Adds a gesture to those still to be made.
    pub fn follow(&mut self, gesture: Gesture) {
        self.gestures.push_back(gesture);
    }

    /// Whether it needs more ticks.
    pub fn is_busy(&self) -> bool {
        !self.gestures.is_empty() || self.waiting_since.is_some()
    }

    /// Moves on by one tick over a screen `width` wide, and gives where the pen now is.
    pub fn tick(&mut self, now: Time, width: f32, saw_light: Option<Time>) -> Option<Point> {
        if let Some(pressed) = self.waiting_since {
            if saw_light >= Some(pressed) || now >= pressed + LONGEST_WAIT_FOR_LIGHT {
                self.waiting_since = None;
                self.resting_until = now + REST;
            }
        } else if now >= self.resting_until {
            match (self.gestures.front(), self.at) {
                (Some(&Gesture::Press(at)), _) => {
                    self.gestures.pop_front();
                    self.at = Some(at);
                    self.waiting_since = Some(now);
                }
                (Some(Gesture::Move(_)), Some(from)) => {
                    self.at = Some(self.glide(from, width));
                    self.last_moved = now;
                }
                (Some(Gesture::Lift), Some(_)) if now >= self.last_moved + REST => {
                    self.gestures.pop_front();
                    self.at = None;
                    self.resting_until = now + BETWEEN_STROKES;
                }
                (Some(_), None) => {
                    self.gestures.pop_front();
                }
                _ => {}
            }
        }
        self.at
    }

    /// How far it has to go from `at` before the next press or lift.
    fn path_left(&self, mut at: Point) -> f32 {
        let mut length = 0.0;
        for gesture in &self.gestures {
            let &Gesture::Move(to) = gesture else { break };
            length += at.distance(to);
            at = to;
        }
        length
    }

    fn glide(&mut self, mut at: Point, width: f32) -> Point {
        let left = self.path_left(at);
        let hurry = (left / (BACKLOG * width)).max(1.0).powi(2);
        let mut reach = (left / LAG_TICKS).clamp(SLOWEST * width, FASTEST * width * hurry);
        while let Some(&Gesture::Move(to)) = self.gestures.front() {
            let distance = at.distance(to);
            if distance > reach {
                return at.towards(to, reach / distance);
            }
            reach -= distance;
            at = to;
            self.gestures.pop_front();
        }
        at
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_instant_drag_becomes_a_wait_a_glide_and_a_rest() {
        let from = Point::new(0.0, 0.0);
        let to = Point::new(500.0, 0.0);
        let mut hand = Hand::default();
        for gesture in [Gesture::Press(from), Gesture::Move(to), Gesture::Lift] {
            hand.follow(gesture);
        }
        let path: Vec<Point> = (0..2000)
            .map_while(|ms| hand.tick(Time::ms(ms), 1000.0, None))
            .collect();
        assert!(
            path[..250].iter().all(|&at| at == from),
            "it waits for light"
        );
        assert!(
            path.windows(2)
                .all(|pair| pair[0].distance(pair[1]) <= 2.001),
            "two widths a second at most"
        );
        assert!(
            path[path.len() - 70..].iter().all(|&at| at == to),
            "it rests before it lifts"
        );
        assert!(!hand.is_busy());
    }
}
