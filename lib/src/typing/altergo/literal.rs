//! Bit-vector literals, and real ones, each as the decimal that it equals exactly.

use num_bigint::BigUint;

use super::Checker;
use crate::diagnostic::{Code, Result};
use crate::source::Origin;
use crate::typing::inference::{DraftId, Shape, Type};

/// Bounds the digits that a short literal stands for. The exponents of a 128-bit float are within it.
const MAX_EXPONENT: u64 = 20_000;

/// `digits` times the exponent's base to the power `exponent`.
struct Scientific {
    digits: String,
    is_hexadecimal: bool,
    exponent: i64,
    /// How many of the digits follow the point.
    places: usize,
}

impl Scientific {
    fn parse(text: &str) -> Option<Scientific> {
        let (is_hexadecimal, text) = text.strip_prefix("0x").map_or((false, text), |rest| (true, rest));
        let letters = if is_hexadecimal { ['p', 'P'] } else { ['e', 'E'] };
        let (mantissa, exponent) = text.split_once(letters).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        let is_digit = |digit: char| digit.is_digit(if is_hexadecimal { 16 } else { 10 });
        let exponent = exponent.parse().unwrap_or(i64::MAX);
        (!digits.is_empty() && digits.chars().all(is_digit)).then_some(Scientific {
            digits,
            is_hexadecimal,
            exponent,
            places: fraction.len(),
        })
    }

    /// Its decimal digits, and the power of ten that scales them.
    fn scaled(self) -> Option<(String, i64)> {
        if self.exponent.unsigned_abs() > MAX_EXPONENT {
            return None;
        }
        if !self.is_hexadecimal {
            return Some((self.digits, self.exponent - self.places as i64));
        }
        if self.digits.len() as u64 > MAX_EXPONENT {
            return None;
        }
        let (value, shift) =
            (BigUint::parse_bytes(self.digits.as_bytes(), 16)?, self.exponent - 4 * self.places as i64);
        Some(match shift {
            0.. => ((value << shift).to_string(), 0),
            _ => ((value * BigUint::from(5u8).pow(-shift as u32)).to_string(), shift),
        })
    }
}

/// With one digit at least on each side of the point, and no zero that is not needed.
fn decimal(digits: &str, scale: i64) -> String {
    let (places, zeros) = (scale.min(0).unsigned_abs() as usize, scale.max(0) as usize);
    let digits =
        ["0".repeat(places.saturating_sub(digits.len())), digits.to_owned(), "0".repeat(zeros)].concat();
    let (whole, fraction) = digits.split_at(digits.len() - places);
    [whole.trim_start_matches('0'), fraction.trim_end_matches('0')]
        .map(|part| if part.is_empty() { "0" } else { part })
        .join(".")
}

impl Checker<'_> {
    pub(super) fn real(&mut self, origin: Origin) -> Result<DraftId> {
        let tree = self.tree;
        let number = str::from_utf8(tree.text(origin)).ok().and_then(Scientific::parse);
        let Some((digits, scale)) = number.ok_or_else(|| tree.malformed(origin, "a real number"))?.scaled()
        else {
            let message = format!("an exponent, or a count of hexadecimal digits, is above {MAX_EXPONENT}");
            return Err(tree.error(Code::LimitReached, origin, message));
        };
        Ok(self.state.drafts.number(decimal(&digits, scale).as_bytes(), Type::REAL, origin))
    }

    pub(super) fn bits(&mut self, origin: Origin) -> Result<DraftId> {
        let text = self.tree.text(origin);
        let (ty, text) = (self.bit_vector(text.len() as u64 - 2, origin)?, self.state.drafts.store(text));
        Ok(self.state.drafts.add(Shape::Bits(text), ty, &[], origin))
    }
}
