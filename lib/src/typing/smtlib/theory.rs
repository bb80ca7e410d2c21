//! The functions of declared theories: choosing a rank, and putting in the standard's term where there is one.

use super::Checker;
use super::identifier::Callee;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{
    Builtin, Extension, Fit, Head, Indices, Key, Sort, Spelling, TermId, TheoryFunction, identifier_parts,
};
use crate::source::Origin;
use crate::syntax::smtlib::Expression;
use crate::syntax::{NodeKind, Owner};

/// What `:means` calls the arguments.
const ARGUMENTS: [&[u8]; 3] = [b"x", b"y", b"z"];

fn uses(term: &Expression, name: &[u8]) -> usize {
    usize::from(*term.text == *name) + term.items.iter().map(|item| uses(item, name)).sum::<usize>()
}

impl Checker<'_> {
    /// A function of a declared theory. It is looked for last, so that a script's own names win.
    pub(super) fn declared_function(&mut self, origin: Origin) -> Result<Option<Callee>> {
        let (identifier, theories) = (self.text(origin), self.script.signature.theories.clone());
        let is_own =
            self.parsed.node(origin).kind == NodeKind::Quoted || self.state.faulty.contains(identifier);
        let Some(ranks) = theories.function(identifier).filter(|_| !is_own) else { return Ok(None) };
        let Some(name) = ranks[0].synonym() else {
            return self
                .tolerate_extension(ranks[0].source, origin)
                .map(|()| Some(self.declared(identifier)));
        };
        let (_, indices) = identifier_parts(identifier);
        let callee = match (Builtin::indexed(name), self.indexed(origin)) {
            (Some(builtin), Some(indexed)) if !indices.is_empty() => {
                Callee::Builtin(builtin, self.indices(indexed, builtin.index_count(), origin)?)
            }
            _ => self.theory_symbol(name),
        };
        let owner = ranks[0].source.map_or("", |(_, owner)| owner.name());
        let fault =
            format!("is not in the standard, but another name for `{}` in {owner}", name.escape_ascii());
        self.tolerate_symbol(origin, &fault).map(|()| Some(callee))
    }

    pub(super) fn declared(&mut self, identifier: &[u8]) -> Callee {
        Callee::Builtin(Builtin::Declared, self.statement.terms.store_identifier(identifier))
    }

    /// The function of any theory that has the simple `name`, whatever the script has declared.
    fn theory_symbol(&mut self, name: &[u8]) -> Callee {
        match self.script.signature.lookup(Key::new(name)).builtin {
            Some(builtin) => Callee::Builtin(builtin, [0; 2]),
            None => self.declared(name),
        }
    }

    pub(super) fn tolerate_extension(
        &mut self,
        source: Option<(Extension, Owner)>,
        origin: Origin,
    ) -> Result<()> {
        let fault =
            source.map(|(_, owner)| format!("is not in the standard, but an extension of {}", owner.name()));
        fault.map_or(Ok(()), |fault| self.tolerate_symbol(origin, &fault))
    }

    pub(super) fn argument_sorts(&self, base: usize) -> Vec<Sort> {
        self.state.values[base..].iter().map(|&term| self.sort_of(term)).collect()
    }

    /// Applies a declared theory's function to the values from `base` on. `stated` comes from `as`.
    pub(super) fn apply_declared(
        &mut self,
        identifier: &[u8],
        stated: Option<Sort>,
        origin: Origin,
        base: usize,
    ) -> Result<TermId> {
        let theories = self.script.signature.theories.clone();
        let ranks = theories.function(identifier).unwrap_or_default();
        match self.choose_rank(ranks, identifier, stated, base)? {
            Some(fit) => self.apply_rank(&fit, identifier, origin, base),
            None => {
                let error = self.script.signature.misfit(identifier, &self.argument_sorts(base), stated);
                Err(error.at(self.span(origin)))
            }
        }
    }

    /// Applies a standard function at a rank that only a solver gives it. `error` stands if there is none.
    pub(super) fn apply_overload(
        &mut self,
        (builtin, indices): (Builtin, Indices),
        error: Diagnostic,
        origin: Origin,
        base: usize,
    ) -> Result<TermId> {
        let (mut identifier, theories) = (Vec::new(), self.script.signature.theories.clone());
        self.statement.terms.write_builtin(&mut identifier, builtin, indices);
        let ranks = theories.function(&identifier).unwrap_or_default();
        let Some(fit) = self.choose_rank(ranks, &identifier, None, base)? else { return Err(error) };
        let owner = fit.function.source.map_or("", |(_, owner)| owner.name());
        self.tolerate(Code::Extension, || error.hint(format!("this use is an extension of {owner}")))?;
        self.apply_rank(&fit, &identifier, origin, base)
    }

    /// The rank that the arguments fit, if need be once they are converted as the function's solver would.
    fn choose_rank<'r>(
        &mut self,
        ranks: &'r [TheoryFunction],
        identifier: &[u8],
        stated: Option<Sort>,
        base: usize,
    ) -> Result<Option<Fit<'r>>> {
        let sorts = self.argument_sorts(base);
        let signature = &mut self.script.signature;
        if let Some(fit) = signature.fit(ranks, identifier, &sorts, stated) {
            return Ok(Some(fit));
        }
        let reals: Vec<Sort> =
            sorts.iter().map(|&sort| if sort == Sort::INT { Sort::REAL } else { sort }).collect();
        if let Some(fit) =
            signature.fit(ranks.iter().filter(|it| it.takes_reals()), identifier, &reals, stated)
        {
            (base..self.state.values.len())
                .for_each(|index| self.state.values[index] = self.as_real(self.state.values[index]));
            return Ok(Some(fit));
        }
        let of_z3 = || ranks.iter().filter(|rank| matches!(rank.source, Some((_, Owner::Z3))));
        if of_z3().next().is_none() || self.is_explicit() {
            return Ok(None);
        }
        if sorts.is_empty() && stated.is_none() {
            let signature = &mut self.script.signature;
            let in_use: Vec<Sort> = signature.sorts.instances().collect();
            let mut fits =
                in_use.into_iter().filter_map(|sort| signature.fit(of_z3(), identifier, &[], Some(sort)));
            return Ok(fits.next().filter(|_| fits.next().is_none()));
        }
        let arrays: Vec<Sort> =
            sorts.iter().map(|&sort| self.array_sort(sort, usize::MAX)).collect::<Result<_>>()?;
        let Some(fit) = self.script.signature.fit(of_z3(), identifier, &arrays, stated) else {
            return Ok(None);
        };
        for (index, array) in (base..).zip(arrays) {
            self.state.values[index] = self.as_array(self.state.values[index], array);
        }
        Ok(Some(fit))
    }

    fn apply_rank(&mut self, fit: &Fit, identifier: &[u8], origin: Origin, base: usize) -> Result<TermId> {
        match &fit.function.spelling {
            Spelling::Own if identifier == b"mkbv" && fit.function.source.is_some() => {
                self.bits_of_formulas(origin, base)
            }
            Spelling::Own => {
                let head =
                    Head::Builtin(Builtin::Declared, self.statement.terms.store_identifier(identifier));
                Ok(self.add(head, fit.sort, origin, base))
            }
            Spelling::Alias(name) => {
                let (callee, arguments) = (self.theory_symbol(name), self.state.values[base..].to_vec());
                self.build_call(callee, &arguments, origin)
            }
            Spelling::Term(term) => {
                let mut arguments = self.state.values[base..].to_vec();
                for (argument, name) in
                    arguments.iter_mut().zip(ARGUMENTS).filter(|(_, name)| uses(term, name) != 1)
                {
                    *argument = self.let_binding(name, *argument, origin);
                }
                let body = self.meaning(term, fit, &arguments, origin)?;
                let is_binding =
                    |&part: &TermId| matches!(self.statement.terms[part].head, Head::Binding(..));
                let bindings: Vec<TermId> = arguments.into_iter().filter(is_binding).collect();
                Ok(self.let_term(&bindings, body, origin))
            }
        }
    }

    /// The term that follows `:means`. An argument that it does not use just once is given by its binding.
    fn meaning(
        &mut self,
        term: &Expression,
        fit: &Fit,
        arguments: &[TermId],
        origin: Origin,
    ) -> Result<TermId> {
        if let Some(index) = ARGUMENTS.iter().position(|name| **name == *term.text) {
            let is_bound = matches!(self.statement.terms[arguments[index]].head, Head::Binding(..));
            return Ok(if is_bound { self.variable(arguments[index], origin) } else { arguments[index] });
        }
        let text = &*term.text;
        let literal = match term.kind {
            Some(NodeKind::Numeral) => Some((Head::Number as fn(_) -> Head, text, Sort::INT)),
            Some(NodeKind::Decimal) => Some((Head::Number as _, text, Sort::REAL)),
            Some(NodeKind::String) => Some((Head::String as _, &text[1..text.len() - 1], Sort::STRING)),
            _ => None,
        };
        if let Some((head, text, sort)) = literal {
            let head = head(self.statement.terms.store_text(text));
            return Ok(self.add_leaf(head, sort, origin));
        }
        let (head, operands) = term.application();
        let (name, indices) = head.identifier().unwrap_or_default();
        let mut numbers = [0; 2];
        for (number, index) in numbers.iter_mut().zip(indices) {
            *number = lexical_core::parse(fit.numeral(&index.text).unwrap_or(&index.text)).map_err(|_| {
                self.index_error(Code::LimitReached, origin, "this index does not fit in 32 bits")
            })?;
        }
        let callee = match (Builtin::indexed(name), name.strip_prefix(b"bv")) {
            _ if indices.is_empty() => self.theory_symbol(name),
            (Some(builtin), _) => Callee::Builtin(builtin, numbers),
            (None, value) => {
                let value = value.unwrap_or_default();
                return self.decimal_bits(fit.numeral(value).unwrap_or(value), numbers[0], origin);
            }
        };
        let operands = operands.iter().map(|operand| self.meaning(operand, fit, arguments, origin));
        let operands: Vec<TermId> = operands.collect::<Result<_>>()?;
        self.build_call(callee, &operands, origin)
    }
}
