//! Each case uses one feature, and its twin is the same picture in the simplest features.

use std::path::Path;

use afterglow_core::{Point, Stroke};
use afterglow_picture::read;
use afterglow_tests::case;

use super::drawn;

/// How far the furthest point of one picture lies from the other.
fn furthest(own: &[Stroke], other: &[Stroke]) -> f32 {
    let points = own
        .iter()
        .flat_map(|stroke| (0..=8).map(|step| stroke.from.towards(stroke.to, step as f32 / 8.0)));
    let away = |at: Point| {
        other
            .iter()
            .map(|stroke| at.distance_to_segment(stroke.from, stroke.to))
            .fold(f32::MAX, f32::min)
    };
    points.map(away).fold(0.0, f32::max)
}

#[test]
fn all_twins_draw_alike_on_the_hp() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("cases/pictures");
    let names = std::fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let (plain, others): (Vec<String>, Vec<String>) =
        names.partition(|name| name.contains(".plain."));
    assert_eq!(plain.len(), 40);
    let strokes = |name: &str| {
        drawn(
            &read(&case(&format!("pictures/{name}")), name).unwrap(),
            "hp1349",
            false,
        )
        .0
    };
    let mut unlike = Vec::new();
    for plain in &plain {
        let stem = plain.split('.').next();
        let name = others
            .iter()
            .find(|name| name.split('.').next() == stem)
            .unwrap();
        let own = strokes(name);
        let twin = strokes(plain);
        // The screen is 2,048 points across, and a curve's chords may fall in other places.
        let apart = furthest(&own, &twin).max(furthest(&twin, &own));
        if apart > 4.0 {
            unlike.push((name, apart));
        }
    }
    assert_eq!(unlike, []);
}
