//! Functions as values, which cvc5 has in its higher-order logics and z3 has as arrays.
//!
//! Each becomes a `lambda` that applies the function, so later stages meet nothing but what SMT-LIB 2.7 has.

use super::Checker;
use super::application::Hint;
use super::identifier::Callee;
use super::model::have_same_shape;
use super::term::{Frame, Task};
use crate::diagnostic::{Code, Diagnostic, Mode, Quoted, Result, counted};
use crate::ir::{
    AS_ARRAY, Builtin, Expected, Head, Key, Meaning, Signature, Since, Sort, SortConstructor, SymbolId,
    TermId,
};
use crate::source::Origin;
use crate::syntax::{Form, NodeKind};
use crate::typing::curried;
use crate::typing::mismatch::wrong_count;

/// A function that was given fewer or more arguments than its rank has.
#[derive(Clone, Copy, Debug)]
pub(super) struct Misapplied {
    origin: Origin,
    symbol: SymbolId,
    given: usize,
}

impl Checker<'_> {
    /// `(lambda (variables) (callee arguments variables))`, with a variable for each of `domains`.
    pub(super) fn abstraction(
        &mut self,
        callee: Callee,
        arguments: &[TermId],
        domains: &[Sort],
        origin: Origin,
    ) -> Result<TermId> {
        let (mut parts, mut arguments) = (Vec::new(), arguments.to_vec());
        for (number, &sort) in (1..).zip(domains) {
            // A fresh name tells the printer that the input had no `lambda` here.
            let mut name = Vec::new();
            Signature::fresh_name(format!("x{number}").as_bytes(), None, &mut name);
            let name = self.statement.terms.store_text(&name);
            parts.push(self.add_leaf(
                Head::Binding(name, sort),
                self.script.signature.sorts.canonical(sort),
                origin,
            ));
            arguments.push(self.variable(parts[number - 1], origin));
        }
        let body = self.build_call(callee, &arguments, origin)?;
        let terms = &mut self.statement.terms;
        let sort = curried(
            &mut self.script.signature.sorts,
            parts.iter().map(|&it| terms.sort(it)),
            terms.sort(body),
        )?;
        parts.push(body);
        Ok(terms.add(Head::Lambda, sort, &parts, origin))
    }

    /// The symbol, which has the values from `base` on and so not its own number of arguments, if a solver takes that.
    #[cold]
    pub(super) fn misapplied(&mut self, id: SymbolId, origin: Origin, base: usize) -> Result<Option<TermId>> {
        let (rank, arguments) = (self.script.signature.rank(id), self.state.values[base..].to_vec());
        let (arity, given) = (rank.arguments.len(), arguments.len());
        let gives_map =
            self.script.signature.sorts.pair(SortConstructor::Map, self.script.signature.symbol(id).result);
        let is_taken =
            if given < arity { given == 0 || self.state.is_higher_order } else { gives_map.is_some() };
        if !(is_taken && rank.parameters.is_empty() && self.reads_solvers()) {
            return Ok(None);
        }
        self.state.misapplied.push(Misapplied { origin, symbol: id, given });
        if given < arity {
            let domains = rank.arguments[given..].to_vec();
            return self.abstraction(Callee::Symbol(id), &arguments, &domains, origin).map(Some);
        }
        let map = self.build_call(Callee::Symbol(id), &arguments[..arity], origin)?;
        self.build(Builtin::Apply, &[&[map], &arguments[arity..]].concat(), origin).map(Some)
    }

    /// A missing argument is far commoner than a function as a value. So that is the error if the statement's
    /// `result` shows that the term was not meant as a function, and `--lenient` is offered only if it would help.
    #[cold]
    pub(super) fn judge_misapplied(&mut self, result: Result<()>) -> Result<()> {
        let uses = std::mem::take(&mut self.state.misapplied);
        let error = |this: &Self, Misapplied { origin, symbol, given }| {
            let arity = counted(this.script.signature.symbol(symbol).arity as usize, "argument");
            let error = wrong_count(Code::BadTermArity, this.spelt_symbol(symbol), &arity, given);
            this.with_symbol(error.at(this.span(origin)), symbol)
        };
        let is_strict = self.script.findings.mode == Mode::Strict;
        match result {
            Err(found) => {
                let culprit =
                    uses.into_iter().find(|it| is_strict || found.span == Some(self.span(it.origin)));
                Err(culprit.map_or(found, |it| error(self, it)))
            }
            Ok(()) => {
                let owner = if uses[0].given == 0 { "z3 and cvc5" } else { "cvc5" };
                let error =
                    error(self, uses[0]).hint(format!("a function as a value is an extension of {owner}"));
                self.tolerate(Code::Extension, || error)
            }
        }
    }

    /// The relation that `query` names, if that takes arguments.
    pub(super) fn relation(&mut self) -> Result<Option<TermId>> {
        let node = self.peek();
        let signature = &self.script.signature;
        let symbol =
            (node.kind.is_symbol() && node.arity == 0).then(|| signature.lookup(self.key(node)).symbol);
        let is_relation =
            |&id: &SymbolId| signature.symbol(id).arity > 0 && signature.symbol(id).result == Sort::BOOL;
        let Some(id) = symbol.flatten().filter(is_relation) else {
            return Ok(None);
        };
        let (domains, (origin, _)) = (signature.rank(id).arguments.to_vec(), self.take());
        self.abstraction(Callee::Symbol(id), &[], &domains, origin).map(Some)
    }

    /// The function that is the index of the identifier at `origin`.
    pub(super) fn function_index(&mut self, origin: Origin) -> Result<Callee> {
        let indexed = self.indexed(origin).ok_or_else(|| self.malformed(origin, "an indexed identifier"))?;
        self.check_index_count(indexed, 1, origin)?;
        let name = indexed.indices[0].text;
        match self.script.signature.lookup(Key::new(name)) {
            Meaning { symbol: Some(id), .. } => Ok(Callee::Symbol(id)),
            Meaning { builtin: Some(builtin), .. } if builtin.since() != Since::Never => {
                Ok(Callee::Builtin(builtin, [0; 2]))
            }
            _ if name == b"implies" => Ok(Callee::Builtin(Builtin::Implies, [0; 2])),
            _ => Err(self.unbound_symbol(origin, name)),
        }
    }

    /// Applies `(_ map f)` or its like, which stands at `identifier`, to the values from `base` on. `rank` is the
    /// one that it states for `f`.
    pub(super) fn apply_over_function(
        &mut self,
        identifier: Origin,
        rank: Option<Vec<Sort>>,
        origin: Origin,
        base: usize,
    ) -> Result<TermId> {
        let (callee, given) = (self.function_index(identifier)?, self.argument_sorts(base));
        let name = self.indexed(identifier).map_or(&[][..], |indexed| indexed.name);
        let (signature, sorts) = (&self.script.signature, &self.script.signature.sorts);
        let domain = |(index, &sort)| {
            let (element, kind) = match name {
                b"map" => (sorts.array_parts(sort).map(|(_, element)| element), "an array"),
                b"nullable.lift" => (sorts.parts_of(b"Nullable", sort).map(|it| it[0]), "a nullable"),
                _ => (Some(sort), ""),
            };
            element.ok_or_else(|| {
                self.argument_error(Quoted(self.text(identifier)), index, Expected::Kind(kind), base)
            })
        };
        let domains: Vec<Sort> = match (name, &rank, callee) {
            (b"as-array", Some(rank), _) => rank[..rank.len() - 1].to_vec(),
            (b"as-array", None, Callee::Symbol(id)) if signature.symbol(id).parameter_count == 0 => {
                signature.rank(id).arguments.to_vec()
            }
            _ => given.iter().enumerate().map(domain).collect::<Result<_>>()?,
        };
        if domains.is_empty() || (name == b"as-array" && !given.is_empty()) {
            let message =
                "the index must be a function that takes arguments, and only `as-array` is not applied";
            return Err(self.index_error(Code::BadIndex, identifier, message));
        }
        let function = self.abstraction(callee, &[], &domains, origin)?;
        let (own, result) = self.script.signature.sorts.uncurried(self.sort_of(function), domains.len());
        if rank.is_some_and(|rank| rank != [own, vec![result]].concat()) {
            return Err(self.error(
                Code::TypeMismatch,
                identifier,
                "the function does not have this rank here",
            ));
        }
        if name == b"as-array" {
            return self
                .array_sort(self.sort_of(function), domains.len())
                .map(|sort| self.as_array(function, sort));
        }
        let typed = if name == b"nullable.lift" { name.to_vec() } else { [b"(_ ", name, b" f)"].concat() };
        self.state.values.insert(base, function);
        self.apply_declared(&typed, None, origin, base)
    }

    /// Starts on z3's identifier with a rank, which has `arity` arguments.
    pub(super) fn open_ranked(&mut self, origin: Origin, arity: u32) -> Result<Option<TermId>> {
        self.tolerate_grammar(origin, "a function with its rank is an index only in z3")?;
        let ((identifier, node), (list, sorts)) = (self.take(), self.take());
        if (node.kind, node.arity, sorts.kind) != (NodeKind::Group, 0, NodeKind::Form(Form::Params))
            || sorts.arity == 0
        {
            return Err(self.malformed(list, "an identifier and its rank"));
        }
        let canonical = |this: &mut Self| this.sort().map(|sort| this.script.signature.sorts.canonical(sort));
        let rank: Vec<Sort> = (0..sorts.arity).map(|_| canonical(self)).collect::<Result<_>>()?;
        let hint = Hint::Instance(self.statement.terms.store_sorts(&rank));
        match self.resolve_indexed(identifier)? {
            callee @ Callee::OverName(_) => self.open_application(callee, hint, origin, arity),
            Callee::Tester(constructor) => {
                let (&result, fields) = rank.split_last().unwrap_or((&Sort::BOOL, &[]));
                let constructor = self.overload(constructor, fields, Some(result));
                let constructor = constructor.into_iter().find(|&id| self.is_constructor(id));
                let error =
                    || self.error(Code::TypeMismatch, identifier, "the constructor does not have this rank");
                self.open_application(
                    Callee::Tester(constructor.ok_or_else(error)?),
                    Hint::None,
                    origin,
                    arity,
                )
            }
            _ => Err(self.malformed(identifier, "an identifier that takes a rank")),
        }
    }

    /// The sort of arrays that z3 takes a set for, or a function with at most `count` arguments. Any other sort stays.
    pub(super) fn array_sort(&mut self, sort: Sort, count: usize) -> Result<Sort> {
        let sorts = &mut self.script.signature.sorts;
        let (indices, element) = match sorts.array_parts(sort) {
            Some((indices, element)) => (indices.to_vec(), element),
            None => sorts.uncurried(sort, count),
        };
        if indices.is_empty() { Ok(sort) } else { sorts.array(&indices, element) }
    }

    /// `term` as one of the canonical sort `array`, which z3 reads it as.
    pub(super) fn as_array(&mut self, term: TermId, array: Sort) -> TermId {
        let terms = &mut self.statement.terms;
        if terms.sort(term) == array {
            return term;
        }
        let head = Head::Builtin(Builtin::Declared, terms.store_identifier(AS_ARRAY));
        terms.add(head, array, &[term], terms[term].origin)
    }

    /// Whether only z3 takes `term` where the canonical sort `wanted` is expected.
    pub(super) fn is_read_as(&self, term: TermId, wanted: Sort) -> bool {
        let (sort, sorts) = (self.sort_of(term), &self.script.signature.sorts);
        sort != wanted
            && match self.is_model() {
                // In a model, all three are the same values.
                true => have_same_shape(sorts, sort, wanted),
                false => {
                    self.reads_solvers() && !self.state.is_higher_order && sorts.is_read_as(sort, wanted)
                }
            }
    }

    /// Raises `error`, the mismatch that [`Self::as_array`] mends.
    pub(super) fn tolerate_array(&mut self, error: Diagnostic) -> Result<()> {
        self.tolerate(Code::Extension, || error.hint("only z3 takes a function or a set for an array"))
    }

    /// Starts `(set.comprehension (variables) predicate element)`, of which `callee` has been read.
    pub(super) fn open_comprehension(&mut self, callee: Callee, origin: Origin, arity: u32) -> Result<()> {
        self.open(Task::Apply(callee, Hint::None), origin, 2);
        let (first, count) = (self.next as u32, arity - 2);
        self.open_binder(Task::Predicate { first, count }, origin, count)
    }

    /// Ends the predicate's `lambda`, and starts the element's over the same variables.
    pub(super) fn open_element(&mut self, frame: Frame, first: u32, count: u32) -> Result<()> {
        self.state.frames.pop();
        let body = self.state.values[self.state.values.len() - 1];
        self.expect(body, Sort::BOOL, || "the predicate of `set.comprehension`".to_owned())?;
        let predicate = self.close_binder(Form::Lambda, frame)?;
        self.state.values.truncate(frame.base);
        self.state.values.push(predicate);
        self.state.frames.last_mut().into_iter().for_each(|comprehension| comprehension.remaining = 1);
        let element = std::mem::replace(&mut self.next, first as usize);
        self.open_binder(Task::Binder(Form::Lambda), frame.origin, count).map(|()| self.next = element)
    }
}
