//! Each step of `docs/tutorial.md`, run from the page's own text. The expected shapes are worked out from its numbers.

use afterglow_core::Session;
use afterglow_program::link::decode;
use afterglow_tests::{ends, go_on, last_refresh, load, run};

use super::page::{Page, root};

type Place = (i32, i32);
/// A line between two places, each measured from the kite's dot.
type Line = (Place, Place);

const MIDDLE: Place = (512, 512);
const DOT: Place = (0, 0);
const TOP: Place = (0, 100);
const RIGHT: Place = (100, 0);
const FOOT: Place = (0, -200);
const LEFT: Place = (-100, 0);
const OUTLINE: [Line; 5] = [
    (DOT, DOT),
    (TOP, RIGHT),
    (RIGHT, FOOT),
    (FOOT, LEFT),
    (LEFT, TOP),
];
const STICKS: [Line; 2] = [(LEFT, RIGHT), (TOP, FOOT)];
/// How far from its tip the pen sees.
const APERTURE: f64 = 18.0;
/// A 338's vector wobbles about the true line.
const WOBBLE: f64 = 2.0;

fn tutorial() -> Page {
    Page::read(root().join("docs/tutorial.md"))
}

fn step(number: usize) -> String {
    tutorial().programs().nth(number - 1).unwrap().to_owned()
}

/// A step with one of the changes that the page invites.
fn edited(number: usize, old: &str, new: &str) -> String {
    let source = step(number);
    assert_eq!(source.matches(old).count(), 1, "{old} in step {number}");
    source.replace(old, new)
}

fn play(source: &str, input: &str, time: &str) -> Session {
    run(&load("dec338", "step.pal", source, ""), input, time)
}

fn dots(session: &Session) -> Vec<Place> {
    ends(&last_refresh(session, 0))
}

fn distance(a: Place, b: Place) -> f64 {
    f64::from(a.0 - b.0).hypot(f64::from(a.1 - b.1))
}

/// Checks that the last refresh is these lines and nothing else, and gives the place of its dot, which is drawn first.
fn assert_shape(session: &Session, lines: &[Line]) -> Place {
    let drawn = dots(session);
    let (x, y) = drawn[0];
    let mut expected = Vec::new();
    for &(from, to) in lines {
        let steps = distance(from, to) as i32 + 1;
        expected.extend((0..=steps).map(|step| {
            let across = from.0 + (to.0 - from.0) * step / steps;
            let up = from.1 + (to.1 - from.1) * step / steps;
            ((x + across).rem_euclid(1024), (y + up).rem_euclid(1024))
        }));
    }
    let stray = |these: &[Place], those: &[Place]| {
        let is_far = |&this: &Place| those.iter().all(|&that| distance(this, that) > WOBBLE);
        these.iter().copied().find(is_far)
    };
    assert_eq!(stray(&drawn, &expected), None, "lit, and should be dark");
    assert_eq!(stray(&expected, &drawn), None, "dark, and should be lit");
    (x, y)
}

fn assert_under_pen(dot: Place, pen: Place) {
    assert!(
        distance(dot, pen) <= APERTURE,
        "the kite is at {dot:?}, and the pen at {pen:?}"
    );
}

#[test]
fn each_link_opens_its_step_in_the_workbench() {
    let page = tutorial();
    let links: Vec<_> = page
        .links
        .iter()
        .filter(|link| link.starts_with("http://localhost:8338/index.html?inside#"))
        .collect();
    assert_eq!((links.len(), page.programs().count()), (5, 5));
    for (link, source) in links.into_iter().zip(page.programs()) {
        let (header, content) = decode(link).unwrap();
        assert_eq!(
            String::from_utf8_lossy(&content),
            source,
            "make it again with `afterglow link --base`"
        );
        let program = afterglow_program::load(&content, &header.request()).unwrap();
        assert_eq!(program.source.as_deref(), Some(source));
        assert_eq!(program.model.id, "dec338");
    }
}

#[test]
fn step_1_lights_one_dot() {
    assert_eq!(dots(&play(&step(1), "", "5ms")), [MIDDLE]);
    let higher = edited(1, "LIT+512", "LIT+900");
    assert_eq!(dots(&play(&higher, "", "5ms")), [(512, 900)]);
    let unlit = edited(1, "LIT+", "");
    assert!(play(&unlit, "", "5ms").trace.strokes.is_empty());
}

#[test]
fn step_2_draws_a_kite_round_the_dot() {
    assert_eq!(assert_shape(&play(&step(2), "", "10ms"), &OUTLINE), MIDDLE);
    let moved = edited(2, "LAST+512", "LAST+200");
    assert_eq!(
        assert_shape(&play(&moved, "", "10ms"), &OUTLINE),
        (200, 512)
    );
}

#[test]
fn step_3_moves_it_about_fifty_times_a_second() {
    // 4,096 turns of ISZ and JMP are three cycles of 1.5 µs each, so 54.3 moves a second, less the display's few cycles.
    let (x, y) = assert_shape(&play(&step(3), "", "1s"), &OUTLINE);
    assert!((50..=55).contains(&(x - 512)) && y == 512, "{x}, {y}");
}

#[test]
fn step_3_can_go_faster_and_carries_on_past_the_edge() {
    let faster = edited(3, "IAC", "IAC; TAD (4)");
    let (x, y) = assert_shape(&play(&faster, "", "3s"), &OUTLINE);
    let moves = (x + 1024 - 512) / 5;
    assert!((150..=164).contains(&moves) && y == 512, "{x}, {y}");
}

#[test]
fn step_4_jumps_to_a_pen_on_its_edge_and_to_no_other() {
    let on_edge = play(&step(4), "10ms pen 562 562", "30ms");
    assert_under_pen(assert_shape(&on_edge, &OUTLINE), (562, 562));
    for input in ["0 pen 800 800", "0 pen 512 512\n+0 glide 560 512 50ms"] {
        let session = play(&step(4), input, "80ms");
        assert_eq!(assert_shape(&session, &OUTLINE), MIDDLE, "{input}");
    }
}

#[test]
fn step_5_follows_the_pen_every_way_and_stays_where_it_is_left() {
    let kite = [&OUTLINE[..], &STICKS].concat();
    let mut session = play(&step(5), "0 pen 512 512", "10ms");
    assert_eq!(assert_shape(&session, &kite), MIDDLE);
    // The first is where step 4 stays behind. The last puts part of the kite over an edge.
    for (x, y) in [(560, 512), (800, 800), (200, 700), (300, 300), (980, 250)] {
        let (from_x, from_y) = dots(&session)[0];
        let drag = format!("0 pen {from_x} {from_y}\n+0 glide {x} {y} 300ms\n+10ms pen off");
        go_on(&mut session, &drag, "350ms");
        assert_under_pen(assert_shape(&session, &kite), (x, y));
    }
}

#[test]
fn the_kite_takes_a_tail() {
    let tail = tutorial().blocks.pop().unwrap();
    let source = edited(5, "LAST+100\n", &format!("100\n{tail}"));
    let kite = [&OUTLINE[..], &STICKS, &[(FOOT, (40, -280))]].concat();
    assert_eq!(assert_shape(&play(&source, "", "10ms"), &kite), MIDDLE);
}
