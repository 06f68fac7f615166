//! The command, as `docs/command-line.md` promises it.

use std::process::{Command, Output};

use tempfile::TempDir;

/// Two dots up and to the right of (64, 64), an `A` on the Teletype, and the switches in AC.
const PROGRAM: &str = "TAD (FILE); INIT; CLA; TAD (\"A); TLS; LAS; JMP .\nFILE, INT7; POINT EDS; 100; 4100; INCR EDS; 5141; STOP";

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = TempDir::new().unwrap();
        files
            .iter()
            .for_each(|(name, content)| std::fs::write(folder.path().join(name), content).unwrap());
        Self(folder)
    }

    /// What it prints, and what it says on standard error, when it succeeds.
    fn run_with_notices(&self, arguments: &str) -> (String, String) {
        let output = self.output(arguments);
        assert!(output.status.success(), "{}", text(&output.stderr));
        (text(&output.stdout), text(&output.stderr))
    }

    fn output(&self, arguments: &str) -> Output {
        Command::new(env!("CARGO_BIN_EXE_afterglow"))
            .args(arguments.split(' '))
            .current_dir(&self.0)
            .output()
            .unwrap()
    }

    /// What it prints, or what it complains of.
    fn run(&self, arguments: &str) -> Result<String, String> {
        let output = self.output(arguments);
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

#[test]
fn a_demos_id_stands_for_its_file_unless_a_file_has_that_name() {
    let folder = Folder::with(&[("duel.pal", include_str!("../../../demos/dec338/duel.pal"))]);
    let ids = folder.run("demos").unwrap();
    assert!(ids.lines().count() >= 22 && ids.lines().any(|id| id == "hp1349/smith"));
    let duel = folder.run("disasm duel.pal").unwrap();
    assert_eq!(folder.run("disasm dec338/duel").unwrap(), duel);
    assert!(
        folder
            .run("tour hp1349/smith")
            .unwrap()
            .contains("expectations hold")
    );
    assert!(
        folder
            .run("run dec338/dual")
            .unwrap_err()
            .contains("afterglow demos")
    );

    std::fs::create_dir(folder.0.path().join("dec338")).unwrap();
    std::fs::write(folder.0.path().join("dec338/duel"), "HLT").unwrap();
    assert_eq!(
        folder.run("run dec338/duel --memory -").unwrap(),
        "00200 7402\n"
    );
}

#[test]
fn a_link_stands_for_its_program_and_options() {
    let folder = Folder::with(&[]);
    // The example in docs/links.md.
    let link = "https://museum.example/#/p/1/GrUk10tJTTY2tuDK0CtIzOGqys_Ptc3P4-Ly8AnhAgAz";
    let listing = folder.run(&format!("disasm {link}")).unwrap();
    assert!(listing.contains("zoom=on") && listing.contains("HLT"));
    let cut_short = folder.run(&format!("run {}", &link[..60]));
    assert!(cut_short.unwrap_err().contains("cut short"));

    for short in [
        "https://museum.example/embed.html#/cdc270/drafting",
        "#/cdc270",
    ] {
        let again = folder.run(&format!("link {short} --base x"));
        assert_eq!(again.unwrap(), "x#/cdc270/drafting\n");
    }
    assert!(
        folder
            .run("run x#/nowhere")
            .unwrap_err()
            .contains("no program or demo")
    );

    let kept = include_str!("../../../tests/released/links/kept-drafting.txt").trim();
    let again = folder.run(&format!("link {kept}")).unwrap();
    let (header, _) = afterglow_program::link::decode(&again).unwrap();
    assert_eq!(header.demo, "cdc270/drafting");
}

#[test]
fn a_bare_run_says_what_happened() {
    let folder = Folder::with(&[
        ("a.pal", "TAD (\"A); TLS; HLT"),
        ("a.hex", "0000 1400 07FF 1C00"),
    ]);
    let summary = folder.run("run a.pal --for 2s").unwrap();
    for part in [
        "2 s",
        "is dark",
        "halted at 00202",
        "AC 0301",
        "printed:\n    A\n",
    ] {
        assert!(summary.contains(part), "{part} in {summary}");
    }
    let summary = folder.run("run a.hex").unwrap();
    assert!(
        summary.contains("100 ms") && summary.contains("60.0 times a second"),
        "{summary}"
    );
    assert_eq!(folder.run("run a.pal --state a.json").unwrap(), "");
}

#[test]
fn notices_go_to_standard_error_once() {
    let folder = Folder::with(&[("a.pal", "6761; JMP .-1")]);
    let (memory, notices) = folder.run_with_notices("run a.pal --for 1s --memory -");
    assert_eq!(memory, "00200 6761\n00201 5200\n");
    assert_eq!(notices.lines().count(), 1);
    assert!(
        notices.contains("device 76") && notices.contains("00200"),
        "{notices}"
    );

    let tape = include_bytes!("../../../tests/cases/pdp8/two-sections.bin");
    std::fs::write(folder.0.path().join("a.bin"), tape).unwrap();
    assert!(
        folder
            .run_with_notices("disasm a.bin")
            .1
            .contains("sections=all")
    );
    assert_eq!(
        folder
            .run_with_notices("disasm a.bin --option sections=all")
            .1,
        ""
    );
}

#[test]
fn a_video_is_a_gif_of_the_run_at_the_speed_of_the_dial() {
    let folder = Folder::with(&[("a.hex", "0000 1400 07FF 1C00")]);
    let greens = |arguments: &str| {
        folder
            .run(&format!("run a.hex --size 100 --video a.gif {arguments}"))
            .unwrap();
        let mut options = gif::DecodeOptions::new();
        options.set_color_output(gif::ColorOutput::RGBA);
        let mut film = options
            .read_info(std::fs::File::open(folder.0.path().join("a.gif")).unwrap())
            .unwrap();
        let row = usize::from(film.height()) / 2 * 100;
        let (mut shown, mut frames) = ([0; 2], Vec::new());
        while let Some(frame) = film.read_next_frame().unwrap() {
            assert_eq!(frame.delay, 4);
            for (green, column) in shown.iter_mut().zip([25, 75]) {
                let pixel = frame.buffer.as_chunks::<4>().0[row + column];
                if pixel[3] > 0 {
                    *green = pixel[1];
                }
            }
            frames.push(shown);
        }
        frames
    };
    let steady = greens("--for 400ms");
    assert_eq!(steady.len(), 10);
    assert!(steady[9].iter().all(|&green| green > 80), "{steady:?}");

    // Slowed down, the spot is on the left before it is on the right.
    let slow = greens("--for 1.2ms --speed 0.001");
    let brightest = |side: usize| (0..slow.len()).max_by_key(|&frame| slow[frame][side]);
    assert_eq!(slow.len(), 30);
    assert!(brightest(0) < brightest(1), "{slow:?}");
    assert!(
        folder
            .run("run a.hex --video a.mp4")
            .unwrap_err()
            .contains("only GIFs")
    );
}

#[test]
fn a_wav_needs_a_vector_display_with_something_on_it() {
    let folder = Folder::with(&[("a.hex", "0000 1400 07FF 1C00"), ("blank.pal", "JMP .")]);
    assert!(
        folder
            .output("run a.hex --wav -")
            .stdout
            .starts_with(b"RIFF")
    );
    for (file, complaint) in [
        ("vt8e/life", "sweeps a raster"),
        ("blank.pal", "nothing is lit"),
    ] {
        let error = folder.run(&format!("run {file} --wav a.wav")).unwrap_err();
        assert!(error.contains(complaint), "{error}");
    }
    assert!(!folder.0.path().join("a.wav").exists());
}

#[test]
fn a_link_replays_its_input() {
    let input = "100ms touch 200 930\n+50ms drag 100 0\n+50ms lift\n";
    let folder = Folder::with(&[("input", input), ("wrong", "1ms jump")]);
    let memory = |arguments: &str| {
        folder
            .run(&format!("run {arguments} --for 3s --memory -"))
            .unwrap()
    };
    let link = folder.run("link dec338/sketchpad --input input").unwrap();
    assert!(link.contains("#/p/2/"));
    assert_eq!(
        memory(link.trim()),
        memory("dec338/sketchpad --input input")
    );
    assert_ne!(memory(link.trim()), memory("dec338/sketchpad"));
    let error = folder
        .run("link dec338/sketchpad --input wrong")
        .unwrap_err();
    assert!(error.contains("wrong:1:"), "{error}");
}
