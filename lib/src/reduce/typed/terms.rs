//! Replacing terms, the heaviest first. A node that has resisted is left alone until it has lost half its weight.

use std::collections::{BTreeSet, BinaryHeap};
use std::mem::{Discriminant, discriminant};
use std::ops::Range;
use std::rc::Rc;

use foldhash::{HashMap, HashSet};

use super::draft::{Draft, Edit, Part};
use super::rebuild::With;
use super::shape::Shape;
use super::values::Value;
use crate::diagnostic::Result;
use crate::ir::{Associativity, Builtin, Command, Head, Sort, SymbolId, SymbolKind, TermId};
use crate::reduce::search::{Search, by_halves};
use crate::reduce::{Pace, Step};

/// How many of the nearest subterms of a term's sort are tried in its place.
const NEAREST: usize = 3;

/// What a node is remembered by.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    /// Its origin, which outlasts changes to its arguments.
    Application(u32),
    /// Its hash, since equal leaves are replaced together.
    Leaf(u64),
}

impl Key {
    fn of(shape: &Shape, id: TermId) -> Key {
        let node = shape.node(id);
        if node.arguments.is_empty() { Key::Leaf(shape.hash(id)) } else { Key::Application(node.origin.0) }
    }
}

/// The weight that each node had when it was last tried.
#[derive(Default)]
struct Memory(HashMap<Key, f32>);

impl Memory {
    fn is_due(&self, key: Key, weight: f32) -> bool {
        self.0.get(&key).is_none_or(|&before| weight <= before / 2.0)
    }
}

enum Move {
    Here(With),
    /// For all equal terms, which keeps what follows from their being equal.
    Everywhere(With),
    /// For all the uses of the variable that the node binds.
    Uses(With),
}

impl Move {
    fn class(&self, head: Head) -> Class {
        let (Move::Here(with) | Move::Everywhere(with) | Move::Uses(with)) = self;
        let builtin = if let Head::Builtin(builtin, _) = head { Some(builtin) } else { None };
        Class { head: discriminant(&head), builtin, kind: discriminant(with) }
    }
}

/// Moves that are likely to fare alike: those of one kind at one operator.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Class {
    head: Discriminant<Head>,
    builtin: Option<Builtin>,
    kind: Discriminant<With>,
}

/// For each class, its failures since its last success, and how often it has been passed over since the last of them.
#[derive(Clone, Default)]
struct Record(HashMap<Class, (u32, u32)>);

impl Record {
    /// Whether a move gets its turn, which counts as a failure. After `n` of them, nearly `n` turns are missed.
    fn takes_turn(&mut self, class: Class) -> bool {
        const GRACE: u32 = 3;
        let (failures, missed) = self.0.entry(class).or_default();
        let is_turn = *missed + GRACE >= *failures;
        (*failures, *missed) = if is_turn { (*failures + 1, 0) } else { (*failures, *missed + 1) };
        is_turn
    }
}

pub struct Sweep {
    pace: Pace,
    replaced: Memory,
    narrowed: Memory,
    record: Record,
    /// How many successes in a row make a streak.
    patience: u32,
}

/// The arguments that a node can do without, if halving them is of more use than trying each in its place.
fn optional_arguments(shape: &Shape, id: TermId) -> Option<Range<usize>> {
    let count = shape.node(id).arguments.len();
    match shape.node(id).head {
        Head::Builtin(Builtin::Declared, _) if count > 2 => Some(0..count),
        Head::Builtin(builtin, _) if count > 2 && builtin.associativity() != Associativity::Fixed => {
            Some(0..count)
        }
        Head::Let | Head::Forall | Head::Exists => Some(0..count - 1),
        Head::Annotated | Head::Match => Some(1..count),
        _ => None,
    }
}

/// The arguments of a node that are or hold terms, the heaviest first.
fn heaviest(shape: &Shape, id: TermId) -> Vec<TermId> {
    let mut parts = shape.graph.arguments(id).to_vec();
    parts.retain(|&part| shape.node(part).head.is_term() || matches!(shape.node(part).head, Head::Case(_)));
    parts.sort_by(|&one, &other| shape.weight(other).total_cmp(&shape.weight(one)));
    parts
}

