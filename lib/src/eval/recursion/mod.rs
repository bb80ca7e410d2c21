//! Whether recursive definitions are shown to have a solution.
//!
//! `f(x) = 1 + f(x)` has none, and no unfolding shows that. The proof takes each strongly connected component of
//! the calls in turn. Either the places of its calls give it a solution whether or not it ends, or an integer
//! measure that no call raises splits it into smaller systems, which are solved by induction on that measure.
//! Repeating this finds lexicographic orders.

mod calls;
mod facts;
mod linear;

use foldhash::{HashMap, HashSet};

use self::calls::Call;
use self::linear::{Linear, Prover};
use super::domain::Budget;
use crate::ir::{Signature, Statement, SymbolId};

/// The work that a proof may take follows the size of the definitions.
const LEAST_STEPS: u64 = 1 << 22;
const STEPS_PER_NODE: u64 = 256;
/// How many measures are tried for one definition.
const MAX_MEASURES: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Solution {
    Evident,
    Unproved,
    /// A definition leads back to itself under no condition, so it has no base case.
    Doubtful,
}

type System<'a> = Vec<&'a Call>;

/// What can be told of the definitions of a `define-fun-rec` or a `define-funs-rec`.
pub fn analyse(statement: &Statement, signature: &Signature) -> Solution {
    let nodes = statement.terms.nodes().len() as u64;
    let mut prover = Prover(Budget::new(LEAST_STEPS + STEPS_PER_NODE * nodes));
    let Some(calls) = calls::list(statement, signature, &mut prover) else { return Solution::Unproved };
    if solve(calls.iter().collect(), &mut prover).is_some() {
        Solution::Evident
    } else if components(calls.iter().filter(|call| !call.context.is_conditional).collect()).is_empty() {
        Solution::Unproved
    } else {
        Solution::Doubtful
    }
}

fn solve(calls: System, prover: &mut Prover) -> Option<()> {
    let mut pending = components(calls);
    while let Some(system) = pending.pop() {
        prover.0.charge(16 * system.len() as u64).ok()?;
        // Monotone predicates have a least fixed point, by Knaster and Tarski. Where tail calls or products
        // go on for ever, zero serves as the value.
        if system.iter().all(|call| call.context.polarity == Some(true))
            || system.iter().all(|call| call.context.keeps_zero)
        {
            continue;
        }
        let (outgoing, root) = (grouped(&system, |call| call.caller), system[0].caller);
        let measures: HashMap<SymbolId, Vec<&Linear>> =
            outgoing.iter().map(|(&caller, calls)| (caller, candidates(calls))).collect();
        // The guard may stand in another definition, which gets the arguments in the same places.
        let borrowed = if outgoing.len() > 1 { candidates(&system) } else { Vec::new() };
        let mut seeds = measures[&root].iter().chain(&borrowed);
        let parts = seeds.find_map(|seed| split(root, seed, &outgoing, &measures, prover))?;
        pending.extend(parts.into_iter().flat_map(components));
    }
    Some(())
}

/// The measures that some calls suggest.
fn candidates<'a>(calls: &[&'a Call]) -> Vec<&'a Linear> {
    let mut seen = HashSet::default();
    calls
        .iter()
        .flat_map(|call| &call.measures)
        .filter(|&measure| seen.insert(measure))
        .take(MAX_MEASURES)
        .collect()
}

