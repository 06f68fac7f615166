//! The statements that make bytes. The rest go on to `channel.rs` and `application.rs`.

use afterglow_core::Point;
use afterglow_core::cdc270::byte::{self, BEAM, Byte};
use afterglow_core::cdc270::plotter::{self, EDGE, Plotter};
use afterglow_core::cdc270::{BAND_BYTES, DRUM_BYTES, SECTOR_BYTES};
use afterglow_core::host::{Encoder, Order, Outbox};

use super::{application, channel};
use crate::host;
use crate::message::complain;

#[derive(Clone)]
pub struct Bytes {
    plotter: Plotter,
    height: f32,
    /// Where the next text begins.
    caret: Point,
    has_fcp: bool,
    /// Bytes go to the block in the computer's core, and not to the drum.
    is_in_core: bool,
}

impl Default for Bytes {
    fn default() -> Self {
        Self {
            plotter: Plotter::default(),
            height: 70.0,
            caret: Point::default(),
            has_fcp: false,
            is_in_core: false,
        }
    }
}

impl Bytes {
    /// The statements that make single bytes.
    fn byte(name: &str, numbers: &[f64], out: &mut Outbox) -> u16 {
        let mut whole = |what: &str, index: usize, least: i32, most: i32| {
            out.whole(what, numbers[index], least..=most)
        };
        match name {
            "id" => {
                Byte::Identification(whole("error-what-identification", 0, 0, 255) as u8).encode()
            }
            "intensity" => Byte::Intensity(whole("error-what-intensity", 0, 1, 4) as u8).encode(),
            "assign" => Byte::Assignment {
                consoles: whole("error-what-consoles", 0, 1, 7) as u8,
                band: whole("error-what-band", 1, 0, 5) as u8,
            }
            .encode(),
            "terminate" => Byte::Termination {
                consoles: whole("error-what-consoles", 0, 1, 7) as u8,
                until: whole("error-what-end", 1, 1, 7) as u8,
            }
            .encode(),
            "reset" => {
                let [x, y] = [0, 1].map(|axis| {
                    byte::ones_complement(whole("error-what-a-coordinate", axis, -EDGE, EDGE), 12)
                });
                Byte::Reset { x, y }.encode()
            }
            _ => {
                let [dx, dy] = [0, 1]
                    .map(|axis| byte::ones_complement(whole("error-what-a-step", axis, -7, 7), 4));
                let times = whole("error-what-multiplier", 2, 1, 32) as u16;
                if !times.is_power_of_two() {
                    complain(out, "error-cdc270-multiplier", "");
                }
                beam(numbers.get(3))
                    | Byte::Increment {
                        shift: times.ilog2() as u16,
                        dx,
                        dy,
                    }
                    .encode()
            }
        }
    }

    fn draw(&mut self, name: &str, numbers: &[f64], out: &mut Outbox) {
        let x = out.whole("error-what-x", numbers[0], -EDGE..=EDGE) as f32;
        let y = out.whole("error-what-y", numbers[1], -EDGE..=EDGE) as f32;
        let to = Point::new(x, y);
        let plotter = &mut self.plotter;
        self.caret = to;
        match name {
            "move" => plotter.move_to(to),
            "leap" => plotter.leap(to),
            "draw" => plotter.line_to(to),
            "sweep" => plotter.curve_to(to),
            "dot" => plotter.dot(to),
            _ => {
                let start = numbers.get(3).map_or(0.0, |&angle| angle as f32);
                let sweep = numbers.get(4).map_or(360.0, |&angle| angle as f32);
                let radius = out.whole("error-what-radius", numbers[2], 0..=2 * EDGE) as f32;
                plotter.curve(plotter::arc(
                    to,
                    radius,
                    start.to_radians(),
                    sweep.clamp(-360.0, 360.0).to_radians(),
                ));
            }
        }
    }

    fn start_stream(&mut self, is_in_core: bool) {
        self.is_in_core = is_in_core;
        self.plotter.lose_place();
    }

    fn text(&mut self, text: &str) {
        self.plotter.text(self.caret, self.height, text);
        self.caret.x += self.height * text.len() as f32;
    }
}

fn beam(flag: Option<&f64>) -> u16 {
    if flag.is_some_and(|&flag| flag != 0.0) {
        BEAM
    } else {
        0
    }
}

impl Encoder for Bytes {
    fn command(&mut self, name: &'static str, numbers: &[f64], text: &str, out: &mut Outbox) {
        if text.len() > 200 {
            return complain(out, "error-cdc270-text-too-long", "");
        }
        if let Some(odd) = text.chars().find(|c| !c.is_ascii()) {
            return complain(out, "error-cdc270-no-character", &odd.to_string());
        }
        match name {
            "at" => {
                out.here =
                    out.whole("error-what-address", numbers[0], 0..=DRUM_BYTES as i32 - 1) as u32;
                self.start_stream(false);
            }
            "band" => {
                let sector = numbers.get(1).copied().unwrap_or(0.0);
                let sector = out.whole("error-what-sector", sector, 0..=15) as usize;
                let band = out.whole("error-what-band", numbers[0], 0..=5) as usize;
                out.here = (band * BAND_BYTES + sector * SECTOR_BYTES) as u32;
                self.start_stream(false);
            }
            "core" => {
                out.block.clear();
                self.start_stream(true);
            }
            "show" => {
                let console = out.whole("error-what-console", numbers[0], 1..=3);
                let band = out.whole("error-what-band", numbers[1], 0..=5);
                out.order(Order::new(name, vec![console, band], ""));
            }
            "fcp" => {
                self.has_fcp = true;
                let consoles = out.whole("error-what-sum-of-the-consoles", numbers[0], 0..=7);
                out.order(Order::new(name, vec![consoles], ""));
            }
            "octal" => {
                let byte = out.whole("error-what-byte", numbers[0], 0..=0o7777);
                for shift in [9, 6, 3, 0] {
                    self.text(&host::format_number(&[(byte >> shift & 7).into()]));
                }
            }
            "word" => {
                for &word in numbers {
                    self.plotter
                        .byte(out.whole("error-what-byte", word, 0..=0o7777) as u16);
                }
            }
            "id" | "reset" | "step" | "intensity" | "assign" | "terminate" => {
                self.plotter.byte(Self::byte(name, numbers, out));
            }
            "settle" => self.plotter.wait(
                out.whole("error-what-count", numbers[0], 0..=BAND_BYTES as i32) as usize,
                beam(numbers.get(1)),
            ),
            "pace" => self.plotter.step = out.whole("error-what-pace", numbers[0], 1..=224) as f32,
            "size" => self.height = out.whole("error-what-height", numbers[0], 6..=4000) as f32,
            "text" => self.text(text),
            "number" => self.text(&host::format_number(numbers)),
            "dot" | "circle" if self.has_fcp => application::call(name, numbers, text, out),
            "move" | "leap" | "draw" | "sweep" | "dot" | "circle" | "arc" => {
                self.draw(name, numbers, out);
            }
            _ if channel::has(name) => {
                if self.has_fcp {
                    complain(out, "error-fcp-has-channel", name);
                }
                channel::request(name, numbers, out);
            }
            _ => {
                if !self.has_fcp {
                    complain(out, "error-needs-fcp", name);
                }
                application::call(name, numbers, text, out);
            }
        }
        for byte in self.plotter.take_bytes() {
            if self.is_in_core {
                out.keep(byte);
            } else {
                out.word(byte);
            }
        }
    }

    fn duplicate(&self) -> Box<dyn Encoder> {
        Box::new(self.clone())
    }
}
