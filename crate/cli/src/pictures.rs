//! Drawings, plots and photographs, converted to source.

use afterglow_picture::{Conversion, LARGEST_PHOTOGRAPH, Options};
use afterglow_program::{LARGEST_FILE, PictureKind, picture_kind};
use anyhow::Result;

use crate::files::tell;
use crate::progress::spinning;

/// How many bytes a file that begins with `opening` may have.
pub fn largest(opening: &[u8], name: &str) -> usize {
    match picture_kind(opening, name) {
        // A PDF is let through, so that it is refused for what it is and not for its size.
        Some(PictureKind::Photograph | PictureKind::Pdf) => LARGEST_PHOTOGRAPH,
        _ => LARGEST_FILE,
    }
}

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
