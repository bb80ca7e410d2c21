//! TPTP's `$rat` read as `Real`, where that keeps satisfiability both ways.
//!
//! Linear arithmetic cannot tell the two apart: a satisfiable system has a rational solution, and quantifier
//! elimination is the same for both. What can is a product (`x * x = 2`), a test for being rational, or
//! quantifiers together with functions, which can close in on an irrational number.

use super::{Builder, Item, Next, Pass};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::Builtin::{
    Add, ImplicitToReal, IsInt, IsRat, Mul, Neg, RatDiv, RatToReal, RealDiv, Sub, ToInt, ToRat, ToReal, True,
};
use crate::ir::{
    Builtin, Command, Head, Scoped, Script, Signature, Sort, Statement, SymbolId, SymbolKind, Term, TermId,
    Terms,
};
use crate::source::Origin;

/// Refuses a script whose answer may change if `$rat` is read as `Real`, and removes needless conversions.
#[derive(Default)]
pub struct RationalsAsReals {
    seen: Seen,
    /// By node.
    values: Vec<Value>,
    /// Whether `$rat` is among a sort's parts.
    holds_rationals: Scoped<Sort, bool>,
}

/// What the script has had so far.
#[derive(Default)]
struct Seen {
    quantifier: bool,
    rational_variable: bool,
    takes_rational: bool,
    gives_rational: bool,
    /// A rational that is not a literal, used as a real for more than rounding.
    conversion: bool,
    real_product: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Value {
    /// Made of literals, and not zero.
    NonZero,
    /// Made of literals.
    Fixed,
    /// An integer or a rational, or a real made of an integer.
    Rational,
    /// A real made of a rational.
    Converted,
    Any,
}

impl Value {
    fn of_sort(sort: Sort) -> Value {
        if sort == Sort::REAL { Value::Any } else { Value::Rational }
    }

    fn is_fixed(self) -> bool {
        matches!(self, Value::NonZero | Value::Fixed)
    }
}

type Refusal = (Origin, &'static str);

const IN_A_SORT: &str = "as an argument of another sort or of a polymorphic symbol";

impl RationalsAsReals {
    fn check(&mut self, statement: &Statement, signature: &Signature) -> Result<(), Refusal> {
        let whole = |reason| (Origin::STATEMENT, reason);
        self.note_sorts(&statement.command, signature);
        self.seen.quantifier |= statement.command == Command::DefineRecursive;
        statement.symbols(signature).try_for_each(|symbol| self.declare(symbol, signature)).map_err(whole)?;
        self.values.clear();
        self.seen.check().map_err(whole)?;
        for node in statement.terms.nodes() {
            let value = self.node(node, &statement.terms).map_err(|reason| (node.origin, reason))?;
            self.values.push(value);
            self.seen.check().map_err(|reason| (node.origin, reason))?;
        }
        self.seen.conversion |=
            statement.definitions.iter().any(|definition| self.is_converted(definition.body));
        self.seen.check().map_err(whole)
    }

    /// Goes through the sorts that are new. Each comes after its arguments.
    fn note_sorts(&mut self, command: &Command, signature: &Signature) {
        let sorts = &signature.sorts;
        if command.forgets() {
            self.holds_rationals.forget(signature);
        }
        while let Some(sort) = sorts.nth(self.holds_rationals.len()) {
            let mut arguments = sorts.arguments(sorts.canonical(sort)).iter();
            let holds = arguments.any(|&argument| argument == Sort::RAT || self.holds_rationals(argument));
            self.holds_rationals.push(holds);
        }
    }

    fn holds_rationals(&self, sort: Sort) -> bool {
        self.holds_rationals.get(sort) == Some(&true)
    }

    fn is_converted(&self, term: TermId) -> bool {
        self.values[term.0 as usize] == Value::Converted
    }

    fn declare(&mut self, symbol: SymbolId, signature: &Signature) -> Result<(), &'static str> {
        let (rank, kind) = (signature.rank(symbol), signature.symbol(symbol).kind);
        if rank.arguments.iter().chain([&rank.result]).any(|&sort| self.holds_rationals(sort)) {
            return Err(IN_A_SORT);
        }
        let is_rational = |&sort: &Sort| signature.sorts.canonical(sort) == Sort::RAT;
        let takes = rank.arguments.iter().any(is_rational);
        if kind != SymbolKind::Defined {
            self.seen.takes_rational |= takes;
            self.seen.gives_rational |= !rank.arguments.is_empty() && is_rational(&rank.result);
            self.seen.rational_variable |= takes && kind == SymbolKind::Recursive;
        }
        Ok(())
    }

    fn node(&mut self, node: &Term, terms: &Terms) -> Result<Value, &'static str> {
        let arguments = terms.arguments(node);
        if !matches!(node.head, Head::Builtin(ToInt | IsInt | ToRat | IsRat, _)) {
            self.seen.conversion |= arguments.iter().any(|&argument| self.is_converted(argument));
        }
        match node.head {
            Head::Number(digits) if terms.text(digits).iter().any(|digit| matches!(digit, b'1'..=b'9')) => {
                return Ok(Value::NonZero);
            }
            Head::Number(_) => return Ok(Value::Fixed),
            Head::Forall | Head::Exists | Head::Lambda => {
                self.seen.quantifier = true;
                self.seen.rational_variable |= arguments.iter().any(|&part| terms.sort(part) == Sort::RAT);
            }
            Head::Symbol(_, instance) => {
                let is_rational = |&sort: &Sort| sort == Sort::RAT || self.holds_rationals(sort);
                if terms.sorts(instance).iter().any(is_rational) {
                    return Err(IN_A_SORT);
                }
            }
            Head::Binding(..) if self.holds_rationals(node.sort) => return Err(IN_A_SORT),
            Head::Builtin(builtin, _) if !arguments.is_empty() => {
                return self.operator(builtin, node, arguments);
            }
            _ => {}
        }
        Ok(Value::of_sort(node.sort))
    }

