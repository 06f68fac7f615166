//! Word lists, options and input scripts.

use afterglow_core::{Action, Input, Point, Time, dec338};
use afterglow_program::{Request, script};
use afterglow_tests::load;

fn refusal(name: &str, content: impl AsRef<[u8]>) -> String {
    let request = Request {
        name: name.into(),
        machine: Some("dec338".into()),
        options: Vec::new(),
    };
    afterglow_program::load(content.as_ref(), &request)
        .unwrap_err()
        .to_string()
}

#[test]
fn a_word_list_may_be_written_in_many_ways() {
    let plain = load("dec338", "a.oct", "0417 1121 4003", "")
        .assembly
        .memory();
    assert_eq!(plain[&0o10002], 0o4003);
    for (name, text) in [
        ("A.OCT", "417,1121,\r\n\t4003, / last"),
        ("a.hex", "10f 0x251 0X803"),
        ("a", "0o417 1121 4003"),
    ] {
        assert_eq!(
            load("dec338", name, text, "").assembly.memory(),
            plain,
            "{text}"
        );
    }
}

#[test]
fn bad_files_are_refused_with_place_and_cause() {
    for (name, content, message) in [
        (
            "a.oct",
            "1 2\n3 18",
            "a.oct:2:3: `18` is not an octal number",
        ),
        (
            "a.oct",
            "10000",
            "a.oct:1:1: `10000` does not fit in a word of 12 bits",
        ),
        (
            "a.oct",
            &"1\n".repeat(0o70001),
            "a.oct:28673:1: dec338 holds only 28672 words",
        ),
        ("a.pal", " \n", "a.pal: the file is empty"),
        ("a.pal", "/ nothing", "a.pal: the source makes no words"),
        (
            "a.pal",
            "/ option: zoom=far\n1",
            "a.pal:1:11: `zoom` cannot be `far`; it takes off, on",
        ),
        ("a", "\x01\x02\x03", "a: this is neither text nor"),
    ] {
        assert!(
            refusal(name, content).starts_with(message),
            "{}",
            refusal(name, content)
        );
    }
}

#[test]
fn a_script_glides_and_counts_on_from_its_last_event() {
    let events = script::parse(
        "# a stroke\n1s pen 0 0\n+0 glide 10 20 4ms\n+1ms pen off",
        &dec338::MODEL,
        0,
    )
    .unwrap();
    let pen = |ms, at: Option<(f32, f32)>| {
        (
            Time::ms(ms),
            Action::Input(Input::Pen {
                unit: 0,
                at: at.map(|(x, y)| Point::new(x, y)),
            }),
        )
    };
    let expected = [
        pen(1000, Some((0.0, 0.0))),
        pen(1002, Some((5.0, 10.0))),
        pen(1004, Some((10.0, 20.0))),
        pen(1005, None),
    ];
    assert_eq!(
        events
            .into_iter()
            .map(|event| (event.time, event.action))
            .collect::<Vec<_>>(),
        expected
    );
}

#[test]
fn bad_scripts_are_refused_with_place_and_cause() {
    for (text, message) in [
        ("5 pen 1 2", "input:1:1: `5` is not a time"),
        ("\n5ms jump", "input:2:5: `jump` is not a verb"),
        (
            "5ms pen 1",
            "input:1:10: expected a coordinate, but the line ends",
        ),
        ("5ms pen NaN 1", "input:1:9: expected a coordinate"),
        (
            "5ms button 15",
            "input:1:12: expected a button from 0 to 14",
        ),
        (
            "5ms type \"open",
            "input:1:10: this text has no closing quote",
        ),
        ("5ms type \"é\"", "input:1:11: the keyboard has only ASCII"),
        ("5ms continue now", "input:1:14: `now` is more than"),
    ] {
        let error = script::parse(text, &dec338::MODEL, 0)
            .unwrap_err()
            .to_string();
        assert!(error.starts_with(message), "{error}");
    }
}