/// The nodes on the way down from `id` through the heaviest arguments.
fn heavy_path(shape: &Shape, id: TermId) -> impl Iterator<Item = TermId> {
    std::iter::successors(Some(id), |&id| heaviest(shape, id).first().copied()).skip(1)
}

/// The subterms to try in the place of a term: far ones by halves, so that a long chain takes few runs, then near ones.
fn subterms(shape: &Shape, id: TermId) -> Vec<TermId> {
    let fits = |&other: &TermId| {
        let node = shape.node(other);
        node.sort == shape.node(id).sort && node.head.is_term()
    };
    let path: Vec<TermId> = heavy_path(shape, id).filter(fits).collect();
    let (mut nearest, mut pending, mut seen) = (Vec::new(), heaviest(shape, id), HashSet::default());
    let mut index = 0;
    while let Some(&part) = pending.get(index).filter(|_| nearest.len() < NEAREST) {
        index += 1;
        if seen.insert(part) {
            if fits(&part) { nearest.push(part) } else { pending.extend(heaviest(shape, part)) }
        }
    }
    let mut all: Vec<TermId> = by_halves(&path).chain(nearest).collect();
    seen.clear();
    all.retain(|&other| seen.insert(other));
    all.sort_by(|&one, &other| shape.weight(one).total_cmp(&shape.weight(other)));
    all
}

/// The applications deep within an atom that are not formulas: all of them if it is small, and else some by halves.
fn inner_terms(shape: &Shape, atom: TermId) -> Vec<TermId> {
    const SMALL: f32 = 16.0;
    let is_inner = |&id: &TermId| {
        let node = shape.node(id);
        node.head.is_term() && node.sort != Sort::BOOL && !node.arguments.is_empty()
    };
    if shape.weight(atom) > SMALL {
        return by_halves(&heavy_path(shape, atom).skip(1).filter(is_inner).collect::<Vec<TermId>>())
            .collect();
    }
    let (mut pending, mut found) = (heaviest(shape, atom), BTreeSet::new());
    while let Some(id) = pending.pop() {
        pending.extend(heaviest(shape, id).into_iter().filter(|part| is_inner(part) && found.insert(*part)));
    }
    found.into_iter().take(SMALL as usize).collect()
}

impl Draft {
    /// The first constant of a sort that the script declares and uses.
    fn constant(&self, sort: Sort) -> Option<SymbolId> {
        self.parts.iter().find_map(|part| {
            let Command::DeclareFun(id) = part.statement.command else { return None };
            let symbol = self.script.signature.symbol(id);
            let is_constant = symbol.kind == SymbolKind::Declared && symbol.arity == 0;
            (is_constant && symbol.result == sort && self.used.has(part.id)).then_some(id)
        })
    }

    /// The first few numbers, bit-vectors or strings of a sort in the script. They are where its conditions change.
    fn literals(&self, sort: Sort) -> impl Iterator<Item = With> {
        let mut seen = HashSet::default();
        let nodes = self.shapes().flat_map(|(place, shape)| shape.nodes().map(move |id| (place, shape, id)));
        let literals = nodes.filter(move |&(_, shape, id)| {
            let node = shape.node(id);
            let magnitude = match node.head {
                Head::Builtin(Builtin::Neg, _) => shape.node(shape.graph.arguments(id)[0]),
                _ => node,
            };
            let is_literal = matches!(magnitude.head, Head::Number(_) | Head::BitVector(_) | Head::String(_));
            is_literal && node.sort == sort && seen.insert(shape.hash(id))
        });
        literals.take(NEAREST).map(|(place, _, id)| With::Literal(place, id))
    }

