//! Taking clear steps many at a time must change nothing. A blinking beam takes its lit steps one by one, and blinking
//! starts with a quarter of a second on, so the same file with blink set is the peer.

use std::fmt::Write;

use afterglow_core::Session;
use afterglow_tests::{load, rows, run, seeded};
use proptest::prelude::*;

/// The computer reads the beam now and then, and notes where each interrupt found both the beam and itself.
const WATCHER: &str = "
    *1; JMP I .+1; FLAG
    *10; 2777
    *200
    START, TAD CONDITIONS; SIC; CLA; TAD (FILE); INIT; CLA; ION
    WATCH, SPLP; NOP; ISZ WAIT; JMP WATCH
           TAD (-23); DCA WAIT; RXP; DCA I 10; JMP WATCH
    FLAG,  DCA HELD; RYP; DCA I 10; TAD WAIT; DCA I 10; RES; TAD HELD; ION; JMP I 0
    HELD,  0
    WAIT,  -1";

fn watched(blink: &str, conditions: u16, file: &str, input: &str, options: &str) -> Session {
    let source = format!(
        "{WATCHER}\nCONDITIONS, {conditions:o}\n*1000\nFILE, {blink}; LPON\n{file}2000; FILE\n"
    );
    run(&load("dec338", "a.pal", source, options), input, "12ms")
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_computer_and_the_tube_see_the_same_as_step_by_step(
        vectors in prop::collection::vec((0..4u16, 0..0o10000u16, 0..0o4000u16, 0..8u16, 0..8u16), 1..12),
        conditions in 0..0o10000u16,
        options in prop::sample::select(&["", "", "zoom=on", "cpu=8e"][..]),
        (pen_dot, off_x, off_y) in (any::<prop::sample::Index>(), -20.0..20.0f32, -20.0..20.0f32),
    ) {
        let mut file = String::from("POINT EDS; 1000; 5000\n");
        for (scale, y, x, shrink_y, shrink_x) in vectors {
            let shrunk = |word: u16, by: u16| word & 0o6000 | (word & 0o1777) >> by;
            let (y, x) = (shrunk(y, shrink_y), shrunk(x, shrink_x) | 0o4000);
            writeln!(file, "{:o}; VEC EDS; {y:o}; {x:o}", 0o400 | scale << 7).unwrap();
        }
        let unseen = rows(&watched("6300", conditions, &file, "", options));
        prop_assume!(!unseen.is_empty());
        let near = pen_dot.get(&unseen).to;
        let input = format!("0 pen {} {}\n7777us pen off", near.x + off_x, near.y + off_y);

        let [quick, slow] = ["6300", "6302"].map(|blink| watched(blink, conditions, &file, &input, options));
        prop_assert!(rows(&quick) == rows(&slow));
        prop_assert_eq!(quick.trace.pen_saw_light, slow.trace.pen_saw_light);
        prop_assert!(quick.machine.memory()[0o3000..] == slow.machine.memory()[0o3000..]);
    }
}
