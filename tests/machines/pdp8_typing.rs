//! Pasted text, and programs that take their keys by interrupt.

use afterglow_tests::{case, load, printed, run, sample, word_at};

/// The handler holds one key in KEY and counts any that it overwrites in LOST. It knows when the printer is free.
const HANDLER: &str = "*1; JMP HANDLE
    *20; KEY, 0; LOST, 0; BUSY, 0; SAVED, 0; COUNT, 0; TAKEN, 0
    HANDLE, DCA SAVED; TSF; JMP .+3; TCF; DCA BUSY
    KSF; JMP BACK; TAD KEY; SZA CLA; ISZ LOST; KRB; DCA KEY
    BACK, TAD SAVED; ION; JMP I 0
    GET, 0; CLA; TAD KEY; SNA; JMP .-2; DCA SAVED2; DCA KEY; ISZ TAKEN; TAD SAVED2; JMP I GET; SAVED2, 0
    PUT, 0; ISZ BUSY; TLS; CLA; TAD BUSY; SZA CLA; JMP .-2; JMP I PUT
    THINK, 0; ISZ COUNT; JMP .-1; JMP I THINK
    *200; ION";

/// How many keys the program took, and how many it lost.
fn paste(machine: &str, main: &str, input: &str, time: &str) -> (u16, u16) {
    let program = load(machine, "a.pal", format!("{HANDLER}\n{main}"), "");
    let session = run(&program, input, time);
    (
        word_at(&session, &program, "TAKEN"),
        word_at(&session, &program, "LOST"),
    )
}

#[test]
fn no_pasted_key_is_lost() {
    let slow = "L, JMS GET; CLA; JMS THINK; JMS THINK; JMP L";
    let talkative = "L, JMS GET; JMS PUT; JMS PUT; JMS PUT; JMS PUT; JMS PUT; JMS PUT; JMP L";
    let silent_for_long =
        "L, JMS GET; JMS PUT; TAD (-40); DCA N; JMS THINK; ISZ N; JMP .-2; JMP L; N, 0";
    for machine in ["dec338", "vt8e"] {
        for main in [slow, talkative, silent_for_long] {
            assert_eq!(
                paste(machine, main, "1ms type \"ABCDEFGH\"", "6s"),
                (8, 0),
                "{machine}: {main}"
            );
        }
    }
}

#[test]
fn keys_still_reach_a_program_that_never_stops_printing() {
    let main = "L, JMS PUT; TAD KEY; SZA CLA; ISZ TAKEN; DCA KEY; JMP L";
    let typed = "1ms type \"A\"\n1s type \"B\"\n2s type \"C\"";
    assert_eq!(paste("vt8e", main, typed, "2400ms"), (3, 0));
    assert_eq!(paste("vt8e", main, "1ms type \"ABCDEFGH\"", "31s"), (8, 0));
}

#[test]
fn a_program_that_tests_the_flag_gets_keys_at_the_keyboards_pace() {
    let program = load(
        "vt8e",
        "a.pal",
        "L, KSF; JMP L; KRB; ISZ N; JMP L; N, 0",
        "",
    );
    // One at once, and then one every 5 ms.
    let session = run(&program, "0 type \"ABCDEFGH\"", "22ms");
    assert_eq!(word_at(&session, &program, "N"), 5);
}

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn focal_takes_a_pasted_listing_and_what_follows_a_long_sum() {
    let listing = String::from_utf8(case("pdp8/paste.txt")).unwrap();
    let input = listing + r#"+0 type "FOR I=1,300;SET A=A+I\rTYPE A,!\r""#;
    for machine in ["vt8e", "dec338"] {
        let program = load(machine, "focal69.pt", sample("tapes/focal69.pt"), "");
        let text = printed(&run(&program, &input, "35s"));
        for part in [
            "01.10 TYPE 1111111111,!",
            "01.30 TYPE 3333333333,!",
            "45150.0",
        ] {
            assert!(text.contains(part), "{machine}: {part} in {text}");
        }
    }
}
