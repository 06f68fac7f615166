//! Every line of the manual that calls the command works as it stands.

use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

const LOGO: &str = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 10 10'><circle cx='5' cy='5' r='4' fill='red'/></svg>";
/// The flags in the examples that name a file to write.
const OUTPUTS: [&str; 5] = ["-o", "--png", "--svg", "--video", "--wav"];

fn pages() -> Vec<String> {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs");
    let paths = fs::read_dir(docs).unwrap().map(|file| file.unwrap().path());
    paths
        .filter(|path| path.extension().is_some_and(|ending| ending == "md"))
        .map(|path| fs::read_to_string(path).unwrap())
        .collect()
}

/// The first block of code after these words.
fn block_after<'a>(pages: &'a [String], words: &str) -> &'a str {
    let (_, rest) = pages
        .iter()
        .find_map(|page| page.split_once(words))
        .unwrap();
    let block = rest.split("```").nth(1).unwrap();
    block.split_once('\n').unwrap().1
}

#[test]
fn every_example_succeeds_and_writes_what_it_names() {
    let pages = pages();
    let folder = TempDir::new().unwrap();
    for (name, content) in [
        ("triangle.pal", block_after(&pages, "draws a triangle:")),
        ("draw.txt", block_after(&pages, "## Input scripts")),
        ("logo.svg", LOGO),
    ] {
        fs::write(folder.path().join(name), content).unwrap();
    }
    let lines = pages.iter().flat_map(|page| page.lines());
    let examples: Vec<_> = lines
        .filter_map(|line| line.strip_prefix("afterglow "))
        .collect();
    assert!(!examples.is_empty());

    for example in examples {
        let arguments: Vec<_> = example.split_whitespace().collect();
        let output = Command::new(env!("CARGO_BIN_EXE_afterglow"))
            .args(&arguments)
            .current_dir(&folder)
            .output()
            .unwrap();
        let complaint = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{example}: {complaint}");
        let result = match arguments.windows(2).find(|pair| OUTPUTS.contains(&pair[0])) {
            Some(pair) => fs::read(folder.path().join(pair[1])).unwrap(),
            None => output.stdout,
        };
        assert!(!result.is_empty(), "{example} gave nothing");
    }
}
