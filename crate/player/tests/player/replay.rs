//! A visit that is lived again: as a link, as a tour and as a film.

use afterglow_core::{Session, Stroke, Time};
use afterglow_player::{Command, Event, Film, MemoryStorage, Phase, PointerKind, Setup, Shot};
use afterglow_program::{link, script};

use crate::visitor::{Visitor, demo};

/// The bytes that the largest QR code holds, less room for the site's address.
const QR_CODE: usize = 2953 - 80;
/// A monitor's frame, which is no whole number of milliseconds.
const FRAME_MS: f64 = 1000.0 / 60.0;

/// A stroke of a restless hand about `middle`, with the mouse read in every frame.
fn scribble(visitor: &mut Visitor, middle: [f32; 2], reach: f32, frames: u32) {
    let seed = visitor.seconds() as f32;
    let place = |frame: u32| {
        let time = seed + frame as f32 / 60.0;
        let across = 0.7 * (1.9 * time).sin() + 0.3 * (5.3 * time).sin();
        let up = 0.7 * (1.3 * time).cos() + 0.3 * (4.1 * time).sin();
        [middle[0] + reach * across, middle[1] + reach * up]
    };
    for frame in 0..=frames {
        let phase = match frame {
            0 => Phase::Down,
            _ if frame == frames => Phase::Up,
            _ => Phase::Move,
        };
        visitor.point(1, PointerKind::Mouse, phase, place(frame));
        visitor.player.tick(FRAME_MS);
    }
    visitor.wait(500);
}

/// Someone who opens a replay's link. No time has passed for them yet.
fn opening(fragment: &str) -> Visitor {
    let link = link::read(fragment).unwrap();
    let (own, setup) = demo(&link.header.demo);
    let content = if link.content.is_empty() {
        own
    } else {
        link.content
    };
    let setup = Setup {
        request: link.header.request(),
        replay: link.input,
        ..setup
    };
    Visitor::arriving(&content, setup, &MemoryStorage::default())
}

fn strokes(session: &Session, from: Time, to: Time) -> Vec<Stroke> {
    let pieces = session
        .trace
        .strokes
        .iter()
        .flat_map(|stroke| stroke.pieces());
    pieces
        .filter(|piece| (from..to).contains(&piece.start))
        .collect()
}

/// The replay must draw what the visit drew at its end, to the nanosecond, on any monitor.
fn assert_replays(visitor: &Visitor) {
    let fragment = visitor.player.replay_fragment().unwrap();
    let mut visit = visitor.player.session().clone();
    let from = visit.now() + Time::ms(500);
    let to = from + Time::ms(100);
    visit.run_for(Time::ms(700));
    let expected = strokes(&visit, from, to);
    assert!(expected.len() > 100);

    let mut untouched = visitor.player.program().power_up();
    untouched.run_for(visit.now());
    assert!(strokes(&untouched, from, to) != expected);

    for hertz in [7.3, 60.0, 144.0] {
        let mut viewer = opening(&fragment);
        while viewer.player.session().now() + Time::ms(450) < from {
            viewer.player.tick(1000.0 / hertz);
        }
        let mut replay = viewer.player.session().clone();
        replay.run_for(visit.now() - replay.now());
        assert!(strokes(&replay, from, to) == expected, "at {hertz} Hz");
    }
}

#[test]
fn a_drawing_replays_stroke_for_stroke_at_any_frame_rate() {
    for (id, middle, reach) in [
        ("dec338/sketchpad", [512.0, 512.0], 300.0),
        ("saskatchewan/paint", [120.0, 100.0], 60.0),
        ("cdc270/drafting", [0.0, 0.0], 600.0),
    ] {
        let mut visitor = Visitor::at(id);
        scribble(&mut visitor, middle, reach, 70);
        visitor.tap(1);
        scribble(&mut visitor, middle, reach, 40);
        assert_replays(&visitor);
    }
}

#[test]
fn a_game_replays_with_its_held_keys_and_its_slow_motion() {
    let mut visitor = Visitor::at("dec338/duel");
    let numbers: Vec<u8> = demo("dec338/duel")
        .1
        .demo
        .unwrap()
        .buttons
        .iter()
        .map(|button| button.number)
        .collect();
    for (turn, &number) in numbers.iter().enumerate() {
        let holder = format!("key {number}");
        visitor.send(Command::SetSpeed(if turn == 2 { 0.013 } else { 1.0 }));
        visitor.send(Command::Press {
            holder: holder.clone(),
            number,
        });
        for _ in 0..11 {
            visitor.player.tick(FRAME_MS);
        }
        visitor.send(Command::Release(holder));
    }
    assert_replays(&visitor);
}

#[test]
fn a_replay_starts_from_the_drawing_that_was_kept() {
    let storage = MemoryStorage::default();
    let mut earlier = Visitor::in_tab("dec338/sketchpad", &storage);
    earlier.drag([200.0, 930.0], [500.0, 930.0]);
    earlier.wait(5000);
    let mut visitor = Visitor::in_tab("dec338/sketchpad", &storage);
    visitor.drag([200.0, 130.0], [500.0, 130.0]);
    assert_replays(&visitor);

    let mut viewer = opening(&visitor.player.replay_fragment().unwrap());
    viewer.wait(200);
    assert!(viewer.sees_sketch([350.0, 930.0]) && !viewer.sees_sketch([350.0, 130.0]));
}

#[test]
fn a_minute_of_drawing_fits_a_qr_code() {
    for (id, middle, reach) in [
        ("dec338/sketchpad", [512.0, 512.0], 300.0),
        ("saskatchewan/paint", [120.0, 100.0], 80.0),
        ("cdc270/drafting", [0.0, 0.0], 900.0),
    ] {
        let mut visitor = Visitor::at(id);
        while visitor.seconds() < 60.0 {
            scribble(&mut visitor, middle, reach, 120);
        }
        let length = visitor.player.replay_fragment().unwrap().len();
        println!("{id}: {length} letters");
        assert!(length < QR_CODE, "{id}: {length}");
    }
}

