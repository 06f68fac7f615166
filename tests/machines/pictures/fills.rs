//! Filled shapes, and what gives way when a machine is full.

use afterglow_core::Point;
use afterglow_picture::{Picture, convert, read};
use afterglow_tests::case;

use super::{Glass, drawn, svg};

const RASTERS: [&str; 2] = ["vt8e", "saskatchewan"];
const VECTORS: [&str; 3] = ["cdc270", "dec338", "hp1349"];

/// A square with a square hole, a quarter as wide, in its middle.
fn holed(hole: &str) -> Picture {
    svg(&format!(
        "<path d='M10 10H90V90H10Z' fill='red'/><rect x='40' y='40' width='20' height='20' {hole}/>"
    ))
    .unwrap()
}

#[test]
fn a_raster_machine_fills_a_shape_and_leaves_a_white_one_dark() {
    for machine in RASTERS {
        let glass = Glass::of(&holed("fill='white'"), machine, false);
        assert!(glass.lit_share(0.1, 0.1, 0.2) > 0.99, "{machine}");
        assert!(glass.lit_share(0.42, 0.42, 0.16) < 0.01, "{machine}");
    }
}

#[test]
fn the_colour_of_the_background_is_dark() {
    let night = svg(
        "<rect width='100' height='100' fill='#012'/><path d='M10 10H90V90H10Z' fill='white'/><circle cx='50' cy='50' r='20' fill='#012'/>",
    );
    for machine in RASTERS {
        let glass = Glass::of(night.as_ref().unwrap(), machine, false);
        assert!(glass.lit_share(0.05, 0.05, 0.15) > 0.99, "{machine}");
        assert!(glass.lit_share(0.4, 0.4, 0.2) < 0.01, "{machine}");
    }
}

#[test]
fn a_vector_machine_hatches_only_when_asked() {
    for machine in VECTORS {
        let picture = holed("fill='white'");
        assert!(
            Glass::of(&picture, machine, false).lit_share(0.1, 0.1, 0.2) < 0.01,
            "{machine}"
        );
        let shaded = Glass::of(&picture, machine, true);
        assert!(shaded.lit_share(0.1, 0.1, 0.2) > 0.5, "{machine}");
        assert!(shaded.lit_share(0.42, 0.42, 0.16) < 0.01, "{machine}");
    }
}

#[test]
fn a_clipped_fill_takes_the_clips_outline() {
    let picture = svg("<clipPath id='c'><circle cx='50' cy='50' r='30'/></clipPath><rect width='100' height='100' clip-path='url(#c)'/>").unwrap();
    let points: Vec<Point> = picture
        .lines
        .iter()
        .flat_map(|line| line.points.clone())
        .collect();
    assert!(points.len() > 20);
    assert!(
        points
            .iter()
            .all(|at| (at.distance(Point::new(50.0, -50.0)) - 30.0).abs() < 0.1)
    );
    let glass = Glass::of(&picture, "vt8e", false);
    assert!(glass.lit_share(0.3, 0.3, 0.4) > 0.99 && glass.lit_share(0.0, 0.0, 0.1) < 0.01);
}

#[test]
fn a_picture_takes_the_whole_height_of_the_vt8e() {
    // Wired for 32 columns, its graphics are 6.25 inches high.
    let glass = Glass::of(&holed(""), "vt8e", false);
    assert!((glass.high.y - glass.low.y - 6.25 * 25.4).abs() < 2.0);
}

#[test]
fn a_dotted_grid_gives_way_before_the_trace() {
    let plot = case("pictures/single/dotted-grid.plt");
    let picture = read(&plot, "a.plt").unwrap();
    // The plot's corners, in a frame of 10,000 by 7,000.
    let text = String::from_utf8(plot).unwrap();
    let numbers = text
        .rsplit("PD")
        .next()
        .unwrap()
        .split(';')
        .next()
        .unwrap()
        .split(',');
    let numbers: Vec<f32> = numbers.map(|number| number.parse().unwrap()).collect();
    for machine in VECTORS {
        let glass = Glass::of(&picture, machine, false);
        for corner in numbers.chunks(2) {
            assert!(
                glass.is_lit(corner[0] / 10_000.0, corner[1] / 7000.0, 0.005),
                "{machine} {corner:?}"
            );
        }
        let left_out = convert(&picture, Some(machine)).unwrap().left_out;
        assert!(
            left_out.iter().all(|what| what.contains("grid")),
            "{left_out:?}"
        );
    }
}

#[test]
fn the_hp_drops_nothing_while_it_has_memory() {
    // A separate slanting line is a move and a draw, or four words, and there are 8,192.
    let lines = |count: u32| {
        let line = |index: u32| {
            let from = Point::new((index % 50) as f32, (index / 50) as f32);
            vec![from, Point::new(from.x + 0.5, from.y + 0.5)]
        };
        convert(
            &Picture::of_scribble((0..count).map(line).collect()).unwrap(),
            Some("hp1349"),
        )
        .unwrap()
    };
    assert_eq!(lines(2040).left_out, [""; 0]);
    assert!(lines(2500).words > 8150);
}

#[test]
fn a_trace_stays_whole_under_a_grid_of_its_own_colour() {
    let grid = "PR250,0;PD0,6000;PU0,-6000;".repeat(39);
    let plot = format!("PA0,0;EA10000,6000;PA1000,0;PD9000,6000;PU0,0;{grid}");
    let (strokes, _) = drawn(
        &read(plot.as_bytes(), "a.plt").unwrap(),
        "saskatchewan",
        false,
    );
    let heights = || strokes.iter().map(|stroke| stroke.from.y as i32);
    let bottom = heights().min().unwrap();
    let top = heights().max().unwrap();
    for y in bottom..=top {
        // The frame runs from point 2 to point 291.
        let x = 2.0 + 289.0 * (0.1 + 0.8 * (y - bottom) as f32 / (top - bottom) as f32);
        let at = Point::new(x, y as f32);
        assert!(
            strokes.iter().any(|stroke| stroke.from.y as i32 == y
                && at.distance_to_segment(stroke.from, stroke.to) < 1.6),
            "{y}"
        );
    }
}

#[test]
fn a_dashed_line_that_ends_in_a_gap_stays_on_the_screen() {
    let rows = "PR;PD10900,0;PU-10900,3;".repeat(2500);
    let picture = read(format!("BP;UL1,10,90;LT1,100,1;{rows}").as_bytes(), "a.plt").unwrap();
    for machine in VECTORS {
        assert!(convert(&picture, Some(machine)).is_ok(), "{machine}");
    }
}
