//! Any file to a [`Program`]: what kind of file it is, and which machine it is for.

use afterglow_core::Model;

use crate::dialect::Dialect;
use crate::kind::ending_of;
use crate::machines::{self, MACHINES};
use crate::tape::Tape;
use crate::{Assembly, Error, Message, Program, Remarks, message, tape, text, word_list};

/// The most bytes that any reader of source or drawings takes.
pub const LARGEST_FILE: usize = 8 << 20;

pub(crate) const ALL_SECTIONS: (&str, &str) = ("sections", "all");

/// What is known about a file besides its content. Both `machine` and `options` win over what the file says.
#[derive(Clone, Debug, Default, serde::Deserialize, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
pub struct Request {
    /// The file's name. Its ending can say what kind of file it is.
    pub name: String,
    /// A machine's id.
    pub machine: Option<String>,
    /// Settings, as keys and values.
    pub options: Vec<(String, String)>,
}

/// Reads source, a paper tape or bare words.
pub fn load(bytes: &[u8], request: &Request) -> Result<Program, Error> {
    read(bytes, request).map_err(|error| error.named(&request.name))
}

/// Whether a file is for a machine that this build leaves out.
pub fn is_left_out(bytes: &[u8], request: &Request) -> bool {
    machine_of(bytes, request).is_some_and(|id| machines::find(id).is_none())
}

/// The id of the machine that a file is for, unless the file is refused before that is known.
pub fn machine_of(bytes: &[u8], request: &Request) -> Option<&'static str> {
    let ending = ending_of(&request.name);
    let text = text_of(bytes, &ending, request).ok()?;
    choose_machine(request, &text.unwrap_or_default(), &ending).ok()
}

/// A file's text. A tape has none.
fn text_of(bytes: &[u8], ending: &str, request: &Request) -> Result<Option<String>, Error> {
    if bytes.len() > LARGEST_FILE {
        return Err(Error::too_large());
    }
    let is_for_hp = request
        .machine
        .as_ref()
        .map(|id| id.eq_ignore_ascii_case("hp1349"));
    if is_for_hp != Some(false)
        && !matches!(ending, "pal" | "pa" | "oct" | "rim" | "bn" | "pt")
        && Model::find_id(ending).is_err()
        && let Some(list) = word_list::binary_as_text(bytes, is_for_hp.unwrap_or(ending == "hex"))?
    {
        return Ok(Some(list));
    }
    let is_tape = match ending {
        "bin" | "bn" | "rim" => true,
        "pal" | "pa" => tape::read(bytes).is_ok(),
        _ => tape::looks_like(bytes),
    };
    if is_tape {
        return Ok(None);
    }
    let text = text::decode(bytes);
    if text.trim().is_empty() {
        return Err(message!("error-file-empty").in_file());
    }
    if !text::is_readable(&text) {
        return Err(message!("error-not-text-or-tape").in_file());
    }
    Ok(Some(text))
}

fn read(bytes: &[u8], request: &Request) -> Result<Program, Error> {
    let ending = ending_of(&request.name);
    let text = text_of(bytes, &ending, request)?;
    let is_tape = text.is_none();
    let text = text.as_deref().unwrap_or_default();
    let id = choose_machine(request, text, &ending)?;
    let dialect =
        machines::find(id).ok_or_else(|| message!("error-machine-left-out", id).in_file())?;
    let radix = word_radix(text, &ending, dialect);
    let model = dialect.model;
    let settings = settings_of(model, text, request);
    let assembly = if is_tape {
        if !(machines::HAS_PDP8 && dialect.has_pdp8) {
            return Err(message!("error-tape-without-pdp8", id).in_file());
        }
        let wants_all = settings.as_deref().is_ok_and(wants_all_sections);
        Assembly {
            image: Tape::read(bytes)?.image(if wants_all { usize::MAX } else { 1 }),
            ..Assembly::default()
        }
    } else if let Some(radix) = radix {
        word_list::read(text, radix, dialect)?
    } else {
        (dialect.assemble)(text)?
    };
    Ok(Program {
        model,
        settings: settings?,
        assembly,
        source: (!is_tape && radix.is_none()).then(|| text.to_owned()),
    })
}

/// The options in a file's remarks, and then the request's.
fn settings_of(
    model: &Model,
    text: &str,
    request: &Request,
) -> Result<Vec<(&'static str, &'static str)>, Error> {
    let mut settings = Vec::new();
    for option in Remarks::of(text).options {
        let (key, value) = option.split_once('=').unwrap_or((option, ""));
        let setting = model.setting(key.trim(), value.trim());
        settings.push(setting.map_err(|cause| Message::from(cause).at(text, option))?);
    }
    for (key, value) in &request.options {
        let setting = model.setting(key, value);
        settings.push(setting.map_err(|cause| Message::from(cause).in_file())?);
    }
    Ok(settings)
}

pub(crate) fn wants_all_sections(settings: &[(&str, &str)]) -> bool {
    settings.iter().rfind(|(key, _)| *key == "sections") == Some(&ALL_SECTIONS)
}

/// The radix of a file of bare words. Any other text is source.
fn word_radix(text: &str, ending: &str, dialect: &Dialect) -> Option<u32> {
    let is_source = matches!(ending, "pal" | "pa") || Model::find_id(ending).is_ok();
    match ending {
        "oct" => Some(8),
        "hex" => Some(16),
        _ => (!is_source && dialect.word_list.is_some() && word_list::looks_like(text))
            .then_some(dialect.model.radix.into()),
    }
}

fn choose_machine(request: &Request, text: &str, ending: &str) -> Result<&'static str, Error> {
    if let Some(id) = &request.machine {
        return Model::find_id(id).map_err(|cause| Message::from(cause).in_file());
    }
    if let Some(id) = Remarks::of(text).machine {
        return Model::find_id(id).map_err(|cause| Message::from(cause).at(text, id));
    }
    if let Ok(id) = Model::find_id(ending) {
        return Ok(id);
    }
    let radix = match ending {
        "oct" => 8,
        "hex" => 16,
        _ if !text.is_empty() && !matches!(ending, "pal" | "pa") && word_list::looks_like(text) => {
            let mut words = text.lines().flat_map(|line| line.split(['/', '#']).take(1));
            if words.any(|words| words.contains(|c: char| c > '7')) {
                16
            } else {
                8
            }
        }
        _ => return Ok(MACHINES[0].id),
    };
    let fitting = MACHINES
        .iter()
        .filter(|machine| machine.word_radix == Some(radix));
    let ids: Vec<&str> = fitting.map(|machine| machine.id).collect();
    if let [id] = ids[..] {
        Ok(id)
    } else {
        Err(message!("error-bare-words-could-be").which_machine(ids))
    }
}
