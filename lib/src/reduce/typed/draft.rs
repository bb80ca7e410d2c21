//! The script in hand, and the edits to it. A statement is printed once, so an edit costs only what it changes.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use super::Lets;
use super::definitions::Definition;
use super::rebuild::{Fresh, With};
use super::shape::Shape;
use super::spellings::Spellings;
use crate::diagnostic::Result;
use crate::ir::{Command, Head, Mark, Script, Statement, SymbolId, TermId};
use crate::print::{Line, Verbatim};
use crate::problem::Problem;
use crate::reduce::search::Subject;
use crate::source::Origin;
use crate::transform::Declarers;

/// Stays with a statement through all edits.
pub type PartId = usize;

/// A statement, with what is known of it.
pub struct Part {
    pub id: PartId,
    /// The origin of a node is a number that it keeps through all edits. Only its copies share it.
    pub statement: Statement,
    line: Line,
    /// The other statements that declare what it mentions.
    pub needs: Vec<PartId>,
    shape: OnceCell<Option<Shape>>,
}

impl Part {
    /// Whether it is of no use unless another statement mentions what it declares.
    pub fn is_declaration(&self) -> bool {
        use Command::*;
        match self.statement.command {
            DeclareSort(_) | DeclareDatatypes(_) | DeclareFun(_) | Define | DefineRecursive => true,
            Solver(command) => command.symbol.is_some(),
            _ => false,
        }
    }

    /// There is none if it has no terms.
    pub fn shape(&self) -> Option<&Shape> {
        self.shape.get()?.as_ref()
    }
}

/// A statement is named by its place in the script, and a node by its place in the statement's [`Shape`].
pub enum Edit {
    Print(Lets),
    /// The statements that use what these declare go too.
    Drop(Vec<usize>),
    Replace(Vec<(usize, Vec<(TermId, With)>)>),
    /// Drops some of the terms that a statement lists.
    Unlist(usize, Range<usize>),
    Inline(Vec<Definition>),
}

#[derive(Default)]
pub struct PartSet(Vec<bool>);

impl PartSet {
    pub fn add(&mut self, ids: &[PartId]) {
        for &id in ids {
            if self.0.len() <= id {
                self.0.resize(2 * id + 1, false);
            }
            self.0[id] = true;
        }
    }

    pub fn has(&self, id: PartId) -> bool {
        self.0.get(id) == Some(&true)
    }
}

pub struct Draft {
    pub parts: Vec<Rc<Part>>,
    pub script: Script,
    pub declarers: Declarers,
    /// What any statement needs.
    pub used: PartSet,
    /// How many statements the script had at first. The declaration of a new constant has a number beyond.
    given: usize,
    pub lets: Lets,
    /// The signature without what the last candidate has added.
    mark: Mark,
    writer: Verbatim,
    spellings: Spellings,
}

/// What an edit makes of each statement.
pub type Slots = Vec<Option<Rc<Part>>>;

impl Draft {
    pub fn new(problem: Problem, source: &[u8]) -> Result<Draft> {
        let (script, statements) = problem.into_parts();
        let (writer, mark) = (Verbatim::new(&script), script.signature.mark());
        let ((parts, declarers, used), given) = (Default::default(), statements.len());
        let spellings = Spellings::of(source, &script.signature);
        let mut draft =
            Draft { parts, script, declarers, used, given, lets: Lets::Kept, mark, writer, spellings };
        let mut origins = (0..).map(Origin);
        for (number, mut statement) in statements.enumerate() {
            for (id, origin) in statement.terms.ids(0).zip(&mut origins) {
                statement.terms.set_origin(id, origin);
            }
            let part = draft.part(number, statement)?;
            draft.used.add(&part.needs);
            draft.parts.push(part);
        }
        Ok(draft)
    }

    pub fn part(&mut self, id: PartId, statement: Statement) -> Result<Rc<Part>> {
        let line = self.writer.line(&statement, &self.script.signature)?;
        let mut needs = Vec::new();
        self.declarers.declare(&statement, &self.script.signature, id);
        self.declarers
            .needs(&statement, &self.script.signature, |other| needs.extend((other != id).then_some(other)));
        needs.sort_unstable();
        needs.dedup();
        Ok(Rc::new(Part { id, statement, line, needs, shape: OnceCell::new() }))
    }

