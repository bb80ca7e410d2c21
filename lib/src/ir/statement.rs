//! Typed statements.

use std::ops::Range;

use super::{
    Copier, List, Logic, Sharing, Signature, Sort, SortSymbolId, SortSymbolKind, SymbolId, TermId, Terms,
};
use crate::source::{Language, Text};
use crate::syntax::{Effect, Kind, NodeKind};

/// A typed statement. By the time that a stage sees it, it has had its effect on the signature.
#[derive(Clone, Debug, Default)]
pub struct Statement {
    pub command: Command,
    pub terms: Terms,
    /// The sort parameters in it. A formula holds for all their instances.
    pub parameters: Vec<Sort>,
    /// What `Command::Define` and `Command::DefineRecursive` define.
    pub definitions: Vec<Definition>,
    /// Whether typing has found nothing to make explicit, so that its parsed record is its typed one too.
    pub is_as_parsed: bool,
}

impl Statement {
    #[inline(always)]
    pub fn clear(&mut self) {
        self.terms.clear();
        self.parameters.clear();
        self.definitions.clear();
        self.is_as_parsed = false;
    }

    /// Becomes a copy of `other`, and keeps its buffers.
    #[inline]
    pub fn copy_from(&mut self, other: &Statement) {
        self.terms.copy_from(&other.terms);
        self.parameters.clone_from(&other.parameters);
        self.definitions.clone_from(&other.definitions);
        (self.command, self.is_as_parsed) = (other.command.clone(), false);
    }

    /// The formula that it asserts, if it is an assertion.
    #[inline]
    pub fn assertion(&self) -> Option<TermId> {
        if let Command::Assert(formula) = self.command { Some(formula.term) } else { None }
    }

    /// The logic from here on, if it is a `set-logic` or a `reset`.
    pub fn logic(&self) -> Option<Logic> {
        match self.command {
            Command::SetLogic(name) => Some(Logic::named(self.terms.text(name)).unwrap_or(Logic::ALL)),
            Command::Reset => Some(Logic::ALL),
            _ => None,
        }
    }

    /// Its formula, the terms that it lists, or the bindings and the body of each of its definitions.
    pub fn roots(&self) -> Vec<TermId> {
        let parts =
            |definition: &Definition| [self.terms.list(definition.variables), &[definition.body]].concat();
        match self.command {
            Command::Assert(formula) | Command::Goal(formula) => vec![formula.term],
            Command::CheckSatAssuming(list)
            | Command::GetValue(list)
            | Command::Solver(SolverCommand { terms: list, .. }) => self.terms.list(list).to_vec(),
            _ => self.definitions.iter().flat_map(parts).collect(),
        }
    }

    /// The sort symbols that it declares or defines.
    pub fn sort_symbols(&self) -> impl Iterator<Item = SortSymbolId> + use<> {
        let ids = match &self.command {
            Command::DeclareSort(id) => id.0..id.0 + 1,
            Command::DeclareDatatypes(ids) => ids.clone(),
            _ => 0..0,
        };
        ids.map(SortSymbolId)
    }

    /// The symbols that it declares or defines, but for labels.
    pub fn symbols(&self, signature: &Signature) -> impl Iterator<Item = SymbolId> {
        let declared = match self.command {
            Command::DeclareFun(id) => Some(id),
            Command::Solver(command) => command.symbol,
            _ => None,
        };
        let defined = self.definitions.iter().map(|definition| definition.symbol);
        declared.into_iter().chain(defined).chain(self.sort_symbols().flat_map(|id| signature.members(id)))
    }

