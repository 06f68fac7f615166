//! SVG, by usvg: every shape becomes its outline. Nothing is fetched and nothing is run.
//!
//! usvg needs fonts for text. So each piece of text is first swapped for a square one em wide, and wherever usvg puts
//! that square, the text goes in our own font.

use std::collections::HashMap;
use std::fmt::Write;

use afterglow_core::Point;
use afterglow_program::{Error, Message, message, text};
use usvg::roxmltree::{Document, Node, ParsingOptions};
use usvg::tiny_skia_path::{self, PathSegment};

use crate::picture::{CYAN, is_mark};
use crate::{Label, Line, Picture};

const DEEPEST: usize = 100;
/// Elements and bytes of path data, once every `<use>` is unfolded.
const LARGEST_UNFOLDED: usize = 16 << 20;
const ELEMENT_COST: usize = 64;
/// Markers on markers would multiply with each level.
const NO_NESTED_MARKERS: &str = "marker * { marker: none !important }";
const MARKER: &str = "afterglow-text-";
/// In ems.
const CAPITAL_HEIGHT: f32 = 0.7;
const MONOSPACED_ADVANCE: f32 = 0.6;

struct Text {
    characters: String,
    /// The share of its length that lies before its anchor.
    anchor: f32,
    /// In ems.
    advance: f32,
}

