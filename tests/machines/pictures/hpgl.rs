//! HP-GL's commands, in plotter units.

use afterglow_picture::{Picture, read};
use afterglow_tests::seeded;
use proptest::prelude::*;

fn plot(commands: &str) -> Picture {
    read(commands.as_bytes(), "a.plt").unwrap()
}

/// Each line's points, without repeats.
fn lines(commands: &str) -> Vec<Vec<(i32, i32)>> {
    let whole = |line: &afterglow_picture::Line| {
        let mut points: Vec<_> = line
            .points
            .iter()
            .map(|point| (point.x.round() as i32, point.y.round() as i32))
            .collect();
        points.dedup();
        points
    };
    plot(commands).lines.iter().map(whole).collect()
}

#[test]
fn only_a_real_ro_turns_a_sideways_plot() {
    assert_eq!(lines("PD100,0;PU;DI0,1;LBZERO\x03")[0], [(0, 0), (100, 0)]);
    assert_eq!(
        lines("RO;PD100,0;PU;DI0,1;LBZERO\x03")[0],
        [(0, 0), (0, -100)]
    );
}

#[test]
fn moves_scales_windows_and_shapes() {
    let cases: [(&str, &[&[_]]); 12] = [
        (
            "pa10,10pd20 10+20+30PUPR5,5;PD-5-5",
            &[&[(10, 10), (20, 10), (20, 30)], &[(25, 35), (20, 30)]],
        ),
        (
            "IP100,100,300,500;SC0,10,-1,1;PA0,0;PD;PR10,1",
            &[&[(100, 300), (300, 500)]],
        ),
        ("SC0,1,0,1;DF;PD7,7", &[&[(0, 0), (7, 7)]]),
        ("IW10,0,20,50;PA0,5;PD30,5", &[&[(10, 5), (20, 5)]]),
        ("RO90;PD100,0", &[&[(0, 0), (0, 100)]]),
        (
            "PA100,0;PD;AA0,0,180,90;AR50,0,90,90",
            &[&[(100, 0), (0, 100), (-100, 0), (-50, -50)]],
        ),
        (
            "PA10,10;CI5,90",
            &[&[(15, 10), (10, 15), (5, 10), (10, 5), (15, 10)]],
        ),
        ("ER4,2", &[&[(0, 0), (4, 0), (4, 2), (0, 2), (0, 0)]]),
        (
            "IP0,0,1000,2000;TL1,2;XT;TL3;YT",
            &[&[(0, 20), (0, -40)], &[(30, 0), (0, 0)]],
        ),
        (
            "IP0,0,300,400;LT2,20;PD180,0",
            &[&[(0, 0), (50, 0)], &[(100, 0), (150, 0)]],
        ),
        ("SP0;PD9,9;SP1;PD20,20", &[&[(9, 9), (20, 20)]]),
        (
            "SI0.1,0.2;UC2,0,99,2,8,-99;PR;PD0,1",
            &[&[(20, 0), (40, 80)], &[(60, 0), (60, 1)]],
        ),
    ];
    for (commands, expected) in cases {
        assert_eq!(lines(commands), expected, "{commands}");
    }
}

#[test]
fn labels_have_size_direction_and_place() {
    let labels = |commands: &str| -> Vec<_> {
        let whole = |label: &afterglow_picture::Label| {
            [label.origin, label.advance, label.up]
                .map(|point| (point.x.round() as i32, point.y.round() as i32))
        };
        plot(commands)
            .labels
            .iter()
            .map(|label| (label.text.clone(), whole(label)))
            .collect()
    };
    let level = |text: &str, origin| (text.to_owned(), [origin, (60, 0), (0, 80)]);
    assert_eq!(
        labels("SI.1,.2;PA5,5;LBAB\r\nC\x03LB D\x03"),
        [level("AB", (5, 5)), level("C D", (5, -155))]
    );
    assert_eq!(
        labels("IP0,0,1000,1000;SR4,8;CP2,-1;DT#;LBA;B#"),
        [level("A;B", (120, -160))]
    );
    assert_eq!(
        labels("SI.1,.2;DI0,1;LBA\x03DI;LBB\x03")[0].1,
        [(0, 0), (0, 60), (-80, 0)]
    );
    assert_eq!(labels("SI.1,.2;SM*;PA100,100"), [level("*", (80, 60))]);
}

