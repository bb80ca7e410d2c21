//! A problem as a graph with no names, and its hash by colour refinement.
//!
//! A node has a label and children. All uses of a symbol have one [`Atom`] as their label, whose colour at first
//! tells only its kind. A round hashes each node from its children, then sums for each atom the paths from the
//! statements to its uses, and adds that to its colour. Sums ignore order, and a shared node counts as its copies
//! would, at the cost of one.

use std::io::Read;

use super::hash::{Fingerprint, mix, of_text, pair};
use crate::diagnostic::{Diagnostic, Result};
use crate::output::Spool;

/// Nodes go to disk in chunks of about so many words, between statements.
const CHUNK: usize = 1 << 15;

/// A small problem gets more rounds, as many as make this many nodes.
const WORK: u64 = 1 << 16;
const ROUNDS: std::ops::RangeInclusive<u64> = 2..=16;

/// A node is its flags and arity in a word, then an atom or the four words of a literal, then its children.
const LITERAL: u32 = 1 << 31;
/// The order of its children means nothing.
pub const UNORDERED: u32 = 1 << 30;
/// It counts in the fingerprint. Other nodes count only as parts of such a one.
pub const ROOT: u32 = 1 << 29;
/// Its hash becomes its atom's colour, so that what a symbol stands for reaches the later nodes at once.
pub const DEFINES: u32 = 1 << 28;
/// It is the only node that its statement has for its atom. So a round can tell two uses in one statement from one
/// use in each of two.
pub const SOLE: u32 = 1 << 27;
pub const MAX_ARITY: u32 = SOLE - 1;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Atom(u32);

impl Atom {
    /// Its colour tells where in the script a root stands.
    pub const PLACE: Atom = Atom(0);
    /// The two commonest labels that are no symbol.
    pub const ASSERTION: Atom = Atom(1);
    pub const VARIABLE: Atom = Atom(2);
}

#[derive(Clone, Copy)]
pub enum Label {
    Atom(Atom),
    Literal(u128),
}

/// The number of a node within its chunk.
pub type Node = u32;

pub struct Graph {
    colours: Vec<u128>,
    /// The chunk in hand, and where each of its nodes starts.
    words: Vec<u32>,
    starts: Vec<usize>,
    earlier: Spool,
    lengths: Vec<usize>,
    /// An open table of the statement's nodes, each plus one. What earlier statements have left counts as empty.
    table: Vec<u32>,
    mask: usize,
    first: Node,
}

impl Default for Graph {
    fn default() -> Graph {
        let (words, starts, earlier, lengths, table) = Default::default();
        Graph {
            colours: [b"place", b"holds", b"bound"].map(|name| of_text("atom", name)).into(),
            words,
            starts,
            earlier,
            lengths,
            table,
            mask: 0,
            first: 0,
        }
    }
}

impl Graph {
    #[inline]
    pub fn atom(&mut self, colour: u128) -> Atom {
        self.colours.push(colour);
        Atom(self.colours.len() as u32 - 1)
    }

    /// Starts a statement that shares fewer than `nodes` nodes. True if the earlier nodes can no longer be used.
    #[inline]
    pub fn start_statement(&mut self, nodes: usize) -> Result<bool> {
        let is_full = self.words.len() >= CHUNK;
        if is_full {
            self.earlier.put(bytemuck::cast_slice(&self.words))?;
            self.lengths.push(self.words.len());
            self.words.clear();
            self.starts.clear();
            self.table.clear();
        }
        (self.first, self.mask) = (self.starts.len() as Node, nodes.next_power_of_two() - 1);
        if self.table.len() <= self.mask {
            self.table.resize(self.mask + 1, 0);
        }
        Ok(is_full)
    }

    #[inline(always)]
    pub fn add(&mut self, flags: u32, label: Label, children: impl ExactSizeIterator<Item = Node>) -> Node {
        self.starts.push(self.words.len());
        let head = flags | children.len() as u32;
        match label {
            Label::Atom(Atom(atom)) => self.words.extend([head, atom]),
            Label::Literal(hash) => {
                self.words.extend([head | LITERAL, hash as u32]);
                self.words.extend([32, 64, 96].map(|shift| (hash >> shift) as u32));
            }
        }
        self.words.extend(children);
        self.starts.len() as Node - 1
    }

