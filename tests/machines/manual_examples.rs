//! The workbench's "From the manual" examples, against their manuals' own numbers.

use std::collections::BTreeSet;

use afterglow_core::{Session, Stroke, Time};
use afterglow_program::Program;
use afterglow_tests::{demos_folder, ends, go_on, last_refresh, load, register, rows, run};

/// Loads `MACHINE/FILE`.
fn example(path: &str) -> Program {
    let (machine, file) = path.split_once('/').unwrap();
    let source = std::fs::read(demos_folder().join("manual").join(path)).unwrap();
    load(machine, file, source, "")
}

fn lines(rows: &[Stroke]) -> Vec<[i32; 4]> {
    let line =
        |row: &Stroke| [row.from.x, row.from.y, row.to.x, row.to.y].map(|at| at.round() as i32);
    rows.iter().map(line).collect()
}

/// Every lit point of a raster.
fn dots(session: &Session) -> BTreeSet<(i32, i32)> {
    let runs = lines(&last_refresh(session, 0)).into_iter();
    runs.flat_map(|[from, y, to, _]| (from..=to).map(move |x| (x, y)))
        .collect()
}

#[test]
fn each_names_its_section_and_draws_something() {
    for machine in ["dec338", "vt8e", "saskatchewan", "hp1349"] {
        for entry in std::fs::read_dir(demos_folder().join("manual").join(machine)).unwrap() {
            let entry = entry.unwrap();
            let path = format!("{machine}/{}", entry.file_name().to_str().unwrap());
            let source = std::fs::read_to_string(entry.path()).unwrap();
            for (line, key) in source.lines().zip([" title: ", " section: "]) {
                assert!(line[1..].starts_with(key), "{path}: {line}");
            }
            assert!(
                !rows(&run(&example(&path), "", "300ms")).is_empty(),
                "{path}"
            );
        }
    }
}

#[test]
fn the_338s_square_is_the_brochures_word_for_word() {
    let session = run(&example("dec338/square.pal"), "", "20ms");
    assert_eq!(
        session.machine.memory()[0o11356..][..15],
        [
            0o417, 0o1101, 0o100, 0o4220, 0o1121, 0o4000, 0o1300, 0o5300, 0, 0o4000, 0o3300,
            0o7300, 0o4000, 0o2001, 0o1362
        ]
    );
    let (across, up) = (0o220..=0o1520, 0o100..=0o1400);
    let level = across.flat_map(|x| [(x, 0o100), (x, 0o1400)]);
    let upright = up.flat_map(|y| [(0o220, y), (0o1520, y)]);
    assert_eq!(
        BTreeSet::from_iter(ends(&last_refresh(&session, 0))),
        level.chain(upright).collect()
    );
}

#[test]
fn the_338s_large_drawing_is_cut_off_and_slides() {
    let program = example("dec338/scissoring.pal");
    let extent = |session: &Session| {
        let xs = ends(&last_refresh(session, 0)).into_iter().map(|(x, _)| x);
        (xs.clone().min().unwrap(), xs.max().unwrap())
    };
    let mut session = run(&program, "", "105ms");
    assert_eq!(extent(&session), (256, 1023));
    // Ninety refreshes of two points each bring the whole of its 896 into view.
    go_on(&mut session, "0 button 0\n1500ms button 0", "1600ms");
    assert_eq!(extent(&session), (256 - 180, 256 - 180 + 896));
}

#[test]
fn the_vt8es_dots_follow_the_switches_across_189_by_200() {
    let program = example("vt8e/graphic.pal");
    for (switches, lit_of_twelve) in [("7777", 12), ("4000", 1), ("0", 6)] {
        let session = run(&program, &format!("0 switches {switches}"), "150ms");
        let columns = (0..189).filter(|x| x % 12 < lit_of_twelve);
        let expected = columns.flat_map(|x| (0..200).map(move |y| (x, y)));
        assert_eq!(dots(&session), expected.collect(), "{switches}");
    }
}

#[test]
fn the_vt8es_echo_takes_its_mode_from_the_switches_and_starts_over_when_full() {
    let script = "1ms type \"a\"\n20ms switches 7577\n+0 type \"B\"";
    let mut session = run(&example("vt8e/alphanumeric.pal"), script, "100ms");
    assert_eq!(
        session.machine.memory()[0o400..0o404],
        [0o101, 0o502, 0o640, 0o3000]
    );
    let rest = format!("0 type \"{}Z\"", " ".repeat(0o2400 - 2));
    go_on(&mut session, &rest, "7s");
    assert_eq!(session.machine.text(0).unwrap(), "Z");
}

