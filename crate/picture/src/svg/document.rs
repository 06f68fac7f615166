//! From a file's bytes to XML that is safe to give to usvg: unpacked, decoded, and bounded in depth and size.

use std::collections::HashMap;
use std::io::Read;

use afterglow_program::{Error, LARGEST_FILE, Message, message, text};
use usvg::roxmltree::{Document, Node, ParsingOptions};

use crate::Picture;

const LARGEST_UNPACKED: usize = 4 * LARGEST_FILE;
const DEEPEST: usize = 100;
/// Elements, characters and bytes of path data, once every `<use>` is unfolded.
const LARGEST_UNFOLDED: usize = 16 << 20;
const ELEMENT_COST: usize = 64;
const CHARACTER_COST: usize = 64;
const LONGEST_TEXT: usize = 10_000;
const NOT_DRAWN: [&str; 7] = [
    "image",
    "script",
    "foreignObject",
    "filter",
    "flowRoot",
    "animate",
    "animateTransform",
];

/// The file's XML. What will not be drawn is noted in `picture`.
pub fn checked(bytes: &[u8], picture: &mut Picture) -> Result<String, Error> {
    let source = if bytes.starts_with(b"\x1f\x8b") {
        decode(&unpack(bytes)?, picture)
    } else {
        decode(bytes, picture)
    };
    let source = source.trim_start();
    check_depth(source)?;
    let document = parse(source)?;
    let by_id = document
        .descendants()
        .filter_map(|node| Some((node.attribute("id")?, node)))
        .collect();
    let mut budget = LARGEST_UNFOLDED;
    spend(document.root_element(), &by_id, 0, &mut budget).map_err(Message::in_file)?;
    for name in document.descendants().map(|node| node.tag_name().name()) {
        if NOT_DRAWN.contains(&name) {
            picture.skip(message!("picture-element", name));
        }
    }
    Ok(without_costly_markers(
        &document,
        LARGEST_UNFOLDED - budget,
        picture,
    ))
}

fn unpack(bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let mut unpacked = Vec::new();
    let mut reader = flate2::read::GzDecoder::new(bytes).take(LARGEST_UNPACKED as u64 + 1);
    if reader.read_to_end(&mut unpacked).is_err() {
        return Err(message!("picture-bad-gzip").in_file());
    }
    if unpacked.len() > LARGEST_UNPACKED {
        return Err(message!(
            "picture-unpacks-too-large",
            megabytes = LARGEST_UNPACKED >> 20
        )
        .in_file());
    }
    Ok(unpacked)
}

/// Read as Windows-1252, the letters of another code page would pass for accented Latin ones.
fn decode(bytes: &[u8], picture: &mut Picture) -> String {
    let source = text::decode(bytes);
    let declaration = source
        .trim_start()
        .strip_prefix("<?xml")
        .and_then(|rest| rest.split("?>").next());
    let declared =
        declaration.and_then(|rest| rest.split_once("encoding")?.1.split(['"', '\'']).nth(1));
    let name = declared.unwrap_or("utf-8").to_ascii_lowercase();
    let is_known = ["utf", "1252", "8859-1", "latin1", "ascii"]
        .iter()
        .any(|known| name.contains(known));
    if is_known || std::str::from_utf8(bytes).is_ok() {
        return source;
    }
    picture.skip(message!("picture-code-page"));
    source.replace(|character: char| !character.is_ascii(), "\u{fffd}")
}

/// The XML parser recurses, so the depth has to be known before it starts.
fn check_depth(source: &str) -> Result<(), Error> {
    let mut depth = 0usize;
    for tag in source.split('<').skip(1) {
        match tag.bytes().next() {
            Some(b'/') => depth = depth.saturating_sub(1),
            Some(b'!' | b'?') => {}
            _ => depth += usize::from(!tag.contains("/>")),
        }
        if depth > DEEPEST {
            return Err(message!("picture-elements-too-deep", most = DEEPEST).at(source, tag));
        }
    }
    Ok(())
}

fn parse(source: &str) -> Result<Document<'_>, Error> {
    let options = ParsingOptions {
        allow_dtd: true,
        nodes_limit: (LARGEST_UNFOLDED / ELEMENT_COST) as u32,
        ..ParsingOptions::default()
    };
    let document = Document::parse_with_options(source, options).map_err(|error| {
        let line = source
            .lines()
            .nth(error.pos().row as usize - 1)
            .unwrap_or(source);
        let column = line.char_indices().nth(error.pos().col as usize - 1);
        let part = &line[column.map_or(0, |(offset, _)| offset)..];
        message!("picture-bad-xml", detail = error.to_string()).at(source, part)
    })?;
    match document.root_element().tag_name().name() {
        "svg" => Ok(document),
        name => Err(message!("picture-not-svg", name).in_file()),
    }
}

/// Walks the document as it would unfold, and stops as soon as `budget` is spent.
fn spend(
    node: Node,
    by_id: &HashMap<&str, Node>,
    depth: usize,
    budget: &mut usize,
) -> Result<(), Message> {
    let data = ["d", "points"].map(|name| node.attribute(name).map_or(0, str::len));
    let cost = ELEMENT_COST + data[0] + data[1] + text_cost(node)?;
    *budget = budget
        .checked_sub(cost)
        .ok_or_else(|| message!("picture-copies-too-large"))?;
    if depth > DEEPEST {
        return Err(message!("picture-copies-too-deep", most = DEEPEST));
    }
    let link = node
        .attributes()
        .find(|attribute| attribute.name() == "href" && node.has_tag_name("use"));
    let copied = link
        .and_then(|link| by_id.get(link.value().strip_prefix('#')?))
        .copied();
    let mut inner = node.children().filter(Node::is_element).chain(copied);
    inner.try_for_each(|inner| spend(inner, by_id, depth + 1, budget))
}

/// Laying out one `<text>` takes time in the square of its length.
fn text_cost(node: Node) -> Result<usize, Message> {
    if node.tag_name().name() != "text" {
        return Ok(0);
    }
    let pieces = node
        .descendants()
        .filter(Node::is_text)
        .filter_map(|piece| piece.text());
    let length: usize = pieces.map(|piece| piece.trim().chars().count()).sum();
    if length > LONGEST_TEXT {
        return Err(message!("picture-text-too-long", most = LONGEST_TEXT));
    }
    Ok(length * CHARACTER_COST.max(length / 8))
}

/// Whether a marker could be copied to every corner of a document that unfolds to `size`.
fn is_affordable(marker: Node, size: usize) -> bool {
    const LEAST_BYTES_IN_CORNER: usize = 4;
    let copies = size / LEAST_BYTES_IN_CORNER;
    copies.saturating_mul(marker.range().len()) <= 4 * LARGEST_UNFOLDED
        && !marker.descendants().any(|inner| inner.has_tag_name("use"))
}

fn without_costly_markers(document: &Document, size: usize, picture: &mut Picture) -> String {
    let source = document.input_text();
    let mut kept = String::new();
    let mut copied = 0;
    for node in document
        .descendants()
        .filter(|node| node.has_tag_name("marker"))
    {
        if node.range().start >= copied && !is_affordable(node, size) {
            kept += &source[copied..node.range().start];
            copied = node.range().end;
            picture.skip(message!("picture-element", name = "marker"));
        }
    }
    kept + &source[copied..]
}
