//! What must hold for every machine, whatever its memory holds.

use afterglow_core::{Image, MODELS, Model, Session, Time};
use afterglow_tests::{go_on, load, rows, seeded};
use proptest::prelude::*;

const INPUT: &str = "0 pen 300 300\n3ms type \"AB\"\n7ms pen 100 120\n20ms pen off";

/// A program that keeps the machine's display going over whatever else is in memory.
fn starter(model: &Model) -> &'static str {
    match model.id {
        "dec338" => {
            "TAD 20; SIC; CLA; TAD 21; INIT; CLA; RES; RESS; RSCH; ISZ 22; JMP .-4; ISZ 21; NOP; JMP 200"
        }
        "vt8e" => "TAD 20; DPLA; TAD 21; DPGO; DPCL; JMP .-1; ISZ 21; NOP; JMP 200",
        "saskatchewan" => "DON; ISZ 1000; JMP .-1; JMP .-2",
        _ => "",
    }
}

fn filled(model: &'static Model, pattern: &[u16], is_started: bool) -> Session {
    let blank = Session::power_up(model, &Image::default(), &[]);
    let words = pattern
        .iter()
        .cycle()
        .map(|word| word & ((1u32 << model.word_bits) - 1) as u16);
    let mut image = Image {
        words: (0..blank.machine.memory().len() as u32)
            .zip(words)
            .collect(),
        start: 0o200,
        ..Image::default()
    };
    if is_started && !starter(model).is_empty() {
        image.words.extend(
            load(model.id, "a.pal", starter(model), "")
                .assembly
                .image
                .words,
        );
    }
    let mut session = Session::power_up(model, &image, &[]);
    go_on(&mut session, INPUT, "0");
    session
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn any_memory_runs_and_slices_make_no_difference(
        pattern in prop::collection::vec(any::<u16>(), 1..300),
        slices in prop::collection::vec(prop_oneof![1..3000u64, 1..3_000_000u64], 1..40),
        is_started in prop::bool::weighted(0.8),
    ) {
        for model in MODELS {
            let mut whole = filled(model, &pattern, is_started);
            let mut sliced = whole.clone();
            for &slice in &slices {
                sliced.run_for(Time(slice));
            }
            let end = sliced.now() + Time::ms(25);
            sliced.run_for(Time::ms(25));
            whole.run_for(end);
            prop_assert!(rows(&whole) == rows(&sliced), "{}", model.id);
            prop_assert!(whole.machine.memory() == sliced.machine.memory(), "{}", model.id);
            for stroke in whole.trace.strokes.iter().step_by(97) {
                prop_assert!((0.0..=1.0).contains(&stroke.brightness) && !whole.machine.explain(stroke).words.is_empty());
            }
        }
    }
}

#[test]
fn spare_mode_and_endless_push_jumps_only_pass_the_time() {
    for words in [
        "1171 4040 7777",
        "2011 0000",
        "1131 4000 0000 0000 4000 2001 0000",
    ] {
        let mut session = load("dec338", "a.oct", words, "").power_up();
        session.run_for(Time::ms(200));
        assert_eq!(session.now(), Time::ms(200));
        assert!(
            session.machine.computer().unwrap().stolen > Time::ms(10),
            "{words}"
        );
    }
}
