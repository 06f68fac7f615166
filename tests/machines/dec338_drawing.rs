//! The 338's data modes and control instructions, against the brochure.

use std::collections::BTreeSet;

use afterglow_core::{Session, Stroke};
use afterglow_program::Program;
use afterglow_tests::{ends, last_refresh, load, register, rows, run, sample};

/// A display file at 1000, started under these initial conditions, with the font at 2000. Then the computer does `after`.
pub fn program(conditions: u16, file: &str, after: &str) -> Program {
    let start = format!(
        "TAD (4000); SPDP; CLA; TAD (2); SCG; CLA; TAD ({conditions:o}); SIC; CLA; TAD (1000); INIT; CLA"
    );
    load(
        "dec338",
        "a.pal",
        format!("{start}\n{after}\nJMP .\n*1000\n{file}\nSTOP\n*2000\nVCFONT"),
        "",
    )
}

fn draw(file: &str) -> Session {
    run(&program(0, file, ""), "", "10ms")
}

fn dots(file: &str) -> Vec<(i32, i32)> {
    ends(&rows(&draw(file)))
}

/// A dark move to (64, 64).
const HOME: &str = "POINT EDS; 100; 4100";
/// One dot a step to the right.
const DOT: &str = "SVEC EDS; 4041";

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn the_brochures_square() {
    let source = sample("manual-examples/dec338-square.pal");
    let session = run(&load("dec338", "a.pal", source, ""), "", "50ms");
    let square = (0..704).flat_map(|step| {
        [
            (144 + step, 64),
            (848, 64 + step),
            (848 - step, 768),
            (144, 768 - step),
        ]
    });
    let drawn = last_refresh(&session, 0);
    assert_eq!(drawn.len(), 2816);
    assert_eq!(
        ends(&drawn).into_iter().collect::<BTreeSet<_>>(),
        square.collect()
    );
    assert!((1000.0 / session.refresh_hz() - 3.2).abs() < 0.1);
    assert_eq!(
        drawn.iter().map(|dot| dot.address).collect::<BTreeSet<_>>(),
        [0o11363, 0o11365, 0o11367, 0o11371].into()
    );
}

#[test]
fn each_data_mode_lights_its_dots() {
    let cases: [(&str, &[(i32, i32)]); 10] = [
        (
            "POINT EDS; 4005; 7; 6001; 10; 4011; 6001",
            &[(7, 5), (8, 5), (8, 9)],
        ),
        (
            "INCR EDS; 6012; 5545",
            &[(65, 64), (66, 64), (65, 64), (64, 63)],
        ),
        ("INCR EDS; 4270", &[(64, 65)]),
        (
            "VEC EDS; 6002; 2002; 1; 0; 4000; 4001",
            &[(63, 63), (62, 62), (63, 63)],
        ),
        ("VEC EDS; 4002; 4003", &[(65, 65), (66, 65), (67, 66)]),
        ("SVEC EDS; 6200; 4061", &[(64, 63), (64, 62), (63, 62)]),
        ("SC8; SVEC EDS; 4042", &[(72, 64), (80, 64)]),
        ("SC2; INCR EDS; 6242", &[(64, 66), (64, 68), (64, 70)]),
        ("SC4; GRAPH EDS; 5; 6; 6003", &[(68, 5), (72, 6), (3, 10)]),
        ("CCB; SVEC EDS; 4041", &[(1, 0)]),
    ];
    for (file, expected) in cases {
        assert_eq!(dots(&format!("{HOME}; {file}")), expected, "{file}");
    }
}

#[test]
fn vector_continue_runs_to_the_edge_and_stops_there() {
    let session = draw("POINT EDS; 5; 5770; VECON EDS; 4001; 4001");
    assert_eq!(
        ends(&rows(&session)),
        (1..8)
            .map(|step| (1016 + step, 5 + step))
            .collect::<Vec<_>>()
    );
    assert_eq!(
        (
            register(&session, "edge_flag"),
            register(&session, "stop_flag")
        ),
        (1, 0)
    );
    assert_eq!(
        register(
            &run(&program(4, "VECON EDS; 4001; 4001", ""), "", "9ms"),
            "stop_flag"
        ),
        1
    );
}

#[test]
fn eight_intensities_rise_to_full() {
    let file: Vec<String> = (0..8).map(|level| format!("INT {level}; {DOT}")).collect();
    let levels: Vec<f32> = rows(&draw(&file.join(";")))
        .iter()
        .map(|dot| dot.brightness)
        .collect();
    assert!(
        levels[0] > 0.0 && levels.is_sorted_by(|a, b| a < b) && levels[7] > 0.999,
        "{levels:?}"
    );
}