    /// Like [`Self::add`], but it gives the statement's equal node if there is one. True if there is none.
    #[inline(always)]
    pub fn share(
        &mut self,
        flags: u32,
        label: Label,
        children: impl ExactSizeIterator<Item = Node>,
    ) -> (Node, bool) {
        let start = self.words.len();
        let node = self.add(flags, label, children);
        let own = &self.words[start..];
        let key = own.iter().fold(0, |key: u64, &word| {
            (key.rotate_left(26) ^ u64::from(word)).wrapping_mul(0xf135_7aea_2e62_a9c5)
        });
        let mut slot = (key >> 32) as usize;
        loop {
            slot &= self.mask;
            let entry = self.table[slot];
            if entry <= self.first {
                self.table[slot] = node + 1;
                return (node, true);
            }
            if self.words[self.starts[entry as usize - 1]..].iter().zip(own).all(|(one, other)| one == other)
            {
                self.words.truncate(start);
                self.starts.pop();
                return (entry - 1, false);
            }
            slot += 1;
        }
    }

    /// `size` must not depend on anything that the fingerprint ignores.
    pub fn fingerprint(self, size: u64) -> Result<Fingerprint> {
        let Graph { colours, words, earlier, lengths, .. } = self;
        let mut round = Round { uses: vec![0; colours.len()], colours, ..Round::default() };
        let (earlier, mut chunk) = (earlier.into_reader(), Vec::new());
        for left in (0..=(WORK / size.max(1)).clamp(*ROUNDS.start(), *ROUNDS.end())).rev() {
            let mut reader = earlier.clone();
            round.total = 0;
            for &length in &lengths {
                chunk.resize(length, 0);
                reader.read_exact(bytemuck::cast_slice_mut(&mut chunk)).map_err(Diagnostic::unreadable)?;
                round.visit(&chunk, left > 0);
            }
            round.visit(&words, left > 0);
            for (colour, uses) in round.colours.iter_mut().zip(&mut round.uses).filter(|_| left > 0) {
                *colour = pair(*colour, std::mem::take(uses).into());
            }
        }
        Ok(Fingerprint(mix(round.total)))
    }
}

/// What a round knows of a node.
#[derive(Clone, Copy)]
struct Visit {
    hash: u128,
    /// The sum of the paths from the roots to it, each the product of the hashes and the places on its way.
    paths: u64,
    start: usize,
}

#[derive(Default)]
struct Round {
    colours: Vec<u128>,
    uses: Vec<u64>,
    /// The sum of the roots.
    total: u128,
    visits: Vec<Visit>,
}

/// The flags of the node at `start`, the words of its label, and its children.
#[inline(always)]
fn parts(words: &[u32], start: usize) -> (u32, &[u32], &[Node]) {
    let head = words[start];
    let (label, rest) = words[start + 1..].split_at(if head & LITERAL == 0 { 1 } else { 4 });
    (head, label, &rest[..(head & MAX_ARITY) as usize])
}

impl Round {
    fn visit(&mut self, words: &[u32], counts_uses: bool) {
        self.hash_nodes(words);
        if counts_uses {
            self.count_uses(words);
        }
    }

    fn hash_nodes(&mut self, words: &[u32]) {
        let (visits, mut start) = (&mut self.visits, 0);
        visits.clear();
        while start < words.len() {
            let (head, label, children) = parts(words, start);
            let mut hash = match *label {
                [atom] => self.colours[atom as usize],
                _ => label.iter().rfold(0, |hash, &word| hash << 32 | u128::from(word)),
            };
            let hashes = children.iter().map(|&child| visits[child as usize].hash);
            hash ^= children.len() as u128;
            hash = if head & UNORDERED == 0 {
                hashes.fold(hash, pair)
            } else {
                pair(hash, hashes.fold(0, u128::wrapping_add))
            };
            let mut paths = 0;
            if head & DEFINES != 0 {
                self.colours[label[0] as usize] = hash;
            }
            if head & ROOT != 0 {
                let placed = mix(pair(self.colours[Atom::PLACE.0 as usize], hash));
                (self.total, paths) = (self.total.wrapping_add(placed), placed as u64 | 1);
            }
            visits.push(Visit { hash, paths, start });
            start += 1 + label.len() + children.len();
        }
    }

    fn count_uses(&mut self, words: &[u32]) {
        for node in (0..self.visits.len()).rev() {
            let Visit { hash, paths, start } = self.visits[node];
            let (head, label, children) = parts(words, start);
            let mut paths = paths.wrapping_mul(hash as u64 | 1);
            if let [atom] = *label {
                let share = if head & SOLE == 0 { paths } else { paths.wrapping_mul(paths >> 29 | 1) };
                self.uses[atom as usize] = self.uses[atom as usize].wrapping_add(share);
            }
            let step = if head & UNORDERED == 0 { (hash >> 64) as u64 | 1 } else { 1 };
            for &child in children {
                paths = paths.wrapping_mul(step);
                let child = &mut self.visits[child as usize];
                child.paths = child.paths.wrapping_add(paths);
            }
        }
    }
}
