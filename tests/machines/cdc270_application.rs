//! The control program's Application Interface, and the cutter's path that is built on it.

use std::f32::consts::PI;

use afterglow_core::{Point, Session};
use afterglow_program::{Program, host, keepsake};
use afterglow_tests::{go_on, last_refresh, load, open_demo, run, seeded};
use proptest::prelude::*;

use crate::cdc270_host::shows;

fn application(source: &str) -> Program {
    load("cdc270", "a.cdc270", format!("fcp everyone\n{source}"), "")
}

/// The drawing, as statements between semicolons.
fn drawing(session: &Session) -> String {
    let orders = session.machine.drawing().unwrap();
    let statements: Vec<String> = orders[1..].iter().map(host::statement).collect();
    statements.join("; ")
}

#[test]
fn it_does_to_items_what_an_operator_does() {
    let source = "
        wait 1ms
        line 0, 0, 100, 0; first = item()
        duplicate; shift 5, 50; category 3
        circle 1, 2, 3; group 2; reference 9; pair = item()
        polystring 0, 0, 1, 1; extend 2, 0; hide
        select first; delete
        select pair; duplicate; split
        value 0, 0, 90, 2.5 * 3, \"#.##\"; hide; unhide";
    let pair = "line 5, 50, 105, 50; category 3; circle 1, 2, 3";
    assert_eq!(
        drawing(&run(&application(source), "", "20ms")),
        format!(
            "{pair}; group 2; reference 9; polystring 0, 0, 1, 1, 2, 0; hide; {pair}; value 0, 0, 90, \"7.50\""
        )
    );
}

#[test]
fn it_reads_the_whole_structure() {
    let source = "
        line 1, 2, 3, 4; category 5
        circle 0, 0, 400; reference 6; hide
        group 2
        value 7, 8, 90, \"-12.5\"
        g = next_item(0); l = next_item(g); c = next_item(l); v = next_item(c)
        polystring item_type(g), item_size(g), item_parent(l) == g, item_parent(g),
            item_type(l), item_points(l), item_x(l, 1), item_y(l, 0), item_category(l), item_hidden(l),
            item_size(c), item_reference(c), item_hidden(c), next_item(v),
            item_type(v) == a_value, 2 * item_value(v), item_letter(v, 1), item_x(99, 0)
        for i = 0 to outline(c) - 1; worst = max(worst, abs(sqrt(outline_x(i) ^ 2 + outline_y(i) ^ 2) - 400)); end
        dot 1000 * worst, outline(c) > 20";
    let drawn = drawing(&run(&application(source), "", "20ms"));
    let answers = "polystring 10, 2, 1, 0, 2, 2, 3, 2, 5, 0, 400, 6, 1, 0, 1, -25, 49, 0; dot 0, 1";
    assert!(drawn.ends_with(answers), "{drawn}");
}

#[test]
fn a_second_delete_all_leaves_the_drawing_for_undo() {
    let source = "wait 1ms; dot 1, 2; delete_all; delete_all; push \"UNDO\"";
    assert_eq!(drawing(&run(&application(source), "", "100ms")), "dot 1, 2");
}

#[test]
fn its_own_buttons_tell_it_who_pushed_them() {
    let source = "
        dot 300, 300
        light_button 7, 0, -1800, 100, \"BIGGER\"
        light_button 8, 1000, -1540, 70, \"UNDO\"
        loop
            wait 10ms; pushed = touched()
            if pushed == 7; push \"ZOOM+\"; end
            if pushed == 8; line pushed, picked() > 0, round(cross_x() / 100), button(9); end
        end";
    let script = "0 screen 2\n200ms pen 0 -1800\n+200ms pen off";
    let mut session = run(&application(source), script, "700ms");
    assert!(shows(&session, 2, 600.0, 600.0) && shows(&session, 1, 300.0, 300.0));

    let script = "0 button 9\n0 pen 600 600\n+200ms pen off\n+200ms pen 1000 -1540\n+200ms pen off";
    go_on(&mut session, script, "800ms");
    assert_eq!(drawing(&session), "dot 300, 300; line 8, 1, 3, 1");
}

#[test]
fn it_types_and_sets_up_each_console() {
    let source = "
        line 10000, 0, 10100, 0
        console 1; panel 0; push \"NOTES\"; type 42, \"no. ##\"; accept
        console 3; frame 500, 500, 300, 200; view 10000, 0, 1";
    let program = application(source);
    let session = run(&program, "", "200ms");
    let items = "line 10000, 0, 10100, 0; note 0, 0, 90, \"NO. 42\"";
    assert!(drawing(&session).ends_with(items));

    let kept = load(
        "cdc270",
        "a.cdc270",
        keepsake(&program, &session).unwrap(),
        "",
    );
    let again = run(&kept, "", "200ms");
    assert_eq!(drawing(&again), drawing(&session));
    for session in [session, again] {
        assert!(shows(&session, 3, 690.0, 500.0) && shows(&session, 3, 800.0, 400.0));
        let is_outside = |at: Point| at.x.abs().max(at.y.abs()) > 1410.0;
        assert!(
            !last_refresh(&session, 2)
                .iter()
                .any(|stroke| is_outside(stroke.to))
        );
    }
}

#[test]
fn the_largest_drawing_opens_with_all_its_marks() {
    let source = "for i = 1 to 15000; dot i, 0; category 1; reference 2; hide; end";
    let orders = application(source).power_up().machine.drawing().unwrap();
    assert_eq!(orders.len(), 1 + 4 * 15_000);
}

