//! The simplest values of each sort.

use num_bigint::BigUint;

use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Signature, Sort, SortConstructor, SymbolId, TermId};
use crate::reduce::text::bit_vector;
use crate::transform::Builder;

#[derive(Clone, Copy)]
pub enum Value {
    Builtin(Builtin, [u32; 2]),
    /// A number or a bit-vector.
    Digit(u8),
    String(&'static [u8]),
    Constructor(SymbolId),
}

impl Value {
    pub const TRUE: Value = Value::Builtin(Builtin::True, [0; 2]);

    /// Those of a canonical sort, the likeliest to be of use first.
    pub fn all(sort: Sort, signature: &Signature) -> Vec<Value> {
        let plain = |builtin| Value::Builtin(builtin, [0; 2]);
        match signature.sorts.constructor(sort) {
            SortConstructor::Bool => vec![Value::TRUE, plain(Builtin::False)],
            SortConstructor::Int | SortConstructor::Real | SortConstructor::BitVec(_) => {
                vec![Value::Digit(0), Value::Digit(1)]
            }
            SortConstructor::String => vec![Value::String(b""), Value::String(b"a")],
            SortConstructor::RegLan => vec![plain(Builtin::ReAll), plain(Builtin::ReNone)],
            SortConstructor::RoundingMode => vec![plain(Builtin::Rne)],
            SortConstructor::Float(exponent, significand) => {
                [Builtin::PlusZero, Builtin::NaN].map(|it| Value::Builtin(it, [exponent, significand])).into()
            }
            SortConstructor::Symbol(id) => {
                let constants =
                    signature.constructors(id).iter().filter(|&&it| signature.symbol(it).arity == 0);
                constants.take(2).map(|&it| Value::Constructor(it)).collect()
            }
            _ => Vec::new(),
        }
    }

    pub fn build(self, sort: Sort, builder: &mut Builder) -> Result<TermId> {
        match (self, sort.width()) {
            (Value::Builtin(builtin, indices), _) => builder.node(Head::Builtin(builtin, indices), &[]),
            (Value::Digit(digit), Some(width)) => {
                let text = bit_vector(&BigUint::from(digit), width).unwrap_or_else(|| digit.to_string());
                let head = Head::BitVector(builder.terms.store_text(text.as_bytes()));
                builder.node_at(head, sort, &[])
            }
            (Value::Digit(digit), None) => Ok(builder.number(&[b'0' + digit], sort)),
            (Value::String(text), _) => {
                let head = Head::String(builder.terms.store_text(text));
                builder.node(head, &[])
            }
            (Value::Constructor(symbol), _) => {
                let sorts = builder.signature.sorts.arguments(sort).to_vec();
                builder.call(symbol, &sorts, &[])
            }
        }
    }
}
