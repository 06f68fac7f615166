//! Nothing that a visitor has made is lost.

use afterglow_player::{Command, Lifetime, MemoryStorage, Setup, Storage};
use afterglow_program::link;

use crate::visitor::{Visitor, demo};

const SKETCHPAD: &str = "dec338/sketchpad";
const DRAFTING: &str = "cdc270/drafting";
const CLEAR: u8 = 3;
const HIGH: [f32; 2] = [350.0, 930.0];
const LOW: [f32; 2] = [750.0, 130.0];

fn draw_through(visitor: &mut Visitor, [x, y]: [f32; 2]) {
    visitor.drag([x - 150.0, y], [x + 150.0, y]);
}

#[test]
fn every_demo_that_keeps_brings_its_work_back_after_a_reload() {
    for (id, at, from_address) in [
        (SKETCHPAD, HIGH, 0o10000),
        (DRAFTING, [0.0, 1100.0], 0),
        ("saskatchewan/paint", [150.0, 120.0], 0),
    ] {
        let tab = MemoryStorage::default();
        let mut visitor = Visitor::in_tab(id, &tab);
        let words = |visitor: &Visitor| {
            let word = visitor.player.word_at(visitor.on_glass(at));
            word.filter(|word| word.address >= from_address)
                .map(|word| word.marks[0])
        };
        let blank = words(&visitor);
        visitor.drag([at[0] - 100.0, at[1]], [at[0] + 100.0, at[1]]);
        assert_ne!(words(&visitor), blank, "{id} was drawn on");
        let reloaded = words(&Visitor::in_tab(id, &tab));
        assert!(reloaded.is_some() && reloaded != blank, "{id}");
    }
}

#[test]
fn work_comes_back_after_another_demo() {
    let mut visitor = Visitor::at(SKETCHPAD);
    draw_through(&mut visitor, HIGH);
    for id in ["dec338/duel", SKETCHPAD] {
        let (content, setup) = demo(id);
        visitor.player.load(&content, setup).unwrap();
        visitor.wait(400);
    }
    assert!(visitor.sees_sketch(HIGH));
}

#[test]
fn a_kiosk_stores_nothing() {
    let (content, setup) = demo(SKETCHPAD);
    let setup = Setup {
        stores_work: false,
        ..setup
    };
    let storage = MemoryStorage::default();
    let mut visitor = Visitor::with(&content, setup, &storage);
    draw_through(&mut visitor, HIGH);
    visitor.send(Command::SaveWork);
    assert_eq!(storage.keys(), Vec::<String>::new());
}

#[test]
fn two_tabs_each_keep_their_own_drawing_and_a_third_can_reach_both() {
    let first_tab = MemoryStorage::default();
    let second_tab = first_tab.other_tab();
    let mut first = Visitor::in_tab(DRAFTING, &first_tab);
    let mut second = Visitor::in_tab(DRAFTING, &second_tab);
    let [upper, lower] = [[0.0, 1100.0], [0.0, 900.0]];
    draw_through(&mut first, upper);
    draw_through(&mut second, lower);
    first.send(Command::SaveWork);

    let lines = |visitor: &Visitor| [upper, lower].map(|at| visitor.sees(at, 0));
    assert_eq!(lines(&Visitor::in_tab(DRAFTING, &first_tab)), [true, false]);
    assert_eq!(
        lines(&Visitor::in_tab(DRAFTING, &second_tab)),
        [false, true]
    );

    let mut third = Visitor::in_tab(DRAFTING, &first_tab.other_tab());
    assert!(third.player.view().has_other_drawings);
    third.send(Command::OpenOtherDrawing);
    third.wait(400);
    assert_eq!(lines(&third), [false, true]);
}

#[test]
fn starting_again_leaves_what_another_tab_has_stored_since() {
    let first_tab = MemoryStorage::default();
    let mut idle = Visitor::in_tab(SKETCHPAD, &first_tab.other_tab());
    draw_through(&mut Visitor::in_tab(SKETCHPAD, &first_tab), HIGH);
    idle.send(Command::Reset);
    assert!(Visitor::in_tab(SKETCHPAD, &first_tab).sees_sketch(HIGH));
}

