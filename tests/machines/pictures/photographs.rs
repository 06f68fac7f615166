//! Photographs and scanned drawings.

use afterglow_core::{MODELS, Point};
use afterglow_picture::{Picture, check_photograph, read};
use afterglow_program::{PictureKind, picture_kind};
use afterglow_tests::case;
use image::codecs::jpeg::JpegEncoder;
use image::{ImageEncoder, ImageFormat, RgbImage};

use super::{Glass, drawn};

/// A grey picture, from each pixel's column and row.
fn grey(width: u32, height: u32, tone: impl Fn(f32, f32) -> f32) -> RgbImage {
    RgbImage::from_fn(width, height, |x, y| {
        [(255.0 * tone(x as f32, y as f32)) as u8; 3].into()
    })
}

fn saved(image: &RgbImage, format: ImageFormat) -> Vec<u8> {
    let mut file = std::io::Cursor::new(Vec::new());
    image.write_to(&mut file, format).unwrap();
    file.into_inner()
}

#[test]
fn every_machine_shows_tones_the_right_way_up_without_flicker() {
    // A light that fades from the upper left, in a white frame so that the picture's edges show.
    let is_frame = |x: f32, y: f32| x.min(y) < 4.0 || x.max(y) > 195.0;
    let image = grey(200, 200, |x, y| {
        if is_frame(x, y) {
            1.0
        } else {
            1.0 - x.hypot(y) / 220.0
        }
    });
    let picture = read(&saved(&image, ImageFormat::Png), "a.png").unwrap();
    for model in MODELS {
        let glass = Glass::of(&picture, model.id, false);
        let [light, middle, dark] =
            [(0.1, 0.7), (0.4, 0.4), (0.72, 0.08)].map(|(x, y)| glass.ink(x, y, 0.2));
        assert!(
            light > 1.3 * middle && middle > 2.0 * dark,
            "{}: {light} {middle} {dark}",
            model.id
        );
        assert!(
            drawn(&picture, model.id, false).1.refresh_hz() > 23.0,
            "{}",
            model.id
        );
    }
}

/// A pen line three pixels wide round a circle, on paper that is lit from one side.
fn scanned_ring() -> RgbImage {
    grey(800, 600, |x, y| {
        let is_ink = ((x - 400.0).hypot(y - 300.0) - 200.0).abs() < 1.5;
        (0.95 - x / 2500.0) * if is_ink { 0.25 } else { 1.0 }
    })
}

#[test]
fn a_scanned_line_is_drawn_once_in_every_format() {
    for format in [
        ImageFormat::Png,
        ImageFormat::Jpeg,
        ImageFormat::Gif,
        ImageFormat::WebP,
    ] {
        let picture = read(&saved(&scanned_ring(), format), "no-ending").unwrap();
        let pieces = || picture.lines.iter().flat_map(|line| line.points.windows(2));
        let length: f32 = pieces().map(|ends| ends[0].distance(ends[1])).sum();
        assert!(
            (length / (400.0 * std::f32::consts::PI) - 1.0).abs() < 0.02,
            "{format:?}: {length}"
        );
        assert!(
            pieces().all(|ends| (ends[0].distance(Point::new(400.0, 300.0)) - 200.0).abs() < 2.5)
        );
    }
}

#[test]
fn a_camera_held_upright_gives_an_upright_picture() {
    let level_bar = grey(200, 200, |x, y| {
        f32::from(!(20.0..180.0).contains(&x) || !(20.0..40.0).contains(&y))
    });
    let mut file = Vec::new();
    let mut encoder = JpegEncoder::new(&mut file);
    // One tag, orientation 6: the first row is the right-hand side.
    encoder
        .set_exif_metadata(
            b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0".to_vec(),
        )
        .unwrap();
    level_bar.write_with_encoder(encoder).unwrap();
    let (low, high) = read(&file, "a.jpg").unwrap().bounds();
    assert!(high.y - low.y > 7.0 * (high.x - low.x) && low.x > high.y / 2.0);
}

#[test]
fn what_cannot_be_shown_is_refused_with_its_cause() {
    let jpeg = case("pictures/single/ring.jpg");
    let mut huge = jpeg.clone();
    let frame = huge
        .windows(2)
        .position(|marker| marker == [0xff, 0xc0])
        .unwrap();
    huge[frame + 5..frame + 9].copy_from_slice(&[0x3a, 0x98, 0x3a, 0x98]);
    assert_eq!(check_photograph(&jpeg).unwrap(), "image/jpeg");
    let refusal = check_photograph(&huge).unwrap_err().to_string();
    assert!(refusal.contains("15000 × 15000 pixels"), "{refusal}");
    for (file, name, cause) in [
        (huge, "a.jpg", "15000 × 15000 pixels"),
        (
            case("pictures/single/ring.png")[..60].to_vec(),
            "a.png",
            "damaged",
        ),
        (case("pictures/single/square.pdf"), "a.svg", "PDF"),
        (
            b"\0\0\0\x18ftypheic".to_vec(),
            "a.heic",
            "save the photograph as",
        ),
    ] {
        let error = read(&file, name).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    assert!(Picture::of_pixels(2, 2, &[0; 15]).is_err());
    assert_eq!(read(&jpeg, "a.jpg").unwrap().skipped(), [""; 0]);
    let whole = saved(&scanned_ring(), ImageFormat::Jpeg);
    assert!(
        read(&whole[..whole.len() * 9 / 10], "a.jpg")
            .unwrap()
            .skipped()
            .concat()
            .contains("the file lacks")
    );
}

#[test]
fn a_files_kind_is_told_from_its_first_bytes() {
    for (name, kind) in [
        ("single/ring.png", PictureKind::Photograph),
        ("single/ring.jpg", PictureKind::Photograph),
        ("single/square.pdf", PictureKind::Pdf),
        ("packed.svgz", PictureKind::Drawing),
        ("pjl.plt", PictureKind::Drawing),
        ("no-semicolons.hp", PictureKind::Drawing),
    ] {
        assert_eq!(
            picture_kind(&case(&format!("pictures/{name}")), ""),
            Some(kind),
            "{name}"
        );
    }
    assert_eq!(picture_kind(b"SPIN\nDISP\nPAIN\n", ""), None);
}
