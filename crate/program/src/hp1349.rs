//! Programming the HP 1349: its statements, its word lists and its disassembly.

use std::fmt::Write;

use afterglow_core::host::{Encoder, Outbox};
use afterglow_core::hp1349::word::{Condition, Lettering, MEMORY_WORDS, Word};

use crate::dialect::{Dialect, WordList};
use crate::host::{self, Command, Language, Values};
use crate::message::complain;
use crate::{Assembly, Program};

const INTENSITIES: [&str; 4] = ["blank", "dim", "half", "full"];
const LINES: [&str; 8] = [
    "solid",
    "bright_ends",
    "long_dashes",
    "short_dashes",
    "4",
    "end_dots",
    "6",
    "7",
];
const SPEEDS: [&str; 4] = ["fastest", "fast", "slow", "slowest"];
/// Table 3-1's signs from code 18 on.
const SIGNS: &str = "↑←↓→√πΔµ°Ωργθλ";

const LANGUAGE: Language = Language {
    commands: &[
        Command("at", 1..=1, false),
        Command("word", 1..=256, false),
        Command("jump", 1..=1, false),
        Command("sync", 0..=0, false),
        Command("condition", 3..=3, false),
        Command("move", 2..=2, false),
        Command("draw", 2..=2, false),
        Command("plot_x", 1..=1, false),
        Command("move_y", 1..=1, false),
        Command("draw_y", 1..=1, false),
        Command("delta_x", 1..=1, false),
        Command("graph", 1..=2, false),
        Command("size", 1..=2, false),
        Command("char", 1..=256, false),
        Command("text", 0..=0, true),
        Command("number", 1..=3, false),
    ],
    constants: &[
        ("blank", 0.0),
        ("dim", 1.0),
        ("half", 2.0),
        ("full", 3.0),
        ("solid", 0.0),
        ("bright_ends", 1.0),
        ("long_dashes", 2.0),
        ("short_dashes", 3.0),
        ("end_dots", 5.0),
        ("fastest", 0.0),
        ("fast", 1.0),
        ("slow", 2.0),
        ("slowest", 3.0),
        ("last", 8191.0),
    ],
    memory_words: MEMORY_WORDS,
    encoder: || Box::new(Words::default()),
};

const VALUES: Values = Values {
    questions: &[("read", 1)],
    functions: &[],
    names: &[],
};

pub const DIALECT: Dialect = Dialect {
    model: &afterglow_core::hp1349::MODEL,
    has_pdp8: false,
    assemble: |source| host::assemble_with(source, &LANGUAGE, &VALUES),
    word_list: Some(WordList {
        most: MEMORY_WORDS,
        starts_over: |word| matches!(Word::decode(word), Word::Pointer(_)),
        lay_out,
    }),
    disassemble,
    spell: |_, word| spell(word),
    to_binary,
};

#[derive(Clone, Default)]
struct Words {
    /// The size that the next character is to set.
    lettering: Option<Lettering>,
}

impl Words {
    fn character(&mut self, code: u8, out: &mut Outbox) {
        out.word(
            Word::Text {
                code,
                lettering: self.lettering.take(),
            }
            .encode(),
        );
    }

    fn text(&mut self, text: &str, out: &mut Outbox) {
        for c in text.chars().map(|c| if c == 'μ' { 'µ' } else { c }) {
            let sign = SIGNS
                .chars()
                .position(|sign| sign == c)
                .map(|index| 18 + index as u8);
            let code = if c.is_ascii() {
                Some(c as u8)
            } else {
                sign.or((c == 'β').then_some(2))
            };
            if code.is_none() {
                complain(out, "error-hp1349-no-character", &c.to_string());
            }
            self.character(code.unwrap_or(b'?'), out);
        }
    }
}

