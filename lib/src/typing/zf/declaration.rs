//! `val` and `def`. A symbol takes all the arguments that its type has, so that first-order problems stay so.

use foldhash::HashSet;

use super::{Checker, Role};
use crate::diagnostic::{Code, Result};
use crate::ir::{Head, SortConstructor, SymbolId};
use crate::source::{Language, Origin};
use crate::syntax::Spelt;
use crate::typing::inference::{Body, DraftId, Few, Function, Op, Shape, rank};
use crate::typing::stance::{Prenex, Stance};

impl Checker<'_> {
    pub(super) fn val(&mut self, name: Origin, ty: Origin, is_ac: bool) -> Result<()> {
        let tree = self.tree;
        tree.name(name)?;
        let is_kind = |node| matches!(tree.op(Origin(node)), Some(Op::Type));
        if is_kind(ty.0) || (tree.op(ty) == Some(Op::Arrow) && self.is_kind(ty)) {
            return self.declare_type(name, tree.nodes(ty).filter(|&node| is_kind(node)).count() - 1);
        }
        let (function, _) = self.function(name, &[], ty)?;
        let symbol = self.declare_function(&function)?;
        if is_ac { self.assert_ac(symbol, name) } else { Ok(()) }
    }

    /// Whether an arrow is `type -> ... -> type`.
    fn is_kind(&self, mut arrow: Origin) -> bool {
        let tree = self.tree;
        while tree.op(arrow) == Some(Op::Arrow)
            && tree.leading(arrow).all(|part| tree.op(part) == Some(Op::Type))
        {
            arrow = tree.last_child(arrow);
        }
        tree.op(arrow) == Some(Op::Type)
    }

    fn declare_function(&mut self, function: &Function) -> Result<SymbolId> {
        let sorts = self.sorts_of(function)?;
        self.declare(function.name, rank(&function.parameters, &sorts))
    }

    /// Reads a symbol's type, after the `groups` of variables of its definition. It leaves those in scope, and
    /// returns the ones that are terms. Read again, it has the same parameters.
    fn function(
        &mut self,
        name: Origin,
        groups: &[Origin],
        mut ty: Origin,
    ) -> Result<(Function, Vec<DraftId>)> {
        let (tree, wildcards) = (self.tree, self.state.unknowns.len());
        self.leave(0);
        self.state.types.release_parameters();
        for &group in groups {
            self.variables(group, Some(Prenex::Parameter))?;
        }
        while tree.op(ty) == Some(Op::Pi) {
            let first = self.state.values.len();
            tree.leading(ty).try_for_each(|group| self.variables(group, Some(Prenex::Parameter)))?;
            for index in first..self.state.values.len() {
                self.type_variable(self.state.values[index])?;
            }
            ty = tree.last_child(ty);
        }
        // An arrow that is written out is not built, only to be taken apart.
        let mut domains = Few::new();
        if tree.op(ty) == Some(Op::Arrow) {
            for domain in tree.leading(ty) {
                domains.push(self.type_expression(domain)?);
            }
            ty = tree.last_child(ty);
        }
        let mut result = self.type_expression(ty)?;
        if let Some(&(wildcard, _)) = self.state.unknowns.get(wildcards) {
            return Err(tree.error(Code::OpenSort, wildcard, "the type of a symbol is written in full"));
        }
        let (mut parameters, mut variables, mut arguments) = (Vec::new(), Vec::new(), Few::new());
        for index in 0..self.state.values.len() {
            let binding = self.state.values[index];
            if self.rules.roles.of(binding) == Role::Type {
                parameters.push(self.sort_of(self.type_of(binding), name)?);
            } else {
                variables.push(binding);
                arguments.push(self.type_of(binding));
            }
        }
        self.state.values.clear();
        domains.iter().for_each(|&domain| arguments.push(domain));
        while self.constructor(result) == Some(SortConstructor::Map) {
            let sides = self.state.types.arguments(result, &self.script.signature.sorts);
            arguments.push(sides[0]);
            result = sides[1];
        }
        Ok((Function { name, parameters, arguments, result }, variables))
    }

    fn head_of(&mut self, definition: Origin) -> Result<(Function, Vec<DraftId>)> {
        let (tree, op) = (self.tree, self.tree.op(definition));
        match (op, &tree.children(definition).collect::<Vec<_>>()[..]) {
            (Some(Op::Rules), &[name, ty, ..]) => self.function(name, &[], ty),
            (Some(Op::Define), &[name, ref groups @ .., ty, _])
                if groups.iter().all(|&group| tree.op(group) == Some(Op::Variables)) =>
            {
                self.function(name, groups, ty)
            }
            _ => Err(tree.malformed(definition, "a definition")),
        }
    }

    /// What follows `:=`, with a variable for every argument of the symbol.
    fn body_of(&mut self, definition: Origin) -> Result<Body> {
        let ((function, mut variables), tree) = (self.head_of(definition)?, self.tree);
        let origin = tree.last_child(definition);
        let mut names = HashSet::default();
        for name in variables.iter().map(|&variable| self.state.drafts[variable].origin) {
            if !tree.is_wildcard(name) && !names.insert(tree.text(name)) {
                let message =
                    format!("the variable {} is a parameter twice", Spelt(tree.text(name), Language::Zf));
                self.script
                    .findings
                    .warn(Code::RepeatedParameter, || tree.error(Code::RepeatedParameter, name, message))?;
            }
        }
        let mut term = self.term(origin, Stance::NEITHER)?;
        let expected = self.state.types.curried(&function.arguments[variables.len()..], function.result);
        self.expect(term, expected, || {
            format!("the body of {}", Spelt(tree.text(function.name), Language::Zf))
        })?;
        let drafts = &mut self.state.drafts;
        while let (Shape::Plain(Head::Lambda), [bindings @ .., body]) =
            (drafts[term].shape, drafts.children(term))
        {
            variables.extend(bindings);
            term = *body;
        }
        let mut arguments = Vec::new();
        for &ty in &function.arguments[variables.len()..] {
            let binding = drafts.binding(format!("x!{}", variables.len()).as_bytes(), ty, origin);
            variables.push(binding);
            arguments.push(drafts.variable(binding, origin));
        }
        Ok(Body { variables, term: self.apply(term, &arguments, origin)? })
    }

    pub(super) fn def(&mut self, definitions: &[Origin]) -> Result<()> {
        let tree = self.tree;
        let functions: Vec<Function> =
            definitions.iter().map(|&definition| Ok(self.head_of(definition)?.0)).collect::<Result<_>>()?;
        if definitions.iter().all(|&definition| tree.op(definition) == Some(Op::Define)) {
            self.announce(functions)?;
            let bodies: Vec<Body> =
                definitions.iter().map(|&definition| self.body_of(definition)).collect::<Result<_>>()?;
            return self.define(&bodies);
        }
        // Rules need not cover every argument, so they are axioms.
        self.check_distinct("function", functions.iter().map(|function| function.name))?;
        let symbols: Vec<SymbolId> =
            functions.iter().map(|function| self.declare_function(function)).collect::<Result<_>>()?;
        for (&definition, symbol) in definitions.iter().zip(symbols) {
            if tree.op(definition) == Some(Op::Define) {
                self.restart();
                self.state.part = Some(definition);
                let body = self.body_of(definition)?;
                self.assert_equation(symbol, &body)?;
                continue;
            }
            for rule in tree.children(definition).skip(2) {
                self.restart();
                self.state.part = Some(rule);
                let formula = self.formula(rule)?;
                self.assert_prenex(None, formula)?;
            }
        }
        Ok(())
    }
}
