//! What a tube draws on other devices, for other monitors, and with less detail.

use afterglow_core::{Image, Phosphor, Point, Session, Time, Trace, hp1349};
use wgpu::TextureFormat;

use crate::{Detail, Gamut, Gpu, GpuError, Knobs, Monitor, Readback, Scene, Tube};

const FRAME: Time = Time::us(16_667);
/// An HP 1349's words for a line across the middle of its screen.
const LINE: [u16; 4] = [0x0000, 0x1400, 0x07FF, 0x1C00];

fn open(can_draw_into: impl Fn(TextureFormat) -> bool) -> Result<Gpu, GpuError> {
    let descriptor = wgpu::InstanceDescriptor::new_without_display_handle_from_env();
    let instance = wgpu::Instance::new(descriptor);
    let adapter = instance.request_adapter(&wgpu::RequestAdapterOptions::default());
    let adapter = pollster::block_on(adapter).expect("a GPU or a software driver");
    pollster::block_on(Gpu::open_with(&adapter, can_draw_into))
}

/// A line which has glowed for half a second.
struct GlowingLine {
    tube: Tube,
    session: Session,
}

impl GlowingLine {
    fn new(gpu: Gpu) -> Self {
        Self::on(gpu, Phosphor::P7, 1.0, Detail::Full)
    }

    fn on(gpu: Gpu, phosphor: Phosphor, brightness: f32, detail: Detail) -> Self {
        let image = Image {
            words: (0..).zip(LINE).collect(),
            ..Image::default()
        };
        let mut session = Session::power_up(&hp1349::MODEL, &image, &[]);
        let mut tube = Tube::new(gpu, TextureFormat::Rgba8Unorm, (64, 48));
        tube.knobs = Knobs {
            phosphor: Some(phosphor),
            brightness,
            ..Knobs::default()
        };
        tube.set_detail(detail);
        for _ in 0..30 {
            session.run_for(FRAME);
            tube.advance(&Scene {
                trace: &session.trace,
                screen: &session.screen(),
                now: session.now(),
                step: FRAME,
                speed: 1.0,
                calm: false,
            });
        }
        Self { tube, session }
    }

    /// The afterglow's luminance after some frames with the beam off.
    fn fade(&mut self, frames: u32, speed: f64) -> f32 {
        let screen = self.session.screen();
        let scene = Scene {
            trace: &Trace::default(),
            screen: &screen,
            now: self.session.now(),
            step: Time::from_seconds(FRAME.seconds() * speed),
            speed,
            calm: false,
        };
        for _ in 0..frames {
            self.tube.advance(&scene);
        }
        let light = self.tube.measure(&screen, Point::new(0.0, 0.0));
        light.wait().unwrap().afterglow[1]
    }

    fn photograph(&mut self) -> Vec<u8> {
        self.tube.photograph().wait().unwrap()
    }

    /// The light that a canvas of floats is asked for on the line, in the monitor's own primaries.
    fn shown_on(&mut self, gamut: Gamut, headroom: f32) -> [f32; 3] {
        let format = TextureFormat::Rgba32Float;
        self.tube.set_monitor(Monitor { gamut, headroom }, format);
        let gpu = self.tube.gpu.clone();
        let usage = wgpu::TextureUsages::RENDER_ATTACHMENT | wgpu::TextureUsages::COPY_SRC;
        let canvas = gpu.texture(self.tube.size(), format, usage);
        self.tube.repaint(&Scene {
            trace: &self.session.trace,
            screen: &self.session.screen(),
            now: self.session.now(),
            step: FRAME,
            speed: 1.0,
            calm: false,
        });
        self.tube.show(&canvas.view);
        let commands = gpu
            .device
            .create_command_encoder(&wgpu::CommandEncoderDescriptor::default());
        let bytes = Readback::start(&gpu, commands, &canvas, |bytes| bytes)
            .wait()
            .unwrap();
        let (width, height) = self.tube.size();
        let pixel = (height / 2 * width + width / 2) as usize;
        std::array::from_fn(|channel| {
            let encoded = f32::from_le_bytes(bytes.as_chunks().0[4 * pixel + channel]);
            // The sRGB curve, from IEC 61966-2-1.
            match encoded {
                ..0.04045 => encoded / 12.92,
                _ => ((encoded + 0.055) / 1.055).powf(2.4),
            }
        })
    }
}

