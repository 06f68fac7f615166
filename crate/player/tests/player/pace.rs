//! Time, tours, and the pace of the picture.

use afterglow_core::Time;
use afterglow_player::{Command, CursorKind, Event, Quality, Scrolling};

use crate::visitor::Visitor;

const LINE: &str = "# machine: hp1349\nmove 0, 1024; draw 2047, 1024";

#[test]
fn emulated_time_is_the_visitors_times_the_speed_with_nothing_lost_to_rounding() {
    let mut visitor = Visitor::of_source(LINE);
    visitor.send(Command::SetSpeed(1e-5));
    let start = visitor.player.session().now();
    for _ in 0..600 {
        visitor.player.tick(1000.0 / 60.0);
    }
    assert_eq!(visitor.player.session().now() - start, Time::us(100));
}

#[test]
fn a_long_stall_counts_as_four_tenths_of_a_second_and_a_pause_as_nothing() {
    let mut visitor = Visitor::of_source(LINE);
    visitor.player.tick(8.0 * 3_600_000.0);
    visitor.send(Command::Pause(true));
    visitor.wait(1000);
    assert_eq!(visitor.player.session().now(), Time::ms(900));
}

#[test]
fn a_speed_out_of_range_is_clamped() {
    let mut visitor = Visitor::of_source(LINE);
    for (asked, given) in [(5.0, 1.0), (-1.0, 1e-5), (0.5, 0.5), (f64::NAN, 0.5)] {
        visitor.send(Command::SetSpeed(asked));
        assert!((visitor.player.preferences().speed - given).abs() < 1e-12);
    }
}

#[test]
fn a_long_advance_shows_the_tube_only_its_last_twenty_seconds() {
    let mut visitor = Visitor::of_source(LINE);
    visitor.player.take_frame();
    let mut shown = Time::ZERO;
    visitor
        .player
        .advance(30_000.0, |frame| shown += frame.step);
    assert_eq!(shown, Time::ms(20_000));
    assert_eq!(visitor.player.session().now(), Time::ms(30_500));
    assert!(visitor.player.take_frame().is_none());
}

#[test]
fn the_tube_starts_dark_after_a_reset_and_only_then() {
    let mut visitor = Visitor::of_source(LINE);
    visitor.player.take_frame();
    visitor.wait(20);
    assert!(!visitor.player.take_frame().unwrap().starts_dark);
    visitor.send(Command::Reset);
    assert!(visitor.player.take_frame().unwrap().starts_dark);
}

#[test]
fn a_tour_plays_on_a_fresh_machine_and_gives_the_visitors_back_when_it_ends() {
    let mut visitor = Visitor::at("dec338/sketchpad");
    let own = [350.0, 930.0];
    visitor.drag([200.0, 930.0], [500.0, 930.0]);
    visitor.send(Command::SetSpeed(0.01));
    visitor.send(Command::StartTour);
    visitor.wait(1000);
    assert!(!visitor.sees_sketch(own));
    assert_eq!(
        visitor.player.view().cursor.unwrap().kind,
        CursorKind::Ghost
    );

    // The script ends at 9.75 s, and its picture stays for 2.5 s more.
    visitor.wait(11_200);
    assert_eq!(visitor.player.take_events(), []);
    visitor.wait(200);
    assert_eq!(visitor.player.take_events(), [Event::TourEnd]);
    assert!(visitor.sees_sketch(own));
}

#[test]
fn any_input_ends_a_tour() {
    let mut visitor = Visitor::at("dec338/sketchpad");
    visitor.send(Command::StartTour);
    visitor.tap(1);
    let view = visitor.player.view();
    assert!(!view.is_touring && !view.is_scripted);
    assert_eq!(view.lamps, 1 << 1);
}

#[test]
fn a_slow_gpu_costs_the_glow_then_the_frame_rate_and_last_the_line_which_stays_legible() {
    let mut quality = Quality::default();
    let mut frames = |count: u32, ms: f64| {
        for _ in 0..count {
            quality.frame(ms, 0);
        }
        let pixels = [600, 2000].map(|width| (width as f32 * quality.scale(width)).round() as u32);
        (quality.is_plain(), pixels)
    };
    assert_eq!(frames(1, 2000.0), (false, [600, 2000]), "one stall");
    assert_eq!(frames(200, 70.0), (true, [600, 2000]));
    assert_eq!(frames(200, 300.0), (true, [600, 720]));
    assert_eq!(frames(20_000, 16.0), (false, [600, 2000]));
}

#[test]
fn slow_motion_eases_down_in_stages_and_back_up() {
    let mut visitor = Visitor::at("dec338/sketchpad");
    visitor.send(Command::SlowMotion(true));
    assert!(visitor.player.view().is_slow_motion);
    let mut speeds = Vec::new();
    for _ in 0..400 {
        visitor.wait(20);
        speeds.push(visitor.player.preferences().speed);
    }
    assert!(speeds.is_sorted_by(|earlier, later| earlier >= later));
    for stage in [0.1, 0.01] {
        let frames = speeds
            .iter()
            .filter(|&&speed| (speed - stage).abs() < 1e-12);
        assert!(frames.count() >= 40, "it rests at {stage}");
    }
    // The 338 crosses its 1,024 points in 1.1 ms, so at 1/500 that takes about half a second.
    assert!((0.001..=0.002).contains(&speeds[399]));

    visitor.send(Command::SlowMotion(false));
    assert!(!visitor.player.view().is_slow_motion);
    visitor.wait(1000);
    assert!(visitor.player.preferences().speed >= 1.0);
}

#[test]
fn a_television_is_slowed_further_and_the_dial_takes_over_at_once() {
    let mut visitor = Visitor::at("vt8e/typewriter");
    visitor.send(Command::SlowMotion(true));
    visitor.wait(8000);
    // A scan line takes 64 µs, so it needs 1/10,000 to take more than half a second.
    assert!(visitor.player.preferences().speed <= 1e-4);
    visitor.send(Command::SlowMotion(false));
    visitor.send(Command::SetSpeed(0.5));
    visitor.wait(1000);
    assert!((visitor.player.preferences().speed - 0.5).abs() < 1e-12);
}

#[test]
fn an_exhibit_stands_still_only_for_a_scroll_that_it_would_make_jerky() {
    let mut scrolling = Scrolling::default();
    let mut still_frames = |count: usize, ms: f64, has_moved: bool| {
        let frames = (0..count).filter(|_| scrolling.frame(ms, has_moved));
        frames.count()
    };
    assert_eq!(still_frames(50, 100.0, false), 0, "slow, but at rest");
    assert_eq!(still_frames(1, 16.0, false), 0);
    assert_eq!(still_frames(50, 33.0, true), 0, "saving power");
    assert_eq!(still_frames(1, 100.0, true), 0, "one jerk");
    assert_eq!(still_frames(1, 100.0, true), 1, "another");
    assert_eq!(still_frames(50, 16.0, true), 50, "smooth, since it stands");
    assert_eq!(still_frames(50, 16.0, false), 200 / 16, "stopped");
    assert_eq!(still_frames(50, 16.0, true), 0, "a new scroll");
}
