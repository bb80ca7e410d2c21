//! The names of the source, which may hide one another, over a signature whose names are distinct.

use foldhash::HashMap;

use super::types::Type;
use super::{Callee, Checker, DraftId, Rules, Shape};
use crate::diagnostic::{Code, Diagnostic, Result, counted};
use crate::ir::{
    Command, Key, Rank, Signature, Sort, SortConstructor, SortSymbolId, SortSymbolKind, SymbolId, SymbolKind,
};
use crate::source::{Origin, Position};
use crate::syntax::Spelt;
use crate::typing::faulty::FaultyNames;
use crate::typing::mismatch::{declared, unbound, wrong_count};

#[derive(Default)]
pub struct Names {
    /// By symbol, whether the source knows it by the name that it has in the signature. Nearly all are found
    /// so, which spares a second table.
    is_public: Vec<bool>,
    /// The names that stand for another symbol than the signature's of that name, or once did.
    hiding: HashMap<Box<[u8]>, SymbolId>,
    /// A field may have the name of a function.
    pub fields: HashMap<Box<[u8]>, SymbolId>,
    pub types: HashMap<Box<[u8]>, SortSymbolId>,
    pub(super) faulty: FaultyNames,
    suffixes: u64,
}

impl Names {
    #[inline(always)]
    pub fn symbol(&self, name: Key, signature: &Signature) -> Option<SymbolId> {
        if !self.hiding.is_empty()
            && let Some(&symbol) = self.hiding.get(name.name)
        {
            return Some(symbol);
        }
        signature.lookup(name).symbol.filter(|symbol| self.is_public.get(symbol.0 as usize) == Some(&true))
    }

    /// Makes a name stand for a symbol that had none, and gives what it stood for.
    pub fn set_symbol(&mut self, name: &[u8], symbol: SymbolId, signature: &Signature) -> Option<SymbolId> {
        if signature.name(symbol) == name && !self.hiding.contains_key(name) {
            let index = symbol.0 as usize;
            while self.is_public.len() <= index {
                self.is_public.push(false);
            }
            self.is_public[index] = true;
            return None;
        }
        let earlier = self.symbol(Key::new(name), signature);
        self.hiding.insert(name.into(), symbol);
        earlier
    }

    /// Each name with the symbol that it stands for.
    pub fn symbols<'a>(&'a self, signature: &'a Signature) -> impl Iterator<Item = (&'a [u8], SymbolId)> {
        let public = signature.symbols().zip(&self.is_public).filter(|(_, is_public)| **is_public);
        let public = public.map(|(symbol, _)| (signature.name(symbol), symbol));
        let hiding = self.hiding.iter().map(|(name, &symbol)| (&**name, symbol));
        public.filter(|(name, _)| !self.hiding.contains_key(*name)).chain(hiding)
    }

    /// Offers `declare` the name, and then the name with one suffix after another, until it takes one.
    fn declare_unique<T>(&mut self, name: &[u8], mut declare: impl FnMut(&[u8]) -> Result<T, T>) -> T {
        let mut declared = declare(name);
        loop {
            if let Ok(symbol) = declared {
                return symbol;
            }
            self.suffixes += 1;
            declared = declare(&[name, format!("!{}", self.suffixes).as_bytes()].concat());
        }
    }
}

