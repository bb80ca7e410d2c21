//! Says in the terms of the standard what only solvers, other languages or a later version have.

use foldhash::HashSet;

use super::orders::Orders;
use super::{Builder, Item, Next, Pass, conversions};
use crate::diagnostic::{Code, Diagnostic, Mode, Result};
use crate::ir::{
    Associativity, Builtin, Command, Head, Logic, Script, Sort, Statement, Term, TermId, Terms, Theory,
    Version, identifier_parts,
};

/// Whether to do without 2.7 where that is possible. Unless it is `wanted`, only a script in 2.7 gets it.
pub fn avoids_2_7(wanted: Option<Version>, script: &Script) -> bool {
    wanted.or(script.conventions().version) != Some(Version::V27)
}

pub struct Standardise {
    /// There is none if the script is to keep its own.
    version: Option<Version>,
    /// Whether the script has said that it is 2.7.
    claims_2_7: bool,
    /// Whether the script has a solver's own logic or command. It then stays in that dialect, where axioms and
    /// further theories could only do harm.
    is_dialect: bool,
    orders: Orders,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Repair {
    /// An integer stands for a real where the standard has no such sugar.
    Coerce,
    Expand,
    ConstantArray,
    /// A function of a declared theory, which may be a pseudo-Boolean constraint.
    Declared,
    Refuse,
}

/// Whether it converts an integer, and SMT-LIB has no text for it.
fn is_coercion(term: TermId, terms: &Terms) -> bool {
    matches!(terms[term].head, Head::Builtin(Builtin::ImplicitToReal | Builtin::ToRat, _))
        && terms.sort(terms.first(terms[term].arguments)) == Sort::INT
}

/// The logics of Reals_Ints have this sugar where an operator on reals has a real among its operands.
fn allowed_coercions(terms: &Terms) -> HashSet<TermId> {
    let mut allowed = HashSet::default();
    for node in terms.nodes() {
        let (Head::Builtin(builtin, _), operands) = (node.head, terms.arguments(node)) else { continue };
        let is_operator =
            builtin.theory() == Theory::Arithmetic && builtin.associativity() != Associativity::Fixed;
        if matches!(builtin, Builtin::RealDiv | Builtin::RatDiv)
            || (is_operator && !operands.iter().all(|&operand| is_coercion(operand, terms)))
        {
            allowed.extend(operands.iter().filter(|&&operand| is_coercion(operand, terms)));
        }
    }
    allowed
}

impl Standardise {
    pub fn new(version: Option<Version>) -> Standardise {
        Standardise { version, claims_2_7: false, is_dialect: false, orders: Orders::default() }
    }

    /// What a node with this head may need.
    #[inline(always)]
    fn repair(&self, head: Head, script: &Script) -> Option<Repair> {
        use Builtin::*;
        // This is most likely `bv2nat` or `int2bv`, for a solver that does not know their standard names.
        let is_lenient =
            || self.version.is_none() && script.findings.mode == Mode::Lenient && !self.claims_2_7;
        let Head::Builtin(builtin, _) = head else { return None };
        match builtin {
            ImplicitToReal | ToRat => Some(Repair::Coerce),
            ConstArray if !self.is_dialect => Some(Repair::ConstantArray),
            Declared if !self.is_dialect => Some(Repair::Declared),
            UbvToInt | SbvToInt | IntToBv if is_lenient() => Some(Repair::Expand),
            UbvToInt | SbvToInt | IntToBv | Pow if avoids_2_7(self.version, script) => Some(Repair::Expand),
            RealPow | SqrtBelow | SqrtAbove => Some(Repair::Refuse),
            _ => None,
        }
    }
}

impl Pass for Standardise {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let (statement, terms) = (item.statement, &item.statement.terms);
        match statement.command {
            Command::Assert(_) | Command::DeclareFun(_) => {}
            Command::SetInfo { language: Some(_), .. } => {
                self.claims_2_7 = script.conventions().version == Some(Version::V27);
            }
            Command::SetLogic(name) => {
                let name = terms.text(name);
                self.is_dialect |= Logic::named(name)
                    .map_or(matches!(name, b"QF_FD" | b"QF_ALL"), |it| it.owner().is_some());
            }
            Command::Solver(_) => self.is_dialect = true,
            ref command if command.forgets() => {
                self.is_dialect &= *command != Command::Reset;
                return next.forward(item, script).and_then(|()| self.orders.forget(item, next, script));
            }
            _ => {}
        }
        // Once an order has its predicate, every use must have it.
        let is_due = |node: &Term| self.repair(node.head, script).is_some() || self.orders.may_have(node);
        if !terms.nodes().iter().any(is_due) {
            return next.forward(item, script);
        }
        match self.orders.replace(!self.is_dialect, item, next, script)? {
            Some(statement) => self.mend(&mut Item::new(&statement, item.source_map), next, script),
            None => self.mend(item, next, script),
        }
    }
}

