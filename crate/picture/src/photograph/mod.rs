//! Pixels: a photograph, which each machine shows in its own way, or a scanned drawing, which is traced into lines.

#[cfg(feature = "photographs")]
mod decode;
mod edges;
mod plane;
mod scan;
mod trace;

use afterglow_core::Point;
pub use afterglow_program::LARGEST_PHOTOGRAPH;
use afterglow_program::{Error, message};
#[cfg(feature = "photographs")]
pub use decode::read;
use imagesize::ImageType;
pub use plane::Plane;
use plane::quantile;

use crate::Picture;
use crate::colour::Colour;
use crate::geometry::Bounds;

/// A photograph with more pixels is refused before it is decoded.
pub const MOST_PIXELS: u64 = 120_000_000;
/// No screen shows more pixels than this along a side.
const SIDE: usize = 1200;

#[cfg(not(feature = "photographs"))]
pub fn read(_: &[u8]) -> Result<Picture, Error> {
    Err(message!("picture-no-decoders").in_file())
}

fn check_size(width: u32, height: u32) -> Result<(), Error> {
    if u64::from(width) * u64::from(height) > MOST_PIXELS {
        let megapixels = MOST_PIXELS / 1_000_000;
        return Err(message!("picture-too-many-pixels", width, height, megapixels).in_file());
    }
    Ok(())
}

fn check_length(bytes: &[u8]) -> Result<(), Error> {
    if bytes.len() > LARGEST_PHOTOGRAPH {
        let megabytes = LARGEST_PHOTOGRAPH >> 20;
        return Err(message!("error-file-too-large", megabytes).in_file());
    }
    Ok(())
}

/// Holds a photograph to the limits by its header alone, for a caller with a decoder of its own. Gives its media type.
pub fn check_photograph(bytes: &[u8]) -> Result<&'static str, Error> {
    check_length(bytes)?;
    let media_type = match imagesize::image_type(bytes) {
        Ok(ImageType::Png) => "image/png",
        Ok(ImageType::Jpeg) => "image/jpeg",
        Ok(ImageType::Gif) => "image/gif",
        Ok(ImageType::Webp) => "image/webp",
        _ => return Err(message!("picture-photograph-format").in_file()),
    };
    let size =
        imagesize::blob_size(bytes).map_err(|_| message!("picture-undecodable").in_file())?;
    let narrow = |pixels| u32::try_from(pixels).unwrap_or(u32::MAX);
    check_size(narrow(size.width), narrow(size.height))?;
    Ok(media_type)
}

impl Picture {
    /// A photograph or a scanned drawing, from rows of red, green, blue and alpha bytes with the top row first.
    pub fn of_pixels(width: u32, height: u32, rgba: &[u8]) -> Result<Self, Error> {
        check_size(width, height)?;
        if rgba.is_empty() || rgba.len() as u64 != 4 * u64::from(width) * u64::from(height) {
            return Err(
                message!("picture-pixel-count", width, height, bytes = rgba.len()).in_file(),
            );
        }
        let photograph = Photograph::new(width as usize, height as usize, rgba);
        if let Some(drawing) =
            scan::traced(&photograph).and_then(|drawing| drawing.if_not_empty().ok())
        {
            return Ok(drawing);
        }
        let mut picture = Self::default();
        picture.photograph = Some(photograph);
        Ok(picture)
    }
}

/// Red, green and blue. A pixel is one unit square, and the lower left corner is the origin.
#[derive(Clone, Debug, PartialEq)]
pub struct Photograph([Plane; 3]);

impl Photograph {
    fn new(width: usize, height: usize, rgba: &[u8]) -> Self {
        let factor = width.max(height).div_ceil(SIDE);
        let columns = width.div_ceil(factor);
        let rows = height.div_ceil(factor);
        // Red, green and blue weighted by alpha, then alpha, then how many pixels were added.
        let mut sums = vec![[0u64; 5]; columns * rows];
        for (y, row) in rgba.chunks(4 * width).enumerate() {
            let row_sums = &mut sums[(rows - 1 - y / factor) * columns..];
            for (block, sum) in row.chunks(4 * factor).zip(row_sums) {
                for pixel in block.chunks_exact(4) {
                    let alpha = u64::from(pixel[3]);
                    for channel in 0..3 {
                        sum[channel] += u64::from(pixel[channel]) * alpha;
                    }
                    sum[3] += alpha;
                    sum[4] += 1;
                }
            }
        }
        // What is transparent becomes white, unless the rest is nearly white itself.
        let total = |channel: usize| sums.iter().map(|sum| sum[channel]).sum::<u64>();
        let paper = f32::from(total(0) + total(1) + total(2) < 3 * 220 * total(3));
        Self(std::array::from_fn(|channel| {
            Plane::from_fn(columns, rows, |x, y| {
                let sum = sums[y * columns + x];
                let full = 255.0 * sum[4] as f32;
                sum[channel] as f32 / 255.0 / full + paper * (1.0 - sum[3] as f32 / full)
            })
        }))
    }

    pub fn corners(&self) -> [Point; 4] {
        let [_, far] = self.bounds();
        [
            Point::default(),
            Point::new(far.x, 0.0),
            far,
            Point::new(0.0, far.y),
        ]
    }

    pub fn bounds(&self) -> Bounds {
        [
            Point::default(),
            Point::new(self.0[0].width as f32, self.0[0].height as f32),
        ]
    }

    pub fn colour(&self, x: usize, y: usize) -> Colour {
        Colour(self.0.each_ref().map(|plane| plane.at(x, y)))
    }

    /// One number for each pixel's colour.
    pub fn plane(&self, measure: impl Fn(Colour) -> f32) -> Plane {
        Plane::from_fn(self.0[0].width, self.0[0].height, |x, y| {
            measure(self.colour(x, y))
        })
    }

    pub fn resized(&self, width: usize, height: usize) -> Self {
        Self(self.0.each_ref().map(|plane| plane.resized(width, height)))
    }

    /// Its brightness at another size, with the full range of tones and with detail brought out, as a coarse screen needs.
    pub fn tones(&self, width: usize, height: usize) -> Plane {
        let luma = self.plane(Colour::luma).resized(width, height);
        let darkest = quantile(luma.values.iter().copied(), 0.01);
        let lightest = quantile(luma.values.iter().copied(), 0.99);
        if lightest - darkest < 0.02 {
            return luma;
        }
        let stretched = luma.map(|value| (value - darkest) / (lightest - darkest));
        let reach = |side: usize, parts: usize| side.div_ceil(parts);
        let surroundings = stretched.averaged(reach(width, 10), reach(height, 10));
        let neighbours = stretched.averaged(reach(width, 60), reach(height, 60));
        let evened = stretched.with(&surroundings, |own, round| own + 0.35 * (own - round));
        let detail = stretched.with(&neighbours, |own, round| 0.8 * (own - round));
        evened.with(&detail, |tone, detail| (tone + detail).clamp(0.0, 1.0))
    }
}