    /// What to try at a node, the largest step first.
    fn moves(&self, place: usize, shape: &Shape, id: TermId) -> Vec<Move> {
        let (node, arguments) = (shape.node(id), shape.graph.arguments(id));
        if let (Head::Binding(..), &[value]) = (node.head, arguments) {
            return vec![Move::Uses(With::Node(value))];
        }
        if !node.head.is_term() {
            return Vec::new();
        }
        let mut values = Value::all(node.sort, &self.script.signature);
        let is_assertion = matches!(self.parts[place].statement.command, Command::Assert(_))
            && shape.graph.roots[0].term == id;
        if is_assertion {
            // Dropping the assertion has been tried.
            values.remove(0);
        }
        let values = values.into_iter().map(With::Value);
        let constant = self.constant(node.sort).map(With::Constant);
        if arguments.is_empty() {
            let is_name = matches!(node.head, Head::Symbol(..) | Head::Variable(_));
            let others = is_name.then(|| self.literals(node.sort).chain(constant)).into_iter().flatten();
            return values.chain(others).map(Move::Everywhere).collect();
        }
        let mut moves: Vec<Move> = values.map(Move::Here).collect();
        moves.extend(subterms(shape, id).into_iter().map(|it| Move::Here(With::Node(it))));
        moves.push(Move::Here(With::Folded));
        if let Head::Forall | Head::Exists = node.head {
            moves.push(Move::Here(With::Instance));
        }
        if !is_assertion {
            moves.extend([With::Fresh].into_iter().chain(constant).map(Move::Everywhere));
        }
        // A term of another sort can leave its context only inside a formula of its own.
        if node.sort == Sort::BOOL && arguments.iter().any(|&part| shape.node(part).sort != Sort::BOOL) {
            for inner in inner_terms(shape, id) {
                let values = Value::all(shape.node(inner).sort, &self.script.signature);
                moves.push(Move::Here(With::Evaluation(inner)));
                let fresh = values.is_empty().then_some(None);
                let others = values.into_iter().map(Some).chain(fresh);
                moves.extend(others.map(|other| Move::Here(With::Equation(inner, other))));
            }
        }
        moves
    }

    fn edit(&self, place: usize, id: TermId, chosen: Move) -> Option<Edit> {
        let own = self.parts[place].shape()?;
        match chosen {
            Move::Here(with) => Some(Edit::Replace(vec![(place, vec![(id, with)])])),
            Move::Everywhere(with) => {
                self.replace_all(|shape, it| (shape.hash(it) == own.hash(id)).then(|| with.clone()))
            }
            Move::Uses(with) => {
                let uses = own.nodes().filter(|&it| own.node(it).head == Head::Variable(id));
                Some(Edit::Replace(vec![(place, uses.map(|it| (it, with.clone())).collect())]))
            }
        }
    }
}

/// Drops the arguments of a node by halves.
fn narrow(search: &mut Search, draft: &mut Draft, place: usize, id: TermId) -> Result<()> {
    let Some(shape) = draft.parts[place].shape() else { return Ok(()) };
    let Some(optional) = optional_arguments(shape, id) else { return Ok(()) };
    let (part, key, fixed) =
        (draft.parts[place].id, Key::of(shape, id), shape.node(id).arguments.len() - optional.len());
    let edit = |draft: &Draft, left: &[()], range: Range<usize>| {
        let (place, shape) = draft.shapes().find(|&(place, _)| draft.parts[place].id == part)?;
        let is_it =
            |&it: &TermId| Key::of(shape, it) == key && shape.node(it).arguments.len() == fixed + left.len();
        let without = With::Without(optional.start + range.start..optional.start + range.end);
        draft.edit(place, shape.nodes().find(is_it)?, Move::Here(without))
    };
    search.halve(draft, vec![(); optional.len()], edit).map(drop)
}

/// Gives values to many constants at once. Single ones are left to the sweep.
pub fn fix_constants(search: &mut Search, draft: &mut Draft) -> Result<()> {
    const GROUPS: usize = 4;
    search.step = Step::Terms;
    let value = |part: &Rc<Part>| {
        let Command::DeclareFun(id) = part.statement.command else { return None };
        let symbol = Some(draft.script.signature.symbol(id)).filter(|symbol| symbol.arity == 0)?;
        Some((id, *Value::all(symbol.result, &draft.script.signature).first()?))
    };
    let values: Vec<(SymbolId, Value)> = draft.parts.iter().filter_map(value).collect();
    let edit = |draft: &Draft, values: &[(SymbolId, Value)], range: Range<usize>| {
        let values: HashMap<SymbolId, Value> = values[range].iter().copied().collect();
        draft.replace_all(|shape, id| values.get(&shape.node(id).head.symbol()?).copied().map(With::Value))
    };
    search.halve_down_to(values.len().div_ceil(GROUPS), draft, values, edit).map(drop)
}

