//! Sorts.

use foldhash::HashMap;

use super::writer::{Writer, separate};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{MAX_SORT_SIZE, Scoped, Signature, Sort, SortConstructor, Sorts};
use crate::source::Origin;

/// The shortest alias of each canonical sort, for the sorts that typing inferred and nobody spelt.
#[derive(Default)]
pub struct Aliases {
    shortest: HashMap<Sort, Sort>,
    /// For each alias that became the shortest, its canonical sort and the alias that was shortest before.
    history: Scoped<Sort, Option<(Sort, Option<Sort>)>>,
}

impl Aliases {
    pub fn forget(&mut self, signature: &Signature) {
        for (canonical, before) in self.history.forget(signature).rev().flatten() {
            match before {
                Some(before) => self.shortest.insert(canonical, before),
                None => self.shortest.remove(&canonical),
            };
        }
    }

    fn update(&mut self, sorts: &Sorts) {
        let rank = |sort| match sorts.constructor(sort) {
            SortConstructor::Alias(id) if !sorts.has_parameters(sort) => Some((sorts.size(sort), id)),
            _ => None,
        };
        while let Some(sort) = sorts.nth(self.history.len()) {
            let canonical = sorts.canonical(sort);
            let is_shortest = rank(sort).is_some()
                && sorts.size(sort) < sorts.size(canonical)
                && self.shortest.get(&canonical).is_none_or(|&other| rank(sort) < rank(other));
            self.history.push(is_shortest.then(|| (canonical, self.shortest.insert(canonical, sort))));
        }
    }
}

pub enum SortTask {
    Spelt(Sort),
    /// A canonical sort, to be written with an alias wherever that is shorter.
    Inferred(Sort),
    Close,
}

impl Writer<'_> {
    /// Writes a sort as the input spelt it.
    #[inline]
    pub(super) fn sort(&mut self, sort: Sort, origin: Origin) -> Result<()> {
        match sort {
            Sort::BOOL => self.basic_sort(b"Bool"),
            Sort::INT => self.basic_sort(b"Int"),
            Sort::REAL => self.basic_sort(b"Real"),
            _ => return self.sort_tree(SortTask::Spelt(sort), origin),
        }
        Ok(())
    }

    #[inline(always)]
    fn basic_sort(&mut self, name: &[u8]) {
        separate(self.out);
        self.put(name);
    }

    pub(super) fn sort_tree(&mut self, first: SortTask, origin: Origin) -> Result<()> {
        let (sorts, mut next, mut parts) = (&self.signature.sorts, Some(first), 0);
        while let Some(task) = next.take().or_else(|| self.state.sort_tasks.pop()) {
            let (sort, part): (Sort, fn(Sort) -> SortTask) = match task {
                SortTask::Close => {
                    self.out.push(b')');
                    continue;
                }
                // The passes put inferred sorts where the input had spelt ones.
                SortTask::Spelt(sort) if sorts.size(sort) <= MAX_SORT_SIZE => (sort, SortTask::Spelt),
                SortTask::Spelt(sort) | SortTask::Inferred(sort) => {
                    self.state.aliases.update(sorts);
                    match self.state.aliases.shortest.get(&sort) {
                        Some(&alias) => (alias, SortTask::Spelt),
                        None => (sort, SortTask::Inferred),
                    }
                }
            };
            parts += 1;
            if parts > MAX_SORT_SIZE {
                let message = format!("written out, this sort has more than {MAX_SORT_SIZE} parts");
                return Err(Diagnostic::new(Code::LimitReached, message).at(self.source_map.span(origin)));
            }
            separate(self.out);
            let arguments = sorts.arguments(sort);
            if !arguments.is_empty() {
                self.out.push(b'(');
                self.state.sort_tasks.push(SortTask::Close);
                self.state.sort_tasks.extend(arguments.iter().rev().copied().map(part));
            }
            self.sort_head(sort, origin)?;
        }
        Ok(())
    }

    fn sort_head(&mut self, sort: Sort, origin: Origin) -> Result<()> {
        match self.signature.sorts.constructor(sort) {
            SortConstructor::Symbol(id) | SortConstructor::Alias(id) => {
                self.state.names.write_sort_symbol(self.out, id, self.signature)
            }
            SortConstructor::Parameter(index) => {
                let name = self.signature.sorts.parameter_name(index);
                if let Some(local) = self.state.names.local_parameter(name) {
                    self.out.extend_from_slice(local);
                    return Ok(());
                }
                self.state.names.write_global_parameter(self.out, name, self.signature);
                self.note_2_7(origin, "a sort parameter");
            }
            SortConstructor::Rat => self.put(b"Real"),
            SortConstructor::Map => {
                self.put(b"->");
                self.note_2_7(origin, "->");
            }
            SortConstructor::Declared(_) => self.theory_sort(sort, origin)?,
            _ => self.signature.sort_identifier(sort).write(self.out),
        }
        Ok(())
    }
}
