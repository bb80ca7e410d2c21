//! Moving statements from one signature to another.

use crate::diagnostic::Result;
use crate::ir::{
    Command, Head, Rank, Scoped, Signature, Sort, SortConstructor, SortSymbolId, SortSymbolKind, Statement,
    SymbolId, SymbolKind, base_name,
};
use crate::source::Position;

/// What a symbol is called that no statement declares any longer.
const RETIRED: &[u8] = b"retired";

/// What a name is the name of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Named {
    Symbol,
    Sort,
    Parameter,
}

/// Chooses the names in the other signature.
pub trait Naming {
    /// Writes the name for `old` to `new`, which is empty. After the first `attempt`, the earlier ones were taken.
    fn name(&mut self, named: Named, old: &[u8], attempt: usize, new: &mut Vec<u8>) -> Result<()>;
}

/// Keeps each name, or gives way to a fresh one.
pub struct OwnNames;

impl Naming for OwnNames {
    fn name(&mut self, _: Named, old: &[u8], attempt: usize, new: &mut Vec<u8>) -> Result<()> {
        match attempt {
            0 => new.extend_from_slice(old),
            _ => Signature::fresh_name(base_name(old), attempt.checked_sub(2), new),
        }
        Ok(())
    }
}

/// What has no meaning in the other signature, and is only declared there.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dropped {
    Arrays,
    Datatypes,
    Definitions,
}

/// What each handle of one signature is in the other.
#[derive(Default)]
pub struct Images {
    symbols: Scoped<SymbolId, SymbolId>,
    sort_symbols: Scoped<SortSymbolId, SortSymbolId>,
    sorts: Scoped<Sort, Sort>,
    pub dropped: Option<Dropped>,
    /// The sort symbol that has just been made to stand for `Array`. It is in the other signature alone.
    pub new_sort: Option<SortSymbolId>,
    /// Whether some handle is not its own image.
    has_moved: bool,
    /// Buffers for a name and for a rank.
    name: Vec<u8>,
    rank: Vec<Sort>,
}

impl Images {
    pub fn has_moved(&self) -> bool {
        self.has_moved
    }

    /// Follows a command that [forgets](Command::forgets).
    pub fn forget(&mut self, from: &Signature) {
        self.symbols.forget(from);
        self.sort_symbols.forget(from);
        self.sorts.forget(from);
    }

    fn sorts(&self, sorts: &[Sort]) -> Vec<Sort> {
        sorts.iter().map(|&sort| self.sorts.image(sort)).collect()
    }

    /// Offers names to `declare` until it takes one. Later attempts count from `count`, so that few fail.
    fn declare<T>(
        name: &mut Vec<u8>,
        (named, old): (Named, &[u8]),
        naming: &mut impl Naming,
        count: usize,
        mut declare: impl FnMut(&[u8]) -> Result<T, T>,
    ) -> Result<T> {
        let mut attempt = 0;
        loop {
            name.clear();
            naming.name(named, old, attempt, name)?;
            if let Ok(declared) = declare(name) {
                return Ok(declared);
            }
            attempt += if attempt == 1 { count + 1 } else { 1 };
        }
    }

    /// Gives an image to each sort up to `last`. A sort comes after its arguments.
    fn add_sorts(
        &mut self,
        last: Option<usize>,
        from: &Signature,
        to: &mut Signature,
        naming: &mut impl Naming,
    ) -> Result<()> {
        while let Some(sort) = from.sorts.nth(self.sorts.len()).filter(|sort| sort.index() <= last) {
            let (name, arguments) = (from.sort_identifier(sort).name, self.sorts(from.sorts.arguments(sort)));
            let image = match from.sorts.constructor(sort) {
                SortConstructor::Symbol(id) | SortConstructor::Alias(id) => {
                    to.apply_sort(self.sort_symbols.image(id), &arguments)
                }
                SortConstructor::Parameter(_) => {
                    self.name.clear();
                    naming.name(Named::Parameter, name, 0, &mut self.name)?;
                    to.sorts.parameter(&self.name)
                }
                SortConstructor::Declared(_) => to.sorts.declared(name, &arguments),
                SortConstructor::Array if self.dropped == Some(Dropped::Arrays) => {
                    self.name.clear();
                    Signature::fresh_name(b"Arr", None, &mut self.name);
                    let declared =
                        to.declare_sort(&self.name, 2, SortSymbolKind::Declared, Position::default());
                    self.new_sort = self.new_sort.or(declared.ok());
                    self.has_moved = true;
                    to.apply_sort(declared.unwrap_or_else(|earlier| earlier), &arguments)
                }
                standard => to.sorts.apply(standard, &arguments),
            }?;
            self.has_moved |= image != sort;
            self.sorts.push(image);
        }
        Ok(())
    }

