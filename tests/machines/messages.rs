//! Every code in the source has a phrase with the same values, and every phrase is used.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use afterglow_program::{Request, load, script};
use proc_macro2::{TokenStream, TokenTree};

const PREFIXES: [&str; 3] = ["error-", "notice-", "picture-"];

type Names = BTreeSet<String>;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// Each phrase's id, with the variables that it uses.
fn phrases() -> BTreeMap<String, Names> {
    let mut phrases: Vec<(String, Names)> = Vec::new();
    for file in ["errors.ftl", "pictures.ftl"] {
        let text = fs::read_to_string(root().join("www/locales/en").join(file)).unwrap();
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            if line.starts_with(char::is_alphabetic) {
                let (id, _) = line.split_once(" =").unwrap();
                phrases.push((id.to_owned(), Names::new()));
            }
            for rest in line.split('$').skip(1) {
                let name = rest
                    .chars()
                    .take_while(|&c| c.is_alphanumeric() || c == '_');
                phrases.last_mut().unwrap().1.insert(name.collect());
            }
        }
    }
    phrases.retain(|(id, _)| PREFIXES.iter().any(|prefix| id.starts_with(prefix)));
    phrases.into_iter().collect()
}

fn code_of(token: &TokenTree) -> Option<String> {
    let text = token.to_string();
    let code = text.strip_prefix('"')?.strip_suffix('"')?;
    let name = PREFIXES
        .iter()
        .find_map(|prefix| code.strip_prefix(prefix))?;
    let is_id = |c: char| c.is_ascii_alphanumeric() || c == '-';
    (!name.is_empty() && name.chars().all(is_id)).then(|| code.to_owned())
}

/// Finds each code. One in a `message!` comes with the names of its values.
fn find_codes(stream: TokenStream, is_message: bool, uses: &mut Vec<(String, Option<Names>)>) {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    let is = |index: usize, text: &str| match &tokens[index] {
        TokenTree::Group(_) => false,
        token => token.to_string() == text,
    };
    for (index, token) in tokens.iter().enumerate() {
        if let TokenTree::Group(group) = token {
            let is_message = index >= 2 && is(index - 2, "message") && is(index - 1, "!");
            find_codes(group.stream(), is_message, uses);
        } else if let Some(code) = code_of(token) {
            let names = (1..tokens.len())
                .filter(|&index| is(index - 1, ","))
                .map(|index| tokens[index].to_string());
            uses.push((code, (is_message && index == 0).then(|| names.collect())));
        }
    }
}

fn search(path: &Path, uses: &mut Vec<(String, Option<Names>)>) {
    if path.is_dir() {
        for entry in fs::read_dir(path).unwrap() {
            search(&entry.unwrap().path(), uses);
        }
    } else if path.extension().is_some_and(|ending| ending == "rs") {
        let source = fs::read_to_string(path).unwrap();
        find_codes(source.parse().unwrap(), false, uses);
    }
}

#[test]
fn codes_and_phrases_match() {
    let phrases = phrases();
    let mut uses = Vec::new();
    search(&root().join("crate"), &mut uses);
    for (code, names) in &uses {
        let variables = phrases
            .get(code)
            .unwrap_or_else(|| panic!("{code} has no phrase"));
        match names {
            Some(names) => assert_eq!(names, variables, "{code}"),
            // A bare code goes through a host's outbox, which carries one value at most.
            None => assert!(variables.iter().all(|name| name == "subject"), "{code}"),
        }
    }
    for id in phrases.keys() {
        assert!(uses.iter().any(|(code, _)| code == id), "{id} is not used");
    }
}

#[test]
fn what_core_complains_of_has_a_code_and_keeps_its_words() {
    let deep_groups = format!("fcp 1; dot 0, 0{}", "; group 1".repeat(100));
    let long_drawing = "fcp 1; for i = 1 to 90000; line 0, 0, 1, 1; end";
    let endless_words = "for i = 1 to 300000; at 0; word 1; end";
    for (source, code, words) in [
        (
            "id 256",
            "out-of-range",
            "the identification is 256, and must be from 0 to 255",
        ),
        (
            "text \"é\"",
            "cdc270-no-character",
            "the font has no character `é`",
        ),
        (
            "array a 2; id a[5]",
            "item-outside",
            "item 5 is outside an array of 2",
        ),
        (
            "def f; f; end; f",
            "calls-too-deep",
            "calls are nested more than 64 deep",
        ),
        (
            "band 5, 15; settle 9000",
            "memory-full",
            "the machine holds only",
        ),
        (
            endless_words,
            "words-without-wait",
            "more than 262144 words are written",
        ),
        (
            "fcp 1; group 1",
            "group-size",
            "from 1 to 46 of the items before it",
        ),
        ("fcp 1; hide", "nothing-to-hide", "there is no item to hide"),
        (
            "fcp 1; curve 1, 2, 3, 4, 5",
            "item-numbers",
            "`curve` cannot make",
        ),
        (
            "fcp 1; label 0, 0, 9, \"\"",
            "empty-label",
            "a label needs some text",
        ),
        (
            &deep_groups,
            "groups-too-deep",
            "groups are nested more than",
        ),
        (long_drawing, "drawing-too-large", "points and items"),
        (
            "# machine: eniac",
            "no-machine",
            "`eniac`; the machines are cdc270, ",
        ),
        (
            "# option: a=b\nid 1",
            "no-option",
            "cdc270 has no option `a`",
        ),
    ] {
        let request = Request {
            name: "test.cdc270".into(),
            ..Request::default()
        };
        let mistake = &load(source.as_bytes(), &request).unwrap_err().mistakes[0];
        assert_eq!(mistake.message.code, format!("error-{code}"), "{source}");
        assert!(mistake.cause.contains(words), "{}", mistake.cause);
    }
}

#[test]
fn a_bad_time_reads_as_core_says_it() {
    let error = script::parse("soon stop", &afterglow_core::dec338::MODEL, 0).unwrap_err();
    let expected = "soon".parse::<afterglow_core::Time>().unwrap_err();
    assert_eq!(error.mistakes[0].message.code, "error-not-a-time");
    assert_eq!(error.mistakes[0].cause, expected.to_string());
}
