//! The Saskatchewan display against its thesis.

use afterglow_core::{Session, Time};
use afterglow_program::notices_at_load;
use afterglow_tests::{go_on, last_refresh, load, rows, run};

fn show(words: &str, options: &str) -> Session {
    run(
        &load(
            "saskatchewan",
            "a.pal",
            format!("DON; JMP .\n{words}"),
            options,
        ),
        "",
        "80ms",
    )
}

/// Each lit run as guns, first X, last X and Y.
fn picture(words: &str) -> Vec<(u8, i32, i32, i32)> {
    last_refresh(&show(words, ""), 0)
        .iter()
        .map(|row| {
            (
                row.guns,
                row.from.x as i32,
                row.to.x as i32,
                row.to.y as i32,
            )
        })
        .collect()
}

#[test]
fn points_lines_and_matching_by_equality() {
    let cases: [(&str, &[_]); 8] = [
        ("4012; 2013; 777", &[(4, 10, 10, 0), (2, 11, 11, 0)]),
        ("1012; 7024; 6025; 777", &[(1, 10, 20, 0), (6, 21, 21, 0)]),
        ("4024; 2012; 1036", &[(4, 20, 20, 0)]),
        ("4024; 2024; 1036", &[(4, 20, 20, 0)]),
        ("12; 7024; 3025; 777", &[(3, 21, 21, 0)]),
        ("7005; 777", &[(7, 5, 5, 0)]),
        ("5024; 7012; 1036", &[(5, 20, 293, 0)]),
        ("4445; 2446", &[(4, 293, 293, 0)]),
    ];
    for (words, expected) in cases {
        assert_eq!(picture(&format!("*1000; {words}")), expected, "{words}");
    }
}

#[test]
fn a_line_holds_sixteen_words() {
    let words: Vec<String> = (0..17).map(|x| format!("{:o}", 0o4000 + 2 * x)).collect();
    let lines: Vec<i32> = picture(&format!("*1000; {}", words.join(";")))
        .iter()
        .map(|run| run.3)
        .collect();
    assert_eq!(lines, [[0; 16].as_slice(), &[2]].concat());
}

#[test]
fn even_lines_come_first_from_the_bottom_up_and_the_mask_hides_the_rest() {
    let words = "*1000; 1001\n*7560; 2001\n*7600; 3001\nFIELD 1\n*1000; 4001\n*7560; 5001";
    assert_eq!(
        picture(words),
        [(1, 1, 1, 0), (2, 1, 1, 430), (4, 1, 1, 1), (5, 1, 1, 431)]
    );
    let session = show(words, "");
    let times: Vec<f64> = last_refresh(&session, 0)
        .iter()
        .map(|row| row.start.seconds() * 15_750.0)
        .collect();
    assert_eq!(
        [times[1] - times[0], times[2] - times[0]].map(|lines| lines.round() as i32),
        [215, 263]
    );
    assert!((session.refresh_hz() - 30.0).abs() < 0.001);
}

#[test]
fn every_line_but_the_vertical_sequences_takes_sixteen_cycles() {
    let mut session = show("", "");
    let before = session.machine.computer().unwrap().stolen;
    session.run_for(Time::ms(100));
    assert_eq!(
        session.machine.computer().unwrap().stolen - before,
        Time(3 * (525 - 18) * 16 * 1200)
    );
}

#[test]
fn on_and_off_wait_for_the_vertical_sequence() {
    let words = "*1000; 1001\n*7560; 1001\nFIELD 1\n*1000; 1001\n*7560; 1001";
    for (on, off) in [
        ("DON", "DOFF"),
        ("DON", "CAF"),
        ("6145", "6146"),
        ("DON", "6143"),
    ] {
        let source = format!("LAS; SNA; JMP .-2; {on}; LAS; SZA; JMP .-2; {off}; JMP .\n{words}");
        let session = run(
            &load("saskatchewan", "a.pal", source, ""),
            "5ms switches 1\n22ms switches 0",
            "80ms",
        );
        assert_eq!(
            rows(&session)
                .iter()
                .map(|row| row.to.y as i32)
                .collect::<Vec<_>>(),
            [1, 431],
            "{on} {off}"
        );
    }
}

#[test]
fn only_the_leading_edge_of_a_vertical_sequence_counts() {
    // The second sequence runs from line 8 + 263, at 17.21 ms, to 17.78 ms.
    for (asked, first_line) in [("17100us", 1), ("17300us", 0)] {
        let program = load(
            "saskatchewan",
            "a.pal",
            "LAS; SNA; JMP .-2; DON; JMP .\n*1000; 1001\nFIELD 1\n*1000; 1001",
            "",
        );
        assert_eq!(
            rows(&run(&program, &format!("{asked} switches 1"), "40ms"))[0]
                .to
                .y as i32,
            first_line
        );
    }
}

