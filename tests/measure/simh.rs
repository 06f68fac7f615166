//! The released command's PDP-8/E against SIMH's, on each machine that has one.

use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use afterglow_tests::{peer, sample};

const TAPE: &str = "maindec-8e-d0db.bin";
/// Some 300 million instructions, beside which the start-up of either program is lost.
const SPAN: &str = "600s";
const ROUNDS: usize = 7;
const MACHINES: [&str; 3] = ["saskatchewan", "vt8e", "dec338 --option cpu=8e"];

fn main() {
    if !cfg!(all(has_samples, has_simh)) {
        return println!("The race with SIMH is skipped: it needs SIMH and AFTERGLOW_SAMPLES.");
    }
    let command = build_command();
    let folder = tempfile::tempdir().expect("a temporary folder");
    let tape = folder.path().join(TAPE);
    std::fs::write(&tape, sample(&format!("tapes/{TAPE}"))).expect("a writable folder");
    println!("{TAPE} for {SPAN}, in millions of instructions a second:");
    let worst = MACHINES
        .into_iter()
        .map(|machine| race(&command, &tape, machine))
        .fold(f64::INFINITY, f64::min);
    println!("The worst is {worst:.2} × SIMH.");
}

/// Builds the command as `cargo xtask build` does, so that a stale one is never measured.
fn build_command() -> PathBuf {
    let build = Command::new(env!("CARGO"))
        .args(["build", "--locked", "--release", "-p", "afterglow"])
        .status();
    assert!(build.expect("Cargo starts").success());
    Path::new(env!("CARGO_TARGET_TMPDIR"))
        .with_file_name("release")
        .join(format!("afterglow{EXE_SUFFIX}"))
}

/// How many times as fast as SIMH the command is, by the quickest run of each. They take turns, so that a busy spell
/// slows both.
fn race(command: &Path, tape: &Path, machine: &str) -> f64 {
    let instructions = run(command, tape, machine);
    let script = tape.with_file_name("script");
    let commands = format!(
        "set cpu 32k\nload {}\nd sr 0\nd pc 200\nstep {instructions}\nquit\n",
        tape.display()
    );
    std::fs::write(&script, commands).expect("a writable folder");

    let (mut ours, mut theirs) = (f64::INFINITY, f64::INFINITY);
    for _ in 0..ROUNDS {
        ours = ours.min(seconds(|| {
            assert_eq!(run(command, tape, machine), instructions);
        }));
        theirs = theirs.min(seconds(|| {
            assert!(peer("pdp8", &script).contains("Step expired"));
        }));
    }
    let millions = instructions as f64 / 1e6;
    println!(
        "  {machine:24} {:.0} against SIMH's {:.0}: {:.2} ×, over {millions:.0} million",
        millions / ours,
        millions / theirs,
        theirs / ours
    );
    theirs / ours
}

/// Runs the tape, and gives the count of instructions from the command's summary.
fn run(command: &Path, tape: &Path, machine: &str) -> u64 {
    let output = Command::new(command)
        .arg("run")
        .arg(tape)
        .args(["--for", SPAN, "--machine"])
        .args(machine.split(' '))
        .output()
        .expect("the command starts");
    let summary = String::from_utf8_lossy(&output.stdout);
    // A diagnostic halts at its first error.
    assert!(summary.contains("The PDP-8 is running"), "{output:?}");
    summary
        .split_once(" instructions")
        .and_then(|(before, _)| before.rsplit(' ').next()?.parse().ok())
        .expect("a count of instructions")
}

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}
