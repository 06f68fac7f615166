//! The VT8-E's Notes: two terminals, the printer and the SENSE switch.

use afterglow_tests::{go_on, open_demo, printed, run};

#[test]
fn both_can_type_at_once_and_only_sense_prints() {
    let (_, program) = open_demo("vt8e/notes");
    let script = r#"
        300ms type "one, two\r"
        +0 screen 1
        +0 type "three and four\r"
        1s set sense=on
        +0 type "five\r"
    "#;
    let session = run(&program, script, "2s");
    for unit in [0, 1] {
        let text = session.machine.text(unit).unwrap();
        assert!(
            text.contains("1: ONE, TWO\n2: THREE AND FOUR\n2: FIVE\n"),
            "{text}"
        );
        assert!(
            text.contains(&format!("YOU, AT TERMINAL {}", unit + 1)),
            "{text}"
        );
    }
    assert_eq!(printed(&session), "2: FIVE\r\n");
}

#[test]
fn a_note_is_cut_at_48_letters_and_rubout_stops_at_none() {
    let (_, program) = open_demo("vt8e/notes");
    let mut session = run(&program, r#"300ms type "A\177\177\177\r\010""#, "600ms");
    go_on(
        &mut session,
        &format!("0 type \"{}\\r\"", "0123456789".repeat(6)),
        "2s",
    );
    let note = &"0123456789".repeat(5)[..48];
    let text = session.machine.text(1).unwrap();
    assert!(
        text.contains(&format!("2: HELLO! WRITE BACK!\n1: {note}\n")),
        "{text}"
    );
}
