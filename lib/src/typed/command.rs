//! Commands.

use super::{SortSymbol, Statement, Symbol, Term};
use crate::ir::{self, Atom, Formula, List, SortSymbolId};
use crate::syntax::{Kind, NodeKind};

/// What a [`Statement`] says. Each variant is the command of SMT-LIB that it is named after, unless it says more.
#[derive(Clone)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the standard documents its commands")]
pub enum Command<'a> {
    SetLogic(&'a [u8]),
    /// The keyword with its colon, and the value. So is the next.
    SetInfo(&'a [u8], Option<Value<'a>>),
    SetOption(&'a [u8], Option<Value<'a>>),
    /// `declare-sort`, `define-sort` or `declare-sort-parameter`: the symbol's kind tells which.
    DeclareSort(SortSymbol<'a>),
    DeclareDatatypes(Vec<SortSymbol<'a>>),
    /// `declare-fun` or `declare-const`.
    DeclareFun(Symbol<'a>),
    DefineFun(Definition<'a>),
    /// `define-fun-rec` or `define-funs-rec`.
    DefineFunsRec(Vec<Definition<'a>>),
    /// Languages other than SMT-LIB give a formula a name, which declares nothing.
    Assert {
        name: Option<&'a [u8]>,
        formula: Term<'a>,
    },
    /// A formula to be proved from the assertions so far. It is a query, and does not stay asserted.
    Goal {
        name: Option<&'a [u8]>,
        formula: Term<'a>,
    },
    CheckSat,
    CheckSatAssuming(Vec<Term<'a>>),
    GetValue(Vec<Term<'a>>),
    Push(u64),
    Pop(u64),
    Reset,
    ResetAssertions,
    Echo(&'a [u8]),
    GetInfo(&'a [u8]),
    GetOption(&'a [u8]),
    GetAssertions,
    GetAssignment,
    GetModel,
    GetProof,
    GetUnsatAssumptions,
    GetUnsatCore,
    Exit,
    /// A command of z3 or cvc5, such as `maximize` or `declare-rel`. Only a lenient script has one.
    #[non_exhaustive]
    Solver {
        name: &'static str,
        /// What it declares.
        symbol: Option<Symbol<'a>>,
        terms: Vec<Term<'a>>,
        /// What follows the terms, as one list in SMT-LIB's syntax.
        options: Option<&'a [u8]>,
    },
    /// Any other command of a lenient script, as it was written. It may have any effect.
    Unchecked(&'a [u8]),
}

/// A function with its definition.
#[derive(Clone)]
pub struct Definition<'a> {
    /// The function.
    pub symbol: Symbol<'a>,
    /// The [bindings](super::Head::Binding) of its variables.
    pub variables: Vec<Term<'a>>,
    /// Its value.
    pub body: Term<'a>,
}

/// The value of an option or of a piece of information.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// Without bars.
    Symbol(&'a [u8]),
    /// Without quotes.
    String(&'a [u8]),
    /// A numeral, a decimal, `#x...` or `#b...`, as it is written.
    Number(&'a [u8]),
    /// Any other S-expression, as it is written.
    Expression(&'a [u8]),
}

impl<'a> Statement<'a> {
    /// What it says.
    pub fn command(self) -> Command<'a> {
        let (terms, signature) = (&self.statement.terms, self.signature);
        let (text, sort_symbol) = (|text| terms.text(text), |id| SortSymbol { id, signature });
        let list = |list: List| terms.list(list).iter().map(|&id| self.term(id)).collect();
        let value = |Atom { kind, text }| match kind {
            NodeKind::Symbol | NodeKind::Quoted => Value::Symbol(terms.text(text)),
            NodeKind::String => Value::String(terms.text(text)),
            NodeKind::Numeral | NodeKind::Decimal | NodeKind::Hexadecimal | NodeKind::Binary => {
                Value::Number(terms.text(text))
            }
            _ => Value::Expression(terms.text(text)),
        };
        let definition = |&ir::Definition { symbol: id, variables, body }| Definition {
            symbol: Symbol { id, signature },
            variables: list(variables),
            body: self.term(body),
        };
        match self.statement.command {
            ir::Command::SetLogic(name) => Command::SetLogic(text(name)),
            ir::Command::SetInfo { key, value: atom, .. } => Command::SetInfo(text(key), atom.map(value)),
            ir::Command::SetOption { key, value: atom } => Command::SetOption(text(key), atom.map(value)),
            ir::Command::DeclareSort(id) => Command::DeclareSort(sort_symbol(id)),
            ir::Command::DeclareDatatypes(ref ids) => {
                Command::DeclareDatatypes(ids.clone().map(SortSymbolId).map(sort_symbol).collect())
            }
            ir::Command::DeclareFun(id) => Command::DeclareFun(Symbol { id, signature }),
            ir::Command::Define => Command::DefineFun(definition(&self.statement.definitions[0])),
            ir::Command::DefineRecursive => {
                Command::DefineFunsRec(self.statement.definitions.iter().map(definition).collect())
            }
            ir::Command::Assert(Formula { name, term }) => {
                Command::Assert { name: name.map(text), formula: self.term(term) }
            }
            ir::Command::Goal(Formula { name, term }) => {
                Command::Goal { name: name.map(text), formula: self.term(term) }
            }
            ir::Command::CheckSat => Command::CheckSat,
            ir::Command::CheckSatAssuming(terms) => Command::CheckSatAssuming(list(terms)),
            ir::Command::GetValue(terms) => Command::GetValue(list(terms)),
            ir::Command::Push(levels) => Command::Push(levels),
            ir::Command::Pop(levels) => Command::Pop(levels),
            ir::Command::Reset => Command::Reset,
            ir::Command::ResetAssertions => Command::ResetAssertions,
            ir::Command::Echo(words) => Command::Echo(text(words)),
            ir::Command::Query(Kind::GetInfo, key) => Command::GetInfo(text(key)),
            ir::Command::Query(_, key) => Command::GetOption(text(key)),
            ir::Command::Request(Kind::GetAssertions) => Command::GetAssertions,
            ir::Command::Request(Kind::GetAssignment) => Command::GetAssignment,
            ir::Command::Request(Kind::GetModel) => Command::GetModel,
            ir::Command::Request(Kind::GetProof) => Command::GetProof,
            ir::Command::Request(Kind::GetUnsatAssumptions) => Command::GetUnsatAssumptions,
            ir::Command::Request(Kind::GetUnsatCore) => Command::GetUnsatCore,
            ir::Command::Request(Kind::Exit) => Command::Exit,
            ir::Command::Solver(command) => Command::Solver {
                name: command.kind.name(),
                symbol: command.symbol.map(|id| Symbol { id, signature }),
                terms: list(command.terms),
                options: command.options.map(text),
            },
            ir::Command::Unchecked(command) => Command::Unchecked(text(command)),
            ir::Command::Request(kind) => unreachable!("`{}` is not a request", kind.name()),
        }
    }
}
