//! The symbols and sorts that a problem uses without declaring them.
//!
//! The names that are not the user's start with `$` or `"`. A user's name that could be taken for one
//! keeps its single quotes.

use std::borrow::Cow;
use std::ops::Range;

use super::{Checker, builtin};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{
    self, Builtin, Command, Formula, Head, Key, Rank, Script, Sort, SortConstructor, SortSymbolId,
    SortSymbolKind, SymbolId, SymbolKind, TermId,
};
use crate::source::{Origin, SourceMap};
use crate::syntax::NodeKind;
use crate::typing::Emit;

/// With its length, the name of a tuple's datatype and constructor.
pub const TUPLE: &str = "$tuple";

/// What picks a value that has a property.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Picker {
    Choice,
    /// Only of a property that just one value has is anything known.
    Description,
}

pub enum Pending {
    Declaration(Command),
    Axiom(Picker, SymbolId),
    /// With the parsed nodes that it comes from.
    Definition(Box<ir::Statement>, Range<u32>),
}

impl Pending {
    pub fn emit(self, source_map: &SourceMap, script: &mut Script, emit: &mut Emit) -> Result<()> {
        let mut statement = ir::Statement::default();
        if let Pending::Declaration(Command::DeclareFun(symbol)) | Pending::Axiom(_, symbol) = self {
            statement.parameters = script.signature.rank(symbol).parameters.to_vec();
        }
        statement.command = match self {
            Pending::Declaration(command) => command,
            Pending::Definition(definition, nodes) => {
                return emit(&definition, &source_map.part(nodes), script);
            }
            Pending::Axiom(picker, symbol) => {
                let term = picker.axiom(symbol, script.signature.rank(symbol), &mut statement.terms);
                Command::Assert(Formula { name: None, term })
            }
        };
        emit(&statement, &source_map.start(), script)
    }
}

impl Picker {
    /// `P @ X => P @ choice(P)`, or `(! [Y] : (P @ Y <=> Y = X)) => description(P) = X`.
    fn axiom(self, symbol: SymbolId, rank: Rank, terms: &mut ir::Terms) -> TermId {
        let (property_sort, sort) = (rank.arguments[0], rank.result);
        let [p, x, y] = [b"P", b"X", b"Y"].map(|name| terms.store_text(name));
        let picker = Head::Symbol(symbol, terms.store_sorts(&[sort]));
        let mut add = |head, sort, arguments: &[TermId]| terms.add(head, sort, arguments, Origin::STATEMENT);
        let [apply, equal] = [Builtin::Apply, Builtin::Equal].map(builtin);
        let p = add(Head::Binding(p, property_sort), property_sort, &[]);
        let x = add(Head::Binding(x, sort), sort, &[]);
        let properties = [(); 2].map(|()| add(Head::Variable(p), property_sort, &[]));
        let (picked, value) = (add(picker, sort, &properties[..1]), add(Head::Variable(x), sort, &[]));
        let sides = if self == Picker::Choice {
            let again = add(Head::Variable(p), property_sort, &[]);
            [add(apply, Sort::BOOL, &[properties[1], value]), add(apply, Sort::BOOL, &[again, picked])]
        } else {
            let y = add(Head::Binding(y, sort), sort, &[]);
            let [tested, left, right] = [y, y, x].map(|binding| add(Head::Variable(binding), sort, &[]));
            let sides =
                [add(apply, Sort::BOOL, &[properties[1], tested]), add(equal, Sort::BOOL, &[left, right])];
            let is_the_one = add(equal, Sort::BOOL, &sides);
            [add(Head::Forall, Sort::BOOL, &[y, is_the_one]), add(equal, Sort::BOOL, &[picked, value])]
        };
        let body = add(builtin(Builtin::Implies), Sort::BOOL, &sides);
        add(Head::Forall, Sort::BOOL, &[p, x, body])
    }
}

