//! The abstract values of a model, and the universes of the free sorts that they make up.

use foldhash::HashMap;

use super::Model;
use crate::eval::value::AbstractId;
use crate::ir::Sort;

#[derive(Default)]
pub(super) struct Universes {
    ids: HashMap<(Box<[u8]>, Sort), AbstractId>,
    names: Vec<Box<[u8]>>,
    sorts: HashMap<Sort, Universe>,
    /// Whether every definition has been typed, so that all the elements have been met.
    pub are_whole: bool,
}

#[derive(Default)]
struct Universe {
    elements: Vec<AbstractId>,
    /// Whether the model lists the elements, rather than only using some.
    is_listed: bool,
}

impl Universes {
    /// Values with different names are different.
    pub fn element(&mut self, name: &[u8], sort: Sort) -> AbstractId {
        *self.ids.entry((name.into(), sort)).or_insert_with(|| {
            let id = AbstractId(self.names.len() as u32);
            self.names.push(name.into());
            self.sorts.entry(sort).or_default().elements.push(id);
            id
        })
    }

    pub fn list(&mut self, name: &[u8], sort: Sort) {
        self.element(name, sort);
        self.sorts.entry(sort).or_default().is_listed = true;
    }
}

impl Model {
    pub(in crate::eval) fn abstract_name(&self, id: AbstractId) -> &[u8] {
        &self.universes.names[id.0 as usize]
    }

    /// The known elements of a free sort, and whether it has no others. Completing a model adds none.
    pub(in crate::eval) fn universe(&mut self, sort: Sort, completes: bool) -> (&[AbstractId], bool) {
        if completes {
            self.first_element(sort);
        }
        let universe = self.universes.sorts.entry(sort).or_default();
        (&universe.elements, self.universes.are_whole && (completes || universe.is_listed))
    }

    /// An element of a free sort, which is made if the model has none.
    pub(in crate::eval) fn first_element(&mut self, sort: Sort) -> Option<AbstractId> {
        let universes = Some(&mut self.universes).filter(|universes| universes.are_whole)?;
        let first = universes.sorts.get(&sort).and_then(|universe| universe.elements.first().copied());
        Some(first.unwrap_or_else(|| universes.element(b"@default", sort)))
    }
}
