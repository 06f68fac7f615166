//! What is told of a program that needs more than its computer has.

use afterglow_program::{Notice, notices_while_running};
use afterglow_tests::{case, demo_ids, load, open_demo, run};

fn notices(machine: &str, source: impl AsRef<[u8]>, options: &str) -> Vec<Notice> {
    let program = load(machine, "a.pal", source, options);
    notices_while_running(&program, &run(&program, "", "10ms"), 0)
}

fn sentences(notices: &[Notice]) -> Vec<String> {
    notices
        .iter()
        .map(|notice| notice.message.to_string())
        .collect()
}

#[test]
fn a_point_plotting_program_is_told_of_device_05_once_on_every_machine() {
    for (machine, place) in [
        ("vt8e", "6052 at 00202 (line 3)"),
        ("saskatchewan", "6053 at 00200 (line 2)"),
        ("dec338", "6052 at 00202 (line 3)"),
    ] {
        let told = sentences(&notices(machine, case("pdp8/point-plot.pal"), ""));
        assert_eq!(told.len(), 1, "{machine}");
        for part in ["device 05", "point-plotting display", place] {
            assert!(told[0].contains(part), "{part} in {}", told[0]);
        }
    }
}

#[test]
fn after_the_first_only_a_device_that_is_waited_for_has_a_notice() {
    let source = "6601; 6603; 6662; CIF 10; JMP 200\nFIELD 1\n6761; JMP .-1";
    let program = load("vt8e", "a.pal", source, "");
    let session = run(&program, "", "1ms");
    assert_eq!(notices_while_running(&program, &session, 0).len(), 2);
    assert_eq!(
        sentences(&notices_while_running(&program, &session, 1)),
        [
            "the instruction 6761 at 10200 (line 3) is for device 76, usually a DECtape, which is not fitted"
        ]
    );
}

#[test]
fn the_option_that_is_offered_ends_the_notice() {
    for (source, options, helps) in [
        ("MQL; DVI; 1", "", ("eae", "on")),
        ("MUY; 0", "cpu=8e", ("eae", "on")),
        ("CLA IAC BSW", "", ("cpu", "8e")),
        ("CAF; KIE", "", ("cpu", "8e")),
        ("SWAB", "eae=on", ("cpu", "8e")),
    ] {
        let source = format!("{source}; JMP 200");
        let [notice] = &notices("dec338", &source, options)[..] else {
            panic!("{source}: expected one notice");
        };
        let (key, value) = helps;
        assert_eq!(notice.option, Some(helps), "{source}");
        assert!(
            notice
                .message
                .to_string()
                .contains(&format!("{key}={value}"))
        );
        assert_eq!(
            notices("dec338", &source, &format!("{options} {key}={value}")),
            []
        );
    }
}

#[test]
fn no_demo_has_a_notice() {
    for id in demo_ids() {
        let (demo, program) = open_demo(&id);
        assert_eq!(
            notices_while_running(&program, &run(&program, &demo.tour, "1s"), 0),
            [],
            "{id}"
        );
    }
}
