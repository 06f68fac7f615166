//! The sketchpad's pen, worked as roughly as a mouse works it.

use afterglow_core::{Gesture, Point, Session, Stroke, Time};
use afterglow_program::Program;
use afterglow_tests::{go_on, last_refresh, open_demo, run, word_at};

fn cross(session: &Session, program: &Program) -> Point {
    Point::new(
        word_at(session, program, "X").into(),
        word_at(session, program, "Y").into(),
    )
}

/// The dots of the drawing after one instant drag on a cleared pad.
fn dragged(program: &Program, from: Point, to: Point) -> Vec<Stroke> {
    let mut session = run(program, "0 button 3", "100ms");
    for gesture in [Gesture::Press(from), Gesture::Move(to), Gesture::Lift] {
        session.gesture(gesture, true);
    }
    session.run_for(Time::ms(1300));
    last_refresh(&session, 0)
        .into_iter()
        .filter(|dot| dot.address >= 0o10000)
        .collect()
}

#[test]
fn a_press_anywhere_brings_the_cross_within_a_tenth_of_a_second() {
    let (_, program) = open_demo("dec338/sketchpad");
    let start = run(&program, "", "100ms");
    for (x, y) in (0..100).map(|index| (20 + index * 397 % 984, 20 + index * 631 % 984)) {
        let mut session = start.clone();
        go_on(&mut session, &format!("0 pen {x} {y}"), "100ms");
        assert!(
            cross(&session, &program).distance(Point::new(x as f32, y as f32)) < 2.5,
            "{x}, {y}"
        );
    }
}

#[test]
fn a_drag_of_two_screen_widths_a_second_lays_one_unbroken_line() {
    let (_, program) = open_demo("dec338/sketchpad");
    let drawn = dragged(&program, Point::new(50.0, 50.0), Point::new(950.0, 950.0));
    for along in (55..945).step_by(5) {
        let at = Point::new(along as f32, along as f32);
        assert!(drawn.iter().any(|dot| dot.to.distance(at) < 6.0), "{at:?}");
    }
}

#[test]
fn a_quick_drag_in_any_direction_stays_near_its_path() {
    let (_, program) = open_demo("dec338/sketchpad");
    let place = |index: u16| {
        Point::new(
            (20 + index * 397 % 984).into(),
            (20 + index * 631 % 983).into(),
        )
    };
    for (from, to) in (0..24).map(|index| (place(index), place(2 * index + 1))) {
        let drawn = dragged(&program, from, to).into_iter();
        let furthest = drawn
            .map(|dot| dot.to.distance_to_segment(from, to))
            .reduce(f32::max);
        // The pen sees 18 points, and can move as far again between the cross's two looks.
        assert!(
            furthest.is_some_and(|points| points < 36.0),
            "{from:?} to {to:?}: {furthest:?}"
        );
    }
}

#[test]
fn a_full_drawing_stays_whole_and_clear_empties_it() {
    let (_, program) = open_demo("dec338/sketchpad");
    let scribble = "+0 glide 900 300 3s\n+0 glide 100 700 3s\n".repeat(25);
    let mut session = run(
        &program,
        &format!("0 pen 100 700\n{scribble}+0 pen off"),
        "0",
    );
    for _ in 0..151 {
        session.trace.strokes.clear();
        session.run_for(Time::SECOND);
    }
    assert!((0o7700..0o7704).contains(&word_at(&session, &program, "END")));
    go_on(&mut session, "0 button 3", "400ms");
    assert!(
        last_refresh(&session, 0)
            .iter()
            .all(|dot| dot.address < 0o10000)
    );
}

#[test]
fn clear_puts_the_eraser_away_but_not_the_ruler() {
    let (_, program) = open_demo("dec338/sketchpad");
    for (tool, lamps) in [(0, 0b001), (1, 0b010), (2, 0b001)] {
        let script = format!(
            "0 button {tool}\n100ms button 3\n200ms pen 300 300\n+300ms glide 500 300 300ms\n+100ms pen off"
        );
        let session = run(&program, &script, "1200ms");
        assert_eq!(session.machine.lamps(0), lamps, "tool {tool}");
        let middle = Point::new(400.0, 300.0);
        let is_drawn = |dot: &Stroke| dot.address >= 0o10000 && dot.to.distance(middle) < 6.0;
        assert!(
            last_refresh(&session, 0).iter().any(is_drawn),
            "tool {tool}"
        );
    }
}
