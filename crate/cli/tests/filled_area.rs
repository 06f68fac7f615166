//! A filled area of the colour display, as `--png` shows it.

use std::f64::consts::TAU;
use std::io::Cursor;
use std::process::Command;

const RED: &str = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 3'><rect width='4' height='3' fill='red'/></svg>";
/// 483 lines fill 210 mm of a glass that is 300 mm wide.
const LINE_PITCH: f64 = 210.0 / 483.0 / 300.0;
const ROWS: usize = 256;

/// The RGBA pixels of a red screen.
fn red_screen(width: usize) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("red.svg"), RED).unwrap();
    let arguments =
        format!("run red.svg --machine saskatchewan --for 120ms --size {width} --png -");
    let output = Command::new(env!("CARGO_BIN_EXE_afterglow"))
        .args(arguments.split(' '))
        .current_dir(&folder)
        .output()
        .unwrap();
    let mut reader = png::Decoder::new(Cursor::new(output.stdout))
        .read_info()
        .unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut pixels).unwrap();
    pixels
}

/// Undoes the sRGB curve.
fn light(code: u8) -> f64 {
    ((f64::from(code) / 255.0 + 0.055) / 1.055).powf(2.4)
}

/// The red light of each row near the middle, in times the mean.
fn rows(width: usize) -> Vec<f64> {
    let pixels = red_screen(width);
    let height = pixels.len() / 4 / width;
    let middle = pixels
        .chunks(4 * width)
        .skip((height - ROWS) / 2)
        .take(ROWS);
    let rows: Vec<f64> = middle
        .map(|row| {
            row.chunks(4)
                .skip(width / 4)
                .take(width / 2)
                .map(|pixel| light(pixel[0]))
                .sum()
        })
        .collect();
    let mean = rows.iter().sum::<f64>() / ROWS as f64;
    rows.iter().map(|row| row / mean).collect()
}

/// The amplitude of the wave that has so many turns to a row, through a Hann window.
fn swing(rows: &[f64], turns: f64) -> f64 {
    let [real, imaginary] = [f64::cos, f64::sin].map(|wave| {
        let terms = rows.iter().enumerate().map(|(index, row)| {
            let window = 1.0 - (TAU * index as f64 / ROWS as f64).cos();
            window * (row - 1.0) * wave(TAU * turns * index as f64)
        });
        terms.sum::<f64>()
    });
    2.0 * real.hypot(imaginary) / ROWS as f64
}

#[test]
fn its_scan_lines_show_once_there_are_pixels_for_them_and_never_beat() {
    for (width, has_room) in [(900, false), (1400, false), (1600, true), (1850, true)] {
        let rows = rows(width);
        let lines = swing(&rows, 1.0 / (LINE_PITCH * width as f64));
        // A moiré would be bands from 4 to 64 rows apart.
        let bands = (4..=ROWS / 4).map(|turns| swing(&rows, turns as f64 / ROWS as f64));
        let moire = bands.fold(0.0, f64::max);
        println!("{width} pixels: lines swing by {lines:.3}, and bands by {moire:.3}");
        assert_eq!(lines > 0.15, has_room, "{width}");
        assert!(moire < 0.01, "{width}");
    }
}

#[test]
fn its_red_is_bright_and_still_p22s_own() {
    let width = 600;
    let pixels = red_screen(width);
    let middle = 4 * (pixels.len() / 4 / width / 2 * width + width / 2);
    let rgb = [0, 1, 2].map(|channel| light(pixels[middle + channel]));
    // From sRGB to CIE XYZ.
    let [x, y, z] = [
        [0.4124, 0.3576, 0.1805],
        [0.2126, 0.7152, 0.0722],
        [0.0193, 0.1192, 0.9505],
    ]
    .map(|row| row.iter().zip(rgb).map(|(a, b)| a * b).sum::<f64>());
    let off = (x / (x + y + z) - 0.625).hypot(y / (x + y + z) - 0.340);
    assert!(rgb[0] > 0.6 && off < 0.02, "{rgb:?} is {off} off");
}
