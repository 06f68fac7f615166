//! The source language of the HP 1349 and the CDC 270.

use afterglow_program::Request;
use afterglow_tests::{load, run, seeded};
use proptest::prelude::*;

fn words(source: &str) -> Vec<u16> {
    load("hp1349", "a.hp1349", source, "")
        .assembly
        .memory()
        .into_values()
        .collect()
}

fn attempt(
    name: &str,
    source: &str,
) -> Result<afterglow_program::Program, afterglow_program::Error> {
    afterglow_program::load(
        source.as_bytes(),
        &Request {
            name: name.into(),
            ..Request::default()
        },
    )
}

#[test]
fn expressions_blocks_and_labels() {
    let cases: [(&str, &[u16]); 8] = [
        (
            "word 1 + 2 * 3, 2 ^ 3 ^ 2, 10 + -2 ^ 2, -1 % 5, 0x10, 0o10, 1000 * 20ms",
            &[7, 512, 6, 4, 16, 8, 20],
        ),
        (
            "word 1 < 2 and not 2 < 1, 0 or 0, 100 * sin(30), atan2(1, 1), max(2, 3)",
            &[1, 0, 50, 45, 3],
        ),
        (
            "for i = 0 to 0.3 by 0.1; WORD 10 * I; end; for i = 2 to 1 by -1; word i; end",
            &[0, 1, 2, 3, 2, 1],
        ),
        (
            "for i = 1 to 3; if i == 1; word 7; elif i == 2; word 8; else; word 9; end; end",
            &[7, 8, 9],
        ),
        ("n = 3; while n; word n; n = n - 1; end", &[3, 2, 1]),
        (
            "x = 5; def twice x; word x, x; end; twice 2; word x",
            &[2, 2, 5],
        ),
        (
            "array a = 4,\n  5, 6; array b 2; b[1] = a[2]; word a[0], b[0], b[1]",
            &[4, 0, 6],
        ),
        ("word later; word 1\nlater: word here() # here", &[2, 1, 2]),
    ];
    for (source, expected) in cases {
        assert_eq!(words(source), expected, "{source}");
    }
}

#[test]
fn a_host_keeps_its_rate_and_sees_its_controls() {
    let source = "n = 0; loop; at 0; word n, 100 * knob(1), presses; wait 10ms; n = n + 1; presses = presses + pressed(2); end";
    let session = run(
        &load("hp1349", "a.hp1349", source, ""),
        "0 knob 1 0.25\n1ms press 2\n2ms release 2\n50ms button 2",
        "1005ms",
    );
    assert_eq!(session.machine.memory()[..3], [100, 25, 2]);
}

#[test]
fn a_host_reads_the_vector_memory_back() {
    // An unwritten word is a jump to 8191, and a read leaves the next write where it was going.
    let source = "word 7, 0x1234; wait 1ms; word 5; word read(0) + read(2), bit_and(read(1), 0xff), read(99) - 0x8000";
    let session = run(&load("hp1349", "a.hp1349", source, ""), "", "2ms");
    assert_eq!(
        session.machine.memory()[..6],
        [7, 0x1234, 5, 12, 0x34, 8191]
    );

    let source = "word 7; wait 1ms; found = read(0); wait 10ms; word found + 100";
    let unplugged = "0 set cable=out\n5ms set cable=in";
    let session = run(&load("hp1349", "a.hp1349", source, ""), unplugged, "20ms");
    assert_eq!(session.machine.memory()[1], 107, "it waited for the cable");
    let session = run(
        &load("hp1349", "a.hp1349", source, "model=1349a"),
        "",
        "20ms",
    );
    assert_eq!(session.machine.memory()[0], 99, "there was nothing to read");
}

#[test]
fn mistakes_have_a_line_a_column_and_a_cause() {
    for (name, source, message) in [
        (
            "a.hp1349",
            "word 1\n  draw 1, nowhere",
            "2:11: `nowhere` is undefined",
        ),
        (
            "a.hp1349",
            "draw 1",
            "1:1: `draw` takes 2 numbers, and has 1",
        ),
        (
            "a.hp1349",
            "\n draw 1, 2048",
            "2:2: y is 2048, and must be from 0 to 2047",
        ),
        (
            "a.hp1349",
            "circle 1, 2, 3",
            "1:1: there is no statement `circle`",
        ),
        ("a.hp1349", "loop\nword 1", "1:1: this `loop` has no `end`"),
        ("a.hp1349", "loop; end", "1:1: this runs on and on"),
        (
            "a.hp1349",
            "text \"é\"",
            "1:1: the 1349 has no character `é`",
        ),
        (
            "a.hp1349",
            "text \"open",
            "1:6: this text has no closing quote",
        ),
        (
            "a.hp1349",
            "for i = 0 to 8192\nword 0\nend",
            "2:1: this word does not fit: the machine holds only 8192",
        ),
        (
            "a.hp1349",
            "def again; again; end; again",
            "1:1: calls are nested",
        ),
        ("a.hp1349", "array a 2\nword a[2]", "2:1: item 2 is outside"),
        (
            "a.hp1349",
            "at moved + 1\nmoved: word 1",
            "2:1: where `moved` falls",
        ),
        (
            "a.cdc270",
            "band 5, 15\nsettle 1251",
            "2:1: this word does not fit: the machine holds only 120000",
        ),
        (
            "a.cdc270",
            "line 1, 2, 3, 4",
            "1:1: `line` is for the control program",
        ),
        (
            "a.cdc270",
            "fcp 1\nfor i = 1 to 47; dot i, 0; end\ngroup 47",
            "3:1: a group takes from 1 to 46",
        ),
        (
            "a.oct",
            "1 2",
            " bare words could be for dec338 or cdc270: name the machine",
        ),
    ] {
        let error = attempt(name, source).unwrap_err().to_string();
        assert!(error.starts_with(&format!("{name}:{message}")), "{error}");
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_source_runs_or_is_refused(
        source in "((word|draw|move|arc|dot|text|number|size|at|band|step|pace|wait|if|end|else|def f|f|array a|x =|a\\[1\\] =|fcp|curve|group) \
            ?((-?[0-9]{1,5}|x|1/0|0/0|\"A\"|[()^*,])( ?, )?){0,5}[;\n]){1,8}"
    ) {
        for name in ["a.hp1349", "a.cdc270"] {
            match attempt(name, &source) {
                Ok(program) => prop_assert_eq!(run(&program, "", "2ms").now().0, 2_000_000),
                Err(error) => prop_assert!(error.to_string().starts_with(name)),
            }
        }
    }
}