#[test]
fn the_vt8es_letter_f_is_seven_lines_in_every_ten() {
    let session = run(&example("vt8e/letter.pal"), "", "60ms");
    let f = |top: i32| {
        (top..)
            .zip([5, 1, 1, 4, 1, 1, 1])
            .map(|(y, width)| [0, y, width - 1, y])
    };
    assert_eq!(
        lines(&last_refresh(&session, 0)),
        f(3).chain(f(13)).collect::<Vec<_>>()
    );
}

#[test]
fn saskatchewans_point_is_one_word_and_its_line_two() {
    let session = run(&example("saskatchewan/words.pal"), "", "80ms");
    let picture = last_refresh(&session, 0);
    assert_eq!(
        lines(&picture),
        [
            [91, 200, 200, 200],
            [145, 240, 145, 240],
            [91, 201, 200, 201]
        ]
    );
    let words = &session.machine.memory()[picture[0].address as usize..];
    assert_eq!(words[..2], [0b110_001_011_011, 0b111_011_001_000]);
}

fn hp_picture(name: &str) -> Vec<[i32; 4]> {
    lines(&last_refresh(
        &run(&example(&format!("hp1349/{name}.hp1349")), "", "40ms"),
        0,
    ))
}

#[test]
fn the_hps_square_goes_round_in_the_order_of_figure_3_9() {
    let [x1, x2, y1, y2] = [574, 1474, 424, 1624];
    let vectors = [
        [x1, y1, x1, y2],
        [x1, y2, x2, y2],
        [x2, y2, x2, y1],
        [x2, y1, x1, y1],
    ];
    assert_eq!(hp_picture("square"), vectors);
    assert_eq!(hp_picture("lines"), [vectors[1], vectors[3]]);
}

#[test]
fn the_hps_graph_takes_no_step_to_its_first_point() {
    let mut picture = hp_picture("graph");
    picture.retain(|line| line[..2] != line[2..]);
    assert_eq!(
        picture,
        [
            [400, 500, 400, 900],
            [400, 900, 800, 1500],
            [800, 1500, 1200, 1100],
            [1200, 1100, 1600, 1300]
        ]
    );
}

#[test]
fn the_hps_centred_text_starts_with_the_manuals_two_words() {
    let session = run(&example("hp1349/centred.hp1349"), "", "10ms");
    assert_eq!(session.machine.memory()[..2], [0o01504, 0o11730]);
    assert_eq!(
        [register(&session, "x"), register(&session, "y")],
        [836 + 5 * 75, 984]
    );
}

#[test]
fn the_hps_jumps_show_just_the_blocks_that_3_14_says() {
    let blocks = [1..=1000, 1002..=2002, 2004..=2060, 2062..=2147, 2149..=2255];
    let shown = |session: &Session| {
        let picture = last_refresh(session, 0);
        blocks
            .clone()
            .map(|block| picture.iter().any(|row| block.contains(&row.address)))
    };
    let mut session = run(&example("hp1349/jumps.hp1349"), "", "500ms");
    assert_eq!(shown(&session), [false, true, false, true, false]);
    go_on(&mut session, "", "1s");
    assert_eq!(session.machine.memory()[0], 0x8001);
    assert_eq!(shown(&session), [true, true, false, true, false]);
}

#[test]
fn the_hps_picture_swims_until_its_host_keeps_step_with_the_mains() {
    let session = run(&example("hp1349/swim.hp1349"), "", "5500ms");
    let wander = |from: u64| {
        let first_lines = session
            .trace
            .between(0, Time::ms(from), Time::ms(from + 2000));
        let xs = first_lines
            .filter(|stroke| stroke.address == 3)
            .map(|stroke| stroke.from.x);
        let xs: Vec<f32> = xs.collect();
        xs.iter().copied().fold(f32::MIN, f32::max) - xs.iter().copied().fold(f32::MAX, f32::min)
    };
    assert!(wander(500) > 39.0, "{}", wander(500));
    assert!((0.0..0.1).contains(&wander(3300)), "{}", wander(3300));
}