#[test]
fn a_label_sent_in_pieces_is_one_label() {
    let texts = |commands: &str| -> Vec<_> {
        plot(commands)
            .labels
            .into_iter()
            .map(|label| label.text)
            .collect()
    };
    assert_eq!(
        texts("LBC\x03;LBH\x03;LB \x03;LB1\x03LB0\x08/\x03LBV\x03"),
        ["CH 10V"]
    );
    assert_eq!(texts("LBA\x03SR2,2;LBB\x03CP0,1;LBC\x03"), ["A", "B", "C"]);
    assert_eq!(texts("PA9,9;LBo\x03PA9,9;LBo\x03"), ["o"]);
}

#[test]
fn any_line_end_starts_a_new_line_of_a_label() {
    // A cell is 60 units wide, and a line 160 high.
    let second = |commands: &str| plot(commands).labels[1].origin;
    for [first, next, inner] in [["\r\n"; 3], ["\n"; 3], ["\r"; 3], ["\r\n", "\n", "\n"]] {
        let at = second(&format!("IN;{first}SI.1,.2;{next}LBAB{inner}C\x03"));
        assert_eq!(
            (at.x.round(), at.y.round()),
            (0.0, -160.0),
            "{first:?} {next:?}"
        );
    }
    // Where a file has both, a bare line feed keeps its column, as on the plotter.
    let at = second("IN;\r\nSI.1,.2;\r\nLBAB\nC\x03");
    assert_eq!((at.x.round(), at.y.round()), (120.0, -160.0));
}

#[test]
fn what_is_skipped_is_said() {
    let picture = plot("\x1b.Y\x1b.I81;;17:\x1b%0BIN;OI;OP;VS10;ZZ3;PD1,1");
    assert_eq!(
        picture.skipped(),
        ["ZZ with 1 numbers", "a query to the plotter (2 times)"]
    );
    assert!(
        read(b"IN;OI;", "a.plt")
            .unwrap_err()
            .to_string()
            .contains("nothing to draw")
    );
    assert!(
        read("CI100,0.5;".repeat(3000).as_bytes(), "a.plt")
            .unwrap_err()
            .to_string()
            .contains("limit")
    );
}

#[test]
fn what_is_only_partly_understood_is_said() {
    for (commands, note) in [
        ("PD9,9;PG;PD5,5;PG;PD7,7", "the 2 pages after the first"),
        ("LBNO END;PD9,9", "no terminator"),
        ("CS8;LBA\x03", "character set 8"),
        (
            "\x1bE\x1b*b4WLBPU\x1b%0BPD9,9;\x1b%0APAGE 1",
            "printer's own language (2 times)",
        ),
    ] {
        let skipped = plot(commands).skipped().concat();
        assert!(skipped.contains(note), "{skipped}");
    }
}

#[test]
fn hpgl_2_in_its_other_forms() {
    let cases: [(&str, &[&[_]]); 5] = [
        // In base 32, 10 is 20 + 95 and -3 is 7 + 95. With one fraction bit they are halved.
        ("PE7sf;", &[&[(0, 0), (10, -3)]]),
        ("PE7>a<=sss_;", &[&[(5, 5), (10, 5)]]),
        (
            "PA100,0;PD;RT-100,-100,-200,0,90",
            &[&[(100, 0), (0, -100), (-100, 0)]],
        ),
        (
            "BP;UL1,25,75;LT1,1,1;PD80,0",
            &[&[(0, 0), (10, 0)], &[(40, 0), (50, 0)]],
        ),
        (
            "PM0;PD9,0,9,9;PM1;PU20,0;PD29,0,29,9;PM2;EP",
            &[
                &[(0, 0), (9, 0), (9, 9), (0, 0)],
                &[(20, 0), (29, 0), (29, 9), (20, 0)],
            ],
        ),
    ];
    for (commands, expected) in cases {
        assert_eq!(lines(commands), expected, "{commands}");
    }
}

#[test]
fn a_scandinavian_word_keeps_its_letter() {
    assert_eq!(plot("CS3;LBK[GE 1[[\x03").labels[0].text, "KØGE 100");
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_plot_converts_or_is_refused(commands in "((P[ADUR]|IP|SC|IW|RO|A[AR]|CI|E[AW]|XT|LT|PM|EP|FP|RA|WG|AT|BZ|LO|UL|CT|ES|DV|BP|PE|S[IRLM]|D[IR]|CP|UC|LBab\x03|\x1b\\.é)(-?[0-9]{1,5},|0,|\\.001,){0,5};?){1,14}") {
        if let Ok(picture) = read(commands.as_bytes(), "a.plt") {
            for model in afterglow_core::MODELS {
                let conversion = afterglow_picture::convert(&picture, Some(model.id));
                prop_assert!(conversion.is_ok(), "{}: {}", model.id, conversion.unwrap_err());
            }
        }
    }
}
