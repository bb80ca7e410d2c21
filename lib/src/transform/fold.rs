//! Evaluates ground terms, and removes neutral Boolean constants.
//!
//! It writes only what the script's logic has, so that the logic stays and no statement has to wait.

use super::annotations::{holding_labels, within_patterns};
use super::graph::Graph;
use super::{Builder, Item, Next, Pass};
use crate::diagnostic::Result;
use crate::eval::{Constant, Ground, Spelling};
use crate::ir::Builtin::{
    And, Equal, False, Fp, ImplicitToReal, Implies, Ite, Neg, Not, Or, RatDiv, RealDiv, ToRat, True, Xor,
};
use crate::ir::{
    Degree, Head, Logic, Script, Signature, Sort, Statement, SymbolKind, Term, TermId, Terms, Theory,
};

pub struct Fold {
    logic: Logic,
    ground: Ground,
    /// By node, whether it is made of literals and of symbols that mean the same in every model.
    is_ground: Vec<bool>,
}

impl Default for Fold {
    fn default() -> Fold {
        Fold { logic: Logic::ALL, ground: Ground::default(), is_ground: Vec::new() }
    }
}

/// Whether its value follows from those of its arguments.
#[inline]
fn is_interpreted(head: Head, signature: &Signature) -> bool {
    match head {
        Head::Builtin(..) | Head::Tester(_) | Head::Number(_) | Head::BitVector(_) | Head::String(_) => true,
        Head::Symbol(id, _) => {
            matches!(signature.symbol(id).kind, SymbolKind::Constructor(_) | SymbolKind::Selector(_))
        }
        _ => false,
    }
}

/// Whether it is a value as scripts write one, or a conversion that has no text.
#[inline]
fn is_written(node: &Term, terms: &Terms) -> bool {
    let is_literal = |&part: &TermId| matches!(terms[part].head, Head::Number(_) | Head::BitVector(_));
    match node.head {
        Head::Builtin(Neg | Fp | ToRat, _) => terms.arguments(node).iter().all(is_literal),
        Head::Builtin(ImplicitToReal, _) | Head::Binding(..) => true,
        // A variable stays, since its value may be long.
        Head::Variable(_) => node.sort != Sort::BOOL,
        _ => node.arguments.is_empty(),
    }
}

impl Fold {
    /// Whether there may be anything to do. Most statements give nothing, and this evaluates no term.
    #[inline]
    pub fn concerns(&mut self, terms: &Terms, signature: &Signature) -> bool {
        self.is_ground.clear();
        terms.nodes().iter().any(|node| {
            let (parts, is_ground) = (terms.arguments(node), |part: &TermId| self.is_ground[part.0 as usize]);
            let is_own = match node.head {
                Head::Variable(binding) => is_ground(&binding),
                Head::Binding(..) => parts.first().is_some_and(is_ground),
                Head::Let => parts.last().is_some_and(is_ground),
                head => parts.iter().all(is_ground) && is_interpreted(head, signature),
            };
            let is_due = (is_own && !is_written(node, terms))
                || parts.iter().any(|part| is_ground(part) && terms.sort(*part) == Sort::BOOL);
            self.is_ground.push(is_own);
            is_due
        })
    }

    /// The value of a node, from those of the nodes before it.
    fn value(
        &mut self,
        node: &Term,
        terms: &Terms,
        values: &[Option<Constant>],
        script: &mut Script,
    ) -> Option<Constant> {
        let (parts, value) = (terms.arguments(node), |part: &TermId| values[part.0 as usize].as_ref());
        let is = |truth: bool, parts: &[TermId]| {
            parts.iter().any(|it| value(it).and_then(Constant::truth) == Some(truth))
        };
        match (node.head, parts) {
            (Head::Variable(binding), _) => value(&binding).cloned(),
            // No sort is empty, so a quantifier over a constant is that constant.
            (Head::Binding(..) | Head::Let | Head::Forall | Head::Exists, [.., last]) => value(last).cloned(),
            (Head::Builtin(And, _), _) if is(false, parts) => Some(Constant::of_truth(false)),
            (Head::Builtin(Or, _), _) if is(true, parts) => Some(Constant::of_truth(true)),
            (Head::Builtin(Implies, _), [premises @ .., last])
                if is(false, premises) || is(true, &[*last]) =>
            {
                Some(Constant::of_truth(true))
            }
            (Head::Builtin(Ite, _), [condition, then, otherwise]) => {
                value(if value(condition)?.truth()? { then } else { otherwise }).cloned()
            }
            (head, _)
                if is_interpreted(head, &script.signature) && parts.iter().all(|it| value(it).is_some()) =>
            {
                self.ground.apply(node, terms, parts.iter().filter_map(value), script)
            }
            _ => None,
        }
    }

