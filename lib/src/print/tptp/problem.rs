//! What is asserted at this point of a script, as the text of a TPTP problem.

use std::ops::Range;
use std::rc::Rc;

use foldhash::HashMap;

use super::dialect::Dialect;
use super::facts::Facts;
use super::generic::generic_array;
use super::guards::Finisher;
use super::names::Horizon;
use super::support::Support;
use super::vocabulary::{self, Callee, Entry, Vocabulary};
use super::writer::{self, Scratch, View};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{
    self, BoolInstances, Builtin, Command, Head, Level, Marks, Scoped, Script, Signature, Sort,
    SortConstructor, SortSymbolId, Statement, SymbolId, Term, Terms,
};
use crate::output::Output;
use crate::transform::axioms::datatypes::Recursion;
use crate::transform::axioms::{self, arrays, datatypes};
use crate::transform::graph::{Auxiliary, Graph, Root, TRUTH};
use crate::transform::labels::{self, Label};
use crate::transform::{Builder, Item, definitions};

/// How many instances of one datatype get their axioms at a time. A field such as `(Nest (List X))` in
/// `(Nest X)` makes them endless.
const MAX_INSTANCES: usize = 200;

/// How many nodes may wait in the backlog. A statement counts for a few more than it has.
const MAX_BACKLOG: usize = 30_000;
const NODES_PER_STATEMENT: usize = 16;

/// Formulas that wait to be needed, or why they cannot be written.
type Pending = Result<Rc<Source>>;

/// What a symbol means, should a formula use it.
#[derive(Clone, Default)]
enum Definition {
    #[default]
    None,
    /// It is the label of an assertion.
    True,
    Axiom(Pending),
}

#[derive(Clone)]
struct Source {
    formulas: Graph,
    is_quantified: bool,
}

/// The formulas of the innermost level, held back since a `pop` may come before they are wanted. To write them
/// is also to write all the definitions and axioms that they need, and each of many levels may need them all.
#[derive(Default)]
struct Backlog {
    sources: Vec<(Result<Source>, Horizon)>,
    /// In nodes. Once there is none, formulas are written as they come.
    room: usize,
}

/// The state at some time, to go back to.
#[derive(Clone, Default)]
pub struct Mark(vocabulary::Mark, Facts);

#[derive(Default)]
pub struct Problem {
    vocabulary: Vocabulary,
    pub facts: Facts,
    marks: Marks<Mark>,
    backlog: Backlog,
    definitions: Scoped<SymbolId, Definition>,
    /// Recursive definitions that outlive the level in which they are written.
    /// They are written even if unused, since they may be inconsistent.
    global_recursions: Scoped<Level, Vec<(SymbolId, Pending)>>,
    /// The datatypes that each was declared with.
    groups: Scoped<SortSymbolId, Range<u32>>,
    support: Support,
    scratch: Scratch,
}

#[inline(always)]
fn is_binder(node: &Term) -> bool {
    matches!(node.head, Head::Forall | Head::Exists | Head::Lambda)
}

fn has_binder(terms: &Terms) -> bool {
    terms.nodes().iter().any(is_binder)
}

impl Problem {
    pub fn new(dialect: Dialect) -> Problem {
        Problem { vocabulary: Vocabulary::new(dialect), support: Support::new(dialect), ..Problem::default() }
    }

    /// Writes what has been held back, and gives the state to come back to.
    pub fn settle(&mut self, script: &mut Script) -> Result<Mark> {
        for (source, horizon) in std::mem::take(&mut self.backlog).sources {
            self.vocabulary.names.horizon = Some(horizon);
            self.add(source, script)?;
        }
        self.vocabulary.names.horizon = None;
        Ok(Mark(self.vocabulary.mark(), self.facts.clone()))
    }

    pub fn restore(&mut self, Mark(vocabulary, facts): Mark) -> Result<()> {
        self.facts = facts;
        self.vocabulary.restore(vocabulary)
    }

