//! What the pass adds to the script. Each addition comes before its first use, and goes with its assertion level.

use std::ops::{Deref, DerefMut};

use foldhash::HashMap;

use super::affected::Affected;
use super::operators::Helper;
use super::refusal;
use super::sorts::Image;
use crate::diagnostic::Result;
use crate::ir::{
    Builtin, Command, Formula, Head, Level, Rank, Scoped, Sharing, Signature, Sort, Statement, SymbolId,
    SymbolKind, TermId,
};
use crate::source::{Origin, Position};
use crate::transform::Builder;

/// What a new symbol is for. The sorts are those of the input, but for that of a filler.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Purpose {
    /// A constructor or a selector, at an instance of its datatype.
    Member(SymbolId, Sort),
    Helper(Helper, u32),
    /// Some value of a sort, for where none matters.
    Filler(Sort),
    ConstantArray(Sort),
}

enum Entry {
    Sort(Sort),
    Symbol(Purpose),
    /// Asserted for a global declaration, which outlives it.
    Axiom(Box<Statement>),
    /// Any number of other axioms.
    LocalAxioms,
}

#[derive(Default)]
pub struct Additions {
    /// The statements that are to come out.
    pub ready: Vec<Statement>,
    /// The image of each function whose rank is affected.
    pub functions: Scoped<SymbolId, Option<SymbolId>>,
    sorts: HashMap<Sort, Image>,
    symbols: HashMap<Purpose, SymbolId>,
    levels: Scoped<Level, Vec<Entry>>,
}

impl Additions {
    pub fn image(&self, sort: Sort) -> Option<Image> {
        self.sorts.get(&sort).copied()
    }

    pub fn symbol(&self, purpose: Purpose) -> Option<SymbolId> {
        self.symbols.get(&purpose).copied()
    }

    pub fn forget(&mut self, signature: &Signature) -> Result<()> {
        self.functions.forget(signature);
        let entries: Vec<Entry> = self.levels.forget(signature).flatten().collect();
        for entry in &entries {
            match (entry, signature.global_declarations) {
                (Entry::Sort(sort), false) => drop(self.sorts.remove(sort)),
                (Entry::Symbol(purpose), false) => drop(self.symbols.remove(purpose)),
                (Entry::Axiom(axiom), true) => self.ready.push(Statement::clone(axiom)),
                (Entry::LocalAxioms, true) => {
                    return Err(refusal(
                        "bit-vectors that were declared before `:global-declarations` was set",
                    ));
                }
                _ => {}
            }
        }
        if signature.global_declarations {
            self.levels.entry(signature.level()).extend(entries);
        }
        Ok(())
    }
}

/// The work on one statement. What is added is built among that statement's terms, and copied out.
pub struct Encoder<'a> {
    pub builder: Builder<'a>,
    pub affected: &'a mut Affected,
    pub additions: &'a mut Additions,
    pub at: Position,
    /// Whether it asks about a model, which any addition would do away with.
    pub is_inquiry: bool,
}

impl<'a> Deref for Encoder<'a> {
    type Target = Builder<'a>;

    fn deref(&self) -> &Builder<'a> {
        &self.builder
    }
}

impl DerefMut for Encoder<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.builder
    }
}