impl Sweep {
    pub fn new(pace: Pace) -> Sweep {
        Sweep {
            pace,
            replaced: Memory::default(),
            narrowed: Memory::default(),
            record: Record::default(),
            patience: 6,
        }
    }

    /// Replaces terms until the large steps are worth another try, and tells whether it has come to that.
    ///
    /// They are if the script has half its size, or if changes that used to fail now succeed one after another.
    pub fn run(&mut self, search: &mut Search, draft: &mut Draft) -> Result<bool> {
        search.step = Step::Terms;
        draft.find_shapes();
        let (goal, mut streak) = (search.tokens() / 2, 0);
        while search.tokens() > goal || goal == 0 {
            let (tokens, nodes) = (search.tokens(), self.replaced.0.len());
            if !self.advance(search, draft)? {
                return Ok(false);
            }
            streak = if search.tokens() < tokens && self.replaced.0.len() == nodes { streak + 1 } else { 0 };
            if streak == self.patience {
                (self.patience, self.narrowed) = (2 * streak, Memory::default());
                break;
            }
        }
        Ok(true)
    }

    /// Goes through the nodes that are due as far as the first change, and tells whether any may be left.
    fn advance(&mut self, search: &mut Search, draft: &mut Draft) -> Result<bool> {
        // Positive numbers are in the order of their bits.
        let nodes = draft.shapes().flat_map(|(place, shape)| {
            shape.nodes().map(move |id| (shape.weight(id).to_bits(), place as u32, id))
        });
        let mut agenda: BinaryHeap<(u32, u32, TermId)> = nodes.collect();
        let (mut tried, mut seen, mut wide) = (Vec::new(), HashSet::default(), None);
        let (mut at, mut moves) = ((0, TermId(0)), Vec::new().into_iter());
        let (mut record, mut turns) = (self.record.clone(), Vec::new());
        let next = |draft: &Draft| loop {
            for (class, chosen) in &mut moves {
                turns.push(class);
                if (record.takes_turn(class) || self.pace != Pace::Hasty)
                    && let Some(edit) = draft.edit(at.0, at.1, chosen)
                {
                    return Some(((tried.len() - 1, turns.len() - 1), edit));
                }
            }
            let (_, place, id) = agenda.pop()?;
            let (place, shape) = (place as usize, draft.parts[place as usize].shape()?);
            let (key, weight) = (Key::of(shape, id), shape.weight(id));
            if optional_arguments(shape, id).is_some() && self.narrowed.is_due(key, weight) {
                wide = Some((place, id, key, weight));
                return None;
            }
            if self.replaced.is_due(key, weight) && seen.insert(key) {
                tried.push((key, weight));
                let classified =
                    draft.moves(place, shape, id).into_iter().map(|it| (it.class(shape.node(id).head), it));
                (at, moves) = ((place, id), classified.collect::<Vec<_>>().into_iter());
            }
        };
        let found = search.first(draft, next)?;
        let (nodes, failures) = found.unwrap_or((tried.len(), turns.len()));
        self.replaced.0.extend(tried.into_iter().take(nodes));
        turns[..failures].iter().for_each(|&class| _ = self.record.takes_turn(class));
        turns.get(failures).map(|class| self.record.0.remove(class));
        let (None, Some((place, id, key, weight))) = (found, wide) else { return Ok(found.is_some()) };
        let part = draft.parts[place].id;
        narrow(search, draft, place, id)?;
        let shape = draft.parts.iter().find(|it| it.id == part).and_then(|part| part.shape());
        let now = shape.and_then(|shape| {
            shape.nodes().filter(|&it| Key::of(shape, it) == key).map(|it| shape.weight(it)).reduce(f32::min)
        });
        self.narrowed.0.insert(key, now.unwrap_or(weight).min(weight));
        Ok(true)
    }
}
