//! `--png`: the browser's renderer, run natively.

use afterglow_core::{Session, Time};
use afterglow_tube::{Gpu, Knobs, Scene, Tube};
use anyhow::{Context, Result};

/// What was drawn longer ago than this has faded from sight, so it is not rendered.
const MEMORY: Time = Time::ms(20_000);
/// Until the last second, frames are this long, which is enough for the afterglow.
const EARLY_FRAME: Time = Time::ms(50);
/// A picture in slow motion ends with this many slowed frames.
const SLOW_FRAMES: u64 = 3;
/// A 60 Hz monitor's frame.
pub const FRAME: Time = Time::us(16_667);

pub struct Camera {
    gpu: Gpu,
    tube: Tube,
    end: Time,
    speed: f64,
}

/// A tube of this width, in the shape of a session's screen.
pub fn open_tube(session: &Session, width: u32, knobs: Knobs) -> Result<(Gpu, Tube)> {
    let open = async {
        let instance =
            wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
        let adapter = instance
            .request_adapter(&wgpu::RequestAdapterOptions::default())
            .await;
        anyhow::Ok(Gpu::open(&adapter.context("no graphics adapter was found")?).await?)
    };
    let gpu = pollster::block_on(open).context(
        "--png and --video need a GPU or a software driver (on Debian: apt-get install mesa-vulkan-drivers libvulkan1)",
    )?;
    let face = session.screen().face;
    let size = (
        width,
        (width as f32 * face.height / face.width).round() as u32,
    );
    let mut tube = Tube::new(gpu.clone(), wgpu::TextureFormat::Rgba8Unorm, size);
    tube.knobs = knobs;
    Ok((gpu, tube))
}

impl Camera {
    /// A camera for a run that will stop at `end`, with the speed dial at `speed`.
    pub fn new(session: &Session, width: u32, knobs: Knobs, speed: f64, end: Time) -> Result<Self> {
        let (gpu, tube) = open_tube(session, width, knobs)?;
        Ok(Self {
            gpu,
            tube,
            end,
            speed,
        })
    }

    /// How long the frame that starts at `now` is, and at what speed it is watched.
    pub fn next_frame(&self, now: Time) -> (Time, f64) {
        let slow_frame = Time::from_seconds(FRAME.seconds() * self.speed).max(Time(1));
        let (frame, until, speed) = match self.end - slow_frame * SLOW_FRAMES {
            slowing if now + Time::SECOND < slowing => (EARLY_FRAME, slowing - Time::SECOND, 1.0),
            slowing if now < slowing => (FRAME, slowing, 1.0),
            _ => (slow_frame, self.end, self.speed),
        };
        // Any odd time goes into the first frame, so that the last is a whole one.
        (Time(((until - now).0 - 1) % frame.0 + 1), speed)
    }

    pub fn watch(&mut self, session: &Session, step: Time, speed: f64) {
        let now = session.now();
        if now + MEMORY >= self.end {
            self.tube.advance(&Scene {
                trace: &session.trace,
                screen: &session.screen(),
                now,
                step,
                speed,
                calm: false,
            });
            // Without this, uploads would pile up until the end. A lost device shows when the picture is read.
            let _ = self.gpu.device.poll(wgpu::PollType::wait_indefinitely());
        }
    }

    pub fn develop(mut self, session: &Session) -> Result<Vec<u8>> {
        if self.end == Time::ZERO {
            self.watch(session, Time::ZERO, 1.0);
        }
        let (width, height) = self.tube.size();
        let pixels = self.tube.photograph().wait()?;
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, width, height);
        encoder.set_color(png::ColorType::Rgba);
        encoder.write_header()?.write_image_data(&pixels)?;
        Ok(file)
    }
}
