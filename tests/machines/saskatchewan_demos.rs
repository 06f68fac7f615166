//! The two Saskatchewan demos that work out their pictures as they go.

use std::collections::BTreeMap;

use afterglow_core::saskatchewan::{HEIGHT, WORDS_IN_LINE, line_address};
use afterglow_core::{Session, Stroke, Time};
use afterglow_tests::{go_on, last_refresh, open_demo, run, seeded, word_at};
use proptest::prelude::*;

const EMPTY: u16 = 0o777;
const LINE_CODE: u16 = 0o7000;

fn line(session: &Session, y: u16) -> &[u16] {
    &session.machine.memory()[line_address(y).into()..][..WORDS_IN_LINE]
}

/// The fewest words for these points (thesis, 7.1).
fn formatted(points: &BTreeMap<u16, u16>) -> Vec<u16> {
    let points: Vec<(u16, u16)> = points.iter().map(|(&x, &colour)| (x, colour)).collect();
    let mut words = Vec::new();
    for run in points.chunk_by(|left, right| (left.0 + 1, left.1) == *right) {
        words.push(run[0].1 | run[0].0);
        if let [_, .., (last, _)] = run {
            words.push(LINE_CODE | last);
        }
    }
    words.resize(WORDS_IN_LINE, EMPTY);
    words
}

/// Each touch is a stroke of its own, so they go to red, green and blue in turn.
fn touch(session: &mut Session, x: u16, y: u16) {
    go_on(session, &format!("0 pen {x} {y}\n+5ms pen off"), "7ms");
}

fn traced_map() -> Session {
    let mut session = open_demo("saskatchewan/thesis").1.power_up();
    for _ in 0..9 {
        session.run_for(Time::SECOND);
        session.trace.strokes.clear();
    }
    session
}

#[test]
fn the_thesis_demo_keeps_to_the_core_that_it_had() {
    let (_, program) = open_demo("saskatchewan/thesis");
    let is_program_area = |address: u32| address < 0o20000 && address % 0o10000 < 0o1000;
    assert!(program.assembly.memory().into_keys().all(is_program_area));

    let mut session = traced_map();
    go_on(&mut session, "", "100ms");
    let picture = last_refresh(&session, 0);
    let span = |values: Vec<i32>| values.iter().max().unwrap() - values.iter().min().unwrap();
    let across = span(
        picture
            .iter()
            .flat_map(|row| [row.from.x as i32, row.to.x as i32])
            .collect(),
    );
    let up = span(picture.iter().map(|row| row.to.y as i32).collect());
    assert!(
        (135..=165).contains(&across) && (135..=165).contains(&up),
        "{across} by {up}"
    );
    for disc_monitor in [0o7600, 0o17600] {
        assert_eq!(
            session.machine.memory()[disc_monitor..][..0o200],
            [0; 0o200]
        );
    }
}

#[test]
fn the_formatter_gives_the_fewest_words_in_whatever_order_points_come() {
    let map = traced_map();
    // Three touches make a turn, of which the first two are wanted here or made elsewhere.
    let turn = (20..34u16, proptest::option::weighted(0.2, 20..34u16));
    proptest!(seeded(40), |(turns in prop::collection::vec(turn, 1..30), y in 20..22u16)| {
        let mut session = map.clone();
        let mut points = BTreeMap::new();
        for (red, green) in turns {
            touch(&mut session, red, y);
            points.entry(red).or_insert(0o4000);
            touch(&mut session, green.unwrap_or(0), if green.is_some() { y } else { 0 });
            if let Some(green) = green {
                points.entry(green).or_insert(0o2000);
            }
            touch(&mut session, 0, 0);
            prop_assert_eq!(line(&session, y), formatted(&points));
        }
    });
}

#[test]
fn a_full_line_loses_its_rightmost_element() {
    let mut session = traced_map();
    let next_line = line(&session, 22).to_vec();
    go_on(
        &mut session,
        "0 pen 200 20\n+5ms pen 220 20\n+80ms pen off",
        "100ms",
    );
    for x in 0..14 {
        touch(&mut session, 10 + 2 * x, 20);
    }
    assert_eq!(line(&session, 20)[14..], [0o4000 + 200, LINE_CODE + 220]);
    touch(&mut session, 5, 20);
    assert_eq!(line(&session, 20)[0] & EMPTY, 5);
    assert_eq!(line(&session, 20)[14] & EMPTY, 36);
    assert_eq!(line(&session, 20)[15], EMPTY);
    assert_eq!(line(&session, 22), next_line);
}

#[test]
fn each_chart_has_just_one_sounding_in_the_wrong_lane() {
    let (_, program) = open_demo("saskatchewan/contours");
    let mut session = run(&program, "", "1500ms");
    for chart in 0..9 {
        let picture = last_refresh(&session, 0);
        let mut strays = Vec::new();
        for (row, column) in (0..9).flat_map(|row| (0..7).map(move |column| (row, column))) {
            let (x, y) = (58 + 34 * column, 24 + 48 * row);
            // A figure is on every other line, so on the line between only contours and the land pass it.
            let between = y + 1 - column % 2;
            let in_figure = |stroke: &&Stroke| {
                stroke.to.y as u16 == y + column % 2 && (stroke.to.x - f32::from(x)).abs() <= 5.0
            };
            let colour = picture.iter().find(in_figure).expect("a figure").guns;
            let is_between_columns = |at: f32| (7.0..28.0).contains(&((at - 58.0) % 34.0));
            let passed = picture.iter().filter(|stroke| {
                stroke.to.y as u16 == between
                    && is_between_columns(stroke.to.x)
                    && stroke.to.x < x.into()
            });
            if [4, 6, 3, 1][passed.count()] != colour {
                strays.push((x, y));
            }
        }
        assert_eq!(strays.len(), 1, "chart {chart}: {strays:?}");
        for y in 0..HEIGHT {
            assert_eq!(line(&session, y)[0], 0o2000, "the land on line {y}");
        }
        let (x, y) = strays[0];
        go_on(
            &mut session,
            &format!("0 pen {x} {y}\n+100ms pen off"),
            "6s",
        );
        session.trace.strokes.clear();
        go_on(&mut session, "", "100ms");
        assert_eq!(word_at(&session, &program, "SOLVED"), chart + 1);
    }
}
