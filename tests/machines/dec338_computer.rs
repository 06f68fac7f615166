//! What passes between the 338 and its PDP-8: IOTs, flags, interrupts, the pen and the function box.

use afterglow_core::Session;
use afterglow_tests::{ends, go_on, register, rows, run};

use crate::dec338_drawing::program;

/// A line along y = 64 from x = 1 to 512, with the pen on.
const LINE: &str = "LPON; POINT EDS; 100; 4000; VEC EDS; 4000; 5000";
/// The pen sees 18 points, so on that line it first sees x = 282.
const PEN: &str = "0 pen 300 64";

/// Waits for `flag`, then stores what each of `reads` gives from location 20 on.
fn read_after(flag: &str, reads: &[&str]) -> String {
    let stores: Vec<String> = reads
        .iter()
        .zip(0o20..)
        .map(|(iot, at)| format!("{iot}; DCA {at:o}"))
        .collect();
    format!("{flag}; JMP .-1; {}", stores.join("; "))
}

fn stored(session: &Session, count: usize) -> &[u16] {
    &session.machine.memory()[0o20..][..count]
}

#[test]
fn a_pen_hit_stops_in_mid_vector_where_the_computer_can_read_it() {
    let reads = read_after("SPLP", &["RXP", "RYP", "RDAC", "RS1", "RS2", "RDPD"]);
    let session = run(&program(0, LINE, &reads), PEN, "5ms");
    assert_eq!(
        stored(&session, 6),
        [282, 64, 0o1007, 0o4200, 0o6020, 0o4000]
    );
    assert_eq!(rows(&session).len(), 282);
}

#[test]
fn resuming_goes_on_from_the_same_step() {
    // The pen sees 37 dots of the line, unless the initial conditions turn it off after the first.
    for (conditions, hits) in [(0, 74), (0o400, 74), (0o1000, 2), (0o1400, 1)] {
        let file = "LPON; POINT EDS; 100; 4000; VEC EDS; 4000; 1000; 4000; 7000";
        let session = run(
            &program(conditions, file, "SPLP; JMP .-1; ISZ 20; RES; JMP .-4"),
            PEN,
            "9ms",
        );
        assert_eq!(
            ends(&rows(&session)),
            (1..=512)
                .chain((0..512).rev())
                .map(|x| (x, 64))
                .collect::<Vec<_>>()
        );
        assert_eq!(stored(&session, 1), [hits]);
    }
}

#[test]
fn a_pen_that_is_off_or_shut_sees_nothing() {
    for (file, input) in [
        (LINE.replace("LPON", "LPOF"), PEN),
        (LINE.into(), "0 pen 300 64\n0 pen off"),
        (LINE.into(), "0 pen 300 83"),
    ] {
        assert_eq!(
            register(&run(&program(0, &file, ""), input, "5ms"), "stop_flag"),
            1
        );
    }
}

#[test]
fn the_sense_indicator_remembers_a_hit_for_the_display_file() {
    let file = format!("{LINE}; SLPSI CLPSI; INT5; INT5; SLPSI; SC8; SC8");
    let session = run(&program(0o1400, &file, "SPLP; JMP .-1; RES"), PEN, "5ms");
    assert_eq!(
        (register(&session, "intensity"), register(&session, "scale")),
        (5, 0)
    );
}

#[test]
fn a_slaves_pen_has_its_own_flag() {
    let reads = read_after("SPSP", &["RSG1", "RSG2", "SPLP; IAC"]);
    let session = run(
        &program(0, &format!("SG2 LP1 IT1; {LINE}"), &reads),
        "0 screen 5\n0 pen 300 64",
        "5ms",
    );
    assert_eq!(stored(&session, 3), [0o6000, 0o0700, 1]);
}

#[test]
fn each_flag_interrupts_only_when_enabled() {
    for (enable, file, input, status) in [
        (0o2000, LINE, PEN, 0o4210),
        (0o4000, "VEC EDS; 0; 6001", "", 0o1210),
        (0o4000, "VEC EDS; 2001; 4000", "", 0o2210),
        (0o0001, "", "", 0o0710),
        (0o0002, "JUMP; .-1", "1ms button 3", 0o0330),
    ] {
        let handled = |conditions| {
            let session = run(
                &program(
                    conditions,
                    &format!("{file}; STOP\n*1; RS1; HLT\n*1400"),
                    "ION",
                ),
                input,
                "5ms",
            );
            session
                .machine
                .computer()
                .filter(|cpu| cpu.halted)
                .map(|cpu| cpu.ac)
        };
        assert_eq!(
            (handled(enable), handled(0o6003 & !enable)),
            (Some(status), None),
            "{file}"
        );
    }
}

