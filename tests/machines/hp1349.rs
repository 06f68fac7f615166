//! The HP 1349 against its manual and HP's own word streams.

use std::collections::BTreeSet;

use afterglow_core::{Session, Stroke, WriteError};
use afterglow_tests::{go_on, last_refresh, load, register, rows, run, sample, seeded};
use proptest::prelude::*;

type Line = [i32; 4];

fn lines(rows: &[Stroke]) -> Vec<Line> {
    rows.iter()
        .map(|row| [row.from.x, row.from.y, row.to.x, row.to.y].map(|value| value.round() as i32))
        .collect()
}

fn once(name: &str, content: &str, options: &str) -> Session {
    run(&load("hp1349", name, content, options), "", "16ms")
}

fn drawn(words: &str) -> Vec<Line> {
    lines(&rows(&once("a.hex", words, "")))
}

fn beam(source: &str, options: &str) -> (i32, i32) {
    let session = once("a.hp1349", &format!("move 1000, 1000\n{source}"), options);
    (
        register(&session, "x") - 1000,
        register(&session, "y") - 1000,
    )
}

#[test]
fn the_manuals_square_and_graph() {
    assert_eq!(
        drawn("7818 0064 1064 18C8 00C8 18C8 1864 0064 1864"),
        [
            [100, 100, 100, 200],
            [100, 200, 200, 200],
            [200, 200, 200, 100],
            [200, 100, 100, 100]
        ]
    );
    assert_eq!(
        drawn("0064 1064 200A 386E 3878 3082 388C"),
        [
            [100, 100, 100, 110],
            [100, 110, 110, 120],
            [120, 130, 130, 140]
        ]
    );
}

#[test]
fn speed_sets_the_time_and_intensity_the_current() {
    for (speed, cm_per_us) in [(0x18, 0.19), (0x10, 0.34), (0x08, 0.52), (0, 0.69)] {
        let row = rows(&once(
            "a.hex",
            &format!("{:X} 0400 1800", 0x7800 | speed),
            "",
        ))[0];
        assert!((f64::from(row.duration_ns) - 8.0 / cm_per_us * 1000.0).abs() < 1.0);
    }
    let currents: Vec<f32> = rows(&once(
        "a.hex",
        "6018 1810 6818 1820 7018 1830 7818 1840",
        "",
    ))
    .iter()
    .map(|row| row.brightness)
    .collect();
    assert_eq!(currents, [0.25, 0.5, 1.0]);
}

#[test]
fn each_line_type() {
    let cases: [(u16, &[Line]); 5] = [
        (1, &[[0, 0, 0, 0], [0, 0, 70, 0], [70, 0, 70, 0]]),
        (2, &[[0, 0, 31, 0], [62, 0, 70, 0]]),
        (3, &[[0, 0, 13, 0], [26, 0, 39, 0], [52, 0, 65, 0]]),
        (4, &[[0, 0, 0, 0], [70, 0, 70, 0]]),
        (5, &[[0, 0, 0, 0], [70, 0, 70, 0]]),
    ];
    for (line, expected) in cases {
        assert_eq!(
            drawn(&format!("{:X} 0046 1800", 0x7818 | line << 7)),
            expected
        );
    }
}

#[test]
fn characters_advance_by_size_and_rotation() {
    for (source, moved) in [
        ("size 2.5; text \"1349A\"", (375, 0)),
        ("size 1.5, 90; text \"AB\"", (0, 90)),
        ("size 2, 180; char 65, 200", (-120, 0)),
        ("size 1, 270; char 65, 10", (-64, -30)),
        ("char 8, 11, 12", (-30, 80)),
        ("char 9, 4, 5, 6, 7, 14, 15, 16, 17", (0, -16)),
        ("char 65, 95", (30, 0)),
        ("char 65, 65, 10, 13", (0, -64)),
    ] {
        assert_eq!(beam(source, ""), moved, "{source}");
    }
    assert_eq!(
        beam("char 65, 126, 10, 12", "characters=1345a"),
        (36 + 112, 18 - 72)
    );
}

/// The strokes of one character at 1X, from its starting point.
fn glyph(code: u8) -> Vec<Line> {
    let strokes = drawn(&format!("0400 1400 {:X}", 0x4000 + u16::from(code)));
    let from_start = |line: Line| line.map(|value| value - 0x400);
    strokes.into_iter().map(from_start).collect()
}

/// Left, bottom, right and top.
fn bounds(lines: &[Line]) -> Line {
    let xs = || lines.iter().flat_map(|line| [line[0], line[2]]);
    let ys = || lines.iter().flat_map(|line| [line[1], line[3]]);
    [xs().min(), ys().min(), xs().max(), ys().max()].map(Option::unwrap)
}