#[test]
fn a_replay_hurries_through_a_long_wait_and_then_hands_over_the_controls() {
    let mut visitor = Visitor::at("dec338/sketchpad");
    assert_eq!(visitor.player.replay_fragment(), None);
    visitor.wait(20_000);
    visitor.drag([200.0, 930.0], [500.0, 930.0]);

    let mut viewer = opening(&visitor.player.replay_fragment().unwrap());
    assert!(viewer.player.view().is_touring);
    viewer.wait(11_000);
    assert!(viewer.player.take_events().contains(&Event::TourEnd));
    viewer.drag([200.0, 130.0], [500.0, 130.0]);
    assert!(viewer.sees_sketch([350.0, 930.0]) && viewer.sees_sketch([350.0, 130.0]));
    assert_replays(&viewer);
}

#[test]
fn a_recording_plays_as_a_demos_tour() {
    let mut curator = Visitor::at("dec338/sketchpad");
    curator.drag([200.0, 930.0], [500.0, 930.0]);
    let (content, mut setup) = demo("dec338/sketchpad");
    setup.demo.as_mut().unwrap().tour = curator.player.recording();

    let mut visitor = Visitor::with(&content, setup, &MemoryStorage::default());
    visitor.send(Command::StartTour);
    visitor.wait(3000);
    assert!(visitor.sees_sketch([350.0, 930.0]));
}

#[test]
fn glides_that_overlap_are_written_out_whole() {
    let model = afterglow_core::MODELS[0];
    let text = "0 pen 0 0\n0 glide 900 3 100s\n1s glide 3 900 100s";
    let mut cues = script::read(text, model, 0).unwrap();
    cues.sort_by_key(|cue| cue.time);
    assert!(script::read(&script::write(&cues, 0), model, 0).unwrap() == cues);
}

#[test]
fn every_tour_is_written_out_as_the_cues_that_it_was_read_as() {
    let demos = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../demos");
    let mut count = 0;
    for model in afterglow_core::MODELS {
        for file in demos.join(model.id).read_dir().unwrap() {
            let name = file.unwrap().file_name().into_string().unwrap();
            let Some(name) = name.strip_suffix(".toml") else {
                continue;
            };
            let tour = demo(&format!("{}/{name}", model.id)).1.demo.unwrap().tour;
            let mut cues = script::read(&tour, model, 0).unwrap();
            cues.sort_by_key(|cue| cue.time);
            let written = script::write(&cues, 0);
            assert!(script::read(&written, model, 0).unwrap() == cues, "{name}");
            let glides = |text: &str| text.matches(" glide ").count();
            assert!(glides(&written) >= glides(&tour).min(1), "{name}");
            count += cues.len();
        }
    }
    assert!(count > 1000);
}

/// The moment at which each of its pictures ends, and the machine after the last.
fn shoot(mut film: Film) -> (Vec<Time>, Session) {
    let mut moments = Vec::new();
    while let Some(shot) = film.shoot() {
        if let Shot::Picture(frame) = shot {
            moments.push(frame.session.now());
        }
    }
    (moments, film.session().clone())
}

#[test]
fn a_film_of_the_last_seconds_has_even_steps_and_ends_as_the_machine_is_now() {
    let mut visitor = Visitor::at("dec338/sketchpad");
    visitor.wait(17_000);
    visitor.drag([200.0, 930.0], [500.0, 930.0]);
    let now = visitor.player.session().now();

    // A picture is 40 ms of the viewer's time.
    for (speed, step) in [(1.0, Time::ms(40)), (0.001, Time::us(40))] {
        visitor.send(Command::SetSpeed(speed));
        let (moments, session) = shoot(visitor.player.film_recent(4.0));
        let expected: Vec<Time> = (0..100).rev().map(|back| now - step * back).collect();
        assert_eq!(moments, expected);
        assert!(session.machine.memory() == visitor.player.session().machine.memory());
    }
}

#[test]
fn a_film_of_a_replay_leaves_out_its_long_waits() {
    let mut visitor = Visitor::at("dec338/sketchpad");
    visitor.drag([200.0, 930.0], [500.0, 930.0]);
    visitor.wait(20_000);
    visitor.drag([200.0, 130.0], [500.0, 130.0]);
    let (moments, mut session) = shoot(visitor.player.film_replay());
    let seconds = moments.len() as u32 / Film::RATE;
    assert!((5..=8).contains(&seconds), "{seconds}");

    let mut visit = visitor.player.session().clone();
    let end = session.now().max(visit.now());
    visit.run_for(end - visit.now());
    session.run_for(end - session.now());
    assert!(session.machine.memory() == visit.machine.memory());
}

#[test]
fn a_film_of_a_replay_comes_to_the_first_touch_after_one_second_at_any_speed() {
    let mut visitor = Visitor::at("dec338/sketchpad");
    visitor.wait(2000);
    visitor.drag([200.0, 930.0], [500.0, 930.0]);
    for speed in [1.0, 0.1, 0.001] {
        visitor.send(Command::SetSpeed(speed));
        let mut film = visitor.player.film_replay();
        let first_touch = film.session().next_cue().unwrap();
        let mut untouched = 0;
        while film.session().now() < first_touch
            && let Some(shot) = film.shoot()
        {
            untouched += u32::from(matches!(shot, Shot::Picture(_)));
        }
        assert!(untouched.abs_diff(Film::RATE) <= 1, "{speed}: {untouched}");
    }
}
