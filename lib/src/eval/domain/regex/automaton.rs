//! A deterministic automaton whose states are hash-consed expressions, made as they are reached.

use std::collections::VecDeque;
use std::hash::BuildHasher;
use std::ops::Range;
use std::rc::Rc;

use foldhash::fast::FixedState;
use foldhash::{HashMap, HashSet};

use super::{Budget, MAX_CHARACTER, Operator, Outcome, Regex};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct State(usize);

impl State {
    const NONE: State = State(0);
    pub const EMPTY_WORD: State = State(1);
    const ALL: State = State(2);
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Node {
    None,
    EmptyWord,
    Range(u32, u32),
    Concat(State, State),
    /// At least two, in order.
    Union(Rc<[State]>),
    Inter(State, State),
    Comp(State),
    /// The least count is zero if the operand has the empty word, and the greatest is not zero.
    Loop(State, u32, Option<u32>),
}

struct Entry {
    node: Node,
    /// Whether it has the empty word.
    accepts: bool,
    /// If it is a sequence with a bounded loop in it, a hash that ignores the greatest counts.
    shape: Option<u32>,
}

/// What a node and its entry in the table take.
const NODE_UNITS: u64 = 12;

pub(super) struct Automaton<'a> {
    nodes: Vec<Entry>,
    states: HashMap<Node, State>,
    pub transitions: HashMap<(State, u32), State>,
    /// The length of the longest word that it will be asked about, if that is known.
    horizon: Option<usize>,
    pub budget: &'a mut Budget,
}

impl<'a> Automaton<'a> {
    pub fn new(horizon: Option<usize>, budget: &'a mut Budget) -> Automaton<'a> {
        let nodes = [(Node::None, false), (Node::EmptyWord, true), (Node::Comp(State::NONE), true)];
        let nodes = Vec::from(nodes.map(|(node, accepts)| Entry { node, accepts, shape: None }));
        let states =
            nodes.iter().enumerate().map(|(index, entry)| (entry.node.clone(), State(index))).collect();
        Automaton { nodes, states, transitions: HashMap::default(), horizon, budget }
    }

    pub fn node(&self, state: State) -> &Node {
        &self.nodes[state.0].node
    }

    pub fn accepts(&self, state: State) -> bool {
        self.nodes[state.0].accepts
    }

    fn intern(&mut self, node: Node, accepts: bool) -> Outcome<State> {
        if let Some(&state) = self.states.get(&node) {
            return Ok(state);
        }
        self.budget.charge(NODE_UNITS)?;
        let state = State(self.nodes.len());
        self.states.insert(node.clone(), state);
        self.nodes.push(Entry { shape: self.shape(&node), node, accepts });
        Ok(state)
    }

    fn shape(&self, node: &Node) -> Option<u32> {
        let of = |state: State| self.nodes[state.0].shape.ok_or(state);
        let hash = match *node {
            Node::Loop(body, least, Some(_)) => FixedState::default().hash_one((body, least)),
            Node::Concat(first, rest) if of(first).or(of(rest)).is_ok() => {
                FixedState::default().hash_one((of(first), of(rest)))
            }
            _ => return None,
        };
        Some(hash as u32)
    }

    /// Whether two sequences differ only in that `wide` allows its loops more repetitions than `narrow`.
    fn covers(&mut self, mut wide: State, mut narrow: State) -> Outcome<bool> {
        loop {
            self.budget.charge(1)?;
            let covers_part = |wide: State, narrow: State| match (self.node(wide), self.node(narrow)) {
                (Node::Loop(body, least, Some(most)), Node::Loop(other, other_least, Some(other_most))) => {
                    (body, least) == (other, other_least) && most >= other_most
                }
                _ => wide == narrow,
            };
            match (self.node(wide), self.node(narrow)) {
                (&Node::Concat(first, rest), &Node::Concat(other, other_rest))
                    if wide != narrow && covers_part(first, other) =>
                {
                    (wide, narrow) = (rest, other_rest)
                }
                _ => return Ok(covers_part(wide, narrow)),
            }
        }
    }

    /// Removes the members that another covers. Otherwise a bounded loop that may have started at several places
    /// would give a state for each set of counts.
    fn prune(&mut self, members: &mut Vec<State>) -> Outcome<()> {
        let shape = |member: &State| self.nodes[member.0].shape;
        let mut counted: Vec<_> = members
            .extract_if(.., |member| shape(member).is_some())
            .map(|member| (shape(&member), member))
            .collect();
        counted.sort_unstable();
        for alike in counted.chunk_by(|left, right| left.0 == right.0) {
            let start = members.len();
            'next: for &(_, member) in alike {
                for index in (start..members.len()).rev() {
                    if self.covers(members[index], member)? {
                        continue 'next;
                    }
                    if self.covers(member, members[index])? {
                        members.swap_remove(index);
                    }
                }
                members.push(member);
            }
        }
        Ok(())
    }

    pub fn concat(&mut self, first: State, second: State) -> Outcome<State> {
        match (first, second) {
            (State::NONE, _) | (_, State::NONE) => Ok(State::NONE),
            (State::EMPTY_WORD, other) | (other, State::EMPTY_WORD) => Ok(other),
            _ => self.intern(Node::Concat(first, second), self.accepts(first) && self.accepts(second)),
        }
    }

    pub fn union(&mut self, mut members: Vec<State>) -> Outcome<State> {
        members.retain(|&member| member != State::NONE);
        self.prune(&mut members)?;
        members.sort_unstable();
        members.dedup();
        match *members {
            [] => Ok(State::NONE),
            [only] => Ok(only),
            _ if members.contains(&State::ALL) => Ok(State::ALL),
            _ => {
                let accepts = members.iter().any(|&member| self.accepts(member));
                self.intern(Node::Union(members.into()), accepts)
            }
        }
    }

