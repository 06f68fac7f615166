//! SVG, and fitting a picture to each machine.

use afterglow_core::{MODELS, Point};
use afterglow_picture::{Picture, convert, read};
use afterglow_tests::{last_refresh, load, run, sample};

fn svg(body: &str) -> Result<Picture, String> {
    let file =
        format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>{body}</svg>");
    read(file.as_bytes(), "a.svg").map_err(|error| error.to_string())
}

/// The ends of every stroke that a machine draws for a picture, in millimetres on its glass.
fn on_glass(picture: &Picture, machine: &str) -> Vec<Point> {
    let conversion = convert(picture, Some(machine)).unwrap();
    let session = run(
        &load(
            machine,
            &format!("a.{}", conversion.ending),
            conversion.source,
            "",
        ),
        "",
        "300ms",
    );
    let grids = session.screen().grids;
    last_refresh(&session, session.unit)
        .iter()
        .flat_map(|row| [row.from, row.to].map(|end| grids[usize::from(row.grid)].to_glass(end)))
        .collect()
}

#[test]
fn a_circle_is_round_centred_and_large_on_every_machine() {
    let picture = svg(
        "<g transform='scale(.5 .25)'><ellipse cx='60' cy='150' rx='30' ry='60' fill='red'/></g>",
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

#[test]
fn text_keeps_its_place_and_size() {
    let picture = svg("<style>.big{font-size:20px}</style><text class='big' transform='translate(10 0)' y='50'>A&amp;<tspan>B</tspan><tspan x='0' y='80'>C</tspan></text>").unwrap();
    let labels: Vec<_> = picture
        .labels
        .iter()
        .map(|label| (&label.text[..], label.origin, label.up.y.round() as i32))
        .collect();
    assert_eq!(
        labels,
        [
            ("A&B", Point::new(10.0, -50.0), 14),
            ("C", Point::new(10.0, -80.0), 14)
        ]
    );
}

#[test]
fn text_is_about_as_long_as_in_its_own_typeface() {
    let length = |family: &str| {
        let picture = svg(&format!(
            "<text font-size='10' font-family='{family}'>little title</text>"
        ))
        .unwrap();
        picture.labels[0].at(12.0, 0.0).x
    };
    // Helvetica's l and i are 0.222 em wide, its t and space 0.278 and its e 0.556. Courier's are all 0.6.
    assert!((length("Helvetica") / 36.1 - 1.0).abs() < 0.4);
    assert!((length("Courier") - 72.0).abs() < 0.01);
}

#[test]
fn accents_and_typographic_signs_become_ascii() {
    let composed = svg("<text>Café “5 µm”</text>").unwrap();
    assert_eq!(composed.labels[0].text, "Cafe \"5 um\"");
    assert_eq!(svg("<text>Cafe\u{301} “5 µm”</text>").unwrap(), composed);
}

#[test]
fn another_code_page_is_not_taken_for_latin_letters() {
    let saved = |encoding: &str| {
        let opening = format!(
            "<?xml version='1.0' encoding='{encoding}'?><svg xmlns='http://www.w3.org/2000/svg'>"
        );
        read(
            &[opening.as_bytes(), b"<text>a\xe9</text></svg>"].concat(),
            "a.svg",
        )
        .unwrap()
    };
    assert_eq!(saved("ISO-8859-1").labels[0].text, "ae");
    assert_eq!(saved("windows-1251").labels[0].text, "a?");
    assert!(
        saved("windows-1251")
            .skipped()
            .concat()
            .contains("code page")
    );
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
fn an_svg_fetches_and_runs_nothing_and_bombs_are_refused() {
    let picture = svg(
        "<script>alert(1)</script><image href='Cargo.toml' width='9' height='9'/><circle r='5'/>",
    )
    .unwrap();
    assert_eq!(
        (picture.lines.len(), picture.skipped()),
        (1, vec!["<image>".to_owned(), "<script>".to_owned()])
    );
    let doubling: String = (1..40)
        .map(|level| {
            format!(
                "<g id='g{level}'><use href='#g{0}'/><use href='#g{0}'/></g>",
                level - 1
            )
        })
        .collect::<Vec<_>>()
        .concat();
    for (body, cause) in [
        (doubling, "limit"),
        ("<g>".repeat(5000), "nested"),
        ("<g id='a'><use href='#a'/></g>".into(), "copy themselves"),
        ("<g></path>".into(), "a.svg:1:"),
    ] {
        assert!(svg(&body).unwrap_err().contains(cause), "{cause}");
    }
}

#[test]
fn markers_do_not_multiply() {
    let path = |marker: u32| {
        format!("<path d='M0 0L1 1 2 0 3 1' stroke='red' marker-mid='url(#m{marker})'/>")
    };
    let markers =
        (0..12).map(|level| format!("<marker id='m{level}'>{}</marker>", path(level + 1)));
    // The path, and a marker at each of its two inner corners.
    assert_eq!(
        svg(&(markers.collect::<String>() + &path(0)))
            .unwrap()
            .lines
            .len(),
        3
    );
    let long = format!(
        "<path d='M0 0{}' stroke='red' marker-mid='url(#m)'/>",
        " 1 1 0 0".repeat(9000)
    );
    assert_eq!(
        svg(&format!("<marker id='m'>{long}</marker>{long}"))
            .unwrap()
            .skipped(),
        ["<marker>"]
    );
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
