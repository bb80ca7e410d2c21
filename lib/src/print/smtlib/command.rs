//! Commands.

use std::ops::Range;

use super::dialect::Kept;
use super::spelling::{is_printable, is_quotable};
use super::writer::{Writer, separate, write_number};
use crate::diagnostic::{Quoted, Result};
use crate::ir::{Atom, Command, Definition, Sort, SortSymbolId, SortSymbolKind, Statement, SymbolId, TermId};
use crate::source::{Language, Origin};
use crate::syntax::smtlib::spelling::write_atom;
use crate::syntax::{Kind, NodeKind};
use crate::transform::is_literal;

const WHOLE: Origin = Origin::STATEMENT;

impl Writer<'_> {
    pub(super) fn command(&mut self, statement: &Statement) -> Result<()> {
        match &statement.command {
            Command::Assert(_) | Command::Goal(_) => self.start(Kind::Assert),
            Command::Unchecked(text) => return self.unchecked(*text),
            Command::DeclareDatatypes(group) if group.len() == 1 => self.start(Kind::DeclareDatatype),
            _ => self.start(statement.kind(self.signature)),
        }
        match statement.command {
            Command::Assert(formula) => {
                self.within_par(&statement.parameters, |this| this.term(formula.term))?
            }
            Command::Goal(formula) => {
                self.put(b" (not");
                self.term(formula.term)?;
                self.put(b")");
            }
            Command::DeclareFun(symbol) => self.declare_function(symbol)?,
            Command::Define | Command::DefineRecursive => match &statement.definitions[..] {
                [definition] => self.definition(definition, |_, _| {})?,
                definitions => self.define_mutually(definitions)?,
            },
            Command::DeclareSort(id) => self.declare_sort(id)?,
            Command::DeclareDatatypes(ref group) => self.declare_datatypes(group)?,
            Command::CheckSatAssuming(terms) => {
                if !self.terms.list(terms).iter().all(|&term| is_literal(term, self.terms)) {
                    self.note_2_7(WHOLE, Kind::CheckSatAssuming.name());
                }
                self.term_list(self.terms.list(terms))?
            }
            Command::GetValue(terms) => self.term_list(self.terms.list(terms))?,
            Command::Push(levels) | Command::Pop(levels) => write_number(self.out, levels),
            Command::SetInfo { key, value, .. } | Command::SetOption { key, value } => {
                self.atom(Atom { kind: NodeKind::Keyword, text: key })?;
                value.map_or(Ok(()), |value| self.atom(value))?
            }
            Command::Query(_, key) => self.atom(Atom { kind: NodeKind::Keyword, text: key })?,
            Command::Echo(text) => self.atom(Atom { kind: NodeKind::String, text })?,
            Command::Solver(command) => self.solver_command(command)?,
            Command::CheckSat | Command::Reset | Command::ResetAssertions => {}
            Command::Request(_) | Command::Unchecked(_) => {}
            Command::SetLogic(_) => unreachable!("the logic is written once it is known"),
        }
        self.out.push(b')');
        Ok(())
    }

    #[inline(always)]
    fn start(&mut self, kind: Kind) {
        self.out.push(b'(');
        self.put(kind.name().as_bytes());
    }

    pub(super) fn term_list(&mut self, terms: &[TermId]) -> Result<()> {
        self.open();
        terms.iter().try_for_each(|&term| self.term(term))?;
        self.put(b")");
        Ok(())
    }

    pub(super) fn atom(&mut self, Atom { kind, text }: Atom) -> Result<()> {
        let (text, mut spelling) = (self.terms.text(text), Vec::new());
        // A value declares nothing, so a string says as much as a symbol that cannot be quoted.
        let is_unquotable = kind.is_symbol() && !text.iter().all(|&byte| is_quotable(byte));
        let kind = if is_unquotable { NodeKind::String } else { kind };
        write_atom(&mut spelling, kind, text, Language::Smtlib27);
        separate(self.out);
        self.verbatim(&spelling, WHOLE)
    }

    /// Writes text that is in the syntax of SMT-LIB, which has no escape for a control character.
    pub(super) fn verbatim(&mut self, text: &[u8], origin: Origin) -> Result<()> {
        if !text.iter().all(|&byte| is_printable(byte)) {
            return Err(
                self.refuse(origin, format!("SMT-LIB cannot have the control character in {}", Quoted(text)))
            );
        }
        self.put(text);
        Ok(())
    }

    fn declare_function(&mut self, symbol: SymbolId) -> Result<()> {
        let rank = self.signature.rank(symbol);
        self.check_parameters(symbol)?;
        self.declared(symbol);
        self.within_par(rank.parameters, |this| {
            if !rank.arguments.is_empty() {
                this.open();
                rank.arguments.iter().try_for_each(|&sort| this.sort(sort, WHOLE))?;
                this.put(b")");
            }
            this.sort(rank.result, WHOLE)
        })
    }

    /// Calls `write`, within `(par (parameters) ...)` if the target has that and there are any.
    #[inline(always)]
    fn within_par(&mut self, parameters: &[Sort], write: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        if !self.style.has_par || parameters.is_empty() {
            return write(self);
        }
        self.put(b" (par");
        self.bind_parameters(parameters)?;
        write(self)?;
        self.state.names.unbind_parameters();
        self.put(b")");
        Ok(())
    }

    pub(super) fn declared(&mut self, symbol: SymbolId) {
        separate(self.out);
        self.state.names.write_symbol(self.out, symbol, self.signature);
    }

    /// A use of a symbol says nothing of a parameter that its rank does not have.
    #[inline]
    fn check_parameters(&self, symbol: SymbolId) -> Result<()> {
        let (signature, rank) = (self.signature, self.signature.rank(symbol));
        let in_rank = || signature.sorts.parameters_in(&[rank.arguments, &[rank.result]].concat()).len();
        if !signature.symbol(symbol).is_ambiguous || in_rank() == rank.parameters.len() {
            return Ok(());
        }
        let name = Quoted(signature.name(symbol));
        let message =
            format!("{name} has a sort parameter that is not in its rank, which SMT-LIB cannot say");
        Err(self.refuse(WHOLE, message).hint("`--to smt2.6` writes its instances"))
    }

    /// Writes a definition. `place` gets the output, and the index at which the body starts there.
    fn definition(&mut self, definition: &Definition, place: impl FnOnce(&mut Vec<u8>, usize)) -> Result<()> {
        self.check_parameters(definition.symbol)?;
        self.declared(definition.symbol);
        let rank = self.signature.rank(definition.symbol);
        self.within_par(rank.parameters, |this| {
            let depth = this.sorted_variables(this.terms.list(definition.variables))?;
            this.sort(rank.result, WHOLE)?;
            let start = this.out.len();
            this.term(definition.body)?;
            this.state.variables.leave(depth);
            place(this.out, start);
            Ok(())
        })
    }

    fn define_mutually(&mut self, definitions: &[Definition]) -> Result<()> {
        self.open();
        // Each body is written while its variables are in scope, and is put aside until the heads are done.
        let mut bodies = Vec::new();
        for definition in definitions {
            self.open();
            self.definition(definition, |out, start| bodies.extend(out.drain(start..)))?;
            self.put(b")");
        }
        self.put(b") (");
        self.put(bodies.trim_ascii_start());
        self.put(b")");
        Ok(())
    }

    fn sort_symbol(&mut self, id: SortSymbolId) {
        separate(self.out);
        self.state.names.write_sort_symbol(self.out, id, self.signature);
    }

    fn declare_sort(&mut self, id: SortSymbolId) -> Result<()> {
        let symbol = self.signature.sort_symbol(id);
        self.sort_symbol(id);
        match &symbol.kind {
            SortSymbolKind::Alias { parameters, body } => {
                self.bind_parameters(parameters)?;
                self.sort(*body, WHOLE)?;
                self.state.names.unbind_parameters();
            }
            SortSymbolKind::Parameter => self.note_2_7(WHOLE, Kind::DeclareSortParameter.name()),
            _ => write_number(self.out, symbol.arity.into()),
        }
        Ok(())
    }

    fn bind_parameters(&mut self, parameters: &[Sort]) -> Result<()> {
        let name = |&parameter: &Sort| self.signature.sort_identifier(parameter).name;
        self.state.names.bind_parameters(parameters.iter().map(name), self.signature);
        self.open();
        parameters.iter().try_for_each(|&parameter| self.sort(parameter, WHOLE))?;
        self.put(b")");
        Ok(())
    }

    fn declare_datatypes(&mut self, group: &Range<u32>) -> Result<()> {
        if group.len() == 1 {
            self.sort_symbol(SortSymbolId(group.start));
            return self.datatype(SortSymbolId(group.start), group);
        }
        self.open();
        for id in group.clone().map(SortSymbolId) {
            self.open();
            self.sort_symbol(id);
            write_number(self.out, self.signature.sort_symbol(id).arity.into());
            self.put(b")");
        }
        self.put(b") (");
        group.clone().try_for_each(|id| self.datatype(SortSymbolId(id), group))?;
        self.put(b")");
        Ok(())
    }

    fn datatype(&mut self, id: SortSymbolId, group: &Range<u32>) -> Result<()> {
        let (signature, constructors) = (self.signature, self.signature.constructors(id));
        let parameters = signature.rank(constructors[0]).parameters;
        if !parameters.is_empty() {
            self.open();
            self.put(b"par");
            self.bind_parameters(parameters)?;
        }
        self.open();
        for &constructor in constructors {
            self.open();
            self.declared(constructor);
            for (selector, &field) in
                signature.selectors(constructor).zip(signature.rank(constructor).arguments)
            {
                self.check_not_nested(selector, field, group)?;
                self.open();
                self.declared(selector);
                self.sort(field, WHOLE)?;
                self.put(b")");
            }
            self.put(b")");
        }
        self.put(if parameters.is_empty() { b")" } else { b"))" });
        self.state.names.unbind_parameters();
        Ok(())
    }

    /// Section 4.2.3: a datatype being declared stands only at the top of a field's sort. Solvers take more.
    fn check_not_nested(&mut self, selector: SymbolId, field: Sort, group: &Range<u32>) -> Result<()> {
        if !self.signature.sorts.nests(field, group) {
            return Ok(());
        }
        if self.style.keeps_dialect {
            self.note_kept(WHOLE, Kept::NestedDatatype);
            return Ok(());
        }
        let (name, sort) = (Quoted(self.signature.name(selector)), self.signature.describe(field));
        Err(self.refuse(
            WHOLE,
            format!("SMT-LIB has no nested datatypes, and the field {name} has the sort {sort}"),
        ))
    }
}