    fn add_sort_symbol(
        &mut self,
        from: &Signature,
        to: &mut Signature,
        naming: &mut impl Naming,
    ) -> Result<()> {
        let symbol = &from.sort_symbols()[self.sort_symbols.len()];
        let kind = match &symbol.kind {
            SortSymbolKind::Alias { parameters, body } => {
                let last = parameters.iter().chain([body]).map(|sort| sort.index()).max().flatten();
                self.add_sorts(last, from, to, naming)?;
                SortSymbolKind::Alias { parameters: self.sorts(parameters), body: self.sorts.image(*body) }
            }
            SortSymbolKind::Datatype { .. } if self.dropped == Some(Dropped::Datatypes) => {
                SortSymbolKind::Declared
            }
            SortSymbolKind::Datatype { .. } => SortSymbolKind::Datatype { constructors: Vec::new() },
            other => other.clone(),
        };
        let named = if kind == SortSymbolKind::Parameter { Named::Parameter } else { Named::Sort };
        let count = to.sort_symbols().len();
        let image = if symbol.is_retired {
            let image = to.fresh_sort(RETIRED, symbol.arity, kind, symbol.at);
            to.retire_sort(image);
            image
        } else {
            Images::declare(&mut self.name, (named, &symbol.name), naming, count, |name| {
                to.declare_sort(name, symbol.arity, kind.clone(), symbol.at)
            })?
        };
        self.has_moved |= image.0 as usize != self.sort_symbols.len();
        self.sort_symbols.push(image);
        Ok(())
    }

    fn add_symbol(&mut self, from: &Signature, to: &mut Signature, naming: &mut impl Naming) -> Result<()> {
        let id = SymbolId(self.symbols.len() as u32);
        let (symbol, Rank { parameters, arguments, result }) = (from.symbol(id), from.rank(id));
        self.rank.clear();
        self.rank.extend(parameters.iter().chain(arguments).map(|&sort| self.sorts.image(sort)));
        let (parameters, arguments) = self.rank.split_at(parameters.len());
        let rank = Rank { parameters, arguments, result: self.sorts.image(result) };
        let kind = match symbol.kind {
            SymbolKind::Constructor(_) | SymbolKind::Selector(_)
                if self.dropped == Some(Dropped::Datatypes) =>
            {
                SymbolKind::Declared
            }
            SymbolKind::Defined | SymbolKind::Recursive if self.dropped == Some(Dropped::Definitions) => {
                SymbolKind::Declared
            }
            SymbolKind::Constructor(datatype) => SymbolKind::Constructor(self.sort_symbols.image(datatype)),
            SymbolKind::Selector(constructor) => SymbolKind::Selector(self.symbols.image(constructor)),
            other => other,
        };
        let (at, count) = (symbol.at, to.symbols().len());
        let image = if symbol.is_retired {
            let image = to.fresh_symbol(RETIRED, kind, rank, at);
            to.retire(image);
            image
        } else {
            Images::declare(&mut self.name, (Named::Symbol, from.name(id)), naming, count, |name| {
                to.declare(name, kind, rank, at)
            })?
        };
        if let SymbolKind::Constructor(datatype) = kind {
            to.add_constructor(datatype, image);
        }
        self.has_moved |= image != id;
        self.symbols.push(image);
        Ok(())
    }

    /// Gives an image to all that is new in `from`.
    #[inline]
    pub fn catch_up(&mut self, from: &Signature, to: &mut Signature, naming: &mut impl Naming) -> Result<()> {
        while self.sort_symbols.len() < from.sort_symbols().len() {
            self.add_sort_symbol(from, to, naming)?;
        }
        if self.sorts.len() < from.sorts.len() {
            self.add_sorts(Some(usize::MAX), from, to, naming)?;
        }
        while self.symbols.len() < from.symbols().len() {
            self.add_symbol(from, to, naming)?;
        }
        Ok(())
    }

    /// Replaces each handle of a statement by its image.
    pub fn apply(&self, statement: &mut Statement) -> Result<()> {
        let (symbol, terms) = (|id| self.symbols.image(id), &mut statement.terms);
        for id in terms.ids(0) {
            let head = match terms[id].head {
                // Nodes may share a list of sorts, and it must be mapped only once.
                Head::Symbol(id, values) if !values.is_empty() => {
                    let values = terms.sorts(values).to_vec();
                    Head::Symbol(symbol(id), terms.store_sorts(&values))
                }
                head => head.map_symbol(symbol),
            };
            terms.set_head(id, head);
            terms.map_sorts(id, |sort| Ok(self.sorts.image(sort)))?;
        }
        statement.parameters = self.sorts(&statement.parameters);
        statement.definitions.iter_mut().for_each(|definition| definition.symbol = symbol(definition.symbol));
        match &mut statement.command {
            Command::DeclareFun(id) => *id = symbol(*id),
            Command::Solver(command) => command.symbol = command.symbol.map(symbol),
            Command::DeclareSort(id) => *id = self.sort_symbols.image(*id),
            Command::DeclareDatatypes(ids) => {
                let first = self.sort_symbols.image(SortSymbolId(ids.start)).0;
                *ids = first..first + ids.len() as u32;
            }
            _ => {}
        }
        Ok(())
    }
}
