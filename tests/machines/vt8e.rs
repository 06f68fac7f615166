//! The VT8-E against its manual and DEC's two diagnostics.

use std::collections::{BTreeMap, BTreeSet};

use afterglow_core::{Session, Signal, Stroke, Time};
use afterglow_program::Program;
use afterglow_tests::{go_on, last_refresh, load, printed, rows, run, sample};

/// Shows the words at 1000 in a mode for DPGO. Then the computer does `after`.
fn program(mode: u16, words: &str, after: &str, options: &str) -> Program {
    load(
        "vt8e",
        "a.pal",
        format!("TAD (1000); DPLA; TAD ({mode:o}); DPGO\n{after}\nJMP .\n*1000\n{words}"),
        options,
    )
}

fn text(words: &str, options: &str) -> Session {
    run(&program(0, words, "", options), "", "60ms")
}

fn dots(rows: &[Stroke]) -> BTreeSet<(i32, i32)> {
    rows.iter()
        .flat_map(|row| (row.from.x as i32..=row.to.x as i32).map(|x| (x, row.from.y as i32)))
        .collect()
}

fn breaks_in_a_frame(session: &mut Session) -> u64 {
    let stolen = |session: &Session| session.machine.computer().unwrap().stolen;
    let before = stolen(session);
    session.run_for(Time::ms(50));
    (stolen(session) - before).0 / 1200 / 3
}

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn the_manuals_graphic_example() {
    let source = sample("manual-examples/vt8e-graphic.pal");
    let picture = |switches| {
        dots(&last_refresh(
            &run(&load("vt8e", "a.pal", &source, ""), switches, "150ms"),
            0,
        ))
    };
    let columns = |step| {
        (0..200)
            .flat_map(|y| (0..189).step_by(step).map(move |x| (x, y)))
            .collect::<BTreeSet<_>>()
    };
    assert_eq!(picture("0 switches 4000"), columns(12));
    assert_eq!(picture("0 switches 7777"), columns(1));
}

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn the_manuals_echo_example() {
    let source = sample("manual-examples/vt8e-echo.pal");
    let session = run(&load("vt8e", "a.pal", source, ""), "1ms type \"H\"", "60ms");
    let h = (3..10)
        .flat_map(|y| [(0, y), (4, y)])
        .chain((1..4).map(|x| (x, 6)));
    assert_eq!(dots(&last_refresh(&session, 0)), h.collect());
}

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn the_alphanumeric_diagnostic_passes_in_both_widths_and_at_both_rates() {
    let tape = sample("tapes/maindec-08-dhvta-b.bin");
    for (options, switches) in [
        ("columns=64", "0"),
        ("columns=32", "40"),
        ("mains=50", "200"),
    ] {
        let mut session = run(
            &load("vt8e", "a.bin", &tape, &format!("sense=on {options}")),
            &format!("0 switches {switches}"),
            "0",
        );
        let mut pages = BTreeSet::new();
        for _ in 0..90 {
            session.trace.strokes.clear();
            session.run_for(Time::SECOND);
            pages.insert(session.machine.text(0));
            let cpu = session.machine.computer().unwrap();
            assert!(!cpu.halted, "{options}: halted at {:o}", cpu.pc);
        }
        assert!(
            pages.len() > 5 && printed(&session).is_empty(),
            "{options}: {pages:?}"
        );
    }
}

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn the_graphic_diagnostic_shows_its_pictures_in_both_widths() {
    let tape = sample("tapes/maindec-08-dhvtb-a.bin");
    for options in ["columns=64", "columns=32"] {
        let mut session = load("vt8e", "a.bin", &tape, options).power_up();
        let mut counts = BTreeSet::new();
        for _ in 0..80 {
            session.run_for(Time::SECOND);
            session.trace.forget_before(session.now() - Time::ms(17));
            counts.insert(dots(&rows(&session)).len());
            assert!(!session.machine.computer().unwrap().halted);
        }
        assert!(
            counts.contains(&(189 * 200)) && counts.contains(&0) && counts.len() >= 6,
            "{counts:?}"
        );
    }
}

#[test]
fn rows_fields_and_the_end_of_the_screen() {
    for (words, options, page) in [
        ("101; 12; 102; 3000; 103", "", "A\nB"),
        (
            "101; 2102; 103; 12; 104; 1105; 15; 141; 3000",
            "",
            "A\n EM!",
        ),
        (
            &format!("{} 102; 3000", "101;".repeat(32)),
            "columns=32",
            &format!("{}\nB", "A".repeat(32)),
        ),
        (
            &format!("{} 102; 3000", "101;".repeat(32)),
            "columns=64",
            &format!("{}B", "A".repeat(32)),
        ),
    ] {
        assert_eq!(text(words, options).machine.text(0).unwrap(), page);
    }
    let underline_in_second_cell_of_second_row: BTreeSet<_> = (7..12).map(|x| (x, 19)).collect();
    assert_eq!(
        dots(&last_refresh(&text("12; 2101; 1137; 3000", ""), 0)),
        underline_in_second_cell_of_second_row
    );
}