    pub fn copy_to(&mut self, header: &str, output: &Output) -> Result<()> {
        let copy = |piece: &[u8]| output.put(|out| out.extend_from_slice(piece));
        copy(header.as_bytes())?;
        let finisher = (!self.vocabulary.dialect.is_typed()).then(|| Finisher::new(self.vocabulary.sorts()));
        match (&mut self.vocabulary.draft, finisher) {
            // To the next stage of a pipeline, no output at all means that this one was killed.
            (draft, _) if draft.size() == 0 => copy(b"% Nothing is asserted.\n"),
            (draft, None) => draft.replay(copy),
            (draft, Some(mut finisher)) => draft.replay(|piece| output.put(|out| finisher.copy(piece, out))),
        }
    }

    /// Takes in a statement. A query's assumptions or goal are added like assertions.
    pub fn statement(&mut self, item: &Item, script: &mut Script) -> Result<()> {
        let statement = item.statement;
        match statement.command {
            Command::Assert(_) | Command::Goal(_) | Command::CheckSatAssuming(_) => {
                // SMT-LIB's sort parameters range over Bool too, which TF1's do only if it is a sort there.
                if !statement.parameters.is_empty()
                    && script.conventions().bool_instances == BoolInstances::Asserted
                {
                    self.settle(script)?;
                    self.vocabulary.write_sort(&mut Vec::new(), Sort::BOOL, script);
                    self.facts.polymorphic_assertion.get_or_insert(item.source_map.at);
                }
                if let Some(root) = self.ready(statement, &script.signature) {
                    let Statement { terms, parameters, .. } = statement;
                    let view = View { terms, roots: &[root], parameters, locals: &[] };
                    let written = writer::write(view, &mut self.vocabulary, &mut self.scratch, script);
                    return self.conclude(written, script);
                }
                let source = self.prepare(item, script);
                return self.add(source, script);
            }
            Command::Define => {
                let source = self.prepare(item, script).map(Rc::new);
                for definition in &statement.definitions {
                    *self.definitions.entry(definition.symbol) = Definition::Axiom(source.clone());
                }
            }
            Command::DefineRecursive => {
                let source = self.prepare(item, script).map(Rc::new);
                if script.signature.global_declarations {
                    let recursion = (statement.definitions[0].symbol, source.clone());
                    self.global_recursions.entry(script.signature.level()).push(recursion);
                }
                return self.add(source.map(Rc::unwrap_or_clone), script);
            }
            // It asserts nothing, but its labels are declared.
            Command::GetValue(_) => drop(self.prepare(item, script)),
            Command::DeclareDatatypes(ref group) => {
                group.clone().for_each(|id| *self.groups.entry(SortSymbolId(id)) = group.clone())
            }
            Command::Push(count @ 1..) => {
                // The sorts that axioms bring must last as long as the level that the axioms are in.
                script.signature.pop(count);
                let mark = self.settle(script);
                script.signature.push(count);
                *self.marks.entry(script.signature.level()) = Some(mark?);
                self.backlog.room = MAX_BACKLOG;
            }
            Command::Pop(1..) | Command::Reset | Command::ResetAssertions => {
                return self.forget(script);
            }
            _ => {}
        }
        Ok(())
    }

    /// The statement's formula, if it is to be written at once and as it is. Most are, and need not be copied.
    #[inline]
    fn ready(&self, statement: &Statement, signature: &Signature) -> Option<Root> {
        let terms = &statement.terms;
        let needs_work = |node: &Term| {
            self.vocabulary.dialect.lacks(node, terms, signature)
                || labels::concerns(node, terms)
                || self.support.concerns(node, terms)
                || (is_binder(node) && !self.facts.is_quantified)
        };
        Root::of(&statement.command).filter(|_| {
            self.backlog.room == 0 && self.facts.error.is_none() && !terms.nodes().iter().any(needs_work)
        })
    }