#[test]
fn the_manual_interrupt_always_interrupts_and_its_skip_clears_it() {
    let file = "STOP\n*1; RS1; DCA 20; SPMI; HLT; RS1; DCA 21; HLT\n*1400";
    assert_eq!(
        stored(&run(&program(0, file, "ION"), "1ms button 12", "5ms"), 2),
        [0o750, 0o700]
    );
}

#[test]
fn buttons_complement_and_banks_reset() {
    let mut session = run(
        &program(0, "", "TAD (325); LBF; CLA; RPB; DCA 20; JMP .-2"),
        "1ms button 0\n2ms button 7",
        "3ms",
    );
    assert_eq!(
        (stored(&session, 1), session.machine.lamps(0)),
        (&[0o4005][..], 1 | 1 << 9 | 1 << 11)
    );
    go_on(&mut session, "0 button 13", "1ms");
    assert_eq!(stored(&session, 1), [0o0005]);
    go_on(&mut session, "0 button 1\n0 button 14", "1ms");
    assert_eq!(stored(&session, 1), [0o2000]);
}

#[test]
fn reading_status_clears_the_button_flag() {
    let session = run(
        &program(0, "", &read_after("SPSF", &["RS1", "RS1"])),
        "0 button 1",
        "1ms",
    );
    assert_eq!(stored(&session, 2), [0o720, 0o700]);
}

#[test]
fn each_stop_has_its_own_resume() {
    for (file, after, dots) in [
        ("STOP; SVEC EDS; 4041", "SPSF; JMP .-1; RES", 0),
        ("STOP; SVEC EDS; 4041", "SPSF; JMP .-1; RESS", 1),
        ("SVEC EDS; 4041", "STPD; SPES; HLT; RESS", 0),
        ("SVEC EDS; 4041", "STPD; SPES; HLT; RES", 1),
        ("SVEC EDS; 4062", "SPEF; JMP .-1", 0),
        ("SVEC EDS; 4062", "SPEF; JMP .-1; RES", 2),
        ("SVEC EDS; 4062", "SPEF; JMP .-1; CFD; SPEF; RES", 2),
    ] {
        assert_eq!(
            rows(&run(&program(0, file, after), "", "1ms")).len(),
            dots,
            "{after}"
        );
    }
}

#[test]
fn the_thirteenth_bits_are_in_status_2() {
    let session = run(
        &program(
            0o360,
            "SC8 INT2; VEC EDS; 1001; 4003",
            &read_after("SPSF", &["RXP", "RYP", "RS2", "RS1"]),
        ),
        "",
        "5ms",
    );
    assert_eq!(stored(&session, 4), [24, 8, 0o1322, 0o500]);
}

#[test]
fn the_vc38_reports_its_progress() {
    let file = "LPON; POINT EDS; 100; 4100; CHAR EDS; TEXT / L/";
    let session = run(
        &program(0, file, &read_after("SPLP", &["RCG", "RDAC"])),
        "0 pen 70 64",
        "1ms",
    );
    assert_eq!(stored(&session, 2), [0o6002, 0o1006]);
}

#[test]
fn the_search_stops_at_wanted_words_and_pops_and_passes_over_subroutines() {
    let file = "INCR EDS; 4000; PJMP; SUB; VEC EDS; 4001; 4001; SVEC EDS; 4041; POP\nSUB, SVEC EDS; 4041; POP";
    for (wanted, found) in [
        (0o4000, vec![0o1002, 0o1012]),
        (0o2000, vec![0o1006, 0o1011, 0o1012]),
    ] {
        let search = format!(
            "STPD; TAD (17); DCA 10; TAD ({wanted:o}); SRCH; CLA; TAD (1000); INIT; CLA
             WAIT, SSPF; SKP; JMP DONE; SSDF; JMP WAIT; RDAC; DCA I 10; RSCH; JMP WAIT
             DONE, RDAC; DCA I 10"
        );
        let session = run(&program(0, file, &search), "", "2ms");
        assert_eq!(stored(&session, found.len()), found);
        assert_eq!((rows(&session).len(), register(&session, "x")), (0, 0));
    }
}