#[test]
fn line_feed_and_end_of_screen_save_breaks() {
    for (mode, words, options, breaks) in [
        (0, "0", "", 1280),
        (0, "0", "columns=32", 640),
        (0, "1; 12; 12; 3000", "", 4),
        (2, "0", "", 3200),
    ] {
        assert_eq!(
            breaks_in_a_frame(&mut run(&program(mode, words, "", options), "", "50ms")),
            breaks
        );
    }
}

#[test]
fn blink_cursor_and_bright() {
    // A full stop has one dot, and its complement thirty-four.
    let session = run(&program(0, "56; 256; 456; 656; 3000", "", ""), "", "1066ms");
    let mut frames: BTreeMap<(u32, u64), usize> = BTreeMap::new();
    for row in rows(&session) {
        *frames
            .entry((row.address - 0o1000, row.start.ticks(60)))
            .or_default() += (row.to.x - row.from.x) as usize + 1;
    }
    for frame in 0..64 {
        let expected = [
            1,
            usize::from(frame % 32 < 16),
            1,
            if frame % 16 < 8 { 1 } else { 34 },
        ];
        assert_eq!(
            [0, 1, 2, 3].map(|cell| frames.get(&(cell, frame)).copied().unwrap_or(0)),
            expected,
            "frame {frame}"
        );
    }
    let level = |address| {
        rows(&session)
            .iter()
            .find(|row| row.address == address)
            .unwrap()
            .brightness
    };
    assert!(level(0o1002) > 2.0 * level(0o1000));
}

#[test]
fn the_picture_has_the_manuals_size_and_rate() {
    for (options, hertz, text_size, graphic_size) in [
        ("columns=32", 60.0, (8.25, 6.25), (7.0, 6.25)),
        ("mains=50", 50.0, (8.25, 4.25), (7.0, 4.5)),
    ] {
        let session = text("3000", options);
        let across = if options == "columns=32" {
            224.0
        } else {
            448.0
        };
        for (grid, dots, (width, height)) in [(0, across, text_size), (1, 189.0, graphic_size)] {
            let pitch = session.screen().grids[grid].pitch;
            assert!(
                (pitch.x * dots / 25.4 - width).abs() < 0.01
                    && (pitch.y * 200.0 / 25.4 + height).abs() < 0.01
            );
        }
        assert!((session.refresh_hz() - hertz).abs() < 0.001);
    }
}

#[test]
fn a_buffer_crosses_into_the_next_field() {
    let source =
        "TAD (7777); DPLA; TAD (10); DPGO; JMP .\nFIELD 1\n*7777; 101\nFIELD 2\n*0; 102; 3000";
    assert_eq!(
        run(&load("vt8e", "a.pal", source, ""), "", "50ms")
            .machine
            .text(0)
            .unwrap(),
        "AB"
    );
}

#[test]
fn a_word_changed_in_mid_frame_shows_from_the_line_that_fetches_it() {
    let after = "LAS; SNA; JMP .-2; DCA 1000; LAS; DCA 7160";
    // At 9 ms the beam is half-way down the first frame.
    let session = run(&program(2, "0", after, ""), "9ms switches 4000", "33ms");
    assert_eq!(
        rows(&session)
            .iter()
            .map(|row| (row.start.ticks(60), row.from.y as i32))
            .collect::<Vec<_>>(),
        [(0, 199), (1, 0), (1, 199)]
    );
}

#[test]
fn the_clock_interrupts_each_frame_and_text_and_graphics_take_turns() {
    let words =
        "101; 3000\n*1; DPCL; HLT; ISZ 20; TAD 20; RAL CLL; AND (2); IAC; DPGO; ION; JMP I 0";
    let session = run(&program(1, words, "ION", ""), "", "1005ms");
    assert_eq!(session.machine.memory()[0o20], 60);
    assert!((session.refresh_hz() - 30.0).abs() < 0.001);
    assert_eq!(
        last_refresh(&session, 0)
            .iter()
            .map(|row| row.grid)
            .collect::<BTreeSet<_>>(),
        [0, 1].into()
    );
}

