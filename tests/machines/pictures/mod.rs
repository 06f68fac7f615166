//! Reading pictures, and fitting them to each machine.

mod fills;
mod hpgl;
mod photographs;
mod svg;
mod twins;

use afterglow_core::{MODELS, Point, Session, Stroke};
use afterglow_picture::{Options, Picture, convert, convert_with, read};
use afterglow_tests::{last_refresh, load, run, sample};

fn svg(body: &str) -> Result<Picture, String> {
    let file =
        format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>{body}</svg>");
    read(file.as_bytes(), "a.svg").map_err(|error| error.to_string())
}

/// The strokes of one refresh, and the machine that drew them.
fn drawn(picture: &Picture, machine: &str, shade: bool) -> (Vec<Stroke>, Session) {
    let conversion =
        convert_with(picture, Some(machine), Options::default().with_shade(shade)).unwrap();
    let program = load(
        machine,
        &format!("a.{}", conversion.ending),
        conversion.source,
        "",
    );
    let session = run(&program, "", "300ms");
    (last_refresh(&session, session.unit), session)
}

/// What a machine draws for a picture, in millimetres on its glass. Questions are in shares of the picture's box.
struct Glass {
    strokes: Vec<[Point; 2]>,
    low: Point,
    high: Point,
}

impl Glass {
    fn of(picture: &Picture, machine: &str, shade: bool) -> Self {
        let (strokes, session) = drawn(picture, machine, shade);
        let grids = session.screen().grids;
        let on_glass =
            |row: &Stroke| [row.from, row.to].map(|end| grids[usize::from(row.grid)].to_glass(end));
        let strokes: Vec<_> = strokes.iter().map(on_glass).collect();
        let corner = |pick: fn(f32, f32) -> f32| {
            strokes
                .iter()
                .flatten()
                .copied()
                .reduce(|a, b| Point::new(pick(a.x, b.x), pick(a.y, b.y)))
                .unwrap()
        };
        Self {
            low: corner(f32::min),
            high: corner(f32::max),
            strokes,
        }
    }

    fn place(&self, x: f32, y: f32) -> Point {
        Point::new(
            self.low.towards(self.high, x).x,
            self.low.towards(self.high, y).y,
        )
    }

    fn is_lit(&self, x: f32, y: f32, within: f32) -> bool {
        let at = self.place(x, y);
        let near = within * (self.high.x - self.low.x);
        self.strokes
            .iter()
            .any(|&[from, to]| at.distance_to_segment(from, to) < near)
    }

    /// How much of a square, given by its lower left corner and its side, has a stroke near it.
    fn lit_share(&self, x: f32, y: f32, side: f32) -> f32 {
        let is_lit = |index: &u8| {
            self.is_lit(
                x + side * f32::from(index % 7) / 6.0,
                y + side * f32::from(index / 7) / 6.0,
                0.006,
            )
        };
        (0..49).filter(is_lit).count() as f32 / 49.0
    }

    /// The length of line in such a square. A dot counts as half a millimetre.
    fn ink(&self, x: f32, y: f32, side: f32) -> f32 {
        let square = [self.place(x, y), self.place(x + side, y + side)];
        let inside = self
            .strokes
            .iter()
            .filter_map(|&[from, to]| from.clipped(to, square));
        inside.map(|(from, to)| 0.5 + from.distance(to)).sum()
    }
}

fn on_glass(picture: &Picture, machine: &str) -> Vec<Point> {
    Glass::of(picture, machine, false).strokes.concat()
}

#[test]
fn a_circle_is_round_centred_and_large_on_every_machine() {
    let picture = svg(
        "<g transform='scale(.5 .25)'><ellipse cx='60' cy='150' rx='30' ry='60' fill='none' stroke='red'/></g>",
    )
    .unwrap();
    for model in MODELS {
        let radii: Vec<f32> = on_glass(&picture, model.id)
            .iter()
            .map(|at| at.distance(Point::default()))
            .collect();
        let (least, most) = radii
            .iter()
            .fold((f32::MAX, 0.0f32), |(least, most), &radius| {
                (least.min(radius), most.max(radius))
            });
        assert!(
            least > 50.0 && most / least < 1.06,
            "{}: {least} to {most}",
            model.id
        );
    }
}

#[test]
fn up_is_up_on_every_machine() {
    let picture = svg("<path d='M0 0V100H60' fill='none' stroke='#000'/>").unwrap();
    for model in MODELS {
        assert!(
            on_glass(&picture, model.id)
                .iter()
                .all(|at| at.x < 0.0 || at.y < 0.0),
            "{}",
            model.id
        );
    }
}

/// The source for a plot in a frame of `width` by `height` plotter units.
fn framed(width: u32, height: u32, commands: &str, machine: &str) -> String {
    let plot = format!("PA0,0;EA{width},{height};{commands}");
    convert(&read(plot.as_bytes(), "a.plt").unwrap(), Some(machine))
        .unwrap()
        .source
}

#[test]
fn small_labels_keep_their_order_on_the_vt8e() {
    // Six lines 160 units apart take up less than three of the page's twenty rows.
    let source = framed(
        10_000,
        7000,
        "SI.1,.2;PA4000,3900;LBA  1\nBB  2\nC  3\nDDDD  4\nE  5\nF  6\x03",
        "vt8e",
    );
    let rows: Vec<_> = source
        .lines()
        .filter_map(|line| line.strip_prefix("\t/ "))
        .map(str::trim)
        .collect();
    let rows: Vec<_> = rows.into_iter().filter(|row| !row.is_empty()).collect();
    assert_eq!(rows, ["A 1", "BB 2", "C 3", "DDDD 4", "E 5", "F 6"]);
    let subscript = framed(
        10_000,
        7000,
        "SI.1,.2;PA4000,3000;LBS\x03PR0,-30;LB22\x03PR120,30;LBdB\x03",
        "vt8e",
    );
    assert!(subscript.contains("S 22 DB"));
}

