//! Tells what kind of file something is, from its name and first bytes.

use afterglow_core::Model;

use crate::text;

/// What a file has to go through before [`load`](crate::load).
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// Nothing: it is source, a tape or bare words.
    Program,
    /// A demo's TOML, which names its source.
    Demo,
    /// A drawing in SVG.
    Svg,
    /// A plot in HP-GL.
    Hpgl,
}

pub(crate) fn ending_of(name: &str) -> String {
    name.rsplit_once('.')
        .map(|(_, ending)| ending.to_ascii_lowercase())
        .unwrap_or_default()
}

/// What a file that is a picture holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum PictureKind {
    /// SVG or HP-GL.
    Drawing,
    /// Pixels, in any of the usual formats.
    Photograph,
    /// PDF or PostScript, which is refused with advice.
    Pdf,
}

const PHOTOGRAPH_ENDINGS: &str = "png jpg jpeg jfif gif webp bmp tif tiff heic heif avif";
/// The HP-GL commands that plots open with, and those of them that only a plot would have.
const OPENING_VERBS: &str = "IN DF IP SC SP PU PD PA PR LT BP PS RO IW VS SI SR DI CS PG PW NP WU";
const TELLING_VERBS: [&str; 5] = ["IN", "SP", "PU", "PD", "PA"];

/// Whether a file is a picture, and of what kind. Its first 4,096 bytes are enough.
pub fn picture_kind(bytes: &[u8], name: &str) -> Option<PictureKind> {
    let ending = ending_of(name);
    if bytes.starts_with(b"%PDF-") || bytes.starts_with(b"%!PS") {
        Some(PictureKind::Pdf)
    } else if has_photograph_signature(bytes) {
        Some(PictureKind::Photograph)
    } else if matches!(kind_of(bytes, name), Kind::Svg | Kind::Hpgl) {
        Some(PictureKind::Drawing)
    } else if ending == "pdf" {
        Some(PictureKind::Pdf)
    } else {
        let is_photograph = PHOTOGRAPH_ENDINGS.split(' ').any(|known| known == ending);
        is_photograph.then_some(PictureKind::Photograph)
    }
}

/// The most bytes that a photograph's file may have.
pub const LARGEST_PHOTOGRAPH: usize = 256 << 20;

/// The most bytes that a file may have, given its name and how it opens.
pub fn largest_file(opening: &[u8], name: &str) -> usize {
    match picture_kind(opening, name) {
        // A PDF is let through, so that it is refused for what it is and not for its size.
        Some(PictureKind::Photograph | PictureKind::Pdf) => LARGEST_PHOTOGRAPH,
        _ => crate::LARGEST_FILE,
    }
}

fn has_photograph_signature(bytes: &[u8]) -> bool {
    let has = |offset: usize, signature: &[u8]| {
        bytes
            .get(offset..)
            .is_some_and(|rest| rest.starts_with(signature))
    };
    has(0, b"\x89PNG\r\n")
        || has(0, b"\xff\xd8\xff")
        || has(0, b"GIF87a")
        || has(0, b"GIF89a")
        || has(0, b"RIFF") && has(8, b"WEBP")
        || has(0, b"\0\0\0") && has(4, b"ftyp")
}

/// Goes by a file's ending, or by its first few lines if that says nothing. [`picture_kind`] also knows photographs.
pub fn kind_of(bytes: &[u8], name: &str) -> Kind {
    let opening = text::decode(&bytes[..bytes.len().min(4096)]);
    let opening = opening.trim_start().to_ascii_uppercase();
    match ending_of(name).as_str() {
        "toml" => Kind::Demo,
        "svg" | "svgz" => Kind::Svg,
        "plt" | "hpgl" | "hgl" | "hpg" | "hpgl2" | "hp2" | "gl2" => Kind::Hpgl,
        "pal" | "pa" | "bin" | "bn" | "pt" | "rim" | "oct" | "hex" => Kind::Program,
        ending if Model::find_id(ending).is_ok() => Kind::Program,
        _ if opening.starts_with('<') || bytes.starts_with(b"\x1f\x8b\x08") => Kind::Svg,
        _ if opening.lines().any(|line| line.starts_with("MACHINE = \"")) => Kind::Demo,
        _ if is_plot(&opening) => Kind::Hpgl,
        "hp" if !leading_verbs(&opening).0.is_empty() => Kind::Hpgl,
        _ => Kind::Program,
    }
}

fn is_plot(opening: &str) -> bool {
    let has_wrapper = ["\x1b%", "\x1b.", "\x1bE\x1b", "\x1b&", "@PJL"]
        .iter()
        .any(|start| opening.starts_with(start));
    let mut verbs: Vec<&str> = Vec::new();
    for statement in opening.split([';', '\n']).take(40) {
        let (found, rest) = leading_verbs(statement);
        // Without a number, several in a row are more likely a word, such as SPIN.
        let has_number = statement.contains(|c: char| c.is_ascii_digit());
        let is_whole = rest.is_empty() || rest.starts_with("LB");
        if is_whole && (found.len() == 1 || has_number) {
            verbs.extend(found);
        }
    }
    has_wrapper || verbs.len() >= 3 && verbs.iter().any(|verb| TELLING_VERBS.contains(verb))
}

/// The usual HP-GL commands that text begins with, and what follows them.
fn leading_verbs(text: &str) -> (Vec<&str>, &str) {
    let mut verbs = Vec::new();
    let mut rest = text.trim();
    while let Some((verb, after)) = rest.split_at_checked(2)
        && OPENING_VERBS.split(' ').any(|known| known == verb)
    {
        verbs.push(verb);
        rest = after.trim_start_matches(|c: char| c.is_ascii_digit() || " ,.+-".contains(c));
    }
    (verbs, rest)
}
