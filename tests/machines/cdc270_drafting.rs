//! The Function Control Program, used as a visitor would use it.

use afterglow_core::host::Order;
use afterglow_core::{Gesture, Point, Session, Time};
use afterglow_tests::{go_on, last_refresh, load, run};

struct Drafter(Session);

impl Drafter {
    fn with(items: &str) -> Self {
        Self(run(
            &load("cdc270", "a.cdc270", format!("fcp 1\n{items}"), ""),
            "",
            "100ms",
        ))
    }

    /// An instant click or drag of the mouse.
    fn drag(&mut self, path: &[(i32, i32)]) -> &mut Self {
        for (index, &(x, y)) in path.iter().enumerate() {
            let at = Point::new(x as f32, y as f32);
            self.0.gesture(
                if index == 0 {
                    Gesture::Press(at)
                } else {
                    Gesture::Move(at)
                },
                true,
            );
        }
        self.0.gesture(Gesture::Lift, true);
        self.0.trace.strokes.clear();
        self.0.run_for(Time::ms(500 + 350 * path.len() as u64));
        self
    }

    fn push(&mut self, legend: &str) -> &mut Self {
        let row = |legends: &str| {
            legends
                .split(' ')
                .position(|known| known == legend)
                .map(|index| index as i32)
        };
        let left = row("LINE CIRCLE ARC POLY CURVE DOT TEXT").map(|row| (-1680, 690 - 230 * row));
        let right =
            row("MOVE COPY DELETE GROUP SPLIT HIDE SHOW").map(|row| (1680, 690 - 230 * row));
        let below = row("ZOOM+ ZOOM- PAN HOME UNDO").map(|column| (500 * column - 1000, -1540));
        self.drag(&[left.or(right).or(below).unwrap()])
    }

    fn keys(&mut self, keys: &[u8]) -> &mut Self {
        keys.iter()
            .for_each(|key| go_on(&mut self.0, &format!("0 button {key}"), "250ms"));
        self
    }

    /// Compares the drawing with statements between semicolons. Only places and radii may be out, by a mouse's pixel.
    fn assert_is(&mut self, items: &str) -> &mut Self {
        let drawing = self.0.machine.drawing().unwrap();
        let drawn: Vec<_> = drawing.iter().filter(|order| order.name != "fcp").collect();
        let expected: Vec<_> = items.split_terminator("; ").collect();
        assert_eq!(drawn.len(), expected.len(), "{drawn:?}\nis not\n{items}");
        for (order, statement) in drawn.into_iter().zip(expected) {
            assert!(is_near(order, statement), "{order:?} is not {statement}");
        }
        self
    }

    fn shows(&self, x: f32, y: f32) -> bool {
        last_refresh(&self.0, 1)
            .iter()
            .any(|row| row.to.distance(Point::new(x, y)) < 15.0)
    }
}

fn is_near(order: &Order, statement: &str) -> bool {
    let (head, text) = statement.split_once('"').unwrap_or((statement, ""));
    let mut words = head.split([' ', ',']).filter(|word| !word.is_empty());
    let name = words.next().unwrap();
    let numbers: Vec<i32> = words.map(|word| word.parse().unwrap()).collect();
    let is_measured = |index: usize| match name {
        "dot" | "line" | "circle" | "bow" | "polystring" | "curve" => true,
        "label" => index < 2,
        _ => false,
    };
    let agrees = |(index, (drawn, expected)): (usize, (&i32, &i32))| {
        drawn == expected || is_measured(index) && drawn.abs_diff(*expected) <= 9
    };
    order.name == name
        && order.text == text.trim_end_matches('"')
        && order.numbers.len() == numbers.len()
        && order.numbers.iter().zip(&numbers).enumerate().all(agrees)
}

#[test]
fn there_is_no_display_until_accept_signs_a_console_on() {
    let mut session = run(&load("cdc270", "a.cdc270", "fcp 0", ""), "", "200ms");
    assert!(session.trace.strokes.is_empty());
    go_on(&mut session, "0 screen 2\n0 button 24", "200ms");
    assert_eq!(
        [1, 2].map(|unit| last_refresh(&session, unit).len() > 1000),
        [false, true]
    );
    go_on(
        &mut session,
        "0 pen 0 1840\n300ms pen off\n500ms button 0",
        "800ms",
    );
    assert!(last_refresh(&session, 2).is_empty(), "signed off");
}

#[test]
fn each_kind_of_entity_can_be_drawn() {
    Drafter::with("")
        .drag(&[(-1300, -1300), (1300, 900)])
        .assert_is("line -1300, -1300, 1300, 900");
    Drafter::with("")
        .push("CIRCLE")
        .drag(&[(100, 200), (400, 600)])
        .assert_is("circle 100, 200, 500");
    Drafter::with("")
        .push("DOT")
        .drag(&[(-700, 30)])
        .assert_is("dot -700, 30");
    Drafter::with("")
        .push("POLY")
        .drag(&[(0, 0)])
        .drag(&[(500, 0)])
        .drag(&[(500, 500)])
        .keys(&[24])
        .assert_is("polystring 0, 0, 500, 0, 500, 500");
    Drafter::with("")
        .push("TEXT")
        .drag(&[(-500, 0)])
        .drag(&[(-276, 1520)])
        .drag(&[(-138, 1520)])
        .assert_is("label -500, 0, 90, \"HI\"");
}

