//! Types with unknowns in them, and their unification.
//!
//! Equal types are merged in a union-find structure, by rank, and the occurs check waits until a type is
//! resolved. That keeps a statement's inference within n log n steps, which a check at each merge would not.

use foldhash::{HashMap, HashSet};

use super::Few;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Sort, SortConstructor, Sorts};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Type(u32);

impl Type {
    pub const BOOL: Type = Type(0);
    pub const INT: Type = Type(1);
    pub const REAL: Type = Type(2);
    const BASIC: [Sort; 3] = [Sort::BOOL, Sort::INT, Sort::REAL];

    /// The sort of the three above. Most terms have one of them, and then need no look at any table.
    #[inline(always)]
    pub fn basic_sort(self) -> Option<Sort> {
        Type::BASIC.get(self.0 as usize).copied()
    }
}

/// Consecutive types in a [`Types`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TypeList {
    start: u32,
    len: u32,
}

impl TypeList {
    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.len == 0
    }
}

#[derive(Clone, Copy)]
enum Entry {
    Unknown,
    Link(Type),
    /// Canonical. A parameter in it equals only itself.
    Known(Sort),
    Applied(SortConstructor, TypeList),
    /// An `Applied` whose arguments are being resolved.
    Resolving(SortConstructor, TypeList),
}

#[derive(Default)]
pub struct Types {
    entries: Vec<Entry>,
    ranks: Vec<u8>,
    lists: Vec<Type>,
    pending: Vec<(Type, Type)>,
    /// What the unification in hand has overwritten.
    trail: Vec<(Type, Entry)>,
    /// The parameters in use, and the number of suffixes that it took to keep them apart.
    parameters: HashSet<Sort>,
    suffixes: u32,
    /// What sorts become at the last instance that needed a table, which the next place of a rank shares.
    images: Option<(TypeList, HashMap<Sort, Type>)>,
}

impl Types {
    pub fn clear(&mut self) {
        self.entries.clear();
        self.entries.extend(Type::BASIC.map(Entry::Known));
        self.ranks.clear();
        self.ranks.extend([0; Type::BASIC.len()]);
        self.lists.clear();
        self.images = None;
        self.release_parameters();
    }

    /// Lets [`Self::parameter`] give the same parameters again.
    pub fn release_parameters(&mut self) {
        if !self.parameters.is_empty() {
            (self.parameters, self.suffixes) = Default::default();
        }
    }

    fn add(&mut self, entry: Entry) -> Type {
        self.entries.push(entry);
        self.ranks.push(0);
        Type(self.entries.len() as u32 - 1)
    }

    pub fn unknown(&mut self) -> Type {
        self.add(Entry::Unknown)
    }

    #[inline(always)]
    pub fn known(&mut self, sort: Sort) -> Type {
        match sort {
            Sort::BOOL => Type::BOOL,
            Sort::INT => Type::INT,
            Sort::REAL => Type::REAL,
            _ => self.add(Entry::Known(sort)),
        }
    }

    pub fn apply(&mut self, constructor: SortConstructor, arguments: &[Type]) -> Type {
        let arguments = self.store(arguments);
        self.add(Entry::Applied(constructor, arguments))
    }

    /// The type of a function that takes `arguments` one at a time.
    pub fn curried(&mut self, arguments: &[Type], result: Type) -> Type {
        arguments.iter().rfold(result, |range, &domain| self.apply(SortConstructor::Map, &[domain, range]))
    }

    #[inline(always)]
    pub fn store(&mut self, types: &[Type]) -> TypeList {
        self.lists.extend_from_slice(types);
        TypeList { start: (self.lists.len() - types.len()) as u32, len: types.len() as u32 }
    }

    #[inline(always)]
    pub fn unknowns(&mut self, count: usize) -> TypeList {
        let start = self.lists.len() as u32;
        for _ in 0..count {
            let unknown = self.unknown();
            self.lists.push(unknown);
        }
        TypeList { start, len: count as u32 }
    }

