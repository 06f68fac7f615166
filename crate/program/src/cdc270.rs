//! Programming the CDC 270: its statements, its byte lists and its disassembly.

use std::fmt::Write;

use afterglow_core::Point;
use afterglow_core::cdc270::byte::{self, BEAM, Byte, DWELL, POINT};
use afterglow_core::cdc270::plotter::{self, EDGE, Plotter};
use afterglow_core::cdc270::{BAND_BYTES, DRUM_BYTES, SECTOR_BYTES, fcp};
use afterglow_core::host::{Encoder, Order, Outbox};

use crate::dialect::{Dialect, WordList};
use crate::host::{self, Command, Language};
use crate::message::{complain, from_sentence};
use crate::{Assembly, Error, Program, message};

const LANGUAGE: Language = Language {
    commands: &[
        Command("at", 1..=1, false),
        Command("band", 1..=2, false),
        Command("show", 2..=2, false),
        Command("word", 1..=256, false),
        Command("id", 1..=1, false),
        Command("reset", 2..=2, false),
        Command("step", 3..=4, false),
        Command("settle", 1..=2, false),
        Command("intensity", 1..=1, false),
        Command("assign", 2..=2, false),
        Command("terminate", 2..=2, false),
        Command("move", 2..=2, false),
        Command("leap", 2..=2, false),
        Command("draw", 2..=2, false),
        Command("sweep", 2..=2, false),
        Command("pace", 1..=1, false),
        Command("dot", 2..=2, false),
        Command("circle", 3..=3, false),
        Command("arc", 5..=5, false),
        Command("size", 1..=1, false),
        Command("text", 0..=0, true),
        Command("number", 1..=3, false),
        // These, with `dot` and `circle`, are the control program's items once `fcp` has started it.
        Command("fcp", 1..=1, false),
        Command("line", 4..=4, false),
        Command("bow", 6..=6, false),
        Command("polystring", 4..=60_000, false),
        Command("curve", 4..=60_000, false),
        Command("label", 3..=3, true),
        Command("group", 1..=1, false),
        Command("hide", 0..=0, false),
    ],
    constants: &[
        ("dim", 1.0),
        ("normal", 2.0),
        ("bright", 4.0),
        ("lit", 1.0),
        ("console1", 1.0),
        ("console2", 2.0),
        ("console3", 4.0),
        ("everyone", 7.0),
        ("to_reset", 1.0),
        ("to_sector", 2.0),
        ("to_index", 4.0),
    ],
    memory_words: DRUM_BYTES,
    encoder: || {
        Box::new(Bytes {
            plotter: Plotter::default(),
            height: 70.0,
            caret: Point::default(),
            has_fcp: false,
        })
    },
};

pub const DIALECT: Dialect = Dialect {
    model: &afterglow_core::cdc270::MODEL,
    has_pdp8: false,
    assemble,
    word_list: Some(WordList {
        most: DRUM_BYTES,
        starts_over: |_| false,
        lay_out: |bytes| Assembly::of_words(0, bytes),
    }),
    disassemble,
    spell: |_, word| spell(word),
    to_binary,
};

fn assemble(source: &str) -> Result<Assembly, Error> {
    let assembly = host::assemble(source, &LANGUAGE)?;
    fcp::check(&assembly.image.orders).map_err(|(index, cause)| {
        let order = &assembly.image.orders[index];
        from_sentence(&cause).on_line(source, order.line)
    })?;
    match assembly
        .image
        .orders
        .iter()
        .find(|order| order.name == "fcp")
    {
        Some(order) if assembly.image.host.is_some() => {
            Err(message!("error-fcp-cannot-wait").on_line(source, order.line))
        }
        _ => Ok(assembly),
    }
}

#[derive(Clone)]
struct Bytes {
    plotter: Plotter,
    height: f32,
    /// Where the next text begins.
    caret: Point,
    has_fcp: bool,
}