#[test]
fn a_stored_drawing_that_will_not_load_is_left_as_it_is() {
    let key = "drawing:cdc270/drafting";
    let storage = MemoryStorage::default();
    storage.set(Lifetime::Lasting, key, Some("from a later version"));
    draw_through(&mut Visitor::in_tab(DRAFTING, &storage), [0.0, 1100.0]);
    let stored = storage.get(Lifetime::Lasting, key);
    assert_eq!(stored.as_deref(), Some("from a later version"));
    assert!(Visitor::in_tab(DRAFTING, &storage).sees([0.0, 1100.0], 0));
}

#[test]
fn clear_can_be_undone_though_it_was_pressed_twice() {
    let mut visitor = Visitor::at(SKETCHPAD);
    draw_through(&mut visitor, HIGH);
    visitor.tap(CLEAR);
    visitor.tap(CLEAR);
    assert!(!visitor.sees_sketch(HIGH));
    visitor.send(Command::Undo);
    visitor.wait(400);
    assert!(visitor.sees_sketch(HIGH));
    assert!(!visitor.player.view().can_undo);
}

#[test]
fn undo_loses_nothing_that_was_drawn_after_the_wipe() {
    let mut visitor = Visitor::at(SKETCHPAD);
    draw_through(&mut visitor, HIGH);
    visitor.tap(CLEAR);
    draw_through(&mut visitor, LOW);
    for expected in [[true, false], [false, true]] {
        visitor.send(Command::Undo);
        visitor.wait(400);
        assert_eq!([HIGH, LOW].map(|at| visitor.sees_sketch(at)), expected);
    }
}

#[test]
fn paints_cross_can_be_undone() {
    let mut visitor = Visitor::at("saskatchewan/paint");
    let balloon = [140.0, 295.0];
    let marks = |visitor: &Visitor| visitor.player.session().marks(|_| true).len();
    let before = marks(&visitor);
    visitor.drag([258.0, 30.0], [258.0, 30.0]);
    assert!(!visitor.sees(balloon, 0) && marks(&visitor) < before / 2);
    visitor.send(Command::Undo);
    visitor.wait(400);
    assert!(marks(&visitor) > before * 9 / 10);
}

#[test]
fn start_again_asks_first_and_offers_undo_for_twenty_seconds() {
    let storage = MemoryStorage::default();
    let mut visitor = Visitor::in_tab(SKETCHPAD, &storage);
    draw_through(&mut visitor, HIGH);
    visitor.send(Command::StartAgain);
    assert!(visitor.player.view().is_wipe_asked && visitor.sees_sketch(HIGH));
    visitor.send(Command::StartAgain);
    visitor.wait(400);
    assert!(!visitor.sees_sketch(HIGH) && storage.keys().is_empty());

    visitor.send(Command::Undo);
    assert!(Visitor::in_tab(SKETCHPAD, &storage).sees_sketch(HIGH));

    visitor.tap(CLEAR);
    visitor.send(Command::Pause(true));
    visitor.wait(19_000);
    assert!(visitor.player.view().can_undo);
    visitor.wait(1000);
    assert!(!visitor.player.view().can_undo);
}

#[test]
fn a_link_is_short_until_there_is_work_to_carry() {
    let mut visitor = Visitor::at(SKETCHPAD);
    assert_eq!(visitor.player.fragment(), "#/dec338/sketchpad");
    draw_through(&mut visitor, HIGH);
    let (header, content) = link::decode(&visitor.player.fragment()).unwrap();
    let setup = Setup {
        request: header.request(),
        ..Setup::default()
    };
    assert_eq!(header.demo, SKETCHPAD);
    assert!(Visitor::with(&content, setup, &MemoryStorage::default()).sees_sketch(HIGH));
}

#[test]
fn storage_that_is_full_is_reported() {
    struct Full;
    impl Storage for Full {
        fn get(&self, _: Lifetime, _: &str) -> Option<String> {
            None
        }
        fn set(&self, _: Lifetime, _: &str, _: Option<&str>) -> bool {
            false
        }
        fn keys(&self) -> Vec<String> {
            Vec::new()
        }
    }
    let (content, setup) = demo(SKETCHPAD);
    let surroundings = afterglow_player::Surroundings {
        storage: std::rc::Rc::new(Full),
        ..Default::default()
    };
    let player = afterglow_player::Player::new(&content, setup, surroundings).unwrap();
    let mut visitor = Visitor { player };
    draw_through(&mut visitor, HIGH);
    let notices = visitor.player.view().notices;
    let codes: Vec<_> = notices.iter().map(|notice| &notice.message.code).collect();
    assert_eq!(codes, ["exhibit-notSaved"]);
}
