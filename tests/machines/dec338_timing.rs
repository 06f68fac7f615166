//! The brochure's rates. None of them is a constant in the emulator: they come out of its steps, settling and breaks.

use afterglow_core::Time;
use afterglow_tests::{go_on, register, rows, run};

use crate::dec338_drawing::program;

/// The mean time between dots, in microseconds.
fn pace(file: &str) -> f64 {
    let dots = rows(&run(&program(0, file, ""), "", "3ms"));
    (dots[dots.len() - 1].start - dots[0].start).seconds() * 1e6 / (dots.len() - 1) as f64
}

#[test]
fn points_are_plotted_at_the_quoted_rates() {
    for (file, quoted) in [
        (
            format!("POINT EDS; {}", "4000; 0; 4000; 200;".repeat(100)),
            46.0,
        ),
        (
            format!("POINT EDS; {}", "4000; 0; 4000; 177;".repeat(100)),
            20.0,
        ),
        (format!("GRAPH EDS; {}", "0; 200;".repeat(100)), 40.0),
        (format!("GRAPH EDS; {}", "0; 177;".repeat(150)), 14.0),
    ] {
        assert!(
            (pace(&file) - quoted).abs() < 1.0,
            "{} against {quoted}",
            pace(&file)
        );
    }
}

#[test]
fn lit_steps_take_1100_ns_and_dark_ones_300() {
    assert!((pace("VEC EDS; 4000; 5750") - 1.1).abs() < 1e-9);
    let across = |steps: u16| pace(&format!("VEC EDS; 4000; 1; 0; {steps:o}; 4000; 4001"));
    assert!((across(1010) - across(10) - 300.0).abs() < 1.6);
}

#[test]
fn a_typical_character_takes_about_50_us() {
    let text = "THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG 1967";
    let dots = rows(&run(
        &program(0, &format!("CHAR EDS; TEXT /{text}/"), ""),
        "",
        "9ms",
    ));
    let each = (dots[dots.len() - 1].start - dots[0].start).seconds() * 1e6 / text.len() as f64;
    assert!((42.0..58.0).contains(&each), "{each}");
}

#[test]
fn control_characters_take_8_to_10_us_and_a_carriage_return_about_40() {
    for (control, quoted) in [(0o4017, 8.0..10.0), (0o6100, 36.0..44.0)] {
        let time = |words: usize| {
            let file = format!(
                "SVEC EDS; 4041; CHAR EDS; {} 0; SVEC EDS; 4041",
                "0101;".repeat(words)
            );
            let mut program = program(0, &file, "");
            program.assembly.image.words.push((0o2001, control));
            let dots = rows(&run(&program, "", "9ms"));
            (dots[1].start - dots[0].start).seconds() * 1e6
        };
        assert!(
            quoted.contains(&((time(50) - time(0)) / 100.0)),
            "{}",
            (time(50) - time(0)) / 100.0
        );
    }
}

#[test]
fn the_display_takes_at_most_one_cycle_in_four_and_none_while_halted() {
    let mut session = run(&program(0, "JUMP; .-1", ""), "", "60ms");
    let cpu = session.machine.computer().unwrap().clone();
    assert!((Time::us(14_950)..=Time::ms(15)).contains(&cpu.stolen));
    assert!((29_950..30_050).contains(&cpu.instructions));
    go_on(&mut session, "0 stop", "10ms");
    assert_eq!(
        (
            session.machine.computer().unwrap().stolen,
            register(&session, "running")
        ),
        (cpu.stolen, 1)
    );
}

#[test]
fn mains_sync_gives_whole_fractions_of_the_mains() {
    for (lines, mains, hertz) in [(1, 60, 60.0), (1, 50, 50.0), (10, 60, 30.0), (16, 60, 20.0)] {
        let file = format!(
            "TOP, VEC EDS; {} 0; 4000; CACIF; SACIF; JUMP; .-2; JUMP; TOP",
            "4000; 1777; 4000; 3777;".repeat(lines)
        );
        let session = run(
            &program(0, &file, ""),
            &format!("0 set mains={mains}"),
            "600ms",
        );
        assert!(
            (session.refresh_hz() - hertz).abs() < 0.05,
            "{} against {hertz}",
            session.refresh_hz()
        );
    }
}

#[test]
fn the_refresh_is_the_outer_loop() {
    let line = "VEC EDS; 4000; 1777; 100; 7777";
    for (file, after, lines) in [
        (
            format!("TOP, CCB CSB; ROW, {line}; SNSZ; JUMP; ROW; JUMP; TOP"),
            "",
            16.0,
        ),
        (
            format!("TOP, CCB; PJMP; SUB; PJMP; SUB; JUMP; TOP; SUB, {line}; JUMP; .+1; POP"),
            "",
            2.0,
        ),
        (
            format!("CCB; {line}"),
            "SPSF; JMP .-1; TAD (1000); INIT; CLA; JMP .-5",
            1.0,
        ),
    ] {
        let period = 1e6 / run(&program(0o360, &file, after), "", "600ms").refresh_hz();
        let steps = lines * 1023.0 * (1.1 + 0.3);
        assert!(
            (steps..steps * 1.1).contains(&period),
            "{period} against {steps}: {file}"
        );
    }
}
