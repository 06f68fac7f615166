//! A picture as sound, plotted as an oscilloscope would plot it behind a sound card's filter.

use std::f32::consts::{PI, TAU};

use afterglow_core::Point;
use afterglow_picture::oscilloscope::Sound;
use afterglow_program::svg;
use afterglow_tests::{open_demo, run};

const CUT_OFF_HZ: f32 = 20_000.0;
const SAMPLE_RATE: f32 = 48_000.0;
/// The filter reaches this many samples each way, and the plot has this many places to a sample.
const REACH: i32 = 24;
const PLACES: i32 = 4;

/// Lines moved and scaled so that they are centred, and their longer side is 1.
fn normalised(lines: &[[Point; 2]]) -> Vec<[Point; 2]> {
    let bounds = |axis: fn(&Point) -> f32| {
        let values = || lines.as_flattened().iter().map(axis);
        (
            values().fold(f32::MAX, f32::min),
            values().fold(f32::MIN, f32::max),
        )
    };
    let ((left, right), (bottom, top)) = (bounds(|at| at.x), bounds(|at| at.y));
    let side = (right - left).max(top - bottom);
    let fit = |at: Point| {
        Point::new(
            (at.x - left.midpoint(right)) / side,
            (at.y - bottom.midpoint(top)) / side,
        )
    };
    lines.iter().map(|ends| ends.map(fit)).collect()
}

/// Where the beam is at even steps of time, behind a windowed sinc, which rings as a converter's filter does.
fn plot(sound: &Sound) -> Vec<Point> {
    let count = sound.samples.len() as i32;
    let band = 2.0 * CUT_OFF_HZ / SAMPLE_RATE;
    let at = |place: i32| {
        let mut sum = Point::default();
        for index in place / PLACES - REACH + 1..=place / PLACES + REACH {
            let away = place as f32 / PLACES as f32 - index as f32;
            let sinc = if away == 0.0 {
                band
            } else {
                (PI * band * away).sin() / (PI * away)
            };
            // The picture's longer side is 58,000 steps of a sample.
            let weight = sinc * (0.5 + 0.5 * (PI * away / REACH as f32).cos()) / 58_000.0;
            let [x, y] = sound.samples[index.rem_euclid(count) as usize];
            sum = Point::new(sum.x + weight * f32::from(x), sum.y + weight * f32::from(y));
        }
        sum
    };
    (0..count * PLACES).map(at).collect()
}

fn lines_of(id: &str) -> Vec<[Point; 2]> {
    svg::bright_lines(&run(&open_demo(id).1, "", "1s"))
}

#[test]
fn each_vector_machines_picture_is_all_there_and_its_joining_lines_are_faint() {
    const NEAR: f32 = 0.005;
    for id in ["dec338/solid", "hp1349/smith", "cdc270/picking"] {
        let lines = lines_of(id);
        let sound = Sound::of_lines(&lines).unwrap();
        let (lines, beam) = (normalised(&lines), plot(&sound));

        let is_on_a_line = |at: &&Point| {
            lines
                .iter()
                .any(|&[from, to]| at.distance_to_segment(from, to) < NEAR)
        };
        let is_reached = |&&[from, to]: &&[Point; 2]| {
            beam.iter()
                .any(|at| at.distance(from.towards(to, 0.5)) < NEAR)
        };
        let tried: Vec<&Point> = beam.iter().step_by(7).collect();
        let lit = tried.iter().copied().filter(is_on_a_line).count() as f32 / tried.len() as f32;
        let missed = lines
            .iter()
            .step_by(7)
            .filter(|line| !is_reached(line))
            .count();
        println!(
            "{id}: {:.1} Hz, {:.1} % of the light is on its lines",
            sound.refresh_hz(),
            100.0 * lit
        );
        assert!(lit > 0.9, "{id}: {lit}");
        assert_eq!(missed, 0, "{id}");
    }
}

#[test]
fn the_net_that_looks_for_the_pen_is_left_out() {
    // Its rows cross the whole glass, which is 238 mm wide. The solid stays nearer the middle.
    let lines = lines_of("dec338/solid");
    assert!(!lines.is_empty() && lines.as_flattened().iter().all(|at| at.x.abs() < 110.0));
}

#[test]
fn a_circle_is_drawn_at_an_even_speed_however_its_strokes_were() {
    // The strokes grow from nothing to four degrees.
    let on_circle = |step: u16| {
        let angle = TAU * (f32::from(step) / 180.0).powi(2);
        Point::new(angle.cos(), angle.sin())
    };
    let lines: Vec<[Point; 2]> = (0..180)
        .map(|step| [on_circle(step), on_circle(step + 1)])
        .collect();
    let beam = plot(&Sound::of_lines(&lines).unwrap());
    let pace = PI / beam.len() as f32;
    let away_from_the_ends = &beam[40..beam.len() - 40];
    for pair in away_from_the_ends.windows(2) {
        assert!((pair[0].distance(pair[1]) / pace - 1.0).abs() < 0.05);
    }
}

#[test]
fn jumps_are_kept_short_and_hardly_ring() {
    // Twenty upright bars, which are given in an order that crosses the picture every time.
    let bar = |index: u8| [0.0, 1.0].map(|y| Point::new(f32::from(index * 11 % 20) / 19.0, y));
    let beam = plot(&Sound::of_lines(&(0..20).map(bar).collect::<Vec<_>>()).unwrap());
    let across: f32 = beam
        .windows(2)
        .map(|pair| (pair[1].x - pair[0].x).abs())
        .sum();
    // Once over and once back is 2. In the given order it would be 10.
    assert!(across < 2.3, "{across}");
    let overshoot = beam
        .iter()
        .map(|at| at.x.abs().max(at.y.abs()) - 0.5)
        .fold(0.0, f32::max);
    assert!(overshoot < 0.01, "{overshoot}");
}

#[test]
fn the_beam_stops_at_each_star() {
    let stars = [(-0.5, -0.5), (0.5, -0.2), (0.1, 0.5)].map(|(x, y)| Point::new(x, y));
    let beam = plot(&Sound::of_lines(&stars.map(|star| [star; 2])).unwrap());
    for star in stars {
        let near = beam.iter().filter(|at| at.distance(star) < 0.005);
        assert!(near.count() > beam.len() / 6);
    }
}

#[test]
fn the_file_is_whole_refreshes_at_48_kilohertz_with_x_on_the_left() {
    let sound = Sound::of_lines(&[[Point::new(0.0, 5.0), Point::new(9.0, 5.0)]]).unwrap();
    let wav = sound.to_wav();
    let word = |at: usize| u16::from_le_bytes([wav[at], wav[at + 1]]);
    // Plain PCM, two channels, the rate, and 16 bits.
    assert_eq!([20, 22, 24, 34].map(word), [1, 2, 48_000, 16]);
    let frames = wav[44..].as_chunks::<4>().0;
    assert_eq!(frames.len() % sound.samples.len(), 0);
    assert!(frames.iter().all(|frame| frame[2..] == [0, 0]));
    assert!(frames.iter().any(|frame| frame[..2] != [0, 0]));
    assert!(Sound::of_lines(&[]).is_none());
}
