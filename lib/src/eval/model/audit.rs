//! What makes a model well formed: each symbol defined once, with its sort, and in no circle.

use foldhash::HashMap;

use super::typing::curry;
use super::{Model, Role};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::eval::code::{Definitions, EntryId, Target};
use crate::ir::{Builtin, Key, Script, Sort, SymbolKind};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    Open,
    Closed,
}

impl Model {
    fn error(&self, code: Code, id: EntryId, fault: &str) -> Diagnostic {
        Diagnostic::new(code, format!("{} {fault}", Quoted(self.name(id))))
            .at(self.place(id).span)
            .in_file(&self.file)
    }

    /// Checks the whole model against the signature of its query, and the problem's `definitions`.
    /// Tells whether no definition that may be used refers to a symbol of the problem.
    pub fn audit(&mut self, script: &mut Script, definitions: &Definitions) -> Result<bool> {
        let (mut roots, mut ranks) = (Vec::new(), HashMap::default());
        for id in self.ids() {
            if self.is_constant(id, &script.signature) {
                self.check_unique(id, false, &mut ranks)?;
                continue;
            }
            let meaning = script.signature.lookup(Key::new(self.name(id)));
            let symbol = self.symbol(id, script).map(|symbol| script.signature.symbol(symbol));
            let is_builtin = || {
                meaning.builtin.or_else(|| Builtin::indexed(self.name(id))).is_some()
                    || (!self.homonyms.is_empty()
                        && script.signature.theories.function(self.name(id)).is_some())
            };
            let is_overloaded = meaning
                .symbol
                .map(|first| script.signature.symbol(first))
                .map_or_else(is_builtin, |first| first.parameter_count > 0 || first.is_overloaded);
            let is_copy = symbol
                .is_some_and(|symbol| !matches!(symbol.kind, SymbolKind::Declared | SymbolKind::Selector(_)));
            let is_needed = (symbol.is_some() && !is_copy) || self.entry(id).is_helper;
            if self.entry(id).role == Role::Element {
                if let (Ok(sort), None) = (self.sort(id, script), meaning.symbol) {
                    self.universes.list(self.store.name(self.entries[id.0 as usize].stored), sort);
                }
            } else {
                match self.definition(id, script) {
                    Ok(definition) if !is_copy && definition.code.has_targets() => roots.push(id),
                    // What nothing needs may have a solver's inner symbols, or a sort that has been popped.
                    Err(error) if is_needed || error.code == Code::TypeMismatch => return Err(error),
                    _ => {}
                }
            }
            if meaning.symbol.is_none() {
                self.check_division(id, meaning.builtin, script)?;
            }
            self.check_unique(id, is_overloaded, &mut ranks)?;
        }
        let mut visits = HashMap::default();
        roots.into_iter().try_for_each(|root| self.check_acyclic(root, script, definitions, &mut visits))?;
        self.universes.are_whole = true;
        Ok(visits.keys().all(|target| matches!(target, Target::Entry(_))))
    }

    fn check_division(&mut self, id: EntryId, builtin: Option<Builtin>, script: &mut Script) -> Result<()> {
        let number = match builtin {
            Some(Builtin::Div | Builtin::Mod) => Sort::INT,
            Some(Builtin::RealDiv) => Sort::REAL,
            _ => return Ok(()),
        };
        let wanted = curry(&mut script.signature.sorts, &[number; 2], number)?;
        if self.sort(id, script)? == wanted {
            return self.definition(id, script).map(drop);
        }
        Err(self.error(
            Code::TypeMismatch,
            id,
            &format!("must have the sort {}", script.signature.describe(wanted)),
        ))
    }

    /// `earlier` has the entries before this one that share their names, by their first homonym and their sort.
    fn check_unique(
        &self,
        id: EntryId,
        is_overloaded: bool,
        earlier: &mut HashMap<(EntryId, Option<Sort>), EntryId>,
    ) -> Result<()> {
        if self.homonyms.is_empty() {
            return Ok(());
        }
        let first = self.first_named(self.name(id)).unwrap_or(id);
        if !self.has_homonyms(first) {
            return Ok(());
        }
        let is_element = |id| self.entry(id).role == Role::Element;
        match earlier.insert((first, self.known_sort(id).filter(|_| is_overloaded)), id) {
            Some(other) if !(is_element(id) && is_element(other)) => {
                let error = self.error(Code::Redeclaration, id, "is defined twice in the model");
                Err(error.related(self.place(other).span, "it is first defined"))
            }
            _ => Ok(()),
        }
    }

    fn check_acyclic(
        &mut self,
        root: EntryId,
        script: &mut Script,
        definitions: &Definitions,
        visits: &mut HashMap<Target, Visit>,
    ) -> Result<()> {
        // For each open definition: whether it may be recursive, and what it uses that is still to visit.
        let mut path: Vec<(Target, bool, Vec<Target>)> = Vec::new();
        let mut next = Some(Target::Entry(root));
        loop {
            match next.map(|target| (target, visits.get(&target))) {
                Some((target, None)) => {
                    let (is_recursive, uses) = self.uses(target, script, definitions)?;
                    visits.insert(target, Visit::Open);
                    path.push((target, is_recursive, uses));
                }
                Some((target, Some(Visit::Open))) => {
                    let start = path.iter().rposition(|&(open, ..)| open == target).unwrap_or_default();
                    let plain = path[start..].iter().find_map(|step| match *step {
                        (Target::Entry(id), false, _) => Some(id),
                        _ => None,
                    });
                    if let Some(id) = plain {
                        return Err(self.error(Code::CircularModel, id, "is defined in terms of itself"));
                    }
                }
                Some(_) => {}
                None => visits.extend(path.pop().map(|(target, ..)| (target, Visit::Closed))),
            }
            let Some((.., uses)) = path.last_mut() else { return Ok(()) };
            next = uses.pop();
        }
    }

    fn uses(
        &mut self,
        target: Target,
        script: &mut Script,
        definitions: &Definitions,
    ) -> Result<(bool, Vec<Target>)> {
        let definition = match target {
            Target::Entry(id) => self.definition(id, script)?,
            Target::Symbol(symbol) => match definitions.get(symbol) {
                Some(Some(definition)) => definition.clone(),
                _ if script.signature.symbol(symbol).parameter_count == 0 => {
                    return Ok((
                        false,
                        self.find_symbol(symbol, script).map(Target::Entry).into_iter().collect(),
                    ));
                }
                _ => {
                    let entries = self
                        .find(script.signature.name(symbol))
                        .into_iter()
                        .flat_map(|first| self.homonyms(first));
                    return Ok((false, entries.map(Target::Entry).collect()));
                }
            },
        };
        Ok((definition.code.is_recursive, definition.code.targets(definition.root)))
    }
}