/// Each scan line's words, for a plot on the Saskatchewan display.
fn scan_lines(commands: &str) -> Vec<Vec<u16>> {
    let words = |line: &str| {
        let words = line.split('\t').next().unwrap().split("; ").skip(1);
        words
            .map(|word| u16::from_str_radix(word, 8).unwrap())
            .collect()
    };
    framed(10_000, 6000, commands, "saskatchewan")
        .lines()
        .filter(|line| line.starts_with('*'))
        .map(words)
        .collect()
}

#[test]
fn a_grid_does_not_crowd_out_what_is_drawn_over_it_in_sixteen_words() {
    let grid = format!("PA0,0;{}SP2;", "PR250,0;PD0,6000;PU0,-6000;".repeat(39));
    let yellow = |words: &Vec<u16>| words.iter().filter(|&word| word >> 9 == 6).count();
    let trace = scan_lines(&format!("{grid}PA5100,0;PD5100,6000"));
    assert!(trace.iter().all(|words| words.len() <= 16));
    // The frame's own two edges may run over it.
    assert!(trace.iter().filter(|words| yellow(words) != 1).count() <= 3);

    // Letters 4.3 points apart are three points wide, so each upright is one word: two for an H, in every line of it.
    let label = scan_lines(&format!("{grid}SI.25,.5;PA4000,3000;LBHHH\x03"));
    let counts: Vec<_> = label
        .iter()
        .map(yellow)
        .filter(|&count| count > 0)
        .collect();
    assert!(
        counts.len() > 10 && counts.iter().filter(|&&count| count != 6).count() <= 1,
        "{counts:?}"
    );
}

#[test]
fn a_line_stays_whole_where_another_colour_crosses_it_too_often() {
    let crossings = "PR500,0;PD0,2000;PU0,-2000;".repeat(19);
    let lines = scan_lines(&format!(
        "SP2;PA0,3000;PD10000,3000;PU0,2000;SP3;{crossings}"
    ));
    let lit = |words: &Vec<u16>| -> u16 {
        let runs = words
            .windows(2)
            .filter(|pair| pair[0] >> 9 == 6 && pair[1] >> 9 == 7);
        runs.map(|pair| (pair[1] & 0o777) - (pair[0] & 0o777) + 1)
            .sum()
    };
    // The picture is 290 points wide, and sixteen words leave room for at most five crossings.
    assert!(lines.iter().map(lit).max().unwrap() >= 285);
}

#[test]
fn lines_are_ordered_to_shorten_dark_travel() {
    let shuffled = (0..50)
        .map(|index| (index * 37 % 50) as f32)
        .map(|x| vec![Point::new(x, 0.0), Point::new(x, 49.0)])
        .collect();
    let source = convert(&Picture::of_scribble(shuffled).unwrap(), Some("hp1349"))
        .unwrap()
        .source;
    let drawn = last_refresh(&run(&load("hp1349", "a.hp1349", source, ""), "", "40ms"), 0);
    assert!(
        drawn.len() == 50
            && drawn
                .windows(2)
                .all(|pair| pair[0].to.distance(pair[1].from) < 32.0)
    );
}

#[test]
fn a_picture_too_big_for_a_machine_still_fits_and_says_what_it_lost() {
    let noise = (0..12_000u32).map(|index| {
        [index * 7919, index * 104_729 + 13]
            .map(|seed| Point::new((seed % 997) as f32, (seed % 991) as f32))
            .to_vec()
    });
    let picture = Picture::of_scribble(noise.collect()).unwrap();
    for machine in ["dec338", "hp1349", "cdc270"] {
        let conversion = convert(&picture, Some(machine)).unwrap();
        assert!(
            conversion.refresh_hz > 5.0
                && conversion
                    .left_out
                    .iter()
                    .any(|what| what.contains("of 12000 lines")),
            "{machine}: {:?}",
            conversion.left_out
        );
    }
}

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn every_sample_converts_for_every_machine() {
    let plots = [
        "HP8595E-FM.hpgl",
        "HP_3562A.plt",
        "HP_4145B.plt",
        "HP_8753A_Smith_chart.plt",
        "HP_8757A.plt",
        "Tektronix_2430A.plt",
    ]
    .map(|name| format!("hpgl/{name}"));
    let drawings = [
        "affinity_ferris-flat-happy",
        "figma-style_rocket",
        "illustrator_grid_example_zoom",
        "inkscape_bc_template",
    ]
    .map(|name| format!("svg/{name}.svg"));
    for name in plots.iter().chain(&drawings) {
        let file = sample(name);
        let picture = read(&file, name).unwrap();
        assert_eq!(read(&file, "no-ending").unwrap(), picture, "{name}");
        assert!(
            name.starts_with("svg") || picture.labels.len() > 5,
            "{name}"
        );
        for model in MODELS {
            let conversion = convert(&picture, Some(model.id)).unwrap();
            assert!(
                conversion.words > 50 && conversion.refresh_hz > 10.0,
                "{name} on {}",
                model.id
            );
        }
    }
}
