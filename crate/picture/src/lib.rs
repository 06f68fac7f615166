//! One picture, five machines. A drawing, a plot or a photograph becomes a [`Picture`], and that becomes source for any
//! of the displays. `docs/pictures.md` says what is understood.
//!
//! ```
//! let svg = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><circle cx="5" cy="5" r="4"/></svg>"#;
//! let picture = afterglow_picture::read(svg.as_bytes(), "disc.svg")?;
//! let conversion = afterglow_picture::convert(&picture, Some("hp1349"))?;
//! assert!(conversion.source.starts_with("# machine: hp1349"));
//! assert!(conversion.refresh_hz > 50.0);
//! # Ok::<(), afterglow_program::Error>(())
//! ```

#![warn(missing_docs)]

mod colour;
mod fit;
mod font;
mod geometry;
mod hpgl;
mod label;
pub mod oscilloscope;
mod photograph;
mod picture;
mod svg;

use afterglow_program::{Error, Kind, LARGEST_FILE, PictureKind, kind_of, message, picture_kind};
pub use fit::{Conversion, Options, convert, convert_with};
pub use label::Label;
pub use photograph::{LARGEST_PHOTOGRAPH, MOST_PIXELS, check_photograph};
pub use picture::{Line, Picture};

/// Reads SVG or HP-GL, and with the feature `photographs` PNG, JPEG, GIF or WebP.
pub fn read(bytes: &[u8], name: &str) -> Result<Picture, Error> {
    let picture = match picture_kind(bytes, name) {
        _ if bytes.is_empty() => Err(message!("error-file-empty").in_file()),
        Some(PictureKind::Photograph) => photograph::read(bytes),
        Some(PictureKind::Pdf) => Err(message!("picture-pdf").in_file()),
        _ if bytes.len() > LARGEST_FILE => Err(Error::too_large()),
        Some(PictureKind::Drawing) if kind_of(bytes, name) == Kind::Svg => svg::read(bytes),
        Some(PictureKind::Drawing) => hpgl::read(bytes),
        _ => Err(message!("picture-not-a-picture").in_file()),
    };
    picture
        .and_then(Picture::if_not_empty)
        .map_err(|error| error.named(name))
}