    fn forget(&mut self, script: &mut Script) -> Result<()> {
        let (signature, level) = (&script.signature, script.signature.level());
        // The first level has no mark, since it starts with nothing.
        let mark =
            self.marks.backtrack(signature).filter(|_| signature.intact_levels() > 0).unwrap_or_default();
        // A `pop` may take only some of the levels of one `push`.
        self.marks.mark(signature, || mark.clone());
        self.restore(mark)?;
        self.backlog.sources.clear();
        self.backlog.room = if signature.depth() > 0 { MAX_BACKLOG } else { 0 };
        self.definitions.forget(signature);
        self.groups.forget(signature);
        self.support.accepted.forget(signature);
        let is_kept = |(symbol, _): &(SymbolId, Pending)| (symbol.0 as usize) < signature.symbols().len();
        let lasting: Vec<_> = self.global_recursions.forget(signature).flatten().filter(is_kept).collect();
        self.global_recursions.entry(level).extend(lasting.iter().cloned());
        lasting.into_iter().try_for_each(|(_, source)| self.add(source.map(Rc::unwrap_or_clone), script))
    }

    /// The statement's formulas without annotations. This is the last that is seen of their places.
    fn prepare(&mut self, item: &Item, script: &mut Script) -> Result<Source> {
        let Item { statement, source_map, .. } = *item;
        let (terms, mut formulas) = (&statement.terms, Graph::over(statement));
        let is_asserted =
            matches!(statement.command, Command::Assert(_)) && !script.signature.global_declarations;
        let mut builder = Builder::new(&mut formulas, &mut script.signature);
        for &ir::Definition { symbol, variables, body } in &statement.definitions {
            definitions::define(&mut builder, symbol, terms.list(variables), body)?;
        }
        builder.roots.extend(Root::of(&statement.command));
        if let Command::CheckSatAssuming(list) | Command::GetValue(list) = statement.command {
            terms.list(list).iter().try_for_each(|&term| builder.assume("assumption", &[], term))?;
        }
        let (labels, signature) = (labels::remove_annotations(&mut builder, is_asserted)?, &script.signature);
        let mut check = |terms: &Terms| {
            let file = source_map.file.as_ref().unwrap_or(&script.file);
            self.support
                .check(terms, signature, |origin| source_map.span(origin))
                .map_err(|error| error.in_file(file))
        };
        for (symbol, label) in labels {
            *self.definitions.entry(symbol) = match label {
                Label::Asserted => Definition::True,
                Label::Defined(formulas) => Definition::Axiom(
                    check(&formulas.terms)
                        .map(|()| Rc::new(Source { is_quantified: has_binder(&formulas.terms), formulas })),
                ),
                Label::Polymorphic => {
                    let name = Quoted(signature.name(symbol));
                    let message = format!("{name} is used, but labels a term of a polymorphic statement");
                    Definition::Axiom(Err(
                        Diagnostic::new(Code::Inexpressible, message).at(source_map.at.into())
                    ))
                }
            };
        }
        check(terms)?;
        Ok(Source {
            formulas,
            is_quantified: statement.command == Command::DefineRecursive || has_binder(terms),
        })
    }

    /// Writes `source` and all that it needs, now or when the backlog is settled.
    fn add(&mut self, source: Result<Source>, script: &mut Script) -> Result<()> {
        if self.facts.error.is_some() {
            return Ok(());
        }
        if self.backlog.room > 0 {
            let nodes = source.as_ref().map_or(0, |source| source.formulas.terms.nodes().len());
            self.backlog.room = self.backlog.room.saturating_sub(nodes + NODES_PER_STATEMENT);
            self.backlog.sources.push((source, Horizon::of(&script.signature)));
            return if self.backlog.room == 0 { self.settle(script).map(drop) } else { Ok(()) };
        }
        let written = source.and_then(|source| {
            self.facts.is_quantified |= source.is_quantified;
            self.write(source.formulas, script)
        });
        self.conclude(written, script)
    }

    /// Adds the axioms for what has just been written. Only a failure to write is an error at once.
    #[inline]
    fn conclude(&mut self, written: Result<()>, script: &mut Script) -> Result<()> {
        if written.is_err() || !self.vocabulary.awaiting_axioms.is_empty() {
            match written.and_then(|()| self.write_axioms(script)) {
                Err(error) if error.code == Code::Io => return Err(error),
                result => self.facts.error = result.err(),
            }
        }
        Ok(())
    }

