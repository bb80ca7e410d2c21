//! Statements that are formulas, and attributes.

use super::Checker;
use crate::diagnostic::Result;
use crate::ir::{Head, Sort};
use crate::source::Origin;
use crate::syntax::{Field, Kind};
use crate::typing::inference::{DraftId, Op, forget};
use crate::typing::stance::{Prenex, Stance};

impl<'a> Checker<'a> {
    pub(super) fn statement(&mut self) -> Result<()> {
        let tree = self.tree;
        self.forget_variables();
        let attributes = || tree.field(Field::Attributes);
        let is_ac = attributes().any(|attribute| matches!(tree.name(attribute), Ok(b"ac" | b"AC")));
        match tree.parsed.kind {
            Kind::Val => match tree.several(Field::Body)?[..] {
                [name, ty] => self.val(name, ty, is_ac),
                _ => Err(tree.malformed(Origin::STATEMENT, "a name with its type")),
            },
            Kind::Def => {
                let definitions = tree.several(Field::Body)?;
                self.def(&definitions)?;
                definitions.into_iter().filter(|_| is_ac).try_for_each(|definition| {
                    let name = tree.child(definition, 0);
                    let symbol = self.symbol(tree.key(name));
                    symbol.map_or(Ok(()), |symbol| self.assert_ac(symbol, name))
                })
            }
            Kind::Data => self.datatypes(&tree.several(Field::Body)?),
            Kind::Rewrite | Kind::Lemma => {
                self.state_formula(self.given_name(attributes()), tree.single(Field::Body)?)
            }
            Kind::Assert | Kind::Goal => match tree.single(Field::Term)? {
                term if tree.op(term) == Some(Op::Attributed) => {
                    self.state_formula(self.given_name(tree.leading(term)), tree.last_child(term))
                }
                term => self.state_formula(None, term),
            },
            _ => Err(tree.malformed(Origin::STATEMENT, "a statement of Zipperposition")),
        }
    }

    /// Forgets the formula or the declaration in hand.
    pub(super) fn restart(&mut self) {
        self.state.clear();
        self.forget_variables();
    }

    fn forget_variables(&mut self) {
        self.rules.roles.clear();
        forget(&mut self.rules.quantified);
    }

    fn given_name(&self, mut attributes: impl Iterator<Item = Origin>) -> Option<&'a [u8]> {
        let tree = self.tree;
        let attribute =
            attributes.find(|&attribute| tree.text(attribute) == b"name" && tree.arity(attribute) == 1)?;
        Some(tree.text(tree.child(attribute, 0)))
    }

    fn state_formula(&mut self, name: Option<&[u8]>, origin: Origin) -> Result<()> {
        let kind = self.tree.parsed.kind;
        let stance = if kind == Kind::Goal { Stance::ASSERTED.negated() } else { Stance::ASSERTED };
        let formula = self.formula_with(origin, stance)?;
        self.state.is_last_formula = true;
        match kind {
            // No goal can ask for a type. Its negation holds for all types, and leaves `false` to prove.
            Kind::Goal if self.rules.quantified.values().any(|&(prenex, _)| prenex == Prenex::Parameter) => {
                let negation = self.operator(Op::Not, &[formula], origin)?;
                self.fix_unknowns()?;
                self.assert_prenex(name, negation)?;
                let absurdity = self.operator(Op::False, &[], origin)?;
                self.goal(name, absurdity)
            }
            Kind::Goal => self.goal(name, formula),
            // A lemma is a cut: the prover uses it only where it has proved it, so it may be false.
            Kind::Lemma => {
                let binding = self.state.drafts.bound_value(b"lemma", formula, origin);
                let lemma = self.state.drafts.variable(binding, origin);
                let negation = self.operator(Op::Not, &[lemma], origin)?;
                let either = self.operator(Op::Or, &[lemma, negation], origin)?;
                let cut = self.state.drafts.bind(Head::Let, &[binding], either, origin);
                self.assert(name, cut)
            }
            _ => self.assert_prenex(name, formula),
        }
    }

    /// Asserts a formula, with a new type for each variable that says that there is one.
    pub(super) fn assert_prenex(&mut self, name: Option<&[u8]>, formula: DraftId) -> Result<()> {
        if self.rules.quantified.is_empty() {
            return self.assert(name, formula);
        }
        let mut witnesses: Vec<(Origin, Sort)> = (self.rules.quantified.iter())
            .filter_map(|(&parameter, &(prenex, origin))| {
                (prenex == Prenex::Witness).then_some((origin, parameter))
            })
            .collect();
        witnesses.sort_unstable();
        // The formula holds for each type that it leaves open, and the witness could depend on that.
        if let Some(&(variable, _)) = witnesses.first().filter(|_| self.state.types.open().next().is_some()) {
            return Err(self.not_prenex(variable).hint("write the type of each variable"));
        }
        let (mut parameters, mut sorts) = (Vec::new(), Vec::new());
        for (variable, parameter) in witnesses {
            parameters.push(parameter);
            sorts.push(self.fresh_type(self.tree.variable_name(variable))?);
        }
        self.assert_instance(name, formula, &parameters, &sorts)
    }
}
