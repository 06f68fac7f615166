//! A script's text to its cues.

use afterglow_core::{Action, Cue, Deed, Gesture, Input, Model, Point, Time, decimal};

use crate::{Error, Message, message};

/// How long `button` holds its button down.
const PRESS: Time = Time::ms(100);
const MOST_CUES: usize = 1 << 20;

/// Reads a script for a machine whose visitor starts at screen `unit`.
pub fn read(text: &str, model: &'static Model, unit: u8) -> Result<Vec<Cue>, Error> {
    let mut script = Script {
        text,
        rest: "",
        model,
        unit,
        time: Time::ZERO,
        pen: None,
        hand: Point::default(),
        cues: Vec::new(),
    };
    for line in text
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with(['#', '/']))
    {
        script.rest = line;
        script.line()?;
    }
    Ok(script.cues)
}

fn read_number(word: &str) -> Option<f32> {
    decimal::read(word).map(|number| number as f32)
}

struct Script<'a> {
    text: &'a str,
    /// What is left of the present line.
    rest: &'a str,
    model: &'static Model,
    unit: u8,
    /// When the last line's event ended.
    time: Time,
    pen: Option<Point>,
    /// Where the last `touch` or `drag` went.
    hand: Point,
    cues: Vec<Cue>,
}

impl<'a> Script<'a> {
    fn word(&mut self) -> &'a str {
        let line = self.rest.trim_start();
        let (word, rest) = line.split_at(line.find(char::is_whitespace).unwrap_or(line.len()));
        self.rest = rest;
        word
    }

    fn value<T>(&mut self, wanted: Message, read: impl Fn(&str) -> Option<T>) -> Result<T, Error> {
        let word = self.word();
        read(word).ok_or_else(|| {
            let cause = if word.is_empty() {
                message!("error-script-line-ends", wanted)
            } else {
                message!("error-script-expected", wanted, word)
            };
            cause.at(self.text, word)
        })
    }

    fn point(&mut self) -> Result<Point, Error> {
        let mut coordinate = || {
            self.value(message!("error-what-a-coordinate"), |word| {
                read_number(word).filter(|value| value.abs() < 1e6)
            })
        };
        Ok(Point::new(coordinate()?, coordinate()?))
    }

    fn octal(&mut self, largest: u16) -> Result<u16, Error> {
        let wanted = message!("error-script-octal", largest = format!("{largest:o}"));
        self.value(wanted, |word| {
            u16::from_str_radix(word, 8)
                .ok()
                .filter(|&value| value <= largest)
        })
    }

    fn number_below(&mut self, what: Message, limit: u8) -> Result<u8, Error> {
        let wanted = if limit == 0 {
            message!("error-script-none", what)
        } else {
            message!("error-script-numbered", what, last = limit - 1)
        };
        self.value(wanted, |word| {
            word.parse().ok().filter(|&number| number < limit)
        })
    }

    fn push(&mut self, delay: Time, input: Input) {
        self.cues.push(Cue {
            time: self.time + delay,
            deed: Deed::Act(Action::Input(input)),
        });
    }

    fn add(&mut self, deed: Deed) {
        let time = self.time;
        self.cues.push(Cue { time, deed });
    }

    fn hold_pen(&mut self, at: Option<Point>) {
        self.pen = at;
        self.push(
            Time::ZERO,
            Input::Pen {
                unit: self.unit,
                at,
            },
        );
    }

    fn line(&mut self) -> Result<(), Error> {
        let when = self.word();
        let (base, time) = when
            .strip_prefix('+')
            .map_or((Time::ZERO, when), |later| (self.time, later));
        self.time = base
            + time
                .parse::<Time>()
                .map_err(|cause| Message::from(cause).at(self.text, when))?;
        let mut verb = self.word();
        if verb.eq_ignore_ascii_case("on") {
            let other = self.number_below(message!("error-script-screen"), 8)?;
            let faced = std::mem::replace(&mut self.unit, other);
            verb = self.word();
            self.verb(verb)?;
            self.unit = faced;
        } else {
            self.verb(verb)?;
        }
        match self.word() {
            extra if extra.is_empty() || extra.starts_with('#') => Ok(()),
            extra => Err(message!("error-script-extra", extra, verb).at(self.text, extra)),
        }
    }

    fn verb(&mut self, verb: &'a str) -> Result<(), Error> {
        let unit = self.unit;
        let input = match verb.to_ascii_lowercase().as_str() {
            "pen" => {
                let is_off = self
                    .rest
                    .split_whitespace()
                    .next()
                    .is_some_and(|word| word.eq_ignore_ascii_case("off"));
                let at = if is_off {
                    self.word();
                    None
                } else {
                    Some(self.point()?)
                };
                self.hold_pen(at);
                return Ok(());
            }
            "glide" => return self.glide(verb),
            moving @ ("touch" | "drag" | "lift" | "wait") => return self.gesture(moving),
            "screen" => {
                self.unit = self.number_below(message!("error-script-screen"), 8)?;
                self.add(Deed::Act(Action::Face(self.unit)));
                return Ok(());
            }
            "set" => {
                let setting = self.word();
                let (key, value) = setting.split_once('=').unwrap_or((setting, ""));
                let (key, value) = self
                    .model
                    .setting(key, value)
                    .map_err(|cause| Message::from(cause).at(self.text, setting))?;
                self.add(Deed::Act(Action::Set(key, value)));
                return Ok(());
            }
            pressing @ ("button" | "press" | "release") => {
                let number =
                    self.number_below(message!("error-script-button"), self.model.buttons)?;
                if pressing == "button" {
                    self.push(
                        PRESS,
                        Input::Button {
                            unit,
                            number,
                            down: false,
                        },
                    );
                }
                Input::Button {
                    unit,
                    number,
                    down: pressing != "release",
                }
            }
            "knob" => Input::Knob {
                number: self.number_below(message!("error-script-knob"), 8)?,
                position: self.value(message!("error-script-position"), |word| {
                    read_number(word).filter(|at| (0.0..=1.0).contains(at))
                })?,
            },
            "type" => Input::Type {
                unit,
                codes: self.quoted()?,
            },
            "switches" => Input::Switches(self.octal(0o7777)?),
            "start" => Input::Start(self.octal(0o77777)?),
            "stop" => Input::Stop,
            "continue" => Input::Continue,
            _ => {
                let verbs = "pen, glide, touch, drag, lift, button, press, release, knob, type, screen, set, switches, start, stop, continue, wait, on";
                return Err(message!("error-script-no-verb", verb, verbs).at(self.text, verb));
            }
        };
        self.push(Time::ZERO, input);
        Ok(())
    }

    fn gesture(&mut self, verb: &str) -> Result<(), Error> {
        let deed = match verb {
            "touch" => {
                self.hand = self.point()?;
                Deed::Gesture(Gesture::Press(self.hand))
            }
            "drag" => {
                let by = self.point()?;
                self.hand = Point::new(self.hand.x + by.x, self.hand.y + by.y);
                Deed::Gesture(Gesture::Move(self.hand))
            }
            "lift" => Deed::Gesture(Gesture::Lift),
            _ => Deed::Wait,
        };
        self.add(deed);
        Ok(())
    }

    fn glide(&mut self, verb: &str) -> Result<(), Error> {
        let from = self
            .pen
            .ok_or_else(|| message!("error-script-glide-needs-pen").at(self.text, verb))?;
        let to = self.point()?;
        let span: Time = self.value(message!("error-script-duration"), |word| word.parse().ok())?;
        let start = self.time;
        let steps = super::glide(from, to, span);
        if self.cues.len().saturating_add(steps.len()) > MOST_CUES {
            return Err(message!("error-script-glides-too-long").at(self.text, verb));
        }
        for (delay, at) in steps {
            self.time = start + delay;
            self.hold_pen(Some(at));
        }
        Ok(())
    }

    /// Text in double quotes, with `\r`, `\n`, `\t`, `\e`, `\"`, `\\` and octal escapes such as `\032`.
    fn quoted(&mut self) -> Result<Vec<u8>, Error> {
        let opening = self.rest.trim_start();
        let refuse = |part: &str, cause: Message| cause.at(self.text, part);
        let mut rest = opening
            .strip_prefix('"')
            .ok_or_else(|| refuse(opening, message!("error-script-needs-quotes")))?;
        let mut codes = Vec::new();
        loop {
            let (code, length) = match *rest.as_bytes() {
                [] => return Err(refuse(opening, message!("error-unclosed-quote"))),
                [b'"', ..] => break,
                [b'\\', b'r', ..] => (b'\r', 2),
                [b'\\', b'n', ..] => (b'\n', 2),
                [b'\\', b't', ..] => (b'\t', 2),
                [b'\\', b'e', ..] => (0o33, 2),
                [b'\\', same @ (b'"' | b'\\'), ..] => (same, 2),
                [
                    b'\\',
                    high @ b'0'..=b'1',
                    middle @ b'0'..=b'7',
                    low @ b'0'..=b'7',
                    ..,
                ] => ((high & 7) << 6 | (middle & 7) << 3 | low & 7, 4),
                [b'\\', ..] => {
                    return Err(refuse(rest, message!("error-script-escape")));
                }
                [0x80..=0xff, ..] => {
                    return Err(refuse(rest, message!("error-script-not-ascii")));
                }
                [plain, ..] => (plain, 1),
            };
            codes.push(code);
            rest = &rest[length..];
        }
        self.rest = &rest[1..];
        Ok(codes)
    }
}
