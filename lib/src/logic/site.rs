//! The places that have a need, in words.

use super::need::Need;
use crate::diagnostic::Quoted;
use crate::ir::{Builtin, Head, Signature, Sort, SortSymbolId, SymbolId, TermId, Terms};
use crate::source::{Language, Span};
use crate::syntax::Spelt;

/// The first place in a statement that has a need.
#[derive(Clone, Debug)]
pub struct Site {
    pub need: Need,
    pub span: Span,
    /// What stands there, as the subject of a sentence.
    pub subject: String,
}

#[derive(Clone, Copy)]
pub enum Subject {
    Term(TermId),
    Sort(Sort),
    Symbol(SymbolId),
    SortSymbol(SortSymbolId),
    Command,
}

impl Subject {
    pub fn describe(self, terms: &Terms, signature: &Signature) -> String {
        let quoted = |name: &[u8]| Spelt(name, Language::Smtlib27).to_string();
        match self {
            Subject::Sort(sort) => format!("the sort {}", signature.describe(sort)),
            Subject::Symbol(id) => quoted(signature.name(id)),
            Subject::SortSymbol(id) => quoted(&signature.sort_symbol(id).name),
            Subject::Command => "this command".into(),
            Subject::Term(id) => match terms[id].head {
                Head::Builtin(Builtin::ImplicitToReal, _) => "this integer among reals".into(),
                Head::Builtin(builtin, indices) => format!("this {}", terms.builtin_name(builtin, indices)),
                Head::Symbol(symbol, _) => format!("this use of {}", quoted(signature.name(symbol))),
                Head::Named(label) => format!("the label {}", quoted(signature.name(label))),
                Head::Binding(name, _) => format!("the variable {}", quoted(terms.text(name))),
                Head::Number(digits) => Quoted(terms.text(digits)).to_string(),
                Head::Forall => "this `forall`".into(),
                Head::Exists => "this `exists`".into(),
                Head::Lambda => "this `lambda`".into(),
                Head::Let | Head::Annotated | Head::Variable(_) | Head::Match | Head::Tester(_) => {
                    "this term".into()
                }
                _ => "this literal".into(),
            },
        }
    }
}
