//! The light at one place against time. A frame is far too long to show a flash, so this works from the strokes.

use std::collections::VecDeque;

use afterglow_core::{Phosphor, Point, Screen, Time, Trace};

use crate::meter::APERTURE;
use crate::phosphor::{AFTERGLOW, afterglow_rates, coating};

const MEMORY: Time = Time::ms(8000);
/// Light that arrives closer together than this is one flash.
const ONE_FLASH: Time = Time::us(200);

/// A chart recorder, whose photocell looks at one place on the glass.
pub struct Recorder {
    /// On the glass.
    at: Point,
    seen_up_to: Time,
    flashes: VecDeque<Flash>,
}

#[derive(Clone, Copy)]
struct Flash {
    time: Time,
    /// A normal line through the place gives an energy of 1 a second.
    energy: f32,
}

/// Light in equal steps of time, where a normal line averages 1.
#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Chart {
    /// The power that the beam delivers.
    pub flash: Vec<f32>,
    /// Empty for a phosphor that has none.
    pub afterglow: Vec<f32>,
}

impl Recorder {
    /// Starts with no history, at a place in millimetres from the middle of the glass.
    pub fn new(at: Point) -> Self {
        Self {
            at,
            seen_up_to: Time::ZERO,
            flashes: VecDeque::new(),
        }
    }

    /// Takes in the strokes since the last call. If time has gone back, it starts afresh.
    pub fn record(&mut self, trace: &Trace, screen: &Screen, now: Time) {
        if now < self.seen_up_to {
            *self = Self::new(self.at);
        }
        let span = std::mem::replace(&mut self.seen_up_to, now)..now;
        let sigma = APERTURE * screen.face.width;
        let normal = screen.normal_line * sigma * std::f32::consts::TAU.sqrt();
        for stroke in trace.between(screen.unit, span.start, span.end) {
            let grid = screen.grids[usize::from(stroke.grid)];
            let from = grid.to_glass(stroke.from);
            let to = grid.to_glass(stroke.to);
            if self.at.distance_to_segment(from, to) > 3.0 * sigma {
                continue;
            }
            let pieces = (from.distance(to) / sigma * 2.0).ceil().max(1.0);
            for share in (0..pieces as u32).map(|piece| (piece as f32 + 0.5) / pieces) {
                let time = stroke.start + Time((stroke.duration_ns as f32 * share) as u64);
                let offset = self.at.distance(from.towards(to, share)) / sigma;
                if offset > 3.0 || !span.contains(&time) {
                    continue;
                }
                let seconds = stroke.duration_ns as f32 * 1e-9 / pieces;
                let energy = stroke.brightness * seconds * (-offset * offset / 2.0).exp() / normal;
                match self.flashes.back_mut() {
                    Some(last) if time - last.time < ONE_FLASH => last.energy += energy,
                    _ => self.flashes.push_back(Flash { time, energy }),
                }
            }
        }
        let forgotten = self
            .flashes
            .partition_point(|flash| flash.time + MEMORY < now);
        self.flashes.drain(..forgotten);
    }

    /// The last `span`. Like an oscilloscope, it holds a repeating flash still if asked to `trigger`.
    pub fn chart(&self, phosphor: Phosphor, span: Time, steps: usize, trigger: bool) -> Chart {
        let brightest = self
            .flashes
            .iter()
            .rev()
            .take_while(|flash| flash.time + Time(span.0 / 2) > self.seen_up_to)
            .map(|flash| flash.energy)
            .fold(0.0, f32::max);
        let latest = self
            .flashes
            .iter()
            .rev()
            .find(|flash| trigger && brightest > 0.0 && flash.energy >= 0.9 * brightest);
        let step = span.seconds() / steps as f64;
        let start = latest.map_or(self.seen_up_to.seconds(), |flash| {
            flash.time.seconds() + 2.5 * step
        }) - span.seconds();

        let mut flash = vec![0.0; steps];
        let mut stores = [0.0; 4];
        for &Flash { time, energy } in &self.flashes {
            let age_at_start = start - time.seconds();
            if age_at_start > 0.0 {
                for (store, (_, seconds)) in stores.iter_mut().zip(AFTERGLOW) {
                    *store += energy * (-age_at_start as f32 / seconds).exp() / seconds;
                }
            } else if let Some(power) = flash.get_mut((-age_at_start / step) as usize) {
                *power += energy / step as f32;
            }
        }
        let rates = afterglow_rates(step as f32);
        let glow = |&power: &f32| {
            for (store, rate) in stores.iter_mut().zip(rates) {
                *store += (power - *store) * rate;
            }
            stores
                .iter()
                .zip(AFTERGLOW)
                .map(|(store, (weight, _))| store * weight)
                .sum()
        };
        let afterglow = if coating(phosphor).afterglow.is_some() {
            flash.iter().map(glow).collect()
        } else {
            Vec::new()
        };
        Chart { flash, afterglow }
    }
}