#[test]
fn every_printing_code_has_its_own_glyph() {
    let printing = (1..128).filter(|code| !matches!(code, 3 | 8..=13 | 32));
    let glyphs: BTreeSet<_> = printing.map(glyph).collect();
    assert_eq!(glyphs.len(), 119);
    assert!(!glyphs.contains(&Vec::new()));
    for blank in [0, 3, 8, 9, 10, 11, 12, 13, 32, 128, 255] {
        assert!(glyph(blank).is_empty(), "{blank}");
    }
}

#[test]
fn glyphs_have_the_shapes_that_table_3_1_names() {
    for capital in b'A'..=b'Z' {
        let [left, bottom, right, top] = bounds(&glyph(capital));
        assert!(left >= 0 && right <= 20, "{}", char::from(capital));
        assert_eq!((bottom, top), (0, 32), "{}", char::from(capital));
    }
    assert_eq!(glyph(b'L'), [[0, 32, 0, 0], [0, 0, 20, 0]]);
    assert_eq!(glyph(b'V'), [[0, 32, 10, 0], [10, 0, 20, 32]]);

    // The upper, lower, left and right half ticks, then the horizontal and vertical ones.
    for (code, reach) in [
        (4, [0, 0, 0, 1]),
        (5, [0, -1, 0, 0]),
        (6, [-1, 0, 0, 0]),
        (7, [0, 0, 1, 0]),
        (14, [-1, 0, 1, 0]),
        (15, [0, -1, 0, 1]),
    ] {
        assert_eq!(bounds(&glyph(code)).map(i32::signum), reach, "{code}");
    }
    for centred in [16, 17] {
        let [left, bottom, right, top] = bounds(&glyph(centred));
        assert_eq!((left, bottom), (-right, -top), "{centred}");
    }
    // Three strokes meet at the tip of each arrow: up, left, down and right.
    for (code, tip) in [(18, [10, 32]), (19, [0, 16]), (20, [10, 0]), (21, [20, 16])] {
        let meets = |line: &&Line| line[..2] == tip || line[2..] == tip;
        assert_eq!(glyph(code).iter().filter(meets).count(), 3, "{code}");
    }
    let [left, _, right, top] = bounds(&glyph(95));
    assert!(left == -30 && right < 0 && top < 0, "the underline");
    assert_eq!(bounds(&glyph(126)), [0, 0, 20, 32]);
}

#[test]
fn just_the_characters_that_the_manual_lists_can_wrap_round() {
    let leaves_its_cell = |&code: &u8| {
        // A tick or marker does not advance, and so has no cell of its own to stay in.
        let (width, _) = beam(&format!("char {code}"), "");
        let is_inside = |&[x0, y0, x1, y1]: &Line| {
            let height = if width > 0 { 32 } else { 0 };
            x0.min(x1) >= 0 && x0.max(x1) <= width && y0.min(y1) >= 0 && y0.max(y1) <= height
        };
        !glyph(code).iter().all(is_inside)
    };
    assert_eq!(
        (0..128).filter(leaves_its_cell).collect::<Vec<u8>>(),
        [
            1, 2, 4, 5, 6, 7, 14, 15, 16, 17, 25, 26, 28, 40, 41, 44, 59, 91, 93, 95, 103, 106,
            112, 113, 121, 123, 125
        ]
    );
}

#[test]
fn a_plot_y_after_a_graph_goes_to_the_last_x_received() {
    // X 100, a step of 10, three graph points, a Plot Y, and one more graph point.
    assert_eq!(
        drawn("0064 200A 3000 3000 3000 1832 3864"),
        [[120, 0, 100, 50], [100, 50, 100, 100]]
    );
    // A new step goes on from where the graph has got to.
    assert_eq!(
        drawn("0064 200A 3000 3000 2014 3000 3800"),
        [[110, 0, 130, 0]]
    );
}

#[test]
fn a_descender_at_the_edge_is_drawn_across_the_screen() {
    assert!(
        drawn("0400 1000 4070")
            .iter()
            .any(|line| (line[1] - line[3]).abs() > 2000)
    );
}

#[test]
fn refresh_is_synchronous_until_the_picture_is_too_long() {
    // Each pair of lines takes 2 × 84.2 µs, and its four words 4 µs.
    for (pairs, options, hertz) in [
        (1, "", 60.0),
        (1, "sync=external mains=50", 50.0),
        (1, "mains=50", 60.0),
        (150, "", 1e6 / (150.0 * 172.35 + 2.0)),
    ] {
        let session = run(
            &load(
                "hp1349",
                "a.hex",
                "07FF 1800 0000 1800 ".repeat(pairs),
                options,
            ),
            "",
            "300ms",
        );
        assert!(
            (session.refresh_hz() - hertz).abs() < 0.02,
            "{} against {hertz}",
            session.refresh_hz()
        );
    }
}