    /// Whether the logic can write this value of this sort.
    fn admits(&self, spelling: &Spelling, sort: Sort) -> bool {
        let (Spelling::Number { is_negative, .. }, logic) = (spelling, self.logic) else { return true };
        let has_operators = if sort == Sort::INT { logic.numbers.ints } else { logic.numbers.reals };
        match is_negative {
            true => has_operators && logic.degree != Degree::Difference,
            false => has_operators || (sort == Sort::INT && !logic.numbers.reals),
        }
    }

    pub fn folded(&mut self, statement: &Statement, script: &mut Script) -> Result<Statement> {
        let terms = &statement.terms;
        let (has_label, is_in_pattern) = (holding_labels(terms), within_patterns(terms));
        // Only the outermost of the terms that can be written keep their values and their spellings.
        let (mut values, mut spellings) = (Vec::new(), Vec::<Option<Spelling>>::new());
        for (index, node) in terms.nodes().iter().enumerate() {
            let is_kept = has_label[index] || is_in_pattern[index];
            let value = if is_kept { None } else { self.value(node, terms, &values, script) };
            let spelling = value.as_ref().filter(|_| !is_written(node, terms)).and_then(Constant::spelling);
            let spelling = spelling.filter(|spelling| self.admits(spelling, node.sort));
            if spelling.is_some() {
                for part in terms.arguments(node) {
                    (values[part.0 as usize], spellings[part.0 as usize]) = (None, None);
                }
            }
            values.push(value);
            spellings.push(spelling);
        }
        let mut graph = Graph::of(statement);
        Builder::new(&mut graph, &mut script.signature).rewrite(|builder, visit| {
            let (index, node) = (visit.old.0 as usize, &terms[visit.old]);
            match spellings[index].take() {
                Some(spelling) => self.literal(builder, spelling, node.sort),
                None if is_in_pattern[index] => Ok(visit.new),
                None => {
                    let is_label_free = |place: usize| !has_label[terms.arguments(node)[place].0 as usize];
                    self.without_neutrals(builder, visit.new, is_label_free, statement)
                }
            }
        })?;
        Ok(graph.statements(statement).0)
    }

    fn literal(&self, builder: &mut Builder, spelling: Spelling, sort: Sort) -> Result<TermId> {
        let bits = |builder: &mut Builder, text: &str, sort| {
            let text = builder.terms.store_text(text.as_bytes());
            builder.node_at(Head::BitVector(text), sort, &[])
        };
        match spelling {
            Spelling::Builtin(builtin, indices) => builder.node(Head::Builtin(builtin, indices), &[]),
            Spelling::Number { is_negative, numerator, denominator } => {
                self.number(builder, is_negative, &numerator, denominator.as_deref(), sort)
            }
            Spelling::BitVector(text) => bits(builder, &text, sort),
            Spelling::Float(fields) => {
                let fields = fields.iter().map(|(text, width)| bits(builder, text, Sort::bit_vector(*width)));
                let fields: Vec<TermId> = fields.collect::<Result<_>>()?;
                builder.apply(Fp, &fields)
            }
            Spelling::String(text) => {
                let text = builder.terms.store_text(&text);
                builder.node(Head::String(text), &[])
            }
            Spelling::Constructor(constructor) => {
                let values = builder.signature.sorts.arguments(sort).to_vec();
                builder.call(constructor, &values, &[])
            }
        }
    }

