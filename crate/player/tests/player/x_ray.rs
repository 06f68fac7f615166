//! The x-ray's readings, held against the manuals and arithmetic.

use afterglow_core::anatomy::{Anatomy, Flow, OrganKind};
use afterglow_player::{Command, Phase, PointerKind, XRay};

use crate::visitor::Visitor;

const SLOWEST: f64 = 1e-5;

/// A line across the middle of the glass, drawn by a subroutine that another has called.
const NESTED: &str = "/ machine: dec338
*200
        TAD (1000); SPDP; CLA
        TAD (FILE); INIT
        JMP .
FILE,   SC1 INT7 LPOF
        POINT EDS; 1000; 4400
        PJMP; OUTER
        JUMP; FILE
OUTER,  PJMP; INNER
        POP
INNER,  VEC EDS
LINE,   4000; 5000
        POP
$";

fn opened(mut visitor: Visitor) -> Visitor {
    visitor.send(Command::ShowXRay(true));
    visitor.wait(1100);
    visitor
}

fn example(path: &str) -> Visitor {
    let path = format!("{}/../../demos/manual/{path}", env!("CARGO_MANIFEST_DIR"));
    opened(Visitor::of_source(&std::fs::read_to_string(path).unwrap()))
}

impl Visitor {
    fn x_ray(&self) -> XRay {
        self.player.view().x_ray.unwrap()
    }

    fn anatomy(&self) -> Anatomy {
        self.x_ray().anatomy.unwrap()
    }

    fn readings(&self, kind: OrganKind) -> Vec<i32> {
        let anatomy = self.anatomy();
        let index = anatomy.organs.iter().position(|organ| organ.0 == kind);
        anatomy.readings[index.unwrap()].clone()
    }

    /// Lets this much emulated time pass, in slow motion.
    fn creep(&mut self, microseconds: f64) {
        self.send(Command::SetSpeed(SLOWEST));
        self.player.advance(microseconds / 1e3 / SLOWEST, |_| {});
    }

    fn creep_until(&mut self, microseconds: f64, is_there: impl Fn(&Self) -> bool) {
        for _ in 0..40_000 {
            self.creep(microseconds);
            if is_there(self) {
                return;
            }
        }
        panic!("it never got there");
    }

    /// The kinds of part that a word passes through.
    fn route(&self) -> Vec<OrganKind> {
        let anatomy = self.anatomy();
        let kind = |index: u8| anatomy.organs[usize::from(index)].0;
        let mut at = anatomy.wires[0].0;
        let mut route = vec![kind(at)];
        for wire in anatomy.wires {
            if kind(at) == OrganKind::Tube {
                break;
            }
            assert_eq!(wire.0, at);
            at = wire.2;
            route.push(kind(at));
        }
        route
    }
}

#[track_caller]
fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!(
        (value - expected).abs() <= tolerance,
        "{value} is not {expected}"
    );
}

#[test]
fn every_machine_has_a_way_from_its_store_to_its_tube_and_back_from_the_hand() {
    use OrganKind::*;
    for (demo, route) in [
        ("cdc270/lag", &[Drum, Word, Registers, Tube][..]),
        ("dec338/sketchpad", &[Memory, Word, Registers, Tube]),
        (
            "saskatchewan/paint",
            &[Memory, ColourBuffer, Word, Comparator, Tube],
        ),
        ("vt8e/typewriter", &[Memory, TextBuffer, Word, Glyph, Tube]),
        ("hp1349/smith", &[Memory, Word, Registers, Tube]),
    ] {
        let visitor = opened(Visitor::at(demo));
        assert_eq!(visitor.route(), route, "{demo}");
        let anatomy = visitor.anatomy();
        let answer = anatomy.wires.iter().find(|wire| wire.1 == Flow::Answer);
        assert_eq!(anatomy.organs[usize::from(answer.unwrap().2)].0, Computer);
    }
    assert_eq!(
        example("vt8e/graphic.pal").route(),
        [Memory, DotBuffer, Word, Tube]
    );
    // A 1349A has no memory.
    assert_eq!(
        opened(Visitor::at("hp1349/direct")).route(),
        [Computer, Word, Registers, Tube]
    );
}

#[test]
fn it_is_there_only_while_it_is_open_and_tidy_closes_it() {
    let mut visitor = Visitor::of_source(NESTED);
    assert_eq!(visitor.player.view().x_ray, None);
    visitor.send(Command::ShowXRay(true));
    visitor.send(Command::Reset);
    assert!(visitor.x_ray().anatomy.is_some());
    visitor.send(Command::Tidy);
    assert!(!visitor.player.preferences().is_x_ray_open);
    assert_eq!(visitor.player.view().x_ray, None);
}

