//! Expressions. Operators work strictly from left to right. A space binds last: it ORs, or after a memory reference
//! instruction it gives the address.

use afterglow_core::pdp8::WORD;

use super::{Fault, Pass};
use crate::message;

const INDIRECT: u16 = 0o400;
const THIS_PAGE: u16 = 0o200;
const PAGE: u16 = 0o7600;
const DEEPEST_LITERAL: usize = 32;

struct Value {
    /// Sixteen bits until the end, as in `palbart`. That shows only in a division.
    number: i16,
    references_memory: bool,
}

impl Pass<'_> {
    pub(super) fn expression(&mut self) -> Result<u16, Fault> {
        self.nested_expression(0)
    }

    /// An expression that decides where words go, and so cannot wait for a later definition.
    pub(super) fn known_expression(&mut self) -> Result<u16, Fault> {
        self.cursor.skip_blanks();
        let at = self.cursor.offset();
        let looked_ahead = self.symbols.looks_ahead;
        let value = self.expression()?;
        if self.symbols.looks_ahead != looked_ahead {
            return Err((at, message!("error-pal-must-be-known")));
        }
        Ok(value)
    }

    pub(super) fn at_end_of_expression(&mut self) -> bool {
        matches!(
            self.cursor.skip_blanks(),
            None | Some('\n' | ';' | '/' | ')' | ']' | '<' | '>' | '$')
        )
    }

    fn nested_expression(&mut self, depth: usize) -> Result<u16, Fault> {
        self.cursor.skip_blanks();
        let first = self.operations(depth)?;
        let mut word = first.number as u16 & WORD;
        while !self.at_end_of_expression() {
            let at = self.cursor.offset();
            let next = self.operations(depth)?;
            let value = next.number as u16 & WORD;
            word |= if first.references_memory && !next.references_memory {
                self.address(word, value, at)?
            } else {
                value
            };
        }
        Ok(word)
    }

    /// The bits that make `instruction` reach `target`, through a link if it is on another page.
    fn address(&mut self, instruction: u16, target: u16, at: usize) -> Result<u16, Fault> {
        if target & PAGE == 0 {
            Ok(target)
        } else if target & PAGE == self.here() & PAGE {
            Ok(THIS_PAGE | target & !PAGE)
        } else if instruction & INDIRECT == 0 {
            let link = self.literal(false, target, at)?;
            Ok(INDIRECT
                | if link & PAGE == 0 {
                    link
                } else {
                    THIS_PAGE | link & !PAGE
                })
        } else {
            Err((
                at,
                message!("error-pal-off-page", target = format!("{target:04o}")),
            ))
        }
    }

    fn literal(&mut self, on_page_zero: bool, value: u16, at: usize) -> Result<u16, Fault> {
        // The first pass may have merged it with another, so its place is a guess until the second.
        self.symbols.looks_ahead += 1;
        let (loaded, run) = if on_page_zero {
            (0, 0)
        } else {
            (self.location & PAGE, self.here() & PAGE)
        };
        let slot = self
            .pools
            .slot(self.full_address(loaded), value, at, self.cursor.line());
        slot.map(|slot| run | slot)
            .ok_or((at, message!("error-pal-literals-full")))
    }

    fn operations(&mut self, depth: usize) -> Result<Value, Fault> {
        let is_negated = self.cursor.take('-');
        if !is_negated {
            self.cursor.take('+');
        }
        let mut value = self.term(depth)?;
        if is_negated {
            value.number = value.number.wrapping_neg() & WORD as i16;
        }
        while let Some(operator @ ('+' | '-' | '^' | '%' | '&' | '!')) = self.cursor.peek() {
            let at = self.cursor.offset();
            self.cursor.advance();
            let left = value.number;
            let right = self.term(depth)?.number;
            value.number = match operator {
                '+' => left.wrapping_add(right),
                '-' => left.wrapping_sub(right),
                '^' => left.wrapping_mul(right),
                '&' => left & right,
                '!' => left | right,
                _ if right != 0 => left.wrapping_div(right),
                _ if self.symbols.is_first_pass() => 0,
                _ => return Err((at, message!("error-pal-divides-by-zero"))),
            };
        }
        Ok(value)
    }

    fn term(&mut self, depth: usize) -> Result<Value, Fault> {
        let at = self.cursor.offset();
        if let Some(name) = self.cursor.symbol() {
            // An unknown symbol is noted and passed over, so that the rest of its line keeps its place.
            let (number, references_memory) = self.symbols.value(&name).unwrap_or_else(|cause| {
                self.note((at, cause));
                (0, false)
            });
            return Ok(Value {
                number: number as i16,
                references_memory,
            });
        }
        let number = match self.cursor.peek() {
            Some('0'..='9') => self.number()?,
            Some('.') => {
                self.cursor.advance();
                self.here()
            }
            Some('"') => {
                self.cursor.advance();
                let character = self.cursor.peek().filter(|&c| c.is_ascii() && c != '\n');
                let character = character.ok_or((at, message!("error-pal-needs-character")))?;
                self.cursor.advance();
                character as u16 | 0o200
            }
            Some('(' | '[') if depth == DEEPEST_LITERAL => {
                return Err((
                    at,
                    message!("error-pal-literals-too-deep", most = DEEPEST_LITERAL),
                ));
            }
            Some(opening @ ('(' | '[')) => {
                self.cursor.advance();
                let value = self.nested_expression(depth + 1)?;
                self.cursor.take(if opening == '(' { ')' } else { ']' });
                self.literal(opening == '[', value, at)?
            }
            Some(' ' | '\t') => {
                return Err((at, message!("error-pal-space-after-operator")));
            }
            None | Some('\n' | ';' | '/') => return Err((at, message!("error-pal-value-missing"))),
            Some(other) => return Err((at, message!("error-pal-unexpected", character = other))),
        };
        Ok(Value {
            number: number as i16,
            references_memory: false,
        })
    }

    fn number(&mut self) -> Result<u16, Fault> {
        let at = self.cursor.offset();
        let digits = self.cursor.take_while(|c| c.is_ascii_alphanumeric());
        let radix = self.radix;
        let value = digits.chars().try_fold(0, |value, c| {
            Some((value * radix + c.to_digit(radix)?) & u32::from(WORD))
        });
        value.map(|value| value as u16).ok_or_else(|| {
            let is_decimal = digits.bytes().all(|byte| byte.is_ascii_digit());
            let cause = if is_decimal {
                message!("error-pal-not-octal", digits)
            } else {
                message!("error-not-a-number", text = digits)
            };
            (at, cause)
        })
    }
}