    pub fn inter(&mut self, left: State, right: State) -> Outcome<State> {
        match (left.min(right), left.max(right)) {
            (State::NONE, _) => Ok(State::NONE),
            (State::ALL, other) | (other, State::ALL) => Ok(other),
            _ if left == right => Ok(left),
            (left, right) => self.intern(Node::Inter(left, right), self.accepts(left) && self.accepts(right)),
        }
    }

    pub fn comp(&mut self, operand: State) -> Outcome<State> {
        match *self.node(operand) {
            Node::Comp(inner) => Ok(inner),
            _ => self.intern(Node::Comp(operand), !self.accepts(operand)),
        }
    }

    pub fn repeat(&mut self, operand: State, least: u32, most: Option<u32>) -> Outcome<State> {
        let least = if self.accepts(operand) { 0 } else { least };
        match (self.node(operand), least, most) {
            (Node::EmptyWord, ..) | (Node::None, 0, _) | (.., Some(0)) => Ok(State::EMPTY_WORD),
            (Node::None | Node::Loop(_, 0, None), ..) | (_, 1, Some(1)) => Ok(operand),
            _ if operand == State::ALL => Ok(operand),
            (Node::Range(0, MAX_CHARACTER), 0, None) => Ok(State::ALL),
            _ => self.intern(Node::Loop(operand, least, most), least == 0),
        }
    }

    /// The state of an expression. What the expression shares is translated once.
    pub fn add(&mut self, regex: &Regex) -> Outcome<State> {
        let mut done: HashMap<usize, State> = HashMap::default();
        let mut pending = vec![regex];
        while let Some(&next) = pending.last() {
            self.budget.charge(2)?;
            let operands = &next.0.operands;
            if let Some(operand) = operands.iter().find(|operand| !done.contains_key(&operand.identity())) {
                pending.push(operand);
                continue;
            }
            let state = self.translate(&next.0.operator, |index| done[&operands[index].identity()])?;
            done.insert(next.identity(), state);
            pending.pop();
        }
        Ok(done[&regex.identity()])
    }

    fn translate(&mut self, operator: &Operator, operand: impl Fn(usize) -> State) -> Outcome<State> {
        let horizon = self.horizon.unwrap_or(usize::MAX);
        match *operator {
            Operator::None => Ok(State::NONE),
            Operator::String(ref word) if word.len() > horizon => Ok(State::NONE),
            Operator::String(ref word) => {
                word.characters().iter().try_rfold(State::EMPTY_WORD, |rest, &character| {
                    self.budget.charge(1)?;
                    let first = self.intern(Node::Range(character, character), false)?;
                    self.concat(first, rest)
                })
            }
            Operator::Range(first, last) => self.intern(Node::Range(first, last), false),
            // As a loop, an expression that doubles at each level does not double the work.
            Operator::Concat if operand(0) == operand(1) => self.repeat(operand(0), 2, Some(2)),
            Operator::Concat => self.concat(operand(0), operand(1)),
            Operator::Union => self.union(vec![operand(0), operand(1)]),
            Operator::Inter => self.inter(operand(0), operand(1)),
            Operator::Comp => self.comp(operand(0)),
            // No word within the horizon has more non-empty parts than that, so greater counts need no counting.
            Operator::Loop(least, _) if least as usize > horizon && !self.accepts(operand(0)) => {
                Ok(State::NONE)
            }
            Operator::Loop(least, most) => {
                self.repeat(operand(0), least, most.filter(|&most| most as usize <= horizon))
            }
        }
    }

    /// The first `limit` matches in `text`: each is the leftmost that is not empty, and then the shortest.
    pub fn find(&mut self, start: State, text: &[u32], limit: usize) -> Outcome<Vec<Range<usize>>> {
        self.budget.charge(text.len() as u64)?;
        // The state of the last attempt after each character. Reaching it again can only fail again.
        let mut tried = vec![State::NONE; text.len()];
        let (mut places, mut from) = (Vec::new(), 0);
        while from < text.len() && places.len() < limit {
            let (mut state, mut next) = (start, from + 1);
            for index in from..text.len() {
                state = self.step(state, text[index])?;
                if self.accepts(state) {
                    next = index + 1;
                    places.push(from..next);
                    break;
                }
                if state == State::NONE || std::mem::replace(&mut tried[index], state) == state {
                    break;
                }
            }
            from = next;
        }
        Ok(places)
    }

    /// Searches for a shortest word that only one of the states accepts.
    pub fn are_equivalent(&mut self, left: State, right: State) -> Outcome<bool> {
        // One character from each stretch of the alphabet that no range divides.
        let mut alphabet = vec![0];
        for Entry { node, .. } in &self.nodes {
            if let Node::Range(first, last) = *node {
                alphabet.extend([first, (last + 1).min(MAX_CHARACTER)]);
            }
        }
        alphabet.sort_unstable();
        alphabet.dedup();
        let (mut seen, mut pending) = (HashSet::default(), VecDeque::from([(left, right)]));
        while let Some((left, right)) = pending.pop_front() {
            if self.accepts(left) != self.accepts(right) {
                return Ok(false);
            }
            if left == right {
                continue;
            }
            for &character in &alphabet {
                let next = (self.step(left, character)?, self.step(right, character)?);
                if seen.insert(next) {
                    self.budget.charge(NODE_UNITS)?;
                    pending.push_back(next);
                }
            }
        }
        Ok(true)
    }
}
