//! The assembler against `palbart`, its errors, and the disassembler.

use std::collections::BTreeMap;

use afterglow_program::{Place, Request, tape};
use afterglow_tests::{case, load, peer, seeded};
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

/// Habits of period sources. A bar stands for the end of a line.
const HABITS: [&str; 22] = [
    "IFNZRO LAST-201 <ERROR>|CLA|LAST, HLT",
    "TAD X|X=JMS I [Y]|Y, 0",
    "*A|1|A=400",
    "A=400|TAD A 1",
    "*0|JMP 1000",
    "CLA|CLA=5|CLA",
    "A=5|EXPUNGE|A",
    "IFNZERO 1 <1>>|IFZERO 0 <EJECT>|2",
    "FIELD 1 *400 A, A",
    "ZBLOCK 2 3|PAGE 3 1|RELOC 1000 .|XLIST 1 2",
    "RELOC 1000|PAGE 5|.|SEGMNT|BINPUNCH",
    "TAD [1]|FIELD 1|TAD [2]|FIELD 0|*300|TAD [3]",
    "TAD (1)|FIELD 0|*377|5",
    "NOPUNCH|TAD (1)|TAD [2]|ENPUNCH|*400|1",
    "NOPUNCH|TAD (1)|TAD [2]|PAGE|ENPUNCH|*400|1",
    "1|NOPUNCH|FIELD 1|2|ENPUNCH|*300|3",
    "TEXT ,AB,|TEXT =AB=",
    "FILENAME .SV|FILENAME A.|FILENAME 8K.SV /REMARK|DEVICE SYS 5",
    "DUBL 1;2|3|/REMARK||-4|+5|A, 6",
    "DUBL 8388607;-8388608",
    "FLTG -.5;1.;100;123456789012|CLA",
    "KCLR; TTI",
];

#[test]
#[cfg_attr(not(has_palbart), ignore = "needs palbart")]
fn the_habits_of_period_sources_assemble_as_in_palbart() {
    for habit in HABITS {
        assert_same_as_palbart(&format!("{}\n$\n", habit.replace('|', "\n")));
    }
}

/// The words are `palbart`'s.
#[test]
fn each_kind_of_real_source_assembles() {
    /// An address, and the words from there on.
    type Run = (u32, &'static [u16]);
    let cases: [(&str, &[Run]); 11] = [
        ("space-after-operator", &[(0o200, &[0o5201, 0o7402])]),
        (
            "page-under-reloc",
            &[(0o600, &[0o7200, 0o7001]), (0o1001, &[0o2200])],
        ),
        (
            "field-restarts-literals",
            &[(0o400, &[0o1377, 0]), (0o577, &[4])],
        ),
        (
            "device-filename",
            &[(0o200, &[0o0102, 0o0300, 0o1617, 0o2405, 0, 0o2430])],
        ),
        ("forward-conditional", &[(0o200, &[0o7200, 0o7402])]),
        ("xlist-forward", &[(0o200, &[0o7402])]),
        ("origin-five-digits", &[(0o10400, &[0o7402])]),
        ("origin-then-word", &[(0o200, &[0o5201, 0o7402])]),
        ("closer-inside-text", &[(0o200, &[0o0176, 0o0200, 0o7402])]),
        ("title", &[(0o200, &[0o7402])]),
        ("dubl", &[(0o200, &[0o0021, 0o0560])]),
    ];
    for (name, runs) in cases {
        let memory = memory(&String::from_utf8(case(&format!("pdp8/{name}.pal"))).unwrap());
        for &(first, words) in runs {
            for (address, word) in (first..).zip(words) {
                assert_eq!(memory.get(&address), Some(word), "{name} at {address:o}");
            }
        }
    }
}

fn words(source: &str) -> Vec<u16> {
    memory(source).into_values().collect()
}

/// `palbart` hangs on these.
#[test]
fn floating_zero_and_powers_of_ten() {
    // 250 is 0.372 octal times 2 to the 8, and an eighth is a half times 2 to the -2.
    assert_eq!(
        words("FLTG 0; 2.5E+2; -125e-3"),
        [0, 0, 0, 8, 0o3720, 0, 0o7776, 0o6000, 0]
    );
}

#[test]
fn a_chain_of_definitions_that_look_ahead_settles() {
    assert_eq!(
        words("A; ZBLOCK C; D\nA=B+1\nB=D+1\nC=2\nD, 0"),
        [0o206, 0, 0, 0o204, 0]
    );
}

#[test]
fn a_program_may_use_a_rare_name_as_its_own() {
    for name in [
        "TITLE", "DEVICE", "FILENAME", "DUBL", "FLTG", "ASCII", "DEFINE", "SEGMNT", "MUY", "SAM",
    ] {
        assert_eq!(
            words(&format!("{name} /REMARK\n5\n{name}, 6")),
            [0o202, 5, 6],
            "{name}"
        );
        assert_eq!(
            words(&format!("IFNDEF {name} <{name}=3>\n{name}")),
            [3],
            "{name}"
        );
    }
}

fn statement() -> impl Strategy<Value = String> {
    let term = "[0-7]{1,4}|\\.|NEAR|FAR|LOW|LATER|\"[A-Z0-9]";
    let sum = || {
        proptest::string::string_regex(&format!("-?({term})([-+&!] ?({term})|[%^][1-7]){{0,3}}"))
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
        ("TAD|JMP", sum(), sum()).prop_map(|(op, a, b)| format!("{op} {a} {b}")),
        "DUBL -?[0-9]{1,6}; CLA|FLTG -?[1-9][0-9]{0,3}\\.[0-9]{1,5}; CLA",
        "DEVICE [A-Z0-9]{1,5}|FILENAME [A-Z0-9]{1,7}(\\.[A-Z]{1,3})?|ASCII /[A-Z ]{0,4}/",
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
    fn any_text_assembles_or_is_refused(source in "([ -~\t\né]|TAD |PAGE|FIELD |TEXT |IFZERO |ZBLOCK |FIXMRI |RELOC |VCFONT|DUBL |FLTG |[0-9.E]{1,20}|DEFINE |FILENAME |NOPUNCH;|SEGMNT ){0,60}") {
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
        ("TAD 1 + 2", 1, 8, "no space"),
        ("TEXT /ABC", 1, 6, "no closing"),
        ("BUFFERSIZE=100\nBUFFER, 0", 2, 1, "already"),
        ("A, 1\nA=5", 2, 3, "already the label"),
        ("1%0", 1, 2, "divides by zero"),
        ("*LATE+1\nLATE, 0", 2, 1, "never settles"),
        ("A=B\nB=A\nA", 1, 3, "before its definition"),
        ("CLA\n DEFINE CLEAR A <\nDCA A>", 2, 2, "macros"),
        ("DUBL 8388608", 1, 6, "not a DUBL number"),
        ("FLTG 1;1E700", 1, 8, "not a FLTG number"),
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