/// The smaller systems that a component comes to, if `seed` at `root` extends to a measure that no call raises.
fn split<'a>(
    root: SymbolId,
    seed: &Linear,
    outgoing: &HashMap<SymbolId, System<'a>>,
    measures: &HashMap<SymbolId, Vec<&Linear>>,
    prover: &mut Prover,
) -> Option<Vec<System<'a>>> {
    let mut chosen: HashMap<SymbolId, &Linear> = HashMap::from_iter([(root, seed)]);
    // Each call, with whether it lowers the measure and whether its conditions bound the measure from below.
    let (mut pending, mut judged) = (vec![root], Vec::<(&Call, bool, bool)>::new());
    while let Some(caller) = pending.pop() {
        let before = chosen[&caller];
        for &call in &outgoing[&caller] {
            let options: Vec<&Linear> = match chosen.get(&call.callee) {
                Some(&after) => vec![after],
                None => measures[&call.callee].iter().copied().chain([before]).collect(),
            };
            // Many measures are lower, such as zero. The one that is most like the caller's is likely to last.
            let mut images: Vec<(&Linear, Linear)> =
                options.into_iter().filter_map(|after| Some((after, call.image(after)?))).collect();
            prover.0.charge(images.len() as u64).ok()?;
            images.sort_by_key(|(after, image)| {
                (
                    image.coefficients != before.coefficients,
                    after.slope().abs_diff(before.slope()),
                    *after != before,
                )
            });
            let mut falls = |image: &Linear, gap: i128| prover.exceeds(before, image, gap, &call.facts);
            let (after, image) = images.into_iter().find(|(_, image)| falls(image, 0))?;
            let lowers = falls(&image, 1);
            if chosen.insert(call.callee, after).is_none() {
                pending.push(call.callee);
            }
            judged.push((call, lowers, prover.is_bounded_below(before, &call.facts)));
        }
    }
    let without = |is_dropped: fn(bool, bool) -> bool| -> Option<System<'a>> {
        let kept = judged.iter().filter(|&&(_, lowers, is_bounded)| !is_dropped(lowers, is_bounded));
        Some(kept.map(|&(call, ..)| call).collect::<System>()).filter(|kept| kept.len() < judged.len())
    };
    // A chain of sums that never meets itself again can start from any value and be solved in both directions.
    if judged.iter().all(|&(call, lowers, _)| lowers && call.context.is_invertible) {
        return Some(Vec::new());
    }
    Some(match without(|lowers, is_bounded| lowers && is_bounded) {
        Some(rest) => vec![rest],
        // Above the bounds, induction deals with the calls that lower it. Below them, no bounded call is made.
        None => vec![without(|lowers, _| lowers)?, without(|_, is_bounded| is_bounded)?],
    })
}

fn grouped<'a>(calls: &[&'a Call], key: impl Fn(&Call) -> SymbolId) -> HashMap<SymbolId, System<'a>> {
    let mut groups: HashMap<SymbolId, System> = HashMap::default();
    calls.iter().for_each(|call| groups.entry(key(call)).or_default().push(call));
    groups
}

/// The calls within each strongly connected component that has any, by Kosaraju's algorithm.
fn components(calls: System) -> Vec<System> {
    let (mut outgoing, incoming) = (grouped(&calls, |call| call.caller), grouped(&calls, |call| call.callee));
    let mut pending: Vec<(SymbolId, bool)> = calls.iter().map(|call| (call.caller, false)).collect();
    let mut finished: Vec<SymbolId> = Vec::new();
    while let Some((symbol, is_finished)) = pending.pop() {
        if is_finished {
            finished.push(symbol);
        } else if let Some(calls) = outgoing.remove(&symbol) {
            pending.push((symbol, true));
            pending.extend(calls.iter().map(|call| (call.callee, false)));
        }
    }
    let (mut roots, mut systems) = (HashMap::<SymbolId, SymbolId>::default(), Vec::new());
    for &root in finished.iter().rev() {
        let (mut pending, mut system) = (Vec::new(), System::new());
        pending.extend((*roots.entry(root).or_insert(root) == root).then_some(root));
        while let Some(callee) = pending.pop() {
            for &call in incoming.get(&callee).into_iter().flatten() {
                let owner = *roots.entry(call.caller).or_insert_with(|| {
                    pending.push(call.caller);
                    root
                });
                system.extend((owner == root).then_some(call));
            }
        }
        systems.extend((!system.is_empty()).then_some(system));
    }
    systems
}
