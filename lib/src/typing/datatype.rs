//! What the standard asks of a group of datatypes (section 4.2.3 of SMT-LIB).

use std::ops::Range;

use foldhash::HashMap;

use crate::ir::{Signature, Sort, SortConstructor, SortSymbolId, SymbolId};

/// The datatypes of one declaration, by the numbers of their sort symbols.
pub struct Group<'a> {
    pub ids: Range<u32>,
    pub signature: &'a Signature,
}

impl Group<'_> {
    fn member(&self, sort: Sort) -> Option<SortSymbolId> {
        match self.signature.sorts.constructor(sort) {
            SortConstructor::Symbol(id) if self.ids.contains(&id.0) => Some(id),
            _ => None,
        }
    }

    /// Whether a member of the group occurs in `sort` below its top symbol.
    pub fn is_nested_in(&self, sort: Sort) -> bool {
        self.signature.sorts.nests(sort, &self.ids)
    }

    /// A declared sort, or an earlier datatype such as a list, which has a value whatever its parameters are.
    fn is_always_inhabited(&self, sort: Sort) -> bool {
        let signature = self.signature;
        let is_base = |&constructor: &SymbolId| {
            signature.rank(constructor).arguments.iter().all(|&field| !signature.sorts.has_parameters(field))
        };
        let SortConstructor::Symbol(id) = signature.sorts.constructor(sort) else { return false };
        self.member(sort).is_none()
            && (signature.datatype(sort).is_none() || signature.constructors(id).iter().any(is_base))
    }

    /// The first member that has no finite value.
    pub fn ill_founded(&self) -> Option<SortSymbolId> {
        self.unfounded(|sort| self.is_always_inhabited(sort))
    }

    /// The first member that has no value but through a sort that a member is an argument of.
    pub fn founded_by_nesting(&self) -> Option<SortSymbolId> {
        self.unfounded(|_| false)
    }

    fn unfounded(&self, is_inhabited: impl Fn(Sort) -> bool) -> Option<SortSymbolId> {
        let members = || self.ids.clone().map(SortSymbolId);
        // Each constructor waits for the members that its fields need, and then founds its own.
        let mut missing: Vec<(SortSymbolId, usize)> = Vec::new();
        let mut waiting: HashMap<SortSymbolId, Vec<usize>> = members().map(|id| (id, Vec::new())).collect();
        for id in members() {
            for &constructor in self.signature.constructors(id) {
                let fields = self.signature.rank(constructor).arguments;
                let is_nested = fields.iter().any(|&field| self.is_nested_in(field));
                let parts = self.signature.sorts.parts(fields, |sort| !(is_nested && is_inhabited(sort)));
                let needed: Vec<SortSymbolId> =
                    parts.into_iter().filter_map(|part| self.member(part)).collect();
                needed.iter().for_each(|&other| waiting.entry(other).or_default().push(missing.len()));
                missing.push((id, needed.len()));
            }
        }
        let mut founded: Vec<SortSymbolId> =
            missing.iter().filter(|(_, count)| *count == 0).map(|(id, _)| *id).collect();
        while let Some(id) = founded.pop() {
            for constructor in waiting.remove(&id).unwrap_or_default() {
                let (owner, count) = &mut missing[constructor];
                *count -= 1;
                founded.extend((*count == 0).then_some(*owner));
            }
        }
        members().find(|id| waiting.contains_key(id))
    }
}
