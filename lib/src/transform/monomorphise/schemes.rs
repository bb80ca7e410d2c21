//! Polymorphic assertions, and the choice of their instances.
//!
//! An assertion is instantiated so that one of its polymorphic functions becomes an instance that is in use.
//! That puts more instances in use, so the search goes round until nothing is new or a bound is reached.

use std::collections::{BTreeMap, BTreeSet};

use super::instances::{Instances, is_generic};
use super::{Emit, declare_sort};
use crate::diagnostic::Result;
use crate::ir::{
    Command, Head, Script, Signature, Sort, SortSymbolId, SortSymbolKind, Sorts, Statement, SymbolId, Terms,
};
use crate::source::{Places, Position};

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
    places: Places,
    depth: u64,
    triggers: Vec<Trigger>,
    /// The instances that are asserted, each with the depth at which it was.
    asserted: BTreeMap<Vec<Sort>, u64>,
}

#[derive(Default)]
pub struct Schemes {
    schemes: Vec<Scheme>,
    /// The theories' sorts that terms have had. The table of sorts has them always or never.
    basic: BTreeSet<Sort>,
    /// The sort for assertions that nothing triggers, where `Bool` will not do.
    spare: Option<Sort>,
}

fn is_basic(sort: Sort) -> bool {
    sort <= Sort::RAT || sort.width().is_some()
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

impl Scheme {
    /// The instances that one trigger calls for, with any parameters that it leaves bound by the others.
    fn matches(&self, instances: &Instances, in_use: &[Sort], sorts: &Sorts, limit: usize) -> Vec<Vec<Sort>> {
        let parameters = &self.statement.parameters;
        let mut found = BTreeSet::from([vec![None; parameters.len()]]);
        for trigger in &self.triggers {
            let (patterns, uses): (&[Sort], Vec<&[Sort]>) = match trigger {
                Trigger::Function(symbol, patterns) => {
                    (patterns, instances.of(*symbol).iter().map(|values| &**values).collect())
                }
                Trigger::Sort(pattern) => (std::slice::from_ref(pattern), in_use.chunks(1).collect()),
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

    /// Whether it was new.
    fn assert(
        &mut self,
        values: Vec<Sort>,
        instances: &mut Instances,
        script: &mut Script,
        emit: &mut Emit,
    ) -> Result<bool> {
        if self.asserted.len() >= MAX_INSTANCES || self.asserted.contains_key(&values) {
            return Ok(false);
        }
        let instance = instances.specialise(&self.statement, &values, &self.places, script, emit)?;
        self.asserted.insert(values, script.signature.depth());
        emit(&instance, &self.places, script).map(|()| true)
    }
}

impl Schemes {
    pub fn first(&self) -> Option<Position> {
        self.schemes.first().map(|scheme| scheme.places.at)
    }

    pub fn add(&mut self, statement: &Statement, places: &Places, signature: &Signature) {
        self.note_sorts(&statement.terms);
        self.schemes.push(Scheme {
            statement: statement.clone(),
            places: places.clone(),
            depth: signature.depth(),
            triggers: triggers(statement, signature),
            asserted: BTreeMap::new(),
        });
    }

    pub fn note_sorts(&mut self, terms: &Terms) {
        let sorts = terms.nodes().iter().map(|node| node.sort);
        self.basic.extend(sorts.filter(|&sort| sort != Sort::BOOL && is_basic(sort)));
    }

    pub fn forget(&mut self, command: &Command, signature: &Signature) {
        if !matches!(command, Command::Pop(_)) {
            return *self = Schemes::default();
        }
        let depth = signature.depth();
        self.schemes.retain(|scheme| scheme.depth <= depth);
        self.schemes.iter_mut().for_each(|scheme| scheme.asserted.retain(|_, level| *level <= depth));
        self.spare.take_if(|sort| sort.index() >= Some(signature.sorts.len()));
    }

    pub fn instantiate(
        &mut self,
        instances: &mut Instances,
        script: &mut Script,
        emit: &mut Emit,
    ) -> Result<()> {
        let Some(at) = self.first() else { return Ok(()) };
        // Elsewhere than in SMT-LIB, formulas need not be among the things that a parameter stands for.
        let is_smtlib = script.language.is_smtlib();
        let mut limit = usize::MAX;
        for round in 0..MAX_ROUNDS {
            let (in_use, mut is_settled) = (self.sorts_in_use(&mut script.signature, is_smtlib)?, true);
            for scheme in &mut self.schemes {
                let mut wanted = scheme.matches(instances, &in_use, &script.signature.sorts, limit);
                if is_smtlib && round == 0 {
                    wanted.extend(scheme.combinations(&in_use));
                }
                for values in wanted {
                    is_settled &= !scheme.assert(values, instances, script, emit)?;
                }
            }
            if is_settled {
                break;
            }
            // Lists of lists have no end, so only the first round's new sorts may stand for parameters.
            limit = limit.min(script.signature.sorts.len());
        }
        // The others may still contradict one another.
        for scheme in self.schemes.iter_mut().filter(|scheme| scheme.asserted.is_empty()) {
            let sort = match self.spare {
                _ if is_smtlib => Sort::BOOL,
                Some(sort) => sort,
                None => *self.spare.insert(declare_sort(b"Any", at, script, emit)?),
            };
            scheme.assert(vec![sort; scheme.statement.parameters.len()], instances, script, emit)?;
        }
        Ok(())
    }

    fn sorts_in_use(&self, signature: &mut Signature, has_bool: bool) -> Result<Vec<Sort>> {
        for id in (0..signature.sort_symbols().len() as u32).map(SortSymbolId) {
            let symbol = signature.sort_symbol(id);
            if symbol.arity == 0 && symbol.kind == SortSymbolKind::Declared {
                signature.apply_sort(id, &[])?;
            }
        }
        let (sorts, mut found) = (&signature.sorts, self.basic.clone());
        for rank in signature.symbols().map(|symbol| signature.rank(symbol)) {
            let canonical = rank.arguments.iter().chain([&rank.result]).map(|&sort| sorts.canonical(sort));
            found.extend(canonical.filter(|&sort| is_basic(sort)));
        }
        let is_ground =
            |&sort: &Sort| !is_basic(sort) && !sorts.has_parameters(sort) && sorts.canonical(sort) == sort;
        for sort in (0..sorts.len()).filter_map(|index| sorts.nth(index)).filter(is_ground) {
            found.extend(sorts.arguments(sort).iter().chain([&sort]));
        }
        found.remove(&Sort::BOOL);
        Ok(has_bool.then_some(Sort::BOOL).into_iter().chain(found).collect())
    }
}
