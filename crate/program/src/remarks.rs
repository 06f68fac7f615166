//! Whole-line comments that name a source's machine and options, such as `/ machine: vt8e`.

/// Each part is a slice of the source.
#[derive(serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Remarks<'a> {
    /// The id after `machine:`.
    pub machine: Option<&'a str>,
    /// Each as `KEY=VALUE`.
    pub options: Vec<&'a str>,
}

impl<'a> Remarks<'a> {
    /// Period sources use the same words in prose, so a PDP is no machine's name, and a sentence is no option.
    pub fn of(text: &'a str) -> Self {
        let machine =
            values(text, "machine").find(|value| !value.to_ascii_uppercase().starts_with("PDP"));
        let is_option =
            |value: &&str| value.contains('=') && !value.replace(" = ", "=").contains(' ');
        Self {
            machine: machine
                .and_then(|value| value.split(|c: char| !c.is_ascii_alphanumeric()).next()),
            options: values(text, "option").filter(is_option).collect(),
        }
    }
}

fn values<'a>(text: &'a str, key: &'a str) -> impl Iterator<Item = &'a str> {
    text.lines().filter_map(move |line| {
        let (name, value) = line.trim().strip_prefix(['/', '#'])?.split_once(':')?;
        name.trim_start_matches('/')
            .trim()
            .eq_ignore_ascii_case(key)
            .then_some(value.trim())
    })
}
