//! The two processors: their times, their devices, and their agreement with SIMH.

use std::collections::BTreeMap;
use std::fmt::Write;

use afterglow_core::{Action, Image, Input, Session, Signal, Time, dec338};
use afterglow_tests::{load, peer, printed, run, seeded};
use proptest::prelude::*;

/// How long a program takes up to and including its HLT.
fn duration(source: &str, cpu: &str) -> u64 {
    let mut session = load("dec338", "a.pal", source, cpu).power_up();
    loop {
        session.run_for(Time(50));
        if let Some(cpu) = session.machine.computer().filter(|cpu| cpu.halted) {
            return cpu.now.0;
        }
    }
}

#[test]
fn each_processor_has_its_own_cycle_times() {
    for (source, classic, e) in [
        ("CLA", 1500, 1200),
        ("JMP .+1", 1500, 1200),
        ("TAD 20", 3000, 2600),
        ("TAD I 20", 4500, 3800),
        ("TAD I 10", 4500, 4000),
        ("JMP I .+1; .+1", 3000, 2400),
        ("IOF", 3750, 1200),
    ] {
        let source = format!("{source}; HLT");
        assert_eq!(
            (
                duration(&source, "cpu=8") - 1500,
                duration(&source, "cpu=8e") - 1200
            ),
            (classic, e),
            "{source}"
        );
    }
}

#[test]
fn only_the_8e_has_mq_bsw_and_caf() {
    for (source, classic, e) in [
        ("TAD (1234); BSW", 0o1234, 0o3412),
        ("IAC; MQL; IAC; IAC; MQA", 3, 3),
        ("IAC; MQL", 1, 0),
        ("IAC; CAF", 1, 0),
    ] {
        let ac = |cpu| {
            run(
                &load("dec338", "a.pal", format!("{source}; HLT"), cpu),
                "",
                "1ms",
            )
            .machine
            .computer()
            .unwrap()
            .ac
        };
        assert_eq!((ac("cpu=8"), ac("cpu=8e")), (classic, e), "{source}");
    }
}

#[test]
fn the_teletype_prints_ten_characters_a_second() {
    let program = load(
        "dec338",
        "a.pal",
        "TAD (\"A); TLS; TSF; JMP .-1; JMP .-3",
        "",
    );
    assert_eq!(printed(&run(&program, "", "950ms")), "A".repeat(10));
}

#[test]
fn a_key_interrupts_and_arrives_with_its_eighth_bit() {
    let program = load("dec338", "a.pal", "*1; KRB; HLT\n*200; ION; JMP .", "");
    let session = run(&program, "1ms type \"a\"", "2ms");
    assert_eq!(
        (
            session.machine.computer().unwrap().ac,
            session.machine.memory()[0]
        ),
        (0o341, 0o201)
    );
}

#[test]
fn the_reader_feeds_the_punch() {
    let source = "LOOP, RFC; RSF; JMP .-1; CLA; RRB; PLS; PSF; JMP .-1; JMP LOOP";
    let mut session = load("dec338", "a.pal", source, "").power_up();
    session.act(&Action::Input(Input::Tape(vec![0, 0o377, 0o125, 9])));
    // Three frames take 3 × 3.3 ms to read, with two punchings of 20 ms between them.
    session.run_for(Time::ms(55));
    assert_eq!(
        session.trace.signals,
        [0, 0o377, 0o125].map(Signal::Punched)
    );
}

/// Any word that SIMH and we should agree on, even if the program later runs it.
/// That leaves out the IOTs of other devices, the halts, and the arithmetic element, which SIMH has and we lack.
fn comparable_word() -> impl Strategy<Value = u16> {
    prop_oneof![
        12 => 0..0o6000u16,
        3 => 0o7000..0o7400u16,
        2 => (0o7400..0o10000u16).prop_map(|word| if word & 1 == 0 { word & !2 } else { word & 0o7721 }),
        1 => (0..2u16, 1..4u16).prop_map(|(field, pulses)| 0o6200 | field << 3 | pulses),
        1 => prop::sample::select(vec![0o6214, 0o6224, 0o6234, 0o6000, 0o6001, 0o6002, 0o6004]),
    ]
}

fn is_comparable(word: u16) -> bool {
    match word {
        0o6000..=0o6002
        | 0o6004
        | 0o6214
        | 0o6224
        | 0o6234
        | 0o6201..=0o6203
        | 0o6211..=0o6213
        | ..0o6000
        | 0o7000..0o7400 => true,
        0o6000..0o7000 => false,
        _ => word & if word & 1 == 0 { 2 } else { 0o56 } == 0,
    }
}

proptest! {
    #![proptest_config(proptest::test_runner::Config { max_shrink_iters: 0, ..seeded(60) })]

    #[test]
    #[cfg_attr(not(has_simh), ignore = "needs SIMH")]
    fn random_programs_end_as_in_simh(words in prop::collection::vec(comparable_word(), 0o20000), switches in 0..0o10000u16) {
        let image = Image { words: (0..).zip(words.iter().copied()).collect(), start: 0o200, ..Image::default() };
        let mut session = Session::power_up(&dec338::MODEL, &image, &[("cpu", "8e")]);
        session.act(&Action::Input(Input::Switches(switches)));
        // The program may have made a word of its own that is not comparable; stop there.
        while let Some(cpu) = session.machine.computer()
            && cpu.instructions < 3000
            && is_comparable(cpu.core[usize::from(cpu.fields.instruction << 12 | cpu.pc)])
        {
            session.run_for(cpu.now + Time(1) - session.now());
        }
        let cpu = session.machine.computer().unwrap();

        let mut script = format!("set cpu 32k\nd sr {switches:o}\nd pc 200\n");
        for (address, word) in words.iter().enumerate() {
            writeln!(script, "d {address:o} {word:o}").unwrap();
        }
        write!(script, "step {}\ne pc\ne ac\ne l\ne mq\ne cpu DF\ne 0-17777\nquit\n", cpu.instructions).unwrap();
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, script).unwrap();
        let output = peer("pdp8", file.path());
        let theirs: BTreeMap<&str, u16> = output
            .lines()
            .filter_map(|line| line.split_once(":\t"))
            .map(|(name, value)| (name, u16::from_str_radix(value, 8).unwrap()))
            .collect();

        let ours = [cpu.fields.instruction << 12 | cpu.pc, cpu.ac, cpu.link.into(), cpu.mq, cpu.fields.data];
        prop_assert_eq!(ours, ["PC", "AC", "L", "MQ", "DF"].map(|name| theirs[name]));
        for address in 0..0o20000 {
            prop_assert_eq!(cpu.core[address], theirs[format!("{address:o}").as_str()], "at {:o}", address);
        }
    }
}
