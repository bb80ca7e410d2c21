//! Polymorphic assertions, and the choice of their instances.
//!
//! An assertion is instantiated so that one of its polymorphic functions becomes an instance that is in use.
//! That puts more instances in use, so the search goes round until nothing is new or a bound is reached.
//! Each round looks only at the assertions that something new bears on, since a script may have many queries.

use std::collections::BTreeSet;

use foldhash::HashMap;

use super::in_use::SortsInUse;
use super::instances::{Instances, is_generic};
use crate::diagnostic::Result;
use crate::ir::{
    BoolInstances, Command, Head, Level, Marks, Scoped, Script, Signature, Sort, SortSymbolKind, Statement,
    SymbolId,
};
use crate::source::{Position, SourceMap};
use crate::transform::{Item, Next};

const MAX_ROUNDS: usize = 8;
/// For one assertion.
const MAX_INSTANCES: usize = 256;
/// An SMT-LIB assertion is taken at every sort in use if that makes no more instances than this.
const MAX_EXHAUSTIVE: usize = 16;

/// What binds parameters of an assertion by matching something in use.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Trigger {
    Function(SymbolId, Vec<Sort>),
    /// A sort with parameters that no function binds, or such a parameter itself.
    Sort(Sort),
}

struct Scheme {
    statement: Statement,
    source_map: SourceMap,
    triggers: Vec<Trigger>,
    asserted: BTreeSet<Vec<Sort>>,
}

#[derive(Default)]
pub struct Schemes {
    schemes: Vec<Scheme>,
    pub in_use: SortsInUse,
    /// The schemes, by number, that a new instance of a function bears on. Under `None`, those that a new sort does.
    watchers: HashMap<Option<SymbolId>, BTreeSet<usize>>,
    /// The schemes that the next round must look at.
    stale: BTreeSet<usize>,
    /// How many schemes there were before each level.
    marks: Marks<usize>,
    /// The schemes that have been asserted in each level, with their instances.
    log: Scoped<Level, Vec<(usize, Vec<Sort>)>>,
    /// How many instances have ever been asserted.
    count: usize,
    /// The sort for assertions that nothing triggers, where `Bool` will not do.
    spare: Option<Sort>,
}

fn triggers(statement: &Statement, signature: &Signature) -> Vec<Trigger> {
    let (terms, sorts) = (&statement.terms, &signature.sorts);
    let (mut functions, mut others) = (BTreeSet::new(), BTreeSet::new());
    for node in terms.nodes() {
        if let Head::Symbol(symbol, values) = node.head
            && is_generic(symbol, signature)
            && terms.sorts(values).iter().any(|&value| sorts.has_parameters(value))
        {
            functions.insert((symbol, terms.sorts(values)));
        }
        if sorts.has_parameters(node.sort) && !sorts.arguments(node.sort).is_empty() {
            others.insert(node.sort);
        }
    }
    let mut bound: BTreeSet<Sort> =
        functions.iter().flat_map(|(_, values)| sorts.parameters_in(values)).collect();
    let mut triggers: Vec<Trigger> =
        functions.into_iter().map(|(symbol, values)| Trigger::Function(symbol, values.to_vec())).collect();
    for sort in others.into_iter().chain(statement.parameters.iter().copied()) {
        let count = bound.len();
        bound.extend(sorts.parameters_in(&[sort]));
        triggers.extend((bound.len() > count).then_some(Trigger::Sort(sort)));
    }
    triggers
}

fn has_bool(script: &Script) -> bool {
    script.conventions().bool_instances == BoolInstances::Asserted
}

impl Scheme {
    /// Its keys among the watchers.
    fn interests(&self) -> impl Iterator<Item = Option<SymbolId>> {
        self.triggers.iter().map(|trigger| match trigger {
            Trigger::Function(symbol, _) => Some(*symbol),
            Trigger::Sort(_) => None,
        })
    }

    /// The instances that one trigger calls for, with any parameters that it leaves bound by the others.
    fn matches(
        &self,
        instances: &Instances,
        in_use: &SortsInUse,
        script: &Script,
        limit: usize,
    ) -> Vec<Vec<Sort>> {
        let (parameters, sorts) = (&self.statement.parameters, &script.signature.sorts);
        let mut found = BTreeSet::from([vec![None; parameters.len()]]);
        for trigger in &self.triggers {
            let (patterns, uses): (&[Sort], Vec<&[Sort]>) = match trigger {
                Trigger::Function(symbol, patterns) => {
                    (patterns, instances.of(*symbol).iter().map(|values| &**values).collect())
                }
                Trigger::Sort(pattern) => (
                    std::slice::from_ref(pattern),
                    in_use.iter(has_bool(script)).map(std::slice::from_ref).collect(),
                ),
            };
            let partial: Vec<_> = found.iter().filter(|values| values.contains(&None)).cloned().collect();
            for (actuals, known) in
                uses.iter().flat_map(|&uses| partial.iter().map(move |known| (uses, known)))
            {
                let mut values = known.clone();
                let mut pairs = patterns.iter().zip(actuals);
                if pairs.all(|(&pattern, &actual)| sorts.matches(pattern, actual, parameters, &mut values))
                    && values.iter().flatten().all(|value| value.index().is_none_or(|index| index < limit))
                {
                    found.insert(values);
                }
                if found.len() > 4 * MAX_INSTANCES {
                    break;
                }
            }
        }
        found.into_iter().filter_map(|values| values.into_iter().collect()).collect()
    }