    /// A number as a coefficient of the linear logics: `n`, `(- n)` or `(/ c n)`.
    fn number(
        &self,
        builder: &mut Builder,
        is_negative: bool,
        numerator: &str,
        denominator: Option<&str>,
        sort: Sort,
    ) -> Result<TermId> {
        let mut part = |digits: &str, is_negative: bool| {
            let (point, own) = match sort {
                Sort::REAL if self.logic.has_real_numerals() => ("", sort),
                Sort::REAL if denominator.is_none() => (".0", sort),
                _ => ("", Sort::INT),
            };
            let magnitude = builder.number([digits, point].concat().as_bytes(), own);
            let signed = if is_negative { builder.apply(Neg, &[magnitude])? } else { magnitude };
            if own == sort {
                Ok(signed)
            } else {
                builder.apply(if sort == Sort::RAT { ToRat } else { ImplicitToReal }, &[signed])
            }
        };
        let whole = part(numerator, is_negative)?;
        let Some(divisor) = denominator.map(|digits| part(digits, false)).transpose()? else {
            return Ok(whole);
        };
        builder.apply(if sort == Sort::RAT { RatDiv } else { RealDiv }, &[whole, divisor])
    }

    /// A connective without the operands that make no difference to it.
    fn without_neutrals(
        &self,
        builder: &mut Builder,
        term: TermId,
        is_label_free: impl Fn(usize) -> bool,
        statement: &Statement,
    ) -> Result<TermId> {
        let (Some(builtin), parts) = (builder.builtin_of(term), builder.arguments(term)) else {
            return Ok(term);
        };
        let is = |part: TermId, constant| builder.builtin_of(part) == Some(constant);
        let (neutral, operands) = match (builtin, parts) {
            (Ite, &[condition, ..]) if is(condition, True) || is(condition, False) => {
                let (taken, dropped) = if is(condition, True) { (1, 2) } else { (2, 1) };
                let is_safe =
                    is_label_free(dropped) && self.may_replace_ite(builder, parts[taken], statement);
                return Ok(if is_safe { parts[taken] } else { term });
            }
            (Implies, &[premise, conclusion]) if is(conclusion, False) && !is(premise, True) => {
                return builder.apply(Not, &[premise]);
            }
            (And, _) | (Equal, [_, _]) => (True, parts.len()),
            (Or | Xor, _) => (False, parts.len()),
            (Implies, _) => (True, parts.len() - 1),
            _ => return Ok(term),
        };
        let kept = parts.iter().enumerate().filter(|&(place, &part)| place >= operands || !is(part, neutral));
        let kept: Vec<TermId> = kept.map(|(_, &part)| part).collect();
        if kept.is_empty() || kept.len() == parts.len() { Ok(term) } else { builder.join(builtin, &kept) }
    }

    /// AUFLIA has `(* 2 (ite c s t))`, and not `(* 2 (+ x y))`.
    fn may_replace_ite(&self, builder: &Builder, branch: TermId, statement: &Statement) -> bool {
        let node = &builder.terms[branch];
        let is_restricted =
            node.sort.is_numeric() && self.logic.arrays && self.logic.degree == Degree::Linear;
        !is_restricted
            || match node.head {
                Head::Symbol(id, _) => builder.signature.symbol(id).kind == SymbolKind::Declared,
                Head::Builtin(builtin, _) => matches!(builtin.theory(), Theory::Core | Theory::Arrays),
                Head::Variable(binding) => {
                    builder.arguments(binding).is_empty() && statement.definitions.is_empty()
                }
                _ => false,
            }
    }
}

impl Pass for Fold {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let statement = item.statement;
        if !statement.command.has_formulas() {
            self.logic = statement.logic().unwrap_or(self.logic);
            if statement.command.forgets() {
                self.ground.forget();
            }
        } else if self.concerns(&statement.terms, &script.signature) {
            let folded = self.folded(statement, script)?;
            return next.emit(&folded, item.source_map, script);
        }
        next.forward(item, script)
    }
}