impl Encoder<'_> {
    /// A theory symbol, applied to operands that the pass has made for it.
    pub fn operation(&mut self, builtin: Builtin, operands: &[TermId]) -> TermId {
        self.apply(builtin, operands).expect("the operands have the operator's sorts")
    }

    /// An associative operator on any number of operands.
    pub fn combination(&mut self, builtin: Builtin, operands: &[TermId]) -> Option<TermId> {
        match *operands {
            [] => None,
            [only] => Some(only),
            _ => Some(self.operation(builtin, operands)),
        }
    }

    /// Like [`Self::operation`], for a symbol that the pass has added.
    pub fn invocation(&mut self, symbol: SymbolId, arguments: &[TermId]) -> TermId {
        self.call(symbol, &[], arguments).expect("the arguments have the symbol's sorts")
    }

    pub fn new_symbol(
        &mut self,
        name: &[u8],
        kind: SymbolKind,
        arguments: &[Sort],
        result: Sort,
    ) -> SymbolId {
        self.builder.signature.fresh_symbol(name, kind, Rank { parameters: &[], arguments, result }, self.at)
    }

    pub fn declare(&mut self, name: &[u8], arguments: &[Sort], result: Sort) -> SymbolId {
        let symbol = self.new_symbol(name, SymbolKind::Declared, arguments, result);
        self.additions.ready.push(Command::DeclareFun(symbol).into());
        symbol
    }

    fn level(&mut self) -> &mut Vec<Entry> {
        self.additions.levels.entry(self.builder.signature.level())
    }

    pub fn enter_image(&mut self, sort: Sort, image: Image) {
        self.additions.sorts.insert(sort, image);
        self.level().push(Entry::Sort(sort));
    }

    pub fn enter_symbol(&mut self, purpose: Purpose, symbol: SymbolId) -> SymbolId {
        self.additions.symbols.insert(purpose, symbol);
        self.level().push(Entry::Symbol(purpose));
        symbol
    }

    /// The symbol for `purpose`, which `add` gives if there is none yet.
    pub fn symbol_for(&mut self, purpose: Purpose, add: impl FnOnce(&mut Self) -> SymbolId) -> SymbolId {
        self.additions.symbol(purpose).unwrap_or_else(|| {
            let symbol = add(self);
            self.enter_symbol(purpose, symbol)
        })
    }

    pub fn filler(&mut self, sort: Sort) -> TermId {
        match self.signature.sorts.canonical(sort) {
            Sort::BOOL => self.operation(Builtin::False, &[]),
            Sort::INT => self.integer(0),
            canonical => {
                let symbol =
                    self.symbol_for(Purpose::Filler(canonical), |this| this.declare(b"filler", &[], sort));
                self.invocation(symbol, &[])
            }
        }
    }

    /// Calls `build` on new variables of these sorts. Its terms stand nowhere in the source.
    fn over_variables<T>(&mut self, sorts: &[Sort], build: impl FnOnce(&mut Self, &[TermId]) -> T) -> T {
        let origin = std::mem::replace(&mut self.builder.origin, Origin::STATEMENT);
        let variable = |(index, &sort): (usize, &Sort)| match b"xyz".get(index..=index) {
            Some(name) => self.variable(name, sort),
            None => self.variable(format!("x{index}").as_bytes(), sort),
        };
        let variables: Vec<TermId> = sorts.iter().enumerate().map(variable).collect();
        let built = build(self, &variables);
        self.builder.origin = origin;
        built
    }

    pub fn for_all(&mut self, variables: &[TermId], formula: TermId) -> TermId {
        self.bind(Head::Forall, variables, formula).expect("it is a formula")
    }

    /// Asserts `formula` for all values of these sorts.
    pub fn axiom(&mut self, sorts: &[Sort], formula: impl FnOnce(&mut Self, &[TermId]) -> TermId) {
        let term = self.over_variables(sorts, |this, variables| {
            let formula = formula(this, variables);
            this.for_all(variables, formula)
        });
        let assertion = Statement::from(Command::Assert(Formula { name: None, term }));
        let axiom = assertion.with_roots(&self.terms, &[term], Sharing::Possible);
        if self.signature.global_declarations {
            self.level().push(Entry::Axiom(Box::new(axiom.clone())));
        } else if !matches!(self.level().last(), Some(Entry::LocalAxioms)) {
            self.level().push(Entry::LocalAxioms);
        }
        self.additions.ready.push(axiom);
    }

    /// Defines `symbols` together. `body` gets the index of one, and its variables.
    pub fn define(
        &mut self,
        symbols: &[SymbolId],
        mut body: impl FnMut(&mut Self, usize, &[TermId]) -> TermId,
    ) {
        let is_recursive = self.signature.symbol(symbols[0]).kind == SymbolKind::Recursive;
        let mut statement =
            Statement::from(if is_recursive { Command::DefineRecursive } else { Command::Define });
        for (index, &symbol) in symbols.iter().enumerate() {
            let sorts = self.signature.rank(symbol).arguments.to_vec();
            self.over_variables(&sorts, |this, variables| {
                let body = body(this, index, variables);
                let bindings: Vec<TermId> = variables.iter().map(|&it| this.binding_of(it)).collect();
                statement.define(symbol, &this.terms, &bindings, body, Sharing::Possible);
            });
        }
        self.additions.ready.push(statement);
    }
}