    fn operator(
        &mut self,
        builtin: Builtin,
        node: &Term,
        arguments: &[TermId],
    ) -> Result<Value, &'static str> {
        let values = || arguments.iter().map(|argument| self.values[argument.0 as usize]);
        let (first, open) =
            (self.values[arguments[0].0 as usize], values().filter(|value| !value.is_fixed()).count());
        let is_linear = match builtin {
            Mul => open <= 1,
            RatDiv | RealDiv => values().skip(1).all(|divisor| divisor == Value::NonZero),
            _ => true,
        };
        if !is_linear && node.sort == Sort::RAT {
            return Err("in a product or quotient that is not linear");
        }
        self.seen.real_product |= !is_linear && node.sort == Sort::REAL;
        Ok(match builtin {
            ToRat | IsRat if first == Value::Any => {
                return Err("where it matters whether a real is rational");
            }
            RatToReal if !first.is_fixed() => Value::Converted,
            ToRat if first == Value::Converted => Value::Rational,
            RatToReal | ToRat | ToReal | ImplicitToReal | Neg => first,
            Mul | RatDiv | RealDiv if values().all(|value| value == Value::NonZero) => Value::NonZero,
            Add | Sub | Mul | RatDiv | RealDiv | ToInt if open == 0 && is_linear => Value::Fixed,
            _ => Value::of_sort(node.sort),
        })
    }
}

impl Seen {
    fn check(&self) -> Result<(), &'static str> {
        if self.quantifier && self.gives_rational {
            Err("when there are both quantifiers and a function into `$rat`")
        } else if self.rational_variable && self.takes_rational {
            Err("when there are both a quantifier over `$rat` and a function of `$rat`")
        } else if self.conversion && (self.quantifier || self.real_product) {
            Err("when it is converted to `$real` among quantifiers or products")
        } else {
            Ok(())
        }
    }
}

/// What stands for a node, once every real that it tests or converts is known to be rational.
fn simplify(builder: &mut Builder, term: TermId) -> Result<TermId> {
    let (Some(outer), &[argument]) = (builder.builtin_of(term), builder.arguments(term)) else {
        return Ok(term);
    };
    match (outer, builder.builtin_of(argument), builder.arguments(argument)) {
        (IsRat, ..) => builder.apply(True, &[]),
        (ToRat, ..) if builder.terms.sort(argument) == Sort::RAT => Ok(argument),
        (ToRat, Some(RatToReal), &[rational]) => Ok(rational),
        (ToRat, Some(ImplicitToReal), &[integer]) => builder.apply(ToRat, &[integer]),
        (RatToReal, Some(ToRat), &[integer]) if builder.terms.sort(integer) == Sort::INT => {
            builder.apply(ImplicitToReal, &[integer])
        }
        _ => Ok(term),
    }
}

impl Pass for RationalsAsReals {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        self.check(item.statement, &script.signature).map_err(|(origin, reason)| {
            let message = format!("SMT-LIB has no `$rat`, and `Real` cannot stand for it {reason}");
            Diagnostic::new(Code::Inexpressible, message).at(item.source_map.span(origin))
        })?;
        let converts = |node: &Term| matches!(node.head, Head::Builtin(RatToReal | ToRat | IsRat, _));
        if !item.statement.terms.nodes().iter().any(converts) {
            return next.forward(item, script);
        }
        next.rewrite(item, script, |builder| builder.rewrite(|builder, visit| simplify(builder, visit.new)))
    }
}
