//! Adding statements to a problem, and changing their terms.

use super::{Builder, Problem};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{
    Command, Formula, Head, Key, Rank, Sharing, Sort, SortConstructor, SortSymbolKind, Statement, SymbolId,
    SymbolKind, TermId,
};
use crate::source::{Position, SourceMap};
use crate::transform::{self, graph::Graph};

fn redeclared(name: &[u8]) -> Diagnostic {
    Diagnostic::new(Code::Redeclaration, format!("{} is declared already", Quoted(name)))
}

impl Problem {
    fn add(&mut self, statement: Statement) -> Result<()> {
        self.script.signature.check(&statement)?;
        self.statements.push((statement, SourceMap::default()));
        Ok(())
    }

    /// The first symbol that has had this name.
    pub fn symbol(&self, name: impl AsRef<[u8]>) -> Option<SymbolId> {
        self.script.signature.lookup(Key::new(name.as_ref())).symbol
    }

    /// `(_ BitVec width)`
    pub fn bit_vector_sort(&self, width: u32) -> Result<Sort> {
        Sort::of_width(width.into())
    }

    /// `(_ FloatingPoint exponent significand)`
    pub fn floating_point_sort(&mut self, exponent: u32, significand: u32) -> Result<Sort> {
        self.script.signature.sorts.float(exponent.into(), significand.into())
    }

    /// `(Array index element)`
    pub fn array_sort(&mut self, index: Sort, element: Sort) -> Result<Sort> {
        self.script.signature.sorts.apply(SortConstructor::Array, &[index, element])
    }

    /// Adds `(declare-sort name 0)`.
    pub fn declare_sort(&mut self, name: impl AsRef<[u8]>) -> Result<Sort> {
        let (name, signature) = (name.as_ref(), &mut self.script.signature);
        let id = signature
            .declare_sort(name, 0, SortSymbolKind::Declared, Position::default())
            .map_err(|_| redeclared(name))?;
        self.add(Command::DeclareSort(id).into()).and_then(|()| self.script.signature.apply_sort(id, &[]))
    }

    fn declare(
        &mut self,
        name: &[u8],
        kind: SymbolKind,
        arguments: &[Sort],
        result: Sort,
    ) -> Result<SymbolId> {
        let rank = Rank { parameters: &[], arguments, result };
        self.script.signature.declare(name, kind, rank, Position::default()).map_err(|_| redeclared(name))
    }

    /// Adds `(declare-fun name (arguments) result)`.
    pub fn declare_fun(
        &mut self,
        name: impl AsRef<[u8]>,
        arguments: &[Sort],
        result: Sort,
    ) -> Result<SymbolId> {
        let symbol = self.declare(name.as_ref(), SymbolKind::Declared, arguments, result)?;
        self.add(Command::DeclareFun(symbol).into()).map(|()| symbol)
    }

    /// Adds a `define-fun`, whose [variables](Builder::variable) and body `build` makes.
    pub fn define_fun(
        &mut self,
        name: impl AsRef<[u8]>,
        build: impl FnOnce(&mut Builder) -> Result<(Vec<TermId>, TermId)>,
    ) -> Result<SymbolId> {
        let mut graph = Graph::default();
        let mut terms = transform::Builder::new(&mut graph, &mut self.script.signature);
        let (variables, body) = build(&mut Builder(&mut terms))?;
        // This checks that they are variables.
        terms.bind(Head::Lambda, &variables, body)?;
        let bindings: Vec<TermId> = variables.iter().map(|&variable| terms.binding_of(variable)).collect();
        let sorts: Vec<Sort> = variables.iter().map(|&variable| graph.terms.sort(variable)).collect();
        let (symbol, mut statement) = (
            self.declare(name.as_ref(), SymbolKind::Defined, &sorts, graph.terms.sort(body))?,
            Statement::from(Command::Define),
        );
        statement.define(symbol, &graph.terms, &bindings, body, Sharing::Possible);
        self.add(statement).map(|()| symbol)
    }

    /// Adds an assertion of the formula that `build` makes. A term that it uses twice gets a `let`.
    pub fn assert(&mut self, build: impl FnOnce(&mut Builder) -> Result<TermId>) -> Result<()> {
        let mut graph = Graph::default();
        let term = build(&mut Builder(&mut transform::Builder::new(&mut graph, &mut self.script.signature)))?;
        let assertion = Statement::from(Command::Assert(Formula { name: None, term }));
        self.add(assertion.with_roots(&graph.terms, &[term], Sharing::Possible))
    }

    /// Adds `(check-sat)`.
    pub fn check_sat(&mut self) {
        self.statements.push((Command::CheckSat.into(), SourceMap::default()));
    }

    /// Replaces each term, from the leaves up, by what `rule` gives for it. That must have the same sort.
    ///
    /// After an error, the statements before the one at fault stay changed.
    pub fn rewrite_terms(
        &mut self,
        mut rule: impl FnMut(&mut Builder, TermId) -> Result<TermId>,
    ) -> Result<()> {
        let signature = &mut self.script.signature;
        for (statement, _) in &mut self.statements {
            let mut graph = Graph { sharing: Sharing::Possible, ..Graph::of(statement) };
            transform::Builder::new(&mut graph, signature).rewrite(|terms, visit| {
                if !terms.terms[visit.new].head.is_term() {
                    return Ok(visit.new);
                }
                let image = rule(&mut Builder(terms), visit.new)?;
                terms.check_alike(visit.new, image).map(|()| image)
            })?;
            let (rewritten, _) = graph.statements(statement);
            *statement = signature.check(&rewritten).map(|()| rewritten)?;
        }
        Ok(())
    }
}
