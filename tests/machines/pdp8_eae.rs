//! The extended arithmetic element, against SIMH and against arithmetic.

use std::fmt::Write;

use afterglow_core::{Session, Time};
use afterglow_tests::{case, load, peer, rows, run, seeded};
use proptest::prelude::*;

/// The link, AC and MQ when a program has halted.
fn result(source: &str, cpu: &str) -> (bool, u16, u16) {
    let program = load(
        "dec338",
        "a.pal",
        format!("{source}; HLT"),
        &format!("eae=on {cpu}"),
    );
    let session = run(&program, "", "1ms");
    let cpu = session.machine.computer().unwrap();
    assert!(cpu.halted);
    (cpu.link, cpu.ac, cpu.mq)
}

#[test]
fn every_machine_divides_with_it() {
    for machine in ["dec338", "vt8e", "saskatchewan"] {
        let program = load(machine, "a.pal", case("pdp8/eae-divide.pal"), "eae=on");
        let session = run(&program, "", "1ms");
        let cpu = session.machine.computer().unwrap();
        assert_eq!((cpu.ac, cpu.lacks()), (0o52 / 6, &[][..]), "{machine}");
    }
}

#[test]
fn the_older_element_has_only_mode_a_and_no_scl() {
    let same_on_both = [
        // 7777 squared is 7776 0001.
        ("STA; MQL MUY; 7777", (false, 0o7776, 1)),
        ("TAD (144); MQL DVI; 7", (false, 2, 14)),
        ("IAC; DVI; 1", (true, 1, 1)),
        ("IAC; MQL; NMI; CLA SCA", (false, 22, 0)),
        ("IAC; MQL SHL; 13", (false, 1, 0)),
        ("TAD (4000); ASR; 2", (true, 0o7400, 0)),
        ("TAD (4001); LSR; 0", (false, 0o2000, 0o4000)),
    ];
    for (source, expected) in same_on_both {
        assert_eq!(result(source, "cpu=8"), expected, "{source}");
        assert_eq!(result(source, "cpu=8e"), expected, "{source}");
    }
    // The word after SCL is IAC, and 7001 complemented ends in 36.
    assert_eq!(result("SCL; IAC; SCA", "cpu=8e").1, 0o36);
    assert_eq!(result("SCL; IAC; SCA", "cpu=8").1, 1);
    // In mode B a count of 1 shifts once, and in mode A twice.
    assert_eq!(result("SWAB; IAC; SHL; 1", "cpu=8e").1, 2);
    assert_eq!(result("SWAB; IAC; SHL; 1", "cpu=8").1, 4);
    assert_eq!(result("SWAB; CAF; IAC; SHL; 1", "cpu=8e").1, 4);
}

#[test]
fn it_stores_nothing_where_there_is_no_core() {
    let source = "STA; SWAB; CDF 20; DST; 100; HLT";
    for (core, stored) in [("32k", 0o7777), ("8k", 0)] {
        let program = load(
            "saskatchewan",
            "a.pal",
            source,
            &format!("eae=on core={core}"),
        );
        assert_eq!(run(&program, "", "1ms").machine.memory()[0o20100], stored);
    }
}

#[test]
fn its_long_instructions_draw_the_same_however_a_run_is_cut() {
    let source = "TAD (FILE); INIT; LOOP, CLA; DVI; 7; RXP; DCA 20; JMP LOOP
                  FILE, INT7; POINT EDS; 100; 4100; VEC EDS; 4300; 4500; JUMP; FILE";
    let program = load("dec338", "a.pal", source, "eae=on");
    let whole = run(&program, "", "7ms");
    let mut cut = program.power_up();
    for _ in 0..1000 {
        cut.run_for(Time::us(7));
    }
    assert!(rows(&whole).len() > 1000 && rows(&whole) == rows(&cut));
    assert_eq!(whole.machine.memory(), cut.machine.memory());
}

/// Edges of the arithmetic come up far more often than by chance.
fn operand() -> impl Strategy<Value = u16> {
    let edges = vec![0, 1, 0o2000, 0o3777, 0o4000, 0o6000, 0o7777];
    prop_oneof![2 => 0..0o10000u16, 1 => 0..0o40u16, 2 => prop::sample::select(edges)]
}

/// Source that sets the registers, runs one instruction and stores all that it may have changed.
fn trial() -> impl Strategy<Value = String> {
    let instruction = (0..0o200u16).prop_map(|bits| 0o7401 | bits << 1);
    let mode = prop::sample::select(vec!["SWAB", "SWBA", "NOP", "CLA"]);
    (mode, operand(), operand(), any::<bool>(), instruction, operand(), operand()).prop_map(
        |(mode, mq, ac, link, instruction, next, data)| {
            let link = if link { "STL" } else { "CLL" };
            // The next word may be run too, so it is kept to an AND. As an address it leads into field 1.
            let next = if matches!(instruction & 0o56, 0o04 | 0o06) { next } else { next & 0o177 };
            format!(
                "CLA; {mode}; TAD ({data:o}); DCA I ({next:o}); TAD ({mq:o}); MQL; TAD ({ac:o}); {link}
                 {instruction:o}; {next:o}; JMS I [STORE]\n"
            )
        },
    )
}

const STORE: &str = "*10; 3777
    *100; STORE, 0; CDF 0; DCA I 10; GTF; AND [6000]; DCA I 10; SGT; IAC; DCA I 10
    MQA; DCA I 10; SCA; DCA I 10; CDF 10; JMP I STORE";

fn memory_in_simh(before: &Session) -> Vec<u16> {
    let mut script = "set cpu 8k\nset cpu eae\n".to_owned();
    for (address, word) in before.machine.memory()[..0o4000].iter().enumerate() {
        writeln!(script, "d {address:o} {word:o}").unwrap();
    }
    script += "d pc 200\nstep 100000\ne 0-17777\nquit\n";
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, script).unwrap();
    let output = peer("pdp8", file.path());
    let words = output.lines().filter_map(|line| line.split_once(":\t"));
    words
        .map(|(_, word)| u16::from_str_radix(word, 8).unwrap())
        .collect()
}

proptest! {
    #![proptest_config(proptest::test_runner::Config { max_shrink_iters: 0, ..seeded(40) })]

    #[test]
    #[cfg_attr(not(has_simh), ignore = "needs SIMH")]
    fn random_programs_end_as_in_simh(trials in prop::collection::vec(trial(), 90)) {
        let pages: Vec<String> = trials.chunks(6).map(<[String]>::concat).collect();
        let source = format!("{STORE}\n*200; CDF 10\n{}HLT", pages.join("JMP .+200&7600\nPAGE\n"));
        let program = load("dec338", "a.pal", source, "cpu=8e eae=on");
        let theirs = memory_in_simh(&program.power_up());
        let session = run(&program, "", "50ms");
        let ours = session.machine.memory();
        prop_assert_eq!(ours[0o10], 0o3777 + 90 * 5);
        for address in (0o4000..0o20000_usize).chain(0..0o4000) {
            let trial = trials.get(address.saturating_sub(0o4000) / 5);
            prop_assert_eq!(ours[address], theirs[address], "at {:o}, after {:?}", address, trial);
        }
    }
}
