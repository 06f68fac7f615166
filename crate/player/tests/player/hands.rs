//! Fingers, styluses, keys and gamepads.

use afterglow_core::Point;
use afterglow_player::PointerKind::{Stylus, Touch};
use afterglow_player::{Command, Event, Pad, Phase, Steering};

use crate::visitor::Visitor;

fn pad(number: u8, [x, y]: [f32; 2], pressed: u32) -> Command {
    Command::Pad(Pad {
        number,
        stick: Point::new(x, y),
        pressed,
    })
}

#[test]
fn a_stylus_draws_though_a_palm_came_down_first() {
    let mut visitor = Visitor::at("dec338/sketchpad");
    visitor.point(1, Touch, Phase::Down, [900.0, 100.0]);
    visitor.point(2, Stylus, Phase::Down, [200.0, 930.0]);
    visitor.point(1, Touch, Phase::Move, [600.0, 100.0]);
    visitor.point(1, Touch, Phase::Up, [600.0, 100.0]);
    visitor.point(2, Stylus, Phase::Up, [500.0, 930.0]);
    visitor.wait(2400);
    assert!(visitor.sees_sketch([350.0, 930.0]));
    assert!(!visitor.sees_sketch([750.0, 100.0]));
}

#[test]
fn a_second_finger_does_not_take_the_pen() {
    let mut visitor = Visitor::at("dec338/sketchpad");
    visitor.point(1, Touch, Phase::Down, [200.0, 930.0]);
    visitor.point(2, Touch, Phase::Down, [900.0, 100.0]);
    visitor.point(2, Touch, Phase::Up, [600.0, 100.0]);
    let cursor = visitor.player.view().cursor.unwrap();
    assert!(cursor.is_down);
    assert_eq!(cursor.at, visitor.on_glass([200.0, 930.0]));
}

#[test]
fn a_demo_with_no_use_for_the_pen_leaves_the_pointer_to_the_page() {
    assert!(!Visitor::at("dec338/duel").player.view().takes_pointer);
    assert!(!Visitor::at("hp1349/smith").player.view().takes_pointer);
    assert!(Visitor::at("dec338/sketchpad").player.view().takes_pointer);
}

#[test]
fn the_keyboards_pen_stops_at_the_edge_of_the_glass() {
    let mut visitor = Visitor::at("dec338/sketchpad");
    visitor.send(Command::Steer(Steering::By(1000.0, -16.0)));
    let view = visitor.player.view();
    let width = view.screen.face.width;
    assert_eq!(
        view.cursor.unwrap().at,
        Point::new(width / 2.0, -width / 4.0)
    );
}

#[test]
fn a_button_stays_down_until_its_last_holder_lets_go_and_for_seventy_milliseconds_at_least() {
    let mut visitor = Visitor::of_source("# machine: hp1349\nmove 0, 0");
    let is_down = |visitor: &Visitor| visitor.player.view().lamps & 1 == 1;
    for holder in ["key", "finger"] {
        let holder = holder.to_owned();
        visitor.send(Command::Press { holder, number: 0 });
    }
    visitor.send(Command::Release("key".into()));
    assert_eq!(visitor.player.view().held, [0]);
    visitor.send(Command::LetGo);
    visitor.wait(60);
    assert!(is_down(&visitor));
    visitor.wait(20);
    assert!(!is_down(&visitor));
}

#[test]
fn a_held_key_of_a_338_game_presses_ten_times_a_second_at_any_frame_rate() {
    let memory_after = |frame_ms: u32| {
        let mut visitor = Visitor::at("dec338/duel");
        let holder = "KeyA".to_owned();
        visitor.send(Command::Press { holder, number: 0 });
        for _ in 0..2000 / frame_ms {
            visitor.player.tick(f64::from(frame_ms));
        }
        // Each press gives the player 1,800 frames, and the last was less than a tenth of a second ago.
        assert!((0o10000 - 1800..0o10000 - 1790).contains(&visitor.word("HUMAN1")));
        visitor.player.session().machine.memory().to_vec()
    };
    assert_eq!(memory_after(10), memory_after(400));
}

#[test]
fn two_gamepads_fly_two_ships() {
    let mut visitor = Visitor::at("dec338/duel");
    let flown = |visitor: &Visitor| ["HUMAN1", "HUMAN2"].map(|label| visitor.word(label) != 0);
    visitor.send(pad(1, [0.0, 0.0], 1));
    visitor.wait(100);
    assert_eq!(flown(&visitor), [false, true]);
    visitor.send(pad(0, [-1.0, 0.0], 0));
    visitor.wait(100);
    assert_eq!(flown(&visitor), [true, true]);
    assert_eq!(visitor.player.view().held, [9, 0]);
}

#[test]
fn a_gamepad_draws_with_the_pen_and_presses_the_machines_buttons() {
    let mut visitor = Visitor::at("dec338/sketchpad");
    visitor.send(pad(0, [0.0, 1.0], 0));
    visitor.wait(900);
    visitor.send(pad(0, [0.0, 0.0], 1));
    visitor.wait(400);
    let start = visitor.player.session().pen.unwrap();
    visitor.send(pad(0, [1.0, 0.0], 1));
    visitor.wait(600);
    visitor.send(pad(0, [0.0, 0.0], 0));
    visitor.wait(600);
    assert!(start.y > 900.0 && visitor.sees_sketch([start.x + 200.0, start.y]));

    visitor.send(pad(0, [0.0, 0.0], 1 << 2));
    visitor.wait(200);
    assert_eq!(visitor.player.view().lamps, 1 << 1);
}

#[test]
fn a_gamepad_chooses_a_demo_and_stands_in_for_a_terminals_arrows() {
    let mut visitor = Visitor::at("vt8e/snake");
    visitor.send(pad(0, [0.0, 0.0], 1 << 9));
    visitor.send(pad(0, [0.0, 0.0], 1 << 14));
    let events = visitor.player.take_events();
    assert_eq!(events, [Event::ChooseDemo(1), Event::Key("ArrowLeft")]);
}

#[test]
fn a_stick_that_steers_the_pen_presses_no_button() {
    let mut visitor = Visitor::at("dec338/overload");
    visitor.send(pad(0, [0.0, 1.0], 0));
    assert_eq!(visitor.player.view().held, [0_u8; 0]);
    // "Add 1" has the up arrow on a keyboard, and here the first button after the pen's.
    visitor.send(pad(0, [0.0, 0.0], 1 << 1));
    assert_eq!(visitor.player.view().held, [0]);
}
