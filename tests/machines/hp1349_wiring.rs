//! What joins the HP 1349 to its host: the cable, the choice of model, SYNC, and the memory at power-up.

use afterglow_core::{Point, Session, Stroke, Time, WriteError};
use afterglow_program::Program;
use afterglow_tests::{ends, go_on, last_refresh, load, open_demo, register, rows, run};

fn source(text: &str, options: &str) -> Program {
    load("hp1349", "a.hp1349", text, options)
}

/// The last refresh, without its times.
fn picture(session: &Session) -> Vec<Stroke> {
    let timeless = |row| Stroke {
        start: Time::ZERO,
        ..row
    };
    last_refresh(session, 0).into_iter().map(timeless).collect()
}

/// When each refresh began, in milliseconds.
fn refreshes(session: &Session) -> Vec<u64> {
    let times = session.trace.refreshes(0, session.now());
    let mut times: Vec<u64> = times.map(|time| time.0 / 1_000_000).collect();
    times.reverse();
    times
}

#[test]
fn pulling_the_cable_shows_the_pattern_and_holds_up_the_host() {
    // It relies on the condition and the size that it had at power-up.
    let program = source("move 0, 0; draw_y 16; text \"A\"", "");
    let own = picture(&run(&program, "", "60ms"));
    let mut session = run(&program, "1ms set cable=out", "200ms");
    let pattern = picture(&session);
    assert!(ends(&pattern).contains(&(2047, 2047)));
    assert!(!pattern.contains(&own[0]));
    assert!((session.refresh_hz() - 60.0).abs() < 0.01);

    session.machine.write(&[0xc004, 0x1840]).unwrap();
    go_on(&mut session, "", "60ms");
    assert_eq!(picture(&session), pattern);
    assert_eq!(session.machine.read(1), Err(WriteError::NothingToRead));
    assert_eq!(register(&session, "ready"), 0);

    go_on(&mut session, "0 set cable=in", "60ms");
    let after = picture(&session);
    assert_eq!(after[..after.len() - 1], own);
    assert_eq!(ends(&after).last(), Some(&(0, 64)));
}

#[test]
fn the_analysers_memory_is_whole_whenever_the_cable_is_pulled() {
    let (_, program) = open_demo("hp1349/analyser");
    // Which command each word is. The host changes only values.
    let layout = |session: &Session| -> Vec<u16> {
        session
            .machine
            .memory()
            .iter()
            .map(|word| word >> 12 & 0xe)
            .collect()
    };
    let start = run(&program, "", "79ms");
    let whole = layout(&run(&program, "", "200ms"));
    // The host is writing for a few milliseconds of every forty.
    let mut times: Vec<(u64, u64)> = (0..60)
        .map(|step| (step * 230, 3000 + step * 1370))
        .collect();
    times.push((21_000, 124_000));
    for (out, back) in times {
        let mut session = start.clone();
        let script = format!("{out}us set cable=out\n{}us set cable=in", out + back);
        go_on(&mut session, &script, "300ms");
        assert!(layout(&session) == whole, "{script}");
    }
}

#[test]
fn a_change_of_model_is_a_new_power_up_that_leaves_the_knobs_alone() {
    let (_, program) = open_demo("hp1349/analyser");
    let fresh = run(&program, "0 knob 0 0.3", "230ms");
    let script = "0 knob 0 0.3\n100ms set model=1349a\n500ms set model=1349d";
    let mut changed = run(&program, script, "730ms");
    assert_eq!(changed.machine.memory(), fresh.machine.memory());
    assert_eq!(ends(&picture(&changed)), ends(&picture(&fresh)));

    go_on(&mut changed, "0 set model=1349d", "1us");
    assert_eq!(changed.machine.memory(), fresh.machine.memory());
}

#[test]
fn with_external_sync_the_host_starts_each_refresh() {
    let pulses = "draw 9, 9; wait 5ms; sync; wait 30ms; sync; wait 7ms; sync";
    let mut session = run(&source(pulses, "sync=external"), "", "90ms");
    assert_eq!(refreshes(&session), [0, 5, 35, 42]);
    go_on(&mut session, "0 set sync=internal", "30ms");
    assert_eq!(refreshes(&session)[4..], [90, 100, 116]);

    let ignored = run(&source(pulses, ""), "", "45ms");
    assert_eq!(refreshes(&ignored), [0, 16, 33]);
}

#[test]
fn a_pulse_that_comes_too_soon_makes_it_run_free() {
    // Sixty lines there and back take 10.3 ms.
    let long = "for i = 1 to 60; draw 2047, 0; draw 0, 0; end; wait 4ms; sync";
    let mut session = run(&source(long, "sync=external"), "", "15ms");
    assert_eq!(register(&session, "free_running"), 1);
    go_on(&mut session, "", "50ms");
    assert_eq!(refreshes(&session), [0, 10]);
    assert_eq!(register(&session, "free_running"), 0);
}

#[test]
fn sync_may_still_be_a_programs_own_name() {
    for text in [
        "sync = 7; word sync",
        "def sync; word 7; end; sync",
        "at 7; sync: at 0; word sync",
    ] {
        assert_eq!(
            run(&source(text, ""), "", "0").machine.memory()[0],
            7,
            "{text}"
        );
    }
}

#[test]
fn hum_makes_the_picture_swim_unless_it_keeps_step_with_the_mains() {
    for (options, swims) in [
        ("", false),
        ("hum=on", true),
        ("hum=on mains=50", true),
        ("hum=on sync=external", false),
        ("hum=on sync=external mains=50", false),
    ] {
        let session = run(
            &source("move 1000, 1000; draw 1100, 1000", options),
            "",
            "1100ms",
        );
        let places: Vec<Point> = rows(&session).iter().skip(1).map(|row| row.from).collect();
        let furthest = places
            .iter()
            .map(|at| at.distance(places[0]))
            .fold(0.0, f32::max);
        assert!(
            if swims {
                furthest > 25.0
            } else {
                furthest < 0.1
            },
            "{options}: {furthest}"
        );
    }
}

#[test]
fn zeros_take_8_ms_and_a_random_memory_scribbles() {
    // With 10.3 ms of picture, a memory of zeros no longer fits in a sixtieth of a second (3-7).
    let long = "for i = 1 to 60; draw 2047, 0; draw 0, 0; end";
    let hertz = |options| run(&source(long, options), "", "300ms").refresh_hz();
    assert!((hertz("") - 60.0).abs() < 0.01);
    let period_us = 120.0 * 84.17 + 8192.0;
    assert!((hertz("memory=zeros") - 1e6 / period_us).abs() < 0.05);

    let session = run(&source("draw 9, 9", "memory=random"), "", "20ms");
    assert_eq!(ends(&rows(&session))[0], (9, 9));
    assert!(rows(&session).iter().any(|row| row.address > 1));
}

#[test]
fn the_1349as_host_counts_its_primes_rightly() {
    let (_, program) = open_demo("hp1349/direct");
    let session = run(&program, "50ms button 0", "700ms");
    let is_text = |word: &&u16| *word >> 13 == 2;
    let codes = session.machine.memory().iter().filter(is_text);
    let text: String = codes.map(|&word| char::from(word as u8)).collect();
    assert!(
        text.contains("NO MEMORY 2762 PRIMES UP TO  25000"),
        "{text}"
    );
}
