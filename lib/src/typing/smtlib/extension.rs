//! What solvers commonly take and the standard does not have. Each becomes the standard's way to say it.

use super::Checker;
use super::error::quoted;
use super::identifier::Callee;
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{Builtin, Expected, Head, Key, RankError, Sort, SortConstructor, TermId};
use crate::source::Origin;
use crate::syntax::{NodeKind, Spelt};
use crate::typing::mismatch::argument_of;

const OTHER_NAMES: &[(&str, Builtin)] = &[
    ("implies", Builtin::Implies),
    ("iff", Builtin::Equal),
    ("bv2nat", Builtin::UbvToInt),
    ("bv2int", Builtin::UbvToInt),
    ("str.in.re", Builtin::StrInRe),
    ("str.to.re", Builtin::StrToRe),
    ("str.to.int", Builtin::StrToInt),
    ("int.to.str", Builtin::StrFromInt),
    ("str.replaceall", Builtin::StrReplaceAll),
    ("re.nostr", Builtin::ReNone),
    ("re.complement", Builtin::ReComp),
];

/// A solver's symbol that stands for a small term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Macro {
    ReduceOr,
    ReduceAnd,
    BitIte,
}

const MACROS: &[(&str, Macro, usize)] =
    &[("bvredor", Macro::ReduceOr, 1), ("bvredand", Macro::ReduceAnd, 1), ("bvite", Macro::BitIte, 3)];

