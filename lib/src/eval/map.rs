//! Arrays and functions as values: a persistent table of stored elements, over a base for the other indices.

use std::rc::Rc;

use super::code::{Code, NodeId};
use super::release::release;
use super::value::{AbstractId, Unknown, Value};
use crate::ir::Sort;

pub struct Map {
    pub index: Sort,
    pub table: Table,
    /// The number of indices in the table.
    pub count: u64,
    /// There is one until the map is dropped.
    base: Option<Rc<Base>>,
}

pub enum Base {
    Constant(Value),
    Closure(Closure),
    /// An array of this sort that the model only names.
    Abstract(AbstractId, Sort),
    Unknown(Unknown),
    /// A `store` at an index that no table can hold.
    Stored {
        below: Rc<Map>,
        index: Value,
        element: Value,
    },
}

/// A `lambda` with the variables around it, and with the first `given` of its own.
pub struct Closure {
    pub code: Rc<Code>,
    pub lambda: NodeId,
    pub given: usize,
    /// The variables that have values, by slot.
    pub slots: Vec<(usize, Value)>,
}

impl Drop for Map {
    fn drop(&mut self) {
        release((std::mem::take(&mut self.table), self.base.take()));
    }
}

impl Map {
    pub fn new(index: Sort, base: Base) -> Rc<Map> {
        Rc::new(Map { index, table: Table::Empty, count: 0, base: Some(Rc::new(base)) })
    }

    pub fn without_table(&self) -> Map {
        Map { index: self.index, table: Table::Empty, count: 0, base: self.base.clone() }
    }

    pub fn base(&self) -> &Rc<Base> {
        self.base.as_ref().expect("a map has a base while it is in use")
    }

    /// It copies only the path to the element, and nothing if the map is not shared.
    pub fn store(mut self: Rc<Map>, index: Value, element: Value) -> Rc<Map> {
        let place = index.fingerprint().map(|hash| (hash, self.table.find(hash)));
        let Some((hash, old)) = place.filter(|(_, old)| old.is_none_or(|leaf| leaf.index.is_same(&index)))
        else {
            return Map::new(self.index, Base::Stored { below: self, index, element });
        };
        let (count, leaf) = (self.count + u64::from(old.is_none()), Rc::new(Leaf { hash, index, element }));
        if let Some(map) = Rc::get_mut(&mut self) {
            map.table.insert(leaf);
            map.count = count;
            return self;
        }
        let mut table = self.table.clone();
        table.insert(leaf);
        Rc::new(Map { index: self.index, table, count, base: self.base.clone() })
    }
}

pub struct Leaf {
    hash: u64,
    pub index: Value,
    pub element: Value,
}

pub const DIGIT_BITS: u32 = 3;
pub const FAN: usize = 1 << DIGIT_BITS;

/// A trie on the fingerprints of the indices, which are distinct.
#[derive(Clone, Default)]
pub enum Table {
    #[default]
    Empty,
    Leaf(Rc<Leaf>),
    Branch(Rc<[Table; FAN]>),
}

fn digit(hash: u64, shift: u32) -> usize {
    (hash >> shift) as usize % FAN
}

impl Table {
    /// The same for tables that share all their memory.
    pub fn address(&self) -> *const () {
        match self {
            Table::Empty => std::ptr::null(),
            Table::Leaf(leaf) => Rc::as_ptr(leaf).cast(),
            Table::Branch(children) => Rc::as_ptr(children).cast(),
        }
    }

    /// The part of a table at depth `shift` whose fingerprints have this digit there.
    pub fn part(&self, shift: u32, wanted: usize) -> &Table {
        match self {
            Table::Branch(children) => &children[wanted],
            Table::Leaf(leaf) if digit(leaf.hash, shift) == wanted => self,
            _ => &Table::Empty,
        }
    }

    pub fn find(&self, hash: u64) -> Option<&Leaf> {
        let (mut table, mut shift) = (self, 0);
        loop {
            match table {
                Table::Empty => return None,
                Table::Leaf(leaf) => return (leaf.hash == hash).then_some(leaf),
                Table::Branch(children) => table = &children[digit(hash, shift)],
            }
            shift += DIGIT_BITS;
        }
    }

    fn insert(&mut self, leaf: Rc<Leaf>) {
        let (mut table, mut shift) = (self, 0);
        loop {
            if let Table::Leaf(other) = table
                && other.hash != leaf.hash
            {
                let mut children: [Table; FAN] = Default::default();
                children[digit(other.hash, shift)] = Table::Leaf(other.clone());
                *table = Table::Branch(Rc::new(children));
            }
            match table {
                Table::Branch(children) => table = &mut Rc::make_mut(children)[digit(leaf.hash, shift)],
                _ => return *table = Table::Leaf(leaf),
            }
            shift += DIGIT_BITS;
        }
    }

    pub fn leaves(&self) -> impl Iterator<Item = &Leaf> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            loop {
                match pending.pop()? {
                    Table::Empty => {}
                    Table::Leaf(leaf) => return Some(&**leaf),
                    Table::Branch(children) => pending.extend(children.iter()),
                }
            }
        })
    }
}
