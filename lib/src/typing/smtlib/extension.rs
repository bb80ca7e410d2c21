//! What solvers commonly take and the standard does not have. Each becomes the standard's way to say it.

use super::Checker;
use super::application::Hint;
use super::error::quoted;
use super::identifier::Callee;
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{
    Builtin, Expected, Head, Indices, Key, RankError, Sort, SortConstructor, SymbolKind, TermId,
};
use crate::source::Origin;
use crate::syntax::smtlib::spelling::Indexed;
use crate::syntax::{NodeKind, Spelt};
use crate::typing::mismatch::argument_of;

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
        let tested = name
            .strip_prefix(b"is-")
            .and_then(|constructor| self.script.signature.lookup(Key::new(constructor)).symbol);
        if let Some(constructor) = tested.filter(|&symbol| self.names_constructor(symbol)) {
            self.tolerate_symbol(
                origin,
                "is z3's and cvc5's, and in the standard a tester is `(_ is constructor)`",
            )?;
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
        if let [b'-', ratio @ ..] = name
            && NodeKind::of_solver_literal(ratio) == Some(NodeKind::SolverLiteral)
        {
            self.tolerate_symbol(origin, "is a symbol, and a number only to cvc5")?;
            let number = self.solver_literal(ratio, origin)?;
            return self.build(Builtin::Neg, &[number], origin).map(|negated| Some(Callee::Literal(negated)));
        }
        Ok(None)
    }

    pub(super) fn build(&mut self, builtin: Builtin, arguments: &[TermId], origin: Origin) -> Result<TermId> {
        self.build_call(Callee::Builtin(builtin, [0; 2]), arguments, origin)
    }

    pub(super) fn build_call(
        &mut self,
        callee: Callee,
        arguments: &[TermId],
        origin: Origin,
    ) -> Result<TermId> {
        self.over(arguments, |this, base| this.apply(callee, Hint::None, origin, base))
    }

    /// Calls `apply` with `arguments` as the last values, and with the place of the first.
    fn over(
        &mut self,
        arguments: &[TermId],
        apply: impl FnOnce(&mut Self, usize) -> Result<TermId>,
    ) -> Result<TermId> {
        let base = self.state.values.len();
        self.state.values.extend(arguments);
        let term = apply(self, base);
        self.state.values.truncate(base);
        term
    }

    pub(super) fn let_binding(&mut self, name: &[u8], value: TermId, origin: Origin) -> TermId {
        let (sort, terms) = (self.sort_of(value), &mut self.statement.terms);
        let name = terms.store_text(name);
        terms.add(Head::Binding(name, sort), sort, &[value], origin)
    }

    pub(super) fn let_term(&mut self, bindings: &[TermId], body: TermId, origin: Origin) -> TermId {
        if bindings.is_empty() {
            return body;
        }
        self.statement.terms.add(Head::Let, self.sort_of(body), &[bindings, &[body]].concat(), origin)
    }

    /// z3's `mkbv`, whose arguments are the bits from the lowest on.
    pub(super) fn bits_of_formulas(&mut self, origin: Origin, base: usize) -> Result<TermId> {
        let mut bits = None;
        for index in base..self.state.values.len() {
            let [one, zero] = [self.decimal_bits(b"1", 1, origin)?, self.decimal_bits(b"0", 1, origin)?];
            let bit = self.build(Builtin::Ite, &[self.state.values[index], one, zero], origin)?;
            bits = Some(bits.map_or(Ok(bit), |lower| self.build(Builtin::Concat, &[bit, lower], origin))?);
        }
        bits.ok_or_else(|| self.malformed(origin, "an argument"))
    }

    /// `((_ update selector) term value)`. A term that another constructor makes stays as it is.
    pub(super) fn update(&mut self, identifier: Origin, origin: Origin, base: usize) -> Result<TermId> {
        let (callee, name) = (self.function_index(identifier)?, Quoted(self.text(identifier)));
        let [term, value] = self.state.values[base..] else {
            return Err(self.arity_error(Code::BadArity, name, 2, origin, base));
        };
        let (signature, sort) = (&self.script.signature, self.sort_of(term));
        let with_constructor = |id| match signature.symbol(id).kind {
            SymbolKind::Selector(constructor) => Some((id, constructor)),
            _ => None,
        };
        let Callee::Symbol(first) = callee else {
            return Err(self.index_error(Code::BadIndex, identifier, "the index of an update is a selector"));
        };
        let Some((updated, constructor)) =
            self.overload(first, &[sort], None).into_iter().find_map(with_constructor)
        else {
            return Err(self.argument_error(
                name,
                0,
                Expected::Kind("a datatype that has this selector"),
                base,
            ));
        };
        let (binding, mut fields) = (self.let_binding(b"updated", term, origin), Vec::new());
        for selector in self.script.signature.selectors(constructor) {
            fields.push(if selector == updated {
                value
            } else {
                let whole = self.variable(binding, origin);
                self.over(&[whole], |this, base| this.apply_symbol(selector, Hint::None, origin, base))?
            });
        }
        let new = self
            .over(&fields, |this, base| this.apply_symbol(constructor, Hint::Result(sort), origin, base))?;
        let [tested, kept] = [(); 2].map(|()| self.variable(binding, origin));
        let test = self.statement.terms.add(Head::Tester(constructor), Sort::BOOL, &[tested], origin);
        self.build(Builtin::Ite, &[test, new, kept], origin)
            .map(|body| self.let_term(&[binding], body, origin))
    }

    /// `(_ fmf.card U n)`. No identifier may name a script's sort, so that becomes the domain of an argument.
    pub(super) fn cardinality(&mut self, indexed: Indexed, origin: Origin) -> Result<TermId> {
        self.check_index_count(indexed, 2, origin)?;
        let ([name, count], signature) = (indexed.indices, &mut self.script.signature);
        let symbol = signature.lookup_sort(name.text).filter(|&id| signature.sort_symbol(id).arity == 0);
        let (Some(symbol), Some(count @ [b'1'..=b'9', ..])) = (symbol, count.numeral()) else {
            let message = "the indices of `fmf.card` are a declared sort and a positive numeral";
            return Err(self.index_error(Code::BadIndex, origin, message));
        };
        let (sort, terms) = (signature.apply_sort(symbol, &[])?, &mut self.statement.terms);
        let (name, canonical) = (terms.store_text(b"_"), signature.sorts.canonical(sort));
        let parts = [
            terms.add(Head::Binding(name, sort), canonical, &[], origin),
            terms.add(Head::Builtin(Builtin::True, [0; 2]), Sort::BOOL, &[], origin),
        ];
        let domain = terms.add(
            Head::Lambda,
            signature.sorts.apply(SortConstructor::Map, &[canonical, Sort::BOOL])?,
            &parts,
            origin,
        );
        let callee = self.declared(&[b"(_ fmf.card ", count, b")"].concat());
        self.build_call(callee, &[domain], origin)
    }

    /// An associative symbol with one argument, or a binary one with several. Anything else needs an overload.
    pub(super) fn other_arity(
        &mut self,
        (builtin, indices): (Builtin, Indices),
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
            _ => self.apply_overload((builtin, indices), error, origin, base),
        }
    }

    /// A symbol of the integers applied to a real. Anything else needs an overload.
    pub(super) fn other_sort(
        &mut self,
        (builtin, indices): (Builtin, Indices),
        error: Diagnostic,
        origin: Origin,
        base: usize,
    ) -> Result<TermId> {
        let argument = self.state.values[base];
        if !matches!(builtin, Builtin::ToReal | Builtin::Abs) || self.sort_of(argument) != Sort::REAL {
            return self.apply_overload((builtin, indices), error, origin, base);
        }
        self.tolerate(Code::MixedArithmetic, || error)?;
        if builtin == Builtin::ToReal {
            return Ok(argument);
        }
        // (let ((x argument)) (ite (< x 0.0) (- x) x))
        let binding = self.let_binding(b"abs.argument", argument, origin);
        let [tested, negated, kept] = [(); 3].map(|()| self.variable(binding, origin));
        let zero = self.digits(b"0.0", NodeKind::Decimal, origin);
        let branches = [
            self.build(Builtin::Lt, &[tested, zero], origin)?,
            self.build(Builtin::Neg, &[negated], origin)?,
            kept,
        ];
        let body = self.build(Builtin::Ite, &branches, origin)?;
        Ok(self.let_term(&[binding], body, origin))
    }

    /// `((as const sort) element)`
    pub(super) fn constant_array(&mut self, sort: Sort, origin: Origin, base: usize) -> Result<TermId> {
        let signature = &self.script.signature;
        let array = signature.sorts.canonical(sort);
        let Some((_, expected)) = signature.sorts.array_parts(array) else {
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
        let own = self.array_sort(array, 0)?;
        if self.script.signature.sorts.constructor(own) != SortConstructor::Array {
            return self.apply_declared(b"const", Some(own), origin, base);
        }
        let constant = self.add(Head::Builtin(Builtin::ConstArray, [0; 2]), own, origin, base);
        Ok(self.as_array(constant, array))
    }
}
