//! The assembler against `palbart`, its errors, and the disassembler.

use std::collections::BTreeMap;

use afterglow_program::{Place, Request, tape};
use afterglow_tests::{load, peer, seeded};
use proptest::prelude::*;

fn memory(source: &str) -> BTreeMap<u32, u16> {
    load("dec338", "a.pal", source, "").assembly.memory()
}

fn assert_same_as_palbart(source: &str) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.pal"), source).unwrap();
    let report = peer("palbart", &folder.path().join("a.pal"));
    assert!(
        !report.contains("detected error"),
        "{}",
        std::fs::read_to_string(folder.path().join("a.err")).unwrap()
    );
    let theirs = tape::read(&std::fs::read(folder.path().join("a.bin")).unwrap()).unwrap();
    assert_eq!(
        memory(source),
        theirs.words.into_iter().collect(),
        "{source}"
    );
}

#[test]
#[cfg_attr(not(has_palbart), ignore = "needs palbart")]
fn every_feature_assembles_as_in_palbart() {
    assert_same_as_palbart(include_str!("features.pal"));
}

#[test]
#[cfg_attr(not(has_palbart), ignore = "needs palbart")]
fn an_expunged_table_can_be_rebuilt() {
    assert_same_as_palbart(
        "EXPUNGE\nFIXMRI ADD=1000\nFIXMRI I=400\nSTOP=7402\nFIXTAB\n*200\nADD TAD; ADD I TAD; STOP\nTAD, 5\n$\n",
    );
}

fn statement() -> impl Strategy<Value = String> {
    let term = "[0-7]{1,4}|\\.|NEAR|FAR|LOW|LATER|\"[A-Z0-9]";
    let sum = || {
        proptest::string::string_regex(&format!("-?({term})([-+&!]({term})|[%^][1-7]){{0,3}}"))
            .unwrap()
    };
    prop_oneof![
        sum(),
        (sum(), sum()).prop_map(|(a, b)| format!("{a} {b}")),
        ("AND|TAD|ISZ|DCA|JMS|JMP", sum()).prop_map(|(op, address)| format!("{op} {address}")),
        ("TAD|JMS I", sum()).prop_map(|(op, value)| format!("{op} ({value})")),
        ("AND|JMP I", sum()).prop_map(|(op, value)| format!("{op} [{value}]")),
        (sum(), sum()).prop_map(|(test, word)| format!(
            "IFNZRO {}&1 <{word}>",
            test.replace("LATER", "3").replace("FAR", "4")
        )),
        "TEXT /[A-Z ,.]{0,5}/|ZBLOCK [0-3]|CLA CLL|SZA SMA CLA|DECIMAL; [0-9]{1,3}; OCTAL",
    ]
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    #[cfg_attr(not(has_palbart), ignore = "needs palbart")]
    fn random_source_assembles_as_in_palbart(lines in prop::collection::vec(statement(), 1..25)) {
        assert_same_as_palbart(&format!("LOW=20\n*400\nNEAR, 0\n{}\nLATER, 1\nPAGE\nFAR, 2\n$\n", lines.join("\n")));
    }

    #[test]
    fn any_text_assembles_or_is_refused(source in "([ -~\t\né]|TAD |PAGE|FIELD |TEXT |IFZERO |ZBLOCK |FIXMRI |RELOC |VCFONT){0,60}") {
        if let Err(error) = afterglow_program::load(source.as_bytes(), &Request { name: "a.pal".into(), ..Request::default() }) {
            prop_assert!(error.to_string().starts_with("a.pal:"));
        }
    }

    #[test]
    fn any_display_file_disassembles_and_assembles_back(words in prop::collection::vec(0..0o10000u16, 1..200)) {
        let list: Vec<String> = words.iter().map(|word| format!("{word:o}")).collect();
        let program = load("dec338", "a.oct", list.join(" "), "");
        prop_assert_eq!(memory(&program.disassemble()), program.assembly.memory());
    }
}

#[test]
fn every_instruction_disassembles_and_assembles_back() {
    let words: Vec<String> = (0..0o10000)
        .map(|index| format!("{:o}", index * 129 % 0o10000))
        .collect();
    let program = load("dec338", "a.pal", format!("*0\n{}", words.join("\n")), "");
    assert_eq!(memory(&program.disassemble()), program.assembly.memory());
}

#[test]
fn the_disassembler_follows_init_into_the_display_file() {
    let listing = load("dec338", "a.oct", "0417 1121 4003 6005 2001 0000", "").disassemble();
    for expected in [
        "INIT",
        "JMP 0210",
        "SC1 INT7",
        "VEC EDS",
        "draw -5, 3, escape",
        "JUMP 1",
    ] {
        assert!(listing.contains(expected), "{expected} in {listing}");
    }
}

#[test]
fn a_programs_own_names_win() {
    assert_eq!(
        memory("JMP STOP; POINT\nSTOP, HLT\nPOINT=5")
            .into_values()
            .collect::<Vec<_>>(),
        [0o5202, 5, 0o7402]
    );
}

#[test]
fn mistakes_have_a_line_a_column_and_a_cause() {
    for (source, line, column, cause) in [
        ("CLA\n\tTAD NOPE", 2, 6, "`NOPE` is undefined"),
        ("  189", 1, 3, "not an octal number"),
        ("LONGER1, 0\nLONGER2, 0", 2, 1, "already the label"),
        ("JMP I 1000", 1, 7, "another page"),
        ("TAD 1+ 2", 1, 7, "no space"),
        ("TEXT /ABC", 1, 6, "no closing"),
        ("BUFFERSIZE=100\nBUFFER, 0", 2, 1, "already"),
        ("A, 1\nA=5", 2, 3, "already the label"),
        ("*10000\n1", 1, 2, "FIELD"),
        ("1%0", 1, 2, "divides by zero"),
        ("*LATE\nLATE, 0", 1, 2, "defined above"),
        ("*376\nTAD (1)\nNOP", 2, 5, "page is full"),
        ("FIELD 10", 1, 7, "no field"),
        ("IFDEF X <\n1", 1, 9, "no `>`"),
        ("/ machine: vt52\n1", 1, 12, "no machine `vt52`"),
        (&"(".repeat(100), 1, 33, "nested"),
        (&"ZBLOCK 7777\n".repeat(40), 33, 12, "limit"),
    ] {
        let error = afterglow_program::load(
            source.as_bytes(),
            &Request {
                name: "a.pal".into(),
                ..Request::default()
            },
        )
        .unwrap_err();
        let mistake = &error.mistakes[0];
        assert!(
            matches!(mistake.place, Place::Text { line: l, column: c, .. } if (l, c) == (line, column)),
            "{error}"
        );
        assert!(mistake.cause.contains(cause), "{error}");
    }
}
