//! BIN and RIM tapes, sound and damaged.

use afterglow_program::{Place, Request, tape};
use afterglow_tests::{load, seeded};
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