impl Bytes {
    fn order(&mut self, name: &'static str, numbers: &[f64], text: &str, out: &mut Outbox) {
        self.has_fcp |= name == "fcp";
        let numbers = match name {
            "show" => vec![
                out.whole("error-what-console", numbers[0], 1..=3),
                out.whole("error-what-band", numbers[1], 0..=5),
            ],
            "fcp" => vec![out.whole("error-what-sum-of-the-consoles", numbers[0], 0..=7)],
            _ if !self.has_fcp => {
                return complain(out, "error-needs-fcp", name);
            }
            _ => numbers
                .iter()
                .map(|&number| out.whole("error-what-a-number", number, -4_000_000..=4_000_000))
                .collect(),
        };
        out.order(Order::new(name, numbers, text));
    }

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
                self.plotter.lose_place();
            }
            "band" => {
                let sector = numbers.get(1).copied().unwrap_or(0.0);
                let sector = out.whole("error-what-sector", sector, 0..=15) as usize;
                let band = out.whole("error-what-band", numbers[0], 0..=5) as usize;
                out.here = (band * BAND_BYTES + sector * SECTOR_BYTES) as u32;
                self.plotter.lose_place();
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
            "dot" | "circle" if self.has_fcp => self.order(name, numbers, text, out),
            "move" | "leap" | "draw" | "sweep" | "dot" | "circle" | "arc" => {
                self.draw(name, numbers, out);
            }
            _ => self.order(name, numbers, text, out),
        }
        self.plotter.take_bytes().for_each(|byte| out.word(byte));
    }

    fn duplicate(&self) -> Box<dyn Encoder> {
        Box::new(self.clone())
    }
}

fn to_binary(assembly: &Assembly) -> Vec<u8> {
    let memory = assembly.memory();
    let length = memory.keys().next_back().map_or(0, |last| last + 1);
    (0..length)
        .flat_map(|address| format!("{:04o}\n", memory.get(&address).unwrap_or(&0)).into_bytes())
        .collect()
}

fn spell(word: u16) -> String {
    let lit = if word & BEAM == 0 { "" } else { ", lit" };
    let decoded = Byte::decode(word);
    let (statement, is_exact) = match decoded {
        _ if word & !BEAM == DWELL => (format!("settle 1{lit}"), true),
        Byte::Increment { shift, dx, dy } => {
            let point = if word == BEAM | POINT {
                "  # a bright point"
            } else {
                ""
            };
            (
                format!(
                    "step {}, {}, {}{lit}{point}",
                    byte::value(dx, 4),
                    byte::value(dy, 4),
                    1 << shift
                ),
                dx != 15 && dy != 15,
            )
        }
        Byte::Reset { x, y } => (
            format!("reset {}, {}", byte::value(x, 12), byte::value(y, 12)),
            true,
        ),
        Byte::Identification(id) => (format!("id {id}"), true),
        Byte::Intensity(level) => (
            format!("intensity {level}"),
            decoded.encode() == word && (1..=4).contains(&level),
        ),
        Byte::Assignment { consoles, band } => (
            format!("assign {consoles}, {band}"),
            decoded.encode() == word && consoles > 0 && band < 6,
        ),
        Byte::Termination { consoles, until } => (
            format!("terminate {consoles}, {until}"),
            decoded.encode() == word && consoles > 0 && until > 0,
        ),
    };
    if is_exact {
        statement
    } else {
        format!("word 0o{word:04o}  # {statement}")
    }
}

fn disassemble(program: &Program) -> String {
    let mut source = program.heading('#');
    let mut next = 0;
    for (address, word) in program.assembly.memory() {
        if std::mem::replace(&mut next, address + 1) != address {
            let _ = writeln!(source, "at {address}");
        }
        let _ = writeln!(source, "    {:<32}# {address:6}  {word:04o}", spell(word));
    }
    for order in &program.assembly.image.orders {
        let _ = writeln!(source, "{}", host::statement(order));
    }
    source
}
