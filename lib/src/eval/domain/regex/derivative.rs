//! The transitions of the automaton: Antimirov's partial derivatives, and Brzozowski's for the Boolean operators.
//!
//! A derivative is the union of what may follow each place where the character can match. No place is visited
//! twice with the same continuation, so there is no backtracking.

use foldhash::HashSet;

use super::Outcome;
use super::automaton::{Automaton, Node, State};

/// What an entry in a hash table takes.
const ENTRY_UNITS: u64 = 4;

impl Automaton<'_> {
    /// The state for the words that `state` accepts after `character`.
    pub fn step(&mut self, state: State, character: u32) -> Outcome<State> {
        self.budget.charge(1)?;
        let (mut wanted, mut waiting) = (state, Vec::new());
        loop {
            let next = match self.transitions.get(&(wanted, character)) {
                Some(&next) => Some(next),
                None => self.derive(wanted, character, &mut waiting)?,
            };
            match (waiting.pop(), next) {
                (Some(other), _) => wanted = other,
                (None, Some(next)) => return Ok(next),
                (None, None) => unreachable!("a state that is not derived waits"),
            }
        }
    }

    /// Records the derivative of `state`. If that takes derivatives that are not known yet, it puts the state
    /// back in `waiting` with their states after it.
    fn derive(&mut self, state: State, character: u32, waiting: &mut Vec<State>) -> Outcome<Option<State>> {
        let (mut members, mut missing) = (Vec::new(), Vec::new());
        let (mut seen, mut pending) = (HashSet::default(), vec![(state, State::EMPTY_WORD)]);
        while let Some((place, rest)) = pending.pop() {
            self.budget.charge(ENTRY_UNITS)?;
            if !seen.insert((place, rest)) {
                continue;
            }
            let mut known = |operand: State| {
                let derivative = self.transitions.get(&(operand, character)).copied();
                missing.extend(derivative.is_none().then_some(operand));
                derivative
            };
            match *self.node(place) {
                Node::Range(first, last) if (first..=last).contains(&character) => members.push(rest),
                Node::None | Node::EmptyWord | Node::Range(..) => {}
                Node::Union(ref choices) => pending.extend(choices.iter().map(|&choice| (choice, rest))),
                Node::Concat(first, second) => {
                    pending.push((first, self.concat(second, rest)?));
                    pending.extend(self.accepts(first).then_some((second, rest)));
                }
                Node::Loop(body, least, most) => {
                    let again = self.repeat(body, least.saturating_sub(1), most.map(|most| most - 1))?;
                    pending.push((body, self.concat(again, rest)?));
                }
                Node::Inter(left, right) => {
                    if let (Some(left), Some(right)) = (known(left), known(right)) {
                        let both = self.inter(left, right)?;
                        members.push(self.concat(both, rest)?);
                    }
                }
                Node::Comp(operand) => {
                    if let Some(derivative) = known(operand) {
                        let complement = self.comp(derivative)?;
                        members.push(self.concat(complement, rest)?);
                    }
                }
            }
        }
        if !missing.is_empty() {
            waiting.push(state);
            waiting.append(&mut missing);
            return Ok(None);
        }
        let derivative = self.union(members)?;
        self.transitions.insert((state, character), derivative);
        Ok(Some(derivative))
    }
}