impl Checker<'_> {
    pub(super) fn tolerate_symbol(&mut self, origin: Origin, fault: &str) -> Result<()> {
        let (name, parsed) = (self.text(origin), self.parsed);
        // An indexed identifier is in its own spelling already.
        let name = match parsed.node(origin).kind {
            NodeKind::Group => name.to_vec(),
            _ => Spelt(name, self.script.language).text(),
        };
        self.tolerate(Code::Extension, || {
            Diagnostic::new(Code::UnboundId, format!("{} {fault}", Quoted(&name)))
                .at(parsed.name_span(origin))
        })
    }

    /// What solvers make of a symbol that nothing declares.
    pub(super) fn solver_symbol(&mut self, origin: Origin) -> Result<Option<Callee>> {
        let name = self.text(origin);
        if self.state.faulty.contains(name) {
            return Ok(None);
        }
        if let Some(&(_, builtin)) = OTHER_NAMES.iter().find(|(other, _)| other.as_bytes() == name) {
            self.tolerate_symbol(origin, &format!("is not in the standard, which has `{}`", builtin.name()))?;
            return Ok(Some(Callee::Builtin(builtin, [0; 2])));
        }
        if let Some(&(_, found, _)) = MACROS.iter().find(|(other, ..)| other.as_bytes() == name) {
            return self
                .tolerate_symbol(origin, "is not in the standard")
                .map(|()| Some(Callee::Macro(found)));
        }
        let tested = name
            .strip_prefix(b"is-")
            .and_then(|constructor| self.script.signature.lookup(Key::new(constructor)).symbol);
        if let Some(constructor) = tested.filter(|&symbol| self.is_constructor(symbol)) {
            self.tolerate_symbol(origin, "is not in the standard, where a tester is `(_ is constructor)`")?;
            return Ok(Some(Callee::Tester(constructor)));
        }
        if let [b'-', digits @ ..] = name
            && !matches!(digits, [b'0', b'0'..=b'9', ..] | [.., b'.'])
            && let Some(kind @ (NodeKind::Numeral | NodeKind::Decimal)) = NodeKind::of_number(digits)
        {
            self.tolerate_symbol(
                origin,
                &format!("is a symbol, not a number: write `(- {})`", digits.escape_ascii()),
            )?;
            let number = self.digits(digits, kind, origin);
            return self.build(Builtin::Neg, &[number], origin).map(|negated| Some(Callee::Literal(negated)));
        }
        Ok(None)
    }

    fn build(&mut self, builtin: Builtin, arguments: &[TermId], origin: Origin) -> Result<TermId> {
        let base = self.state.values.len();
        self.state.values.extend(arguments);
        let term = self.apply_builtin(builtin, [0; 2], origin, base);
        self.state.values.truncate(base);
        term
    }

    pub(super) fn expand(&mut self, name: Macro, origin: Origin, base: usize) -> Result<TermId> {
        let arguments = self.state.values[base..].to_vec();
        let (spelling, _, arity) = MACROS[name as usize];
        if arguments.len() != arity {
            return Err(self.arity_error(Code::BadArity, Quoted(spelling.as_bytes()), arity, origin, base));
        }
        let (first, width) = (arguments[0], self.sort_of(arguments[0]).width());
        let Some(width) = width.filter(|&width| name != Macro::BitIte || width == 1) else {
            let expected = if name == Macro::BitIte {
                Expected::Sort(Sort::bit_vector(1))
            } else {
                Expected::Kind("a bit-vector")
            };
            return Err(self.argument_error(Quoted(spelling.as_bytes()), 0, expected, base));
        };
        let zero = self.decimal_bits(b"0", width, origin)?;
        match name {
            Macro::ReduceOr => {
                let is_zero = self.build(Builtin::BvComp, &[first, zero], origin)?;
                self.build(Builtin::BvNot, &[is_zero], origin)
            }
            Macro::ReduceAnd => {
                let ones = self.build(Builtin::BvNot, &[zero], origin)?;
                self.build(Builtin::BvComp, &[first, ones], origin)
            }
            Macro::BitIte => {
                let is_set = self.build(Builtin::Distinct, &[first, zero], origin)?;
                self.build(Builtin::Ite, &[is_set, arguments[1], arguments[2]], origin)
            }
        }
    }

    /// An associative symbol with one argument, or a binary one with several. Anything else is `error`.
    pub(super) fn other_arity(
        &mut self,
        builtin: Builtin,
        error: Diagnostic,
        origin: Origin,
        base: usize,
    ) -> Result<TermId> {
        use Builtin::*;
        match (builtin, &self.state.values[base..]) {
            (
                And | Or | Xor | Add | Mul | Concat | BvAnd | BvOr | BvXor | BvAdd | BvMul | StrConcat
                | ReConcat | ReUnion | ReInter,
                &[only],
            ) => {
                let sorts = &mut self.script.signature.sorts;
                if let Err(RankError::Argument(_, expected)) =
                    builtin.result([0; 2], &[only, only], &self.statement.terms, sorts)
                {
                    return Err(self.argument_error(quoted(builtin), 0, expected, base));
                }
                self.tolerate(Code::Extension, || error).map(|()| only)
            }
            (Concat | BvSub | BvXnor, &[first, _, _, ..]) => {
                self.tolerate(Code::Extension, || error)?;
                let others = self.state.values[base + 1..].to_vec();
                others.into_iter().try_fold(first, |left, right| self.build(builtin, &[left, right], origin))
            }
            _ => Err(error),
        }
    }

    /// A symbol of the integers applied to a real. Anything else is `error`.
    pub(super) fn other_sort(
        &mut self,
        builtin: Builtin,
        error: Diagnostic,
        origin: Origin,
        base: usize,
    ) -> Result<TermId> {
        let argument = self.state.values[base];
        if !matches!(builtin, Builtin::ToReal | Builtin::Abs) || self.sort_of(argument) != Sort::REAL {
            return Err(error);
        }
        self.tolerate(Code::MixedArithmetic, || error)?;
        if builtin == Builtin::ToReal {
            return Ok(argument);
        }
        // (let ((x argument)) (ite (< x 0.0) (- x) x))
        let terms = &mut self.statement.terms;
        let name = terms.store_text(b"abs.argument");
        let binding = terms.add(Head::Binding(name, Sort::REAL), Sort::REAL, &[argument], origin);
        let [tested, negated, kept] = [(); 3].map(|()| self.variable(binding, origin));
        let zero = self.digits(b"0.0", NodeKind::Decimal, origin);
        let branches = [
            self.build(Builtin::Lt, &[tested, zero], origin)?,
            self.build(Builtin::Neg, &[negated], origin)?,
            kept,
        ];
        let body = self.build(Builtin::Ite, &branches, origin)?;
        Ok(self.statement.terms.add(Head::Let, Sort::REAL, &[binding, body], origin))
    }

    /// `((as const sort) element)`
    pub(super) fn constant_array(&mut self, sort: Sort, origin: Origin, base: usize) -> Result<TermId> {
        let signature = &self.script.signature;
        let array = signature.sorts.canonical(sort);
        let Some((_, expected)) = signature.sorts.pair(SortConstructor::Array, array) else {
            return Err(self.error(
                Code::TypeMismatch,
                origin,
                format!("`const` makes an array, not {}", signature.describe(sort)),
            ));
        };
        let [element] = self.state.values[base..] else {
            return Err(self.builtin_arity_error(Builtin::ConstArray, origin, base));
        };
        self.state.values[base] = self.expect(element, expected, || argument_of(Quoted(b"const"), 0))?;
        self.tolerate_at(Code::ArrayExtension, origin, "constant arrays are not in the theory ArraysEx")?;
        Ok(self.add(Head::Builtin(Builtin::ConstArray, [0; 2]), array, origin, base))
    }
}
