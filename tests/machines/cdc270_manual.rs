//! The examples "From the manual", against the manual's own figures.

use afterglow_core::cdc270::BAND_BYTES;
use afterglow_core::{Point, Session, Stroke, Time};
use afterglow_program::Program;
use afterglow_tests::{demos_folder, go_on, last_refresh, load, run};

use crate::cdc270_host::{letters, shows};

/// "The spacing between each grid is approximately 0.005 inches (20/4095)."
const INCH: f32 = 4095.0 / 20.0;

fn example(name: &str) -> Program {
    let file = format!("{name}.cdc270");
    let source = std::fs::read(demos_folder().join("manual/cdc270").join(&file)).unwrap();
    load("cdc270", &file, source, "")
}

/// The strokes of the bytes from one address up to another.
fn strokes(program: &Program, from: u32, to: u32) -> Vec<Stroke> {
    let mut strokes = last_refresh(&run(program, "", "100ms"), 1);
    strokes.retain(|stroke| (from..to).contains(&stroke.address));
    strokes
}

/// What an example has kept on band 5.
fn kept(session: &Session) -> &[u16] {
    &session.machine.memory()[5 * BAND_BYTES..]
}

#[test]
fn each_has_a_title_and_a_section_and_draws() {
    let mut count = 0;
    for entry in std::fs::read_dir(demos_folder().join("manual/cdc270")).unwrap() {
        let path = entry.unwrap().path();
        let source = std::fs::read_to_string(&path).unwrap();
        let heading: Vec<&str> = source.lines().take(2).collect();
        assert!(heading[0].starts_with("# title: ") && heading[1].starts_with("# section: "));
        let session = run(&load("cdc270", "a.cdc270", source, ""), "", "250ms");
        assert!(last_refresh(&session, 1).len() > 100, "{}", path.display());
        count += 1;
    }
    assert_eq!(count, 11, "each has a test below");
}

#[test]
fn reset_ends_at_6600_and_1357() {
    let program = example("reset");
    let point = program.assembly.labels["point"];
    let expected = Point::new((0o6600 - 0o7777) as f32, 0o1357 as f32);
    let [spot] = strokes(&program, 0, point + 1)[..] else {
        panic!("only the point is lit");
    };
    assert!(spot.from.distance(expected) < 0.1, "{spot:?}");
}

#[test]
fn stream_is_dark_between_b_and_c() {
    let program = example("stream");
    let label = |name: &str| program.assembly.labels[name];
    assert_eq!(strokes(&program, label("names") - 2, label("c_to_d")), []);
    let first = strokes(&program, label("a_to_b"), label("names"));
    let second = strokes(&program, label("c_to_d"), label("c_to_d") + 84);
    for (figure, start, rise) in [(first, 512.0, 3.0), (second, -767.0, -2.0)] {
        let end = Point::new(-1279.0 + 80.0 * 28.0, start + 80.0 * 4.0 * rise);
        assert!(figure[0].from.distance(Point::new(-1279.0, start)) < 0.1);
        assert!(figure[figure.len() - 1].to.distance(end) < 2.0);
    }
}

#[test]
fn scales_run_from_five_thousandths_to_an_inch_and_a_half() {
    let program = example("scales");
    let all = strokes(&program, 0, u32::MAX);
    let inches = |stroke: &Stroke| stroke.from.distance(stroke.to) / INCH;
    let row = |byte: u16| -> Vec<f32> {
        let memory = program.assembly.memory();
        let is_in_row = |stroke: &&Stroke| {
            let y = 1900.0 - 400.0 * f32::from(byte >> 8 & 7);
            memory[&stroke.address] == byte && stroke.to.x > -700.0 && (stroke.to.y - y).abs() < 1.0
        };
        all.iter().filter(is_in_row).map(inches).collect()
    };
    let coarsest = row(0o7420);
    assert!((coarsest[0] - 0.08).abs() < 0.005, "half-way at first");
    assert!((coarsest[59] - 0.16).abs() < 0.005);
    assert!((row(0o5020)[59] - 0.005).abs() < 0.0002);

    let longest = program.assembly.labels["longest"];
    let length: f32 = strokes(&program, longest, u32::MAX)
        .iter()
        .map(inches)
        .sum();
    // The manual's 1.58 inches takes a unit to be 0.005.
    assert!((length * INCH * 0.005 - 1.58).abs() < 0.01, "{length}");
}

