//! The README, CONTRIBUTING.md and `docs`: their links lead somewhere, their tables are whole, and their examples run.

mod page;
mod tutorial;

use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;

use afterglow_core::MODELS;
use afterglow_program::demo::{Demo, take_tour};
use afterglow_program::{Request, load};
use afterglow_tests::{demo_ids, demos_folder, rows, run};
use page::{Page, root};

fn files_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(root().join(folder)).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    paths.filter(|path| path.is_file()).collect()
}

fn pages() -> Vec<Page> {
    ["", "docs", "tests/released"]
        .into_iter()
        .flat_map(files_in)
        .filter(|path| path.extension().is_some_and(|ending| ending == "md"))
        .map(Page::read)
        .collect()
}

/// The files of the project that a page links to or shows.
fn reached_from(page: &Page) -> impl Iterator<Item = PathBuf> {
    page.local_links().filter_map(|link| page.file_at(link))
}

fn leads_somewhere(page: &Page, link: &str) -> bool {
    let Some(file) = page.file_at(link) else {
        return false;
    };
    link.split_once('#')
        .is_none_or(|(_, anchor)| Page::read(file).anchors.iter().any(|own| own == anchor))
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let mut broken = Vec::new();
    for page in pages() {
        let astray = page
            .local_links()
            .filter(|link| !leads_somewhere(&page, link));
        let undefined = page.undefined_references.iter().map(String::as_str);
        for link in astray.chain(undefined) {
            broken.push(format!("{}: {link}", page.path.display()));
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_index_leads_to_every_page_and_some_page_shows_every_picture() {
    let index = Page::read(root().join("docs/README.md"));
    let mut in_index: BTreeSet<_> = reached_from(&index).collect();
    in_index.insert(index.path.clone());
    let anywhere: BTreeSet<_> = pages().iter().flat_map(reached_from).collect();
    let mut lost = Vec::new();
    for file in [files_in("docs"), files_in("docs/pictures")].concat() {
        let is_page = file.extension().is_some_and(|ending| ending == "md");
        let reached = if is_page { &in_index } else { &anywhere };
        if !reached.contains(&file) {
            lost.push(file);
        }
    }
    assert!(lost.is_empty(), "{lost:#?}");
}

#[test]
fn every_row_has_as_many_cells_as_its_table() {
    let ragged: Vec<_> = pages()
        .into_iter()
        .flat_map(|page| page.ragged_rows)
        .collect();
    assert!(ragged.is_empty(), "{ragged:#?}");
}

#[test]
fn the_readme_counts_the_demos() {
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    let count = format!(" {} demos", demo_ids().len());
    assert!(readme.contains(&count), "it should say{count}");
}

#[test]
fn the_lesson_names_chapters_that_the_story_has() {
    let lesson = fs::read_to_string(root().join("docs/lesson.md")).unwrap();
    let story = fs::read_to_string(root().join("www/locales/en/story.ftl")).unwrap();
    let chapters: Vec<_> = lesson
        .lines()
        .filter_map(|row| {
            row.split(" | ")
                .nth(1)?
                .strip_prefix('“')?
                .strip_suffix('”')
        })
        .collect();
    assert!(!chapters.is_empty());
    for chapter in chapters {
        let title = format!("-title = {chapter}");
        assert!(
            story.lines().any(|line| line.ends_with(&title)),
            "{chapter}"
        );
    }
}

#[test]
fn every_example_program_loads_as_it_stands_and_draws() {
    // The pen is for the Digigraphic's example that waits for one.
    let input = "0 pen 0 0";
    let mut machines = BTreeSet::new();
    for page in pages() {
        for source in page.programs() {
            let place = format!("{}:\n{source}", page.path.display());
            let program = load(source.as_bytes(), &Request::default())
                .unwrap_or_else(|error| panic!("{place}{error}"));
            assert!(!rows(&run(&program, input, "100ms")).is_empty(), "{place}");
            machines.insert(program.model.id);
        }
    }
    assert_eq!(machines.len(), MODELS.len(), "only {machines:?}");
}

#[test]
fn the_example_demo_meets_its_expectation() {
    let page = Page::read(root().join("docs/demos.md"));
    let demo = Demo::parse(page.blocks[0].as_bytes(), "demos.md").unwrap();
    let source = fs::read(demos_folder().join(&demo.machine).join(&demo.source)).unwrap();
    let failures = take_tour(&demo, &demo.load(&source, &[]).unwrap()).unwrap();
    assert!(!demo.expectations.is_empty());
    assert!(failures.is_empty(), "{failures:?}");
}
