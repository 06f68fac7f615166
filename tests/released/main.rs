//! What the first release made still opens, and draws as it did. `README.md` says what each file is.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use afterglow_program::demo::{Demo, take_tour};
use afterglow_program::{Program, keepsake, link, svg};
use afterglow_tests::{demo_ids, load, run};

/// Drafting's drawing lies within this many millimetres of the middle, and its controls beyond.
const DRAWING_REACH: f32 = 160.0;
const WHOLE_SCREEN: f32 = f32::INFINITY;

fn path(name: &str) -> PathBuf {
    let tests = Path::new(env!("CARGO_MANIFEST_DIR"));
    tests.join("released").join(name)
}

fn read(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap()
}

fn open_link(name: &str) -> Program {
    let (header, content) = link::decode(&read(&format!("links/{name}.txt"))).unwrap();
    afterglow_program::load(&content, &header.request()).unwrap()
}

/// Each line of an SVG picture that is within `reach` of the middle, after its colour and brightness.
fn lines(picture: &str, reach: f32) -> BTreeSet<String> {
    let mut lines = BTreeSet::new();
    for (style, path) in picture.lines().filter_map(|tag| tag.split_once(" d=\"M")) {
        for line in path.trim_end_matches("\"/>").split('M') {
            let mut coordinates = line.split([' ', 'L']);
            if coordinates.all(|number| number.parse::<f32>().unwrap().abs() < reach) {
                lines.insert(format!("{style} {line}"));
            }
        }
    }
    lines
}

fn assert_draws(program: &Program, picture: &str, reach: f32) {
    let released = lines(&read(&format!("pictures/{picture}.svg")), reach);
    let drawn = lines(&svg::last_picture(&run(program, "", "400ms")), reach);
    assert!(released.len() > 20, "{picture}");
    let first_difference = released.symmetric_difference(&drawn).next();
    assert_eq!(first_difference, None, "{picture}");
}

#[test]
fn every_kind_of_link_draws_what_it_drew() {
    for name in [
        "cdc270-source",
        "dec338-source",
        "hp1349-source",
        "saskatchewan-source",
        "vt8e-source",
        "hp1349-words",
        "picture",
        "changed-option",
        "kept-sketchpad",
        "kept-paint",
    ] {
        assert_draws(&open_link(name), name, WHOLE_SCREEN);
    }
    assert_draws(&open_link("tape"), "dec338-source", WHOLE_SCREEN);
    assert_draws(&open_link("cdc270-words"), "cdc270-source", WHOLE_SCREEN);
    assert_draws(&open_link("kept-drafting"), "kept-drafting", DRAWING_REACH);
}

#[test]
fn every_short_link_leads_to_a_demo() {
    let ids = demo_ids();
    for link in read("demo-links.txt").lines() {
        assert!(ids.iter().any(|id| link == format!("#/{id}")), "{link}");
    }
}

#[test]
fn a_stored_drawing_opens_whole() {
    let stored = read("stored-drawing.txt");
    let program = load("cdc270", "drafting.cdc270", &stored, "");
    assert_draws(&program, "kept-drafting", DRAWING_REACH);

    let kept_again = keepsake(&program, &run(&program, "", "400ms")).unwrap();
    let mut statements = kept_again.lines();
    for statement in stored.lines() {
        assert!(statements.any(|kept| kept == statement), "{statement}");
    }
}

#[test]
fn the_demos_take_their_tours() {
    for id in [
        "cdc270/drafting",
        "dec338/sketchpad",
        "hp1349/smith",
        "saskatchewan/soundings",
        "vt8e/typewriter",
    ] {
        let file = path(&format!("demos/{id}.toml"));
        let demo = Demo::parse(&fs::read(&file).unwrap(), id).unwrap();
        let source = fs::read(file.with_file_name(&demo.source)).unwrap();
        let program = demo.load(&source, &[]).unwrap();
        assert_eq!(take_tour(&demo, &program).unwrap(), [""; 0], "{id}");
    }
}
