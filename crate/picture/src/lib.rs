//! One picture, five machines: SVG and HP-GL to lines and labels, and those to source for each display.

mod fit;
mod hpgl;
mod picture;
mod svg;

use afterglow_program::{Error, Kind, LARGEST_FILE, kind_of, message};
pub use fit::{Conversion, convert};
pub use picture::{Label, Line, Picture};

pub fn read(bytes: &[u8], name: &str) -> Result<Picture, Error> {
    let picture = match kind_of(bytes, name) {
        _ if bytes.len() > LARGEST_FILE => Err(Error::too_large()),
        Kind::Svg => svg::read(bytes),
        Kind::Hpgl => hpgl::read(bytes),
        Kind::Program | Kind::Demo => Err(message!("picture-not-a-picture").in_file()),
    };
    picture
        .and_then(Picture::if_not_empty)
        .map_err(|error| error.named(name))
}
