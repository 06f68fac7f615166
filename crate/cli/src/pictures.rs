//! Drawings, plots and photographs, converted to source.

use afterglow_picture::{Conversion, Options};
use anyhow::Result;

use crate::files::tell;
use crate::progress::spinning;

/// Says on standard error what did not make it.
pub fn convert(
    content: &[u8],
    name: &str,
    machine: Option<&str>,
    shade: bool,
) -> Result<Conversion> {
    let options = Options::default().with_shade(shade);
    let conversion = spinning("converting", || {
        let picture = afterglow_picture::read(content, name)?;
        afterglow_picture::convert_with(&picture, machine, options)
            .map_err(|error| error.named(name))
    })?;
    tell(format!(
        "{name}: {} words, refreshed {:.1} times a second",
        conversion.words, conversion.refresh_hz
    ));
    for what in &conversion.skipped {
        tell(format!("  skipped {what}"));
    }
    for what in &conversion.left_out {
        tell(format!("  left out {what}"));
    }
    Ok(conversion)
}