/// Runs the demo's application on another drawing, and gives its paths.
fn cut(items: &str, input: &str) -> (Session, Vec<Vec<Point>>) {
    let (_, demo) = open_demo("cdc270/toolpath");
    // The totals go into the drawing as well, where they can be read.
    let source = demo.source.unwrap().replace(
        "        machine\n",
        "        machine; value 0, 5000, 9, path, \"#####\"; value 0, 5000, 9, area, \"########\"\n",
    );
    let source = format!("fcp 1; {items}\nkept\n{source}");
    let mut session = run(&load("cdc270", "a.cdc270", source, ""), input, "1ms");
    while !drawing(&session).contains("value") {
        assert!(session.now().seconds() < 10.0, "it never ends");
        session.trace.strokes.clear();
        go_on(&mut session, "", "250ms");
    }
    let orders = session.machine.drawing().unwrap();
    let paths = orders
        .iter()
        .filter(|order| order.name == "curve")
        .map(|path| {
            let corners = path.numbers.chunks(2);
            corners
                .map(|xy| Point::new(xy[0] as f32, xy[1] as f32))
                .collect()
        });
    (session, paths.collect())
}

fn assert_totals(session: &Session, length: f32, area: f32) {
    let orders = session.machine.drawing().unwrap();
    for (order, expected) in orders[orders.len() - 2..].iter().zip([length, area]) {
        let total: f32 = order.text.trim().parse().unwrap();
        assert!(
            (total / expected - 1.0).abs() < 0.01,
            "{total} is not {expected}"
        );
    }
}

#[test]
fn the_cutter_goes_round_a_box_of_loose_lines_and_not_round_its_hole() {
    let items = "line 0, 0, 600, 0; line 600, 0, 600, 500; line 0, 500, 600, 500; line 0, 500, 0, 0; circle 300, 250, 30";
    let (session, paths) = cut(items, "");
    assert_eq!(paths.len(), 1);
    for corner in &paths[0] {
        let nearest = Point::new(corner.x.clamp(0.0, 600.0), corner.y.clamp(0.0, 500.0));
        assert!((corner.distance(nearest) - 100.0).abs() < 1.5, "{corner:?}");
    }
    // Steiner's formulae, for a convex shape grown by 100.
    let area = 600.0 * 500.0 + 2200.0 * 100.0 + PI * 100.0 * 100.0;
    assert_totals(&session, 2200.0 + 2.0 * PI * 100.0, area);
}

#[test]
fn the_knob_sizes_the_cutter_and_each_piece_has_its_path() {
    let (session, paths) = cut("circle -500, 0, 150; circle 500, 0, 250", "0 knob 0 0");
    assert_eq!(paths.len(), 2);
    let area = PI * (200.0 * 200.0 + 300.0 * 300.0);
    assert_totals(&session, 2.0 * PI * (200.0 + 300.0), area);
}

#[test]
fn a_kept_drawing_comes_back_with_its_application() {
    let (_, mut program) = open_demo("cdc270/toolpath");
    let wipe = "100ms pen -450 1640\n+200ms pen off\n+200ms pen 900 1250\n+200ms pen off";
    let ring = "+200ms pen 0 0\n+200ms glide 100 0 200ms\n+100ms pen off";
    let mut session = run(&program, &format!("{wipe}\n{ring}"), "1600ms");
    let made = drawing(&session);
    assert!(made.starts_with("circle ") && !made.contains(';'), "{made}");
    for _ in 0..2 {
        program = load(
            "cdc270",
            "a.cdc270",
            keepsake(&program, &session).unwrap(),
            "",
        );
        session = run(&program, "", "900ms");
        let again = drawing(&session);
        assert!(again.starts_with(&format!("{made}; curve ")), "{again}");
        assert_eq!(again.matches("curve").count(), 1);
    }
    assert_eq!(program.source.unwrap().matches("\nkept\n").count(), 1);
}

const CALLS: [&str; 20] = [
    "circle A, B, A",
    "bow A, B, B, A, 0, 0",
    "polystring A, B, 0, 0",
    "note A, B, B, \"N\"",
    "select next_item(item())",
    "select abs(A) % 9",
    "extend A, B",
    "shift A, B",
    "duplicate",
    "split",
    "delete",
    "hide; category 2",
    "group 1 + abs(A) % 3",
    "console 1 + abs(B) % 3; view A, B, A % 23 - 12",
    "frame A % 2000, B % 2000, abs(A) % 4000 + 1, abs(B) % 4000 + 1",
    "push \"TEXT\"; type \"A\"",
    "push \"TEXT\"; type \" \"",
    "push \"UNDO\"",
    "accept",
    "light_button 1, A % 2000, B % 2000, 400, \"WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW\"",
];

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn any_calls_leave_a_drawing_that_opens_again(
        calls in prop::collection::vec(
            (0..CALLS.len(), -4_000_000..4_000_000, -4_000_000..4_000_000, 0..22),
            1..60,
        ),
    ) {
        let statements = calls.iter().map(|&(call, a, b, shift): &(usize, i32, i32, i32)| {
            let (numbers, text) = CALLS[call].split_at(CALLS[call].find('"').unwrap_or(CALLS[call].len()));
            let [a, b] = [a, b].map(|number| format!("({})", number >> shift));
            numbers.replace('A', &a).replace('B', &b) + text
        });
        let source = format!("wait 1ms\n{}", statements.collect::<Vec<_>>().join("\nwait 1ms\n"));
        let drawn = drawing(&run(&application(&source), "0 button 1", "170ms"));
        prop_assert_eq!(drawing(&run(&application(&drawn), "", "1ms")), drawn);
    }
}
