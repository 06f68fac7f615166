//! Permalinks: a whole program in the fragment of an address. `docs/links.md` gives the formats, which never change.

mod replay;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use crc::{CRC_32_ISO_HDLC, Crc};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use serde::{Deserialize, Serialize};

use crate::{LARGEST_FILE, Message, Request, message};

/// The format of a program alone, and that of a program with input to replay.
const PLAIN: u32 = 1;
const REPLAY: u32 = 2;
/// Ends every link, so that it never ends in a sign that a chat program would drop.
const LAST: char = 'z';
const LONGEST_HEADER: usize = 4096;

/// What a link says about its file.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Header {
    /// The id of the machine that it is for.
    pub machine: String,
    /// The file's name, whose ending says how to read it.
    pub name: String,
    /// Settings, as keys and values.
    pub options: Vec<(String, String)>,
    /// The demo that it was made from, whose legends its buttons keep.
    pub demo: String,
}

/// All that a link holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    /// What it says about its file.
    pub header: Header,
    /// The file. In a replay of one of the museum's demos it is empty, and the header names the demo.
    pub content: Vec<u8>,
    /// The input script that it replays.
    pub input: Option<String>,
}

/// Why a link cannot be opened.
#[derive(Debug, PartialEq, Eq)]
pub enum LinkError {
    /// The address holds no program.
    NotALink,
    /// It is in this format, which a later release made.
    Newer(String),
    /// It was cut short or altered.
    Damaged,
    /// It unpacks to more than [`LARGEST_FILE`].
    TooLarge,
}

impl LinkError {
    /// What is wrong, in no language yet.
    pub fn message(&self) -> Message {
        match self {
            Self::NotALink => message!("error-link-not-a-link"),
            Self::Newer(format) => message!("error-link-newer", format, known = REPLAY),
            Self::Damaged => message!("error-link-damaged"),
            Self::TooLarge => message!("error-link-too-large", megabytes = LARGEST_FILE >> 20),
        }
    }
}

impl From<LinkError> for Message {
    fn from(error: LinkError) -> Self {
        error.message()
    }
}

impl std::fmt::Display for LinkError {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.message().fmt(out)
    }
}

impl std::error::Error for LinkError {}

impl Header {
    /// How to load the link's file.
    pub fn request(&self) -> Request {
        Request {
            name: self.name.clone(),
            machine: Some(self.machine.clone()),
            options: self.options.clone(),
        }
    }
}

/// The CRC-32 of zip and PNG, with a table of 1 kB. That of crc32fast would add 16 kB to a visitor's first download.
pub fn checksum_of(bytes: &[u8]) -> u32 {
    static CRC_32: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);
    CRC_32.checksum(bytes)
}

/// The fragment, from its `#`.
pub fn encode(header: &Header, content: &[u8]) -> String {
    pack(PLAIN, header, content)
}

/// The fragment of a link that plays an input script.
pub fn encode_replay(header: &Header, content: &[u8], input: &str) -> String {
    pack(REPLAY, header, &replay::join(input, content))
}

fn pack(format: u32, header: &Header, content: &[u8]) -> String {
    let options: Vec<String> = header
        .options
        .iter()
        .map(|(key, value)| format!("{key}={value}"))
        .collect();
    // Only the file's own name travels: its folders are nobody else's business.
    let name: Vec<char> = header
        .name
        .rsplit(['/', '\\'])
        .next()
        .unwrap_or_default()
        .chars()
        .filter(|c| !c.is_control())
        .collect();
    let name: String = name[name.len().saturating_sub(200)..].iter().collect();
    let payload = [
        format!(
            "{}\n{name}\n{}\n{}\n",
            header.machine,
            options.join(" "),
            header.demo
        )
        .as_bytes(),
        content,
    ]
    .concat();
    let packed = [
        &checksum_of(&payload).to_be_bytes()[..],
        &miniz_oxide::deflate::compress_to_vec(&payload, 9),
    ]
    .concat();
    format!("#/p/{format}/{}{LAST}", URL_SAFE_NO_PAD.encode(packed))
}

/// Reads a whole address, or only its fragment, in any format.
pub fn read(link: &str) -> Result<Link, LinkError> {
    let (format, mut link) = unpack(link, REPLAY)?;
    if format == REPLAY {
        let (input, content) = replay::split(&link.content)?;
        link.content = content.to_vec();
        link.input = Some(input);
    }
    Ok(link)
}

/// The same for format 1 alone.
pub fn decode(link: &str) -> Result<(Header, Vec<u8>), LinkError> {
    unpack(link, PLAIN).map(|(_, link)| (link.header, link.content))
}

fn unpack(link: &str, newest: u32) -> Result<(u32, Link), LinkError> {
    let fragment = link
        .rsplit_once('#')
        .map_or(link, |(_, fragment)| fragment)
        .trim()
        .trim_start_matches('/');
    let rest = fragment.strip_prefix("p/").ok_or(LinkError::NotALink)?;
    let (format, data) = rest.split_once('/').ok_or(LinkError::Damaged)?;
    let format = match format.parse() {
        Ok(number) if number > newest => return Err(LinkError::Newer(format.to_owned())),
        Ok(number @ PLAIN..) => number,
        _ => return Err(LinkError::Damaged),
    };
    let data = data
        .split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_')
        .next()
        .unwrap_or_default();
    let data = data
        .trim_end_matches(['-', '_'])
        .strip_suffix(LAST)
        .ok_or(LinkError::Damaged)?;
    let packed = URL_SAFE_NO_PAD
        .decode(data)
        .map_err(|_| LinkError::Damaged)?;
    let (checksum, deflated) = packed.split_first_chunk().ok_or(LinkError::Damaged)?;
    let payload =
        decompress_to_vec_with_limit(deflated, LARGEST_FILE + LONGEST_HEADER).map_err(|error| {
            if error.status == TINFLStatus::HasMoreOutput {
                LinkError::TooLarge
            } else {
                LinkError::Damaged
            }
        })?;
    if checksum_of(&payload) != u32::from_be_bytes(*checksum) {
        return Err(LinkError::Damaged);
    }

    let parts: Vec<&[u8]> = payload.splitn(5, |&byte| byte == b'\n').collect();
    let [machine, name, options, demo, content] = parts[..] else {
        return Err(LinkError::Damaged);
    };
    let [machine, name, options, demo] =
        [machine, name, options, demo].map(|line| String::from_utf8_lossy(line).into_owned());
    let options = options
        .split(' ')
        .filter_map(|option| option.split_once('='))
        .map(|(key, value)| (key.into(), value.into()))
        .collect();
    let link = Link {
        header: Header {
            machine,
            name,
            options,
            demo,
        },
        content: content.to_vec(),
        input: None,
    };
    Ok((format, link))
}
