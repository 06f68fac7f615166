//! The Function Control Program, used as a visitor would use it.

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

    /// Compares the drawing with source, each number to within a mouse's pixel.
    fn assert_is(&mut self, items: &str) -> &mut Self {
        let (drawn, expected) = (
            self.0.machine.drawing().unwrap(),
            Self::with(items).0.machine.drawing().unwrap(),
        );
        let is_same = drawn.len() == expected.len()
            && drawn.iter().zip(&expected).all(|(a, b)| {
                (a.name, &a.text, a.numbers.len()) == (b.name, &b.text, b.numbers.len())
                    && a.numbers
                        .iter()
                        .zip(&b.numbers)
                        .all(|(a, b)| (a - b).abs() <= 9)
            });
        assert!(is_same, "{drawn:?}\nis not\n{items}");
        self
    }

    fn shows(&self, x: f32, y: f32) -> bool {
        last_refresh(&self.0, 1)
            .iter()
            .any(|row| row.to.distance(Point::new(x, y)) < 15.0)
    }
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
    let mut drafter = Drafter::with("");
    drafter
        .push("ARC")
        .drag(&[(-500, 0), (-350, 350), (0, 500), (350, 350), (500, 0)]);
    assert!(drafter.0.machine.drawing().unwrap()[1].name == "bow" && !drafter.shows(0.0, 0.0));
    drafter
        .push("CURVE")
        .drag(&[(-1000, -500), (0, -500), (0, -1200)]);
    assert!(drafter.shows(-500.0, -500.0) && drafter.shows(0.0, -1000.0));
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
