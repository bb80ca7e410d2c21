//! The application of symbols and of functions.

use super::binder::Local;
use super::term::{Frame, Task};
use super::{Checker, builtin};
use crate::diagnostic::{Code, Diagnostic, Result, counted};
use crate::ir::{Builtin, Head, List, Rank, Sort, SymbolId, TermId};
use crate::source::{Language, Origin};
use crate::syntax::Spelt;
use crate::typing::mismatch::{argument_of, unbound, wrong_count};
use crate::typing::stance::Stance;

impl Checker<'_> {
    #[inline(always)]
    pub(super) fn open_symbol(&mut self, head: Origin, frame: Frame) -> Result<()> {
        self.push_children(head, 0);
        self.push_applied(head, frame.origin);
        let given = self.state.operands.len() - frame.first;
        if self.state.local_symbols.depth() > 0
            && let Some(Local::Term(binding)) = self.state.local_symbols.find(self.key(head))
        {
            let ranges =
                std::iter::successors(Some(self.sort_of(binding)), |&sort| Some(self.unmap(sort)?.1));
            if !self.is_higher_order()
                && let arity = ranges.count() - 1
                && given < arity
            {
                let error = wrong_count(
                    Code::BadTermArity,
                    Spelt(self.text(head), Language::Tptp),
                    &counted(arity, "argument"),
                    given,
                );
                return Err(error.at(self.name_span(head)));
            }
            let function = self.add_variable(binding, head);
            self.state.values.push(function);
            self.state.frames.push(frame);
            return Ok(());
        }
        let id = match self.lookup_node(head) {
            Some(id) if self.script.signature.symbol(id).arity as usize == given => id,
            Some(id) => self.overload(id, head, given, frame.wanted)?,
            None => self.undeclared_symbol(&self.name(head), head, given, frame.wanted)?,
        };
        let symbol = self.script.signature.symbol(id);
        let (types, arity) = (symbol.parameter_count as usize, symbol.arity as usize);
        if given != types + arity && (given < types || !self.is_higher_order()) {
            return Err(self.wrong_argument_count(id, head, given));
        }
        if types + arity + given == 0 {
            let constant = self.add(Head::Symbol(id, List::default()), symbol.result, &[], head);
            self.state.values.push(constant);
            return Ok(());
        }
        let instance = if types == 0 { List::default() } else { self.type_arguments(frame.first, types)? };
        self.open_application(Frame { task: Task::Symbol(id, instance), ..frame }, arity);
        Ok(())
    }

    /// Takes `count` operands from `first` on as types.
    fn type_arguments(&mut self, first: usize, count: usize) -> Result<List> {
        let written: Vec<Origin> = self.state.operands.drain(first..first + count).collect();
        let sorts: Vec<Sort> = written.into_iter().map(|origin| self.sort(origin)).collect::<Result<_>>()?;
        Ok(self.statement.terms.store_sorts(&sorts))
    }

    /// Opens `frame` with `arity` operands at most. Any others are applied to its result.
    #[inline(always)]
    pub(super) fn open_application(&mut self, mut frame: Frame, arity: usize) {
        let extra = (self.state.operands.len() - frame.first).saturating_sub(arity);
        if extra > 0 {
            self.state.operands[frame.first..].rotate_left(arity);
            self.state.frames.push(Frame { task: Task::Apply, ..frame });
            let first = frame.first + extra;
            frame = Frame { first, next: first, wanted: None, stance: Stance::NEITHER, ..frame };
        }
        self.state.frames.push(frame);
    }

    /// In CNF and FOF a name with another number of arguments is another symbol. Otherwise it is `first`.
    fn overload(
        &mut self,
        first: SymbolId,
        head: Origin,
        arity: usize,
        wanted: Option<Sort>,
    ) -> Result<SymbolId> {
        if self.is_higher_order() || self.script.signature.symbol(first).parameter_count > 0 {
            return Ok(first);
        }
        let name = [b"$", &*self.name(head), format!(".{arity}").as_bytes()].concat();
        match self.lookup(&name) {
            None if self.is_untyped() => self.undeclared_symbol(&name, head, arity, wanted),
            known => Ok(known.unwrap_or(first)),
        }
    }

    /// Outside THF a symbol is over `$i` by default, and a predicate if it stands as a formula.
    #[cold]
    fn undeclared_symbol(
        &mut self,
        name: &[u8],
        head: Origin,
        arity: usize,
        wanted: Option<Sort>,
    ) -> Result<SymbolId> {
        let span = self.name_span(head);
        self.state.is_cascade = self.state.faulty.contains(self.text(head));
        let signature = &self.script.signature;
        if self.is_higher_order() || self.state.is_cascade {
            return Err(match signature.lookup_sort(name) {
                Some(sort) => self.with_sort_symbol(self.misplaced(head, "a term, and not a type,"), sort),
                None => {
                    unbound(self.script, "symbol", name, signature.symbols().map(|id| signature.name(id)))
                        .at(span)
                }
            });
        }
        if name.starts_with(b"$$") {
            self.script.findings.warn(Code::Extension, || {
                let message =
                    format!("the system symbol {} is read as uninterpreted", Spelt(name, Language::Tptp));
                Diagnostic::new(Code::Extension, message).at(span)
            })?;
        }
        let arguments = if arity == 0 { Vec::new() } else { vec![self.individual()?; arity] };
        let result = if wanted == Some(Sort::BOOL) { Sort::BOOL } else { self.individual()? };
        Ok(self.symbol(name, Rank { parameters: &[], arguments: &arguments, result }))
    }

    #[cold]
    fn wrong_argument_count(&self, id: SymbolId, head: Origin, given: usize) -> Diagnostic {
        let rank = self.script.signature.rank(id);
        let mut expected = counted(rank.arguments.len(), "argument");
        if !rank.parameters.is_empty() {
            expected = format!("{} and {expected}", counted(rank.parameters.len(), "type"));
        }
        let error = wrong_count(
            Code::BadTermArity,
            Spelt(self.script.signature.name(id), Language::Tptp),
            &expected,
            given,
        );
        self.with_symbol(error.at(self.name_span(head)), id)
    }

    #[inline(always)]
    fn instantiate(&mut self, symbol: SymbolId, instance: List, sort: Sort) -> Result<Sort> {
        if instance == List::default() {
            return Ok(sort);
        }
        self.script.signature.instantiate(symbol, sort, self.statement.terms.sorts(instance))
    }

    #[inline(always)]
    pub(super) fn argument_sort(&mut self, symbol: SymbolId, instance: List, index: usize) -> Result<Sort> {
        self.instantiate(symbol, instance, self.script.signature.rank(symbol).arguments[index])
    }

    /// Adds to the values a variable for an argument that a partial application leaves out. Returns its binding.
    pub(super) fn missing_argument(&mut self, sort: Sort, frame: Frame) -> TermId {
        // No variable of TPTP has such a name, so none is captured.
        let name = format!("X!{}", self.state.values.len() - frame.base + 1);
        let binding = self.add_binding(name.as_bytes(), sort, None, frame.origin);
        let variable = self.add_variable(binding, frame.origin);
        self.state.values.push(variable);
        binding
    }

    /// Makes `body` a function of the arguments that were missing.
    #[inline(always)]
    pub(super) fn abstracted(&mut self, missing: Vec<TermId>, body: TermId, frame: Frame) -> Result<TermId> {
        if missing.is_empty() {
            return Ok(body);
        }
        self.state.values.truncate(frame.base);
        self.state.values.extend(missing.into_iter().chain([body]));
        self.lambda(frame.base, frame.origin)
    }

    #[inline(always)]
    pub(super) fn close_symbol(&mut self, id: SymbolId, instance: List, frame: Frame) -> Result<TermId> {
        let symbol = self.script.signature.symbol(id);
        let (result, mut missing) = (symbol.result, Vec::new());
        for index in 0..symbol.arity as usize {
            let sort = self.argument_sort(id, instance, index)?;
            match self.state.values.get(frame.base + index) {
                Some(&argument) if self.sort_of(argument) == sort => {}
                Some(&argument) => return Err(self.wrong_argument(id, index, argument, sort)),
                None => missing.push(self.missing_argument(sort, frame)),
            }
        }
        let result = self.instantiate(id, instance, result)?;
        let term = self.add_over(Head::Symbol(id, instance), result, frame.base, frame.origin);
        self.abstracted(missing, term, frame)
    }

    #[cold]
    fn wrong_argument(&self, id: SymbolId, index: usize, argument: TermId, sort: Sort) -> Diagnostic {
        let signature = &self.script.signature;
        let role = argument_of(
            Spelt(signature.name(id), Language::Tptp),
            signature.rank(id).parameters.len() + index,
        );
        self.with_symbol(self.mismatch(argument, &role, &self.describe(sort)), id)
    }

    /// The sort of the next argument of the innermost frame, whose `wanted` is what is left of the function's.
    pub(super) fn next_domain(&mut self, frame: Frame) -> Option<Sort> {
        let rest = match self.state.values[frame.base..] {
            [] => None,
            [function] => Some(self.sort_of(function)),
            _ => frame.wanted,
        };
        let (domain, range) = rest.and_then(|sort| self.unmap(sort)).unzip();
        self.state.frames.last_mut()?.wanted = range;
        domain
    }

    pub(super) fn close_apply(&mut self, frame: Frame) -> Result<TermId> {
        let (function, arguments) = (self.state.values[frame.base], &self.state.values[frame.base + 1..]);
        if arguments.is_empty() {
            return Ok(function);
        }
        let mut sort = self.sort_of(function);
        for &argument in arguments {
            let Some((domain, range)) = self.unmap(sort) else {
                let message = format!(
                    "this argument is one too many: it is given to a term of type {}",
                    self.describe(sort)
                );
                return Err(self.error(Code::BadTermArity, self.statement.terms[argument].origin, message));
            };
            self.expect(argument, domain, || "this argument".to_owned())?;
            sort = range;
        }
        Ok(self.add_over(builtin(Builtin::Apply), sort, frame.base, frame.origin))
    }
}