#[test]
fn the_drum_turns_thirty_times_a_second_and_shows_where_it_is_written() {
    let source = "# machine: cdc270\nband 2, 5; word 1";
    let mut visitor = opened(Visitor::of_source(source));
    assert_near(visitor.x_ray().words_per_second, 600_000.0, 5.0);
    visitor.creep(1.0);
    let before = visitor.readings(OrganKind::Drum);
    assert_eq!(before[1], 20_000);
    visitor.creep(1e6 / 30.0 / 4.0);
    let turned = visitor.readings(OrganKind::Drum)[0] - before[0];
    assert_near(turned.rem_euclid(20_000).into(), 5000.0, 1.0);

    let mut sectors = [0; 6 * 16];
    sectors[2 * 16 + 5] = 1;
    assert_eq!(before[3..], sectors);
}

#[test]
fn a_core_display_goes_round_the_drum() {
    let mut visitor = example("cdc270/core.cdc270");
    assert_eq!(visitor.route()[0], OrganKind::Drum);
    visitor.creep_until(50.0, |visitor| visitor.route()[0] == OrganKind::Computer);
    assert_eq!(visitor.x_ray().word.unwrap().reading.kind, "step_from_core");
}

#[test]
fn the_push_down_list_grows_on_pjmp_and_shrinks_on_pop() {
    let mut visitor = opened(Visitor::of_source(NESTED));
    let depth = |visitor: &Visitor| visitor.readings(OrganKind::Stack)[0];
    visitor.creep_until(2.0, |visitor| depth(visitor) == 0);
    let mut depths = vec![0];
    while depths.len() < 5 {
        let last = depth(&visitor);
        visitor.creep_until(2.0, |visitor| depth(visitor) != last);
        depths.push(depth(&visitor));
    }
    assert_eq!(depths, [0, 1, 2, 1, 0]);
    // Each call has put two words on the list by the time that the line is drawn.
    visitor.creep_until(2.0, |visitor| visitor.x_ray().is_lit);
    assert_eq!(visitor.readings(OrganKind::Stack), [2, 0o1004]);
}

#[test]
fn the_338s_registers_and_spot_count_along_a_line_at_a_dot_in_1_1_microseconds() {
    let mut visitor = opened(Visitor::of_source(NESTED));
    visitor.creep_until(2.0, |visitor| !visitor.x_ray().is_lit);
    visitor.creep_until(2.0, |visitor| visitor.x_ray().is_lit);
    visitor.creep(20.0);
    let before = visitor.readings(OrganKind::Registers);
    visitor.creep(110.0);
    let after = visitor.readings(OrganKind::Registers);
    assert_near((after[0] - before[0]).into(), 100.0, 5.0);
    assert_eq!(after[1], 0o1000);
    let aim = visitor.on_glass([after[0] as f32, 512.0]);
    assert!(visitor.x_ray().beam.distance(aim) < 1.0);
}

#[test]
fn at_full_speed_it_counts_the_words_and_the_cycles_that_they_cost() {
    let x_ray = opened(Visitor::of_source(NESTED)).x_ray();
    assert!(!x_ray.is_slow && x_ray.word.is_none());
    // The file has 15 words, and each of two calls writes two on the list and reads them back.
    assert_near(x_ray.words_per_second / x_ray.refresh_hz, 23.0, 0.2);
    assert_near(x_ray.stolen_share, x_ray.words_per_second * 1.5e-6, 1e-4);
    assert_near(x_ray.lit_share, 512.0 * 1.1e-6 * x_ray.refresh_hz, 0.02);

    // The line is 4 11/16 inches of the glass's 10 1/4, just above its middle.
    let row = XRay::THUMBNAIL_SIDE / 2 - 1;
    let ones = |words: &[u32]| words.iter().map(|word| word.count_ones()).sum::<u32>();
    let in_row = ones(&x_ray.thumbnail[row * 3..][..3]);
    assert_eq!(in_row, ones(&x_ray.thumbnail));
    assert_near(in_row.into(), 96.0 * 4.6875 / 10.25, 1.5);
}

#[test]
fn a_word_travels_by_the_machines_own_time() {
    let mut visitor = opened(Visitor::of_source(NESTED));
    visitor.send(Command::SetSpeed(SLOWEST));
    let line = visitor.player.program().assembly.labels["LINE"];
    let x_ray = visitor.x_ray();
    assert_eq!(x_ray.word.unwrap().address, line);
    assert_eq!(x_ray.page[(line - x_ray.page_address) as usize], 0o4000);

    visitor.wait(1000);
    assert_near(visitor.x_ray().journey, 0.25, 1e-3);
    visitor.send(Command::Pause(true));
    visitor.wait(1000);
    assert_near(visitor.x_ray().journey, 0.25, 1e-3);
    // No other word draws anything, so this one stays on the glass.
    visitor.send(Command::Pause(false));
    visitor.wait(5000);
    assert_near(visitor.x_ray().journey, 1.0, 0.0);
}

