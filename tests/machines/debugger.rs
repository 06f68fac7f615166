//! Steps, breakpoints, rewind, and picking a word from the screen.

use afterglow_core::debugger::{Debugger, Step};
use afterglow_core::{Point, Session, Time};
use afterglow_tests::{load, run};

/// The display file is at 10000, and its vector at 10004.
fn line() -> Session {
    load(
        "dec338",
        "a.oct",
        "1101 0100 4100 1121 4000 4400 2001 0000",
        "",
    )
    .power_up()
}

#[test]
fn a_step_is_one_instruction_one_word_or_one_refresh() {
    let (mut session, mut debugger) = (line(), Debugger::default());
    for pc in 0o201..0o204 {
        debugger.step(&mut session, Step::Instruction);
        assert_eq!(session.machine.computer().unwrap().pc, pc);
    }
    for address in 0o10000..0o10007 {
        debugger.step(&mut session, Step::Word);
        assert_eq!(session.machine.fetched(0).1, address);
    }
    debugger.step(&mut session, Step::Refresh);
    let before = session.now();
    debugger.step(&mut session, Step::Refresh);
    assert!(
        (Time::us(281)..Time::us(400)).contains(&(session.now() - before)),
        "256 lit steps and eight words"
    );
}

#[test]
fn breakpoints_stop_the_computer_and_every_display() {
    let cases = [
        (line(), 0o205),
        (line(), 0o10004),
        (load("hp1349", "a.hex", "0 1 2 3", "").power_up(), 2),
        (load("cdc270", "a.oct", "0", "").power_up(), 777),
    ];
    for (mut session, address) in cases {
        let mut debugger = Debugger::default();
        debugger.breakpoints.push(address);
        assert!(debugger.run(&mut session, Time::ms(20)));
        let pc = session.machine.computer().map(|cpu| u32::from(cpu.pc));
        assert!(
            pc == Some(address) || session.machine.fetched(session.unit).1 == address,
            "{address}"
        );
    }
}

#[test]
fn rewind_reaches_back_ten_seconds_to_the_same_state() {
    let counter = load("dec338", "a.pal", "ISZ 20; JMP .-1; ISZ 21; JMP .-3", "");
    let (mut session, mut debugger) = (counter.power_up(), Debugger::default());
    debugger.keeps_history = true;
    (0..120).for_each(|_| assert!(!debugger.run(&mut session, Time::ms(100))));
    let past = debugger.rewind(0).unwrap();
    assert!(session.now() - past.now() >= Time::ms(10_000));
    assert!(
        past.machine.memory()
            == run(&counter, "", &format!("{}ns", past.now().0))
                .machine
                .memory()
    );
}

#[test]
fn pointing_finds_the_word_and_its_fields() {
    let mut session = line();
    session.run_for(Time::ms(5));
    let grid = session.screen().current_grid();
    let pick = session
        .pick_at(grid.to_glass(Point::new(200.0, 70.0)))
        .unwrap();
    assert_eq!(
        (pick.address, pick.reading.kind, &pick.reading.figures[..]),
        (0o10004, "vector", &[("dx", 256), ("dy", 0)][..])
    );
    assert_eq!(
        pick.reading.words[1]
            .iter()
            .map(|field| field.value)
            .collect::<Vec<_>>(),
        [1, 0, 256]
    );
    assert!(
        session
            .pick_at(grid.to_glass(Point::new(200.0, 200.0)))
            .is_none()
    );
}
