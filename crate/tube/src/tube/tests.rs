//! A device that can draw only into half floats, against one that has full ones.

use afterglow_core::{Image, Phosphor, Point, Session, Time, Trace, hp1349};
use wgpu::TextureFormat;

use crate::{Gpu, GpuError, Knobs, Scene, Tube};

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

/// A line on P7, which has glowed for half a second.
struct GlowingLine {
    tube: Tube,
    session: Session,
}

impl GlowingLine {
    fn new(gpu: Gpu) -> Self {
        let image = Image {
            words: (0..).zip(LINE).collect(),
            ..Image::default()
        };
        let mut session = Session::power_up(&hp1349::MODEL, &image, &[]);
        let mut tube = Tube::new(gpu, TextureFormat::Rgba8Unorm, (64, 48));
        tube.knobs = Knobs {
            phosphor: Some(Phosphor::P7),
            ..Knobs::default()
        };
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