impl<R: Rules> Checker<'_, R> {
    /// Adds a symbol that no name of the source stands for yet. It gets a suffix if `name` is taken.
    pub fn add_symbol(&mut self, name: &[u8], kind: SymbolKind, rank: Rank) -> SymbolId {
        let (signature, at) = (&mut self.script.signature, self.tree.parsed.source_map.at);
        self.state.names.declare_unique(name, |name| signature.declare(name, kind, rank, at))
    }

    /// Like [`Self::add_symbol`], for a type.
    pub fn add_type(&mut self, name: &[u8], arity: usize, kind: SortSymbolKind) -> SortSymbolId {
        let (signature, at) = (&mut self.script.signature, self.tree.parsed.source_map.at);
        self.state
            .names
            .declare_unique(name, |name| signature.declare_sort(name, arity as u32, kind.clone(), at))
    }

    pub(super) fn warn_of_hiding(&mut self, what: &str, name: Origin, earlier: Position) -> Result<()> {
        let tree = self.tree;
        self.script.findings.warn(Code::Shadowing, || {
            let message = format!("the {what} {} hides an earlier one", Spelt(tree.text(name), R::LANGUAGE));
            let warning = Diagnostic::new(Code::Shadowing, message).at(tree.name_span(name));
            warning.related(earlier.into(), "the earlier one is declared")
        })
    }

    /// Makes the name of a node stand for `symbol` from now on.
    pub(super) fn publish(&mut self, name: Origin, symbol: SymbolId) -> Result<()> {
        let earlier = self.state.names.set_symbol(self.tree.text(name), symbol, &self.script.signature);
        match earlier.map(|earlier| self.script.signature.symbol(earlier)) {
            Some(earlier) if !matches!(earlier.kind, SymbolKind::Selector(_)) => {
                self.warn_of_hiding("symbol", name, earlier.at)
            }
            _ => Ok(()),
        }
    }

    pub(super) fn publish_type(&mut self, name: Origin, symbol: SortSymbolId) -> Result<()> {
        match self.state.names.types.insert(self.tree.text(name).into(), symbol) {
            Some(earlier) => self.warn_of_hiding("type", name, self.script.signature.sort_symbol(earlier).at),
            None => Ok(()),
        }
    }

    pub fn declare(&mut self, name: Origin, rank: Rank) -> Result<SymbolId> {
        let (text, key) = (self.tree.name(name)?, self.tree.key(name));
        let declared = self.script.signature.declare_key(
            key,
            SymbolKind::Declared,
            rank,
            self.tree.parsed.source_map.at,
        );
        let symbol = declared.unwrap_or_else(|_| self.add_symbol(text, SymbolKind::Declared, rank));
        self.publish(name, symbol)?;
        self.emit_declaration(Command::DeclareFun(symbol)).map(|()| symbol)
    }

    pub fn declare_type(&mut self, name: Origin, arity: usize) -> Result<()> {
        let symbol = self.add_type(self.tree.text(name), arity, SortSymbolKind::Declared);
        self.publish_type(name, symbol)?;
        self.emit_declaration(Command::DeclareSort(symbol))
    }

    /// Declares a type that no name of the source stands for.
    pub fn fresh_type(&mut self, name: &[u8]) -> Result<Sort> {
        let symbol = self.add_type(name, 0, SortSymbolKind::Declared);
        self.emit_declaration(Command::DeclareSort(symbol))?;
        self.script.signature.apply_sort(symbol, &[])
    }

    /// Makes a new type of each that is still unknown: what is proved of that holds for all.
    pub fn fix_unknowns(&mut self) -> Result<()> {
        self.check_numbers()?;
        for unknown in self.state.types.open().collect::<Vec<Type>>() {
            let sort = self.fresh_type(b"any")?;
            let known = self.state.types.known(sort);
            self.unify(unknown, known);
        }
        Ok(())
    }

    #[inline(always)]
    pub fn symbol(&self, name: Key) -> Option<SymbolId> {
        self.state.names.symbol(name, &self.script.signature)
    }

    /// The function that a name stands for, unless a variable hides it.
    #[inline(always)]
    pub fn callee(&self, name: Key) -> Option<Callee> {
        if !self.state.functions.is_empty()
            && let Some(&index) = self.state.function_names.get(name.name)
        {
            return Some(Callee::Own(index));
        }
        self.symbol(name).map(Callee::Symbol)
    }

    /// The binding of the variable that has a name.
    #[inline(always)]
    pub fn find_variable(&mut self, name: Key) -> Option<DraftId> {
        self.state.scope.take_named(name)
    }

    /// A use of a variable. It has the type that is known by now, so that its checks need not look for that.
    #[inline(always)]
    pub fn use_of(&mut self, binding: DraftId, origin: Origin) -> DraftId {
        let ty = self.state.types.representative(self.type_of(binding));
        self.state.drafts.add(Shape::Variable(binding), ty, &[], origin)
    }

    /// A declared type, which `origin` names, applied to `arguments`.
    pub fn named_type(&mut self, origin: Origin, arguments: &[Type]) -> Result<Type> {
        let name = self.tree.text(origin);
        let Some(&id) = self.state.names.types.get(name) else {
            let error = unbound(self.script, "type", name, self.state.names.types.keys().map(|name| &**name));
            return Err(self.undeclared(error, origin));
        };
        let symbol = self.script.signature.sort_symbol(id);
        self.check_arity(Code::BadSortArity, origin, symbol.arity as usize, Some(symbol.at))?;
        Ok(self.state.types.apply(SortConstructor::Symbol(id), arguments))
    }

    /// Checks that a name is applied to `arity` arguments. `at` is where it is declared.
    #[inline(always)]
    pub fn check_arity(&self, code: Code, origin: Origin, arity: usize, at: Option<Position>) -> Result<()> {
        if self.tree.arity(origin) == arity { Ok(()) } else { Err(self.wrong_arity(code, origin, arity, at)) }
    }

    #[cold]
    fn wrong_arity(&self, code: Code, origin: Origin, arity: usize, at: Option<Position>) -> Diagnostic {
        let (name, given) = (Spelt(self.tree.text(origin), R::LANGUAGE), self.tree.arity(origin));
        let error = wrong_count(code, name, &counted(arity, "argument"), given).at(self.tree.span(origin));
        if let Some(at) = at { declared(error, name, at) } else { error }
    }

    /// The node names no `what`, which is a kind of function.
    #[cold]
    pub fn unbound(&mut self, what: &str, origin: Origin) -> Diagnostic {
        let (names, scope) = (&self.state.names, &self.state.scope);
        let known = names
            .symbols(&self.script.signature)
            .map(|(name, _)| name)
            .chain(names.fields.keys().map(|name| &**name));
        let error =
            unbound(self.script, what, self.tree.text(origin), scope.names(self.tree.parsed).chain(known));
        self.undeclared(error, origin)
    }

    fn undeclared(&mut self, error: Diagnostic, origin: Origin) -> Diagnostic {
        self.state.is_cascade = self.state.names.faulty.contains(self.tree.text(origin));
        error.at(self.tree.name_span(origin))
    }
}
