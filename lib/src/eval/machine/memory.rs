//! What evaluation keeps for as long as the model and the signature stand.

use std::cell::OnceCell;
use std::hash::{BuildHasher, Hash, Hasher};
use std::rc::Rc;

use foldhash::HashMap;
use foldhash::fast::FixedState;

use super::Stacks;
use super::equality::{Agreement, Probe};
use super::sorts::SortFacts;
use super::table::Table;
use crate::eval::code::{EntryId, NodeId, Target};
use crate::eval::model::Model;
use crate::eval::value::{Data, UnknownReason, Value};
use crate::ir::Signature;

/// The size of a generation of a [`Cache`].
const MAX_REMEMBERED: usize = 1 << 14;

/// It forgets its older generation when the newer is full, so that memory does not follow the input.
/// Forgetting all at once would lose the results that a chain of definitions is just about to use.
pub(super) struct Cache<K, V>([HashMap<K, V>; 2]);

impl<K, V> Default for Cache<K, V> {
    fn default() -> Cache<K, V> {
        Cache(Default::default())
    }
}

impl<K: Eq + Hash, V> Cache<K, V> {
    pub fn get(&mut self, key: K) -> Option<&V> {
        if !self.0[0].contains_key(&key) {
            let value = self.0[1].remove(&key)?;
            return Some(self.insert(key, value));
        }
        self.0[0].get(&key)
    }

    pub fn insert(&mut self, key: K, value: V) -> &V {
        if self.0[0].len() >= MAX_REMEMBERED {
            self.0.swap(0, 1);
            self.0[0].clear();
        }
        self.0[0].entry(key).insert_entry(value).into_mut()
    }
}

#[derive(Default)]
pub struct Memory {
    pub(super) stacks: Stacks,
    pub(super) sorts: SortFacts,
    pub(super) probes: Vec<Probe>,
    /// By the body that each stands for. There is none while it is being made.
    pub(super) tables: HashMap<(EntryId, NodeId), Option<Table>>,
    /// How many questions of each [`Nest`](super::nesting::Nest) are within one another.
    pub(super) nesting: [u64; 3],
    circular: OnceCell<Value>,
    pub(super) constants: Constants,
    kept: Vec<Target>,
    /// How many of them come first and are the plain constants of the model.
    given: usize,
    calls: Cache<u64, (Remembered, Value)>,
    /// By the addresses of their parts.
    pub(super) agreements: Cache<[*const (); 4], Agreement>,
    pub(super) equal_data: Cache<[*const Data; 2], [Rc<Data>; 2]>,
    /// The first extension that gave what the standard rules out, and what it gave.
    pub violation: Option<(EntryId, String)>,
}

/// The values of constants: of symbols, then of entries.
#[derive(Default)]
pub(super) struct Constants([Vec<Option<Value>>; 2]);

impl Constants {
    #[inline(always)]
    pub fn get(&self, target: Target) -> Option<&Value> {
        let (table, index) = position(target);
        self.0[table].get(index)?.as_ref()
    }
}

/// A call whose result is worth keeping. Without that, definitions that share would take exponential time.
pub(super) struct Remembered {
    hash: u64,
    target: Target,
    arguments: Box<[Value]>,
}

impl Remembered {
    /// Arrays, unknown values and values with unknown parts go by their addresses.
    pub fn new(target: Target, arguments: &[Value]) -> Option<Remembered> {
        let mut hasher = FixedState::default().build_hasher();
        target.hash(&mut hasher);
        for argument in arguments {
            match (argument.fingerprint(), argument) {
                (Some(hash), _) => hash.hash(&mut hasher),
                (_, Value::Map(map)) => Rc::as_ptr(map).hash(&mut hasher),
                (_, Value::Regex(regex)) => regex.identity().hash(&mut hasher),
                (_, Value::Data(data)) => Rc::as_ptr(data).hash(&mut hasher),
                (_, Value::Unknown(unknown)) => Rc::as_ptr(&unknown.reason).hash(&mut hasher),
                _ => return None,
            }
        }
        Some(Remembered { hash: hasher.finish(), target, arguments: arguments.into() })
    }
}

#[inline(always)]
fn position(target: Target) -> (usize, usize) {
    match target {
        Target::Symbol(id) => (0, id.0 as usize),
        Target::Entry(id) => (1, id.0 as usize),
    }
}

impl Memory {
    #[inline]
    pub(super) fn keep(&mut self, target: Target, value: Value) {
        let (table, index) = position(target);
        let constants = &mut self.constants.0[table];
        if constants.len() <= index {
            constants.resize_with(index + 1, || None);
        }
        if constants[index].replace(value).is_none() {
            self.kept.push(target);
        }
    }

    /// Takes the plain constants of the model, before any other value.
    pub fn load(&mut self, model: &mut Model, signature: &Signature) {
        model.load_constants(signature, |symbol, value| self.keep(Target::Symbol(symbol), value));
        self.given = self.kept.len();
    }

    /// What a constant is while its own definition is evaluated.
    pub(super) fn circular(&self) -> Value {
        self.circular
            .get_or_init(|| UnknownReason::Other("a constant is defined by its own value").into())
            .clone()
    }

    pub(super) fn recall(&mut self, wanted: &Remembered) -> Option<&Value> {
        let (call, result) = self.calls.get(wanted.hash)?;
        let is_same = |pair: (&Value, &Value)| match pair {
            (Value::Unknown(left), Value::Unknown(right)) => {
                Rc::ptr_eq(&left.reason, &right.reason) && left.is_source == right.is_source
            }
            (left, right) => left.equals_at_once(right) == Some(true),
        };
        (call.target == wanted.target && call.arguments.iter().zip(&wanted.arguments).all(is_same))
            .then_some(result)
    }

    pub(super) fn remember(&mut self, call: Remembered, result: Value) {
        let is_reusable = match &result {
            // Another formula has steps of its own, and another place may nest less.
            Value::Unknown(unknown) => {
                !matches!(*unknown.reason, UnknownReason::Limit | UnknownReason::Nesting)
            }
            // Unknown arguments that look alike may differ, and results that shared memory would count as equal.
            _ => result.fingerprint().is_some() || !call.arguments.iter().any(Value::is_unknown),
        };
        if is_reusable {
            self.calls.insert(call.hash, (call, result));
        }
    }

    /// Forgets every value, in time that follows their number.
    pub fn clear(&mut self) {
        self.given = 0;
        self.forget_computed();
    }

    /// Forgets every value but those that were loaded.
    pub fn forget_computed(&mut self) {
        for (table, index) in self.kept.drain(self.given..).map(position) {
            self.constants.0[table][index] = None;
        }
        (self.calls, self.agreements, self.equal_data, self.tables) = Default::default();
        self.sorts = SortFacts::default();
    }
}
