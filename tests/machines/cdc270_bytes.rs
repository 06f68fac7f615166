//! The Digigraphic's bytes and beam, against section 3 and appendix D.

use afterglow_core::{Session, WriteError};
use afterglow_tests::{go_on, last_refresh, load, register, rows, run, seeded};
use proptest::prelude::*;

fn play(bytes: &str) -> Session {
    run(&load("cdc270", "a.oct", bytes, ""), "", "1ms")
}

/// Where the beam is at the end of each lit byte, with its current.
fn lit(bytes: &str) -> Vec<(f32, f32, f32)> {
    rows(&play(bytes))
        .iter()
        .map(|row| (row.to.x, row.to.y, row.brightness))
        .collect()
}

#[test]
fn appendix_d() {
    for (bytes, x, y) in [
        ("4322", 0o6400, 0o1000),
        ("4322 3507", 0o6600, 0o1340),
        ("4322 3507 2003", 0o6600, 0o1354),
        ("4322 3507 2003 1003", 0o6600, 0o1357),
    ] {
        let session = play(bytes);
        assert_eq!((register(&session, "x1"), register(&session, "y1")), (x, y));
    }
    let settled = lit(&format!("4322 3507 2003 1003 {} 5377", "1377 ".repeat(16)))[0];
    assert!((settled.0 + 639.0).abs() < 0.1 && (settled.1 - 751.0).abs() < 0.1);
}

#[test]
fn the_beam_closes_half_its_distance_in_each_byte() {
    assert_eq!(
        lit("7420 5377 5377"),
        [(16.0, 0.0, 0.5), (24.0, 0.0, 0.5), (28.0, 0.0, 0.5)]
    );
    let times: Vec<u64> = rows(&play("7420 5377 5377 5377"))
        .iter()
        .map(|row| row.start.0)
        .collect();
    assert_eq!(times, [0, 1667, 3334, 5000]);
}

#[test]
fn scales_and_negative_deltas() {
    for (byte, x, y) in [
        ("1162", 7, 2),
        ("1570", 14, 0o7761),
        ("2356", 0o7773, 0o7773),
        ("3600", 0o7437, 0),
    ] {
        assert_eq!(
            (register(&play(byte), "x1"), register(&play(byte), "y1")),
            (x, y),
            "{byte}"
        );
    }
}

#[test]
fn intensity_points_and_the_beam_during_a_reset() {
    assert_eq!(
        lit("4401 4402 4404")
            .iter()
            .map(|row| row.2)
            .collect::<Vec<_>>(),
        [0.25, 0.5, 1.0]
    );
    assert_eq!(
        lit("5000 5100 5100"),
        [(0.0, 0.0, 1.0), (5.0, 0.0, 0.5)],
        "a point, a dark move, a lit one"
    );
    assert_eq!(
        lit("5377 4020 0000 4040"),
        [(0.0, 0.0, 0.5), (128.0, 0.0, 0.5)],
        "a reset keeps the beam as it was"
    );
}

#[test]
fn termination_lasts_until_a_reset_a_sector_or_the_index() {
    for (until, lit_addresses) in [(1, vec![3, 1250]), (2, vec![1250]), (4, vec![])] {
        let source = format!("word 0o62{until}, 0o5377, 0o4000, 0o5377; band 0, 1; word 0o5377");
        let session = run(&load("cdc270", "a.cdc270", source, ""), "", "70ms");
        let addresses = |unit| {
            last_refresh(&session, unit)
                .iter()
                .map(|row| row.address)
                .collect::<Vec<_>>()
        };
        assert_eq!(
            (addresses(1), addresses(2)),
            (lit_addresses, vec![1, 2, 3, 1250])
        );
    }
}

#[test]
fn assignment_takes_effect_at_the_next_sector() {
    let source = "word 0o453, 0o514, 0o5377; band 3, 1; word 0o5377; band 4; word 0o5377; band 4, 1; word 0o5377";
    let session = run(&load("cdc270", "a.cdc270", source, ""), "", "30ms");
    assert_eq!(
        rows(&session)
            .iter()
            .map(|row| (row.address, row.screens))
            .collect::<Vec<_>>(),
        [(2, 0b1110), (61_250, 0b100), (81_250, 0b1000)]
    );
}

#[test]
fn write_replaces_the_picture_when_its_sector_comes_round() {
    let mut session = play("0");
    session.machine.write(&[0o5377; 3]).unwrap();
    go_on(&mut session, "", "70ms");
    assert_eq!(last_refresh(&session, 1).len(), 3);
    session.machine.write(&[0o5377]).unwrap();
    go_on(&mut session, "", "100ms");
    assert_eq!(last_refresh(&session, 1).len(), 1);
    assert_eq!(
        session.machine.write(&[0, 0o10000]),
        Err(WriteError::TooWide {
            index: 1,
            value: 0o10000,
            bits: 12
        })
    );
    assert_eq!(
        session.machine.write(&vec![0; 120_001]),
        Err(WriteError::TooMany {
            given: 120_001,
            room: 120_000
        })
    );
}

#[test]
fn every_byte_disassembles_and_assembles_back() {
    let list: Vec<String> = (0..0o10000).map(|byte| format!("{byte:o}")).collect();
    let program = load("cdc270", "a.oct", list.join(" "), "");
    assert_eq!(
        load("cdc270", "a.cdc270", program.disassemble(), "")
            .assembly
            .memory(),
        program.assembly.memory()
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_drawn_line_stays_near_its_path(ends in prop::array::uniform4(-2047..=2047i32)) {
        let [x0, y0, x1, y1] = ends;
        let session = run(&load("cdc270", "a.cdc270", format!("move {x0}, {y0}; draw {x1}, {y1}"), ""), "", "30ms");
        let [from, to] = [(x0, y0), (x1, y1)].map(|(x, y)| afterglow_core::Point::new(x as f32, y as f32));
        let drawn = rows(&session);
        prop_assert!(drawn.iter().all(|row| row.to.distance_to_segment(from, to) < 3.0));
        prop_assert!(drawn[0].from.distance(from) < 3.0 && drawn[drawn.len() - 1].to.distance(to) < 5.0);
    }
}