    /// The same statement with copies of `roots`, which are in `from`, in place of its own [`Self::roots`].
    pub fn with_roots(&self, from: &Terms, roots: &[TermId], sharing: Sharing) -> Statement {
        if roots.is_empty() {
            return self.clone();
        }
        let (mut terms, mut copier) = (Terms::default(), Copier::new(Some(from), sharing));
        let copies: Vec<TermId> = roots.iter().map(|&root| copier.copy(root, &mut terms)).collect();
        let (mut command, mut definitions, mut rest) =
            (self.command.clone(), self.definitions.clone(), &copies[..]);
        match &mut command {
            Command::Assert(formula) | Command::Goal(formula) => {
                let name = formula.name.map(|name| terms.store_text(self.terms.text(name)));
                *formula = Formula { name, term: copies[0] };
            }
            Command::CheckSatAssuming(list) | Command::GetValue(list) => *list = terms.store_list(&copies),
            Command::Solver(command) => {
                command.terms = terms.store_list(&copies);
                for text in command.label.iter_mut().chain(&mut command.options) {
                    *text = terms.store_text(self.terms.text(*text));
                }
            }
            _ => {}
        }
        for Definition { variables, body, .. } in &mut definitions {
            let count = variables.len();
            (*variables, *body, rest) = (terms.store_list(&rest[..count]), rest[count], &rest[count + 1..]);
        }
        Statement { command, terms, parameters: self.parameters.clone(), definitions, is_as_parsed: false }
    }

    /// Adds a definition whose bindings and body are in `from`.
    pub fn define(
        &mut self,
        symbol: SymbolId,
        from: &Terms,
        bindings: &[TermId],
        body: TermId,
        sharing: Sharing,
    ) {
        let mut copier = Copier::new(Some(from), sharing);
        let bindings: Vec<TermId> =
            bindings.iter().map(|&binding| copier.copy(binding, &mut self.terms)).collect();
        let (variables, body) = (self.terms.store_list(&bindings), copier.copy(body, &mut self.terms));
        self.definitions.push(Definition { symbol, variables, body });
    }

    /// Its kind in the typed stream.
    pub fn kind(&self, signature: &Signature) -> Kind {
        match &self.command {
            Command::SetLogic(_) => Kind::SetLogic,
            Command::SetInfo { .. } => Kind::SetInfo,
            Command::SetOption { .. } => Kind::SetOption,
            Command::DeclareSort(id) => match signature.sort_symbol(*id).kind {
                SortSymbolKind::Parameter => Kind::DeclareSortParameter,
                SortSymbolKind::Alias { .. } => Kind::DefineSort,
                _ => Kind::DeclareSort,
            },
            Command::DeclareDatatypes(_) => Kind::DeclareDatatypes,
            Command::DeclareFun(id) if signature.symbol(*id).arity == 0 => Kind::DeclareConst,
            Command::DeclareFun(_) => Kind::DeclareFun,
            Command::Define => Kind::DefineFun,
            Command::DefineRecursive if self.definitions.len() == 1 => Kind::DefineFunRec,
            Command::DefineRecursive => Kind::DefineFunsRec,
            Command::Assert(_) => Kind::Assert,
            Command::Goal(_) => Kind::Goal,
            Command::CheckSat => Kind::CheckSat,
            Command::CheckSatAssuming(_) => Kind::CheckSatAssuming,
            Command::GetValue(_) => Kind::GetValue,
            Command::Push(_) => Kind::Push,
            Command::Pop(_) => Kind::Pop,
            Command::Reset => Kind::Reset,
            Command::ResetAssertions => Kind::ResetAssertions,
            Command::Echo(_) => Kind::Echo,
            Command::Query(kind, _) | Command::Request(kind) => *kind,
            Command::Solver(command) => command.kind,
            Command::Unchecked(_) => Kind::Unchecked,
        }
    }
}