    fn write_axioms(&mut self, script: &mut Script) -> Result<()> {
        let mut instances = HashMap::default();
        // Oldest first, so that the sorts of the input come before those that only axioms mention.
        while !self.vocabulary.awaiting_axioms.is_empty() {
            for entry in std::mem::take(&mut self.vocabulary.awaiting_axioms) {
                let axioms = Builder::graph(&mut script.signature, |builder| {
                    self.axioms(entry, &mut instances, builder)
                })?;
                if !axioms.roots.is_empty() {
                    self.write(axioms, script)?;
                }
            }
        }
        Ok(())
    }

    fn write(&mut self, mut formulas: Graph, script: &mut Script) -> Result<()> {
        self.vocabulary.dialect.lower(&mut Builder::new(&mut formulas, &mut script.signature))?;
        let Graph { terms, roots, parameters, locals, .. } = &formulas;
        let view = View { terms, roots, parameters, locals };
        writer::write(view, &mut self.vocabulary, &mut self.scratch, script)
    }

    fn axioms(
        &mut self,
        entry: Entry,
        instances: &mut HashMap<SortSymbolId, usize>,
        builder: &mut Builder,
    ) -> Result<()> {
        match entry {
            Entry::Sort(TRUTH) => axioms::truth_values(builder),
            Entry::Sort(sort) if builder.signature.sorts.constructor(sort) == SortConstructor::Array => {
                self.general(sort, builder.signature).and_then(|sort| arrays::of_sort(builder, sort))
            }
            Entry::Sort(sort) if let Some(id) = builder.signature.datatype(sort) => {
                let count = instances.entry(id).or_default();
                *count += 1;
                if *count > MAX_INSTANCES {
                    self.facts.partial_datatype.get_or_insert((id, "some of its many instances"));
                    return Ok(());
                }
                self.datatype(self.general(sort, builder.signature)?, id, builder)
            }
            Entry::Function(Callee::ConstArray, Some(sort)) => {
                self.general(sort, builder.signature).and_then(|sort| arrays::constant(builder, sort))
            }
            Entry::Function(Callee::Tester(constructor), Some(sort)) => self
                .general(sort, builder.signature)
                .and_then(|sort| datatypes::tester(builder, sort, constructor)),
            Entry::Function(Callee::Power, _) => axioms::power(builder),
            Entry::Function(Callee::Auxiliary(Auxiliary::Below), _) => datatypes::depth_order(builder),
            Entry::Function(Callee::Declared(symbol), _) => match self.definitions.get(symbol) {
                None | Some(Definition::None) => Ok(()),
                Some(Definition::True) => builder
                    .apply(Builtin::True, &[])
                    .and_then(|truth| definitions::define(builder, symbol, &[], truth)),
                Some(Definition::Axiom(source)) => source.clone().map(|source| {
                    self.facts.is_quantified |= source.is_quantified;
                    **builder = source.formulas.clone();
                }),
            },
            _ => Ok(()),
        }
    }

    /// The sort whose axioms cover those of an array or datatype `sort`.
    fn general(&self, sort: Sort, signature: &mut Signature) -> Result<Sort> {
        match signature.datatype(sort) {
            _ if !self.vocabulary.dialect.is_polymorphic() => Ok(sort),
            Some(id) => Ok(signature.symbol(signature.constructors(id)[0]).result),
            None => generic_array(signature),
        }
    }

    fn datatype(&mut self, sort: Sort, id: SortSymbolId, builder: &mut Builder) -> Result<()> {
        let signature = &mut *builder.signature;
        let values = signature.sorts.arguments(sort).to_vec();
        for member in signature.members(id).collect::<Vec<_>>() {
            let result = signature.instantiate(member, signature.symbol(member).result, &values)?;
            let checked =
                self.support.check_sort(result, &Quoted(signature.name(member)).to_string(), signature);
            checked.map_err(|error| error.at(signature.symbol(member).at.into()))?;
        }
        let group = self.groups.get(id).cloned().unwrap_or(id.0..id.0 + 1);
        let recursion = datatypes::of_sort(builder, sort, id, group)?;
        if recursion >= Recursion::Direct {
            self.facts.recursive_datatype.get_or_insert(id);
        }
        if recursion == Recursion::Nested {
            self.facts.partial_datatype.get_or_insert((id, "the cycles through other sorts"));
        }
        Ok(())
    }
}