impl Encoder for Words {
    fn command(&mut self, name: &'static str, numbers: &[f64], text: &str, out: &mut Outbox) {
        let mut whole = |what: &str, index: usize, largest: i32| {
            out.whole(what, numbers[index], 0..=largest) as u16
        };
        let word = match name {
            "at" => {
                out.here = whole("error-what-address", 0, 8191).into();
                return;
            }
            "sync" => return out.request(name, [0, 0]),
            "read" => {
                let address = whole("error-what-address", 0, 8191);
                return out.ask(name, [address.into(), 0]);
            }
            "jump" => Word::Jump(whole("error-what-address", 0, 8191)),
            "condition" => Word::Condition(Condition {
                intensity: whole("error-what-intensity", 0, 3),
                line: whole("error-what-line-type", 1, 7),
                speed: whole("error-what-speed", 2, 3),
            }),
            "move" | "draw" => {
                let x = whole("error-what-x", 0, 2047);
                let y = whole("error-what-y", 1, 2047);
                out.word(Word::PlotX(x).encode());
                Word::PlotY {
                    y,
                    pen: name == "draw",
                }
            }
            "plot_x" => Word::PlotX(whole("error-what-x", 0, 2047)),
            "move_y" | "draw_y" => Word::PlotY {
                y: whole("error-what-y", 0, 2047),
                pen: name == "draw_y",
            },
            "delta_x" => Word::DeltaX(whole("error-what-step", 0, 2047)),
            "graph" => Word::GraphY {
                y: whole("error-what-y", 0, 2047),
                pen: numbers.get(1) != Some(&0.0),
            },
            "size" => {
                let size = numbers[0] * 2.0 - 2.0;
                let turns = numbers.get(1).map_or(0.0, |degrees| degrees / 90.0);
                if [size, turns]
                    .iter()
                    .any(|value| value.fract() != 0.0 || !(0.0..4.0).contains(value))
                {
                    complain(out, "error-hp1349-size", "");
                }
                self.lettering = Some(Lettering {
                    size: (size as u16).min(3),
                    turns: (turns as u16).min(3),
                });
                return;
            }
            "text" => return self.text(text, out),
            "number" => return self.text(&host::format_number(numbers), out),
            "char" => {
                for &code in numbers {
                    self.character(out.whole("error-what-code", code, 0..=255) as u8, out);
                }
                return;
            }
            _ => {
                for &number in numbers {
                    let word = out.whole("error-what-word", number, 0..=0xffff) as u16;
                    if let Word::Pointer(address) = Word::decode(word) {
                        out.here = address.into();
                    } else {
                        out.word(word);
                    }
                }
                return;
            }
        };
        out.word(word.encode());
    }

    fn duplicate(&self) -> Box<dyn Encoder> {
        Box::new(self.clone())
    }
}

/// Bus writes, from address 0.
fn lay_out(words: &[u16]) -> Assembly {
    let mut assembly = Assembly::default();
    let mut pointer = 0;
    for (&word, line) in words.iter().zip(1..) {
        if let Word::Pointer(address) = Word::decode(word) {
            pointer = address.into();
        } else {
            assembly.image.words.push((pointer, word));
            assembly.lines.insert(pointer, line);
            pointer = (pointer + 1) % MEMORY_WORDS as u32;
        }
    }
    assembly.image.start = pointer as u16;
    assembly
}

fn to_binary(assembly: &Assembly) -> Vec<u8> {
    let mut list = String::new();
    let mut next = 0;
    for (address, word) in assembly.memory() {
        if std::mem::replace(&mut next, address + 1) != address {
            let _ = writeln!(list, "{:04X}", Word::Pointer(address as u16).encode());
        }
        let _ = writeln!(list, "{word:04X}");
    }
    list.into_bytes()
}

fn spell(word: u16) -> String {
    let decoded = Word::decode(word);
    let statement = match decoded {
        Word::PlotX(x) => format!("plot_x {x}"),
        Word::PlotY { y, pen } => format!("{}_y {y}", if pen { "draw" } else { "move" }),
        Word::DeltaX(step) => format!("delta_x {step}"),
        Word::GraphY { y, pen } => format!("graph {y}{}", if pen { "" } else { ", 0" }),
        Word::Text { code, lettering } => {
            let size = lettering.map(|Lettering { size, turns }| {
                format!("size {}, {}; ", 1.0 + f32::from(size) / 2.0, 90 * turns)
            });
            let is_plain = (32..126).contains(&code);
            size.unwrap_or_default()
                + &if is_plain {
                    format!("text {}", host::quoted(&char::from(code).to_string()))
                } else {
                    format!("char {code}")
                }
        }
        Word::Condition(Condition {
            intensity,
            line,
            speed,
        }) => {
            format!(
                "condition {}, {}, {}",
                INTENSITIES[usize::from(intensity)],
                LINES[usize::from(line)],
                SPEEDS[usize::from(speed)]
            )
        }
        Word::Jump(address) => format!("jump {address}"),
        Word::Pointer(address) => format!("at {address}"),
    };
    // Only the bare word can carry bits that the display ignores.
    if decoded.encode() == word {
        statement
    } else {
        format!("word 0x{word:04X}  # {statement}")
    }
}

fn disassemble(program: &Program) -> String {
    let mut source = program.heading('#');
    let mut next = 0;
    for (address, word) in program.assembly.memory() {
        if std::mem::replace(&mut next, address + 1) != address {
            let _ = writeln!(source, "at {address}");
        }
        let _ = writeln!(source, "    {:<40}# {address:4}  {word:04X}", spell(word));
    }
    source
}
