//! The theory symbols that came with 2.7, in the terms of 2.6.

use num_bigint::BigUint;

use crate::ir::{Builtin, Head, Sort, TermId, Terms};
use crate::source::Origin;

/// An expansion has a numeral for each bit, so its size is quadratic in the width.
const MAX_WIDTH: u32 = 1024;
const MAX_EXPONENT: usize = 1024;

/// Adds nodes that all come from one place.
pub struct Builder<'a> {
    pub terms: &'a mut Terms,
    pub origin: Origin,
}

impl Builder<'_> {
    pub fn add(&mut self, head: Head, sort: Sort, arguments: &[TermId]) -> TermId {
        self.terms.add(head, sort, arguments, self.origin)
    }

    pub fn apply(&mut self, builtin: Builtin, sort: Sort, arguments: &[TermId]) -> TermId {
        self.add(Head::Builtin(builtin, [0; 2]), sort, arguments)
    }

    /// An associative symbol on one argument or more.
    pub fn associate(&mut self, builtin: Builtin, sort: Sort, arguments: &[TermId]) -> TermId {
        if let [only] = arguments { *only } else { self.apply(builtin, sort, arguments) }
    }

    pub fn binding(&mut self, name: &[u8], sort: Sort, value: &[TermId]) -> TermId {
        let name = self.terms.store_text(name);
        self.add(Head::Binding(name, sort), sort, value)
    }

    pub fn variable(&mut self, binding: TermId) -> TermId {
        self.add(Head::Variable(binding), self.terms.sort(binding), &[])
    }

    fn numeral(&mut self, value: impl ToString) -> TermId {
        let digits = self.terms.store_text(value.to_string().as_bytes());
        self.add(Head::Number(digits), Sort::INT, &[])
    }

    fn weight(&mut self, bit: u32) -> TermId {
        self.numeral(BigUint::from(1u8) << bit)
    }

    fn bit(&mut self, literal: &[u8]) -> TermId {
        let literal = self.terms.store_text(literal);
        self.add(Head::BitVector(literal), Sort::bit_vector(1), &[])
    }

    /// `(let ((x value)) body)`
    fn share(&mut self, value: TermId, body: impl FnOnce(&mut Self, TermId) -> TermId) -> TermId {
        let binding = self.binding(b"_x", self.terms.sort(value), &[value]);
        let body = body(self, binding);
        self.add(Head::Let, self.terms.sort(body), &[binding, body])
    }

    /// A term that equals the application, which has the sort `sort`, if there is one of bounded size.
    pub fn expand(&mut self, builtin: Builtin, sort: Sort, arguments: &[TermId]) -> Option<TermId> {
        let argument = arguments[0];
        if builtin == Builtin::Pow {
            let Head::Number(digits) = self.terms[arguments[1]].head else { return None };
            let exponent =
                lexical_core::parse(self.terms.text(digits)).ok().filter(|&n: &usize| n <= MAX_EXPONENT)?;
            return Some(self.share(argument, |this, base| {
                let factors: Vec<TermId> = (0..exponent).map(|_| this.variable(base)).collect();
                if exponent == 0 {
                    this.numeral(1)
                } else {
                    this.associate(Builtin::Mul, Sort::INT, &factors)
                }
            }));
        }
        let width = sort.width().or(self.terms.sort(argument).width()).filter(|&width| width <= MAX_WIDTH)?;
        Some(self.share(argument, |this, shared| match builtin {
            Builtin::IntToBv => this.bits_of(shared, width),
            _ => this.value_of(shared, width, builtin == Builtin::SbvToInt),
        }))
    }

    /// The sum of the weights of the bits that are set.
    fn value_of(&mut self, vector: TermId, width: u32, is_signed: bool) -> TermId {
        let summand = |bit| {
            let whole = self.variable(vector);
            let sides = [
                self.add(Head::Builtin(Builtin::Extract, [bit; 2]), Sort::bit_vector(1), &[whole]),
                self.bit(b"#b1"),
            ];
            let (is_set, mut weight) = (self.apply(Builtin::Equal, Sort::BOOL, &sides), self.weight(bit));
            if is_signed && bit == width - 1 {
                weight = self.apply(Builtin::Neg, Sort::INT, &[weight]);
            }
            let zero = self.numeral(0);
            self.apply(Builtin::Ite, Sort::INT, &[is_set, weight, zero])
        };
        let summands: Vec<TermId> = (0..width).map(summand).collect();
        self.associate(Builtin::Add, Sort::INT, &summands)
    }

    /// Bit k is set if the remainder by 2^(k+1), which is never negative, reaches 2^k.
    fn bits_of(&mut self, integer: TermId, width: u32) -> TermId {
        let bit = |this: &mut Self, bit| {
            let operands = [this.variable(integer), this.weight(bit + 1)];
            let sides = [this.apply(Builtin::Mod, Sort::INT, &operands), this.weight(bit)];
            let branches = [this.apply(Builtin::Ge, Sort::BOOL, &sides), this.bit(b"#b1"), this.bit(b"#b0")];
            this.apply(Builtin::Ite, Sort::bit_vector(1), &branches)
        };
        let lowest = bit(self, 0);
        (1..width).fold(lowest, |lower, index| {
            let higher = bit(self, index);
            self.apply(Builtin::Concat, Sort::bit_vector(index + 1), &[higher, lower])
        })
    }
}