pub fn read(bytes: &[u8]) -> Result<Picture, Error> {
    let mut picture = Picture::default();
    let source = decode(bytes, &mut picture);
    let source = source.trim_start();
    check_depth(source)?;
    let options = || ParsingOptions {
        allow_dtd: true,
        nodes_limit: (LARGEST_UNFOLDED / ELEMENT_COST) as u32,
        ..ParsingOptions::default()
    };
    let document = Document::parse_with_options(source, options()).map_err(|error| {
        let line = source
            .lines()
            .nth(error.pos().row as usize - 1)
            .unwrap_or(source);
        let column = line
            .char_indices()
            .nth(error.pos().col as usize - 1)
            .map_or(0, |(offset, _)| offset);
        message!("picture-bad-xml", detail = error.to_string()).at(source, &line[column..])
    })?;
    let by_id = document
        .descendants()
        .filter_map(|node| Some((node.attribute("id")?, node)))
        .collect();
    let mut budget = LARGEST_UNFOLDED;
    spend(document.root_element(), &by_id, 0, &mut budget).map_err(Message::in_file)?;

    let (source, texts) = swap_text(&document, LARGEST_UNFOLDED - budget, &mut picture);
    let image_href = usvg::ImageHrefResolver {
        resolve_data: Box::new(|_, _, _, _| None),
        resolve_string: Box::new(|_, _, _| None),
    };
    let options = usvg::Options {
        style_sheet: Some(NO_NESTED_MARKERS.into()),
        ..usvg::Options::default()
    };
    let tree = usvg::Tree::from_str(&source, &options, &usvg::Resolvers { image_href })
        .map_err(Error::in_file)?;
    Reader {
        picture: &mut picture,
        texts,
        size: tree.size(),
    }
    .group(tree.root());
    Ok(picture)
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

/// Walks the document as it would unfold, and stops as soon as `budget` is spent.
fn spend(
    node: Node,
    by_id: &HashMap<&str, Node>,
    depth: usize,
    budget: &mut usize,
) -> Result<(), Message> {
    let data = ["d", "points"].map(|name| node.attribute(name).map_or(0, str::len));
    *budget = budget
        .checked_sub(ELEMENT_COST + data[0] + data[1])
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
    node.children()
        .filter(Node::is_element)
        .chain(copied)
        .try_for_each(|inner| spend(inner, by_id, depth + 1, budget))
}

/// Whether a marker could be copied to every corner of a document that unfolds to `size`.
fn is_affordable(marker: Node, size: usize) -> bool {
    const LEAST_BYTES_IN_CORNER: usize = 4;
    let copies = size / LEAST_BYTES_IN_CORNER;
    copies.saturating_mul(marker.range().len()) <= 4 * LARGEST_UNFOLDED
        && !marker.descendants().any(|inner| inner.has_tag_name("use"))
}

fn swap_text(document: &Document, size: usize, picture: &mut Picture) -> (String, Vec<Text>) {
    let source = document.input_text();
    let (mut swapped, mut copied, mut texts) = (String::new(), 0, Vec::new());
    for node in document.descendants() {
        match node.tag_name().name() {
            "text" if node.range().start >= copied => {
                swapped += &source[copied..node.range().start];
                copied = node.range().end;
                squares(node, &mut swapped, &mut texts);
            }
            "marker" if node.range().start >= copied && !is_affordable(node, size) => {
                swapped += &source[copied..node.range().start];
                copied = node.range().end;
                picture.skip(message!("picture-element", name = "marker"));
            }
            name @ ("image" | "script" | "foreignObject" | "clipPath" | "mask" | "filter"
            | "animate" | "animateTransform") => picture.skip(message!("picture-element", name)),
            _ => {}
        }
    }
    (swapped + &source[copied..], texts)
}

/// Writes a group with the look of `node`, holding a square for its text and a group for each span that has its own place.
fn squares(node: Node, out: &mut String, texts: &mut Vec<Text>) {
    let is_placed = |span: &Node| span.has_attribute("x") || span.has_attribute("y");
    let is_own = |leaf: &Node| {
        leaf.ancestors()
            .skip(1)
            .take_while(|&span| span != node)
            .all(|span| !is_placed(&span) && !span.has_tag_name("title"))
    };
    let text: String = node
        .descendants()
        .filter(|leaf| leaf.is_text() && is_own(leaf))
        .filter_map(|leaf| leaf.text())
        .collect();
    let inherited = |name: &'static str| {
        node.ancestors().find_map(|span| {
            span.attribute(name).or_else(|| {
                span.attribute("style")?
                    .split_once(name)?
                    .1
                    .split(';')
                    .next()
            })
        })
    };
    let anchor = inherited("text-anchor").map_or(0.0, |anchor| {
        if anchor.contains("middle") {
            0.5
        } else {
            anchor.contains("end").into()
        }
    });
    let escaped = |value: &str| {
        value
            .replace('&', "&amp;")
            .replace('<', "&lt;")
            .replace('"', "&quot;")
    };
    let [x, y] = ["x", "y"].map(|name| {
        escaped(
            node.ancestors()
                .find_map(|span| span.attribute(name)?.split([' ', ',']).next())
                .unwrap_or("0"),
        )
    });

    out.push_str("<g");
    for attribute in node
        .attributes()
        .filter(|attribute| attribute.namespace().is_none())
    {
        let _ = write!(
            out,
            " {}=\"{}\"",
            attribute.name(),
            escaped(attribute.value())
        );
    }
    let _ = write!(
        out,
        "><rect id=\"{MARKER}{}\" x=\"{x}\" y=\"{y}\" width=\"1em\" height=\"1em\"/>",
        texts.len()
    );
    let characters = text
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .replace(is_mark, "");
    let family = inherited("font-family")
        .unwrap_or_default()
        .to_ascii_lowercase();
    let is_monospaced = ["mono", "courier", "consolas"]
        .iter()
        .any(|name| family.contains(name));
    let advance = if is_monospaced {
        MONOSPACED_ADVANCE
    } else {
        mean_advance(&characters)
    };
    texts.push(Text {
        characters,
        anchor,
        advance,
    });
    node.children()
        .filter(is_placed)
        .for_each(|span| squares(span, out, texts));
    out.push_str("</g>");
}

/// Our letters are all one width, so they take the mean of a usual typeface's, and the text keeps within its box.
fn mean_advance(text: &str) -> f32 {
    let width = |character: char| match character {
        ' ' | 'f' | 'i' | 'j' | 'l' | 'r' | 't' | 'I' | '.' | ',' | ':' | ';' | '!' | '\''
        | '(' | ')' | '-' => 0.3,
        'm' | 'w' | 'M' | 'W' => 0.8,
        'A'..='Z' => 0.68,
        _ => 0.55,
    };
    (text.chars().map(width).sum::<f32>() / text.chars().count() as f32).max(0.4)
}

struct Reader<'a> {
    picture: &'a mut Picture,
    texts: Vec<Text>,
    size: usvg::Size,
}

