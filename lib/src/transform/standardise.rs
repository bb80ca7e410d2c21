//! Says in the terms of the standard what only solvers, other languages or a later version have.

use foldhash::HashSet;

use super::{Builder, Item, Next, Pass, conversions};
use crate::diagnostic::{Code, Diagnostic, Mode, Result};
use crate::ir::{
    Associativity, Builtin, Command, Head, Script, Sort, Statement, TermId, Terms, Theory, Version,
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
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Repair {
    /// An integer stands for a real where the standard has no such sugar.
    Coerce,
    Expand,
    ConstantArray,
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
        Standardise { version, claims_2_7: false }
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
            ConstArray => Some(Repair::ConstantArray),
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
        if let Command::SetInfo { language: Some(_), .. } = statement.command {
            self.claims_2_7 = script.conventions().version == Some(Version::V27);
        }
        if !terms.nodes().iter().any(|node| self.repair(node.head, script).is_some()) {
            return next.forward(item, script);
        }
        let allowed = allowed_coercions(terms);
        let is_due = |id| is_coercion(id, terms) && !allowed.contains(&id);
        let repair =
            |id: TermId| self.repair(terms[id].head, script).filter(|&it| it != Repair::Coerce || is_due(id));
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
                Some(Repair::Refuse) => {
                    let name = builder.builtin_of(visit.new).map_or("", Builtin::name);
                    Err(Diagnostic::new(Code::Inexpressible, format!("SMT-LIB has no `{name}`")))
                }
            })
        })
    }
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
