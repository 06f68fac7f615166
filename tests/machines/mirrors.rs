//! The 338's Mirrors, which leans on vector continue, the edge flags, the search logic and the manual interrupt.

use afterglow_core::Session;
use afterglow_program::Program;
use afterglow_tests::{go_on, open_demo, run, word_at};

const COORDINATE: u16 = 0o1777;
const ROOSTS: [usize; 3] = [0o4000, 0o4200, 0o4400];

/// Where each bat hangs.
fn bats(session: &Session, program: &Program) -> [u16; 3] {
    let labels = &program.assembly.labels;
    let offset = (labels["BATX"] - labels["BAT"]) as usize;
    ROOSTS.map(|roost| session.machine.memory()[roost + offset] & COORDINATE)
}

#[test]
fn the_ray_meets_the_ceiling_where_a_straight_line_through_the_mirrors_would() {
    let (_, program) = open_demo("dec338/mirrors");
    for (x, y) in [(752, 948), (300, 700), (900, 500), (100, 980)] {
        let session = run(
            &program,
            &format!("0 pen {x} {y}\n150ms pen off\n"),
            "300ms",
        );
        let aim = ["AIMX", "AIMY"].map(|label| f32::from(word_at(&session, &program, label)));
        assert!(
            (aim[0] - x as f32).abs() <= 4.0 && (aim[1] - y as f32).abs() <= 16.0,
            "{aim:?}"
        );
        let slope = (aim[0] - 512.0) / (aim[1] - 96.0);
        let spots = &session.machine.memory()[program.assembly.labels["SPOTS"] as usize..];
        for (bounce, spot) in (0u8..).zip(&spots[..3]) {
            let unfolded = 512.0 + slope * (927.0 + 2048.0 * f32::from(bounce));
            let expected = 1024.0 - (unfolded.rem_euclid(2048.0) - 1024.0).abs();
            let found = f32::from(spot & COORDINATE);
            assert!(
                (found - expected).abs() < 12.0,
                "{x}, {y}: {found} against {expected}"
            );
        }
    }
}

#[test]
fn the_search_turns_a_bat_over_and_back() {
    let (_, program) = open_demo("dec338/mirrors");
    let labels = &program.assembly.labels;
    let changes = |session: &Session| {
        let memory = session.machine.memory();
        let pattern = &memory[labels["BAT"] as usize..labels["BATEND"] as usize];
        let pairs = pattern.iter().zip(&memory[ROOSTS[1]..]).skip(4);
        pairs
            .map(|(pattern, copy)| pattern ^ copy)
            .collect::<Vec<_>>()
    };
    // A mode word and 29 vectors; a mode word and 7 short vectors; the stop.
    let turned = [&[0][..], &[0o2000, 0].repeat(29), &[0], &[0o2000; 7], &[0]].concat();
    let mut session = run(&program, "0 pen 512 596", "300ms");
    assert_eq!(changes(&session), turned);
    go_on(&mut session, "0 pen 1000 116", "300ms");
    assert_eq!(changes(&session), vec![0; turned.len()]);
}

#[test]
fn only_the_manual_interrupt_moves_the_bats() {
    let (_, program) = open_demo("dec338/mirrors");
    let mut session = run(&program, "100ms type \"abc\"\n+0 button 5", "600ms");
    assert_eq!(bats(&session, &program), [96, 448, 800]);
    for _ in 0..8 {
        let before = bats(&session, &program);
        go_on(&mut session, "0 button 12", "170ms");
        assert_ne!(bats(&session, &program), before);
    }
    assert!(session.refresh_hz() > 25.0);
}
