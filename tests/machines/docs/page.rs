//! A Markdown page, read as GitHub reads it.

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{BrokenLink, Event, Options, Parser, Tag, TagEnd};

/// The top of the repository.
pub fn root() -> PathBuf {
    let tests = Path::new(env!("CARGO_MANIFEST_DIR"));
    tests.parent().unwrap().canonicalize().unwrap()
}

#[derive(Default)]
pub struct Page {
    pub path: PathBuf,
    /// Where each link and picture leads, in order.
    pub links: Vec<String>,
    /// Links in the style `[text][name]` whose name is not defined.
    pub undefined_references: Vec<String>,
    pub anchors: Vec<String>,
    /// The text of each block of code.
    pub blocks: Vec<String>,
    /// Rows with more or fewer cells than the head of their table. A renderer cuts or pads them without a word.
    pub ragged_rows: Vec<String>,
}

impl Page {
    pub fn read(path: PathBuf) -> Self {
        let source = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        let mut page = Self {
            path,
            ..Self::default()
        };
        let note_undefined = |link: BrokenLink| {
            page.undefined_references.push(link.reference.to_string());
            None
        };
        let parser = Parser::new_with_broken_link_callback(
            &source,
            Options::ENABLE_TABLES,
            Some(note_undefined),
        );
        let mut text = String::new();
        let mut columns = 0;
        for (event, range) in parser.into_offset_iter() {
            match event {
                Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                    page.links.push(dest_url.to_string());
                }
                Event::Start(Tag::Heading { .. } | Tag::CodeBlock(_)) => text.clear(),
                Event::Text(part) | Event::Code(part) => text.push_str(&part),
                Event::End(TagEnd::Heading(_)) => page.anchors.push(anchor_of(&text)),
                Event::End(TagEnd::CodeBlock) => page.blocks.push(text.clone()),
                Event::Start(Tag::Table(alignments)) => columns = alignments.len(),
                Event::Start(Tag::TableRow) if bars_in(&source[range.clone()]) != columns + 1 => {
                    page.ragged_rows.push(source[range].to_owned());
                }
                _ => {}
            }
        }
        page
    }

    /// The links that stay within the repository.
    pub fn local_links(&self) -> impl Iterator<Item = &str> {
        let links = self.links.iter().map(String::as_str);
        links.filter(|link| !link.contains("://"))
    }

    /// The file or folder that a local link names, if it exists.
    pub fn file_at(&self, link: &str) -> Option<PathBuf> {
        match link.split('#').next()? {
            "" => Some(self.path.clone()),
            name => self.path.parent()?.join(name).canonicalize().ok(),
        }
    }

    /// The blocks that are whole programs, which are those whose first line names a machine.
    pub fn programs(&self) -> impl Iterator<Item = &str> {
        let blocks = self.blocks.iter().map(String::as_str);
        blocks.filter(|block| block.starts_with("/ machine:") || block.starts_with("# machine:"))
    }
}

fn anchor_of(heading: &str) -> String {
    let mut anchor = heading.to_lowercase().replace(' ', "-");
    anchor.retain(|c| c.is_alphanumeric() || c == '-' || c == '_');
    anchor
}

fn bars_in(row: &str) -> usize {
    row.replace("\\|", "").matches('|').count()
}
