//! The Function Control Program, used as a visitor would use it.

use afterglow_core::host::Order;
use afterglow_core::{Action, Gesture, Input, Point, Session, Stroke, Time};
use afterglow_tests::{go_on, last_refresh, load, register, run};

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
        // Only the last few refreshes are worth keeping.
        for _ in 0..(500 + 350 * path.len()) / 100 {
            self.0.trace.strokes.clear();
            self.0.run_for(Time::ms(100));
        }
        self
    }

    fn push(&mut self, legend: &str) -> &mut Self {
        let place = |pages: [&str; 2]| {
            let on_page = |page: &str| page.split(' ').position(|known| known == legend);
            pages
                .into_iter()
                .find_map(on_page)
                .map(|index| index as i32)
        };
        let left = place([
            "LINE CIRCLE ARC POLY CURVE DOT TEXT MORE",
            "LENGTH RADIUS TEXTS LABELS VALUES NOTES ASK BACK",
        ]);
        let right = place([
            "MOVE COPY DELETE GROUP SPLIT HIDE SHOW",
            "CAT REF TYPE FIND ONLY OMIT",
        ]);
        let below = place(["ZOOM+ ZOOM- PAN HOME UNDO", "FRAME 14X14 11X17"]);
        let at = left
            .map(|row| (-1660, 690 - 230 * row))
            .or(right.map(|row| (1680, 690 - 230 * row)))
            .or(below.map(|column| (500 * column - 1000, -1540)));
        self.drag(&[at.unwrap()])
    }

    /// Picks figures from the row above the frame.
    fn figures(&mut self, figures: &str) -> &mut Self {
        for figure in figures.bytes() {
            self.drag(&[(240 * i32::from(figure - b'0') - 1080, 1560)]);
        }
        self
    }

    fn types(&mut self, text: &str) -> &mut Self {
        go_on(&mut self.0, &format!("0 type \"{text}\""), "150ms");
        self
    }

    fn keys(&mut self, keys: &[u8]) -> &mut Self {
        keys.iter()
            .for_each(|key| go_on(&mut self.0, &format!("0 button {key}"), "250ms"));
        self
    }

    /// Compares the drawing with statements between semicolons. Only places and radii may be out, by a mouse's pixel.
    fn assert_is(&mut self, items: &str) -> &mut Self {
        let drawing = self.0.machine.drawing().unwrap();
        let drawn: Vec<_> = drawing
            .iter()
            .filter(|order| !["fcp", "console", "push"].contains(&order.name))
            .collect();
        let expected: Vec<_> = items.split_terminator("; ").collect();
        assert_eq!(drawn.len(), expected.len(), "{drawn:?}\nis not\n{items}");
        for (order, statement) in drawn.into_iter().zip(expected) {
            assert!(is_near(order, statement), "{order:?} is not {statement}");
        }
        self
    }

    fn shows(&self, x: f32, y: f32) -> bool {
        last_refresh(&self.0, self.0.unit)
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
        "label" | "text_at" | "value" | "note" => index < 2,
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

#[test]
fn deleting_all_can_be_undone_though_it_was_accepted_twice() {
    let line = "line 100, 200, 900, 200";
    Drafter::with(line)
        .keys(&[7, 4, 24])
        .keys(&[24])
        .assert_is("")
        .keys(&[7, 4])
        .push("UNDO")
        .assert_is(line);
}

#[test]
fn typing_needs_no_place_to_be_pointed_at() {
    Drafter::with("")
        .push("TEXT")
        .types("cax\\177d\\rcam")
        .assert_is("label 0, 0, 90, \"CAD\"; label 0, -135, 90, \"CAM\"");
}

#[test]
fn a_vacant_console_says_how_to_begin_and_a_touch_signs_it_on() {
    let mut drafter = Drafter::with("line 0, 900, 500, 900");
    go_on(&mut drafter.0, "0 screen 2", "100ms");
    assert!(last_refresh(&drafter.0, 2).len() > 500 && !drafter.shows(250.0, 900.0));
    drafter
        .drag(&[(0, 0), (500, 0)])
        .assert_is("line 0, 900, 500, 900");
    assert!(drafter.shows(250.0, 900.0));

    drafter.drag(&[(0, 1840)]).keys(&[24]);
    assert!(last_refresh(&drafter.0, 2).len() > 500 && !drafter.shows(250.0, 900.0));
}

#[test]
fn each_console_has_its_own_band_frame_and_cross() {
    let source = "fcp console2 + console3; line 0, 300, 500, 300; console 3; frame 0, 0, 900, 600";
    let session = run(&load("cdc270", "a.cdc270", source, ""), "", "200ms");
    let mut drafter = Drafter(session);
    for (unit, half_width, half_height) in [(2, 1400.0, 1400.0), (3, 900.0, 600.0)] {
        drafter.0.unit = unit;
        assert_eq!(
            register(&drafter.0, &format!("band{unit}")),
            i32::from(unit) - 1
        );
        assert!(drafter.shows(half_width, 0.0) && drafter.shows(250.0, 300.0));
        let cross_is_parked = drafter.shows(130.0 - half_width, half_height - 130.0);
        assert!(cross_is_parked, "console {unit}");
    }
    assert!(!drafter.shows(1400.0, 0.0));
}

#[test]
fn three_consoles_work_on_one_drawing_at_once() {
    let source = "fcp everyone; dot -900, -900; line 0, -900, 400, -900
        console 2; push \"CIRCLE\"; push \"ZOOM-\"
        console 3; push \"MOVE\"";
    let mut drafter = Drafter(run(&load("cdc270", "a.cdc270", source, ""), "", "200ms"));
    let drags = [
        (1, Point::new(-600.0, 600.0), Point::new(0.0, 900.0)),
        (2, Point::new(300.0, 100.0), Point::new(500.0, 100.0)),
        (3, Point::new(200.0, -900.0), Point::new(200.0, -500.0)),
    ];
    for step in -30..=60 {
        for (unit, from, to) in drags {
            let share = (step as f32 / 40.0).clamp(0.0, 1.0);
            let at = (step < 60).then(|| from.towards(to, share));
            drafter.0.act(&Action::Input(Input::Pen { unit, at }));
        }
        drafter.0.run_for(Time::ms(10));
    }
    drafter.0.trace.strokes.clear();
    drafter.0.run_for(Time::ms(250));
    drafter.assert_is(
        "dot -900, -900; line 0, -500, 400, -500; line -600, 600, 0, 900; circle 600, 200, 400",
    );
    for (unit, zoom) in [(1, 1.0), (2, 0.5), (3, 1.0)] {
        drafter.0.unit = unit;
        for (x, y) in [(200.0, -500.0), (-300.0, 750.0), (1000.0, 200.0)] {
            assert!(drafter.shows(x * zoom, y * zoom), "console {unit}");
        }
    }
}

#[test]
fn a_frame_may_have_any_size_and_place() {
    let mut drafter = Drafter::with("line -3000, 300, 3000, 300");
    drafter
        .push("MORE")
        .push("FRAME")
        .drag(&[(200, 800), (1000, -100)]);
    assert!(drafter.shows(1000.0, 600.0) && drafter.shows(600.0, 300.0));
    assert!(!drafter.shows(100.0, 300.0) && !drafter.shows(1100.0, 300.0));
    assert!(drafter.push("HOME").shows(-1300.0, 300.0));
    assert!(drafter.push("11X17").shows(-1650.0, 300.0) && drafter.shows(0.0, 1100.0));
    assert!(!drafter.push("14X14").shows(0.0, 1100.0));
}

#[test]
fn zoom_runs_from_the_whole_grid_to_a_single_step() {
    let far = "line -4000000, -4000000, 4000000, 4000000";
    let mut drafter = Drafter::with(&format!("{far}; view 0, 0, -11"));
    let corner = 4e6 / 4096.0;
    assert!(drafter.push("ZOOM-").push("ZOOM-").shows(corner, corner));
    assert!(!drafter.shows(corner + 30.0, corner + 30.0));

    // A vast circle's top is one step above the centre, and the vast line goes through it.
    let near = "circle 3000000, -999999, 4000000; view 3000000, 3000000, 9";
    let mut drafter = Drafter::with(&format!("{far}; {near}"));
    drafter.push("ZOOM+").push("ZOOM+");
    assert!(drafter.shows(-700.0, 1024.0) && drafter.shows(-700.0, -700.0));
}

#[test]
fn a_typed_length_and_a_typed_radius() {
    let mut drafter = Drafter::with("");
    drafter
        .push("MORE")
        .figures("750")
        .drag(&[(0, 0), (800, 600)])
        .push("RADIUS")
        .types("3339\\177")
        .drag(&[(-500, -500)])
        .assert_is("line 0, 0, 600, 450; circle -500, -500, 333");
    let drawing = drafter.0.machine.drawing().unwrap();
    let [x0, y0, x1, y1] = drawing[1].numbers[..] else {
        panic!("a line has two ends");
    };
    assert!((f64::from(x1 - x0).hypot(f64::from(y1 - y0)) - 750.0).abs() < 1.0);
    assert_eq!(drawing[2].numbers[2], 333);
}

#[test]
fn four_kinds_of_alphanumerics() {
    let mut drafter = Drafter::with("");
    drafter.push("MORE");
    for kind in ["TEXTS", "LABELS", "VALUES", "NOTES"] {
        drafter.push(kind).types("a-1.5");
    }
    drafter.assert_is(
        "text_at 0, 0, 90, \"A-1.5\"; label 0, -135, 90, \"A-1.5\"; \
         value 0, -270, 90, \"-1.5\"; note 0, -405, 90, \"A-1.5\"",
    );
}

#[test]
fn categories_and_references_choose_what_is_shown() {
    let items =
        "line 0, 0, 800, 0; line 0, 400, 800, 400; circle 400, -600, 200; reference 5; group 2";
    let mut drafter = Drafter::with(items);
    let shown = |drafter: &Drafter| [0.0, 400.0, -400.0].map(|y| drafter.shows(400.0, y));
    drafter
        .push("MORE")
        .push("CAT")
        .figures("12")
        .drag(&[(400, 400)]);
    assert_eq!(shown(drafter.push("ONLY")), [false, true, true]);
    assert_eq!(shown(drafter.push("OMIT")), [true, false, false]);
    drafter.push("CAT").types("0").push("REF").types("5");
    assert_eq!(shown(drafter.push("ONLY")), [false, false, true]);
    assert_eq!(shown(drafter.push("SHOW")), [true; 3]);

    // ASK takes a line's descriptor, and FIND then brightens both lines.
    drafter.push("ASK").drag(&[(400, 0)]).push("FIND");
    let strokes = last_refresh(&drafter.0, 1);
    let brightness = [0.0, 400.0, -400.0].map(|y| {
        let is_there = |stroke: &&Stroke| stroke.to.distance(Point::new(400.0, y)) < 15.0;
        (strokes.iter().find(is_there).unwrap().brightness * 4.0) as u8
    });
    assert_eq!(brightness, [4, 4, 1]);
    assert_eq!(
        shown(drafter.push("TYPE").push("ONLY")),
        [false, false, true]
    );
    drafter.assert_is(&format!("{items}; category 12"));
}

#[test]
fn a_drawing_too_long_for_its_band_is_drawn_faster() {
    // At the usual pace, 14 units to a byte, these lines need 16,000 bytes.
    let drafter = Drafter::with("for y = -1185 to 1185 by 30; line -1400, y, 1400, y; end");
    assert!(drafter.shows(0.0, -1185.0) && drafter.shows(0.0, 1185.0));
}
