//! Any file to a [`Program`]: what kind of file it is, and which machine it is for.

use afterglow_core::Model;

use crate::dialect::{self, DIALECTS, Dialect};
use crate::{Assembly, Error, Program, tape, text, word_list};

pub const LARGEST_FILE: usize = 8 << 20;

/// What is known about a file besides its content. Both `machine` and `options` win over what the file says.
#[derive(Clone, Debug, Default, serde::Deserialize)]
#[serde(default)]
pub struct Request {
    pub name: String,
    pub machine: Option<String>,
    pub options: Vec<(String, String)>,
}

/// What a file has to go through before [`load`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Program,
    Demo,
    Svg,
    Hpgl,
}

fn ending_of(name: &str) -> String {
    name.rsplit_once('.').map(|(_, ending)| ending.to_ascii_lowercase()).unwrap_or_default()
}

/// Goes by a file's ending, or by its first few lines if that says nothing.
pub fn kind_of(bytes: &[u8], name: &str) -> Kind {
    let opening = text::decode(&bytes[..bytes.len().min(4096)]).trim_start().to_ascii_uppercase();
    let is_plotter_command = |command: &str| {
        let (verb, numbers) = command.trim().split_at_checked(2).unwrap_or_default();
        let is_common = ["IN", "DF", "IP", "SC", "SP", "PU", "PD", "PA", "PR", "LT"].contains(&verb);
        is_common && numbers.chars().all(|c| c.is_ascii_digit() || " ,.+-".contains(c))
    };
    match ending_of(name).as_str() {
        "toml" => Kind::Demo,
        "svg" => Kind::Svg,
        "plt" | "hpgl" | "hgl" | "hpg" => Kind::Hpgl,
        "pal" | "pa" | "bin" | "bn" | "pt" | "rim" | "oct" | "hex" => Kind::Program,
        ending if Model::find(ending).is_ok() => Kind::Program,
        _ if opening.starts_with('<') => Kind::Svg,
        _ if opening.lines().any(|line| line.starts_with("MACHINE = \"")) => Kind::Demo,
        _ if opening.split([';', '\n']).take(40).filter(|command| is_plotter_command(command)).count() >= 3 => {
            Kind::Hpgl
        }
        _ => Kind::Program,
    }
}

pub fn load(bytes: &[u8], request: &Request) -> Result<Program, Error> {
    read(bytes, request).map_err(|error| error.named(&request.name))
}

fn read(bytes: &[u8], request: &Request) -> Result<Program, Error> {
    if bytes.len() > LARGEST_FILE {
        return Err(Error::too_large());
    }
    let ending = ending_of(&request.name);
    let text = text::decode(bytes);
    let is_tape = match ending.as_str() {
        "bin" | "bn" | "rim" => true,
        "pal" | "pa" => tape::read(bytes).is_ok(),
        _ => tape::looks_like(bytes),
    };
    let text = if is_tape { "" } else { &text };
    if !is_tape && text.trim().is_empty() {
        return Err(Error::in_file("the file is empty"));
    }
    if !text::is_readable(text) {
        return Err(Error::in_file("this is neither text nor a BIN or RIM paper tape"));
    }

    let dialect = choose_machine(request, text, &ending)?;
    let radix = word_radix(text, &ending, dialect);
    let assembly = if is_tape {
        if !dialect.has_pdp8 {
            return Err(Error::in_file(format!("this is a PDP-8 tape, and {} has no PDP-8", dialect.model.id)));
        }
        Assembly { image: tape::read(bytes)?, ..Assembly::default() }
    } else if let Some(radix) = radix {
        word_list::read(text, radix, dialect)?
    } else {
        (dialect.assemble)(text)?
    };

    let model = dialect.model;
    let mut settings = Vec::new();
    for option in
        remarks(text, "option").filter(|option| option.contains('=') && !option.replace(" = ", "=").contains(' '))
    {
        let (key, value) = option.split_once('=').unwrap_or((option, ""));
        settings.push(model.setting(key.trim(), value.trim()).map_err(|cause| Error::at(text, option, cause))?);
    }
    for (key, value) in &request.options {
        settings.push(model.setting(key, value).map_err(Error::in_file)?);
    }
    Ok(Program { model, settings, assembly, source: (!is_tape && radix.is_none()).then(|| text.to_owned()) })
}

/// The radix of a file of bare words. Any other text is source.
fn word_radix(text: &str, ending: &str, dialect: &Dialect) -> Option<u32> {
    let is_source = matches!(ending, "pal" | "pa") || Model::find(ending).is_ok();
    match ending {
        "oct" => Some(8),
        "hex" => Some(16),
        _ => (!is_source && dialect.word_list.is_some() && word_list::looks_like(text))
            .then_some(dialect.model.radix.into()),
    }
}

fn choose_machine(request: &Request, text: &str, ending: &str) -> Result<&'static Dialect, Error> {
    let model = if let Some(id) = &request.machine {
        Model::find(id).map_err(Error::in_file)?
    } else if let Some(remark) = remarks(text, "machine").find(|remark| !remark.to_ascii_uppercase().starts_with("PDP"))
    {
        let id = remark.split(|c: char| !c.is_alphanumeric()).next().unwrap_or(remark);
        Model::find(id).map_err(|cause| Error::at(text, remark, cause))?
    } else if let Ok(model) = Model::find(ending) {
        model
    } else {
        let radix = match ending {
            "oct" => 8,
            "hex" => 16,
            _ if !text.is_empty() && !matches!(ending, "pal" | "pa") && word_list::looks_like(text) => {
                if text
                    .lines()
                    .flat_map(|line| line.split(['/', '#']).take(1))
                    .any(|words| words.contains(|c: char| c > '7'))
                {
                    16
                } else {
                    8
                }
            }
            // A PDP-8 program that names no display runs on the first machine that has a PDP-8.
            _ => return Ok(DIALECTS[0]),
        };
        let fitting = DIALECTS.iter().filter(|dialect| dialect.word_list.is_some() && dialect.model.radix == radix);
        let ids: Vec<&str> = fitting.map(|dialect| dialect.model.id).collect();
        let [id] = ids[..] else {
            return Err(Error::which_machine("bare words could be", ids));
        };
        Model::find(id).map_err(Error::in_file)?
    };
    Ok(dialect::of(model))
}

/// The values of whole-line comments such as `/ machine: vt8e`.
fn remarks<'a>(text: &'a str, key: &'a str) -> impl Iterator<Item = &'a str> {
    text.lines().filter_map(move |line| {
        let (name, value) = line.trim().strip_prefix(['/', '#'])?.split_once(':')?;
        name.trim_start_matches('/').trim().eq_ignore_ascii_case(key).then_some(value.trim())
    })
}
