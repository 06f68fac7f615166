//! What the tests that cross crates share.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use afterglow_core::{MODELS, Session, Signal, Stroke, Time};
use afterglow_program::demo::Demo;
use afterglow_program::{Program, Request, script};
use proptest::test_runner::{Config, RngSeed};

/// One of other people's files, which are not part of the project.
///
/// Mark the test `#[cfg_attr(not(has_samples), ignore = "needs AFTERGLOW_SAMPLES")]`.
pub fn sample(name: &str) -> Vec<u8> {
    let Some(folder) = std::env::var_os("AFTERGLOW_SAMPLES") else {
        panic!("needed {name}, and AFTERGLOW_SAMPLES is not set");
    };
    std::fs::read(Path::new(&folder).join(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
}

/// One of the small files in `tests/cases`, each of which stands for a kind of real one.
pub fn case(name: &str) -> Vec<u8> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("cases")
        .join(name);
    std::fs::read(path).unwrap_or_else(|error| panic!("{name}: {error}"))
}

/// Runs another program to compare with, and gives what it printed.
///
/// Mark the test as for [`sample`], with `has_simh` or `has_palbart`.
pub fn peer(program: &str, file: &Path) -> String {
    let output = Command::new(program)
        .arg(file)
        .stdin(Stdio::null())
        .output()
        .unwrap_or_else(|error| panic!("needed {program}: {error}"));
    String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned()
}

/// Where the museum's demos are.
pub fn demos_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../demos")
}

/// Property tests run the same cases every time.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(338),
        failure_persistence: None,
        ..Config::default()
    }
}

/// `options` is `KEY=VALUE` pairs between spaces.
pub fn load(machine: &str, name: &str, content: impl AsRef<[u8]>, options: &str) -> Program {
    let options = options
        .split_whitespace()
        .filter_map(|pair| pair.split_once('='));
    let options = options
        .map(|(key, value)| (key.into(), value.into()))
        .collect();
    let request = Request {
        name: name.into(),
        machine: Some(machine.into()),
        options,
    };
    afterglow_program::load(content.as_ref(), &request).unwrap_or_else(|error| panic!("{error}"))
}

/// Switches on, and runs with an input script for a time such as `10ms`.
pub fn run(program: &Program, input: &str, time: &str) -> Session {
    let mut session = program.power_up();
    go_on(&mut session, input, time);
    session
}

pub fn go_on(session: &mut Session, input: &str, time: &str) {
    session.schedule(
        script::parse(input, session.model, session.unit).unwrap_or_else(|error| panic!("{error}")),
    );
    session.run_for(time.parse().expect("a time"));
}

/// The rows that `--beam` would give.
pub fn rows(session: &Session) -> Vec<Stroke> {
    session
        .trace
        .strokes
        .iter()
        .flat_map(|stroke| stroke.pieces())
        .filter(|row| row.start < session.now())
        .collect()
}

/// Where each row ends.
pub fn ends(rows: &[Stroke]) -> Vec<(i32, i32)> {
    rows.iter()
        .map(|row| (row.to.x.round() as i32, row.to.y.round() as i32))
        .collect()
}

/// The rows of the last whole refresh.
pub fn last_refresh(session: &Session, unit: u8) -> Vec<Stroke> {
    let marks: Vec<Time> = session
        .trace
        .refreshes(unit, session.now())
        .take(2)
        .collect();
    rows(session)
        .into_iter()
        .filter(|row| row.is_on(unit) && (marks[1]..marks[0]).contains(&row.start))
        .collect()
}

pub fn register(session: &Session, name: &str) -> i32 {
    session
        .machine
        .registers()
        .iter()
        .find(|register| register.name == name)
        .expect("a register")
        .value
}

/// What the first printer has printed, less NUL and RUBOUT.
pub fn printed(session: &Session) -> String {
    let code = |signal: &Signal| match *signal {
        Signal::Printed {
            unit: 0,
            code: code @ 1..=0o176,
        } => Some(char::from(code)),
        _ => None,
    };
    session.trace.signals.iter().filter_map(code).collect()
}

/// The word at a label.
pub fn word_at(session: &Session, program: &Program, label: &str) -> u16 {
    session.machine.memory()[program.assembly.labels[label] as usize]
}

pub fn open_demo(id: &str) -> (Demo, Program) {
    let path = demos_folder().join(format!("{id}.toml"));
    let demo =
        Demo::parse(&std::fs::read(&path).unwrap(), id).unwrap_or_else(|error| panic!("{error}"));
    let program = demo.load(
        &std::fs::read(path.with_file_name(&demo.source)).unwrap(),
        &[],
    );
    (demo, program.unwrap_or_else(|error| panic!("{error}")))
}

pub fn demo_ids() -> Vec<String> {
    let of_machine = |machine: &'static str| {
        let files = std::fs::read_dir(demos_folder().join(machine))
            .unwrap()
            .map(|entry| entry.unwrap().file_name());
        files.filter_map(move |file| {
            Some(format!(
                "{machine}/{}",
                file.to_str()?.strip_suffix(".toml")?
            ))
        })
    };
    MODELS
        .iter()
        .flat_map(|model| of_machine(model.id))
        .collect()
}
