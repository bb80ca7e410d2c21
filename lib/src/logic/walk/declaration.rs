//! What declaring a symbol or a sort needs.

use super::Walk;
use crate::ir::{
    Command, Conventions, Key, Since, SortConstructor, SortSymbolId, SortSymbolKind, Statement, SymbolId,
    SymbolKind, Theory, Version,
};
use crate::logic::need::{Need, Needs};
use crate::logic::site::Subject;
use crate::source::Origin;
use crate::syntax::Kind;

impl<F: FnMut(Needs, Origin, Subject)> Walk<'_, F> {
    pub(super) fn declarations(&mut self, statement: &Statement) {
        let signature = self.signature;
        match &statement.command {
            Command::Define | Command::DefineRecursive => {
                let needs = Needs::unless(statement.command == Command::Define, Need::Recursion);
                for definition in &statement.definitions {
                    (self.note)(needs, Origin::STATEMENT, Subject::Symbol(definition.symbol));
                    self.symbol(definition.symbol);
                }
            }
            Command::DeclareSort(id) => self.sort_symbol(*id),
            Command::DeclareDatatypes(ids) => {
                for id in ids.clone().map(SortSymbolId) {
                    self.sort_symbol(id);
                    signature.members(id).for_each(|member| self.symbol(member));
                }
            }
            Command::SetLogic(name) if statement.terms.text(*name) == b"HORN" => self.meant_as_horn(),
            Command::SetLogic(name) if statement.terms.text(*name).starts_with(b"HO_") => {
                (self.note)(Need::MeantAsHigherOrder.only(), Origin::STATEMENT, Subject::Command)
            }
            Command::Reset => self.analysis.horn = None,
            Command::Solver(command) => {
                command.symbol.into_iter().for_each(|symbol| self.symbol(symbol));
                if matches!(command.kind, Kind::DeclareRel | Kind::Rule | Kind::HornQuery) {
                    self.meant_as_horn();
                    // A rule holds for all values of the variables that `declare-var` has declared.
                    (self.note)(Need::Quantifier | Need::FreeFunction, Origin::STATEMENT, Subject::Command);
                }
            }
            Command::Unchecked(_) => {
                (self.note)(Need::UncheckedCommand.only(), Origin::STATEMENT, Subject::Command)
            }
            _ => {}
        }
    }

    fn meant_as_horn(&mut self) {
        self.analysis.horn.get_or_insert_default();
        (self.note)(Need::MeantAsHorn.only(), Origin::STATEMENT, Subject::Command);
    }

    #[inline(always)]
    pub(super) fn symbol(&mut self, id: SymbolId) {
        let (symbol, rank) = (self.signature.symbol(id), self.signature.rank(id));
        let is_free = symbol.arity > 0 && symbol.kind == SymbolKind::Declared;
        let name = if symbol.is_plain { Needs::NONE } else { self.name(self.signature.name(id)) };
        (self.note)(
            if is_free { name | Need::FreeFunction } else { name },
            Origin::STATEMENT,
            Subject::Symbol(id),
        );
        rank.arguments.iter().for_each(|&sort| self.sort(sort, Origin::STATEMENT));
        self.sort(rank.result, Origin::STATEMENT);
    }

    fn sort_symbol(&mut self, id: SortSymbolId) {
        let (signature, symbol) = (self.signature, self.signature.sort_symbol(id));
        let (own, parameters) = match &symbol.kind {
            SortSymbolKind::Declared => (Need::FreeSort.only(), &[][..]),
            SortSymbolKind::Parameter => (Needs::NONE, &[][..]),
            SortSymbolKind::Datatype { constructors } => {
                (Need::Datatypes.only(), signature.rank(constructors[0]).parameters)
            }
            SortSymbolKind::Alias { parameters, body } => {
                self.sort(*body, Origin::STATEMENT);
                (Needs::NONE, &parameters[..])
            }
        };
        (self.note)(
            own | sort_name(&symbol.name, self.conventions),
            Origin::STATEMENT,
            Subject::SortSymbol(id),
        );
        // 2.7 added that a parameter cannot shadow a theory's sort (remark 7).
        for &parameter in parameters.iter().filter(|_| self.conventions.version == Some(Version::V27)) {
            if let SortConstructor::Parameter(index) = signature.sorts.constructor(parameter) {
                let needs = sort_name(signature.sorts.parameter_name(index), self.conventions);
                (self.note)(needs, Origin::STATEMENT, Subject::Sort(parameter));
            }
        }
    }

    /// What declaring or binding `name` needs.
    #[inline]
    pub(super) fn name(&self, name: &[u8]) -> Needs {
        // Generated variables mostly start with one of these, and no theory symbol does.
        if matches!(name, [b'?' | b'$' | b'_' | b'.', ..]) {
            return Needs::NONE;
        }
        match self.signature.lookup(Key::new(name)).builtin {
            Some(builtin) if is_in(builtin.since(), self.conventions) => {
                Need::Redeclares(builtin.theory()).only()
            }
            _ => Needs::NONE,
        }
    }
}

fn is_in(since: Since, conventions: Conventions) -> bool {
    match conventions.version {
        Some(Version::V26) => since == Since::V26,
        _ => conventions.has_logic && matches!(since, Since::V26 | Since::V27),
    }
}

/// What declaring a sort called `name` needs.
fn sort_name(name: &[u8], conventions: Conventions) -> Needs {
    match SortConstructor::named(name).filter(|_| conventions.has_logic) {
        Some(SortConstructor::Int) => Need::Redeclares(Theory::Ints) | Need::Redeclares(Theory::Strings),
        Some(SortConstructor::Real) => Need::Redeclares(Theory::Reals) | Need::Redeclares(Theory::Floats),
        Some(SortConstructor::Map) if !is_in(Since::V27, conventions) => Needs::NONE,
        known => known
            .and_then(SortConstructor::theory)
            .map_or(Needs::NONE, |theory| Need::Redeclares(theory).only()),
    }
}
