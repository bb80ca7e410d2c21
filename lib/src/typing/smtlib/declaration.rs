//! Declarations and definitions of sorts and functions (section 4.2.3).

use super::Checker;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{
    Command, Definition, Rank, Sort, SortSymbolId, SortSymbolKind, SymbolId, SymbolKind, TermId,
};
use crate::source::Origin;
use crate::syntax::{Field, Form, Kind, NodeKind};
use crate::typing::scope::VariableId;

/// A definition up to its body.
struct FunctionHead {
    name: Origin,
    parameters: Vec<Sort>,
    variables: Vec<(VariableId, TermId)>,
    arguments: Vec<Sort>,
    result: Sort,
}

impl FunctionHead {
    fn rank(&self) -> Rank<'_> {
        Rank { parameters: &self.parameters, arguments: &self.arguments, result: self.result }
    }
}

impl Checker<'_> {
    pub(super) fn name(&self) -> Origin {
        Origin(self.parsed.field(Field::Name).start as u32)
    }

    #[inline(always)]
    pub(super) fn declare(&mut self, name: Origin, kind: SymbolKind, rank: Rank) -> Result<SymbolId> {
        let (key, signature) = (self.key(self.parsed.node(name)), &mut self.script.signature);
        let id = signature.declare_key(key, kind, rank, self.parsed.source_map.at);
        let id = id.or_else(|earlier| self.declare_overload(name, earlier, kind, rank))?;
        if key.name.last() == Some(&b'\n') {
            self.note_overload(key.name);
        }
        self.check_unreserved(name).map(|()| id)
    }

    pub(super) fn declare_sort_symbol(
        &mut self,
        name: Origin,
        arity: u64,
        kind: SortSymbolKind,
    ) -> Result<SortSymbolId> {
        let arity = u32::try_from(arity)
            .map_err(|_| self.error(Code::LimitReached, name, "this sort's arity does not fit in 32 bits"))?;
        let (text, signature) = (self.text(name), &mut self.script.signature);
        let id = signature.declare_sort(text, arity, kind, self.parsed.source_map.at);
        let id = id.map_err(|earlier| {
            self.redeclared("sort", name, self.script.signature.sort_symbol(earlier).at)
        })?;
        self.check_unreserved(name).map(|()| id)
    }

    pub(super) fn declare_sort(&mut self) -> Result<Command> {
        let arity = self.count(Field::Arity, 0)?;
        self.declare_sort_symbol(self.name(), arity, SortSymbolKind::Declared).map(Command::DeclareSort)
    }

    pub(super) fn declare_sort_parameter(&mut self) -> Result<Command> {
        self.declare_sort_symbol(self.name(), 0, SortSymbolKind::Parameter).map(Command::DeclareSort)
    }

    pub(super) fn define_sort(&mut self) -> Result<Command> {
        self.listed_parameters()?;
        let count = self.statement.parameters.len();
        let body = self.sort_field()?;
        self.check_no_other_parameter(count, self.parsed.first(Field::Sort).unwrap_or(Origin::STATEMENT))?;
        let kind = SortSymbolKind::Alias { parameters: self.statement.parameters.clone(), body };
        self.declare_sort_symbol(self.name(), count as u64, kind).map(Command::DeclareSort)
    }

    /// The sort at `origin` may use only the first `count` parameters, which its declaration binds.
    pub(super) fn check_no_other_parameter(&self, count: usize, origin: Origin) -> Result<()> {
        let Some(&other) = self.statement.parameters.get(count) else { return Ok(()) };
        let message = format!(
            "the sort parameter {} is not one that this declaration binds",
            self.script.signature.describe(other)
        );
        Err(self.error(Code::UnboundId, origin, message))
    }

    #[inline(always)]
    pub(super) fn sort_field(&mut self) -> Result<Sort> {
        self.next = self.parsed.field(Field::Sort).start;
        self.sort()
    }

    #[inline(never)]
    pub(super) fn declare_function(&mut self) -> Result<SymbolId> {
        self.listed_parameters()?;
        let mut arguments = Vec::new();
        self.each(Field::Args, |this| this.sort().map(|sort| arguments.push(sort)))?;
        let result = self.sort_field()?;
        let parameters = self.rank_parameters(&arguments, result);
        let rank = Rank { parameters: &parameters, arguments: &arguments, result };
        self.declare(self.name(), SymbolKind::Declared, rank)
    }

    /// The parameters of a symbol whose rank has just been read. A typed stream may list more than it uses.
    #[inline(always)]
    fn rank_parameters(&self, arguments: &[Sort], result: Sort) -> Vec<Sort> {
        if self.statement.parameters.is_empty() {
            return Vec::new();
        }
        if self.is_explicit() {
            return self.statement.parameters.clone();
        }
        self.script.signature.sorts.parameters_in(&[arguments, &[result]].concat())
    }

    pub(super) fn define_function(&mut self) -> Result<Command> {
        let head = self.single_head()?;
        self.next = self.parsed.field(Field::Term).start;
        // The symbol is declared even if its body is at fault, so that its uses can still be checked.
        let body = self.body(&head);
        let symbol = self.declare(head.name, SymbolKind::Defined, head.rank());
        self.state.is_cascade &= symbol.is_ok();
        let symbol = symbol?;
        self.add_definition(symbol, &head, body?);
        Ok(Command::Define)
    }

    pub(super) fn define_recursive_functions(&mut self) -> Result<Command> {
        let mut heads = Vec::new();
        let bodies = if self.parsed.kind == Kind::DefineFunRec {
            heads.push(self.single_head()?);
            self.parsed.field(Field::Term)
        } else {
            self.each(Field::Heads, |this| this.listed_head().map(|head| heads.push(head)))?;
            self.parsed.field(Field::Terms)
        };
        let declare = |head: &FunctionHead| self.declare(head.name, SymbolKind::Recursive, head.rank());
        let symbols: Vec<SymbolId> = heads.iter().map(declare).collect::<Result<_>>()?;
        self.next = bodies.start;
        for (head, symbol) in heads.iter().zip(symbols) {
            if self.next < bodies.end {
                self.restore_parameters(&head.parameters);
                let body = self.body(head)?;
                self.add_definition(symbol, head, body);
            }
        }
        if heads.is_empty() || self.statement.definitions.len() < heads.len() || self.next < bodies.end {
            return Err(self.malformed(Origin::STATEMENT, "one body for each head"));
        }
        Ok(Command::DefineRecursive)
    }

    fn single_head(&mut self) -> Result<FunctionHead> {
        self.listed_parameters()?;
        let mut variables = Vec::new();
        self.each(Field::Vars, |this| this.sorted_variable().map(|variable| variables.push(variable)))?;
        let result = self.sort_field()?;
        Ok(self.head(self.name(), variables, result))
    }

    fn listed_head(&mut self) -> Result<FunctionHead> {
        let (origin, node) = self.take();
        if node.kind != NodeKind::Form(Form::Head) || node.arity < 2 {
            return Err(self.malformed(origin, "the head of a function"));
        }
        let name = self.take_name()?;
        self.statement.parameters.clear();
        self.state.local_parameters.clear();
        let has_parameters = node.arity > 2 && self.parameter_form()?;
        let variables = (2 + u32::from(has_parameters)..node.arity)
            .map(|_| self.sorted_variable())
            .collect::<Result<_>>()?;
        let result = self.sort()?;
        Ok(self.head(name, variables, result))
    }

    fn head(&self, name: Origin, variables: Vec<(VariableId, TermId)>, result: Sort) -> FunctionHead {
        let arguments: Vec<Sort> = variables.iter().map(|&(_, binding)| self.spelt_sort(binding)).collect();
        FunctionHead {
            name,
            parameters: self.rank_parameters(&arguments, result),
            variables,
            arguments,
            result,
        }
    }

    fn body(&mut self, head: &FunctionHead) -> Result<TermId> {
        for &(variable, binding) in &head.variables {
            self.enter(variable, binding, None)?;
        }
        let name = self.text(head.name);
        let body = self.term().map_err(|error| self.explain_recursion(error, name))?;
        // A function need not use its variables, so they leave without the warning.
        while self.state.scope.leave().is_some() {}
        let name = self.spelt(head.name);
        self.expect(body, head.result, || format!("the body of {name}"))
    }

    fn explain_recursion(&self, error: Diagnostic, name: &[u8]) -> Diagnostic {
        let last_read = Origin(self.next as u32 - 1);
        if error.code == Code::UnboundId && self.text(last_read) == name {
            return error.hint("a function that calls itself is defined with `define-fun-rec`");
        }
        error
    }

    fn add_definition(&mut self, symbol: SymbolId, head: &FunctionHead, body: TermId) {
        let bindings: Vec<TermId> = head.variables.iter().map(|&(_, binding)| binding).collect();
        let variables = self.statement.terms.store_list(&bindings);
        self.statement.definitions.push(Definition { symbol, variables, body });
    }
}