#[test]
fn jumps_have_thirteen_bits_and_a_loop_runs_free() {
    assert_eq!(drawn("9000 1810 D000 1820"), [[0, 0, 0, 32]]);
    let session = run(&load("hp1349", "a.hex", "1000 1800 8000", ""), "", "1ms");
    assert!((session.refresh_hz() - 1e6 / 3.0).abs() < 1.0);
}

#[test]
fn the_bus_writes_reads_and_takes_its_time() {
    let mut session = once("a.hex", "0001", "");
    session.machine.write(&[0xc064, 0x1234, 0x8005]).unwrap();
    go_on(&mut session, "", "1600ns");
    assert_eq!(session.machine.memory()[100..102], [0x1234, 0x9fff]);
    session.machine.write(&[0xc064]).unwrap();
    assert_eq!(session.machine.read(3).unwrap(), [0x1234, 0x8005, 0x9fff]);
    assert_eq!(register(&session, "pointer"), 103);
    assert_eq!(
        session.machine.write(&vec![0; 8193]),
        Err(WriteError::TooMany {
            given: 8193,
            room: 8192
        })
    );
}

#[test]
fn a_1349a_draws_each_word_once_and_holds_its_host_meanwhile() {
    let mut session = run(
        &load("hp1349", "a.hex", "07FF 1800", "model=1349a"),
        "",
        "50us",
    );
    assert_eq!(register(&session, "ready"), 0);
    go_on(&mut session, "", "50ms");
    session.machine.write(&[0x9810]).unwrap();
    go_on(&mut session, "", "50ms");
    assert_eq!(
        (lines(&rows(&session)), register(&session, "ready")),
        (vec![[0, 0, 2047, 0], [2047, 0, 2047, 16]], 1)
    );
    let hosted = run(
        &load(
            "hp1349",
            "a.hp1349",
            "loop; move 0, 0; draw 9, 9; wait 25ms; end",
            "model=1349a",
        ),
        "",
        "10s",
    );
    assert!((hosted.refresh_hz() - 40.0).abs() < 0.01);
}

#[test]
#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]
fn hps_own_streams_draw_as_described() {
    let align = sample("hp1349/1345a_align_memfail.hex");
    let focus = sample("hp1349/1347a_proto_focus.hex");
    let show = |words| {
        run(
            &load("hp1349", "a.hex", words, "characters=1345a"),
            "",
            "40ms",
        )
    };
    let session = show(align);
    let picture = last_refresh(&session, 0);
    let of_command = |command: u16| {
        lines(
            &picture
                .iter()
                .copied()
                .filter(|row| session.machine.memory()[row.address as usize] >> 13 == command)
                .collect::<Vec<_>>(),
        )
    };
    let mountain = of_command(1);
    assert_eq!((mountain[0][0], mountain[mountain.len() - 1][2]), (99, 918));
    assert!(of_command(0).contains(&[10, 10, 10, 2038]), "the border");
    assert!(
        of_command(2).contains(&[1814, 1130, 2026, 1130]),
        "the ninth box ends just inside it"
    );
    assert!((session.refresh_hz() - 60.0).abs() < 0.01);

    // The focus chart is thirteen crosses of four lines, each with a per cent sign, and then two dim axes.
    let session = show(focus);
    let word = |row: &Stroke| session.machine.memory()[row.address as usize];
    let (signs, plotted): (Vec<_>, Vec<_>) = last_refresh(&session, 0)
        .into_iter()
        .partition(|row| word(row) == 0x4125);
    let sign_addresses: BTreeSet<u32> = signs.iter().map(|row| row.address).collect();
    assert_eq!(sign_addresses.len(), 13);
    assert_eq!(plotted.len(), 13 * 4 + 2);
    let (crosses, axes) = plotted.split_at(13 * 4);
    assert_eq!(lines(crosses)[0], [0x35, 0x14, 0xcb, 0xaa]);
    assert!(
        crosses
            .iter()
            .all(|row| row.brightness > axes[0].brightness)
    );
    for [x0, y0, x1, y1] in lines(crosses) {
        assert_eq!(((x1 - x0).abs(), (y1 - y0).abs()), (150, 150));
    }
    assert_eq!(lines(axes), [[2047, 1024, 0, 1024], [1024, 2047, 1024, 0]]);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn any_words_disassemble_and_assemble_back(words in prop::collection::vec(any::<u16>(), 1..60)) {
        let list: Vec<String> = words.iter().map(|word| format!("{word:x}")).collect();
        let program = load("hp1349", "a.hex", format!("0 {}", list.join(" ")), "");
        prop_assert_eq!(load("hp1349", "a.hp1349", program.disassemble(), "").assembly.memory(), program.assembly.memory());
        prop_assert_eq!(load("hp1349", "a.hex", program.to_binary(), "").assembly.memory(), program.assembly.memory());
    }
}