#[test]
fn half_floats_glow_and_fade_as_full_ones_do() {
    let mut full = GlowingLine::new(open(|_| true).unwrap());
    let mut half = GlowingLine::new(open(|format| format == TextureFormat::Rgba16Float).unwrap());

    let picture = full.photograph();
    let differences = picture.iter().zip(half.photograph());
    let worst = differences.map(|(full, half)| full.abs_diff(half)).max();
    println!("the pictures differ by {worst:?} of 255");
    assert!(worst <= Some(1));

    let mut before = f32::INFINITY;
    // At 1/1,000 speed, a frame takes less from three of the four exponentials than a half float's last place.
    for (frames, speed) in [(0, 1.0), (600, 0.001), (24, 1.0), (120, 1.0)] {
        let expected = full.fade(frames, speed);
        let error = half.fade(frames, speed) / expected - 1.0;
        println!(
            "{frames} frames at {speed}: {expected}, and {:+.2} %",
            error * 100.0
        );
        assert!(0.0 < expected && expected < 0.8 * before);
        assert!(error.abs() < 0.01);
        before = expected;
    }
}

#[test]
fn a_device_without_floats_is_refused() {
    assert!(matches!(open(|_| false), Err(GpuError::NoFloats)));
}

fn line(phosphor: Phosphor, brightness: f32, detail: Detail) -> GlowingLine {
    GlowingLine::on(open(|_| true).unwrap(), phosphor, brightness, detail)
}

/// The x and y of light in primaries whose matrix to XYZ is this.
fn chromaticity(to_xyz: [[f32; 3]; 3], light: [f32; 3]) -> Point {
    let [x, y, z] = to_xyz.map(|row| row[0] * light[0] + row[1] * light[1] + row[2] * light[2]);
    Point::new(x / (x + y + z), y / (x + y + z))
}

#[test]
fn display_p3_comes_nearer_to_p31s_green_and_a_photograph_stays_srgb() {
    // Both are from CSS Color 4.
    const SRGB: [[f32; 3]; 3] = [
        [0.4124, 0.3576, 0.1805],
        [0.2126, 0.7152, 0.0722],
        [0.0193, 0.1192, 0.9505],
    ];
    const P3: [[f32; 3]; 3] = [
        [0.4866, 0.2657, 0.1982],
        [0.2290, 0.6917, 0.0793],
        [0.0, 0.0451, 1.0439],
    ];
    let p31 = Point::new(0.245, 0.523);

    let mut line = line(Phosphor::P31, 0.5, Detail::Full);
    let ordinary = line.photograph();
    let in_srgb = chromaticity(SRGB, line.shown_on(Gamut::Srgb, 1.0)).distance(p31);
    let in_p3 = chromaticity(P3, line.shown_on(Gamut::DisplayP3, 2.5)).distance(p31);
    println!("from P31's colour: {in_srgb} in sRGB, and {in_p3} in Display P3");
    assert!(in_p3 < 0.012 && in_srgb > 2.0 * in_p3);
    assert!(line.photograph() == ordinary);
}

#[test]
fn only_light_that_is_brighter_than_white_uses_a_monitors_headroom() {
    let greens = |brightness: f32| {
        let mut line = line(Phosphor::P22, brightness, Detail::Full);
        [1.0, 2.5].map(|headroom| line.shown_on(Gamut::Srgb, headroom)[1])
    };
    let [ordinary, bright] = greens(0.0);
    assert!(
        (bright / ordinary - 1.0).abs() < 0.15,
        "{ordinary} {bright}"
    );
    let [ordinary, bright] = greens(2.5);
    println!("a flash: {ordinary} of white, and {bright} with headroom");
    assert!(ordinary <= 1.01 && bright <= 2.51 && bright > 2.0 * ordinary);
}

#[test]
fn plain_detail_leaves_a_line_as_sharp_and_nearly_as_bright() {
    let across = |detail: Detail| {
        let picture = line(Phosphor::P7, 0.5, detail).photograph();
        [21, 23, 24, 26].map(|row| i32::from(picture[4 * (64 * row + 32) + 1]))
    };
    let [full, plain] = [Detail::Full, Detail::Plain].map(across);
    println!("across the line: {full:?}, and {plain:?} when plain");
    assert!(full[2] > 2 * full[0]);
    assert!(
        full.iter()
            .zip(plain)
            .all(|(full, plain)| (full - plain).abs() <= 8)
    );
}

#[test]
fn the_afterglow_outlasts_a_change_of_detail() {
    let [mut changed, mut kept] = [(); 2].map(|()| line(Phosphor::P7, 0.5, Detail::Full));
    changed.tube.set_detail(Detail::Plain);
    changed.fade(6, 1.0);
    changed.tube.set_detail(Detail::Full);
    kept.fade(6, 1.0);
    let [changed, kept] = [changed.fade(1, 1.0), kept.fade(1, 1.0)];
    // It has been spread over the halo's larger pixels.
    assert!(
        0.2 * kept < changed && changed < 1.1 * kept,
        "{changed} {kept}"
    );
}
