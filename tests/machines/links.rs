//! Permalinks. The samples were made from `docs/links.md` by another encoder, and must open for ever.

use afterglow_program::link::{Header, Link, LinkError, decode, encode, encode_replay, read};
use afterglow_program::{LARGEST_FILE, Program, keepsake};
use afterglow_tests::{load, run, seeded};
use proptest::prelude::*;

const FORMAT_1: [&str; 5] = [
    "#/p/1/LvN5HEtJTTY2tuDKycxL1ctPLuGqys_Ptc3P4-IyNDQyVDAxMDBQMDE0MAAAz",
    "#/p/1/4fEJpSsrsUjlytArSMzhSs7PKc3NK7Y1NlLITcwEMkwNuLhCHF0UNMI1rRVcAnwcQaS7v7WCl2-Agh5XuI6CoaGBtYKxgYEBFwAz",
    "#/p/1/qOFy9ytOLM5OLEnOSC1PzONKyS_RK0jM4eIqRhLVL0jMzCvhcvH3s1bw8g1Q0OPSMjQwMLBWMDEwNOICAAz",
    "#/p/1/ZaRne8soMDQ2seRK1MuAMLi4cvPLUhUMdRSMrBVSihLLFYx1FEy4AAz",
    "#/p/1/LepxIEtOSTYyN-AqSCwq0UuGsLkgtH5KUWJaSWZeOldacoGCIVdOZl6qgoEOCFkCEVdOYlJqDkwAiJU8PJW40ovySwsUjLgyMlNSuQAz",
];

const FORMAT_2: &str = "#/p/2/x0u-00tJTTY2tuBK1CtIzOHi4tI2NTDILVYoyS9NzlAwNDBQMDIw4GJk1AYJ5mSmlXAxCP5nbfhb7-UboKDHBQAz";

fn open(link: &str) -> Program {
    let (header, content) = decode(link).unwrap();
    afterglow_program::load(&content, &header.request()).unwrap()
}

#[test]
fn format_1_opens() {
    let [dec338, vt8e, saskatchewan, hp1349, cdc270] = FORMAT_1.map(open);
    assert_eq!(
        (dec338.assembly.memory()[&0o10002], &dec338.settings[..]),
        (0o4100, &[("zoom", "on")][..])
    );
    assert_eq!(
        (vt8e.assembly.memory()[&0o204], &vt8e.settings[..]),
        (0o110, &[("columns", "32"), ("mains", "50")][..])
    );
    assert_eq!(
        (
            saskatchewan.model.id,
            saskatchewan.assembly.memory()[&0o1000]
        ),
        ("saskatchewan", 0o4012)
    );
    assert_eq!(
        hp1349.assembly.memory().into_values().collect::<Vec<_>>(),
        [0x0001, 0x1002, 0x0003, 0x1804]
    );
    let drawing = cdc270.power_up().machine.drawing().unwrap();
    assert_eq!(
        drawing.iter().map(|order| order.name).collect::<Vec<_>>(),
        ["fcp", "line", "label", "group", "hide"]
    );
    assert_eq!(decode(FORMAT_1[4]).unwrap().0.demo, "cdc270/drafting");
}

#[test]
fn format_2_opens() {
    let link = read(FORMAT_2).unwrap();
    assert_eq!(
        link.input.unwrap(),
        "+500ms touch 100 200\n+17ms drag 5 -3\n+255ms drag -128 127\n+0ms lift\n"
    );
    assert_eq!(
        (&*link.header.name, &*link.content),
        ("a.pal", &b"JMP .\n"[..])
    );
    assert_eq!(read(FORMAT_1[0]).unwrap().input, None);
}

#[test]
fn what_a_chat_program_adds_does_no_harm() {
    for ending in [
        ".",
        ").",
        "%29",
        "_",
        "-",
        "!?",
        ">",
        "\u{2026}",
        "*_",
        "%22,",
        " and more",
    ] {
        assert_eq!(
            decode(&format!(
                "https://museum.example/a/index.html{}{ending}",
                FORMAT_1[0]
            )),
            decode(FORMAT_1[0]),
            "{ending}"
        );
    }
}

#[test]
fn a_link_that_is_cut_or_altered_never_gives_another_program() {
    let link = FORMAT_1[1];
    for length in 4..link.len() {
        assert_eq!(decode(&link[..length]), Err(LinkError::Damaged), "{length}");
    }
    for at in 6..link.len() {
        for other in ('a'..='z')
            .chain(['A', '0', '-', '_', '.'])
            .filter(|&other| !link[at..].starts_with(other))
        {
            let outcome = decode(&format!("{}{other}{}", &link[..at], &link[at + 1..]));
            assert!(
                outcome == Err(LinkError::Damaged) || outcome == decode(link),
                "{at} {other}"
            );
        }
    }
}

#[test]
fn a_newer_format_and_a_bomb_each_say_so() {
    assert_eq!(decode(FORMAT_2), Err(LinkError::Newer("2".into())));
    assert_eq!(read("#/p/3/anything"), Err(LinkError::Newer("3".into())));
    let endless = "+0ms drag 0 0\n".repeat(LARGEST_FILE / 10);
    assert_eq!(
        read(&encode_replay(&Header::default(), b"", &endless)),
        Err(LinkError::TooLarge)
    );
    assert_eq!(
        decode(&encode(&Header::default(), &vec![0; LARGEST_FILE + 5000])),
        Err(LinkError::TooLarge)
    );
}

proptest! {
    #![proptest_config(seeded(50))]

    #[test]
    fn any_file_comes_back(content in prop::collection::vec(any::<u8>(), 0..300), name in "[ -.0-Za-zé]{0,20}") {
        let header = Header { machine: "vt8e".into(), name, options: vec![("a".into(), "b".into())], demo: String::new() };
        prop_assert_eq!(decode(&encode(&header, &content)), Ok((header, content)));
    }

    #[test]
    fn any_replay_comes_back(content in prop::collection::vec(any::<u8>(), 0..30), input in r"(\+[0-9]{1,3}ms drag -?[0-9]{1,3} -?[0-9]{1,3}\r?\n?|[ -~é]{0,9}\n){0,30}") {
        let fragment = encode_replay(&Header::default(), &content, &input);
        prop_assert_eq!(read(&fragment), Ok(Link { header: Header::default(), content, input: Some(input) }));
    }
}

#[test]
fn a_link_carries_a_default_that_overrules_the_source() {
    let options = |source: &str, given: &str| {
        let program = load("dec338", "a.pal", format!("{source}\nHLT"), given);
        program.options_for_link(&program.power_up())
    };
    assert_eq!(
        options("/ option: zoom=on", "zoom=off"),
        [("zoom".into(), "off".into())]
    );
    assert_eq!(options("", "zoom=off"), []);
}

#[test]
fn a_keepsake_brings_back_core_whatever_the_source_does() {
    for source in [
        "ISZ 20; HLT\n$\n/ the end",
        "ISZ (5); HLT",
        "ISZ 20; HLT\nNOPUNCH",
    ] {
        let program = load("dec338", "a.pal", source, "");
        let session = run(&program, "", "1ms");
        let again = load("dec338", "a.pal", keepsake(&program, &session).unwrap(), "").power_up();
        assert_ne!(
            program.power_up().machine.memory(),
            session.machine.memory()
        );
        assert_eq!(again.machine.memory(), session.machine.memory(), "{source}");
    }
}