impl From<Command> for Statement {
    fn from(command: Command) -> Statement {
        Statement { command, ..Statement::default() }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Definition {
    pub symbol: SymbolId,
    /// The bindings of its variables.
    pub variables: List,
    pub body: TermId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Formula {
    /// The name that languages other than SMT-LIB give a statement. It declares nothing.
    pub name: Option<Text>,
    pub term: TermId,
}

/// The value of an option or of a piece of information.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Atom {
    pub kind: NodeKind,
    pub text: Text,
}

/// A command of a solver's own. [`Kind::slots`] tells which parts it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SolverCommand {
    pub kind: Kind,
    /// What it declares.
    pub symbol: Option<SymbolId>,
    /// The name that an abduct or an interpolant is to have. It declares nothing.
    pub label: Option<Text>,
    pub terms: List,
    /// How many of the terms are in the field `Body`. They are the last.
    pub in_body: u32,
    /// What follows the terms, as a list in SMT-LIB's syntax. It mentions no symbol of the script.
    pub options: Option<Text>,
}

impl SolverCommand {
    pub fn effect(self) -> Effect {
        self.kind.of_solver().map_or(Effect::Constrains, |(_, effect)| effect)
    }

    /// The sort that it writes after the name of `symbol`, which it declares. A pool is a set of such terms.
    pub fn sort(self, symbol: SymbolId, signature: &Signature) -> Sort {
        let result = signature.rank(symbol).result;
        if self.kind == Kind::DeclarePool { signature.sorts.arguments(result)[0] } else { result }
    }

    /// Its terms: those of the field `Term` or `Terms`, and those of `Body`.
    pub fn fields(self, terms: &Terms) -> (&[TermId], &[TermId]) {
        terms.list(self.terms).split_at(self.terms.len() - self.in_body as usize)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Command {
    /// The name may be no known logic's, which reads as `ALL`.
    SetLogic(Text),
    /// `language` is there if this settles the version of the language.
    SetInfo {
        key: Text,
        value: Option<Atom>,
        language: Option<Language>,
    },
    SetOption {
        key: Text,
        value: Option<Atom>,
    },
    /// A declared sort, an alias or a sort parameter: the signature tells which.
    DeclareSort(SortSymbolId),
    /// Mutually recursive datatypes, by the numbers of their [`SortSymbolId`]s.
    DeclareDatatypes(Range<u32>),
    DeclareFun(SymbolId),
    Define,
    DefineRecursive,
    Assert(Formula),
    /// A formula to be proved from the assertions so far.
    Goal(Formula),
    #[default]
    CheckSat,
    CheckSatAssuming(List),
    GetValue(List),
    Push(u64),
    Pop(u64),
    Reset,
    ResetAssertions,
    Echo(Text),
    /// `get-info` or `get-option`, with its keyword.
    Query(Kind, Text),
    /// `exit`, `get-model` and the other commands that have no argument and no effect on the signature.
    Request(Kind),
    Solver(SolverCommand),
    /// Any other command, as it was written. It may mention any symbol and have any effect.
    Unchecked(Text),
}

impl Command {
    /// Whether symbols and sorts may have gone from the signature, so that their handles will be reused.
    pub fn forgets(&self) -> bool {
        matches!(self, Command::Pop(_) | Command::Reset | Command::ResetAssertions)
    }

    /// Whether it asserts, claims or defines something by its terms. A solver repeats those of a request as they are.
    #[inline]
    pub fn has_formulas(&self) -> bool {
        matches!(self, Command::Assert(_) | Command::Goal(_) | Command::Define | Command::DefineRecursive)
    }

    pub fn is_query(&self) -> bool {
        match self {
            Command::CheckSat | Command::CheckSatAssuming(_) | Command::Goal(_) => true,
            Command::Solver(command) => command.effect() == Effect::Queries,
            _ => false,
        }
    }

    /// Whether SMT-LIB allows it only once the logic is set.
    pub fn follows_logic(&self) -> bool {
        !matches!(
            self,
            Command::SetLogic(_)
                | Command::SetInfo { .. }
                | Command::SetOption { .. }
                | Command::Echo(_)
                | Command::Query(..)
                | Command::Unchecked(_)
                | Command::Reset
                | Command::ResetAssertions
                | Command::Request(Kind::Exit)
        )
    }
}
