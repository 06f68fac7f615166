//! DEC's processor diagnostics and FOCAL. The expected output is what SIMH 3.8.1 prints.

use afterglow_core::{Session, Time};
use afterglow_tests::{go_on, load, printed, run, sample};

fn run_instructions(session: &mut Session, millions: u64) {
    while session
        .machine
        .computer()
        .is_some_and(|cpu| !cpu.halted && cpu.instructions < millions * 1_000_000)
    {
        session.run_for(Time::ms(1));
    }
}

fn start(tape: &str, cpu: &str, switches: &str) -> Session {
    let tape = sample(&format!("tapes/{tape}.bin"));
    // SIMH's printer takes no time, so its counts need ours to be quick too.
    let program = load(
        "dec338",
        "tape.bin",
        tape,
        &format!("cpu={cpu} teletype=fast"),
    );
    run(&program, &format!("0 switches {switches}"), "0")
}

fn assert_passes(mut session: Session, millions: u64, text: &str, times: usize) {
    run_instructions(&mut session, millions);
    let cpu = session.machine.computer().unwrap();
    assert!(!cpu.halted, "halted at {:04o}", cpu.pc);
    assert_eq!(
        printed(&session).replace(['\r', '\n'], ""),
        text.repeat(times)
    );
}

macro_rules! diagnostics {
    ($($name:ident: $tape:literal, $cpu:literal, $switches:literal, $millions:literal => $times:literal x $text:literal;)*) => {$(
        #[test]
        #[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
        fn $name() {
            assert_passes(start($tape, $cpu, $switches), $millions, $text, $times);
        }
    )*};
}

diagnostics! {
    instruction_test_2: "maindec-8e-d0bb", "8e", "0000", 20 => 8 x "\x07";
    random_and: "maindec-8e-d0db", "8e", "0000", 30 => 25 x "A";
    random_tad: "maindec-8e-d0eb", "8e", "0000", 30 => 10 x "T";
    random_isz: "maindec-8e-d0fc", "8e", "0000", 30 => 9 x "FC";
    random_dca: "maindec-8e-d0gc", "8e", "0000", 30 => 12 x "\x07";
    memory_extension_and_time_share: "maindec-08-dhmca-b", "8e", "0007", 200 => 2 x "\x07";
    classic_random_jmp: "maindec-08-d04b", "8", "0000", 30 => 7 x "04";
}

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn instruction_test_1() {
    let mut session = start("maindec-8e-d0ab", "8e", "7777");
    run_instructions(&mut session, 1);
    let cpu = session.machine.computer().unwrap();
    assert_eq!((cpu.halted, cpu.pc, cpu.ac), (true, 0o147, 0));
    go_on(&mut session, "0 continue", "0");
    assert_passes(session, 20, "\x07", 6);
}

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn classic_instruction_test_2b() {
    let mut session = start("maindec-08-d02b", "8", "1600");
    run_instructions(&mut session, 100);
    let text = printed(&session).replace(['\r', '\n'], "");
    assert!(!session.machine.computer().unwrap().halted);
    assert!(
        text.len() > 22 && "ADD OKROT2B".repeat(text.len()).starts_with(&text),
        "{text}"
    );
}

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn focal_computes_on_both_computers() {
    let tape = sample("tapes/focal69.pt");
    for cpu in ["cpu=8", "cpu=8e"] {
        let session = run(
            &load("dec338", "focal69.pt", &tape, cpu),
            r#"3s type "TYPE 2+2,FSQT(2),!\r""#,
            "12s",
        );
        let text = printed(&session);
        assert!(
            text.contains('*') && text.contains("4.0000") && text.contains("1.4142"),
            "{text}"
        );
    }
}
