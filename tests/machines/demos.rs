//! Every demo's tour is its test.

use std::collections::BTreeSet;

use afterglow_core::{Session, Stroke, Time};
use afterglow_program::demo::take_tour;
use afterglow_tests::{demo_ids, ends, last_refresh, load, open_demo, rows, run};

#[test]
fn every_tour_shows_what_it_should() {
    for id in demo_ids() {
        let (demo, program) = open_demo(&id);
        assert!(
            demo.expectations.len() >= 2 && !demo.tour.is_empty(),
            "{id} checks too little"
        );
        assert_eq!(take_tour(&demo, &program).unwrap(), [""; 0], "{id}");
    }
}

#[test]
fn every_demo_has_its_wording() {
    for id in demo_ids() {
        let (demo, _) = open_demo(&id);
        assert!(
            (20..80).contains(&demo.placard.split_whitespace().count()),
            "{id}: a placard is under 80 words"
        );
        assert!(
            (10..=70).contains(&demo.invitation.chars().count()),
            "{id}: an invitation is one line"
        );
        assert!(!demo.description.is_empty(), "{id}");
    }
}

#[test]
fn only_a_demo_that_says_so_flickers() {
    for id in demo_ids() {
        let (demo, program) = open_demo(&id);
        let hertz = run(&program, "", "1s").refresh_hz();
        assert!(demo.flickers || hertz >= 25.0, "{id}: {hertz}");
    }
}

#[test]
fn every_demo_disassembles_and_assembles_back() {
    for id in demo_ids() {
        let (demo, program) = open_demo(&id);
        let again = load(&demo.machine, &demo.source, program.disassemble(), "");
        assert_eq!(again.assembly.memory(), program.assembly.memory(), "{id}");
    }
}

#[test]
fn every_demo_draws_the_same_a_year_in() {
    let year = Time::SECOND * (365 * 86_400);
    for id in demo_ids() {
        let (_, mut program) = open_demo(&id);
        let fresh = rows(&run(&program, "", "300ms"));
        program.assembly.image.epoch = year;
        let aged: Vec<Stroke> = rows(&run(&program, "", "300ms"))
            .iter()
            .map(|row| Stroke {
                start: row.start - year,
                ..*row
            })
            .collect();
        assert!(!fresh.is_empty() && fresh == aged, "{id}");
    }
}

#[test]
fn what_a_visitor_made_comes_back_from_its_keepsake() {
    for id in ["dec338/sketchpad", "saskatchewan/paint", "cdc270/drafting"] {
        let (demo, program) = open_demo(id);
        let mut session = program.power_up();
        session.schedule(demo.tour_events(&session).unwrap());
        while session.is_scripted() {
            session.trace.strokes.clear();
            session.run_for(Time::ms(700));
        }
        let again = load(
            &demo.machine,
            &demo.source,
            afterglow_program::keepsake(&program, &session).unwrap(),
            "",
        );
        assert!(demo.keeps, "{id}");
        if let Some(drawing) = session.machine.drawing() {
            let [restored, untouched] = [&again, &program]
                .map(|program| run(program, "", "400ms").machine.drawing().unwrap());
            assert!(restored == drawing && untouched != drawing, "{id}");
            continue;
        }
        let picture = |session: &Session| {
            ends(&last_refresh(session, session.unit))
                .into_iter()
                .collect::<BTreeSet<_>>()
        };
        session.run_for(Time::ms(300));
        let [made, restored, untouched] = [
            session,
            run(&again, "", "400ms"),
            run(&program, "", "400ms"),
        ]
        .map(|session| picture(&session));
        // The paint program's gauge starts afresh.
        let (drawn, lost) = (
            made.difference(&untouched).count(),
            made.difference(&restored).count(),
        );
        assert!(drawn > 50 && lost * 3 < drawn, "{id}: {lost} of {drawn}");
    }
}