#[test]
fn counting_does_not_overflow() {
    for (file, scale, intensity) in [
        ("SC2 INT3; SCUP INTDN", 2, 2),
        ("SC8 INT7; SCUP INTUP", 3, 7),
        ("SCDN INTDN", 0, 0),
        ("SC4; SCDN INTUP", 1, 1),
    ] {
        let session = draw(file);
        assert_eq!(
            (register(&session, "scale"), register(&session, "intensity")),
            (scale, intensity),
            "{file}"
        );
    }
}

#[test]
fn blink_is_a_quarter_second_on_and_a_quarter_off() {
    let file = "BKON; POINT EDS; 4001; 4001; BKOF; POINT EDS; 4002; 4002; JUMP; 1000";
    let all = rows(&run(&program(0, file, ""), "", "1s"));
    let quarters = |x: i32| {
        all.iter()
            .filter(|dot| dot.to.x as i32 == x)
            .map(|dot| dot.start.ticks(4))
            .collect::<BTreeSet<_>>()
    };
    assert_eq!(
        (quarters(1), quarters(2)),
        ([0, 2].into(), [0, 1, 2, 3].into())
    );
}

#[test]
fn push_jump_saves_status_and_pop_restores_what_it_does_not_inhibit() {
    for (pop, expected) in [
        ("POP", [1, 1, 2, 3]),
        ("PNI", [1, 1, 2, 6]),
        ("PNLS", [0, 3, 2, 3]),
        ("PNM", [1, 1, 4, 3]),
        ("POP SC4 LPOF", [0, 2, 2, 3]),
    ] {
        let session = draw(&format!(
            "SC2 LPON INT3; VEC; PJMP SC8 LPOF; SUB; STOP\nSUB, INT6; SVEC; {pop}"
        ));
        assert_eq!(
            ["pen_on", "scale", "mode", "intensity"].map(|name| register(&session, name)),
            expected,
            "{pop}"
        );
        assert_eq!(session.machine.memory()[0o4000..0o4002], [0o0523, 0o1004]);
        assert_eq!(register(&session, "push_down_pointer"), 0o4000);
    }
    assert_eq!(
        dots("SVEC; PJMP; SUB; 4041; STOP\nSUB, VEC; PEDS"),
        [(1, 0)]
    );
}

#[test]
fn every_skip_passes_over_two_words() {
    // Buttons 0, 2 and 11 are lit.
    for (instruction, skips, buttons) in [
        ("SK1 50", false, 0o5001),
        ("SK1 60", true, 0o5001),
        ("SK1 INV 60", true, 0o5001),
        ("SK1 INV 27", false, 0o5001),
        ("SK2 CLAT 1", false, 0o5000),
        ("SK2 COAT 3", true, 0o5002),
        ("SK1 CLAT COAT 60", true, 0o7001),
        ("SK3 50", false, 0o5001),
        ("SK3 40", true, 0o5001),
        ("SK4 1", false, 0o5001),
        ("SKIP", true, 0o5001),
        ("SNSZ", false, 0o5001),
        ("SPB1", false, 0o5001),
        ("CLDF; SPB1", true, 0o5001),
        ("SPB2", false, 0o5001),
        ("SLPSI", true, 0o5001),
        ("SACIF", false, 0o5001),
    ] {
        let session = run(
            &program(0, &format!("{instruction}; {DOT}"), ""),
            "0 button 0\n0 button 2\n0 button 11",
            "1ms",
        );
        assert_eq!(
            (rows(&session).is_empty(), register(&session, "buttons")),
            (skips, buttons),
            "{instruction}"
        );
    }
}

#[test]
fn big_paper_is_scissored_to_sector_zero() {
    // Out to the right by 1,100 steps and back by 200.
    let file = "VEC EDS; 0; 1750; 4000; 4144; SNSZ; STOP; STOP; VEC EDS; 4000; 6310";
    let session = run(&program(0o360, file, ""), "", "5ms");
    let expected: Vec<_> = (1001..=1023)
        .chain((900..=1023).rev())
        .map(|x| (x, 0))
        .collect();
    assert_eq!(ends(&rows(&session)), expected);
    assert_eq!(register(&session, "edge_flag"), 0);
}

#[test]
fn each_paper_size_has_its_own_edge() {
    for size in 0..4 {
        let session = run(
            &program(size << 4, "SC8; VECON EDS; 0; 4001", ""),
            "",
            "5ms",
        );
        assert_eq!(
            (register(&session, "edge_flag"), register(&session, "x")),
            (1, 0)
        );
        let last_step = (1024 << size) / 8 - 1;
        let file = format!("SC8; VEC EDS; 0; {:o}; CCB", 0o4000 | last_step);
        let session = run(&program(size << 4, &file, ""), "", "5ms");
        assert_eq!(
            (register(&session, "edge_flag"), register(&session, "x")),
            (0, (1024 << size) - 1024)
        );
    }
}

