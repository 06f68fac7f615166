//! PNG, JPEG, GIF and WebP, by the `image` crate.

use std::io::Cursor;

use afterglow_program::{Error, message};
use image::metadata::Orientation;
use image::{
    AnimationDecoder, DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits,
};

use super::{MOST_PIXELS, SIDE, check_length, check_size};
use crate::Picture;

/// The bytes in a pixel of four sixteen-bit channels.
const LARGEST_PIXEL: u64 = 8;

pub fn read(bytes: &[u8]) -> Result<Picture, Error> {
    check_length(bytes)?;
    let format = image::guess_format(bytes)
        .ok()
        .filter(ImageFormat::reading_enabled);
    let format = format.ok_or_else(|| message!("picture-photograph-format").in_file())?;
    let damaged = |error: ImageError| {
        message!("picture-bad-photograph", detail = error.to_string().trim()).in_file()
    };
    let mut limits = Limits::default();
    limits.max_alloc = Some(MOST_PIXELS * LARGEST_PIXEL);
    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    reader.limits(limits);
    let mut decoder = reader.into_decoder().map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    check_size(width, height)?;
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut image = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    // It is quicker to shrink first, and then to turn.
    let factor = width.max(height).div_ceil(SIDE as u32);
    if factor > 1 && !image.has_alpha() {
        image = image.thumbnail_exact(width.div_ceil(factor), height.div_ceil(factor));
    }
    image.apply_orientation(orientation);
    let pixels = image.into_rgba8();
    let mut picture = Picture::of_pixels(pixels.width(), pixels.height(), &pixels)?;
    if is_animated(bytes, format) {
        picture.skip(message!("picture-later-frames"));
    }
    if format == ImageFormat::Jpeg && is_cut_short(bytes) {
        picture.skip(message!("picture-cut-short"));
    }
    Ok(picture)
}

fn is_animated(bytes: &[u8], format: ImageFormat) -> bool {
    use image::codecs::{gif::GifDecoder, png::PngDecoder, webp::WebPDecoder};
    let file = Cursor::new(bytes);
    match format {
        ImageFormat::Gif => GifDecoder::new(file)
            .is_ok_and(|gif| gif.into_frames().nth(1).is_some_and(|frame| frame.is_ok())),
        ImageFormat::Png => PngDecoder::new(file)
            .and_then(|png| png.is_apng())
            .unwrap_or(false),
        ImageFormat::WebP => WebPDecoder::new(file).is_ok_and(|webp| webp.has_animation()),
        _ => false,
    }
}

/// The decoder fills in what a JPEG lacks. A whole one has its end marker after the start of its last scan.
fn is_cut_short(bytes: &[u8]) -> bool {
    let mut has_scan = false;
    let mut rest = bytes;
    while let [first, marker, after @ ..] = rest {
        rest = match (first, marker, after) {
            (0xff, 0xd9, _) if has_scan => return false,
            // These segments can hold a small picture of their own.
            (0xff, 0xe0..=0xef, [high, low, ..]) => after
                .get(usize::from(*high) << 8 | usize::from(*low)..)
                .unwrap_or_default(),
            _ => &rest[1..],
        };
        has_scan |= [*first, *marker] == [0xff, 0xda];
    }
    true
}