#[test]
fn a_word_is_shown_one_line_after_it_is_fetched() {
    // Line 0 is fetched after eight scans and the nine of the vertical sequence, at 1,079 µs.
    for (changed, first_frame) in [("1050us", 0), ("1110us", 1)] {
        let program = load("saskatchewan", "a.pal", "DON; LAS; DCA 1000; JMP .-2", "");
        let first = rows(&run(&program, &format!("{changed} switches 4000"), "40ms"))[0];
        assert_eq!(first.start, Time::of_tick(18 + 525 * first_frame, 15_750));
    }
}

#[test]
fn the_monochrome_monitor_shows_any_chosen_channel_in_white() {
    let levels = |options| {
        last_refresh(&show("*1000; 4001; 6002; 1003", options), 0)
            .iter()
            .map(|row| (row.from.x as u8, row.guns, (row.brightness * 100.0) as u8))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        levels("monitor=mono"),
        [(1, 0, 100), (2, 0, 100), (3, 0, 100)]
    );
    assert_eq!(levels("monitor=mono red=off blue=off"), [(2, 0, 100)]);
}

#[test]
fn the_table_gives_the_stylus_position() {
    let mut session = run(
        &load(
            "saskatchewan",
            "a.pal",
            "TSD; JMP .-1; TRX; DCA 20; TRY; DCA 21; HLT",
            "",
        ),
        "",
        "1ms",
    );
    assert!(!session.machine.computer().unwrap().halted);
    go_on(&mut session, "0 pen 100 900", "1ms");
    assert_eq!(session.machine.memory()[0o20..0o22], [100, 431]);
}

#[test]
fn halt_and_clear_turn_the_display_off() {
    let program = load("saskatchewan", "a.pal", "DON; JMP .\n*1000; 4001", "");
    // The buttons are HALT, CLEAR and CONT. CLEAR does nothing to a running computer.
    for (buttons, is_shown) in [
        (&[0][..], false),
        (&[0, 2], true),
        (&[1], true),
        (&[0, 1, 2], false),
    ] {
        let mut session = run(&program, "", "80ms");
        for button in buttons {
            go_on(&mut session, &format!("0 button {button}"), "40ms");
        }
        session.trace.strokes.clear();
        go_on(&mut session, "", "80ms");
        assert_eq!(!rows(&session).is_empty(), is_shown, "{buttons:?}");
    }
}

#[test]
fn with_8k_the_upper_fields_read_as_zero_and_keep_nothing() {
    let source = "
        CDF 10; TAD (5); DCA I (100); TAD I (100)
        CDF 20; DCA I (100); ISZ I (101); TAD I (100); TAD I (101); TAD I (102)
        HLT
        FIELD 2; *102; 10";
    for (core, sum) in [("32k", 5 + 1 + 0o10), ("8k", 0)] {
        let program = load("saskatchewan", "a.pal", source, &format!("core={core}"));
        let session = run(&program, "", "1ms");
        let cpu = session.machine.computer().unwrap();
        assert_eq!((cpu.halted, cpu.ac), (true, sum), "{core}");
        assert_eq!(cpu.core[0o10100], 5);
    }
}

#[test]
fn the_table_reads_finer_than_the_screen() {
    let source = "TFX; DCA 100; TFY; DCA 101; TRX; DCA 102; TRY; DCA 103; JMP 200";
    let program = load("saskatchewan", "a.pal", source, "");
    for (place, read) in [
        ("100 200", [804, 802, 100, 200]),
        ("100.3 199.6", [806, 800, 100, 200]),
        ("400 500", [2351, 1727, 293, 431]),
    ] {
        let session = run(&program, &format!("0 pen {place}"), "1ms");
        assert_eq!(session.machine.memory()[0o100..0o104], read, "{place}");
    }
}

#[test]
fn words_that_do_not_fit_in_8k_are_noticed() {
    for (source, options, expected) in [
        ("FIELD 2; *5; 1", "core=8k", Some("at 20005, beyond the 8K")),
        ("FIELD 1; *7777; 1", "core=8k", None),
        ("FIELD 2; *5; 1", "core=8k core=32k", None),
    ] {
        let program = load("saskatchewan", "a.pal", source, options);
        let notices = notices_at_load(&program, source.as_bytes());
        assert_eq!(notices.len(), usize::from(expected.is_some()), "{source}");
        if let Some(words) = expected {
            assert!(notices[0].message.to_string().contains(words));
        }
    }
}
