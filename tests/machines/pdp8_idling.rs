//! Passing over a dark raster's lines, and running on through a wait, must change nothing. Neither can happen in a run
//! of one instruction, so the same program in slices that short is the peer.

use afterglow_core::{Session, Time};
use afterglow_tests::{go_on, load, register, rows};

const SHORTER_THAN_AN_INSTRUCTION: Time = Time(1100);

/// Runs a program both ways, and gives the session that ran whole.
fn compared(machine: &str, source: &str, options: &str, input: &str) -> Session {
    let mut whole = load(machine, "a.pal", source, options).power_up();
    go_on(&mut whole, input, "0");
    let mut sliced = whole.clone();
    for _ in 0..24 {
        for _ in 0..12_345 {
            sliced.run_for(SHORTER_THAN_AN_INSTRUCTION);
        }
        whole.run_for(sliced.now() - whole.now());
        let [quick, slow] = [&whole, &sliced].map(|session| {
            let cpu = session.machine.computer().unwrap();
            let registers = session.machine.registers();
            let values: Vec<i32> = registers.iter().map(|register| register.value).collect();
            (cpu.now, cpu.instructions, cpu.pc, cpu.ac, values)
        });
        assert_eq!(quick, slow, "{options}");
    }
    assert!(
        whole.machine.memory() == sliced.machine.memory(),
        "{options}"
    );
    assert!(rows(&whole) == rows(&sliced), "{options}");
    assert!(!rows(&whole).is_empty(), "{options}");
    whole
}

#[test]
fn the_colour_display_starts_and_stops_on_the_same_lines() {
    let source = "
        *200
        LOOP, KSF; JMP .-1; KCC; DON
              KSF; JMP .-1; KCC; LAS; DCA 1000; 6142; JMP LOOP
        *1000; 7010; 777";
    let input = "0 switches 1020\n21ms type \"A\"\n138ms type \"B\"\n277ms type \"C\"";
    let session = compared("saskatchewan", source, "", input);
    assert_eq!(register(&session, "running"), 1);
}

#[test]
fn dark_terminals_keep_their_clocks_and_heed_their_knobs() {
    // It waits for two frames and a key, and starts the second terminal when its clock has ticked.
    let source = "
        *200
              DPCL; JMP .-1; ISZ FRAMES; JMP .-3
              KSF; JMP .-1
              6426; NOP; 6426; JMP .-1        / DPCL, on the second terminal
              TAD (TEXT); 6420; 6421; JMP .
        FRAMES, -2
        TEXT, 101; 102; 103";
    let input = "23ms knob 0 1\n27ms knob 0 0.5\n44ms set mains=50\n101ms type \"A\"";
    for options in ["terminals=2", "terminals=4 columns=32"] {
        compared("vt8e", source, options, input);
    }
}