    pub fn declaration(&mut self, symbol: SymbolId) -> Result<Rc<Part>> {
        self.part(self.given + symbol.0 as usize, Command::DeclareFun(symbol).into())
    }

    /// Gives each statement its shape. That waits until it is needed, since most statements are dropped before.
    pub fn find_shapes(&mut self) {
        for part in &self.parts {
            part.shape.get_or_init(|| Shape::of(&part.statement, self.lets, &mut self.script.signature));
        }
    }

    /// The statements that have terms, by their places.
    pub fn shapes(&self) -> impl Iterator<Item = (usize, &Shape)> {
        self.parts.iter().enumerate().filter_map(|(place, part)| Some((place, part.shape()?)))
    }

    /// The edit that replaces each node for which `choose` gives something.
    pub fn replace_all(&self, choose: impl Fn(&Shape, TermId) -> Option<With>) -> Option<Edit> {
        let changes = self.shapes().map(|(place, shape)| {
            (place, shape.nodes().filter_map(|id| Some((id, choose(shape, id)?))).collect::<Vec<_>>())
        });
        let changes: Vec<_> = changes.filter(|(_, nodes)| !nodes.is_empty()).collect();
        (!changes.is_empty()).then_some(Edit::Replace(changes))
    }

    fn edited(&mut self, edit: &Edit) -> Result<Vec<Rc<Part>>> {
        self.script.signature.restore(self.mark);
        self.writer.forget(&self.script.signature);
        let (mut slots, mut fresh): (Slots, _) =
            (self.parts.iter().cloned().map(Some).collect(), Fresh::default());
        match edit {
            Edit::Print(Lets::Kept) => {}
            Edit::Print(Lets::Dissolved) => {
                let has_lets =
                    |part: &mut Rc<Part>| part.statement.terms.nodes().iter().any(|it| it.head == Head::Let);
                for slot in &mut slots {
                    if let Some(part) = slot.take_if(has_lets) {
                        *slot = Some(self.dissolved(&part)?);
                    }
                }
            }
            Edit::Drop(places) => {
                places.iter().for_each(|&place| slots[place] = None);
                let mut gone = PartSet::default();
                for (slot, part) in slots.iter_mut().zip(&self.parts) {
                    if slot.is_none() || part.needs.iter().any(|&id| gone.has(id)) {
                        *slot = None;
                        gone.add(&[part.id]);
                    }
                }
            }
            Edit::Replace(changes) => {
                for (place, nodes) in changes {
                    slots[*place] = Some(self.replaced(*place, nodes, &mut fresh)?);
                }
            }
            Edit::Unlist(place, range) => slots[*place] = Some(self.unlisted(*place, range.clone())?),
            Edit::Inline(definitions) => self.inline(definitions, &mut slots)?,
        }
        fresh.declarations.into_iter().rev().for_each(|(place, part)| slots.insert(place, Some(part)));
        Ok(self.without_orphans(slots))
    }

    fn text(&self, parts: &[Rc<Part>]) -> Vec<u8> {
        self.spellings.restore(Verbatim::join(parts.iter().map(|part| (&part.statement, &part.line))))
    }

    /// Leaves out the declarations that have lost their last user. One that never had a user may be the bug.
    fn without_orphans(&self, slots: Slots) -> Vec<Rc<Part>> {
        let (mut used, mut parts) = (PartSet::default(), Vec::with_capacity(slots.len()));
        for part in slots.into_iter().rev().flatten() {
            let was_used = self.used.has(part.id) || part.id >= self.given;
            if !part.is_declaration() || used.has(part.id) || !was_used {
                used.add(&part.needs);
                parts.push(part);
            }
        }
        parts.reverse();
        parts
    }
}

impl Subject for Draft {
    type Edit = Edit;

    fn render(&mut self, edit: &Edit) -> Option<Vec<u8>> {
        self.edited(edit).ok().map(|parts| self.text(&parts))
    }

    fn commit(&mut self, edit: &Edit) -> Option<Vec<u8>> {
        self.parts = self.edited(edit).ok()?;
        (self.mark, self.used) = (self.script.signature.mark(), PartSet::default());
        self.parts.iter().for_each(|part| self.used.add(&part.needs));
        match edit {
            Edit::Print(lets) => self.lets = *lets,
            Edit::Drop(_) => {}
            _ => self.find_shapes(),
        }
        Some(self.text(&self.parts))
    }
}
