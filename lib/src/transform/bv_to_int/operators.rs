//! The operators of the theory, on integers that are in their ranges.
//!
//! What would be as long as the width is a function that is defined once, so each use has a bounded size.

use num_bigint::BigUint;

use super::encoder::{Encoder, Purpose};
use crate::ir::{Builtin, Indices, Sort, SymbolKind, TermId};
use crate::source::Text;

/// The largest exponent of a power of two that is written as a numeral.
const MAX_NUMERAL_BITS: u32 = 128;

/// A function that has a definition for each width in use.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Helper {
    Power,
    And,
    ShiftLeft,
    ShiftRight,
}

impl Encoder<'_> {
    fn helper(&mut self, helper: Helper, width: u32, operands: &[TermId]) -> TermId {
        let body = |this: &mut Self, _, operands: &[TermId]| match helper {
            Helper::Power => {
                let root = this.power(width / 2);
                if width.is_multiple_of(2) {
                    term!(this, (Mul root root))
                } else {
                    term!(this, (Mul 2 root root))
                }
            }
            Helper::And => this.and_by_halves(operands[0], operands[1], width),
            _ => this.shift_by_stages(helper, operands[0], operands[1], width),
        };
        if self.is_inquiry {
            return body(self, 0, operands);
        }
        let symbol = self.symbol_for(Purpose::Helper(helper, width), |this| {
            let stem = match helper {
                Helper::Power => "pow2",
                Helper::And => "bvand",
                Helper::ShiftLeft => "bvshl",
                Helper::ShiftRight => "bvlshr",
            };
            let (name, sorts) = (format!("{stem}_{width}"), vec![Sort::INT; operands.len()]);
            let symbol = this.new_symbol(name.as_bytes(), SymbolKind::Defined, &sorts, Sort::INT);
            this.define(&[symbol], body);
            symbol
        });
        self.invocation(symbol, operands)
    }

    fn power(&mut self, exponent: u32) -> TermId {
        if exponent > MAX_NUMERAL_BITS {
            return self.helper(Helper::Power, exponent, &[]);
        }
        self.integer(BigUint::from(1u8) << exponent)
    }

    /// The largest value of a width.
    pub fn ones(&mut self, width: u32) -> TermId {
        if width > MAX_NUMERAL_BITS {
            return term!(self, (Sub {self.power(width)} 1));
        }
        self.integer(u128::MAX >> (u128::BITS - width))
    }

    pub fn literal(&mut self, text: Text) -> TermId {
        let (digits, radix) = match self.terms.text(text) {
            [b'#', b'x', digits @ ..] => (digits, 16),
            [b'#', _, digits @ ..] => (digits, 2),
            digits => (digits, 10),
        };
        let value = BigUint::parse_bytes(digits, radix).expect("a literal has digits");
        self.integer(value)
    }

    fn value(&self, term: TermId) -> Option<BigUint> {
        BigUint::parse_bytes(self.digits(term)?, 10)
    }

    /// The low bits of any integer.
    pub fn wrap(&mut self, x: TermId, width: u32) -> TermId {
        term!(self, (Mod x {self.power(width)}))
    }

    fn raise(&mut self, x: TermId, bits: u32) -> TermId {
        if bits == 0 { x } else { term!(self, (Mul {self.power(bits)} x)) }
    }

    fn lower(&mut self, x: TermId, bits: u32) -> TermId {
        if bits == 0 { x } else { term!(self, (Div x {self.power(bits)})) }
    }

    fn concat(&mut self, high: TermId, low: TermId, low_width: u32) -> TermId {
        term!(self, (Add {self.raise(high, low_width)} low))
    }

    fn is_negative(&mut self, x: TermId, width: u32) -> TermId {
        term!(self, (Ge x {self.power(width - 1)}))
    }

    /// The value in two's complement.
    pub fn signed(&mut self, x: TermId, width: u32) -> TermId {
        term!(self, (Ite {self.is_negative(x, width)} (Sub x {self.power(width)}) x))
    }

    /// The absolute value in two's complement.
    fn size(&mut self, x: TermId, width: u32) -> TermId {
        term!(self, (Ite {self.is_negative(x, width)} (Sub {self.power(width)} x) x))
    }

    fn not(&mut self, x: TermId, width: u32) -> TermId {
        term!(self, (Sub {self.ones(width)} x))
    }

    fn negation(&mut self, x: TermId, width: u32) -> TermId {
        term!(self, (Mod (Neg x) {self.power(width)}))
    }

    fn quotient(&mut self, x: TermId, y: TermId, width: u32) -> TermId {
        term!(self, (Ite (Equal y 0) {self.ones(width)} (Div x y)))
    }

    fn remainder(&mut self, x: TermId, y: TermId) -> TermId {
        term!(self, (Ite (Equal y 0) x (Mod x y)))
    }

    fn and(&mut self, x: TermId, y: TermId, width: u32) -> TermId {
        match (self.value(x), self.value(y)) {
            (_, Some(mask)) => self.masked(x, &mask, width),
            (Some(mask), _) => self.masked(y, &mask, width),
            _ if width == 1 => term!(self, (Ite (Equal x 1) y 0)),
            _ => self.helper(Helper::And, width, &[x, y]),
        }
    }

    fn and_by_halves(&mut self, x: TermId, y: TermId, width: u32) -> TermId {
        let half = width / 2;
        let ([x_high, y_high], [x_low, y_low]) =
            ([x, y].map(|it| self.lower(it, half)), [x, y].map(|it| self.wrap(it, half)));
        let (high, low) = (self.and(x_high, y_high, width - half), self.and(x_low, y_low, half));
        self.concat(high, low, half)
    }

    /// Each run of ones in the mask keeps the difference of two remainders.
    fn masked(&mut self, x: TermId, mask: &BigUint, width: u32) -> TermId {
        let (mut runs, mut start) = (Vec::new(), None);
        for bit in 0..=mask.bits() as u32 {
            if mask.bit(bit.into()) {
                start.get_or_insert(bit);
            } else if let Some(start) = start.take() {
                let below_end = if bit == width { x } else { self.wrap(x, bit) };
                runs.push(if start == 0 {
                    below_end
                } else {
                    term!(self, (Sub below_end {self.wrap(x, start)}))
                });
            }
        }
        self.combination(Builtin::Add, &runs).unwrap_or_else(|| self.integer(0))
    }

    /// `and`, `or`, `xor`, or the negation of one.
    fn bitwise(&mut self, builtin: Builtin, x: TermId, y: TermId, width: u32) -> TermId {
        use Builtin::*;
        let both = self.and(x, y, width);
        let plain = match builtin {
            BvAnd | BvNand => both,
            BvOr | BvNor => term!(self, (Sub (Add x y) both)),
            _ => term!(self, (Sub (Add x y) (Mul 2 both))),
        };
        if matches!(builtin, BvNand | BvNor | BvXnor) { self.not(plain, width) } else { plain }
    }

    fn shift(&mut self, direction: Helper, x: TermId, distance: TermId, width: u32) -> TermId {
        let Some(distance) = self.value(distance) else {
            return self.helper(direction, width, &[x, distance]);
        };
        match u32::try_from(distance).ok().filter(|&bits| bits < width) {
            None => self.integer(0),
            Some(bits) if direction == Helper::ShiftRight => self.lower(x, bits),
            Some(bits) => {
                let kept = self.wrap(x, width - bits);
                self.raise(kept, bits)
            }
        }
    }

    /// Each bit of the distance shifts by its weight.
    fn shift_by_stages(&mut self, direction: Helper, mut x: TermId, distance: TermId, width: u32) -> TermId {
        for bit in 0..width.next_power_of_two().ilog2() {
            let (low, weight) = (self.wrap(distance, bit + 1), self.power(bit));
            x = term!(self, (Ite (Ge low weight) {self.shift(direction, x, weight, width)} x));
        }
        term!(self, (Ite (Lt distance {self.integer(width)}) x 0))
    }

    fn rotate_left(&mut self, x: TermId, bits: u32, width: u32) -> TermId {
        let bits = bits % width;
        if bits == 0 {
            return x;
        }
        let (high, low) = (self.wrap(x, width - bits), self.lower(x, width - bits));
        self.concat(high, low, bits)
    }

    /// By doubling, so that the size is that of the numeral.
    fn repeat(&mut self, x: TermId, count: u32, width: u32) -> TermId {
        (0..count.ilog2()).rev().fold(x, |part, bit| {
            let double = self.concat(part, part, (count >> (bit + 1)) * width);
            if count >> bit & 1 == 1 { self.concat(double, x, width) } else { double }
        })
    }

    /// The term for an operator, given the widths of those of its operands that are bit-vectors.
    pub fn operator(
        &mut self,
        builtin: Builtin,
        [i, j]: Indices,
        widths: &[u32],
        operands: &[TermId],
    ) -> Option<TermId> {
        use Builtin::*;
        let (x, y) = (operands[0], operands[operands.len() - 1]);
        let Some(&width) = widths.first() else { return (builtin == IntToBv).then(|| self.wrap(x, i)) };
        // The operator on integers that it applies before anything else.
        let plain = match builtin {
            BvAdd | BvUaddo | BvSaddo => Add,
            BvSub | BvSsubo => Sub,
            BvMul | BvUmulo | BvSmulo => Mul,
            BvUlt | BvSlt | BvUsubo => Lt,
            BvUle | BvSle => Le,
            BvUgt | BvSgt => Gt,
            BvUge | BvSge => Ge,
            _ => Equal,
        };
        let on_signed = |this: &mut Self| {
            let operands = [x, y].map(|operand| this.signed(operand, width));
            this.operation(plain, &operands)
        };
        Some(match builtin {
            UbvToInt | ZeroExtend => x,
            SbvToInt => self.signed(x, width),
            Extract => {
                let high = self.lower(x, j);
                if i + 1 == width { high } else { self.wrap(high, i + 1 - j) }
            }
            SignExtend => {
                let extension = term!(self, (Sub {self.power(width + i)} {self.power(width)}));
                term!(self, (Ite {self.is_negative(x, width)} (Add x extension) x))
            }
            Repeat => self.repeat(x, i, width),
            RotateLeft => self.rotate_left(x, i, width),
            RotateRight => self.rotate_left(x, width - i % width, width),
            Concat => self.concat(x, y, widths[1]),
            BvNot => self.not(x, width),
            BvAnd | BvOr | BvXor | BvNand | BvNor | BvXnor => {
                operands[1..].iter().fold(x, |left, &right| self.bitwise(builtin, left, right, width))
            }
            BvComp => term!(self, (Ite (Equal x y) 1 0)),
            BvNeg => self.negation(x, width),
            BvAdd | BvSub | BvMul => term!(self, (Mod {self.operation(plain, operands)} {self.power(width)})),
            BvUdiv => self.quotient(x, y, width),
            BvUrem => self.remainder(x, y),
            BvSdiv | BvSrem | BvSmod => self.signed_division(builtin, x, y, width),
            BvShl => self.shift(Helper::ShiftLeft, x, y, width),
            BvLshr => self.shift(Helper::ShiftRight, x, y, width),
            BvAshr => {
                let is_negative = self.is_negative(x, width);
                let flip = |this: &mut Self, x| term!(this, (Ite is_negative {this.not(x, width)} x));
                let positive = flip(self, x);
                let shifted = self.shift(Helper::ShiftRight, positive, y, width);
                flip(self, shifted)
            }
            BvUlt | BvUle | BvUgt | BvUge | BvUsubo => self.operation(plain, operands),
            BvSlt | BvSle | BvSgt | BvSge => on_signed(self),
            BvNego => term!(self, (Equal x {self.power(width - 1)})),
            BvUaddo | BvUmulo => term!(self, (Ge {self.operation(plain, operands)} {self.power(width)})),
            BvSaddo | BvSsubo | BvSmulo => {
                let (exact, half) = (on_signed(self), self.power(width - 1));
                term!(self, (Or (Lt exact (Neg half)) (Ge exact half)))
            }
            BvSdivo => term!(self, (And (Equal x {self.power(width - 1)}) (Equal y {self.ones(width)}))),
            _ => return None,
        })
    }

    /// As the logic QF_BV defines it, from the operation on the absolute values.
    fn signed_division(&mut self, builtin: Builtin, x: TermId, y: TermId, width: u32) -> TermId {
        let [x_negative, y_negative] = [x, y].map(|operand| self.is_negative(operand, width));
        let [x_size, y_size] = [x, y].map(|operand| self.size(operand, width));
        let same_sign = term!(self, (Equal x_negative y_negative));
        if builtin == Builtin::BvSdiv {
            let size = self.quotient(x_size, y_size, width);
            return term!(self, (Ite same_sign size {self.negation(size, width)}));
        }
        let size = self.remainder(x_size, y_size);
        let remainder = term!(self, (Ite x_negative {self.negation(size, width)} size));
        if builtin == Builtin::BvSrem {
            return remainder;
        }
        term!(self, (Ite (Or same_sign (Equal size 0)) remainder (Mod (Add remainder y) {self.power(width)})))
    }
}