    pub fn list(&self, list: TypeList) -> &[Type] {
        &self.lists[list.start as usize..][..list.len as usize]
    }

    #[inline(always)]
    fn root(&self, mut ty: Type) -> (Type, Entry) {
        loop {
            match self.entries[ty.0 as usize] {
                Entry::Link(next) => ty = next,
                entry => return (ty, entry),
            }
        }
    }

    /// The type that stands for all those that have been merged with this one.
    #[inline(always)]
    pub fn representative(&self, ty: Type) -> Type {
        if ty.basic_sort().is_some() { ty } else { self.root(ty).0 }
    }

    /// The unknowns that nothing has settled.
    pub fn open(&self) -> impl Iterator<Item = Type> {
        (0..)
            .zip(&self.entries)
            .filter(|(_, entry)| matches!(entry, Entry::Unknown))
            .map(|(index, _)| Type(index))
    }

    /// What makes the type, if that is known yet.
    #[inline(always)]
    pub fn constructor(&self, ty: Type, sorts: &Sorts) -> Option<SortConstructor> {
        match self.root(ty).1 {
            Entry::Known(sort) => Some(sorts.constructor(sort)),
            Entry::Applied(constructor, _) | Entry::Resolving(constructor, _) => Some(constructor),
            Entry::Unknown | Entry::Link(_) => None,
        }
    }

    pub fn arguments(&mut self, ty: Type, sorts: &Sorts) -> Few<Type> {
        match self.root(ty).1 {
            Entry::Known(sort) => {
                sorts.arguments(sort).iter().map(|&argument| self.known(argument)).collect()
            }
            Entry::Applied(_, list) | Entry::Resolving(_, list) => Few::from_slice(self.list(list)),
            Entry::Unknown | Entry::Link(_) => Few::new(),
        }
    }

    /// The canonical `sort` with `values` for its `parameters`.
    #[inline(always)]
    pub fn instantiate(&mut self, sort: Sort, parameters: &[Sort], values: TypeList, sorts: &Sorts) -> Type {
        if !parameters.is_empty() && sorts.has_parameters(sort) {
            self.substitute(sort, parameters, values, sorts)
        } else {
            self.known(sort)
        }
    }

    fn substitute(&mut self, sort: Sort, parameters: &[Sort], values: TypeList, sorts: &Sorts) -> Type {
        const FEW_PARAMETERS: usize = 8;
        if let Some(index) = parameters.iter().take(FEW_PARAMETERS).position(|&parameter| parameter == sort) {
            return self.list(values)[index];
        }
        let mut images = match self.images.take() {
            Some((instance, images)) if instance == values => images,
            _ => parameters.iter().copied().zip(self.list(values).iter().copied()).collect(),
        };
        let mut parts =
            sorts.parts(&[sort], |part| sorts.has_parameters(part) && !images.contains_key(&part));
        parts.sort_unstable();
        for part in parts {
            let image = |&argument| images.get(&argument).copied().unwrap_or_else(|| self.known(argument));
            let arguments: Few<Type> = sorts.arguments(part).iter().map(image).collect();
            images.insert(part, self.apply(sorts.constructor(part), &arguments));
        }
        self.images.insert((values, images)).1[&sort]
    }

    /// Makes two types equal, or leaves all as it was if they cannot be.
    #[inline(always)]
    pub fn unify(&mut self, left: Type, right: Type, sorts: &Sorts) -> bool {
        left == right || self.merge_all(left, right, sorts)
    }

    #[inline(never)]
    fn merge_all(&mut self, left: Type, right: Type, sorts: &Sorts) -> bool {
        self.pending.clear();
        self.trail.clear();
        let mut next = Some((left, right));
        while let Some((left, right)) = next {
            if !self.merge(left, right, sorts) {
                self.trail.drain(..).rev().for_each(|(ty, entry)| self.entries[ty.0 as usize] = entry);
                return false;
            }
            next = self.pending.pop();
        }
        true
    }

