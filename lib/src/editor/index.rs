//! What the names of a buffer stand for, and where each is written. Offsets are in bytes.

use std::ops::{self, Range};
use std::sync::Arc;

use crate::ir::Logic;
use crate::source::Position;

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Category {
    /// A sort symbol.
    Sort,
    /// A sort parameter or a type variable.
    Parameter,
    /// A symbol with arguments.
    Function,
    /// A symbol with none.
    Constant,
    /// A datatype's constructor.
    Constructor,
    /// A datatype's selector, or a record's field.
    Selector,
    /// A bound variable.
    Variable,
    /// The `:named` label of a term.
    Label,
    /// The name of an axiom or a goal, which no term can use.
    Formula,
    /// A word of the language.
    Keyword,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EntityId(pub usize);

#[derive(Clone, Debug)]
pub enum Site {
    Buffer(Range<usize>),
    Included(Arc<str>, Position),
}

impl Site {
    pub fn in_buffer(&self) -> Option<&Range<usize>> {
        if let Site::Buffer(range) = self { Some(range) } else { None }
    }
}

/// Something that has a name.
pub struct Entity {
    pub name: Box<[u8]>,
    pub category: Category,
    pub sort: Option<String>,
    pub site: Site,
    /// The statement that `site` is in.
    pub statement: Range<usize>,
    /// Where the buffer can use it.
    pub scope: Range<usize>,
    /// Whether it belongs to one statement.
    pub is_local: bool,
    /// Whether its first use declares it.
    pub is_implicit: bool,
    /// An included file that declares or uses it.
    pub also_in: Option<Arc<str>>,
}

pub struct Occurrence {
    /// With its quotes.
    pub range: Range<usize>,
    pub entity: EntityId,
    /// Whether it is `is-` and a constructor's name, as solvers take for a tester.
    pub is_prefixed: bool,
}

/// A statement's outcome, for telling whether an edit has changed it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Outcome {
    /// A hash of its typed terms that no name enters.
    pub shape: u64,
    pub errors: u32,
    /// The warnings about a name that hides another or is reserved.
    pub clashes: u32,
}

#[derive(Default)]
pub struct Index {
    pub entities: Vec<Entity>,
    /// In the order of the text.
    pub occurrences: Vec<Occurrence>,
    /// Text that may use any name: statements that do not parse, and annotations that we give no meaning.
    pub opaque: Vec<Range<usize>>,
    /// Each logic with the offset from which it holds.
    pub logics: Vec<(usize, Logic)>,
    pub outcomes: Vec<Outcome>,
}

impl Index {
    /// The name that starts at `offset`, has it inside, or else ends at it.
    pub fn at(&self, offset: usize) -> Option<&Occurrence> {
        let after = self.occurrences.partition_point(|occurrence| occurrence.range.start <= offset);
        self.occurrences[..after].last().filter(|occurrence| offset <= occurrence.range.end)
    }

    pub fn uses(&self, entity: EntityId) -> impl Iterator<Item = &Occurrence> {
        self.occurrences.iter().filter(move |occurrence| occurrence.entity == entity)
    }
}

impl ops::Index<EntityId> for Index {
    type Output = Entity;

    fn index(&self, id: EntityId) -> &Entity {
        &self.entities[id.0]
    }
}