    /// Every way to give the parameters sorts in use, if there are few.
    fn combinations(&self, in_use: &[Sort]) -> Vec<Vec<Sort>> {
        let count = self.statement.parameters.len() as u32;
        let total = in_use.len().checked_pow(count).filter(|&total| total <= MAX_EXHAUSTIVE).unwrap_or(0);
        let digit = |number: usize, place| in_use[number / in_use.len().pow(place) % in_use.len()];
        (0..total).map(|number| (0..count).map(|place| digit(number, place)).collect()).collect()
    }
}

impl Schemes {
    pub fn first(&self) -> Option<Position> {
        self.schemes.first().map(|scheme| scheme.source_map.at)
    }

    pub fn add(&mut self, statement: &Statement, source_map: &SourceMap, signature: &Signature) {
        self.in_use.note(&statement.terms);
        self.marks.mark(signature, || self.schemes.len());
        self.schemes.push(Scheme {
            statement: statement.clone(),
            source_map: source_map.clone(),
            triggers: triggers(statement, signature),
            asserted: BTreeSet::new(),
        });
        self.watch(self.schemes.len() - 1);
    }

    fn watch(&mut self, number: usize) {
        for key in self.schemes[number].interests() {
            self.watchers.entry(key).or_default().insert(number);
        }
        self.stale.insert(number);
    }

    fn unwatch(&mut self, number: usize) {
        for key in self.schemes[number].interests() {
            self.watchers.entry(key).or_default().remove(&number);
        }
        self.stale.remove(&number);
    }

    pub fn forget(&mut self, command: &Command, signature: &Signature) {
        if !matches!(command, Command::Pop(_)) {
            return *self = Schemes::default();
        }
        for (number, values) in self.log.forget(signature).flatten().collect::<Vec<_>>() {
            self.schemes[number].asserted.remove(&values);
            self.watch(number);
        }
        let kept = self.marks.backtrack(signature).unwrap_or(usize::MAX);
        while self.schemes.len() > kept {
            self.unwatch(self.schemes.len() - 1);
            self.schemes.pop();
        }
        self.in_use.forget(signature);
        self.spare.take_if(|sort| sort.index() >= Some(signature.sorts.len()));
    }

    pub fn instantiate(
        &mut self,
        instances: &mut Instances,
        next: &mut Next,
        script: &mut Script,
    ) -> Result<()> {
        let Some(at) = self.first() else { return Ok(()) };
        let (mut limit, mut seen, mut limited) = (usize::MAX, BTreeSet::new(), BTreeSet::new());
        for round in 0..MAX_ROUNDS {
            let has_new_sorts = self.in_use.update(&mut script.signature)?;
            let few: Vec<Sort> = self.in_use.iter(true).copied().take(MAX_EXHAUSTIVE + 1).collect();
            if has_new_sorts {
                self.wake(None);
                if has_bool(script) && few.len() <= MAX_EXHAUSTIVE {
                    self.stale.extend(0..self.schemes.len());
                }
            }
            let (asserted, mut first) = (self.count, 0);
            while let Some(number) = self.take_stale(first, instances) {
                let scheme = &self.schemes[number];
                let mut wanted = scheme.matches(instances, &self.in_use, script, limit);
                if has_bool(script) && round == 0 {
                    wanted.extend(scheme.combinations(&few));
                }
                for values in wanted {
                    self.assert(number, values, instances, next, script)?;
                }
                if round == 0 { &mut seen } else { &mut limited }.insert(number);
                first = number + 1;
            }
            if self.count == asserted {
                break;
            }
            // Lists of lists have no end, so only the first round's new sorts may stand for parameters.
            limit = limit.min(script.signature.sorts.len());
        }
        self.stale.extend(limited);
        // The others may still contradict one another.
        seen.retain(|&number| self.schemes[number].asserted.is_empty());
        for number in seen {
            let sort = match self.spare {
                _ if has_bool(script) => Sort::BOOL,
                Some(sort) => sort,
                None => {
                    let symbol = script.signature.fresh_sort(b"Any", 0, SortSymbolKind::Declared, at);
                    next.emit(&Command::DeclareSort(symbol).into(), &SourceMap::only(at), script)?;
                    *self.spare.insert(script.signature.apply_sort(symbol, &[])?)
                }
            };
            let values = vec![sort; self.schemes[number].statement.parameters.len()];
            self.assert(number, values, instances, next, script)?;
        }
        Ok(())
    }

    fn wake(&mut self, key: Option<SymbolId>) {
        self.stale.extend(self.watchers.get(&key).into_iter().flatten());
    }

    /// The first scheme from the number `first` on that something new bears on.
    fn take_stale(&mut self, first: usize, instances: &mut Instances) -> Option<usize> {
        instances.take_new().into_iter().for_each(|generic| self.wake(Some(generic)));
        let number = *self.stale.range(first..).next()?;
        self.stale.take(&number)
    }

    fn assert(
        &mut self,
        number: usize,
        values: Vec<Sort>,
        instances: &mut Instances,
        next: &mut Next,
        script: &mut Script,
    ) -> Result<()> {
        let scheme = &mut self.schemes[number];
        if scheme.asserted.len() >= MAX_INSTANCES || !scheme.asserted.insert(values.clone()) {
            return Ok(());
        }
        self.log.entry(script.signature.level()).push((number, values.clone()));
        self.count += 1;
        let item = Item::new(&scheme.statement, &scheme.source_map);
        let instance = instances.specialise(&item, &values, next, script)?;
        next.emit(&instance, &scheme.source_map, script)?;
        if scheme.asserted.len() == MAX_INSTANCES {
            self.unwatch(number);
        }
        Ok(())
    }
}