#[test]
fn circle_takes_about_100_vectors_and_167_microseconds() {
    let program = example("circle");
    let circle = strokes(&program, 0, program.assembly.labels["caption"]);
    assert!((90..=110).contains(&circle.len()), "{}", circle.len());
    let time = circle[circle.len() - 1].end() - circle[0].start;
    assert!((Time::us(150)..Time::us(184)).contains(&time));
    for stroke in circle {
        let across = 2.0 * stroke.to.distance(Point::default()) / INCH;
        assert!((across - 9.0).abs() < 0.15, "{across}");
    }
}

#[test]
fn drum_gives_back_what_was_written() {
    let session = run(&example("drum"), "", "300ms");
    let band = &session.machine.memory()[BAND_BYTES..];
    assert_eq!(band[3 * 1250..][..4], [0o4322, 0o3507, 0o2003, 0o1003]);

    let lettered = "size 130; move -1200, -600; text \"4322 3507 2003 1003\"";
    assert!(letters(&session, 3, lettered));
}

#[test]
fn status_is_laid_out_as_in_figure_3_4() {
    let keys = "0 button 1\n0 button 13\n0 screen 2\n0 button 12";
    let session = run(&example("status"), keys, "500ms");
    let map = kept(&session);
    assert_eq!(map[4..8], [0; 4]);
    assert_eq!(map[12..16], [1, 1, 0, 0], "keys 13 and 1 of console 1");
    assert_eq!(map[20..22], [0, 0o4000], "key 12 of console 2");
    assert_eq!(map[24], 0o4000, "console 3 is under core display");
    assert_eq!(map[26..28], [0o0000, 0o4020]);
}

#[test]
fn identify_reads_x_and_y_and_then_each_byte() {
    let mut session = run(&example("identify"), "", "1ms");
    for (y, ids) in [(1000, &[1, 0][..]), (600, &[1, 2]), (200, &[1, 2, 3, 0])] {
        go_on(&mut session, &format!("0 pen 500 {y}"), "300ms");
        let record = &kept(&session)[1..=kept(&session)[0].into()];
        assert!((444..=556).contains(&record[0]), "{record:?}");
        assert_eq!((record[1], &record[2..]), (y, ids));
    }
}

#[test]
fn core_stops_where_the_pen_gains_light() {
    // The spiral crosses the x axis at 288, 576, 864 and 1,152.
    let mut session = run(&example("core"), "", "200ms");
    assert!(shows(&session, 1, 1152.0, 0.0));
    go_on(&mut session, "0 pen 0 648", "300ms");
    let [x, y] = [0, 1].map(|index| f32::from(kept(&session)[index]));
    assert!(Point::new(x, y).distance(Point::new(0.0, 648.0)) < 60.0);
    assert!(shows(&session, 1, 576.0, 0.0) && !shows(&session, 1, 864.0, 0.0));
}

#[test]
fn consoles_on_band_6_all_show_one_core_display() {
    let session = run(&example("consoles"), "", "200ms");
    assert!((1..=3).all(|unit| shows(&session, unit, 0.0, -1000.0)));
    assert!(session.machine.memory().iter().all(|&byte| byte == 0));
}

#[test]
fn interrupts_set_kb1_and_lp1() {
    let mut session = run(&example("interrupts"), "10ms button 5", "200ms");
    assert_eq!(kept(&session)[0] & 0o7700, 0o0100);
    go_on(&mut session, "0 pen 700 500", "300ms");
    assert_eq!(kept(&session)[0] & 0o7700, 0o1000);
}

#[test]
fn frame_is_eleven_inches_by_seventeen() {
    let session = run(&example("frame"), "", "250ms");
    for unit in 1..=3 {
        assert!(shows(&session, unit, 8.5 * INCH, 0.0) && shows(&session, unit, 0.0, -5.5 * INCH));
        assert!(!shows(&session, unit, 1400.0, -800.0), "the usual frame");
    }
}
