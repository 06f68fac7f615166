//! Expressions. Operators work strictly from left to right. A space binds last: it ORs, or after a memory reference
//! instruction it gives the address.

use afterglow_core::pdp8::WORD;

use super::{Fault, Meaning, PAGE, Pass};
use crate::message;

const INDIRECT: u16 = 0o400;
const THIS_PAGE: u16 = 0o200;
const DEEPEST_LITERAL: usize = 32;

fn plain(value: u16) -> Meaning {
    Meaning {
        value,
        ..Meaning::default()
    }
}

impl Pass<'_> {
    pub(super) fn expression(&mut self) -> Result<Meaning, Fault> {
        self.nested_expression(0)
    }

    /// What follows `*` or a pseudo-operation. A space ends it, and the rest of the line is another statement.
    pub(super) fn argument(&mut self) -> Result<u16, Fault> {
        self.cursor.skip_blanks();
        Ok(self.operations(0)?.value)
    }

    pub(super) fn at_end_of_expression(&mut self) -> bool {
        matches!(
            self.cursor.skip_blanks(),
            None | Some('\n' | ';' | '/' | ')' | ']' | '<' | '>' | '$')
        )
    }

    fn nested_expression(&mut self, depth: usize) -> Result<Meaning, Fault> {
        self.cursor.skip_blanks();
        let mut word = self.operations(depth)?;
        // Where the address starts in the source, and its value.
        let mut address = None;
        while !self.at_end_of_expression() {
            let at = self.cursor.offset();
            let next = self.operations(depth)?;
            word.is_unknown |= next.is_unknown;
            if word.references_memory && !next.references_memory {
                let (_, target) = address.get_or_insert((at, 0));
                *target |= next.value;
            } else {
                word.value |= next.value;
            }
        }
        if let Some((at, target)) = address {
            word.value |= self.address(word.value, target, at)?;
        }
        Ok(if word.is_unknown {
            Meaning::UNKNOWN
        } else {
            word
        })
    }

    /// The bits that make `instruction` reach `target`, through a link if it is on another page.
    fn address(&mut self, instruction: u16, target: u16, at: usize) -> Result<u16, Fault> {
        if target & PAGE == 0 {
            Ok(target)
        } else if target & PAGE == self.output.here() & PAGE {
            Ok(THIS_PAGE | target & !PAGE)
        } else if instruction & INDIRECT == 0 {
            let link = self.literal(false, target, at)?;
            Ok(INDIRECT | THIS_PAGE | link & !PAGE)
        } else {
            Err((
                at,
                message!("error-pal-off-page", target = format!("{target:04o}")),
            ))
        }
    }

    fn literal(&mut self, on_page_zero: bool, value: u16, at: usize) -> Result<u16, Fault> {
        let address = self
            .output
            .literal(on_page_zero, value, at, self.cursor.line());
        address.ok_or((at, message!("error-pal-literals-full")))
    }

    /// With an unknown symbol in it, the whole is zero. So a check such as `IFNZRO END-400 <…>` waits for the next pass.
    fn operations(&mut self, depth: usize) -> Result<Meaning, Fault> {
        let is_negated = self.cursor.take('-');
        if !is_negated {
            self.cursor.take('+');
        }
        let mut result = self.term(depth)?;
        if is_negated {
            result.value = result.value.wrapping_neg() & WORD;
        }
        // Sixteen bits until the end, as in `palbart`. That shows only in a division.
        let mut left = result.value as i16;
        while let Some(operator @ ('+' | '-' | '^' | '%' | '&' | '!')) = self.cursor.peek() {
            let at = self.cursor.offset();
            self.cursor.advance();
            self.cursor.skip_blanks();
            let term = self.term(depth)?;
            result.is_unknown |= term.is_unknown;
            let right = term.value as i16;
            left = match operator {
                _ if result.is_unknown => 0,
                '+' => left.wrapping_add(right),
                '-' => left.wrapping_sub(right),
                '^' => left.wrapping_mul(right),
                '&' => left & right,
                '!' => left | right,
                _ if right != 0 => left.wrapping_div(right),
                _ => return Err((at, message!("error-pal-divides-by-zero"))),
            };
        }
        result.value = left as u16 & WORD;
        Ok(result)
    }

    fn term(&mut self, depth: usize) -> Result<Meaning, Fault> {
        let at = self.cursor.offset();
        if let Some(name) = self.cursor.symbol() {
            // An unknown symbol is noted and passed over, so that the rest of its line keeps its place.
            return Ok(self.symbols.meaning(&name).unwrap_or_else(|cause| {
                self.note((at, cause));
                Meaning::UNKNOWN
            }));
        }
        let value = match self.cursor.peek() {
            Some('0'..='9') => self.number()?,
            Some('.') => {
                self.cursor.advance();
                self.output.here()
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
                let value = self.nested_expression(depth + 1)?.value;
                self.cursor.take(if opening == '(' { ')' } else { ']' });
                self.literal(opening == '[', value, at)?
            }
            // Only a sign that follows a space gets here. `A + 1` would be A OR 1, which nobody means.
            Some(' ' | '\t') => return Err((at, message!("error-pal-space-after-operator"))),
            None | Some('\n' | ';' | '/') => return Err((at, message!("error-pal-value-missing"))),
            Some(character) => return Err((at, message!("error-pal-unexpected", character))),
        };
        Ok(plain(value))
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
