//! The shape that the CHC competition asks of a script in the logic `HORN`.
//!
//! A clause is `(forall (...) (=> tail head))`, `(not tail)` or a head. The arguments of a predicate may be any
//! constraint's terms, and `let` and annotations are looked through.

use super::site::Subject;
use crate::ir::{Builtin, Command, Head, Signature, Sort, Statement, SymbolKind, Term, TermId, Terms};
use crate::source::Origin;

/// What a term can be in a clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Part {
    /// It has no predicate.
    Constraint,
    /// `true` or `false`: a constraint that can be a head too.
    Truth,
    Atom,
    /// A conjunction of atoms and constraints.
    Tail,
    Clause,
    /// It is none of these, because of this subterm.
    Fault(TermId),
}

#[derive(Default)]
pub struct Clauses {
    /// By node.
    parts: Vec<Part>,
}

impl Clauses {
    /// The first thing in the statement that does not have the shape.
    pub fn fault(&mut self, statement: &Statement, signature: &Signature) -> Option<(Origin, Subject)> {
        let (terms, is_clause) = (
            &statement.terms,
            match statement.command {
                Command::DeclareFun(id) if signature.symbol(id).result != Sort::BOOL => {
                    return Some((Origin::STATEMENT, Subject::Symbol(id)));
                }
                Command::Assert(_) => true,
                Command::Define | Command::DefineRecursive => false,
                _ => return None,
            },
        );
        self.parts.clear();
        for id in terms.ids(0) {
            let part = self.part(id, terms, signature);
            self.parts.push(part);
        }
        let fault = statement.roots().into_iter().find_map(|root| match self.parts[root.0 as usize] {
            Part::Fault(term) => Some(term),
            // A constraint alone is the query whose tail is its negation.
            Part::Truth | Part::Constraint => None,
            // A definition may only abbreviate a constraint, since its uses are taken for one.
            part => (!is_clause || part == Part::Tail).then_some(root),
        })?;
        Some((terms[fault].origin, Subject::Term(fault)))
    }

    fn part(&self, id: TermId, terms: &Terms, signature: &Signature) -> Part {
        use Part::*;
        let (node @ Term { head, .. }, of) = (&terms[id], |term: &TermId| self.parts[term.0 as usize]);
        let arguments = terms.arguments(node);
        let are_constraints = arguments.iter().all(|it| matches!(of(it), Constraint | Truth));
        let are_tails =
            |parts: &[TermId]| parts.iter().all(|it| matches!(of(it), Constraint | Truth | Atom | Tail));
        match (*head, arguments) {
            (Head::Variable(binding), _) => of(&binding),
            (Head::Binding(..), [only]) | (Head::Let, [.., only]) | (Head::Annotated, [only, ..]) => of(only),
            _ if let Some(fault) = arguments.iter().map(of).find(|it| matches!(it, Fault(_))) => fault,
            (Head::Builtin(Builtin::True | Builtin::False, _), _) => Truth,
            (Head::Symbol(symbol, _), _)
                if signature.symbol(symbol).kind == SymbolKind::Declared && node.sort == Sort::BOOL =>
            {
                if are_constraints {
                    Atom
                } else {
                    Fault(id)
                }
            }
            (Head::Builtin(Builtin::Implies, _), [tails @ .., head])
                if are_tails(tails)
                    && (matches!(of(head), Atom | Clause) || !are_constraints && of(head) == Truth) =>
            {
                Clause
            }
            _ if are_constraints => Constraint,
            (Head::Builtin(Builtin::And, _), _) if are_tails(arguments) => Tail,
            (Head::Builtin(Builtin::Not, _), _) if are_tails(arguments) => Clause,
            (Head::Forall, [.., body]) if matches!(of(body), Atom | Clause) => Clause,
            _ => Fault(id),
        }
    }
}
