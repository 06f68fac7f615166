//! BIN and RIM tapes, sound and damaged.

use afterglow_program::{Place, Request, notices_at_load, tape};
use afterglow_tests::{case, load, sample, seeded};
use proptest::prelude::*;

/// Origin 0200, then 7402 and 1234. The frames add up to 0102 + 074 + 02 + 012 + 034 = 0246.
const BIN: [u8; 12] = [
    0o200, 0o200, 0o102, 0, 0o74, 0o02, 0o12, 0o34, 0o02, 0o46, 0o200, 0o200,
];

#[test]
fn bin_and_rim_tapes_are_known_by_their_content() {
    let rim = [0o200, 0o102, 0, 0o74, 0o02, 0o102, 1, 0o12, 0o34, 0o200];
    let remarked = [
        &[0, 0],
        &BIN[..4],
        &[0o377, 0o301, 0o377],
        &BIN[4..],
        b"after the trailer",
    ]
    .concat();
    for tape in [&BIN[..], &rim, &remarked] {
        for name in ["a.bin", "A.RIM", "a.pt", "a"] {
            assert_eq!(
                load("dec338", name, tape, "").assembly.image.words,
                [(0o200, 0o7402), (0o201, 0o1234)]
            );
        }
    }
}

#[test]
fn a_damaged_tape_is_refused_with_its_offset_and_cause() {
    let changed =
        |offset: usize, frame: u8| [&BIN[..offset], &[frame], &BIN[offset + 1..]].concat();
    for (tape, offset, cause) in [
        (
            changed(5, 3),
            8,
            "checksum is 0246, but the tape adds up to 0247",
        ),
        (BIN[..7].to_vec(), 7, "cut short"),
        (BIN[..10].to_vec(), 10, "cut short"),
        (BIN[2..].to_vec(), 0, "no leader"),
        (changed(6, 0o215), 6, "frame 215"),
        (changed(7, 0o134), 7, "half a word"),
    ] {
        let error = afterglow_program::load(
            &tape,
            &Request {
                name: "a.bin".into(),
                ..Request::default()
            },
        )
        .unwrap_err();
        assert_eq!(error.mistakes[0].place, Place::Byte { offset }, "{error}");
        assert!(error.mistakes[0].cause.contains(cause), "{error}");
    }
}

fn words(tape: &[u8], options: &str) -> Vec<(u32, u16)> {
    let memory = load("dec338", "a.bin", tape, options).assembly.memory();
    memory.into_iter().collect()
}

fn notices(tape: &[u8], options: &str) -> Vec<String> {
    let notices = notices_at_load(&load("dec338", "a.bin", tape, options), tape);
    notices
        .iter()
        .map(|notice| notice.message.to_string())
        .collect()
}

#[test]
fn a_checksum_may_carry_and_a_trailer_may_be_blank() {
    let expected: Vec<_> = (0o200..0o250).map(|address| (address, 0o7777)).collect();
    assert_eq!(words(&case("pdp8/checksum-carry.bin"), ""), expected);
    assert_eq!(
        words(&case("pdp8/blank-trailer.rim"), ""),
        [(0o200, 0o7240), (0o201, 0o7402)]
    );
    for ending in [&[][..], &[0], &[0o200], &[0, 0o200], &[0o232, 1, 2]] {
        let tape = [&BIN[..10], &[0; 20], ending].concat();
        assert_eq!(
            words(&tape, ""),
            [(0o200, 0o7402), (0o201, 0o1234)],
            "{ending:?}"
        );
    }
    let damaged = [&BIN[..9], &[0o47], &[0; 20]].concat();
    assert!(tape::read(&damaged).is_err());
}

#[test]
fn a_second_section_is_told_of_or_loaded() {
    let tape = case("pdp8/two-sections.bin");
    assert_eq!(words(&tape, "")[2], (0o202, 1));
    assert_eq!(
        words(&tape, "sections=all"),
        [(0o200, 0o1202), (0o201, 0o7402), (0o202, 2)]
    );

    let [notice] = &notices_at_load(&load("vt8e", "a.pt", &tape, ""), &tape)[..] else {
        panic!("expected one notice");
    };
    assert!(notice.message.to_string().contains("2 sections"));
    assert_eq!(notice.option, Some(("sections", "all")));
    assert_eq!(notices(&tape, "sections=all"), [""; 0]);
}

#[test]
fn what_follows_a_trailer_is_a_section_only_if_it_is_sound() {
    let rim = [0, 0, 0o200, 0o103, 0, 0o01, 0o02, 0o200];
    let tape = [&BIN[..], b"A PUNCHED TITLE", &rim].concat();
    assert_eq!(words(&tape, "sections=all")[2], (0o300, 0o0102));

    let damaged = [&BIN[..], &BIN[..5], &[3], &BIN[6..]].concat();
    assert!(notices(&damaged, "sections=all")[0].contains("offset 14, is damaged"));

    let left_over = [&BIN[..], &[0o232], &rim].concat();
    assert_eq!(notices(&left_over, ""), [""; 0]);
}

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn the_rubbish_after_a_real_trailer_is_no_section() {
    for name in [
        "8e-d0ab",
        "8e-d0bb",
        "8e-d0db",
        "08-d02b",
        "08-dhmca-b",
        "08-dhvta-b",
        "08-dhvtb-a",
    ] {
        assert_eq!(
            notices(&sample(&format!("tapes/maindec-{name}.bin")), ""),
            [""; 0],
            "{name}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn what_we_punch_reads_back(words in prop::collection::btree_map(0..0o100000u32, 0..0o10000u16, 1..40)) {
        let mut program = load("dec338", "a.bin", BIN, "");
        program.assembly.image.words = words.into_iter().collect();
        prop_assert_eq!(tape::read(&program.to_binary()).unwrap().words, program.assembly.image.words);
    }

    #[test]
    fn any_frames_load_or_name_an_offset(frames in prop::collection::vec(prop_oneof![0..0o140u8, Just(0o200), any::<u8>()], 0..30)) {
        if let Err(error) = tape::read(&frames) {
            let is_placed = matches!(error.mistakes[0].place, Place::Byte { offset } if offset <= frames.len());
            prop_assert!(is_placed);
        }
    }
}
