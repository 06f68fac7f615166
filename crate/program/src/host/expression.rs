//! Expressions, with the usual precedence. Angles are in degrees, and a comparison gives 1 or 0.

use afterglow_core::host::Op;

use super::compiler::Compiler;
use super::tokens::{Kind, Token};
use crate::{Error, message};

const DEEPEST: usize = 64;
const NOT: u8 = 3;
const MINUS: u8 = 7;

type Arithmetic = fn(f64, f64) -> f64;

/// Each operator's sign, how tightly it binds, and what it does.
#[expect(clippy::float_cmp, reason = "the language's own equality")]
const OPERATORS: [(&str, u8, Arithmetic); 14] = [
    ("or", 1, |a, b| (a != 0.0 || b != 0.0).into()),
    ("and", 2, |a, b| (a != 0.0 && b != 0.0).into()),
    ("==", 4, |a, b| (a == b).into()),
    ("!=", 4, |a, b| (a != b).into()),
    ("<", 4, |a, b| (a < b).into()),
    ("<=", 4, |a, b| (a <= b).into()),
    (">", 4, |a, b| (a > b).into()),
    (">=", 4, |a, b| (a >= b).into()),
    ("+", 5, |a, b| a + b),
    ("-", 5, |a, b| a - b),
    ("*", 6, |a, b| a * b),
    ("/", 6, |a, b| a / b),
    ("%", 6, f64::rem_euclid),
    ("^", 8, f64::powf),
];

/// Each function's name, how many numbers it takes, and its operation.
const FUNCTIONS: [(&str, u32, Op); 18] = [
    ("sin", 1, Op::Unary(|degrees| degrees.to_radians().sin())),
    ("cos", 1, Op::Unary(|degrees| degrees.to_radians().cos())),
    ("atan2", 2, Op::Binary(|y, x| y.atan2(x).to_degrees())),
    ("sqrt", 1, Op::Unary(f64::sqrt)),
    ("exp", 1, Op::Unary(f64::exp)),
    ("log10", 1, Op::Unary(f64::log10)),
    ("abs", 1, Op::Unary(f64::abs)),
    ("floor", 1, Op::Unary(f64::floor)),
    ("round", 1, Op::Unary(f64::round)),
    ("min", 2, Op::Binary(f64::min)),
    ("max", 2, Op::Binary(f64::max)),
    (
        "bit_and",
        2,
        Op::Binary(|a, b| (a as u32 & b as u32).into()),
    ),
    ("random", 0, Op::Random),
    ("time", 0, Op::Time),
    ("here", 0, Op::Here),
    ("knob", 1, Op::Knob),
    ("button", 1, Op::Button),
    ("pressed", 1, Op::Pressed),
];

impl Compiler<'_> {
    pub(super) fn expression(&mut self) -> Result<(), Error> {
        self.binding(0, 0)
    }

    /// Compiles everything that binds more tightly than `floor`.
    fn binding(&mut self, floor: u8, depth: usize) -> Result<(), Error> {
        self.operand(depth + 1)?;
        while let Some(&(sign, power, function)) = OPERATORS
            .iter()
            .find(|operator| operator.1 > floor && self.peek().is(operator.0))
        {
            self.advance();
            self.binding(if sign == "^" { MINUS } else { power }, depth + 1)?;
            self.emit(Op::Binary(function));
        }
        Ok(())
    }

    /// How many numbers a function takes, and its operation.
    fn function(&self, token: Token) -> Option<(u32, Op)> {
        let questions = self.values.questions.iter().map(|&(name, numbers)| {
            let op = Op::Command {
                name,
                numbers,
                text: 0,
            };
            (name, numbers, op)
        });
        let functions = FUNCTIONS.iter().chain(self.values.functions).copied();
        let (_, count, op) = functions.chain(questions).find(|known| token.is(known.0))?;
        Some((count, op))
    }

    fn operand(&mut self, depth: usize) -> Result<(), Error> {
        let token = self.advance();
        match token.kind {
            _ if depth > DEEPEST => {
                return Err(
                    self.error(token, message!("error-expression-too-deep", most = DEEPEST))
                );
            }
            Kind::Number(value) => self.emit(Op::Push(value)),
            _ if token.is("-") || token.is("not") => {
                self.binding(if token.is("-") { MINUS } else { NOT }, depth)?;
                self.emit(Op::Unary(if token.is("-") {
                    |value| 0.0 - value
                } else {
                    |value| (value == 0.0).into()
                }));
            }
            _ if token.is("(") => {
                self.binding(0, depth)?;
                self.expect(")")?;
            }
            Kind::Name if self.take("(") => {
                let (count, op) = self.function(token).ok_or_else(|| {
                    self.error(token, message!("error-no-function", name = token.text))
                })?;
                for index in 0..count {
                    if index > 0 {
                        self.expect(",")?;
                    }
                    self.binding(0, depth)?;
                }
                self.expect(")")?;
                self.emit(op);
            }
            Kind::Name if self.take("[") => {
                let (first, length) = self.array(token)?;
                self.binding(0, depth)?;
                self.expect("]")?;
                self.emit(Op::LoadItem { first, length });
            }
            Kind::Name => {
                let cell = self.read(token);
                self.emit(Op::Load(cell));
            }
            _ => {
                return Err(self.error(
                    token,
                    message!("error-expected-value", found = token.described()),
                ));
            }
        }
        Ok(())
    }
}