impl<'a> Checker<'a> {
    /// The name that the signature has for an atomic word or a distinct object.
    #[inline(always)]
    pub(super) fn name(&self, origin: Origin) -> Cow<'a, [u8]> {
        match (self.node(origin).kind, self.text(origin)) {
            (NodeKind::Quoted, name @ [b'$' | b'"' | b'\'', ..]) => [b"'", name, b"'"].concat().into(),
            (NodeKind::String, name) => [b"\"", name, b"\""].concat().into(),
            (_, name) => name.into(),
        }
    }

    pub(super) fn lookup(&self, name: &[u8]) -> Option<SymbolId> {
        self.script.signature.lookup(Key::new(name)).symbol
    }

    /// The symbol that an atomic word names.
    #[inline(always)]
    pub(super) fn lookup_node(&self, origin: Origin) -> Option<SymbolId> {
        match self.node(origin).kind {
            NodeKind::Symbol => self.script.signature.lookup(self.key(origin)).symbol,
            _ => self.lookup(&self.name(origin)),
        }
    }

    /// The symbol of this name, which gets `rank` if it is new.
    pub(super) fn symbol(&mut self, name: &[u8], rank: Rank) -> SymbolId {
        let declared =
            self.script.signature.declare(name, SymbolKind::Declared, rank, self.parsed.source_map.at);
        self.state.pending.extend(declared.map(|id| Pending::Declaration(Command::DeclareFun(id))));
        declared.unwrap_or_else(|earlier| earlier)
    }

    /// The sort symbol of this name, which gets `arity` if it is new.
    pub(super) fn sort_symbol(&mut self, name: &[u8], arity: u32) -> SortSymbolId {
        let declared = self.script.signature.declare_sort(
            name,
            arity,
            SortSymbolKind::Declared,
            self.parsed.source_map.at,
        );
        self.state.pending.extend(declared.map(|id| Pending::Declaration(Command::DeclareSort(id))));
        declared.unwrap_or_else(|earlier| earlier)
    }

    #[inline]
    pub(super) fn individual(&mut self) -> Result<Sort> {
        if let Some(sort) = self.state.individual {
            return Ok(sort);
        }
        let symbol = self.sort_symbol(b"$i", 0);
        Ok(*self.state.individual.insert(self.script.signature.apply_sort(symbol, &[])?))
    }

    /// A sort of which nothing is known, for a variable over types.
    pub(super) fn fresh_sort(&mut self, variable: &[u8]) -> Result<Sort> {
        let number = self.script.signature.sort_symbols().len().to_string();
        let symbol = self.sort_symbol(&[b"$_", variable, b"_", number.as_bytes()].concat(), 0);
        self.script.signature.apply_sort(symbol, &[])
    }

    /// The constant of this name. If it is new it has `sort`, and differs from the other objects.
    pub(super) fn object(&mut self, name: &[u8], sort: Option<Sort>) -> Result<SymbolId> {
        if let Some(object) = self.lookup(name) {
            return Ok(object);
        }
        let result = sort.map_or_else(|| self.individual(), Ok)?;
        let object = self.symbol(name, Rank { parameters: &[], arguments: &[], result });
        self.state.objects.entry(result).or_default().push(object);
        Ok(object)
    }

    /// Applies a picker to `property`, which is one of the values of `sort`.
    pub(super) fn pick(
        &mut self,
        picker: Picker,
        property: TermId,
        sort: Sort,
        origin: Origin,
    ) -> Result<TermId> {
        let name: &[u8] = if picker == Picker::Choice { b"$choice" } else { b"$description" };
        let is_new = self.lookup(name).is_none();
        let result = self.script.signature.sorts.parameter(b"T")?;
        let arguments = [self.map(result, Sort::BOOL)?];
        let symbol = self.symbol(name, Rank { parameters: &[result], arguments: &arguments, result });
        self.state.pending.extend(is_new.then_some(Pending::Axiom(picker, symbol)));
        let instance = self.statement.terms.store_sorts(&[sort]);
        Ok(self.add(Head::Symbol(symbol, instance), sort, &[property], origin))
    }

    /// The sort of the tuples of `parts`, and their constructor, which its selectors follow.
    pub(super) fn tuple(&mut self, parts: &[Sort]) -> Result<(Sort, SymbolId)> {
        // Each selector has a parameter for each part, so the datatype's size is the square of the length.
        const MAX_LENGTH: usize = 1000;
        if parts.len() > MAX_LENGTH {
            return Err(Diagnostic::new(
                Code::LimitReached,
                format!("a tuple has more than {MAX_LENGTH} parts"),
            ));
        }
        let (name, at) = (format!("{TUPLE}{}", parts.len()), self.parsed.source_map.at);
        let signature = &mut self.script.signature;
        let kind = SortSymbolKind::Datatype { constructors: Vec::new() };
        let declared = signature.declare_sort(name.as_bytes(), parts.len() as u32, kind, at);
        let (Ok(datatype) | Err(datatype)) = declared;
        if declared.is_ok() {
            let parameter = |index| signature.sorts.parameter(format!("T{index}").as_bytes());
            let parameters = &(1..=parts.len()).map(parameter).collect::<Result<Vec<Sort>>>()?;
            let whole = signature.apply_sort(datatype, parameters)?;
            let rank = Rank { parameters, arguments: parameters, result: whole };
            let (Ok(constructor) | Err(constructor)) =
                signature.declare(name.as_bytes(), SymbolKind::Constructor(datatype), rank, at);
            signature.add_constructor(datatype, constructor);
            for (index, &result) in (1..).zip(parameters) {
                let rank = Rank { parameters, arguments: &[whole], result };
                // No other symbol has such a name.
                let _ = signature.declare(
                    format!("{name}_{index}").as_bytes(),
                    SymbolKind::Selector(constructor),
                    rank,
                    at,
                );
            }
            self.state
                .pending
                .push(Pending::Declaration(Command::DeclareDatatypes(datatype.0..datatype.0 + 1)));
        }
        Ok((
            signature.sorts.apply(SortConstructor::Symbol(datatype), parts)?,
            signature.constructors(datatype)[0],
        ))
    }
}
