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

/// Goes by a file's ending, or by its first few lines if that says nothing.
pub fn kind_of(bytes: &[u8], name: &str) -> Kind {
    let opening = text::decode(&bytes[..bytes.len().min(4096)])
        .trim_start()
        .to_ascii_uppercase();
    let is_plotter_command = |command: &str| {
        let (verb, numbers) = command.trim().split_at_checked(2).unwrap_or_default();
        let is_common =
            ["IN", "DF", "IP", "SC", "SP", "PU", "PD", "PA", "PR", "LT"].contains(&verb);
        is_common
            && numbers
                .chars()
                .all(|c| c.is_ascii_digit() || " ,.+-".contains(c))
    };
    match ending_of(name).as_str() {
        "toml" => Kind::Demo,
        "svg" => Kind::Svg,
        "plt" | "hpgl" | "hgl" | "hpg" => Kind::Hpgl,
        "pal" | "pa" | "bin" | "bn" | "pt" | "rim" | "oct" | "hex" => Kind::Program,
        ending if Model::find_id(ending).is_ok() => Kind::Program,
        _ if opening.starts_with('<') => Kind::Svg,
        _ if opening.lines().any(|line| line.starts_with("MACHINE = \"")) => Kind::Demo,
        _ if opening
            .split([';', '\n'])
            .take(40)
            .filter(|command| is_plotter_command(command))
            .count()
            >= 3 =>
        {
            Kind::Hpgl
        }
        _ => Kind::Program,
    }
}
