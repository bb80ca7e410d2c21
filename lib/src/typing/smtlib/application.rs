//! Applications: ranks, polymorphism, `as`, and integers where reals are expected (section 3.6.3).

use super::Checker;
use super::error::quoted;
use super::identifier::Callee;
use crate::diagnostic::{Code, Quoted, Result};
use crate::ir::{
    Associativity, Builtin, Expected, Head, Indices, List, RankError, Sort, SortConstructor, SymbolId,
    SymbolKind, TermId, Theory,
};
use crate::source::Origin;
use crate::typing::mismatch::argument_of;

/// What the source says of an application besides its arguments.
#[derive(Clone, Copy, Debug)]
pub(super) enum Hint {
    None,
    /// From `as`.
    Result(Sort),
    /// The symbol's sort arguments.
    Instance(List),
}

impl Checker<'_> {
    /// Applies `callee` to the values from `base` on.
    pub(super) fn apply(
        &mut self,
        callee: Callee,
        hint: Hint,
        origin: Origin,
        base: usize,
    ) -> Result<TermId> {
        match (callee, hint) {
            (Callee::Builtin(builtin, indices), Hint::None) if builtin != Builtin::Declared => {
                self.apply_builtin(builtin, indices, origin, base)
            }
            (Callee::Literal(literal), Hint::None) if base == self.state.values.len() => Ok(literal),
            _ => self.apply_rare(callee, hint, origin, base),
        }
    }

    #[inline(always)]
    pub(super) fn apply_builtin(
        &mut self,
        builtin: Builtin,
        indices: Indices,
        origin: Origin,
        base: usize,
    ) -> Result<TermId> {
        let (arguments, terms, sorts) =
            (&self.state.values[base..], &self.statement.terms, &mut self.script.signature.sorts);
        let builtin = builtin.overload(arguments, |&term| terms.sort(term), sorts);
        match builtin.result(indices, arguments, terms, sorts) {
            Ok(sort) => Ok(self.add(Head::Builtin(builtin, indices), sort, origin, base)),
            Err(error) => self.coerce(builtin, indices, error, origin, base),
        }
    }

    /// Goes on from arguments that do not fit the rank as they are.
    #[inline(never)]
    fn coerce(
        &mut self,
        builtin: Builtin,
        indices: Indices,
        mut error: RankError,
        origin: Origin,
        base: usize,
    ) -> Result<TermId> {
        loop {
            match error {
                RankError::Other(error) => return Err(error.at(self.span(origin))),
                RankError::Arity => {
                    let error = self.builtin_arity_error(builtin, origin, base);
                    return self.other_arity((builtin, indices), error, origin, base);
                }
                RankError::Argument(index, expected) => {
                    if !self.unify_argument(index, expected, base)?
                        && !self.coerce_arguments(builtin, index, expected, base)?
                        && !self.coerce_array(builtin, index, expected, base)?
                    {
                        let error = self.argument_error(quoted(builtin), index, expected, base);
                        return self.other_sort((builtin, indices), error, origin, base);
                    }
                }
            }
            match builtin.result(
                indices,
                &self.state.values[base..],
                &self.statement.terms,
                &mut self.script.signature.sorts,
            ) {
                Ok(sort) => return Ok(self.add(Head::Builtin(builtin, indices), sort, origin, base)),
                Err(next) => error = next,
            }
        }
    }

    /// Whether solving some unknown sorts changes what the argument at `index` was refused for.
    fn unify_argument(&mut self, index: usize, expected: Expected, base: usize) -> Result<bool> {
        let arguments = &self.state.values[base..];
        let (argument, sort_of) = (arguments[index], |&term: &TermId| self.sort_of(term));
        let sort = match expected {
            Expected::Sort(sort) => Some(sort),
            Expected::Like(other) => Some(sort_of(&arguments[other])),
            Expected::Kind(_) => {
                arguments[index..].iter().map(sort_of).find(|&sort| sort != sort_of(&argument))
            }
        };
        sort.map_or(Ok(false), |sort| self.unify(argument, sort))
    }

    /// Turns integers into reals if that is what the argument at `index` needs. False if it is not.
    fn coerce_arguments(
        &mut self,
        builtin: Builtin,
        index: usize,
        expected: Expected,
        base: usize,
    ) -> Result<bool> {
        let arguments = &self.state.values[base..];
        let (actual, count) = (self.sort_of(arguments[index]), arguments.len());
        let range = match expected {
            Expected::Like(first)
                if matches!(
                    (actual, self.sort_of(arguments[first])),
                    (Sort::INT, Sort::REAL) | (Sort::REAL, Sort::INT)
                ) =>
            {
                first..count
            }
            Expected::Sort(Sort::REAL) if actual == Sort::INT && builtin == Builtin::RealDiv => 0..count,
            Expected::Sort(Sort::REAL) if actual == Sort::INT => index..index + 1,
            _ => return Ok(false),
        };
        // The logics of Reals_Ints have this for the binary operators on reals. Solvers have it everywhere.
        if !matches!(builtin.theory(), Theory::Arithmetic | Theory::Reals)
            || builtin.associativity() == Associativity::Fixed
        {
            let error = self.argument_error(quoted(builtin), index, expected, base);
            self.tolerate(Code::MixedArithmetic, || error)?;
        }
        for index in range {
            self.state.values[base + index] = self.as_real(self.state.values[base + index]);
        }
        Ok(true)
    }

    /// Likewise, turns a function or a set into an array.
    fn coerce_array(
        &mut self,
        builtin: Builtin,
        index: usize,
        expected: Expected,
        base: usize,
    ) -> Result<bool> {
        let (argument, error) = (self.state.values[base + index], |this: &Self| {
            this.argument_error(quoted(builtin), index, expected, base)
        });
        let (place, array) = match expected {
            Expected::Sort(sort) => (index, sort),
            Expected::Like(first)
                if self.is_read_as(argument, self.sort_of(self.state.values[base + first])) =>
            {
                (index, self.sort_of(self.state.values[base + first]))
            }
            Expected::Like(first) => (first, self.sort_of(argument)),
            Expected::Kind(_) if matches!(builtin, Builtin::Select | Builtin::Store) => {
                (index, self.array_sort(self.sort_of(argument), 1)?)
            }
            Expected::Kind(_) => return Ok(false),
        };
        if !self.is_read_as(self.state.values[base + place], array) {
            return Ok(false);
        }
        self.tolerate_array(error(self))?;
        self.state.values[base + place] = self.as_array(self.state.values[base + place], array);
        Ok(true)
    }

    pub(super) fn as_real(&mut self, term: TermId) -> TermId {
        let terms = &mut self.statement.terms;
        if terms.sort(term) != Sort::INT {
            return term;
        }
        terms.add(Head::Builtin(Builtin::ImplicitToReal, [0; 2]), Sort::REAL, &[term], terms[term].origin)
    }

    /// `term`, which is `role`, as a term of the sort `expected`.
    #[inline(always)]
    pub(super) fn expect(
        &mut self,
        term: TermId,
        expected: Sort,
        role: impl FnOnce() -> String,
    ) -> Result<TermId> {
        let actual = self.sort_of(term);
        if actual == expected || actual == self.script.signature.sorts.canonical(expected) {
            return Ok(term);
        }
        self.convert(term, expected, &role())
    }

    #[cold]
    fn convert(&mut self, term: TermId, expected: Sort, role: &str) -> Result<TermId> {
        if self.unify(term, expected)? {
            return Ok(term);
        }
        let error = self.mismatch(term, role, Expected::Sort(expected), &[]);
        let expected = self.script.signature.sorts.canonical(expected);
        if self.is_read_as(term, expected) {
            return self.tolerate_array(error).map(|()| self.as_array(term, expected));
        }
        if (self.sort_of(term), expected) != (Sort::INT, Sort::REAL) {
            return Err(error);
        }
        self.tolerate(Code::MixedArithmetic, || error)?;
        Ok(self.as_real(term))
    }

    fn apply_rare(&mut self, callee: Callee, hint: Hint, origin: Origin, base: usize) -> Result<TermId> {
        let term = match (callee, hint) {
            (Callee::Symbol(first), _) if self.script.signature.symbol(first).is_overloaded => {
                let symbol = self.choose_overload(first, hint, origin, base)?;
                self.apply_symbol(symbol, hint, origin, base)?
            }
            (Callee::Symbol(symbol), _) => self.apply_symbol(symbol, hint, origin, base)?,
            (Callee::OverName(name), _) if self.text(name).starts_with(b"(_ update") => {
                self.update(name, origin, base)?
            }
            (Callee::OverName(name), _) => {
                let rank = if let Hint::Instance(rank) = hint {
                    Some(self.statement.terms.sorts(rank).to_vec())
                } else {
                    None
                };
                self.apply_over_function(name, rank, origin, base)?
            }
            (_, Hint::Instance(_)) => return Err(self.malformed(origin, "a polymorphic symbol")),
            (Callee::Builtin(Builtin::ConstArray, _), Hint::Result(sort)) => {
                self.constant_array(sort, origin, base)?
            }
            (Callee::Builtin(Builtin::Declared, indices), _) => {
                let (identifier, sorts) =
                    (self.statement.terms.identifier(indices).to_vec(), &self.script.signature.sorts);
                let stated = if let Hint::Result(sort) = hint { Some(sorts.canonical(sort)) } else { None };
                self.apply_declared(&identifier, stated, origin, base)?
            }
            (Callee::Builtin(builtin, indices), _) => self.apply_builtin(builtin, indices, origin, base)?,
            (Callee::Tester(constructor), _) => self.apply_tester(constructor, origin, base)?,
            (Callee::Variable(binding), _) => self.variable(binding, origin),
            (Callee::Literal(literal), _) => literal,
        };
        if let Hint::Result(sort) = hint
            && self.sort_of(term) != self.script.signature.sorts.canonical(sort)
        {
            return Err(self.mismatch(term, "this identifier", Expected::Sort(sort), &[]));
        }
        let terms = &self.statement.terms;
        let is_constant = matches!(callee, Callee::Variable(_) | Callee::Literal(_) | Callee::Symbol(_))
            && (terms.arguments(&terms[term]).is_empty() || matches!(callee, Callee::Literal(_)));
        if is_constant && base < self.state.values.len() {
            self.apply_map(term, origin, base)
        } else {
            Ok(term)
        }
    }

    /// `(m x)` for `(@ m x)`, as the theory HO-Core itself writes.
    fn apply_map(&mut self, map: TermId, origin: Origin, base: usize) -> Result<TermId> {
        if self.script.signature.sorts.constructor(self.sort_of(map)) != SortConstructor::Map {
            let sort = self.script.signature.describe(self.spelt_sort(map));
            return Err(self.error(
                Code::BadTermArity,
                origin,
                format!("a term of sort {sort} is applied to arguments, but it is no map"),
            ));
        }
        self.state.values.insert(base, map);
        self.apply_builtin(Builtin::Apply, [0; 2], origin, base)
    }

    /// A constant that is a map comes back on its own, for the caller to apply.
    pub(super) fn apply_symbol(
        &mut self,
        id: SymbolId,
        hint: Hint,
        origin: Origin,
        base: usize,
    ) -> Result<TermId> {
        let signature = &self.script.signature;
        let (symbol, given) = (signature.symbol(id), self.state.values.len() - base);
        let arity = symbol.arity as usize;
        if given != arity && (arity > 0 || signature.sorts.constructor(symbol.result) != SortConstructor::Map)
        {
            if let Some(term) = self.misapplied(id, origin, base)? {
                return Ok(term);
            }
            let error = self.arity_error(Code::BadTermArity, self.spelt_symbol(id), arity, origin, base);
            return Err(self.with_symbol(error, id));
        }
        let (mut result, mut instance) = (symbol.result, List::default());
        if symbol.parameter_count > 0 {
            let is_open = self.is_model() && matches!(hint, Hint::None);
            let hint = if is_open { self.model_hint(id, base) } else { hint };
            let values = match (self.infer(id, hint, origin, base), hint) {
                (Err(_), Hint::None) if self.has_inference() => {
                    self.fresh_unknowns(self.script.signature.rank(id).parameters.len())?
                }
                (Err(error), Hint::None)
                    if error.code == Code::AmbiguousSymbol
                        && self.reads_solvers()
                        && self.is_constructor(id)
                        && let Some(sort) = self.sole_instance(id) =>
                {
                    self.tolerate(Code::Extension, || {
                        error.hint("z3 takes the one instance that is in use")
                    })?;
                    self.infer(id, Hint::Result(sort), origin, base)?
                }
                (values, _) => values?,
            };
            result = self
                .script
                .signature
                .instantiate(id, result, &values)
                .map_err(|error| error.at(self.span(origin)))?;
            instance = self.statement.terms.store_sorts(&values);
        }
        for index in 0..arity {
            let (argument, mut expected) =
                (self.state.values[base + index], self.script.signature.rank(id).arguments[index]);
            if self.sort_of(argument) == expected {
                continue;
            }
            if instance != List::default() {
                expected =
                    self.script.signature.instantiate(id, expected, self.statement.terms.sorts(instance))?;
            }
            if self.sort_of(argument) != self.script.signature.sorts.canonical(expected) {
                let converted = self.convert(argument, expected, &argument_of(self.spelt_symbol(id), index));
                self.state.values[base + index] = converted.map_err(|error| self.with_symbol(error, id))?;
            }
        }
        let term = self.add(
            Head::Symbol(id, instance),
            result,
            origin,
            if arity == 0 { self.state.values.len() } else { base },
        );
        if self.state.unknowns.is_empty() { Ok(term) } else { self.settle().map(|()| term) }
    }

    /// The sort arguments of a polymorphic symbol. Where the arguments disagree, the first one decides.
    fn infer(&self, id: SymbolId, hint: Hint, origin: Origin, base: usize) -> Result<Vec<Sort>> {
        let (signature, arguments) = (&self.script.signature, &self.state.values[base..]);
        let (sorts, rank, name) = (&signature.sorts, signature.rank(id), self.spelt_symbol(id));
        let mut values = vec![None; rank.parameters.len()];
        match hint {
            Hint::Instance(list) => match self.statement.terms.sorts(list) {
                given if given.len() == values.len() => {
                    return Ok(given.iter().map(|&sort| sorts.canonical(sort)).collect());
                }
                _ => return Err(self.malformed(origin, "a sort for each parameter")),
            },
            Hint::Result(sort)
                if !sorts.matches(rank.result, sorts.canonical(sort), rank.parameters, &mut values) =>
            {
                let (result, sort) = (signature.describe(rank.result), signature.describe(sort));
                let message = format!("{name} has the result sort {result}, of which {sort} is no instance");
                return Err(self.with_symbol(self.error(Code::TypeMismatch, origin, message), id));
            }
            _ => {}
        }
        let mut map = signature.symbol(id).result;
        let domains = std::iter::from_fn(|| {
            sorts.pair(SortConstructor::Map, map).map(|(domain, range)| (domain, map = range).0)
        });
        let mut misfit = None;
        for (index, (pattern, &argument)) in
            rank.arguments.iter().copied().chain(domains).zip(arguments).enumerate()
        {
            if !sorts.matches(pattern, self.sort_of(argument), rank.parameters, &mut values) {
                misfit.get_or_insert((index, pattern));
            }
        }
        values.into_iter().collect::<Option<Vec<Sort>>>().ok_or_else(|| {
            let error = match misfit {
                Some((index, pattern)) => self.argument_error(name, index, Expected::Sort(pattern), base),
                None => {
                    let result = signature.describe(rank.result);
                    let message = format!("the sort of {name} is ambiguous: it could be any {result}");
                    self.error(Code::AmbiguousSymbol, origin, message)
                        .hint("say which with `(as symbol sort)`")
                }
            };
            self.with_symbol(error, id)
        })
    }

    pub(super) fn apply_tester(
        &mut self,
        constructor: SymbolId,
        origin: Origin,
        base: usize,
    ) -> Result<TermId> {
        let signature = &self.script.signature;
        let datatype =
            self.state.values.get(base).and_then(|&argument| signature.datatype(self.sort_of(argument)));
        let constructor =
            datatype.and_then(|datatype| self.constructor_of(datatype, constructor)).unwrap_or(constructor);
        let name = || [b"(_ is ", &self.spelt_symbol(constructor).text()[..], b")"].concat();
        let [argument] = self.state.values[base..] else {
            return Err(self.arity_error(Code::BadArity, Quoted(&name()), 1, origin, base));
        };
        if signature.datatype(self.sort_of(argument)).map(SymbolKind::Constructor)
            != Some(signature.symbol(constructor).kind)
        {
            let expected = Expected::Sort(signature.rank(constructor).result);
            return Err(self.argument_error(Quoted(&name()), 0, expected, base));
        }
        Ok(self.add(Head::Tester(constructor), Sort::BOOL, origin, base))
    }
}