impl Reader<'_> {
    fn group(&mut self, group: &usvg::Group) {
        for node in group.children() {
            match node {
                _ if self.picture.check_size().is_err() => {}
                usvg::Node::Group(inner) if inner.opacity().get() > 0.0 => self.group(inner),
                usvg::Node::Path(path) if path.is_visible() => self.path(path),
                _ => {}
            }
        }
    }

    fn path(&mut self, path: &usvg::Path) {
        let Some(paint) = path
            .stroke()
            .map(usvg::Stroke::paint)
            .or(path.fill().map(usvg::Fill::paint))
        else {
            return;
        };
        let colour = guns(paint);
        let place = |mut point: tiny_skia_path::Point| {
            path.abs_transform().map_point(&mut point);
            Point::new(point.x, -point.y)
        };
        if let Some(text) = path
            .id()
            .strip_prefix(MARKER)
            .and_then(|index| self.texts.get(index.parse::<usize>().ok()?))
        {
            let square = path.data().bounds();
            let corner = |across: f32, up: f32| {
                place(
                    (
                        square.x() + across * square.width(),
                        square.y() - up * square.width(),
                    )
                        .into(),
                )
            };
            let from_origin =
                |tip: Point| Point::new(tip.x - corner(0.0, 0.0).x, tip.y - corner(0.0, 0.0).y);
            let (advance, up) = (
                from_origin(corner(text.advance, 0.0)),
                from_origin(corner(0.0, CAPITAL_HEIGHT)),
            );
            let origin = corner(
                -text.anchor * text.advance * text.characters.chars().count() as f32,
                0.0,
            );
            return self.picture.add_label(Label {
                text: text.characters.clone(),
                origin,
                advance,
                up,
                colour,
            });
        }
        let Some(bounds) = path.abs_bounding_box() else {
            return;
        };
        let fills_page = bounds.width() >= 0.99 * self.size.width()
            && bounds.height() >= 0.99 * self.size.height();
        if fills_page
            && path.stroke().is_none()
            && path.data().len() <= 6
            && path.data().points().len() >= 4
        {
            return self.picture.skip(message!("picture-background"));
        }

        let mut points = Vec::new();
        for segment in path.data().segments() {
            let from = points.last().copied().unwrap_or_default();
            match segment {
                _ if points.len() > 1 << 21 => break,
                PathSegment::MoveTo(to) => {
                    self.picture.add_line(Line {
                        points: std::mem::replace(&mut points, vec![place(to)]),
                        colour,
                    });
                }
                PathSegment::LineTo(to) => points.push(place(to)),
                PathSegment::QuadTo(pull, to) => self.curve(
                    [
                        from,
                        from.towards(place(pull), 2.0 / 3.0),
                        place(to).towards(place(pull), 2.0 / 3.0),
                        place(to),
                    ],
                    &mut points,
                ),
                PathSegment::CubicTo(first, second, to) => {
                    self.curve([from, place(first), place(second), place(to)], &mut points);
                }
                PathSegment::Close => points.extend(points.first().copied()),
            }
        }
        self.picture.add_line(Line { points, colour });
    }

    /// Cuts a cubic curve finely enough for any of the screens, even if the picture fills only a part of its page.
    fn curve(&self, [a, b, c, d]: [Point; 4], points: &mut Vec<Point>) {
        let length = a.distance(b) + b.distance(c) + c.distance(d);
        let pieces = (40.0 * (length / self.size.width().max(self.size.height())).sqrt())
            .ceil()
            .clamp(4.0, 48.0);
        points.extend((1..=pieces as u32).map(|piece| {
            let share = piece as f32 / pieces;
            let middle = b.towards(c, share);
            a.towards(b, share)
                .towards(middle, share)
                .towards(middle.towards(c.towards(d, share), share), share)
        }));
    }
}

/// The nearest of six colours.
fn guns(paint: &usvg::Paint) -> u8 {
    let usvg::Paint::Color(colour) = paint else {
        return CYAN;
    };
    let channels = [colour.red, colour.green, colour.blue].map(u16::from);
    let (low, high) = (
        channels[0].min(channels[1]).min(channels[2]),
        channels[0].max(channels[1]).max(channels[2]),
    );
    if high - low < 48 {
        CYAN
    } else {
        channels.iter().fold(0, |guns, &channel| {
            guns << 1 | u8::from(2 * channel > low + high)
        })
    }
}