impl Standardise {
    fn mend(&self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let (statement, terms, signature) = (item.statement, &item.statement.terms, &script.signature);
        let is_count = |id: TermId| {
            matches!(terms[id].head, Head::Builtin(Builtin::Declared, indices)
            if comparison(terms.identifier(indices)).is_some() && signature.theories.is_extension(terms.identifier(indices)))
        };
        let is_declared =
            |id: TermId| matches!(terms[id].head, Head::Builtin(Builtin::Declared, _)) && !is_count(id);
        // A solver that reads the rest of the statement has constant arrays too.
        let keeps_arrays = script.findings.mode == Mode::Lenient
            && script.conventions().has_logic
            && (statement.excludes_axioms(signature).is_some() || terms.ids(0).any(is_declared));
        let allowed = allowed_coercions(terms);
        let is_due = |id| is_coercion(id, terms) && !allowed.contains(&id);
        let repair = |id: TermId| {
            self.repair(terms[id].head, script).filter(|repair| match repair {
                Repair::Coerce => is_due(id),
                Repair::ConstantArray => !keeps_arrays,
                Repair::Declared => is_count(id),
                Repair::Expand | Repair::Refuse => true,
            })
        };
        let repairs: Vec<Option<Repair>> = terms.ids(0).map(repair).collect();
        if repairs.iter().all(Option::is_none) {
            return next.forward(item, script);
        }
        next.rewrite(item, script, |builder| {
            builder.rewrite(|builder, visit| match repairs[visit.old.0 as usize] {
                None => Ok(visit.new),
                Some(Repair::Coerce) => coerce(builder, visit.new),
                Some(Repair::Expand) => conversions::expand(builder, visit.new),
                Some(Repair::ConstantArray) => name_constant_array(builder, visit.new, statement),
                Some(Repair::Declared) => count(builder, visit.new),
                Some(Repair::Refuse) => {
                    let name = builder.builtin_of(visit.new).map_or("", Builtin::name);
                    Err(Diagnostic::new(Code::Inexpressible, format!("SMT-LIB has no `{name}`")))
                }
            })
        })
    }
}

/// How a pseudo-Boolean constraint compares its sum with its first index.
fn comparison(identifier: &[u8]) -> Option<Builtin> {
    match identifier_parts(identifier).0 {
        b"at-most" | b"pble" => Some(Builtin::Le),
        b"at-least" | b"pbge" => Some(Builtin::Ge),
        b"pbeq" => Some(Builtin::Equal),
        _ => None,
    }
}

/// A pseudo-Boolean constraint as a sum of integers. The other indices are the weights, which are 1 if there are none.
fn count(builder: &mut Builder, constraint: TermId) -> Result<TermId> {
    let Head::Builtin(_, indices) = builder.terms[constraint].head else { return Ok(constraint) };
    let identifier = builder.terms.identifier(indices).to_vec();
    let ((_, numerals), mut summands) =
        (identifier_parts(&identifier), builder.arguments(constraint).to_vec());
    for (place, summand) in (1..).zip(&mut summands) {
        let weight = builder.number(numerals.get(place).map_or(b"1", |it| it.text), Sort::INT);
        let zero = builder.integer(0);
        *summand = builder.apply(Builtin::Ite, &[*summand, weight, zero])?;
    }
    let (sum, bound) = (builder.join(Builtin::Add, &summands)?, builder.number(numerals[0].text, Sort::INT));
    builder.apply(comparison(&identifier).unwrap_or(Builtin::Equal), &[sum, bound])
}

/// A numeral or its negation becomes a decimal, and any other integer gets `to_real`.
fn coerce(builder: &mut Builder, coercion: TermId) -> Result<TermId> {
    let (sort, integer) = (builder.terms.sort(coercion), builder.arguments(coercion)[0]);
    let magnitude = builder.magnitude(integer);
    let Some(digits) = builder.digits(magnitude).map(|digits| [digits, b".0"].concat()) else {
        let real = builder.apply(Builtin::ToReal, &[integer])?;
        return if sort == Sort::RAT { builder.apply(Builtin::ToRat, &[real]) } else { Ok(real) };
    };
    let decimal = builder.number(&digits, sort);
    if magnitude == integer { Ok(decimal) } else { builder.apply(Builtin::Neg, &[decimal]) }
}

/// A fresh symbol, with the axiom that each of its elements is the given one. By extensionality it is that array.
fn name_constant_array(builder: &mut Builder, array: TermId, statement: &Statement) -> Result<TermId> {
    let (sort, element) = (builder.terms.sort(array), builder.arguments(array)[0]);
    let polymorphic = builder.signature.sorts.has_parameters(sort).then_some("of a polymorphic sort");
    if let Some(place) = statement.excludes_axioms(builder.signature).or(polymorphic) {
        let message = format!("the standard has no constant arrays, and no axiom can stand for one {place}");
        return Err(Diagnostic::new(Code::Inexpressible, message));
    }
    let mut variables = vec![builder.variable(b"i", builder.signature.sorts.arguments(sort)[0])];
    // Solvers do far better with a constant than with a function of the element.
    let is_literal = builder.arguments(element).is_empty()
        && !matches!(builder.terms[element].head, Head::Symbol(..) | Head::Variable(_));
    let value = if is_literal { element } else { builder.variable(b"e", builder.terms.sort(element)) };
    variables.extend((!is_literal).then_some(value));
    let general = builder.fresh("const", sort, &variables[1..]);
    let selected = builder.apply(Builtin::Select, &[general, variables[0]])?;
    let axiom = builder.equal(selected, value)?;
    builder.assume("constant_array", &variables, axiom)?;
    if is_literal { Ok(general) } else { builder.with_arguments(general, &[element]) }
}