#[test]
fn with_reduced_motion_the_readings_hold_still_during_a_journey() {
    let mut visitor = opened(Visitor::at("cdc270/lag"));
    visitor.send(Command::SetCalm(true));
    visitor.send(Command::SetSpeed(1e-3));
    let before = visitor.anatomy();
    visitor.wait(1000);
    assert_eq!(visitor.anatomy(), before);
    visitor.send(Command::SetCalm(false));
    assert_ne!(visitor.anatomy(), before);
}

#[test]
fn a_light_pen_answers_only_where_the_beam_passes() {
    let mut visitor = opened(Visitor::of_source(NESTED));
    for (y, sees_light) in [(100.0, false), (512.0, true)] {
        visitor.point(1, PointerKind::Mouse, Phase::Down, [500.0, y]);
        visitor.wait(600);
        assert_eq!(visitor.x_ray().answer.is_some(), sees_light);
        visitor.point(1, PointerKind::Mouse, Phase::Up, [500.0, y]);
        visitor.wait(1600);
        assert_eq!(visitor.x_ray().answer, None);
    }
}

#[test]
fn a_key_answers_on_a_machine_with_no_pen() {
    let mut visitor = example("vt8e/letter.pal");
    assert_eq!(visitor.x_ray().answer, None);
    visitor.send(Command::Type(vec![b'A']));
    visitor.wait(600);
    assert_near(visitor.x_ray().answer.unwrap(), 0.5, 0.02);
}

#[test]
fn the_vt8es_buffer_fills_a_word_in_each_break_and_its_rom_gives_the_manuals_f() {
    let mut visitor = example("vt8e/letter.pal");
    let line = |visitor: &Visitor| visitor.readings(OrganKind::Sweep)[1];
    visitor.creep_until(30.0, |visitor| line(visitor) == -1);
    visitor.creep_until(0.2, |visitor| line(visitor) == 0);
    visitor.creep(12.3);
    let buffer = visitor.readings(OrganKind::TextBuffer);
    assert_eq!(buffer[0], 10);
    assert_eq!(buffer[2..4], [i32::from(b'F'), 0]);
    assert_eq!(buffer[2..].len(), 32);

    // Two lines load the buffer and one is blank, so the fourth is the top of the letter (12.3.2.1).
    visitor.creep_until(0.2, |visitor| visitor.x_ray().is_lit);
    assert_eq!(visitor.readings(OrganKind::Sweep)[1], 3);
    assert_eq!(visitor.readings(OrganKind::TextBuffer)[1], 0);
    assert_eq!(
        visitor.readings(OrganKind::Glyph),
        [
            0, 0b11111, 0b10000, 0b10000, 0b11110, 0b10000, 0b10000, 0b10000
        ]
    );
}

#[test]
fn saskatchewan_fills_one_buffer_while_it_shows_the_other() {
    const POINT: i32 = 0o3000 + 145;
    let mut visitor = example("saskatchewan/words.pal");
    // Sixteen breaks of 1.2 µs on 507 of every 525 lines, at 15,750 lines a second.
    let share = 16.0 * 1.2e-6 * 15_750.0 * 507.0 / 525.0;
    assert_near(visitor.x_ray().stolen_share, share, 0.002);

    let line = |visitor: &Visitor| visitor.readings(OrganKind::Sweep)[1];
    visitor.creep_until(30.0, |visitor| line(visitor) == 236);
    visitor.creep_until(0.2, |visitor| line(visitor) == 238);
    visitor.creep(6.3);
    let buffer = visitor.readings(OrganKind::ColourBuffer);
    assert_eq!([buffer[0], buffer[2]], [5, POINT]);

    visitor.creep_until(0.1, |visitor| visitor.x_ray().is_lit);
    assert_eq!(line(&visitor), 240);
    assert_eq!(visitor.readings(OrganKind::ColourBuffer)[2 + 16], POINT);
    assert_near(
        visitor.readings(OrganKind::Comparator)[0].into(),
        145.0,
        1.0,
    );
}

#[test]
fn the_hps_spot_glides_at_its_writing_speed() {
    let source = "# machine: hp1349\nmove 0, 1000; draw 2047, 1000";
    let mut visitor = opened(Visitor::of_source(source));
    assert_near(visitor.x_ray().refresh_hz, 60.0, 0.01);
    visitor.creep_until(10.0, |visitor| visitor.x_ray().is_lit);
    let before = visitor.x_ray().beam;
    visitor.creep(10.0);
    // The slowest speed is 1.9 mm a microsecond.
    assert_near((visitor.x_ray().beam.x - before.x).into(), 19.0, 0.1);
    assert_eq!(visitor.readings(OrganKind::Registers)[..2], [2047, 1000]);
}
