//! A photograph as eight runs of colour to a scan line.
//!
//! Each line takes the runs that come closest to it. What they miss is handed on to the next line, so that
//! neighbouring lines mix the tones and tints that six colours lack.

use afterglow_core::saskatchewan::WORDS_IN_LINE;

use super::runs::Runs;
use crate::colour::Colour;
use crate::fit::raster::{Ink, Rank};
use crate::fit::scene::Scene;
use crate::photograph::Photograph;

const MOST_RUNS: usize = WORDS_IN_LINE / 2;
/// Dark, and the six colours.
const COLOURS: usize = 7;
/// How much tint counts beside brightness. It is brightness that makes a face.
const TINT: f32 = 0.5;
/// White stands for this brightness, which a mixture can reach without turning yellow.
const BRIGHTEST: f32 = 0.74;
/// The share of a line's error that is handed on.
const HANDED_ON: f32 = 0.8;

/// Brightness, and how much redder and bluer than grey.
type Shade = [f32; 3];

fn shade(colour: Colour) -> Shade {
    let luma = colour.luma();
    [
        luma,
        TINT * (colour.0[0] - luma),
        TINT * (colour.0[2] - luma),
    ]
}

pub fn rows(photograph: &Photograph, scene: &Scene) -> Vec<Runs> {
    let ([left, bottom], [width, height]) = scene.dots();
    let colours = photograph.resized(width, height);
    let tones = photograph.tones(width, height);
    let palette: [Shade; COLOURS] = std::array::from_fn(|guns| shade(Colour::of_guns(guns as u8)));
    let mut errors = vec![Shade::default(); width];
    let mut rows: Vec<Runs> = (0..bottom).map(|_| Runs::default()).collect();
    for y in 0..height {
        let wanted = |x: usize| -> Shade {
            let mut own = shade(colours.colour(x, y));
            own[0] = BRIGHTEST * tones.at(x, y).powf(1.9);
            std::array::from_fn(|part| own[part] + HANDED_ON * errors[x][part])
        };
        let wanted: Vec<Shade> = (0..width).map(wanted).collect();
        let mut dots = vec![Ink::default(); left];
        for (x, guns) in closest(&wanted, &palette).into_iter().enumerate() {
            errors[x] = std::array::from_fn(|part| wanted[x][part] - palette[guns][part]);
            dots.push(Ink {
                colour: guns as u8,
                rank: Rank::Fill,
            });
        }
        rows.push(Runs::of(&dots));
    }
    rows
}

/// The colour for each point that gives the least squared error within the line's runs, by dynamic programming.
fn closest(wanted: &[Shade], palette: &[Shade; COLOURS]) -> Vec<usize> {
    // The least error so far, by how many runs have been begun and the colour in hand.
    let mut errors = [[f32::INFINITY; COLOURS]; MOST_RUNS + 1];
    errors[0][0] = 0.0;
    // For each point and each of those states, the colour of the point before.
    let mut befores = Vec::new();
    for point in wanted {
        let misses = palette.map(|shade| {
            (0..3)
                .map(|part| (shade[part] - point[part]).powi(2))
                .sum::<f32>()
        });
        let best_colours = errors.map(|errors| least(&errors));
        let earlier = errors;
        let mut before = [[0; COLOURS]; MOST_RUNS + 1];
        for runs in 0..=MOST_RUNS {
            for colour in 0..COLOURS {
                // Going dark costs no run.
                let changed = runs
                    .checked_sub(usize::from(colour != 0))
                    .map(|runs| (earlier[runs][best_colours[runs]], best_colours[runs]));
                let kept = (earlier[runs][colour], colour);
                let (error, from) = changed.filter(|changed| changed.0 < kept.0).unwrap_or(kept);
                errors[runs][colour] = error + misses[colour];
                before[runs][colour] = from;
            }
        }
        befores.push(before);
    }
    let mut runs = least(&errors.map(|errors| errors[least(&errors)]));
    let mut colour = least(&errors[runs]);
    let mut colours = vec![0; wanted.len()];
    for (chosen, before) in colours.iter_mut().zip(&befores).rev() {
        *chosen = colour;
        let from = before[runs][colour];
        runs -= usize::from(from != colour && colour != 0);
        colour = from;
    }
    colours
}

fn least(errors: &[f32]) -> usize {
    (0..errors.len())
        .min_by(|&a, &b| errors[a].total_cmp(&errors[b]))
        .unwrap_or_default()
}
