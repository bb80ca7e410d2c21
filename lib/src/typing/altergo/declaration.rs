//! Declarations of types and symbols, definitions, and axioms.

use super::Checker;
use crate::diagnostic::{Quoted, Result};
use crate::ir::{Command, Rank, Sort, SortSymbolKind, SymbolKind};
use crate::source::Origin;
use crate::syntax::{Field, Kind};
use crate::typing::inference::{Body, DraftId, Few, Function, Op, Type, forget, rank};
use crate::typing::stance::Stance;

impl Checker<'_> {
    pub(super) fn declaration(&mut self) -> Result<()> {
        let (tree, name) = (self.tree, self.tree.parsed.field_text(Field::Name));
        self.provide_unit()?;
        self.import_types()?;
        forget(&mut self.rules.steps);
        match tree.parsed.kind {
            Kind::Type => match tree.several(Field::Body)?[..] {
                [head] if tree.kind(head).is_symbol() => {
                    self.type_parameters(head)?;
                    self.declare_type(head, tree.arity(head))
                }
                ref definitions => self.datatypes(definitions),
            },
            Kind::LogicDeclaration => self.logic(),
            Kind::Function | Kind::Predicate => self.definitions(),
            Kind::Axiom => self.axiom(name, tree.single(Field::Body)?),
            Kind::Rewriting => {
                tree.several(Field::Body)?.into_iter().try_for_each(|rule| self.part_axiom(name, rule, rule))
            }
            Kind::Theory => tree.field(Field::Body).try_for_each(|member| self.theory_member(member)),
            Kind::Goal => self.prove(name, tree.single(Field::Term)?),
            Kind::NamedCheckSat => self.check_sat(name, tree.single(Field::Body)?),
            _ => Err(tree.malformed(Origin::STATEMENT, "a declaration of Alt-Ergo")),
        }
    }

    /// Declares `unit` before the first statement that needs it, since a datatype would widen every logic.
    fn provide_unit(&mut self) -> Result<()> {
        if self.rules.unit.is_some() || !self.tree.ops().any(|op| matches!(op, Some(Op::Unit | Op::Void))) {
            return Ok(());
        }
        let unit = self.add_type(b"unit", 0, SortSymbolKind::Datatype { constructors: Vec::new() });
        let rank =
            Rank { parameters: &[], arguments: &[], result: self.script.signature.apply_sort(unit, &[])? };
        let void = self.add_symbol(b"void", SymbolKind::Constructor(unit), rank);
        self.script.signature.add_constructor(unit, void);
        self.rules.unit = Some((unit, void));
        self.emit(Command::DeclareDatatypes(unit.0..unit.0 + 1))
    }

    fn logic(&mut self) -> Result<()> {
        let (tree, mut names) = (self.tree, self.tree.several(Field::Body)?);
        let Some(ty) = names.pop().filter(|_| !names.is_empty()) else {
            return Err(tree.malformed(Origin::STATEMENT, "a name"));
        };
        let (mut types, mut sorts): (Few<Type>, Few<Sort>) = Default::default();
        let places = tree.nodes(ty);
        for place in tree.roots(places.start + u32::from(tree.op(ty) == Some(Op::Arrow))..places.end) {
            types.push(self.type_expression(place)?);
        }
        self.settle()?;
        for &place in &types {
            sorts.push(self.sort_of(place, ty)?);
        }
        let parameters = self.script.signature.sorts.parameters_in(&sorts);
        let is_ac = tree.field(Field::Attributes).any(|attribute| tree.op(attribute) == Some(Op::Ac));
        for &name in &names {
            let symbol = self.declare(name, rank(&parameters, &sorts))?;
            if is_ac {
                self.assert_ac(symbol, name)?;
            }
        }
        Ok(())
    }

    fn definitions(&mut self) -> Result<()> {
        let (tree, mut functions, mut rests) = (self.tree, Vec::new(), Vec::new());
        for definition in tree.several(Field::Body)? {
            if tree.op(definition) != Some(Op::Define) {
                return Err(tree.malformed(definition, "a definition"));
            }
            let parts: Few<Origin> = tree.children(definition).collect();
            let body = parts.len() - 1;
            parts[1..body - 1].iter().try_for_each(|&group| self.typed_variables(group))?;
            let variables: Vec<DraftId> = self.state.values.drain(..).collect();
            self.leave(0);
            let arguments = variables.iter().map(|&variable| self.type_of(variable)).collect();
            let result = self.type_expression(parts[body - 1])?;
            functions.push(Function { name: parts[0], parameters: Vec::new(), arguments, result });
            rests.push((variables, parts[body], std::mem::take(&mut self.state.type_variables)));
        }
        self.announce(functions.clone())?;
        let mut bodies = Vec::new();
        for (function, (variables, body, type_variables)) in functions.into_iter().zip(rests) {
            self.state.type_variables = type_variables;
            variables.iter().try_for_each(|&variable| self.enter(variable, 0))?;
            let term = self.term(body, Stance::NEITHER)?;
            self.leave(0);
            self.expect(term, function.result, || {
                format!("the body of {}", Quoted(tree.text(function.name)))
            })?;
            bodies.push(Body { variables, term });
        }
        self.warn_of_idle_steps()?;
        self.define(&bodies)
    }

    /// An axiom that is one `part` of its declaration.
    fn part_axiom(&mut self, name: Option<&[u8]>, origin: Origin, part: Origin) -> Result<()> {
        self.state.clear();
        self.state.part = Some(part);
        self.axiom(name, origin)
    }

    fn axiom(&mut self, name: Option<&[u8]>, origin: Origin) -> Result<()> {
        let formula = self.formula(origin)?;
        self.warn_of_idle_steps()?;
        self.state.is_last_formula = true;
        self.assert(name, formula)
    }

    fn theory_member(&mut self, member: Origin) -> Result<()> {
        let tree = self.tree;
        match tree.op(member) {
            Some(Op::Axiom) => {
                self.part_axiom(Some(tree.name(tree.child(member, 0))?), tree.child(member, 1), member)
            }
            // It tells the solver what to branch on, and states nothing.
            Some(Op::CaseSplit) => {
                self.state.clear();
                self.formula(tree.child(member, 1))?;
                self.warn_of_idle_steps()
            }
            _ => Err(tree.malformed(member, "an axiom or a case split")),
        }
    }
}
