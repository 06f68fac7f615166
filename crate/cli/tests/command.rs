//! The command, as `docs/command-line.md` promises it.

use std::process::Command;

use tempfile::TempDir;

/// Two dots up and to the right of (64, 64), an `A` on the Teletype, and the switches in AC.
const PROGRAM: &str = "TAD (FILE); INIT; CLA; TAD (\"A); TLS; LAS; JMP .\nFILE, INT7; POINT EDS; 100; 4100; INCR EDS; 5141; STOP";

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = TempDir::new().unwrap();
        files
            .iter()
            .for_each(|(name, content)| std::fs::write(folder.path().join(name), content).unwrap());
        Self(folder)
    }

    /// What it prints, or what it complains of.
    fn run(&self, arguments: &str) -> Result<String, String> {
        let output = Command::new(env!("CARGO_BIN_EXE_afterglow"))
            .args(arguments.split(' '))
            .current_dir(&self.0)
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        if output.status.success() {
            Ok(text(&output.stdout))
        } else {
            Err(text(&output.stderr))
        }
    }
}

#[test]
fn run_gives_each_output() {
    let folder = Folder::with(&[("a.pal", PROGRAM), ("input", "1ms button 11")]);
    let beam = folder.run("run a.pal --beam -").unwrap();
    let rows: Vec<Vec<&str>> = beam.lines().map(|row| row.split(',').collect()).collect();
    assert_eq!(
        rows[0].join(","),
        "screen,t_ns,duration_ns,x0,y0,x1,y1,brightness,guns,address"
    );
    assert_eq!(
        [1, 2].map(|row| rows[row][2..].join(",")),
        ["1100,65,65,65,65,1,0,140", "1100,66,66,66,66,1,0,140"]
    );
    assert_eq!(folder.run("run a.pal --teletype -").unwrap(), "A");
    assert!(
        folder
            .run("run a.pal --memory -")
            .unwrap()
            .starts_with("00200 1377\n00201 6165\n")
    );

    let state = folder
        .run("run a.pal --switches 1234 --input input --for 2ms --state -")
        .unwrap();
    let state: serde_json::Value = serde_json::from_str(&state).unwrap();
    assert_eq!(
        (
            &state["machine"],
            &state["time_ns"],
            &state["display"]["buttons"]
        ),
        (&"dec338".into(), &2_000_000.into(), &1.into())
    );
    assert_eq!(
        (&state["computer"]["pc"], &state["computer"]["ac"]),
        (&"0206".into(), &"1234".into())
    );
}

#[test]
fn png_and_svg_show_the_picture() {
    let folder = Folder::with(&[("a.hex", "0000 1400 07FF 1C00")]);
    folder.run("run a.hex --size 200 --png a.png").unwrap();
    let file = std::io::BufReader::new(std::fs::File::open(folder.0.path().join("a.png")).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let height = reader.next_frame(&mut pixels).unwrap().height as usize;
    let green = |y: usize| pixels[(y * 200 + 100) * 4 + 1];
    assert!(green(height / 2) > 100 && green(height / 4) < 40);
    assert!(
        folder
            .run("run a.hex --svg -")
            .unwrap()
            .contains("M-79.96 -0.03L79.96 -0.03")
    );
}

#[test]
fn asm_disasm_convert_and_link_fit_together() {
    let folder = Folder::with(&[("a.pal", PROGRAM), ("a.plt", "PD0,9,9,9;")]);
    folder.run("asm a.pal -o a.bin").unwrap();
    assert_eq!(folder.run("disasm a.bin"), folder.run("disasm a.pal"));
    folder
        .run("convert a.plt --machine hp1349 -o b.hp1349")
        .unwrap();
    assert_eq!(
        folder.run("run b.hp1349 --beam -"),
        folder.run("run a.plt --machine hp1349 --beam -")
    );

    let link = folder
        .run("link a.pal --option zoom=on --base https://museum.example/")
        .unwrap();
    let (header, content) =
        afterglow_program::link::decode(link.strip_prefix("https://museum.example/").unwrap())
            .unwrap();
    assert_eq!(
        (&header.options[..], &content[..]),
        (&[("zoom".into(), "on".into())][..], PROGRAM.as_bytes())
    );
    let demo = include_str!("../../../demos/dec338/sketchpad.pal");
    assert_eq!(
        Folder::with(&[("a.pal", demo)])
            .run("link a.pal --base x")
            .unwrap(),
        "x#/dec338/sketchpad\n"
    );
}

#[test]
fn bad_input_names_its_file_place_and_cause() {
    let folder = Folder::with(&[
        ("a.pal", "CLA\n TAD NOPE"),
        ("b.pal", "HLT"),
        ("input", "1ms dance"),
        ("a.oct", "1"),
        ("a.plt", "PD1,1"),
    ]);
    for (arguments, message) in [
        ("asm a.pal -o a.bin", "a.pal:2:6: `NOPE` is undefined"),
        ("run missing.pal", "cannot read missing.pal"),
        (
            "run b.pal --input input",
            "input:1:5: `dance` is not a verb",
        ),
        ("run b.pal --option zoom=maybe", "`zoom` cannot be `maybe`"),
        ("run b.pal --for 100", "is not a time"),
        ("run a.oct", "--machine"),
        ("convert a.plt -o -", "--machine"),
    ] {
        assert!(
            folder.run(arguments).unwrap_err().contains(message),
            "{arguments}"
        );
    }
    assert!(!folder.0.path().join("a.bin").exists());
}

#[test]
fn an_ambiguous_file_names_the_flag_and_a_closed_stream_is_no_panic() {
    let folder = Folder::with(&[("a.oct", "1 2")]);
    assert!(
        folder
            .run("run a.oct")
            .unwrap_err()
            .ends_with("name the machine with --machine\n")
    );
    let (_, closed) = std::io::pipe().unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_afterglow"));
    assert_eq!(
        command
            .args(["run", "a.oct"])
            .current_dir(&folder.0)
            .stderr(closed)
            .status()
            .unwrap()
            .code(),
        Some(1)
    );
}
