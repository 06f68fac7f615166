//! What is worth telling about a program that loads and runs, but perhaps not as its author meant.

use afterglow_core::Session;
use afterglow_core::pdp8::{Lack, Part};
use serde::Serialize;

use crate::load::{ALL_SECTIONS, wants_all_sections};
use crate::machines::HAS_PDP8;
use crate::tape::Tape;
use crate::{Message, Program, message};

/// Something to tell the person who opened a program. It stops nothing.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Notice {
    /// What there is to tell.
    pub message: Message,
    /// The option that would help, as its name and value. Load the file again with it.
    pub option: Option<(&'static str, &'static str)>,
}

/// What there is to tell about `bytes`, from which `program` has been loaded.
pub fn notices_at_load(program: &Program, bytes: &[u8]) -> Vec<Notice> {
    if !HAS_PDP8 {
        return Vec::new();
    }
    let mut notices = Vec::from_iter(words_beyond_core(program));
    if program.source.is_some() {
        return notices;
    }
    let Ok(tape) = Tape::read(bytes) else {
        return notices;
    };
    if tape.sections.len() > 1 && !wants_all_sections(&program.settings) {
        notices.push(Notice {
            message: message!("notice-tape-sections", count = tape.sections.len()),
            option: Some(ALL_SECTIONS),
        });
    }
    if let Some(offset) = tape.damaged_at {
        notices.push(Notice {
            message: message!("notice-tape-damaged-section", offset = offset.to_string()),
            option: None,
        });
    }
    notices
}

/// With `core=8k`, words for the other fields have nowhere to go.
fn words_beyond_core(program: &Program) -> Option<Notice> {
    const EIGHT_K: u32 = 0o20000;
    let core = program.settings.iter().rfind(|(key, _)| *key == "core")?;
    let mut addresses = program
        .assembly
        .image
        .words
        .iter()
        .map(|&(address, _)| address);
    let address = addresses.find(|&address| *core == ("core", "8k") && address >= EIGHT_K)?;
    Some(Notice {
        message: message!("notice-beyond-core", address = format!("{address:05o}")),
        option: Some(("core", "32k")),
    })
}

/// What has come up since power-up, but for the first `already_told`. Each thing comes up once.
///
/// With nothing new it costs next to nothing, so it can be asked on every frame.
pub fn notices_while_running(
    program: &Program,
    session: &Session,
    already_told: usize,
) -> Vec<Notice> {
    let lacks = session
        .machine
        .computer()
        .filter(|_| HAS_PDP8)
        .map_or(&[][..], |cpu| cpu.lacks());
    lacks
        .iter()
        .skip(already_told)
        .map(|&lack| notice_of(lack, program))
        .collect()
}

fn notice_of(lack: Lack, program: &Program) -> Notice {
    let word = format!("{:04o}", lack.instruction);
    let address = format!("{:05o}", lack.address);
    let line = program.assembly.lines.get(&lack.address.into());
    let place = match line.filter(|_| program.source.is_some()) {
        Some(line) => message!("notice-place-line", word, address, line = line.to_string()),
        None => message!("notice-place", word, address),
    };
    let message = match lack.part {
        Part::Device(number) => {
            let device = format!("{number:02o}");
            message!(
                "notice-no-device",
                place,
                device,
                usual = usual_device(number)
            )
        }
        Part::DeviceFlag(number) => {
            let device = format!("{number:02o}");
            message!(
                "notice-other-device",
                place,
                device,
                usual = usual_device(number)
            )
        }
        Part::Mq => message!("notice-needs-mq", place),
        Part::Eae => message!("notice-needs-eae", place),
        Part::LaterProcessor => message!("notice-needs-8e", place),
    };
    let option = match lack.part {
        Part::Device(_) | Part::DeviceFlag(_) => None,
        Part::Mq | Part::Eae => Some(("eae", "on")),
        Part::LaterProcessor => Some(("cpu", "8e")),
    };
    Notice { message, option }
}

/// What DEC most often gave this number to.
fn usual_device(device: u16) -> Message {
    match device {
        0o05..=0o07 => message!("notice-device-display"),
        0o10 => message!("notice-device-power"),
        0o11 | 0o12 | 0o30..=0o32 | 0o34..=0o37 | 0o40..=0o47 => message!("notice-device-terminal"),
        0o13 => message!("notice-device-clock"),
        0o14 => message!("notice-device-linc"),
        0o50..=0o52 => message!("notice-device-plotter"),
        0o53 | 0o54 => message!("notice-device-analogue"),
        0o55 | 0o56 => message!("notice-device-floating-point"),
        0o60..=0o62 | 0o64 | 0o73 | 0o74 => message!("notice-device-disk"),
        0o63 | 0o67 => message!("notice-device-cards"),
        0o65 | 0o66 => message!("notice-device-printer"),
        0o70..=0o72 => message!("notice-device-magnetic-tape"),
        0o75 => message!("notice-device-floppy"),
        0o76 | 0o77 => message!("notice-device-dectape"),
        _ => message!("notice-device-special"),
    }
}