    #[inline(always)]
    fn merge(&mut self, left: Type, right: Type, sorts: &Sorts) -> bool {
        let weight = |(ty, entry): (Type, Entry)| {
            (matches!(entry, Entry::Known(_)), !matches!(entry, Entry::Unknown), self.ranks[ty.0 as usize])
        };
        let (left, right) = (self.root(left), self.root(right));
        let ((lost, entry), (kept, other)) =
            if weight(left) < weight(right) { (left, right) } else { (right, left) };
        match (entry, other) {
            _ if lost == kept => return true,
            (Entry::Known(sort), Entry::Known(other)) => return sort == other,
            (Entry::Unknown, _) => {}
            _ if self.constructor(lost, sorts) != self.constructor(kept, sorts) => return false,
            _ => {
                let pairs = self.arguments(lost, sorts).into_iter().zip(self.arguments(kept, sorts));
                self.pending.extend(pairs);
            }
        }
        self.trail.push((lost, entry));
        self.entries[lost.0 as usize] = Entry::Link(kept);
        let (lost, kept) = (lost.0 as usize, kept.0 as usize);
        self.ranks[kept] = self.ranks[kept].max(self.ranks[lost].saturating_add(1));
        true
    }

    /// A parameter that is not in use yet, called `name` if it can be.
    pub fn parameter(&mut self, name: &[u8], sorts: &mut Sorts) -> Result<Sort> {
        let mut sort = sorts.parameter(name)?;
        while !self.parameters.insert(sort) {
            self.suffixes += 1;
            sort = sorts.parameter(&[name, format!("!{}", self.suffixes).as_bytes()].concat())?;
        }
        Ok(sort)
    }

    /// Makes a parameter of the type if nothing is known of it.
    pub fn generalize(&mut self, ty: Type, name: &[u8], sorts: &mut Sorts) -> Result<()> {
        if let (root, Entry::Unknown) = self.root(ty) {
            self.entries[root.0 as usize] = Entry::Known(self.parameter(name, sorts)?);
        }
        Ok(())
    }

    /// The sort that a type has come to be. Each unknown that is left in it becomes a parameter.
    #[inline(always)]
    pub fn resolve(&mut self, ty: Type, sorts: &mut Sorts) -> Result<Sort> {
        match self.root(ty) {
            (_, Entry::Known(sort)) => Ok(sort),
            _ => self.build_sort(ty, sorts),
        }
    }

    fn build_sort(&mut self, ty: Type, sorts: &mut Sorts) -> Result<Sort> {
        // Each type to resolve, and whether its arguments have had their turn.
        let (mut pending, mut values): (Few<(Type, bool)>, Few<Sort>) = Default::default();
        loop {
            let (next, is_ready) = pending.pop().unwrap_or((ty, false));
            match self.root(next) {
                (_, Entry::Known(sort)) if pending.is_empty() => return Ok(sort),
                (_, Entry::Known(sort)) => values.push(sort),
                (root, Entry::Applied(constructor, list)) => {
                    self.entries[root.0 as usize] = Entry::Resolving(constructor, list);
                    pending.push((root, true));
                    pending.extend(self.list(list).iter().rev().map(|&argument| (argument, false)));
                }
                (root, Entry::Resolving(constructor, list)) if is_ready => {
                    let base = values.len() - list.len as usize;
                    self.entries[root.0 as usize] = Entry::Known(sorts.apply(constructor, &values[base..])?);
                    values.truncate(base);
                    pending.push((root, false));
                }
                (_, Entry::Resolving(..)) => {
                    return Err(Diagnostic::new(
                        Code::TypeMismatch,
                        "the type of this term would contain itself",
                    ));
                }
                (root, _) => {
                    self.generalize(root, b"'_", sorts)?;
                    pending.push((root, false));
                }
            }
        }
    }
}