#[test]
fn four_terminals_have_their_own_devices() {
    let echo = |keyboard: u16, buffer: u16| {
        let [key, print, show] = [0, 1, 2].map(|offset| 0o6000 | (keyboard + offset) << 3);
        format!(
            "TAD ({buffer:o}); {show:o}; {show:o}+1; {key:o}+1; JMP .-1; {key:o}+6; {print:o}+6; AND (177); DCA {buffer:o}\n"
        )
    };
    let source: String = [3, 0o40, 0o43, 0o46]
        .iter()
        .zip(0..)
        .map(|(&keyboard, unit)| echo(keyboard, 0o20 + 2 * unit))
        .collect();
    let program = load(
        "vt8e",
        "a.pal",
        format!("{source}6507; JMP .\n*20\n{}", "40; 3000;".repeat(4)),
        "terminals=4 keyboard=half",
    );
    let session = run(
        &program,
        "0 type \"a\"\n0 screen 1\n0 type \"b\"\n0 screen 2\n0 type \"c\"\n0 screen 3\n0 type \"d\"",
        "60ms",
    );
    assert_eq!(
        [0, 1, 2, 3].map(|unit| session.machine.text(unit).unwrap()),
        ["A", "B", "C", "D"]
    );
    assert!(session.trace.signals.ends_with(&[
        Signal::Printed {
            unit: 3,
            code: b'D'
        },
        Signal::Bell
    ]));
}

#[test]
fn four_terminals_each_show_a_full_page() {
    let start = ["6050; 6051", "6420; 6421", "6450; 6451", "6500; 6501"]
        .map(|iots| format!("TAD (1000); {iots}\n"));
    let source = format!(
        "{}JMP .\n*1000\n{}",
        start.concat(),
        "101\n".repeat(20 * 64)
    );
    let session = run(&load("vt8e", "a.pal", source, "terminals=4"), "", "60ms");
    for unit in 0..4 {
        assert_eq!(
            session.machine.text(unit).unwrap(),
            vec!["A".repeat(64); 20].join("\n"),
            "{unit}"
        );
    }
}

#[test]
fn every_printer_takes_30_ms_a_character_unless_it_is_made_fast() {
    for (options, print, characters) in [
        ("", "604", 4),
        ("terminals=2", "641", 4),
        ("teletype=fast terminals=2", "641", 20),
    ] {
        let source =
            format!("TAD (-24); DCA 20; {print}6; {print}1; JMP .-1; ISZ 20; JMP .-4; HLT");
        assert_eq!(
            run(&load("vt8e", "a.pal", source, options), "", "100ms")
                .trace
                .signals
                .len(),
            characters
        );
    }
}

#[test]
fn the_keyboard_always_gives_ac4_and_the_unused_codes_do_nothing() {
    let source = "DKRB; DCA 20; PNSF; 6043; ISZ 21; 6047; PNSK; HLT; ISZ 21; HLT";
    let session = run(&load("vt8e", "a.pal", source, ""), "", "1ms");
    assert_eq!(session.machine.memory()[0o20..0o22], [0o200, 2]);
    assert!(session.trace.signals.is_empty());
}

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn the_diagnostic_names_each_cursor_key() {
    let tape = sample("tapes/maindec-08-dhvta-b.bin");
    let program = load("vt8e", "a.bin", &tape, "sense=on");
    let keys = [
        "010 LEFT",
        "030 RIGHT",
        "032 UP",
        "013 DOWN",
        "035 HOME",
        "036 EOL",
        "037 EOS",
    ];
    for (code, name) in keys.iter().filter_map(|key| key.split_once(' ')) {
        let script =
            format!("0 start 72\n100ms type \"a\"\n300ms type \"\\r\"\n600ms type \"\\{code}\"");
        let page = run(&program, &script, "900ms").machine.text(0).unwrap();
        assert!(page.contains(name), "{code}: {page}");
    }
}

#[test]
fn four_graphic_terminals_starve_the_computer_without_hanging_us() {
    let program = load(
        "vt8e",
        "a.pal",
        "TAD (2); 6051; TAD (2); 6421; TAD (2); 6451; TAD (2); 6501; JMP .",
        "terminals=4",
    );
    let breaks = breaks_in_a_frame(&mut run(&program, "", "50ms"));
    // Two scan lines hold 106 cycles, and the four ask for 128.
    assert!((10_400..10_700).contains(&breaks), "{breaks}");
}

#[test]
fn brightness_lifts_the_black_and_contrast_scales_the_video() {
    let mut session = text("56; 3000", "");
    let normal = last_refresh(&session, 0)[0].brightness;
    go_on(&mut session, "0 knob 1 0", "50ms");
    assert!(last_refresh(&session, 0)[0].brightness < normal / 4.0);
    go_on(&mut session, "0 knob 0 1", "50ms");
    assert_eq!(last_refresh(&session, 0).len(), 201);
}
