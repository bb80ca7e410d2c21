//! Sorts as messages show them.

use std::io::Write;

use super::{Constructor, Signature, Sort};
use crate::diagnostic::Quoted;
use crate::source::Language;
use crate::syntax::smtlib::spelling::write_symbol;

/// More than a message shows, and a bound on the work for a sort of exponential size.
const MAX_LENGTH: usize = 400;

impl Signature {
    /// The sort as it was spelt, in backticks, and what it stands for if that differs.
    pub fn describe(&self, sort: Sort) -> String {
        let spelt = Quoted(&self.spell(sort)).to_string();
        match self.sorts.canonical(sort) {
            canonical if canonical == sort => spelt,
            canonical => format!("{spelt} (that is, {})", Quoted(&self.spell(canonical))),
        }
    }

    fn spell(&self, sort: Sort) -> Vec<u8> {
        let (mut out, mut pending) = (Vec::new(), vec![Some(sort)]);
        while let Some(step) = pending.pop().filter(|_| out.len() < MAX_LENGTH) {
            let Some(sort) = step else {
                out.push(b')');
                continue;
            };
            if !out.is_empty() {
                out.push(b' ');
            }
            let arguments = self.sorts.arguments(sort);
            if !arguments.is_empty() {
                out.push(b'(');
                pending.push(None);
                pending.extend(arguments.iter().rev().copied().map(Some));
            }
            let _ = match self.sorts.constructor(sort) {
                Constructor::BitVec(width) => write!(out, "(_ BitVec {width})"),
                Constructor::Float(exponent, significand) => {
                    write!(out, "(_ FloatingPoint {exponent} {significand})")
                }
                Constructor::Symbol(id) | Constructor::Alias(id) => {
                    write_symbol(&mut out, &self.sort_symbol(id).name, Language::Smtlib27);
                    Ok(())
                }
                Constructor::Parameter(index) => out.write_all(self.sorts.parameter_name(index)),
                named => out.write_all(named.name().unwrap_or_default().as_bytes()),
            };
        }
        out
    }
}
