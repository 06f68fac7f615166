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

pub fn load(bytes: &[u8], request: &Request) -> Result<Program, Error> {
    read(bytes, request).map_err(|error| error.named(&request.name))
}

fn read(bytes: &[u8], request: &Request) -> Result<Program, Error> {
    if bytes.len() > LARGEST_FILE {
        return Err(Error::in_file(format!("the file is larger than the limit of {} MB", LARGEST_FILE >> 20)));
    }
    let ending = request.name.rsplit_once('.').map(|(_, ending)| ending.to_ascii_lowercase()).unwrap_or_default();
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
    let assembly = if is_tape {
        if !dialect.has_pdp8 {
            return Err(Error::in_file(format!("this is a PDP-8 tape, and {} has no PDP-8", dialect.model.id)));
        }
        Assembly { image: tape::read(bytes)?, ..Assembly::default() }
    } else {
        read_text(text, &ending, dialect)?
    };

    let model = dialect.model;
    let mut settings = Vec::new();
    for option in remarks(text, "option") {
        let (key, value) = option.split_once('=').unwrap_or((option, ""));
        settings.push(model.setting(key.trim(), value.trim()).map_err(|cause| Error::at(text, option, cause))?);
    }
    for (key, value) in &request.options {
        settings.push(model.setting(key, value).map_err(Error::in_file)?);
    }
    Ok(Program { model, settings, assembly })
}

fn read_text(text: &str, ending: &str, dialect: &Dialect) -> Result<Assembly, Error> {
    let is_source = matches!(ending, "pal" | "pa") || Model::find(ending).is_ok();
    match ending {
        "oct" => word_list::read(text, 8, dialect),
        "hex" => word_list::read(text, 16, dialect),
        _ if !is_source && dialect.word_list.is_some() && word_list::looks_like(text) => {
            word_list::read(text, dialect.model.radix.into(), dialect)
        }
        _ => (dialect.assemble)(text),
    }
}

fn choose_machine(request: &Request, text: &str, ending: &str) -> Result<&'static Dialect, Error> {
    let model = if let Some(id) = &request.machine {
        Model::find(id).map_err(Error::in_file)?
    } else if let Some(remark) = remarks(text, "machine").next() {
        let id = remark.split(|c: char| !c.is_alphanumeric()).next().unwrap_or(remark);
        Model::find(id).map_err(|cause| Error::at(text, remark, cause))?
    } else if let Ok(model) = Model::find(ending) {
        model
    } else {
        let radix = match ending {
            "oct" => 8,
            "hex" => 16,
            // A PDP-8 program that names no display runs on the first machine that has a PDP-8.
            _ => return Ok(DIALECTS[0]),
        };
        let fitting = DIALECTS.iter().filter(|dialect| dialect.word_list.is_some() && dialect.model.radix == radix);
        let ids: Vec<&str> = fitting.map(|dialect| dialect.model.id).collect();
        let [id] = ids[..] else {
            return Err(Error::in_file(format!("bare words could be for {}: choose with --machine", ids.join(" or "))));
        };
        Model::find(id).map_err(Error::in_file)?
    };
    Ok(dialect::of(model))
}

/// The values of whole-line comments such as `/ machine: vt8e`.
fn remarks<'a>(text: &'a str, key: &'a str) -> impl Iterator<Item = &'a str> {
    text.lines().filter_map(move |line| {
        let (name, value) = line.trim().strip_prefix(['/', '#', ';'])?.split_once(':')?;
        name.trim_start_matches('/').trim().eq_ignore_ascii_case(key).then_some(value.trim())
    })
}