#[test]
fn zoom_shows_the_top_ten_bits() {
    let session = run(
        &program(0o360, "SC8; VEC EDS; 1000; 1700; 4000; 4002", ""),
        "0 set zoom=on",
        "5ms",
    );
    assert_eq!(ends(&rows(&session)), [(961, 512), (962, 512)]);
}

#[test]
fn intensify_all_lights_dark_moves() {
    assert_eq!(
        ends(&rows(&run(&program(0o10, "SVEC EDS; 42", ""), "", "1ms"))),
        [(1, 0), (2, 0)]
    );
}

#[test]
fn slaves_show_what_they_are_given() {
    let session = draw(&format!("SG0 IT1; {DOT}; SG0 SU0; SG3 IT1; {DOT}"));
    assert_eq!(
        rows(&session)
            .iter()
            .map(|dot| dot.screens)
            .collect::<Vec<_>>(),
        [0b11, 0b1000_0010]
    );
    assert_eq!(
        session
            .screens()
            .map(|screen| screen.unit)
            .collect::<Vec<_>>(),
        [0, 1, 7]
    );
}

fn shape(dots: &[Stroke]) -> BTreeSet<(i32, i32)> {
    ends(dots)
        .into_iter()
        .map(|(x, y)| (x - 64, y - 64))
        .collect()
}

#[test]
fn the_vc38_draws_left_then_right() {
    let session = draw(&format!("{HOME}; CHAR EDS; TEXT /LT/"));
    let l = (0..7).map(|y| (0, y)).chain((0..5).map(|x| (x, 0)));
    let t = (0..7).map(|y| (8, y)).chain((6..11).map(|x| (x, 6)));
    assert_eq!(shape(&rows(&session)), l.chain(t).collect());
    assert_eq!(
        (register(&session, "x"), register(&session, "stop_flag")),
        (76, 1)
    );
}

#[test]
fn every_printable_character_has_its_own_glyph_within_its_cell() {
    let glyph = |code: u8| {
        let seven_bit = "STPD; TAD (202); SCG; CLA; TAD (1000); INIT";
        let program = program(0, &format!("{HOME}; CHAR EDS; {code:o}; 0"), seven_bit);
        let session = run(&program, "", "1ms");
        assert_eq!(
            (register(&session, "x"), register(&session, "y")),
            (70, 64),
            "{}",
            char::from(code)
        );
        shape(&rows(&session))
    };
    let glyphs: BTreeSet<_> = (b' '..=b'~').map(glyph).collect();
    assert_eq!(glyphs.len(), 95);
    assert!(
        glyphs
            .iter()
            .flatten()
            .all(|(x, y)| (0..5).contains(x) && (-2..7).contains(y))
    );
}

#[test]
fn the_vc38_obeys_its_control_characters() {
    let tables = "*6000; 6040; 4517; 6100; 6024; 5400; 2200; 5107; 6600\n*6100; 6040; 2201\n*6200; 4041; 4140
        *7000; 6040; 2200\n*7200; 4061\n*1400";
    let own_table = "STPD; TAD (6); SCG; CLA; TAD (1000); INIT";
    let draw = |text: &str| {
        run(
            &program(
                0,
                &format!("{HOME}; CHAR EDS; {text}; STOP\n{tables}"),
                own_table,
            ),
            "",
            "1ms",
        )
    };
    let session = draw("0105; 0000");
    assert_eq!(
        (ends(&rows(&session)), register(&session, "intensity")),
        (vec![(66, 64)], 7),
        "parameters, short vectors"
    );
    assert_eq!(
        ends(&rows(&draw("0205; 0000"))),
        [(1, 64)],
        "carriage return"
    );
    let session = draw("0300");
    assert_eq!(
        (register(&session, "scale"), register(&session, "intensity")),
        (1, 1),
        "count"
    );
    assert_eq!(ends(&rows(&draw("0401; 0000"))), [(64, 65)], "case");
    assert_eq!(
        rows(&draw("0005")),
        [],
        "an escape on the left drops the right"
    );
    assert_eq!(
        ends(&rows(&draw("0601; 0000"))),
        [(63, 64)],
        "a new starting address"
    );
    assert_eq!(
        ends(&rows(&draw("0307; 0101; 0000"))),
        [(64, 66)],
        "seven-bit codes"
    );
}