#[test]
fn an_arc_bends_the_way_that_it_was_dragged() {
    for (start, side) in [(-500, 1), (500, 1), (-500, -1)] {
        let path = [
            (start, 0),
            (start * 7 / 10, 350 * side),
            (0, 500 * side),
            (-start * 7 / 10, 350 * side),
            (-start, 0),
        ];
        let mut drafter = Drafter::with("");
        drafter.push("ARC").drag(&path);
        for degrees in (15..180).step_by(30) {
            let (sine, cosine) = (degrees as f32).to_radians().sin_cos();
            let x = 500.0 * cosine;
            let y = 500.0 * sine * side as f32;
            assert!(drafter.shows(x, y), "{degrees}° of the half circle");
            assert!(!drafter.shows(x, -y), "{degrees}° of the other half");
        }
    }
}

#[test]
fn a_curve_follows_the_hand() {
    let mut drafter = Drafter::with("");
    drafter
        .push("CURVE")
        .drag(&[(-1000, -500), (0, -500), (0, -1200)]);
    assert!(drafter.shows(-500.0, -500.0) && drafter.shows(0.0, -1000.0));
    assert!(!drafter.shows(-500.0, -850.0), "the chord");
}

#[test]
fn typing_letters_only_while_text_is_chosen() {
    let mut drafter = Drafter::with("");
    go_on(&mut drafter.0, "0 type \"no\"", "100ms");
    assert!(!drafter.assert_is("").0.machine.takes_text(1));

    drafter.push("TEXT").drag(&[(-500, 0)]);
    let takes_text = [1, 2].map(|unit| drafter.0.machine.takes_text(unit));
    assert_eq!(takes_text, [true, false]);
    go_on(&mut drafter.0, "0 type \"cad\"", "100ms");
    drafter.assert_is("label -500, 0, 90, \"CAD\"");
}

#[test]
fn items_are_picked_by_their_identification() {
    let two = "line 0, 0, 800, 0; circle -600, 600, 200";
    Drafter::with(two)
        .push("MOVE")
        .drag(&[(400, 20), (400, -480)])
        .assert_is("line 0, -500, 800, -500; circle -600, 600, 200");
    Drafter::with(two)
        .push("COPY")
        .drag(&[(-600, 800), (600, 800)])
        .assert_is(&format!("{two}; circle 600, 600, 200"));
    Drafter::with(two)
        .push("DELETE")
        .drag(&[(0, -900)])
        .drag(&[(400, 0)])
        .assert_is("circle -600, 600, 200")
        .push("UNDO")
        .assert_is(two);
    let mut drafter = Drafter::with(two);
    assert!(
        !drafter.push("HIDE").drag(&[(400, 0)]).shows(400.0, 0.0)
            && drafter.push("SHOW").shows(400.0, 0.0)
    );
    drafter
        .push("GROUP")
        .drag(&[(400, 0)])
        .drag(&[(-600, 800)])
        .keys(&[24])
        .assert_is(&format!("{two}; group 2"));
    drafter
        .push("MOVE")
        .drag(&[(400, 0), (500, 0)])
        .push("SPLIT")
        .drag(&[(400, 0)])
        .assert_is("line 100, 0, 900, 0; circle -500, 600, 200");
}

#[test]
fn the_frame_zooms_and_moves_over_the_grid() {
    let mut drafter = Drafter::with("line 0, 300, 5000, 300");
    assert!(
        drafter.shows(1300.0, 300.0) && !drafter.shows(1435.0, 300.0),
        "clipped at the frame"
    );
    assert!(drafter.push("ZOOM-").push("ZOOM-").shows(1250.0, 75.0));
    assert!(
        drafter
            .push("PAN")
            .drag(&[(0, 0), (-1000, -500)])
            .shows(250.0, -425.0)
    );
    assert!(drafter.push("HOME").shows(1300.0, 300.0));
}

#[test]
fn latching_keys_and_chords() {
    let mut drafter = Drafter::with("");
    drafter
        .keys(&[1, 2])
        .drag(&[(130, 170), (880, 330)])
        .assert_is("line 100, 200, 900, 200");
    drafter
        .keys(&[1, 2, 3])
        .drag(&[(500, 200), (500, 700)])
        .assert_is("line 100, 200, 900, 200; line 100, 700, 900, 700");
    drafter
        .keys(&[3, 7, 24])
        .assert_is("line 100, 200, 900, 200; line 100, 700, 900, 700")
        .keys(&[4, 24])
        .assert_is("");
}
